//! A signed-in browser's request to the account page, and gRPC clients that call with that browser's cookie.

use axum::response::Response;
use lanyard_authority::Peer;
use lanyard_crypto::Secret;
use lanyard_proto::{
    auth::v1::sign_in_event_service_client::SignInEventServiceClient,
    identity::v1::{
        GetMeRequest, User, factor_service_client::FactorServiceClient,
        user_service_client::UserServiceClient,
    },
    oauth::v1::consent_service_client::ConsentServiceClient,
    session::v1::{
        device_service_client::DeviceServiceClient, session_service_client::SessionServiceClient,
    },
};
use lanyard_runtime::Context;
use lanyard_types::{Field, Invalid, Result, Service, WorkspaceId};
use lanyard_web::{BrowserSession, Params, Site, encode_form};

use super::Section;
use crate::{Auth, pages::NEEDS_OWN_FACTOR};

pub(super) struct PageContext<'a> {
    pub(super) auth: &'a Auth,
    pub(super) cx: &'a Context,
    pub(super) site: &'a Site,
    pub(super) cookie: Secret,
    pub(super) browser: BrowserSession,
    pub(super) section: Section,
    /// The query, or the posted form.
    pub(super) params: &'a Params,
}

fn path(site: &Site, section: Section) -> String {
    format!("/account/{}/{section}", site.workspace.slug)
}

/// Redirects to the sign-in page, which leads back here. `again` is for a sign-in that was too old or too weak.
pub(super) fn sign_in(site: &Site, section: Section, email: &str, again: bool) -> Response {
    let query = if again { format!("?{NEEDS_OWN_FACTOR}=1") } else { String::new() };
    let query = encode_form([
        ("return_to", format!("{}{query}", path(site, section)).as_str()),
        ("login_hint", email),
    ]);
    site.redirect(&format!("{}/login/{}?{query}", site.workspace.base_url(), site.workspace.slug))
}

impl PageContext<'_> {
    pub(super) fn path(&self, section: Section) -> String {
        path(self.site, section)
    }

    pub(super) fn is_individual(&self) -> bool {
        self.browser.session.user.home == WorkspaceId::INDIVIDUALS
    }

    /// Whether the user is an individual in a workspace other than their home.
    pub(super) fn is_away(&self) -> bool {
        self.browser.session.user.home != self.site.workspace.id
    }

    /// The sections to show. Outside their home workspace, a user sees only those that belong to this workspace.
    pub(super) fn sections(&self) -> impl Iterator<Item = Section> {
        Section::ALL.into_iter().filter(|section| match section {
            Section::Devices | Section::Apps | Section::Activity => true,
            Section::Workspaces | Section::Invites => self.is_individual() && !self.is_away(),
            Section::Profile | Section::Security | Section::Data => !self.is_away(),
        })
    }

    pub(super) fn session(&self) -> String {
        self.browser.session.id.to_string()
    }

    pub(super) fn field(&self, name: &str) -> String {
        self.params.text(name).to_owned()
    }

    /// Redirects back to the section, which then says what was done.
    pub(super) fn done(&self, what: &str) -> Response {
        self.site.redirect(&format!(
            "{}{}?done={what}",
            self.site.workspace.base_url(),
            self.path(self.section)
        ))
    }

    pub(super) async fn sign_in_again(&self) -> Result<Response> {
        Ok(sign_in(self.site, self.section, &self.me().await?.email, true))
    }

    pub(super) async fn me(&self) -> Result<User> {
        self.users()
            .get_me(GetMeRequest {})
            .await?
            .into_inner()
            .user
            .ok_or_else(Invalid::required)
            .trusted()
    }

    pub(super) fn to(&self, service: Service) -> Peer {
        self.cx.peers.for_browser(service, &self.cookie)
    }

    pub(super) fn users(&self) -> UserServiceClient<Peer> {
        UserServiceClient::new(self.to(Service::Identity))
    }

    pub(super) fn factors(&self) -> FactorServiceClient<Peer> {
        FactorServiceClient::new(self.to(Service::Identity))
    }

    pub(super) fn sessions(&self) -> SessionServiceClient<Peer> {
        SessionServiceClient::new(self.to(Service::Session))
    }

    pub(super) fn devices(&self) -> DeviceServiceClient<Peer> {
        DeviceServiceClient::new(self.to(Service::Session))
    }

    pub(super) fn consents(&self) -> ConsentServiceClient<Peer> {
        ConsentServiceClient::new(self.to(Service::Oauth))
    }

    pub(super) fn sign_ins(&self) -> SignInEventServiceClient<Peer> {
        SignInEventServiceClient::new(self.to(Service::Auth))
    }
}
