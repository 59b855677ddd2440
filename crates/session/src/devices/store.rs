//! Queries of devices.

use diesel::{pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{DeviceId, Result, Timestamp, UserId};

use super::Device;
use crate::schema::devices;

fn remembered(tx: &Tx) -> devices::BoxedQuery<'static, Pg> {
    let of_tenant = devices::table.filter(devices::tenant_id.eq(tx.tenant()));
    of_tenant
        .filter(devices::revoked_at.is_null().and(devices::expires_at.gt(tx.now())))
        .into_boxed()
}

pub(super) async fn put(tx: &mut Tx, device: &Device) -> Result<()> {
    diesel::insert_into(devices::table)
        .values(device)
        .on_conflict((devices::tenant_id, devices::id))
        .do_update()
        .set(device)
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Locks a device, even a revoked or expired one. Lock a device before any of its sessions.
pub(super) async fn lock(tx: &mut Tx, id: DeviceId) -> Result<Option<Device>> {
    Ok(devices::table
        .find((tx.tenant(), id))
        .for_no_key_update()
        .select(Device::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(super) async fn find(tx: &mut Tx, ids: Vec<DeviceId>) -> Result<Vec<Device>> {
    Ok(remembered(tx)
        .filter(devices::id.eq_any(ids))
        .select(Device::as_select())
        .load(tx.conn())
        .await?)
}

/// Ends the trust of a user's devices that were trusted before this credential epoch.
pub(crate) async fn end_trust(tx: &mut Tx, user: UserId, epoch: i64) -> Result<()> {
    let of_user =
        devices::table.filter(devices::tenant_id.eq(tx.tenant()).and(devices::user_id.eq(user)));
    let outdated =
        of_user.filter(devices::trusted_at.is_not_null().and(devices::trust_epoch.lt(epoch)));
    diesel::update(outdated)
        .set(devices::trusted_at.eq(None::<Timestamp>))
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Revokes the devices that a user has not signed in on since `time`.
pub(crate) async fn forget(tx: &mut Tx, user: UserId, time: Timestamp) -> Result<()> {
    let of_user =
        devices::table.filter(devices::tenant_id.eq(tx.tenant()).and(devices::user_id.eq(user)));
    let unused =
        of_user.filter(devices::revoked_at.is_null().and(devices::last_sign_in_at.le(time)));
    diesel::update(unused).set(devices::revoked_at.eq(time)).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn list(
    tx: &mut Tx,
    user: Option<UserId>,
    page: &PageRequest,
) -> Result<Page<Device>> {
    let mut query = remembered(tx).filter(devices::id.lt(page.before::<DeviceId>(tx)?));
    if let Some(user) = user {
        query = query.filter(devices::user_id.eq(user));
    }
    let rows = query
        .order(devices::id.desc())
        .limit(page.limit())
        .select(Device::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |device: &Device| device.id))
}
