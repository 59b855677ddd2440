//! Queries of the sessions that were opened from a home session.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Result, SessionId, WorkspaceId};

use super::HOME;
use crate::{schema::hand_overs, sessions::Session};

pub(crate) async fn record(tx: &mut Tx, source: SessionId, opened: SessionId) -> Result<()> {
    let (workspace, source) = (tx.enter(HOME).await?, hand_overs::home_session_id.eq(source));
    diesel::insert_into(hand_overs::table)
        .values((
            hand_overs::tenant_id.eq(HOME),
            hand_overs::id.eq(opened),
            hand_overs::workspace_id.eq(workspace),
            source,
        ))
        .on_conflict((hand_overs::tenant_id, hand_overs::id))
        .do_update()
        .set(source)
        .execute(tx.conn())
        .await?;
    tx.enter(workspace).await.map(drop)
}

pub(super) async fn opened_by(
    tx: &mut Tx,
    sources: &[Session],
) -> Result<Vec<(WorkspaceId, SessionId)>> {
    Ok(hand_overs::table
        .filter(hand_overs::tenant_id.eq(HOME))
        .filter(hand_overs::home_session_id.eq_any(sources.iter().map(|session| session.id)))
        .select((hand_overs::workspace_id, hand_overs::id))
        .order((hand_overs::workspace_id, hand_overs::id))
        .load(tx.conn())
        .await?)
}
