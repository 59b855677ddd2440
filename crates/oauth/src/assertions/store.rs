//! The ids of assertions and DPoP proofs that have been used.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Result, Timestamp};

use crate::schema::spent_assertions as spent;

/// Records a used id. Returns false if it was already recorded.
pub(super) async fn insert(tx: &mut Tx, signer: &str, id: &str, until: Timestamp) -> Result<bool> {
    let hash = tx.blind_index("spent_assertions.id", &format!("{signer} {id}"));
    let row = (
        spent::tenant_id.eq(tx.tenant()),
        spent::assertion_hash.eq(hash),
        spent::expires_at.eq(until),
    );
    let added = diesel::insert_into(spent::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?;
    Ok(added == 1)
}
