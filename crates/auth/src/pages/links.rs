//! The pages that ask for a link by mail, and those that a link leads to.

use axum::{extract::State, http::StatusCode, response::Response};
use lanyard_crypto::Secret;
use lanyard_types::{Email, Error, Field, LinkPurpose, Reason, Result};
use lanyard_web::{Notice, Params, Site, encode_form};

use super::{
    Shared,
    form::{Kind, onward},
};
use crate::{Auth, recovery::link_token};

fn without_mail(site: &Site) -> Option<Error> {
    (!site.brand.sends_mail).then(|| Error::new(Reason::MailNotConfigured, "no mail is sent"))
}

pub(super) async fn sign_up(State(auth): Shared, site: Site, query: Params) -> Response {
    let closed = (!site.workspace.settings.allow_sign_up())
        .then(|| Error::new(Reason::SignUpClosed, "sign-up is closed"));
    auth.form(Kind::SignUp, &site, &query, "", closed.or_else(|| without_mail(&site))).await
}

pub(super) async fn forgot(State(auth): Shared, site: Site, query: Params) -> Response {
    auth.form(Kind::Forgot, &site, &query, "", without_mail(&site)).await
}

pub(super) fn token(site: &Site, params: &Params) -> Result<Secret> {
    link_token(params.text("token"), |workspace| workspace == site.workspace.id)
        .map_err(|_| Error::invalid_link())
}

/// Opening a link only shows a form, since a mail scanner may open it before its reader does.
pub(super) async fn open(State(auth): Shared, site: Site, query: Params) -> Response {
    let show = async {
        let token = token(&site, &query)?;
        let link = auth.look_up_link(&token).await?;
        let kind = match link.purpose {
            LinkPurpose::SignUp => Kind::Welcome,
            LinkPurpose::Invitation => Kind::Invited,
            LinkPurpose::ResetPassword => Kind::Reset,
            LinkPurpose::VerifyEmail if link.needs_password => Kind::ConfirmWithPassword,
            LinkPurpose::VerifyEmail => Kind::Confirm,
            LinkPurpose::ChangeEmail => Kind::Change,
        };
        let params = Params::parse(&format!(
            "{}&{}",
            link.continuation,
            encode_form([("identifier", link.email.as_typed())])
        ));
        Ok(auth.form(kind, &site, &params, token.expose(), None).await)
    };
    site.respond(show.await)
}

pub(super) fn password_changed(site: &Site, form: &Params) -> Response {
    let hint = encode_form([("login_hint", form.text("identifier"))]);
    let sign_in = format!("/login/{}?{}&{hint}", site.workspace.slug, onward(form));
    site.notice(
        StatusCode::OK,
        &Notice {
            title: "Password changed",
            text: "You have been signed out everywhere. Sign in with your new password.",
            detail: "",
            link: Some(("Sign in", &sign_in)),
        },
    )
}

pub(super) fn confirmed(site: &Site) -> Response {
    site.notice(
        StatusCode::OK,
        &Notice {
            title: "Address confirmed",
            text: "You can close this page.",
            detail: "",
            link: None,
        },
    )
}

impl Auth {
    pub(super) async fn mail_link(
        &self,
        site: &Site,
        form: &Params,
        purpose: LinkPurpose,
    ) -> Result<Response> {
        let email: Email = form.text("email").parse().field("email")?;
        self.request_link(site.workspace.id, purpose, &email, onward(form)).await?;
        let text = match purpose {
            LinkPurpose::SignUp => format!("We have sent the next step to {}.", email.as_typed()),
            _ => format!("If {} has an account, we have sent it a link.", email.as_typed()),
        };
        let back = format!("/login/{}?{}", site.workspace.slug, onward(form));
        Ok(site.notice(
            StatusCode::OK,
            &Notice {
                title: "Check your email",
                text: &text,
                detail: "",
                link: Some(("Back to sign in", &back)),
            },
        ))
    }
}
