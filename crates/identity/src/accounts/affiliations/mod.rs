//! The list, at an individual's home, of the workspaces that they are in or invited to. No workspace can
//! read it, and it changes in the transaction that changes their row there.

mod store;

use lanyard_store::{ResourceVersion, Tx};
use lanyard_types::{InvitationId, Result, UserId, WorkspaceId};
pub(crate) use store::{end, erase, ever, get, list, of_all, put};

/// A workspace, and the invitation if they have yet to join it.
pub(crate) type Affiliation = (WorkspaceId, Option<InvitationId>);

/// Tells the caches of their workspaces of users' new versions. A service outside Lanyard hears only of its
/// own workspace, and so nothing of the individuals who are not its members.
pub(crate) async fn announce(tx: &mut Tx, versions: &[(UserId, i64)]) -> Result<()> {
    let ids: Vec<_> = versions.iter().map(|(id, _)| *id).collect();
    for (id, (workspace, invitation)) in of_all(tx, &ids).await? {
        if let Some((_, version)) =
            versions.iter().find(|(user, _)| *user == id && invitation.is_none())
        {
            tx.also_invalidate(ResourceVersion::new(workspace, "user", id, *version));
        }
    }
    Ok(())
}
