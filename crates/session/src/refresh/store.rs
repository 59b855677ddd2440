//! Queries of refresh-token families.

use diesel::{
    dsl::exists,
    prelude::*,
    sql_types::{Bytea, Timestamptz, Uuid},
};
use diesel_async::RunQueryDsl;
use futures_util::future::try_join3;
use lanyard_crypto::Secret;
use lanyard_store::{Prepared, Tx};
use lanyard_types::{FamilyId, Result, SessionId, Timestamp};

use crate::{
    schema::{refresh_families as families, sessions, spent_refresh_tokens as spent},
    sessions::Session,
};

#[derive(Queryable, Selectable)]
#[diesel(table_name = families)]
pub(super) struct Family {
    /// The hash of the family's current token.
    pub(super) token_hash: Vec<u8>,
    pub(super) rotated_at: Timestamp,
}

macro_rules! family_with_session {
    ($tx:expr, $id:expr) => {
        families::table
            .inner_join(
                sessions::table.on(sessions::tenant_id
                    .eq(families::tenant_id)
                    .and(sessions::id.eq(families::session_id))),
            )
            .filter(families::tenant_id.eq($tx.tenant()).and(families::id.eq($id)))
            .select((Family::as_select(), Session::as_select()))
    };
}

pub(super) async fn insert(tx: &mut Tx, first: &Secret, session: SessionId) -> Result<()> {
    diesel::insert_into(families::table)
        .values((
            families::tenant_id.eq(tx.tenant()),
            families::id.eq(first.record::<FamilyId>()),
            families::session_id.eq(session),
            families::token_hash.eq(first.hash().to_vec()),
            families::rotated_at.eq(tx.now()),
        ))
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn get(tx: &mut Tx, id: FamilyId) -> Result<Option<(Family, Session)>> {
    Ok(family_with_session!(tx, id).first(tx.conn()).await.optional()?)
}

/// Locks both rows, so that refreshes and revocations of one session take turns.
pub(super) async fn lock(tx: &mut Tx, id: FamilyId) -> Result<Option<(Family, Session)>> {
    Ok(family_with_session!(tx, id).for_no_key_update().first(tx.conn()).await.optional()?)
}

pub(super) async fn is_spent(tx: &mut Tx, token: &Secret) -> Result<bool> {
    let row = spent::table.find((tx.tenant(), token.hash().to_vec()));
    Ok(diesel::select(exists(row)).get_result(tx.conn()).await?)
}

/// Rotates the token, and stores the session's new activity times. The three statements share a round trip.
pub(super) async fn advance(
    tx: &mut Tx,
    token: &Secret,
    successor: &Secret,
    session: &Session,
) -> Result<()> {
    const REPLACE: &str = "
        UPDATE refresh_families SET token_hash = $3, rotated_at = $4 WHERE tenant_id = $1 AND id = $2";
    const TOUCH: &str = "
        UPDATE sessions SET last_active_at = $3, idle_expires_at = $4 WHERE tenant_id = $1 AND id = $2";

    let (tenant, id, conn) = (tx.tenant(), token.record::<FamilyId>(), &*tx.conn());
    let spend = diesel::insert_into(spent::table).values((
        spent::tenant_id.eq(tenant),
        spent::expires_at.eq(session.expires_at),
        spent::token_hash.eq(token.hash().to_vec()),
    ));
    let replace = Prepared::new(REPLACE)
        .bind::<Uuid>(tenant)
        .bind::<Uuid>(id)
        .bind::<Bytea>(successor.hash().to_vec())
        .bind::<Timestamptz>(session.last_active_at);
    let touch = Prepared::new(TOUCH)
        .bind::<Uuid>(tenant)
        .bind::<Uuid>(session.id)
        .bind::<Timestamptz>(session.last_active_at)
        .bind::<Timestamptz>(session.idle_expires_at);
    try_join3(spend.execute(&mut &*conn), replace.execute(&mut &*conn), touch.execute(&mut &*conn))
        .await?;
    Ok(())
}
