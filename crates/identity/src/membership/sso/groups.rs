//! The teams that a provider's groups are mapped to.

use lanyard_proto::identity::internal::v1::AdmitIdentityRequest;
use lanyard_store::{Event, Tx};
use lanyard_types::{Field, IdentityId, Result, TeamId, WorkspaceId};

use crate::{
    Identity,
    accounts::users::{
        User,
        takeover::{Precaution, TeamAccess},
    },
    membership::teams,
};

/// What one sign-in says of a user's teams.
pub(super) struct Groups {
    mapped: Vec<TeamId>,
    pub(super) joined: Vec<TeamId>,
    /// Whether any of `joined` has a grant. Few sign-ins depend on it, and only those fail if admin did not answer.
    have_grants: Result<bool>,
}

impl Identity {
    /// Reads the teams of a sign-in from its request. It asks admin for their grants, so call it outside a transaction.
    pub(super) async fn groups_of(
        &self,
        workspace: WorkspaceId,
        request: &AdmitIdentityRequest,
    ) -> Result<Groups> {
        let parse = |ids: &[String]| {
            ids.iter().map(|id| id.parse().trusted()).collect::<Result<Vec<TeamId>>>()
        };
        let (mapped, joined) = (parse(&request.mapped_team_ids)?, parse(&request.joined_team_ids)?);
        Ok(Groups { have_grants: self.have_grants(workspace, &joined).await, mapped, joined })
    }

    /// Makes a locked user's teams match their groups, and leaves unmapped teams alone. The user signs in with `link`.
    /// If its provider vouches for the user's email, it does not matter who set that email.
    pub(super) async fn follow_groups(
        &self,
        tx: &mut Tx,
        user: &mut User,
        link: IdentityId,
        groups: Groups,
        is_email_vouched_for: bool,
    ) -> Result<Vec<Event>> {
        let now = teams::store::of_user(tx, user.id).await?;
        let (mut events, mut joining, mut leaving) = (Vec::new(), Vec::new(), Vec::new());
        for team in groups.mapped {
            match (now.iter().any(|(own, _)| *own == team), groups.joined.contains(&team)) {
                (true, false) => leaving.push(team),
                (false, true) if teams::store::get(tx, team).await?.is_some() => joining.push(team),
                _ => {}
            }
        }
        teams::store::touch(tx, &[&joining[..], &leaving].concat()).await?;
        for team in leaving {
            events.extend(teams::leave(tx, team, user.id).await?);
        }
        let have_grants = !joining.is_empty() && user.has_setters() && groups.have_grants?;
        for team in joining {
            let access = TeamAccess::of(tx, team, have_grants).await?;
            match user.precaution(tx, &access).await? {
                Precaution::None => {}
                _ if is_email_vouched_for => {
                    events.extend(self.end_exposed_password(tx, user, &access, link).await?)
                }
                Precaution::EndPassword => {
                    events.extend(self.end_password(tx, user, Some(link)).await?)
                }
                Precaution::Refuse => {
                    tracing::warn!(user = %user.id, %team, "a user was not added to a team, because whoever set their email could not give it");
                    continue;
                }
            }
            events.extend(teams::join(tx, team, user.reference()).await?);
        }
        Ok(events)
    }
}
