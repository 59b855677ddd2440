//! Queries of sign-in events.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{Result, SignInId, UserId};

use super::{Outcome, SignIn};
use crate::schema::sign_in_events as events;

pub(super) async fn insert(tx: &mut Tx, attempt: &SignIn) -> Result<()> {
    diesel::insert_into(events::table).values(attempt).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn list(
    tx: &mut Tx,
    user: Option<UserId>,
    result: Option<Outcome>,
    page: &PageRequest,
) -> Result<Page<SignIn>> {
    let mut query = events::table
        .filter(events::tenant_id.eq(tx.tenant()).and(events::id.lt(page.before::<SignInId>(tx)?)))
        .into_boxed();
    if let Some(user) = user {
        query = query.filter(events::user_id.eq(user));
    }
    if let Some(result) = result {
        query = query.filter(events::result.eq(result));
    }
    let rows = query.order(events::id.desc()).limit(page.limit()).load(tx.conn()).await?;
    Ok(page.finish(tx, rows, |attempt: &SignIn| attempt.id))
}
