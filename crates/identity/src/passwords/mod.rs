//! Passwords. Every hash is computed between transactions, never inside one.

pub(crate) mod store;

use lanyard_crypto::PasswordHash;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Actor, Author, Error, Field, Identifier, Password, Reason, Result, UserId, UserRef, WorkspaceId,
};
use store::Credential;

use crate::{
    Identity, members,
    users::{self, Status, User},
};

pub(crate) enum Verdict {
    Accepted(Credential),
    UnknownUser,
    WrongPassword(UserRef),
    UserDisabled(UserRef),
}

/// Stores a new password and raises the user's epoch, which ends all their sessions.
async fn replace(
    mut tx: Tx,
    author: &Author,
    mut user: User,
    hash: &PasswordHash,
    temporary: bool,
) -> Result<i64> {
    store::put(&mut tx, user.id, hash, temporary).await?;
    user.credential_epoch += 1;
    users::store::update(&mut tx, &mut user).await?;
    tx.commit(author, [user.epoch_event("user.password_changed").with("temporary", temporary)])
        .await?;
    Ok(user.credential_epoch)
}

fn wrong_password() -> Error {
    Error::new(Reason::WrongPassword, "current_password is wrong").at("current_password")
}

impl Identity {
    /// Checks a password against the workspace's rules, and hashes it.
    pub(crate) async fn hash_new_password(
        &self,
        workspace: WorkspaceId,
        password: Password,
        field: &str,
    ) -> Result<PasswordHash> {
        let minimum = self.cx.directory.workspace(workspace).await?.settings.password_min_length();
        self.hasher.hash(password.at_least(minimum).field(field)?).await
    }

    /// One query and one hash, whoever the name belongs to.
    pub(crate) async fn verify_password(
        &self,
        workspace: WorkspaceId,
        name: &Identifier,
        password: Password,
    ) -> Result<Verdict> {
        let found = store::find_by_name(&mut self.cx.store.read(workspace).await?, name).await?;
        let matches =
            self.hasher.verify(password, found.as_ref().and_then(Credential::hash)).await?;
        Ok(match found {
            None => Verdict::UnknownUser,
            Some(found) if found.status != Status::Active => Verdict::UserDisabled(found.user()),
            Some(found) if !matches => Verdict::WrongPassword(found.user()),
            Some(found) => Verdict::Accepted(found),
        })
    }

    pub(crate) async fn set_password(
        &self,
        call: &Call,
        id: UserId,
        password: Password,
        temporary: bool,
    ) -> Result<()> {
        let workspace = call.workspace()?;
        let hash = self.hash_new_password(workspace, password, "password").await?;
        let mut tx = self.cx.store.write(workspace).await?;
        let user = users::lock(&mut tx, id).await?;
        members::require_peer(&mut tx, call, id).await?;
        replace(tx, &call.author(), user, &hash, temporary).await.map(drop)
    }

    /// A stolen access token must not be a way to guess the password, so wrong guesses lock this too.
    pub(crate) async fn change_password(
        &self,
        call: &Call,
        me: UserRef,
        current: Password,
        new: Password,
    ) -> Result<()> {
        let settings = &self.cx.directory.workspace(me.home).await?.settings;
        let new = new.at_least(settings.password_min_length()).field("new_password")?;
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
            tx.commit(&call.author(), [Event::new("user.password_change_failed", me.id).refused()])
                .await?;
            return Err(wrong_password());
        }
        drop(tx);
        self.replace_proven(call, &proven, new).await?.map(drop).ok_or_else(wrong_password)
    }

    /// Returns the user's new epoch.
    pub(crate) async fn replace_temporary_password(
        &self,
        call: &Call,
        user: UserRef,
        epoch: i64,
        new: Password,
    ) -> Result<i64> {
        let stale = || Error::new(Reason::InvalidFlow, "the account has changed; sign in again");
        let proven = self
            .credential(user)
            .await?
            .filter(|found| found.is_temporary() && found.credential_epoch == epoch);
        let proven = proven.ok_or_else(stale)?;
        if self.hasher.verify(new.clone(), proven.hash()).await? {
            return Err(Error::invalid("new_password", "must differ from the temporary password"));
        }
        self.replace_proven(call, &proven, new).await?.ok_or_else(stale)
    }

    async fn credential(&self, user: UserRef) -> Result<Option<Credential>> {
        let found = store::get(&mut self.cx.store.read(user.home).await?, user.id).await?;
        Ok(found.filter(|found| found.status == Status::Active))
    }

    /// Replaces the password that its user has just proved. `None` if the account has moved on since.
    async fn replace_proven(
        &self,
        call: &Call,
        proven: &Credential,
        new: Password,
    ) -> Result<Option<i64>> {
        let me = proven.user();
        let hash = self.hash_new_password(me.home, new, "new_password").await?;
        let mut tx = self.cx.store.write(me.home).await?;
        let user = users::lock(&mut tx, me.id).await?;
        if user.credential_epoch != proven.credential_epoch {
            return Ok(None);
        }
        replace(tx, &call.author_as(Actor::User(me)), user, &hash, false).await.map(Some)
    }
}
