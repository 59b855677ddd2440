//! The keys that sign badges. Each kind of badge has one current key, made on first use, and any retired ones.

pub(super) mod store;

use diesel::prelude::*;
use lanyard_crypto::{Key, SigningKey};
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{Algorithm, Error, EventType, Result, SigningKeyId, Timestamp, WorkspaceId};
use serde_json::Value;
use store::current;

use crate::{Identity, schema::badge_keys as keys};

const PRIVATE_KEY: &str = "badge_keys.private_key";

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = keys, treat_none_as_default_value = false)]
pub(super) struct IssuerKey {
    tenant_id: WorkspaceId,
    pub(super) id: SigningKeyId,
    pub(super) kind: String,
    jwk: Value,
    private_key: Option<Vec<u8>>,
    pub(super) created_at: Timestamp,
    pub(super) retired_at: Option<Timestamp>,
    pub(super) revoked_at: Option<Timestamp>,
}

/// Creates the key that signs a kind of badge, and retires the current one, if any. The tenant must be locked.
async fn replace(tx: &mut Tx, kind: &str) -> Result<(IssuerKey, Event)> {
    if let Some(old) = current(tx, kind).await? {
        store::retire(tx, old.id).await?;
    }
    let (id, seed): (SigningKeyId, _) = (tx.new_id(), Key::generate()?);
    let key = IssuerKey {
        tenant_id: tx.tenant(),
        id,
        kind: kind.to_owned(),
        jwk: SigningKey::from_seed(&seed)?.public_jwk(&id.to_string()),
        private_key: Some(tx.keyring().cipher.seal(tx.binding(PRIVATE_KEY, id), seed.as_bytes())?),
        created_at: tx.now(),
        retired_at: None,
        revoked_at: None,
    };
    store::insert(tx, &key).await?;
    Ok((key, Event::new(EventType::BadgeKeyCreated, id).with("kind", kind)))
}

/// The current key for a kind of badge, with the event if it had to be created.
pub(super) async fn signing(
    tx: &mut Tx,
    kind: &str,
) -> Result<(SigningKeyId, SigningKey, Option<Event>)> {
    let mut found = current(tx, kind).await?;
    if found.is_none() {
        tx.lock_tenant().await?;
        found = current(tx, kind).await?;
    }
    let (key, created) = match found {
        Some(key) => (key, None),
        None => replace(tx, kind).await.map(|(key, event)| (key, Some(event)))?,
    };
    let seed = tx
        .keyring()
        .cipher
        .open(tx.binding(PRIVATE_KEY, key.id), &key.private_key.unwrap_or_default())?;
    Ok((key.id, SigningKey::from_bytes(Algorithm::EdDsa, &seed)?, created))
}

impl Identity {
    pub(super) async fn rotate_badge_key(&self, call: &Call, kind: &str) -> Result<IssuerKey> {
        let (mut tx, _) = self.write_at_home().await?;
        tx.lock_tenant().await?;
        let (key, event) = replace(&mut tx, kind).await?;
        tx.commit(&call.author(), [event]).await.map(|()| key)
    }

    pub(super) async fn revoke_badge_key(&self, call: &Call, id: SigningKeyId) -> Result<()> {
        let (mut tx, _) = self.write_at_home().await?;
        tx.lock_tenant().await?;
        let key = store::get(&mut tx, id).await?.ok_or_else(|| Error::not_found("badge key"))?;
        if key.revoked_at.is_some() {
            return Ok(());
        }
        let mut events = vec![Event::new(EventType::BadgeKeyRevoked, id).with("kind", &key.kind)];
        if key.retired_at.is_none() {
            events.push(replace(&mut tx, &key.kind).await?.1);
        }
        store::revoke(&mut tx, id).await?;
        tx.commit(&call.author(), events).await
    }
}
