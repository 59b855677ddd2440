//! Limits anonymous calls by address. Each replica counts for itself.

use std::{
    net::{IpAddr, Ipv6Addr},
    num::NonZeroU32,
};

use governor::{DefaultKeyedRateLimiter, Quota, clock::Clock};
use lanyard_types::{Error, Origin, Reason, Result};

pub(crate) struct RateLimit(DefaultKeyedRateLimiter<Option<IpAddr>>);

impl RateLimit {
    pub(crate) fn per_minute(calls: NonZeroU32) -> Self {
        Self(DefaultKeyedRateLimiter::keyed(Quota::per_minute(calls)))
    }

    pub(crate) fn admit(&self, origin: &Origin) -> Result<()> {
        // One IPv6 subscriber has a whole /64.
        let subscriber = origin.address.map(|address| match address {
            IpAddr::V4(_) => address,
            IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 64 << 64).into(),
        });
        self.0.check_key(&subscriber).map_err(|until| {
            Error::new(Reason::RateLimited, "too many sign-in calls from this address")
                .retry_after(until.wait_time_from(self.0.clock().now()))
        })
    }

    pub(crate) fn forget_idle(&self) {
        self.0.retain_recent();
        self.0.shrink_to_fit();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_ipv6_subscriber_is_one_address() {
        let limit = RateLimit::per_minute(NonZeroU32::MIN);
        let admitted = |address: &str| {
            limit.admit(&Origin { address: address.parse().ok(), ..Origin::default() }).is_ok()
        };
        let addresses = [
            "2001:db8::1",
            "2001:db8::2",
            "2001:db8:0:1::1",
            "192.0.2.1",
            "192.0.2.2",
            "192.0.2.1",
        ];
        assert_eq!(addresses.map(admitted), [true, false, true, true, true, false]);
    }
}
