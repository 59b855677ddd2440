//! identity's copy of what auth's SSO connections mean for sessions. Every service caches workspaces and members,
//! so a session that a connection ends is refused with no further lookup.

use diesel::prelude::*;
use lanyard_authority::SSO_REQUIREMENTS;
use lanyard_proto::identity::internal::v1::SsoState;
use lanyard_runtime::FeedEvent;
use lanyard_store::{Event, ResourceVersion, Tx};
use lanyard_types::{
    Author, ConnectionId, EventType, Field, Result, Service, Timestamp, WorkspaceId,
};

use super::{store, unlink};
use crate::{
    Identity,
    schema::required_connections,
    tenancy::{
        domains,
        workspaces::{self, Workspace},
    },
};

#[derive(Clone, PartialEq, Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = required_connections, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Connection {
    tenant_id: WorkspaceId,
    pub(crate) id: ConnectionId,
    /// The domains for which the connection is required. Each counts only while the workspace has verified it.
    pub(super) domains: Vec<String>,
    version: i64,
    /// Sessions that began through an earlier version of the connection have ended.
    ended_version: i64,
    deleted: bool,
    /// The verified domains for which it was required until `lifted_at`, when it last lost one.
    pub(crate) former_domains: Vec<String>,
    pub(crate) lifted_at: Option<Timestamp>,
}

/// One change to a connection. It can arrive twice, and after a later one.
pub(super) struct Change {
    pub(super) id: ConnectionId,
    pub(super) version: i64,
    pub(super) required_for: Vec<String>,
    pub(super) ends_sessions: bool,
    pub(super) deleted: bool,
}

impl Connection {
    fn new(tenant_id: WorkspaceId, id: ConnectionId) -> Self {
        Self {
            tenant_id,
            id,
            domains: Vec::new(),
            version: 0,
            ended_version: 0,
            deleted: false,
            former_domains: Vec::new(),
            lifted_at: None,
        }
    }

    pub(crate) fn required_for(&self, verified: &[String]) -> Vec<String> {
        self.domains.iter().filter(|domain| verified.contains(domain)).cloned().collect()
    }

    fn apply(&mut self, change: Change, verified: &[String], now: Timestamp) {
        if change.ends_sessions {
            self.ended_version = self.ended_version.max(change.version);
        }
        self.deleted |= change.deleted;
        if change.version <= self.version {
            return;
        }
        let before = self.required_for(verified);
        if before.iter().any(|domain| !change.required_for.contains(domain)) {
            (self.former_domains, self.lifted_at) = (before, Some(now));
        }
        (self.domains, self.version) = (change.required_for, change.version);
    }
}

pub(crate) async fn sso_state(tx: &mut Tx) -> Result<SsoState> {
    let connections = store::connections(tx).await?;
    Ok(SsoState {
        verified_domains: domains::store::verified(tx).await?,
        ended_versions: connections
            .iter()
            .map(|connection| (connection.id.to_string(), connection.ended_version))
            .collect(),
        has_ended_any: store::has_ended_any(tx).await?,
    })
}

/// Makes the commit invalidate the cached domains and connections of a locked workspace.
pub(crate) async fn invalidate_sso(tx: &mut Tx, workspace: &mut Workspace) -> Result<()> {
    workspaces::store::update(tx, workspace).await?;
    for resource in ["workspace", SSO_REQUIREMENTS] {
        let id = workspace.id;
        tx.also_invalidate(ResourceVersion::new(id, resource, id, workspace.version));
    }
    Ok(())
}

/// Lifts the SSO requirement for a domain that is about to be deleted from a locked workspace. Returns whether a
/// connection was required for it.
pub(crate) async fn lift_requirement(tx: &mut Tx, domain: &str) -> Result<bool> {
    let (verified, mut was_required) = (domains::store::verified(tx).await?, false);
    for mut connection in store::connections(tx).await? {
        let before = connection.required_for(&verified);
        if before.iter().any(|name| name == domain) {
            (connection.former_domains, connection.lifted_at) = (before, Some(tx.now()));
            store::put_connection(tx, &connection).await?;
            was_required = true;
        }
    }
    Ok(was_required)
}

impl Identity {
    /// Returns the version of the workspace that includes the change.
    pub(super) async fn note_change(
        &self,
        author: &Author,
        workspace: WorkspaceId,
        change: Change,
    ) -> Result<i64> {
        let mut tx = self.cx.store.write(workspace).await?;
        let mut workspace = workspaces::store::lock(&mut tx).await?;
        let before = store::connection(&mut tx, change.id)
            .await?
            .unwrap_or_else(|| Connection::new(workspace.id, change.id));
        let mut after = before.clone();
        after.apply(change, &domains::store::verified(&mut tx).await?, tx.now());
        store::put_connection(&mut tx, &after).await?;
        if before.version > 0 && (Connection { version: after.version, ..before.clone() }) == after
        {
            return tx.commit_bookkeeping().await.map(|()| workspace.version);
        }
        invalidate_sso(&mut tx, &mut workspace).await?;
        let changes_requirement = after.domains != before.domains;
        let event = Event::new(EventType::WorkspaceUpdated, workspace.id)
            .version(workspace.version)
            .without_invalidation()
            .with("connection_id", after.id)
            .with("ends_sessions", after.ended_version > before.ended_version)
            .with("changes_sso_requirement", changes_requirement);
        tx.commit(author, [event]).await.map(|()| workspace.version)
    }

    /// Applies connection changes from auth's feed, which also has those whose `NoteConnection` call was lost.
    pub(crate) async fn follow_connections(&self, batch: &[FeedEvent]) -> Result<()> {
        for delivered in batch.iter().filter(|delivered| {
            delivered.event_type().is_some_and(|it| it.resource_type() == "sso_connection")
        }) {
            let (id, author) = (
                delivered.event.resource_id.parse().trusted()?,
                delivered.reaction_of(Service::Identity),
            );
            let (said, deleted) =
                (&delivered.details.changes, delivered.is(EventType::SsoConnectionDeleted));
            let domains = said.get("required_for").map_or("", String::as_str);
            let change = Change {
                id,
                version: delivered.event.resource_version,
                required_for: domains.split_whitespace().map(String::from).collect(),
                ends_sessions: deleted || said.contains_key("ends_sessions"),
                deleted,
            };
            self.note_change(&author, delivered.workspace, change).await?;
            if deleted {
                self.unlink_connection(&author, delivered.workspace, id).await?;
            }
        }
        Ok(())
    }

    async fn unlink_connection(
        &self,
        author: &Author,
        workspace: WorkspaceId,
        id: ConnectionId,
    ) -> Result<()> {
        loop {
            let mut tx = self.cx.store.write(workspace).await?;
            let some = store::some_of_connection(&mut tx, id).await?;
            if some.is_empty() {
                return Ok(());
            }
            let events = unlink(&mut tx, &some).await?;
            tx.commit_any(author, events).await?;
        }
    }
}

#[cfg(test)]
mod tests {
    use uuid::Uuid;

    use super::*;

    #[test]
    fn a_late_change_still_ends_its_sessions_and_undoes_no_later_one() {
        let (id, verified) = (ConnectionId::from(Uuid::nil()), ["a.example".to_owned()]);
        let change = |version, required_for: &[String], ends_sessions| Change {
            id,
            version,
            required_for: required_for.to_vec(),
            ends_sessions,
            deleted: false,
        };
        let (mut connection, now) =
            (Connection::new(WorkspaceId::SYSTEM, id), Timestamp::UNIX_EPOCH);
        connection.apply(change(3, &verified, false), &verified, now);
        connection.apply(change(2, &[], true), &verified, now);
        assert_eq!((connection.ended_version, connection.lifted_at), (2, None));
        assert_eq!(connection.required_for(&verified), verified);
        assert!(connection.required_for(&[]).is_empty());

        connection.apply(change(4, &[], false), &verified, now);
        assert_eq!((connection.ended_version, connection.lifted_at), (2, Some(now)));
        assert_eq!(connection.former_domains, verified);
    }
}
