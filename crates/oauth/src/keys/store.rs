//! Queries of signing keys.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{Algorithm, Result, SigningKeyId};

use super::StoredKey;
use crate::schema::signing_keys as keys;

pub(super) async fn insert(tx: &mut Tx, key: &StoredKey) -> Result<()> {
    diesel::insert_into(keys::table).values(key).execute(tx.conn()).await?;
    Ok(())
}

/// Writes the key as its next version.
pub(super) async fn update(tx: &mut Tx, key: &mut StoredKey) -> Result<()> {
    key.version += 1;
    diesel::update(keys::table.find((tx.tenant(), key.id))).set(&*key).execute(tx.conn()).await?;
    Ok(())
}

pub(crate) async fn get(tx: &mut Tx, id: SigningKeyId) -> Result<Option<StoredKey>> {
    Ok(keys::table
        .find((tx.tenant(), id))
        .select(StoredKey::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

/// The published keys, in the order in which they sign. The last key of the chain has no expiry, and sorts last.
pub(super) async fn published(tx: &mut Tx, algorithm: Algorithm) -> Result<Vec<StoredKey>> {
    let published = keys::table
        .filter(
            keys::tenant_id
                .eq(tx.tenant())
                .and(keys::algorithm.eq(algorithm))
                .and(keys::revoked_at.is_null()),
        )
        .filter(keys::expires_at.is_null().or(keys::expires_at.gt(tx.now())));
    Ok(published.order(keys::expires_at).select(StoredKey::as_select()).load(tx.conn()).await?)
}

pub(super) async fn list(tx: &mut Tx, page: &PageRequest) -> Result<Page<StoredKey>> {
    let query = keys::table
        .filter(keys::tenant_id.eq(tx.tenant()).and(keys::id.lt(page.before::<SigningKeyId>(tx)?)));
    let rows = query
        .order(keys::id.desc())
        .limit(page.limit())
        .select(StoredKey::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |key: &StoredKey| key.id))
}
