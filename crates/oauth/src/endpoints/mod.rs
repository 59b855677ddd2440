//! The provider's endpoints for programs, which answer in JSON.

mod client_auth;
mod cors;
mod discovery;
mod inspection;
mod refusal;
mod registration;
mod userinfo;

use std::sync::Arc;

use axum::{
    Extension, Json, Router,
    extract::{FromRequestParts, State},
    http::{HeaderMap, HeaderName, StatusCode, header, request::Parts},
    middleware,
    response::{IntoResponse, Response},
    routing::{get, post},
};
use cors::ForClient;
use lanyard_authority::{Cached, Workspace};
use lanyard_web::Params;
pub(crate) use refusal::Refusal;

use crate::{Oauth, assertions::dpop::Purpose, tokens::TokenRequest};

const NO_STORE: [(HeaderName, &str); 2] =
    [(header::CACHE_CONTROL, "no-store"), (header::PRAGMA, "no-cache")];

type Shared = State<Arc<Oauth>>;

pub(crate) fn routes(oauth: &Arc<Oauth>) -> Router<Arc<Oauth>> {
    Router::new()
        .route("/oauth/{slug}/token", post(token))
        .route("/oauth/{slug}/par", post(push))
        .route("/oauth/{slug}/device_authorization", post(authorize_device))
        .route("/oauth/{slug}/revoke", post(inspection::revoke))
        .route("/oauth/{slug}/userinfo", get(userinfo::userinfo).post(userinfo::userinfo))
        .route_layer(middleware::from_fn_with_state(oauth.clone(), cors::for_clients))
        .route("/oauth/{slug}/introspect", post(inspection::introspect))
        .merge(discovery::routes())
        .merge(registration::routes())
}

/// The active workspace that the path names.
struct Issuer(Cached<Workspace>);

impl FromRequestParts<Arc<Oauth>> for Issuer {
    type Rejection = Refusal;

    async fn from_request_parts(request: &mut Parts, oauth: &Arc<Oauth>) -> Result<Self, Refusal> {
        Ok(Self(lanyard_web::workspace_of(&oauth.sites, request).await?))
    }
}

async fn token(
    State(oauth): Shared,
    Issuer(workspace): Issuer,
    headers: HeaderMap,
    form: Params,
) -> Result<Response, Refusal> {
    let client = oauth.authenticate(&workspace, &headers, &form).await?;
    let answer = async {
        if headers.contains_key("dpop") {
            oauth.limit_untrusted_client(&client)?;
        }
        let key = oauth.proven_key(&workspace, &headers, Purpose::post("token")).await?;
        oauth
            .grant(TokenRequest {
                workspace: &workspace,
                client: &client,
                form: &form,
                key: key.as_deref(),
            })
            .await
    };
    let answer = answer.await.map(|tokens| (NO_STORE, Json(tokens)));
    Ok((Extension(ForClient(client)), answer).into_response())
}

async fn push(
    State(oauth): Shared,
    Issuer(workspace): Issuer,
    headers: HeaderMap,
    form: Params,
) -> Result<Response, Refusal> {
    let client = oauth.authenticate_arriving(&workspace, &headers, &form).await?;
    let answer = async {
        let key = oauth.proven_key(&workspace, &headers, Purpose::post("par")).await?;
        oauth.push(&workspace, &client, &form, key.as_deref()).await
    };
    let answer = answer.await.map(|pushed| (StatusCode::CREATED, NO_STORE, Json(pushed)));
    Ok((Extension(ForClient(client)), answer).into_response())
}

async fn authorize_device(
    State(oauth): Shared,
    Issuer(workspace): Issuer,
    headers: HeaderMap,
    form: Params,
) -> Result<Response, Refusal> {
    let client = oauth.authenticate_arriving(&workspace, &headers, &form).await?;
    let answer = oauth
        .begin_for_device(&workspace, &client, &form)
        .await
        .map(|codes| (NO_STORE, Json(codes)));
    Ok((Extension(ForClient(client)), answer).into_response())
}
