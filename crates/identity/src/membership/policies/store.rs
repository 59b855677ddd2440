//! Queries of sign-in policies. A deleted one is never returned.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{ClientId, PolicyId, Result, Timestamp, WorkspaceId};

use super::Policy;
use crate::schema::sign_in_policies as policies;

const STATEMENTS: &str = "sign_in_policies.statements";

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = policies, primary_key(tenant_id, id), treat_none_as_default_value = false)]
struct Row {
    tenant_id: WorkspaceId,
    id: PolicyId,
    name: String,
    statements: Vec<u8>,
    client_names: Vec<String>,
    client_ids: Vec<ClientId>,
    disabled: bool,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

fn open(tx: &Tx, row: Row) -> Result<Policy> {
    let Row { id, name, disabled, version, created_at, updated_at, deleted_at, .. } = row;
    let text = tx.open(STATEMENTS, id, Some(&row.statements))?;
    let clients = row.client_names.into_iter().zip(row.client_ids).collect();
    Ok(Policy { id, name, text, clients, disabled, version, created_at, updated_at, deleted_at })
}

#[diesel::dsl::auto_type(no_type_alias)]
fn live(tenant: WorkspaceId) -> _ {
    policies::table.filter(policies::tenant_id.eq(tenant)).filter(policies::deleted_at.is_null())
}

/// Writes the policy as its next version.
pub(super) async fn put(tx: &mut Tx, policy: &mut Policy) -> Result<()> {
    (policy.version, policy.updated_at) = (policy.version + 1, tx.now());
    let Policy { id, disabled, version, created_at, updated_at, deleted_at, .. } = *policy;
    let (name, statements) =
        (policy.name.clone(), tx.seal(STATEMENTS, id, &policy.text)?.unwrap_or_default());
    let row = Row {
        tenant_id: tx.tenant(),
        id,
        name,
        statements,
        client_names: policy.clients.keys().cloned().collect(),
        client_ids: policy.clients.values().copied().collect(),
        disabled,
        version,
        created_at,
        updated_at,
        deleted_at,
    };
    diesel::insert_into(policies::table)
        .values(&row)
        .on_conflict((policies::tenant_id, policies::id))
        .do_update()
        .set(&row)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn get(tx: &mut Tx, id: PolicyId) -> Result<Option<Policy>> {
    let row = live(tx.tenant())
        .filter(policies::id.eq(id))
        .select(Row::as_select())
        .first(tx.conn())
        .await
        .optional()?;
    row.map(|row| open(tx, row)).transpose()
}

pub(super) async fn all(tx: &mut Tx) -> Result<Vec<Policy>> {
    let rows = live(tx.tenant()).select(Row::as_select()).load(tx.conn()).await?;
    rows.into_iter().map(|row| open(tx, row)).collect()
}

pub(super) async fn list(tx: &mut Tx, page: &PageRequest) -> Result<Page<Policy>> {
    let rows = live(tx.tenant())
        .filter(policies::id.gt(page.after::<PolicyId>(tx)?))
        .order(policies::id)
        .limit(page.limit())
        .select(Row::as_select())
        .load(tx.conn())
        .await?;
    let found = rows.into_iter().map(|row| open(tx, row)).collect::<Result<_>>()?;
    Ok(page.finish(tx, found, |policy| policy.id))
}
