//! How strong a sign-in was, by its methods (RFC 8176).

use crate::{Error, Reason, Result, Settings};

/// Among the methods of a sign-in that passed a second factor.
pub const METHOD: &str = "mfa";

pub fn passed(methods: &[String]) -> bool {
    methods.iter().any(|method| method == METHOD)
}

/// Asked at sign-in, and again whenever a session is to yield tokens.
pub fn require(settings: &Settings, methods: &[String]) -> Result<()> {
    if settings.require_mfa() && !passed(methods) {
        return Err(Error::new(
            Reason::MfaRequired,
            "this workspace requires a second factor; sign in again",
        ));
    }
    Ok(())
}
