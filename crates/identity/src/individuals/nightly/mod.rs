//! The nightly job: scores, the badges of staff and alumni, and dormancy.
//!
//! A batch and its shard's progress commit together, under that shard's row lock. So replicas share the
//! shards, and a crash repeats nothing.

pub(super) mod store;

use chrono::{NaiveTime, TimeDelta};
use lanyard_store::{Event, Tx};
use lanyard_types::{Author, Error, Result, Service, Timestamp, UserId};
use uuid::Uuid;

use super::{Individual, trust};
use crate::{
    Identity, accounts::users, config::IndividualsConfig, individuals,
    tenancy::workspaces::home::HOME,
};

const SHARDS: u8 = 32;
const BATCH: u8 = 200;
const RETRY: TimeDelta = TimeDelta::minutes(10);
const START: TimeDelta = TimeDelta::hours(3);

/// An individual's shard, by the last byte of their id, which is random.
pub(super) fn shard_of(id: [u8; 16]) -> i32 {
    (id[15] % SHARDS).into()
}

fn next_night(now: Timestamp) -> Timestamp {
    (now - START).date_naive().and_time(NaiveTime::MIN).and_utc() + TimeDelta::days(1) + START
}

impl Identity {
    /// Locks those of `ids` who have not been deleted, and brings their scores and badges up to date.
    pub(super) async fn refresh(
        &self,
        tx: &mut Tx,
        individuals_config: &IndividualsConfig,
        ids: &[UserId],
    ) -> Result<(Vec<Individual>, Vec<Event>)> {
        let alive = users::store::lock_all(tx, ids).await?;
        let mut all = individuals::store::among(tx, alive.clone()).await?;
        let mut events = trust::recompute(tx, individuals_config, &mut all).await?;
        events.extend(self.follow_staff_workspace(tx, individuals_config, alive).await?);
        Ok((all, events))
    }

    /// Runs one batch of a shard that is due. Returns whether there was one.
    pub(super) async fn run_nightly_batch(&self) -> Result<bool> {
        let (mut tx, individuals_config) = self.write_at_home().await?;
        let Some((shard, last)) = store::lock_due(&mut tx).await? else {
            return Ok(false);
        };

        if let Err(error) = self.refresh_a_batch(tx, individuals_config, shard, last).await {
            // The other shards go on meanwhile.
            let mut tx = self.cx.store.write(HOME).await?;
            let later = tx.now() + RETRY;
            store::postpone(&mut tx, shard, later).await?;
            tx.commit_bookkeeping().await?;
            return Err(Error::internal(format!("shard {shard}, after {last}: {error}")));
        }
        Ok(true)
    }

    /// Refreshes the next batch of a locked shard, and commits it with the shard's progress.
    async fn refresh_a_batch(
        &self,
        mut tx: Tx,
        individuals_config: &IndividualsConfig,
        shard: i32,
        last: UserId,
    ) -> Result<()> {
        let ids = individuals::store::ids_in_shard(&mut tx, shard, last, BATCH.into()).await?;
        let (all, mut events) = self.refresh(&mut tx, individuals_config, &ids).await?;
        if let Some(dormancy) = individuals_config.dormancy {
            for individual in all {
                events.extend(self.apply_dormancy(&mut tx, dormancy, individual).await?);
            }
        }
        let (last, due_at) = match ids.last().filter(|_| ids.len() == usize::from(BATCH)) {
            Some(last) => (*last, tx.now()),
            None => (Uuid::nil().into(), next_night(tx.now())),
        };
        store::advance(&mut tx, shard, last, due_at).await?;
        tx.commit_any(&Author::service(Service::Identity), events).await
    }
}
