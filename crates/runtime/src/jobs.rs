//! Runs a service's queued jobs, and retries those that fail.

use std::{collections::HashMap, sync::Arc, time::Duration};

use chrono::TimeDelta;
use lanyard_store::{Event, Job, Store};
use lanyard_types::{Author, Reason, Result, WorkspaceId};
use serde::de::DeserializeOwned;
use tokio::{
    task::{self, JoinSet},
    time::{MissedTickBehavior, interval},
};

use crate::Context;

const AT_ONCE: usize = 128;
/// Jobs are taken this many at a time, and none of a workspace that has this many running. One
/// workspace's silent receiver then cannot hold up the others.
const SHARE: usize = 8;
const POLL: Duration = Duration::from_millis(500);
/// With the pauses of [`pause_after`], this many attempts take about a day.
const ATTEMPTS: i32 = 34;

/// The pause before the next attempt: 2 s, doubling up to an hour.
fn pause_after(attempts: i32) -> TimeDelta {
    TimeDelta::seconds(1 << attempts.clamp(1, 12)).min(TimeDelta::hours(1))
}

#[derive(Default)]
struct Running {
    tasks: JoinSet<()>,
    workspaces: HashMap<task::Id, WorkspaceId>,
}

impl Running {
    fn busy_workspaces(&self) -> Vec<WorkspaceId> {
        let mut counts = HashMap::<_, usize>::new();
        for workspace in self.workspaces.values() {
            *counts.entry(*workspace).or_default() += 1;
        }
        counts.into_iter().filter(|(_, count)| *count >= SHARE).map(|(id, _)| id).collect()
    }

    async fn one_ends(&mut self) -> Option<WorkspaceId> {
        let ended = self.tasks.join_next_with_id().await?;
        self.workspaces.remove(&ended.map_or_else(|panic| panic.id(), |(id, ())| id))
    }
}

impl Context {
    /// Runs the jobs of one kind. A job may run twice, so `run` must be idempotent; it is not retried after `NotFound`.
    /// `run` returns the event for a success, and `given_up` makes the event for a final failure.
    pub fn work<T, F>(
        &self,
        kind: &'static str,
        run: impl Fn(WorkspaceId, T) -> F + Send + Sync + 'static,
        given_up: fn(&T) -> Event,
    ) where
        T: DeserializeOwned + Clone + Send + Sync + 'static,
        F: Future<Output = Result<Event>> + Send,
    {
        let (store, run) = (self.store.clone(), Arc::new(run));
        self.tasks.spawn(async move {
            let (mut running, mut poll, mut failing) = (Running::default(), interval(POLL), false);
            poll.set_missed_tick_behavior(MissedTickBehavior::Delay);
            loop {
                let room = SHARE.min(AT_ONCE - running.tasks.len());
                let taken = store.take_jobs(kind, room, &running.busy_workspaces()).await;
                if !failing && let Err(error) = &taken {
                    tracing::warn!(kind, %error, "cannot take jobs; still trying");
                }
                failing = taken.is_err();
                let jobs = taken.unwrap_or_default();
                let backlog = jobs.len() == SHARE;
                for job in jobs {
                    let (store, run, workspace) = (store.clone(), run.clone(), job.tenant_id);
                    let task = running.tasks.spawn(async move {
                        // A job whose outcome could not be stored comes back when its lease ends.
                        if let Err(error) = attempt(&store, &job, &*run, given_up).await {
                            tracing::warn!(kind, job = %job.id, %error, "a job failed");
                        }
                    });
                    running.workspaces.insert(task.id(), workspace);
                }
                if !backlog {
                    tokio::select! {
                        Some(_) = running.one_ends() => {}
                        _ = poll.tick() => {}
                    }
                }
            }
        });
    }
}

async fn attempt<T: DeserializeOwned + Clone, F: Future<Output = Result<Event>>>(
    store: &Store,
    job: &Job,
    run: impl Fn(WorkspaceId, T) -> F,
    given_up: fn(&T) -> Event,
) -> Result<()> {
    let payload: T = store.payload_of(job).await?;
    let outcome = run(job.tenant_id, payload.clone()).await;
    let (event, outcome) = match outcome {
        Ok(event) => (Some(event), Ok(())),
        Err(error) => {
            let is_final = error.reason() == Reason::NotFound || job.attempts >= ATTEMPTS;
            (is_final.then(|| given_up(&payload).refused()), Err(error))
        }
    };
    let mut tx = store.write(job.tenant_id).await?;
    match event {
        None => {
            tx.put_off(job, pause_after(job.attempts)).await?;
            tx.commit_bookkeeping().await?;
        }
        Some(event) if tx.finish(job).await? => {
            tx.commit(&Author::service(store.service()), [event.with("attempts", job.attempts)])
                .await?;
        }
        Some(_) => {}
    }
    outcome
}
