//! The page where a user types a device's code. They sign in first, so that wrong guesses count against a user.

use std::sync::Arc;

use askama::Template;
use axum::{
    extract::State,
    http::{Method, StatusCode},
    response::Response,
};
use chrono::TimeDelta;
use lanyard_types::{
    Actor, ClientId, Error, RECENT_SIGN_IN, Result, Timestamp, UserRef, WorkspaceId,
};
use lanyard_web::{ASKED_AT, Notice, Params, Site};

use super::{PendingDeviceRequest, store, user_code};
use crate::{
    Oauth,
    authorize::{
        Choice,
        grant::{self, ConsentTarget},
        request::Request,
        with_query,
    },
    codes,
};

/// In seconds: the `max_age` that a CLI sign-in asks of an individual's home workspace or an identity provider.
const ASKED_MAX_AGE: i64 = 60;
const MOST_WRONG: i64 = 5;
const WRONG_FOR: TimeDelta = TimeDelta::minutes(15);
const UNKNOWN: (StatusCode, &str) =
    (StatusCode::BAD_REQUEST, "No device has this code. It may have expired, or been used.");

#[derive(Template)]
#[template(path = "device.html")]
struct Entry<'a> {
    site: &'a Site,
    typed: &'a str,
    fault: &'a str,
}

impl PendingDeviceRequest {
    fn is_open(&self, now: Timestamp) -> bool {
        !self.denied && now < self.expires_at
    }
}

pub(in crate::authorize) async fn page(
    State(oauth): State<Arc<Oauth>>,
    method: Method,
    site: Site,
    params: Params,
) -> Response {
    let choice = Choice::in_form(&site, &params).filter(|_| method == Method::POST);
    site.respond(oauth.ask_about_device(&site, params.text("user_code"), choice).await)
}

impl Oauth {
    /// Finds the pending request of a user code. The inner error is the status and message to show the user.
    async fn find_device(
        &self,
        workspace: WorkspaceId,
        user: UserRef,
        code: &str,
    ) -> Result<Result<PendingDeviceRequest, (StatusCode, &'static str)>> {
        self.cx.rate_limit.admit(&lanyard_authority::request_meta())?;
        let mut tx = self.cx.store.write(workspace).await?;
        tx.lock_id(user.id).await?;
        if store::count_wrong(&mut tx, user.id).await? >= MOST_WRONG {
            return Ok(Err((
                StatusCode::TOO_MANY_REQUESTS,
                "You have tried too many wrong codes. Wait 15 minutes.",
            )));
        }
        let now = tx.now();
        if let Some(waiting) =
            store::find(&mut tx, code).await?.filter(|waiting| waiting.is_open(now))
        {
            return Ok(Ok(waiting));
        }
        store::add_wrong(&mut tx, user, now + WRONG_FOR).await?;
        tx.commit_bookkeeping().await.map(|()| Err(UNKNOWN))
    }

    async fn ask_about_device(
        &self,
        site: &Site,
        typed: &str,
        choice: Option<Choice>,
    ) -> Result<Response> {
        let (workspace, code) =
            (&site.workspace, if typed.is_empty() { String::new() } else { user_code(typed) });
        let ask = |(status, fault)| {
            site.page(status, "Connect a device", &Entry { site, typed: &code, fault })
        };
        let tell = |status, title, text| {
            site.notice(status, &Notice { title, text, detail: "", link: None })
        };
        let (now, max_age) = (self.cx.clock.now(), ASKED_MAX_AGE.to_string());
        let sign_in = |client: &str| {
            // Without `max_age`, an individual's home workspace would hand over the old sign-in again.
            let (max_age, asked_at) = (
                if client.parse().is_ok_and(ClientId::is_built_in) { &*max_age } else { "" },
                now.timestamp_micros().to_string(),
            );
            let return_to = with_query(
                &format!("/oauth/{}/device", workspace.slug),
                [
                    ("user_code", &*code),
                    ("client_id", client),
                    ("max_age", max_age),
                    (ASKED_AT, &asked_at),
                ],
            );
            with_query(
                &format!("{}/login/{}", workspace.base_url(), workspace.slug),
                [("return_to", &*return_to), ("client", client)],
            )
        };
        let Some(browser) = site.signed_in().await? else {
            return Ok(site.redirect(&sign_in("")));
        };
        if code.is_empty() {
            return Ok(ask((StatusCode::OK, "")));
        }
        let waiting = match self.find_device(workspace.id, browser.session.user, &code).await? {
            Ok(waiting) => waiting,
            Err(fault) => return Ok(ask(fault)),
        };
        let client_id = waiting.client_id.to_string();
        let Some(client) = self
            .active_client(workspace.id, &client_id, |_| true)
            .await?
            .filter(|client| client.is_allowed_by(workspace))
        else {
            return Ok(ask(UNKNOWN));
        };
        let request =
            Request { scopes: waiting.scopes, resource: waiting.resource, ..Request::default() };
        // The CLI also comes here when a command needs a recent sign-in, and must have time left to run it.
        if client.id.is_built_in() && now - browser.authenticated_at > RECENT_SIGN_IN / 2 {
            return Ok(site.redirect(&sign_in(&client_id)));
        }
        match self.is_strong(site, &client, &request, &browser).await {
            Ok(true) => {}
            Ok(false) => return Ok(site.redirect(&sign_in(&client_id))),
            Err(refusal) if refusal.error == "access_denied" => {
                return Ok(tell(
                    StatusCode::FORBIDDEN,
                    "That is not allowed",
                    "A sign-in policy of this workspace does not allow it.",
                ));
            }
            Err(refusal) => return Err(Error::unavailable(refusal.description.into_owned())),
        }
        // Always ask for consent, even for a first-party or approved client: the code may be somebody else's.
        let Some(Choice { allowed, .. }) =
            choice.filter(|choice| choice.session == browser.session.id)
        else {
            return self
                .consent_page(
                    site,
                    &client,
                    &request,
                    &browser,
                    ConsentTarget::Device { user_code: &code },
                    sign_in(&client_id),
                )
                .await;
        };

        let mut tx = self.cx.store.write(workspace.id).await?;
        let now = tx.now();
        let Some(waiting) =
            store::lock(&mut tx, waiting.id).await?.filter(|waiting| waiting.is_open(now))
        else {
            return Ok(ask(UNKNOWN));
        };
        let granted = if allowed {
            grant::make(&mut tx, &client, &request, &browser, true).await?
        } else {
            None
        };
        let Some((mut granted, events)) = granted else {
            store::update(&mut tx, &PendingDeviceRequest { denied: true, ..waiting }).await?;
            return grant::deny(tx, &client, &browser).await.map(|()| {
                tell(StatusCode::OK, "The device was not connected", "You can close this page.")
            });
        };
        granted.expires_at = granted.expires_at.max(waiting.expires_at);
        store::delete(&mut tx, waiting.id).await?;
        codes::store::insert(&mut tx, waiting.id, waiting.secret_hash, &granted).await?;
        tx.commit(&lanyard_authority::request_meta().author(Actor::User(granted.user)), events)
            .await?;
        Ok(tell(
            StatusCode::OK,
            "The device is connected",
            "You can close this page, and go back to it.",
        ))
    }
}
