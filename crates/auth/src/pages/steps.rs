//! The pages that follow the first factor, up to setting the session cookie.

use askama::Template;
use axum::{http::StatusCode, response::Response};
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::identity::v1::{FactorKind, PasskeyAnswer};
use lanyard_types::{Error, Field, Reason, Result, text};
use lanyard_web::{Params, Site};

use super::{
    form::{Form, Kind},
    way::destination,
};
use crate::{
    Auth,
    flows::{Answer, Credential, Progress, Step, invalid_flow},
};

#[derive(Template)]
#[template(path = "recovery_codes.html")]
struct RecoveryCodes<'a> {
    codes: &'a [String],
    destination: &'a str,
}

pub(crate) fn recovery_codes(site: &Site, codes: &[String], destination: &str) -> Response {
    site.page(StatusCode::OK, "Save your recovery codes", &RecoveryCodes { codes, destination })
}

/// The passkey answer that the page's script has put in the form, if any.
pub(crate) fn passkey(form: &Params) -> Result<Option<PasskeyAnswer>> {
    let answer = |credential: &str| PasskeyAnswer {
        token: form.text("passkey_token").to_owned(),
        credential: credential.to_owned(),
    };
    form.get("passkey")
        .map(|credential| PasskeyAnswer::required(Some(answer(credential))))
        .transpose()
}

pub(super) fn token(site: &Site, form: &Params) -> Result<Secret> {
    Secret::parse(SecretKind::Flow, form.text("token"))
        .filter(|token| token.workspace() == site.workspace.id)
        .ok_or_else(invalid_flow)
}

/// The form's answer to a step. `None` if the user wants to see their choices again.
fn answer(kind: Kind, form: &Params) -> Result<Option<Answer>> {
    Ok(Some(match (passkey(form)?, form.text("send")) {
        _ if kind == Kind::NewPassword => {
            Answer::NewPassword(form.text("new_password").parse().field("new_password")?)
        }
        (Some(passkey), _) => Answer::Passkey(passkey),
        (None, "") => Answer::Code(text::credential(form.text("code")).field("code")?.to_owned()),
        (None, "email") => Answer::SendCode { kind: FactorKind::Email, phone: String::new() },
        (None, "sms") => Answer::SendCode {
            kind: FactorKind::Sms,
            phone: text::phone(form.text("phone").to_owned()).field("phone")?,
        },
        (None, _) => return Ok(None),
    }))
}

impl Auth {
    pub(super) async fn take_step(
        &self,
        kind: Kind,
        site: &Site,
        form: &Params,
    ) -> Result<Response> {
        let (sign_in_context, token) =
            (self.sign_in_context(site, form).await?, token(site, form)?);
        let (progress, codes) = match answer(kind, form)? {
            Some(answer) => {
                self.continue_flow(&sign_in_context, token, answer, form.has("trust")).await?
            }
            None => (self.resume_flow(&sign_in_context, token).await?, Vec::new()),
        };
        self.show(site, form, progress, &codes, None).await
    }

    pub(super) async fn show(
        &self,
        site: &Site,
        form: &Params,
        progress: Progress,
        codes: &[String],
        error: Option<Error>,
    ) -> Result<Response> {
        match progress {
            Progress::SignedIn {
                credential: Credential::Cookie { value, expires_at },
                device_token,
            } => {
                let destination = &destination(site, form);
                let response = if codes.is_empty() {
                    site.redirect(destination)
                } else {
                    recovery_codes(site, codes, destination)
                };
                let response = site.with_session_cookie(
                    response,
                    &value,
                    (expires_at - self.cx.clock.now()).num_seconds(),
                );
                Ok(device_token
                    .iter()
                    .fold(response, |response, token| site.with_device_token(response, token)))
            }
            Progress::SignedIn { .. } => Err(Error::internal("a browser was given tokens")),
            Progress::Elsewhere(connection, purpose) => {
                self.send_to(site, &connection, purpose, form).await
            }
            Progress::Waiting { token, step, prompt, .. } => {
                let kind = match step {
                    Step::Factor => Kind::Factor,
                    Step::NewPassword => Kind::NewPassword,
                    Step::Enroll => Kind::Enroll,
                };
                let prompt = prompt.map(|prompt| *prompt).unwrap_or_default();
                Ok(Form { prompt, ..self.form_for(kind, site, form, token.expose(), error).await }
                    .render())
            }
        }
    }

    /// After a step has failed: the same step, or the start if the flow is over.
    pub(super) async fn ask_again(&self, site: &Site, form: &Params, mut error: Error) -> Response {
        if !matches!(
            error.reason(),
            Reason::FlowInvalid | Reason::SignInDenied | Reason::MembershipEnded
        ) {
            let resume = async {
                self.resume_flow(&self.sign_in_context(site, form).await?, token(site, form)?).await
            };
            match resume.await {
                Ok(progress) => {
                    error.log();
                    return site.respond(self.show(site, form, progress, &[], Some(error)).await);
                }
                Err(worse) => error = worse,
            }
        }
        self.form(Kind::SignIn, site, form, "", Some(error)).await
    }
}
