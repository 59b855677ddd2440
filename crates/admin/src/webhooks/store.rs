//! Queries of endpoints and deliveries. Whatever changes a delivery holds the lock of its endpoint.

use diesel::{dsl::min, pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{DeliveryId, EndpointId, Result, Timestamp};

use super::{
    Endpoint,
    deliveries::{Delivery, Status},
};
use crate::schema::{webhook_deliveries as deliveries, webhook_endpoints};

const AT_ONCE: i64 = 10_000;

lanyard_store::records!(Endpoint in webhook_endpoints by EndpointId, unique &[]);

/// Every endpoint that is not deleted, in the order in which they are locked.
pub(super) async fn all(tx: &mut Tx) -> Result<Vec<Endpoint>> {
    Ok(live(tx).order(webhook_endpoints::id).select(Endpoint::as_select()).load(tx.conn()).await?)
}

/// Finds an endpoint, even a deleted one.
pub(super) async fn find(tx: &mut Tx, id: EndpointId) -> Result<Option<Endpoint>> {
    Ok(webhook_endpoints::table
        .find((tx.tenant(), id))
        .select(Endpoint::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

/// Locks an endpoint, even a deleted one.
pub(super) async fn lock_any(tx: &mut Tx, id: EndpointId) -> Result<Option<Endpoint>> {
    Ok(webhook_endpoints::table
        .find((tx.tenant(), id))
        .for_no_key_update()
        .select(Endpoint::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

/// Writes an endpoint without raising its version.
pub(super) async fn update(tx: &mut Tx, endpoint: &Endpoint) -> Result<()> {
    diesel::update(webhook_endpoints::table.find((tx.tenant(), endpoint.id)))
        .set(endpoint)
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Makes the endpoint due now, and locks it.
pub(super) async fn wake(tx: &mut Tx, id: EndpointId) -> Result<()> {
    let now = webhook_endpoints::due_at.eq(tx.now());
    diesel::update(webhook_endpoints::table.find((tx.tenant(), id)))
        .set(now)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn insert_deliveries(tx: &mut Tx, rows: &[Delivery]) -> Result<()> {
    diesel::insert_into(deliveries::table).values(rows).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn update_delivery(tx: &mut Tx, it: &Delivery) -> Result<()> {
    let progress = (
        deliveries::status.eq(it.status),
        deliveries::failures.eq(it.failures),
        deliveries::attempts.eq(&it.attempts),
        deliveries::due_at.eq(it.due_at),
    );
    diesel::update(deliveries::table.find((tx.tenant(), it.id)))
        .set(progress)
        .execute(tx.conn())
        .await?;
    Ok(())
}

fn to(tx: &Tx, endpoint: EndpointId) -> deliveries::BoxedQuery<'static, Pg> {
    deliveries::table
        .filter(deliveries::tenant_id.eq(tx.tenant()).and(deliveries::endpoint_id.eq(endpoint)))
        .into_boxed()
}

pub(super) async fn due(tx: &mut Tx, endpoint: EndpointId, most: i64) -> Result<Vec<Delivery>> {
    let due = to(tx, endpoint).filter(deliveries::due_at.le(tx.now()));
    Ok(due
        .order((deliveries::due_at, deliveries::id))
        .limit(most)
        .select(Delivery::as_select())
        .load(tx.conn())
        .await?)
}

pub(super) async fn next_due(tx: &mut Tx, endpoint: EndpointId) -> Result<Option<Timestamp>> {
    Ok(to(tx, endpoint).select(min(deliveries::due_at)).first(tx.conn()).await?)
}

async fn set_status(
    tx: &mut Tx,
    chosen: deliveries::BoxedQuery<'static, Pg>,
    status: Status,
) -> Result<usize> {
    let chosen = deliveries::tenant_id
        .eq(tx.tenant())
        .and(deliveries::id.eq_any(chosen.select(deliveries::id).limit(AT_ONCE)));
    let state = (
        deliveries::status.eq(status),
        deliveries::failures.eq(0),
        deliveries::due_at.eq((status == Status::Pending).then_some(tx.now())),
    );
    Ok(diesel::update(deliveries::table.filter(chosen)).set(state).execute(tx.conn()).await?)
}

/// Marks a batch of the endpoint's pending deliveries as failed.
pub(super) async fn give_up(tx: &mut Tx, endpoint: EndpointId) -> Result<()> {
    let pending = to(tx, endpoint).filter(deliveries::due_at.is_not_null());
    set_status(tx, pending, Status::Failed).await.map(drop)
}

/// Makes deliveries pending again: those in `ids`, or with no ids a batch of those that have failed.
pub(super) async fn replay(tx: &mut Tx, endpoint: EndpointId, ids: &[DeliveryId]) -> Result<usize> {
    let chosen = match ids {
        [] => to(tx, endpoint).filter(deliveries::status.eq(Status::Failed)).order(deliveries::id),
        ids => to(tx, endpoint).filter(deliveries::id.eq_any(ids.to_vec())),
    };
    set_status(tx, chosen, Status::Pending).await
}

pub(super) async fn list_deliveries(
    tx: &mut Tx,
    endpoint: Option<EndpointId>,
    status: Option<Status>,
    page: &PageRequest,
) -> Result<Page<Delivery>> {
    let mut query = match endpoint {
        Some(endpoint) => to(tx, endpoint),
        None => deliveries::table.filter(deliveries::tenant_id.eq(tx.tenant())).into_boxed(),
    };
    if let Some(status) = status {
        query = query.filter(deliveries::status.eq(status));
    }
    let query = query.filter(deliveries::id.lt(page.before::<DeliveryId>(tx)?));
    let rows = query
        .order(deliveries::id.desc())
        .limit(page.limit())
        .select(Delivery::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |delivery: &Delivery| delivery.id))
}
