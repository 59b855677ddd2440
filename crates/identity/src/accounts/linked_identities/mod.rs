//! Linked identities: the accounts at identity providers by which users sign in.

mod connections;
pub(crate) mod domain_changes;
pub(crate) mod requirements;
mod rpc;
pub(crate) mod store;

pub(crate) use connections::{invalidate_sso, lift_requirement, sso_state};
use diesel::prelude::*;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    ConnectionId, Error, EventType, IdentityId, Result, Timestamp, UserId, WorkspaceId,
};

use crate::schema::linked_identities;

pub(crate) const SUBJECT: &str = "linked_identities.subject";
pub(crate) const EMAIL: &str = "linked_identities.email";

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = linked_identities, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Link {
    pub(crate) tenant_id: WorkspaceId,
    pub(crate) id: IdentityId,
    pub(crate) user_id: UserId,
    pub(crate) connection_id: ConnectionId,
    pub(crate) subject_hash: Vec<u8>,
    pub(crate) subject: Vec<u8>,
    pub(crate) email: Option<Vec<u8>>,
    pub(crate) created_at: Timestamp,
    pub(crate) last_used_at: Timestamp,
}

impl Link {
    pub(crate) fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .with("user_id", self.user_id)
            .with("connection_id", self.connection_id)
    }
}

pub(crate) fn not_found() -> Error {
    Error::not_found("linked identity")
}

pub(crate) async fn unlink(tx: &mut Tx, links: &[Link]) -> Result<Vec<Event>> {
    let gone = store::delete(tx, links.iter().map(|link| link.id).collect()).await?;
    Ok(gone.iter().map(|link| link.event(EventType::LinkedIdentityDeleted)).collect())
}

/// Removes every linked identity of a locked user.
pub(crate) async fn unlink_all(tx: &mut Tx, user: UserId) -> Result<Vec<Event>> {
    let links = store::of_user(tx, user).await?;
    unlink(tx, &links).await
}
