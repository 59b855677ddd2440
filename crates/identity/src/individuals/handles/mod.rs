//! The registry of global handles. One unique index decides every race, also between lookalikes.

pub(crate) mod lookup;
mod name;
pub(crate) mod reservations;
mod rpc;
pub(crate) mod service_identities;
pub(crate) mod store;

use chrono::TimeDelta;
use lanyard_runtime::Call;
use lanyard_store::{Event, ResourceVersion, Tx};
use lanyard_types::{Error, EventType, Reason, Result};
use lookup::require_available;
pub(crate) use name::GlobalHandle;
use uuid::Uuid;

use crate::{individuals, messaging::quotas, tenancy::workspaces::home::HOME};

/// The versions of a handle, for caches.
const HELD: i64 = 1;
const GIVEN_UP: i64 = 2;
const CLAIMS: i32 = 20;

lanyard_types::text_enum! {
    pub(crate) enum Kind {
        Individual = "individual",
        Service = "service",
        Frozen = "frozen",
    }
}

pub(crate) async fn claim(
    tx: &mut Tx,
    handle: &GlobalHandle,
    kind: Kind,
    holder: Uuid,
) -> Result<Event> {
    require_available(tx, handle).await?;
    match store::insert(tx, handle, kind, holder).await? {
        Some(id) => {
            Ok(Event::new(EventType::HandleClaimed, id).version(HELD).with("holder_id", holder))
        }
        None => Err(require_available(tx, handle).await.err().unwrap_or(Error::taken("handle"))),
    }
}

fn given_up(action: EventType, holder: Uuid, ids: Vec<Uuid>) -> Vec<Event> {
    ids.into_iter()
        .map(|id| Event::new(action, id).version(GIVEN_UP).with("holder_id", holder))
        .collect()
}

/// Takes the holder's handle out of use for good.
pub(crate) async fn freeze(tx: &mut Tx, holder: Uuid) -> Result<Vec<Event>> {
    Ok(given_up(EventType::HandleFrozen, holder, store::freeze(tx, holder).await?))
}

/// Lets others claim the holder's handle. Only dormancy does that.
pub(crate) async fn release(tx: &mut Tx, holder: Uuid) -> Result<Vec<Event>> {
    Ok(given_up(EventType::HandleReleased, holder, store::release(tx, holder).await?))
}

/// Leaves only the keyed hashes of all the handles that the holder has had.
pub(crate) async fn erase(tx: &mut Tx, holder: Uuid) -> Result<Vec<Event>> {
    let mut events = freeze(tx, holder).await?;
    events.extend(given_up(EventType::HandleErased, holder, store::erase(tx, holder).await?));
    Ok(events)
}

/// Claims a global handle for a service identity of the transaction's workspace. The service identity's
/// own event covers the claim.
pub(crate) async fn claim_for_service(
    tx: &mut Tx,
    call: &Call,
    handle: &GlobalHandle,
    holder: Uuid,
) -> Result<()> {
    let is_operator = call.require(&individuals::MANAGE).is_ok();
    // A handle is never given out again, so creating and deleting service identities must not exhaust them.
    if !is_operator && !quotas::admits(tx, "global handles", CLAIMS, TimeDelta::days(30)).await? {
        let message = format!(
            "handle cannot end in .bot: a workspace can claim {CLAIMS} of those in 30 days"
        );
        return Err(Error::new(Reason::LimitReached, message).at("handle"));
    }
    let workspace = tx.enter(HOME).await?;
    if !is_operator && reservations::store::covers(tx, &handle.stem()).await? {
        return Err(Error::new(Reason::AlreadyExists, "handle is reserved").at("handle"));
    }
    drop(claim(tx, handle, Kind::Service, holder).await?);
    tx.enter(workspace).await.map(drop)
}

/// Freezes the global handle of a service identity of the transaction's workspace. It records no event of its own.
pub(crate) async fn freeze_for_service(tx: &mut Tx, holder: Uuid) -> Result<()> {
    let workspace = tx.enter(HOME).await?;
    for id in store::freeze(tx, holder).await? {
        tx.also_invalidate(ResourceVersion::new(HOME, "handle", id, GIVEN_UP));
    }
    tx.enter(workspace).await.map(drop)
}
