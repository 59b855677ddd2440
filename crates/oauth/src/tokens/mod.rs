//! Minting tokens: for `Login`, and for clients.

mod claims;
mod exchange;
mod grants;
mod login;
mod mint;
mod rpc;

use std::net::IpAddr;

use chrono::TimeDelta;
pub(crate) use claims::{ACR_MFA, ACR_PASSWORD, present};
pub(crate) use grants::{Answer, Asking};
use lanyard_authority::{
    Member, Session, SignIn, Workspace,
    access_token::{Claims, UserClaims},
};
use lanyard_crypto::Secret;
use lanyard_proto::{
    convert,
    session::internal::v1::{
        LookUpRefreshTokenRequest, RotateRefreshTokenRequest, RotateRefreshTokenResponse,
        SessionState,
    },
};
use lanyard_types::{Error, Field, Methods, Reason, Result, Timestamp};

use crate::Oauth;

fn invalid() -> Error {
    Error::new(Reason::CredentialInvalid, "the refresh token is not valid")
}

/// A refresh token that was really issued.
pub(crate) struct RefreshToken {
    pub(crate) state: SessionState,
    pub(crate) session: Session,
    pub(crate) spent: bool,
}

impl Oauth {
    pub(crate) async fn find_refresh_token(&self, token: &Secret) -> Result<Option<RefreshToken>> {
        let request = LookUpRefreshTokenRequest { refresh_token: token.expose().to_owned() };
        let found = self.cx.peers.session().look_up_refresh_token(request).await?.into_inner();
        found
            .session
            .map(|state| {
                Ok(RefreshToken {
                    session: Session::parse(&state).trusted()?,
                    state,
                    spent: found.spent,
                })
            })
            .transpose()
    }

    /// Asks the workspace's settings and policies whether a session may yield tokens now.
    async fn require_allowed(
        &self,
        workspace: &Workspace,
        state: &SessionState,
        client: &str,
        address: Option<IpAddr>,
    ) -> Result<()> {
        let resource = state.application.as_ref().map_or("", |granted| &granted.resource);
        self.cx
            .directory
            .judge_grant(workspace, &SignIn::of(state)?, client, resource, address)
            .await?
            .into_result()
    }

    /// Do everything that can fail before this, so that an outage signs nobody out.
    async fn spend(
        &self,
        token: &Secret,
        idle_timeout: TimeDelta,
    ) -> Result<RotateRefreshTokenResponse> {
        let request = RotateRefreshTokenRequest {
            refresh_token: token.expose().to_owned(),
            idle_timeout: convert::duration(idle_timeout),
        };
        Ok(self.cx.peers.session().rotate_refresh_token(request).await?.into_inner())
    }

    /// The claims of an access token that `client_id` holds for itself.
    pub(crate) fn access_claims(
        &self,
        workspace: &Workspace,
        client_id: String,
        now: Timestamp,
        lifetime: TimeDelta,
    ) -> Claims {
        Claims {
            iss: workspace.issuer.clone(),
            sub: client_id.clone(),
            aud: client_id.clone(),
            client_id,
            iat: now.timestamp(),
            exp: (now + lifetime).timestamp(),
            jti: self.cx.clock.new_id(),
            workspace_id: workspace.id,
            scope: String::new(),
            withheld_scope: String::new(),
            client_epoch: None,
            workspace_epoch: None,
            cnf: None,
            act: None,
            user: None,
            key: None,
        }
    }
}

/// Makes the claims those of a session's user. The token outlasts neither the session nor, for a guest,
/// their access.
fn for_session(claims: &mut Claims, state: &SessionState, member: &Member) -> Result<UserClaims> {
    let session = Session::parse(state).trusted()?;
    claims.sub = session.user.id.to_string();
    claims.exp = claims.exp.min(convert::required_time(state.expire_time).trusted()?.timestamp());
    claims.exp = member.expires_at.iter().fold(claims.exp, |exp, end| exp.min(end.timestamp()));
    let browser = state
        .application
        .as_ref()
        .map(|application| application.parent_id.parse())
        .transpose()
        .trusted()?;
    Ok(UserClaims {
        sid: browser.unwrap_or(session.id),
        grant_id: browser.map(|_| session.id),
        auth_time: convert::required_time(state.authenticate_time).trusted()?.timestamp(),
        amr: Methods::parse(&state.methods).trusted()?.references(),
        home_workspace_id: session.user.home,
        userinfo: Vec::new(),
        roles: None,
        external_id: String::new(),
    })
}
