//! What each section of the account page shows.

use std::collections::BTreeMap;

use askama::Template;
use axum::{http::StatusCode, response::Response};
use lanyard_proto::{
    auth::v1::{SignInEvent, SignInResult},
    convert,
    identity::v1::{
        ExplainTrustScoreResponse, FactorKind, Invite, InviteStatus, ListFactorsResponse,
        Membership, User,
    },
    session::v1::{Device, Session, SessionKind},
};
use lanyard_types::{Error, Field, Result, user_agent};
use lanyard_web::http_status;

use super::{PageContext, Section, identities::Identities};
use crate::pages::{NEEDS_OWN_FACTOR, wording};

pub(super) const MOST_SESSIONS: usize = 1000;
const MOST_DEVICES: usize = 100;
const MOST_SIGN_INS: usize = 25;

/// An application that has the user's consent, or tokens of theirs.
#[derive(Default)]
struct App {
    name: String,
    scopes: Vec<String>,
    last_used: Option<prost_types::Timestamp>,
}

enum Content {
    Profile,
    Security(ListFactorsResponse, Identities),
    /// The devices, the browser and API sessions, and whether there are more devices.
    Devices(Vec<Device>, Vec<Session>, bool),
    Apps(BTreeMap<String, App>),
    Activity(Vec<SignInEvent>),
    Workspaces(Vec<Membership>),
    Invites(ExplainTrustScoreResponse, Vec<Invite>),
    Data,
}

#[derive(Template)]
#[template(path = "account/page.html")]
struct Page<'a> {
    visit: &'a PageContext<'a>,
    me: User,
    content: Content,
    error: Option<Error>,
}

impl PageContext<'_> {
    /// `error` is that of the form which has just been posted.
    pub(super) async fn show(&self, error: Option<Error>) -> Result<Response> {
        let content = match self.section {
            Section::Profile => Content::Profile,
            Section::Security => {
                Content::Security(self.list_factors().await?, self.identities().await?)
            }
            Section::Devices => {
                let (devices, mut sessions) = (
                    self.list_devices(MOST_DEVICES).await?,
                    self.list_sessions(MOST_SESSIONS, false).await?.items,
                );
                sessions.retain(|session| session.kind() != SessionKind::Application);
                Content::Devices(devices.items, sessions, devices.has_more)
            }
            Section::Apps => Content::Apps(self.apps().await?),
            Section::Activity => Content::Activity(self.activity().await?),
            Section::Workspaces => Content::Workspaces(self.list_memberships().await?),
            Section::Invites => Content::Invites(self.trust().await?, self.list_invites().await?),
            Section::Data => Content::Data,
        };
        let status =
            error.as_ref().inspect(|error| error.log()).map_or(StatusCode::OK, http_status);
        Ok(self.site.page(
            status,
            self.section.title(),
            &Page { visit: self, me: self.me().await?, content, error },
        ))
    }

    /// The latest sign-in attempts plus the latest successes, so that failures cannot push a success off the list.
    async fn activity(&self) -> Result<Vec<SignInEvent>> {
        let mut attempts =
            self.list_sign_ins(MOST_SIGN_INS, SignInResult::Unspecified).await?.items;
        attempts.extend(self.list_sign_ins(MOST_SIGN_INS, SignInResult::Succeeded).await?.items);
        attempts.sort_by(|a, b| b.id.cmp(&a.id));
        attempts.dedup();
        Ok(attempts)
    }

    async fn apps(&self) -> Result<BTreeMap<String, App>> {
        let mut apps = BTreeMap::new();
        for consent in self.list_consents(MOST_SESSIONS).await?.items {
            apps.insert(
                consent.client_id,
                App { name: consent.client_name, scopes: consent.scopes, last_used: None },
            );
        }
        for session in self
            .list_sessions(MOST_SESSIONS, false)
            .await?
            .items
            .into_iter()
            .filter(|session| !session.client_id.is_empty())
        {
            if !apps.contains_key(&session.client_id) {
                let client = self
                    .cx
                    .peer_cache
                    .client(self.site.workspace.id, session.client_id.parse().trusted()?)
                    .await?;
                let Some(client) = client.filter(|client| client.active) else { continue };
                apps.insert(
                    session.client_id.clone(),
                    App { name: client.name.clone(), scopes: session.scopes, last_used: None },
                );
            }
            apps.entry(session.client_id).and_modify(|app| {
                app.last_used = app
                    .last_used
                    .into_iter()
                    .chain(session.last_active_time)
                    .max_by_key(|time| time.seconds);
            });
        }
        Ok(apps)
    }
}

impl Page<'_> {
    fn was_posted(&self, action: &str) -> bool {
        self.error.is_some() && self.visit.params.text("action") == action
    }

    /// What was typed into a form that failed, or else what is stored.
    fn value<'a>(&'a self, action: &str, name: &str, stored: &'a str) -> &'a str {
        if self.was_posted(action) { self.visit.params.text(name) } else { stored }
    }

    /// The error about a field of a failed form, as the end of a sentence that starts with the field's name.
    fn fault(&self, action: &str, name: &str) -> Option<&str> {
        let error = self.error.as_ref().filter(|_| self.was_posted(action))?;
        let field = error.field().filter(|field| field.trim_start_matches("user.") == name)?;
        error.message().strip_prefix(field)
    }

    fn alert(&self) -> Option<String> {
        let error = self.error.as_ref()?;
        let is_shown =
            error.field().is_some_and(|field| !field.starts_with("passkey") && field != "id");
        Some(if is_shown {
            "Nothing was changed. Check what you typed.".to_owned()
        } else {
            wording::alert(error)
        })
    }

    fn news(&self) -> Option<&'static str> {
        Some(match self.visit.params.text("done") {
            _ if self.visit.params.has(NEEDS_OWN_FACTOR) => {
                "You have confirmed that it is you, and can now make your change."
            }
            "profile" => "Your profile has been saved.",
            "verify" => "We have sent you a link.",
            "email" => {
                "We have written to the new address. Nothing changes until you follow the link there."
            }
            "phone" => "Your phone number has been confirmed.",
            "added" => "It has been added.",
            "rename" => "It has been renamed.",
            "remove" => "It has been removed.",
            "link" => "The account has been linked, and now signs you in.",
            "unlink" => "That account no longer signs you in.",
            "device" => "The device has been signed out and forgotten.",
            "session" => "The session has ended.",
            "others" => "You have been signed out everywhere else.",
            "handle" => "Your handle has been changed.",
            "join" => "You have joined the workspace.",
            "leave" => "That workspace is no longer yours.",
            "uninvite" => "The invite no longer works.",
            "app" => "The app no longer has access.",
            _ => return None,
        })
    }

    /// Where the user gets mail, and whether they have confirmed it.
    fn mailbox(&self) -> (&str, bool) {
        match self.visit.is_individual() {
            true => (&self.me.recovery_email, self.me.recovery_email_verified),
            false => (&self.me.email, self.me.email_verified),
        }
    }

    fn invite_status(invite: &Invite) -> &'static str {
        match invite.status() {
            InviteStatus::Open => "Open until",
            InviteStatus::Redeemed => "Redeemed",
            InviteStatus::Revoked => "Revoked",
            InviteStatus::Expired | InviteStatus::Unspecified => "Expired",
        }
    }

    fn password_rule(&self) -> String {
        wording::password_rule(&self.visit.site.workspace.settings)
    }

    /// The `datetime` attribute of a `<time>`, and the UTC text that it shows until the script localizes it.
    fn time(time: &Option<prost_types::Timestamp>) -> (String, String) {
        let time = convert::parse_time(*time).ok().flatten().unwrap_or_default();
        (
            time.format("%Y-%m-%dT%H:%M:%SZ").to_string(),
            time.format("%-d %b %Y, %H:%M UTC").to_string(),
        )
    }

    fn kind(kind: FactorKind) -> &'static str {
        match kind {
            FactorKind::Passkey => "Passkey",
            FactorKind::Totp => "Authenticator app",
            FactorKind::Email | FactorKind::Sms | FactorKind::Unspecified => "Codes to",
        }
    }

    fn can_add(&self, list: &ListFactorsResponse, kind: FactorKind) -> bool {
        list.available_kinds().any(|available| available == kind)
            && (kind != FactorKind::Passkey || self.visit.site.workspace.pages_take_passkeys())
    }

    fn result(attempt: &SignInEvent) -> &'static str {
        match attempt.result() {
            SignInResult::Succeeded => "Signed in",
            SignInResult::WrongPassword => "Wrong password",
            SignInResult::WrongCode => "Right password, wrong code",
            SignInResult::WrongPasskey => "Passkey refused",
            SignInResult::LockedOut => "Refused after too many attempts",
            SignInResult::SsoRequired => "Sent on to your identity provider",
            SignInResult::SsoFailed => "Refused after an identity provider",
            SignInResult::Denied => "Refused by the workspace's rules",
            SignInResult::UserDisabled | SignInResult::UnknownUser | SignInResult::Unspecified => {
                "Refused"
            }
        }
    }
}
