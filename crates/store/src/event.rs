//! The record of one change.

use std::collections::BTreeMap;

use lanyard_proto::{
    convert,
    feed::{
        internal::v1 as pb,
        v1::{Outcome, ResourceVersion},
    },
};
use lanyard_types::{Author, EventId, EventType, Timestamp, WorkspaceId};

use crate::Changes;

/// What happened to what. The transaction adds who, where and when.
#[must_use]
pub struct Event {
    action: EventType,
    resource_id: String,
    version: i64,
    outcome: Outcome,
    changes: BTreeMap<String, String>,
    invalidates: bool,
    also_invalidates: Option<ResourceVersion>,
}

impl Event {
    pub fn new(action: EventType, resource_id: impl ToString) -> Self {
        let resource_id = resource_id.to_string();
        Self {
            action,
            resource_id,
            version: 0,
            outcome: Outcome::Success,
            changes: BTreeMap::new(),
            invalidates: false,
            also_invalidates: None,
        }
    }

    /// Sets the resource's new version. Any version after the first invalidates cached copies of the resource.
    pub fn version(mut self, version: i64) -> Self {
        self.version = version;
        self.invalidates = version > 1;
        self
    }

    /// Skips the invalidation, for the clean-up after a change that has already invalidated this resource's use. Such
    /// work comes in bulk, and must not queue ahead of the next revocation.
    pub fn without_invalidation(mut self) -> Self {
        self.invalidates = false;
        self
    }

    /// Also invalidates a collection that the resource is part of, and that caches hold whole.
    pub fn also_invalidating(mut self, collection: ResourceVersion) -> Self {
        self.also_invalidates = Some(collection);
        self
    }

    pub fn refused(mut self) -> Self {
        self.outcome = Outcome::Refused;
        self
    }

    /// Says what changed. Never pass text that somebody typed: it may be a secret or an address.
    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.changes.insert(name.to_owned(), value.to_string());
        self
    }

    /// Names the fields that changed, without their values.
    pub fn with_fields(self, changes: &Changes) -> Self {
        self.with("fields", changes.0.join(" "))
    }

    /// What the event invalidates. The collection comes first, so that nobody reloads the resource
    /// from a stale copy of the collection.
    pub(crate) fn invalidations(
        &self,
        tenant: WorkspaceId,
    ) -> impl Iterator<Item = ResourceVersion> {
        let own = self.invalidates.then(|| {
            ResourceVersion::new(
                tenant,
                self.action.resource_type(),
                &self.resource_id,
                self.version,
            )
        });
        self.also_invalidates.clone().into_iter().chain(own)
    }

    pub(crate) fn into_proto(
        self,
        id: EventId,
        time: Timestamp,
        tenant: WorkspaceId,
        author: &Author,
    ) -> pb::Event {
        pb::Event {
            id: id.to_string(),
            time: convert::time(time),
            workspace_id: tenant.to_string(),
            actor: Some(author.actor.into()),
            action: self.action.to_string(),
            resource_id: self.resource_id,
            resource_version: self.version,
            outcome: self.outcome.into(),
            trace_id: author.origin.trace_id.clone(),
            details: Some(pb::EventDetails {
                address: author.origin.address_text(),
                user_agent: author.origin.user_agent.clone(),
                changes: self.changes,
            }),
        }
    }
}
