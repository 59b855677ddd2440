//! Runs a service's queued jobs, and retries those that fail.

use std::{sync::Arc, time::Duration};

use chrono::TimeDelta;
use lanyard_store::{Event, Job, Store};
use lanyard_types::{Author, Result, WorkspaceId};
use serde::de::DeserializeOwned;
use tokio::{
    task::JoinSet,
    time::{MissedTickBehavior, interval},
};

use crate::Context;

const AT_ONCE: usize = 32;
const POLL: Duration = Duration::from_millis(500);
/// With the pauses of [`pause_after`], about a day.
const ATTEMPTS: i32 = 34;

/// 2 s, doubling to an hour.
fn pause_after(attempts: i32) -> TimeDelta {
    TimeDelta::seconds(1 << attempts.clamp(1, 12)).min(TimeDelta::hours(1))
}

impl Context {
    /// Runs the jobs of one kind. A job may run twice, so `run` must be safe to repeat. `record` makes
    /// the event for a job that succeeded, or was given up.
    pub fn work<T, F>(
        &self,
        kind: &'static str,
        run: impl Fn(WorkspaceId, T) -> F + Send + Sync + 'static,
        record: fn(&T, bool) -> Event,
    ) where
        T: DeserializeOwned + Clone + Send + Sync + 'static,
        F: Future<Output = Result<()>> + Send,
    {
        let (store, run) = (self.store.clone(), Arc::new(run));
        self.tasks.spawn(async move {
            let (mut running, mut poll, mut backlog) = (JoinSet::new(), interval(POLL), false);
            poll.set_missed_tick_behavior(MissedTickBehavior::Delay);
            loop {
                // A job whose outcome could not be stored comes back when its lease ends.
                tokio::select! {
                    Some(_) = running.join_next() => if !backlog { continue },
                    _ = poll.tick() => {}
                }
                let room = AT_ONCE - running.len();
                let jobs = store.take_jobs(kind, room).await.unwrap_or_default();
                backlog = jobs.len() == room;
                for job in jobs {
                    let (store, run) = (store.clone(), run.clone());
                    running.spawn(async move {
                        let payload: T = store.payload_of(&job).await?;
                        let outcome = run(job.tenant_id, payload.clone()).await;
                        let succeeded = outcome
                            .inspect_err(
                                |error| tracing::warn!(kind, job = %job.id, %error, "a job failed"),
                            )
                            .is_ok();
                        settle(&store, &job, succeeded, record(&payload, succeeded)).await
                    });
                }
            }
        });
    }
}

async fn settle(store: &Store, job: &Job, succeeded: bool, event: Event) -> Result<()> {
    let mut tx = store.write(job.tenant_id).await?;
    if !succeeded && job.attempts < ATTEMPTS {
        tx.put_off(job, pause_after(job.attempts)).await?;
        tx.commit_bookkeeping().await
    } else if tx.finish(job).await? {
        tx.commit(&Author::service(store.service()), [event.with("attempts", job.attempts)]).await
    } else {
        Ok(())
    }
}
