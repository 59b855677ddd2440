//! Queries of the audit log.

use std::{
    collections::{BTreeSet, HashSet},
    net::IpAddr,
};

use diesel::{
    dsl::{max, min, sql},
    prelude::*,
    sql_types::{
        BigInt, Bool, Bytea, Integer, Jsonb, Nullable, Text, Timestamptz, Uuid as SqlUuid,
    },
};
use diesel_async::RunQueryDsl;
use lanyard_crypto::audit::{ERASED, TRIMMED};
use lanyard_store::{Page, PageRequest, Prepared, Tx};
use lanyard_types::{EventId, Result, Timestamp, WorkspaceId};
use uuid::Uuid;

use super::{Entry, StoredOrigin};
use crate::schema::{
    audit_events as events, audit_logs as logs, audit_origins as origins, audit_visits as visits,
};

/// How much of a log one query reads through, whatever its filter.
const STRETCH: i64 = 250;

pub(crate) type Row = (Entry, Option<StoredOrigin>);

diesel::define_sql_function!(fn split_part(text: Text, separator: Text, number: Integer) -> Text);

#[diesel::dsl::auto_type(no_type_alias)]
fn all(tenant: WorkspaceId) -> _ {
    events::table.filter(events::tenant_id.eq(tenant))
}

/// Locks the workspace's log. Returns false if it has none.
pub(super) async fn lock(tx: &mut Tx) -> Result<bool> {
    let log = logs::table.find((tx.tenant(), tx.tenant())).select(logs::id);
    Ok(log.for_no_key_update().execute(tx.conn()).await? > 0)
}

pub(super) async fn lock_or_create(tx: &mut Tx) -> Result<()> {
    while !lock(tx).await? {
        let (id, now) = (tx.tenant(), tx.now());
        let row = (
            logs::tenant_id.eq(id),
            logs::id.eq(id),
            logs::due_at.eq(now),
            logs::leased_until.eq(now),
        );
        diesel::insert_into(logs::table)
            .values(row)
            .on_conflict_do_nothing()
            .execute(tx.conn())
            .await?;
    }
    Ok(())
}

pub(super) async fn trim_next_at(tx: &mut Tx, time: Timestamp) -> Result<()> {
    let next = (logs::due_at.eq(time), logs::leased_until.eq(tx.now()));
    diesel::update(logs::table.find((tx.tenant(), tx.tenant())))
        .set(next)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn last(tx: &mut Tx) -> Result<Option<Entry>> {
    Ok(all(tx.tenant())
        .order(events::sequence.desc())
        .select(Entry::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(super) async fn known(tx: &mut Tx, ids: Vec<EventId>) -> Result<HashSet<EventId>> {
    let found =
        all(tx.tenant()).filter(events::id.eq_any(ids)).select(events::id).load(tx.conn()).await?;
    Ok(found.into_iter().collect())
}

pub(super) async fn insert(tx: &mut Tx, entries: &[Entry], rows: &[StoredOrigin]) -> Result<()> {
    // Without RETURNING, Citus would use COPY, which row security forbids.
    const ENTRIES: &str = "
        INSERT INTO audit_events (tenant_id, id, sequence, occurred_at, actor_type, actor_id, actor_workspace_id, action,
            resource_id, resource_version, refused, trace_id, changes, origin_hash, previous_hash, signature)
        SELECT $1, * FROM unnest($2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16)
        RETURNING id";
    const ORIGINS: &str = "
        INSERT INTO audit_origins (tenant_id, id, subject_id, salt, address, user_agent)
        SELECT $1, * FROM unnest($2, $3, $4, $5, $6)
        RETURNING id";

    let insert = Prepared::new(ENTRIES)
        .bind::<SqlUuid>(tx.tenant())
        .column::<SqlUuid, _, _>(entries, |entry| entry.id)
        .column::<BigInt, _, _>(entries, |entry| entry.sequence)
        .column::<Timestamptz, _, _>(entries, |entry| entry.occurred_at)
        .column::<Text, _, _>(entries, |entry| &entry.actor_type)
        .column::<Text, _, _>(entries, |entry| &entry.actor_id)
        .column::<Nullable<SqlUuid>, _, _>(entries, |entry| entry.actor_workspace_id)
        .column::<Text, _, _>(entries, |entry| &entry.action)
        .column::<Nullable<SqlUuid>, _, _>(entries, |entry| entry.resource_id)
        .column::<BigInt, _, _>(entries, |entry| entry.resource_version)
        .column::<Bool, _, _>(entries, |entry| entry.refused)
        .column::<Text, _, _>(entries, |entry| &entry.trace_id)
        .column::<Jsonb, _, _>(entries, |entry| &entry.changes)
        .column::<Bytea, _, _>(entries, |entry| &entry.origin_hash)
        .column::<Bytea, _, _>(entries, |entry| &entry.previous_hash)
        .column::<Bytea, _, _>(entries, |entry| &entry.signature);
    insert.execute(tx.conn()).await?;
    let insert = Prepared::new(ORIGINS)
        .bind::<SqlUuid>(tx.tenant())
        .column::<SqlUuid, _, _>(rows, |origin| origin.id)
        .column::<Nullable<SqlUuid>, _, _>(rows, |origin| origin.subject_id)
        .column::<Bytea, _, _>(rows, |origin| &origin.salt)
        .column::<Text, _, _>(rows, |origin| &origin.address)
        .column::<Text, _, _>(rows, |origin| &origin.user_agent);
    insert.execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn erased_among(
    tx: &mut Tx,
    subjects: Vec<Uuid>,
) -> Result<HashSet<Option<Uuid>>> {
    if subjects.is_empty() {
        return Ok(HashSet::new());
    }
    let marks = all(tx.tenant())
        .filter(events::action.eq(ERASED).and(events::resource_id.eq_any(subjects)));
    Ok(marks.select(events::resource_id).load(tx.conn()).await?.into_iter().collect())
}

/// Deletes a batch of a subject's origins. Returns whether there was one.
pub(super) async fn erase(tx: &mut Tx, subject: Uuid) -> Result<bool> {
    let theirs = origins::table
        .filter(origins::tenant_id.eq(tx.tenant()).and(origins::subject_id.eq(subject)));
    let ids: Vec<EventId> = theirs.select(origins::id).limit(500).load(tx.conn()).await?;
    // Another replica may have deleted this batch, which does not mean that it was the last.
    diesel::delete(theirs.filter(origins::id.eq_any(&ids))).execute(tx.conn()).await?;
    Ok(!ids.is_empty())
}

pub(super) async fn note_visits(tx: &mut Tx, operators: BTreeSet<Uuid>) -> Result<()> {
    if operators.is_empty() || tx.tenant() == WorkspaceId::SYSTEM {
        return Ok(());
    }
    let workspace = tx.enter(WorkspaceId::SYSTEM).await?;
    let row = |id| {
        (
            visits::tenant_id.eq(WorkspaceId::SYSTEM),
            visits::actor_id.eq(id),
            visits::workspace_id.eq(workspace),
        )
    };
    let rows: Vec<_> = operators.into_iter().map(row).collect();
    diesel::insert_into(visits::table)
        .values(rows)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?;
    tx.enter(workspace).await.map(drop)
}

pub(super) async fn visited_by(tx: &mut Tx, actor: Uuid) -> Result<Vec<WorkspaceId>> {
    let theirs =
        visits::table.filter(visits::tenant_id.eq(tx.tenant()).and(visits::actor_id.eq(actor)));
    Ok(theirs.select(visits::workspace_id).load(tx.conn()).await?)
}

pub(super) async fn oldest(tx: &mut Tx, most: i64) -> Result<Vec<(i64, Timestamp)>> {
    let times = all(tx.tenant()).select((events::sequence, events::occurred_at));
    Ok(times.order(events::sequence).limit(most).load(tx.conn()).await?)
}

pub(super) async fn at(tx: &mut Tx, sequence: i64) -> Result<Entry> {
    Ok(all(tx.tenant())
        .filter(events::sequence.eq(sequence))
        .select(Entry::as_select())
        .first(tx.conn())
        .await?)
}

/// The earlier of our time and the database's, since the database has the last word on what is old.
pub(super) async fn agreed_time(tx: &mut Tx) -> Result<Timestamp> {
    Ok(tx.now().min(diesel::select(sql::<Timestamptz>("now()")).get_result(tx.conn()).await?))
}

/// The last sequence number that an `audit.trimmed` entry covers.
pub(super) async fn trimmed_through(tx: &mut Tx) -> Result<Option<i64>> {
    Ok(all(tx.tenant())
        .filter(events::action.eq(TRIMMED))
        .select(max(events::resource_version))
        .first(tx.conn())
        .await?)
}

/// Deletes a batch of the entries that the log says are trimmed. Returns whether it deleted any.
pub(super) async fn trim(tx: &mut Tx) -> Result<bool> {
    Ok(diesel::select(sql::<BigInt>("trim_audit_log()")).get_result::<i64>(tx.conn()).await? > 0)
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Filter {
    pub(crate) action: Option<String>,
    pub(crate) actor_id: Option<String>,
    pub(crate) resource_type: Option<String>,
    pub(crate) resource_id: Option<Uuid>,
    pub(crate) refused: Option<bool>,
    pub(crate) start: Option<Timestamp>,
    pub(crate) end: Option<Timestamp>,
    pub(crate) trace_id: Option<String>,
    pub(crate) address: Option<IpAddr>,
    pub(crate) user_agent: Option<String>,
    /// The name of a change, and a word that its value must contain unless the word is empty.
    pub(crate) change: Option<(String, String)>,
}

macro_rules! matching {
    ($tx:ident, $filter:expr) => {{
        let filter: Filter = $filter;
        let theirs = origins::tenant_id.eq(events::tenant_id).and(origins::id.eq(events::id));
        let mut query = events::table
            .left_join(origins::table.on(theirs))
            .filter(events::tenant_id.eq($tx.tenant()))
            .into_boxed();
        macro_rules! narrow {
            ($value:expr, $condition:expr) => {
                if let Some(condition) = $value.map($condition) {
                    query = query.filter(condition);
                }
            };
        }
        narrow!(filter.action, |action| events::action.eq(action));
        narrow!(filter.actor_id, |id| events::actor_id.eq(id));
        narrow!(filter.resource_type, |kind| split_part(events::action, ".", 1).eq(kind));
        narrow!(filter.resource_id, |id| events::resource_id.eq(id));
        narrow!(filter.refused, |refused| events::refused.eq(refused));
        narrow!(filter.start, |time| events::occurred_at.ge(time));
        narrow!(filter.end, |time| events::occurred_at.lt(time));
        narrow!(filter.trace_id, |id| events::trace_id.eq(id));
        narrow!(filter.address, |address| origins::address.eq(address.to_canonical().to_string()));
        narrow!(filter.user_agent, |part| sql::<Bool>("strpos(user_agent, ")
            .bind::<Text, _>(part)
            .sql(") > 0"));
        narrow!(filter.change, |(name, word)| {
            let wanted = if word.is_empty() { word } else { format!(" {word} ") };
            sql::<Bool>("strpos(' ' || (changes ->> ")
                .bind::<Text, _>(name)
                .sql(") || ' ', ")
                .bind::<Text, _>(wanted)
                .sql(") > 0")
        });
        query
    }};
}

pub(super) async fn list(tx: &mut Tx, filter: Filter, page: &PageRequest) -> Result<Page<Row>> {
    let rows = before(tx, filter, page.before(tx)?, page.limit()).await?;
    Ok(page.finish(tx, rows, |(entry, _)| entry.id))
}

/// Up to `most` matching entries before `id`, newest first.
pub(crate) async fn before(
    tx: &mut Tx,
    filter: Filter,
    id: EventId,
    most: i64,
) -> Result<Vec<Row>> {
    let query = matching!(tx, filter).filter(events::id.lt(id));
    Ok(query
        .order(events::id.desc())
        .limit(most)
        .select((Entry::as_select(), Option::<StoredOrigin>::as_select()))
        .load(tx.conn())
        .await?)
}

/// The matches in one stretch of the chain.
pub(super) struct Stretch {
    pub(super) rows: Vec<Row>,
    pub(super) through: i64,
    pub(super) is_last: bool,
    /// Retention has removed entries between `after` and this stretch.
    pub(super) has_gap: bool,
}

/// The stretch that follows the sequence number `after`. With `None`, the empty stretch at the log's end.
pub(super) async fn stretch(tx: &mut Tx, filter: Filter, after: Option<i64>) -> Result<Stretch> {
    let ends = all(tx.tenant()).select((min(events::sequence), max(events::sequence)));
    let (first, last): (Option<i64>, Option<i64>) = ends.first(tx.conn()).await?;
    let (first, last) = (first.unwrap_or(1), last.unwrap_or_default());
    let after = after.unwrap_or(last);
    // Start at the next entry that exists, however far the numbers of a tampered log jump.
    let mut start = None;
    if after < last {
        start = all(tx.tenant())
            .filter(events::sequence.gt(after))
            .select(min(events::sequence))
            .first(tx.conn())
            .await?;
    }
    let Some(start): Option<i64> = start else {
        return Ok(Stretch { rows: Vec::new(), through: after, is_last: true, has_gap: false });
    };
    let through = last.min(start.saturating_add(STRETCH - 1));
    let query = matching!(tx, filter).filter(events::sequence.between(start, through));
    let rows = query
        .order(events::sequence)
        .select((Entry::as_select(), Option::<StoredOrigin>::as_select()))
        .load(tx.conn())
        .await?;
    Ok(Stretch {
        rows,
        through,
        is_last: through == last,
        has_gap: after < first.saturating_sub(1),
    })
}

/// The last 1,000 entries, oldest first, and whether they are the whole log.
pub(super) async fn newest(tx: &mut Tx) -> Result<(Vec<Row>, bool)> {
    const MOST: u16 = 1000;
    let filter = Filter::default();
    let query = matching!(tx, filter).order(events::sequence.desc()).limit(MOST.into());
    let mut rows: Vec<Row> = query
        .select((Entry::as_select(), Option::<StoredOrigin>::as_select()))
        .load(tx.conn())
        .await?;
    rows.reverse();
    let is_whole = rows.len() < MOST.into();
    Ok((rows, is_whole))
}
