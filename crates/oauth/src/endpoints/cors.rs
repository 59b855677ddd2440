//! CORS for the endpoints that a single-page app calls: a client's own pages can read the
//! responses, errors included. These endpoints ignore cookies, so nothing here guards access.

use axum::{
    extract::{Request, State},
    http::{HeaderValue, Method, StatusCode, header},
    middleware::Next,
    response::{IntoResponse, Response},
};
use lanyard_authority::Cached;
use lanyard_types::Reason;

use super::Shared;
use crate::clients::Client;

/// A response extension that names the client being answered. Without it, any client's origin may read the response.
#[derive(Clone)]
pub(super) struct ForClient(pub(super) Cached<Client>);

pub(super) async fn for_clients(State(oauth): Shared, request: Request, next: Next) -> Response {
    let Some(origin) = request.headers().get(header::ORIGIN).cloned() else {
        return next.run(request).await;
    };
    let (mut head, body) = request.into_parts();
    let workspace = lanyard_web::workspace_of(&oauth.sites, &mut head).await;
    let asked = head.headers.get(header::ACCESS_CONTROL_REQUEST_HEADERS).cloned();
    let mut response = match head.method {
        Method::OPTIONS => {
            let allow = [
                (header::ACCESS_CONTROL_ALLOW_METHODS, "GET, POST"),
                (header::ACCESS_CONTROL_MAX_AGE, "600"),
            ];
            let headers = asked.unwrap_or(HeaderValue::from_static("authorization, content-type"));
            (StatusCode::NO_CONTENT, allow, [(header::ACCESS_CONTROL_ALLOW_HEADERS, headers)])
                .into_response()
        }
        _ => next.run(Request::from_parts(head, body)).await,
    };

    let text = origin.to_str().unwrap_or_default();
    let allowed = match (response.extensions().get(), workspace) {
        (_, Ok(workspace))
            if !crate::clients::policy::allows_origin(&workspace.client_policy, text) =>
        {
            Ok(false)
        }
        (Some(ForClient(client)), _) => {
            Ok(client.registration.allowed_origins.iter().any(|own| own == text))
        }
        (None, Ok(workspace)) => oauth.knows_origin(workspace.id, text).await,
        (None, Err(error)) => Err(error),
    };
    // In an outage or a suspension the allowed origins are unknown. Any origin may then read the error response.
    if allowed.unwrap_or_else(|error| {
        error.reason() != Reason::NotFound && response.status() != StatusCode::OK
    }) {
        response.headers_mut().insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, origin);
        response.headers_mut().insert(
            header::ACCESS_CONTROL_EXPOSE_HEADERS,
            HeaderValue::from_static("www-authenticate"),
        );
    }
    response.headers_mut().append(header::VARY, HeaderValue::from_static("origin"));
    response
}
