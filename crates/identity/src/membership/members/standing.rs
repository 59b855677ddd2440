//! The `MemberState` of a user or a service identity: the status, teams and roles that the other services cache.

use std::collections::HashSet;

use lanyard_proto::{
    convert,
    identity::internal::v1::{Holding, MemberState},
};
use lanyard_store::{ResourceVersion, Tx};
use lanyard_types::{Result, ServiceIdentityId, UserId, WorkspaceId, text};
use uuid::Uuid;

use super::store;
use crate::{
    Identity,
    accounts::{linked_identities::requirements, users::Status},
    membership::{roles::assignments, service_identities, sso, teams},
};

/// Adds the roles of `holders` to `state`, and each role's version to the sources that invalidate it.
async fn with_roles(
    tx: &mut Tx,
    mut state: MemberState,
    holders: Vec<Uuid>,
) -> Result<Option<MemberState>> {
    let mut seen = HashSet::new();
    for assignments::Holding { role, team, subtenant } in assignments::holdings(tx, holders).await?
    {
        let is_first = seen.insert(role.id);
        if is_first {
            state.sources.push(ResourceVersion::new(tx.tenant(), "role", role.id, role.version));
        }
        state.holdings.push(Holding {
            role_id: role.id.to_string(),
            permissions: if is_first { role.permissions.to_strings() } else { Vec::new() },
            role_slug: role.slug.clone(),
            team_id: text::or_empty(team),
            subtenant_id: text::or_empty(subtenant),
        });
    }
    Ok(Some(state))
}

impl Identity {
    pub(crate) async fn member_state_of_user(
        &self,
        workspace: WorkspaceId,
        user: UserId,
    ) -> Result<Option<MemberState>> {
        let mut tx = self.cx.store.read(workspace).await?;
        let Some((member, account)) = store::standing(&mut tx, user).await? else {
            return Ok(None);
        };
        let teams = teams::store::of_user(&mut tx, user).await?;
        // A change to an individual is announced to each of their workspaces, under its own id.
        let own = [
            ResourceVersion::new(workspace, "user", user, account.version),
            ResourceVersion::new(workspace, "member", user, member.version),
        ];
        let mut state = MemberState {
            active: account.status == Status::Active,
            credential_epoch: account.credential_epoch,
            deletion_epoch: account.deletion_epoch,
            must_enroll_factor: account.must_enroll_factor == Some(true),
            expire_time: convert::time(member.expires_at),
            leave_time: convert::time(member.last_stay_ended()),
            home_id: member.user_home_id.to_string(),
            team_ids: teams.iter().map(|(id, _)| id.to_string()).collect(),
            sources: own
                .into_iter()
                .chain(
                    teams
                        .iter()
                        .map(|(id, version)| ResourceVersion::new(workspace, "team", id, *version)),
                )
                .collect(),
            holdings: Vec::new(),
            sso_requirements: Vec::new(),
        };
        // A workspace's connections never apply to an individual.
        if member.user_home_id == workspace {
            state.sources.push(requirements::source(&mut tx).await?);
            state.sso_requirements = sso::requirements::for_sessions(&mut tx, user).await?;
        }
        with_roles(
            &mut tx,
            state,
            teams.iter().map(|(id, _)| (*id).into()).chain([user.into()]).collect(),
        )
        .await
    }

    pub(crate) async fn standing_of_service(
        &self,
        workspace: WorkspaceId,
        id: ServiceIdentityId,
    ) -> Result<Option<MemberState>> {
        let mut tx = self.cx.store.read(workspace).await?;
        let Some(service) = service_identities::store::get(&mut tx, id).await? else {
            return Ok(None);
        };
        let sources =
            vec![ResourceVersion::new(workspace, "service_identity", id, service.version)];
        with_roles(
            &mut tx,
            MemberState {
                home_id: workspace.to_string(),
                active: !service.disabled,
                sources,
                ..MemberState::default()
            },
            vec![id.into()],
        )
        .await
    }
}
