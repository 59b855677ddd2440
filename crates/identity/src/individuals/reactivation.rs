//! Enabling and restoring users. For an individual, that also depends on their handle and on any suspension.

use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{Error, Reason, Result, UserId};

use super::{MANAGE, get, store};
use crate::{
    Identity,
    accounts::users::{self, Status, Transition, User},
    individuals::{handles, suspensions},
    membership::{members, user_admin::status::store_status},
    tenancy::workspaces::home::HOME,
};

/// Enables, reprovisions or restores a locked user. Returns the events, if anything changed.
pub(crate) async fn reactivate(
    tx: &mut Tx,
    call: &Call,
    user: &mut User,
    transition: Transition,
) -> Result<Vec<Event>> {
    let was = user.status;
    let Some(action) = user.apply_transition(transition, tx.now())? else { return Ok(Vec::new()) };
    if user.reference().home == HOME {
        // A user who is restored as disabled stays so. A revocation's hold takes effect when they are enabled.
        let stays_disabled = user.status == Status::Disabled;
        readmit(tx, call, user, was).await?;
        if stays_disabled {
            user.status = Status::Disabled;
        }
    }
    store_status(tx, user, was, action).await
}

impl Identity {
    /// `EnableUser` and `RestoreUser`.
    pub(crate) async fn reactivate_user(
        &self,
        call: &Call,
        id: UserId,
        transition: Transition,
    ) -> Result<User> {
        self.cx.peer_cache.require_may_issue(call).await?;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut user = users::store::lock(&mut tx, id).await?.ok_or_else(users::not_found)?;
        if user.status == Status::Deleted && !matches!(transition, Transition::Restore) {
            return Err(users::not_found());
        }
        members::require_may_take_over(&mut tx, call, id).await?;
        let events = reactivate(&mut tx, call, &mut user, transition).await?;
        if !events.is_empty() {
            tx.commit(&call.author(), events).await?;
        }
        Ok(user)
    }
}

/// Checks and updates an individual who is being enabled or restored from the status `was`. A revocation's hold keeps
/// them suspended, unless it is the suspension itself that an operator lifts.
pub(crate) async fn readmit(tx: &mut Tx, call: &Call, user: &mut User, was: Status) -> Result<()> {
    let mut individual = get(tx, user.id).await?;
    if was == Status::Suspended || individual.deceased_at.is_some() {
        call.require(&MANAGE)?;
    }
    if !handles::store::has_one(tx, user.id.into()).await? {
        return Err(Error::new(Reason::WrongState, "the account's handle has been released"));
    }
    if was == Status::Suspended {
        suspensions::store::pardon(tx, user.id).await?;
    } else if suspensions::store::is_held(tx, user.id).await? {
        user.status = Status::Suspended;
    }
    (individual.warned_at, individual.dormant_at, individual.deceased_at) = (None, None, None);
    individual.last_active_at = tx.now();
    store::update(tx, &individual).await
}
