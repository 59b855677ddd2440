//! The relying party of OpenID Connect: discovery, the code flow with PKCE, and the ID token.

use axum::http::StatusCode;
use base64::{Engine, prelude::BASE64_STANDARD};
use lanyard_crypto::{ForeignJwt, PublicKeys};
use lanyard_runtime::Outbound;
use lanyard_types::{Timestamp, uri};
use lanyard_web::{Params, encode_form};
use serde::Deserialize;
use serde_json::Value;

use super::{Connection, Provider, SKEW, claims::Claims};

#[derive(Clone, Deserialize)]
pub(super) struct Discovery {
    issuer: String,
    authorization_endpoint: String,
    token_endpoint: String,
    jwks_uri: String,
    userinfo_endpoint: Option<String>,
    #[serde(default)]
    token_endpoint_auth_methods_supported: Vec<String>,
    #[serde(default)]
    scopes_supported: Vec<String>,
    #[serde(default)]
    authorization_response_iss_parameter_supported: bool,
}

/// One OAuth authorization request to a provider.
pub(super) struct UpstreamRequest<'a> {
    pub(super) outbound: &'a Outbound,
    pub(super) connection: &'a Connection,
    pub(super) redirect_uri: &'a str,
    pub(super) verifier: &'a str,
}

/// The JSON that `what` answered with.
pub(super) fn json(
    what: &str,
    answer: lanyard_types::Result<(StatusCode, Vec<u8>)>,
) -> Result<Value, String> {
    let (status, body) = answer.map_err(|error| format!("{what} could not be reached: {error}"))?;
    let body = lanyard_types::json::parse::<Value>(&body).ok();
    let text = |name| body.as_ref().and_then(|body| body.get(name)?.as_str());
    match (text("error"), &body) {
        (Some(error), _) => Err(format!(
            "{what} answered {error}: {}",
            text("error_description").unwrap_or("no description")
        )),
        (None, Some(body)) if status.is_success() => Ok(body.clone()),
        _ => Err(format!(
            "{what} answered with the status {}{}",
            status.as_u16(),
            if status.is_success() { ", and no JSON" } else { "" }
        )),
    }
}

impl UpstreamRequest<'_> {
    /// The nonce derives from the PKCE verifier, so it is bound to this request and as hard to guess.
    fn nonce(&self) -> String {
        lanyard_crypto::s256(&format!("nonce {}", self.verifier))
    }

    pub(super) fn url(
        &self,
        endpoint: &str,
        scopes: &[&str],
        state: &str,
        more: &[(&str, &str)],
    ) -> String {
        let own = self
            .connection
            .scopes
            .iter()
            .map(String::as_str)
            .filter(|scope| !scopes.contains(scope));
        let (scope, challenge) = (
            scopes.iter().copied().chain(own).collect::<Vec<_>>().join(" "),
            lanyard_crypto::s256(self.verifier),
        );
        let query = [
            ("response_type", "code"),
            ("client_id", &self.connection.client_id),
            ("redirect_uri", self.redirect_uri),
            ("scope", &scope),
            ("state", state),
            ("code_challenge", &challenge),
            ("code_challenge_method", "S256"),
        ];
        format!(
            "{endpoint}{}{}",
            if endpoint.contains('?') { '&' } else { '?' },
            encode_form(query.iter().chain(more).copied())
        )
    }

    /// The token response for the code that the browser has brought back.
    pub(super) async fn redeem(
        &self,
        endpoint: &str,
        answer: &Params,
        secret: &str,
        in_body: bool,
    ) -> Result<Value, String> {
        if let Some(error) = answer.get("error") {
            return Err(format!(
                "the provider answered {error}: {}",
                answer.get("error_description").unwrap_or("no description")
            ));
        }
        let (id, code) = (
            self.connection.client_id.as_str(),
            answer.get("code").ok_or("the provider sent no code")?,
        );
        let grant = [
            ("grant_type", "authorization_code"),
            ("code", code),
            ("redirect_uri", self.redirect_uri),
            ("code_verifier", self.verifier),
        ];
        let form =
            encode_form(grant.into_iter().chain(
                [("client_id", id), ("client_secret", secret)].into_iter().filter(|_| in_body),
            ));
        // The id and the secret are each form-encoded before they are joined (RFC 6749 §2.3.1).
        let [id, secret] =
            [id, secret].map(|text| encode_form([("", text)]).trim_start_matches('=').to_owned());
        let basic = (!in_body)
            .then(|| format!("Basic {}", BASE64_STANDARD.encode(format!("{id}:{secret}"))));
        json("the token endpoint", self.outbound.call(endpoint, basic.as_deref(), Some(form)).await)
    }

    pub(super) async fn ask(&self, what: &str, url: &str, tokens: &Value) -> Result<Value, String> {
        let token = tokens
            .get("access_token")
            .and_then(Value::as_str)
            .ok_or("the token endpoint sent no access token")?;
        json(what, self.outbound.call(url, Some(&format!("Bearer {token}")), None).await)
    }
}

fn discovery_url(provider: Provider, issuer: &str, client_id: &str) -> String {
    let url = format!("{}/.well-known/openid-configuration", issuer.trim_end_matches('/'));
    match provider {
        // Entra lists an application's own signing key only if asked with `appid`.
        Provider::Entra => format!("{url}?{}", encode_form([("appid", client_id)])),
        _ => url,
    }
}

impl Discovery {
    pub(super) async fn fetch(
        outbound: &Outbound,
        connection: &Connection,
    ) -> Result<Self, String> {
        let issuer = connection.issuer.as_str();
        let url = discovery_url(connection.provider, issuer, &connection.client_id);
        let found: Self =
            serde_json::from_value(json("the discovery document", outbound.get(&url).await)?)
                .map_err(|error| format!("the discovery document has {error}"))?;
        if found.issuer != issuer {
            return Err(format!(
                "the discovery document gives the issuer as {}",
                found.issuer.chars().take(200).collect::<String>()
            ));
        }
        for endpoint in [&found.authorization_endpoint, &found.token_endpoint, &found.jwks_uri]
            .into_iter()
            .chain(&found.userinfo_endpoint)
        {
            uri::endpoint(endpoint.clone())
                .map_err(|problem| format!("each endpoint in the discovery document {problem}"))?;
        }
        Ok(found)
    }

    pub(super) fn sign_in_url(
        &self,
        trip: &UpstreamRequest<'_>,
        state: &str,
        hint: &str,
        afresh: bool,
    ) -> String {
        let again: &[_] = match (afresh, trip.connection.provider) {
            (false, _) => &[],
            // Google cannot be asked to authenticate the user again.
            (true, Provider::Google) => &[("prompt", "select_account")],
            (true, _) => &[("prompt", "login"), ("max_age", "0")],
        };
        // Okta's org server sends groups only for this scope. A custom server may not have it.
        let needs_groups = trip.connection.provider == Provider::Okta
            && !trip.connection.group_names.is_empty()
            && self.scopes_supported.iter().any(|scope| scope == "groups");
        let scopes =
            ["openid", "email", "profile"].into_iter().chain(needs_groups.then_some("groups"));
        trip.url(
            &self.authorization_endpoint,
            &scopes.collect::<Vec<_>>(),
            state,
            &[&[("nonce", trip.nonce().as_str()), ("login_hint", hint)], again].concat(),
        )
    }

    pub(super) async fn claims(
        &self,
        trip: &UpstreamRequest<'_>,
        answer: &Params,
        secret: &str,
        now: Timestamp,
    ) -> Result<Claims, String> {
        let is_required =
            self.authorization_response_iss_parameter_supported && answer.get("error").is_none();
        if answer.get("iss").map_or(is_required, |named| named != self.issuer) {
            return Err("the answer's iss is missing, or is not the issuer".to_owned());
        }
        let takes =
            |method| self.token_endpoint_auth_methods_supported.iter().any(|taken| taken == method);
        let tokens = trip
            .redeem(
                &self.token_endpoint,
                answer,
                secret,
                takes("client_secret_post") && !takes("client_secret_basic"),
            )
            .await?;
        let id_token = tokens
            .get("id_token")
            .and_then(Value::as_str)
            .ok_or("the token endpoint sent no ID token")?;
        let keys = json("the JWKS", trip.outbound.get(&self.jwks_uri).await)?;
        let mut claims = Claims::default();
        claims.add("", &signed_claims(id_token, &keys)?);
        self.check(&claims, trip, now)?;

        // Skip userinfo for Entra and Google. Entra's has nothing that the ID token lacks.
        if let Some(url) = self
            .userinfo_endpoint
            .as_ref()
            .filter(|_| !matches!(trip.connection.provider, Provider::Entra | Provider::Google))
        {
            let mut info = trip.ask("the userinfo endpoint", url, &tokens).await?;
            if info.get("sub").and_then(Value::as_str) != claims.get("sub") {
                return Err("the userinfo endpoint spoke of another subject".to_owned());
            }
            if let Some(members) = info.as_object_mut().filter(|info| {
                claims
                    .get("email")
                    .is_some_and(|own| info.get("email").is_none_or(|other| other != own))
            }) {
                members.remove("email_verified");
            }
            claims.add("", &info);
        }
        Ok(with_habits_of(trip.connection.provider, claims))
    }

    /// Validates the ID token's claims (OpenID Connect Core §3.1.3.7).
    fn check(
        &self,
        claims: &Claims,
        trip: &UpstreamRequest<'_>,
        now: Timestamp,
    ) -> Result<(), String> {
        let (client, time) = (&trip.connection.client_id, |name| {
            claims.get(name).and_then(|time| time.split('.').next()?.parse::<i64>().ok())
        });
        let audiences = claims.0.get("aud").map(Vec::as_slice).unwrap_or_default();
        let checks = [
            (
                claims.get("iss").is_some_and(|said| is_issuer(&self.issuer, said)),
                "is from another issuer",
            ),
            (
                audiences.contains(client)
                    && claims.get("azp").map_or(audiences.len() == 1, |party| party == client),
                "is meant for another client",
            ),
            (
                time("exp").is_some_and(|end| (now - SKEW).timestamp() < end),
                "has expired; check both clocks",
            ),
            (
                time("nbf").is_none_or(|start| start <= (now + SKEW).timestamp()),
                "is not valid yet; check both clocks",
            ),
            (claims.get("nonce") == Some(&trip.nonce()), "has not the nonce of this sign-in"),
        ];
        checks
            .into_iter()
            .find(|(holds, _)| !holds)
            .map_or(Ok(()), |(_, problem)| Err(format!("the ID token {problem}")))
    }
}

/// Whether `iss` names the issuer. Google documents two spellings of its issuer.
fn is_issuer(issuer: &str, said: &str) -> bool {
    said == issuer || (issuer, said) == ("https://accounts.google.com", "accounts.google.com")
}

fn signed_claims(token: &str, keys: &Value) -> Result<Value, String> {
    let token = ForeignJwt::parse(token).ok_or("the ID token is not a signed JWT")?;
    match token
        .is_signed_by(&PublicKeys::parse(keys).map_err(|problem| format!("the JWKS {problem}"))?)
    {
        true => Ok(token.claims.into()),
        false => Err("no public key in the JWKS verifies the ID token's signature".to_owned()),
    }
}

fn with_habits_of(provider: Provider, mut claims: Claims) -> Claims {
    match provider {
        // Anybody can make a private Google account with a company's address, and keep it after they have left.
        Provider::Google
            if claims.get("hd").is_none()
                && !claims.get("email").is_some_and(|email| email.ends_with("@gmail.com")) =>
        {
            claims.set("email_verified", false)
        }
        Provider::Entra => {
            // Entra's `sub` differs for each application, so a new client id would break every link. `oid` is stable.
            if let Some(object_id) = claims.get("oid").map(String::from) {
                claims.set("sub", object_id);
            }
            // A user without a mailbox has only their principal name.
            if let (None, Some(name)) =
                (claims.get("email"), claims.get("preferred_username").map(String::from))
            {
                claims.0.remove("xms_edov");
                claims.set("email", name);
            }
        }
        _ => {}
    }
    claims
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn only_entra_is_asked_for_an_applications_keys_and_knows_users_by_object_id() {
        for (provider, query, subject) in
            [(Provider::Entra, "?appid=a%26b", "object"), (Provider::Okta, "", "pairwise")]
        {
            assert_eq!(
                discovery_url(provider, "https://idp.example/", "a&b"),
                format!("https://idp.example/.well-known/openid-configuration{query}")
            );
            let mut claims = Claims::default();
            claims.add("", &json!({ "sub": "pairwise", "oid": "object" }));
            assert_eq!(with_habits_of(provider, claims).get("sub"), Some(subject));
        }
    }

    #[test]
    fn only_google_may_leave_the_scheme_out_of_its_issuer() {
        assert!(is_issuer("https://accounts.google.com", "accounts.google.com"));
        assert!(!is_issuer("https://id.example", "id.example"));
        assert!(!is_issuer("https://id.example", "accounts.google.com"));
    }

    #[test]
    fn google_vouches_only_for_its_own_addresses() {
        for (provider, said, verified) in [
            (
                Provider::Google,
                json!({ "email": "a@acme.example", "email_verified": true }),
                Some("false"),
            ),
            (
                Provider::Google,
                json!({ "email": "a@acme.example", "email_verified": true, "hd": "acme.example" }),
                Some("true"),
            ),
            (
                Provider::Google,
                json!({ "email": "a@gmail.com", "email_verified": true }),
                Some("true"),
            ),
        ] {
            let mut claims = Claims::default();
            claims.add("", &said);
            let claims = with_habits_of(provider, claims);
            assert!(
                claims.get("email_verified") == verified && claims.get("email").is_some(),
                "{said}"
            );
        }
    }
}
