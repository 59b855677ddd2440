//! What a sign-in does next. It is decided anew after each step, from facts alone.
//!
//! A factor comes first, so that a password alone changes nothing and learns nothing of the policy. Enrolling comes
//! last, so that the recovery codes arrive with the session.

use lanyard_types::Decision;

use super::{MfaRequirement, Step};

#[derive(Clone, Copy, Debug)]
pub(super) struct Facts {
    pub(super) has_factors: bool,
    pub(super) passed_mfa: bool,
    pub(super) is_device_trusted: bool,
    pub(super) must_replace_password: bool,
    /// The user has lost their second factor, and the workspace allows some kind of factor.
    pub(super) must_enroll: bool,
    /// The user must use an SSO connection, and signed in another way.
    pub(super) must_use_sso: bool,
    /// The user is an individual signing in to a workspace other than their home.
    pub(super) is_away: bool,
    pub(super) mfa_requirement: MfaRequirement,
}

/// What can be decided before the workspace's policy is evaluated.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum BeforePolicy {
    AskForFactor,
    SendToProvider,
    /// The trusted device stands in for the factor, if the policy allows that. Otherwise the factor is asked for.
    TryTrustedDevice,
    AskPolicy,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum AfterPolicy {
    Deny,
    /// The user needs a new password or factor, which an individual can set only in their home workspace.
    SendHome,
    Ask(Step),
    /// The user passed MFA with a recovery code and has no factor left. They enroll one if any kind
    /// is available, or each sign-in would use up a code until none were left.
    OfferEnrollment,
    Finish,
}

impl Facts {
    pub(super) fn before_policy(self) -> BeforePolicy {
        let owes_factor = self.has_factors && !self.passed_mfa;
        let device_may_do = self.is_device_trusted
            && !self.must_use_sso
            && !self.must_replace_password
            && self.mfa_requirement == MfaRequirement::Nothing;
        match (owes_factor, self.must_use_sso) {
            (true, _) if device_may_do => BeforePolicy::TryTrustedDevice,
            (true, _) => BeforePolicy::AskForFactor,
            (false, true) => BeforePolicy::SendToProvider,
            (false, false) => BeforePolicy::AskPolicy,
        }
    }

    pub(super) fn after_policy(self, decision: Decision) -> AfterPolicy {
        let lacks_factor = decision == Decision::RequireMfa
            || (self.mfa_requirement == MfaRequirement::Mfa || self.must_enroll)
                && !self.passed_mfa;
        match decision {
            Decision::Deny => AfterPolicy::Deny,
            _ if self.is_away && (self.must_replace_password || lacks_factor) => {
                AfterPolicy::SendHome
            }
            _ if self.is_away => AfterPolicy::Finish,
            _ if self.must_replace_password => AfterPolicy::Ask(Step::NewPassword),
            _ if lacks_factor => AfterPolicy::Ask(Step::Enroll),
            _ if self.passed_mfa && !self.has_factors => AfterPolicy::OfferEnrollment,
            _ => AfterPolicy::Finish,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn facts(words: &str) -> Facts {
        let has = |word| words.split(' ').any(|it| it == word);
        Facts {
            has_factors: has("factors"),
            passed_mfa: has("passed"),
            is_device_trusted: has("trusted"),
            must_replace_password: has("temporary"),
            must_enroll: has("lost"),
            must_use_sso: has("sso"),
            is_away: has("away"),
            mfa_requirement: match () {
                () if has("needs-mfa") => MfaRequirement::Mfa,
                () if has("needs-own") => MfaRequirement::OwnFactor,
                () => MfaRequirement::Nothing,
            },
        }
    }

    #[test]
    fn a_factor_comes_before_everything_and_a_device_stands_in_only_for_a_plain_sign_in() {
        use BeforePolicy::*;
        for (words, expected) in [
            ("", AskPolicy),
            ("trusted", AskPolicy),
            ("factors", AskForFactor),
            ("factors passed", AskPolicy),
            ("factors trusted", TryTrustedDevice),
            ("factors trusted temporary", AskForFactor),
            ("factors trusted needs-own", AskForFactor),
            ("factors trusted needs-mfa", AskForFactor),
            ("factors trusted sso", AskForFactor),
            ("factors passed sso", SendToProvider),
            ("sso temporary", SendToProvider),
        ] {
            assert_eq!(facts(words).before_policy(), expected, "{words}");
        }
    }

    #[test]
    fn a_denial_comes_before_a_new_password_and_enrolling_comes_last() {
        use AfterPolicy::{Ask, Finish, OfferEnrollment, SendHome};
        use Decision::{Allow, Deny, RequireMfa};
        for (words, decision, expected) in [
            ("", Allow, Finish),
            ("needs-own", Allow, Finish),
            ("temporary", Deny, AfterPolicy::Deny),
            ("away", Deny, AfterPolicy::Deny),
            ("temporary", RequireMfa, Ask(Step::NewPassword)),
            ("", RequireMfa, Ask(Step::Enroll)),
            ("needs-mfa", Allow, Ask(Step::Enroll)),
            ("lost", Allow, Ask(Step::Enroll)),
            ("lost factors passed", Allow, Finish),
            ("passed", Allow, OfferEnrollment),
            ("away passed", Allow, Finish),
            ("away temporary", Allow, SendHome),
            ("away", RequireMfa, SendHome),
        ] {
            assert_eq!(facts(words).after_policy(decision), expected, "{words} {decision:?}");
        }
    }
}
