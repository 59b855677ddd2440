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
/// The table has an `id` and an index on the column, and the worker role may read those two and
/// `tenant_id`.
pub struct Sweep {
    pub table: &'static str,
    pub column: &'static str,
    pub after: TimeDelta,
    /// If the deletion is itself a change worth an event, its action. The service's role then
    /// deletes; otherwise the worker does.
    pub action: Option<&'static str>,
}

#[derive(QueryableByName)]
struct Due {
    #[diesel(sql_type = sql_types::Uuid)]
    tenant_id: WorkspaceId,
    #[diesel(sql_type = sql_types::Uuid)]
    id: Uuid,
}

impl Store {
    /// Runs the service's sweeps and trims its outbox, until nothing is due. Replicas may run it at
    /// the same time.
    pub async fn sweep(&self) -> Result<()> {
        self.keyring().await?;
        while self.0.feed.trim(self.0.clock.now(), BATCH).await? > 0 {}
        for sweep in self.0.definition.sweeps {
            while self.sweep_batch(sweep).await? > 0 {}
        }
        Ok(())
    }

    async fn sweep_batch(&self, sweep: &Sweep) -> Result<usize> {
        let Sweep { table, column, after, action } = *sweep;
        let before = self.0.clock.now() - after;
        let due = format!("SELECT tenant_id, id FROM {table} WHERE {column} < $1 LIMIT $2");
        let query =
            |sql| diesel::sql_query(sql).bind::<Timestamptz, _>(before).bind::<BigInt, _>(BATCH);
        // The time is checked again under the row's lock, in case it has just been moved.
        let delete = format!("DELETE FROM {table} WHERE {column} < $1 AND");

        let mut lease = self.0.worker.begin("BEGIN").await?;
        let Some(action) = action else {
            let deleted = query(format!("{delete} (tenant_id, id) IN ({due})"))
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
