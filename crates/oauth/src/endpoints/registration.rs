//! Dynamic client registration (RFC 7591), and the management of a registration (RFC 7592).

use std::sync::Arc;

use axum::{
    Json, Router,
    body::Bytes,
    extract::{Path, State},
    http::{HeaderMap, Method, StatusCode, header},
    middleware,
    response::{IntoResponse, Response},
    routing::{get, post},
};
use lanyard_authority::Workspace;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_types::{Error, Reason};

use super::{Issuer, NO_STORE, Refusal, Shared, client_auth::authorization};
use crate::{Oauth, clients::dynamic::Description};

/// CORS allows every origin here, since any program can call these endpoints anyway.
pub(super) fn routes() -> Router<Arc<Oauth>> {
    let allow = [
        (header::ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, PUT, DELETE"),
        (header::ACCESS_CONTROL_ALLOW_HEADERS, "*, authorization"),
    ];
    let preflight = async move || (StatusCode::NO_CONTENT, allow);
    Router::new()
        .route("/oauth/{slug}/register", post(register).options(preflight.clone()))
        .route(
            "/oauth/{slug}/register/{client}",
            get(manage).put(manage).delete(manage).options(preflight),
        )
        .route_layer(middleware::map_response(async |response: Response| {
            ([(header::ACCESS_CONTROL_ALLOW_ORIGIN, "*")], response)
        }))
}

fn admit(oauth: &Oauth, workspace: &Workspace) -> Result<(), Refusal> {
    if !workspace.settings.allow_client_registration() {
        return Err(Error::not_found("registration endpoint").into());
    }
    Ok(oauth.cx.rate_limit.admit(&lanyard_authority::request_meta())?)
}

fn refusal(error: Error) -> Refusal {
    match (error.reason(), error.field()) {
        (Reason::InvalidArgument, Some("redirect_uris")) => {
            Refusal::new("invalid_redirect_uri", error.message().to_owned())
        }
        (Reason::InvalidArgument, _) => {
            Refusal::new("invalid_client_metadata", error.message().to_owned())
        }
        _ => error.into(),
    }
}

async fn register(
    State(oauth): Shared,
    Issuer(workspace): Issuer,
    body: Bytes,
) -> Result<Response, Refusal> {
    admit(&oauth, &workspace)?;
    let registered = oauth
        .register(&workspace, Description::parse(&body).map_err(refusal)?)
        .await
        .map_err(refusal)?;
    Ok((StatusCode::CREATED, NO_STORE, Json(registered)).into_response())
}

async fn manage(
    State(oauth): Shared,
    Issuer(workspace): Issuer,
    Path((_, id)): Path<(String, String)>,
    (method, headers): (Method, HeaderMap),
    body: Bytes,
) -> Result<Response, Refusal> {
    admit(&oauth, &workspace)?;
    let unknown = || {
        Refusal::of_bearer(
            StatusCode::UNAUTHORIZED,
            "invalid_token",
            "this needs the client's registration access token",
        )
    };
    let token = authorization(&headers, "Bearer")
        .and_then(|token| Secret::parse(SecretKind::Registration, token))
        .ok_or_else(unknown)?;
    let client = oauth
        .active_client(workspace.id, &id, |_| false)
        .await?
        .filter(|client| client.is_managed_by(token.expose()))
        .ok_or_else(unknown)?;
    let description = match method {
        Method::DELETE => {
            return Ok(oauth
                .register_again(&workspace, &token, None)
                .await
                .map(|_| StatusCode::NO_CONTENT.into_response())?);
        }
        Method::PUT => oauth
            .register_again(&workspace, &token, Some(Description::parse(&body).map_err(refusal)?))
            .await
            .map_err(refusal)?,
        _ => client.description(&workspace, token.expose(), None),
    };
    Ok((NO_STORE, Json(description)).into_response())
}
