//! The account page under `/account/{slug}`. It has no rules of its own: whatever it shows or does is a
//! public RPC, called with the browser's cookie.

mod actions;
mod dialogs;
mod export;
mod factors;
mod identities;
mod individual;
mod lists;
mod sections;
mod visit;

use std::sync::Arc;

use axum::{
    Router,
    extract::State,
    response::Response,
    routing::{MethodRouter, get},
};
use dialogs::Dialog;
use lanyard_authority::ACCOUNT_PAGE;
use lanyard_types::{Decision, Error, Reason, Result};
use lanyard_web::{Params, Site};
use visit::PageContext;

use crate::{Auth, flows::invalid_flow};

lanyard_types::text_enum! {
    enum Section {
        Profile = "profile",
        Security = "security",
        Devices = "devices",
        Apps = "apps",
        Activity = "activity",
        Workspaces = "workspaces",
        Invites = "invites",
        Data = "data",
    }
}

impl Section {
    const ALL: [Self; 8] = [
        Self::Profile,
        Self::Security,
        Self::Workspaces,
        Self::Invites,
        Self::Devices,
        Self::Apps,
        Self::Activity,
        Self::Data,
    ];

    fn title(self) -> &'static str {
        match self {
            Self::Profile => "Profile",
            Self::Security => "Security",
            Self::Devices => "Devices",
            Self::Apps => "Apps",
            Self::Activity => "Activity",
            Self::Workspaces => "Workspaces",
            Self::Invites => "Invites",
            Self::Data => "Your data",
        }
    }
}

/// A GET shows a section, and a POST does the `action` that its form names.
pub(crate) fn routes() -> Router<Arc<Auth>> {
    let page = |section| -> MethodRouter<Arc<Auth>> {
        let answer = move |posted| {
            async move |State(auth): State<Arc<Auth>>, site: Site, params: Params| {
                site.respond(Box::pin(auth.account(&site, section, &params, posted)).await)
            }
        };
        get(answer(false)).post(answer(true))
    };
    let router = Router::new()
        .route("/account/{slug}", page(Section::Profile))
        .route("/account/{slug}/", page(Section::Profile));
    Section::ALL.into_iter().fold(router, |router, section| {
        router.route(&format!("/account/{{slug}}/{section}"), page(section))
    })
}

impl Auth {
    async fn account(
        &self,
        site: &Site,
        section: Section,
        params: &Params,
        posted: bool,
    ) -> Result<Response> {
        let Some((browser, cookie)) = site.signed_in().await?.zip(site.session_cookie()) else {
            return Ok(visit::sign_in(site, section, "", false));
        };
        let visit =
            PageContext { auth: self, cx: &self.cx, site, cookie, browser, section, params };
        if !visit.sections().any(|shown| shown == section) {
            let first = visit.sections().next().unwrap_or(Section::Profile);
            return Ok(site.redirect(&format!(
                "{}{}",
                site.workspace.base_url(),
                visit.path(first)
            )));
        }
        // Besides the CSRF check, refuse a form that was shown to another session of this browser.
        let is_genuine =
            posted && site.is_own_form(params) && params.text("session") == visit.session();
        // No policy blocks signing out.
        if !(is_genuine && params.text("action") == "sign_out") {
            let (sign_in, address) =
                (&visit.browser.sign_in, lanyard_authority::request_meta().address);
            match self
                .cx
                .peer_cache
                .evaluate_policy(&site.workspace, sign_in, ACCOUNT_PAGE, address)
                .await?
                .decision
            {
                Decision::Allow => {}
                Decision::RequireMfa => return visit.sign_in_again().await,
                Decision::Deny => {
                    return Ok(visit.dialog(&Dialog::Denied, Some(&Error::sign_in_denied())));
                }
            }
        }
        let outcome = match (posted, is_genuine) {
            (false, _) => visit.show(None).await,
            (true, true) => visit.act().await,
            (true, false) => Err(invalid_flow()),
        };
        match outcome.map_err(|error| (error.reason(), error)) {
            Ok(response) => Ok(response),
            Err((Reason::RecentSignInRequired, _)) => visit.sign_in_again().await,
            Err((Reason::CredentialRevoked | Reason::CredentialExpired, _)) => {
                Ok(visit::sign_in(site, section, "", false))
            }
            Err((_, error)) if posted => visit.show(Some(error)).await,
            Err((_, error)) => Err(error),
        }
    }
}
