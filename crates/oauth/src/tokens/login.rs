//! The control-plane tokens that `Login` returns, and their refresh.

use lanyard_authority::{
    Member, SessionDetails, Workspace,
    access_token::{self, CONTROL_PLANE, LOGIN_CLIENT},
};
use lanyard_crypto::Secret;
use lanyard_proto::{convert, oauth::v1::Tokens};
use lanyard_types::{Algorithm, Result, Timestamp};

use super::{for_session, invalid};
use crate::{Oauth, keys::KeySet};

impl Oauth {
    /// Mints the tokens of a `Login` session, without I/O.
    pub(crate) fn login_tokens(
        &self,
        workspace: &Workspace,
        member: &Member,
        keys: &KeySet,
        details: &SessionDetails,
        refresh_token: String,
    ) -> Result<Tokens> {
        let now = self.cx.clock.now();
        let mut claims = self.access_claims(
            workspace,
            LOGIN_CLIENT.to_owned(),
            now,
            workspace.settings.access_token_lifetime(),
        );
        claims.aud = CONTROL_PLANE.to_owned();
        claims.user = Some(for_session(&mut claims, details, member));
        Ok(Tokens {
            access_token: keys.sign(now, access_token::KIND, &claims)?,
            refresh_token,
            session_id: details.session.id.to_string(),
            access_token_expire_time: convert::time(Timestamp::from_timestamp(claims.exp, 0)),
            refresh_token_expire_time: convert::time(details.expires_at),
        })
    }

    /// An application's refresh token is refused, or it would be a way into the control plane.
    pub(super) async fn refresh_login_tokens(&self, token: &Secret) -> Result<Tokens> {
        let found = self.cx.peers.find_refresh_token(token).await?.map(|found| found.details);
        let found = found.filter(|found| found.application.is_none()).ok_or_else(invalid)?;
        let (workspace, member) = self.cx.peer_cache.require_live(&found.session).await?;
        self.require_allowed(
            &workspace,
            &found,
            LOGIN_CLIENT,
            lanyard_authority::request_meta().address,
        )
        .await?;
        let keys = self.key_set(&workspace, Algorithm::EdDsa).await?;
        let idle_timeout = workspace.settings.refresh_idle_timeout();
        let (details, successor) = self.cx.peers.rotate_refresh_token(token, idle_timeout).await?;
        self.login_tokens(&workspace, &member, &keys, &details, successor)
    }
}
