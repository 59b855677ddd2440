//! Keeps anybody from flooding an inbox. It counts requests, whether or not they lead to mail, so it
//! says nothing about accounts.

use lanyard_store::Tx;
use lanyard_types::{Email, Result, Settings};

use super::MailKind;
use crate::messaging::{
    codes,
    quotas::{self, HOUR},
};

const MAILS_PER_PERIOD: i32 = 5;

/// Counts a request for mail. Each kind of mail has its own quota, so that none can crowd out a reset or a notice.
pub(super) async fn consume(
    tx: &mut Tx,
    to: &Email,
    about: &MailKind,
    settings: &Settings,
) -> Result<()> {
    // No longer than a reset link lasts, so whoever exhausts another's quota has sent them a link that still works.
    let period = match about {
        MailKind::ResetPassword { .. } => HOUR.min(settings.reset_link_lifetime()),
        _ => HOUR,
    };
    // Where the requester chooses the address, its variants count as one. For other mail, variants reach nobody, and
    // must not use up the user's quota.
    let subjects = match about {
        MailKind::SignUp { .. } | MailKind::Invitation(_) => vec![inbox(to)],
        MailKind::ChangeEmail(account_version) => vec![account_version.user.to_string(), inbox(to)],
        _ => vec![to.canonical().to_owned()],
    };
    let most =
        if matches!(about, MailKind::Code { .. }) { codes::HOURLY } else { MAILS_PER_PERIOD };
    for subject in subjects {
        quotas::consume(tx, &format!("{} {subject}", about.name()), most, period).await?;
    }
    Ok(())
}

/// The quota key of an address. All its `+tags` share one key, and the untagged address has another, which they
/// therefore cannot exhaust. Gmail also ignores dots.
fn inbox(email: &Email) -> String {
    let (local, domain) = email.canonical().split_once('@').unwrap_or_default();
    let local = local.split_inclusive('+').next().unwrap_or_default();
    match domain {
        "gmail.com" | "googlemail.com" => format!("{}@gmail.com", local.replace('.', "")),
        _ => format!("{local}@{domain}"),
    }
}
