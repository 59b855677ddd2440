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
pub(crate) use grants::{Answer, TokenRequest};
use lanyard_authority::{
    Member, SessionDetails, Workspace,
    access_token::{Claims, UserClaims},
};
use lanyard_types::{Error, Reason, Result, Timestamp};

use crate::Oauth;

fn invalid() -> Error {
    Error::new(Reason::CredentialInvalid, "the refresh token is not valid")
}

impl Oauth {
    /// Asks the workspace's settings and policies whether a session may yield tokens now.
    async fn require_allowed(
        &self,
        workspace: &Workspace,
        details: &SessionDetails,
        client: &str,
        address: Option<IpAddr>,
    ) -> Result<()> {
        let resource = details.application.as_ref().and_then(|granted| granted.resource.as_deref());
        self.cx
            .peer_cache
            .evaluate_grant_policy(
                workspace,
                &details.sign_in,
                client,
                resource.unwrap_or_default(),
                address,
            )
            .await?
            .into_result()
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
fn for_session(claims: &mut Claims, details: &SessionDetails, member: &Member) -> UserClaims {
    let session = &details.session;
    claims.sub = session.user.id.to_string();
    let ends = member.expires_at.into_iter().chain([details.expires_at]);
    claims.exp = ends.fold(claims.exp, |exp, end| exp.min(end.timestamp()));
    let browser = details.application.as_ref().map(|granted| granted.parent);
    UserClaims {
        sid: browser.unwrap_or(session.id),
        grant_id: browser.map(|_| session.id),
        auth_time: session.authenticated_at.timestamp(),
        amr: details.sign_in.methods.references(),
        home_workspace_id: session.user.home,
        userinfo: Vec::new(),
        roles: None,
        external_id: String::new(),
    }
}
