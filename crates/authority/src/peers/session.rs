//! Calls to session, with their answers parsed.

use std::net::IpAddr;

use chrono::TimeDelta;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::{convert, session::internal::v1 as pb};
use lanyard_types::{
    Actor, ClientId, ConnectionId, ConsentId, DeviceId, Field, Invalid, Methods, Result, SessionId,
    Timestamp, UserId, UserRef, WorkspaceId, text,
};

use super::Peers;
use crate::{Session, SignIn};

/// A session as it is at this moment. Only its [`Session`] part can be cached.
pub struct SessionDetails {
    pub session: Session,
    pub sign_in: SignIn,
    /// When it ends unless it is used again.
    pub expires_at: Timestamp,
    pub absolute_expires_at: Timestamp,
    /// Where the user was when it began.
    pub address: Option<IpAddr>,
    /// Set for the session that an OAuth client got for a code.
    pub application: Option<ApplicationGrant>,
}

/// What a user granted a client.
pub struct ApplicationGrant {
    pub client: ClientId,
    pub client_epoch: i64,
    /// The browser session in which the user granted it.
    pub parent: SessionId,
    pub scopes: Vec<String>,
    pub claims: Vec<String>,
    /// The identifier of an API.
    pub resource: Option<String>,
    /// The thumbprint of the DPoP key that a public client's refresh token is bound to.
    pub key_thumbprint: Option<String>,
}

impl SessionDetails {
    pub fn parse(state: Option<pb::SessionState>) -> Result<Self, Invalid> {
        let state = state.ok_or_else(Invalid::required)?;
        let session = Session::parse(&state)?;
        let unless_empty = |text: String| Some(text).filter(|text| !text.is_empty());
        let application = state.application.map(|granted| {
            Ok::<_, Invalid>(ApplicationGrant {
                client: granted.client_id.parse()?,
                client_epoch: granted.client_epoch,
                parent: granted.parent_id.parse()?,
                scopes: granted.scopes,
                claims: granted.claims,
                resource: unless_empty(granted.resource),
                key_thumbprint: unless_empty(granted.key_thumbprint),
            })
        });
        Ok(Self {
            sign_in: SignIn {
                user: session.user,
                methods: Methods::parse(&state.methods)?,
                device_trusted_at: convert::parse_time(state.device_trust_time)?,
            },
            session,
            expires_at: convert::required_time(state.expire_time)?,
            absolute_expires_at: convert::required_time(state.absolute_expire_time)?,
            address: state.address.parse().ok(),
            application: application.transpose()?,
        })
    }

    /// Parses the answer to a lookup, which may have found no session.
    fn parse_found(state: Option<pb::SessionState>) -> Result<Option<Self>> {
        state.map(|state| Self::parse(Some(state)).trusted()).transpose()
    }
}

/// A refresh token that was really issued.
pub struct RefreshToken {
    pub details: SessionDetails,
    pub is_spent: bool,
}

/// A sign-in that has passed every step.
pub struct NewSession<'a> {
    pub workspace: WorkspaceId,
    pub workspace_epoch: i64,
    pub user: UserRef,
    pub credential_epoch: i64,
    pub methods: &'a Methods,
    pub is_browser: bool,
    pub previous_cookie: Option<&'a Secret>,
    pub device: Option<DeviceId>,
    pub trust_device: bool,
    /// When the user authenticated. `None` if it was just now.
    pub authenticated_at: Option<Timestamp>,
    /// The session in the home workspace, for an individual who comes from there.
    pub home_session: Option<SessionId>,
    pub connection: Option<ConnectionId>,
    pub connection_version: i64,
}

pub struct StartedSession {
    pub details: SessionDetails,
    /// The cookie, or the refresh token.
    pub secret: String,
    /// Set if the device got a new token.
    pub device_token: Option<Secret>,
    pub is_new_device: bool,
    pub(super) as_sent: pb::SessionState,
}

impl Peers {
    pub async fn start_session(&self, new: NewSession<'_>) -> Result<StartedSession> {
        let request = pb::StartSessionRequest {
            workspace_id: new.workspace.to_string(),
            workspace_epoch: new.workspace_epoch,
            user: Some(new.user.into()),
            credential_epoch: new.credential_epoch,
            methods: new.methods.to_strings(),
            browser: new.is_browser,
            previous_cookie: text::or_empty(new.previous_cookie.map(Secret::expose)),
            device_id: text::or_empty(new.device),
            authenticate_time: convert::time(new.authenticated_at),
            home_session_id: text::or_empty(new.home_session),
            connection_id: text::or_empty(new.connection),
            connection_version: new.connection_version,
            trust_device: new.trust_device,
        };
        let started = self.session().start_session(request).await?.into_inner();
        let as_sent = started.session.ok_or_else(Invalid::required).trusted()?;
        Ok(StartedSession {
            details: SessionDetails::parse(Some(as_sent.clone())).trusted()?,
            secret: started.secret,
            device_token: Secret::parse(SecretKind::Device, &started.device_token),
            is_new_device: started.new_device,
            as_sent,
        })
    }

    /// Asks the session service each time, unlike the cache of sessions.
    pub async fn find_session(
        &self,
        workspace: WorkspaceId,
        id: SessionId,
    ) -> Result<Option<SessionDetails>> {
        let request =
            pb::LookUpSessionRequest { workspace_id: workspace.to_string(), id: id.to_string() };
        SessionDetails::parse_found(
            self.session().look_up_session(request).await?.into_inner().session,
        )
    }

    /// The browser session of a cookie. Asking counts as a use of it.
    pub async fn use_cookie(&self, cookie: &Secret) -> Result<Option<SessionDetails>> {
        let request = pb::UseCookieRequest { cookie: cookie.expose().to_owned() };
        SessionDetails::parse_found(self.session().use_cookie(request).await?.into_inner().session)
    }

    pub async fn end_browser_session(&self, cookie: &Secret) -> Result<()> {
        let request = pb::EndBrowserSessionRequest { cookie: cookie.expose().to_owned() };
        self.session().end_browser_session(request).await?;
        Ok(())
    }

    /// Ends the application sessions that rest on a consent.
    pub async fn end_consented_sessions(
        &self,
        workspace: WorkspaceId,
        consent: ConsentId,
        client: ClientId,
        user: UserId,
        actor: Actor,
    ) -> Result<()> {
        let request = pb::EndApplicationSessionsRequest {
            workspace_id: workspace.to_string(),
            client_id: client.to_string(),
            id: String::new(),
            user_id: user.to_string(),
            consent_id: consent.to_string(),
            reason: "consent_revoked".to_owned(),
            actor: Some(actor.into()),
        };
        self.session().end_application_sessions(request).await?;
        Ok(())
    }

    pub async fn find_refresh_token(&self, token: &Secret) -> Result<Option<RefreshToken>> {
        let request = pb::LookUpRefreshTokenRequest { refresh_token: token.expose().to_owned() };
        let found = self.session().look_up_refresh_token(request).await?.into_inner();
        let details = SessionDetails::parse_found(found.session)?;
        Ok(details.map(|details| RefreshToken { details, is_spent: found.spent }))
    }

    /// Returns the session and the token's successor. Do everything that can fail before this, so that an outage
    /// signs nobody out.
    pub async fn rotate_refresh_token(
        &self,
        token: &Secret,
        idle_timeout: TimeDelta,
    ) -> Result<(SessionDetails, String)> {
        let request = pb::RotateRefreshTokenRequest {
            refresh_token: token.expose().to_owned(),
            idle_timeout: convert::duration(idle_timeout),
        };
        let rotated = self.session().rotate_refresh_token(request).await?.into_inner();
        Ok((SessionDetails::parse(rotated.session).trusted()?, rotated.refresh_token))
    }
}
