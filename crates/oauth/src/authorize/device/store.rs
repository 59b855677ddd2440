//! Queries of pending device requests, and of wrong guesses at their user codes.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{FlowId, Result, SessionId, Timestamp, UserId, UserRef};

use super::PendingDeviceRequest;
use crate::schema::{device_requests as requests, wrong_user_codes as wrong};

pub(super) fn hash(tx: &Tx, user_code: &str) -> Vec<u8> {
    tx.blind_index("device_requests.user_code", user_code)
}

/// Returns false if another request has the same user code.
pub(super) async fn insert(tx: &mut Tx, waiting: &PendingDeviceRequest) -> Result<bool> {
    Ok(diesel::insert_into(requests::table)
        .values(waiting)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?
        == 1)
}

pub(super) async fn update(tx: &mut Tx, waiting: &PendingDeviceRequest) -> Result<()> {
    diesel::update(requests::table.find((tx.tenant(), waiting.id)))
        .set(waiting)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn delete(tx: &mut Tx, id: SessionId) -> Result<()> {
    diesel::delete(requests::table.find((tx.tenant(), id))).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn lock(tx: &mut Tx, id: SessionId) -> Result<Option<PendingDeviceRequest>> {
    Ok(requests::table
        .find((tx.tenant(), id))
        .for_update()
        .select(PendingDeviceRequest::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(super) async fn find(tx: &mut Tx, user_code: &str) -> Result<Option<PendingDeviceRequest>> {
    let named = requests::table.filter(
        requests::tenant_id.eq(tx.tenant()).and(requests::user_code_hash.eq(hash(tx, user_code))),
    );
    Ok(named.select(PendingDeviceRequest::as_select()).first(tx.conn()).await.optional()?)
}

pub(super) async fn count_wrong(tx: &mut Tx, user: UserId) -> Result<i64> {
    let theirs = wrong::table.filter(wrong::tenant_id.eq(tx.tenant()).and(wrong::user_id.eq(user)));
    Ok(theirs.filter(wrong::expires_at.gt(tx.now())).count().get_result(tx.conn()).await?)
}

pub(super) async fn add_wrong(tx: &mut Tx, user: UserRef, until: Timestamp) -> Result<()> {
    let row = (
        wrong::tenant_id.eq(tx.tenant()),
        wrong::id.eq(tx.new_id::<FlowId>()),
        wrong::user_id.eq(user.id),
        wrong::user_home_id.eq(user.home),
        wrong::expires_at.eq(until),
    );
    diesel::insert_into(wrong::table).values(row).execute(tx.conn()).await?;
    Ok(())
}
