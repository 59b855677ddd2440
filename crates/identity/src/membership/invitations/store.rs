//! Queries of invitations.

use diesel::{dsl::sql, prelude::*, sql_types::Bool};
use diesel_async::RunQueryDsl;
use lanyard_store::{Conflict, Page, PageRequest, Tx};
use lanyard_types::{InvitationId, Result, Timestamp, UserId};

use super::{Invitation, Status};
use crate::schema::invitations;

/// Writes the invitation as its next version. An overdue one to the same address is first marked as expired.
pub(super) async fn put(tx: &mut Tx, invitation: &mut Invitation) -> Result<()> {
    let lapsed = invitations::table
        .filter(
            invitations::tenant_id
                .eq(tx.tenant())
                .and(invitations::email_hash.eq(&invitation.email_hash)),
        )
        .filter(invitations::status.eq(Status::Pending).and(invitations::expires_at.le(tx.now())));
    diesel::update(lapsed).set(invitations::status.eq(Status::Expired)).execute(tx.conn()).await?;
    invitation.version += 1;
    let row = diesel::insert_into(invitations::table).values(&*invitation);
    let upsert =
        row.on_conflict((invitations::tenant_id, invitations::id)).do_update().set(&*invitation);
    upsert.execute(tx.conn()).await.or_taken(&[("invitations_email", "email")]).map(drop)
}

pub(super) async fn get(tx: &mut Tx, id: InvitationId) -> Result<Option<Invitation>> {
    Ok(invitations::table
        .find((tx.tenant(), id))
        .select(Invitation::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(super) async fn lock(tx: &mut Tx, id: InvitationId) -> Result<Option<Invitation>> {
    Ok(invitations::table
        .find((tx.tenant(), id))
        .for_no_key_update()
        .select(Invitation::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

/// The invitation that is stored as pending for an address, even if it has expired or is suspended.
pub(super) async fn pending(tx: &mut Tx, email_hash: &[u8]) -> Result<Option<Invitation>> {
    let to_it = invitations::tenant_id.eq(tx.tenant()).and(invitations::email_hash.eq(email_hash));
    let pending = invitations::table.filter(to_it).filter(sql::<Bool>("status = 'pending'"));
    Ok(pending.select(Invitation::as_select()).first(tx.conn()).await.optional()?)
}

pub(super) async fn lock_pending(tx: &mut Tx, email_hash: &[u8]) -> Result<Option<Invitation>> {
    let to_it = invitations::tenant_id.eq(tx.tenant()).and(invitations::email_hash.eq(email_hash));
    // A literal, so that the partial index serves a prepared statement.
    let pending = invitations::table.filter(to_it).filter(sql::<Bool>("status = 'pending'"));
    Ok(pending
        .for_no_key_update()
        .select(Invitation::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

/// The `email_hash` and expiry of each invitation that is stored as pending for these addresses.
pub(super) async fn pending_among(
    tx: &mut Tx,
    email_hashes: Vec<Vec<u8>>,
) -> Result<Vec<(Vec<u8>, Timestamp)>> {
    let to_them =
        invitations::tenant_id.eq(tx.tenant()).and(invitations::email_hash.eq_any(email_hashes));
    let pending = invitations::table.filter(to_them).filter(sql::<Bool>("status = 'pending'"));
    Ok(pending.select((invitations::email_hash, invitations::expires_at)).load(tx.conn()).await?)
}

/// Lists invitations, newest first. The filter cannot tell pending ones from suspended ones.
pub(super) async fn list(
    tx: &mut Tx,
    status: Option<Status>,
    page: &PageRequest,
) -> Result<Page<Invitation>> {
    let query = invitations::table
        .filter(
            invitations::tenant_id
                .eq(tx.tenant())
                .and(invitations::id.lt(page.before::<InvitationId>(tx)?)),
        )
        .into_boxed();
    let unanswered = invitations::status.eq_any([Status::Pending, Status::Expired]);
    let query = match status {
        None => query,
        Some(Status::Pending | Status::Suspended) => {
            query.filter(unanswered.and(invitations::expires_at.gt(tx.now())))
        }
        Some(Status::Expired) => query.filter(unanswered.and(invitations::expires_at.le(tx.now()))),
        Some(status) => query.filter(invitations::status.eq(status)),
    };
    let rows = query
        .order(invitations::id.desc())
        .limit(page.limit())
        .select(Invitation::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |invitation: &Invitation| invitation.id))
}

pub(super) async fn delete_unused(tx: &mut Tx, email_hash: &[u8]) -> Result<()> {
    let to_it = invitations::tenant_id.eq(tx.tenant()).and(invitations::email_hash.eq(email_hash));
    let unused = invitations::status.ne(Status::Accepted);
    diesel::delete(invitations::table.filter(to_it.and(unused))).execute(tx.conn()).await?;
    Ok(())
}

pub(crate) async fn delete_to(tx: &mut Tx, individual: UserId) -> Result<()> {
    let theirs =
        invitations::tenant_id.eq(tx.tenant()).and(invitations::individual_id.eq(individual));
    diesel::delete(invitations::table.filter(theirs)).execute(tx.conn()).await?;
    Ok(())
}
