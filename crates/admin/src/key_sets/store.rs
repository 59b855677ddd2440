//! Queries of key groups and keychains.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{ApiKeyId, KeySetId, Result};

use super::KeySet;
use crate::schema::{key_set_members as members, key_sets};

lanyard_store::records!(KeySet in key_sets by KeySetId, unique &[("key_sets_name", "name")]);

/// Adds a key to a set, or removes it. Returns whether that changed anything.
pub(super) async fn set_member(
    tx: &mut Tx,
    set: KeySetId,
    key: ApiKeyId,
    is_member: bool,
) -> Result<bool> {
    let row = (
        members::tenant_id.eq(tx.tenant()),
        members::key_set_id.eq(set),
        members::api_key_id.eq(key),
    );
    let changed = match is_member {
        true => {
            diesel::insert_into(members::table)
                .values(row)
                .on_conflict_do_nothing()
                .execute(tx.conn())
                .await?
        }
        false => {
            diesel::delete(members::table.find((tx.tenant(), set, key))).execute(tx.conn()).await?
        }
    };
    Ok(changed > 0)
}

pub(crate) async fn anonymise(tx: &mut Tx, owner: lanyard_types::UserId) -> Result<()> {
    let theirs = key_sets::table
        .filter(key_sets::tenant_id.eq(tx.tenant()).and(key_sets::owner_id.eq(owner)));
    let blank =
        (key_sets::name.eq(""), key_sets::description.eq(""), key_sets::deleted_at.eq(tx.now()));
    diesel::update(theirs).set(blank).execute(tx.conn()).await?;
    Ok(())
}
