//! Signing keys. A workspace's keys of one algorithm form a chain: each is published a day before it
//! signs, and stays published until its last token has expired, so no verifier with a cached JWKS
//! refuses a good token.
//!
//! The chain grows when it is used, not on a schedule. An idle workspace costs nothing.

mod rpc;
pub(crate) mod store;

use chrono::TimeDelta;
use diesel::prelude::*;
use lanyard_authority::{Cached, Workspace};
use lanyard_crypto::{PrivateKeyBytes, SigningKey};
use lanyard_interceptor::Loaded;
use lanyard_runtime::Call;
use lanyard_store::{Event, ResourceVersion, Tx};
use lanyard_types::{
    Algorithm, Author, Error, EventType, Result, Service, Settings, SigningKeyId, Timestamp,
    WorkspaceId,
};
use serde::Serialize;

use crate::{Oauth, schema::signing_keys};

/// How long a successor is published before it signs.
const NOTICE: TimeDelta = TimeDelta::hours(24);
const PRIVATE_KEY: &str = "signing_keys.private_key";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Pending,
    Active,
    Retired,
    Expired,
    Revoked,
}

#[derive(Clone, Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = signing_keys, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct StoredKey {
    tenant_id: WorkspaceId,
    id: SigningKeyId,
    pub(crate) algorithm: Algorithm,
    pub(crate) public_key: Vec<u8>,
    private_key: Vec<u8>,
    pub(crate) version: i64,
    created_at: Timestamp,
    activates_at: Timestamp,
    retires_at: Option<Timestamp>,
    pub(crate) expires_at: Option<Timestamp>,
    pub(crate) revoked_at: Option<Timestamp>,
}

impl StoredKey {
    fn status(&self, now: Timestamp) -> Status {
        let passed = |time: Option<Timestamp>| time.is_some_and(|time| time <= now);
        match () {
            () if self.revoked_at.is_some() => Status::Revoked,
            () if passed(self.expires_at) => Status::Expired,
            () if passed(self.retires_at) => Status::Retired,
            () if passed(Some(self.activates_at)) => Status::Active,
            () => Status::Pending,
        }
    }

    /// Whether the key is active or pending. The first such key signs, even if by this replica's clock it is pending.
    fn is_in_service(&self, now: Timestamp) -> bool {
        matches!(self.status(now), Status::Active | Status::Pending)
    }

    fn needs_successor(&self, now: Timestamp, settings: &Settings) -> bool {
        self.retires_at.is_none()
            && self.activates_at + settings.signing_key_lifetime() - NOTICE <= now
    }

    fn retire_at(&mut self, time: Option<Timestamp>) {
        self.retires_at = time;
        self.expires_at = time.map(|time| time + Settings::LONGEST_TOKEN);
    }
}

/// A workspace's published keys of one algorithm, in the order in which they sign.
pub(crate) struct KeySet(Vec<(StoredKey, SigningKey)>);

impl KeySet {
    /// `kind` is the token's `typ`.
    pub(crate) fn sign(
        &self,
        now: Timestamp,
        kind: &str,
        claims: &impl Serialize,
    ) -> Result<String> {
        let signer = self.0.iter().find(|(stored, _)| stored.is_in_service(now));
        let (stored, key) =
            signer.ok_or_else(|| Error::internal("a workspace has no key to sign with"))?;
        key.sign(kind, &stored.id.to_string(), claims)
    }

    pub(crate) fn public_jwks(&self, now: Timestamp) -> impl Iterator<Item = serde_json::Value> {
        let published =
            self.0.iter().filter(move |(stored, _)| stored.status(now) != Status::Expired);
        published.map(|(stored, key)| key.public_jwk(&stored.id.to_string()))
    }

    fn is_due(&self, now: Timestamp, settings: &Settings) -> bool {
        self.0
            .iter()
            .find(|(stored, _)| stored.is_in_service(now))
            .is_none_or(|(signer, _)| signer.needs_successor(now, settings))
    }
}

/// A change to one workspace's chain, under its lock.
struct Chain {
    tx: Tx,
    algorithm: Algorithm,
    /// The key that signs, and its successor if it has one.
    in_service: Vec<StoredKey>,
    events: Vec<Event>,
}

impl Chain {
    async fn lock(mut tx: Tx, algorithm: Algorithm) -> Result<Self> {
        tx.lock_tenant().await?;
        let mut in_service = store::published(&mut tx, algorithm).await?;
        in_service.retain(|key| key.is_in_service(tx.now()));
        Ok(Self { tx, algorithm, in_service, events: Vec::new() })
    }

    /// Adds a key. It signs at once if no other key does, and otherwise after `NOTICE`.
    async fn extend(&mut self, private_key: &PrivateKeyBytes) -> Result<StoredKey> {
        let now = self.tx.now();
        let mut activates_at = now;
        if let Some(mut last) = self.in_service.pop() {
            activates_at += NOTICE;
            last.retire_at(Some(activates_at));
            self.save(&mut last, EventType::SigningKeyRotated).await?;
            self.in_service.push(last);
        }
        let id = self.tx.new_id();
        let key = StoredKey {
            tenant_id: self.tx.tenant(),
            id,
            algorithm: self.algorithm,
            public_key: SigningKey::from_bytes(self.algorithm, private_key)?
                .verifying_key()
                .to_vec(),
            private_key: self
                .tx
                .keyring()
                .cipher
                .seal(self.tx.binding(PRIVATE_KEY, id), private_key)?,
            version: 1,
            created_at: now,
            activates_at,
            retires_at: None,
            expires_at: None,
            revoked_at: None,
        };
        store::insert(&mut self.tx, &key).await?;
        self.events.push(
            Event::new(EventType::SigningKeyCreated, id)
                .version(1)
                .with("algorithm", self.algorithm),
        );
        self.in_service.push(key.clone());
        Ok(key)
    }

    async fn save(&mut self, key: &mut StoredKey, action: EventType) -> Result<()> {
        store::update(&mut self.tx, key).await?;
        self.events.push(Event::new(action, key.id).version(key.version));
        Ok(())
    }

    async fn commit(self, author: &Author) -> Result<()> {
        if self.events.is_empty() { Ok(()) } else { self.tx.commit(author, self.events).await }
    }
}

impl Oauth {
    /// The workspace's keys. Creates the first key, or a successor, if one is due.
    pub(crate) async fn key_set(
        &self,
        workspace: &Workspace,
        algorithm: Algorithm,
    ) -> Result<Cached<KeySet>> {
        let (key, load) =
            ((workspace.id, algorithm), || self.load_key_set(workspace.id, algorithm));
        let usable = |keys: &Cached<KeySet>| !keys.is_due(self.cx.clock.now(), &workspace.settings);
        if let Some(keys) = self.key_sets.get_or_load(&key, load).await?.filter(usable) {
            return Ok(keys);
        }
        // Anybody can ask for a JWKS, so concurrent requests must not each generate an RSA key.
        let _turn = self.generating.lock().await;
        if let Some(keys) = self.key_sets.get_or_load(&key, load).await?.filter(usable) {
            return Ok(keys);
        }
        Box::pin(self.grow_chain(workspace, algorithm)).await?;
        self.key_sets
            .load(&key, load)
            .await?
            .ok_or_else(|| Error::internal("a workspace's keys went missing"))
    }

    async fn grow_chain(&self, workspace: &Workspace, algorithm: Algorithm) -> Result<()> {
        let new = SigningKey::generate(algorithm).await?;
        let mut chain = Chain::lock(self.cx.store.write(workspace.id).await?, algorithm).await?;
        if chain
            .in_service
            .first()
            .is_none_or(|signer| signer.needs_successor(chain.tx.now(), &workspace.settings))
        {
            chain.extend(&new).await?;
        }
        chain.commit(&Author::service(Service::Oauth)).await
    }

    /// Adding a key to a chain also changes a key in it, so the loaded keys are enough as cache sources.
    async fn load_key_set(
        &self,
        workspace: WorkspaceId,
        algorithm: Algorithm,
    ) -> Result<Option<Loaded<KeySet>>> {
        let mut tx = self.cx.store.read(workspace).await?;
        let (mut keys, mut sources) = (Vec::new(), Vec::new());
        for stored in store::published(&mut tx, algorithm).await? {
            let private_key = tx
                .keyring()
                .cipher
                .open(tx.binding(PRIVATE_KEY, stored.id), &stored.private_key)?;
            sources.push(lanyard_authority::source(
                Service::Oauth,
                ResourceVersion::new(workspace, "signing_key", stored.id, stored.version),
            ));
            keys.push((stored, SigningKey::from_bytes(algorithm, &private_key)?));
        }
        Ok((!keys.is_empty()).then_some(Loaded { value: KeySet(keys), sources }))
    }

    async fn rotate_key(&self, call: &Call, algorithm: Algorithm) -> Result<StoredKey> {
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        self.key_set(&workspace, algorithm).await?;
        let new = SigningKey::generate(algorithm).await?;
        let mut chain = Chain::lock(self.cx.store.write(workspace.id).await?, algorithm).await?;
        let successor = match chain.in_service.get(1) {
            Some(waiting) => waiting.clone(),
            None => chain.extend(&new).await?,
        };
        chain.commit(&call.author()).await?;
        Ok(successor)
    }

    async fn revoke_key(&self, call: &Call, id: SigningKeyId) -> Result<StoredKey> {
        let not_found = || Error::not_found("signing key");
        let algorithm = store::get(&mut self.cx.store.read(call.workspace()?).await?, id)
            .await?
            .ok_or_else(not_found)?
            .algorithm;
        let spare = SigningKey::generate(algorithm).await?;
        let mut chain =
            Chain::lock(self.cx.store.write(call.workspace()?).await?, algorithm).await?;
        let mut key = store::get(&mut chain.tx, id).await?.ok_or_else(not_found)?;
        if key.revoked_at.is_some() {
            return Ok(key);
        }
        let now = chain.tx.now();
        (key.revoked_at, key.expires_at) = (Some(now), Some(now));
        chain.save(&mut key, EventType::SigningKeyRevoked).await?;

        if let Some(place) = chain.in_service.iter().position(|other| other.id == id) {
            chain.in_service.remove(place);
            match chain.in_service.pop() {
                // If the signing key was revoked, its successor activates. If the successor was, the signing key stays.
                Some(mut other) => {
                    other.activates_at = other.activates_at.min(now);
                    other.retire_at(None);
                    chain.save(&mut other, EventType::SigningKeyActivated).await?;
                }
                None => drop(chain.extend(&spare).await?),
            }
        }
        chain.commit(&call.author()).await?;
        Ok(key)
    }
}
