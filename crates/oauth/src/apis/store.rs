//! Queries of APIs.

use diesel::{dsl::max, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{ApiId, Result, Timestamp};

use super::Api;
use crate::schema::apis;

lanyard_store::records!(Api in apis by ApiId, unique &[("apis_identifier", "identifier")]);

pub(crate) async fn identified_by(tx: &mut Tx, identifiers: Vec<String>) -> Result<Vec<Api>> {
    Ok(live(tx)
        .filter(apis::identifier.eq_any(identifiers))
        .select(Api::as_select())
        .load(tx.conn())
        .await?)
}

/// The scopes of the APIs that are open to dynamic clients.
pub(crate) async fn open_scopes(tx: &mut Tx) -> Result<Vec<String>> {
    let open = live(tx).filter(apis::allow_dynamic_clients).order(apis::id);
    Ok(open.select(apis::scopes).load::<Vec<String>>(tx.conn()).await?.concat())
}

pub(super) async fn all(tx: &mut Tx) -> Result<Vec<Api>> {
    Ok(live(tx).select(Api::as_select()).load(tx.conn()).await?)
}

/// The highest revision among the workspace's APIs, deleted or not.
pub(super) async fn revision(tx: &mut Tx) -> Result<i64> {
    let all = apis::table.filter(apis::tenant_id.eq(tx.tenant()));
    Ok(all.select(max(apis::revision)).first::<Option<i64>>(tx.conn()).await?.unwrap_or_default())
}

/// When an API with this identifier was last deleted.
pub(super) async fn last_deletion(tx: &mut Tx, identifier: &str) -> Result<Option<Timestamp>> {
    let named =
        apis::table.filter(apis::tenant_id.eq(tx.tenant()).and(apis::identifier.eq(identifier)));
    Ok(named.select(max(apis::deleted_at)).first(tx.conn()).await?)
}
