//! Queries of the clients that want to hear of a session's end.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{ClientId, Result, SessionId, SubscriptionId};
use lanyard_web::BrowserSession;

use super::backchannel::Notice;
use crate::schema::logout_subscriptions as subscriptions;

pub(super) async fn insert(tx: &mut Tx, client: ClientId, browser: &BrowserSession) -> Result<()> {
    let row = (
        subscriptions::tenant_id.eq(tx.tenant()),
        subscriptions::id.eq(tx.new_id::<SubscriptionId>()),
        subscriptions::session_id.eq(browser.session.id),
        subscriptions::client_id.eq(client),
        subscriptions::user_id.eq(browser.session.user.id),
        subscriptions::user_home_id.eq(browser.session.user.home),
        subscriptions::expires_at.eq(browser.expires_at),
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
    let columns = (subscriptions::client_id, subscriptions::session_id, subscriptions::user_id);
    Ok(diesel::delete(ended).returning(columns).get_results(tx.conn()).await?)
}
