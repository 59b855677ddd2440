//! The pages that follow a password, up to the cookie.

use askama::Template;
use axum::{http::StatusCode, response::Response};
use lanyard_crypto::{Secret, SecretKind};
use lanyard_types::{Error, Reason, Result};
use lanyard_web::{NEEDS_MFA, Params, Site};

use super::{
    destination,
    form::{Form, Kind},
};
use crate::{
    Auth,
    flows::{Entrance, Progress, Step, invalid_flow},
};

#[derive(Template)]
#[template(path = "recovery_codes.html")]
struct RecoveryCodes<'a> {
    codes: &'a [String],
    destination: &'a str,
}

pub(super) fn entrance(site: &Site, form: &Params) -> Entrance {
    let request = Params::parse(form.text("return_to").split_once('?').unwrap_or_default().1);
    Entrance::browser(site.session_cookie(), request.has(NEEDS_MFA))
}

pub(super) fn token(site: &Site, form: &Params) -> Result<Secret> {
    Secret::parse(SecretKind::Flow, form.text("token"))
        .filter(|token| token.workspace() == site.workspace.id)
        .ok_or_else(invalid_flow)
}

impl Auth {
    pub(super) async fn show(
        &self,
        site: &Site,
        form: &Params,
        progress: Progress,
        codes: &[String],
        error: Option<Error>,
    ) -> Result<Response> {
        match progress {
            Progress::Browser { cookie, expires_at } => {
                let destination = &destination(site, form);
                let response = match codes {
                    [] => site.redirect(destination),
                    _ => site.page(
                        StatusCode::OK,
                        "Save your recovery codes",
                        &RecoveryCodes { codes, destination },
                    ),
                };
                Ok(site.with_session_cookie(
                    response,
                    &cookie,
                    (expires_at - self.cx.clock.now()).num_seconds(),
                ))
            }
            Progress::Waiting { token, step, setup, .. } => {
                let kind = match step {
                    Step::Code => Kind::Code,
                    Step::NewPassword => Kind::NewPassword,
                    Step::Enroll => Kind::Enroll,
                };
                Ok(Form { setup, ..self.form_for(kind, site, form, token.expose(), error).await }
                    .render())
            }
            Progress::Tokens(_) => Err(Error::internal("a browser was given tokens")),
        }
    }

    /// After a step has failed: the same step, or the start if the flow is over.
    pub(super) async fn ask_again(
        &self,
        kind: Kind,
        site: &Site,
        form: &Params,
        mut error: Error,
    ) -> Response {
        // The page needs its QR code again, which no form carries.
        if kind == Kind::Enroll && error.reason() != Reason::InvalidFlow {
            let resume =
                async { self.resume_flow(&entrance(site, form), token(site, form)?).await };
            match resume.await {
                Ok(progress) => {
                    return site.respond(self.show(site, form, progress, &[], Some(error)).await);
                }
                Err(worse) => error = worse,
            }
        }
        if kind == Kind::Enroll || error.reason() == Reason::InvalidFlow {
            self.form(Kind::SignIn, site, form, "", Some(error)).await
        } else {
            self.form(kind, site, form, form.text("token"), Some(error)).await
        }
    }
}
