//! Queries of reserved handles.

use diesel::{
    dsl::{exists, max},
    prelude::*,
};
use diesel_async::RunQueryDsl;
use lanyard_store::{Conflict, Page, PageRequest, Tx};
use lanyard_types::{Error, ReservationId, Result, UserId};

use super::{Approval, Proposal, Reservation};
use crate::{
    individuals::handles::GlobalHandle,
    schema::{reservation_approvals as approvals, reservations},
};

macro_rules! dictionary {
    ($tx:expr) => {
        reservations::table
            .left_join(
                approvals::table.on(approvals::tenant_id
                    .eq(reservations::tenant_id)
                    .and(approvals::id.eq(reservations::id))),
            )
            .filter(reservations::tenant_id.eq($tx.tenant()))
    };
}

pub(crate) async fn approve(
    tx: &mut Tx,
    id: ReservationId,
    approver_id: Option<UserId>,
    version: i64,
) -> Result<()> {
    let row = Approval { tenant_id: tx.tenant(), id, approver_id, version, created_at: tx.now() };
    diesel::insert_into(approvals::table).values(row).execute(tx.conn()).await?;
    Ok(())
}

pub(crate) async fn covers(tx: &mut Tx, handle: &GlobalHandle) -> Result<bool> {
    let entry = dictionary!(tx).filter(
        reservations::skeleton.eq(handle.skeleton()).and(approvals::id.nullable().is_not_null()),
    );
    Ok(diesel::select(exists(entry)).get_result(tx.conn()).await?)
}

pub(crate) async fn get(tx: &mut Tx, id: ReservationId) -> Result<Reservation> {
    dictionary!(tx)
        .filter(reservations::id.eq(id))
        .select((Proposal::as_select(), Option::<Approval>::as_select()))
        .first(tx.conn())
        .await
        .optional()?
        .ok_or_else(|| Error::not_found("reservation"))
}

pub(crate) async fn list(tx: &mut Tx, page: &PageRequest) -> Result<Page<Reservation>> {
    let rows = dictionary!(tx)
        .filter(reservations::id.gt(page.after::<ReservationId>(tx)?))
        .order(reservations::id)
        .limit(page.limit())
        .select((Proposal::as_select(), Option::<Approval>::as_select()))
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |row: &Reservation| row.0.id))
}

pub(super) async fn insert(tx: &mut Tx, row: Proposal) -> Result<()> {
    diesel::insert_into(reservations::table)
        .values(row)
        .execute(tx.conn())
        .await
        .or_taken(&[("reservations_skeleton", "handle")])
        .map(drop)
}

pub(super) async fn latest_version(tx: &mut Tx) -> Result<Option<i64>> {
    let approved = approvals::table.filter(approvals::tenant_id.eq(tx.tenant()));
    Ok(approved.select(max(approvals::version)).get_result(tx.conn()).await?)
}
