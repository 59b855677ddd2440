//! Queries of revocations, their jobs and their holds.

use std::collections::HashSet;

use diesel::{
    dsl::exists,
    prelude::*,
    sql_types::{Array, Uuid},
};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{Error, Result, RevocationId, UserId};

use super::{Job, Revocation, RevocationReason};
use crate::schema::{holds, revocation_jobs as jobs, revocations};

macro_rules! with_jobs {
    ($tx:expr) => {
        revocations::table
            .inner_join(
                jobs::table.on(jobs::tenant_id
                    .eq(revocations::tenant_id)
                    .and(jobs::id.eq(revocations::id))),
            )
            .filter(revocations::tenant_id.eq($tx.tenant()))
    };
}

pub(super) async fn insert(tx: &mut Tx, revocation: &Revocation) -> Result<()> {
    diesel::insert_into(revocations::table).values(revocation).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn mark_reversed(tx: &mut Tx, id: RevocationId) -> Result<()> {
    diesel::update(revocations::table.find((tx.tenant(), id)))
        .set(revocations::reversed_at.eq(tx.now()))
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn get(tx: &mut Tx, id: RevocationId) -> Result<(Revocation, Job)> {
    with_jobs!(tx)
        .filter(revocations::id.eq(id))
        .select((Revocation::as_select(), Job::as_select()))
        .first(tx.conn())
        .await
        .optional()?
        .ok_or_else(|| Error::not_found("revocation job"))
}

pub(super) async fn list(tx: &mut Tx, page: &PageRequest) -> Result<Page<(Revocation, Job)>> {
    let rows = with_jobs!(tx)
        .filter(jobs::id.lt(page.before::<RevocationId>(tx)?))
        .order(jobs::id.desc())
        .limit(page.limit())
        .select((Revocation::as_select(), Job::as_select()))
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |row: &(Revocation, Job)| row.0.id))
}

pub(super) async fn put_job(tx: &mut Tx, job: &mut Job) -> Result<()> {
    job.updated_at = tx.now();
    diesel::insert_into(jobs::table)
        .values(&*job)
        .on_conflict((jobs::tenant_id, jobs::id))
        .do_update()
        .set(&*job)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn lock_job(tx: &mut Tx, id: RevocationId) -> Result<()> {
    jobs::table
        .find((tx.tenant(), id))
        .select(jobs::id)
        .for_no_key_update()
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Locks a job that has work to do, and that no other replica has locked.
pub(super) async fn take_unsettled(tx: &mut Tx) -> Result<Option<RevocationId>> {
    let unsettled =
        jobs::table.filter(jobs::tenant_id.eq(tx.tenant()).and(jobs::settled_at.is_null()));
    Ok(unsettled
        .select(jobs::id)
        .order(jobs::updated_at)
        .for_no_key_update()
        .skip_locked()
        .first(tx.conn())
        .await
        .optional()?)
}

/// Sends a job to the back of the queue.
pub(super) async fn put_off(tx: &mut Tx, id: RevocationId) -> Result<()> {
    diesel::update(jobs::table.find((tx.tenant(), id)))
        .set(jobs::updated_at.eq(tx.now()))
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(crate) async fn erase_notes(tx: &mut Tx, id: UserId) -> Result<()> {
    let theirs = revocations::table
        .filter(revocations::tenant_id.eq(tx.tenant()).and(revocations::individual_id.eq(id)));
    let their_jobs =
        jobs::tenant_id.eq(tx.tenant()).and(jobs::id.eq_any(theirs.select(revocations::id)));
    diesel::update(jobs::table.filter(their_jobs))
        .set(jobs::note.eq(None::<Vec<u8>>))
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Pairs of an inviter and an invitee who is still revoked for abuse or fraud.
pub(crate) async fn abusive_invitees(
    tx: &mut Tx,
    inviters: &[UserId],
) -> Result<Vec<(Option<UserId>, UserId)>> {
    let theirs = revocations::table.filter(
        revocations::tenant_id.eq(tx.tenant()).and(revocations::inviter_id.eq_any(inviters)),
    );
    let standing = theirs.filter(
        revocations::reversed_at
            .is_null()
            .and(revocations::reason.eq_any([RevocationReason::Abuse, RevocationReason::Fraud])),
    );
    let unpardoned = holds::table.filter(
        holds::tenant_id
            .eq(revocations::tenant_id)
            .and(holds::revocation_id.eq(revocations::id))
            .and(holds::individual_id.eq(revocations::individual_id)),
    );
    Ok(standing
        .filter(exists(unpardoned))
        .select((revocations::inviter_id, revocations::individual_id))
        .distinct()
        .load(tx.conn())
        .await?)
}

pub(super) async fn insert_holds(
    tx: &mut Tx,
    revocation: RevocationId,
    ids: &[UserId],
) -> Result<()> {
    // Without RETURNING, Citus would use COPY, which row security forbids.
    let insert = diesel::sql_query(
        "INSERT INTO holds (tenant_id, revocation_id, individual_id) SELECT $1, $2, unnest($3) RETURNING 1",
    );
    insert
        .bind::<Uuid, _>(tx.tenant())
        .bind::<Uuid, _>(revocation)
        .bind::<Array<Uuid>, _>(ids)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn held_by(
    tx: &mut Tx,
    revocation: RevocationId,
    most: i64,
) -> Result<Vec<UserId>> {
    let its = holds::table
        .filter(holds::tenant_id.eq(tx.tenant()).and(holds::revocation_id.eq(revocation)));
    Ok(its
        .select(holds::individual_id)
        .order(holds::individual_id)
        .limit(most)
        .load(tx.conn())
        .await?)
}

/// Removes a revocation's holds on `ids`. Returns those who have no other hold.
pub(super) async fn lift_holds(
    tx: &mut Tx,
    revocation: RevocationId,
    ids: Vec<UserId>,
) -> Result<Vec<UserId>> {
    let theirs = holds::table
        .filter(holds::tenant_id.eq(tx.tenant()).and(holds::individual_id.eq_any(&ids)));
    diesel::delete(theirs.clone().filter(holds::revocation_id.eq(revocation)))
        .execute(tx.conn())
        .await?;
    let still_held: HashSet<UserId> =
        theirs.select(holds::individual_id).load(tx.conn()).await?.into_iter().collect();
    Ok(ids.into_iter().filter(|id| !still_held.contains(id)).collect())
}

pub(crate) async fn is_held(tx: &mut Tx, id: UserId) -> Result<bool> {
    let theirs =
        holds::table.filter(holds::tenant_id.eq(tx.tenant()).and(holds::individual_id.eq(id)));
    Ok(diesel::select(exists(theirs)).get_result(tx.conn()).await?)
}

pub(crate) async fn pardon(tx: &mut Tx, id: UserId) -> Result<()> {
    diesel::delete(
        holds::table.filter(holds::tenant_id.eq(tx.tenant()).and(holds::individual_id.eq(id))),
    )
    .execute(tx.conn())
    .await?;
    Ok(())
}
