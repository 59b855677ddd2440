//! An authorization request (RFC 6749 §4.1.1, OpenID Connect Core §3.1.2.1).
//!
//! `display`, `ui_locales` and `claims_locales` are preferences. The pages fit any display and are in
//! one language, so they change nothing.

use chrono::TimeDelta;
use lanyard_types::{ClientId, Timestamp};
use lanyard_web::{ASKED_AT, CONSOLE_IDLE, NEEDS_MFA, Params};
use serde_json::Value;

use super::{
    pushed,
    reply::{Mode, Target},
};
use crate::{
    clients::{Client, Grant},
    codes,
    endpoints::Refusal,
    scopes,
    tokens::{ACR_MFA, ACR_PASSWORD},
};

/// The size limit of a request, which has to fit in the sign-in page's URL and form.
const MAX_BYTES: usize = 8 * 1024;

lanyard_types::text_enum! {
    pub(super) enum Prompt {
        None = "none",
        Login = "login",
        Consent = "consent",
        SelectAccount = "select_account",
    }
}

#[derive(Default)]
pub(super) struct Request {
    /// The identifier of an API.
    pub(super) resource: Option<String>,
    /// The thumbprint of a DPoP key.
    pub(super) key: Option<String>,
    pub(super) nonce: Option<String>,
    /// The redirect URI, and whether the request named it. Empty for a device request.
    pub(super) redirect_uri: (String, bool),
    /// Empty if the client named none.
    pub(super) scopes: Vec<String>,
    /// The claims asked for by name, each as `userinfo:<name>` or `id_token:<name>`.
    pub(super) claims: Vec<String>,
    /// The user who must sign in, if the request names one.
    pub(super) subject: Option<String>,
    pub(super) prompts: Vec<Prompt>,
    /// The earliest sign-in time that the request accepts.
    pub(super) signed_in_after: Option<Timestamp>,
    /// When the user was sent to sign in for this request, if they were.
    pub(super) asked_at: Option<Timestamp>,
    pub(super) code_challenge: Option<String>,
    pub(super) needs_mfa: bool,
}

impl Request {
    pub(super) fn parse(
        params: &Params,
        target: &Target<'_>,
        now: Timestamp,
    ) -> Result<Self, Refusal> {
        let client = &target.client;
        check_kind(params, client)?;
        let prompts = params
            .text("prompt")
            .split_whitespace()
            .map(str::parse)
            .collect::<Result<Vec<Prompt>, _>>();
        let prompts =
            prompts.map_err(|problem| Refusal::invalid_request(format!("prompt {problem}")))?;
        if prompts.contains(&Prompt::None) && prompts.len() > 1 {
            return Err(Refusal::invalid_request(
                "prompt=none cannot be combined with other values",
            ));
        }
        let max_age = params.get("max_age").map(str::parse::<u64>).transpose();
        let max_age =
            max_age.map_err(|_| Refusal::invalid_request("max_age must be a number of seconds"))?;
        let afresh = prompts.contains(&Prompt::Login) || prompts.contains(&Prompt::SelectAccount);
        let max_age = if afresh {
            Some(0)
        } else {
            max_age.map(|seconds| u32::try_from(seconds).unwrap_or(u32::MAX))
        };
        let asked_at = params
            .text(ASKED_AT)
            .parse()
            .ok()
            .filter(|micros| *micros > 0)
            .and_then(Timestamp::from_timestamp_micros);

        if params.get("dpop_jkt").is_some_and(|thumbprint| !codes::is_challenge(thumbprint)) {
            return Err(Refusal::invalid_request(
                "dpop_jkt must be a SHA-256 thumbprint in base64url",
            ));
        }

        let [resource, key, nonce] =
            ["resource", "dpop_jkt", "nonce"].map(|name| params.get(name).map(String::from));
        let mut request = Self {
            resource,
            key,
            nonce,
            redirect_uri: (target.redirect_uri.clone(), params.has("redirect_uri")),
            scopes: parse_scopes(params, client)?,
            claims: Vec::new(),
            subject: None,
            prompts,
            signed_in_after: max_age
                .map(|seconds| asked_at.unwrap_or(now) - TimeDelta::seconds(seconds.into())),
            asked_at,
            needs_mfa: first_known(params.text("acr_values").split_whitespace()) == Some(ACR_MFA),
            code_challenge: parse_challenge(params, client)?,
        };
        // The console needs a recent sign-in, or an idle console would be signed in again silently.
        if client.id == ClientId::CONSOLE {
            request.signed_in_after =
                request.signed_in_after.max(Some(now - TimeDelta::seconds(CONSOLE_IDLE)));
        }
        if let Some(claims) = params.get("claims") {
            request.add_claims(claims, client)?;
        }
        Ok(request)
    }

    /// Reads the `claims` parameter (OpenID Connect Core §5.5). Unknown claims, and those outside
    /// the client's scopes, are left out.
    fn add_claims(&mut self, json: &str, client: &Client) -> Result<(), Refusal> {
        let claims = serde_json::from_str(json).ok().filter(Value::is_object);
        let claims =
            claims.ok_or_else(|| Refusal::invalid_request("claims must be a JSON object"))?;
        for place in ["userinfo", "id_token"] {
            let names = claims
                .get(place)
                .and_then(Value::as_object)
                .into_iter()
                .flat_map(|named| named.keys());
            let allowed = names.filter(|name| {
                scopes::of_claim(name).is_some_and(|scope| client.registration.has_scope(scope))
            });
            self.claims.extend(allowed.map(|name| format!("{place}:{name}")));
        }
        self.subject =
            claims.pointer("/id_token/sub/value").and_then(Value::as_str).map(String::from);

        let acr = |member: &str| claims.pointer(&format!("/id_token/acr/{member}"));
        let wanted: Vec<_> = acr("values")
            .and_then(Value::as_array)
            .into_iter()
            .flatten()
            .chain(acr("value"))
            .collect();
        let best = first_known(wanted.iter().filter_map(|value| value.as_str()));
        self.needs_mfa |= best == Some(ACR_MFA);
        if acr("essential") == Some(&Value::Bool(true)) && !wanted.is_empty() && best.is_none() {
            return Err(Refusal::new(
                "unmet_authentication_requirements",
                "none of the essential acr values can be met",
            ));
        }
        Ok(())
    }

    /// What the user must have consented to. An API's scopes are qualified by the API, so that
    /// consent to one does not cover another API's scope of the same name.
    pub(super) fn needs_consent_to(&self) -> Vec<String> {
        let qualified = |name: String| match &self.resource {
            Some(resource) if name != *resource && !scopes::is_standard(&name) => {
                format!("{resource}#{name}")
            }
            _ => name,
        };
        self.asks_for().into_iter().map(qualified).collect()
    }

    /// The API, the scopes, and the scopes that release the claims asked for by name.
    pub(super) fn asks_for(&self) -> Vec<String> {
        let of_claims =
            self.claims.iter().filter_map(|claim| scopes::of_claim(claim.split_once(':')?.1));
        scopes::split(
            &self
                .resource
                .iter()
                .chain(&self.scopes)
                .map(String::as_str)
                .chain(of_claims)
                .collect::<Vec<_>>()
                .join(" "),
        )
    }
}

/// The first `acr` value that we support, from a list in the client's order of preference.
fn first_known<'a>(mut classes: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    classes.find(|class| [ACR_PASSWORD, ACR_MFA].contains(class))
}

/// Whether this is a kind of request that we serve, for this client.
fn check_kind(params: &Params, client: &Client) -> Result<(), Refusal> {
    Refusal::check(params)?;
    for (name, error) in [
        ("request", "request_not_supported"),
        ("request_uri", "request_uri_not_supported"),
        ("registration", "registration_not_supported"),
    ] {
        if params.has(name) && !(name == "request_uri" && pushed::is_pushed(params)) {
            return Err(Refusal::new(error, format!("the parameter {name} is not supported")));
        }
    }
    match params.get("response_type") {
        None => Err(Refusal::invalid_request("response_type is required")),
        Some(kind) if kind != "code" => {
            Err(Refusal::new("unsupported_response_type", "response_type must be code"))
        }
        _ if !client.registration.may(Grant::AuthorizationCode) => {
            Err(Refusal::new("unauthorized_client", "this client may not use authorization codes"))
        }
        _ if params.get("response_mode").is_some_and(|mode| mode.parse::<Mode>().is_err()) => {
            Err(Refusal::invalid_request("response_mode must be query, fragment or form_post"))
        }
        _ if lanyard_web::encode_form(
            params.pairs().filter(|(name, _)| ![ASKED_AT, NEEDS_MFA].contains(name)),
        )
        .len()
            > MAX_BYTES =>
        {
            Err(Refusal::invalid_request("the request is over 8 KiB"))
        }
        _ => Ok(()),
    }
}

pub(super) fn parse_scopes(params: &Params, client: &Client) -> Result<Vec<String>, Refusal> {
    let (own, mut scopes) = (&client.registration, scopes::split(params.text("scope")));
    // Drop `offline_access` if the client cannot have it, since many libraries always ask for it.
    // The token response says what was granted.
    scopes.retain(|scope| {
        scope != scopes::OFFLINE || own.has_scope(scope) && own.may(Grant::RefreshToken)
    });
    match scopes.iter().find(|scope| !own.has_scope(scope)) {
        Some(scope) => Err(Refusal::scope_not_allowed(scope)),
        None => Ok(scopes),
    }
}

fn parse_challenge(params: &Params, client: &Client) -> Result<Option<String>, Refusal> {
    match (params.get("code_challenge"), params.get("code_challenge_method")) {
        (None, None) if client.registration.pkce_optional => Ok(None),
        (None, _) => Err(Refusal::invalid_request("code_challenge is required (PKCE)")),
        (Some(challenge), Some("S256")) if codes::is_challenge(challenge) => {
            Ok(Some(challenge.to_owned()))
        }
        (Some(_), Some("S256")) => Err(Refusal::invalid_request(
            "code_challenge must be a SHA-256 hash in base64url, without padding",
        )),
        (Some(_), _) => Err(Refusal::invalid_request("code_challenge_method must be S256")),
    }
}
