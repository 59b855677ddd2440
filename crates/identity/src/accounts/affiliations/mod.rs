//! The workspaces that an individual is in or invited to. The list is stored in the workspace `individuals`, so no
//! other workspace can read it. It changes in the same transaction as the membership or invitation.

mod store;

use lanyard_store::{ResourceVersion, Tx};
use lanyard_types::{InvitationId, Result, UserId, WorkspaceId};
pub(crate) use store::{end, erase, ever, get, list, of_all, put};

/// A workspace, and the invitation to it if the individual has not joined yet.
pub(crate) type Affiliation = (WorkspaceId, Option<InvitationId>);

/// Invalidates the cached users in each workspace that they are a member of. A service outside Lanyard hears only of
/// its own workspace, and so nothing of the individuals who are not its members.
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
