//! The dictionary of reserved handles. It only grows, and takes two operators to add to.

pub(super) mod store;

use diesel::prelude::*;
use lanyard_interceptor::Principal;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Error, EventType, Field, Reason, ReservationId, Result, Timestamp, UserId, WorkspaceId,
};
use store::{approve, get};

use crate::{
    Identity,
    individuals::handles::GlobalHandle,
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

#[derive(Queryable, Selectable, Insertable)]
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

#[derive(Queryable, Selectable, Insertable)]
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
    store::insert(tx, row).await.map(|_| id)
}

pub(crate) async fn insert_built_in(tx: &mut Tx) -> Result<()> {
    for name in BUILT_IN.split_whitespace() {
        let id = propose(tx, &name.parse().trusted()?, Category::System, "", None).await?;
        approve(tx, id, None, 1).await?;
    }
    Ok(())
}

/// The operator behind a call. An operator's API keys count as that operator, and a key without an owner is refused. So
/// is a client, which one operator could run as another.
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
        let latest = store::latest_version(&mut tx).await?;
        let version = latest.unwrap_or(0) + 1;
        approve(&mut tx, id, approver, version).await?;
        tx.commit(
            &call.author(),
            [Event::new(EventType::HandleReservationApproved, id).with("version", version)],
        )
        .await
    }
}
