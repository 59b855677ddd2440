//! The internal `SessionService`: what the other services ask of this one.

use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::{
    convert,
    identity::internal::v1::UserRef,
    session::internal::v1::{self as pb, session_service_server::SessionService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Field, Result};
use tonic::Request;

use crate::{
    Sessions, refresh,
    sessions::{Session, SignIn},
};

#[tonic::async_trait]
impl SessionService for Sessions {
    async fn start_session(
        &self,
        request: Request<pb::StartSessionRequest>,
    ) -> Reply<pb::StartSessionResponse> {
        let (call, request) = Call::split(request)?;
        let sign_in = SignIn {
            workspace: request.workspace_id.parse().field("workspace_id")?,
            workspace_epoch: request.workspace_epoch,
            user: UserRef::required(request.user.as_ref()).field("user")?,
            credential_epoch: request.credential_epoch,
            methods: request.methods,
        };
        let (session, token) = self.start(&call, sign_in).await?;
        reply(pb::StartSessionResponse {
            session: Some(session.into()),
            refresh_token: token.expose().to_owned(),
        })
    }

    async fn look_up_session(
        &self,
        request: Request<pb::LookUpSessionRequest>,
    ) -> Reply<pb::LookUpSessionResponse> {
        let (_, request) = Call::split(request)?;
        let session = self
            .find(
                request.workspace_id.parse().field("workspace_id")?,
                request.id.parse().field("id")?,
            )
            .await?;
        reply(pb::LookUpSessionResponse { session: session.map(Into::into) })
    }

    async fn look_up_refresh_token(
        &self,
        request: Request<pb::LookUpRefreshTokenRequest>,
    ) -> Reply<pb::LookUpRefreshTokenResponse> {
        let (_, request) = Call::split(request)?;
        reply(pb::LookUpRefreshTokenResponse {
            session: self.session_of(&parse_token(&request.refresh_token)?).await?.map(Into::into),
        })
    }

    async fn rotate_refresh_token(
        &self,
        request: Request<pb::RotateRefreshTokenRequest>,
    ) -> Reply<pb::RotateRefreshTokenResponse> {
        let (call, request) = Call::split(request)?;
        let (session, token) = self.rotate(&call, &parse_token(&request.refresh_token)?).await?;
        reply(pb::RotateRefreshTokenResponse {
            session: Some(session.into()),
            refresh_token: token.expose().to_owned(),
        })
    }
}

fn parse_token(text: &str) -> Result<Secret> {
    Secret::parse(SecretKind::RefreshToken, text).ok_or_else(refresh::invalid)
}

impl From<Session> for pb::SessionState {
    fn from(session: Session) -> Self {
        Self {
            id: session.id.to_string(),
            workspace_id: session.tenant_id.to_string(),
            version: session.version,
            user: Some(session.user().into()),
            credential_epoch: session.credential_epoch,
            workspace_epoch: session.workspace_epoch,
            revoked: session.revoked_at.is_some(),
            methods: session.methods,
            create_time: convert::time(session.created_at),
            expire_time: convert::time(session.idle_expires_at),
        }
    }
}
