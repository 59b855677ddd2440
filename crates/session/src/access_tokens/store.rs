//! Queries of revoked access tokens.

use diesel::{dsl::exists, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{ClientId, Result, Timestamp, TokenId};

use crate::schema::{revocation_lists as lists, revoked_tokens as tokens};

/// Every process holds a client's list, and loads it again after each revocation.
const LONGEST_LIST: usize = 500;

/// The version of a client's revocation list, and its token ids unless there are too many. The
/// version is read first, so that it is never newer than the ids.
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

/// Returns the new version of the client's revocation list, or `None` if the token was already revoked.
pub(super) async fn insert(
    tx: &mut Tx,
    client: ClientId,
    id: TokenId,
    expires_at: Timestamp,
) -> Result<Option<i64>> {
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
        return Ok(None);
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
    Ok(Some(version))
}
