//! Revoking an individual, cascading down the invite chain, and reversing that.
//!
//! A revocation puts a hold on each individual whom it reaches, and an individual is suspended while they have any
//! hold. That is how cascades can overlap. A batch and the job's progress commit together, under the job's row lock, so
//! any replica carries on where another has crashed.

mod rpc;
pub(crate) mod store;

use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Author, Error, EventType, Reason, Result, RevocationId, Service, Timestamp, UserId, WorkspaceId,
};

use crate::{
    Identity,
    accounts::users::{
        self,
        Status::{Active, Suspended},
    },
    config::IndividualsConfig,
    individuals::{self, Individual, invite_chain, trust},
    schema::{revocation_jobs, revocations},
    tenancy::workspaces::home::HOME,
};

const NOTE: &str = "revocation_jobs.note";
const BATCH: u16 = 1000;

lanyard_types::text_enum! {
    pub(crate) enum RevocationReason {
        Abuse = "abuse",
        Fraud = "fraud",
        Policy = "policy",
        InviterCompromised = "inviter_compromised",
        Other = "other",
    }
}

lanyard_types::text_enum! {
    pub(crate) enum Status {
        Running = "running",
        Completed = "completed",
        Reversing = "reversing",
        Reversed = "reversed",
    }
}

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = revocations, treat_none_as_default_value = false)]
struct Revocation {
    tenant_id: WorkspaceId,
    id: RevocationId,
    individual_id: UserId,
    inviter_id: Option<UserId>,
    reason: RevocationReason,
    created_at: Timestamp,
    reversed_at: Option<Timestamp>,
}

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = revocation_jobs, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
struct Job {
    tenant_id: WorkspaceId,
    id: RevocationId,
    cascades: bool,
    note: Option<Vec<u8>>,
    status: Status,
    last_path: Vec<u8>,
    affected_count: i64,
    suspended_count: i64,
    restored_count: i64,
    updated_at: Timestamp,
    reversible_until: Timestamp,
    settled_at: Option<Timestamp>,
}

struct Order {
    user: UserId,
    reason: RevocationReason,
    note: String,
    cascades: bool,
}

fn count<T>(items: &[T]) -> i64 {
    items.len().try_into().unwrap_or(i64::MAX)
}

impl Job {
    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .with("affected_count", self.affected_count)
            .with("suspended_count", self.suspended_count)
            .with("restored_count", self.restored_count)
    }

    fn settle(&mut self, status: Status, now: Timestamp) {
        (self.status, self.settled_at) = (status, Some(self.reversible_until.max(now)));
    }

    /// Puts a hold on locked individuals, suspends the active ones, and revokes their open invites.
    async fn suspend(&mut self, tx: &mut Tx, ids: &[UserId]) -> Result<Vec<Event>> {
        store::insert_holds(tx, self.id, ids).await?;
        let suspended = users::store::set_status_of_all(tx, ids, Active, Suspended).await?;
        self.affected_count += count(ids);
        self.suspended_count += count(&suspended);
        let events = suspended
            .into_iter()
            .map(|moved| moved.event(EventType::UserSuspended).with("revocation_id", self.id));
        Ok(events.chain(invite_chain::store::revoke_all_of(tx, ids).await?).collect())
    }

    async fn suspend_a_batch(&mut self, tx: &mut Tx, root: &Individual) -> Result<Vec<Event>> {
        let (mut end, mut ids) = (individuals::store::end_of_subtree(root), Vec::new());
        // An individual's invites can be redeemed until they are locked, so reread until the batch is unchanged.
        let batch = loop {
            let batch =
                individuals::store::between(tx, &self.last_path, &end, BATCH.into()).await?;
            if batch.iter().map(|individual| &individual.id).eq(&ids) {
                break batch;
            }
            ids = batch.iter().map(|individual| individual.id).collect();
            users::store::lock_all(tx, &ids).await?;
            end = batch.last().map_or(end, |last| last.path.clone());
        };
        let Some(last) = batch.into_iter().next_back() else {
            self.settle(Status::Completed, tx.now());
            return Ok(vec![self.event(EventType::RevocationCompleted)]);
        };
        self.last_path = last.path;
        self.suspend(tx, &ids).await
    }

    async fn restore_a_batch(&mut self, tx: &mut Tx) -> Result<Vec<Event>> {
        let ids = store::held_by(tx, self.id, BATCH.into()).await?;
        if ids.is_empty() {
            self.settle(Status::Reversed, tx.now());
            return Ok(vec![self.event(EventType::RevocationReversed)]);
        }
        users::store::lock_all(tx, &ids).await?;
        let free = store::lift_holds(tx, self.id, ids).await?;
        let restored = users::store::set_status_of_all(tx, &free, Suspended, Active).await?;
        self.restored_count += count(&restored);
        Ok(restored
            .into_iter()
            .map(|moved| moved.event(EventType::UserReinstated).with("revocation_id", self.id))
            .collect())
    }
}

/// Recomputes the trust score of a locked inviter, if there is one.
async fn rescore(
    tx: &mut Tx,
    individuals_config: &IndividualsConfig,
    inviter: Option<UserId>,
) -> Result<Vec<Event>> {
    let Some(id) = inviter else { return Ok(Vec::new()) };
    let inviter = individuals::get(tx, id).await?;
    trust::recompute(tx, individuals_config, &mut [inviter]).await
}

/// Runs and commits the next batch of a locked job.
async fn run_a_batch(mut tx: Tx, id: RevocationId) -> Result<()> {
    let (revocation, mut job) = store::get(&mut tx, id).await?;
    let events = if job.status == Status::Reversing {
        job.restore_a_batch(&mut tx).await?
    } else {
        let root = individuals::get(&mut tx, revocation.individual_id).await?;
        job.suspend_a_batch(&mut tx, &root).await?
    };
    store::put_job(&mut tx, &mut job).await?;
    tx.commit_any(&Author::service(Service::Identity), events).await
}

impl Identity {
    /// With `validate_only`, the job is not stored and has the counts that it would reach.
    async fn revoke_individual(
        &self,
        call: &Call,
        order: Order,
        validate_only: bool,
    ) -> Result<(Revocation, Job)> {
        let (mut tx, individuals_config) = self.write_at_home().await?;
        let (root, id, now) = (individuals::get(&mut tx, order.user).await?, tx.new_id(), tx.now());
        let revocation = Revocation {
            tenant_id: HOME,
            id,
            individual_id: root.id,
            inviter_id: root.inviter(),
            reason: order.reason,
            created_at: now,
            reversed_at: None,
        };
        let mut job = Job {
            tenant_id: HOME,
            id,
            cascades: order.cascades,
            note: tx.seal(NOTE, id, &order.note)?,
            status: Status::Running,
            last_path: root.path.clone(),
            affected_count: 0,
            suspended_count: 0,
            restored_count: 0,
            updated_at: now,
            reversible_until: now + individuals_config.reversal_window,
            settled_at: None,
        };
        if validate_only {
            let through = if order.cascades {
                individuals::store::end_of_subtree(&root)
            } else {
                root.path.clone()
            };
            (job.affected_count, job.suspended_count) =
                individuals::store::count_from(&mut tx, &root, &through).await?;
            return Ok((revocation, job));
        }
        users::store::lock_all(&mut tx, &root.line().take(2).collect::<Vec<_>>()).await?;
        store::insert(&mut tx, &revocation).await?;
        let mut events = vec![
            Event::new(EventType::RevocationCreated, id)
                .with("user_id", root.id)
                .with("reason", order.reason)
                .with("cascade", order.cascades),
        ];
        events.extend(job.suspend(&mut tx, &[root.id]).await?);
        events.extend(rescore(&mut tx, individuals_config, root.inviter()).await?);
        if !order.cascades {
            job.settle(Status::Completed, now);
        }
        store::put_job(&mut tx, &mut job).await?;
        tx.commit(&call.author(), events).await?;
        Ok((revocation, job))
    }

    async fn reverse_revocation(&self, call: &Call, id: RevocationId) -> Result<(Revocation, Job)> {
        let (mut tx, individuals_config) = self.write_at_home().await?;
        store::lock_job(&mut tx, id).await?;
        let (revocation, mut job) = store::get(&mut tx, id).await?;
        if revocation.reversed_at.is_some() {
            return Ok((revocation, job));
        }
        if job.reversible_until <= tx.now() {
            return Err(Error::new(
                Reason::WrongState,
                "it is too late to reverse this; EnableUser pardons one individual",
            ));
        }
        users::store::lock_all(&mut tx, revocation.inviter_id.as_slice()).await?;
        store::mark_reversed(&mut tx, id).await?;
        (job.status, job.settled_at) = (Status::Reversing, None);
        store::put_job(&mut tx, &mut job).await?;
        let rescored = rescore(&mut tx, individuals_config, revocation.inviter_id).await?;
        tx.commit(
            &call.author(),
            [job.event(EventType::RevocationReversalBegun)].into_iter().chain(rescored),
        )
        .await?;
        Ok((revocation, job))
    }

    /// Runs one batch of the job that has waited longest. Returns whether there was one.
    pub(crate) async fn run_revocation_batch(&self) -> Result<bool> {
        let (mut tx, _) = self.write_at_home().await?;
        let Some(id) = store::take_unsettled(&mut tx).await? else { return Ok(false) };
        if let Err(error) = run_a_batch(tx, id).await {
            let mut tx = self.cx.store.write(HOME).await?;
            store::put_off(&mut tx, id).await?;
            tx.commit_bookkeeping().await?;
            return Err(Error::internal(format!("revocation {id}: {error}")));
        }
        Ok(true)
    }
}
