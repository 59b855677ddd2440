//! `IdentityService`: what the other services ask of this one.

use lanyard_authority::LINK_PURPOSES;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::{
    convert,
    identity::{
        internal::v1::{self as pb, identity_service_server::IdentityService},
        v1::{SignInDecision, WorkspaceStatus},
    },
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::ResourceVersion;
use lanyard_types::{Error, Field, IdOrSlug, Methods, Reason, Result, WorkspaceId, text};
use tonic::Request;

use crate::{
    Identity,
    accounts::users::Profile,
    config::Phase,
    individuals::invite_chain::InvitePreview,
    membership::{members, policies::Circumstances, roles, teams},
    messaging::mail::MailKind,
    tenancy::{subtenants, workspaces},
};

#[tonic::async_trait]
impl IdentityService for Identity {
    async fn look_up_workspace(
        &self,
        request: Request<pb::LookUpWorkspaceRequest>,
    ) -> Reply<pb::LookUpWorkspaceResponse> {
        let (_, request) = Call::split(request)?;
        let name = request.workspace.parse().field("workspace")?;
        let mut tx = self.cx.store.read(WorkspaceId::SYSTEM).await?;
        let mut found = workspaces::store::find(&mut tx, &name).await?;
        if let Some(home) = found.as_mut().filter(|found| found.id == WorkspaceId::INDIVIDUALS) {
            let is_open = self
                .config
                .individuals_config
                .as_ref()
                .is_some_and(|individuals_config| individuals_config.phase == Phase::Open);
            home.settings.set("allow_sign_up", Some(is_open.into())).trusted()?;
        }
        let has_own_host = match &found {
            Some(workspace) => self.has_own_host(&mut tx, workspace).await?,
            None => false,
        };
        let sso = match &found {
            Some(workspace) => {
                tx.enter(workspace.id).await?;
                Some(crate::accounts::linked_identities::sso_state(&mut tx).await?)
            }
            None => None,
        };
        let workspace = found.map(|workspace| pb::WorkspaceState {
            sso,
            has_own_host,
            handle_domain: self.handle_domain().to_owned(),
            id: workspace.id.to_string(),
            version: workspace.version,
            status: WorkspaceStatus::from(workspace.status).into(),
            epoch: workspace.epoch,
            settings: Some((&workspace.settings).into()),
            default_subtenant_id: workspace.default_subtenant.to_string(),
            issuer: workspace.issuer,
            slug: workspace.slug.as_str().to_owned(),
            client_policy: Some(workspace.client_policy),
            policy_version: workspace.policy_version,
            passkeys: Some(workspace.passkeys),
        });
        reply(pb::LookUpWorkspaceResponse { workspace })
    }

    async fn look_up_subtenant(
        &self,
        request: Request<pb::LookUpSubtenantRequest>,
    ) -> Reply<pb::LookUpSubtenantResponse> {
        let (_, request) = Call::split(request)?;
        let (workspace, name) = (
            request.workspace_id.parse().field("workspace_id")?,
            request.subtenant.parse().field("subtenant")?,
        );
        let found =
            subtenants::store::find(&mut self.cx.store.read(workspace).await?, &name).await?;
        reply(pb::LookUpSubtenantResponse {
            subtenant: found
                .map(|found| ResourceVersion::new(workspace, "subtenant", found.id, found.version)),
        })
    }

    async fn look_up_member(
        &self,
        request: Request<pb::LookUpMemberRequest>,
    ) -> Reply<pb::LookUpMemberResponse> {
        let (_, request) = Call::split(request)?;
        let workspace = request.workspace_id.parse().field("workspace_id")?;
        let user = request.user_id.parse().field("user_id")?;
        reply(pb::LookUpMemberResponse {
            member: self.member_state_of_user(workspace, user).await?,
        })
    }

    async fn look_up_service_identity(
        &self,
        request: Request<pb::LookUpServiceIdentityRequest>,
    ) -> Reply<pb::LookUpServiceIdentityResponse> {
        let (_, request) = Call::split(request)?;
        let (workspace, id) =
            (request.workspace_id.parse().field("workspace_id")?, request.id.parse().field("id")?);
        reply(pb::LookUpServiceIdentityResponse {
            member: self.standing_of_service(workspace, id).await?,
        })
    }

    async fn look_up_team(
        &self,
        request: Request<pb::LookUpTeamRequest>,
    ) -> Reply<pb::LookUpTeamResponse> {
        let (_, request) = Call::split(request)?;
        let mut tx =
            self.cx.store.read(request.workspace_id.parse().field("workspace_id")?).await?;
        reply(pb::LookUpTeamResponse {
            exists: teams::store::get(&mut tx, request.id.parse().field("id")?).await?.is_some(),
        })
    }

    async fn look_up_catalogue(
        &self,
        request: Request<pb::LookUpCatalogueRequest>,
    ) -> Reply<pb::LookUpCatalogueResponse> {
        let (_, request) = Call::split(request)?;
        let workspace = request.workspace_id.parse().field("workspace_id")?;
        let (version, permissions) = self.permissions_in_use(workspace).await?;
        reply(pb::LookUpCatalogueResponse { permissions, version })
    }

    async fn look_up_identifiers(
        &self,
        request: Request<pb::LookUpIdentifiersRequest>,
    ) -> Reply<pb::LookUpIdentifiersResponse> {
        let (_, request) = Call::split(request)?;
        let user = self
            .find_user(
                request.workspace_id.parse().field("workspace_id")?,
                request.user_id.parse().field("user_id")?,
            )
            .await?;
        let found = user.map(|user| pb::LookUpIdentifiersResponse {
            user: Some(user.reference().into()),
            identifiers: [user.profile.email.canonical().to_owned()]
                .into_iter()
                .chain(user.profile.handle.map(String::from))
                .collect(),
        });
        reply(found.unwrap_or_default())
    }

    async fn look_up_branding(
        &self,
        request: Request<pb::LookUpBrandingRequest>,
    ) -> Reply<pb::LookUpBrandingResponse> {
        let (_, request) = Call::split(request)?;
        let id = request.workspace_id.parse().field("workspace_id")?;
        let mut tx = self.cx.store.read(id).await?;
        let found = workspaces::store::find(&mut tx, &IdOrSlug::Id(id)).await?;
        let workspace = found.ok_or_else(|| Error::not_found("workspace"))?;
        reply(pb::LookUpBrandingResponse {
            version: workspace.version,
            name: workspace.name,
            branding: Some(workspace.branding),
            sends_mail: self.config.mailer.is_some(),
            sends_sms: self.config.sms_sender.is_some(),
            has_individuals: self.config.individuals_config.is_some()
                && members::store::has_had_visitors(&mut tx).await?,
        })
    }

    async fn look_up_profile(
        &self,
        request: Request<pb::LookUpProfileRequest>,
    ) -> Reply<pb::LookUpProfileResponse> {
        let (_, request) = Call::split(request)?;
        let (workspace, user) = (
            request.workspace_id.parse().field("workspace_id")?,
            pb::UserRef::required(request.user.as_ref()).field("user")?,
        );
        let found = self.find_user(user.home, user.id).await?;
        let roles =
            roles::assignments::slugs_of(&mut self.cx.store.read(workspace).await?, user.id)
                .await?;
        reply(pb::LookUpProfileResponse {
            user: found.map(|user| self.show_user_in(workspace, user)),
            roles,
        })
    }

    async fn register(&self, request: Request<pb::RegisterRequest>) -> Reply<pb::RegisterResponse> {
        let (call, request) = Call::split(request)?;
        let (name, password) = (
            text::name(request.display_name).field("display_name")?,
            request.password.parse().field("password")?,
        );
        let (token, handle) = (link_token(&request.token)?, &request.handle);
        let user = match token.workspace() {
            WorkspaceId::INDIVIDUALS => {
                self.register_individual(&call, &token, name, handle, password).await?
            }
            _ => self.register(&call, &token, name, handle, password).await?,
        };
        reply(pb::RegisterResponse {
            user: Some(user.reference().into()),
            credential_epoch: user.credential_epoch,
        })
    }

    async fn look_up_invite(
        &self,
        request: Request<pb::LookUpInviteRequest>,
    ) -> Reply<pb::LookUpInviteResponse> {
        let (_, request) = Call::split(request)?;
        let InvitePreview { inviter, email, public_proof } =
            self.peek_at_invite(&invite_token(&request.token)?).await?;
        reply(pb::LookUpInviteResponse { inviter, email, public_proof })
    }

    async fn redeem_invite(
        &self,
        request: Request<pb::RedeemInviteRequest>,
    ) -> Reply<pb::RedeemInviteResponse> {
        let (call, request) = Call::split(request)?;
        let mut profile = Profile::new(request.email.parse().field("email")?);
        profile.display_name = text::name(request.display_name).field("display_name")?;
        let password = request.password.parse().field("password")?;
        let user = self
            .redeem_invite(
                &call,
                &invite_token(&request.token)?,
                &request.handle,
                profile,
                password,
            )
            .await?;
        reply(pb::RedeemInviteResponse {
            user: Some(user.reference().into()),
            credential_epoch: user.credential_epoch,
        })
    }

    async fn request_link(
        &self,
        request: Request<pb::RequestLinkRequest>,
    ) -> Reply<pb::RequestLinkResponse> {
        let (call, request) = Call::split(request)?;
        let about = match (request.purpose(), request.continuation) {
            (pb::LinkPurpose::SignUp, continuation) => MailKind::SignUp { continuation },
            (pb::LinkPurpose::ResetPassword, continuation) => {
                MailKind::ResetPassword { continuation }
            }
            _ => return Err(Error::invalid("purpose", "must be a sign-up or a reset").into()),
        };
        self.request_link(
            &call,
            request.workspace_id.parse().field("workspace_id")?,
            &request.email.parse().field("email")?,
            about,
        )
        .await?;
        reply(pb::RequestLinkResponse {})
    }

    async fn look_up_link(
        &self,
        request: Request<pb::LookUpLinkRequest>,
    ) -> Reply<pb::LookUpLinkResponse> {
        let (_, request) = Call::split(request)?;
        let link = self.peek_at_link(&link_token(&request.token)?).await?;
        reply(pb::LookUpLinkResponse {
            purpose: convert::to_enum(&LINK_PURPOSES, link.purpose),
            email: link.email.as_typed().to_owned(),
            continuation: link.continuation,
            needs_password: link.needs_password,
        })
    }

    async fn reset_password(
        &self,
        request: Request<pb::ResetPasswordRequest>,
    ) -> Reply<pb::ResetPasswordResponse> {
        let (call, request) = Call::split(request)?;
        let password = request.new_password.parse().field("new_password")?;
        let user = self.reset_password(&call, &link_token(&request.token)?, password).await?;
        reply(pb::ResetPasswordResponse { user: Some(user.into()) })
    }

    async fn confirm_email(
        &self,
        request: Request<pb::ConfirmEmailRequest>,
    ) -> Reply<pb::ConfirmEmailResponse> {
        let (call, request) = Call::split(request)?;
        let password = text::optional(&request.current_password).field("current_password")?;
        self.confirm_email(&call, &link_token(&request.token)?, password).await?;
        reply(pb::ConfirmEmailResponse {})
    }

    async fn verify_password(
        &self,
        request: Request<pb::VerifyPasswordRequest>,
    ) -> Reply<pb::VerifyPasswordResponse> {
        let (_, request) = Call::split(request)?;
        let workspace = request.workspace_id.parse().field("workspace_id")?;
        let (name, password) = (
            request.identifier.parse().field("identifier")?,
            request.password.parse().field("password")?,
        );
        reply(self.verify_password(workspace, &name, password).await?.into())
    }

    async fn replace_temporary_password(
        &self,
        request: Request<pb::ReplaceTemporaryPasswordRequest>,
    ) -> Reply<pb::ReplaceTemporaryPasswordResponse> {
        let (call, request) = Call::split(request)?;
        if !request.passed_mfa
            && self.has_factors(pb::UserRef::required(request.user.as_ref()).field("user")?).await?
        {
            return Err(
                Error::new(Reason::FlowInvalid, "the account has changed; sign in again").into()
            );
        }
        let user = pb::UserRef::required(request.user.as_ref()).field("user")?;
        let new = request.new_password.parse().field("new_password")?;
        let credential_epoch =
            self.replace_temporary_password(&call, user, request.credential_epoch, new).await?;
        reply(pb::ReplaceTemporaryPasswordResponse { credential_epoch })
    }

    async fn evaluate_sign_in(
        &self,
        request: Request<pb::EvaluateSignInRequest>,
    ) -> Reply<pb::EvaluateSignInResponse> {
        let (_, request) = Call::split(request)?;
        let circumstances = Circumstances {
            client: request.client,
            address: request.address.parse().ok(),
            methods: Methods::parse(&request.methods).field("methods")?,
            device_trusted: request.device_trusted,
        };
        let (workspace, user) = (
            request.workspace_id.parse().field("workspace_id")?,
            pb::UserRef::required(request.user.as_ref()).field("user")?,
        );
        let ruling = self.evaluate_sign_in(workspace, user, &circumstances).await?;
        reply(pb::EvaluateSignInResponse {
            decision: SignInDecision::from(ruling.decision).into(),
            policy_ids: ruling.matches.iter().map(|found| found.policy.clone()).collect(),
        })
    }

    async fn bootstrap(
        &self,
        request: Request<pb::BootstrapRequest>,
    ) -> Reply<pb::BootstrapResponse> {
        let (call, request) = Call::split(request)?;
        let (email, password) =
            (request.email.parse().field("email")?, request.password.parse().field("password")?);
        let (operator, created) = self.bootstrap(&call, email, password).await?;
        reply(pb::BootstrapResponse { operator: operator.map(Into::into), created })
    }
}

fn link_token(text: &str) -> Result<Secret> {
    Secret::parse(SecretKind::Link, text).ok_or_else(Error::invalid_link)
}

fn invite_token(text: &str) -> Result<Secret> {
    Secret::parse(SecretKind::Invite, text).ok_or_else(Error::invalid_link)
}
