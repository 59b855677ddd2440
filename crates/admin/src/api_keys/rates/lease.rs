//! How replicas share a rate limit.
//!
//! A limit of `n` calls a minute gives each call an `n`th of a minute on one timeline (the generic cell rate
//! algorithm). A call is admitted if its share ends at most a minute from now. A replica takes a run of shares
//! with one write, and admits those calls from memory as each becomes due.
//!
//! The only error is in the shares that replicas hold and have not used, so together they hold at most a tenth of the
//! limit, or one each.

use chrono::TimeDelta;
use lanyard_types::Timestamp;

const MINUTE: TimeDelta = TimeDelta::minutes(1);

/// What is stored of a replica's last lease.
#[derive(Clone, Copy)]
pub(super) struct Taken {
    pub(super) spare: i32,
    pub(super) refilled_at: Timestamp,
    pub(super) expires_at: Timestamp,
}

/// What a replica knows of one limit.
#[derive(Clone, Copy)]
pub(super) struct Lease {
    rate: i32,
    /// When the next call is due. With no calls left, nothing can be taken before then.
    due_at: Timestamp,
    calls: i32,
    pub(super) expires_at: Timestamp,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Verdict {
    Admit,
    Wait(TimeDelta),
    Renew,
}

impl Lease {
    /// `own` and `others` are the leases that this replica and the others have taken. Returns the new lease,
    /// and what to store if it has any calls.
    pub(super) fn take(
        rate: i32,
        own: Option<Taken>,
        others: &[Taken],
        now: Timestamp,
    ) -> (Self, Option<Taken>) {
        let start = others.iter().chain(&own).map(|it| it.refilled_at).fold(now, Ord::max);
        let due_at = start + MINUTE / rate - MINUTE;
        if now < due_at {
            return (Self { rate, due_at, calls: 0, expires_at: due_at }, None);
        }
        let held = others.iter().filter(|it| now < it.expires_at).map(|it| it.spare);
        let replicas = i32::try_from(held.clone().count() + 1).unwrap_or(i32::MAX);
        let held: i32 = held.sum();
        let spare = match rate / 10 {
            0 => 0,
            // With more than `tenth * 5` replicas, their spare calls could be the whole limit.
            tenth if tenth < replicas.max(2) => i32::from(replicas <= tenth * 5 && held < replicas),
            // Half of what is left stays for a replica that has yet to see the key.
            tenth => (tenth / replicas.max(2)).min((tenth - held + 1) / 2).max(0),
        };
        let refilled_at = start + MINUTE / rate * (spare + 1);
        let expires_at = refilled_at.max(now + MINUTE);
        (
            Self { rate, due_at, calls: spare + 1, expires_at },
            Some(Taken { spare, refilled_at, expires_at }),
        )
    }

    pub(super) fn verdict(&self, rate: i32, now: Timestamp) -> Verdict {
        match self.due_at - now {
            _ if rate != self.rate || self.expires_at <= now => Verdict::Renew,
            wait if TimeDelta::zero() < wait => Verdict::Wait(wait),
            _ if self.calls > 0 => Verdict::Admit,
            _ => Verdict::Renew,
        }
    }

    /// Counts calls against the lease. With -1, gives a call back.
    pub(super) fn count(&mut self, calls: i32) {
        self.calls -= calls;
        self.due_at += MINUTE / self.rate * calls;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Offers `calls` calls evenly over `span`, to the replica that `route` picks for each. Returns how
    /// many were admitted, and how many writes that took.
    fn run(
        rate: i32,
        replicas: usize,
        calls: i32,
        span: TimeDelta,
        route: fn(i32) -> i32,
    ) -> (i32, i32) {
        let (mut leases, mut stored) = (vec![None::<Lease>; replicas], vec![None; replicas]);
        let (mut admitted, mut writes) = (0, 0);
        for call in 0..calls {
            let now = Timestamp::UNIX_EPOCH + span / calls * call;
            let here = usize::try_from(route(call)).unwrap() % replicas;
            if leases[here].is_none_or(|lease| lease.verdict(rate, now) == Verdict::Renew) {
                let others = stored.iter().enumerate().filter(|(replica, _)| *replica != here);
                let others: Vec<_> = others.filter_map(|(_, taken)| *taken).collect();
                let (lease, taken) = Lease::take(rate, stored[here], &others, now);
                (leases[here], stored[here]) = (Some(lease), taken.or(stored[here]));
                writes += i32::from(taken.is_some());
            }
            let lease = leases[here].as_mut().unwrap();
            if lease.verdict(rate, now) == Verdict::Admit {
                lease.count(1);
                admitted += 1;
            }
        }
        (admitted, writes)
    }

    #[test]
    fn any_number_of_replicas_holds_a_limit_to_a_tenth_or_one_call_each() {
        let routes: [fn(i32) -> i32; 4] = [
            |call| call,
            |call| call / 7,
            |call| if call < 20 { call } else { 0 },
            |call| if call < 7 { call } else { (call - 5).min(6) },
        ];
        for rate in [1, 2, 9, 10, 25, 60, 600, 6000] {
            for (replicas, route) in
                [1, 2, 3, 7, 12].into_iter().flat_map(|n| routes.map(|it| (n, it)))
            {
                for minutes in [0, 3] {
                    let (most, span) = (rate * (1 + minutes), MINUTE * minutes);
                    let (admitted, _) = run(rate, replicas, most * 4 + 40, span, route);
                    let slack = (rate / 10).max(i32::try_from(replicas).unwrap());
                    assert!(
                        (most - slack - 1..=most).contains(&admitted),
                        "{admitted} of {most} on {replicas} replicas"
                    );
                }
            }
        }
    }

    #[test]
    fn one_replica_admits_exactly_the_limit() {
        for rate in [1, 2, 10, 37, 1000] {
            assert_eq!(run(rate, 1, rate * 2, TimeDelta::zero(), |_| 0).0, rate);
        }
    }

    #[test]
    fn a_busy_key_costs_a_few_writes_a_minute_however_high_its_limit() {
        for rate in [600, 60_000] {
            for replicas in [2, 3, 5] {
                let (admitted, writes) = run(rate, replicas, rate * 4, MINUTE, |call| call);
                let most = 22 * (i32::try_from(replicas).unwrap() + 1);
                assert!(admitted > rate && writes <= most, "{writes} writes for {admitted} calls");
            }
        }
    }

    #[test]
    fn idle_replicas_leave_a_busy_one_calls_to_lease() {
        let (admitted, writes) = run(60_000, 3, 50_000, MINUTE / 2, |call| call.min(2));
        assert!(admitted == 50_000 && writes <= 100, "{writes} writes for {admitted} calls");
    }

    #[test]
    fn a_low_limit_on_many_replicas_costs_a_write_for_two_calls() {
        for (rate, replicas) in [(20, 3), (60, 7), (60, 12)] {
            let (admitted, writes) = run(rate, replicas, rate * 16, MINUTE * 3, |call| call);
            assert!(writes * 2 <= admitted + 12, "{writes} writes for {admitted} calls");
        }
    }
}
