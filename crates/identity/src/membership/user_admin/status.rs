//! Disabling, deleting and erasing users.

use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{Error, EventType, Reason, Result, UserId};

use crate::{
    Identity,
    accounts::users::{self, Status, Transition, User, not_found},
    membership::{invitations, members, roles::assignments, teams},
};

/// Stores a user whose status has just changed from `was`. Returns the events.
pub(crate) async fn store_status(
    tx: &mut Tx,
    user: &mut User,
    was: Status,
    action: EventType,
) -> Result<Vec<Event>> {
    if was == Status::Active {
        assignments::require_another_owner(tx, user.id).await?;
    }
    users::store::update(tx, user).await?;
    // A directory does not see a deleted user among the members of a team.
    if [was, user.status].contains(&Status::Deleted) {
        teams::touch_those_of(tx, user.id).await?;
    }
    let mut events = vec![user.epoch_event(action)];
    if user.status == Status::Deleted {
        events.extend(invitations::forget(tx, &user.profile.email).await?);
    }
    Ok(events)
}

/// Disables, deprovisions or deletes a locked user. Returns the events, if anything changed.
pub(crate) async fn deactivate(
    tx: &mut Tx,
    user: &mut User,
    transition: Transition,
) -> Result<Vec<Event>> {
    let was = user.status;
    let Some(action) = user.apply_transition(transition, tx.now())? else { return Ok(Vec::new()) };
    store_status(tx, user, was, action).await
}

async fn commit_deactivation(
    mut tx: Tx,
    call: &Call,
    mut user: User,
    transition: Transition,
) -> Result<User> {
    let events = deactivate(&mut tx, &mut user, transition).await?;
    if !events.is_empty() {
        tx.commit(&call.author(), events).await?;
    }
    Ok(user)
}

/// Erases a user now, as the sweep would later. The other services erase their part when they get the event.
async fn erase(mut tx: Tx, call: &Call, mut user: User) -> Result<()> {
    let deleted = match user.status {
        Status::Deleted => Vec::new(),
        _ => deactivate(&mut tx, &mut user, Transition::Delete).await?,
    };
    users::store::delete(&mut tx, user.id).await?;
    tx.commit(
        &call.author(),
        deleted.into_iter().chain([Event::new(EventType::UserErased, user.id)]),
    )
    .await
}

impl Identity {
    /// `DisableUser` and `DeleteUser`.
    pub(crate) async fn deactivate_user(
        &self,
        call: &Call,
        id: UserId,
        transition: Transition,
    ) -> Result<User> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let user = users::lock(&mut tx, id).await?;
        members::require_may_restrict(&mut tx, call, id).await?;
        commit_deactivation(tx, call, user, transition).await
    }
}

impl Identity {
    pub(crate) async fn erase_user(&self, call: &Call, id: UserId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let user = users::store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        members::require_may_restrict(&mut tx, call, id).await?;
        erase(tx, call, user).await
    }

    pub(crate) async fn delete_me(&self, call: &Call, at_once: bool) -> Result<()> {
        if !self
            .cx
            .peer_cache
            .workspace(call.home_session()?.0.home)
            .await?
            .settings
            .allow_self_deletion()
        {
            return Err(Error::new(
                Reason::PermissionMissing,
                "in this workspace only an admin can delete an account",
            ));
        }
        let (tx, me) = self.lock_recently_proven(call).await?;
        if at_once {
            erase(tx, call, me).await
        } else {
            commit_deactivation(tx, call, me, Transition::Delete).await.map(drop)
        }
    }
}
