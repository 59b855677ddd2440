//! Linked identities: the accounts at identity providers by which users sign in.

mod admission;
mod connections;
mod groups;
pub(crate) mod requirements;
mod rpc;
mod store;

pub(crate) use connections::{invalidate_sso, lift_requirement, sso_state};
use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    ConnectionId, Error, EventType, IdentityId, Permission, Reason, Result, Timestamp, UserId,
    WorkspaceId,
};
pub(crate) use requirements::require_free_address;

use crate::{Identity, factors, members, passwords, schema::linked_identities, users};

const SUBJECT: &str = "linked_identities.subject";
const EMAIL: &str = "linked_identities.email";

#[derive(Queryable, Insertable, AsChangeset)]
#[diesel(table_name = linked_identities, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
struct Link {
    tenant_id: WorkspaceId,
    id: IdentityId,
    user_id: UserId,
    connection_id: ConnectionId,
    subject_hash: Vec<u8>,
    subject: Vec<u8>,
    email: Option<Vec<u8>>,
    created_at: Timestamp,
    last_used_at: Timestamp,
}

impl Link {
    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .with("user_id", self.user_id)
            .with("connection_id", self.connection_id)
    }
}

fn not_found() -> Error {
    Error::not_found("linked identity")
}

async fn unlink(tx: &mut Tx, links: &[Link]) -> Result<Vec<Event>> {
    let gone = store::delete(tx, links.iter().map(|link| link.id).collect()).await?;
    Ok(gone.iter().map(|link| link.event(EventType::LinkedIdentityDeleted)).collect())
}

/// The user is locked.
pub(crate) async fn unlink_all(tx: &mut Tx, user: UserId) -> Result<Vec<Event>> {
    let links = store::of_user(tx, user).await?;
    unlink(tx, &links).await
}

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
    async fn delete_link(&self, call: &Call, id: IdentityId) -> Result<()> {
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
