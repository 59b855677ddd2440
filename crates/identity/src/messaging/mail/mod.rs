//! Outgoing mail. A mail is queued in the transaction that causes it, and written when it is sent.
//!
//! Only then is its recipient looked up, so a request takes as long for a stranger's address as for a user's. Only then
//! is its link made, so the queue holds no links and an outage does not shorten their lifetime.

pub(crate) mod mailer;
mod quota;
pub(crate) mod wording;

use lanyard_store::{Event, Tx};
use lanyard_types::{Email, Error, EventType, IdOrSlug, MailId, Reason, Result, UserId, text};
use serde::{Deserialize, Serialize};

use crate::{
    Identity,
    messaging::{
        codes::Code,
        links::{AccountVersion, InvitationRef},
        mail::mailer::Mailer,
    },
    tenancy::workspaces,
};

pub(crate) const JOB: &str = "mail";

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum MailKind {
    SignUp {
        continuation: String,
    },
    ResetPassword {
        continuation: String,
    },
    VerifyEmail {
        user: UserId,
    },
    ChangeEmail(AccountVersion),
    EmailChanged {
        user: UserId,
    },
    PasswordChanged {
        user: UserId,
    },
    FactorsChanged {
        user: UserId,
    },
    IdentityLinked {
        user: UserId,
    },
    NewDevice {
        user: UserId,
        facts: String,
    },
    Code(Code),
    Invitation(InvitationRef),
    DomainCode {
        code: String,
    },
    /// Tells an individual of an invitation to a workspace. `expires_at` is a Unix time.
    Membership {
        user: UserId,
        facts: String,
        expires_at: i64,
    },
    Dormant {
        user: UserId,
    },
}

impl MailKind {
    fn name(&self) -> &'static str {
        match self {
            Self::SignUp { .. } => "sign_up",
            Self::ResetPassword { .. } => "reset_password",
            Self::VerifyEmail { .. } => "verify_email",
            Self::ChangeEmail(_) => "change_email",
            Self::EmailChanged { .. } => "email_changed",
            Self::PasswordChanged { .. } => "password_changed",
            Self::FactorsChanged { .. } => "factors_changed",
            Self::IdentityLinked { .. } => "identity_linked",
            Self::NewDevice { .. } => "new_device",
            Self::Code(_) => "code",
            Self::Invitation(_) => "invitation",
            Self::DomainCode { .. } => "domain_code",
            Self::Membership { .. } => "membership",
            Self::Dormant { .. } => "dormant",
        }
    }

    fn user(&self) -> Option<UserId> {
        match self {
            Self::SignUp { .. }
            | Self::ResetPassword { .. }
            | Self::Invitation(_)
            | Self::DomainCode { .. } => None,
            Self::VerifyEmail { user }
            | Self::ChangeEmail(AccountVersion { user, .. })
            | Self::EmailChanged { user }
            | Self::PasswordChanged { user }
            | Self::NewDevice { user, .. }
            | Self::Membership { user, .. }
            | Self::Dormant { user }
            | Self::IdentityLinked { user }
            | Self::Code(Code { user, .. })
            | Self::FactorsChanged { user } => Some(*user),
        }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct QueuedMail {
    id: MailId,
    pub(crate) to: String,
    pub(crate) about: MailKind,
}

impl QueuedMail {
    pub(crate) fn event(&self, action: EventType, user: Option<UserId>) -> Event {
        Event::new(action, self.id)
            .with("kind", self.about.name())
            .with("user_id", text::or_empty(self.about.user().or(user)))
    }
}

impl Identity {
    pub(crate) fn mailer(&self) -> Result<&Mailer> {
        self.config.mailer.as_ref().ok_or_else(|| {
            Error::new(
                Reason::MailNotConfigured,
                "this deployment sends no mail; set mail.smtp_url",
            )
        })
    }

    /// Queues a mail that somebody has asked for, and returns the event.
    pub(crate) async fn request_mail(
        &self,
        tx: &mut Tx,
        to: &Email,
        about: MailKind,
    ) -> Result<Event> {
        self.mailer()?;
        let workspace = workspaces::store::find(tx, &IdOrSlug::Id(tx.tenant())).await?;
        quota::consume(
            tx,
            to,
            &about,
            &workspace.ok_or_else(|| Error::not_found("workspace"))?.settings,
        )
        .await?;
        let mail_job = QueuedMail { id: tx.new_id(), to: to.as_typed().to_owned(), about };
        tx.enqueue(JOB, &mail_job).await?;
        Ok(mail_job.event(EventType::MailRequested, None))
    }

    /// Queues the notice of a change. The change goes ahead even if none can be sent.
    pub(crate) async fn notify(&self, tx: &mut Tx, to: &Email, about: MailKind) -> Result<()> {
        match self.request_mail(tx, to, about).await {
            Err(error)
                if matches!(error.reason(), Reason::MailNotConfigured | Reason::RateLimited) =>
            {
                Ok(())
            }
            queued => queued.map(drop),
        }
    }
}
