//! `AuthService`.

use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::{
    auth::v1::{
        self as pb, auth_service_server::AuthService, continue_login_request,
        continue_login_response, login_response,
    },
    convert,
    identity::internal::v1::LinkPurpose,
    oauth::v1::Tokens,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Error, Field, Result, text};
use tonic::Request;

use super::{Answer, Entrance, Progress, Step, invalid_flow};
use crate::{Auth, recovery::link_token};

#[tonic::async_trait]
impl AuthService for Auth {
    async fn login(&self, request: Request<pb::LoginRequest>) -> Reply<pb::LoginResponse> {
        use login_response::Result::{Flow, Tokens};

        let (call, request) = Call::split(request)?;
        let (name, password) = (
            request.identifier.parse().field("identifier")?,
            request.password.parse().field("password")?,
        );
        reply(pb::LoginResponse {
            result: Some(
                self.begin_flow(&Entrance::api(), call.workspace()?, &name, &password)
                    .await?
                    .show(Tokens, Flow)?,
            ),
        })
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
        let (password, name) = (
            request.password.parse().field("password")?,
            text::name(request.display_name).field("display_name")?,
        );
        let token = link_token(&request.token, |workspace| call.admits(workspace))?;
        let progress = self.complete_sign_up(&Entrance::api(), &token, &password, name).await?;
        reply(pb::CompleteSignUpResponse { result: Some(progress.show(Tokens, Flow)?) })
    }

    async fn continue_login(
        &self,
        request: Request<pb::ContinueLoginRequest>,
    ) -> Reply<pb::ContinueLoginResponse> {
        use continue_login_response::Result::{Flow, Tokens};

        let (call, request) = Call::split(request)?;
        let token = text::credential(&request.flow_token).field("flow_token")?;
        let answer = match request.answer {
            Some(continue_login_request::Answer::NewPassword(password)) => {
                Answer::NewPassword(password.parse().field("new_password")?)
            }
            Some(continue_login_request::Answer::Code(code)) => {
                Answer::Code(text::credential(&code).field("code")?.to_owned())
            }
            None => return Err(Error::invalid("answer", "is required").into()),
        };
        let token = Secret::parse(SecretKind::Flow, token)
            .filter(|token| call.admits(token.workspace()))
            .ok_or_else(invalid_flow)?;
        let (progress, recovery_codes) =
            self.continue_flow(&Entrance::api(), token, answer).await?;
        reply(pb::ContinueLoginResponse {
            result: Some(progress.show(Tokens, Flow)?),
            recovery_codes,
        })
    }
}

impl Progress {
    fn show<T>(self, signed_in: fn(Tokens) -> T, waiting: fn(pb::Flow) -> T) -> Result<T> {
        Ok(match self {
            Self::Tokens(tokens) => signed_in(tokens),
            Self::Browser { .. } => {
                return Err(Error::internal("an API caller was given a cookie"));
            }
            Self::Waiting { token, step, expires_at, setup } => {
                let step = match step {
                    Step::NewPassword => pb::Step::NewPassword,
                    Step::Code => pb::Step::Code,
                    Step::Enroll => pb::Step::Enroll,
                };
                waiting(pb::Flow {
                    token: token.expose().to_owned(),
                    next_step: step.into(),
                    totp_setup: setup,
                    expire_time: convert::time(expires_at),
                })
            }
        })
    }
}
