//! Queries of individuals.

use diesel::{dsl::count_star, pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Result, Timestamp, UserId};

use super::Individual;
use crate::{
    accounts::users::Status,
    schema::{individuals, users},
};

pub(super) async fn insert(tx: &mut Tx, individual: &Individual) -> Result<()> {
    diesel::insert_into(individuals::table).values(individual).execute(tx.conn()).await?;
    Ok(())
}

pub(crate) async fn get(tx: &mut Tx, id: UserId) -> Result<Option<Individual>> {
    Ok(individuals::table
        .find((tx.tenant(), id))
        .select(Individual::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

fn all(tx: &Tx) -> individuals::BoxedQuery<'static, Pg> {
    individuals::table.filter(individuals::tenant_id.eq(tx.tenant())).into_boxed()
}

pub(super) async fn among(tx: &mut Tx, ids: Vec<UserId>) -> Result<Vec<Individual>> {
    Ok(all(tx)
        .filter(individuals::id.eq_any(ids))
        .select(Individual::as_select())
        .load(tx.conn())
        .await?)
}

/// Writes everything but the individual's place in the invite chain, which cannot change.
pub(crate) async fn update(tx: &mut Tx, it: &Individual) -> Result<()> {
    let changes = (
        individuals::trust_score.eq(it.trust_score),
        individuals::invites_issued.eq(it.invites_issued),
        individuals::handle_changed_at.eq(it.handle_changed_at),
        individuals::last_active_at.eq(it.last_active_at),
        individuals::warned_at.eq(it.warned_at),
        individuals::dormant_at.eq(it.dormant_at),
        individuals::deceased_at.eq(it.deceased_at),
    );
    diesel::update(individuals::table.find((tx.tenant(), it.id)))
        .set(changes)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(crate) async fn note_activity(tx: &mut Tx, id: UserId, time: Timestamp) -> Result<()> {
    let earlier =
        individuals::table.find((tx.tenant(), id)).filter(individuals::last_active_at.lt(time));
    let active =
        (individuals::last_active_at.eq(time), individuals::warned_at.eq(None::<Timestamp>));
    diesel::update(earlier).set(active).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn ids_in_shard(
    tx: &mut Tx,
    shard: i32,
    after: UserId,
    most: i64,
) -> Result<Vec<UserId>> {
    let rest = all(tx).filter(individuals::shard.eq(shard).and(individuals::id.gt(after)));
    Ok(rest.select(individuals::id).order(individuals::id).limit(most).load(tx.conn()).await?)
}

/// An upper bound for the paths of all of `root`'s descendants, since no id is all ones.
pub(crate) fn end_of_subtree(root: &Individual) -> Vec<u8> {
    [&root.path[..], &[0xff; 16]].concat()
}

/// The individuals with paths above `after` and up to `through`, in depth-first order.
pub(crate) async fn between(
    tx: &mut Tx,
    after: &[u8],
    through: &[u8],
    most: i64,
) -> Result<Vec<Individual>> {
    let range = individuals::path.gt(after.to_vec()).and(individuals::path.le(through.to_vec()));
    Ok(all(tx)
        .filter(range)
        .order(individuals::path)
        .limit(most)
        .select(Individual::as_select())
        .load(tx.conn())
        .await?)
}

/// How many individuals have paths from `root`'s up to `through`, and how many of those are active.
pub(crate) async fn count_from(
    tx: &mut Tx,
    root: &Individual,
    through: &[u8],
) -> Result<(i64, i64)> {
    let range =
        |tx: &Tx| all(tx).filter(individuals::path.between(root.path.clone(), through.to_vec()));
    let active = users::table
        .filter(users::tenant_id.eq(tx.tenant()).and(users::status.eq(Status::Active)))
        .filter(users::id.eq_any(range(tx).select(individuals::id)));
    Ok((
        range(tx).count().get_result(tx.conn()).await?,
        active.select(count_star()).get_result(tx.conn()).await?,
    ))
}
