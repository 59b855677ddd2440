//! The forms of the sign-in pages, and how an error is put to a person.

use askama::Template;
use axum::{
    http::{StatusCode, header},
    response::Response,
};
use lanyard_types::{Error, Reason};
use lanyard_web::{Params, Site, encode_form, http_status};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    SignIn,
    SignUp,
    NewPassword,
}

pub(super) struct Form<'a> {
    pub(super) kind: Kind,
    pub(super) site: &'a Site,
    /// What the link or the last attempt carried. All but passwords is shown again.
    pub(super) params: &'a Params,
    /// The name of the application that the user is on their way to.
    pub(super) client: Option<String>,
    pub(super) flow: &'a str,
    pub(super) error: Option<Error>,
}

#[derive(Template)]
#[template(path = "sign_in.html")]
struct SignIn<'a> {
    form: &'a Form<'a>,
}

#[derive(Template)]
#[template(path = "sign_up.html")]
struct SignUp<'a> {
    form: &'a Form<'a>,
}

#[derive(Template)]
#[template(path = "new_password.html")]
struct NewPassword<'a> {
    form: &'a Form<'a>,
}

impl Form<'_> {
    pub(super) fn render(&self) -> Response {
        let (form, status) = (self, self.error.as_ref().map_or(StatusCode::OK, http_status));
        let mut response = match self.kind {
            Kind::SignIn => self.site.page(status, "Sign in", &SignIn { form }),
            Kind::SignUp => self.site.page(status, "Create your account", &SignUp { form }),
            Kind::NewPassword => {
                self.site.page(status, "Choose a new password", &NewPassword { form })
            }
        };
        if let Some(delay) = self.error.as_ref().and_then(Error::delay) {
            response.headers_mut().insert(header::RETRY_AFTER, delay.as_secs().max(1).into());
        }
        response
    }

    fn path(&self, rest: &str) -> String {
        format!("/login/{}{rest}", self.site.workspace.slug)
    }

    /// To a sibling page, on the way to the same place.
    fn link(&self, rest: &str) -> String {
        format!(
            "{}?{}",
            self.path(rest),
            encode_form(["return_to", "client"].map(|name| (name, self.params.text(name))))
        )
    }

    fn name(&self) -> &str {
        ["identifier", "email", "login_hint"]
            .into_iter()
            .find_map(|name| self.params.get(name))
            .unwrap_or_default()
    }

    fn password_rule(&self) -> String {
        format!("At least {} characters.", self.site.workspace.settings.password_min_length())
    }

    /// The fields that the form has, with the words for them.
    fn fields(&self) -> &'static [(&'static str, &'static str)] {
        match self.kind {
            Kind::SignIn => {
                &[("identifier", "Your email or username"), ("password", "Your password")]
            }
            Kind::SignUp => &[
                ("display_name", "Your name"),
                ("email", "Your email"),
                ("password", "Your password"),
            ],
            Kind::NewPassword => &[("new_password", "Your new password")],
        }
    }

    fn field_at_fault(&self) -> Option<(&'static str, &'static str)> {
        let field = self.error.as_ref()?.field()?;
        self.fields().iter().copied().find(|(name, _)| *name == field)
    }

    fn focus(&self) -> &'static str {
        match (self.field_at_fault(), self.kind) {
            (Some((name, _)), _) => name,
            (None, Kind::SignIn) if self.name().is_empty() => "identifier",
            (None, Kind::SignIn) => "password",
            (None, Kind::SignUp) => "display_name",
            (None, Kind::NewPassword) => "new_password",
        }
    }

    /// The error, if it is about this field.
    fn fault(&self, field: &str) -> Option<String> {
        let ((name, words), error) =
            self.field_at_fault().filter(|(name, _)| *name == field).zip(self.error.as_ref())?;
        Some(match error.reason() {
            Reason::AlreadyExists => {
                "This email already has an account. Sign in instead.".to_owned()
            }
            _ => format!("{words}{}.", error.message().trim_start_matches(name)),
        })
    }

    /// The error, if it is about no field.
    fn alert(&self) -> Option<String> {
        let error = self.error.as_ref().filter(|_| self.field_at_fault().is_none())?;
        let minutes = error.delay().unwrap_or_default().as_secs().div_ceil(60);
        Some(match error.reason() {
            Reason::InvalidCredentials => {
                "The email, username or password is not right.".to_owned()
            }
            Reason::LockedOut | Reason::RateLimited if minutes > 1 => {
                format!("Too many attempts. Try again in {minutes} minutes.")
            }
            Reason::LockedOut | Reason::RateLimited => {
                "Too many attempts. Try again in a minute.".to_owned()
            }
            Reason::InvalidFlow => {
                "This page has expired, or your browser is blocking cookies. Try again.".to_owned()
            }
            _ => "Something went wrong on our side. Try again in a moment.".to_owned(),
        })
    }
}
