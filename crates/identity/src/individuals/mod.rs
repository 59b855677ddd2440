//! Individuals: users of the workspace `individuals`, with a global handle and a place in the invite chain.
//!
//! Whatever changes an individual holds the lock of their user. Several users are locked in the order of their ids.

pub(crate) mod badges;
mod dormancy;
mod follower;
pub(crate) mod handles;
pub(crate) mod invite_chain;
pub(crate) mod memberships;
mod nightly;
pub(crate) mod reactivation;
mod rpc;
pub(crate) mod sign_ins;
mod sign_up;
pub(crate) mod store;
pub(crate) mod suspensions;
pub(crate) mod trust;
pub(crate) mod workspace_purge;

use std::{sync::Arc, time::Duration};

use diesel::prelude::*;
use handles::{GlobalHandle, lookup};
use lanyard_crypto::PasswordHash;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Author, Error, EventType, Field, IdOrSlug, InviteId, Password, Permission, Reason, Result,
    Service, Timestamp, UserId, WorkspaceId, text,
};
use tokio::time::sleep;
use uuid::Uuid;

use crate::{
    Identity,
    accounts::users::{self, Profile, Transition, User},
    config::IndividualsConfig,
    membership::user_admin::creation,
    schema::individuals,
    tenancy::workspaces::{
        self, Patch,
        home::{HOME, not_found},
    },
};

pub(crate) const READ: Permission = Permission::named("platform:read_individuals");
pub(crate) const MANAGE: Permission = Permission::named("platform:manage_individuals");
/// How often an idle replica looks for a batch of a cascade, or of the nightly job.
const POLL: Duration = Duration::from_millis(500);

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = individuals, treat_none_as_default_value = false)]
pub(crate) struct Individual {
    tenant_id: WorkspaceId,
    pub(crate) id: UserId,
    pub(crate) path: Vec<u8>,
    pub(crate) invite_id: Option<InviteId>,
    pub(crate) lineage_id: UserId,
    pub(crate) public_proof: bool,
    shard: i32,
    pub(crate) created_at: Timestamp,
    pub(crate) trust_score: i32,
    pub(crate) invites_issued: i32,
    handle_changed_at: Option<Timestamp>,
    last_active_at: Timestamp,
    warned_at: Option<Timestamp>,
    dormant_at: Option<Timestamp>,
    deceased_at: Option<Timestamp>,
}

/// An invited individual's link to their inviter in the invite chain.
pub(crate) struct InviteEdge {
    pub(crate) inviter: Individual,
    pub(crate) invite: InviteId,
    pub(crate) lineage: UserId,
    pub(crate) public_proof: bool,
}

/// An individual about to be created, whose handle was free and whose password has been hashed.
pub(crate) struct NewIndividual {
    handle: GlobalHandle,
    pub(crate) profile: Profile,
    password: Option<PasswordHash>,
}

impl Individual {
    /// The ids of the individual, their inviter, and so on up to the root of the invite chain.
    pub(crate) fn line(&self) -> impl Iterator<Item = UserId> {
        self.path.as_chunks().0.iter().rev().map(|id| Uuid::from_bytes(*id).into())
    }

    pub(crate) fn inviter(&self) -> Option<UserId> {
        self.line().nth(1)
    }

    pub(crate) fn depth(&self) -> usize {
        self.line().count() - 1
    }
}

/// Loads an individual, even a deleted one.
pub(crate) async fn get(tx: &mut Tx, id: UserId) -> Result<Individual> {
    store::get(tx, id).await?.ok_or_else(not_found)
}

/// The caller's id. They must be an individual, signed in to the workspace `individuals`.
pub(crate) fn me(call: &Call) -> Result<UserId> {
    let (user, _) = call.home_session()?;
    if user.home == HOME { Ok(user.id) } else { Err(Error::home_session_required()) }
}

/// Reads a `user_id` that individuals may leave out for themselves, and operators give for anybody.
pub(crate) fn whom(call: &Call, user_id: &str) -> Result<UserId> {
    whom_by(call, user_id, "user_id")
}

fn whom_by(call: &Call, id: &str, field: &str) -> Result<UserId> {
    match text::optional(id).field(field)? {
        Some(id) if me(call).ok() != Some(id) => call.require(&READ).map(|()| id),
        _ => me(call),
    }
}

/// Stores a new individual's user, handle and place in the invite chain. Every way of creating one ends here.
pub(crate) async fn insert(
    tx: &mut Tx,
    individuals_config: &IndividualsConfig,
    applicant: NewIndividual,
    edge: Option<InviteEdge>,
) -> Result<(User, Vec<Event>)> {
    let NewIndividual { handle, profile, password } = applicant;
    let (user, mut events) =
        creation::insert(tx, profile, password.map(|hash| (hash, false)), None).await?;
    events.push(handles::claim(tx, &handle, handles::Kind::Individual, user.id.into()).await?);
    let own = Uuid::from(user.id).into_bytes();
    let mut individual = Individual {
        tenant_id: HOME,
        id: user.id,
        path: [edge.as_ref().map_or(&[][..], |edge| &edge.inviter.path), &own].concat(),
        invite_id: edge.as_ref().map(|edge| edge.invite),
        lineage_id: edge.as_ref().map_or(user.id, |edge| edge.lineage),
        public_proof: edge.is_some_and(|edge| edge.public_proof),
        shard: nightly::shard_of(own),
        created_at: tx.now(),
        trust_score: 0,
        invites_issued: 0,
        handle_changed_at: None,
        last_active_at: tx.now(),
        warned_at: None,
        dormant_at: None,
        deceased_at: None,
    };
    individual.trust_score = trust::assess(tx, individuals_config, &individual).await?.total();
    store::insert(tx, &individual).await?;
    Ok((user, events))
}

pub(crate) fn start(identity: Identity) {
    let follower = identity.clone();
    identity.cx.consume(Service::Identity, move |_, batch| follower.clone().follow_own_feed(batch));
    if identity.config.individuals_config.is_none() {
        return;
    }
    identity.cx.tasks.clone().spawn(async move {
        let mut failing = [false; 2];
        loop {
            let batches =
                [identity.run_revocation_batch().await, identity.run_nightly_batch().await];
            for (batch, was_failing) in batches.iter().zip(&mut failing) {
                if let Err(error) = batch
                    && !*was_failing
                {
                    tracing::warn!(%error, "cannot run a job of individuals; still trying");
                }
                *was_failing = batch.is_err();
            }
            if !batches.iter().any(|batch| matches!(batch, Ok(true))) {
                sleep(POLL).await;
            }
        }
    });
}

impl Identity {
    /// The settings of individuals. It creates their workspace on first use, so call it outside a transaction.
    pub(crate) async fn individuals_config(&self) -> Result<&Arc<IndividualsConfig>> {
        let individuals_config = self.config.individuals_config.as_ref().ok_or_else(|| {
            Error::new(
                Reason::IndividualsOff,
                "individuals are off; set individuals.handle_domain and individuals.sign_up",
            )
        })?;
        self.home_exists.get_or_try_init(|| Box::pin(self.make_home())).await?;
        Ok(individuals_config)
    }

    async fn make_home(&self) -> Result<()> {
        let mut tx = self.cx.store.write(HOME).await?;
        tx.lock_tenant().await?;
        if workspaces::store::find(&mut tx, &IdOrSlug::Id(HOME)).await?.is_some() {
            return Ok(());
        }
        let (_, event) = self
            .insert_workspace(
                &mut tx,
                workspaces::INDIVIDUALS_SLUG.parse().trusted()?,
                Patch::named("Individuals"),
            )
            .await?;
        handles::reservations::insert_built_in(&mut tx).await?;
        nightly::store::insert_shards(&mut tx).await?;
        tx.commit(&Author::service(Service::Identity), [event]).await
    }

    pub(crate) async fn read_at_home(&self) -> Result<Tx> {
        self.individuals_config().await?;
        self.cx.store.read(HOME).await
    }

    pub(crate) async fn write_at_home(&self) -> Result<(Tx, &IndividualsConfig)> {
        let individuals_config = self.individuals_config().await?;
        Ok((self.cx.store.write(HOME).await?, individuals_config))
    }

    /// Checks the handle and then hashes the password, before the transaction. A handle that is taken costs no hash.
    pub(crate) async fn applicant(
        &self,
        handle: &str,
        mut profile: Profile,
        password: Option<Password>,
    ) -> Result<NewIndividual> {
        let handle = GlobalHandle::of_person(handle).field("handle")?;
        lookup::require_available(&mut self.read_at_home().await?, &handle).await?;
        profile.handle = Some(handle.as_str().parse().trusted()?);
        let password = match password {
            Some(password) => {
                Some(self.hash_new_password(HOME, &profile, password, "password").await?)
            }
            None => None,
        };
        Ok(NewIndividual { handle, profile, password })
    }

    async fn change_handle(&self, call: &Call, handle: GlobalHandle) -> Result<UserId> {
        let (id, individuals_config) = (me(call)?, self.individuals_config().await?);
        let (mut tx, mut user) = self.lock_recently_proven(call).await?;
        if user.handle() == handle.as_str() {
            return Ok(id);
        }
        let mut individual = get(&mut tx, id).await?;
        let allowed_at = individual
            .handle_changed_at
            .map(|last| last + individuals_config.handle_change_interval);
        if let Some(time) = allowed_at.filter(|time| tx.now() < *time) {
            let message = format!("handle can be changed again on {}", time.format("%Y-%m-%d"));
            return Err(Error::new(Reason::LimitReached, message).at("handle"));
        }
        let mut events = handles::freeze(&mut tx, id.into()).await?;
        events.push(handles::claim(&mut tx, &handle, handles::Kind::Individual, id.into()).await?);
        user.profile.handle = Some(handle.as_str().parse().trusted()?);
        users::store::update(&mut tx, &mut user).await?;
        individual.handle_changed_at = Some(tx.now());
        store::update(&mut tx, &individual).await?;
        events.push(Event::new(EventType::UserHandleChanged, id).version(user.version));
        tx.commit(&call.author(), events).await.map(|()| id)
    }

    async fn mark_deceased(&self, call: &Call, id: UserId) -> Result<()> {
        let (mut tx, _) = self.write_at_home().await?;
        let (mut user, mut individual) = (users::lock(&mut tx, id).await?, get(&mut tx, id).await?);
        if individual.deceased_at.is_some() {
            return Ok(());
        }
        (individual.deceased_at, individual.dormant_at) = (Some(tx.now()), None);
        store::update(&mut tx, &individual).await?;
        let disabled =
            user.transition(&mut tx, Transition::Disable { reason: "deceased".to_owned() }).await?;
        tx.commit(
            &call.author(),
            disabled.into_iter().chain([Event::new(EventType::UserMarkedDeceased, id)]),
        )
        .await
    }
}
