//! Queries of pushed authorization requests.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_crypto::Secret;
use lanyard_store::Tx;
use lanyard_types::{FlowId, Result, Timestamp};

use crate::schema::pushed_requests as pushed;

const PARAMETERS: &str = "pushed_requests.parameters";

pub(super) async fn insert(
    tx: &mut Tx,
    secret: &Secret,
    query: &str,
    expires_at: Timestamp,
) -> Result<()> {
    let id: FlowId = secret.record();
    let row = (
        pushed::tenant_id.eq(tx.tenant()),
        pushed::id.eq(id),
        pushed::secret_hash.eq(secret.hash().to_vec()),
        pushed::parameters.eq(tx.seal(PARAMETERS, id, query)?.unwrap_or_default()),
        pushed::expires_at.eq(expires_at),
    );
    diesel::insert_into(pushed::table).values(row).execute(tx.conn()).await?;
    Ok(())
}

/// The query string and expiry of the request with this secret, unless it has expired.
pub(super) async fn find(tx: &mut Tx, secret: &Secret) -> Result<Option<(String, Timestamp)>> {
    let id: FlowId = secret.record();
    let live = pushed::table.find((tx.tenant(), id)).filter(pushed::expires_at.gt(tx.now()));
    let row: Option<(Vec<u8>, Vec<u8>, Timestamp)> = live
        .select((pushed::secret_hash, pushed::parameters, pushed::expires_at))
        .first(tx.conn())
        .await
        .optional()?;
    let Some((_, sealed, expires_at)) = row.filter(|(hash, ..)| secret.hash().matches(hash)) else {
        return Ok(None);
    };
    Ok(Some((tx.open(PARAMETERS, id, Some(&sealed))?, expires_at)))
}

/// Returns whether the request existed.
pub(super) async fn delete(tx: &mut Tx, id: FlowId) -> Result<bool> {
    Ok(diesel::delete(pushed::table.find((tx.tenant(), id))).execute(tx.conn()).await? == 1)
}
