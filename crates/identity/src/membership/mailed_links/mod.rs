//! What is done with mail once it is queued: writing it with its link, and redeeming that link. Both need to
//! know users and invitations.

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
        links::{Grant, Ticket, store},
        mail::About,
    },
};

/// A link that is good.
pub(crate) struct Link {
    pub(crate) purpose: LinkPurpose,
    pub(crate) email: Email,
    pub(crate) continuation: String,
    /// Confirming an address takes the account's password, if it has one.
    pub(crate) needs_password: bool,
    /// `None` for a sign-up or an invitation.
    user: Option<User>,
    invitation: Option<Ticket>,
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
    /// The link is used up if the transaction commits. Its user is locked.
    pub(crate) async fn open_link(&self, token: &Secret) -> Result<(Tx, Link)> {
        let workspace = self.cx.directory.find_workspace(&IdOrSlug::Id(token.workspace())).await?;
        workspace.ok_or_else(Error::invalid_link)?.require_active()?;
        let mut tx = self.cx.store.write(token.workspace()).await?;
        let terms = store::take(&mut tx, token).await?.ok_or_else(Error::invalid_link)?;
        let email: Email = terms.email.parse().trusted()?;
        let (purpose, stamp) = match terms.grant {
            Grant::SignUp => (LinkPurpose::SignUp, None),
            Grant::Invitation(_) => (LinkPurpose::Invitation, None),
            Grant::ResetPassword(stamp) => (LinkPurpose::ResetPassword, Some(stamp)),
            Grant::VerifyEmail(stamp) => (LinkPurpose::VerifyEmail, Some(stamp)),
            Grant::ChangeEmail(stamp) => (LinkPurpose::ChangeEmail, Some(stamp)),
        };
        let invitation = match terms.grant {
            Grant::Invitation(ticket) => {
                ticket.redeem(&mut tx).await?.ok_or_else(Error::invalid_link)?;
                Some(ticket)
            }
            _ => None,
        };
        let user = match stamp {
            Some(stamp) => users::store::lock(&mut tx, stamp.user).await?,
            None => None,
        };
        let owner = users::store::find_by_email(&mut tx, &email).await?;
        let is_taken = owner.is_some_and(|owner| stamp.is_none_or(|stamp| stamp.user != owner.id));
        if is_taken
            || user.as_ref().filter(|user| user.status == Status::Active).map(User::stamp) != stamp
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

    /// For somebody who is not signed in.
    pub(crate) async fn request_link(
        &self,
        call: &Call,
        workspace: WorkspaceId,
        email: &Email,
        about: About,
    ) -> Result<()> {
        if matches!(about, About::SignUp { .. }) {
            self.require_sign_up(workspace).await?;
            self.refuse_handle_address(email, "email")?;
        }
        let mut tx = self.cx.store.write(workspace).await?;
        let event = self.request_mail(&mut tx, email, about).await?;
        // So that their erasure finds the address that this came from.
        let named = users::store::id_by_email(&mut tx, email).await?;
        let event = named.into_iter().fold(event, |event, user| event.with("user_id", user));
        tx.commit(&call.author_as(Actor::Anonymous), [event]).await
    }
}
