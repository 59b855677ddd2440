//! What anybody may know of an issuer: its metadata (OpenID Connect Discovery, RFC 8414) and its keys
//! (RFC 7517). Both come from memory.

use std::sync::Arc;

use axum::{
    Json, Router,
    extract::State,
    http::{HeaderName, HeaderValue, StatusCode, header},
    middleware,
    response::{IntoResponse, Response},
    routing::get,
};
use lanyard_crypto::ForeignJwt;
use lanyard_types::Algorithm;
use serde_json::json;

use super::{Issuer, Refusal, Shared};
use crate::{
    Oauth,
    clients::{AuthMethod, Grant},
    scopes,
    tokens::{ACR_MFA, ACR_PASSWORD, present},
};

/// Short, so that a cache on the way lets go of a revoked key soon.
const CACHEABLE: [(HeaderName, &str); 1] = [(header::CACHE_CONTROL, "public, max-age=300")];

pub(super) fn routes() -> Router<Arc<Oauth>> {
    let preflight =
        async || (StatusCode::NO_CONTENT, [(header::ACCESS_CONTROL_ALLOW_HEADERS, "*")]);
    let mut routes = Router::new().route("/oauth/{slug}/jwks", get(jwks).options(preflight));
    // OpenID Connect puts the name after the issuer's path, and RFC 8414 before it. Clients mix them.
    for name in ["openid-configuration", "oauth-authorization-server"] {
        for path in [
            format!("/oauth/{{slug}}/.well-known/{name}"),
            format!("/.well-known/{name}/oauth/{{slug}}"),
        ] {
            routes = routes.route(&path, get(metadata).options(preflight));
        }
    }
    routes.route_layer(middleware::map_response(async |mut response: Response| {
        response
            .headers_mut()
            .insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, HeaderValue::from_static("*"));
        response
    }))
}

async fn metadata(Issuer(workspace): Issuer) -> impl IntoResponse {
    let endpoint = |name: &str| format!("{}/{name}", workspace.issuer);
    let methods =
        [AuthMethod::Basic, AuthMethod::Post, AuthMethod::PrivateKeyJwt, AuthMethod::None];
    let of_tokens = [
        "iss",
        "sub",
        "aud",
        "exp",
        "iat",
        "auth_time",
        "nonce",
        "acr",
        "amr",
        "sid",
        "workspace",
        "workspace_id",
    ];
    let metadata = json!({
        "issuer": workspace.issuer,
        "authorization_endpoint": endpoint("authorize"),
        "token_endpoint": endpoint("token"),
        "userinfo_endpoint": endpoint("userinfo"),
        "jwks_uri": endpoint("jwks"),
        "introspection_endpoint": endpoint("introspect"),
        "revocation_endpoint": endpoint("revoke"),
        "end_session_endpoint": endpoint("logout"),
        "scopes_supported": scopes::STANDARD.map(|(name, ..)| name),
        "claims_supported": of_tokens.iter().chain(scopes::STANDARD.iter().flat_map(|(.., claims)| *claims)).collect::<Vec<_>>(),
        "response_types_supported": ["code"],
        "response_modes_supported": ["query", "fragment", "form_post"],
        "grant_types_supported": [Grant::AuthorizationCode, Grant::RefreshToken, Grant::ClientCredentials, Grant::DeviceCode, Grant::TokenExchange],
        "code_challenge_methods_supported": ["S256"],
        "subject_types_supported": ["public"],
        "id_token_signing_alg_values_supported": [Algorithm::Rs256, Algorithm::EdDsa, Algorithm::Es256],
        "token_endpoint_auth_methods_supported": methods,
        "revocation_endpoint_auth_methods_supported": methods,
        "introspection_endpoint_auth_methods_supported": [AuthMethod::Basic, AuthMethod::Post, AuthMethod::PrivateKeyJwt],
        "acr_values_supported": [ACR_PASSWORD, ACR_MFA],
        "prompt_values_supported": ["none", "login", "consent", "select_account"],
        "display_values_supported": ["page", "popup", "touch"],
        "ui_locales_supported": ["en"],
        "claims_parameter_supported": true,
        "request_parameter_supported": false,
        "request_uri_parameter_supported": false,
        "authorization_response_iss_parameter_supported": true,
        "backchannel_logout_supported": true,
        "backchannel_logout_session_supported": true,
    });
    let (settings, mut metadata) = (&workspace.settings, present(metadata));
    metadata.extend(present(json!({
        "device_authorization_endpoint": endpoint("device_authorization"),
        "pushed_authorization_request_endpoint": endpoint("par"),
        "registration_endpoint": settings.allow_client_registration().then(|| endpoint("register")),
        "client_id_metadata_document_supported": settings.allow_client_documents().then_some(true),
    })));
    for purpose in
        ["token_endpoint_auth", "revocation_endpoint_auth", "introspection_endpoint_auth", "dpop"]
    {
        metadata.insert(
            format!("{purpose}_signing_alg_values_supported"),
            json!(ForeignJwt::ALGORITHMS),
        );
    }
    (CACHEABLE, Json(metadata))
}

/// Lists a key for every algorithm, even an unused one, so that a cached JWKS lacks none.
async fn jwks(
    State(oauth): Shared,
    Issuer(workspace): Issuer,
) -> Result<impl IntoResponse, Refusal> {
    let mut keys = Vec::new();
    for algorithm in Algorithm::ALL {
        keys.extend(oauth.key_set(&workspace, algorithm).await?.public_jwks(oauth.cx.clock.now()));
    }
    Ok((CACHEABLE, Json(json!({ "keys": keys }))))
}
