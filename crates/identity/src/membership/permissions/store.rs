//! Queries of the catalogue.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{PermissionId, Result};

use super::Entry;
use crate::schema::{permissions, roles};

lanyard_store::records!(Entry in permissions by PermissionId, unique &[("permissions_name", "name")]);

pub(super) async fn after(tx: &mut Tx, id: PermissionId, limit: i64) -> Result<Vec<Entry>> {
    let rows = live(tx).filter(permissions::id.gt(id)).order(permissions::id).limit(limit);
    Ok(rows.select(Entry::as_select()).load(tx.conn()).await?)
}

pub(super) async fn named(tx: &mut Tx, names: &[&str]) -> Result<Vec<Entry>> {
    let names: Vec<_> = names.iter().map(ToString::to_string).collect();
    Ok(live(tx)
        .filter(permissions::name.eq_any(names))
        .select(Entry::as_select())
        .load(tx.conn())
        .await?)
}

pub(super) async fn names(tx: &mut Tx) -> Result<Vec<String>> {
    Ok(live(tx).select(permissions::name).load(tx.conn()).await?)
}

pub(super) async fn names_in_roles(tx: &mut Tx) -> Result<Vec<String>> {
    let live =
        roles::table.filter(roles::tenant_id.eq(tx.tenant()).and(roles::deleted_at.is_null()));
    let lists: Vec<Option<Vec<String>>> = live.select(roles::permissions).load(tx.conn()).await?;
    Ok(lists.into_iter().flatten().flatten().collect())
}
