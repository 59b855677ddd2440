//! `InvitationService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, invitation_service_server::InvitationService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{PageRequest, Tx};
use lanyard_types::{Email, Field, Invalid, Result, text};
use tonic::Request;

use super::{Invitation, NewInvitation, Status, not_found, store};
use crate::{
    Identity,
    membership::members::{KINDS, Kind, parse_terms},
};

const STATUSES: [(Status, pb::InvitationStatus); 5] = [
    (Status::Pending, pb::InvitationStatus::Pending),
    (Status::Accepted, pb::InvitationStatus::Accepted),
    (Status::Revoked, pb::InvitationStatus::Revoked),
    (Status::Expired, pb::InvitationStatus::Expired),
    (Status::Suspended, pb::InvitationStatus::Suspended),
];

#[tonic::async_trait]
impl InvitationService for Identity {
    async fn create_invitation(
        &self,
        request: Request<pb::CreateInvitationRequest>,
    ) -> Reply<pb::CreateInvitationResponse> {
        let (call, request) = Call::split(request)?;
        let offer = NewInvitation {
            email: request.email.parse().field("email")?,
            roles: ids(request.role_ids).field("role_ids")?,
            teams: ids(request.team_ids).field("team_ids")?,
            terms: parse_terms(request.kind, request.member_expire_time, "member_expire_time")?
                .unwrap_or((Kind::Staff, None)),
        };
        let (invitation, email) = self.create_invitation(&call, offer).await?;
        reply(pb::CreateInvitationResponse {
            invitation: Some(show(invitation, &email, Status::Pending)),
        })
    }

    async fn get_invitation(
        &self,
        request: Request<pb::GetInvitationRequest>,
    ) -> Reply<pb::GetInvitationResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let invitation = store::get(&mut tx, id).await?.ok_or_else(not_found)?;
        reply(pb::GetInvitationResponse {
            invitation: self.show_invitations(tx, vec![invitation]).await?.pop(),
        })
    }

    async fn list_invitations(
        &self,
        request: Request<pb::ListInvitationsRequest>,
    ) -> Reply<pb::ListInvitationsResponse> {
        let (call, request) = Call::split(request)?;
        let status = convert::from_enum(&STATUSES, request.status).field("status")?;
        let page =
            PageRequest::new(request.page_size, request.page_token, ("invitations", status))?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let page = store::list(&mut tx, status, &page).await?;
        let mut invitations = self.show_invitations(tx, page.items).await?;
        invitations.retain(|invitation| status.is_none() || invitation.status == request.status);
        reply(pb::ListInvitationsResponse { invitations, next_page_token: page.next_token })
    }

    async fn resend_invitation(
        &self,
        request: Request<pb::ResendInvitationRequest>,
    ) -> Reply<pb::ResendInvitationResponse> {
        let (call, request) = Call::split(request)?;
        let (invitation, email) =
            self.resend_invitation(&call, request.id.parse().field("id")?).await?;
        reply(pb::ResendInvitationResponse {
            invitation: Some(show(invitation, &email, Status::Pending)),
        })
    }

    async fn revoke_invitation(
        &self,
        request: Request<pb::RevokeInvitationRequest>,
    ) -> Reply<pb::RevokeInvitationResponse> {
        let (call, request) = Call::split(request)?;
        self.revoke_invitation(&call, request.id.parse().field("id")?).await?;
        reply(pb::RevokeInvitationResponse {})
    }
}

fn ids<T: std::str::FromStr<Err = Invalid> + PartialEq>(
    ids: Vec<String>,
) -> Result<Vec<T>, Invalid> {
    if ids.len() > 50 {
        Err(Invalid::new("must have at most 50 items"))
    } else {
        text::list(ids, |id| id.parse())
    }
}

impl Identity {
    /// Converts invitations for the API. It ends the transaction first, since a status depends on other services.
    async fn show_invitations(
        &self,
        tx: Tx,
        invitations: Vec<Invitation>,
    ) -> Result<Vec<pb::Invitation>> {
        let emails = invitations.iter().map(|it| it.email(&tx)).collect::<Result<Vec<_>>>()?;
        let workspace = tx.tenant();
        drop(tx);
        let statuses = self.statuses(workspace, &invitations).await?;
        let all = invitations.into_iter().zip(emails).zip(statuses);
        Ok(all.map(|((invitation, email), status)| show(invitation, &email, status)).collect())
    }
}

fn show(invitation: Invitation, email: &Email, status: Status) -> pb::Invitation {
    pb::Invitation {
        id: invitation.id.to_string(),
        email: email.as_typed().to_owned(),
        role_ids: invitation.role_ids.iter().map(ToString::to_string).collect(),
        team_ids: invitation.team_ids.iter().map(ToString::to_string).collect(),
        kind: convert::to_enum(&KINDS, invitation.kind),
        member_expire_time: convert::time(invitation.member_expires_at),
        status: convert::to_enum(&STATUSES, status),
        inviter_id: invitation.inviter_id,
        user_id: text::or_empty(invitation.accepted_by),
        create_time: convert::time(invitation.created_at),
        expire_time: convert::time(invitation.expires_at),
    }
}
