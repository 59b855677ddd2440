//! Queries of the leases on rate limits.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{ApiKeyId, Result};
use uuid::Uuid;

use super::lease::Taken;
use crate::schema::rate_leases as leases;

/// The stored leases on a key's rate limit, each with its replica's id.
pub(super) async fn of_key(tx: &mut Tx, key: ApiKeyId) -> Result<Vec<(Uuid, Taken)>> {
    let rows = leases::table
        .filter(leases::tenant_id.eq(tx.tenant()).and(leases::api_key_id.eq(key)))
        .select((leases::replica_id, leases::spare, leases::refilled_at, leases::expires_at))
        .load(tx.conn())
        .await?;
    let taken = |(replica, spare, refilled_at, expires_at)| {
        (replica, Taken { spare, refilled_at, expires_at })
    };
    Ok(rows.into_iter().map(taken).collect())
}

pub(super) async fn put(tx: &mut Tx, key: ApiKeyId, replica: Uuid, taken: Taken) -> Result<()> {
    let id = (
        leases::tenant_id.eq(tx.tenant()),
        leases::api_key_id.eq(key),
        leases::replica_id.eq(replica),
    );
    let state = (
        leases::spare.eq(taken.spare),
        leases::refilled_at.eq(taken.refilled_at),
        leases::expires_at.eq(taken.expires_at),
    );
    diesel::insert_into(leases::table)
        .values((id, state))
        .on_conflict((leases::tenant_id, leases::api_key_id, leases::replica_id))
        .do_update()
        .set(state)
        .execute(tx.conn())
        .await?;
    Ok(())
}
