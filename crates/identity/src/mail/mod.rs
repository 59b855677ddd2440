//! Outgoing mail. A letter is queued in the transaction that causes it, and written when it is sent.
//!
//! Only then is its recipient looked up, so a request takes as long for a stranger's address as for a
//! user's. Only then is its link made, so the queue holds none and an outage shortens none.

pub(crate) mod mailer;
mod quota;
mod wording;

use chrono::TimeDelta;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Email, Error, EventType, Field, IdOrSlug, MailId, Reason, Result, Timestamp, UserId,
    WorkspaceId, WorkspaceStatus, text,
};
use serde::{Deserialize, Serialize};
use wording::Wording;

use crate::{
    Identity,
    codes::Code,
    invitations::Ticket,
    links::{self, Grant, Stamp, Terms},
    mail::mailer::Mailer,
    users::{self, Status, User},
    workspaces,
};

const JOB: &str = "mail";

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum About {
    SignUp {
        continuation: String,
    },
    ResetPassword {
        continuation: String,
    },
    VerifyEmail {
        user: UserId,
    },
    ChangeEmail(Stamp),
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
    Invitation(Ticket),
    DomainCode {
        code: String,
    },
    /// To an individual, of an invitation that lasts until a Unix time.
    Membership {
        user: UserId,
        facts: String,
        expires_at: i64,
    },
    Dormant {
        user: UserId,
    },
}

impl About {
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
            | Self::ChangeEmail(Stamp { user, .. })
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
struct Letter {
    id: MailId,
    to: String,
    about: About,
}

impl Letter {
    fn event(&self, action: EventType, user: Option<UserId>) -> Event {
        Event::new(action, self.id)
            .with("kind", self.about.name())
            .with("user_id", text::or_empty(self.about.user().or(user)))
    }
}

pub(crate) fn start(identity: Identity) {
    if identity.config.mailer.is_some() {
        let cx = identity.cx.clone();
        let send = move |workspace, letter| {
            let identity = identity.clone();
            async move { identity.send(workspace, letter).await }
        };
        cx.work(JOB, send, |letter: &Letter| letter.event(EventType::MailFailed, None));
    }
}

/// What a letter says, and what its link allows. `owner` is the user who has the address now.
/// `None` if there is nothing to say.
fn contents(
    about: About,
    owner: Option<&User>,
    now: Timestamp,
) -> Option<(Wording, Option<Grant>, String)> {
    let active = owner.filter(|owner| owner.status == Status::Active);
    Some(match about {
        About::SignUp { .. } if owner.is_some() => (wording::HAS_ACCOUNT, None, String::new()),
        About::SignUp { continuation } => (wording::SIGN_UP, Some(Grant::SignUp), continuation),
        About::ResetPassword { continuation } => {
            (wording::RESET_PASSWORD, Some(Grant::ResetPassword(Stamp::of(active?))), continuation)
        }
        About::VerifyEmail { user } => {
            let owner = active.filter(|owner| owner.id == user)?;
            (wording::VERIFY_EMAIL, Some(Grant::VerifyEmail(Stamp::of(owner))), String::new())
        }
        About::ChangeEmail(stamp) if owner.is_some_and(|owner| owner.id != stamp.user) => {
            (wording::HAS_ACCOUNT, None, String::new())
        }
        About::ChangeEmail(stamp) => {
            (wording::CHANGE_EMAIL, Some(Grant::ChangeEmail(stamp)), String::new())
        }
        About::EmailChanged { .. } => (wording::EMAIL_CHANGED, None, String::new()),
        About::FactorsChanged { .. } => (wording::FACTORS_CHANGED, None, String::new()),
        About::IdentityLinked { .. } => (wording::IDENTITY_LINKED, None, String::new()),
        About::Invitation(ticket) => {
            (wording::INVITATION, Some(Grant::Invitation(ticket)), String::new())
        }
        About::DomainCode { .. } => (wording::DOMAIN_CODE, None, String::new()),
        About::Membership { .. } => (wording::MEMBERSHIP, None, String::new()),
        About::Dormant { .. } => (wording::DORMANT, None, String::new()),
        About::NewDevice { .. } => (wording::NEW_DEVICE, None, String::new()),
        About::Code(code) => (code.is_fresh(now).then_some(wording::CODE)?, None, String::new()),
        About::PasswordChanged { .. } => (wording::PASSWORD_CHANGED, None, String::new()),
    })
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

    /// Queues a letter that somebody has asked for, and returns the event.
    pub(crate) async fn request_mail(
        &self,
        tx: &mut Tx,
        to: &Email,
        about: About,
    ) -> Result<Event> {
        self.mailer()?;
        let workspace = workspaces::store::find(tx, &IdOrSlug::Id(tx.tenant())).await?;
        quota::spend(
            tx,
            to,
            &about,
            &workspace.ok_or_else(|| Error::not_found("workspace"))?.settings,
        )
        .await?;
        let letter = Letter { id: tx.new_id(), to: to.as_typed().to_owned(), about };
        tx.enqueue(JOB, &letter).await?;
        Ok(letter.event(EventType::MailRequested, None))
    }

    /// Queues the notice of a change. The change goes ahead even if none can be sent.
    pub(crate) async fn notify(&self, tx: &mut Tx, to: &Email, about: About) -> Result<()> {
        match self.request_mail(tx, to, about).await {
            Err(error)
                if matches!(error.reason(), Reason::MailNotConfigured | Reason::RateLimited) =>
            {
                Ok(())
            }
            queued => queued.map(drop),
        }
    }

    async fn send(&self, workspace: WorkspaceId, letter: Letter) -> Result<Event> {
        let asked: Email = letter.to.parse().trusted()?;
        if let About::Invitation(ticket) = letter.about
            && !self.is_open(workspace, ticket).await?
        {
            return Ok(letter.event(EventType::MailWithheld, None));
        }
        let mut tx = self.cx.store.write(workspace).await?;
        let workspace = workspaces::store::find(&mut tx, &IdOrSlug::Id(workspace)).await?;
        let owner = users::store::find_by_email(&mut tx, &asked).await?;
        let user = owner.as_ref().map(|owner| owner.id);
        let is_overtaken = match letter.about {
            About::Invitation(ticket) => owner.is_some() || ticket.redeem(&mut tx).await?.is_none(),
            _ => false,
        };
        let workspace = workspace
            .filter(|workspace| workspace.status == WorkspaceStatus::Active && !is_overtaken);
        let Some((workspace, (wording, grant, continuation))) =
            workspace.zip(contents(letter.about.clone(), owner.as_ref(), tx.now()))
        else {
            return Ok(letter.event(EventType::MailWithheld, user));
        };
        // Two spellings that we take for one can be two mailboxes, so what is about an account goes
        // to the spelling that the account has.
        let to = match (&grant, &letter.about, owner) {
            (Some(Grant::ChangeEmail(_)), ..)
            | (_, About::EmailChanged { .. } | About::Code(_) | About::DomainCode { .. }, _)
            | (.., None) => asked,
            (.., Some(owner)) => owner.profile.email,
        };
        let link = match grant {
            Some(grant) => Some(
                links::issue(
                    &mut tx,
                    &workspace,
                    &Terms { grant, email: to.as_typed().to_owned(), continuation },
                )
                .await?,
            ),
            None => match letter.about {
                About::Membership { expires_at, .. } => Some(links::Issued {
                    url: format!("{}/workspaces", workspace.issuer.replace("/oauth/", "/account/")),
                    lifetime: TimeDelta::minutes((expires_at - tx.now().timestamp() + 59) / 60),
                }),
                _ => None,
            },
        };
        let now = tx.now();
        tx.commit_bookkeeping().await?;
        self.mailer()?.send(wording.write(&letter, now, &workspace, to, link)?).await?;
        Ok(letter.event(EventType::MailSent, user))
    }
}
