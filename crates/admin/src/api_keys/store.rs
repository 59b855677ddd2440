//! Queries of API keys.

use diesel::{dsl::exists, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Conflict, Page, PageRequest, Tx};
use lanyard_types::{ApiKeyId, Result, Timestamp, UserId};

use super::ApiKey;
use crate::schema::api_keys as keys;

pub(super) async fn insert(tx: &mut Tx, key: &ApiKey) -> Result<()> {
    diesel::insert_into(keys::table)
        .values(key)
        .execute(tx.conn())
        .await
        .or_taken(&[("api_keys_name", "name")])?;
    Ok(())
}

pub(crate) async fn get(tx: &mut Tx, id: ApiKeyId) -> Result<Option<ApiKey>> {
    Ok(keys::table.find((tx.tenant(), id)).first(tx.conn()).await.optional()?)
}

/// Keeps a key from being revoked until the transaction ends.
pub(super) async fn hold(tx: &mut Tx, id: ApiKeyId) -> Result<ApiKey> {
    Ok(keys::table.find((tx.tenant(), id)).for_share().first(tx.conn()).await?)
}

pub(super) async fn any(tx: &mut Tx) -> Result<bool> {
    Ok(diesel::select(exists(keys::table.filter(keys::tenant_id.eq(tx.tenant()))))
        .get_result(tx.conn())
        .await?)
}

/// Revokes the matching keys that are not revoked yet, and returns their ids and new versions.
macro_rules! revoke_where {
    ($tx:expr, $condition:expr) => {
        Ok(diesel::update(
            keys::table
                .filter(keys::tenant_id.eq($tx.tenant()).and(keys::revoked_at.is_null()))
                .filter($condition),
        )
        .set((keys::revoked_at.eq($tx.now()), keys::version.eq(keys::version + 1)))
        .returning((keys::id, keys::version))
        .get_results($tx.conn())
        .await?)
    };
}

pub(super) async fn revoke(tx: &mut Tx, id: ApiKeyId) -> Result<Vec<(ApiKeyId, i64)>> {
    revoke_where!(tx, keys::id.eq(id))
}

pub(super) async fn revoke_children(
    tx: &mut Tx,
    parents: &[ApiKeyId],
) -> Result<Vec<(ApiKeyId, i64)>> {
    revoke_where!(tx, keys::parent_id.eq_any(parents))
}

pub(super) async fn revoke_owned_before(
    tx: &mut Tx,
    owner: UserId,
    epoch: i64,
) -> Result<Vec<(ApiKeyId, i64)>> {
    revoke_where!(tx, keys::owner_id.eq(owner).and(keys::owner_epoch.lt(epoch)))
}

/// Skips a key that is locked, so that this statistic can never deadlock with a revocation.
pub(super) async fn note_use(tx: &mut Tx, id: ApiKeyId, time: Timestamp) -> Result<()> {
    let key = keys::table
        .find((tx.tenant(), id))
        .filter(keys::last_used_at.is_null().or(keys::last_used_at.lt(time)));
    if key.select(keys::id).for_no_key_update().skip_locked().execute(tx.conn()).await? > 0 {
        diesel::update(key).set(keys::last_used_at.eq(time)).execute(tx.conn()).await?;
    }
    Ok(())
}

pub(super) async fn list(
    tx: &mut Tx,
    owner: Option<UserId>,
    include_revoked: bool,
    page: &PageRequest,
) -> Result<Page<ApiKey>> {
    let mut query = keys::table
        .filter(keys::tenant_id.eq(tx.tenant()).and(keys::id.lt(page.before::<ApiKeyId>(tx)?)))
        .into_boxed();
    if let Some(owner) = owner {
        query = query.filter(keys::owner_id.eq(owner));
    }
    if !include_revoked {
        query = query.filter(keys::revoked_at.is_null());
    }
    let rows = query.order(keys::id.desc()).limit(page.limit()).load(tx.conn()).await?;
    Ok(page.finish(tx, rows, |key: &ApiKey| key.id))
}
