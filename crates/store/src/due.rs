//! Hands the rows of a tenant table that are due to one replica at a time.

use chrono::TimeDelta;
use diesel::{
    QueryableByName,
    sql_types::{self, BigInt, Timestamptz},
};
use diesel_async::RunQueryDsl;
use lanyard_types::{Result, WorkspaceId};
use uuid::Uuid;

use crate::{Store, sweep::BATCH};

/// How many more rows are looked at than are wanted, since other replicas take some.
const SPARE: i64 = 32;

#[derive(QueryableByName)]
pub(crate) struct Due {
    #[diesel(sql_type = sql_types::Uuid)]
    pub(crate) tenant_id: WorkspaceId,
    #[diesel(sql_type = sql_types::Uuid)]
    pub(crate) id: Uuid,
}

impl Store {
    /// Leases up to `limit` rows of any tenant whose `due_at` has come. Nobody else gets them until their
    /// `leased_until` has passed. The rows that were leased least recently come first.
    pub async fn lease_due(
        &self,
        table: &str,
        limit: usize,
        lease_for: TimeDelta,
    ) -> Result<Vec<(WorkspaceId, Uuid)>> {
        // Rows are leased one at a time, since `SKIP LOCKED` cannot span the shards of Citus.
        let is_due = "due_at <= $1 AND leased_until <= $1";
        let find = format!(
            "SELECT tenant_id, id FROM {table} WHERE {is_due} ORDER BY leased_until LIMIT $2"
        );
        let take = format!(
            "UPDATE {table} SET leased_until = $2 WHERE tenant_id = $3 AND id = (
                SELECT id FROM {table} WHERE tenant_id = $3 AND id = $4 AND {is_due} FOR NO KEY UPDATE SKIP LOCKED)"
        );
        self.keyring().await?;
        let (now, mut lease, mut taken) =
            (self.0.clock.now(), self.0.worker.borrow().await?, Vec::new());
        let most = i64::try_from(limit).unwrap_or(BATCH).saturating_add(SPARE);
        let due: Vec<Due> = diesel::sql_query(find)
            .bind::<Timestamptz, _>(now)
            .bind::<BigInt, _>(most)
            .load(lease.connection())
            .await?;
        for Due { tenant_id, id } in due {
            let take = diesel::sql_query(&take)
                .bind::<Timestamptz, _>(now)
                .bind::<Timestamptz, _>(now + lease_for);
            let take = take.bind::<sql_types::Uuid, _>(tenant_id).bind::<sql_types::Uuid, _>(id);
            if taken.len() < limit && take.execute(lease.connection()).await? > 0 {
                taken.push((tenant_id, id));
            }
        }
        lease.give_back().await?;
        Ok(taken)
    }
}
