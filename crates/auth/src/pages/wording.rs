//! The wording of password rules and errors on the pages.

use lanyard_types::{Error, Reason, Settings};

pub(crate) fn password_rule(settings: &Settings) -> String {
    match (settings.password_min_length(), settings.password_character_classes()) {
        (length, 1) => format!("At least {length} characters."),
        (length, classes) => format!(
            "At least {length} characters, with {classes} of these: lowercase, uppercase, digits, others."
        ),
    }
}

/// The message for an error that is about no field of the form.
pub(crate) fn alert(error: &Error) -> String {
    let minutes = error.delay().unwrap_or_default().as_secs().div_ceil(60);
    let is_passkey = error.field().is_some_and(|field| field.starts_with("passkey"));
    match error.reason() {
        Reason::LockedOut | Reason::RateLimited if minutes > 1 => return format!("Too many attempts. Try again in {minutes} minutes."),
        Reason::LockedOut | Reason::RateLimited => "Too many attempts. Try again in a minute.",
        Reason::SignInFailed => "The email, username or password is not right.",
        Reason::PasskeyInvalid => "That passkey does not work for an account here.",
        Reason::InvalidArgument if is_passkey => "That passkey cannot be used here. Try another.",
        Reason::FlowInvalid => "This page has expired, or your browser is blocking cookies. Try again.",
Reason::MembershipEnded => "Your access to this workspace has ended. Its administrator can extend it.",
        Reason::HomeSessionRequired => "This workspace does not take the second factor that you used. Add another on your account page, and sign in with that.",
        Reason::SignUpClosed => "Nobody can join at present.",
        Reason::SignInDenied => "The rules of this workspace do not allow this sign-in. Its administrator can tell you more.",
        Reason::FactorNotAllowed | Reason::MailNotConfigured | Reason::SmsNotConfigured => "That is not available here. Ask this workspace's administrator for help.",
        Reason::LimitReached => return format!("That is past a limit: {}.", error.message()),
        Reason::WouldLockOut | Reason::SsoRequired => return format!("That cannot be done: {}.", error.message()),
        Reason::LastOwner => "You are the last owner of this workspace. Make somebody else an owner first.",
        Reason::PermissionMissing => "Only an administrator of this workspace can do that.",
        Reason::NotFound => "That no longer exists.",
        _ => "Something went wrong on our side. Try again in a moment.",
    }
    .to_owned()
}
