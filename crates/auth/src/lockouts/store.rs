//! Queries of lockouts.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{LockoutId, Result, UserId};

use super::Lockout;
use crate::schema::lockouts::{
    self, failures, last_failure_at, name_hash, on_device, tenant_id, user_id,
};

pub(super) async fn lock(tx: &mut Tx, name: &[u8]) -> Result<Option<Lockout>> {
    let row = lockouts::table.filter(tenant_id.eq(tx.tenant()).and(name_hash.eq(name)));
    Ok(row.select(Lockout::as_select()).for_update().first(tx.conn()).await.optional()?)
}

/// The update changes nothing. It is there to lock and return a row that exists.
pub(super) async fn lock_or_insert(tx: &mut Tx, name: &[u8]) -> Result<Lockout> {
    let id: LockoutId = tx.new_id();
    let new = (
        tenant_id.eq(tx.tenant()),
        lockouts::id.eq(id),
        name_hash.eq(name),
        failures.eq(0),
        last_failure_at.eq(tx.now()),
    );
    let upsert = diesel::insert_into(lockouts::table)
        .values(new)
        .on_conflict((tenant_id, name_hash))
        .do_update()
        .set(failures.eq(failures));
    Ok(upsert.returning(Lockout::as_returning()).get_result(tx.conn()).await?)
}

pub(super) async fn update(tx: &mut Tx, name: &[u8], lockout: &Lockout) -> Result<()> {
    diesel::update(lockouts::table.filter(tenant_id.eq(tx.tenant()).and(name_hash.eq(name))))
        .set(lockout)
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// The lockouts of these names, and of the user's known devices.
pub(super) async fn list(tx: &mut Tx, user: UserId, names: &[Vec<u8>]) -> Result<Vec<Lockout>> {
    Ok(lockouts::table
        .filter(tenant_id.eq(tx.tenant()))
        .filter(user_id.eq(user).and(on_device).or(name_hash.eq_any(names)))
        .select(Lockout::as_select())
        .load(tx.conn())
        .await?)
}

pub(crate) async fn delete(tx: &mut Tx, names: &[Vec<u8>]) -> Result<usize> {
    Ok(diesel::delete(
        lockouts::table.filter(tenant_id.eq(tx.tenant()).and(name_hash.eq_any(names))),
    )
    .execute(tx.conn())
    .await?)
}

pub(super) async fn delete_on_devices(tx: &mut Tx, user: UserId) -> Result<usize> {
    let rows = lockouts::table
        .filter(tenant_id.eq(tx.tenant()))
        .filter(user_id.eq(user))
        .filter(on_device);
    Ok(diesel::delete(rows).execute(tx.conn()).await?)
}
