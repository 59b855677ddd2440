//! What each mail says. Nothing that its requester typed goes into one, so none can carry spam.

use askama::Template;
use lanyard_types::{Email, Error, Result, Timestamp, color, text};

use super::{MailKind, QueuedMail};
use crate::{
    messaging::{links::Issued, mail::mailer::Mail},
    tenancy::workspaces::{Workspace, branding},
};

#[derive(Clone, Copy)]
pub(crate) struct MailText {
    heading: &'static str,
    text: &'static str,
    button: &'static str,
    /// Advice for a recipient who did not expect the mail.
    otherwise: &'static str,
}

const IGNORE: &str = "If you did not ask for this, ignore this mail. Nothing will change.";

pub(crate) const SIGN_UP: MailText = MailText {
    heading: "Finish creating your account",
    text: "Choose a password, and your account is ready.",
    button: "Choose a password",
    otherwise: IGNORE,
};
pub(crate) const HAS_ACCOUNT: MailText = MailText {
    heading: "You already have an account",
    text: "Somebody asked to use this address for another account. If it was you, sign in instead. The sign-in page can also reset your password.",
    button: "",
    otherwise: IGNORE,
};
pub(crate) const RESET_PASSWORD: MailText = MailText {
    heading: "Reset your password",
    text: "Choosing a new password signs you out everywhere.",
    button: "Choose a new password",
    otherwise: IGNORE,
};
pub(crate) const VERIFY_EMAIL: MailText = MailText {
    heading: "Confirm your email address",
    text: "Confirm that this address is yours.",
    button: "Confirm address",
    otherwise: IGNORE,
};
pub(crate) const CHANGE_EMAIL: MailText = MailText {
    heading: "Confirm your new email address",
    text: "Once you confirm it, you sign in with this address.",
    button: "Confirm address",
    otherwise: IGNORE,
};
pub(crate) const EMAIL_CHANGED: MailText = MailText {
    heading: "Your email address was changed",
    text: "Your account no longer uses this address.",
    button: "",
    otherwise: "If you did not expect this, tell your administrator at once.",
};
pub(crate) const PASSWORD_CHANGED: MailText = MailText {
    heading: "Your password was changed",
    text: "You have been signed out everywhere.",
    button: "",
    otherwise: "If you did not expect this, reset your password and tell your administrator at once.",
};
pub(crate) const FACTORS_CHANGED: MailText = MailText {
    heading: "Your two-step sign-in was changed",
    text: "A passkey or another factor was added or removed, or your recovery codes were used or replaced.",
    ..PASSWORD_CHANGED
};

pub(crate) const IDENTITY_LINKED: MailText = MailText {
    heading: "Another account was linked to yours",
    text: "An account at an identity provider now signs you in. Your account page lists it.",
    otherwise: "If you did not expect this, unlink it there, change your password and tell your administrator at once.",
    ..PASSWORD_CHANGED
};

pub(crate) const NEW_DEVICE: MailText = MailText {
    heading: "New sign-in to your account",
    text: "Somebody signed in on a device that your account had not seen.",
    button: "",
    otherwise: "If this was not you, reset your password and tell your administrator at once.",
};

pub(crate) const CODE: MailText = MailText {
    heading: "Your sign-in code",
    text: "It works once, within 10 minutes. Type it only where you asked for it.",
    button: "",
    otherwise: "If you did not ask for it, somebody may know your password. Change it.",
};

pub(crate) const INVITATION: MailText = MailText {
    heading: "You have been invited",
    text: "Choose a password, and your account is ready.",
    button: "Accept the invitation",
    otherwise: "If you did not expect this, ignore this mail. Nothing will change.",
};

pub(crate) const DOMAIN_CODE: MailText = MailText {
    heading: "Confirm your domain",
    text: "The workspace named here has claimed the domain of this address. This code proves that the domain is theirs, so pass it on only if it is.",
    button: "",
    otherwise: "If you do not know them, ignore this mail. The code lasts 24 hours.",
};

pub(crate) const MEMBERSHIP: MailText = MailText {
    heading: "A workspace has invited you",
    text: "If you join, it sees your address and your name. It never sees this mailbox, your password or your other workspaces.",
    button: "Answer the invitation",
    otherwise: "If you do not know them, ignore this mail. Nothing will change.",
};

pub(crate) const DORMANT: MailText = MailText {
    heading: "Your account has not been used for a long time",
    text: "Unless you sign in within the next months, it will be disabled. Later it will be deleted, and somebody else can then take your handle.",
    button: "",
    otherwise: "To keep it, sign in to any of your workspaces.",
};

struct Layout<'a> {
    /// `code` and `facts` are empty for a mail that has none.
    code: &'a str,
    facts: &'a str,
    wording: MailText,
    workspace: &'a str,
    color: &'a str,
    text_on_color: &'a str,
    has_logo: bool,
    /// A URL, and how long it works.
    link: Option<(&'a str, String)>,
}

#[derive(Template)]
#[template(path = "mail.txt")]
struct Text<'a> {
    mail: &'a Layout<'a>,
}

#[derive(Template)]
#[template(path = "mail.html")]
struct Html<'a> {
    mail: &'a Layout<'a>,
}

impl MailText {
    pub(crate) fn write(
        self,
        mail_job: &QueuedMail,
        time: Timestamp,
        workspace: &Workspace,
        to: Email,
        link: Option<Issued>,
    ) -> Result<Mail> {
        // Few mail programs show an SVG.
        let logo =
            branding::image(&workspace.branding.logo).filter(|(kind, _)| !kind.contains("svg"));
        let (color, text_on_color) = color::of_buttons(&workspace.branding.color);
        let (code, facts) = match &mail_job.about {
            MailKind::Code(code) => (code.digits.as_str(), ""),
            MailKind::NewDevice { facts, .. } | MailKind::Membership { facts, .. } => {
                ("", facts.as_str())
            }
            MailKind::DomainCode { code } => (code.as_str(), ""),
            _ => ("", ""),
        };
        let mail = &Layout {
            code,
            facts,
            wording: self,
            workspace: &workspace.name,
            color,
            text_on_color,
            has_logo: logo.is_some(),
            link: link.as_ref().map(|link| (link.url.as_str(), text::in_words(link.lifetime))),
        };
        Ok(Mail {
            id: mail_job.id,
            time,
            sender_name: workspace.name.clone(),
            to,
            subject: format!("{} ({})", self.heading, workspace.name),
            text: Text { mail }.render().map_err(Error::internal)?,
            html: Html { mail }.render().map_err(Error::internal)?,
            logo,
            secret: link
                .map(|link| link.url)
                .or_else(|| (!code.is_empty()).then(|| code.to_owned())),
        })
    }
}
