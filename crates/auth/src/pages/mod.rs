//! The hosted pages under `/login/{slug}`. They drive the same flow as `Login`, and end in a cookie.

mod form;
mod links;
mod steps;

use std::sync::Arc;

use axum::{
    Router,
    extract::State,
    http::StatusCode,
    response::Response,
    routing::{get, post},
};
use form::{Form, Kind};
use lanyard_proto::identity::internal::v1::LinkPurpose;
use lanyard_types::{Error, Field, Reason, Result, text};
use lanyard_web::{Notice, Params, Site};

use crate::{
    Auth,
    flows::{Answer, invalid_flow},
};

type Shared = State<Arc<Auth>>;

pub(crate) fn routes() -> Router<Arc<Auth>> {
    let submit = |kind| {
        async move |State(auth): Shared, site: Site, form: Params| {
            auth.submit(kind, &site, &form).await
        }
    };
    Router::new()
        .route("/login/{slug}", get(sign_in).post(submit(Kind::SignIn)))
        .route("/login/{slug}/continue", post(submit(Kind::NewPassword)).get(sign_in))
        .route("/login/{slug}/code", post(submit(Kind::Code)).get(sign_in))
        .route("/login/{slug}/enroll", post(submit(Kind::Enroll)).get(sign_in))
        .route("/login/{slug}/signup", get(links::sign_up).post(submit(Kind::SignUp)))
        .route("/login/{slug}/forgot", get(links::forgot).post(submit(Kind::Forgot)))
        .route("/login/{slug}/link", get(links::open))
        .route("/login/{slug}/welcome", post(submit(Kind::Welcome)).get(sign_in))
        .route("/login/{slug}/reset", post(submit(Kind::Reset)).get(sign_in))
        .route("/login/{slug}/confirm", post(submit(Kind::Confirm)).get(sign_in))
        .route("/login/{slug}/change", post(submit(Kind::Change)).get(sign_in))
}

async fn sign_in(State(auth): Shared, site: Site, query: Params) -> Response {
    // An application that sends somebody here has decided that they must sign in, even if they are.
    let welcome = if query.has("return_to") { Ok(None) } else { auth.welcome(&site).await };
    match welcome.transpose() {
        Some(outcome) => site.respond(outcome),
        None => auth.form(Kind::SignIn, &site, &query, "", None).await,
    }
}

/// Only ever a page of this workspace's issuer, so that no link can use a sign-in to send its user
/// elsewhere.
fn destination(site: &Site, params: &Params) -> String {
    let (base, slug) = (site.workspace.base_url(), &site.workspace.slug);
    let is_ours = |path: &&str| {
        let endpoint =
            path.strip_prefix(&format!("/oauth/{slug}/")).and_then(|rest| rest.split('?').next());
        endpoint.is_some_and(|name| name.bytes().all(|byte| byte.is_ascii_lowercase()))
            && path.bytes().all(|byte| byte.is_ascii_graphic())
    };
    params
        .get("return_to")
        .filter(is_ours)
        .map_or_else(|| format!("{base}/login/{slug}"), |path| format!("{base}{path}"))
}

impl Auth {
    async fn welcome(&self, site: &Site) -> Result<Option<Response>> {
        let Some(browser) = site.signed_in(&self.cx).await? else { return Ok(None) };
        let text =
            format!("You are signed in as {}.", site.user(&self.cx, &browser.session).await?.email);
        let sign_out = format!("{}/logout", site.workspace.issuer);
        Ok(Some(site.notice(
            StatusCode::OK,
            &Notice {
                title: "Signed in",
                text: &text,
                detail: "",
                link: Some(("Sign out", &sign_out)),
            },
        )))
    }

    async fn form(
        &self,
        kind: Kind,
        site: &Site,
        params: &Params,
        token: &str,
        error: Option<Error>,
    ) -> Response {
        let error = match error {
            Some(error)
                if matches!(
                    error.reason(),
                    Reason::SignUpClosed | Reason::InvalidLink | Reason::MailNotConfigured
                ) =>
            {
                return site.respond(Err(error));
            }
            error => error.inspect(Error::log),
        };
        self.form_for(kind, site, params, token, error).await.render()
    }

    async fn form_for<'a>(
        &self,
        kind: Kind,
        site: &'a Site,
        params: &'a Params,
        token: &'a str,
        error: Option<Error>,
    ) -> Form<'a> {
        // The name is a courtesy, and no reason to fail.
        let client = match params.text("client").parse() {
            Ok(id) => self
                .cx
                .directory
                .client(site.workspace.id, id)
                .await
                .ok()
                .flatten()
                .filter(|client| client.active),
            Err(_) => None,
        };
        Form {
            kind,
            site,
            params,
            client: client.map(|client| client.name.clone()),
            token,
            error,
            setup: None,
        }
    }

    async fn submit(&self, kind: Kind, site: &Site, form: &Params) -> Response {
        match self.advance(kind, site, form).await {
            Ok(response) => response,
            Err(error) if matches!(kind, Kind::Code | Kind::NewPassword | Kind::Enroll) => {
                self.ask_again(kind, site, form, error).await
            }
            Err(error) => self.form(kind, site, form, form.text("token"), Some(error)).await,
        }
    }

    async fn advance(&self, kind: Kind, site: &Site, form: &Params) -> Result<Response> {
        if !site.is_own_form(form) {
            return Err(invalid_flow());
        }
        let (workspace, entrance) = (site.workspace.id, steps::entrance(site, form));
        let password = |name| form.text(name).parse().field(name);
        let progress = match kind {
            Kind::SignIn => {
                let name = form.text("identifier").parse().field("identifier")?;
                self.begin_flow(&entrance, workspace, &name, &password("password")?).await?
            }
            Kind::Code | Kind::NewPassword | Kind::Enroll => {
                let answer = match kind {
                    Kind::NewPassword => Answer::NewPassword(password("new_password")?),
                    _ => {
                        Answer::Code(text::credential(form.text("code")).field("code")?.to_owned())
                    }
                };
                let (progress, codes) =
                    self.continue_flow(&entrance, steps::token(site, form)?, answer).await?;
                return self.show(site, form, progress, &codes, None).await;
            }
            Kind::Welcome => {
                let name = form.text("display_name").to_owned();
                self.complete_sign_up(
                    &entrance,
                    &links::token(site, form)?,
                    &password("password")?,
                    name,
                )
                .await?
            }
            Kind::SignUp => return self.mail_link(site, form, LinkPurpose::SignUp).await,
            Kind::Forgot => return self.mail_link(site, form, LinkPurpose::ResetPassword).await,
            Kind::Reset => {
                self.reset_password(&links::token(site, form)?, &password("new_password")?).await?;
                return Ok(links::password_changed(site, form));
            }
            Kind::Confirm | Kind::Change => {
                let password =
                    (kind == Kind::Change).then(|| password("current_password")).transpose()?;
                self.confirm_email(&links::token(site, form)?, password).await?;
                return Ok(links::confirmed(site));
            }
        };
        self.show(site, form, progress, &[], None).await
    }
}
