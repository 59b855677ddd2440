//! `AuditService`.

use lanyard_proto::{
    admin::v1::{self as pb, audit_service_server::AuditService},
    convert,
    feed::v1::Outcome,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{Field, Invalid, Result, Service, parse_uuid, text};
use tonic::Request;

use super::{Entry, store};
use crate::{Admin, actor};

#[tonic::async_trait]
impl AuditService for Admin {
    async fn list_audit_events(
        &self,
        request: Request<pb::ListAuditEventsRequest>,
    ) -> Reply<pb::ListAuditEventsResponse> {
        let (call, request) = Call::split(request)?;
        let filter = parse_filter(&request)?;
        let page =
            PageRequest::new(request.page_size, request.page_token, ("audit events", &filter))?;
        let page =
            store::list(&mut self.cx.store.read(call.workspace()?).await?, filter, &page).await?;
        let (audit_events, next_page_token) = page.into_parts(Into::into);
        reply(pb::ListAuditEventsResponse { audit_events, next_page_token })
    }
}

fn parse_filter(request: &pb::ListAuditEventsRequest) -> Result<store::Filter> {
    fn given<T>(
        field: &str,
        text: &str,
        parse: impl FnOnce(&str) -> Result<T, Invalid>,
    ) -> Result<Option<T>> {
        (!text.is_empty()).then(|| parse(text)).transpose().field(field)
    }
    let name = |name: &str| text::line(name.to_owned(), 100);
    let actor = |id: &str| match id.parse::<Service>() {
        Ok(service) => Ok(service.to_string()),
        Err(_) => parse_uuid(id)
            .map(|id| id.to_string())
            .map_err(|_| Invalid::new("must be a UUID or the name of a service")),
    };
    let trace = |id: &str| {
        parse_uuid(id)
            .map(|id| id.simple().to_string())
            .map_err(|_| Invalid::new("must be 32 hex digits"))
    };
    Ok(store::Filter {
        action: given("action", &request.action, name)?,
        actor_id: given("actor_id", &request.actor_id, actor)?,
        resource_type: given("resource_type", &request.resource_type, name)?,
        resource_id: given("resource_id", &request.resource_id, parse_uuid)?,
        refused: match convert::parse_enum(request.outcome).field("outcome")? {
            Outcome::Unspecified => None,
            outcome => Some(outcome == Outcome::Refused),
        },
        start: convert::parse_time(request.start_time).field("start_time")?,
        end: convert::parse_time(request.end_time).field("end_time")?,
        trace_id: given("trace_id", &request.trace_id, trace)?,
        address: given("address", &request.address, |text| {
            text.parse().map_err(|_| Invalid::new("must be an IP address"))
        })?,
    })
}

impl From<Entry> for pb::AuditEvent {
    fn from(entry: Entry) -> Self {
        Self {
            id: entry.id.to_string(),
            time: convert::time(entry.occurred_at),
            workspace_id: entry.tenant_id.to_string(),
            actor: Some(actor::from_columns(
                &entry.actor_type,
                entry.actor_id,
                entry.actor_workspace_id,
            )),
            action: entry.action,
            resource_type: entry.resource_type,
            resource_id: text::or_empty(entry.resource_id),
            resource_version: entry.resource_version,
            outcome: if entry.refused { Outcome::Refused } else { Outcome::Success }.into(),
            trace_id: entry.trace_id,
            address: entry.address,
            user_agent: entry.user_agent,
            changes: serde_json::from_value(entry.changes).unwrap_or_default(),
        }
    }
}
