//! The decision of `Check`: is the credential valid, does it have the access, and is the call within its limits?

use std::collections::HashMap;

use lanyard_authority::access_token::CONTROL_PLANE;
use lanyard_interceptor::Principal;
use lanyard_proto::admin::v1 as pb;
use lanyard_runtime::Call;
use lanyard_types::{AccessMask, Error, Field, Grantee, Permission, Reason, Result, text};

use super::{Answer, Question, Who};
use crate::{Admin, credentials::refusal};

/// Whether a check that allows a limited key counts as a use of that key.
pub(super) enum Counting<'a> {
    Off,
    /// Counts each credential once in a request. The map holds the refusal, if any, from counting each one.
    Once(HashMap<&'a str, Option<pb::Refusal>>),
}

impl Counting<'_> {
    pub(super) fn new() -> Self {
        Self::Once(HashMap::new())
    }

    fn has_admitted(&self, credential: &str) -> bool {
        matches!(self, Self::Once(counted) if counted.get(credential) == Some(&None))
    }
}

pub(super) struct Decision {
    pub(super) question: Question,
    pub(super) answer: Answer,
    /// Set if the credential is refused, or is over a limit.
    pub(super) refusal: Option<pb::Refusal>,
    pub(super) response: pb::CheckResponse,
}

pub(super) fn require_checker(call: &Call, whole_workspace: bool) -> Result<()> {
    call.permissions_in(call.scope().filter(|_| !whole_workspace))
        .require(&Permission::named("access:check"))
}

pub(super) fn who<'a>(
    call: &'a Call,
    subject: Option<&pb::Subject>,
    whole_workspace: bool,
) -> Result<Who<'a>> {
    match pb::Subject::parse(subject, "subject")? {
        Some(Grantee::Team(_) | Grantee::KeyGroup(_)) => {
            Err(Error::invalid("subject", "must be a user, an API key or a service identity"))
        }
        Some(subject) => require_checker(call, whole_workspace).map(|()| Who::Named(subject)),
        None => Ok(call.resolution().map_or(Who::Nobody, Who::Presented)),
    }
}

fn question(call: &Call, request: &pb::CheckRequest) -> Result<Question> {
    let question = Question {
        workspace: call.workspace()?,
        subtenant: Some(call.subtenant()?).filter(|_| !request.whole_workspace),
        permission: text::optional(&request.permission).field("permission")?,
        resource: pb::Resource::parse(request.resource.as_ref())?,
        mask: AccessMask(request.mask).or_view(),
    };
    if question.resource.is_none() && (question.permission.is_none() || request.mask != 0) {
        return Err(Error::invalid("resource", "is required with a mask, or without a permission"));
    }
    text::name(request.device.clone()).field("device")?;
    Ok(question)
}

fn unless_ok<T>(outcome: Result<T>) -> Result<Option<pb::Refusal>> {
    outcome.err().map(refusal).transpose()
}

impl Admin {
    pub(super) async fn decide<'a>(
        &self,
        call: &Call,
        request: &'a pb::CheckRequest,
        counting: &mut Counting<'a>,
    ) -> Result<Decision> {
        let question = question(call, request)?;
        let (answer, refusal) = match request.credential.as_str() {
            "" => self.decide_on_subject(call, request, &question).await?,
            _ if request.subject.is_some() => {
                return Err(Error::invalid("credential", "excludes subject"));
            }
            _ => self.decide_on_credential(call, request, &question, counting).await?,
        };
        // Only the answer about a named subject depends on nothing but these sources.
        let standing =
            answer.standing.iter().filter(|_| request.fresh && request.subject.is_some());
        let reason = match (&refusal, answer.allowed, answer.has_permission) {
            (Some(refusal), ..) => &refusal.reason,
            (None, true, _) => "",
            (None, false, true) => Reason::GrantMissing.as_str(),
            (None, false, false) => Reason::PermissionMissing.as_str(),
        };
        let response = pb::CheckResponse {
            allowed: reason.is_empty(),
            reason: reason.to_owned(),
            retry_delay: refusal.as_ref().and_then(|refusal| refusal.retry_delay),
            has_permission: answer.has_permission,
            mask: answer.mask.0,
            sources: standing.flat_map(|it| &it.sources).map(|it| it.resource().clone()).collect(),
        };
        Ok(Decision { question, answer, refusal, response })
    }

    /// Decides about the caller, whose call has been counted already, or about a named subject. It counts no use.
    async fn decide_on_subject(
        &self,
        call: &Call,
        request: &pb::CheckRequest,
        question: &Question,
    ) -> Result<(Answer, Option<pb::Refusal>)> {
        let who = who(call, request.subject.as_ref(), request.whole_workspace)?;
        let answer = self.answer(&who, question, request.fresh).await?;
        let key = answer.standing.as_ref().and_then(|standing| standing.effective_permissions.key);
        let refusal = if matches!(who, Who::Named(_)) && key.is_some_and(|key| key.exhausted) {
            Some(refusal(Error::exhausted_credential())?)
        } else if answer.allowed {
            unless_ok(self.cx.peer_cache.require_budget(question.workspace, who.api_key()).await)?
        } else {
            None
        };
        Ok((answer, refusal))
    }

    async fn decide_on_credential<'a>(
        &self,
        call: &Call,
        request: &'a pb::CheckRequest,
        question: &Question,
        counting: &mut Counting<'a>,
    ) -> Result<(Answer, Option<pb::Refusal>)> {
        require_checker(call, request.whole_workspace)?;
        let (credential, subtenant) = (request.credential.as_str(), call.subtenant()?.to_string());
        let peer_cache =
            if request.fresh { &self.cx.peer_cache.fresh() } else { &self.cx.peer_cache };
        let audience = if request.audience.is_empty() { CONTROL_PLANE } else { &request.audience };
        let authenticated = if counting.has_admitted(credential) {
            peer_cache
                .authenticate_again(question.workspace, &subtenant, credential, Some(audience))
                .await
        } else {
            peer_cache
                .authenticate(question.workspace, &subtenant, credential, Some(audience))
                .await
        };
        let resolution = match authenticated {
            // The token's scopes were given for Lanyard's API, whatever another API's scopes are called.
            Ok(it)
                if request.audience.is_empty()
                    && matches!(it.principal, Principal::Client { .. }) =>
            {
                let error = Error::new(Reason::WrongAudience, "a client's token needs an audience");
                return Ok((Answer::default(), Some(refusal(error)?)));
            }
            Ok(resolution) => resolution,
            // The credential is valid, but only in another subtenant.
            Err(error) if error.reason() == Reason::NotFound => {
                return Ok((Answer::default(), None));
            }
            Err(error) => return Ok((Answer::default(), Some(refusal(error)?))),
        };
        let who = Who::Presented(&resolution);
        let answer = self.answer(&who, question, request.fresh).await?;
        let refusal = match counting {
            _ if !answer.allowed => None,
            Counting::Off => {
                unless_ok(peer_cache.require_budget(question.workspace, who.api_key()).await)?
            }
            Counting::Once(counted) => match counted.get(credential) {
                Some(refusal) => refusal.clone(),
                None => {
                    let refusal = unless_ok(
                        peer_cache.admit(&resolution, credential, &request.device).await,
                    )?;
                    counted.entry(credential).or_insert(refusal).clone()
                }
            },
        };
        Ok((answer, refusal))
    }
}
