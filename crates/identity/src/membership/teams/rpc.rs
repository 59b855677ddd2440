//! `TeamService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, team_service_server::TeamService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{Field, Invalid, text};
use tonic::Request;

use super::{Patch, Team, not_found, store};
use crate::Identity;

#[tonic::async_trait]
impl TeamService for Identity {
    async fn create_team(
        &self,
        request: Request<pb::CreateTeamRequest>,
    ) -> Reply<pb::CreateTeamResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let (name, description) = (
            text::required_name(request.name).field("name")?,
            text::description(request.description).field("description")?,
        );
        reply(pb::CreateTeamResponse {
            team: Some(self.create_team(&call, name, description).await?.into()),
        })
    }

    async fn get_team(&self, request: Request<pb::GetTeamRequest>) -> Reply<pb::GetTeamResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let team = store::get(&mut self.cx.store.read(call.workspace()?).await?, id)
            .await?
            .ok_or_else(not_found)?;
        reply(pb::GetTeamResponse { team: Some(team.into()) })
    }

    async fn list_teams(
        &self,
        request: Request<pb::ListTeamsRequest>,
    ) -> Reply<pb::ListTeamsResponse> {
        let (call, request) = Call::split(request)?;
        let user = text::optional(&request.user_id).field("user_id")?;
        let page = PageRequest::new(request.page_size, request.page_token, ("teams", user))?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let query = user.map_or_else(|| store::live(&tx), |user| store::with_member(&tx, user));
        let (teams, next_page_token) =
            store::page(query, &mut tx, &page).await?.into_parts(Into::into);
        reply(pb::ListTeamsResponse { teams, next_page_token })
    }

    async fn update_team(
        &self,
        request: Request<pb::UpdateTeamRequest>,
    ) -> Reply<pb::UpdateTeamResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields = request.team.ok_or_else(Invalid::required).field("team")?;
        let mut mask = Mask::new(request.update_mask, "team");
        let (id, etag) = (fields.id.parse().field("team.id")?, mask.etag(&fields.etag)?);
        let patch = Patch {
            name: mask.take("name", fields.name, text::required_name)?,
            description: mask.take("description", fields.description, text::description)?,
        };
        mask.finish()?;
        reply(pb::UpdateTeamResponse {
            team: Some(self.update_team(&call, id, patch, &etag).await?.into()),
        })
    }

    async fn delete_team(
        &self,
        request: Request<pb::DeleteTeamRequest>,
    ) -> Reply<pb::DeleteTeamResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_team(&call, request.id.parse().field("id")?).await?;
        reply(pb::DeleteTeamResponse {})
    }

    async fn add_team_member(
        &self,
        request: Request<pb::AddTeamMemberRequest>,
    ) -> Reply<pb::AddTeamMemberResponse> {
        let (call, request) = Call::split(request)?;
        self.add_team_member(
            &call,
            request.team_id.parse().field("team_id")?,
            request.user_id.parse().field("user_id")?,
        )
        .await?;
        reply(pb::AddTeamMemberResponse {})
    }

    async fn remove_team_member(
        &self,
        request: Request<pb::RemoveTeamMemberRequest>,
    ) -> Reply<pb::RemoveTeamMemberResponse> {
        let (call, request) = Call::split(request)?;
        self.remove_team_member(
            &call,
            request.team_id.parse().field("team_id")?,
            request.user_id.parse().field("user_id")?,
        )
        .await?;
        reply(pb::RemoveTeamMemberResponse {})
    }
}

impl From<Team> for pb::Team {
    fn from(team: Team) -> Self {
        Self {
            id: team.id.to_string(),
            name: team.name,
            description: team.description,
            create_time: convert::time(team.created_at),
            update_time: convert::time(team.updated_at),
            etag: etag(team.version),
        }
    }
}
