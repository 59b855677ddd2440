//! Signing a browser out (OpenID Connect RP-Initiated Logout).

pub(crate) mod backchannel;
mod store;

use std::sync::Arc;

use askama::Template;
use axum::{
    Router,
    extract::State,
    http::{Method, StatusCode},
    response::{IntoResponse, Response},
    routing::{get, post},
};
use lanyard_types::{Error, Reason, Result, SessionId, uri};
use lanyard_web::{Notice, Params, Site, encode_form};

use crate::{Oauth, authorize::with_query};

pub(crate) fn routes() -> Router<Arc<Oauth>> {
    Router::new()
        .route("/oauth/{slug}/logout", get(logout).post(logout))
        .route("/oauth/{slug}/logout/confirm", post(confirm))
}

async fn logout(
    State(oauth): State<Arc<Oauth>>,
    method: Method,
    site: Site,
    params: Params,
) -> Response {
    match method {
        Method::HEAD => StatusCode::OK.into_response(),
        Method::POST if site.session_cookie().is_none() && params.fault().is_none() => {
            ask_again(&site, &params)
        }
        _ => site.respond(oauth.sign_out(&site, &params, false).await),
    }
}

async fn confirm(State(oauth): State<Arc<Oauth>>, site: Site, form: Params) -> Response {
    let request = Params::parse(form.text("request"));
    if site.is_own_form(&form) {
        site.respond(oauth.sign_out(&site, &request, true).await)
    } else {
        ask_again(&site, &request)
    }
}

/// Redirects to a GET. A browser omits the session cookie from a cross-site POST, but sends it with the GET.
fn ask_again(site: &Site, request: &Params) -> Response {
    site.redirect(&with_query(&format!("{}/logout", site.workspace.issuer), request.pairs()))
}

/// The page for an invalid logout request. It leads back to no client, but still lets the user sign out.
fn refuse(site: &Site, error: &Error) -> Response {
    let anyway = format!("/oauth/{}/logout", site.workspace.slug);
    let notice = Notice {
        title: "You are not signed out yet",
        text: "The application's request could not be used. Its developer will want to know this:",
        detail: error.message(),
        link: Some(("Sign out anyway", &anyway)),
    };
    site.notice(StatusCode::BAD_REQUEST, &notice)
}

#[derive(Template)]
#[template(path = "sign_out.html")]
struct Question<'a> {
    site: &'a Site,
    /// `None` if the session has gone idle. Its applications may still be in use.
    email: Option<String>,
    request: String,
}

/// A request to sign out that has been checked.
struct Request {
    /// The session that the client's ID token is from.
    session: Option<SessionId>,
    /// Where to go afterwards.
    destination: Option<String>,
}

impl Oauth {
    /// Any site can link here, so the user is asked, unless the client proves with an ID token that
    /// it is part of this very session.
    async fn sign_out(&self, site: &Site, params: &Params, confirmed: bool) -> Result<Response> {
        let request = match self.read_logout(site, params).await {
            Err(error) if error.reason() == Reason::InvalidArgument => {
                return Ok(refuse(site, &error));
            }
            request => request?,
        };
        if let Some(cookie) = site.session_cookie() {
            if !confirmed && request.session != Some(cookie.record()) {
                let email = match site.signed_in().await? {
                    Some(browser) => Some(site.user(&browser.session).await?.email),
                    None => None,
                };
                let question = Question { site, email, request: encode_form(params.pairs()) };
                return Ok(site.page(StatusCode::OK, "Sign out", &question));
            }
            self.cx.peers.end_browser_session(&cookie).await?;
        }
        let again = format!("/login/{}", site.workspace.slug);
        let notice = Notice {
            title: "You are signed out",
            text: "You can close this page.",
            detail: "",
            link: Some(("Sign in again", &again)),
        };
        let response = request
            .destination
            .map_or_else(|| site.notice(StatusCode::OK, &notice), |url| site.redirect(&url));
        // Another site's POST arrives without the cookie, and must not be able to remove it.
        Ok(if site.session_cookie().is_some() {
            site.with_session_cookie(response, "", 0)
        } else {
            response
        })
    }

    async fn read_logout(&self, site: &Site, params: &Params) -> Result<Request> {
        if let Some(fault) = params.fault() {
            return Err(Error::new(Reason::InvalidArgument, fault));
        }
        let hint = match params.get("id_token_hint") {
            Some(token) => {
                Some(self.read_id_token(&site.workspace, token).await?.ok_or_else(|| {
                    Error::invalid("id_token_hint", "is not an ID token of this issuer")
                })?)
            }
            None => None,
        };
        let client_id = match (hint.as_ref().map(|hint| hint.aud.as_str()), params.get("client_id"))
        {
            (Some(audience), Some(named)) if audience != named => {
                return Err(Error::invalid("client_id", "is not the audience of id_token_hint"));
            }
            (audience, named) => audience.or(named),
        };
        let mut request =
            Request { session: hint.as_ref().map(|hint| hint.sid), destination: None };
        let Some(sent) = params.get("post_logout_redirect_uri") else { return Ok(request) };

        let client_id = client_id.ok_or_else(|| {
            Error::invalid("post_logout_redirect_uri", "needs id_token_hint or client_id")
        })?;
        let client = self.active_client(site.workspace.id, client_id, |_| true).await?;
        let field = "post_logout_redirect_uri";
        let registered =
            client.as_ref().map_or(&[][..], |it| &it.registration.post_logout_redirect_uris);
        if !registered.iter().any(|own| uri::redirect_matches(own, sent)) {
            return Err(Error::invalid(field, "is not registered for this client"));
        }
        crate::clients::policy::require_redirect(
            &site.workspace.client_policy,
            registered,
            sent,
            field,
        )?;
        // Anybody can register a dynamic client, so redirect to one only for a user who is signed in to it.
        let is_in_session = request.session.is_some()
            && request.session == site.session_cookie().map(|cookie| cookie.record());
        if is_in_session || client.is_some_and(|client| !client.is_dynamic()) {
            request.destination = Some(with_query(sent, [("state", params.text("state"))]));
        }
        Ok(request)
    }
}
