//! Who holds which role, and where.

pub(crate) mod store;

use std::{collections::HashMap, sync::Arc};

use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Error, EventType, IdOrSlug, Permissions, Reason, Result, RoleId, ServiceIdentityId,
    SubtenantId, TeamId, UserId, UserRef, text,
};
use uuid::Uuid;

use super::{OWNER, Role};
use crate::{
    Identity,
    membership::{members, service_identities, teams},
    tenancy::subtenants,
};

/// The most roles that one holder can have. Each is a version that the holder's cached permissions depend on.
const MOST: usize = 100;

#[derive(Clone, Copy)]
pub(crate) enum Holder {
    User(UserRef),
    Team(TeamId),
    ServiceIdentity(ServiceIdentityId),
}

/// One role, and how it came to be held.
pub(crate) struct Holding {
    pub(crate) role: Arc<Role>,
    pub(crate) team: Option<TeamId>,
    pub(crate) subtenant: Option<SubtenantId>,
}

impl Holder {
    pub(crate) fn id(self) -> Uuid {
        match self {
            Self::User(user) => user.id.into(),
            Self::Team(id) => id.into(),
            Self::ServiceIdentity(id) => id.into(),
        }
    }

    /// Locks the holder. Returns it with a user's true home workspace, which a request does not say.
    async fn lock(self, tx: &mut Tx) -> Result<Self> {
        match self {
            Self::User(user) => members::lock(tx, user.id).await.map(Self::User),
            Self::Team(id) => {
                teams::store::lock(tx, id).await?.map(|_| self).ok_or_else(teams::not_found)
            }
            Self::ServiceIdentity(id) => service_identities::store::lock(tx, id)
                .await?
                .map(|_| self)
                .ok_or_else(service_identities::not_found),
        }
    }

    /// Raises the holder's version, which invalidates its cached roles. Returns the event.
    async fn changed(
        self,
        tx: &mut Tx,
        gained: bool,
        role: &Role,
        subtenant: Option<SubtenantId>,
    ) -> Result<Event> {
        let action = |assigned, unassigned| if gained { assigned } else { unassigned };
        let event = match self {
            Self::User(user) => {
                members::changed(
                    tx,
                    action(EventType::MemberRoleAssigned, EventType::MemberRoleUnassigned),
                    user.id,
                )
                .await?
            }
            Self::Team(id) => {
                let mut team = teams::store::get(tx, id).await?.ok_or_else(teams::not_found)?;
                teams::store::put(tx, &mut team).await?;
                Event::new(action(EventType::TeamRoleAssigned, EventType::TeamRoleUnassigned), id)
                    .version(team.version)
            }
            Self::ServiceIdentity(id) => {
                let mut service = service_identities::store::get(tx, id)
                    .await?
                    .ok_or_else(service_identities::not_found)?;
                service_identities::store::put(tx, &mut service).await?;
                Event::new(
                    action(
                        EventType::ServiceIdentityRoleAssigned,
                        EventType::ServiceIdentityRoleUnassigned,
                    ),
                    id,
                )
                .version(service.version)
            }
        };
        Ok(about(event, role, subtenant))
    }
}

fn about(event: Event, role: &Role, subtenant: Option<SubtenantId>) -> Event {
    event
        .with("role_id", role.id)
        .with("role", &role.slug)
        .with("subtenant_id", text::or_empty(subtenant))
}

fn cannot_own() -> Error {
    Error::new(Reason::WrongState, "only a user who is no guest can be an owner of the workspace")
}

pub(crate) async fn holdings(tx: &mut Tx, holders: Vec<Uuid>) -> Result<Vec<Holding>> {
    let assignments = store::of_holders(tx, holders).await?;
    if assignments.is_empty() {
        return Ok(Vec::new());
    }
    let roles = super::store::among(
        tx,
        &assignments.iter().map(|assignment| assignment.role_id).collect::<Vec<_>>(),
    )
    .await?;
    let roles: HashMap<_, _> = roles.into_iter().map(|role| (role.id, Arc::new(role))).collect();
    let holdings = assignments.into_iter().filter_map(|assignment| {
        let role = roles.get(&assignment.role_id)?.clone();
        Some(Holding { role, team: assignment.team_id, subtenant: assignment.subtenant_id })
    });
    Ok(holdings.collect())
}

/// A user and their teams, as holders.
pub(crate) async fn with_teams(tx: &mut Tx, user: UserId) -> Result<Vec<Uuid>> {
    Ok(teams::store::of_user(tx, user)
        .await?
        .into_iter()
        .map(|(team, _)| team.into())
        .chain([user.into()])
        .collect())
}

/// The sorted slugs of the roles that a user holds throughout the workspace, directly or through a team.
pub(crate) async fn slugs_of(tx: &mut Tx, user: UserId) -> Result<Vec<String>> {
    let holders = with_teams(tx, user).await?;
    let everywhere =
        holdings(tx, holders).await?.into_iter().filter(|holding| holding.subtenant.is_none());
    let mut slugs: Vec<_> = everywhere.map(|holding| holding.role.slug.clone()).collect();
    slugs.sort_unstable();
    slugs.dedup();
    Ok(slugs)
}

fn union<'a>(holdings: impl Iterator<Item = &'a Holding>) -> Permissions {
    let roles: HashMap<_, _> = holdings.map(|holding| (holding.role.id, &holding.role)).collect();
    roles.values().flat_map(|role| role.permissions.iter().cloned()).collect()
}

/// Every permission that `holders` have, in any subtenant.
pub(crate) async fn all_held_by(tx: &mut Tx, holders: Vec<Uuid>) -> Result<Permissions> {
    Ok(union(holdings(tx, holders).await?.iter()))
}

/// The permissions that a user holds throughout the workspace, directly or through a team.
pub(crate) async fn permissions_of(tx: &mut Tx, user: UserId) -> Result<Permissions> {
    let holders = with_teams(tx, user).await?;
    Ok(union(holdings(tx, holders).await?.iter().filter(|holding| holding.subtenant.is_none())))
}

/// The owner role, if the user is an owner of the workspace.
pub(crate) async fn ownership_of(tx: &mut Tx, user: UserId) -> Result<Option<Role>> {
    let own = holdings(tx, vec![user.into()]).await?;
    Ok(own
        .into_iter()
        .find(|holding| holding.role.slug == OWNER && holding.subtenant.is_none())
        .map(|holding| Arc::unwrap_or_clone(holding.role)))
}

/// Refuses if `leaving`, who is active and locked, is the workspace's only active owner.
pub(crate) async fn require_another_owner(tx: &mut Tx, leaving: UserId) -> Result<()> {
    let Some(owner) = ownership_of(tx, leaving).await? else { return Ok(()) };
    // Two owners who leave at once take turns here, and the second sees that the first has gone.
    super::store::lock(tx, owner.id).await?;
    for other in store::other_holders(tx, owner.id, leaving).await?.into_iter().flatten() {
        if members::is_active(tx, other).await? {
            return Ok(());
        }
    }
    Err(Error::new(Reason::LastOwner, "this is the last owner; make somebody else an owner first"))
}

/// Assigns a role to a holder that is locked or new. Returns the event, unless the holder had the role.
pub(crate) async fn assign(
    tx: &mut Tx,
    holder: Holder,
    role: &Role,
    subtenant: Option<SubtenantId>,
) -> Result<Option<Event>> {
    // Otherwise a workspace could lose its last owner when a team is edited or a guest's access expires.
    if role.slug == OWNER && subtenant.is_none() {
        let can_own = match holder {
            Holder::User(user) => members::get(tx, user.id).await?.expires_at.is_none(),
            Holder::Team(_) | Holder::ServiceIdentity(_) => false,
        };
        if !can_own {
            return Err(cannot_own());
        }
    }
    if store::insert(tx, &[holder], role.id, subtenant).await? == 0 {
        return Ok(None);
    }
    if store::of_holders(tx, vec![holder.id()]).await?.len() > MOST {
        return Err(Error::new(
            Reason::LimitReached,
            format!("one holder can have at most {MOST} roles"),
        ));
    }
    holder.changed(tx, true, role, subtenant).await.map(Some)
}

/// Assigns a role to members created in this transaction. No cache can know them yet, so no version is raised.
pub(crate) async fn assign_to_newcomers(
    tx: &mut Tx,
    places: &[(UserRef, members::MembershipTerms)],
    role: &Role,
) -> Result<Vec<Event>> {
    if role.slug == OWNER && places.iter().any(|(_, (_, expires_at))| expires_at.is_some()) {
        return Err(cannot_own());
    }
    let holders: Vec<_> = places.iter().map(|(user, _)| Holder::User(*user)).collect();
    store::insert(tx, &holders, role.id, None).await?;
    Ok(holders
        .iter()
        .map(|holder| about(Event::new(EventType::MemberRoleAssigned, holder.id()), role, None))
        .collect())
}

/// Takes a role from a locked holder. Returns the event, if the holder had the role.
pub(crate) async fn unassign(
    tx: &mut Tx,
    holder: Holder,
    role: &Role,
    subtenant: Option<SubtenantId>,
) -> Result<Option<Event>> {
    if let Holder::User(user) = holder
        && role.slug == OWNER
        && subtenant.is_none()
        && members::is_active(tx, user.id).await?
    {
        require_another_owner(tx, user.id).await?;
    }
    if !store::delete(tx, holder, role.id, subtenant).await? {
        return Ok(None);
    }
    holder.changed(tx, false, role, subtenant).await.map(Some)
}

impl Identity {
    pub(super) async fn set_assignment(
        &self,
        call: &Call,
        holder: Holder,
        role: &IdOrSlug<RoleId>,
        subtenant: Option<IdOrSlug<SubtenantId>>,
        held: bool,
    ) -> Result<()> {
        let may_issue =
            if held { self.cx.peer_cache.require_may_issue(call).await } else { Ok(()) };
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let holder = holder.lock(&mut tx).await?;
        let role = super::get(&mut tx, role).await?;
        let subtenant = match subtenant {
            Some(name) => Some(subtenants::get(&mut tx, &name).await?.id),
            None => None,
        };
        let event = if held {
            super::require_may_give(call, &role.permissions, may_issue)?;
            assign(&mut tx, holder, &role, subtenant).await?
        } else {
            call.require_may_restrict(&role.permissions)?;
            unassign(&mut tx, holder, &role, subtenant).await?
        };
        if event.is_some() { tx.commit(&call.author(), event).await } else { Ok(()) }
    }
}
