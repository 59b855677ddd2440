//! Usage events. A batch, its rollups and the budgets that it counts against commit together.

pub(crate) mod decimal;
mod items;
mod prices;
mod rpc;
pub(crate) mod store;

use std::collections::{BTreeSet, HashMap, HashSet};

use bigdecimal::BigDecimal;
use chrono::{NaiveDate, TimeDelta};
use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::Event;
use lanyard_types::{ApiKeyId, Error, EventType, ItemId, Result, Timestamp, WorkspaceId};
use parking_lot::Mutex;
use prices::Prices;
use tokio::sync::Semaphore;
use uuid::Uuid;

use crate::{Admin, api_keys, budgets};

/// It is well short of the events' retention, so one that has gone cannot be counted again.
const LATEST: TimeDelta = TimeDelta::days(35);
const EARLIEST: TimeDelta = TimeDelta::minutes(5);

/// A workspace's batches wait for each other with a connection in hand, and must leave some for the rest.
const BATCHES_AT_ONCE: usize = 4;

pub(crate) struct Intake {
    /// The days that are known to have one.
    partitions: Mutex<HashSet<NaiveDate>>,
    turns: Semaphore,
}

impl Default for Intake {
    fn default() -> Self {
        Self { partitions: Mutex::default(), turns: Semaphore::new(BATCHES_AT_ONCE) }
    }
}

lanyard_types::text_enum! {
    pub(crate) enum Status {
        Success = "success",
        RateLimited = "rate_limited",
        Error = "error",
    }
}

/// An event as it is sent.
struct Report {
    id: Uuid,
    time: Timestamp,
    api_key: Option<ApiKeyId>,
    item: String,
    /// 0 for the one in force at its time.
    revision: i32,
    quantity: i64,
    cost: Option<BigDecimal>,
    latency_ms: Option<i32>,
    status: Status,
    error_code: String,
    region: String,
}

/// As it is stored.
#[derive(Queryable)]
struct Usage {
    _tenant_id: WorkspaceId,
    occurred_at: Timestamp,
    id: Uuid,
    api_key_id: Uuid,
    item_id: ItemId,
    quantity: i64,
    cost: BigDecimal,
    latency_ms: Option<i32>,
    status: Status,
    error_code: String,
    region: String,
}

fn at_fault(number: usize, field: &str, problem: &str) -> Error {
    Error::invalid(field, problem).within(&format!("events[{number}]"))
}

/// The revision that an event is charged at, and its cost.
fn charge(call: &Call, prices: &Prices<'_>, event: &Report) -> Result<(ItemId, BigDecimal)> {
    let due = prices.at(event.time).ok_or_else(|| {
        Error::invalid("item", "is no metered item; add it with CreateMeteredItem")
    })?;
    let item = match event.revision {
        0 => due,
        number => prices
            .numbered(due, number)
            .ok_or_else(|| Error::invalid("item_revision", "is no revision of that item"))?,
    };
    let cost = event.cost.clone().unwrap_or_else(|| &item.price * event.quantity);
    let is_operator = call.credential_workspace()? == WorkspaceId::SYSTEM;
    let operators_cost = &due.price * event.quantity;
    if !is_operator && prices.is_operators(due) && cost < operators_cost {
        return Ok((due.id, operators_cost));
    }
    Ok((item.id, cost))
}

impl Admin {
    async fn make_room_for(&self, reports: &[Report]) -> Result<()> {
        let now = self.cx.clock.now();
        if let Some(number) = reports
            .iter()
            .position(|report| !(now - LATEST..=now + EARLIEST).contains(&report.time))
        {
            return Err(at_fault(number, "time", "must be from 35 days ago to 5 minutes ahead"));
        }
        let mut days: BTreeSet<_> = reports.iter().map(|report| report.time.date_naive()).collect();
        days.retain(|day| !self.intake.partitions.lock().contains(day));
        for day in days {
            self.cx.store.add_partition("usage_events", day).await?;
            self.intake.partitions.lock().insert(day);
        }
        Ok(())
    }

    /// Returns how many were new.
    async fn record(&self, call: &Call, reports: Vec<Report>) -> Result<i64> {
        let workspace = call.workspace()?;
        self.make_room_for(&reports).await?;
        let names: HashSet<_> = reports.iter().map(|report| &report.item).collect();
        let keys: HashSet<_> = reports.iter().filter_map(|report| report.api_key).collect();
        let _turn = self.intake.turns.acquire().await.map_err(Error::internal)?;
        let mut tx = self.cx.store.write(workspace).await?;
        let items =
            items::store::named(&mut tx, &names.into_iter().cloned().collect::<Vec<_>>()).await?;
        let lineages: HashMap<_, _> =
            api_keys::store::lineages(&mut tx, keys.into_iter().collect())
                .await?
                .into_iter()
                .collect();

        let (mut prices, unknown) = (HashMap::<_, Prices<'_>>::new(), Prices::default());
        for item in &items {
            prices.entry(item.name.as_str()).or_default().add(item);
        }
        let price = |(number, it): (usize, Report)| {
            if it.api_key.is_some_and(|key| !lineages.contains_key(&key)) {
                return Err(at_fault(number, "api_key_id", "is no key of this workspace"));
            }
            let (item_id, cost) =
                charge(call, prices.get(it.item.as_str()).unwrap_or(&unknown), &it)
                    .map_err(|error| error.within(&format!("events[{number}]")))?;
            Ok(Usage {
                _tenant_id: workspace,
                occurred_at: it.time,
                id: it.id,
                api_key_id: it.api_key.map_or(Uuid::nil(), Into::into),
                item_id,
                quantity: it.quantity,
                cost,
                latency_ms: it.latency_ms,
                status: it.status,
                error_code: it.error_code,
                region: it.region,
            })
        };
        let mut rows = reports.into_iter().enumerate().map(price).collect::<Result<Vec<_>>>()?;
        // Batches that share events wait for each other in one order.
        rows.sort_by_key(|row| (row.occurred_at, row.id));
        let added = store::insert(&mut tx, &rows).await?;
        if added.is_empty() {
            return Ok(0);
        }

        budgets::take_turn(&mut tx).await?;
        store::roll_up(&mut tx, &added).await?;
        let count: i64 = added.iter().map(|sum| sum.requests).sum();
        let mut events = vec![Event::new(EventType::UsageRecorded, workspace).with("count", count)];
        events.extend(budgets::spend(&mut tx, &added, &lineages).await?);
        tx.commit(&call.author(), events).await.map(|()| count)
    }
}
