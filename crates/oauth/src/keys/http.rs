//! `<issuer>/jwks`: a workspace's public keys, for anybody who verifies its tokens (RFC 7517).

use std::sync::Arc;

use axum::{
    Json, Router,
    extract::{Path, State},
    http::{StatusCode, header},
    response::{IntoResponse, Response},
    routing::get,
};
use lanyard_types::{Error, IdOrSlug, Reason, Result, WorkspaceStatus};
use serde_json::{Value, json};

use super::Status;
use crate::Oauth;

pub(crate) fn routes() -> Router<Arc<Oauth>> {
    Router::new().route("/oauth/{slug}/jwks", get(jwks))
}

async fn jwks(State(oauth): State<Arc<Oauth>>, Path(slug): Path<String>) -> Response {
    let open_to_all = [(header::ACCESS_CONTROL_ALLOW_ORIGIN, "*")];
    match oauth.jwks(&slug).await {
        // Short, so that a cache on the way lets go of a revoked key soon.
        Ok(keys) => (open_to_all, [(header::CACHE_CONTROL, "public, max-age=300")], Json(keys))
            .into_response(),
        Err(error) => {
            error.log();
            let status = match error.reason() {
                Reason::NotFound => StatusCode::NOT_FOUND,
                Reason::Unavailable => StatusCode::SERVICE_UNAVAILABLE,
                _ => StatusCode::INTERNAL_SERVER_ERROR,
            };
            (status, open_to_all, Json(json!({ "error": error.message() }))).into_response()
        }
    }
}

impl Oauth {
    async fn jwks(&self, slug: &str) -> Result<Value> {
        let not_found = || Error::not_found("workspace");
        let workspace = self
            .cx
            .directory
            .find_workspace(&IdOrSlug::Slug(slug.parse().map_err(|_| not_found())?))
            .await?;
        let workspace = workspace
            .filter(|workspace| workspace.status != WorkspaceStatus::Closed)
            .ok_or_else(not_found)?;
        let (keys, now) = (self.key_set(&workspace).await?, self.cx.clock.now());
        let published = keys.0.iter().filter(|(stored, _)| stored.status(now) != Status::Expired);
        Ok(
            json!({ "keys": published.map(|(stored, key)| key.verifying_key().to_jwk(&stored.id.to_string())).collect::<Vec<_>>() }),
        )
    }
}
