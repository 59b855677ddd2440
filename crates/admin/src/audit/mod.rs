//! The audit log: every service's events, kept for good.

mod rpc;
mod store;

use diesel::prelude::*;
use lanyard_proto::{convert, feed::v1::Outcome};
use lanyard_runtime::Delivered;
use lanyard_store::Store;
use lanyard_types::{Error, EventId, Field, Result, Timestamp, WorkspaceId, parse_uuid};
use uuid::Uuid;

use crate::{actor, schema::audit_events};

#[derive(Queryable, Insertable)]
#[diesel(table_name = audit_events, treat_none_as_default_value = false)]
struct Entry {
    tenant_id: WorkspaceId,
    id: EventId,
    occurred_at: Timestamp,
    actor_type: String,
    actor_id: String,
    actor_workspace_id: Option<WorkspaceId>,
    action: String,
    resource_type: String,
    resource_id: Option<Uuid>,
    resource_version: i64,
    refused: bool,
    trace_id: String,
    address: String,
    user_agent: String,
    changes: serde_json::Value,
}

impl Entry {
    fn new(Delivered { workspace, event, details, .. }: Delivered) -> Result<Self> {
        let refused = event.outcome() == Outcome::Refused;
        let (actor_type, actor_id, actor_workspace_id) =
            actor::to_columns(event.actor.unwrap_or_default())?;
        Ok(Self {
            tenant_id: workspace,
            id: event.id.parse().trusted()?,
            occurred_at: convert::required_time(event.time).trusted()?,
            actor_type,
            actor_id,
            actor_workspace_id,
            resource_type: event.action.split('.').next().unwrap_or_default().to_owned(),
            action: event.action,
            resource_id: (!event.resource_id.is_empty())
                .then(|| parse_uuid(&event.resource_id))
                .transpose()
                .trusted()?,
            resource_version: event.resource_version,
            refused,
            trace_id: event.trace_id,
            address: details.address,
            user_agent: details.user_agent,
            changes: serde_json::to_value(details.changes).map_err(Error::internal)?,
        })
    }
}

/// An event that is in the log already is left alone.
pub(crate) async fn append(store: &Store, batch: Vec<Delivered>) -> Result<()> {
    for (workspace, events) in Delivered::by_workspace(batch) {
        let entries = events.into_iter().map(Entry::new).collect::<Result<Vec<_>>>()?;
        let mut tx = store.write(workspace).await?;
        store::insert(&mut tx, &entries).await?;
        tx.commit_bookkeeping().await?;
    }
    Ok(())
}
