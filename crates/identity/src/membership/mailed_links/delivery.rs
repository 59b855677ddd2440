//! Sends a queued mail.

use chrono::TimeDelta;
use lanyard_store::Event;
use lanyard_types::{
    Email, EventType, Field, IdOrSlug, Result, Timestamp, WorkspaceId, WorkspaceStatus,
};

use crate::{
    Identity,
    accounts::users::{self, Status, User},
    messaging::{
        links::{self, Grant, Terms},
        mail::{
            About, JOB, Letter,
            wording::{self, Wording},
        },
    },
    tenancy::workspaces,
};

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
            (wording::RESET_PASSWORD, Some(Grant::ResetPassword(active?.stamp())), continuation)
        }
        About::VerifyEmail { user } => {
            let owner = active.filter(|owner| owner.id == user)?;
            (wording::VERIFY_EMAIL, Some(Grant::VerifyEmail(owner.stamp())), String::new())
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
        let invitation_ends_at = match letter.about {
            About::Invitation(ticket) if owner.is_none() => {
                ticket.redeem(&mut tx).await?.map(|invitation| invitation.expires_at)
            }
            _ => None,
        };
        let is_overtaken =
            matches!(letter.about, About::Invitation(_)) && invitation_ends_at.is_none();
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
                    invitation_ends_at,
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
