//! Queries of factors.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{ChallengeId, FactorId, Method, Result, Timestamp, UserId};

use super::Factor;
use crate::schema::{factors, spent_challenges as spent};

pub(super) async fn put(tx: &mut Tx, factor: &Factor) -> Result<()> {
    diesel::insert_into(factors::table)
        .values(factor)
        .on_conflict((factors::tenant_id, factors::id))
        .do_update()
        .set(factor)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn insert(tx: &mut Tx, new: &[Factor]) -> Result<()> {
    // A statement can have only so many parameters.
    for some in new.chunks(1000) {
        diesel::insert_into(factors::table).values(some).execute(tx.conn()).await?;
    }
    Ok(())
}

/// Suspends a user's email factor. After a password reset by mail, the mailbox would otherwise be both factors.
pub(crate) async fn suspend_email_codes(tx: &mut Tx, user: UserId) -> Result<()> {
    let of_user =
        factors::table.filter(factors::tenant_id.eq(tx.tenant()).and(factors::user_id.eq(user)));
    let by_email =
        of_user.filter(factors::kind.eq(Method::EmailCode).and(factors::ends_at.is_null()));
    diesel::update(by_email).set(factors::suspended.eq(true)).execute(tx.conn()).await?;
    Ok(())
}

/// All of a user's factors, in any state. Ended ones are included until the sweep deletes them.
pub(super) async fn of_user(tx: &mut Tx, user: UserId) -> Result<Vec<Factor>> {
    Ok(factors::table
        .filter(factors::tenant_id.eq(tx.tenant()).and(factors::user_id.eq(user)))
        .select(Factor::as_select())
        .load(tx.conn())
        .await?)
}

pub(super) async fn list(
    tx: &mut Tx,
    user: Option<UserId>,
    page: &PageRequest,
) -> Result<Page<Factor>> {
    let mut query = factors::table
        .filter(factors::tenant_id.eq(tx.tenant()).and(factors::ends_at.is_null()))
        .filter(factors::id.gt(page.after::<FactorId>(tx)?))
        .into_boxed();
    if let Some(user) = user {
        query = query.filter(factors::user_id.eq(user));
    }
    let rows = query
        .order(factors::id)
        .limit(page.limit())
        .select(Factor::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |factor: &Factor| factor.id))
}

pub(super) async fn active_among(tx: &mut Tx, users: &[UserId]) -> Result<Vec<Factor>> {
    let theirs = factors::table
        .filter(factors::tenant_id.eq(tx.tenant()).and(factors::user_id.eq_any(users)));
    Ok(theirs
        .filter(factors::ends_at.is_null())
        .order(factors::id)
        .select(Factor::as_select())
        .load(tx.conn())
        .await?)
}

/// Those of `users` who have an active factor.
pub(crate) async fn holders_among(tx: &mut Tx, users: &[UserId]) -> Result<Vec<UserId>> {
    let theirs = factors::table
        .filter(factors::tenant_id.eq(tx.tenant()).and(factors::user_id.eq_any(users)));
    Ok(theirs.filter(factors::ends_at.is_null()).select(factors::user_id).load(tx.conn()).await?)
}

pub(crate) async fn has_passkey(tx: &mut Tx, user: UserId) -> Result<bool> {
    Ok(of_user(tx, user)
        .await?
        .iter()
        .any(|factor| factor.is_active() && factor.kind == Method::Passkey))
}

/// Returns false if the passkey challenge has been used before.
pub(super) async fn consume_challenge(
    tx: &mut Tx,
    id: ChallengeId,
    expires_at: Timestamp,
) -> Result<bool> {
    let row =
        (spent::tenant_id.eq(tx.tenant()), spent::id.eq(id), spent::expires_at.eq(expires_at));
    Ok(diesel::insert_into(spent::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?
        > 0)
}
