//! Errors as RFC 7644 §3.12 writes them.

use axum::{
    http::{HeaderValue, StatusCode, header},
    response::{IntoResponse, Response},
};
use lanyard_types::{Error, Reason};
use serde_json::json;
use tonic::Code;

pub(super) type Outcome<T> = Result<T, Refusal>;

#[derive(Debug)]
pub(super) struct Refusal {
    pub(super) status: StatusCode,
    kind: Option<&'static str>,
    detail: String,
    retry_after: Option<u64>,
    pub(super) reason: Option<Reason>,
}

impl Refusal {
    /// A 400 with this `scimType`.
    pub(super) fn new(kind: &'static str, detail: impl Into<String>) -> Self {
        Self { kind: Some(kind), ..Self::status(StatusCode::BAD_REQUEST, detail) }
    }

    pub(super) fn status(status: StatusCode, detail: impl Into<String>) -> Self {
        Self { status, kind: None, detail: detail.into(), retry_after: None, reason: None }
    }

    pub(super) fn adding(self, remark: &str) -> Self {
        Self { detail: format!("{}; {remark}", self.detail), ..self }
    }

    pub(super) fn wrong_method() -> Self {
        Self::status(StatusCode::METHOD_NOT_ALLOWED, "this endpoint does not take that method")
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        error.log();
        let (status, kind) = match error.reason().code() {
            Code::InvalidArgument => (StatusCode::BAD_REQUEST, Some("invalidValue")),
            Code::AlreadyExists => (StatusCode::CONFLICT, Some("uniqueness")),
            Code::FailedPrecondition => (StatusCode::BAD_REQUEST, None),
            Code::NotFound => (StatusCode::NOT_FOUND, None),
            Code::Unauthenticated => (StatusCode::UNAUTHORIZED, None),
            Code::PermissionDenied => (StatusCode::FORBIDDEN, None),
            Code::ResourceExhausted => (StatusCode::TOO_MANY_REQUESTS, None),
            Code::Unavailable => (StatusCode::SERVICE_UNAVAILABLE, None),
            _ => (StatusCode::INTERNAL_SERVER_ERROR, None),
        };
        let retry_after = error.delay().map(|delay| delay.as_secs().max(1));
        Self {
            status,
            kind,
            detail: error.message().to_owned(),
            retry_after,
            reason: Some(error.reason()),
        }
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let mut body = json!({ "schemas": ["urn:ietf:params:scim:api:messages:2.0:Error"], "status": self.status.as_str(), "detail": self.detail });
        if let Some((members, kind)) = body.as_object_mut().zip(self.kind) {
            members.insert("scimType".to_owned(), kind.into());
        }
        let mut response = super::respond(self.status, &body);
        response
            .headers_mut()
            .extend(self.retry_after.map(|seconds| (header::RETRY_AFTER, seconds.into())));
        if self.status == StatusCode::UNAUTHORIZED {
            response
                .headers_mut()
                .insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
        }
        response
    }
}
