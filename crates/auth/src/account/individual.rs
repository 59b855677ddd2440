//! The parts of the account page for an individual in their home workspace: handle, workspaces and invites.

use axum::{http::StatusCode, response::Response};
use lanyard_authority::Peer;
use lanyard_proto::identity::v1::{
    self as pb, badge_service_client::BadgeServiceClient,
    individual_service_client::IndividualServiceClient, invite_service_client::InviteServiceClient,
};
use lanyard_types::{Result, Service};
use lanyard_web::Notice;

use super::{PageContext, Section, lists::gather};

const MOST: usize = 1000;

impl PageContext<'_> {
    fn individuals(&self) -> IndividualServiceClient<Peer> {
        IndividualServiceClient::new(self.to(Service::Identity))
    }

    fn invites(&self) -> InviteServiceClient<Peer> {
        InviteServiceClient::new(self.to(Service::Identity))
    }

    pub(super) async fn list_memberships(&self) -> Result<Vec<pb::Membership>> {
        let page = |page_size, page_token| async move {
            let page = self
                .individuals()
                .list_memberships(pb::ListMembershipsRequest {
                    page_size,
                    page_token,
                    ..Default::default()
                })
                .await?
                .into_inner();
            Ok((page.memberships, page.next_page_token))
        };
        Ok(gather(MOST, page).await?.items)
    }

    pub(super) async fn list_invites(&self) -> Result<Vec<pb::Invite>> {
        let page = |page_size, page_token| async move {
            let page = self
                .invites()
                .list_invites(pb::ListInvitesRequest {
                    page_size,
                    page_token,
                    ..Default::default()
                })
                .await?
                .into_inner();
            Ok((page.invites, page.next_page_token))
        };
        Ok(gather(MOST, page).await?.items)
    }

    pub(super) async fn list_badges(&self) -> Result<Vec<pb::Badge>> {
        let page = |page_size, page_token| async move {
            let request = pb::ListBadgesRequest { page_size, page_token, ..Default::default() };
            let page = BadgeServiceClient::new(self.to(Service::Identity))
                .list_badges(request)
                .await?
                .into_inner();
            Ok((page.badges, page.next_page_token))
        };
        Ok(gather(MOST, page).await?.items)
    }

    pub(super) async fn trust(&self) -> Result<pb::ExplainTrustScoreResponse> {
        Ok(self
            .individuals()
            .explain_trust_score(pb::ExplainTrustScoreRequest::default())
            .await?
            .into_inner())
    }

    pub(super) async fn act_as_individual(&self, action: &str) -> Result<Response> {
        let id = self.field("id");
        match action {
            "handle" => drop(
                self.individuals()
                    .change_handle(pb::ChangeHandleRequest { handle: self.field("handle") })
                    .await?,
            ),
            "join" => drop(
                self.individuals()
                    .join_workspace(pb::JoinWorkspaceRequest { workspace_id: id })
                    .await?,
            ),
            "leave" => drop(
                self.individuals()
                    .leave_workspace(pb::LeaveWorkspaceRequest { workspace_id: id })
                    .await?,
            ),
            "uninvite" => drop(self.invites().revoke_invite(pb::RevokeInviteRequest { id }).await?),
            _ => {
                let request = pb::CreateInviteRequest {
                    note: self.field("note"),
                    public_proof: self.params.has("public"),
                    ..Default::default()
                };
                let url = self.invites().create_invite(request).await?.into_inner().url;
                let back = self.path(Section::Invites);
                let text = "Send this link to the one whom you are inviting. It is shown only now, and works once.";
                return Ok(self.site.notice(
                    StatusCode::OK,
                    &Notice {
                        title: "Your invite",
                        text,
                        detail: &url,
                        link: Some(("Done", &back)),
                    },
                ));
            }
        }
        Ok(self.done(action))
    }
}
