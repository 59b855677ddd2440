//! Queries of how far the nightly job has got in each shard.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Result, Timestamp, UserId};
use uuid::Uuid;

use super::{SHARDS, next_night};
use crate::schema::nightly_shards as shards;

pub(crate) async fn insert_shards(tx: &mut Tx) -> Result<()> {
    let row = |shard| {
        (
            shards::tenant_id.eq(tx.tenant()),
            shards::shard.eq(i32::from(shard)),
            shards::last_id.eq(Uuid::nil()),
            shards::due_at.eq(next_night(tx.now())),
        )
    };
    let rows: Vec<_> = (0..SHARDS).map(row).collect();
    diesel::insert_into(shards::table).values(rows).execute(tx.conn()).await?;
    Ok(())
}

/// Locks a shard that is due. Returns it, with the last user that it has done.
pub(super) async fn lock_due(tx: &mut Tx) -> Result<Option<(i32, UserId)>> {
    let due =
        shards::table.filter(shards::tenant_id.eq(tx.tenant()).and(shards::due_at.le(tx.now())));
    let next = due
        .select((shards::shard, shards::last_id))
        .order(shards::due_at)
        .for_no_key_update()
        .skip_locked();
    Ok(next.first(tx.conn()).await.optional()?)
}

pub(super) async fn postpone(tx: &mut Tx, shard: i32, until: Timestamp) -> Result<()> {
    diesel::update(shards::table.find((tx.tenant(), shard)))
        .set(shards::due_at.eq(until))
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn advance(
    tx: &mut Tx,
    shard: i32,
    last: UserId,
    due_at: Timestamp,
) -> Result<()> {
    let progress = (shards::last_id.eq(last), shards::due_at.eq(due_at));
    diesel::update(shards::table.find((tx.tenant(), shard)))
        .set(progress)
        .execute(tx.conn())
        .await?;
    Ok(())
}
