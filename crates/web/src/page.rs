//! The layout and security headers of every page, and the notice and error pages.

use askama::Template;
use axum::{
    http::{StatusCode, header},
    response::{Html, IntoResponse, Response},
};
use lanyard_authority::Brand;
use lanyard_crypto::Key;
use lanyard_types::{Error, Reason, Result, color};

#[derive(Template)]
#[template(path = "layout.html")]
struct Layout<'a> {
    title: &'a str,
    brand: Option<&'a Brand>,
    initial: String,
    color: &'a str,
    text_on_color: &'a str,
    nonce: &'a str,
    body: &'a str,
}

/// A page that shows a message and, optionally, a link.
#[derive(Template)]
#[template(path = "notice.html")]
pub struct Notice<'a> {
    pub title: &'a str,
    pub text: &'a str,
    /// For the developer or the support desk. May be empty.
    pub detail: &'a str,
    /// A label and a URL.
    pub link: Option<(&'a str, &'a str)>,
}

pub(crate) fn render(
    brand: Option<&Brand>,
    status: StatusCode,
    title: &str,
    body: &impl Template,
) -> Response {
    guarded(status, |nonce| {
        let (color, text_on_color) = color::of_buttons(brand.map_or("", |brand| &brand.color));
        let initial = brand
            .and_then(|brand| brand.name.chars().find(|c| c.is_alphanumeric()))
            .map(|c| c.to_uppercase().collect());
        let body = &body.render()?;
        Layout {
            title,
            brand,
            initial: initial.unwrap_or_default(),
            color,
            text_on_color,
            nonce,
            body,
        }
        .render()
    })
}

/// A page that loads nothing, and runs only the styles and scripts that carry the nonce it is given.
pub fn guarded(
    status: StatusCode,
    render: impl FnOnce(&str) -> askama::Result<String>,
) -> Response {
    let build = || -> Result<Response> {
        let nonce = Key::generate()?.expose();
        // No form-action: browsers apply it to the redirects after a form, which end at the client.
        let policy = format!(
            "default-src 'none'; style-src 'nonce-{nonce}'; script-src 'nonce-{nonce}'; img-src data:; base-uri 'none'; frame-ancestors 'none'"
        );
        let headers = [
            (header::CONTENT_SECURITY_POLICY, policy.as_str()),
            (header::CACHE_CONTROL, "no-store"),
            // Anything stricter would make the Origin of a posted response `null`.
            (header::REFERRER_POLICY, "strict-origin"),
            (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
            (header::X_FRAME_OPTIONS, "DENY"),
        ];
        Ok((status, headers, Html(render(&nonce).map_err(Error::internal)?)).into_response())
    };
    build().unwrap_or_else(|error| {
        error.log();
        StatusCode::INTERNAL_SERVER_ERROR.into_response()
    })
}

pub fn http_status(error: &Error) -> StatusCode {
    match error.reason() {
        Reason::NotFound => StatusCode::NOT_FOUND,
        Reason::WorkspaceSuspended | Reason::SignUpClosed | Reason::SignInDenied => {
            StatusCode::FORBIDDEN
        }
        Reason::LockedOut | Reason::RateLimited => StatusCode::TOO_MANY_REQUESTS,
        Reason::Unavailable | Reason::Overloaded => StatusCode::SERVICE_UNAVAILABLE,
        Reason::Internal => StatusCode::INTERNAL_SERVER_ERROR,
        _ => StatusCode::BAD_REQUEST,
    }
}

/// A page that explains an error.
pub fn problem(brand: Option<&Brand>, error: &Error) -> Response {
    error.log();
    let trace = format!("Trace {}", lanyard_authority::request_meta().trace_id);
    let (title, text, detail) = match error.reason() {
        Reason::NotFound => (
            "Page not found",
            "Check the address, or go back to the application that sent you here.",
            "",
        ),
        Reason::WorkspaceSuspended => (
            "Signing in is paused",
            "This workspace has been suspended. Its administrator can tell you more.",
            "",
        ),
        Reason::SignUpClosed => {
            ("Sign-up is closed", "Ask this workspace's administrator for an account.", "")
        }

        Reason::LinkInvalid => (
            "This link no longer works",
            "It has been used, or has expired. Ask for a new one.",
            "",
        ),
        Reason::MailNotConfigured => (
            "This is not available",
            "No mail can be sent from here. Ask this workspace's administrator for help.",
            "",
        ),
        Reason::Unavailable | Reason::Overloaded | Reason::Internal => (
            "Something went wrong",
            "The problem is on our side. Try again in a moment.",
            trace.as_str(),
        ),
        _ => (
            "This request cannot go ahead",
            "Go back to the application and try again. If it keeps happening, show its developer this:",
            error.message(),
        ),
    };
    render(brand, http_status(error), title, &Notice { title, text, detail, link: None })
}
