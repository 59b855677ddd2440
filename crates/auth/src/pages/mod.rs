//! The hosted pages under `/login/{slug}`. They drive the same flow as `Login`, and end in a cookie.

mod form;
mod individuals;
mod links;
mod sso;
mod steps;
mod way;
pub(crate) mod wording;

use std::sync::Arc;

use axum::{
    Router,
    extract::State,
    response::Response,
    routing::{get, post},
};
use form::{DIRECT, Kind};
use lanyard_types::{Error, Field, Identifier, LinkPurpose, Reason, Result};
use lanyard_web::{Params, Site};
pub(crate) use steps::{passkey, recovery_codes};
pub(crate) use way::NEEDS_OWN_FACTOR;

use crate::{Auth, flows::invalid_flow, sso::Purpose};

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
        .route("/login/{slug}/code", post(submit(Kind::Factor)).get(sign_in))
        .route("/login/{slug}/enroll", post(submit(Kind::Enroll)).get(sign_in))
        .route("/login/{slug}/signup", get(links::sign_up).post(submit(Kind::SignUp)))
        .route("/login/{slug}/forgot", get(links::forgot).post(submit(Kind::Forgot)))
        .route("/login/{slug}/link", get(links::open))
        .route("/login/{slug}/welcome", post(submit(Kind::Welcome)).get(sign_in))
        .route("/login/{slug}/invited", post(submit(Kind::Invited)).get(sign_in))
        .route("/login/{slug}/join", get(individuals::join).post(submit(Kind::Join)))
        .route("/login/{slug}/enter", get(individuals::enter))
        .route("/login/{slug}/arrive", get(individuals::arrive))
        .route("/login/{slug}/reset", post(submit(Kind::Reset)).get(sign_in))
        .route("/login/{slug}/confirm", post(submit(Kind::Confirm)).get(sign_in))
        .route("/login/{slug}/verify", post(submit(Kind::ConfirmWithPassword)).get(sign_in))
        .route("/login/{slug}/change", post(submit(Kind::Change)).get(sign_in))
        .merge(sso::routes())
}

fn is_individuals(site: &Site, name: &Identifier) -> bool {
    name.at_handle_domain(&site.workspace.handle_domain).is_some()
}

async fn sign_in(State(auth): Shared, site: Site, query: Params) -> Response {
    if site.workspace.has_own_host
        && query.text("login_hint").parse().is_ok_and(|name| is_individuals(&site, &name))
    {
        return auth.send_home(&site, &query).await;
    }
    // A page that sends somebody here has decided that they must sign in, even if they are.
    let signed_in = if query.has("return_to") { Ok(None) } else { site.signed_in().await };
    match signed_in {
        Ok(None) => auth.form(Kind::SignIn, &site, &query, "", None).await,
        found => site.respond(found.map(|_| site.redirect(&way::destination(&site, &query)))),
    }
}

impl Auth {
    async fn submit(&self, kind: Kind, site: &Site, form: &Params) -> Response {
        match self.take(kind, site, form).await {
            Ok(response) => response,
            Err(error) if error.reason() == Reason::HomeSessionRequired => {
                self.send_home(site, form).await
            }
            Err(error) if matches!(kind, Kind::Factor | Kind::NewPassword | Kind::Enroll) => {
                self.ask_again(site, form, error).await
            }
            // A sign-up that gets this far has created the account, and consumed its link.
            Err(error)
                if matches!(error.reason(), Reason::SignInDenied | Reason::FactorNotAllowed) =>
            {
                self.form(Kind::SignIn, site, form, "", Some(error)).await
            }
            Err(error) => self.form(kind, site, form, form.text("token"), Some(error)).await,
        }
    }

    async fn take(&self, kind: Kind, site: &Site, form: &Params) -> Result<Response> {
        if !site.is_own_form(form) {
            return Err(invalid_flow());
        }
        let (workspace, sign_in_context) =
            (site.workspace.id, self.sign_in_context(site, form).await?);
        let password = |name| form.text(name).parse().field(name);
        let progress = match kind {
            Kind::SignIn => match passkey(form)? {
                Some(signed) => {
                    self.sign_in_with_passkey(&sign_in_context, workspace, signed, false).await?
                }
                None => {
                    let name: Identifier = form.text("identifier").parse().field("identifier")?;
                    if site.workspace.has_own_host && is_individuals(site, &name) {
                        return Err(Error::home_session_required());
                    }
                    if !form.has(DIRECT)
                        && let Some(connection) = sso::route_of(
                            &site.workspace,
                            &self.usable_connections(workspace).await?,
                            &name,
                        )
                    {
                        return self.send_to(site, connection, Purpose::SignIn, form).await;
                    }
                    if form.has("name_only") {
                        return Ok(self.form(kind, site, form, "", None).await);
                    }
                    self.sign_in_with_password(
                        &sign_in_context,
                        workspace,
                        &name,
                        &password("password")?,
                    )
                    .await?
                }
            },
            Kind::Factor | Kind::NewPassword | Kind::Enroll => {
                return self.take_step(kind, site, form).await;
            }
            Kind::Welcome | Kind::Invited => {
                let name = form.text("display_name").to_owned();
                self.complete_sign_up(
                    &sign_in_context,
                    &links::token(site, form)?,
                    &password("password")?,
                    name,
                    form.text("handle").to_owned(),
                )
                .await?
            }
            Kind::Join => self.redeem_on_page(site, &sign_in_context, form).await?,
            Kind::SignUp => return self.mail_link(site, form, LinkPurpose::SignUp).await,
            Kind::Forgot => return self.mail_link(site, form, LinkPurpose::ResetPassword).await,
            Kind::Reset => {
                self.reset_password(&links::token(site, form)?, &password("new_password")?).await?;
                return Ok(links::password_changed(site, form));
            }
            Kind::Confirm | Kind::ConfirmWithPassword | Kind::Change => {
                let password =
                    (kind != Kind::Confirm).then(|| password("current_password")).transpose()?;
                self.confirm_email(&links::token(site, form)?, password).await?;
                return Ok(links::confirmed(site));
            }
        };
        self.show(site, form, progress, &[], None).await
    }
}
