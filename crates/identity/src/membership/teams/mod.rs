//! Teams: members who hold roles and grants together.

pub(crate) mod precautions;
mod rpc;
pub(crate) mod store;

use diesel::prelude::*;
use lanyard_interceptor::Principal;
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Tx, check_etag};
use lanyard_types::{
    Error, EventType, Grantee, Reason, Result, TeamId, Timestamp, UserId, UserRef, WorkspaceId,
};

use crate::{
    Identity,
    membership::{
        members,
        roles::{self, assignments},
    },
    schema::teams,
};

/// The most teams that a user can be in. Each is a version that the user's cached permissions depend on.
const MOST_OF_A_USER: usize = 100;

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = teams, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Team {
    tenant_id: WorkspaceId,
    pub(crate) id: TeamId,
    pub(crate) name: String,
    description: String,
    pub(crate) version: i64,
    pub(crate) created_at: Timestamp,
    pub(crate) updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

pub(crate) struct Patch {
    pub(crate) name: Option<String>,
    pub(crate) description: Option<String>,
}

impl Team {
    pub(crate) async fn insert(
        tx: &mut Tx,
        name: String,
        description: String,
    ) -> Result<(Self, Event)> {
        let mut team = Self {
            tenant_id: tx.tenant(),
            id: tx.new_id(),
            name,
            description,
            version: 0,
            created_at: tx.now(),
            updated_at: tx.now(),
            deleted_at: None,
        };
        store::put(tx, &mut team).await?;
        let event = team.event(EventType::TeamCreated);
        Ok((team, event))
    }

    /// Updates a locked team. `changes` are those that the caller has made already. Returns the event,
    /// if there are any.
    pub(crate) async fn update(
        &mut self,
        tx: &mut Tx,
        patch: Patch,
        mut changes: Changes,
    ) -> Result<Option<Event>> {
        changes.set("name", &mut self.name, patch.name);
        changes.set("description", &mut self.description, patch.description);
        if changes.0.is_empty() {
            return Ok(None);
        }
        store::put(tx, self).await?;
        Ok(Some(self.event(EventType::TeamUpdated).with_fields(&changes)))
    }

    /// Deletes a locked team, and returns the event.
    pub(crate) async fn delete(mut self, tx: &mut Tx) -> Result<Event> {
        self.deleted_at = Some(tx.now());
        store::put(tx, &mut self).await.map(|()| self.event(EventType::TeamDeleted))
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id).version(self.version)
    }
}

pub(crate) fn not_found() -> Error {
    Error::not_found("team")
}

/// Locks a team whose roles the caller could give.
pub(crate) async fn lock_to_give(
    tx: &mut Tx,
    call: &Call,
    id: TeamId,
    may_issue: Result<()>,
) -> Result<Team> {
    let team = store::lock(tx, id).await?.ok_or_else(not_found)?;
    let given = assignments::all_held_by(tx, vec![id.into()]).await?;
    roles::require_may_give(call, &given, may_issue).map(|()| team)
}

/// Locks a team whose roles the caller could take away.
pub(crate) async fn lock_to_restrict(tx: &mut Tx, call: &Call, id: TeamId) -> Result<Team> {
    let team = store::lock(tx, id).await?.ok_or_else(not_found)?;
    call.require_may_restrict(&assignments::all_held_by(tx, vec![id.into()]).await?).map(|()| team)
}

/// Marks all of a user's teams as changed, for a user who is being deleted or restored.
pub(crate) async fn touch_those_of(tx: &mut Tx, user: UserId) -> Result<()> {
    let ids: Vec<_> = store::of_user(tx, user).await?.into_iter().map(|(id, _)| id).collect();
    store::touch(tx, &ids).await
}

/// Adds a locked or new user to a team. Returns the event, unless they were in it already.
pub(crate) async fn join(tx: &mut Tx, team: TeamId, user: UserRef) -> Result<Option<Event>> {
    if !store::insert_member(tx, team, user).await? {
        return Ok(None);
    }
    if store::of_user(tx, user.id).await?.len() > MOST_OF_A_USER {
        return Err(Error::new(
            Reason::LimitReached,
            format!("a user can be in {MOST_OF_A_USER} teams"),
        ));
    }
    Ok(Some(
        members::changed(tx, EventType::MemberTeamJoined, user.id).await?.with("team_id", team),
    ))
}

/// Removes a locked user from a team. Returns the event, if they were in it.
pub(crate) async fn leave(tx: &mut Tx, team: TeamId, user: UserId) -> Result<Option<Event>> {
    if !store::delete_member(tx, team, user).await? {
        return Ok(None);
    }
    Ok(Some(members::changed(tx, EventType::MemberTeamLeft, user).await?.with("team_id", team)))
}

impl Identity {
    /// Whether any of the teams has a grant. It asks admin, so call it outside a transaction.
    pub(crate) async fn have_grants(
        &self,
        workspace: WorkspaceId,
        teams: &[TeamId],
    ) -> Result<bool> {
        if teams.is_empty() {
            return Ok(false);
        }
        self.cx
            .peers
            .have_grants(workspace, &Vec::from_iter(teams.iter().copied().map(Grantee::Team)))
            .await
    }

    /// Requires that the caller could give a team's grants, which every member of it gets. It asks admin, so call it
    /// outside a transaction.
    pub(crate) async fn require_grants_of(&self, call: &Call, team: TeamId) -> Result<()> {
        let (workspace, peer_cache) = (call.workspace()?, &self.cx.peer_cache);
        let is_in_it = match call.principal() {
            Principal::User { user, .. } => peer_cache
                .member(workspace, user.id)
                .await?
                .is_some_and(|member| member.teams.contains(&team)),
            _ => false,
        };
        if is_in_it {
            Ok(())
        } else {
            peer_cache.require_grants_of(call, &[Grantee::Team(team)]).await
        }
    }

    async fn create_team(&self, call: &Call, name: String, description: String) -> Result<Team> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let (team, event) = Team::insert(&mut tx, name, description).await?;
        tx.commit(&call.author(), [event]).await?;
        Ok(team)
    }

    async fn update_team(&self, call: &Call, id: TeamId, patch: Patch, etag: &str) -> Result<Team> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut team = store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        check_etag(etag, team.version)?;
        if let Some(event) = team.update(&mut tx, patch, Changes::default()).await? {
            tx.commit(&call.author(), [event]).await?;
        }
        Ok(team)
    }

    async fn delete_team(&self, call: &Call, id: TeamId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let event = lock_to_restrict(&mut tx, call, id).await?.delete(&mut tx).await?;
        tx.commit(&call.author(), [event]).await
    }

    async fn add_team_member(&self, call: &Call, team: TeamId, user: UserId) -> Result<()> {
        self.require_grants_of(call, team).await?;
        let may_issue = self.cx.peer_cache.require_may_issue(call).await;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let user = members::lock(&mut tx, user).await?;
        lock_to_give(&mut tx, call, team, may_issue).await?;
        store::touch(&mut tx, &[team]).await?;
        match join(&mut tx, team, user).await? {
            Some(event) => tx.commit(&call.author(), [event]).await,
            None => Ok(()),
        }
    }

    async fn remove_team_member(&self, call: &Call, team: TeamId, user: UserId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        members::lock(&mut tx, user).await?;
        lock_to_restrict(&mut tx, call, team).await?;
        store::touch(&mut tx, &[team]).await?;
        if let Some(event) = leave(&mut tx, team, user).await? {
            tx.commit(&call.author(), [event]).await?;
        }
        Ok(())
    }
}
