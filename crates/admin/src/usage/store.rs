//! Queries of usage events and their rollups.

use bigdecimal::BigDecimal;
use diesel::{
    prelude::*,
    sql_types::{self, Array, BigInt, Bool, Integer, Nullable, Numeric, Text, Timestamptz},
};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{ApiKeyId, ItemId, Result, Timestamp};
use uuid::Uuid;

use super::Usage;
use crate::schema::{usage_events as events, usage_hours};

pub(super) const MOST_SUMS: usize = 10_000;

/// A sum of usage. Its key id or item id is all zeros where it is not for one key, or one item.
#[derive(QueryableByName)]
#[diesel(table_name = usage_hours)]
pub(crate) struct Sum {
    pub(crate) starts_at: Timestamp,
    pub(crate) api_key_id: Uuid,
    pub(super) item_id: ItemId,
    pub(crate) requests: i64,
    pub(crate) quantity: BigDecimal,
    pub(super) errors: i64,
    pub(crate) cost: BigDecimal,
}

/// One field of each row, for `unnest`.
fn column<'a, R, T>(rows: &'a [R], field: impl Fn(&'a R) -> T) -> Vec<T> {
    rows.iter().map(field).collect()
}

/// Inserts usage events, and returns the hourly sums of those that were new.
pub(crate) async fn insert(tx: &mut Tx, rows: &[Usage]) -> Result<Vec<Sum>> {
    const INSERT: &str = "
        WITH added AS (
            INSERT INTO usage_events (tenant_id, occurred_at, id, api_key_id, item_id, quantity, cost, latency_ms, status, error_code, region)
            SELECT $1, * FROM unnest($2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
            ON CONFLICT DO NOTHING
            RETURNING occurred_at, api_key_id, item_id, quantity, status, cost)
        SELECT date_trunc('hour', occurred_at, 'UTC') AS starts_at, api_key_id, item_id, count(*) AS requests,
            sum(quantity) AS quantity, count(*) FILTER (WHERE status <> 'success') AS errors, sum(cost) AS cost
        FROM added GROUP BY 1, 2, 3";

    let insert = diesel::sql_query(INSERT)
        .bind::<sql_types::Uuid, _>(tx.tenant())
        .bind::<Array<Timestamptz>, _>(column(rows, |row| row.occurred_at))
        .bind::<Array<sql_types::Uuid>, _>(column(rows, |row| row.id))
        .bind::<Array<sql_types::Uuid>, _>(column(rows, |row| row.api_key_id))
        .bind::<Array<sql_types::Uuid>, _>(column(rows, |row| row.item_id))
        .bind::<Array<BigInt>, _>(column(rows, |row| row.quantity))
        .bind::<Array<Numeric>, _>(column(rows, |row| &row.cost))
        .bind::<Array<Nullable<Integer>>, _>(column(rows, |row| row.latency_ms))
        .bind::<Array<Text>, _>(column(rows, |row| row.status))
        .bind::<Array<Text>, _>(column(rows, |row| &row.error_code))
        .bind::<Array<Text>, _>(column(rows, |row| &row.region));
    Ok(insert.load(tx.conn()).await?)
}

pub(crate) async fn roll_up(tx: &mut Tx, hours: &[Sum]) -> Result<()> {
    for (table, unit) in [("usage_hours", "hour"), ("usage_days", "day")] {
        let add = format!(
            "INSERT INTO {table} AS t (tenant_id, starts_at, api_key_id, item_id, requests, quantity, errors, cost)
            SELECT $1, date_trunc('{unit}', hour, 'UTC'), key, item, sum(requests), sum(quantity), sum(errors), sum(cost)
            FROM unnest($2, $3, $4, $5, $6, $7, $8) AS added (hour, key, item, requests, quantity, errors, cost)
            GROUP BY 2, 3, 4
            ON CONFLICT (tenant_id, starts_at, api_key_id, item_id) DO UPDATE SET
                requests = t.requests + excluded.requests, quantity = t.quantity + excluded.quantity,
                errors = t.errors + excluded.errors, cost = t.cost + excluded.cost"
        );
        diesel::sql_query(add)
            .bind::<sql_types::Uuid, _>(tx.tenant())
            .bind::<Array<Timestamptz>, _>(column(hours, |sum| sum.starts_at))
            .bind::<Array<sql_types::Uuid>, _>(column(hours, |sum| sum.api_key_id))
            .bind::<Array<sql_types::Uuid>, _>(column(hours, |sum| sum.item_id))
            .bind::<Array<BigInt>, _>(column(hours, |sum| sum.requests))
            .bind::<Array<Numeric>, _>(column(hours, |sum| &sum.quantity))
            .bind::<Array<BigInt>, _>(column(hours, |sum| sum.errors))
            .bind::<Array<Numeric>, _>(column(hours, |sum| &sum.cost))
            .execute(tx.conn())
            .await?;
    }
    Ok(())
}

lanyard_types::text_enum! {
    /// The length of a sum's period, by its name in `date_trunc`.
    pub(crate) enum Interval {
        Hour = "hour",
        Day = "day",
        Month = "month",
    }
}

#[derive(Debug, Default)]
pub(crate) struct Selection {
    pub(crate) start: Timestamp,
    pub(crate) end: Option<Timestamp>,
    pub(crate) api_key: Option<ApiKeyId>,
    pub(crate) items: Option<Vec<ItemId>>,
}

#[derive(Default)]
pub(crate) struct Grouping {
    pub(crate) interval: Option<Interval>,
    /// The selected key also stands for the keys below it.
    pub(crate) include_descendants: bool,
    pub(crate) by_api_key: bool,
    pub(crate) by_item: bool,
}

/// Sums the rollups. It returns up to [`MOST_SUMS`] + 1 rows, so that the caller can tell if there are too many.
pub(crate) async fn sums(
    tx: &mut Tx,
    selection: Selection,
    grouping: &Grouping,
) -> Result<Vec<Sum>> {
    let table =
        if grouping.interval == Some(Interval::Hour) { "usage_hours" } else { "usage_days" };
    let start = grouping
        .interval
        .map_or("$2".to_owned(), |unit| format!("date_trunc('{unit}', starts_at, 'UTC')"));
    let id = |column, is_grouped| {
        if is_grouped { column } else { "'00000000-0000-0000-0000-000000000000'::uuid" }
    };
    let (key, item) = (id("api_key_id", grouping.by_api_key), id("item_id", grouping.by_item));
    let of_keys = match selection.api_key {
        None => "true",
        Some(_) => "api_key_id IN (
            SELECT id FROM api_keys WHERE tenant_id = $1 AND (id = $4 OR $5 AND $4 = ANY (ancestors))
                AND root_id = (SELECT root_id FROM api_keys WHERE tenant_id = $1 AND id = $4))",
    };
    let query = format!(
        "SELECT {start} AS starts_at, {key} AS api_key_id, {item} AS item_id, sum(requests)::bigint AS requests,
            sum(quantity) AS quantity, sum(errors)::bigint AS errors, sum(cost) AS cost
        FROM {table} WHERE tenant_id = $1 AND starts_at >= $2 AND starts_at < coalesce($3, 'infinity') AND {of_keys}
            AND ($6 IS NULL OR item_id = ANY ($6))
        GROUP BY 1, 2, 3 ORDER BY 1, 2, 3 LIMIT {MOST_SUMS} + 1"
    );
    let query = diesel::sql_query(query)
        .bind::<sql_types::Uuid, _>(tx.tenant())
        .bind::<Timestamptz, _>(selection.start)
        .bind::<Nullable<Timestamptz>, _>(selection.end)
        .bind::<Nullable<sql_types::Uuid>, _>(selection.api_key)
        .bind::<Bool, _>(grouping.include_descendants)
        .bind::<Nullable<Array<sql_types::Uuid>>, _>(selection.items);
    Ok(query.load(tx.conn()).await?)
}

pub(super) async fn list(
    tx: &mut Tx,
    selection: Selection,
    page: &PageRequest,
) -> Result<Page<Usage>> {
    let mut query = events::table
        .filter(events::tenant_id.eq(tx.tenant()).and(events::occurred_at.ge(selection.start)))
        .into_boxed();
    if let Some(end) = selection.end {
        query = query.filter(events::occurred_at.lt(end));
    }
    if let Some(key) = selection.api_key {
        query = query.filter(events::api_key_id.eq(key));
    }
    if let Some(items) = selection.items {
        query = query.filter(events::item_id.eq_any(items));
    }
    if let Some((time, id)) = page.resume(tx)?.as_ref().and_then(from_key) {
        query = query
            .filter(events::occurred_at.le(time))
            .filter(events::occurred_at.lt(time).or(events::id.lt(id)));
    }
    let rows = query
        .order((events::occurred_at.desc(), events::id.desc()))
        .limit(page.limit())
        .select(Usage::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish_by(tx, rows, to_key))
}

fn to_key(row: &Usage) -> [u8; 24] {
    let mut key = [0; 24];
    let (time, id) = key.split_at_mut(8);
    time.copy_from_slice(&row.occurred_at.timestamp_micros().to_be_bytes());
    id.copy_from_slice(row.id.as_bytes());
    key
}

fn from_key(key: &[u8; 24]) -> Option<(Timestamp, Uuid)> {
    let time = Timestamp::from_timestamp_micros(i64::from_be_bytes(*key.first_chunk()?))?;
    Some((time, Uuid::from_bytes(*key.last_chunk()?)))
}
