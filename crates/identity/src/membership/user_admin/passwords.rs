//! Checking a password at sign-in, and setting another user's password. An individual's password is checked only for a
//! workspace that they are a member of.

use lanyard_authority::{PasswordVerdict, ProvenPassword};
use lanyard_runtime::Call;
use lanyard_types::{Identifier, Password, Result, UserId, WorkspaceId};
use uuid::Uuid;

use crate::{
    Identity,
    accounts::{
        passwords::{
            PasswordChangeCause,
            store::{self, Lookup},
        },
        users::{self, Status},
    },
    membership::members,
    tenancy::workspaces::home::HOME,
};

impl Identity {
    /// Checks a password at sign-in. It takes the same queries and the time of one hash, whoever the name belongs to.
    pub(crate) async fn verify_password(
        &self,
        workspace: WorkspaceId,
        name: &Identifier,
        password: Password,
    ) -> Result<PasswordVerdict> {
        let mut tx = self.cx.store.read(workspace).await?;
        let found = match name.at_handle_domain(self.handle_domain()) {
            None => store::find_by_name(&mut tx, name).await?,
            // To a workspace that they are not in, an individual is an unknown name.
            Some(name) => {
                tx.enter(HOME).await?;
                let found = store::find_by_name(&mut tx, &name).await?;
                tx.enter(workspace).await?;
                let id = match &found {
                    Lookup::User(found) => found.user().id,
                    Lookup::Unknown { .. } => Uuid::nil().into(),
                };
                match (members::store::get(&mut tx, id).await?, found) {
                    (None, Lookup::User(found)) => Lookup::Unknown { decoy: found.hash() },
                    (_, found) => found,
                }
            }
        };
        drop(tx);
        let found = match found {
            Lookup::User(found) => found,
            Lookup::Unknown { decoy } => {
                return self
                    .hasher
                    .imitate(password, decoy)
                    .await
                    .map(|()| PasswordVerdict::UnknownUser);
            }
        };
        let matches = self.hasher.verify(password.clone(), found.hash()).await?;
        Ok(match found.status {
            Status::Active if matches => {
                // A failed rehash does not fail the sign-in. The next sign-in tries again.
                self.upgrade(&found, password).await.unwrap_or_else(|error| error.log());
                PasswordVerdict::Accepted(ProvenPassword {
                    user: found.user(),
                    credential_epoch: found.credential_epoch,
                    must_replace: self.must_replace(&found).await?,
                    has_factors: self.has_factors(found.user()).await?,
                })
            }
            Status::Active => PasswordVerdict::WrongPassword(found.user()),
            _ => PasswordVerdict::UserDisabled(found.user()),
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
        let profile = self.find_user(workspace, id).await?.ok_or_else(users::not_found)?.profile;
        self.require_takeover(call, id).await?;
        let hash = self.hash_new_password(workspace, &profile, password, "password").await?;
        let mut tx = self.cx.store.write(workspace).await?;
        let mut user = users::lock(&mut tx, id).await?;
        members::require_may_take_over(&mut tx, call, id).await?;
        if !call.is_from(id) {
            user.note_password_setter(&mut tx, Some(call.permissions_in(None).clone())).await?;
        }
        let how =
            if temporary { PasswordChangeCause::SetTemporary } else { PasswordChangeCause::Set };
        self.replace_password(tx, &call.author(), user, &hash, how).await.map(drop)
    }
}
