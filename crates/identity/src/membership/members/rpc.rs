//! `MemberService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, member_service_server::MemberService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{Field, Invalid, Permission, Result, text};
use tonic::Request;

use super::{Kind, Member, MembershipTerms, Patch, store};
use crate::{Identity, accounts::users::User, membership::teams};

pub(crate) const KINDS: [(Kind, pb::MemberKind); 7] = [
    (Kind::Staff, pb::MemberKind::Staff),
    (Kind::Contractor, pb::MemberKind::Contractor),
    (Kind::Alumni, pb::MemberKind::Alumni),
    (Kind::Intern, pb::MemberKind::Intern),
    (Kind::Board, pb::MemberKind::Board),
    (Kind::External, pb::MemberKind::External),
    (Kind::Guest, pb::MemberKind::Guest),
];

#[tonic::async_trait]
impl MemberService for Identity {
    async fn get_member(
        &self,
        request: Request<pb::GetMemberRequest>,
    ) -> Reply<pb::GetMemberResponse> {
        let (call, request) = Call::split(request)?;
        let (workspace, id) = (call.workspace()?, request.user_id.parse().field("user_id")?);
        let (member, user) =
            super::with_account(&mut self.cx.store.read(workspace).await?, id).await?;
        reply(pb::GetMemberResponse { member: Some(self.show_member_to(&call, &member, &user)) })
    }

    async fn list_members(
        &self,
        request: Request<pb::ListMembersRequest>,
    ) -> Reply<pb::ListMembersResponse> {
        let (call, request) = Call::split(request)?;
        let (kind, team) = (
            convert::from_enum(&KINDS, request.kind).field("kind")?,
            text::optional(&request.team_id).field("team_id")?,
        );
        if kind.is_some() {
            call.require(&Permission::READ_USERS)?;
        }
        let page =
            PageRequest::new(request.page_size, request.page_token, ("members", kind, team))?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        if let Some(team) = team {
            call.require(&Permission::named("teams:read"))?;
            teams::store::get(&mut tx, team).await?.ok_or_else(teams::not_found)?;
        }
        let page = store::list(&mut tx, kind, team, &page).await?;
        let users = super::accounts(&mut tx, &page.items).await?;
        let (members, next_page_token) = page.into_parts(|member| {
            Some(self.show_member_to(
                &call,
                &member,
                users.iter().find(|user| user.id == member.user_id)?,
            ))
        });
        let members = members.into_iter().flatten().collect();
        reply(pb::ListMembersResponse { members, next_page_token })
    }

    async fn update_member(
        &self,
        request: Request<pb::UpdateMemberRequest>,
    ) -> Reply<pb::UpdateMemberResponse> {
        let (call, request) = Call::split(request)?;
        let fields = request.member.ok_or_else(Invalid::required).field("member")?;
        let mut mask = Mask::new(request.update_mask, "member");
        let (id, etag) =
            (fields.user_id.parse().field("member.user_id")?, mask.etag(&fields.etag)?);
        let patch = Patch {
            kind: mask.take("kind", fields.kind, |kind| {
                convert::from_enum(&KINDS, kind)?.ok_or_else(Invalid::required)
            })?,
            expires_at: mask.take("expire_time", fields.expire_time, convert::parse_time)?,
        };
        mask.finish()?;
        let (member, user) = self.update_member(&call, id, patch, &etag).await?;
        reply(pb::UpdateMemberResponse { member: Some(self.show_member(&member, &user)) })
    }

    async fn remove_member(
        &self,
        request: Request<pb::RemoveMemberRequest>,
    ) -> Reply<pb::RemoveMemberResponse> {
        let (call, request) = Call::split(request)?;
        self.remove_member(&call, request.user_id.parse().field("user_id")?).await?;
        reply(pb::RemoveMemberResponse {})
    }

    async fn transfer_ownership(
        &self,
        request: Request<pb::TransferOwnershipRequest>,
    ) -> Reply<pb::TransferOwnershipResponse> {
        let (call, request) = Call::split(request)?;
        let to = request.user_id.parse().field("user_id")?;
        let from = text::optional(&request.from_user_id)
            .field("from_user_id")?
            .or(call.session().ok().map(|(me, _)| me.id));
        self.transfer_ownership(
            &call,
            from.ok_or_else(Invalid::required).field("from_user_id")?,
            to,
        )
        .await?;
        reply(pb::TransferOwnershipResponse {})
    }
}

/// Parses a member's kind and expiry. `None` if neither is given. `field` is the request's name for the expiry.
pub(crate) fn parse_terms(
    kind: i32,
    expiry: Option<prost_types::Timestamp>,
    field: &str,
) -> Result<Option<MembershipTerms>> {
    let (kind, expiry) = (
        convert::from_enum(&KINDS, kind).field("kind")?,
        convert::parse_time(expiry).field(field)?,
    );
    super::check_terms((kind.unwrap_or(Kind::Staff), expiry), field)?;
    Ok(kind.map(|kind| (kind, expiry)))
}

impl Identity {
    /// The member as shown to a caller who holds at least `users:read_names`.
    fn show_member_to(&self, call: &Call, member: &Member, user: &User) -> pb::Member {
        let whole = self.show_member(member, user);
        if call.has(&Permission::READ_USERS) {
            return whole;
        }
        let pb::Member { user_id, user_home_workspace_id, email, display_name, .. } = whole;
        pb::Member { user_id, user_home_workspace_id, email, display_name, ..Default::default() }
    }

    fn show_member(&self, member: &Member, user: &User) -> pb::Member {
        pb::Member {
            user_id: member.user_id.to_string(),
            user_home_workspace_id: member.user_home_id.to_string(),
            email: self.email_of(user),
            display_name: user.profile.display_name.clone(),
            kind: convert::to_enum(&KINDS, member.kind),
            expire_time: convert::time(member.expires_at),
            expired: member.expires_at.is_some_and(|end| end <= self.cx.clock.now()),
            create_time: convert::time(member.created_at),
            etag: etag(member.version),
        }
    }
}
