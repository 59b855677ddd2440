//! `InviteService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, invite_service_server::InviteService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{PageRequest, Tx};
use lanyard_types::{Field, Result, text};
use tonic::Request;

use super::{EMAIL, Invite, InviteReason, InviteTerms, NOTE, Status, store};
use crate::{Identity, individuals::whom, tenancy::workspaces::home::HOME};

const REASONS: [(InviteReason, pb::InviteReason); 5] = [
    (InviteReason::Colleague, pb::InviteReason::Colleague),
    (InviteReason::Friend, pb::InviteReason::Friend),
    (InviteReason::Project, pb::InviteReason::Project),
    (InviteReason::Community, pb::InviteReason::Community),
    (InviteReason::Other, pb::InviteReason::Other),
];
const STATUSES: [(Status, pb::InviteStatus); 4] = [
    (Status::Open, pb::InviteStatus::Open),
    (Status::Redeemed, pb::InviteStatus::Redeemed),
    (Status::Revoked, pb::InviteStatus::Revoked),
    (Status::Expired, pb::InviteStatus::Expired),
];

#[tonic::async_trait]
impl InviteService for Identity {
    async fn create_invite(
        &self,
        request: Request<pb::CreateInviteRequest>,
    ) -> Reply<pb::CreateInviteResponse> {
        let (call, request) = Call::split(request)?;
        let terms = InviteTerms {
            reason: convert::from_enum(&REASONS, request.reason)
                .field("reason")?
                .unwrap_or(InviteReason::Other),
            note: text::prose(request.note, 500).field("note")?,
            email: text::optional(&request.email).field("email")?,
            public_proof: request.public_proof,
        };
        let (invite, token) = self.create_invite(&call, terms).await?;
        let home = self.cx.peer_cache.workspace(HOME).await?;
        reply(pb::CreateInviteResponse {
            invite: Some(show(&self.read_at_home().await?, invite)?),
            url: format!("{}/login/{}/join?token={}", home.base_url(), home.slug, token.expose()),
            token: token.expose().to_owned(),
        })
    }

    async fn list_invites(
        &self,
        request: Request<pb::ListInvitesRequest>,
    ) -> Reply<pb::ListInvitesResponse> {
        let (call, request) = Call::split(request)?;
        let id = whom(&call, &request.user_id)?;
        let page = PageRequest::new(request.page_size, request.page_token, ("invites", id))?;
        let mut tx = self.read_at_home().await?;
        let (invites, next_page_token) =
            store::list(&mut tx, id, &page).await?.try_into_parts(|invite| show(&tx, invite))?;
        reply(pb::ListInvitesResponse { invites, next_page_token })
    }

    async fn revoke_invite(
        &self,
        request: Request<pb::RevokeInviteRequest>,
    ) -> Reply<pb::RevokeInviteResponse> {
        let (call, request) = Call::split(request)?;
        self.revoke_invite(&call, request.id.parse().field("id")?).await?;
        reply(pb::RevokeInviteResponse {})
    }
}

fn show(tx: &Tx, invite: Invite) -> Result<pb::Invite> {
    Ok(pb::Invite {
        id: invite.id.to_string(),
        inviter_id: invite.inviter_id.to_string(),
        reason: convert::to_enum(&REASONS, invite.reason),
        note: tx.open(NOTE, invite.id, invite.note.as_deref())?,
        email: tx.open(EMAIL, invite.id, invite.email.as_deref())?,
        public_proof: invite.public_proof,
        status: convert::to_enum(&STATUSES, invite.status(tx.now())),
        invitee_id: text::or_empty(invite.invitee_id),
        create_time: convert::time(invite.created_at),
        end_time: convert::time(invite.ends_at),
    })
}
