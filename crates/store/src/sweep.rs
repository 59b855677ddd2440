//! Deletes what has outlived its retention, in small batches and across tenants.

use chrono::{NaiveDate, TimeDelta};
use diesel::{
    prelude::*,
    sql_types::{self, BigInt, Date, Text, Timestamptz},
};
use diesel_async::RunQueryDsl;
use lanyard_types::{Author, Result, Timestamp, WorkspaceId};

use crate::{
    Event, Store,
    classification::{self, Period, Swept, Table},
    due::Due,
    schema::purges,
};

/// Rows per statement, so that no lock is held for long.
pub(crate) const BATCH: i64 = 500;

#[derive(QueryableByName)]
struct Count {
    #[diesel(sql_type = BigInt)]
    count: i64,
}

pub(crate) async fn until_done<F: Future<Output = Result<usize>>>(
    batch: impl Fn() -> F,
) -> Result<()> {
    while batch().await? > 0 {}
    Ok(())
}

impl Store {
    /// Runs the service's sweeps and trims its outbox, until nothing is due. Replicas may run it at
    /// the same time.
    pub async fn sweep(&self) -> Result<()> {
        self.keyring().await?;
        // A sweep that fails does not hold up the others.
        let mut outcome = until_done(|| self.0.feed.trim(self.0.clock.now(), BATCH)).await;
        for (name, table) in classification::tables(self.service())? {
            for (column, Period(after)) in &table.retention {
                let before = self.0.clock.now() - *after;
                outcome = outcome.and(match table.swept_by {
                    Swept::Row => {
                        until_done(|| self.sweep_batch(name, table, column, before)).await
                    }
                    Swept::Partition => {
                        until_done(|| self.drop_partition(name, before.date_naive())).await
                    }
                    Swept::Service => Ok(()),
                });
            }
        }
        outcome.and(until_done(|| self.purge_batch()).await)
    }

    /// Schedules the deletion of all of a tenant's rows: at `time`, and again a day later for
    /// writes that were in flight.
    pub async fn schedule_purge(&self, tenant: WorkspaceId, time: Timestamp) -> Result<()> {
        let rows = [time, time + TimeDelta::days(1)]
            .map(|time| (purges::tenant_id.eq(tenant), purges::due_at.eq(time)));
        let mut lease = self.0.worker.begin("BEGIN").await?;
        diesel::insert_into(purges::table)
            .values(&rows)
            .on_conflict_do_nothing()
            .execute(lease.connection())
            .await?;
        lease.commit().await
    }

    async fn purge_batch(&self) -> Result<usize> {
        let mut lease = self.0.worker.borrow().await?;
        let due = purges::table.filter(purges::due_at.le(self.0.clock.now())).order(purges::due_at);
        let next = due.first::<(WorkspaceId, Timestamp)>(lease.connection()).await.optional()?;
        lease.give_back().await?;
        let Some((tenant, due_at)) = next else { return Ok(0) };
        let mut lease = self
            .0
            .worker
            .begin(&format!("BEGIN; SET LOCAL lanyard.tenant_id = '{tenant}'"))
            .await?;
        // Without the lock, a replica could find a table empty that another is still deleting from.
        diesel::sql_query("SELECT pg_advisory_xact_lock(hashtext(current_user), 0)")
            .execute(lease.connection())
            .await?;
        let purge = diesel::sql_query("SELECT purge_tenant($1) AS count").bind::<BigInt, _>(BATCH);
        if purge.get_result::<Count>(lease.connection()).await?.count == 0 {
            diesel::delete(purges::table.find((tenant, due_at)))
                .execute(lease.connection())
                .await?;
        }
        lease.commit().await.map(|()| 1)
    }

    /// Adds the partition for `day` to a table that is partitioned by UTC day.
    pub async fn add_partition(&self, table: &str, day: NaiveDate) -> Result<()> {
        let mut lease = self.0.worker.begin("BEGIN").await?;
        let add = diesel::sql_query("SELECT add_partition($1::regclass, $2)");
        add.bind::<Text, _>(table).bind::<Date, _>(day).execute(lease.connection()).await?;
        lease.commit().await
    }

    async fn drop_partition(&self, table: &str, before: NaiveDate) -> Result<usize> {
        let mut lease = self.0.worker.begin("BEGIN").await?;
        let drop = diesel::sql_query("SELECT drop_partition($1::regclass, $2) AS count");
        let dropped: Count = drop
            .bind::<Text, _>(table)
            .bind::<Date, _>(before)
            .get_result(lease.connection())
            .await?;
        lease.commit().await.map(|()| usize::from(dropped.count > 0))
    }

    /// Deletes a batch of expired rows. The worker role may read `column`, which has an index, and the key. If the
    /// table has an event, the worker only finds the rows, and the runtime role deletes them one at a time.
    async fn sweep_batch(
        &self,
        table: &str,
        rules: &'static Table,
        column: &str,
        before: Timestamp,
    ) -> Result<usize> {
        let (key, action) = (&rules.key, rules.event);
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
