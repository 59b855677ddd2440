//! Counts what must not be asked for without end, such as the messages to one recipient.

mod store;

use chrono::TimeDelta;
use lanyard_store::Tx;
use lanyard_types::{Error, Reason, Result};
use store::count;

pub(crate) const HOUR: TimeDelta = TimeDelta::hours(1);

/// Counts one more for `subject`, and refuses it if there have been `most` in this period.
pub(crate) async fn consume(
    tx: &mut Tx,
    subject: &str,
    most: i32,
    period: TimeDelta,
) -> Result<()> {
    let (used, renews_at) = count(tx, tx.blind_index("quotas.subject", subject), period).await?;
    if used > most {
        let error = Error::new(
            Reason::RateLimited,
            "too many messages have been asked for; try again later",
        );
        return Err(error.retry_after((renews_at - tx.now()).to_std().unwrap_or_default()));
    }
    Ok(())
}

/// Counts one more for `subject`, and returns whether that is within `most`. The caller words its own refusal.
pub(crate) async fn admits(
    tx: &mut Tx,
    subject: &str,
    most: i32,
    period: TimeDelta,
) -> Result<bool> {
    Ok(count(tx, tx.blind_index("quotas.subject", subject), period).await?.0 <= most)
}
