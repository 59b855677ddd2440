//! Minting access tokens, and refreshing them.

mod rpc;

use lanyard_crypto::Secret;
use lanyard_proto::{
    convert,
    oauth::v1::Tokens,
    session::internal::v1::{LookUpRefreshTokenRequest, RotateRefreshTokenRequest, SessionState},
};
use lanyard_runtime::{
    access_token::{self, CONTROL_PLANE, Claims, LOGIN_CLIENT},
    directory::{Session, Workspace},
};
use lanyard_types::{Error, Field, Reason, Result, Timestamp};

use crate::{Oauth, keys::KeySet};

fn invalid() -> Error {
    Error::new(Reason::CredentialInvalid, "the refresh token is not valid")
}

impl Oauth {
    /// Signs an access token that does not outlast its session. It does no I/O.
    pub(crate) fn mint(
        &self,
        workspace: &Workspace,
        keys: &KeySet,
        state: SessionState,
        refresh_token: String,
    ) -> Result<Tokens> {
        let (session, now) = (Session::parse(&state).trusted()?, self.cx.clock.now());
        let session_ends = convert::required_time(state.expire_time).trusted()?;
        let claims = Claims {
            iss: workspace.issuer.clone(),
            sub: session.user.id,
            aud: CONTROL_PLANE.to_owned(),
            client_id: LOGIN_CLIENT.to_owned(),
            iat: now.timestamp(),
            exp: session_ends.min(now + workspace.settings.access_token_lifetime()).timestamp(),
            jti: self.cx.clock.new_id(),
            sid: session.id,
            auth_time: convert::required_time(state.create_time).trusted()?.timestamp(),
            amr: state.methods,
            workspace_id: workspace.id,
            home_workspace_id: session.user.home,
        };
        let (key_id, key) = keys.signer(now)?;
        Ok(Tokens {
            access_token: key.sign(access_token::KIND, &key_id.to_string(), &claims)?,
            refresh_token,
            session_id: state.id,
            access_token_expire_time: convert::time(Timestamp::from_timestamp(claims.exp, 0)),
            refresh_token_expire_time: state.expire_time,
        })
    }

    /// Everything that can fail comes before the token is spent, so an outage signs nobody out.
    async fn refresh(&self, token: &Secret) -> Result<Tokens> {
        let mut sessions = self.cx.peers.session();
        let refresh_token = token.expose().to_owned();
        let found = sessions
            .look_up_refresh_token(LookUpRefreshTokenRequest {
                refresh_token: refresh_token.clone(),
            })
            .await?;
        let session = Session::parse(&found.into_inner().session.ok_or_else(invalid)?).trusted()?;
        let (workspace, _) = self.cx.directory.require_live(&session).await?;
        let keys = self.key_set(&workspace).await?;

        let rotated = sessions
            .rotate_refresh_token(RotateRefreshTokenRequest { refresh_token })
            .await?
            .into_inner();
        self.mint(&workspace, &keys, rotated.session.unwrap_or_default(), rotated.refresh_token)
    }
}
