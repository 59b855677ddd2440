//! Queries of authorization codes.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_crypto::Secret;
use lanyard_store::Tx;
use lanyard_types::{ClientId, Error, Result, SessionId, Timestamp, UserId, UserRef, WorkspaceId};

use super::Code;
use crate::schema::codes;

const AUTHORIZATION: &str = "codes.authorization_request";

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = codes)]
struct Row {
    tenant_id: WorkspaceId,
    /// It becomes the id of the session that the code starts.
    id: SessionId,
    secret_hash: Vec<u8>,
    client_id: ClientId,
    user_id: UserId,
    user_home_id: WorkspaceId,
    authorization_request: Vec<u8>,
    expires_at: Timestamp,
}

pub(crate) async fn insert(
    tx: &mut Tx,
    id: SessionId,
    secret_hash: Vec<u8>,
    code: &Code,
) -> Result<()> {
    let Code { client, user, ref authorization, expires_at, .. } = *code;
    let json = serde_json::to_vec(authorization).map_err(Error::internal)?;
    let row = Row {
        tenant_id: tx.tenant(),
        id,
        secret_hash,
        client_id: client,
        user_id: user.id,
        user_home_id: user.home,
        authorization_request: tx.keyring().cipher.seal(tx.binding(AUTHORIZATION, id), &json)?,
        expires_at,
    };
    diesel::insert_into(codes::table).values(row).execute(tx.conn()).await?;
    Ok(())
}

/// Returns the code even if it has expired or been used.
pub(crate) async fn find(tx: &mut Tx, code: &Secret) -> Result<Option<Code>> {
    let row: Option<Row> = codes::table
        .find((tx.tenant(), code.record::<SessionId>()))
        .select(Row::as_select())
        .first(tx.conn())
        .await
        .optional()?;
    let Some(row) = row.filter(|row| code.hash().matches(&row.secret_hash)) else {
        return Ok(None);
    };
    let json =
        tx.keyring().cipher.open(tx.binding(AUTHORIZATION, row.id), &row.authorization_request)?;
    Ok(Some(Code {
        workspace: row.tenant_id,
        client: row.client_id,
        user: UserRef { id: row.user_id, home: row.user_home_id },
        authorization: serde_json::from_slice(&json).map_err(Error::internal)?,
        expires_at: row.expires_at,
    }))
}

pub(crate) async fn delete_of(tx: &mut Tx, user: UserId, client: ClientId) -> Result<()> {
    let theirs = codes::tenant_id
        .eq(tx.tenant())
        .and(codes::user_id.eq(user))
        .and(codes::client_id.eq(client));
    diesel::delete(codes::table.filter(theirs)).execute(tx.conn()).await?;
    Ok(())
}
