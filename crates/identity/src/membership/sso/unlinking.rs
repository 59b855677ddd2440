//! Removing a linked identity.

use lanyard_runtime::Call;
use lanyard_store::Tx;
use lanyard_types::{Error, IdentityId, Permission, Reason, Result};

use crate::{
    Identity,
    accounts::{
        factors,
        linked_identities::{Link, not_found, requirements, store, unlink},
        passwords, users,
    },
    membership::members,
};

async fn require_another_way_in(tx: &mut Tx, link: &Link) -> Result<()> {
    let user = link.user_id;
    if requirements::in_force(tx).await?.iter().any(|(id, _)| *id == link.connection_id) {
        return Err(Error::new(
            Reason::WouldLockOut,
            "the workspace requires this way of signing in",
        ));
    }
    if store::of_user(tx, user).await?.len() > 1
        || !passwords::store::among(tx, &[user]).await?.is_empty()
        || factors::has_passkey(tx, user).await?
    {
        return Ok(());
    }
    Err(Error::new(
        Reason::WouldLockOut,
        "this is your only way to sign in; add a passkey or another account first",
    ))
}

impl Identity {
    pub(crate) async fn delete_link(&self, call: &Call, id: IdentityId) -> Result<()> {
        let (workspace, needed) = (call.workspace()?, Permission::named("users:update"));
        let owner = store::get(&mut self.cx.store.read(workspace).await?, id)
            .await?
            .map(|link| link.user_id);
        call.require_self_or(owner, &needed)?;
        let owner = owner.ok_or_else(not_found)?;
        let is_own = call.is_from(owner);
        let mut tx = if is_own {
            self.lock_recently_proven(call).await?.0
        } else {
            self.cx.store.write(workspace).await?
        };
        users::lock(&mut tx, owner).await?;
        let link = store::get(&mut tx, id).await?.ok_or_else(not_found)?;
        if is_own {
            require_another_way_in(&mut tx, &link).await?
        } else {
            members::require_may_restrict(&mut tx, call, owner).await?
        }
        let events = unlink(&mut tx, &[link]).await?;
        tx.commit_any(&call.author(), events).await
    }
}
