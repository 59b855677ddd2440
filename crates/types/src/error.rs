//! The one error type, and the one place where it becomes a gRPC status.

use std::{borrow::Cow, collections::HashMap, fmt, time::Duration};

use tonic::Status;
use tonic_types::{ErrorDetails, StatusExt};

use crate::{RECENT_SIGN_IN, Reason};

/// The `domain` of every `google.rpc.ErrorInfo`.
const DOMAIN: &str = "lanyard";
/// The key of `max_age` in the `metadata` of an `ErrorInfo`. It has the same meaning as in RFC 9470.
const MAX_AGE: &str = "max_age";

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What is wrong with a value, as the end of a sentence that starts with the field's name.
///
/// It never quotes the value, which may be a secret or personal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Invalid(Cow<'static, str>);

impl Invalid {
    pub fn new(problem: impl Into<Cow<'static, str>>) -> Self {
        Self(problem.into())
    }

    pub fn required() -> Self {
        Self::new("is required")
    }
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Invalid {}

/// Turns a parse failure into an [`Error`], according to whose fault it is.
pub trait Field<T> {
    /// Blames the caller, and names the field of the request.
    fn field(self, name: &str) -> Result<T>;

    /// Reports an internal error: the value came from our own database or another service.
    fn trusted(self) -> Result<T>;
}

impl<T> Field<T> for Result<T, Invalid> {
    fn field(self, name: &str) -> Result<T> {
        self.map_err(|problem| Error::invalid(name, problem))
    }

    fn trusted(self) -> Result<T> {
        self.map_err(|problem| Error::internal(format!("a trusted value {problem}")))
    }
}

/// A failed operation. All but its `cause` is shown to the caller.
#[derive(Debug)]
pub struct Error {
    reason: Reason,
    message: Cow<'static, str>,
    field: Option<Box<str>>,
    retry_after: Option<Duration>,
    /// In seconds. Set if the call would work after a sign-in that is no older than this.
    max_age: Option<i64>,
    cause: Option<Box<str>>,
}

impl Error {
    pub fn new(reason: Reason, message: impl Into<Cow<'static, str>>) -> Self {
        Self {
            reason,
            message: message.into(),
            field: None,
            retry_after: None,
            max_age: None,
            cause: None,
        }
    }

    pub fn invalid(field: &str, problem: impl fmt::Display) -> Self {
        Self::new(Reason::InvalidArgument, format!("{field} {problem}")).at(field)
    }

    pub fn not_found(thing: &str) -> Self {
        Self::new(Reason::NotFound, format!("there is no such {thing}"))
    }

    pub fn home_session_required() -> Self {
        Self::new(
            Reason::HomeSessionRequired,
            "an individual does this only when signed in to the workspace `individuals`",
        )
    }

    pub fn invalid_credential() -> Self {
        Self::new(Reason::CredentialInvalid, "the credential is not valid")
    }

    pub fn revoked_credential() -> Self {
        Self::new(Reason::CredentialRevoked, "the credential has been revoked")
    }

    pub fn expired_credential() -> Self {
        Self::new(Reason::CredentialExpired, "the credential has expired")
    }

    pub fn exhausted_credential() -> Self {
        Self::new(Reason::CredentialExhausted, "the key has been used as often as it may be")
    }

    /// The error for a call that needs a recent sign-in, and will work with the tokens of a new one.
    pub fn sign_in_again() -> Self {
        let message = format!(
            "this takes a sign-in of the last {} minutes; sign in again",
            RECENT_SIGN_IN.num_minutes()
        );
        Self {
            max_age: Some(RECENT_SIGN_IN.num_seconds()),
            ..Self::new(Reason::RecentSignInRequired, message)
        }
    }

    pub fn unknown_method() -> Self {
        Self::new(Reason::UnknownMethod, "there is no such RPC here")
    }

    pub fn invalid_link() -> Self {
        Self::new(Reason::LinkInvalid, "this link has been used, or has expired")
    }

    pub fn taken(field: &str) -> Self {
        Self::new(Reason::AlreadyExists, format!("this {field} is already taken")).at(field)
    }

    /// Something that we depend on did not answer. The caller may try again.
    pub fn unavailable(cause: impl fmt::Display) -> Self {
        Self::new(Reason::Unavailable, "temporarily unavailable; try again").because(cause)
    }

    pub fn overloaded() -> Self {
        Self::new(Reason::Overloaded, "the server is overloaded; try again")
            .retry_after(Duration::from_secs(1))
    }

    /// A fault of ours.
    pub fn internal(cause: impl fmt::Display) -> Self {
        Self::new(Reason::Internal, "internal error").because(cause)
    }

    /// Names the field that the error is about.
    pub fn at(mut self, field: &str) -> Self {
        self.field = Some(field.into());
        self
    }

    /// Prefixes the error's field with `parent`, the field that holds the nested message.
    pub fn within(self, parent: &str) -> Self {
        match self.field.clone() {
            Some(field) => Self { message: format!("{parent}.{}", self.message).into(), ..self }
                .at(&format!("{parent}.{field}")),
            None => self,
        }
    }

    pub fn retry_after(mut self, delay: Duration) -> Self {
        self.retry_after = Some(delay);
        self
    }

    fn because(mut self, cause: impl fmt::Display) -> Self {
        self.cause = Some(cause.to_string().into());
        self
    }

    pub fn reason(&self) -> Reason {
        self.reason
    }

    pub fn field(&self) -> Option<&str> {
        self.field.as_deref()
    }

    /// How long the caller should wait before trying again.
    pub fn delay(&self) -> Option<Duration> {
        self.retry_after
    }

    /// Whether it is [`Self::sign_in_again`].
    pub fn asks_for_sign_in(&self) -> bool {
        self.max_age.is_some()
    }

    /// The text that is safe to show to the caller.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Logs the cause, which the caller is never told.
    pub fn log(&self) {
        match (&self.cause, self.reason) {
            (Some(cause), Reason::Internal) => tracing::error!(%cause, "call failed"),
            (Some(cause), _) => tracing::warn!(%cause, "call failed"),
            (None, _) => {}
        }
    }
}

/// For logs and the command line: includes the cause.
impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.cause.as_deref().unwrap_or(&self.message))
    }
}

impl std::error::Error for Error {}

impl From<Error> for Status {
    fn from(error: Error) -> Self {
        error.log();
        let metadata: HashMap<_, _> =
            error.max_age.iter().map(|age| (MAX_AGE.to_owned(), age.to_string())).collect();
        let mut details = ErrorDetails::with_error_info(error.reason.as_str(), DOMAIN, metadata);
        if let Some(field) = error.field {
            details.add_bad_request_violation(field, error.message.clone());
        }
        if error.retry_after.is_some() {
            details.set_retry_info(error.retry_after);
        }
        Self::with_error_details(error.reason.code(), error.message, details)
    }
}

/// Converts another service's error. Lanyard's own reasons pass through. Anything else, and a refusal of our own
/// service token, is an outage and never the user's bad credentials.
impl From<Status> for Error {
    fn from(status: Status) -> Self {
        let details = status.get_error_details();
        let info = details.error_info().filter(|info| info.domain == DOMAIN);
        match info.and_then(|info| Reason::from_name(&info.reason)) {
            None
            | Some(
                Reason::ServiceTokenInvalid | Reason::ServiceNotAllowed | Reason::UnknownMethod,
            ) => Self::unavailable(format_args!("{:?}: {}", status.code(), status.message())),
            Some(reason) => Self {
                field: details
                    .bad_request()
                    .and_then(|request| request.field_violations.first())
                    .map(|violation| violation.field.as_str().into()),
                retry_after: details.retry_info().and_then(|info| info.retry_delay),
                max_age: info.and_then(|info| info.metadata.get(MAX_AGE)?.parse().ok()),
                ..Self::new(reason, status.message().to_owned())
            },
        }
    }
}

#[cfg(feature = "diesel")]
impl From<diesel::result::Error> for Error {
    fn from(error: diesel::result::Error) -> Self {
        /// SQLSTATE prefixes of transient failures, caused by the database's state and not by our statement:
        /// connection, rollback, resources, operator intervention, system error, read-only, lock timeout, idle timeout,
        /// and a statement name that a pooler has kept from another client.
        const PASSING: [&str; 9] =
            ["08", "40", "53", "57", "58", "25006", "55P03", "25P03", "42P05"];

        let diesel::result::Error::DatabaseError(_, info) = &error else {
            return Self::internal(error);
        };
        // The message only: the details can quote a row.
        let cause = format!("postgres: {}", info.message());
        match info.sqlstate().map(|state| state.to_string()) {
            Some(state) if !PASSING.iter().any(|class| state.starts_with(class)) => {
                Self::internal(cause)
            }
            _ => Self::unavailable(cause),
        }
    }
}

#[cfg(test)]
mod tests {
    use tonic::Code;

    use super::*;

    #[test]
    fn the_cause_stays_out_of_the_status() {
        let status = Status::from(Error::internal("relation users is broken"));
        assert_eq!((status.code(), status.message()), (Code::Internal, "internal error"));
        assert!(!String::from_utf8_lossy(status.details()).contains("users"));
    }

    #[test]
    fn a_verdict_survives_a_hop_between_services() {
        let sent = Error::invalid("email", "is required").retry_after(Duration::from_secs(3));
        let status = Status::from(Error::from(Status::from(sent)));
        let details = status.get_error_details();
        assert_eq!(status.message(), "email is required");
        assert_eq!(details.bad_request().unwrap().field_violations[0].field, "email");
        assert_eq!(details.retry_info().unwrap().retry_delay, Some(Duration::from_secs(3)));
    }

    #[test]
    fn trouble_between_services_is_never_bad_credentials() {
        let ours = Status::from(Error::new(Reason::ServiceTokenInvalid, "unknown key"));
        for status in [ours, Status::unauthenticated("a proxy said so"), Status::unknown("reset")] {
            assert_eq!(Error::from(status).reason(), Reason::Unavailable);
        }
    }
}
