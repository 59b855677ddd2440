//! What a signed-in user grants a client, in a browser or for a device.

use askama::Template;
use axum::{http::StatusCode, response::Response};
use lanyard_authority::{SignIn, access_token::CONTROL_PLANE};
use lanyard_store::{Event, Tx};
use lanyard_types::{Actor, Decision, EventType, Method as Proof, Result, SessionId};
use lanyard_web::{BrowserSession, Site};

use super::{decision::ConsentNeed, request::Request};
use crate::{
    Oauth,
    clients::Client,
    codes::{self, Authorization, Code},
    consents::{self, Consent},
    endpoints::Refusal,
    logout, scopes,
};

/// Where the answer to a consent page goes.
pub(super) enum ConsentTarget<'a> {
    Redirecting { destination: &'a str, request: String },
    Device { user_code: &'a str },
}

#[derive(Template)]
#[template(path = "consent.html")]
struct ConsentPage<'a> {
    site: &'a Site,
    client: &'a Client,
    email: String,
    grants: Vec<String>,
    asker: ConsentTarget<'a>,
    session: SessionId,
    switch_user: String,
}

/// Builds an authorization code's contents, and the events to commit. `None` if the user has yet to consent.
pub(super) async fn make(
    tx: &mut Tx,
    client: &Client,
    request: &Request,
    browser: &BrowserSession,
    agreed: bool,
) -> Result<Option<(Code, Vec<Event>)>> {
    let (session, needed) = (&browser.session, request.needs_consent_to());
    let is_current = |consent: &Consent| {
        request.resource.as_deref() != Some(CONTROL_PLANE) || consent.is_current_for(client)
    };
    let (consent, granted) =
        match request.consent_need(client.registration.first_party, client.is_public()) {
            _ if agreed => Some(consents::give(tx, session.user, client, &needed).await?).unzip(),
            ConsentNeed::Ask => return Ok(None),
            ConsentNeed::Skip => (None, None),
            ConsentNeed::AskOnce => {
                match consents::store::hold(tx, session.user.id, client.id).await? {
                    Some(consent) if consent.covers(&needed, tx.now()) && is_current(&consent) => {
                        (Some(consent), None)
                    }
                    _ => return Ok(None),
                }
            }
        };
    let authorization = Authorization {
        session: session.id,
        credential_epoch: session.credential_epoch,
        workspace_epoch: session.workspace_epoch,
        sso: session.sso,
        authenticated_at: browser.authenticated_at.timestamp_micros(),
        client_epoch: client.epoch,
        redirect_uri: request.redirect_uri.0.clone(),
        redirect_uri_sent: request.redirect_uri.1,
        code_challenge: request.code_challenge.clone(),
        nonce: request.nonce.clone(),
        resource: request.resource.clone(),
        key: request.key.clone(),
        scopes: request.scopes.clone(),
        claims: request.claims.clone(),
        address: lanyard_authority::request_meta().address,
        consent: consent.as_ref().map(|consent| consent.id),
        consent_ends: consent.and_then(|consent| consent.expires_at).map(|time| time.timestamp()),
    };
    logout::backchannel::subscribe(tx, client, browser).await?;
    let authorized = Event::new(EventType::ClientAuthorized, client.id)
        .with("session_id", session.id)
        .with("scopes", request.scopes.join(" "));
    let authorized = request
        .resource
        .iter()
        .fold(authorized, |event, resource| event.with("resource", resource));
    let code = Code {
        workspace: client.workspace,
        client: client.id,
        user: session.user,
        authorization,
        expires_at: tx.now() + codes::LIFETIME,
    };
    Ok(Some((code, granted.into_iter().chain([authorized]).collect())))
}

pub(super) async fn deny(tx: Tx, client: &Client, browser: &BrowserSession) -> Result<()> {
    tx.commit(
        &lanyard_authority::request_meta().author(Actor::User(browser.session.user)),
        [Event::new(EventType::ClientDenied, client.id)],
    )
    .await
}

impl Oauth {
    /// Whether the browser's sign-in satisfies the policy and the request. False if signing in
    /// again could help, and an error if it could not.
    pub(super) async fn is_strong(
        &self,
        site: &Site,
        client: &Client,
        request: &Request,
        browser: &BrowserSession,
    ) -> Result<bool, Refusal> {
        let client = client.id.to_string();
        let evaluate_policy = async |sign_in: &SignIn| {
            let (resource, address) = (
                request.resource.as_deref().unwrap_or_default(),
                lanyard_authority::request_meta().address,
            );
            self.cx
                .peer_cache
                .evaluate_grant_policy(&site.workspace, sign_in, &client, resource, address)
                .await
        };
        let sign_in = &browser.sign_in;
        match evaluate_policy(sign_in).await? {
            Decision::Allow => Ok(!request.needs_mfa
                || sign_in.methods.allowed_by(&site.workspace.settings).passed_mfa()),
            Decision::RequireMfa => Ok(false),
            Decision::Deny => {
                // The policy may deny only the sign-in method, or another user may be about to sign in.
                let with_passkey =
                    SignIn { methods: vec![Proof::Passkey].into(), ..sign_in.clone() };
                if request.signed_in_after.is_some_and(|time| browser.authenticated_at < time)
                    || evaluate_policy(&with_passkey).await? == Decision::Allow
                {
                    return Ok(false);
                }
                Err(Refusal::new(
                    "access_denied",
                    "a sign-in policy of this workspace does not allow this",
                ))
            }
        }
    }

    pub(super) async fn consent_page(
        &self,
        site: &Site,
        client: &Client,
        request: &Request,
        browser: &BrowserSession,
        asker: ConsentTarget<'_>,
        switch_user: String,
    ) -> Result<Response> {
        let email = site.user(&browser.session).await?.email;
        let grants = scopes::describe(
            &mut self.cx.store.read(site.workspace.id).await?,
            &request.asks_for(),
        )
        .await?;
        Ok(site.page(
            StatusCode::OK,
            "Allow access",
            &ConsentPage {
                site,
                client,
                email,
                grants,
                asker,
                session: browser.session.id,
                switch_user,
            },
        ))
    }
}
