//! Pushed authorization requests (RFC 9126). A request is consumed when the user's answer goes to the client.

mod store;

use chrono::TimeDelta;
use lanyard_authority::Workspace;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_store::Tx;
use lanyard_types::{Error, FlowId, Result};
use lanyard_web::{ASKED_AT, NEEDS_MFA, Params, encode_form};
use serde_json::{Value, json};

use crate::{Oauth, assertions::dpop, clients::Client, endpoints::Refusal};

const PREFIX: &str = "urn:ietf:params:oauth:request_uri:";
/// A pushed request has to last until its user has signed in.
const LIFETIME: TimeDelta = TimeDelta::minutes(10);
const NOT_STORED: [&str; 7] = [
    "client_id",
    "client_secret",
    "client_assertion",
    "client_assertion_type",
    "dpop_jkt",
    ASKED_AT,
    NEEDS_MFA,
];
/// The parameters of a pushed request that go with the browser. The sign-in page reads `prompt` and `max_age`.
const TRAVELLING: [&str; 6] =
    ["client_id", "request_uri", ASKED_AT, NEEDS_MFA, "prompt", "max_age"];

pub(super) fn is_pushed(params: &Params) -> bool {
    params.text("request_uri").starts_with(PREFIX)
}

fn secret_in(params: &Params) -> Option<Secret> {
    Secret::parse(SecretKind::PushedRequest, params.text("request_uri").strip_prefix(PREFIX)?)
}

fn unknown() -> Error {
    Error::invalid("request_uri", "is not this client's, has expired or has been used")
}

/// The parameters that go with the browser: all of them, or only `TRAVELLING` for a pushed request.
pub(super) fn travelling(params: &Params) -> impl Iterator<Item = (&str, &str)> {
    params.pairs().filter(|(name, _)| !is_pushed(params) || TRAVELLING.contains(name))
}

pub(super) async fn consume(tx: &mut Tx, params: &Params) -> Result<()> {
    let Some(secret) = secret_in(params) else { return Ok(()) };
    if store::delete(tx, secret.record()).await? { Ok(()) } else { Err(unknown()) }
}

impl Oauth {
    pub(crate) async fn push(
        &self,
        workspace: &Workspace,
        client: &Client,
        form: &Params,
        key: Option<&str>,
    ) -> Result<Value, Refusal> {
        if form.has("request_uri") {
            return Err(Refusal::invalid_request("request_uri cannot be pushed"));
        }
        if key.zip(form.get("dpop_jkt")).is_some_and(|(proven, named)| proven != named) {
            return Err(dpop::invalid("dpop_jkt is not the thumbprint of the proof's key"));
        }
        let (client_id, key) =
            (client.public_id(), key.or(form.get("dpop_jkt")).unwrap_or_default());
        let query = encode_form(
            form.pairs()
                .filter(|(name, _)| !NOT_STORED.contains(name))
                .chain([("client_id", client_id.as_str()), ("dpop_jkt", key)]),
        );
        let params = Params::parse(&query);
        self.read_request(workspace, &params, &self.target(workspace, &params).await?).await?;

        let mut tx = self.cx.store.write(workspace.id).await?;
        let id: FlowId = tx.new_id();
        let secret = Secret::generate(SecretKind::PushedRequest, workspace.id, id)?;
        let expires_at = tx.now() + LIFETIME;
        store::insert(&mut tx, &secret, &query, expires_at).await?;
        tx.commit_bookkeeping().await?;
        Ok(
            json!({ "request_uri": format!("{PREFIX}{}", secret.expose()), "expires_in": LIFETIME.num_seconds() }),
        )
    }

    /// Loads the pushed request that `sent` names. Of the browser's other parameters, only `ASKED_AT` is kept.
    pub(super) async fn pushed_request(
        &self,
        workspace: &Workspace,
        sent: &Params,
    ) -> Result<Params> {
        let (secret, mut tx) =
            (secret_in(sent).ok_or_else(unknown)?, self.cx.store.read(workspace.id).await?);
        let (query, expires_at) = store::find(&mut tx, &secret).await?.ok_or_else(unknown)?;
        // Ignore a time from before the push, or an earlier sign-in could pass as the one that was asked for.
        let asked_at = sent.get(ASKED_AT).filter(|micros| {
            micros
                .parse()
                .is_ok_and(|micros: i64| micros >= (expires_at - LIFETIME).timestamp_micros())
        });
        let more =
            [("request_uri", sent.text("request_uri")), (ASKED_AT, asked_at.unwrap_or_default())];
        Some(Params::parse(&format!("{query}&{}", encode_form(more))))
            .filter(|params| params.get("client_id") == sent.get("client_id"))
            .ok_or_else(unknown)
    }
}
