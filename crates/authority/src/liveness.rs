//! Whether a session is still in force.

use chrono::TimeDelta;
use futures_util::future::try_join;
use lanyard_types::{Error, Result, WorkspaceStatus};

use crate::{Cached, Member, PeerCache, Session, Workspace};

/// How far a cache can be behind.
const LONGEST_LAG: TimeDelta = TimeDelta::seconds(5);

impl PeerCache {
    /// Refuses a session that was revoked, whose guest has expired, whose user or workspace has moved on to a later
    /// epoch, or that single sign-on has ended. It is refused from the moment of the change, even before the session
    /// service hears of it.
    pub async fn require_live(
        &self,
        session: &Session,
    ) -> Result<(Cached<Workspace>, Cached<Member>)> {
        if session.revoked {
            return Err(Error::revoked_credential());
        }
        let (mut workspace, mut member) = try_join(
            self.workspace(session.workspace),
            self.member(session.workspace, session.user.id),
        )
        .await?;
        // A session from an epoch that this process has not heard of shows the cache to be behind.
        if workspace.epoch < session.workspace_epoch {
            workspace = self.fresh().workspace(session.workspace).await?;
        }
        if member.as_ref().is_some_and(|member| member.credential_epoch < session.credential_epoch)
        {
            member = self.fresh().member(session.workspace, session.user.id).await?;
        }
        // An SSO refusal may come from a stale cache: the connection can be new, or a requirement just lifted.
        if !workspace.sso.knows(session.sso) {
            workspace = self.fresh().workspace(session.workspace).await?;
        }
        if member.as_ref().is_some_and(|member| member.requires_other_sso_than(session))
            && !session.signed_in_by(self.shared.clock.now() - LONGEST_LAG)
        {
            member = self.fresh().member(session.workspace, session.user.id).await?;
        }
        let member = member.filter(|member| {
            member.active
                && !member.has_expired(self.shared.clock.now())
                && !member.has_left_since(session.id)
                && member.credential_epoch == session.credential_epoch
                && !member.requires_other_sso_than(session)
        });
        let in_force = workspace.status == WorkspaceStatus::Active
            && workspace.epoch == session.workspace_epoch
            && !workspace.sso.has_ended(session.sso);
        member
            .filter(|_| in_force)
            .map(|member| (workspace, member))
            .ok_or_else(Error::revoked_credential)
    }
}
