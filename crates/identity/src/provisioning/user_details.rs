//! What a workspace holds about a user beyond their profile, for their own download.

use lanyard_proto::{convert, identity::v1 as pb};
use lanyard_types::{Result, UserId, WorkspaceId, text};

use crate::{
    Identity,
    membership::{roles::assignments, teams},
    provisioning::scim,
};

impl Identity {
    pub(crate) async fn details(
        &self,
        workspace: WorkspaceId,
        user: UserId,
    ) -> Result<pb::GetMyDetailsResponse> {
        let mut tx = self.cx.store.read(workspace).await?;
        let holders = assignments::with_teams(&mut tx, user).await?;
        let show = |holding: assignments::Holding| pb::HeldRole {
            role_id: holding.role.id.to_string(),
            role_slug: holding.role.slug.clone(),
            permissions: holding.role.permissions.to_strings(),
            team_id: text::or_empty(holding.team),
            subtenant_id: text::or_empty(holding.subtenant),
        };
        Ok(pb::GetMyDetailsResponse {
            roles: assignments::holdings(&mut tx, holders).await?.into_iter().map(show).collect(),
            teams: teams::store::joined_by(&mut tx, user)
                .await?
                .into_iter()
                .map(Into::into)
                .collect(),
            scim_attributes: convert::metadata(&scim::attributes_of(&mut tx, user).await?),
        })
    }
}
