//! A queue of side effects. A job is added in the transaction that causes it, and runs at least once.

use chrono::TimeDelta;
use diesel::{
    prelude::*,
    sql_types::{Array, BigInt, Text, Timestamptz, Uuid},
};
use diesel_async::RunQueryDsl;
use lanyard_types::{Error, JobId, Result, WorkspaceId};
use serde::{Serialize, de::DeserializeOwned};

use crate::{Store, Tx, schema::jobs};

/// A job that is neither finished nor postponed within this time is handed out again.
const LEASE: TimeDelta = TimeDelta::seconds(60);
const PAYLOAD: &str = "jobs.payload";

#[derive(QueryableByName)]
#[diesel(table_name = jobs)]
pub struct Job {
    pub tenant_id: WorkspaceId,
    pub id: JobId,
    payload: Vec<u8>,
    /// The number of attempts, including the current one.
    pub attempts: i32,
}

impl Tx {
    /// Adds a job. The payload is encrypted, so the worker role that hands it out cannot read it.
    pub async fn enqueue(&mut self, kind: &str, payload: &impl Serialize) -> Result<()> {
        let id: JobId = self.new_id();
        let payload = self.keyring().cipher.seal(
            self.binding(PAYLOAD, id),
            &serde_json::to_vec(payload).map_err(Error::internal)?,
        )?;
        let row = (
            jobs::tenant_id.eq(self.tenant()),
            jobs::id.eq(id),
            jobs::kind.eq(kind),
            jobs::payload.eq(payload),
            jobs::attempts.eq(0),
            jobs::run_at.eq(self.now()),
        );
        diesel::insert_into(jobs::table).values(row).execute(self.conn()).await?;
        Ok(())
    }

    /// Returns false if the job had run twice, and the other run finished first.
    pub async fn finish(&mut self, job: &Job) -> Result<bool> {
        Ok(diesel::delete(jobs::table.find((self.tenant(), job.id))).execute(self.conn()).await?
            > 0)
    }

    pub async fn put_off(&mut self, job: &Job, by: TimeDelta) -> Result<()> {
        diesel::update(jobs::table.find((self.tenant(), job.id)))
            .set(jobs::run_at.eq(self.now() + by))
            .execute(self.conn())
            .await?;
        Ok(())
    }
}

impl Store {
    /// Takes up to `limit` jobs that are due, of any tenant but the `busy` ones. Replicas get different ones.
    pub async fn take_jobs(
        &self,
        kind: &str,
        limit: usize,
        busy: &[WorkspaceId],
    ) -> Result<Vec<Job>> {
        const TAKE: &str = "
            WITH due AS MATERIALIZED (
                SELECT tenant_id, id FROM jobs WHERE kind = $1 AND run_at <= $2 AND tenant_id <> ALL($5)
                ORDER BY run_at LIMIT $4 FOR UPDATE SKIP LOCKED)
            UPDATE jobs SET attempts = attempts + 1, run_at = $3 FROM due
            WHERE jobs.tenant_id = due.tenant_id AND jobs.id = due.id
            RETURNING jobs.tenant_id, jobs.id, payload, attempts";

        self.keyring().await?;
        let (now, mut lease) = (self.0.clock.now(), self.0.worker.borrow().await?);
        let take = diesel::sql_query(TAKE)
            .bind::<Text, _>(kind)
            .bind::<Timestamptz, _>(now)
            .bind::<Timestamptz, _>(now + LEASE);
        let jobs = take
            .bind::<BigInt, _>(i64::try_from(limit).unwrap_or(i64::MAX))
            .bind::<Array<Uuid>, _>(busy)
            .load(lease.connection())
            .await?;
        lease.give_back().await?;
        Ok(jobs)
    }

    pub async fn payload_of<T: DeserializeOwned>(&self, job: &Job) -> Result<T> {
        let binding =
            lanyard_crypto::Binding { tenant: job.tenant_id, column: PAYLOAD, row: job.id.into() };
        serde_json::from_slice(&self.keyring().await?.cipher.open(binding, &job.payload)?)
            .map_err(Error::internal)
    }
}
