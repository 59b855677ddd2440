//! The only source of the time of day, and of the ids that embed it.

use std::sync::{
    Arc,
    atomic::{AtomicI64, Ordering},
};

use chrono::{DateTime, SubsecRound, TimeDelta, Utc};
use parking_lot::Mutex;
use uuid::{ContextV7, Uuid};

pub type Timestamp = DateTime<Utc>;

/// The system's time, plus whatever a test has added. Clones move together.
#[derive(Clone)]
pub struct Clock(Arc<Inner>);

struct Inner {
    offset_ms: AtomicI64,
    ids: Mutex<ContextV7>,
}

impl Clock {
    pub fn system() -> Self {
        let ids = Mutex::new(ContextV7::new().with_additional_precision());
        Self(Arc::new(Inner { offset_ms: AtomicI64::new(0), ids }))
    }

    /// The time, cut to the microseconds that Postgres stores.
    #[expect(clippy::disallowed_methods, reason = "this is the clock")]
    pub fn now(&self) -> Timestamp {
        let offset = TimeDelta::milliseconds(self.0.offset_ms.load(Ordering::Relaxed));
        Utc::now().trunc_subsecs(6) + offset
    }

    /// Moves this clock, so that a test need not sleep.
    pub fn advance(&self, by: TimeDelta) {
        self.0.offset_ms.fetch_add(by.num_milliseconds(), Ordering::Relaxed);
    }

    /// A UUIDv7 that sorts after every earlier one from this clock.
    pub fn new_id<T: From<Uuid>>(&self) -> T {
        let context = self.0.ids.lock();
        let now = self.now();
        let seconds = u64::try_from(now.timestamp()).unwrap_or_default();
        let time = uuid::Timestamp::from_unix(&*context, seconds, now.timestamp_subsec_nanos());
        Uuid::new_v7(time).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_are_version_7_and_ordered() {
        let clock = Clock::system();
        let ids: Vec<Uuid> = (0..10_000).map(|_| clock.new_id()).collect();
        assert!(ids.iter().all(|id| id.get_version_num() == 7));
        assert!(ids.is_sorted_by(|a, b| a < b));
    }
}
