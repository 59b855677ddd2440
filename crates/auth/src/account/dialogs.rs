//! The small pages between a button of the account page and its result.

use askama::Template;
use axum::{http::StatusCode, response::Response};
use lanyard_proto::identity::v1::{PasskeyChallenge, TotpSetup};
use lanyard_types::Error;
use lanyard_web::http_status;

use super::PageContext;

pub(super) enum Dialog<'a> {
    /// `sent_to` is empty for an authenticator app.
    Code {
        action: &'static str,
        id: &'a str,
        sent_to: &'a str,
        setup: Option<TotpSetup>,
    },
    Passkey(&'a PasskeyChallenge),
    Denied,
}

#[derive(Template)]
#[template(path = "account/dialog.html")]
struct Page<'a> {
    visit: &'a PageContext<'a>,
    title: &'a str,
    dialog: &'a Dialog<'a>,
    is_wrong: bool,
}

impl Page<'_> {
    /// The action that asked for the code, which can be done again.
    fn first_action(&self) -> &str {
        self.visit.params.get("first_action").unwrap_or(self.visit.params.text("action"))
    }
}

impl PageContext<'_> {
    pub(super) fn dialog(&self, dialog: &Dialog<'_>, error: Option<&Error>) -> Response {
        let title = match dialog {
            Dialog::Code { setup: Some(_), .. } => "Add an authenticator app",
            Dialog::Code { .. } => "Enter your code",
            Dialog::Passkey(_) => "Add a passkey",
            Dialog::Denied => "You cannot use this page here",
        };
        self.site.page(
            error.map_or(StatusCode::OK, http_status),
            title,
            &Page { visit: self, title, dialog, is_wrong: error.is_some() },
        )
    }
}
