//! Individuals as members of a workspace that is not their home.

use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{Error, EventType, Reason, Result, UserId, UserRef};

use super::{MembershipTerms, store};
use crate::{
    Identity,
    accounts::affiliations,
    membership::roles::assignments,
    tenancy::workspaces::{self, home::HOME},
};

/// Makes a locked individual a member of the transaction's workspace.
pub(crate) async fn admit(tx: &mut Tx, id: UserId, terms: MembershipTerms) -> Result<Vec<Event>> {
    let mut events = Vec::new();
    // From now on the sign-in page offers individuals a sign-in, so the cached workspace must be invalidated.
    if !store::has_had_visitors(tx).await? {
        let mut workspace = workspaces::store::lock(tx).await?;
        workspaces::store::update(tx, &mut workspace).await?;
        events
            .push(Event::new(EventType::WorkspaceUpdated, workspace.id).version(workspace.version));
    }
    events.push(Event::new(EventType::MemberJoined, id).with("kind", terms.0));
    events.extend(super::admit(tx, &[(UserRef { id, home: HOME }, terms)]).await?);
    affiliations::put(tx, id, None).await.map(|()| events)
}

/// Removes an individual from the transaction's workspace. Returns the event, if they were a member.
pub(crate) async fn remove(tx: &mut Tx, user: UserRef) -> Result<Option<Event>> {
    if !store::lock(tx, user.id).await? {
        return Ok(None);
    }
    store::remove(tx, user.id).await?;
    affiliations::end(tx, user.id).await?;
    super::changed(tx, EventType::MemberRemoved, user.id).await.map(Some)
}

/// Removes a locked member, and commits.
pub(crate) async fn leave(mut tx: Tx, call: &Call, user: UserRef) -> Result<()> {
    let removed = remove(&mut tx, user).await?;
    tx.commit(&call.author(), removed).await
}

impl Identity {
    pub(super) async fn remove_member(&self, call: &Call, id: UserId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let user = super::lock(&mut tx, id).await?;
        super::require_may_restrict(&mut tx, call, id).await?;
        if user.home == tx.tenant() {
            return Err(Error::new(
                Reason::WrongState,
                "this workspace is the user's home; use DeleteUser",
            ));
        }
        if super::is_active(&mut tx, id).await? {
            assignments::require_another_owner(&mut tx, id).await?;
        }
        leave(tx, call, user).await
    }
}
