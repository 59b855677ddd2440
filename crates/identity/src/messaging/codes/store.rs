//! Queries of the codes that have been sent.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Result, Timestamp};
use uuid::Uuid;

use super::TRIES;
use crate::schema::sent_codes as codes;

/// Stores a code's hash, replacing the last code with this id.
pub(super) async fn put(tx: &mut Tx, id: Uuid, hash: Vec<u8>, expires_at: Timestamp) -> Result<()> {
    let values = (codes::code_hash.eq(hash), codes::tries.eq(0), codes::expires_at.eq(expires_at));
    diesel::insert_into(codes::table)
        .values((codes::tenant_id.eq(tx.tenant()), codes::id.eq(id), values.clone()))
        .on_conflict((codes::tenant_id, codes::id))
        .do_update()
        .set(values)
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Deletes a right code, and counts a wrong one as a try.
pub(super) async fn try_code(tx: &mut Tx, id: Uuid, hash: Vec<u8>) -> Result<bool> {
    let row = codes::table.find((tx.tenant(), id));
    let open = row.filter(codes::tries.lt(TRIES).and(codes::expires_at.gt(tx.now())));
    let is_right = codes::code_hash.eq(hash);
    let tried = diesel::update(open).set(codes::tries.eq(codes::tries + 1)).returning(is_right);
    let accepted = tried.get_result(tx.conn()).await.optional()? == Some(true);
    if accepted {
        diesel::delete(row).execute(tx.conn()).await?;
    }
    Ok(accepted)
}
