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
        links::{self, LinkAction, LinkContents},
        mail::{
            JOB, MailKind, QueuedMail,
            wording::{self, MailText},
        },
    },
    tenancy::workspaces,
};

pub(crate) fn start(identity: Identity) {
    if identity.config.mailer.is_some() {
        let cx = identity.cx.clone();
        let send = move |workspace, mail_job| {
            let identity = identity.clone();
            async move { identity.send(workspace, mail_job).await }
        };
        cx.work(JOB, send, |mail_job: &QueuedMail| mail_job.event(EventType::MailFailed, None));
    }
}

/// A mail's text, what its link allows, and the link's continuation. `owner` is the user who has the address now.
/// `None` if no mail is to be sent.
fn contents(
    about: MailKind,
    owner: Option<&User>,
    now: Timestamp,
) -> Option<(MailText, Option<LinkAction>, String)> {
    let active = owner.filter(|owner| owner.status == Status::Active);
    Some(match about {
        MailKind::SignUp { .. } if owner.is_some() => (wording::HAS_ACCOUNT, None, String::new()),
        MailKind::SignUp { continuation } => {
            (wording::SIGN_UP, Some(LinkAction::SignUp), continuation)
        }
        MailKind::ResetPassword { continuation } => (
            wording::RESET_PASSWORD,
            Some(LinkAction::ResetPassword(active?.account_version())),
            continuation,
        ),
        MailKind::VerifyEmail { user } => {
            let owner = active.filter(|owner| owner.id == user)?;
            (
                wording::VERIFY_EMAIL,
                Some(LinkAction::VerifyEmail(owner.account_version())),
                String::new(),
            )
        }
        MailKind::ChangeEmail(account_version)
            if owner.is_some_and(|owner| owner.id != account_version.user) =>
        {
            (wording::HAS_ACCOUNT, None, String::new())
        }
        MailKind::ChangeEmail(account_version) => {
            (wording::CHANGE_EMAIL, Some(LinkAction::ChangeEmail(account_version)), String::new())
        }
        MailKind::EmailChanged { .. } => (wording::EMAIL_CHANGED, None, String::new()),
        MailKind::FactorsChanged { .. } => (wording::FACTORS_CHANGED, None, String::new()),
        MailKind::IdentityLinked { .. } => (wording::IDENTITY_LINKED, None, String::new()),
        MailKind::Invitation(ticket) => {
            (wording::INVITATION, Some(LinkAction::Invitation(ticket)), String::new())
        }
        MailKind::DomainCode { .. } => (wording::DOMAIN_CODE, None, String::new()),
        MailKind::Membership { .. } => (wording::MEMBERSHIP, None, String::new()),
        MailKind::Dormant { .. } => (wording::DORMANT, None, String::new()),
        MailKind::NewDevice { .. } => (wording::NEW_DEVICE, None, String::new()),
        MailKind::Code(code) => (code.is_fresh(now).then_some(wording::CODE)?, None, String::new()),
        MailKind::PasswordChanged { .. } => (wording::PASSWORD_CHANGED, None, String::new()),
    })
}

impl Identity {
    async fn send(&self, workspace: WorkspaceId, mail_job: QueuedMail) -> Result<Event> {
        let asked: Email = mail_job.to.parse().trusted()?;
        if let MailKind::Invitation(ticket) = mail_job.about
            && !self.is_open(workspace, ticket).await?
        {
            return Ok(mail_job.event(EventType::MailWithheld, None));
        }
        let mut tx = self.cx.store.write(workspace).await?;
        let workspace = workspaces::store::find(&mut tx, &IdOrSlug::Id(workspace)).await?;
        let owner = users::store::find_by_email(&mut tx, &asked).await?;
        let user = owner.as_ref().map(|owner| owner.id);
        let invitation_ends_at = match mail_job.about {
            MailKind::Invitation(ticket) if owner.is_none() => {
                ticket.redeem(&mut tx).await?.map(|invitation| invitation.expires_at)
            }
            _ => None,
        };
        let is_overtaken =
            matches!(mail_job.about, MailKind::Invitation(_)) && invitation_ends_at.is_none();
        let workspace = workspace
            .filter(|workspace| workspace.status == WorkspaceStatus::Active && !is_overtaken);
        let Some((workspace, (wording, grant, continuation))) =
            workspace.zip(contents(mail_job.about.clone(), owner.as_ref(), tx.now()))
        else {
            return Ok(mail_job.event(EventType::MailWithheld, user));
        };
        // Two spellings that we treat as one address can be two mailboxes, so mail about an account goes to the
        // spelling that the account has.
        let to = match (&grant, &mail_job.about, owner) {
            (Some(LinkAction::ChangeEmail(_)), ..)
            | (
                _,
                MailKind::EmailChanged { .. } | MailKind::Code(_) | MailKind::DomainCode { .. },
                _,
            )
            | (.., None) => asked,
            (.., Some(owner)) => owner.profile.email,
        };
        let link = match grant {
            Some(grant) => Some(
                links::issue(
                    &mut tx,
                    &workspace,
                    &LinkContents { grant, email: to.as_typed().to_owned(), continuation },
                    invitation_ends_at,
                )
                .await?,
            ),
            None => match mail_job.about {
                MailKind::Membership { expires_at, .. } => Some(links::Issued {
                    url: format!("{}/workspaces", workspace.issuer.replace("/oauth/", "/account/")),
                    lifetime: TimeDelta::minutes((expires_at - tx.now().timestamp() + 59) / 60),
                }),
                _ => None,
            },
        };
        let now = tx.now();
        tx.commit_bookkeeping().await?;
        self.mailer()?.send(wording.write(&mail_job, now, &workspace, to, link)?).await?;
        Ok(mail_job.event(EventType::MailSent, user))
    }
}
