//! Queries of invites.

use chrono::TimeDelta;
use diesel::{pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Event, Page, PageRequest, Tx};
use lanyard_types::{EventType, InviteId, Result, UserId};

use super::{Invite, Status};
use crate::schema::invites;

pub(super) async fn insert(tx: &mut Tx, invite: &Invite) -> Result<()> {
    diesel::insert_into(invites::table).values(invite).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn get(tx: &mut Tx, id: InviteId) -> Result<Option<Invite>> {
    Ok(invites::table
        .find((tx.tenant(), id))
        .select(Invite::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(super) async fn close(
    tx: &mut Tx,
    id: InviteId,
    status: Status,
    invitee: Option<UserId>,
) -> Result<()> {
    let end = (
        invites::status.eq(status),
        invites::invitee_id.eq(invitee),
        invites::ends_at.eq(tx.now()),
    );
    diesel::update(invites::table.find((tx.tenant(), id))).set(end).execute(tx.conn()).await?;
    Ok(())
}

/// Revokes the open invites of locked individuals. Returns the events.
pub(crate) async fn revoke_all_of(tx: &mut Tx, inviters: &[UserId]) -> Result<Vec<Event>> {
    let theirs = invites::table
        .filter(invites::tenant_id.eq(tx.tenant()).and(invites::inviter_id.eq_any(inviters)));
    let open = theirs.filter(invites::status.eq(Status::Open).and(invites::ends_at.gt(tx.now())));
    let revoked = diesel::update(open)
        .set((invites::status.eq(Status::Revoked), invites::ends_at.eq(tx.now())));
    let ids: Vec<InviteId> = revoked.returning(invites::id).get_results(tx.conn()).await?;
    Ok(ids.into_iter().map(|id| Event::new(EventType::InviteRevoked, id)).collect())
}

/// Removes what an individual has written on invites, and what was written on the one that let them in.
pub(crate) async fn erase(tx: &mut Tx, id: UserId) -> Result<Vec<Event>> {
    let own =
        crate::individuals::store::get(tx, id).await?.and_then(|individual| individual.invite_id);
    let about = invites::table
        .filter(invites::tenant_id.eq(tx.tenant()))
        .filter(invites::inviter_id.eq(id).or(invites::id.nullable().eq(own)));
    diesel::update(about)
        .set((invites::note.eq(None::<Vec<u8>>), invites::email.eq(None::<Vec<u8>>)))
        .execute(tx.conn())
        .await?;
    revoke_all_of(tx, &[id]).await
}

fn recent(tx: &Tx) -> invites::BoxedQuery<'static, Pg> {
    invites::table
        .filter(
            invites::tenant_id
                .eq(tx.tenant())
                .and(invites::created_at.gt(tx.now() - TimeDelta::days(30))),
        )
        .into_boxed()
}

/// How many invites `inviter` has issued in the last 30 days.
pub(crate) async fn count_recent_of(tx: &mut Tx, inviter: UserId) -> Result<i64> {
    Ok(recent(tx).filter(invites::inviter_id.eq(inviter)).count().get_result(tx.conn()).await?)
}

pub(super) async fn count_recent_in(tx: &mut Tx, lineage: UserId) -> Result<i64> {
    Ok(recent(tx).filter(invites::lineage_id.eq(lineage)).count().get_result(tx.conn()).await?)
}

pub(super) async fn list(tx: &mut Tx, inviter: UserId, page: &PageRequest) -> Result<Page<Invite>> {
    let theirs = invites::table
        .filter(invites::tenant_id.eq(tx.tenant()).and(invites::inviter_id.eq(inviter)));
    let rows = theirs
        .filter(invites::id.lt(page.before::<InviteId>(tx)?))
        .order(invites::id.desc())
        .limit(page.limit())
        .select(Invite::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |invite: &Invite| invite.id))
}
