//! Revokes the sessions that a change to single sign-on has made invalid. They are refused from the moment of the
//! change. Recording the revocation notifies their applications, and keeps a later change from reviving them.

use std::collections::{HashMap, hash_map::Entry};

use lanyard_runtime::FeedEvent;
use lanyard_store::Event;
use lanyard_types::{Author, EventType, Field, Result, Service, SessionId, UserId, WorkspaceId};

use super::{RevokeReason, Session, store};
use crate::Sessions;

const JOB: &str = "sso_check";

/// A job's cursor: the last session checked, and whether to check SSO requirements as well as connections.
type Rest = (SessionId, bool);

fn checked((after, _): &Rest) -> Event {
    Event::new(EventType::SessionSsoChecked, "").with("after", after)
}

/// Whose sessions an event may have ended.
enum Affected {
    Nobody,
    User(UserId),
    /// The sessions that came through a connection, whoever their users are.
    Connection,
    Everybody,
}

fn affected_by(delivered: &FeedEvent) -> Result<Affected> {
    let says = |name: &str, value: &str| {
        delivered.details.changes.get(name).is_some_and(|said| said == value)
    };
    let its_user = || delivered.event.resource_id.parse().trusted().map(Affected::User);
    let Some(event_type) = delivered.event_type() else { return Ok(Affected::Nobody) };
    match event_type {
        // Lifting a requirement counts too: the sessions that it refused must be revoked before it stops applying.
        _ if says("changes_sso_requirement", "true") => Ok(Affected::Everybody),
        EventType::WorkspaceUpdated if says("ends_sessions", "true") => Ok(Affected::Connection),
        EventType::UserUpdated if delivered.has_changed("email") => its_user(),
        EventType::UserEmailChanged => its_user(),
        EventType::MemberRoleUnassigned if says("role", "owner") => its_user(),
        EventType::LinkedIdentityCreated => delivered.change("user_id").map(Affected::User),
        _ => Ok(Affected::Nobody),
    }
}

impl Sessions {
    pub(super) async fn end_refused_by_sso(&self, delivered: &FeedEvent) -> Result<()> {
        let (user, by_requirement) = match affected_by(delivered)? {
            Affected::Nobody => return Ok(()),
            Affected::User(user) => (Some(user), true),
            Affected::Connection => (None, false),
            Affected::Everybody => (None, true),
        };
        let (workspace, author) = (delivered.workspace, delivered.reaction_of(Service::Session));
        if user.is_some() && !self.cx.peer_cache.workspace(workspace).await?.sso.has_connections() {
            return Ok(());
        }
        let mut after = self.end_batch(&author, workspace, user, None, by_requirement).await?;
        while user.is_some() && after.is_some() {
            after = self.end_batch(&author, workspace, user, after, by_requirement).await?;
        }
        self.queue_rest(workspace, after, by_requirement).await
    }

    /// Starts the worker that checks the rest of a large workspace, so that other workspaces' events do not wait.
    pub(crate) fn start_sso_checks(&self) {
        let sessions = self.clone();
        let check = move |workspace, rest: Rest| {
            let (sessions, (after, by_requirement)) = (sessions.clone(), rest);
            async move {
                let author = Author::service(Service::Session);
                let last =
                    sessions.end_batch(&author, workspace, None, Some(after), by_requirement);
                sessions.queue_rest(workspace, last.await?, by_requirement).await?;
                Ok(checked(&rest))
            }
        };
        self.cx.work(JOB, check, checked);
    }

    async fn queue_rest(
        &self,
        workspace: WorkspaceId,
        after: Option<SessionId>,
        by_requirement: bool,
    ) -> Result<()> {
        let Some(after) = after else { return Ok(()) };
        let mut tx = self.cx.store.write(workspace).await?;
        tx.enqueue(JOB, &(after, by_requirement)).await?;
        tx.commit_bookkeeping().await
    }

    /// Revokes the refused sessions of one batch. Returns the last session checked, if there may be more.
    async fn end_batch(
        &self,
        author: &Author,
        workspace: WorkspaceId,
        user: Option<UserId>,
        after: Option<SessionId>,
        by_requirement: bool,
    ) -> Result<Option<SessionId>> {
        let batch =
            store::next_revocable(&mut self.cx.store.read(workspace).await?, user, after).await?;
        let refused = self.refused_by_sso(workspace, &batch, by_requirement).await?;
        if !refused.is_empty() {
            let mut tx = self.cx.store.write(workspace).await?;
            let revoked = store::revoke(&mut tx, &refused, RevokeReason::Revoked).await?;
            // A whole workspace's invalidations would queue ahead of the next revocation.
            let events = revoked.iter().map(|session| match user {
                Some(_) => session.revoked_event(RevokeReason::Revoked),
                None => session.revoked_event(RevokeReason::Revoked).without_invalidation(),
            });
            tx.commit_any(author, events.collect()).await?;
        }
        Ok(batch.last().map(|session| session.id).filter(|_| batch.len() == store::BATCH))
    }

    /// The sessions that single sign-on refuses. It bypasses the cache, so that no session is newer than the
    /// rules that it is checked against. With `by_requirement` that takes a lookup in identity for each user.
    pub(crate) async fn refused_by_sso(
        &self,
        workspace: WorkspaceId,
        sessions: &[Session],
        by_requirement: bool,
    ) -> Result<Vec<SessionId>> {
        if sessions.is_empty() {
            return Ok(Vec::new());
        }
        let peer_cache = self.cx.peer_cache.fresh();
        let workspace = peer_cache.workspace(workspace).await?;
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
                    place.insert(peer_cache.member(workspace.id, session.user.id).await?)
                }
            };
            if member.as_ref().is_some_and(|member| member.requires_other_sso_than(&session)) {
                refused.push(session.id);
            }
        }
        Ok(refused)
    }
}
