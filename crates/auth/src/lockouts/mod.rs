//! Locks after failed sign-ins. They belong to the name that was typed, not to a user, so an unknown
//! name locks exactly like a known one.

mod rpc;
pub(crate) mod store;

use chrono::TimeDelta;
use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Author, DeviceId, Error, EventType, Identifier, Result, Settings, Timestamp, UserId, UserRef,
    WorkspaceId, text,
};

use crate::{Auth, schema::lockouts};

const DEVICE: &str = "lockouts.device";

#[derive(Queryable, Selectable, AsChangeset)]
#[diesel(table_name = lockouts, treat_none_as_null = true)]
pub(crate) struct Lockout {
    user_id: Option<UserId>,
    user_home_id: Option<WorkspaceId>,
    failures: i32,
    last_failure_at: Timestamp,
    locked_until: Option<Timestamp>,
    on_device: bool,
}

/// A lock that is in force.
pub(crate) struct Locked {
    pub(crate) user: Option<UserRef>,
    pub(crate) remaining: TimeDelta,
}

impl Lockout {
    fn locked_until(&self, now: Timestamp) -> Option<Timestamp> {
        self.locked_until.filter(|until| now < *until)
    }

    fn lock(&self, now: Timestamp) -> Option<Locked> {
        let user = self.user_id.zip(self.user_home_id).map(|(id, home)| UserRef { id, home });
        self.locked_until(now).map(|until| Locked { user, remaining: until - now })
    }

    /// The failures that still count. Old ones do not, even if the sweep has yet to delete the row.
    fn remembered_failures(&self, now: Timestamp) -> i32 {
        if now < self.last_failure_at + Settings::FAILURE_MEMORY { self.failures } else { 0 }
    }
}

pub(crate) fn name_hash(tx: &Tx, canonical_name: &str) -> Vec<u8> {
    tx.blind_index("lockouts.name", canonical_name)
}

/// The key under which a user's wrong codes are counted. No typed name hashes to it.
fn code_hash(tx: &Tx, user: UserId) -> Vec<u8> {
    tx.blind_index("lockouts.codes", &user.to_string())
}

/// The lock on a name, if it has one. Waits for any transaction that is counting a failure.
pub(crate) async fn find(tx: &mut Tx, name_hash: &[u8]) -> Result<Option<Locked>> {
    Ok(store::lock(tx, name_hash).await?.and_then(|lockout| lockout.lock(tx.now())))
}

/// A device on which a user has signed in before.
pub(crate) struct KnownDevice {
    pub(crate) user: UserId,
    /// The user's password or status has changed since their last sign-in on the device.
    pub(crate) is_outdated: bool,
}

/// What an attempt counts against.
pub(crate) struct Counter {
    pub(crate) hash: Vec<u8>,
    /// Whether this counts the wrong passwords from known devices.
    on_device: bool,
}

impl Counter {
    /// The counter for a password attempt. A user's known devices share one that strangers cannot
    /// touch; with one per device, whoever can start sessions could store up any number of guesses.
    /// Outdated devices share another, since they may be an intruder's.
    pub(crate) fn of_passwords(tx: &Tx, name: &Identifier, device: Option<KnownDevice>) -> Self {
        let hash = match &device {
            Some(KnownDevice { user, is_outdated }) => {
                let age = if *is_outdated { "outdated" } else { "current" };
                tx.blind_index(DEVICE, &format!("{user} {age}"))
            }
            None => name_hash(tx, name.canonical()),
        };
        Self { hash, on_device: device.is_some() }
    }

    /// The counter for a code attempt; the inner error is the lock that refuses it. A trusted
    /// device has its own counter, and falls back to the user's while that is locked.
    pub(crate) async fn of_codes(
        tx: &mut Tx,
        user: UserId,
        trusted: Option<DeviceId>,
    ) -> Result<Result<Self, Locked>> {
        if let Some(device) = trusted {
            let hash = tx.blind_index(DEVICE, &format!("{device} code"));
            if find(tx, &hash).await?.is_none() {
                return Ok(Ok(Self { hash, on_device: false }));
            }
        }
        let hash = code_hash(tx, user);
        Ok(find(tx, &hash).await?.map_or(Ok(Self { hash, on_device: false }), Err))
    }
}

/// Counts a failure, and returns the event if that locks the name. If the name was locked already,
/// nothing is counted and the inner result is that lock.
pub(crate) async fn count_failure(
    tx: &mut Tx,
    settings: &Settings,
    counter: &Counter,
    user: Option<UserRef>,
) -> Result<Result<Option<Event>, Locked>> {
    let (before, now) = (store::lock_or_insert(tx, &counter.hash).await?, tx.now());
    if let Some(locked) = before.lock(now) {
        return Ok(Err(locked));
    }
    let failures = before.remembered_failures(now).saturating_add(1);
    let lock = settings.lock_after(failures);
    store::update(
        tx,
        &counter.hash,
        &Lockout {
            on_device: counter.on_device,
            user_id: user.map(|user| user.id),
            user_home_id: user.map(|user| user.home),
            failures,
            last_failure_at: now,
            locked_until: lock.map(|lock| now + lock),
        },
    )
    .await?;
    let event = Event::new(EventType::UserLockedOut, text::or_empty(user.map(|user| user.id)));
    Ok(Ok(lock.map(|lock| event.with("failures", failures).with("seconds", lock.num_seconds()))))
}

impl Auth {
    /// The user's failures, and the end of their longest lock.
    async fn lockout_of(&self, call: &Call, user: UserId) -> Result<(i32, Option<Timestamp>)> {
        let (_, names) = self.cx.peers.sign_in_names(call.workspace()?, user).await?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let names: Vec<_> =
            names.iter().map(|name| name_hash(&tx, name)).chain([code_hash(&tx, user)]).collect();
        let (lockouts, now) = (store::list(&mut tx, user, &names).await?, tx.now());
        let failures = lockouts.iter().map(|lockout| lockout.remembered_failures(now)).sum();
        Ok((failures, lockouts.iter().filter_map(|lockout| lockout.locked_until(now)).max()))
    }

    async fn unlock(&self, call: &Call, user: UserId) -> Result<()> {
        let workspace = call.workspace()?;
        let (user, names) = self.cx.peers.sign_in_names(workspace, user).await?;
        // Whoever can unlock an account at will can guess its password at will.
        let member = self
            .cx
            .peer_cache
            .fresh()
            .member(workspace, user.id)
            .await?
            .ok_or_else(|| Error::not_found("user"))?;
        call.require_may_give(&member.all_permissions())?;
        // Unlocking oneself leaves the lock on codes, or a stolen credential could be used to keep guessing them.
        self.lift_lockouts(&call.author(), workspace, user.id, &names, !call.is_from(user.id)).await
    }

    pub(crate) async fn lift_lockouts(
        &self,
        author: &Author,
        workspace: WorkspaceId,
        user: UserId,
        names: &[String],
        and_codes: bool,
    ) -> Result<()> {
        let mut tx = self.cx.store.write(workspace).await?;
        let names: Vec<_> = names
            .iter()
            .map(|name| name_hash(&tx, name))
            .chain(and_codes.then(|| code_hash(&tx, user)))
            .collect();
        if store::delete(&mut tx, &names).await? + store::delete_on_devices(&mut tx, user).await?
            > 0
        {
            tx.commit(author, [Event::new(EventType::UserUnlocked, user)]).await?;
        }
        Ok(())
    }
}
