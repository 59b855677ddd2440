//! The internal `SessionService`: what the other services ask of this one.

use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::{
    convert,
    identity::internal::v1::UserRef,
    session::internal::v1::{self as pb, session_service_server::SessionService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Error, Field, Methods, Result, text};
use tonic::Request;

use crate::{
    Sessions, access_tokens,
    applications::Redemption,
    refresh,
    sessions::{Session, store::Selection},
    sign_ins::{SignIn, Started},
};

#[tonic::async_trait]
impl SessionService for Sessions {
    async fn start_session(
        &self,
        request: Request<pb::StartSessionRequest>,
    ) -> Reply<pb::StartSessionResponse> {
        let (call, request) = Call::split(request)?;
        let workspace = request.workspace_id.parse().field("workspace_id")?;
        let sign_in = SignIn {
            workspace,
            workspace_epoch: request.workspace_epoch,
            user: UserRef::required(request.user.as_ref()).field("user")?,
            credential_epoch: request.credential_epoch,
            methods: Methods::parse(&request.methods).field("methods")?,
            browser: request.browser,
            previous_cookie: Secret::parse(SecretKind::Cookie, &request.previous_cookie)
                .filter(|cookie| cookie.workspace() == workspace),
            device: text::optional(&request.device_id).field("device_id")?,
            trust_device: request.trust_device,
            authenticated_at: convert::parse_time(request.authenticate_time)
                .field("authenticate_time")?,
            home_session: text::optional(&request.home_session_id).field("home_session_id")?,
            connection: text::optional(&request.connection_id).field("connection_id")?,
            connection_version: request.connection_version,
        };
        let Started { session, secret, device } = self.start(&call, sign_in).await?;
        reply(pb::StartSessionResponse {
            session: Some(session.into()),
            secret: secret.expose().to_owned(),
            device_token: text::or_empty(device.token.as_ref().map(Secret::expose)),
            new_device: device.is_new,
        })
    }

    async fn look_up_devices(
        &self,
        request: Request<pb::LookUpDevicesRequest>,
    ) -> Reply<pb::LookUpDevicesResponse> {
        let (_, request) = Call::split(request)?;
        let tokens: Vec<_> = request
            .tokens
            .iter()
            .filter_map(|token| Secret::parse(SecretKind::Device, token))
            .collect();
        let found =
            self.devices_with(request.workspace_id.parse().field("workspace_id")?, &tokens).await?;
        let devices = found.into_iter().map(|device| pb::DeviceState {
            id: device.id.to_string(),
            user: Some(UserRef {
                id: device.user_id.to_string(),
                home_id: device.user_home_id.to_string(),
            }),
            trust_time: convert::time(device.trusted_at),
            trust_epoch: device.trust_epoch,
        });
        reply(pb::LookUpDevicesResponse { devices: devices.collect() })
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
        let found = self.session_of(&parse_token(&request.refresh_token)?).await?;
        reply(
            found
                .map(|(session, spent)| pb::LookUpRefreshTokenResponse {
                    session: Some(session.into()),
                    spent,
                })
                .unwrap_or_default(),
        )
    }

    async fn rotate_refresh_token(
        &self,
        request: Request<pb::RotateRefreshTokenRequest>,
    ) -> Reply<pb::RotateRefreshTokenResponse> {
        let (call, request) = Call::split(request)?;
        let idle_timeout =
            convert::required_duration(request.idle_timeout).field("idle_timeout")?;
        let (session, token) =
            self.rotate(&call, &parse_token(&request.refresh_token)?, idle_timeout).await?;
        reply(pb::RotateRefreshTokenResponse {
            session: Some(session.into()),
            refresh_token: token.expose().to_owned(),
        })
    }

    async fn use_cookie(
        &self,
        request: Request<pb::UseCookieRequest>,
    ) -> Reply<pb::UseCookieResponse> {
        let (_, request) = Call::split(request)?;
        reply(pb::UseCookieResponse {
            session: self.use_cookie(&parse_cookie(&request.cookie)?).await?.map(Into::into),
        })
    }

    async fn end_browser_session(
        &self,
        request: Request<pb::EndBrowserSessionRequest>,
    ) -> Reply<pb::EndBrowserSessionResponse> {
        let (call, request) = Call::split(request)?;
        self.sign_browser_out(&call, &parse_cookie(&request.cookie)?).await?;
        reply(pb::EndBrowserSessionResponse {})
    }

    async fn start_application_session(
        &self,
        request: Request<pb::StartApplicationSessionRequest>,
    ) -> Reply<pb::StartApplicationSessionResponse> {
        let (call, request) = Call::split(request)?;
        let application = request.application.unwrap_or_default();
        let code = Redemption {
            workspace: request.workspace_id.parse().field("workspace_id")?,
            id: request.id.parse().field("id")?,
            parent: application.parent_id.parse().field("application.parent_id")?,
            client: application.client_id.parse().field("application.client_id")?,
            client_epoch: application.client_epoch,
            scopes: application.scopes,
            claims: application.claims,
            resource: application.resource,
            key_thumbprint: application.key_thumbprint,
            consent: text::optional(&application.consent_id).field("application.consent_id")?,
            address: request.address,
            refreshable: request.refreshable,
            idle_timeout: convert::required_duration(request.idle_timeout).field("idle_timeout")?,
            expires_at: convert::required_time(request.expire_time).field("expire_time")?,
        };
        let (session, token) = self.redeem(&call, code).await?;
        let refresh_token = text::or_empty(token.as_ref().map(Secret::expose));
        reply(pb::StartApplicationSessionResponse { session: Some(session.into()), refresh_token })
    }

    async fn end_application_sessions(
        &self,
        request: Request<pb::EndApplicationSessionsRequest>,
    ) -> Reply<pb::EndApplicationSessionsResponse> {
        let (call, request) = Call::split(request)?;
        let (workspace, client) = (
            request.workspace_id.parse().field("workspace_id")?,
            request.client_id.parse().field("client_id")?,
        );
        let selection = match text::optional(&request.id).field("id")? {
            Some(id) => self
                .find(workspace, id)
                .await?
                .filter(|session| session.client_id == Some(client))
                .map(|_| Selection::One(id)),
            None => Some(Selection::Granted {
                user: request.user_id.parse().field("user_id")?,
                consent: request.consent_id.parse().field("consent_id")?,
            }),
        };
        if let Some(selection) = selection {
            let author = call.author_as(request.actor.unwrap_or_default().parse().field("actor")?);
            self.revoke(&author, workspace, selection, request.reason.parse().field("reason")?)
                .await?;
        }
        reply(pb::EndApplicationSessionsResponse {})
    }

    async fn revoke_access_token(
        &self,
        request: Request<pb::RevokeAccessTokenRequest>,
    ) -> Reply<pb::RevokeAccessTokenResponse> {
        let (call, request) = Call::split(request)?;
        let author = call.author_as(request.actor.unwrap_or_default().parse().field("actor")?);
        let (id, expires_at) = (
            request.id.parse().field("id")?,
            convert::required_time(request.expire_time).field("expire_time")?,
        );
        access_tokens::revoke(
            self.cx.store.write(request.workspace_id.parse().field("workspace_id")?).await?,
            &author,
            request.client_id.parse().field("client_id")?,
            id,
            expires_at,
        )
        .await?;
        reply(pb::RevokeAccessTokenResponse {})
    }

    async fn look_up_revocation_list(
        &self,
        request: Request<pb::LookUpRevocationListRequest>,
    ) -> Reply<pb::LookUpRevocationListResponse> {
        let (_, request) = Call::split(request)?;
        let mut tx =
            self.cx.store.read(request.workspace_id.parse().field("workspace_id")?).await?;
        let (version, ids) =
            access_tokens::store::list(&mut tx, request.client_id.parse().field("client_id")?)
                .await?;
        reply(pb::LookUpRevocationListResponse {
            version,
            too_long: ids.is_none(),
            ids: ids.iter().flatten().map(ToString::to_string).collect(),
        })
    }

    async fn look_up_access_token(
        &self,
        request: Request<pb::LookUpAccessTokenRequest>,
    ) -> Reply<pb::LookUpAccessTokenResponse> {
        let (_, request) = Call::split(request)?;
        let mut tx =
            self.cx.store.read(request.workspace_id.parse().field("workspace_id")?).await?;
        reply(pb::LookUpAccessTokenResponse {
            revoked: access_tokens::store::is_revoked(&mut tx, request.id.parse().field("id")?)
                .await?,
        })
    }
}

fn parse_cookie(text: &str) -> Result<Secret> {
    Secret::parse(SecretKind::Cookie, text)
        .ok_or_else(|| Error::invalid("cookie", "is not a session cookie"))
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
            connection_id: text::or_empty(session.connection_id),
            connection_version: session.connection_version,
            methods: session.methods,
            address: session.address,
            device_trust_time: convert::time(session.device_trusted_at),
            authenticate_time: convert::time(session.authenticated_at),
            absolute_expire_time: convert::time(session.expires_at),
            application: session.client_id.map(|client| pb::Application {
                client_id: client.to_string(),
                client_epoch: session.client_epoch,
                parent_id: text::or_empty(session.parent_id),
                scopes: session.scopes,
                claims: session.claims,
                resource: session.resource,
                key_thumbprint: session.key_thumbprint,
                consent_id: text::or_empty(session.consent_id),
            }),
            expire_time: convert::time(session.idle_expires_at),
        }
    }
}
