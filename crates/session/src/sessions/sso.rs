//! Records the end of the sessions that single sign-on refuses. They were dead from the moment of the change. The
//! record tells their applications, and keeps them dead whatever changes next.

use std::collections::{HashMap, hash_map::Entry};

use lanyard_runtime::Delivered;
use lanyard_types::{Field, Result, Service, SessionId, UserId, WorkspaceId};

use super::{Cause, Session, store};
use crate::Sessions;

/// Whose sessions an event may have ended.
enum Affected {
    Nobody,
    User(UserId),
    /// Those that came through a connection, whoever their users are.
    Connection,
    Everybody,
}

fn affected_by(delivered: &Delivered) -> Result<Affected> {
    let says = |name: &str, value: &str| {
        delivered.details.changes.get(name).is_some_and(|said| said == value)
    };
    let its_user = || delivered.event.resource_id.parse().trusted().map(Affected::User);
    match delivered.event.action.as_str() {
        // Lifting one counts too: what it refused must be recorded before it stops applying to older sessions.
        _ if says("changes_sso_requirement", "true") => Ok(Affected::Everybody),
        "workspace.updated" if says("ends_sessions", "true") => Ok(Affected::Connection),
        "user.updated" if delivered.has_changed("email") => its_user(),
        "user.email_changed" => its_user(),
        "member.role_unassigned" if says("role", "owner") => its_user(),
        "linked_identity.created" => delivered.change("user_id").map(Affected::User),
        _ => Ok(Affected::Nobody),
    }
}

impl Sessions {
    pub(super) async fn end_refused_by_sso(&self, delivered: &Delivered) -> Result<()> {
        let (user, by_requirement) = match affected_by(delivered)? {
            Affected::Nobody => return Ok(()),
            Affected::User(user) => (Some(user), true),
            Affected::Connection => (None, false),
            Affected::Everybody => (None, true),
        };
        let (workspace, cause, mut after) = (delivered.workspace, Cause::Revoked, None);
        if user.is_some() && !self.cx.directory.workspace(workspace).await?.sso.has_connections() {
            return Ok(());
        }
        loop {
            let batch =
                store::next_revocable(&mut self.cx.store.read(workspace).await?, user, after)
                    .await?;
            let refused = self.refused_by_sso(workspace, &batch, by_requirement).await?;
            if !refused.is_empty() {
                let mut tx = self.cx.store.write(workspace).await?;
                let revoked = store::revoke(&mut tx, &refused, cause).await?;
                // A whole workspace's invalidations would queue ahead of the next revocation.
                let events = revoked.iter().map(|session| match user {
                    Some(_) => session.revoked_event(cause),
                    None => session.revoked_event(cause).without_invalidation(),
                });
                tx.commit_any(&delivered.reaction_of(Service::Session), events.collect()).await?;
            }
            if batch.len() < store::BATCH {
                return Ok(());
            }
            after = batch.last().map(|session| session.id);
        }
    }

    /// It asks identity afresh, so that no session is newer than what it is judged by. With `by_requirement`
    /// that takes a lookup for each user.
    pub(crate) async fn refused_by_sso(
        &self,
        workspace: WorkspaceId,
        sessions: &[Session],
        by_requirement: bool,
    ) -> Result<Vec<SessionId>> {
        if sessions.is_empty() {
            return Ok(Vec::new());
        }
        let directory = self.cx.directory.fresh();
        let workspace = directory.workspace(workspace).await?;
        let (mut members, mut refused) = (HashMap::new(), Vec::new());
        for session in sessions.iter().map(Session::facts) {
            if workspace.sso.has_ended(session.sso) {
                refused.push(session.id);
                continue;
            }
            if !by_requirement {
                continue;
            }
            let member = match members.entry(session.user.id) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(place) => {
                    place.insert(directory.member(workspace.id, session.user.id).await?)
                }
            };
            if member.as_ref().is_some_and(|member| member.requires_other_sso_than(&session)) {
                refused.push(session.id);
            }
        }
        Ok(refused)
    }
}
