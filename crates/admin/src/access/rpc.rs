//! `AccessService`.

use lanyard_proto::admin::v1::{self as pb, access_service_server::AccessService};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{AccessMask, Error, Field, Invalid, Resource, text};
use tonic::Request;

use super::{
    Answer, Question, Who,
    check::{Counting, Decision, require_checker, who},
    subjects,
};
use crate::{Admin, grants};

const MOST_IN_A_BATCH: usize = 100;

#[tonic::async_trait]
impl AccessService for Admin {
    async fn check(&self, request: Request<pb::CheckRequest>) -> Reply<pb::CheckResponse> {
        let (call, request) = Call::split(request)?;
        reply(self.decide(&call, &request, &mut Counting::new()).await?.response)
    }

    async fn get_caller(
        &self,
        request: Request<pb::GetCallerRequest>,
    ) -> Reply<pb::GetCallerResponse> {
        let (call, _) = Call::split(request)?;
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        reply(pb::GetCallerResponse {
            actor: Some(call.actor().into()),
            workspace_id: workspace.id.to_string(),
            workspace_slug: workspace.slug.clone(),
            workspace_name: self.cx.peer_cache.brand(workspace.id).await?.name.clone(),
            issuer: workspace.issuer.clone(),
            permissions: call.permissions_in(None).to_strings(),
        })
    }

    async fn batch_check(
        &self,
        request: Request<pb::BatchCheckRequest>,
    ) -> Reply<pb::BatchCheckResponse> {
        let (call, request) = Call::split(request)?;
        if !(1..=MOST_IN_A_BATCH).contains(&request.checks.len()) {
            return Err(Error::invalid(
                "checks",
                format!("must have 1 to {MOST_IN_A_BATCH} items"),
            )
            .into());
        }
        let (mut results, mut counting) = (Vec::new(), Counting::new());
        for (number, check) in request.checks.iter().enumerate() {
            results.push(
                self.decide(&call, check, &mut counting)
                    .await
                    .map_err(|error| error.within(&format!("checks[{number}]")))?
                    .response,
            );
        }
        reply(pb::BatchCheckResponse { results })
    }

    async fn explain_access(
        &self,
        request: Request<pb::ExplainAccessRequest>,
    ) -> Reply<pb::ExplainAccessResponse> {
        let (call, request) = Call::split(request)?;
        let check = request.check.ok_or_else(Invalid::required).field("check")?;
        let Decision { question, answer, response: result, refusal } = self
            .decide(&call, &check, &mut Counting::Off)
            .await
            .map_err(|error| error.within("check"))?;
        let subtenant = question.subtenant;
        // A key may be a customer's, and its owner's roles are none of their business.
        let shows_roles =
            call.session().is_ok() || require_checker(&call, check.whole_workspace).is_ok();
        let holdings = answer
            .standing
            .iter()
            .filter(|_| shows_roles)
            .flat_map(|standing| &standing.effective_permissions.roles)
            .flat_map(|roles| roles.holdings_in(subtenant));
        let allowing = holdings.filter(|holding| {
            question.permission.as_ref().is_some_and(|wanted| holding.permissions.allows(wanted))
        });
        let roles: Vec<_> = allowing
            .map(|holding| pb::RoleReason {
                role_id: holding.role.to_string(),
                role_slug: holding.role_slug.clone(),
                team_id: text::or_empty(holding.team),
                subtenant_id: text::or_empty(holding.subtenant),
            })
            .collect();
        let grants = answer
            .standing
            .iter()
            .flat_map(|standing| &standing.grants)
            .filter(|grant| grant.holds_in(subtenant))
            .map(Into::into)
            .collect();
        let by_limit =
            refusal.map(|refusal| format!(" It is refused because {}.", refusal.message));
        reply(pb::ExplainAccessResponse {
            result: Some(result),
            summary: summary(&question, &answer, &roles) + &by_limit.unwrap_or_default(),
            roles,
            grants,
        })
    }

    async fn list_accessible_resources(
        &self,
        request: Request<pb::ListAccessibleResourcesRequest>,
    ) -> Reply<pb::ListAccessibleResourcesResponse> {
        let (call, request) = Call::split(request)?;
        let (kind, mask) = (
            Resource::check_kind(&request.r#type).field("type")?,
            AccessMask(request.mask).or_view(),
        );
        let permission = text::optional(&request.permission).field("permission")?;
        let who = who(&call, request.subject.as_ref(), request.whole_workspace)?;
        let subject = if let Who::Named(subject) = who { Some(subject) } else { call.grantee() };
        let question = Question {
            workspace: call.workspace()?,
            subtenant: Some(call.subtenant()?).filter(|_| !request.whole_workspace),
            permission,
            resource: None,
            mask,
        };
        let page = PageRequest::new(
            request.page_size,
            request.page_token,
            ("accessible", subject, &kind, mask, question.subtenant),
        )?;
        let answer = self.answer(&who, &question, false).await?;
        let subjects = subject
            .zip(answer.standing)
            .filter(|_| answer.allowed)
            .map(|(subject, standing)| subjects(subject, &standing.effective_permissions));
        let mut tx = self.cx.store.read(question.workspace).await?;
        let page = grants::store::accessible(
            &mut tx,
            &subjects.unwrap_or_default(),
            question.subtenant,
            &kind,
            mask,
            &page,
        )
        .await?;
        let (resources, next_page_token) = page.into_parts(|(_, id, mask)| {
            pb::AccessibleResource { id, mask: mask.try_into().unwrap_or_default() }
        });
        reply(pb::ListAccessibleResourcesResponse { resources, next_page_token })
    }
}

fn summary(question: &Question, answer: &Answer, roles: &[pb::RoleReason]) -> String {
    if answer.standing.is_none() && !answer.has_permission {
        return "The subject is unknown, disabled, paused, expired, revoked or of another subtenant, or holds nothing.".to_owned();
    }
    let by_roles =
        question.permission.as_ref().map(|wanted| match (answer.has_permission, roles.first()) {
            (true, Some(role)) => format!("The role {} gives {wanted}.", role.role_slug),
            (true, None) => format!("The credential itself has {wanted}."),
            (false, Some(role)) => {
                format!("The role {} has {wanted}, but the key or token does not.", role.role_slug)
            }
            (false, None) => format!("Nothing gives {wanted}."),
        });
    let by_grants = question.resource.as_ref().map(|resource| {
        let verdict = if answer.mask.contains(question.mask) { "has" } else { "lacks" };
        format!(
            "The grants on {resource} make {:#04x}, which {verdict} {:#04x}.",
            answer.mask.0, question.mask.0
        )
    });
    by_roles.into_iter().chain(by_grants).collect::<Vec<_>>().join(" ")
}
