//! The console as an OAuth client: the code flow with PKCE, and a cookie that holds its tokens.

use axum::{
    http::{Request, StatusCode, header},
    response::Response,
};
use http_body_util::{BodyExt, Full};
use lanyard_authority::access_token::CONTROL_PLANE;
use lanyard_crypto::Key;
use lanyard_proto::dynamic::{get, text};
use lanyard_runtime::Context;
use lanyard_types::{ClientId, Error, Result, Service};
use lanyard_web::{CONSOLE_IDLE, Notice, Params, Site, encode_form};
use serde_json::Value;
use tonic::body::Body;
use tower::ServiceExt;

use crate::ENTERING;

pub(crate) const TOKENS: &str = "console";
const VERIFIER: &str = "verifier";
/// A token with fewer seconds left than this is refreshed, since it would not last for a slow page.
const MARGIN: i64 = 30;

#[derive(Clone)]
pub(crate) struct Tokens {
    pub(crate) access: String,
    refresh: String,
    expires: i64,
}

/// Posts to one of the issuer's endpoints. Returns the JSON of a 200 or a 400; any other status is an outage.
async fn post(cx: &Context, site: &Site, endpoint: &str, form: &[(&str, &str)]) -> Result<Value> {
    let client = ClientId::CONSOLE.to_string();
    let form = encode_form(form.iter().copied().chain([("client_id", client.as_str())]));
    let request = Request::post(format!("/oauth/{}/{endpoint}", site.workspace.slug))
        .header(header::CONTENT_TYPE, "application/x-www-form-urlencoded")
        .body(Body::new(Full::from(form)))
        .map_err(Error::internal)?;
    let response = cx.peers.to(Service::Oauth).oneshot(request).await?;
    if ![StatusCode::OK, StatusCode::BAD_REQUEST].contains(&response.status()) {
        return Err(Error::unavailable(format!("oauth answered {}", response.status())));
    }
    Ok(serde_json::from_slice(&response.into_body().collect().await?.to_bytes())
        .unwrap_or_default())
}

impl Tokens {
    pub(crate) fn in_cookie(site: &Site) -> Option<Self> {
        let cookie = site.kept(TOKENS)?;
        let [access, refresh, expires] =
            <[&str; 3]>::try_from(cookie.split('~').collect::<Vec<_>>()).ok()?;
        Some(Self {
            access: access.to_owned(),
            refresh: refresh.to_owned(),
            expires: expires.parse().ok()?,
        })
    }

    async fn obtain(cx: &Context, site: &Site, grant: &[(&str, &str)]) -> Result<Option<Self>> {
        let answer = post(cx, site, "token", grant).await?;
        Ok(get(&answer, "expires_in").as_i64().map(|seconds| Self {
            access: text(&answer, "access_token").to_owned(),
            refresh: text(&answer, "refresh_token").to_owned(),
            expires: cx.clock.now().timestamp() + seconds,
        }))
    }

    pub(crate) fn is_stale(&self, cx: &Context) -> bool {
        self.expires < cx.clock.now().timestamp() + MARGIN
    }

    /// Refreshes the tokens. `None` once the session is over.
    pub(crate) async fn renewed(&self, cx: &Context, site: &Site) -> Result<Option<Self>> {
        Self::obtain(cx, site, &[("grant_type", "refresh_token"), ("refresh_token", &self.refresh)])
            .await
    }

    pub(crate) fn keep(&self, site: &Site, response: Response) -> Response {
        site.keep(response, TOKENS, &format!("{}~{}~{}", self.access, self.refresh, self.expires))
    }
}

/// Sends the browser to sign in, and then back to `path`. Tabs that do so together share one verifier.
pub(crate) fn start(site: &Site, path: &str) -> Result<Response> {
    // Stay well within the limit that the issuer sets on the age of a sign-in for the console.
    authorize(site, path, CONSOLE_IDLE / 2)
}

/// Like [`start`], but it forces a new sign-in, for a call that needs a recent one.
pub(crate) fn start_afresh(site: &Site, path: &str) -> Result<Response> {
    authorize(site, path, 0)
}

/// Redirects to the authorization endpoint. `max_age` is in seconds, and is passed on to an
/// individual's home or an identity provider.
fn authorize(site: &Site, path: &str, max_age: i64) -> Result<Response> {
    let verifier = site
        .kept(VERIFIER)
        .and_then(|kept| kept.parse().ok())
        .map_or_else(Key::generate, Ok)?
        .expose();
    let challenge = lanyard_crypto::s256(&verifier);
    let query = encode_form([
        ("client_id", &*ClientId::CONSOLE.to_string()),
        ("response_type", "code"),
        ("redirect_uri", &site.workspace.console_callback()),
        ("resource", CONTROL_PLANE),
        ("code_challenge", &challenge),
        ("code_challenge_method", "S256"),
        ("state", &format!("{challenge}.{}", if path.len() < 1024 { path } else { "" })),
        ("max_age", &max_age.to_string()),
    ]);
    let response = site.redirect(&format!("{}/authorize?{query}", site.workspace.issuer));
    let response =
        if site.kept(TOKENS).is_some() { site.keep(response, TOKENS, "") } else { response };
    Ok(site.keep(response, VERIFIER, &verifier))
}

/// Where to go after signing in: `path` if it is a page of this workspace's console, or else the first page.
fn destination(site: &Site, path: &str) -> String {
    let root = format!("/console/{}", site.workspace.slug);
    let rest = path.strip_prefix(&root).filter(|rest| {
        rest.starts_with(['/', '?', ENTERING])
            && rest.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\')
            && !rest.to_lowercase().replace("%2e", ".").contains("/.")
    });
    format!("{}{root}{}", site.workspace.base_url(), rest.unwrap_or_default())
}

pub(crate) async fn finish(cx: &Context, site: &Site, query: &Params) -> Result<Response> {
    let (state, path) = query.text("state").split_once('.').unwrap_or_default();
    let onward = destination(site, path);
    let verifier = site.kept(VERIFIER).filter(|verifier| lanyard_crypto::s256(verifier) == state);
    if let Some((verifier, code)) = verifier.as_ref().zip(query.get("code")) {
        let callback = site.workspace.console_callback();
        let grant = [
            ("grant_type", "authorization_code"),
            ("code", code),
            ("code_verifier", verifier),
            ("redirect_uri", &callback),
        ];
        if let Some(tokens) = Tokens::obtain(cx, site, &grant).await? {
            return Ok(site.keep(tokens.keep(site, site.redirect(&onward)), VERIFIER, ""));
        }
    }
    // Another tab has finished first.
    if site.kept(TOKENS).is_some() {
        return Ok(site.redirect(&onward));
    }
    let text = match query.text("error") {
        "access_denied" => "A sign-in policy of this workspace does not allow it.",
        _ => "The sign-in took too long, or began in another browser.",
    };
    Ok(site.notice(
        StatusCode::BAD_REQUEST,
        &Notice {
            title: "You are not signed in",
            text,
            detail: "",
            link: Some(("Try again", &onward)),
        },
    ))
}

/// Ends the console's session, and offers to end the browser's.
pub(crate) async fn end(cx: &Context, site: &Site) -> Result<Response> {
    if let Some(tokens) = Tokens::in_cookie(site) {
        post(cx, site, "revoke", &[("token", &tokens.refresh)]).await?;
    }
    Ok(site.keep(site.redirect(&format!("{}/logout", site.workspace.issuer)), TOKENS, ""))
}
