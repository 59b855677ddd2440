//! Makes the system workspace and its first operator, once.

use lanyard_runtime::Call;
use lanyard_types::{Email, Field, IdOrSlug, Password, Result, Settings, UserRef, WorkspaceId};

use crate::{
    Identity,
    accounts::users::{self, Profile},
    membership::{
        roles::{
            self, OWNER,
            assignments::{self, Holder},
        },
        user_admin::creation,
    },
    tenancy::workspaces::{self, Patch, SYSTEM_SLUG},
};

impl Identity {
    /// Returns the first operator, and whether this call made them.
    pub(crate) async fn bootstrap(
        &self,
        call: &Call,
        email: Email,
        password: Password,
    ) -> Result<(Option<UserRef>, bool)> {
        let home = WorkspaceId::SYSTEM;
        let hash = self
            .hasher
            .hash(password.at_least(Settings::default().password_min_length()).field("password")?)
            .await?;
        let mut tx = self.cx.store.write(home).await?;
        tx.lock_tenant().await?;
        if workspaces::store::find(&mut tx, &IdOrSlug::Id(home)).await?.is_some() {
            return Ok((users::store::first(&mut tx).await?.map(|id| UserRef { id, home }), false));
        }

        let (_, workspace_created) = self
            .insert_workspace(&mut tx, SYSTEM_SLUG.parse().trusted()?, Patch::named("System"))
            .await?;
        let (operator, user_created) =
            creation::insert(&mut tx, Profile::new(email), Some((hash, false)), None).await?;
        let owner = roles::get(&mut tx, &OWNER.parse().trusted()?).await?;
        let role_assigned =
            assignments::assign(&mut tx, Holder::User(operator.reference()), &owner, None).await?;
        tx.commit(
            &call.author(),
            [workspace_created].into_iter().chain(user_created).chain(role_assigned),
        )
        .await?;
        Ok((Some(operator.reference()), true))
    }
}
