//! Queries of the factors and linked identities that somebody other than the user may have added to an account.

use diesel::{dsl::exists, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    ConnectionId, EventType, FactorId, IdentityId, Method, Result, Timestamp, UserId,
};
use uuid::Uuid;

use crate::{
    accounts::factors::holders_among,
    schema::{factors, linked_identities as links, recovery_codes},
};

macro_rules! added {
    ($table:ident, $tx:expr, $user:expr, $since:expr) => {
        $table::table
            .filter($table::tenant_id.eq($tx.tenant()).and($table::user_id.eq($user)))
            .filter($table::created_at.ge($since))
    };
}

/// Whether a factor or linked identity has been added `since`. A factor that awaits confirmation counts too.
pub(super) async fn has_added_way_in(tx: &mut Tx, user: UserId, since: Timestamp) -> Result<bool> {
    let live = factors::ends_at.is_null().or(factors::ends_at.gt(tx.now()));
    let any = exists(added!(factors, tx, user, since).filter(live))
        .or(exists(added!(links, tx, user, since)));
    Ok(diesel::select(any).get_result(tx.conn()).await?)
}

/// Suspends a user's passkeys. They work again after a sign-in with the password and another factor or a recovery code.
pub(super) async fn suspend_passkeys(tx: &mut Tx, user: UserId) -> Result<()> {
    let passkeys = added!(factors, tx, user, Timestamp::UNIX_EPOCH)
        .filter(factors::kind.eq(Method::Passkey).and(factors::ends_at.is_null()));
    diesel::update(passkeys).set(factors::suspended.eq(true)).execute(tx.conn()).await?;
    Ok(())
}

/// Ends the factors added `since`, and returns the events of the active ones. Recovery codes go with the last factor.
pub(super) async fn end_factors(tx: &mut Tx, user: UserId, since: Timestamp) -> Result<Vec<Event>> {
    let now = tx.now();
    let pending = added!(factors, tx, user, since).filter(factors::ends_at.gt(now));
    diesel::update(pending).set(factors::ends_at.eq(now)).execute(tx.conn()).await?;
    let active = added!(factors, tx, user, since).filter(factors::ends_at.is_null());
    let ended: Vec<(FactorId, Method)> = diesel::update(active)
        .set(factors::ends_at.eq(now))
        .returning((factors::id, factors::kind))
        .get_results(tx.conn())
        .await?;
    if !ended.is_empty() && holders_among(tx, &[user]).await?.is_empty() {
        let theirs =
            recovery_codes::tenant_id.eq(tx.tenant()).and(recovery_codes::user_id.eq(user));
        diesel::delete(recovery_codes::table.filter(theirs)).execute(tx.conn()).await?;
    }
    let event = |(id, kind)| {
        Event::new(EventType::FactorDeleted, id).with("user_id", user).with("kind", kind)
    };
    Ok(ended.into_iter().map(event).collect())
}

/// Deletes the linked identities added `since`, apart from `except`. Returns the events.
pub(super) async fn delete_links(
    tx: &mut Tx,
    user: UserId,
    since: Timestamp,
    except: Option<IdentityId>,
) -> Result<Vec<Event>> {
    let others =
        added!(links, tx, user, since).filter(links::id.ne(except.unwrap_or(Uuid::nil().into())));
    let deleted: Vec<(IdentityId, ConnectionId)> = diesel::delete(others)
        .returning((links::id, links::connection_id))
        .get_results(tx.conn())
        .await?;
    let event = |(id, connection)| {
        Event::new(EventType::LinkedIdentityDeleted, id)
            .with("user_id", user)
            .with("connection_id", connection)
    };
    Ok(deleted.into_iter().map(event).collect())
}
