//! One-time links, which prove that somebody reads the mail of an address.

mod store;

use chrono::TimeDelta;
use lanyard_crypto::Secret;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Actor, Email, Error, EventType, Field, IdOrSlug, Invalid, LinkPurpose, Password, Permission,
    Reason, Result, UserId, UserRef, WorkspaceId,
};
use serde::{Deserialize, Serialize};

use crate::{
    Identity,
    individuals::{self, HOME},
    invitations::{self, Open, Ticket},
    mail::About,
    passwords::{self, How},
    users::{self, Newcomer, Profile, Status, User},
    workspaces::Workspace,
};

/// An account as it was. A link dies with any change to its address, password or status.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Stamp {
    pub(crate) user: UserId,
    credential_epoch: i64,
    email_epoch: i64,
}

impl Stamp {
    pub(crate) fn of(user: &User) -> Self {
        Self {
            user: user.id,
            credential_epoch: user.credential_epoch,
            email_epoch: user.email_epoch,
        }
    }
}

/// What a link allows.
#[derive(Serialize, Deserialize)]
pub(crate) enum Grant {
    SignUp,
    ResetPassword(Stamp),
    VerifyEmail(Stamp),
    ChangeEmail(Stamp),
    Invitation(Ticket),
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Terms {
    pub(crate) grant: Grant,
    /// Where the link was sent.
    pub(crate) email: String,
    pub(crate) continuation: String,
}

pub(crate) struct Issued {
    pub(crate) url: String,
    pub(crate) lifetime: TimeDelta,
}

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

pub(crate) async fn issue(tx: &mut Tx, workspace: &Workspace, terms: &Terms) -> Result<Issued> {
    let settings = &workspace.settings;
    let (purpose, lifetime) = match terms.grant {
        Grant::SignUp => ("sign_up", settings.verification_link_lifetime()),
        Grant::ResetPassword(_) => ("reset_password", settings.reset_link_lifetime()),
        Grant::VerifyEmail(_) => ("verify_email", settings.verification_link_lifetime()),
        Grant::ChangeEmail(_) => ("change_email", settings.verification_link_lifetime()),
        Grant::Invitation(ticket) => (
            "invitation",
            ticket.redeem(tx).await?.ok_or_else(|| Error::not_found("open invitation"))?.expires_at
                - tx.now(),
        ),
    };
    let expires_at = tx.now() + lifetime;
    let token = store::insert(tx, terms, expires_at).await?;
    let page = match workspace.branding.link_url.as_str() {
        "" => {
            let (base, slug) = workspace.issuer.rsplit_once("/oauth/").unwrap_or_default();
            format!("{base}/login/{slug}/link?")
        }
        own => format!("{own}{}purpose={purpose}&", if own.contains('?') { '&' } else { '?' }),
    };
    Ok(Issued { url: format!("{page}token={}", token.expose()), lifetime })
}

impl Identity {
    /// The link is used up if the transaction commits. Its user is locked.
    async fn open_link(&self, token: &Secret) -> Result<(Tx, Link)> {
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
            || user.as_ref().filter(|user| user.status == Status::Active).map(Stamp::of) != stamp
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

    async fn require_sign_up(&self, workspace: WorkspaceId) -> Result<()> {
        if self.cx.directory.workspace(workspace).await?.settings.allow_sign_up() {
            Ok(())
        } else {
            Err(Error::new(Reason::SignUpClosed, "this workspace does not allow signing up"))
        }
    }

    /// The password is chosen by whoever got the mail, so nobody can prepare an account for another.
    pub(crate) async fn register(
        &self,
        call: &Call,
        token: &Secret,
        display_name: String,
        handle: &str,
        password: Password,
    ) -> Result<User> {
        let link = self.peek_at_link(token).await?;
        match link.purpose {
            LinkPurpose::SignUp => self.require_sign_up(token.workspace()).await?,
            LinkPurpose::Invitation => {}
            _ => return Err(Error::invalid_link()),
        }
        let mut profile = Profile::new(link.email);
        (profile.email_verified, profile.display_name) = (true, display_name);
        if token.workspace() == HOME {
            let (applicant, platform) =
                (self.applicant(handle, profile, Some(password)).await?, self.platform().await?);
            let (mut tx, _) = self.open_link(token).await?;
            let (user, events) = individuals::insert(&mut tx, platform, applicant, None).await?;
            return tx
                .commit(&call.author_as(Actor::User(user.reference())), events)
                .await
                .map(|()| user);
        }
        if !handle.is_empty() {
            return Err(Error::invalid("handle", "is only for an individual"));
        }
        let hash =
            self.hash_new_password(token.workspace(), &profile, password, "password").await?;
        // Any link proves the address, so signing up accepts an invitation too.
        let invitation = self.open_invitation_to(token.workspace(), &profile.email).await?;
        let (mut tx, link) = self.open_link(token).await?;
        if link.invitation.is_some() && link.invitation != invitation.as_ref().map(Open::ticket) {
            return Err(Error::invalid_link());
        }
        let newcomer = Newcomer { password: Some((hash, false)), ..Newcomer::new(profile) };
        let (user, events) = invitations::admit(&mut tx, newcomer, invitation).await?;
        tx.commit(&call.author_as(Actor::User(user.reference())), events).await?;
        Ok(user)
    }

    pub(crate) async fn reset_password(
        &self,
        call: &Call,
        token: &Secret,
        password: Password,
    ) -> Result<UserRef> {
        let (user, _) = self.peek_at_link(token).await?.user_for(LinkPurpose::ResetPassword)?;
        let me = user.reference();
        self.refuse_renewal(me, &password).await?;
        let hash = self.hash_new_password(me.home, &user.profile, password, "new_password").await?;
        let (tx, link) = self.open_link(token).await?;
        let (user, _) = link.user_for(LinkPurpose::ResetPassword)?;
        self.replace_password(tx, &call.author_as(Actor::User(me)), user, &hash, How::Reset)
            .await?;
        Ok(me)
    }

    /// It needs the account's password. Otherwise one careless click by whoever has the address
    /// would vouch for a stranger's account.
    pub(crate) async fn confirm_email(
        &self,
        call: &Call,
        token: &Secret,
        password: Option<Password>,
    ) -> Result<()> {
        let link = self.peek_at_link(token).await?;
        let (purpose, action) = match link.purpose {
            LinkPurpose::ChangeEmail => (LinkPurpose::ChangeEmail, EventType::UserEmailChanged),
            _ => (LinkPurpose::VerifyEmail, EventType::UserEmailVerified),
        };
        if link.needs_password {
            let password = password.ok_or_else(Invalid::required).field("current_password")?;
            self.prove_password(call, link.user_for(purpose)?.0.reference(), password).await?;
        }
        let (mut tx, link) = self.open_link(token).await?;
        let (mut user, email) = link.user_for(purpose)?;
        if purpose == LinkPurpose::ChangeEmail {
            crate::identities::require_free_address(&mut tx, &user).await?;
            user.note_own_email_change();
        }
        let before = std::mem::replace(&mut user.profile.email, email);
        user.profile.email_verified = true;
        self.note_new_email(&mut tx, &mut user, &before).await?;
        users::store::update(&mut tx, &mut user).await?;
        let event = Event::new(action, user.id).version(user.version);
        tx.commit(&call.author_as(Actor::User(user.reference())), [event]).await
    }

    /// If the user's address is no longer `before`, ends their links and tells the old address.
    pub(crate) async fn note_new_email(
        &self,
        tx: &mut Tx,
        user: &mut User,
        before: &Email,
    ) -> Result<()> {
        if before.is_same_mailbox(&user.profile.email) {
            return Ok(());
        }
        user.email_epoch += 1;
        self.notify(tx, before, About::EmailChanged { user: user.id }).await
    }

    pub(crate) async fn send_verification_email(&self, call: &Call, id: UserId) -> Result<()> {
        call.require_self_or(Some(id), &Permission::named("users:update"))?;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let user = users::lock(&mut tx, id).await?;
        if user.profile.email_verified {
            return Ok(());
        }
        let event = self
            .request_mail(&mut tx, &user.profile.email, About::VerifyEmail { user: id })
            .await?;
        tx.commit(&call.author(), [event]).await
    }

    pub(crate) async fn change_email(
        &self,
        call: &Call,
        me: UserRef,
        email: &Email,
        password: Password,
    ) -> Result<()> {
        self.mailer()?;
        self.refuse_handle_address(email, "email")?;
        let credential_epoch = self.prove_password(call, me, password).await?.credential_epoch;
        let mut tx = self.cx.store.write(me.home).await?;
        let user = users::lock(&mut tx, me.id).await?;
        crate::identities::require_free_address(&mut tx, &user).await?;
        let stamp = Stamp { credential_epoch, ..Stamp::of(&user) };
        let event = self.request_mail(&mut tx, email, About::ChangeEmail(stamp)).await?;
        tx.commit(&call.author(), [event]).await
    }
}
