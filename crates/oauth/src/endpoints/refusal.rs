//! OAuth's errors (RFC 6749 §4.1.2.1 and §5.2, RFC 6750 §3).

use std::borrow::Cow;

use axum::{
    Json,
    http::{StatusCode, header},
    response::{IntoResponse, Response},
};
use lanyard_types::{Error, Reason};
use lanyard_web::{Params, http_status};
use serde_json::json;

use crate::scopes;

pub(crate) struct Refusal {
    status: StatusCode,
    pub(crate) error: &'static str,
    /// Printable ASCII without quotes or backslashes, as the RFC asks.
    pub(crate) description: Cow<'static, str>,
    /// The scheme for `WWW-Authenticate`.
    challenge: Option<&'static str>,
}

impl Refusal {
    pub(crate) fn new(error: &'static str, description: impl Into<Cow<'static, str>>) -> Self {
        Self {
            status: StatusCode::BAD_REQUEST,
            error,
            description: description.into(),
            challenge: None,
        }
    }

    pub(crate) fn invalid_request(description: impl Into<Cow<'static, str>>) -> Self {
        Self::new("invalid_request", description)
    }

    pub(crate) fn scope_not_allowed(scope: &str) -> Self {
        Self::scope(scope, "is not one that this client may ask for here")
    }

    pub(crate) fn scope(scope: &str, why: &str) -> Self {
        let named = scopes::name(scope.to_owned())
            .map_or("a malformed scope".to_owned(), |scope| format!("the scope {scope}"));
        Self::new("invalid_scope", format!("{named} {why}"))
    }

    pub(crate) fn invalid_target(description: &'static str) -> Self {
        Self::new("invalid_target", description)
    }

    /// Refuses parameters that are malformed as a whole, such as a repeated one.
    pub(crate) fn check(params: &Params) -> Result<(), Self> {
        match params.fault() {
            None => Ok(()),
            Some(_) if params.has("resource") && params.get("resource").is_none() => {
                Err(Self::invalid_target("a token is for one resource"))
            }
            Some(fault) => Err(Self::invalid_request(fault)),
        }
    }

    pub(crate) fn keys_unavailable() -> Self {
        Self {
            status: StatusCode::SERVICE_UNAVAILABLE,
            ..Self::new(
                "temporarily_unavailable",
                "the keys that this client is registered with could not be fetched",
            )
        }
    }

    /// Turns a 400 about a token or its proof into a 401 with a `DPoP` challenge.
    pub(super) fn of_dpop(self) -> Self {
        match self.status {
            StatusCode::BAD_REQUEST => {
                Self { status: StatusCode::UNAUTHORIZED, challenge: Some("DPoP"), ..self }
            }
            _ => self,
        }
    }

    pub(crate) fn invalid_client(description: impl Into<Cow<'static, str>>) -> Self {
        Self {
            status: StatusCode::UNAUTHORIZED,
            challenge: Some("Basic"),
            ..Self::new("invalid_client", description)
        }
    }

    /// An error with a `Bearer` challenge. If `error` is empty, the challenge says only that a token is needed.
    pub(super) fn of_bearer(
        status: StatusCode,
        error: &'static str,
        description: impl Into<Cow<'static, str>>,
    ) -> Self {
        Self { status, challenge: Some("Bearer"), ..Self::new(error, description) }
    }
}

/// Whether an error rejects a code or token, and is not a failure on our side.
pub(super) fn is_verdict(error: &Error) -> bool {
    error.reason().code() == tonic::Code::Unauthenticated
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        error.log();
        let name = match error.reason() {
            _ if is_verdict(&error) => "invalid_grant",
            Reason::SignInDenied => return Self::new("invalid_grant", error.message().to_owned()),
            Reason::NotFound | Reason::InvalidArgument => "invalid_request",
            Reason::WorkspaceSuspended => "access_denied",
            Reason::Unavailable | Reason::Overloaded | Reason::RateLimited => {
                "temporarily_unavailable"
            }
            _ => "server_error",
        };
        Self { status: http_status(&error), ..Self::new(name, error.message().to_owned()) }
    }
}

impl From<tonic::Status> for Refusal {
    fn from(status: tonic::Status) -> Self {
        Error::from(status).into()
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let Self { status, error, description, challenge } = self;
        let challenge = challenge.map(|scheme| match (scheme, error) {
            ("Basic", _) | (_, "") => format!(r#"{scheme} realm="lanyard""#),
            _ => format!(
                r#"{scheme} realm="lanyard", error="{error}", error_description="{description}""#
            ),
        });
        let body = json!({ "error": if error.is_empty() { "invalid_request" } else { error }, "error_description": description });
        (
            status,
            challenge.map(|challenge| [(header::WWW_AUTHENTICATE, challenge)]),
            super::NO_STORE,
            Json(body),
        )
            .into_response()
    }
}
