//! How long a call may take until its response begins. The time that is left is passed on to each call that it makes.

use std::time::Duration;

use http::{HeaderMap, HeaderValue};
use tokio::time::{Instant, error::Elapsed, timeout_at};

pub(crate) const LONGEST: Duration = Duration::from_secs(15);
const HEADER: &str = "grpc-timeout";

tokio::task_local! {
    static DEADLINE: Instant;
}

/// The caller's `grpc-timeout`, if it is shorter than `LONGEST`.
pub(crate) fn asked(headers: &HeaderMap) -> Option<Duration> {
    let text = headers.get(HEADER)?.to_str().ok()?;
    let (amount, unit) = text.split_at_checked(text.len().checked_sub(1)?)?;
    let nanos: u64 = match unit {
        "H" => 3_600_000_000_000,
        "M" => 60_000_000_000,
        "S" => 1_000_000_000,
        "m" => 1_000_000,
        "u" => 1000,
        "n" => 1,
        _ => return None,
    };
    Some(Duration::from_nanos(nanos.saturating_mul(amount.parse().ok()?)))
        .filter(|asked| *asked < LONGEST)
}

pub(crate) async fn within<T>(time: Duration, work: impl Future<Output = T>) -> Result<T, Elapsed> {
    let deadline = Instant::now() + time;
    timeout_at(deadline, DEADLINE.scope(deadline, work)).await
}

/// Sets the callee's `grpc-timeout`, and returns it. It is rounded up, so that the caller's own deadline falls first.
pub(crate) fn forward(headers: &mut HeaderMap, most: Duration) -> Duration {
    let left = DEADLINE
        .try_with(|deadline| deadline.duration_since(Instant::now()) + Duration::from_millis(5));
    let time = left.map_or(most, |left| left.min(most));
    if let Ok(value) = HeaderValue::try_from(format!("{}m", time.as_millis())) {
        headers.insert(HEADER, value);
    }
    time
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_callee_gets_no_more_time_than_its_caller_has_left() {
        let given = async || {
            let mut headers = HeaderMap::new();
            forward(&mut headers, Duration::from_secs(5));
            asked(&headers).unwrap()
        };
        assert_eq!(given().await, Duration::from_secs(5));
        assert!(
            within(Duration::from_secs(2), given()).await.unwrap() <= Duration::from_millis(2005)
        );
        for ignored in ["", "S", "5", "-5S", "5s", "99999999H"] {
            assert_eq!(
                asked(&[(HEADER.parse().unwrap(), ignored.parse().unwrap())].into_iter().collect()),
                None
            );
        }
    }
}
