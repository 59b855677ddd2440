//! The ids of access tokens that were revoked one by one. Other tokens have no row.

use diesel::{dsl::exists, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_proto::feed::v1::ResourceVersion;
use lanyard_store::{Event, Tx};
use lanyard_types::{Author, ClientId, EventType, Result, Timestamp, TokenId};

use crate::schema::{revocation_lists as lists, revoked_tokens as tokens};

/// Every process holds a client's list, and loads it again after each revocation.
const LONGEST_LIST: usize = 500;

pub(crate) async fn revoke(
    mut tx: Tx,
    author: &Author,
    client: ClientId,
    id: TokenId,
    expires_at: Timestamp,
) -> Result<()> {
    let row = (
        tokens::tenant_id.eq(tx.tenant()),
        tokens::id.eq(id),
        tokens::client_id.eq(client),
        tokens::expires_at.eq(expires_at),
    );
    if diesel::insert_into(tokens::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?
        == 0
    {
        return Ok(());
    }
    let version = diesel::insert_into(lists::table)
        .values((
            lists::tenant_id.eq(tx.tenant()),
            lists::client_id.eq(client),
            lists::version.eq(2),
        ))
        .on_conflict((lists::tenant_id, lists::client_id))
        .do_update()
        .set(lists::version.eq(lists::version + 1))
        .returning(lists::version)
        .get_result(tx.conn())
        .await?;
    let list = ResourceVersion::new(tx.tenant(), "revocation_list", client, version);
    // Caches know a token without a row as version 1.
    let event = Event::new(EventType::AccessTokenRevoked, id).version(2).with("client_id", client);
    tx.commit(author, [event.also_invalidating(list)]).await
}

/// The list's version, and its ids unless they are too many. The version is read first, so that it
/// is never newer than they are.
pub(crate) async fn list(tx: &mut Tx, client: ClientId) -> Result<(i64, Option<Vec<TokenId>>)> {
    let version = lists::table
        .find((tx.tenant(), client))
        .select(lists::version)
        .first(tx.conn())
        .await
        .optional()?;
    let ids: Vec<TokenId> = tokens::table
        .filter(tokens::tenant_id.eq(tx.tenant()).and(tokens::client_id.eq(client)))
        .select(tokens::id)
        .limit(i64::try_from(LONGEST_LIST + 1).unwrap_or(i64::MAX))
        .load(tx.conn())
        .await?;
    Ok((version.unwrap_or(1), (ids.len() <= LONGEST_LIST).then_some(ids)))
}

pub(crate) async fn is_revoked(tx: &mut Tx, id: TokenId) -> Result<bool> {
    Ok(diesel::select(exists(tokens::table.find((tx.tenant(), id)))).get_result(tx.conn()).await?)
}
