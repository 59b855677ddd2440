//! Sessions in other workspaces that were opened from an individual's home session. They end when it does.

pub(crate) mod store;

use lanyard_store::Tx;
use lanyard_types::{Author, Error, Reason, Result, Service, SessionId, Timestamp, WorkspaceId};

use crate::sessions::{self, RevokeReason, Session, Status};

const HOME: WorkspaceId = WorkspaceId::INDIVIDUALS;

/// Locks the home session, so that revoking it cannot miss the new session. Returns when the home session expires.
pub(crate) async fn lock_source(tx: &mut Tx, id: SessionId) -> Result<Timestamp> {
    let workspace = tx.enter(HOME).await?;
    let source = sessions::store::lock(tx, id)
        .await?
        .filter(|session| session.status(tx.now()) == Status::Active);
    tx.enter(workspace).await?;
    source.map(|session| session.expires_at).ok_or_else(|| {
        Error::new(Reason::FlowInvalid, "the session at home has ended; sign in again")
    })
}

/// Revokes the sessions that were opened from `sources`. Their workspaces are told no reason other than a sign-out.
pub(crate) async fn end_with(tx: &mut Tx, sources: &[Session], cause: RevokeReason) -> Result<()> {
    if tx.tenant() != HOME || sources.is_empty() {
        return Ok(());
    }
    let opened = store::opened_by(tx, sources).await?;
    let cause = if cause == RevokeReason::SignedOut { cause } else { RevokeReason::Revoked };
    for (workspace, id) in opened {
        tx.enter(workspace).await?;
        let ended = sessions::end_here(tx, &[id], &[id], cause).await?;
        tx.record(
            &Author::service(Service::Session),
            ended.iter().map(|session| session.revoked_event(cause)),
        )
        .await?;
    }
    tx.enter(HOME).await.map(drop)
}
