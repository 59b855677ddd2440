//! Limits anonymous calls by address. Each replica counts for itself.

use std::{
    net::{IpAddr, Ipv6Addr},
    num::NonZeroU32,
};

use governor::{DefaultKeyedRateLimiter, Quota, clock::Clock};
use lanyard_types::{Error, Reason, RequestMeta, Result};

type Limiter = DefaultKeyedRateLimiter<Option<IpAddr>>;

const LOOKUPS_PER_SIGN_IN: NonZeroU32 = NonZeroU32::MIN.saturating_add(9);

pub struct RateLimit {
    sign_ins: Limiter,
    lookups: Limiter,
}

/// The address to count a caller by. For IPv6 that is the /64, since one subscriber has a whole /64.
pub(crate) fn subscriber(address: IpAddr) -> IpAddr {
    match address {
        IpAddr::V4(_) => address,
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 64 << 64).into(),
    }
}

fn admit(limiter: &Limiter, origin: &RequestMeta, what: &str) -> Result<()> {
    limiter.check_key(&origin.address.map(subscriber)).map_err(|until| {
        Error::new(Reason::RateLimited, format!("too many {what} from this address"))
            .retry_after(until.wait_time_from(limiter.clock().now()))
    })
}

impl RateLimit {
    pub(crate) fn per_minute(sign_ins: NonZeroU32) -> Self {
        let limiter = |calls| Limiter::keyed(Quota::per_minute(calls));
        Self {
            sign_ins: limiter(sign_ins),
            lookups: limiter(sign_ins.saturating_mul(LOOKUPS_PER_SIGN_IN)),
        }
    }

    pub fn admit(&self, origin: &RequestMeta) -> Result<()> {
        admit(&self.sign_ins, origin, "sign-in calls")
    }

    /// Counts a lookup of public data. Lookups have their own limit, so that they do not use up an address's sign-ins.
    pub fn admit_lookup(&self, origin: &RequestMeta) -> Result<()> {
        admit(&self.lookups, origin, "lookups")
    }

    pub(crate) fn forget_idle(&self) {
        for limiter in [&self.sign_ins, &self.lookups] {
            limiter.retain_recent();
            limiter.shrink_to_fit();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lookups_have_an_allowance_of_their_own() {
        let (limit, origin) = (RateLimit::per_minute(NonZeroU32::MIN), RequestMeta::default());
        assert_eq!((0..20).filter(|_| limit.admit_lookup(&origin).is_ok()).count(), 10);
        assert!(limit.admit(&origin).is_ok());
    }

    #[test]
    fn an_ipv6_subscriber_is_one_address() {
        let limit = RateLimit::per_minute(NonZeroU32::MIN);
        let admitted = |address: &str| {
            limit
                .admit(&RequestMeta { address: address.parse().ok(), ..RequestMeta::default() })
                .is_ok()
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
