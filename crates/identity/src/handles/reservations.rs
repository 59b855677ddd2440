//! The dictionary of reserved handles. It only grows, and takes two operators to add to.

use diesel::{
    dsl::{exists, max},
    prelude::*,
};
use diesel_async::RunQueryDsl;
use lanyard_interceptor::Principal;
use lanyard_runtime::Call;
use lanyard_store::{Conflict, Event, Page, PageRequest, Tx};
use lanyard_types::{
    Error, EventType, Field, Reason, ReservationId, Result, Timestamp, UserId, WorkspaceId,
};

use super::GlobalHandle;
use crate::{
    Identity,
    schema::{reservation_approvals as approvals, reservations},
};

const REASON: &str = "reservations.reason";
/// Version 1: the mailboxes of RFC 2142, and names that could pass for the platform's own.
const BUILT_IN: &str = "abuse account accounts admin administrator anonymous api auth billing bot console contact ftp help \
    hostmaster info lanyard legal login mail mailer-daemon marketing moderator news noc nobody no-reply null oauth official \
    operator owner postmaster privacy root sales security staff status support sysadmin system usenet uucp webmaster www";

lanyard_types::text_enum! {
    pub(crate) enum Category {
        System = "system",
        Product = "product",
        Brand = "brand",
        Profanity = "profanity",
        Ambiguous = "ambiguous",
    }
}

#[derive(Queryable, Insertable)]
#[diesel(table_name = reservations, treat_none_as_default_value = false)]
pub(super) struct Proposal {
    tenant_id: WorkspaceId,
    pub(super) id: ReservationId,
    pub(super) handle: String,
    skeleton: String,
    pub(super) category: Category,
    reason: Option<Vec<u8>>,
    pub(super) proposer_id: Option<UserId>,
    pub(super) created_at: Timestamp,
}

#[derive(Queryable, Insertable)]
#[diesel(table_name = approvals, treat_none_as_default_value = false)]
pub(super) struct Approval {
    tenant_id: WorkspaceId,
    id: ReservationId,
    pub(super) approver_id: Option<UserId>,
    pub(super) version: i64,
    pub(super) created_at: Timestamp,
}

pub(super) type Reservation = (Proposal, Option<Approval>);

impl Proposal {
    pub(super) fn reason(&self, tx: &Tx) -> Result<String> {
        tx.open(REASON, self.id, self.reason.as_deref())
    }
}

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

async fn propose(
    tx: &mut Tx,
    handle: &GlobalHandle,
    category: Category,
    reason: &str,
    proposer_id: Option<UserId>,
) -> Result<ReservationId> {
    let id = tx.new_id();
    let row = Proposal {
        tenant_id: tx.tenant(),
        id,
        handle: handle.as_str().to_owned(),
        skeleton: handle.skeleton(),
        category,
        reason: tx.seal(REASON, id, reason)?,
        proposer_id,
        created_at: tx.now(),
    };
    diesel::insert_into(reservations::table)
        .values(row)
        .execute(tx.conn())
        .await
        .or_taken(&[("reservations_skeleton", "handle")])
        .map(|_| id)
}

async fn approve(
    tx: &mut Tx,
    id: ReservationId,
    approver_id: Option<UserId>,
    version: i64,
) -> Result<()> {
    let row = Approval { tenant_id: tx.tenant(), id, approver_id, version, created_at: tx.now() };
    diesel::insert_into(approvals::table).values(row).execute(tx.conn()).await?;
    Ok(())
}

pub(crate) async fn insert_built_in(tx: &mut Tx) -> Result<()> {
    for name in BUILT_IN.split_whitespace() {
        let id = propose(tx, &name.parse().trusted()?, Category::System, "", None).await?;
        approve(tx, id, None, 1).await?;
    }
    Ok(())
}

pub(super) async fn covers(tx: &mut Tx, handle: &GlobalHandle) -> Result<bool> {
    let entry = dictionary!(tx).filter(
        reservations::skeleton.eq(handle.skeleton()).and(approvals::id.nullable().is_not_null()),
    );
    Ok(diesel::select(exists(entry)).get_result(tx.conn()).await?)
}

pub(super) async fn get(tx: &mut Tx, id: ReservationId) -> Result<Reservation> {
    dictionary!(tx)
        .filter(reservations::id.eq(id))
        .first(tx.conn())
        .await
        .optional()?
        .ok_or_else(|| Error::not_found("reservation"))
}

pub(super) async fn list(tx: &mut Tx, page: &PageRequest) -> Result<Page<Reservation>> {
    let rows = dictionary!(tx)
        .filter(reservations::id.gt(page.after::<ReservationId>(tx)?))
        .order(reservations::id)
        .limit(page.limit())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |row: &Reservation| row.0.id))
}

/// An operator's keys count as that operator, and a key of nobody's as nobody. Nor does a client count,
/// which one operator could run as another.
fn operator(call: &Call) -> Result<UserId> {
    let is_client = matches!(call.principal(), Principal::Client { .. });
    let user = call.principal().user().filter(|_| !is_client).map(|user| user.id);
    user.ok_or_else(|| {
        Error::new(Reason::SessionRequired, "this needs an operator, or a key that one owns")
    })
}

impl Identity {
    pub(super) async fn propose_reservation(
        &self,
        call: &Call,
        handle: &GlobalHandle,
        category: Category,
        reason: &str,
    ) -> Result<ReservationId> {
        let (mut tx, _) = self.write_at_home().await?;
        let id = propose(&mut tx, handle, category, reason, Some(operator(call)?)).await?;
        tx.commit(
            &call.author(),
            [Event::new(EventType::HandleReservationProposed, id).with("category", category)],
        )
        .await
        .map(|()| id)
    }

    pub(super) async fn approve_reservation(&self, call: &Call, id: ReservationId) -> Result<()> {
        let (mut tx, _) = self.write_at_home().await?;
        tx.lock_tenant().await?;
        let ((proposal, approval), approver) = (get(&mut tx, id).await?, Some(operator(call)?));
        if approval.is_some() {
            return Ok(());
        }
        if proposal.proposer_id == approver {
            return Err(Error::new(
                Reason::EscalationRefused,
                "another operator than the one who proposed it must approve it",
            ));
        }
        let latest: Option<i64> = approvals::table
            .filter(approvals::tenant_id.eq(tx.tenant()))
            .select(max(approvals::version))
            .get_result(tx.conn())
            .await?;
        let version = latest.unwrap_or(0) + 1;
        approve(&mut tx, id, approver, version).await?;
        tx.commit(
            &call.author(),
            [Event::new(EventType::HandleReservationApproved, id).with("version", version)],
        )
        .await
    }
}
