//! Queries of the workspaces that an individual is in or invited to.

use diesel::{dsl::not, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{InvitationId, Result, UserId, WorkspaceId};

use super::Affiliation;
use crate::{schema::affiliations, tenancy::workspaces::home::HOME};

/// Records that an individual is in the transaction's workspace, or with `invitation` that they are invited to it.
pub(crate) async fn put(tx: &mut Tx, id: UserId, invitation: Option<InvitationId>) -> Result<()> {
    let workspace = tx.enter(HOME).await?;
    let state = (affiliations::invitation_id.eq(invitation), affiliations::has_left.eq(false));
    let row = (
        affiliations::tenant_id.eq(HOME),
        affiliations::individual_id.eq(id),
        affiliations::workspace_id.eq(workspace),
        state,
    );
    diesel::insert_into(affiliations::table)
        .values(row)
        .on_conflict((
            affiliations::tenant_id,
            affiliations::individual_id,
            affiliations::workspace_id,
        ))
        .do_update()
        .set(state)
        .execute(tx.conn())
        .await?;
    tx.enter(workspace).await.map(drop)
}

/// Records that an individual has left the transaction's workspace, or declined its invitation.
pub(crate) async fn end(tx: &mut Tx, id: UserId) -> Result<()> {
    let workspace = tx.enter(HOME).await?;
    diesel::update(affiliations::table.find((HOME, id, workspace)))
        .set(affiliations::has_left.eq(true))
        .execute(tx.conn())
        .await?;
    tx.enter(workspace).await.map(drop)
}

pub(crate) async fn get(
    tx: &mut Tx,
    id: UserId,
    workspace: WorkspaceId,
) -> Result<Option<Affiliation>> {
    let row = affiliations::table.find((HOME, id, workspace)).filter(not(affiliations::has_left));
    Ok(row
        .select((affiliations::workspace_id, affiliations::invitation_id))
        .first(tx.conn())
        .await
        .optional()?)
}

pub(crate) async fn of_all(tx: &mut Tx, ids: &[UserId]) -> Result<Vec<(UserId, Affiliation)>> {
    let rows = affiliations::table
        .filter(affiliations::tenant_id.eq(HOME).and(affiliations::individual_id.eq_any(ids)))
        .filter(not(affiliations::has_left));
    Ok(rows
        .select((
            affiliations::individual_id,
            (affiliations::workspace_id, affiliations::invitation_id),
        ))
        .load(tx.conn())
        .await?)
}

/// Every workspace that an individual is in or invited to, including those that they have left.
pub(crate) async fn ever(tx: &mut Tx, id: UserId) -> Result<Vec<WorkspaceId>> {
    let theirs = affiliations::table
        .filter(affiliations::tenant_id.eq(HOME).and(affiliations::individual_id.eq(id)));
    Ok(theirs.select(affiliations::workspace_id).load(tx.conn()).await?)
}

/// Deletes an individual's affiliation with the transaction's workspace. Returns false if it is already gone.
pub(crate) async fn erase(tx: &mut Tx, id: UserId) -> Result<bool> {
    let workspace = tx.enter(HOME).await?;
    let deleted =
        diesel::delete(affiliations::table.find((HOME, id, workspace))).execute(tx.conn()).await?;
    tx.enter(workspace).await.map(|_| deleted > 0)
}

pub(crate) async fn list(tx: &mut Tx, id: UserId, page: &PageRequest) -> Result<Page<Affiliation>> {
    let rows = affiliations::table
        .filter(affiliations::tenant_id.eq(HOME).and(affiliations::individual_id.eq(id)))
        .filter(not(affiliations::has_left))
        .filter(affiliations::workspace_id.gt(page.after::<WorkspaceId>(tx)?))
        .select((affiliations::workspace_id, affiliations::invitation_id))
        .order(affiliations::workspace_id)
        .limit(page.limit())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |row: &Affiliation| row.0))
}
