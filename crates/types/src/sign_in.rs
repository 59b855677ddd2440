//! How a user proved who they are, and whether a workspace's settings accept that.

use std::ops::Deref;

use chrono::TimeDelta;

use crate::{Error, Invalid, Reason, Result, Settings};

/// For how long after signing in a user can change how they sign in.
pub const RECENT_SIGN_IN: TimeDelta = TimeDelta::minutes(10);

crate::text_enum! {
    /// One proof of who a user is.
    pub enum Method {
        Password = "password",
        /// A passkey is always unlocked by a PIN or a fingerprint, so it counts as two factors.
        Passkey = "passkey",
        /// An identity provider vouched for the user. Like a password, this is one factor.
        Sso = "sso",
        Totp = "totp",
        EmailCode = "email_code",
        SmsCode = "sms_code",
        RecoveryCode = "recovery_code",
        /// A trusted device stood in for the second factor.
        TrustedDevice = "trusted_device",
    }
}

impl Method {
    fn is_factor(self) -> bool {
        !matches!(self, Self::Password | Self::Sso | Self::TrustedDevice)
    }

    /// The kinds of factor that a user can set up, in the order in which they are offered.
    pub const FACTORS: [Self; 4] = [Self::Passkey, Self::Totp, Self::EmailCode, Self::SmsCode];

    pub fn is_allowed(self, settings: &Settings) -> bool {
        match self {
            Self::Password => settings.allow_passwords(),
            Self::Passkey => settings.allow_passkeys(),
            Self::Totp => settings.allow_totp(),
            Self::EmailCode => settings.allow_email_codes(),
            Self::SmsCode => settings.allow_sms_codes(),
            Self::Sso | Self::RecoveryCode => true,
            Self::TrustedDevice => !settings.device_trust_lifetime().is_zero(),
        }
    }

    /// The method's `amr` values (RFC 8176). Nothing attests where a passkey is kept, so it is `swk`, not `hwk`.
    fn references(self) -> &'static [&'static str] {
        match self {
            Self::Password => &["pwd"],
            Self::Passkey => &["swk", "user"],
            Self::Totp | Self::EmailCode | Self::RecoveryCode => &["otp"],
            Self::SmsCode => &["sms"],
            // RFC 8176 has no value for federation, and `fed` is the usual one.
            Self::Sso => &["fed"],
            Self::TrustedDevice => &[],
        }
    }
}

/// The methods of one sign-in, in the order of their use.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Methods(Vec<Method>);

impl Deref for Methods {
    type Target = [Method];

    fn deref(&self) -> &[Method] {
        &self.0
    }
}

impl From<Vec<Method>> for Methods {
    fn from(methods: Vec<Method>) -> Self {
        Self(methods)
    }
}

impl Methods {
    /// The value of `amr` that says that a sign-in passed a second factor.
    pub const MFA: &str = "mfa";

    pub fn parse(names: &[String]) -> Result<Self, Invalid> {
        names.iter().try_fold(Self::default(), |methods, name| Ok(methods.with(name.parse()?)))
    }

    pub fn to_strings(&self) -> Vec<String> {
        self.iter().map(ToString::to_string).collect()
    }

    pub fn with(&self, method: Method) -> Self {
        Self(self.iter().copied().filter(|other| *other != method).chain([method]).collect())
    }

    /// Whether a second factor or a passkey was used. A trusted device does not count.
    pub fn passed_mfa(&self) -> bool {
        self.iter().any(|method| method.is_factor())
    }

    /// The claim `amr`.
    pub fn references(&self) -> Vec<String> {
        let own = self.iter().flat_map(|method| method.references()).copied();
        own.chain(self.passed_mfa().then_some(Self::MFA)).map(String::from).collect()
    }

    /// The methods that still count: a workspace can turn a method off after it was used.
    pub fn allowed_by(&self, settings: &Settings) -> Self {
        Self(self.iter().copied().filter(|method| method.is_allowed(settings)).collect())
    }

    /// The verdict of the settings alone. A workspace's policies can only make it stricter.
    pub fn judged_by(&self, settings: &Settings) -> Decision {
        let allowed = self.allowed_by(settings);
        let has_second = allowed.passed_mfa() || allowed.contains(&Method::TrustedDevice);
        let has_first = allowed.contains(&Method::Password) || allowed.contains(&Method::Sso);
        if has_first && (has_second || !settings.require_mfa())
            || allowed.contains(&Method::Passkey)
        {
            Decision::Allow
        } else {
            Decision::RequireMfa
        }
    }
}

/// Whether a sign-in may yield tokens. Each variant is stricter than the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Decision {
    Allow,
    RequireMfa,
    Deny,
}

impl Decision {
    pub fn into_result(self) -> Result<()> {
        match self {
            Self::Allow => Ok(()),
            Self::RequireMfa => Err(Error::new(
                Reason::MfaRequired,
                "this workspace requires a stronger sign-in; sign in again",
            )),
            Self::Deny => Err(Error::sign_in_denied()),
        }
    }
}

impl Error {
    pub fn sign_in_denied() -> Self {
        Self::new(Reason::SignInDenied, "a sign-in policy of this workspace does not allow this")
    }
}

crate::text_enum! {
    /// What a one-time link in a mail is for.
    pub enum LinkPurpose {
        SignUp = "sign_up",
        ResetPassword = "reset_password",
        VerifyEmail = "verify_email",
        ChangeEmail = "change_email",
        Invitation = "invitation",
    }
}

#[cfg(test)]
mod tests {
    use super::{Method::*, *};

    fn allows(methods: &[Method], changes: &[(&str, i64)]) -> bool {
        let mut settings = Settings::default();
        for (name, value) in changes {
            settings.set(name, Some(*value)).unwrap();
        }
        Methods(methods.to_vec()).judged_by(&settings) == Decision::Allow
    }

    #[test]
    fn a_method_that_is_turned_off_counts_for_nothing() {
        let mfa = ("require_mfa", 1);
        assert!(allows(&[Password], &[]) && !allows(&[Password], &[mfa]));
        for (second, off) in [
            (Totp, "allow_totp"),
            (Passkey, "allow_passkeys"),
            (TrustedDevice, "device_trust_lifetime"),
        ] {
            assert!(allows(&[Password, second], &[mfa]));
            assert!(!allows(&[Password, second], &[mfa, (off, 0)]));
        }
        assert!(!allows(&[Password, SmsCode], &[mfa]) && !allows(&[Totp], &[]));
        assert!(allows(&[Passkey], &[mfa, ("allow_passwords", 0)]));
        assert!(!allows(&[Password, Totp], &[("allow_passwords", 0)]));
        assert!(
            allows(&[Sso], &[("allow_passwords", 0)])
                && !allows(&[Sso], &[mfa])
                && allows(&[Sso, Totp], &[mfa])
        );
    }
}
