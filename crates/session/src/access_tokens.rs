//! The ids of access tokens that were revoked one by one. Other tokens have no row.

use diesel::{dsl::exists, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Event, Tx};
use lanyard_types::{Author, Result, Timestamp, TokenId};

use crate::schema::revoked_tokens as tokens;

pub(crate) async fn revoke(
    mut tx: Tx,
    author: &Author,
    id: TokenId,
    expires_at: Timestamp,
) -> Result<()> {
    let row =
        (tokens::tenant_id.eq(tx.tenant()), tokens::id.eq(id), tokens::expires_at.eq(expires_at));
    if diesel::insert_into(tokens::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?
        == 0
    {
        return Ok(());
    }
    // Caches know a token without a row as version 1.
    tx.commit(author, [Event::new("access_token.revoked", id).version(2)]).await
}

pub(crate) async fn is_revoked(tx: &mut Tx, id: TokenId) -> Result<bool> {
    Ok(diesel::select(exists(tokens::table.find((tx.tenant(), id)))).get_result(tx.conn()).await?)
}
