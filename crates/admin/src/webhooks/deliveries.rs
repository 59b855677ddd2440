//! Deliveries: queueing one for each endpoint that wants an event, and queueing them again.

use diesel::prelude::*;
use lanyard_crypto::audit::Record;
use lanyard_runtime::Call;
use lanyard_store::Tx;
use lanyard_types::{
    DeliveryId, EndpointId, Error, EventId, EventType, Reason, Result, Timestamp, WorkspaceId,
};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{Endpoint, event_types, store};
use crate::{Admin, schema::webhook_deliveries};

lanyard_types::text_enum! {
    pub(crate) enum Status {
        Pending = "pending",
        Succeeded = "succeeded",
        Failed = "failed",
    }
}

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = webhook_deliveries, treat_none_as_default_value = false)]
pub(super) struct Delivery {
    tenant_id: WorkspaceId,
    pub(super) id: DeliveryId,
    pub(super) endpoint_id: EndpointId,
    pub(super) event_id: EventId,
    pub(super) event_type: String,
    pub(super) payload: String,
    pub(super) status: Status,
    pub(super) failures: i32,
    pub(super) attempts: Value,
    pub(super) due_at: Option<Timestamp>,
    pub(super) created_at: Timestamp,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Attempt {
    pub(super) at_micros: i64,
    pub(super) micros: i64,
    /// 0 if there was no answer.
    pub(super) status: u16,
    pub(super) error: String,
}

impl Delivery {
    fn new(
        tx: &Tx,
        endpoint_id: EndpointId,
        event_id: EventId,
        event_type: &str,
        payload: String,
    ) -> Self {
        Self {
            tenant_id: tx.tenant(),
            id: tx.new_id(),
            endpoint_id,
            event_id,
            event_type: event_type.to_owned(),
            payload,
            status: Status::Pending,
            failures: 0,
            attempts: json!([]),
            due_at: Some(tx.now()),
            created_at: tx.now(),
        }
    }

    pub(super) fn attempts(&self) -> Vec<Attempt> {
        serde_json::from_value(self.attempts.clone()).unwrap_or_default()
    }
}

/// A delivery's JSON body. It has no address or user agent, which an erasure could not take back.
fn payload(record: &Record) -> String {
    let data = json!({
        "id": record.id,
        "workspace_id": record.workspace_id,
        "sequence": record.sequence,
        "actor": { "type": record.actor_type, "id": record.actor_id, "workspace_id": record.actor_workspace_id },
        "resource_type": record.resource_type(),
        "resource_id": record.resource_id,
        "resource_version": record.resource_version,
        "outcome": record.outcome,
        "trace_id": record.trace_id,
        "changes": record.changes,
    });
    json!({ "type": record.action, "timestamp": record.time, "data": data }).to_string()
}

impl Endpoint {
    fn wants(&self, occurred_at: Timestamp, record: &Record) -> bool {
        let named = record.changes.get("client_id");
        let concerns = |client: String| {
            [Some(&record.actor_id), Some(&record.resource_id), named].contains(&Some(&client))
        };
        self.created_at <= occurred_at
            && self.event_types.iter().any(|filter| event_types::matches(filter, &record.action))
            && self.client_id.is_none_or(|client| concerns(client.to_string()))
    }

    fn require_enabled(&self) -> Result<()> {
        self.disabled_reason.map_or(Ok(()), |_| {
            Err(Error::new(Reason::WrongState, "the endpoint is disabled; enable it first"))
        })
    }
}

/// Queues deliveries in the transaction that adds the entries to the log, so each is queued once.
/// Returns whether any is due.
///
/// A disabled endpoint's deliveries have failed from the start, so that a replay finds them.
pub(crate) async fn fan_out<'a>(
    tx: &mut Tx,
    entries: impl Iterator<Item = (EventId, Timestamp, &'a Record)> + Clone + Send,
) -> Result<bool> {
    let mut any = false;
    for endpoint in store::all(tx).await? {
        let wanted = entries.clone().filter(|(_, time, record)| endpoint.wants(*time, record));
        let mut rows: Vec<_> = wanted
            .map(|(id, _, record)| {
                Delivery::new(tx, endpoint.id, id, &record.action, payload(record))
            })
            .collect();
        if rows.is_empty() {
            continue;
        }
        // Check a disabled endpoint again under its lock, so that a replay after enabling it cannot miss these.
        if endpoint.disabled_reason.is_none()
            || store::lock_any(tx, endpoint.id)
                .await?
                .is_some_and(|now| now.disabled_reason.is_none())
        {
            store::wake(tx, endpoint.id).await?;
            any = true;
        } else {
            rows.iter_mut().for_each(|row| (row.status, row.due_at) = (Status::Failed, None));
        }
        store::insert_deliveries(tx, &rows).await?;
    }
    Ok(any)
}

impl Admin {
    pub(super) async fn test_endpoint(&self, call: &Call, id: EndpointId) -> Result<Delivery> {
        let (mut tx, endpoint) = self.lock_endpoint(call, id).await?;
        endpoint.require_enabled()?;
        let (event, kind): (EventId, _) = (tx.new_id(), event_types::TEST);
        let data = json!({ "id": event, "workspace_id": tx.tenant(), "resource_type": "webhook", "resource_id": id });
        let delivery = Delivery::new(
            &tx,
            id,
            event,
            kind,
            json!({ "type": kind, "timestamp": tx.now().to_rfc3339(), "data": data }).to_string(),
        );
        store::wake(&mut tx, id).await?;
        store::insert_deliveries(&mut tx, std::slice::from_ref(&delivery)).await?;
        tx.commit(&call.author(), [endpoint.event(EventType::WebhookTested)]).await?;
        self.deliveries_due.notify_one();
        Ok(delivery)
    }

    pub(super) async fn replay(
        &self,
        call: &Call,
        id: EndpointId,
        ids: &[DeliveryId],
    ) -> Result<usize> {
        let (mut tx, endpoint) = self.lock_endpoint(call, id).await?;
        endpoint.require_enabled()?;
        let count = store::replay(&mut tx, id, ids).await?;
        if count < ids.len() {
            return Err(Error::not_found("delivery"));
        }
        if count > 0 {
            store::wake(&mut tx, id).await?;
            tx.commit(
                &call.author(),
                [endpoint.event(EventType::WebhookReplayed).with("count", count)],
            )
            .await?;
            self.deliveries_due.notify_one();
        }
        Ok(count)
    }
}
