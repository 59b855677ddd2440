//! Queries of connections, and of the sign-ins that are under way.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{ConnectionId, FlowId, Result, Timestamp};

use super::Connection;
use crate::schema::{spent_assertions as spent, sso_attempts as attempts, sso_connections};

const STATE: &str = "sso_attempts.state";

lanyard_store::records!(Connection in sso_connections by ConnectionId, unique &[("sso_connections_slug", "slug")]);

pub(super) async fn all(tx: &mut Tx) -> Result<Vec<Connection>> {
    let own = sso_connections::table.filter(
        sso_connections::tenant_id.eq(tx.tenant()).and(sso_connections::deleted_at.is_null()),
    );
    Ok(own.order(sso_connections::id).select(Connection::as_select()).load(tx.conn()).await?)
}

pub(super) async fn insert_attempt(
    tx: &mut Tx,
    id: FlowId,
    connection: ConnectionId,
    state: &str,
    expires_at: Timestamp,
) -> Result<()> {
    let row = (
        attempts::tenant_id.eq(tx.tenant()),
        attempts::id.eq(id),
        attempts::connection_id.eq(connection),
        attempts::state.eq(tx.seal(STATE, id, state)?.unwrap_or_default()),
        attempts::expires_at.eq(expires_at),
    );
    diesel::insert_into(attempts::table).values(row).execute(tx.conn()).await?;
    Ok(())
}

/// Deletes an unexpired attempt, and returns its state.
pub(super) async fn take_attempt(
    tx: &mut Tx,
    id: FlowId,
    connection: ConnectionId,
) -> Result<Option<String>> {
    let row = attempts::table
        .find((tx.tenant(), id))
        .filter(attempts::connection_id.eq(connection).and(attempts::expires_at.gt(tx.now())));
    let sealed: Option<Vec<u8>> =
        diesel::delete(row).returning(attempts::state).get_result(tx.conn()).await.optional()?;
    sealed.map(|sealed| tx.open(STATE, id, Some(&sealed))).transpose()
}

/// Records an assertion's id as used. Returns false if it was used before.
pub(super) async fn consume_assertion(
    tx: &mut Tx,
    issuer: &str,
    id: &str,
    until: Timestamp,
) -> Result<bool> {
    let hash = tx.blind_index("spent_assertions.assertion", &format!("{issuer}\0{id}"));
    let row = (
        spent::tenant_id.eq(tx.tenant()),
        spent::assertion_hash.eq(hash),
        spent::expires_at.eq(until),
    );
    Ok(diesel::insert_into(spent::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?
        > 0)
}
