//! Verifying and changing an email address.

use lanyard_crypto::Secret;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Actor, Email, EventType, Field, Invalid, LinkPurpose, Password, Permission, Result, UserId,
    UserRef,
};

use crate::{
    Identity,
    accounts::users::{self, User},
    membership::sso,
    messaging::{links::AccountVersion, mail::MailKind},
};

impl Identity {
    /// Verifies or changes an address by its link. It needs the account's password, if there is one. Otherwise one
    /// careless click by whoever has the address would vouch for a stranger's account.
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
            sso::requirements::require_free_address(&mut tx, &user).await?;
            user.note_own_email_change();
        }
        let before = std::mem::replace(&mut user.profile.email, email);
        user.profile.email_verified = true;
        self.note_new_email(&mut tx, &mut user, &before).await?;
        users::store::update(&mut tx, &mut user).await?;
        let event = Event::new(action, user.id).version(user.version);
        tx.commit(&call.author_as(Actor::User(user.reference())), [event]).await
    }

    /// If the user's address is no longer `before`, invalidates their mailed links and notifies the old address.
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
        self.notify(tx, before, MailKind::EmailChanged { user: user.id }).await
    }

    pub(crate) async fn send_verification_email(&self, call: &Call, id: UserId) -> Result<()> {
        call.require_self_or(Some(id), &Permission::named("users:update"))?;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let user = users::lock(&mut tx, id).await?;
        if user.profile.email_verified {
            return Ok(());
        }
        let event = self
            .request_mail(&mut tx, &user.profile.email, MailKind::VerifyEmail { user: id })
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
        sso::requirements::require_free_address(&mut tx, &user).await?;
        let account_version = AccountVersion { credential_epoch, ..user.account_version() };
        let event =
            self.request_mail(&mut tx, email, MailKind::ChangeEmail(account_version)).await?;
        tx.commit(&call.author(), [event]).await
    }
}
