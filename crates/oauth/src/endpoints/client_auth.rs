//! How a client proves who it is (RFC 6749 §2.3.1, RFC 7521 §4.2).

use axum::http::{HeaderMap, header};
use base64::{
    Engine, alphabet,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
};
use lanyard_authority::{Cached, Workspace};
use lanyard_crypto::ForeignJwt;
use lanyard_types::{Error, Reason};
use lanyard_web::{Params, decode_component};

use super::Refusal;
use crate::{
    Oauth,
    clients::{AuthMethod, Client},
};

const JWT_BEARER: &str = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &alphabet::STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

/// The value of an `Authorization` header, if it has this scheme.
pub(super) fn authorization<'a>(headers: &'a HeaderMap, scheme: &str) -> Option<&'a str> {
    let (sent, value) =
        headers.get(header::AUTHORIZATION)?.to_str().ok()?.trim().split_once(' ')?;
    sent.eq_ignore_ascii_case(scheme).then(|| value.trim_start())
}

/// The id and the secret are each form-encoded before they are joined. The secret comes back decoded
/// and as sent, since curl and many libraries skip that step.
fn read_basic(value: &str) -> Option<(String, Vec<String>)> {
    let text = String::from_utf8(BASE64.decode(value).ok()?).ok()?;
    let (id, secret) = text.split_once(':')?;
    Some((
        decode_component(id)?,
        decode_component(secret)
            .into_iter()
            .chain([secret.to_owned()])
            .filter(|secret| !secret.is_empty())
            .collect(),
    ))
}

fn unusable(error: Error) -> Refusal {
    match error.reason() {
        Reason::InvalidArgument => Refusal::invalid_client(error.message().to_owned()),
        _ => error.into(),
    }
}

impl Oauth {
    /// Rate-limits public and dynamic clients. Anybody can act as one, and make us store or fetch something.
    pub(crate) fn limit_untrusted_client(&self, client: &Client) -> Result<(), Error> {
        if client.is_public() || client.is_dynamic() {
            self.cx.rate_limit.admit_lookup(&lanyard_authority::request_meta())
        } else {
            Ok(())
        }
    }

    /// Authenticates a request that begins an authorization. That stores a row, so public and
    /// dynamic clients are rate-limited.
    pub(crate) async fn authenticate_arriving(
        &self,
        workspace: &Workspace,
        headers: &HeaderMap,
        form: &Params,
    ) -> Result<Cached<Client>, Refusal> {
        let client = self.authenticate(workspace, headers, form).await?;
        if client.is_public() || client.is_dynamic() {
            self.cx.rate_limit.admit(&lanyard_authority::request_meta())?;
        }
        Ok(client)
    }

    async fn authenticate_by_jwt(
        &self,
        workspace: &Workspace,
        headers: &HeaderMap,
        form: &Params,
    ) -> Result<Cached<Client>, Refusal> {
        if authorization(headers, "Basic").is_some() || form.has("client_secret") {
            return Err(Refusal::invalid_request("send a client secret or an assertion, not both"));
        }
        let jwt = ForeignJwt::parse(form.text("client_assertion"))
            .filter(|_| form.text("client_assertion_type") == JWT_BEARER);
        let jwt = jwt.ok_or_else(|| {
            Refusal::invalid_client(
                "client_assertion must be a signed JWT, with the client_assertion_type for that",
            )
        })?;
        let takes_it = |client: &Client| {
            client.registration.token_endpoint_auth_method == Some(AuthMethod::PrivateKeyJwt)
        };
        let id = form.get("client_id").or(jwt.text("sub")).unwrap_or_default();
        let client = self
            .arriving_client(workspace, id, takes_it)
            .await
            .map_err(unusable)?
            .filter(|client| takes_it(client));
        let client = client.ok_or_else(|| {
            Refusal::invalid_client(
                "the client is unknown or disabled, or does not use private_key_jwt",
            )
        })?;
        self.limit_untrusted_client(&client)?;
        self.check_assertion(workspace, &client, &jwt).await.map(|()| client)
    }

    pub(super) async fn authenticate(
        &self,
        workspace: &Workspace,
        headers: &HeaderMap,
        form: &Params,
    ) -> Result<Cached<Client>, Refusal> {
        Refusal::check(form)?;
        if form.has("client_assertion") {
            return Box::pin(self.authenticate_by_jwt(workspace, headers, form)).await;
        }
        let (id, secrets, method) =
            match (authorization(headers, "Basic"), form.get("client_secret")) {
                (Some(_), Some(_)) => {
                    return Err(Refusal::invalid_request(
                        "send the client secret in the header or in the body, not in both",
                    ));
                }
                (Some(value), None) => {
                    let (id, secrets) = read_basic(value).ok_or_else(|| {
                        Refusal::invalid_client("the Basic credentials are malformed")
                    })?;
                    if form.get("client_id").is_some_and(|named| named != id) {
                        return Err(Refusal::invalid_client(
                            "client_id is not the one in the Basic credentials",
                        ));
                    }
                    (id, secrets, AuthMethod::Basic)
                }
                (None, secret) => (
                    form.text("client_id").to_owned(),
                    secret.into_iter().map(String::from).collect(),
                    AuthMethod::Post,
                ),
            };

        let now = self.cx.clock.now();
        let is_proven = |client: &Client| {
            if client.is_public() {
                secrets.is_empty()
            } else {
                secrets.iter().any(|secret| client.has_secret(secret, now))
            }
        };
        let client = self
            .arriving_client(workspace, &id, is_proven)
            .await
            .map_err(unusable)?
            .filter(|client| is_proven(client));
        let client = client.ok_or_else(|| {
            Refusal::invalid_client("the client is unknown or disabled, or its secret is wrong")
        })?;
        if !client.is_public()
            && client.registration.token_endpoint_auth_method.is_some_and(|own| own != method)
        {
            return Err(Refusal::invalid_client(
                "the client is registered with another token_endpoint_auth_method",
            ));
        }
        Ok(client)
    }
}
