//! `IndividualService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, individual_service_server::IndividualService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{Field, Result, UserId, text};
use tonic::Request;

use super::{Individual, READ, get, me, store, trust, whom, whom_by};
use crate::{
    Identity,
    accounts::users::{self, Profile, Status},
    individuals::{handles::GlobalHandle, invite_chain},
};

#[tonic::async_trait]
impl IndividualService for Identity {
    async fn create_individual(
        &self,
        request: Request<pb::CreateIndividualRequest>,
    ) -> Reply<pb::CreateIndividualResponse> {
        let (call, request) = Call::split(request)?;
        let mut profile = Profile::new(request.recovery_email.parse().field("recovery_email")?);
        self.refuse_handle_address(&profile.email, "recovery_email")?;
        profile.display_name = text::name(request.display_name).field("display_name")?;
        let password = request.password.as_deref().map(str::parse).transpose().field("password")?;
        let applicant = self.applicant(&request.handle, profile, password).await?;
        let (mut tx, individuals_config) = self.write_at_home().await?;
        let (user, events) = super::insert(&mut tx, individuals_config, applicant, None).await?;
        tx.commit(&call.author(), events).await?;
        reply(pb::CreateIndividualResponse { individual: self.individual(user.id).await? })
    }

    async fn get_individual(
        &self,
        request: Request<pb::GetIndividualRequest>,
    ) -> Reply<pb::GetIndividualResponse> {
        let (call, request) = Call::split(request)?;
        reply(pb::GetIndividualResponse {
            individual: self.individual(whom_by(&call, &request.id, "id")?).await?,
        })
    }

    async fn change_handle(
        &self,
        request: Request<pb::ChangeHandleRequest>,
    ) -> Reply<pb::ChangeHandleResponse> {
        let (call, request) = Call::split(request)?;
        let id = self
            .change_handle(&call, GlobalHandle::of_person(&request.handle).field("handle")?)
            .await?;
        reply(pb::ChangeHandleResponse { individual: self.individual(id).await? })
    }

    async fn mark_deceased(
        &self,
        request: Request<pb::MarkDeceasedRequest>,
    ) -> Reply<pb::MarkDeceasedResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.user_id.parse().field("user_id")?;
        self.mark_deceased(&call, id).await?;
        reply(pb::MarkDeceasedResponse { individual: self.individual(id).await? })
    }

    async fn list_memberships(
        &self,
        request: Request<pb::ListMembershipsRequest>,
    ) -> Reply<pb::ListMembershipsResponse> {
        let (call, request) = Call::split(request)?;
        let id = whom(&call, &request.user_id)?;
        let page = PageRequest::new(request.page_size, request.page_token, ("memberships", id))?;
        let (memberships, next_page_token) = self.memberships(id, &page).await?;
        reply(pb::ListMembershipsResponse { memberships, next_page_token })
    }

    async fn join_workspace(
        &self,
        request: Request<pb::JoinWorkspaceRequest>,
    ) -> Reply<pb::JoinWorkspaceResponse> {
        let (call, request) = Call::split(request)?;
        let workspace = request.workspace_id.parse().field("workspace_id")?;
        self.join_workspace(&call, me(&call)?, &workspace).await?;
        reply(pb::JoinWorkspaceResponse {})
    }

    async fn leave_workspace(
        &self,
        request: Request<pb::LeaveWorkspaceRequest>,
    ) -> Reply<pb::LeaveWorkspaceResponse> {
        let (call, request) = Call::split(request)?;
        let workspace = request.workspace_id.parse().field("workspace_id")?;
        self.leave_workspace(&call, me(&call)?, &workspace).await?;
        reply(pb::LeaveWorkspaceResponse {})
    }

    async fn list_ancestors(
        &self,
        request: Request<pb::ListAncestorsRequest>,
    ) -> Reply<pb::ListAncestorsResponse> {
        let (call, request) = Call::split(request)?;
        let id = whom(&call, &request.user_id)?;
        let page = PageRequest::new(request.page_size, request.page_token, ("ancestors", id))?;
        let mut tx = self.read_at_home().await?;
        let (last, line): (UserId, Vec<_>) =
            (page.after(&tx)?, get(&mut tx, id).await?.line().collect());
        let rest = line.iter().position(|id| *id == last).unwrap_or(0) + 1;
        let mut above = store::among(&mut tx, line.into_iter().skip(rest).collect()).await?;
        above.sort_by_key(|individual| std::cmp::Reverse(individual.depth()));
        let (ancestors, next_page_token) =
            self.show_relatives(&mut tx, &call, &page, above).await?;
        reply(pb::ListAncestorsResponse { ancestors, next_page_token })
    }

    async fn list_descendants(
        &self,
        request: Request<pb::ListDescendantsRequest>,
    ) -> Reply<pb::ListDescendantsResponse> {
        let (call, request) = Call::split(request)?;
        let id = whom(&call, &request.user_id)?;
        let page = PageRequest::new(request.page_size, request.page_token, ("descendants", id))?;
        let mut tx = self.read_at_home().await?;
        let (last, root) = (page.after(&tx)?, get(&mut tx, id).await?);
        let last = store::get(&mut tx, last).await?;
        let below = store::between(
            &mut tx,
            &last.as_ref().unwrap_or(&root).path,
            &store::end_of_subtree(&root),
            page.limit(),
        )
        .await?;
        let (descendants, next_page_token) =
            self.show_relatives(&mut tx, &call, &page, below).await?;
        reply(pb::ListDescendantsResponse { descendants, next_page_token })
    }

    async fn explain_trust_score(
        &self,
        request: Request<pb::ExplainTrustScoreRequest>,
    ) -> Reply<pb::ExplainTrustScoreResponse> {
        let (call, request) = Call::split(request)?;
        let (id, individuals_config) =
            (whom(&call, &request.user_id)?, self.individuals_config().await?);
        let mut tx = self.read_at_home().await?;
        let individual = get(&mut tx, id).await?;
        let (score, quota) = (
            trust::assess(&mut tx, individuals_config, &individual).await?,
            trust::quota(individuals_config, individual.trust_score),
        );
        reply(pb::ExplainTrustScoreResponse {
            trust_score: individual.trust_score,
            next_trust_score: score.total(),
            parts: score
                .0
                .map(|(name, points, explanation)| pb::TrustPart {
                    name: name.to_owned(),
                    points,
                    explanation,
                })
                .into(),
            invites_in_30_days: invite_chain::store::count_recent_of(&mut tx, id)
                .await?
                .try_into()
                .unwrap_or(i32::MAX),
            quota_in_30_days: quota.in_30_days,
            invites_for_life: individual.invites_issued,
            quota_for_life: quota.for_life,
        })
    }
}

impl Identity {
    async fn individual(&self, id: UserId) -> Result<Option<pb::Individual>> {
        let mut tx = self.read_at_home().await?;
        let found = get(&mut tx, id).await?;
        Ok(self.show_individuals(&mut tx, vec![found], true).await?.pop())
    }

    async fn show_relatives(
        &self,
        tx: &mut Tx,
        call: &Call,
        page: &PageRequest,
        rows: Vec<Individual>,
    ) -> Result<(Vec<pb::Individual>, String)> {
        let Page { items, next_token } = page.finish(tx, rows, |individual| individual.id);
        Ok((self.show_individuals(tx, items, call.has(&READ)).await?, next_token))
    }

    async fn show_individuals(
        &self,
        tx: &mut Tx,
        all: Vec<Individual>,
        in_full: bool,
    ) -> Result<Vec<pb::Individual>> {
        let accounts =
            users::store::among(tx, &all.iter().map(|it| it.id).collect::<Vec<_>>()).await?;
        let show = |it: Individual| {
            let user = accounts.iter().find(|user| user.id == it.id);
            let handle = user
                .filter(|user| in_full || user.status != Status::Deleted)
                .map(|user| user.handle());
            let public = pb::Individual {
                id: it.id.to_string(),
                handle: text::or_empty(handle),
                address: text::or_empty(handle.map(|handle| self.address_of(handle))),
                inviter_id: text::or_empty(it.inviter()),
                depth: it.depth().try_into().unwrap_or_default(),
                create_time: convert::time(it.created_at),
                ..Default::default()
            };
            if !in_full {
                return public;
            }
            pb::Individual {
                status: convert::to_enum(
                    &users::STATUSES,
                    user.map_or(Status::Deleted, |user| user.status),
                ),
                trust_score: it.trust_score,
                handle_change_time: convert::time(it.handle_changed_at),
                dormant_time: convert::time(it.dormant_at),
                deceased_time: convert::time(it.deceased_at),
                ..public
            }
        };
        Ok(all.into_iter().map(show).collect())
    }
}
