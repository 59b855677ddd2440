//! `AuthService`.

use lanyard_authority::access_token::LOGIN_CLIENT;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::{
    auth::v1::{
        self as pb, auth_service_server::AuthService, continue_login_request::Answer as Given,
    },
    convert,
    identity::{
        internal::v1::RedeemInviteRequest,
        v1::{FactorKind, PasskeyAnswer},
    },
    oauth::v1::Tokens,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Error, Field, LinkPurpose, Reason, Result, text};
use tonic::Request;

use super::{
    Answer, Credential, MfaRequirement, SignInContext, Step, invalid_flow, steps::Progress,
};
use crate::{Auth, recovery::link_token};

#[tonic::async_trait]
impl AuthService for Auth {
    async fn login(&self, request: Request<pb::LoginRequest>) -> Reply<pb::LoginResponse> {
        use pb::login_response::Result::{Flow, Tokens};
        let (call, request) = Call::split(request)?;
        let (name, password) = (
            request.identifier.parse().field("identifier")?,
            request.password.parse().field("password")?,
        );
        let progress = self
            .sign_in_with_password(
                &sign_in_context(&request.device_token)?,
                call.workspace()?,
                &name,
                &password,
            )
            .await?;
        let (result, device_token) = progress.show(Tokens, Flow)?;
        reply(pb::LoginResponse { result, device_token })
    }

    async fn begin_passkey_login(
        &self,
        request: Request<pb::BeginPasskeyLoginRequest>,
    ) -> Reply<pb::BeginPasskeyLoginResponse> {
        let (call, _) = Call::split(request)?;
        self.cx.rate_limit.admit(&call.origin)?;
        reply(pb::BeginPasskeyLoginResponse {
            challenge: self.passkey_challenge(call.workspace()?).await?,
        })
    }

    async fn login_with_passkey(
        &self,
        request: Request<pb::LoginWithPasskeyRequest>,
    ) -> Reply<pb::LoginWithPasskeyResponse> {
        use pb::login_with_passkey_response::Result::{Flow, Tokens};
        let (call, request) = Call::split(request)?;
        let (sign_in_context, signed) =
            (sign_in_context(&request.device_token)?, PasskeyAnswer::required(request.passkey)?);
        let progress = self
            .sign_in_with_passkey(&sign_in_context, call.workspace()?, signed, request.trust_device)
            .await?;
        let (result, device_token) = progress.show(Tokens, Flow)?;
        reply(pb::LoginWithPasskeyResponse { result, device_token })
    }

    async fn sign_up(&self, request: Request<pb::SignUpRequest>) -> Reply<pb::SignUpResponse> {
        let (call, request) = Call::split(request)?;
        let email = request.email.parse().field("email")?;
        self.request_link(call.workspace()?, LinkPurpose::SignUp, &email, String::new()).await?;
        reply(pb::SignUpResponse {})
    }

    async fn complete_sign_up(
        &self,
        request: Request<pb::CompleteSignUpRequest>,
    ) -> Reply<pb::CompleteSignUpResponse> {
        use pb::complete_sign_up_response::Result::{Flow, Tokens};
        let (call, request) = Call::split(request)?;
        let progress = self
            .sign_up_by_link(
                &call,
                &request.token,
                &request.password,
                request.display_name,
                request.handle,
            )
            .await?;
        let (result, device_token) = progress.show(Tokens, Flow)?;
        reply(pb::CompleteSignUpResponse { result, device_token })
    }

    async fn accept_invitation(
        &self,
        request: Request<pb::AcceptInvitationRequest>,
    ) -> Reply<pb::AcceptInvitationResponse> {
        use pb::accept_invitation_response::Result::{Flow, Tokens};
        let (call, request) = Call::split(request)?;
        let progress = self
            .sign_up_by_link(
                &call,
                &request.token,
                &request.password,
                request.display_name,
                String::new(),
            )
            .await?;
        let (result, device_token) = progress.show(Tokens, Flow)?;
        reply(pb::AcceptInvitationResponse { result, device_token })
    }

    async fn redeem_invite(
        &self,
        request: Request<pb::RedeemInviteRequest>,
    ) -> Reply<pb::RedeemInviteResponse> {
        let (_, request) = Call::split(request)?;
        use pb::redeem_invite_response::Result::{Flow, Tokens};
        let pb::RedeemInviteRequest { token, handle, email, password, display_name } = request;
        let (token, handle) = (
            text::credential(&token).field("token")?.to_owned(),
            text::name(handle).field("handle")?,
        );
        let progress = self
            .redeem_invite(
                &sign_in_context("")?,
                RedeemInviteRequest { token, handle, email, password, display_name },
            )
            .await?;
        let (result, device_token) = progress.show(Tokens, Flow)?;
        reply(pb::RedeemInviteResponse { result, device_token })
    }

    async fn continue_login(
        &self,
        request: Request<pb::ContinueLoginRequest>,
    ) -> Reply<pb::ContinueLoginResponse> {
        use pb::continue_login_response::Result::{Flow, Tokens};
        let (call, request) = Call::split(request)?;
        let (token, answer) =
            (text::credential(&request.flow_token).field("flow_token")?, answer(request.answer)?);
        let token = Secret::parse(SecretKind::Flow, token)
            .filter(|token| call.admits(token.workspace()))
            .ok_or_else(invalid_flow)?;
        let (progress, recovery_codes) =
            self.continue_flow(&sign_in_context("")?, token, answer, request.trust_device).await?;
        let (result, device_token) = progress.show(Tokens, Flow)?;
        reply(pb::ContinueLoginResponse { result, recovery_codes, device_token })
    }
}

impl Auth {
    async fn sign_up_by_link(
        &self,
        call: &Call,
        token: &str,
        password: &str,
        name: String,
        handle: String,
    ) -> Result<Progress> {
        let (password, name) =
            (password.parse().field("password")?, text::name(name).field("display_name")?);
        let handle = text::name(handle).field("handle")?;
        let token = link_token(token, |workspace| call.admits(workspace))?;
        self.complete_sign_up(&sign_in_context("")?, &token, &password, name, handle).await
    }
}

/// The context of a sign-in through the API. An unknown device token means a new device; a malformed one is an error.
fn sign_in_context(device_token: &str) -> Result<SignInContext> {
    let token = Secret::parse(SecretKind::Device, device_token);
    if token.is_none() && !device_token.is_empty() {
        return Err(Error::invalid(
            "device_token",
            "must be empty, or as an earlier sign-in returned it",
        ));
    }
    Ok(SignInContext {
        origin: lanyard_authority::request_meta(),
        browser: None,
        device_tokens: token.into_iter().collect(),
        client: LOGIN_CLIENT.to_owned(),
        mfa_requirement: MfaRequirement::Nothing,
    })
}

fn answer(given: Option<Given>) -> Result<Answer> {
    Ok(match given.ok_or_else(|| Error::invalid("answer", "is required"))? {
        Given::NewPassword(password) => {
            Answer::NewPassword(password.parse().field("new_password")?)
        }
        Given::Code(code) => Answer::Code(text::credential(&code).field("code")?.to_owned()),
        Given::Passkey(passkey) => Answer::Passkey(PasskeyAnswer::required(Some(passkey))?),
        Given::SendCode(delivery) => {
            match (delivery.kind(), text::phone(delivery.phone).field("send_code.phone")?) {
                (kind @ (FactorKind::Email | FactorKind::Sms), phone) => {
                    Answer::SendCode { kind, phone }
                }
                _ => {
                    return Err(Error::invalid(
                        "send_code.kind",
                        "must be FACTOR_KIND_EMAIL or FACTOR_KIND_SMS",
                    ));
                }
            }
        }
    })
}

impl Progress {
    /// A response's `result` and `device_token`.
    fn show<T>(
        self,
        signed_in: fn(Tokens) -> T,
        waiting: fn(pb::Flow) -> T,
    ) -> Result<(Option<T>, String)> {
        match self {
            Self::SignedIn { credential: Credential::Tokens(tokens), device_token } => Ok((
                Some(signed_in(tokens)),
                text::or_empty(device_token.as_ref().map(Secret::expose)),
            )),
            Self::SignedIn { .. } => Err(Error::internal("an API caller was given a cookie")),
            Self::Elsewhere(connection, _) => Err(Error::new(
                Reason::SsoRequired,
                format!(
                    "this user must sign in through the connection {}, in a browser",
                    connection.slug
                ),
            )),
            Self::Waiting { token, step, expires_at, prompt } => {
                let step = match step {
                    Step::NewPassword => pb::Step::NewPassword,
                    Step::Factor => pb::Step::Factor,
                    Step::Enroll => pb::Step::Enroll,
                };
                let flow = pb::Flow {
                    token: token.expose().to_owned(),
                    next_step: step.into(),
                    prompt: prompt.map(|prompt| *prompt),
                    expire_time: convert::time(expires_at),
                };
                Ok((Some(waiting(flow)), String::new()))
            }
        }
    }
}
