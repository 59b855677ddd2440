//! Rotating, pausing and revoking keys.

use chrono::TimeDelta;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_runtime::{Call, Context, FeedEvent};
use lanyard_store::{Event, Tx};
use lanyard_types::{
    ApiKeyId, Error, EventType, Field, Metadata, Permission, Permissions, Reason, Result, Service,
};

use super::{
    ApiKey, Hold, ISSUE_FOR_SERVICE, ISSUE_FOR_WORKSPACE, REVOKE, Status, UPDATE, accessible,
    issuer,
    store::{self, Orphans},
};
use crate::{Admin, departures::membership_ended_at, grants};

/// Marks the event of a revocation that has more descendants than one transaction revokes.
const UNFINISHED: &str = "unfinished";

fn event(action: EventType, (id, version): (ApiKeyId, i64)) -> Event {
    Event::new(action, id).version(version)
}

/// Locks a key that the caller may manage, and its tree.
async fn lock(tx: &mut Tx, call: &Call, id: ApiKeyId, permission: &Permission) -> Result<ApiKey> {
    let root = accessible(tx, call, id, permission).await?.root_id;
    tx.lock_id(root).await?;
    store::lock(tx, id).await?.ok_or_else(super::not_found)
}

fn require_alive(key: &ApiKey, tx: &Tx) -> Result<()> {
    match key.status(tx.now()) {
        Status::Active | Status::Paused => Ok(()),
        Status::Expired | Status::Revoked => Err(Error::new(
            Reason::WrongState,
            "the key has expired or been revoked, and never returns",
        )),
    }
}

/// Guards a key that is not the caller's own, and that they could get to use along with its descendants. The caller
/// must be able to give its permissions and its tree's grants.
async fn require_may_take_over(tx: &mut Tx, call: &Call, key: &ApiKey) -> Result<()> {
    call.require_may_give(&Permissions::parse(&key.permissions).trusted()?)?;
    if !call.has(&grants::WRITE) && store::tree_has_grants(tx, key).await? {
        return Err(Error::new(
            Reason::EscalationRefused,
            "this key or a descendant has grants, so you must hold grants:write",
        ));
    }
    Ok(())
}

impl Admin {
    pub(super) async fn rotate_key(
        &self,
        call: &Call,
        id: ApiKeyId,
        overlap: TimeDelta,
    ) -> Result<(ApiKey, Metadata, Secret)> {
        let caller = self.require_issuer(call).await?;
        let is_no_guest = self.cx.peer_cache.require_no_guest(call).await;
        let is_recent = self.cx.peer_cache.require_recent_sign_in(call).await;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut key = lock(&mut tx, call, id, &UPDATE).await?;
        if key.is_own(call) {
            // Of two rotations with one secret, the second finds it rotated out.
            issuer(&mut tx, call).await?;
        } else {
            require_may_take_over(&mut tx, call, &key).await?;
            // The secret outlasts the caller, just as that of a new key with no owner would.
            call.require(
                &key.service_identity_id.map_or(ISSUE_FOR_WORKSPACE, |_| ISSUE_FOR_SERVICE),
            )?;
            is_no_guest?;
            caller.iter().try_for_each(|caller| caller.require_reach(key.expires_at))?;
        }
        require_alive(&key, &tx)?;
        is_recent?;
        let secret = Secret::generate(SecretKind::ApiKey, key.tenant_id, id)?;
        key.previous_secret_hash =
            Some(std::mem::replace(&mut key.secret_hash, secret.hash().to_vec()));
        key.previous_secret_expires_at = (!overlap.is_zero()).then(|| tx.now() + overlap);
        (key.secret_number, key.rotated_at) = (key.secret_number + 1, Some(tx.now()));
        store::update(&mut tx, &mut key).await?;
        let metadata = key.metadata(&tx)?;
        tx.commit(
            &call.author(),
            [event(EventType::ApiKeyRotated, (id, key.version))
                .with("overlap_seconds", overlap.num_seconds())],
        )
        .await?;
        Ok((key, metadata, secret))
    }

    /// Pauses or resumes a key. A cached key depends on its ancestors too, so one event stops all its descendants.
    pub(super) async fn set_paused(
        &self,
        call: &Call,
        id: ApiKeyId,
        paused: bool,
    ) -> Result<(ApiKey, Metadata)> {
        let (mut is_no_guest, mut is_recent) = (Ok(()), Ok(()));
        if !paused {
            self.require_issuer(call).await?;
            is_no_guest = self.cx.peer_cache.require_no_guest(call).await;
            is_recent = self.cx.peer_cache.require_recent_sign_in(call).await;
        }
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut key = lock(&mut tx, call, id, &UPDATE).await?;
        if !paused && !key.is_own(call) {
            require_may_take_over(&mut tx, call, &key).await?;
            is_no_guest?;
        }
        require_alive(&key, &tx)?;
        let metadata = key.metadata(&tx)?;
        let (mut by, rank) = (key.restricted_by()?, key.rank_of(call));
        if key.hold.is_some() && !paused {
            by.pause.require_of(rank, "pause")?;
            is_recent?;
        }
        // If a higher rank pauses a paused key, the pause becomes theirs.
        if key.hold.is_some() != paused || paused && rank < by.pause {
            (key.hold, by.pause) = (paused.then_some(Hold::Paused), rank);
            key.set_restricted_by(&by)?;
            store::update(&mut tx, &mut key).await?;
            tx.commit(
                &call.author(),
                [event(
                    if paused { EventType::ApiKeyPaused } else { EventType::ApiKeyResumed },
                    (id, key.version),
                )],
            )
            .await?;
        }
        Ok((key, metadata))
    }

    pub(super) async fn set_rate_limit(
        &self,
        call: &Call,
        id: ApiKeyId,
        rate: Option<i32>,
    ) -> Result<(ApiKey, Metadata)> {
        if self.require_issuer(call).await?.is_some_and(|caller| caller.id == id) {
            call.require(&UPDATE)?;
        }
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut key = lock(&mut tx, call, id, &UPDATE).await?;
        require_alive(&key, &tx)?;
        let metadata = key.metadata(&tx)?;
        let (mut by, rank) = (key.restricted_by()?, key.rank_of(call));
        let before = std::mem::replace(&mut key.rate_limit, rate);
        let is_raised = before.is_some_and(|before| rate.is_none_or(|rate| before < rate));
        if is_raised {
            by.rate_limit.require_of(rank, "rate limit")?;
        }
        if before != rate || rate.is_some() && rank < by.rate_limit {
            by.rate_limit = if before.is_none() { rank } else { rank.min(by.rate_limit) };
            key.set_restricted_by(&by)?;
            store::update(&mut tx, &mut key).await?;
            let event = event(EventType::ApiKeyRateLimitSet, (id, key.version))
                .with("rate_limit_per_minute", rate.unwrap_or_default());
            tx.commit(&call.author(), [event]).await?;
        }
        Ok((key, metadata))
    }

    pub(super) async fn revoke_key(
        &self,
        call: &Call,
        id: ApiKeyId,
        keep_descendants: bool,
    ) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut key = lock(&mut tx, call, id, &REVOKE).await?;
        let is_done = key.revoked_at.is_some() && (keep_descendants || key.hold.is_some());
        let (action, others) = match (keep_descendants, key.hold) {
            (false, _) => (
                EventType::ApiKeyRevoked,
                store::revoke_orphans(&mut tx, Orphans::Below { root: key.root_id, id }).await?,
            ),
            // A revoked key cannot be resumed, so its pause passes to the topmost descendants that can.
            (true, Some(Hold::Paused)) => {
                let children = store::topmost_descendants(&mut tx, &key).await?;
                (
                    EventType::ApiKeyPaused,
                    store::pause(&mut tx, children, key.restricted_by()?.pause).await?,
                )
            }
            (true, _) => (EventType::ApiKeyRevoked, Vec::new()),
        };
        if is_done && others.is_empty() {
            return Ok(());
        }
        key.revoked_at = key.revoked_at.or(Some(tx.now()));
        key.hold = (!keep_descendants).then_some(Hold::Revoked);
        store::update(&mut tx, &mut key).await?;
        let mut own = event(EventType::ApiKeyRevoked, (id, key.version))
            .with("descendants", !keep_descendants);
        if !keep_descendants && others.len() == usize::from(store::BATCH) {
            own = own.with(UNFINISHED, true);
        }
        let others = others.into_iter().map(|other| event(action, other).without_invalidation());
        tx.commit(&call.author(), [own].into_iter().chain(others)).await
    }
}

/// Marks as revoked, in batches, the keys that an event has ended. They have been refused since that event.
pub(crate) async fn revoke_orphans(cx: &Context, delivered: &FeedEvent) -> Result<()> {
    let (store, id) = (&cx.store, &delivered.event.resource_id);
    let Some(event_type) = delivered.event_type() else { return Ok(()) };
    let orphans = match event_type {
        EventType::UserDisabled if !delivered.details.changes.contains_key("deprovisioned") => {
            return Ok(());
        }
        EventType::UserPasswordChanged | EventType::UserSignedOut
            if !delivered.details.changes.contains_key("reclaimed") =>
        {
            return Ok(());
        }
        EventType::UserDeleted
        | EventType::UserDisabled
        | EventType::UserPasswordChanged
        | EventType::UserSignedOut => Orphans::OfUser {
            user: id.parse().trusted()?,
            epoch: delivered.change("credential_epoch")?,
        },
        // Erasure renames their keys, which could clash with another's name if one were still live.
        EventType::UserErased | EventType::MemberErased => {
            Orphans::OfUser { user: id.parse().trusted()?, epoch: i64::MAX }
        }
        EventType::MemberRemoved => Orphans::OfMember {
            user: id.parse().trusted()?,
            left_at: membership_ended_at(cx, delivered).await?,
        },
        // The event gives no cause, and only an individual's deletion ends their keys.
        EventType::MemberSignedOut => {
            let user = id.parse().trusted()?;
            let member = cx.peer_cache.fresh().member(delivered.workspace, user).await?;
            let Some(member) = member.filter(|it| it.deletion_epoch > 0) else { return Ok(()) };
            Orphans::OfUser { user, epoch: member.deletion_epoch }
        }
        EventType::ServiceIdentityDeleted => Orphans::OfService(id.parse().trusted()?),
        EventType::SubtenantDeleted => Orphans::InSubtenant(id.parse().trusted()?),
        EventType::ApiKeyRevoked if delivered.details.changes.contains_key(UNFINISHED) => {
            let key =
                store::get(&mut store.read(delivered.workspace).await?, id.parse().trusted()?)
                    .await?;
            // The key's workspace may have been purged since.
            let Some(root) = key.map(|key| key.root_id) else { return Ok(()) };
            Orphans::Below { root, id: id.parse().trusted()? }
        }
        _ => return Ok(()),
    };
    loop {
        let mut tx = store.write(delivered.workspace).await?;
        if let Orphans::Below { root, .. } = orphans {
            tx.lock_id(root).await?;
        }
        let revoked = store::revoke_orphans(&mut tx, orphans).await?;
        if revoked.is_empty() {
            return Ok(());
        }
        let events = revoked
            .into_iter()
            .map(|key| event(EventType::ApiKeyRevoked, key).without_invalidation());
        tx.commit(&delivered.reaction_of(Service::Admin), events).await?;
    }
}
