//! Grants on applications' own resources. Whatever changes one holds its resource's lock.

mod rpc;
pub(crate) mod store;

use std::collections::BTreeMap;

use diesel::prelude::*;
use lanyard_runtime::{Context, FeedEvent};
use lanyard_store::{Event, ResourceVersion, Store};
use lanyard_types::{
    AccessMask, Author, EventType, Field, GrantId, Grantee, Permission, Resource, Result, Service,
    SubtenantId, Timestamp, WorkspaceId, parse_uuid, text,
};
use store::Filter;
use uuid::Uuid;

use crate::{departures::membership_ended_at, schema::grants};

pub(crate) const WRITE: Permission = Permission::named("grants:write");
pub(crate) const SHARE: Permission = Permission::named("grants:share");
const BATCH: i64 = 500;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = grants, treat_none_as_default_value = false)]
pub(crate) struct Grant {
    pub(crate) tenant_id: WorkspaceId,
    pub(crate) id: GrantId,
    pub(crate) resource_id: Uuid,
    pub(crate) resource_kind: String,
    pub(crate) resource_name: String,
    pub(crate) subject_kind: String,
    pub(crate) subject_id: Uuid,
    pub(crate) subject_home_id: Option<WorkspaceId>,
    pub(crate) subtenant_id: Option<SubtenantId>,
    pub(crate) mask: i64,
    pub(crate) created_at: Timestamp,
    pub(crate) updated_at: Timestamp,
}

impl Grant {
    pub(crate) fn mask(&self) -> AccessMask {
        AccessMask(self.mask.try_into().unwrap_or_default())
    }

    /// Whether the grant holds in `subtenant`, or with `None` throughout the workspace.
    pub(crate) fn holds_in(&self, subtenant: Option<SubtenantId>) -> bool {
        self.subtenant_id.is_none() || self.subtenant_id == subtenant
    }

    pub(crate) fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .with("resource", format!("{}/{}", self.resource_kind, self.resource_name))
            .with("subject", format!("{}/{}", self.subject_kind, self.subject_id))
            .with("mask", self.mask)
            .with("subtenant_id", text::or_empty(self.subtenant_id))
    }
}

/// The version by which caches track the grants on a resource.
pub(crate) fn version_of(
    workspace: WorkspaceId,
    resource: &Resource,
    version: i64,
) -> ResourceVersion {
    ResourceVersion::new(workspace, "resource", resource, version)
}

/// Which grant a call is about, and on whose authority.
pub(crate) struct Target {
    pub(crate) resource: Resource,
    pub(crate) subject: Grantee,
    pub(crate) subtenant: Option<SubtenantId>,
    pub(crate) granter: Option<Grantee>,
}

/// Removes all matching grants, in batches. Pass `invalidate` only if the grants still counted. Returns the last
/// version that caches were told of.
pub(crate) async fn remove_all(
    store: &Store,
    author: &Author,
    workspace: WorkspaceId,
    filter: Filter,
    invalidate: bool,
) -> Result<Option<ResourceVersion>> {
    let mut last = None;
    loop {
        let mut tx = store.write(workspace).await?;
        // Sorted, so that concurrent removals lock resources in the same order.
        let mut by_resource = BTreeMap::<_, Vec<_>>::new();
        for grant in store::some(&mut tx, filter, BATCH).await? {
            by_resource
                .entry((grant.resource_kind, grant.resource_name))
                .or_default()
                .push(grant.id);
        }
        if by_resource.is_empty() {
            return Ok(last);
        }
        let mut events = Vec::new();
        for ((kind, name), mut ids) in by_resource {
            let resource = Resource::new(&kind, &name)?;
            let (row, version) = store::touch_resource(&mut tx, &resource).await?;
            // Select again, since a grant may have been set anew before the lock was taken.
            if filter.set_by.is_some() {
                let still =
                    store::some(&mut tx, Filter { resource: Some(row), ..filter }, BATCH).await?;
                ids = still.iter().map(|grant| grant.id).collect();
            }
            let mut removed = store::delete(&mut tx, row, &ids)
                .await?
                .into_iter()
                .map(|grant| grant.event(EventType::GrantRemoved));
            if invalidate && let Some(first) = removed.next() {
                events.push(first.also_invalidating(
                    last.insert(version_of(workspace, &resource, version)).clone(),
                ));
            }
            events.extend(removed);
        }
        if !events.is_empty() {
            tx.commit(author, events).await?;
        }
    }
}

/// Removes the grants of a subject or subtenant that an event has ended for good. They have had no effect since.
pub(crate) async fn remove_orphans(cx: &Context, delivered: &FeedEvent) -> Result<()> {
    let id = || parse_uuid(&delivered.event.resource_id).trusted();
    let Some(event_type) = delivered.event_type() else { return Ok(()) };
    let filter = match event_type {
        EventType::UserErased
        | EventType::TeamDeleted
        | EventType::ServiceIdentityDeleted
        | EventType::KeyGroupDeleted
        | EventType::ApiKeyRevoked => Filter { subject: Some(id()?), ..Filter::default() },
        // A member who has joined again keeps what they have been given since.
        EventType::MemberRemoved => Filter {
            subject: Some(id()?),
            set_by: Some(membership_ended_at(cx, delivered).await?),
            ..Filter::default()
        },
        EventType::SubtenantDeleted => {
            Filter { subtenant: Some(id()?.into()), ..Filter::default() }
        }
        _ => return Ok(()),
    };
    // Only a removed member can have returned already, with these grants in a cache.
    let invalidate = filter.set_by.is_some();
    remove_all(
        &cx.store,
        &delivered.reaction_of(Service::Admin),
        delivered.workspace,
        filter,
        invalidate,
    )
    .await
    .map(drop)
}
