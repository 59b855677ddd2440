//! The authorization endpoint and its consent page.
//!
//! Unless it was pushed, nothing is stored until a code is issued. The request travels with the browser, to the sign-in
//! page and through the consent form, and is checked from the start each time that it comes back.

mod decision;
mod device;
mod grant;
mod pushed;
mod reply;
mod request;

use std::sync::Arc;

use axum::{
    Router,
    extract::State,
    http::{Method, StatusCode},
    response::{IntoResponse, Response},
    routing::{get, post},
};
use decision::SignInNeed;
use grant::ConsentTarget;
use lanyard_authority::{Workspace, access_token::CONTROL_PLANE};
use lanyard_crypto::{Secret, SecretKind};
use lanyard_types::{Actor, Result, SessionId};
use lanyard_web::{ASKED_AT, BrowserSession, NEEDS_MFA, Params, Site, encode_form};
use reply::Target;
pub(crate) use reply::with_query;
use request::{Prompt, Request};

use crate::{Oauth, clients::Client, codes, endpoints::Refusal, scopes};

pub(crate) fn routes() -> Router<Arc<Oauth>> {
    Router::new()
        .route("/oauth/{slug}/authorize", get(authorize).post(authorize))
        .route("/oauth/{slug}/consent", post(consent))
        .route("/oauth/{slug}/device", get(device::page).post(device::page))
}

async fn authorize(
    State(oauth): State<Arc<Oauth>>,
    method: Method,
    site: Site,
    params: Params,
) -> Response {
    match method {
        Method::HEAD => StatusCode::OK.into_response(),
        // A browser omits the session cookie from a cross-site POST, but sends it with the GET that follows.
        Method::POST if site.session_cookie().is_none() && params.fault().is_none() => site
            .redirect(&with_query(&format!("{}/authorize", site.workspace.issuer), params.pairs())),
        _ => site.respond(oauth.authorize(&site, &params, None).await),
    }
}

async fn consent(State(oauth): State<Arc<Oauth>>, site: Site, form: Params) -> Response {
    let decision = Choice::in_form(&site, &form);
    site.respond(oauth.authorize(&site, &Params::parse(form.text("request")), decision).await)
}

/// The answer to a consent page, and the session that it was shown to.
#[derive(Clone, Copy)]
struct Choice {
    session: SessionId,
    allowed: bool,
}

impl Choice {
    /// A form that fails the CSRF check decides nothing, so the user is asked again.
    fn in_form(site: &Site, form: &Params) -> Option<Self> {
        let session = form.text("session").parse().ok().filter(|_| site.is_own_form(form))?;
        Some(Self { session, allowed: form.text("decision") == "allow" })
    }
}

impl Oauth {
    async fn authorize(
        &self,
        site: &Site,
        params: &Params,
        decision: Option<Choice>,
    ) -> Result<Response> {
        let stored = match pushed::is_pushed(params) {
            true => Some(self.pushed_request(&site.workspace, params).await?),
            false => None,
        };
        let params = stored.as_ref().unwrap_or(params);
        let target = self.target(&site.workspace, params).await?;
        Ok(self
            .decide(site, params, &target, decision)
            .await
            .unwrap_or_else(|refusal| target.refuse(site, &refusal, decision.is_some())))
    }

    async fn decide(
        &self,
        site: &Site,
        params: &Params,
        target: &Target<'_>,
        decision: Option<Choice>,
    ) -> Result<Response, Refusal> {
        if target.client.registration.require_pushed_requests && !pushed::is_pushed(params) {
            return Err(Refusal::invalid_request(
                "this client must push its authorization requests",
            ));
        }
        let request = self.read_request(&site.workspace, params, target).await?;
        let silent = request.prompts.contains(&Prompt::None);

        let browser = site.signed_in().await?;
        // The sign-in page evaluates the policy by client alone, so it must be told when the control plane needs MFA.
        let is_for_control_plane =
            browser.is_some() && request.resource.as_deref() == Some(CONTROL_PLANE);
        let browser = match browser {
            Some(browser)
                if !request.takes_user(browser.session.user.id)
                    || self.is_strong(site, &target.client, &request, &browser).await? =>
            {
                Some(browser)
            }
            _ => None,
        };
        let needs_mfa = request.needs_mfa
            || is_for_control_plane && browser.is_none() && !target.client.id.is_built_in();
        let session = browser.as_ref().map(|it| (it.session.user.id, it.authenticated_at));
        let browser = match (request.sign_in_need(session), browser) {
            (SignInNeed::Met, Some(browser)) => browser,
            (SignInNeed::WrongUser, _) => {
                return Err(Refusal::new(
                    "login_required",
                    "another user signed in than the one that was asked for",
                ));
            }
            (SignInNeed::Forbidden, _) => {
                return Err(Refusal::new("login_required", "the user must sign in"));
            }
            _ => return Ok(site.redirect(&self.sign_in_url(site, params, target, needs_mfa))),
        };

        let decision = decision
            .filter(|decision| decision.session == browser.session.id)
            .map(|decision| decision.allowed);
        if decision == Some(false) {
            let mut tx = self.cx.store.write(site.workspace.id).await?;
            pushed::consume(&mut tx, params).await?;
            grant::deny(tx, &target.client, &browser).await?;
            return Err(Refusal::new("access_denied", "the user did not allow it"));
        }
        match self
            .issue_code(params, &target.client, &request, &browser, decision.is_some())
            .await?
        {
            Some(code) => Ok(target.reply(site, &[("code", code.expose())])),
            None if silent => {
                Err(Refusal::new("consent_required", "the user must give their consent"))
            }
            None => {
                let asker = ConsentTarget::Redirecting {
                    destination: target.destination(),
                    request: encode_form(pushed::travelling(params)),
                };
                let switch_user = self.sign_in_url(site, params, target, request.needs_mfa);
                Ok(self
                    .consent_page(site, &target.client, &request, &browser, asker, switch_user)
                    .await?)
            }
        }
    }

    /// Resolves the request's API and scopes. A request without scopes gets the default ones.
    async fn complete(&self, client: &Client, request: &mut Request) -> Result<(), Refusal> {
        let (mut wanted, asked) = (request.scopes.clone(), !request.scopes.is_empty());
        if !asked {
            let mut tx = self.cx.store.read(client.workspace).await?;
            let own = scopes::store::named(&mut tx, &client.registration.scopes).await?;
            wanted.extend(own.into_iter().filter(|scope| scope.is_default).map(|scope| scope.name));
        }
        let reach = self.select_api(client, request.resource.as_deref(), wanted, asked).await?;
        if reach.scopes.is_empty() && reach.api.is_none() {
            return Err(Refusal::new(
                "invalid_scope",
                "scope is required, since this client has no default scope",
            ));
        }
        request.resource = reach.api.map(|api| api.identifier.clone());
        request.scopes = reach.scopes;
        Ok(())
    }

    async fn read_request(
        &self,
        workspace: &Workspace,
        params: &Params,
        target: &Target<'_>,
    ) -> Result<Request, Refusal> {
        let mut request = Request::parse(params, target, self.cx.clock.now())?;
        self.complete(&target.client, &mut request).await?;
        if let Some(hint) = params.get("id_token_hint") {
            let hint = self.read_id_token(workspace, hint).await?;
            let hint = hint
                .filter(|hint| request.subject.as_ref().is_none_or(|subject| *subject == hint.sub));
            request.subject = Some(
                hint.ok_or_else(|| {
                    Refusal::invalid_request(
                        "id_token_hint is not an ID token of this issuer and user",
                    )
                })?
                .sub,
            );
        }
        Ok(request)
    }

    fn sign_in_url(
        &self,
        site: &Site,
        params: &Params,
        target: &Target<'_>,
        needs_mfa: bool,
    ) -> String {
        let (base, slug, now) = (
            site.workspace.base_url(),
            &site.workspace.slug,
            self.cx.clock.now().timestamp_micros().to_string(),
        );
        let request = pushed::travelling(params)
            .filter(|(name, _)| ![ASKED_AT, NEEDS_MFA].contains(name))
            .chain([(ASKED_AT, now.as_str())])
            .chain(needs_mfa.then_some((NEEDS_MFA, "1")));
        let (return_to, client) = (
            with_query(&format!("/oauth/{slug}/authorize"), request),
            target.client.id.to_string(),
        );
        with_query(
            &format!("{base}/login/{slug}"),
            [
                ("return_to", return_to.as_str()),
                ("client", &client),
                ("login_hint", params.text("login_hint")),
            ],
        )
    }

    /// Issues an authorization code. `None` if the user has yet to consent.
    async fn issue_code(
        &self,
        params: &Params,
        client: &Client,
        request: &Request,
        browser: &BrowserSession,
        agreed: bool,
    ) -> Result<Option<Secret>> {
        let mut tx = self.cx.store.write(client.workspace).await?;
        let Some((code, events)) = grant::make(&mut tx, client, request, browser, agreed).await?
        else {
            return Ok(None);
        };
        pushed::consume(&mut tx, params).await?;
        let secret =
            Secret::generate(SecretKind::Code, client.workspace, tx.new_id::<SessionId>())?;
        codes::store::insert(&mut tx, secret.record(), secret.hash().to_vec(), &code).await?;
        tx.commit(&lanyard_authority::request_meta().author(Actor::User(code.user)), events)
            .await?;
        Ok(Some(secret))
    }
}
