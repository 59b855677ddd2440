//! The forms of the sign-in pages.

use askama::Template;
use axum::{
    http::{StatusCode, header},
    response::Response,
};
use lanyard_proto::identity::v1::{FactorKind, FactorPrompt, PasskeyChallenge};
use lanyard_types::{Error, Identifier, Reason, WorkspaceId, text};
use lanyard_web::{Params, Site, encode_form, http_status};

use super::{sso::route_of, wording};
use crate::{Auth, sso::Connection};

/// The parameter that asks for the password form, even though the email's domain routes to an identity provider.
pub(super) const DIRECT: &str = "direct";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    SignIn,
    /// The step for a password that is temporary, or has expired.
    NewPassword,
    Factor,
    Enroll,
    SignUp,
    Forgot,
    /// Finishes a sign-up. This form and those below are reached from a link.
    Welcome,
    Invited,
    /// Redeems an individual's invite.
    Join,
    Reset,
    Confirm,
    ConfirmWithPassword,
    Change,
}

/// The parameters that say where the user is going. Their size is limited so that they leave room
/// in the form, since anybody can have them put into a link that is mailed to somebody else.
pub(super) fn onward(params: &Params) -> String {
    let limited = |name, bytes| {
        (
            name,
            params
                .get(name)
                .filter(|value| {
                    value.len() <= bytes && value.bytes().all(|byte| byte.is_ascii_graphic())
                })
                .unwrap_or_default(),
        )
    };
    encode_form([limited("return_to", 8 * 1024), limited("client", 36)])
}

pub(crate) struct Form<'a> {
    pub(super) kind: Kind,
    pub(super) site: &'a Site,
    /// The parameters of the link or the last attempt. All but passwords are shown again.
    pub(super) params: &'a Params,
    /// The name of the application that the user is on their way to.
    pub(super) client: Option<String>,
    /// The token of the flow or the link.
    pub(super) token: &'a str,
    pub(super) error: Option<Error>,
    pub(super) prompt: FactorPrompt,
    /// The usable SSO connections. Set only for `Kind::SignIn`.
    pub(super) connections: Vec<Connection>,
    /// Where individuals go to sign in, if the workspace has any.
    pub(super) way_home: Option<String>,
}

#[derive(Template)]
#[template(path = "form.html")]
struct Page<'a> {
    form: &'a Form<'a>,
    title: &'a str,
}

impl Form<'_> {
    pub(super) fn render(&self) -> Response {
        let status = self.error.as_ref().map_or(StatusCode::OK, http_status);
        let title = match self.kind {
            Kind::SignIn => "Sign in",
            Kind::NewPassword | Kind::Reset => "Choose a new password",
            Kind::Factor if self.passkey().is_some() => "Confirm that it is you",
            Kind::Factor => "Enter your code",
            Kind::Enroll => "Set up two-step sign-in",
            Kind::SignUp => "Create your account",
            Kind::Forgot => "Reset your password",
            Kind::Welcome => "Finish creating your account",
            Kind::Invited => "Accept your invitation",
            Kind::Join => "You have been invited",
            Kind::Confirm | Kind::ConfirmWithPassword => "Confirm your email address",
            Kind::Change => "Confirm your new email address",
        };
        let mut response = self.site.page(status, title, &Page { form: self, title });
        if let Some(delay) = self.error.as_ref().and_then(Error::delay) {
            response.headers_mut().insert(header::RETRY_AFTER, delay.as_secs().max(1).into());
        }
        response
    }

    fn path(&self, rest: &str) -> String {
        format!("/login/{}{rest}", self.site.workspace.slug)
    }

    /// The URL of another sign-in page, keeping the user's destination and login hint.
    fn link(&self, rest: &str) -> String {
        let hint = encode_form([("login_hint", self.params.text("login_hint"))]);
        format!("{}?{}&{hint}", self.path(rest), onward(self.params))
    }

    fn name(&self) -> &str {
        ["identifier", "email", "login_hint"]
            .into_iter()
            .find_map(|name| self.params.get(name))
            .unwrap_or_default()
    }

    fn routes_names(&self) -> bool {
        !self.params.has(DIRECT)
            && self.connections.iter().any(|connection| {
                connection.verified_domains(&self.site.workspace).next().is_some()
            })
    }

    /// Whether the name is asked for before the password. That happens where the name may route to an
    /// identity provider, and on a workspace's own host, which an individual's password must not reach.
    fn has_two_steps(&self) -> bool {
        self.kind == Kind::SignIn
            && (self.routes_names()
                || self.site.workspace.has_own_host && self.site.brand.has_individuals)
    }

    fn asks_name_only(&self) -> bool {
        let leads_away = |name: Identifier| {
            self.site.workspace.has_own_host && super::is_individuals(self.site, &name)
                || self.routes_names()
                    && route_of(&self.site.workspace, &self.connections, &name).is_some()
        };
        self.has_two_steps() && self.name().parse().ok().is_none_or(leads_away)
    }

    /// The name and sign-in URL of each listed connection.
    fn buttons(&self) -> Vec<(&str, String)> {
        let listed = self.connections.iter().filter(|connection| connection.listed);
        listed
            .map(|connection| {
                (connection.name.as_str(), self.link(&format!("/sso/{}", connection.slug)))
            })
            .collect()
    }

    /// The URL of the first sign-in page, without the name that was typed.
    fn start_again(&self) -> String {
        format!("{}?{}", self.path(""), onward(self.params))
    }

    fn is_home_of_individuals(&self) -> bool {
        self.site.workspace.id == WorkspaceId::INDIVIDUALS
    }

    fn handle_rule(&self) -> String {
        format!(
            "2 to 20 letters, digits, dots and hyphens. Your address will be handle@{}.",
            self.site.workspace.handle_domain
        )
    }

    fn password_rule(&self) -> String {
        wording::password_rule(&self.site.workspace.settings)
    }

    fn offers(&self, kind: FactorKind) -> bool {
        self.prompt.kinds().any(|offered| offered == kind)
    }

    /// The passkey challenge to offer. `None` while the user is waiting for a code that they have asked for.
    fn passkey(&self) -> Option<&PasskeyChallenge> {
        self.prompt
            .passkey_challenge
            .as_ref()
            .filter(|_| self.site.workspace.pages_take_passkeys() && self.sent().is_none())
    }

    /// How a code has just been sent, and where to.
    fn sent(&self) -> Option<(&'static str, &str)> {
        let asked = self.params.get("send").filter(|_| self.error.is_none());
        match asked.or_else(|| self.params.get("sent"))? {
            "email" if self.offers(FactorKind::Email) => Some(("email", &self.prompt.email_hint)),
            "sms" if self.offers(FactorKind::Sms) => Some(("sms", &self.prompt.phone_hint)),
            _ => None,
        }
    }

    fn code_hint(&self) -> &'static str {
        if self.offers(FactorKind::Totp) {
            "From your authenticator app, or one of your recovery codes."
        } else {
            "One of your recovery codes."
        }
    }

    /// How long the device would be trusted, if it can be.
    fn trust_period(&self) -> Option<String> {
        let lifetime = self.site.workspace.settings.device_trust_lifetime();
        (!lifetime.is_zero()).then(|| text::in_words(lifetime))
    }

    /// The form's fields, each with the words that name it in an error.
    fn fields(&self) -> &'static [(&'static str, &'static str)] {
        match self.kind {
            Kind::SignIn => {
                &[("identifier", "Your email or username"), ("password", "Your password")]
            }
            Kind::SignUp | Kind::Forgot => &[("email", "Your email")],
            Kind::Join => &[
                ("handle", "This handle"),
                ("email", "This email"),
                ("display_name", "Your name"),
                ("password", "Your password"),
            ],
            Kind::Welcome if self.is_home_of_individuals() => &[
                ("handle", "This handle"),
                ("display_name", "Your name"),
                ("password", "Your password"),
            ],
            Kind::Welcome | Kind::Invited => {
                &[("display_name", "Your name"), ("password", "Your password")]
            }
            Kind::NewPassword | Kind::Reset => &[("new_password", "Your new password")],
            Kind::Factor | Kind::Enroll => &[("code", "That code"), ("phone", "Your phone number")],
            Kind::Confirm => &[],
            Kind::ConfirmWithPassword | Kind::Change => &[("current_password", "Your password")],
        }
    }

    fn field_at_fault(&self) -> Option<(&'static str, &'static str)> {
        let field = self.error.as_ref()?.field()?;
        self.fields().iter().copied().find(|(name, _)| *name == field)
    }

    fn focus(&self) -> &'static str {
        match (self.field_at_fault(), self.kind) {
            (Some((name, _)), _) => name,
            (None, Kind::SignIn) if !self.name().is_empty() && !self.asks_name_only() => "password",
            (None, Kind::Factor | Kind::Enroll) if self.passkey().is_some() => "",
            (None, _) => self.fields().first().map_or("", |(name, _)| name),
        }
    }

    /// The error, if it is about this field.
    fn fault(&self, field: &str) -> Option<String> {
        let ((name, words), error) =
            self.field_at_fault().filter(|(name, _)| *name == field).zip(self.error.as_ref())?;
        Some(format!("{words}{}.", error.message().trim_start_matches(name)))
    }

    /// The error, if it is about no field.
    fn alert(&self) -> Option<String> {
        let error = self.error.as_ref().filter(|_| self.field_at_fault().is_none())?;
        Some(wording::alert(error))
    }
}

impl Auth {
    pub(crate) async fn form(
        &self,
        kind: Kind,
        site: &Site,
        params: &Params,
        token: &str,
        error: Option<Error>,
    ) -> Response {
        let error = match error {
            Some(error)
                if matches!(
                    error.reason(),
                    Reason::SignUpClosed | Reason::LinkInvalid | Reason::MailNotConfigured
                ) =>
            {
                return site.respond(Err(error));
            }
            error => error.inspect(Error::log),
        };
        // If the passkey challenge fails, the page still takes a password.
        let passkey_challenge = match kind == Kind::SignIn && site.workspace.pages_take_passkeys() {
            true => self
                .passkey_challenge(site.workspace.id)
                .await
                .inspect_err(Error::log)
                .unwrap_or_default(),
            false => None,
        };
        let prompt = FactorPrompt { passkey_challenge, ..FactorPrompt::default() };
        Form { prompt, ..self.form_for(kind, site, params, token, error).await }.render()
    }

    pub(crate) async fn form_for<'a>(
        &self,
        kind: Kind,
        site: &'a Site,
        params: &'a Params,
        token: &'a str,
        error: Option<Error>,
    ) -> Form<'a> {
        // The client's name is only for display, so a failed lookup is ignored.
        let client = match params.text("client").parse() {
            Ok(id) => self
                .cx
                .peer_cache
                .client(site.workspace.id, id)
                .await
                .ok()
                .flatten()
                .filter(|client| client.active),
            Err(_) => None,
        };
        Form {
            kind,
            site,
            params,
            client: client.map(|client| client.name.clone()),
            token,
            error,
            prompt: FactorPrompt::default(),
            connections: match kind {
                Kind::SignIn => self
                    .usable_connections(site.workspace.id)
                    .await
                    .inspect_err(Error::log)
                    .unwrap_or_default(),
                _ => Vec::new(),
            },
            way_home: match kind == Kind::SignIn && site.brand.has_individuals {
                true => self.way_home(site, params).await.inspect_err(Error::log).ok(),
                false => None,
            },
        }
    }
}
