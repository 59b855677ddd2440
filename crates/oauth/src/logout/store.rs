//! Queries of back-channel logout subscriptions.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{ClientId, Result, SessionId, SubscriptionId, Timestamp, UserRef};

use super::backchannel::Notice;
use crate::schema::logout_subscriptions as subscriptions;

/// `session` is a sign-in, or a grant with offline access.
pub(super) async fn insert(
    tx: &mut Tx,
    client: ClientId,
    session: SessionId,
    user: UserRef,
    expires_at: Timestamp,
) -> Result<()> {
    let row = (
        subscriptions::tenant_id.eq(tx.tenant()),
        subscriptions::id.eq(tx.new_id::<SubscriptionId>()),
        subscriptions::session_id.eq(session),
        subscriptions::client_id.eq(client),
        subscriptions::user_id.eq(user.id),
        subscriptions::user_home_id.eq(user.home),
        subscriptions::expires_at.eq(expires_at),
    );
    diesel::insert_into(subscriptions::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Removes the subscriptions to these sessions, and returns them.
pub(super) async fn take(tx: &mut Tx, sessions: &[SessionId]) -> Result<Vec<Notice>> {
    let ended = subscriptions::table.filter(
        subscriptions::tenant_id.eq(tx.tenant()).and(subscriptions::session_id.eq_any(sessions)),
    );
    Ok(diesel::delete(ended).returning(Notice::as_returning()).get_results(tx.conn()).await?)
}
