//! The keys that clients and trusted issuers publish.

use std::sync::Arc;

use chrono::TimeDelta;
use lanyard_crypto::{ForeignJwt, PublicKeys};
use lanyard_runtime::Outbound;
use lanyard_types::{ClientId, Timestamp, uri};
use quick_cache::sync::Cache;
use serde_json::Value;
use tokio::sync::{Mutex, RwLock};

use crate::{Oauth, clients::Client};

/// How long fetched keys are cached, and so the longest that a withdrawn key still works.
const FRESH_FOR: TimeDelta = TimeDelta::minutes(5);
/// The least time between fetches, since anybody can send a JWT with a key that we do not know.
const BETWEEN_FETCHES: TimeDelta = TimeDelta::seconds(10);
const LARGEST: usize = 64 * 1024;

#[derive(Default)]
struct Fetched {
    keys: RwLock<Option<(Timestamp, PublicKeys)>>,
    /// When the last fetch ended. The mutex is held during a fetch.
    tried_at: Mutex<Option<Timestamp>>,
}

/// A cache of fetched keys, by client id and version.
pub(crate) struct PublishedKeys(Cache<(ClientId, i64), Arc<Fetched>>);

impl Default for PublishedKeys {
    fn default() -> Self {
        Self(Cache::new(1000))
    }
}

impl Oauth {
    /// Whether one of the client's keys signed the JWT. `None` if the keys are unavailable.
    pub(super) async fn is_signed_for(
        &self,
        client: &Client,
        jwt: &ForeignJwt<'_>,
    ) -> Option<bool> {
        if let Ok(stored) = serde_json::from_str(&client.registration.jwks) {
            return PublicKeys::parse(&stored).ok().map(|keys| jwt.is_signed_by(&keys));
        }
        let entry = self
            .published_keys
            .0
            .get_or_insert_with(&(client.id, client.version), || Ok::<_, ()>(Arc::default()))
            .ok()?;
        let verdict = async || {
            let keys = entry.keys.read().await;
            keys.as_ref()
                .filter(|(at, _)| self.cx.clock.now() < *at + FRESH_FOR)
                .map(|(_, keys)| jwt.is_signed_by(keys))
        };
        if verdict().await == Some(true) {
            return Some(true);
        }
        let (own, cx, fetched) = (&client.registration, self.cx.clone(), Arc::clone(&entry));
        let (url, issuer) =
            (own.jwks_uri.clone(), own.workload_trust.as_ref().map(|trust| trust.issuer.clone()));
        // The fetch runs in its own task, so that a caller who disconnects does not cancel it for the others.
        let refresh = tokio::spawn(async move {
            let mut tried_at = fetched.tried_at.lock().await;
            if tried_at.is_none_or(|at| at + BETWEEN_FETCHES <= cx.clock.now()) {
                if let Some(keys) = fetch(&cx.outbound, url, issuer).await {
                    *fetched.keys.write().await = Some((cx.clock.now(), keys));
                }
                *tried_at = Some(cx.clock.now());
            }
        });
        refresh.await.ok()?;
        verdict().await
    }
}

/// Fetches a JWKS. If `url` is empty, it is taken from the issuer's discovery document.
async fn fetch(outbound: &Outbound, mut url: String, issuer: Option<String>) -> Option<PublicKeys> {
    if url.is_empty() {
        let issuer = issuer?;
        let found = get(
            outbound,
            &format!("{}/.well-known/openid-configuration", issuer.trim_end_matches('/')),
        )
        .await?;
        url = uri::endpoint(found.get("jwks_uri")?.as_str()?.to_owned())
            .ok()
            .filter(|_| found.get("issuer").is_some_and(|named| *named == issuer))?;
    }
    PublicKeys::parse(&get(outbound, &url).await?).ok()
}

async fn get(outbound: &Outbound, url: &str) -> Option<Value> {
    let (status, body) = outbound.call(url, None, None).await.ok()?;
    (status.is_success() && body.len() <= LARGEST)
        .then(|| lanyard_types::json::parse(&body).ok())?
}
