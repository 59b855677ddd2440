//! The audit log: every service's events, in one signed chain for each workspace.

mod draft;
mod export;
pub(crate) mod retention;
mod rpc;
pub(crate) mod store;

use std::collections::BTreeSet;

use chrono::SecondsFormat;
use diesel::prelude::*;
use draft::PendingEntry;
use lanyard_crypto::{
    Key, SigningKey,
    audit::{Record, RecordOrigin, START},
};
use lanyard_runtime::FeedEvent;
use lanyard_store::Tx;
use lanyard_types::{EventId, Field, Result, Timestamp, WorkspaceId, text};
use uuid::Uuid;

use crate::{Admin, webhooks};

#[derive(Queryable, Selectable)]
#[diesel(table_name = crate::schema::audit_events)]
pub(crate) struct Entry {
    tenant_id: WorkspaceId,
    pub(crate) id: EventId,
    sequence: i64,
    pub(crate) occurred_at: Timestamp,
    actor_type: String,
    actor_id: String,
    actor_workspace_id: Option<WorkspaceId>,
    action: String,
    resource_id: Option<Uuid>,
    resource_version: i64,
    refused: bool,
    trace_id: String,
    changes: serde_json::Value,
    origin_hash: Vec<u8>,
    previous_hash: Vec<u8>,
    signature: Vec<u8>,
}

#[derive(Queryable, Selectable)]
#[diesel(table_name = crate::schema::audit_origins)]
pub(crate) struct StoredOrigin {
    id: EventId,
    subject_id: Option<Uuid>,
    salt: Vec<u8>,
    address: String,
    user_agent: String,
}

impl StoredOrigin {
    fn record(&self) -> RecordOrigin {
        RecordOrigin {
            salt: hex::encode(&self.salt),
            ip_address: self.address.clone(),
            user_agent: self.user_agent.clone(),
        }
    }
}

impl Entry {
    pub(crate) fn record(&self, origin: Option<StoredOrigin>) -> Record {
        Record {
            workspace_id: self.tenant_id.to_string(),
            sequence: self.sequence,
            id: self.id.to_string(),
            time: self.occurred_at.to_rfc3339_opts(SecondsFormat::Micros, true),
            actor_type: self.actor_type.clone(),
            actor_id: self.actor_id.clone(),
            actor_workspace_id: text::or_empty(self.actor_workspace_id),
            action: self.action.clone(),
            resource_id: text::or_empty(self.resource_id),
            resource_version: self.resource_version,
            outcome: if self.refused { "refused" } else { "success" }.to_owned(),
            trace_id: self.trace_id.clone(),
            changes: serde_json::from_value(self.changes.clone()).unwrap_or_default(),
            origin_hash: hex::encode(&self.origin_hash),
            previous_hash: hex::encode(&self.previous_hash),
            signature: hex::encode(&self.signature),
            origin: origin.as_ref().map(StoredOrigin::record),
        }
    }
}

/// The key that signs the workspace's log. It is derived from admin's data key and stored nowhere, so whoever can write
/// to the database can neither use nor replace it.
fn signing_key(tx: &Tx) -> Result<SigningKey> {
    SigningKey::from_seed(
        &Key::from_bytes(&tx.blind_index("audit_events.signature", "")).trusted()?,
    )
}

/// Adds to a log that is locked, and queues the webhooks. Returns whether there were any.
async fn extend(tx: &mut Tx, drafts: Vec<PendingEntry>) -> Result<bool> {
    let (key, head) = (signing_key(tx)?, store::last(tx).await?);
    let (mut sequence, mut link) =
        head.map_or((0, START), |head| (head.sequence, head.record(None).hash()));
    let (mut entries, mut origins, mut records) = (Vec::new(), Vec::new(), Vec::new());
    for PendingEntry { mut entry, origin } in drafts {
        sequence += 1;
        (entry.sequence, entry.previous_hash) = (sequence, link.to_vec());
        entry.origin_hash.extend(origin.iter().flat_map(|origin| origin.record().hash()));
        let record = entry.record(None);
        entry.signature =
            key.signature(record.checkpoint(String::new()).signed_text().as_bytes())?;
        link = record.hash();
        origins.extend(origin);
        entries.push(entry);
        records.push(record);
    }
    store::insert(tx, &entries, &origins).await?;
    let logged =
        entries.iter().zip(&records).map(|(entry, record)| (entry.id, entry.occurred_at, record));
    webhooks::fan_out(tx, logged.collect::<Vec<_>>().into_iter()).await
}

impl Admin {
    /// Appends events to their workspaces' logs. An event that is in the log already is skipped.
    pub(crate) async fn append(&self, batch: Vec<FeedEvent>) -> Result<()> {
        for (workspace, events) in FeedEvent::by_workspace(batch) {
            let mut drafts =
                events.into_iter().map(PendingEntry::of).collect::<Result<Vec<_>>>()?;
            let mut tx = self.cx.store.write(workspace).await?;
            store::lock_or_create(&mut tx).await?;
            let known =
                store::known(&mut tx, drafts.iter().map(|draft| draft.entry.id).collect()).await?;
            drafts.retain(|draft| !known.contains(&draft.entry.id));
            if drafts.is_empty() {
                continue;
            }
            // Drop the origins of erased subjects, since another service's events can arrive after the erasure.
            let erased = store::erased_among(
                &mut tx,
                drafts.iter().filter_map(PendingEntry::subject).collect(),
            )
            .await?;
            for draft in drafts.iter_mut().filter(|draft| erased.contains(&draft.subject())) {
                draft.origin = None;
            }
            let by_operators = drafts
                .iter()
                .filter(|draft| draft.entry.actor_workspace_id == Some(WorkspaceId::SYSTEM));
            let visitors: BTreeSet<_> = by_operators.filter_map(PendingEntry::subject).collect();
            store::note_visits(&mut tx, visitors).await?;
            let has_deliveries = extend(&mut tx, drafts).await?;
            tx.commit_bookkeeping().await?;
            if has_deliveries {
                self.deliveries_due.notify_one();
            }
        }
        Ok(())
    }
}
