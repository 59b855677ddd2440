//! Counting the calls of a limited key: its rate, its uses and its devices.

use lanyard_authority::Cached;
use lanyard_crypto::{Secret, SecretHash, SecretKind};
use lanyard_interceptor::{Cache, DEVICE_HEADER, Loaded};
use lanyard_store::{Event, ResourceVersion};
use lanyard_types::{
    Actor, ApiKeyId, Error, EventType, Reason, Result, Service, WorkspaceId, text,
};

use super::{Status, rates::Rate, store};
use crate::Admin;

pub(crate) struct Limits {
    /// The rate limits of the key and its ancestors.
    rates: Vec<Rate>,
    /// Whether the key's uses or devices are counted in the database.
    is_counted: bool,
    is_exhausted: bool,
}

/// Keyed by the key's id and the hash of its secret. The hash is `None` for the key's tokens.
pub(crate) type LimitsCache = Cache<(ApiKeyId, Option<SecretHash>), Limits>;

/// A key, as a credential names it.
pub(crate) struct PresentedKey {
    pub(crate) workspace: WorkspaceId,
    id: ApiKeyId,
    /// The hash of a secret that has yet to be checked. `None` for a token, which has been verified.
    hash: Option<SecretHash>,
}

impl Admin {
    /// Finds the key that `credential` names. That is a key's secret, or a token that it was exchanged for.
    pub(crate) async fn presented_key(&self, credential: &str) -> Result<PresentedKey> {
        if let Some(secret) = Secret::parse(SecretKind::ApiKey, credential) {
            let (workspace, id) = (secret.workspace(), secret.record());
            return Ok(PresentedKey { workspace, id, hash: Some(secret.hash()) });
        }
        let token = self.cx.peer_cache.access_token(credential).await?;
        let id = token.claims.key.as_ref().ok_or_else(Error::invalid_credential)?.api_key_id;
        Ok(PresentedKey { workspace: token.claims.workspace_id, id, hash: None })
    }

    /// Counts one call of a key that has been authenticated. Returns how many uses are left.
    pub(crate) async fn use_key(&self, key: PresentedKey, device: &str) -> Result<Option<i64>> {
        let limits = self.limits_of(&key).await?;
        if limits.is_exhausted {
            return Err(Error::exhausted_credential());
        }
        self.admit_rates(key.workspace, &limits.rates).await?;
        if !limits.is_counted && !limits.rates.is_empty() {
            return Ok(None);
        }
        // A refused call does not count against the rate limits, which the key shares with others.
        self.count_use(key, device).await.inspect_err(|_| self.rates.give_back(&limits.rates))
    }

    async fn count_use(&self, presented: PresentedKey, device: &str) -> Result<Option<i64>> {
        let PresentedKey { workspace, id, hash } = presented;
        let mut tx = self.cx.store.write(workspace).await?;
        let found = store::lock(&mut tx, id).await?;
        let found = found.filter(|key| hash.is_none_or(|hash| key.has_secret(&hash, tx.now())));
        let mut key = found.ok_or_else(Error::invalid_credential)?;
        if key.status(tx.now()) != Status::Active {
            return Err(Error::new(Reason::CredentialRevoked, "the key can no longer be used"));
        }
        if key.use_limit.is_none() && key.device_limit.is_none() {
            return Ok(None);
        }
        if key.is_exhausted() {
            return Err(Error::exhausted_credential());
        }
        if let Some(limit) = key.device_limit {
            text::required_name(device.to_owned()).map_err(|problem| {
                Error::invalid(
                    DEVICE_HEADER,
                    format!("{problem}, since this key has a device limit"),
                )
            })?;
            key.device_count += i32::from(store::insert_device(&mut tx, id, device).await?);
            if key.device_count > limit {
                return Err(Error::new(
                    Reason::DeviceLimitReached,
                    "the key is in use on as many devices as it may be",
                ));
            }
        }
        key.use_count += 1;
        let mut event = Event::new(EventType::ApiKeyUsed, id)
            .with("use_count", key.use_count)
            .with("device_count", key.device_count);
        if key.is_exhausted() {
            key.version += 1;
            event = event.version(key.version);
        }
        store::update_counts(&mut tx, &key).await?;
        tx.commit(
            &lanyard_authority::request_meta().author(Actor::ApiKey { id, workspace }),
            [event],
        )
        .await?;
        Ok(key.use_limit.map(|limit| limit - key.use_count))
    }

    async fn limits_of(&self, presented: &PresentedKey) -> Result<Cached<Limits>> {
        let PresentedKey { workspace, id, ref hash } = *presented;
        let load = || async {
            let mut tx = self.cx.store.read(workspace).await?;
            let found = store::get(&mut tx, id).await?;
            let Some(key) =
                found.filter(|key| hash.as_ref().is_none_or(|it| key.number_of(it).is_some()))
            else {
                return Ok(None);
            };
            let above = store::ancestors(&mut tx, &key).await?;
            let lineage = above.iter().map(|it| (it.id, it.version, it.rate_limit));
            let lineage = lineage.chain([(key.id, key.version, key.rate_limit)]);
            let source = |(id, version, _)| {
                lanyard_authority::source(
                    Service::Admin,
                    ResourceVersion::new(workspace, "api_key", id, version),
                )
            };
            let value = Limits {
                rates: lineage.clone().filter_map(|(id, _, rate)| Some((id, rate?))).collect(),
                is_counted: key.use_limit.is_some() || key.device_limit.is_some(),
                is_exhausted: key.is_exhausted(),
            };
            Ok(Some(Loaded { value, sources: lineage.map(source).collect() }))
        };
        self.limits
            .get_or_load(&(id, hash.clone()), load)
            .await?
            .ok_or_else(Error::invalid_credential)
    }
}
