//! Queries of flows.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{FlowId, Result};

use super::Flow;
use crate::schema::flows;

pub(super) async fn get(tx: &mut Tx, id: FlowId) -> Result<Option<Flow>> {
    Ok(flows::table
        .find((tx.tenant(), id))
        .select(Flow::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

/// Writes the flow as its next version. Returns false if another call has done so since it was read.
pub(super) async fn save(tx: &mut Tx, flow: &mut Flow) -> Result<bool> {
    let unchanged =
        flows::table.find((tx.tenant(), flow.id)).filter(flows::version.eq(flow.version));
    flow.version += 1;
    let written = match flow.version {
        1 => diesel::insert_into(flows::table).values(&*flow).execute(tx.conn()).await?,
        _ => diesel::update(unchanged).set(&*flow).execute(tx.conn()).await?,
    };
    Ok(written > 0)
}
