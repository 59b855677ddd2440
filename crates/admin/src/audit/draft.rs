//! An event on its way into the audit log, before it has a position in the chain.

use std::collections::BTreeMap;

use lanyard_proto::{
    convert,
    feed::{
        internal::v1::{Event, EventDetails},
        v1::Outcome,
    },
};
use lanyard_runtime::FeedEvent;
use lanyard_store::Tx;
use lanyard_types::{Actor, Error, EventId, Field, Result, Service, parse_uuid};
use uuid::Uuid;

use super::{Entry, StoredOrigin};
use crate::actor;

/// An entry that has no position in the chain yet.
pub(crate) struct PendingEntry {
    pub(crate) entry: Entry,
    pub(crate) origin: Option<StoredOrigin>,
}

impl PendingEntry {
    pub(crate) fn of(FeedEvent { workspace, event, details, .. }: FeedEvent) -> Result<Self> {
        let refused = event.outcome() == Outcome::Refused;
        let (actor_type, actor_id, actor_workspace_id) =
            actor::to_columns(event.actor.unwrap_or_default())?;
        let entry = Entry {
            tenant_id: workspace,
            id: event.id.parse().trusted()?,
            sequence: 0,
            occurred_at: convert::required_time(event.time).trusted()?,
            actor_type,
            actor_id,
            actor_workspace_id,
            action: event.action,
            resource_id: (!event.resource_id.is_empty())
                .then(|| parse_uuid(&event.resource_id))
                .transpose()
                .trusted()?,
            resource_version: event.resource_version,
            refused,
            trace_id: event.trace_id,
            changes: serde_json::to_value(details.changes).map_err(Error::internal)?,
            origin_hash: Vec::new(),
            previous_hash: Vec::new(),
            signature: Vec::new(),
        };
        if details.address.is_empty() && details.user_agent.is_empty() {
            return Ok(Self { entry, origin: None });
        }
        let origin = StoredOrigin {
            id: entry.id,
            subject_id: parse_uuid(entry.record(None).subject()).ok(),
            salt: lanyard_crypto::random::<16>()?.to_vec(),
            address: details.address,
            user_agent: details.user_agent,
        };
        Ok(Self { entry, origin: Some(origin) })
    }

    pub(crate) fn subject(&self) -> Option<Uuid> {
        self.origin.as_ref()?.subject_id
    }

    /// An entry about the log itself, such as a trim. It joins the chain in `tx`, and comes from no feed.
    pub(crate) fn own(
        tx: &Tx,
        action: &str,
        resource: Uuid,
        resource_version: i64,
        changes: BTreeMap<String, String>,
    ) -> Result<Self> {
        let event = Event {
            id: tx.new_id::<EventId>().to_string(),
            time: convert::time(tx.now()),
            actor: Some(Actor::Service(Service::Admin).into()),
            action: action.to_owned(),
            resource_id: resource.to_string(),
            resource_version,
            ..Default::default()
        };
        let details = EventDetails { changes, ..Default::default() };
        Self::of(FeedEvent {
            source: Service::Admin,
            position: 0,
            workspace: tx.tenant(),
            event,
            details,
        })
    }
}
