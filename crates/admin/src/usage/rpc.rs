//! `UsageService`.

use lanyard_proto::{
    admin::v1::{self as pb, usage_service_server::UsageService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use std::collections::HashMap;

use async_stream::try_stream;
use bigdecimal::ToPrimitive;
use futures_util::stream::BoxStream;
use lanyard_store::{PageRequest, Tx};
use lanyard_types::{Error, Field, Invalid, ItemId, Reason, Result, Timestamp, parse_uuid, text};
use tonic::{Code, Request, Streaming};
use uuid::Uuid;

use super::{
    Report, Status, decimal, items,
    store::{self, Grouping, Interval, MOST_SUMS, Selection},
};
use crate::{Admin, budgets::Period};

const MOST_IN_A_BATCH: usize = 5000;
const STATUSES: [(Status, pb::UsageStatus); 3] = [
    (Status::Success, pb::UsageStatus::Success),
    (Status::RateLimited, pb::UsageStatus::RateLimited),
    (Status::Error, pb::UsageStatus::Error),
];
const INTERVALS: [(Interval, pb::UsageInterval); 3] = [
    (Interval::Hour, pb::UsageInterval::Hour),
    (Interval::Day, pb::UsageInterval::Day),
    (Interval::Month, pb::UsageInterval::Month),
];

#[tonic::async_trait]
impl UsageService for Admin {
    type StreamUsageStream = BoxStream<'static, Result<pb::StreamUsageResponse, tonic::Status>>;

    async fn record_usage(
        &self,
        request: Request<pb::RecordUsageRequest>,
    ) -> Reply<pb::RecordUsageResponse> {
        let (call, request) = Call::split(request)?;
        let (recorded_count, duplicate_count) = self.take_batch(&call, request.events).await?;
        reply(pb::RecordUsageResponse { recorded_count, duplicate_count })
    }

    async fn stream_usage(
        &self,
        request: Request<Streaming<pb::StreamUsageRequest>>,
    ) -> Reply<Self::StreamUsageStream> {
        let (call, request) = Call::split(request)?;
        let (admin, mut request) = (self.clone(), request);
        reply(self.cx.tasks.respond_whole(try_stream! {
            while let Some(batch) = request.message().await.map_err(|status| admin.unreadable(status))? {
                let (recorded_count, duplicate_count) = admin.take_batch(&call, batch.events).await?;
                yield pb::StreamUsageResponse { recorded_count, duplicate_count };
            }
        }))
    }

    async fn list_usage_events(
        &self,
        request: Request<pb::ListUsageEventsRequest>,
    ) -> Reply<pb::ListUsageEventsResponse> {
        let (call, request) = Call::split(request)?;
        let mut selection = Selection {
            start: convert::parse_time(request.start_time).field("start_time")?.unwrap_or_default(),
            end: convert::parse_time(request.end_time).field("end_time")?,
            api_key: text::optional(&request.api_key_id).field("api_key_id")?,
            items: None,
        };
        let page = PageRequest::new(
            request.page_size,
            request.page_token,
            ("usage", &selection, &request.item),
        )?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        selection.items = revisions_of(&mut tx, request.item).await?;
        let page = store::list(&mut tx, selection, &page).await?;
        let names =
            names_of(&mut tx, page.items.iter().map(|usage| usage.item_id).collect()).await?;
        let (usage_events, next_page_token) = page.into_parts(|it| {
            let (item, item_revision) = names.get(&it.item_id).cloned().unwrap_or_default();
            pb::UsageEvent {
                id: it.id.to_string(),
                time: convert::time(it.occurred_at),
                api_key_id: unless_nil(it.api_key_id),
                item,
                item_revision,
                quantity: it.quantity,
                cost: decimal::show(&it.cost),
                latency_ms: it.latency_ms,
                status: convert::to_enum(&STATUSES, it.status),
                error_code: it.error_code,
                region: it.region,
            }
        });
        reply(pb::ListUsageEventsResponse { usage_events, next_page_token })
    }

    async fn query_usage(
        &self,
        request: Request<pb::QueryUsageRequest>,
    ) -> Reply<pb::QueryUsageResponse> {
        let (call, request) = Call::split(request)?;
        let interval = convert::from_enum(&INTERVALS, request.interval).field("interval")?;
        let grouping = Grouping {
            interval,
            include_descendants: request.include_descendants,
            by_api_key: request.by_api_key,
            by_item: request.by_item,
        };
        let start =
            aligned(convert::parse_time(request.start_time), interval).field("start_time")?;
        let start = start.unwrap_or_else(|| Period::Month.start(self.cx.clock.now()));
        let end = aligned(convert::parse_time(request.end_time), interval).field("end_time")?;
        if end.is_some_and(|end| end <= start) {
            return Err(Error::invalid(
                "end_time",
                "must be after start_time, which by default is the start of this month",
            )
            .into());
        }
        let api_key = text::optional(&request.api_key_id).field("api_key_id")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let items = revisions_of(&mut tx, request.item).await?;
        let sums =
            store::sums(&mut tx, Selection { start, end, api_key, items }, &grouping).await?;
        if sums.len() > MOST_SUMS {
            return Err(Error::new(
                Reason::LimitReached,
                "that is over 10,000 sums; ask for a shorter range, or fewer groups",
            )
            .into());
        }
        let names = names_of(&mut tx, sums.iter().map(|sum| sum.item_id).collect()).await?;
        let sums = sums.into_iter().map(|sum| {
            let (item, item_revision) = names.get(&sum.item_id).cloned().unwrap_or_default();
            pb::UsageSum {
                start_time: convert::time(sum.starts_at),
                api_key_id: unless_nil(sum.api_key_id),
                item,
                item_revision,
                requests: sum.requests,
                quantity: sum.quantity.to_i64().unwrap_or(i64::MAX),
                errors: sum.errors,
                cost: decimal::show(&sum.cost),
            }
        });
        reply(pb::QueryUsageResponse { sums: sums.collect() })
    }
}

impl Admin {
    /// Records a batch. Returns how many events were new, and how many were duplicates.
    async fn take_batch(&self, call: &Call, events: Vec<pb::UsageEvent>) -> Result<(i32, i32)> {
        if !(1..=MOST_IN_A_BATCH).contains(&events.len()) {
            return Err(Error::invalid("events", "must have 1 to 5,000 items"));
        }
        let sent = i32::try_from(events.len()).map_err(Error::internal)?;
        let parse = |(number, event)| {
            parse_event(event).map_err(|error| error.within(&format!("events[{number}]")))
        };
        let reports = events.into_iter().enumerate().map(parse).collect::<Result<_>>()?;
        let recorded = i32::try_from(self.record(call, reports).await?).map_err(Error::internal)?;
        Ok((recorded, sent - recorded))
    }

    fn unreadable(&self, status: tonic::Status) -> Error {
        match status.code() {
            Code::OutOfRange => Error::new(
                Reason::RequestTooLarge,
                format!("a message must be at most {} bytes", self.cx.limits.request_bytes),
            ),
            Code::InvalidArgument if status.details().is_empty() => {
                Error::new(Reason::InvalidArgument, status.message().to_owned())
            }
            _ => status.into(),
        }
    }
}

fn parse_event(it: pb::UsageEvent) -> Result<Report> {
    let numbers = [
        ("item_revision", it.item_revision.into()),
        ("quantity", it.quantity),
        ("latency_ms", it.latency_ms.unwrap_or_default().into()),
    ];
    if let Some((field, _)) =
        numbers.iter().find(|(_, number)| !(0..=1_000_000_000_000).contains(number))
    {
        return Err(Error::invalid(field, "must be from 0 to 10^12"));
    }
    Ok(Report {
        id: parse_uuid(&it.id).field("id")?,
        time: convert::required_time(it.time).field("time")?,
        api_key: text::optional(&it.api_key_id).field("api_key_id")?,
        item: text::required_name(it.item).field("item")?,
        revision: it.item_revision,
        quantity: it.quantity,
        cost: (!it.cost.is_empty()).then(|| decimal::parse(&it.cost)).transpose().field("cost")?,
        latency_ms: it.latency_ms,
        status: convert::from_enum(&STATUSES, it.status)
            .field("status")?
            .unwrap_or(Status::Success),
        error_code: text::line(it.error_code, 64).field("error_code")?,
        region: text::line(it.region, 64).field("region")?,
    })
}

/// A rollup cannot be split, so a range that would cut one is refused.
fn aligned(
    time: Result<Option<Timestamp>, Invalid>,
    interval: Option<Interval>,
) -> Result<Option<Timestamp>, Invalid> {
    let (seconds, problem) = match interval {
        Some(Interval::Hour) => (3600, "must be the start of an hour in UTC"),
        _ => (86_400, "must be midnight in UTC, unless the interval is an hour"),
    };
    match time? {
        Some(time) if time.timestamp_micros() % (seconds * 1_000_000) != 0 => {
            Err(Invalid::new(problem))
        }
        time => Ok(time),
    }
}

/// The ids of an item's revisions. An empty `name` gives `None`, which selects every item.
async fn revisions_of(tx: &mut Tx, name: String) -> Result<Option<Vec<ItemId>>> {
    if name.is_empty() {
        return Ok(None);
    }
    let found = items::store::named(tx, &[text::name(name).field("item")?]).await?;
    Ok(Some(found.iter().map(|item| item.id).collect()))
}

async fn names_of(tx: &mut Tx, ids: Vec<ItemId>) -> Result<HashMap<ItemId, (String, i32)>> {
    Ok(items::store::among(tx, &ids)
        .await?
        .into_iter()
        .map(|item| (item.id, (item.name, item.revision)))
        .collect())
}

fn unless_nil(id: Uuid) -> String {
    text::or_empty(Some(id).filter(|id| !id.is_nil()))
}
