//! Queries of recovery codes.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Result, UserId};

use crate::schema::recovery_codes as codes;

pub(crate) async fn clear(tx: &mut Tx, user: UserId) -> Result<()> {
    diesel::delete(
        codes::table.filter(codes::tenant_id.eq(tx.tenant()).and(codes::user_id.eq(user))),
    )
    .execute(tx.conn())
    .await?;
    Ok(())
}

pub(crate) async fn left(tx: &mut Tx, user: UserId) -> Result<i64> {
    Ok(codes::table
        .filter(codes::tenant_id.eq(tx.tenant()).and(codes::user_id.eq(user)))
        .count()
        .get_result(tx.conn())
        .await?)
}

pub(super) async fn insert(tx: &mut Tx, user: UserId, hashes: Vec<Vec<u8>>) -> Result<()> {
    let row = |hash| {
        (codes::tenant_id.eq(tx.tenant()), codes::user_id.eq(user), codes::code_hash.eq(hash))
    };
    let rows: Vec<_> = hashes.into_iter().map(row).collect();
    diesel::insert_into(codes::table).values(rows).execute(tx.conn()).await?;
    Ok(())
}

/// Returns whether the user had the code.
pub(super) async fn delete(tx: &mut Tx, user: UserId, hash: Vec<u8>) -> Result<bool> {
    Ok(diesel::delete(codes::table.find((tx.tenant(), user, hash))).execute(tx.conn()).await? > 0)
}
