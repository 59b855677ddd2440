//! The first factor of a flow: a passkey, single sign-on, or the link of a sign-up or an invite.
//! Passwords are in `password.rs`.

use lanyard_authority::Workspace;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::identity::{
    internal::v1::{
        self as identity, BeginPasskeySignInRequest, RedeemInviteRequest, RegisterRequest,
        VerifyPasskeyRequest,
    },
    v1::{PasskeyAnswer, PasskeyChallenge},
};
use lanyard_types::{
    Email, Field, FlowId, Identifier, Method, Password, Result, UserRef, WorkspaceId,
};

use super::{Flow, SignInContext, devices::Device, invalid_passkey, refuse, steps::Progress};
use crate::{
    Auth,
    lockouts::{self},
    sign_ins::Outcome,
    sso::{Admitted, Connection},
};

pub(crate) struct Proof {
    pub(crate) method: Method,
    pub(crate) user: UserRef,
    pub(crate) credential_epoch: i64,
    pub(crate) must_replace_password: bool,
    pub(crate) has_factors: bool,
    /// The hash of the lockout counter that a successful sign-in clears.
    pub(crate) counter: Vec<u8>,
    pub(crate) trust_device: bool,
}

impl Proof {
    pub(super) fn new(
        method: Method,
        user: UserRef,
        credential_epoch: i64,
        counter: Vec<u8>,
    ) -> Self {
        let has_factors = method == Method::Passkey;
        Self {
            method,
            user,
            credential_epoch,
            must_replace_password: false,
            has_factors,
            counter,
            trust_device: false,
        }
    }
}

impl Auth {
    pub(crate) async fn complete_sign_up(
        &self,
        sign_in_context: &SignInContext,
        token: &Secret,
        password: &Password,
        display_name: String,
        handle: String,
    ) -> Result<Progress> {
        let email = self.look_up_link(token).await?.email;
        let request = RegisterRequest {
            token: token.expose().to_owned(),
            password: password.expose().to_owned(),
            display_name,
            handle,
        };
        let created = self.cx.peers.identity().register(request).await?.into_inner();
        self.sign_in_new_user(sign_in_context, created.user, created.credential_epoch, email).await
    }

    pub(crate) async fn redeem_invite(
        &self,
        sign_in_context: &SignInContext,
        request: RedeemInviteRequest,
    ) -> Result<Progress> {
        self.cx.rate_limit.admit(&sign_in_context.origin)?;
        let email = request.email.parse().field("email")?;
        let created = self.cx.peers.identity().redeem_invite(request).await?.into_inner();
        self.sign_in_new_user(sign_in_context, created.user, created.credential_epoch, email).await
    }

    /// Signs in a user who has just chosen their password.
    async fn sign_in_new_user(
        &self,
        sign_in_context: &SignInContext,
        user: Option<identity::UserRef>,
        epoch: i64,
        email: Email,
    ) -> Result<Progress> {
        let user = identity::UserRef::required(user.as_ref()).trusted()?;
        // Failures of the name from before it had an account do not count against the new one.
        let workspace = self.cx.peer_cache.workspace(user.home).await?;
        let counter = lockouts::name_hash(
            &self.cx.store.read(workspace.id).await?,
            Identifier::Email(email).canonical(),
        );
        self.open_flow(
            sign_in_context,
            &workspace,
            &[],
            Proof::new(Method::Password, user, epoch, counter),
        )
        .await
    }

    pub(crate) async fn passkey_challenge(
        &self,
        workspace: WorkspaceId,
    ) -> Result<Option<PasskeyChallenge>> {
        let request = BeginPasskeySignInRequest { workspace_id: workspace.to_string() };
        Ok(self.cx.peers.challenges().begin_passkey_sign_in(request).await?.into_inner().challenge)
    }

    /// Signs in with a passkey. No lockout applies, since there is nothing to guess.
    pub(crate) async fn sign_in_with_passkey(
        &self,
        sign_in_context: &SignInContext,
        workspace: WorkspaceId,
        answer: PasskeyAnswer,
        trust_device: bool,
    ) -> Result<Progress> {
        self.cx.rate_limit.admit(&sign_in_context.origin)?;
        let workspace = self.cx.peer_cache.workspace(workspace).await?;
        let devices = self.devices(sign_in_context, &workspace).await?;
        let request =
            VerifyPasskeyRequest { workspace_id: workspace.id.to_string(), passkey: Some(answer) };
        let checked = self.cx.peers.challenges().verify_passkey(request).await?.into_inner();
        let user = checked.user.as_ref().map(identity::UserRef::parse).transpose().trusted()?;
        let Some(user) = user.filter(|_| checked.problem.is_empty()) else {
            let outcome =
                if checked.user_disabled { Outcome::UserDisabled } else { Outcome::WrongPasskey };
            let tx = self.cx.store.write(workspace.id).await?;
            return refuse(
                tx,
                sign_in_context,
                outcome,
                user,
                None,
                invalid_passkey(&checked.problem),
            )
            .await;
        };
        let proof = Proof {
            trust_device,
            ..Proof::new(Method::Passkey, user, checked.credential_epoch, Vec::new())
        };
        self.open_flow(sign_in_context, &workspace, &devices, proof).await
    }

    pub(crate) async fn sign_in_with_sso(
        &self,
        sign_in_context: &SignInContext,
        workspace: &Workspace,
        connection: &Connection,
        admitted: Admitted,
    ) -> Result<Progress> {
        let proof = Proof {
            has_factors: admitted.has_factors,
            ..Proof::new(Method::Sso, admitted.user, admitted.credential_epoch, Vec::new())
        };
        let (flow, token) =
            self.new_flow(workspace, &self.devices(sign_in_context, workspace).await?, proof)?;
        // A session's lifetime counts from `authenticated_at`, and must not be over before the session starts.
        let earliest = self.cx.clock.now() - workspace.settings.browser_lifetime() / 2;
        let authenticated_at = admitted.authenticated_at.map(|time| time.max(earliest));
        self.advance(
            sign_in_context,
            Flow {
                connection_id: Some(connection.id),
                connection_version: connection.version,
                authenticated_at,
                ..flow
            },
            token,
        )
        .await
    }

    pub(crate) async fn open_flow(
        &self,
        sign_in_context: &SignInContext,
        workspace: &Workspace,
        devices: &[Device],
        proof: Proof,
    ) -> Result<Progress> {
        let (flow, token) = self.new_flow(workspace, devices, proof)?;
        self.advance(sign_in_context, flow, token).await
    }

    pub(super) fn new_flow(
        &self,
        workspace: &Workspace,
        devices: &[Device],
        proof: Proof,
    ) -> Result<(Flow, Secret)> {
        let token =
            Secret::generate(SecretKind::Flow, workspace.id, self.cx.clock.new_id::<FlowId>())?;
        let device = devices.iter().find(|device| device.user == proof.user);
        let flow = Flow {
            tenant_id: workspace.id,
            id: token.record(),
            token_hash: token.hash().to_vec(),
            user_id: proof.user.id,
            user_home_id: proof.user.home,
            credential_epoch: proof.credential_epoch,
            workspace_epoch: workspace.epoch,
            name_hash: proof.counter,
            methods: vec![proof.method],
            connection_id: None,
            connection_version: 0,
            has_factors: proof.has_factors,
            must_replace_password: proof.must_replace_password,
            device_id: device.map(|device| device.id),
            device_trusted_at: device.and_then(|device| device.trusted_at(proof.credential_epoch)),
            trust_device: proof.trust_device,
            browser_hash: None,
            authenticated_at: None,
            home_session_id: None,
            step: None,
            version: 0,
            expires_at: self.cx.clock.now() + workspace.settings.sign_in_flow_lifetime(),
        };
        Ok((flow, token))
    }
}
