//! Deletes what has outlived its retention, in small batches and across tenants.

use chrono::TimeDelta;
use diesel::{
    QueryableByName,
    sql_types::{self, BigInt, Timestamptz},
};
use diesel_async::RunQueryDsl;
use lanyard_types::{Author, Result, WorkspaceId};
use uuid::Uuid;

use crate::{Event, Store};

/// Rows per statement, so that no lock is held for long.
const BATCH: i64 = 500;

/// The rows of `table` go once the time in `column` is `after` in the past.
///
/// The column has an index, and the worker role may read it and the primary key. A row must not have
/// many others that its deletion cascades to.
#[derive(Clone, Copy)]
pub struct Sweep {
    table: &'static str,
    column: &'static str,
    after: TimeDelta,
    key: &'static str,
    action: Option<&'static str>,
}

impl Sweep {
    pub const fn new(table: &'static str, column: &'static str, after: TimeDelta) -> Self {
        Self { table, column, after, key: "id", action: None }
    }

    /// For a primary key other than `(tenant_id, id)`.
    pub const fn keyed_by(self, key: &'static str) -> Self {
        Self { key, ..self }
    }

    /// For a deletion that is itself a change worth an event. The service's role then deletes, a row
    /// at a time, and the worker only finds the rows.
    pub const fn recorded_as(self, action: &'static str) -> Self {
        Self { action: Some(action), ..self }
    }
}

#[derive(QueryableByName)]
struct Due {
    #[diesel(sql_type = sql_types::Uuid)]
    tenant_id: WorkspaceId,
    #[diesel(sql_type = sql_types::Uuid)]
    id: Uuid,
}

async fn until_done<F: Future<Output = Result<usize>>>(batch: impl Fn() -> F) -> Result<()> {
    while batch().await? > 0 {}
    Ok(())
}

impl Store {
    /// Runs the service's sweeps and trims its outbox, until nothing is due. Replicas may run it at
    /// the same time.
    pub async fn sweep(&self) -> Result<()> {
        self.keyring().await?;
        // One that fails does not hold up the others.
        let mut outcome = until_done(|| self.0.feed.trim(self.0.clock.now(), BATCH)).await;
        for sweep in self.0.definition.sweeps {
            outcome = outcome.and(until_done(|| self.sweep_batch(sweep)).await);
        }
        outcome
    }

    async fn sweep_batch(&self, sweep: &Sweep) -> Result<usize> {
        let Sweep { table, column, after, key, action } = *sweep;
        let before = self.0.clock.now() - after;
        let due = format!("SELECT tenant_id, {key} FROM {table} WHERE {column} < $1 LIMIT $2");
        let query =
            |sql| diesel::sql_query(sql).bind::<Timestamptz, _>(before).bind::<BigInt, _>(BATCH);
        // The time is checked again under the row's lock, in case it has just been moved.
        let delete = format!("DELETE FROM {table} WHERE {column} < $1 AND");

        let mut lease = self.0.worker.begin("BEGIN").await?;
        let Some(action) = action else {
            let deleted = query(format!("{delete} (tenant_id, {key}) IN ({due})"))
                .execute(lease.connection())
                .await?;
            lease.commit().await?;
            return Ok(deleted);
        };
        let due: Vec<Due> = query(due).load(lease.connection()).await?;
        drop(lease);

        let mut deleted = 0;
        for Due { tenant_id, id } in due {
            let mut tx = self.write(tenant_id).await?;
            let delete = diesel::sql_query(format!("{delete} tenant_id = $2 AND id = $3"))
                .bind::<Timestamptz, _>(before)
                .bind::<sql_types::Uuid, _>(tenant_id)
                .bind::<sql_types::Uuid, _>(id);
            if delete.execute(tx.conn()).await? > 0 {
                tx.commit(&Author::service(self.service()), [Event::new(action, id)]).await?;
                deleted += 1;
            }
        }
        Ok(deleted)
    }
}
