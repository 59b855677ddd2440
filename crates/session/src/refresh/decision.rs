//! What presenting a refresh token leads to.

use chrono::TimeDelta;

use crate::sessions::Status;

/// Where a token stands in its family.
#[derive(Clone, Copy, Debug)]
pub(super) enum Presented {
    /// The family's current token, which has not been rotated yet.
    Current,
    /// The token that was rotated last, this long ago.
    Previous(TimeDelta),
    Older,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Decision {
    Rotate,
    /// Returns the successor that the token was already rotated to.
    Repeat,
    /// The token was reused. Either the user or a thief holds the current token, and there is no telling which.
    RevokeSession,
    Expired,
    Revoked,
}

pub(super) fn decide(session: &Status, presented: Presented, grace: TimeDelta) -> Decision {
    match (session, presented) {
        (Status::Expired, _) => Decision::Expired,
        (Status::Revoked, _) => Decision::Revoked,
        (Status::Active, Presented::Current) => Decision::Rotate,
        (Status::Active, Presented::Previous(age)) if age < grace => Decision::Repeat,
        (Status::Active, Presented::Previous(_) | Presented::Older) => Decision::RevokeSession,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_last_spent_token_can_be_repeated_and_only_within_the_grace_period() {
        let previous = |seconds| Presented::Previous(TimeDelta::seconds(seconds));
        for (session, presented, grace, expected) in [
            (Status::Active, Presented::Current, 120, Decision::Rotate),
            (Status::Active, Presented::Current, 0, Decision::Rotate),
            (Status::Active, previous(0), 120, Decision::Repeat),
            (Status::Active, previous(119), 120, Decision::Repeat),
            (Status::Active, previous(120), 120, Decision::RevokeSession),
            (Status::Active, previous(0), 0, Decision::RevokeSession),
            (Status::Active, Presented::Older, 120, Decision::RevokeSession),
            (Status::Expired, Presented::Current, 120, Decision::Expired),
            (Status::Expired, Presented::Older, 120, Decision::Expired),
            (Status::Revoked, Presented::Current, 120, Decision::Revoked),
            (Status::Revoked, previous(0), 120, Decision::Revoked),
        ] {
            let decided = decide(&session, presented, TimeDelta::seconds(grace));
            assert_eq!(decided, expected, "{presented:?}, with a grace period of {grace} s");
        }
    }
}
