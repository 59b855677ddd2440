//! Queries of flows.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{FlowId, Result};

use super::Flow;
use crate::schema::flows;

pub(super) async fn insert(tx: &mut Tx, flow: &Flow) -> Result<()> {
    diesel::insert_into(flows::table).values(flow).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn get(tx: &mut Tx, id: FlowId) -> Result<Option<Flow>> {
    Ok(flows::table.find((tx.tenant(), id)).first(tx.conn()).await.optional()?)
}

/// Takes the first step off the flow. Returns false if another call has done so since it was read.
pub(super) async fn complete_step(tx: &mut Tx, flow: &mut Flow) -> Result<bool> {
    let unchanged =
        flows::table.find((tx.tenant(), flow.id)).filter(flows::steps.eq(flow.steps.clone()));
    flow.steps = flow.steps.iter().skip(1).copied().collect();
    Ok(diesel::update(unchanged).set(&*flow).execute(tx.conn()).await? > 0)
}
