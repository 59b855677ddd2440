//! Queries of badges.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Event, Page, PageRequest, Tx};
use lanyard_types::{BadgeId, Error, EventType, Result, Timestamp, UserId};

use super::{Badge, BadgeWithState, REVOKE_REASON};
use crate::schema::{badge_keys as keys, badges, users};

macro_rules! standings {
    ($tx:expr) => {
        badges::table
            .inner_join(
                keys::table
                    .on(keys::tenant_id.eq(badges::tenant_id).and(keys::id.eq(badges::key_id))),
            )
            .left_join(users::table.on(
                users::tenant_id.eq(badges::tenant_id).and(users::id.eq(badges::individual_id)),
            ))
            .filter(badges::tenant_id.eq($tx.tenant()))
            .select(BadgeWithState::as_select())
    };
}

pub(super) async fn insert(tx: &mut Tx, badge: &Badge) -> Result<()> {
    diesel::insert_into(badges::table).values(badge).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn get(tx: &mut Tx, id: BadgeId) -> Result<BadgeWithState> {
    standings!(tx)
        .filter(badges::id.eq(id))
        .first(tx.conn())
        .await
        .optional()?
        .ok_or_else(|| Error::not_found("badge"))
}

/// The unexpired, unrevoked badges of `holders`. A badge whose key has been revoked is included.
pub(super) async fn unexpired(
    tx: &mut Tx,
    holders: Vec<UserId>,
    kinds: [&'static str; 2],
) -> Result<Vec<BadgeWithState>> {
    let theirs = badges::individual_id.eq_any(holders).and(badges::kind.eq_any(kinds));
    Ok(standings!(tx).filter(theirs.and(badges::lapses_at.gt(tx.now()))).load(tx.conn()).await?)
}

pub(super) async fn list(
    tx: &mut Tx,
    holder: UserId,
    page: &PageRequest,
) -> Result<Page<BadgeWithState>> {
    let rows = standings!(tx)
        .filter(badges::individual_id.eq(holder).and(badges::id.lt(page.before::<BadgeId>(tx)?)))
        .order(badges::id.desc())
        .limit(page.limit())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |row: &BadgeWithState| row.badge.id))
}

/// Revokes a badge and deletes its JWS. Returns the event, unless it was revoked already.
pub(super) async fn revoke(tx: &mut Tx, id: BadgeId, reason: &str) -> Result<Option<Event>> {
    let tombstone = (
        badges::jws.eq(None::<Vec<u8>>),
        badges::revoked_at.eq(tx.now()),
        badges::revoke_reason.eq(tx.seal(REVOKE_REASON, id, reason)?),
        badges::lapses_at.eq(None::<Timestamp>),
    );
    let badge = badges::table.find((tx.tenant(), id)).filter(badges::revoked_at.is_null());
    Ok((diesel::update(badge).set(tombstone).execute(tx.conn()).await? > 0)
        .then(|| Event::new(EventType::BadgeRevoked, id)))
}

/// Revokes all of a holder's badges, and deletes the reasons for earlier revocations.
pub(crate) async fn erase(tx: &mut Tx, holder: UserId) -> Result<Vec<Event>> {
    let theirs = badges::table
        .filter(badges::tenant_id.eq(tx.tenant()).and(badges::individual_id.eq(holder)));
    let mut events = Vec::new();
    for id in diesel::update(theirs)
        .set(badges::revoke_reason.eq(None::<Vec<u8>>))
        .returning(badges::id)
        .get_results(tx.conn())
        .await?
    {
        events.extend(revoke(tx, id, "").await?);
    }
    Ok(events)
}
