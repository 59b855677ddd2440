//! The device authorization grant (RFC 8628). Once its user has agreed, a device code is an authorization code.

mod page;
mod store;

use chrono::TimeDelta;
use diesel::prelude::*;
use lanyard_authority::Workspace;
use lanyard_crypto::{Secret, SecretKind, random};
use lanyard_types::{ClientId, Error, Result, SessionId, Timestamp, WorkspaceId};
use lanyard_web::Params;
pub(super) use page::page;
use serde_json::{Value, json};

use super::request::{Request, parse_scopes};
use crate::{
    Oauth,
    clients::{Client, Grant},
    endpoints::Refusal,
    schema::device_requests,
};

const LIFETIME: TimeDelta = TimeDelta::minutes(10);
const INTERVAL_SECONDS: i32 = 5;
/// The alphabet of user codes. It has no vowels, so a code spells no word. Eight letters are 34 bits.
const LETTERS: &[u8; 20] = b"BCDFGHJKLMNPQRSTVWXZ";

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = device_requests, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
struct PendingDeviceRequest {
    tenant_id: WorkspaceId,
    id: SessionId,
    secret_hash: Vec<u8>,
    user_code_hash: Vec<u8>,
    client_id: ClientId,
    scopes: Vec<String>,
    resource: Option<String>,
    denied: bool,
    interval_seconds: i32,
    polled_at: Option<Timestamp>,
    expires_at: Timestamp,
}

/// Normalizes a typed user code to the form in which it is shown, `XXXX-XXXX`.
fn user_code(typed: &str) -> String {
    let mut letters =
        typed.chars().filter(char::is_ascii_alphanumeric).map(|letter| letter.to_ascii_uppercase());
    format!(
        "{}-{}",
        letters.by_ref().take(4).collect::<String>(),
        letters.take(5).collect::<String>()
    )
}

fn new_user_code() -> Result<String> {
    let letters = random::<64>()?
        .into_iter()
        .filter_map(|byte| LETTERS.get(usize::from(byte % 32)).copied().map(char::from));
    Ok(user_code(&letters.take(8).collect::<String>()))
}

impl Oauth {
    pub(crate) async fn begin_for_device(
        &self,
        workspace: &Workspace,
        client: &Client,
        form: &Params,
    ) -> Result<Value, Refusal> {
        client.require(Grant::DeviceCode)?;
        if client.is_dynamic() && !workspace.client_policy.allowed_redirect_uris.is_empty() {
            let problem =
                "a dynamic client cannot use device_code where client_policy limits redirect URIs";
            return Err(Refusal::new("unauthorized_client", problem));
        }
        let mut request = Request {
            scopes: parse_scopes(form, client)?,
            resource: form.get("resource").map(String::from),
            ..Request::default()
        };
        self.complete(client, &mut request).await?;
        let mut tx = self.cx.store.write(workspace.id).await?;
        let (secret, user_code) = (
            Secret::generate(SecretKind::DeviceCode, workspace.id, tx.new_id::<SessionId>())?,
            new_user_code()?,
        );
        let waiting = PendingDeviceRequest {
            tenant_id: workspace.id,
            id: secret.record(),
            secret_hash: secret.hash().to_vec(),
            user_code_hash: store::hash(&tx, &user_code),
            client_id: client.id,
            scopes: request.scopes,
            resource: request.resource,
            denied: false,
            interval_seconds: INTERVAL_SECONDS,
            polled_at: None,
            expires_at: tx.now() + LIFETIME,
        };
        if !store::insert(&mut tx, &waiting).await? {
            return Err(Error::unavailable("a user code was drawn twice").into());
        }
        tx.commit_bookkeeping().await?;
        let page = format!("{}/device", workspace.issuer);
        Ok(json!({
            "device_code": secret.expose(), "user_code": user_code, "verification_uri": page,
            "verification_uri_complete": format!("{page}?user_code={user_code}"), "expires_in": LIFETIME.num_seconds(), "interval": INTERVAL_SECONDS,
        }))
    }

    pub(crate) async fn refuse_while_waiting(
        &self,
        client: &Client,
        code: &Secret,
    ) -> Result<(), Refusal> {
        let mut tx = self.cx.store.write(client.workspace).await?;
        let found = store::lock(&mut tx, code.record()).await?;
        let Some(mut waiting) = found.filter(|waiting| {
            waiting.client_id == client.id && code.hash().matches(&waiting.secret_hash)
        }) else {
            return Ok(());
        };
        if waiting.denied {
            return Err(Refusal::new("access_denied", "the user did not allow it"));
        }
        if waiting.expires_at <= tx.now() {
            return Err(Refusal::new("expired_token", "the device code has expired"));
        }
        // One second of slack allows for the previous poll having been delayed.
        let is_early = waiting.polled_at.replace(tx.now()).is_some_and(|last| {
            (tx.now() - last).num_seconds() + 1 < waiting.interval_seconds.into()
        });
        waiting.interval_seconds =
            waiting.interval_seconds.saturating_add(if is_early { INTERVAL_SECONDS } else { 0 });
        store::update(&mut tx, &waiting).await?;
        tx.commit_bookkeeping().await?;
        Err(if is_early {
            Refusal::new("slow_down", "wait 5 seconds longer between requests")
        } else {
            Refusal::new("authorization_pending", "the user has not answered yet")
        })
    }
}
