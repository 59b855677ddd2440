//! Queries of scopes. A deleted scope is never returned.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Result, ScopeId};

use super::Scope;
use crate::schema::scopes;

lanyard_store::records!(Scope in scopes by ScopeId, unique &[("scopes_name", "name")]);

pub(crate) async fn named(tx: &mut Tx, names: &[String]) -> Result<Vec<Scope>> {
    Ok(live(tx)
        .filter(scopes::name.eq_any(names))
        .order(scopes::id)
        .select(Scope::as_select())
        .load(tx.conn())
        .await?)
}
