//! Queries of failed sign-ins through a connection.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{ConnectionId, Result, SignInId};

use super::Failure;
use crate::schema::sso_failures as failures;

pub(super) async fn insert(tx: &mut Tx, failure: Failure) -> Result<()> {
    diesel::insert_into(failures::table).values(failure).execute(tx.conn()).await?;
    Ok(())
}

/// Newest first. An empty `trace` matches any.
pub(crate) async fn list(
    tx: &mut Tx,
    connection: Option<ConnectionId>,
    trace: &str,
    page: &PageRequest,
) -> Result<Page<Failure>> {
    let mut query = failures::table
        .filter(
            failures::tenant_id.eq(tx.tenant()).and(failures::id.lt(page.before::<SignInId>(tx)?)),
        )
        .into_boxed();
    if let Some(connection) = connection {
        query = query.filter(failures::connection_id.eq(connection));
    }
    if !trace.is_empty() {
        query = query.filter(failures::trace_id.eq(trace.to_owned()));
    }
    let rows = query
        .order(failures::id.desc())
        .limit(page.limit())
        .select(Failure::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |failure: &Failure| failure.id))
}
