//! `SignInPolicyService`.

use lanyard_authority::{ACCOUNT_PAGE, access_token::LOGIN_CLIENT};
use lanyard_proto::{
    convert,
    identity::v1::{self as pb, sign_in_policy_service_server::SignInPolicyService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{
    ClientId, Error, Field, Invalid, Method, Methods, Permission, Result, Slug, text,
};
use tonic::Request;

use super::{
    Circumstances, CompiledPolicies, Patch, Policy, Subject, not_found, statements, store,
};
use crate::Identity;

#[tonic::async_trait]
impl SignInPolicyService for Identity {
    async fn create_sign_in_policy(
        &self,
        request: Request<pb::CreateSignInPolicyRequest>,
    ) -> Reply<pb::CreateSignInPolicyResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let name = text::required_name(request.name).field("name")?;
        let text = statements::check(request.text).field("text")?;
        let policy = self.create_policy(&call, name, text, request.disabled).await?;
        reply(pb::CreateSignInPolicyResponse { sign_in_policy: Some(policy.into()) })
    }

    async fn get_sign_in_policy(
        &self,
        request: Request<pb::GetSignInPolicyRequest>,
    ) -> Reply<pb::GetSignInPolicyResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let policy = store::get(&mut self.cx.store.read(call.workspace()?).await?, id).await?;
        reply(pb::GetSignInPolicyResponse {
            sign_in_policy: Some(policy.ok_or_else(not_found)?.into()),
        })
    }

    async fn list_sign_in_policies(
        &self,
        request: Request<pb::ListSignInPoliciesRequest>,
    ) -> Reply<pb::ListSignInPoliciesResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "sign-in policies")?;
        let page = store::list(&mut self.cx.store.read(call.workspace()?).await?, &page).await?;
        let (sign_in_policies, next_page_token) = page.into_parts(Into::into);
        reply(pb::ListSignInPoliciesResponse { sign_in_policies, next_page_token })
    }

    async fn update_sign_in_policy(
        &self,
        request: Request<pb::UpdateSignInPolicyRequest>,
    ) -> Reply<pb::UpdateSignInPolicyResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields =
            request.sign_in_policy.ok_or_else(Invalid::required).field("sign_in_policy")?;
        let mut mask = Mask::new(request.update_mask, "sign_in_policy");
        let (id, etag) = (fields.id.parse().field("sign_in_policy.id")?, mask.etag(&fields.etag)?);
        let patch = Patch {
            name: mask.take("name", fields.name, text::required_name)?,
            text: mask.take("text", fields.text, statements::check)?,
            disabled: mask.take("disabled", fields.disabled, Ok)?,
        };
        mask.finish()?;
        let policy = self.update_policy(&call, id, patch, &etag).await?;
        reply(pb::UpdateSignInPolicyResponse { sign_in_policy: Some(policy.into()) })
    }

    async fn delete_sign_in_policy(
        &self,
        request: Request<pb::DeleteSignInPolicyRequest>,
    ) -> Reply<pb::DeleteSignInPolicyResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_policy(&call, request.id.parse().field("id")?).await?;
        reply(pb::DeleteSignInPolicyResponse {})
    }

    async fn try_sign_in_policies(
        &self,
        request: Request<pb::TrySignInPoliciesRequest>,
    ) -> Reply<pb::TrySignInPoliciesResponse> {
        let (call, request) = Call::split(request)?;
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        let mut circumstances = circumstances(&request)?;
        let by_settings = circumstances.methods.judged_by(&workspace.settings);
        circumstances.methods = circumstances.methods.allowed_by(&workspace.settings);
        let book = match request.text.as_str() {
            "" => self.policies_for(workspace.id, &circumstances.client).await?,
            draft => {
                let text = statements::check(draft.to_owned()).field("text")?;
                let clients =
                    self.resolve_references(workspace.id, &text, &Default::default(), true).await?;
                CompiledPolicies::compile([(String::new(), text, clients)])?.into()
            }
        };
        let ruling = book.rule(&self.sample_user(&call, request).await?, &circumstances)?;
        let matches = ruling.matches.into_iter().map(|found| pb::SignInPolicyMatch {
            policy_id: found.policy,
            statement: found.statement,
            error: found.error.unwrap_or_default(),
        });
        reply(pb::TrySignInPoliciesResponse {
            decision: pb::SignInDecision::from(ruling.decision.max(by_settings)).into(),
            matches: matches.collect(),
        })
    }
}

impl Identity {
    async fn sample_user(
        &self,
        call: &Call,
        request: pb::TrySignInPoliciesRequest,
    ) -> Result<Subject> {
        let email = text::optional(&request.email).field("email")?;
        let roles = text::list(request.roles, |slug| Ok(slug.parse::<Slug>()?.as_str().to_owned()))
            .field("roles")?;
        match (text::optional(&request.user_id).field("user_id")?, email) {
            (None, Some(email)) => Ok(Subject {
                id: String::new(),
                email,
                email_verified: true,
                handle: String::new(),
                roles,
            }),
            (Some(id), None) if roles.is_empty() => {
                // A draft can ask anything about the user.
                call.require(&Permission::named("users:read"))?;
                call.require(&Permission::named("roles:read"))?;
                self.subject(call.workspace()?, id).await
            }
            _ => Err(Error::invalid(
                "user_id",
                "is required, or else email; it excludes email and roles",
            )),
        }
    }
}

fn circumstances(request: &pb::TrySignInPoliciesRequest) -> Result<Circumstances> {
    let methods = Methods::parse(&request.methods).field("methods")?;
    let address = Some(&request.ip_address)
        .filter(|address| !address.is_empty())
        .map(|address| address.parse());
    Ok(Circumstances {
        client: match request.client_id.as_str() {
            "" => LOGIN_CLIENT.to_owned(),
            own @ (LOGIN_CLIENT | ACCOUNT_PAGE) => own.to_owned(),
            id => id.parse::<ClientId>().field("client_id")?.to_string(),
        },
        address: address
            .transpose()
            .map_err(|_| Error::invalid("ip_address", "must be an IP address"))?,
        methods: if methods.is_empty() { methods.with(Method::Password) } else { methods },
        device_trusted: request.device_trusted,
    })
}

impl From<Policy> for pb::SignInPolicy {
    fn from(policy: Policy) -> Self {
        Self {
            id: policy.id.to_string(),
            name: policy.name,
            text: policy.text,
            disabled: policy.disabled,
            create_time: convert::time(policy.created_at),
            update_time: convert::time(policy.updated_at),
            etag: etag(policy.version),
        }
    }
}
