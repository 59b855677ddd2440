//! Limits the number of public calls in progress. The internal calls that they make need no permit.

use std::{
    hash::{BuildHasher, RandomState},
    net::IpAddr,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use crate::rate_limit::subscriber;

/// Addresses are counted in this many groups, by a hash that they cannot predict.
const GROUPS: u16 = 1024;

pub(crate) struct ConcurrencyLimiter {
    limit: usize,
    taken: AtomicUsize,
    by_group: Box<[AtomicUsize]>,
    groups: RandomState,
}

/// One call's share of the limit, released when it is dropped.
pub(crate) struct CallPermit<'a>([&'a AtomicUsize; 2]);

impl ConcurrencyLimiter {
    pub(crate) fn new(limit: usize) -> Self {
        let by_group = (0..GROUPS).map(|_| AtomicUsize::new(0)).collect();
        Self { limit, taken: AtomicUsize::new(0), by_group, groups: RandomState::new() }
    }

    /// An address gets a permit only while it holds fewer than are free, so its slow calls shut nobody else out.
    pub(crate) fn take(&self, address: Option<IpAddr>) -> Option<CallPermit<'_>> {
        let group = self.groups.hash_one(address.map(subscriber)) % u64::from(GROUPS);
        let place = CallPermit([self.by_group.get(usize::try_from(group).ok()?)?, &self.taken]);
        let [own, all] = place.0.map(|count| count.fetch_add(1, Relaxed));
        (own + all < self.limit).then_some(place)
    }
}

impl Drop for CallPermit<'_> {
    fn drop(&mut self) {
        for count in self.0 {
            count.fetch_sub(1, Relaxed);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::iter;

    use super::*;

    #[test]
    fn one_address_gets_half_and_all_together_no_more_than_the_limit() {
        let concurrency = ConcurrencyLimiter::new(64);
        let fill = |last| {
            iter::from_fn(|| concurrency.take(Some([192, 0, 2, last].into()))).collect::<Vec<_>>()
        };
        let first = fill(0);
        assert_eq!(first.len(), 32);
        let others: Vec<_> = (1..=100).flat_map(fill).collect();
        assert_eq!(others.len(), 32);
        drop((first, others));
        assert_eq!(fill(0).len(), 32);
    }
}
