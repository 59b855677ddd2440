//! Mailed links: requesting one, writing the mail that carries it, and redeeming it. These need users and invitations,
//! which `messaging` does not know.

pub(crate) mod delivery;
pub(crate) mod email_change;
pub(crate) mod password_reset;
pub(crate) mod sign_up;

use lanyard_crypto::Secret;
use lanyard_runtime::Call;
use lanyard_store::Tx;
use lanyard_types::{Actor, Email, Error, Field, IdOrSlug, LinkPurpose, Result, WorkspaceId};

use crate::{
    Identity,
    accounts::{
        passwords,
        users::{self, Status, User},
    },
    messaging::{
        links::{InvitationRef, LinkAction, store},
        mail::MailKind,
    },
};

/// A mailed link that has been checked and is valid.
pub(crate) struct Link {
    pub(crate) purpose: LinkPurpose,
    pub(crate) email: Email,
    pub(crate) continuation: String,
    /// Confirming an address takes the account's password, if it has one.
    pub(crate) needs_password: bool,
    /// `None` for a sign-up or an invitation.
    user: Option<User>,
    invitation: Option<InvitationRef>,
}

impl Link {
    fn user_for(self, purpose: LinkPurpose) -> Result<(User, Email)> {
        Ok((
            self.user.filter(|_| self.purpose == purpose).ok_or_else(Error::invalid_link)?,
            self.email,
        ))
    }
}

impl Identity {
    /// Checks a link and locks its user. The link is consumed if the transaction commits.
    pub(crate) async fn open_link(&self, token: &Secret) -> Result<(Tx, Link)> {
        let workspace = self.cx.peer_cache.find_workspace(&IdOrSlug::Id(token.workspace())).await?;
        workspace.ok_or_else(Error::invalid_link)?.require_active()?;
        let mut tx = self.cx.store.write(token.workspace()).await?;
        let terms = store::take(&mut tx, token).await?.ok_or_else(Error::invalid_link)?;
        let email: Email = terms.email.parse().trusted()?;
        let (purpose, account_version) = match terms.grant {
            LinkAction::SignUp => (LinkPurpose::SignUp, None),
            LinkAction::Invitation(_) => (LinkPurpose::Invitation, None),
            LinkAction::ResetPassword(account_version) => {
                (LinkPurpose::ResetPassword, Some(account_version))
            }
            LinkAction::VerifyEmail(account_version) => {
                (LinkPurpose::VerifyEmail, Some(account_version))
            }
            LinkAction::ChangeEmail(account_version) => {
                (LinkPurpose::ChangeEmail, Some(account_version))
            }
        };
        let invitation = match terms.grant {
            LinkAction::Invitation(ticket) => {
                ticket.redeem(&mut tx).await?.ok_or_else(Error::invalid_link)?;
                Some(ticket)
            }
            _ => None,
        };
        let user = match account_version {
            Some(account_version) => users::store::lock(&mut tx, account_version.user).await?,
            None => None,
        };
        let owner = users::store::find_by_email(&mut tx, &email).await?;
        let is_taken = owner.is_some_and(|owner| {
            account_version.is_none_or(|account_version| account_version.user != owner.id)
        });
        if is_taken
            || user.as_ref().filter(|user| user.status == Status::Active).map(User::account_version)
                != account_version
        {
            return Err(Error::invalid_link());
        }
        let needs_password = match (purpose, &user) {
            (LinkPurpose::VerifyEmail, Some(user)) => {
                !passwords::store::among(&mut tx, &[user.id]).await?.is_empty()
            }
            _ => purpose == LinkPurpose::ChangeEmail,
        };
        let continuation = terms.continuation;
        Ok((tx, Link { purpose, email, continuation, needs_password, user, invitation }))
    }

    pub(crate) async fn peek_at_link(&self, token: &Secret) -> Result<Link> {
        let link = self.open_link(token).await.map(|(_rolled_back, link)| link)?;
        match link.invitation {
            Some(ticket) if !self.is_open(token.workspace(), ticket).await? => {
                Err(Error::invalid_link())
            }
            _ => Ok(link),
        }
    }

    /// Queues a sign-up or password reset mail for somebody who is not signed in.
    pub(crate) async fn request_link(
        &self,
        call: &Call,
        workspace: WorkspaceId,
        email: &Email,
        about: MailKind,
    ) -> Result<()> {
        if matches!(about, MailKind::SignUp { .. }) {
            self.require_sign_up(workspace).await?;
            self.refuse_handle_address(email, "email")?;
        }
        let mut tx = self.cx.store.write(workspace).await?;
        let event = self.request_mail(&mut tx, email, about).await?;
        // The event names the user, so that erasing them finds the IP address of this request.
        let named = users::store::id_by_email(&mut tx, email).await?;
        let event = named.into_iter().fold(event, |event, user| event.with("user_id", user));
        tx.commit(&call.author_as(Actor::Anonymous), [event]).await
    }
}
