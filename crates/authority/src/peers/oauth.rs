//! Calls to oauth, with their answers parsed.

use lanyard_proto::oauth::internal::v1::MintTokensRequest;
pub use lanyard_proto::oauth::v1::Tokens as LoginTokens;
use lanyard_types::{Field, Invalid, Result};

use super::{Peers, session::StartedSession};

impl Peers {
    /// The tokens that `Login` answers with, for a session that is not a browser's.
    pub async fn mint_login_tokens(&self, started: &StartedSession) -> Result<LoginTokens> {
        let request = MintTokensRequest {
            session: Some(started.as_sent.clone()),
            refresh_token: started.secret.clone(),
        };
        let minted = self.oauth().mint_tokens(request).await?.into_inner();
        minted.tokens.ok_or_else(Invalid::required).trusted()
    }
}
