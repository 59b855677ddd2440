//! `TokenService`.

use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::oauth::v1::{self as pb, token_service_server::TokenService};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Field, text};
use tonic::Request;

use super::invalid;
use crate::Oauth;

#[tonic::async_trait]
impl TokenService for Oauth {
    async fn refresh(&self, request: Request<pb::RefreshRequest>) -> Reply<pb::RefreshResponse> {
        let (call, request) = Call::split(request)?;
        let token = text::credential(&request.refresh_token).field("refresh_token")?;
        let token = Secret::parse(SecretKind::RefreshToken, token)
            .filter(|token| call.admits(token.workspace()));
        reply(pb::RefreshResponse {
            tokens: Some(self.refresh_login_tokens(&token.ok_or_else(invalid)?).await?),
        })
    }
}
