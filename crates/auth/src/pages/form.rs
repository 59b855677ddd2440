//! The forms of the sign-in pages, and how an error is put to a person.

use askama::Template;
use axum::{
    http::{StatusCode, header},
    response::Response,
};
use lanyard_proto::identity::v1::TotpSetup;
use lanyard_types::{Error, Reason};
use lanyard_web::{Params, Site, encode_form, http_status};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    SignIn,
    /// The step for a password that is temporary, or has expired.
    NewPassword,
    Code,
    Enroll,
    SignUp,
    Forgot,
    /// This and the rest are where a link leads. It finishes a sign-up.
    Welcome,
    Reset,
    Confirm,
    Change,
}

/// The parameters that say where the user is going. Anybody can have them put into another's link, so
/// they must leave room in its form.
pub(super) fn onward(params: &Params) -> String {
    let limited = |name, bytes| {
        (
            name,
            params
                .get(name)
                .filter(|value| {
                    value.len() <= bytes && value.bytes().all(|byte| byte.is_ascii_graphic())
                })
                .unwrap_or_default(),
        )
    };
    encode_form([limited("return_to", 8 * 1024), limited("client", 36)])
}

pub(super) struct Form<'a> {
    pub(super) kind: Kind,
    pub(super) site: &'a Site,
    /// What the link or the last attempt carried. All but passwords is shown again.
    pub(super) params: &'a Params,
    /// The name of the application that the user is on their way to.
    pub(super) client: Option<String>,
    /// Of the flow or the link.
    pub(super) token: &'a str,
    pub(super) error: Option<Error>,
    pub(super) setup: Option<TotpSetup>,
}

#[derive(Template)]
#[template(path = "form.html")]
struct Page<'a> {
    form: &'a Form<'a>,
    title: &'a str,
}

impl Form<'_> {
    pub(super) fn render(&self) -> Response {
        let status = self.error.as_ref().map_or(StatusCode::OK, http_status);
        let title = match self.kind {
            Kind::SignIn => "Sign in",
            Kind::NewPassword | Kind::Reset => "Choose a new password",
            Kind::Code => "Enter your code",
            Kind::Enroll => "Set up two-step sign-in",
            Kind::SignUp => "Create your account",
            Kind::Forgot => "Reset your password",
            Kind::Welcome => "Finish creating your account",
            Kind::Confirm => "Confirm your email address",
            Kind::Change => "Confirm your new email address",
        };
        let mut response = self.site.page(status, title, &Page { form: self, title });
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
        let hint = encode_form([("login_hint", self.params.text("login_hint"))]);
        format!("{}?{}&{hint}", self.path(rest), onward(self.params))
    }

    fn name(&self) -> &str {
        ["identifier", "email", "login_hint"]
            .into_iter()
            .find_map(|name| self.params.get(name))
            .unwrap_or_default()
    }

    fn password_rule(&self) -> String {
        let settings = &self.site.workspace.settings;
        match (settings.password_min_length(), settings.password_character_classes()) {
            (length, 1) => format!("At least {length} characters."),
            (length, classes) => format!(
                "At least {length} characters, with {classes} of these: lowercase, uppercase, digits, others."
            ),
        }
    }

    /// The fields that the form has, with the words for them.
    fn fields(&self) -> &'static [(&'static str, &'static str)] {
        match self.kind {
            Kind::SignIn => {
                &[("identifier", "Your email or username"), ("password", "Your password")]
            }
            Kind::SignUp | Kind::Forgot => &[("email", "Your email")],
            Kind::Welcome => &[("display_name", "Your name"), ("password", "Your password")],
            Kind::NewPassword | Kind::Reset => &[("new_password", "Your new password")],
            Kind::Code | Kind::Enroll => &[("code", "That code")],
            Kind::Confirm => &[],
            Kind::Change => &[("current_password", "Your password")],
        }
    }

    fn field_at_fault(&self) -> Option<(&'static str, &'static str)> {
        let field = self.error.as_ref()?.field()?;
        self.fields().iter().copied().find(|(name, _)| *name == field)
    }

    fn focus(&self) -> &'static str {
        match (self.field_at_fault(), self.kind) {
            (Some((name, _)), _) => name,
            (None, Kind::SignIn) if !self.name().is_empty() => "password",
            (None, _) => self.fields().first().map_or("", |(name, _)| name),
        }
    }

    /// The error, if it is about this field.
    fn fault(&self, field: &str) -> Option<String> {
        let ((name, words), error) =
            self.field_at_fault().filter(|(name, _)| *name == field).zip(self.error.as_ref())?;
        Some(format!("{words}{}.", error.message().trim_start_matches(name)))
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
