//! Usage events. A batch, its rollups and the budgets that it counts against commit together.

pub(crate) mod decimal;
pub(crate) mod items;
pub(crate) mod prices;
mod rpc;
pub(crate) mod store;

use std::collections::{BTreeSet, HashSet};

use bigdecimal::BigDecimal;
use chrono::{NaiveDate, TimeDelta};
use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_types::{ApiKeyId, Error, ItemId, Result, Timestamp, WorkspaceId};
use parking_lot::Mutex;
use prices::Prices;
use tokio::sync::Semaphore;
use uuid::Uuid;

use crate::Admin;

/// How late an event may be reported. It is well short of the events' retention, so a deleted event
/// cannot be counted again.
const MAX_AGE: TimeDelta = TimeDelta::days(35);
const MAX_CLOCK_SKEW: TimeDelta = TimeDelta::minutes(5);

/// A workspace's batches each hold a connection while they wait for each other, and must leave some for other calls.
const BATCHES_AT_ONCE: usize = 4;

pub(crate) struct Intake {
    /// The days that are known to have a partition of `usage_events`.
    partitions: Mutex<HashSet<NaiveDate>>,
    pub(crate) turns: Semaphore,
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

/// A usage event as it is sent.
pub(crate) struct Report {
    pub(crate) id: Uuid,
    pub(crate) time: Timestamp,
    pub(crate) api_key: Option<ApiKeyId>,
    pub(crate) item: String,
    /// The item's revision, or 0 for the one in force at the event's time.
    revision: i32,
    pub(crate) quantity: i64,
    cost: Option<BigDecimal>,
    pub(crate) latency_ms: Option<i32>,
    pub(crate) status: Status,
    pub(crate) error_code: String,
    pub(crate) region: String,
}

/// A usage event as it is stored.
#[derive(Queryable, Selectable)]
#[diesel(table_name = crate::schema::usage_events)]
pub(crate) struct Usage {
    pub(crate) occurred_at: Timestamp,
    pub(crate) id: Uuid,
    pub(crate) api_key_id: Uuid,
    pub(crate) item_id: ItemId,
    pub(crate) quantity: i64,
    pub(crate) cost: BigDecimal,
    pub(crate) latency_ms: Option<i32>,
    pub(crate) status: Status,
    pub(crate) error_code: String,
    pub(crate) region: String,
}

pub(crate) fn at_fault(number: usize, field: &str, problem: &str) -> Error {
    Error::invalid(field, problem).within(&format!("events[{number}]"))
}

/// The revision that an event is charged at, and its cost.
pub(crate) fn charge(
    call: &Call,
    prices: &Prices<'_>,
    event: &Report,
) -> Result<(ItemId, BigDecimal)> {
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
    pub(crate) async fn make_room_for(&self, reports: &[Report]) -> Result<()> {
        let now = self.cx.clock.now();
        if let Some(number) = reports
            .iter()
            .position(|report| !(now - MAX_AGE..=now + MAX_CLOCK_SKEW).contains(&report.time))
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
}
