//! Queries of claims, and of the registry that gives a domain to one workspace.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Domain, DomainId, Result, WorkspaceId};

use super::DomainClaim;
use crate::schema::{domains, verified_domains as registry};

lanyard_store::records!(DomainClaim in domains by DomainId, unique &[("domains_name", "name")]);

/// Registers a domain to the transaction's workspace. Returns false if another workspace holds it.
pub(crate) async fn register(tx: &mut Tx, name: &str) -> Result<bool> {
    let row = (registry::name.eq(name), registry::workspace_id.eq(tx.tenant()));
    Ok(diesel::insert_into(registry::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?
        > 0)
}

pub(crate) async fn release(tx: &mut Tx, name: &str) -> Result<()> {
    diesel::delete(registry::table.find(name).filter(registry::workspace_id.eq(tx.tenant())))
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(crate) async fn holder(tx: &mut Tx, name: &str) -> Result<Option<WorkspaceId>> {
    Ok(registry::table
        .find(name)
        .select(registry::workspace_id)
        .first(tx.conn())
        .await
        .optional()?)
}

pub(crate) async fn release_all(tx: &mut Tx) -> Result<()> {
    diesel::delete(registry::table.filter(registry::workspace_id.eq(tx.tenant())))
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Whether the transaction's workspace has verified a domain.
pub(crate) async fn is_verified(tx: &mut Tx, domain: &Domain) -> Result<bool> {
    Ok(holder(tx, domain.as_str()).await? == Some(tx.tenant()))
}

/// The names of the domains that the transaction's workspace has verified.
pub(crate) async fn verified(tx: &mut Tx) -> Result<Vec<String>> {
    let verified = live(tx).filter(domains::verified_at.is_not_null());
    Ok(verified.select(domains::name).load(tx.conn()).await?)
}
