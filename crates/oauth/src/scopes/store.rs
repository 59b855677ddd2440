//! Queries of scopes. A deleted scope is never returned.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Conflict, Page, PageRequest, Tx};
use lanyard_types::{Result, ScopeId, WorkspaceId};

use super::Scope;
use crate::schema::scopes;

#[diesel::dsl::auto_type(no_type_alias)]
fn live(tenant: WorkspaceId) -> _ {
    scopes::table.filter(scopes::tenant_id.eq(tenant)).filter(scopes::deleted_at.is_null())
}

pub(super) async fn insert(tx: &mut Tx, scope: &Scope) -> Result<()> {
    diesel::insert_into(scopes::table)
        .values(scope)
        .execute(tx.conn())
        .await
        .or_taken(&[("scopes_name", "name")])?;
    Ok(())
}

/// Writes the scope as its next version.
pub(super) async fn update(tx: &mut Tx, scope: &mut Scope) -> Result<()> {
    scope.version += 1;
    scope.updated_at = tx.now();
    diesel::update(scopes::table.find((tx.tenant(), scope.id)))
        .set(&*scope)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn get(tx: &mut Tx, id: ScopeId) -> Result<Option<Scope>> {
    Ok(live(tx.tenant()).filter(scopes::id.eq(id)).first(tx.conn()).await.optional()?)
}

pub(super) async fn lock(tx: &mut Tx, id: ScopeId) -> Result<Option<Scope>> {
    Ok(live(tx.tenant())
        .filter(scopes::id.eq(id))
        .for_no_key_update()
        .first(tx.conn())
        .await
        .optional()?)
}

pub(crate) async fn named(tx: &mut Tx, names: &[String]) -> Result<Vec<Scope>> {
    Ok(live(tx.tenant())
        .filter(scopes::name.eq_any(names))
        .order(scopes::id)
        .load(tx.conn())
        .await?)
}

pub(super) async fn list(tx: &mut Tx, page: &PageRequest) -> Result<Page<Scope>> {
    let rows = live(tx.tenant())
        .filter(scopes::id.gt(page.after::<ScopeId>(tx)?))
        .order(scopes::id)
        .limit(page.limit())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |scope: &Scope| scope.id))
}
