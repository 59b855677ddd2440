//! `AuditService`.

use std::time::Duration;

use async_stream::try_stream;
use futures_util::stream::BoxStream;
use lanyard_crypto::audit::{Checkpoint, Summary, Verifier};
use lanyard_proto::{
    admin::v1::{self as pb, audit_service_server::AuditService},
    convert,
    feed::v1::Outcome,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{Error, Field, Invalid, Result, Service, parse_uuid, text};
use tokio::time::sleep;
use tonic::{Request, Status};

use super::{export::Format, signing_key, store};
use crate::{Admin, actor};

/// How often a watcher that has caught up looks for new entries.
const POLL: Duration = Duration::from_millis(250);
const FORMATS: [(Format, pb::AuditFormat); 2] =
    [(Format::JsonLines, pb::AuditFormat::JsonLines), (Format::Csv, pb::AuditFormat::Csv)];

/// Parses the filter of a request that has the same filter fields as `ListAuditEventsRequest`.
macro_rules! filter_of {
    ($request:ident) => {
        filter_of!($request: action actor_id resource_type resource_id outcome start_time end_time trace_id ip_address user_agent change)
    };
    ($request:ident: $($field:ident)*) => {
        parse_filter(&pb::ListAuditEventsRequest { $($field: $request.$field,)* ..Default::default() })
    };
}

#[tonic::async_trait]
impl AuditService for Admin {
    type WatchAuditEventsStream = BoxStream<'static, Result<pb::WatchAuditEventsResponse, Status>>;
    type ExportAuditEventsStream =
        BoxStream<'static, Result<pb::ExportAuditEventsResponse, Status>>;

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
        let (audit_events, next_page_token) = page.into_parts(show);
        reply(pb::ListAuditEventsResponse { audit_events, next_page_token })
    }

    async fn watch_audit_events(
        &self,
        request: Request<pb::WatchAuditEventsRequest>,
    ) -> Reply<Self::WatchAuditEventsStream> {
        let (call, request) = Call::split(request)?;
        let (workspace, filter, store) =
            (call.workspace()?, filter_of!(request)?, self.cx.store.clone());
        if request.after_sequence.is_some_and(i64::is_negative) {
            return Err(Error::invalid("after_sequence", "must not be negative").into());
        }
        let mut stretch = store::stretch(
            &mut store.read(workspace).await?,
            filter.clone(),
            request.after_sequence,
        )
        .await?;
        reply(self.cx.tasks.respond_with(try_stream! {
            let mut is_first = true;
            loop {
                if std::mem::take(&mut is_first) || !stretch.rows.is_empty() {
                    let audit_events = stretch.rows.into_iter().map(show).collect();
                    yield pb::WatchAuditEventsResponse { audit_events, sequence: stretch.through };
                }
                if stretch.is_last {
                    sleep(POLL).await;
                }
                stretch = store::stretch(&mut store.read(workspace).await?, filter.clone(), Some(stretch.through)).await?;
            }
        }))
    }

    async fn export_audit_events(
        &self,
        request: Request<pb::ExportAuditEventsRequest>,
    ) -> Reply<Self::ExportAuditEventsStream> {
        let (call, request) = Call::split(request)?;
        let (workspace, filter, store) =
            (call.workspace()?, filter_of!(request)?, self.cx.store.clone());
        let format = convert::from_enum(&FORMATS, request.format)
            .field("format")?
            .unwrap_or(Format::JsonLines);
        reply(self.cx.tasks.respond_whole(try_stream! {
            let mut after = None;
            loop {
                let stretch = store::stretch(&mut store.read(workspace).await?, filter.clone(), after.or(Some(i64::MIN))).await?;
                if stretch.has_gap && after.is_some() {
                    Err(Error::unavailable("retention overtook an export"))?;
                }
                let lines = format.lines(stretch.rows.into_iter().map(|(entry, origin)| entry.record(origin)))?;
                match after.replace(stretch.through) {
                    None => yield pb::ExportAuditEventsResponse { text: format.header().to_owned() + &lines },
                    Some(_) if !lines.is_empty() => yield pb::ExportAuditEventsResponse { text: lines },
                    Some(_) => {}
                }
                if stretch.is_last {
                    break;
                }
            }
        }))
    }

    async fn verify_audit_events(
        &self,
        request: Request<pb::VerifyAuditEventsRequest>,
    ) -> Reply<pb::VerifyAuditEventsResponse> {
        let (call, _) = Call::split(request)?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let key = hex::encode(signing_key(&tx)?.verifying_key().to_vec());
        let (rows, is_whole) = store::newest(&mut tx).await?;
        drop(tx);
        let verify = move || {
            let mut verifier = Verifier::new(&key, Vec::new())?;
            rows.into_iter().for_each(|(entry, origin)| verifier.push(&entry.record(origin)));
            if is_whole { verifier.finish() } else { verifier.finish_part() }
        };
        reply(match tokio::task::spawn_blocking(verify).await.map_err(Error::internal)? {
            Ok(Summary { first, last, .. }) => pb::VerifyAuditEventsResponse {
                intact: true,
                problem: String::new(),
                first_sequence: first,
                last_sequence: last,
            },
            Err(fault) => {
                pb::VerifyAuditEventsResponse { problem: fault.to_string(), ..Default::default() }
            }
        })
    }

    async fn get_audit_checkpoint(
        &self,
        request: Request<pb::GetAuditCheckpointRequest>,
    ) -> Reply<pb::GetAuditCheckpointResponse> {
        let (call, _) = Call::split(request)?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let last =
            store::last(&mut tx).await?.ok_or_else(|| Error::not_found("audit entry yet"))?;
        let Checkpoint { workspace_id, sequence, hash, signature, public_key } =
            last.record(None).checkpoint(hex::encode(signing_key(&tx)?.verifying_key().to_vec()));
        let audit_checkpoint =
            Some(pb::AuditCheckpoint { workspace_id, sequence, hash, signature, public_key });
        reply(pb::GetAuditCheckpointResponse { audit_checkpoint })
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
        address: given("ip_address", &request.ip_address, |text| {
            text.parse().map_err(|_| Invalid::new("must be an IP address"))
        })?,
        user_agent: given("user_agent", &request.user_agent, |part| {
            text::line(part.to_owned(), 512)
        })?,
        change: given("change", &request.change, |change| {
            let change = text::name(change.to_owned())?;
            let (name, word) = change.split_once('=').unwrap_or((&change, ""));
            Ok((name.to_owned(), word.to_owned()))
        })?,
    })
}

fn show((entry, origin): store::Row) -> pb::AuditEvent {
    let record = entry.record(origin);
    let (resource_type, origin_erased) =
        (record.resource_type().to_owned(), record.is_origin_erased());
    let origin = record.origin.unwrap_or_default();
    pb::AuditEvent {
        id: record.id,
        sequence: entry.sequence,
        time: convert::time(entry.occurred_at),
        workspace_id: record.workspace_id,
        actor: Some(actor::from_columns(
            &entry.actor_type,
            entry.actor_id,
            entry.actor_workspace_id,
        )),
        action: entry.action,
        resource_type,
        resource_id: record.resource_id,
        resource_version: entry.resource_version,
        outcome: if entry.refused { Outcome::Refused } else { Outcome::Success }.into(),
        trace_id: entry.trace_id,
        ip_address: origin.ip_address,
        user_agent: origin.user_agent,
        changes: record.changes,
        origin_erased,
    }
}
