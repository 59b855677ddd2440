//! Queries of API keys.

use std::collections::HashSet;

use diesel::{
    dsl::{exists, sql},
    pg::Pg,
    prelude::*,
    sql_types::{Bool, Jsonb},
};
use diesel_async::RunQueryDsl;
use lanyard_store::{Conflict, Page, PageRequest, Tx};
use lanyard_types::{
    ApiKeyId, KeySetId, Result, ServiceIdentityId, SubtenantId, Timestamp, UserId,
};
use serde_json::json;
use uuid::Uuid;

use super::{ApiKey, Hold, restrictions::Rank};
use crate::schema::{api_keys as keys, grants, key_devices, key_set_members as members, key_sets};

pub(super) async fn insert(tx: &mut Tx, key: &ApiKey) -> Result<()> {
    diesel::insert_into(keys::table)
        .values(key)
        .execute(tx.conn())
        .await
        .or_taken(&[("api_keys_name", "name")])?;
    Ok(())
}

pub(crate) async fn get(tx: &mut Tx, id: ApiKeyId) -> Result<Option<ApiKey>> {
    Ok(keys::table
        .find((tx.tenant(), id))
        .select(ApiKey::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(crate) async fn lock(tx: &mut Tx, id: ApiKeyId) -> Result<Option<ApiKey>> {
    Ok(keys::table
        .find((tx.tenant(), id))
        .for_no_key_update()
        .select(ApiKey::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

/// Writes what can change about a locked key, as its next version.
pub(crate) async fn update(tx: &mut Tx, key: &mut ApiKey) -> Result<()> {
    key.version += 1;
    let secrets = (
        keys::secret_hash.eq(&key.secret_hash),
        keys::secret_number.eq(key.secret_number),
        keys::previous_secret_hash.eq(&key.previous_secret_hash),
        keys::previous_secret_expires_at.eq(key.previous_secret_expires_at),
    );
    let times = (
        keys::rotated_at.eq(key.rotated_at),
        keys::hold.eq(key.hold),
        keys::revoked_at.eq(key.revoked_at),
    );
    let limits = (keys::rate_limit.eq(key.rate_limit), keys::restricted_by.eq(&key.restricted_by));
    diesel::update(keys::table.find((tx.tenant(), key.id)))
        .set((secrets, times, limits, keys::version.eq(key.version)))
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Writes a key's counters. Caches hold only whether the key is used up, so its version rises only then.
pub(super) async fn update_counts(tx: &mut Tx, key: &ApiKey) -> Result<()> {
    let counts = (
        keys::use_count.eq(key.use_count),
        keys::device_count.eq(key.device_count),
        keys::last_used_at.eq(tx.now()),
        keys::version.eq(key.version),
    );
    diesel::update(keys::table.find((tx.tenant(), key.id))).set(counts).execute(tx.conn()).await?;
    Ok(())
}

/// Records a device of the key. Returns whether the device is new.
pub(super) async fn insert_device(tx: &mut Tx, key: ApiKeyId, device: &str) -> Result<bool> {
    let hash = tx.blind_index("key_devices.device", &format!("{key} {device}"));
    let row = (
        key_devices::tenant_id.eq(tx.tenant()),
        key_devices::api_key_id.eq(key),
        key_devices::device_hash.eq(hash),
    );
    Ok(diesel::insert_into(key_devices::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?
        > 0)
}

#[derive(Queryable, Selectable)]
#[diesel(table_name = keys)]
pub(super) struct Ancestor {
    pub(super) id: ApiKeyId,
    pub(super) version: i64,
    pub(super) hold: Option<Hold>,
    pub(super) rate_limit: Option<i32>,
}

pub(super) async fn ancestors(tx: &mut Tx, key: &ApiKey) -> Result<Vec<Ancestor>> {
    if key.ancestors.is_empty() {
        return Ok(Vec::new());
    }
    let rows =
        keys::table.filter(keys::tenant_id.eq(tx.tenant()).and(keys::id.eq_any(&key.ancestors)));
    Ok(rows.select(Ancestor::as_select()).load(tx.conn()).await?)
}

/// A key and its descendants.
fn tree(tx: &Tx, key: &ApiKey) -> keys::BoxedQuery<'static, Pg> {
    let family =
        keys::table.filter(keys::tenant_id.eq(tx.tenant()).and(keys::root_id.eq(key.root_id)));
    family.filter(keys::id.eq(key.id).or(keys::ancestors.contains(vec![key.id]))).into_boxed()
}

pub(super) async fn tree_has_grants(tx: &mut Tx, key: &ApiKey) -> Result<bool> {
    let places = members::table.filter(
        members::tenant_id
            .eq(tx.tenant())
            .and(members::api_key_id.eq_any(tree(tx, key).select(keys::id))),
    );
    let to_them = grants::subject_id
        .eq_any(tree(tx, key).select(keys::id))
        .or(grants::subject_id.eq_any(places.select(members::key_set_id)));
    Ok(diesel::select(exists(grants::table.filter(grants::tenant_id.eq(tx.tenant()).and(to_them))))
        .get_result(tx.conn())
        .await?)
}

/// Whether a live key of one of these users has a grant, itself or through a group.
pub(crate) async fn owned_have_grants(tx: &mut Tx, owners: &[Uuid]) -> Result<bool> {
    let tenant = tx.tenant();
    let owned = || {
        let live = keys::tenant_id.eq(tenant).and(keys::revoked_at.is_null());
        keys::table.filter(live.and(keys::owner_id.eq_any(owners))).select(keys::id)
    };
    let places = members::table
        .filter(members::tenant_id.eq(tenant).and(members::api_key_id.eq_any(owned())));
    let to_them = grants::subject_id
        .eq_any(owned())
        .or(grants::subject_id.eq_any(places.select(members::key_set_id)));
    let found = exists(grants::table.filter(grants::tenant_id.eq(tenant).and(to_them)));
    Ok(diesel::select(found).get_result(tx.conn()).await?)
}

pub(super) async fn list_tree(
    tx: &mut Tx,
    key: &ApiKey,
    page: &PageRequest,
) -> Result<Page<ApiKey>> {
    let rows = tree(tx, key)
        .filter(keys::id.gt(page.after::<ApiKeyId>(tx)?))
        .order(keys::id)
        .limit(page.limit())
        .select(ApiKey::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |key: &ApiKey| key.id))
}

pub(super) async fn any(tx: &mut Tx) -> Result<bool> {
    Ok(diesel::select(exists(keys::table.filter(keys::tenant_id.eq(tx.tenant()))))
        .get_result(tx.conn())
        .await?)
}

/// The topmost of its descendants that are not revoked.
pub(super) async fn topmost_descendants(tx: &mut Tx, key: &ApiKey) -> Result<Vec<ApiKeyId>> {
    let alive: Vec<(ApiKeyId, Vec<ApiKeyId>)> = tree(tx, key)
        .filter(keys::revoked_at.is_null().and(keys::id.ne(key.id)))
        .select((keys::id, keys::ancestors))
        .load(tx.conn())
        .await?;
    let ids: HashSet<_> = alive.iter().map(|(id, _)| *id).collect();
    Ok(alive
        .into_iter()
        .filter(|(_, ancestors)| !ancestors.iter().any(|id| ids.contains(id)))
        .map(|(id, _)| id)
        .collect())
}

/// Pauses those of the keys that are running, or that a lower rank has paused. Returns their ids and new versions.
pub(super) async fn pause(
    tx: &mut Tx,
    ids: Vec<ApiKeyId>,
    by: Rank,
) -> Result<Vec<(ApiKeyId, i64)>> {
    let by_lower_rank = sql::<Bool>("restricted_by -> 'pause' > ").bind::<Jsonb, _>(json!(by));
    let running = keys::table
        .filter(keys::tenant_id.eq(tx.tenant()).and(keys::id.eq_any(ids)))
        .filter(keys::hold.is_null().or(by_lower_rank));
    let paused = diesel::update(running).set((
        keys::hold.eq(Hold::Paused),
        keys::restricted_by.eq(keys::restricted_by.concat(json!({ "pause": by }))),
        keys::version.eq(keys::version + 1),
    ));
    Ok(paused.returning((keys::id, keys::version)).get_results(tx.conn()).await?)
}

pub(super) const BATCH: u16 = 500;

#[derive(Clone, Copy)]
pub(super) enum Orphans {
    Below {
        root: ApiKeyId,
        id: ApiKeyId,
    },
    /// A user's keys from before `epoch`, such as that of their deletion.
    OfUser {
        user: UserId,
        epoch: i64,
    },
    OfMember {
        user: UserId,
        left_at: Timestamp,
    },
    OfService(ServiceIdentityId),
    InSubtenant(SubtenantId),
}

/// Revokes up to a [`BATCH`] of the keys. Returns their ids and new versions.
pub(super) async fn revoke_orphans(tx: &mut Tx, orphans: Orphans) -> Result<Vec<(ApiKeyId, i64)>> {
    let tenant = tx.tenant();
    let live = || keys::table.filter(keys::tenant_id.eq(tenant).and(keys::revoked_at.is_null()));
    let query = live().select(keys::id).limit(BATCH.into()).into_boxed();
    let query = match orphans {
        Orphans::Below { root, id } => {
            // The usual key has no children, and this check saves reading the rest of a large tree.
            let children =
                keys::table.filter(keys::tenant_id.eq(tenant).and(keys::parent_id.eq(id)));
            if !diesel::select(exists(children)).get_result(tx.conn()).await? {
                return Ok(Vec::new());
            }
            query.filter(keys::root_id.eq(root).and(keys::ancestors.contains(vec![id])))
        }
        Orphans::OfUser { user, epoch } => {
            query.filter(keys::owner_id.eq(user).and(keys::owner_epoch.lt(epoch)))
        }
        Orphans::OfMember { user, left_at } => {
            query.filter(keys::owner_id.eq(user).and(keys::created_at.le(left_at)))
        }
        Orphans::OfService(id) => query.filter(keys::service_identity_id.eq(id)),
        Orphans::InSubtenant(id) => query.filter(keys::subtenant_id.eq(id)),
    };
    let ids: Vec<ApiKeyId> = query.load(tx.conn()).await?;
    let revoke = diesel::update(live().filter(keys::id.eq_any(&ids)))
        .set((keys::revoked_at.eq(tx.now()), keys::version.eq(keys::version + 1)));
    let revoked = revoke.returning((keys::id, keys::version)).get_results(tx.conn()).await?;
    // Another replica has revoked this batch, which does not mean that it was the last.
    if revoked.is_empty() && !ids.is_empty() {
        return Box::pin(revoke_orphans(tx, orphans)).await;
    }
    Ok(revoked)
}

/// Sets `last_used_at`. It skips a locked key, so that this statistic can never deadlock with a revocation.
pub(super) async fn note_use(tx: &mut Tx, id: ApiKeyId, time: Timestamp) -> Result<()> {
    let key = keys::table
        .find((tx.tenant(), id))
        .filter(keys::last_used_at.is_null().or(keys::last_used_at.lt(time)));
    if key.select(keys::id).for_no_key_update().skip_locked().execute(tx.conn()).await? > 0 {
        diesel::update(key).set(keys::last_used_at.eq(time)).execute(tx.conn()).await?;
    }
    Ok(())
}

#[derive(Debug)]
pub(super) struct Filter {
    pub(super) owner: Option<UserId>,
    pub(super) service_identity: Option<ServiceIdentityId>,
    pub(super) sets: Vec<KeySetId>,
    pub(super) include_revoked: bool,
}

pub(super) async fn list(tx: &mut Tx, filter: &Filter, page: &PageRequest) -> Result<Page<ApiKey>> {
    let mut query = keys::table
        .filter(keys::tenant_id.eq(tx.tenant()).and(keys::id.lt(page.before::<ApiKeyId>(tx)?)))
        .into_boxed();
    if let Some(owner) = filter.owner {
        query = query.filter(keys::owner_id.eq(owner));
    }
    if let Some(owner) = filter.service_identity {
        query = query.filter(keys::service_identity_id.eq(owner));
    }
    for set in &filter.sets {
        let places = members::table
            .filter(members::tenant_id.eq(tx.tenant()).and(members::key_set_id.eq(*set)));
        query = query.filter(keys::id.eq_any(places.select(members::api_key_id)));
    }
    if !filter.include_revoked {
        query = query.filter(keys::revoked_at.is_null());
    }
    let rows = query.order(keys::id.desc()).limit(page.limit()).load(tx.conn()).await?;
    Ok(page.finish(tx, rows, |key: &ApiKey| key.id))
}

/// Erases the names and metadata of the next batch of an owner's keys. Returns each id, with whether it is primary.
pub(crate) async fn anonymise(
    tx: &mut Tx,
    owner: UserId,
    after: ApiKeyId,
) -> Result<Vec<(ApiKeyId, bool)>> {
    let theirs = keys::table.filter(keys::tenant_id.eq(tx.tenant()).and(keys::owner_id.eq(owner)));
    let batch: Vec<ApiKeyId> = theirs
        .filter(keys::id.gt(after))
        .select(keys::id)
        .order(keys::id)
        .limit(BATCH.into())
        .load(tx.conn())
        .await?;
    // The name includes the id, since names are unique among the keys that are not revoked yet.
    let blank = (keys::name.eq(sql("'erased ' || id")), keys::metadata.eq(None::<Vec<u8>>));
    let update = diesel::update(theirs.filter(keys::id.eq_any(batch))).set(blank);
    Ok(update.returning((keys::id, keys::parent_id.is_null())).get_results(tx.conn()).await?)
}

/// Each of these keys that exists, with its ancestors.
pub(crate) async fn lineages(
    tx: &mut Tx,
    ids: Vec<ApiKeyId>,
) -> Result<Vec<(ApiKeyId, Vec<ApiKeyId>)>> {
    let named = keys::table.filter(keys::tenant_id.eq(tx.tenant()).and(keys::id.eq_any(ids)));
    Ok(named.select((keys::id, keys::ancestors)).load(tx.conn()).await?)
}

/// The id and version of each group that the key is in.
pub(crate) async fn groups_of(tx: &mut Tx, key: ApiKeyId) -> Result<Vec<(KeySetId, i64)>> {
    let places =
        members::table.filter(members::tenant_id.eq(tx.tenant()).and(members::api_key_id.eq(key)));
    let live = key_sets::tenant_id.eq(tx.tenant()).and(key_sets::deleted_at.is_null());
    let groups = key_sets::table.filter(live).filter(
        key_sets::kind.eq("group").and(key_sets::id.eq_any(places.select(members::key_set_id))),
    );
    Ok(groups.select((key_sets::id, key_sets::version)).load(tx.conn()).await?)
}
