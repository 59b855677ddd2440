//! A browser's request to a workspace's pages: the workspace, its cookies, the session and CSRF protection.

use std::{collections::HashMap, sync::Arc};

use askama::Template;
use axum::{
    extract::{FromRequestParts, Path},
    http::{HeaderMap, HeaderValue, Method, StatusCode, header, request::Parts},
    response::{IntoResponse, Response},
};
use cookie::{Cookie, SameSite, time::Duration};
use lanyard_authority::{Brand, Cached, PeerCache, Peers, Session, SignIn, Workspace};
use lanyard_crypto::{Key, Secret, SecretHash, SecretKind};
use lanyard_proto::identity::{internal::v1::LookUpProfileRequest, v1::User};
use lanyard_types::{DeviceId, Error, IdOrSlug, Reason, Result, Slug, Timestamp};

use crate::{Notice, Params, page};

const USERS_OF_A_BROWSER: usize = 5;
/// Browsers keep no cookie for longer than this.
const LONGEST_COOKIE: Duration = Duration::days(400);

/// The dependencies that a service gives its pages.
#[derive(Clone)]
pub struct SiteContext {
    peer_cache: PeerCache,
    peers: Peers,
    public_url: Arc<str>,
}

impl SiteContext {
    /// `public_url` has no trailing slash.
    pub fn new(peer_cache: &PeerCache, peers: &Peers, public_url: &str) -> Self {
        Self { peer_cache: peer_cache.clone(), peers: peers.clone(), public_url: public_url.into() }
    }
}

async fn slug_of(request: &mut Parts) -> String {
    let names = Path::<HashMap<String, String>>::from_request_parts(request, &()).await;
    names.ok().and_then(|Path(mut names)| names.remove("slug")).unwrap_or_default()
}

/// The workspace that a route's `{slug}` names, if it is active.
pub async fn workspace_of(cx: &SiteContext, request: &mut Parts) -> Result<Cached<Workspace>> {
    active_workspace(cx, &slug_of(request).await).await
}

async fn active_workspace(cx: &SiteContext, slug: &str) -> Result<Cached<Workspace>> {
    let not_found = || Error::not_found("workspace");
    let slug = IdOrSlug::Slug(slug.parse().map_err(|_| not_found())?);
    let workspace = cx.peer_cache.find_workspace(&slug).await?.ok_or_else(not_found)?;
    workspace.require_active().map(|()| workspace)
}

pub struct Site {
    cx: SiteContext,
    pub workspace: Cached<Workspace>,
    pub brand: Cached<Brand>,
    headers: HeaderMap,
    /// The CSRF token, which a posted form must repeat from the browser's form cookie.
    form_token: String,
}

/// A sign-in that the browser's cookie proves.
pub struct BrowserSession {
    pub session: Session,
    pub authenticated_at: Timestamp,
    pub sign_in: SignIn,
    pub expires_at: Timestamp,
}

impl<S: AsRef<SiteContext> + Send + Sync> FromRequestParts<Arc<S>> for Site {
    type Rejection = Response;

    async fn from_request_parts(request: &mut Parts, state: &Arc<S>) -> Result<Self, Response> {
        let slug = slug_of(request).await;
        Self::named((**state).as_ref(), request, &slug).await
    }
}

impl Site {
    /// The error is the page or the redirect to answer with.
    pub async fn named(cx: &SiteContext, request: &Parts, slug: &str) -> Result<Self, Response> {
        let site =
            Self::open(cx, request, slug).await.map_err(|error| page::problem(None, &error))?;
        // A workspace that has moved to a domain of its own keeps its cookies and passkeys there.
        let host =
            request.headers.get("x-forwarded-host").or_else(|| request.headers.get(header::HOST));
        let host = host
            .and_then(|host| host.to_str().ok())
            .or(request.uri.authority().map(|host| host.as_str()));
        let is_at_platform = host == cx.public_url.split_once("://").map(|(_, host)| host);
        if is_at_platform && site.workspace.has_own_host && request.method == Method::GET {
            return Err(site.redirect(&format!(
                "{}{}",
                site.workspace.base_url(),
                request.uri.path_and_query().map_or("", |rest| rest.as_str())
            )));
        }
        Ok(site)
    }

    async fn open(cx: &SiteContext, request: &Parts, slug: &str) -> Result<Self> {
        let workspace = active_workspace(cx, slug).await?;
        let brand = cx.peer_cache.brand(workspace.id).await?;
        let mut site = Self {
            cx: cx.clone(),
            workspace,
            brand,
            headers: request.headers.clone(),
            form_token: String::new(),
        };
        site.form_token = site
            .cookie(&site.cookie_name("form"))
            .and_then(|token| token.parse().ok())
            .map_or_else(Key::generate, Ok)?
            .expose();
        Ok(site)
    }

    fn is_secure(&self) -> bool {
        self.workspace.issuer.starts_with("https:")
    }

    /// The `__Host-` prefix keeps other hosts of the domain from setting the cookie.
    fn cookie_name(&self, name: &str) -> String {
        format!("{}lanyard_{name}", if self.is_secure() { "__Host-" } else { "" })
    }

    fn session_cookie_name(&self) -> String {
        self.cookie_name(&format!("session_{}", self.workspace.slug))
    }

    /// Other sites on the host may have set cookies that are not even UTF-8.
    fn cookies(&self) -> impl Iterator<Item = Cookie<'_>> {
        let lines = self.headers.get_all(header::COOKIE).into_iter();
        lines
            .flat_map(|line| Cookie::split_parse(String::from_utf8_lossy(line.as_bytes())))
            .flatten()
    }

    fn cookie(&self, name: &str) -> Option<String> {
        self.cookies().find(|cookie| cookie.name() == name).map(|cookie| cookie.value().to_owned())
    }

    /// The value of this workspace's cookie of the given kind.
    pub fn kept(&self, kind: &str) -> Option<String> {
        self.cookie(&self.cookie_name(&format!("{kind}_{}", self.workspace.slug)))
    }

    /// Sets this workspace's cookie of the given kind until the browser closes. An empty value removes the cookie.
    pub fn keep(&self, mut response: Response, kind: &str, value: &str) -> Response {
        let name = self.cookie_name(&format!("{kind}_{}", self.workspace.slug));
        self.set_cookie(&mut response, name, value, value.is_empty().then_some(Duration::ZERO));
        response
    }

    /// The slugs of all workspaces on this host for which the browser has a cookie of the given kind.
    pub fn keepers(&self, kind: &str) -> Vec<String> {
        let prefix = self.cookie_name(&format!("{kind}_"));
        let slugs = self
            .cookies()
            .filter_map(|cookie| cookie.name().strip_prefix(&prefix)?.parse::<Slug>().ok());
        slugs.map(|slug| slug.as_str().to_owned()).collect()
    }

    fn set_cookie(
        &self,
        response: &mut Response,
        name: String,
        value: &str,
        max_age: Option<Duration>,
    ) {
        let mut cookie = Cookie::build((name, value))
            .path("/")
            .http_only(true)
            .secure(self.is_secure())
            .same_site(SameSite::Lax)
            .build();
        cookie.set_max_age(max_age);
        if let Ok(line) = HeaderValue::try_from(cookie.to_string()) {
            response.headers_mut().append(header::SET_COOKIE, line);
        }
    }

    /// The session cookie, if it is well formed and names this workspace.
    pub fn session_cookie(&self) -> Option<Secret> {
        Secret::parse(SecretKind::Cookie, &self.cookie(&self.session_cookie_name())?)
            .filter(|cookie| cookie.workspace() == self.workspace.id)
    }

    /// Sets the session cookie. An empty value with 0 seconds removes it.
    pub fn with_session_cookie(
        &self,
        mut response: Response,
        value: &str,
        seconds: i64,
    ) -> Response {
        self.set_cookie(
            &mut response,
            self.session_cookie_name(),
            value,
            Some(Duration::seconds(seconds)),
        );
        response
    }

    fn device_cookie_name(&self) -> String {
        self.cookie_name(&format!("devices_{}", self.workspace.slug))
    }

    /// The browser's device tokens: one for each of the users who signed in on it most recently.
    pub fn device_tokens(&self) -> Vec<Secret> {
        let cookie = self.cookie(&self.device_cookie_name()).unwrap_or_default();
        cookie
            .split('.')
            .filter_map(|token| Secret::parse(SecretKind::Device, token))
            .take(USERS_OF_A_BROWSER)
            .collect()
    }

    /// Puts a device's token first in the cookie, replacing that device's earlier token.
    pub fn with_device_token(&self, mut response: Response, token: &Secret) -> Response {
        let mut others = self.device_tokens();
        others.retain(|other| other.record::<DeviceId>() != token.record());
        let tokens: Vec<_> = [token]
            .into_iter()
            .chain(&others)
            .map(Secret::expose)
            .take(USERS_OF_A_BROWSER)
            .collect();
        self.set_cookie(
            &mut response,
            self.device_cookie_name(),
            &tokens.join("."),
            Some(LONGEST_COOKIE),
        );
        response
    }

    /// `None` if nobody is signed in. An outage is an error, so that it does not send users to the sign-in page.
    pub async fn signed_in(&self) -> Result<Option<BrowserSession>> {
        let Some(cookie) = self.session_cookie() else { return Ok(None) };
        let Some(found) = self.cx.peers.use_cookie(&cookie).await? else { return Ok(None) };
        let session = found.session;
        match self.cx.peer_cache.require_live(&session).await {
            Err(error) if error.reason() == Reason::CredentialRevoked => return Ok(None),
            checked => checked?,
        };
        Ok(Some(BrowserSession {
            authenticated_at: session.authenticated_at,
            session,
            sign_in: found.sign_in,
            expires_at: found.absolute_expires_at,
        }))
    }

    /// The user of a session, for a page to name.
    pub async fn user(&self, session: &Session) -> Result<User> {
        let request = LookUpProfileRequest {
            workspace_id: session.workspace.to_string(),
            user: Some(session.user.into()),
        };
        self.cx
            .peers
            .identity()
            .look_up_profile(request)
            .await?
            .into_inner()
            .user
            .ok_or_else(|| Error::not_found("user"))
    }

    /// The CSRF token. Every posted form must have it in a hidden field named `form_token`.
    pub fn form_token(&self) -> &str {
        &self.form_token
    }

    /// The CSRF check: whether a posted form came from one of our pages. The token works in any browser;
    /// the headers also catch a planted cookie, and a page that was opened at another workspace's host.
    pub fn is_own_form(&self, form: &Params) -> bool {
        let header = |name| self.headers.get(name).map(HeaderValue::as_bytes);
        let same_origin = header("sec-fetch-site")
            .is_none_or(|site| site == b"same-origin" || site == b"none")
            && header("origin").is_none_or(|origin| origin == self.workspace.base_url().as_bytes());
        same_origin
            && SecretHash::of(form.text("form_token"))
                .matches(&SecretHash::of(&self.form_token).to_vec())
    }

    pub fn page(&self, status: StatusCode, title: &str, body: &impl Template) -> Response {
        self.with_form_cookie(page::render(Some(&self.brand), status, title, body))
    }

    /// Sets the form cookie, which identifies the browser when it comes back.
    pub fn with_form_cookie(&self, mut response: Response) -> Response {
        self.set_cookie(&mut response, self.cookie_name("form"), &self.form_token, None);
        response
    }

    pub fn notice(&self, status: StatusCode, notice: &Notice<'_>) -> Response {
        self.page(status, notice.title, notice)
    }

    /// The response, or a page that explains the error.
    pub fn respond(&self, outcome: Result<Response>) -> Response {
        outcome.unwrap_or_else(|error| page::problem(Some(&self.brand), &error))
    }

    /// Redirects with 303, so that the browser never posts a form again to the target.
    pub fn redirect(&self, url: &str) -> Response {
        let headers = [
            (header::LOCATION, url),
            (header::CACHE_CONTROL, "no-store"),
            (header::REFERRER_POLICY, "no-referrer"),
        ];
        (StatusCode::SEE_OTHER, headers).into_response()
    }
}
