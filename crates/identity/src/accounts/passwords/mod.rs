//! Passwords. Every hash is computed between transactions, never inside one.

mod policy;
pub(crate) mod store;

use lanyard_crypto::PasswordHash;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Actor, Author, Error, EventType, Field, Password, Reason, Result, Service, UserRef, WorkspaceId,
};
use store::Credential;

use crate::{
    Identity,
    accounts::{
        factors,
        users::{self, Profile, Status, User},
    },
    messaging::mail::MailKind,
};

lanyard_types::text_enum! {
    /// How a password came to be replaced.
    pub(crate) enum PasswordChangeCause {
        Changed = "changed",
        Reset = "reset",
        Set = "set",
        SetTemporary = "set_temporary",
    }
}

fn wrong_password() -> Error {
    Error::new(Reason::WrongPassword, "current_password is wrong").at("current_password")
}

impl Identity {
    /// Checks a password against the workspace's rules, and hashes it.
    pub(crate) async fn hash_new_password(
        &self,
        workspace: WorkspaceId,
        profile: &Profile,
        password: Password,
        field: &str,
    ) -> Result<PasswordHash> {
        let settings = &self.cx.peer_cache.workspace(workspace).await?.settings;
        self.hasher.hash(policy::check(password, settings, &profile.names()).field(field)?).await
    }

    /// Stores a new password and raises the user's epoch, which ends all their sessions.
    pub(crate) async fn replace_password(
        &self,
        mut tx: Tx,
        author: &Author,
        mut user: User,
        hash: &PasswordHash,
        how: PasswordChangeCause,
    ) -> Result<i64> {
        store::put(&mut tx, user.id, hash, how == PasswordChangeCause::SetTemporary).await?;
        user.credential_epoch += 1;
        // The reset link came by mail, so a code by mail would be no second factor.
        if how == PasswordChangeCause::Reset {
            factors::suspend_email_codes(&mut tx, user.id).await?;
        }
        // Whoever made the account with an address that was not theirs must not keep a way into it. Second factors
        // stay, since none is a way in by itself and a mailbox alone must not get past one.
        let was_unproven = how == PasswordChangeCause::Reset && !user.profile.email_verified;
        let verified = was_unproven.then(|| Event::new(EventType::UserEmailVerified, user.id));
        let unlinked = if was_unproven { user.reclaim(&mut tx).await? } else { Vec::new() };
        if how == PasswordChangeCause::Reset {
            user.note_password_reset(&mut tx).await?;
        }
        user.profile.email_verified |= verified.is_some();
        users::store::update(&mut tx, &mut user).await?;
        self.notify(&mut tx, &user.profile.email, MailKind::PasswordChanged { user: user.id })
            .await?;
        let changed = user.epoch_event(EventType::UserPasswordChanged).with("how", how);
        let changed = if was_unproven { changed.with("reclaimed", true) } else { changed };
        tx.commit(author, verified.into_iter().chain(unlinked).chain([changed])).await?;
        Ok(user.credential_epoch)
    }

    /// Whether a password is temporary, or has expired.
    pub(crate) async fn must_replace(&self, credential: &Credential) -> Result<bool> {
        let max_age =
            self.cx.peer_cache.workspace(credential.user().home).await?.settings.password_max_age();
        let expired = !max_age.is_zero()
            && credential.set_at.is_some_and(|at| at + max_age <= self.cx.clock.now());
        Ok(credential.is_temporary() || expired)
    }

    /// Rehashes a verified password if its hash is outdated. Sessions stay valid.
    pub(crate) async fn upgrade(&self, proven: &Credential, password: Password) -> Result<()> {
        let Some(old) = proven.hash().filter(|hash| self.hasher.is_outdated(hash)) else {
            return Ok(());
        };
        let (user, new) = (proven.user(), self.hasher.hash(password).await?);
        let mut tx = self.cx.store.write(user.home).await?;
        if store::swap_hash(&mut tx, user.id, &old, &new).await? {
            tx.commit(
                &Author::service(Service::Identity),
                [Event::new(EventType::UserPasswordRehashed, user.id)],
            )
            .await?;
        }
        Ok(())
    }

    pub(crate) async fn change_password(
        &self,
        call: &Call,
        me: UserRef,
        current: Password,
        new: Password,
    ) -> Result<()> {
        let settings = &self.cx.peer_cache.workspace(me.home).await?.settings;
        let new = new.at_least(settings.password_min_length()).field("new_password")?;
        let proven = self.prove_password(call, me, current).await?;
        self.refuse_renewal(me, &new).await?;
        self.replace_proven(call, &proven, new).await?.map(drop).ok_or_else(wrong_password)
    }

    /// Checks the caller's current password. Wrong guesses lock this check too, so that a stolen access token is no way
    /// to guess the password.
    pub(crate) async fn prove_password(
        &self,
        call: &Call,
        me: UserRef,
        current: Password,
    ) -> Result<Credential> {
        let settings = &self.cx.peer_cache.workspace(me.home).await?.settings;
        let proven = self.credential(me).await?.ok_or_else(wrong_password)?;
        proven.require_unlocked(self.cx.clock.now())?;
        let matches = self.hasher.verify(current, proven.hash()).await?;

        // Checked again under the lock, so that guesses made in parallel learn nothing past the limit.
        let mut tx = self.cx.store.write(me.home).await?;
        users::lock(&mut tx, me.id).await?;
        let latest = store::get(&mut tx, me.id).await?.ok_or_else(wrong_password)?;
        latest.require_unlocked(tx.now())?;
        if !matches {
            let failures = latest.failures.unwrap_or(0).saturating_add(1);
            let locked_until = settings.lock_after(failures).map(|lock| tx.now() + lock);
            store::note_failures(&mut tx, me.id, failures, locked_until).await?;
            tx.commit(
                &call.author(),
                [Event::new(EventType::UserPasswordChangeFailed, me.id).refused()],
            )
            .await?;
            return Err(wrong_password());
        }
        if latest.failures.is_some_and(|failures| failures > 0) {
            store::note_failures(&mut tx, me.id, 0, None).await?;
            tx.commit_bookkeeping().await?;
        }
        Ok(proven)
    }

    /// Returns the user's new epoch.
    pub(crate) async fn replace_temporary_password(
        &self,
        call: &Call,
        user: UserRef,
        epoch: i64,
        new: Password,
    ) -> Result<i64> {
        let stale = || Error::new(Reason::FlowInvalid, "the account has changed; sign in again");
        // auth has decided that the password must be replaced, for a user who proved it in this epoch.
        let proven = self
            .credential(user)
            .await?
            .filter(|found| found.credential_epoch == epoch)
            .ok_or_else(stale)?;
        self.refuse_repeat(&proven, &new).await?;
        self.replace_proven(call, &proven, new).await?.ok_or_else(stale)
    }

    async fn refuse_repeat(&self, old: &Credential, new: &Password) -> Result<()> {
        if self.hasher.verify(new.clone(), old.hash()).await? {
            return Err(Error::invalid("new_password", "must differ from the old password"));
        }
        Ok(())
    }

    /// Where passwords expire, refuses the current password as the new one, which would reset its age.
    pub(crate) async fn refuse_renewal(&self, user: UserRef, new: &Password) -> Result<()> {
        let expires =
            !self.cx.peer_cache.workspace(user.home).await?.settings.password_max_age().is_zero();
        if expires && let Some(old) = self.credential(user).await? {
            self.refuse_repeat(&old, new).await?;
        }
        Ok(())
    }

    async fn credential(&self, user: UserRef) -> Result<Option<Credential>> {
        let found = store::get(&mut self.cx.store.read(user.home).await?, user.id).await?;
        Ok(found.filter(|found| found.status == Status::Active))
    }

    /// Replaces a password that its user has just proved. Returns the new epoch, or `None` if the account has changed.
    async fn replace_proven(
        &self,
        call: &Call,
        proven: &Credential,
        new: Password,
    ) -> Result<Option<i64>> {
        let me = proven.user();
        let Some(User { profile, .. }) = self.find_user(me.home, me.id).await? else {
            return Ok(None);
        };
        let hash = self.hash_new_password(me.home, &profile, new, "new_password").await?;
        let mut tx = self.cx.store.write(me.home).await?;
        let user = users::lock(&mut tx, me.id).await?;
        if user.credential_epoch != proven.credential_epoch {
            return Ok(None);
        }
        self.replace_password(
            tx,
            &call.author_as(Actor::User(me)),
            user,
            &hash,
            PasswordChangeCause::Changed,
        )
        .await
        .map(Some)
    }
}
