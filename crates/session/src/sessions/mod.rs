//! Sessions, and the ways in which they end.

mod rpc;
mod sso;
pub(crate) mod store;

use std::collections::HashSet;

use chrono::TimeDelta;
use diesel::prelude::*;
use lanyard_runtime::{Call, FeedEvent};
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Author, ClientId, ConnectionId, ConsentId, DeviceId, Error, EventType, Field, Permission,
    Result, Service, SessionId, Timestamp, UserId, UserRef, WorkspaceId,
};
use store::Selection;

use crate::{Sessions, devices, hand_overs, schema::sessions};

pub(crate) const READ: Permission = Permission::named("sessions:read");
pub(crate) const REVOKE: Permission = Permission::named("sessions:revoke");

lanyard_types::text_enum! {
    pub(crate) enum RevokeReason {
        SignedOut = "signed_out",
        Revoked = "revoked",
        RefreshTokenReused = "refresh_token_reused",
        PasswordChanged = "password_changed",
        UserDisabled = "user_disabled",
        UserDeleted = "user_deleted",
        WorkspaceSuspended = "workspace_suspended",
        WorkspaceClosed = "workspace_closed",
        CodeReused = "code_reused",
        ConsentRevoked = "consent_revoked",
        ClientDisabled = "client_disabled",
        ClientDeleted = "client_deleted",
        DeviceRevoked = "device_revoked",
        SessionLimit = "session_limit",
        MembershipEnded = "membership_ended",
    }
}

#[derive(PartialEq, Eq)]
pub(crate) enum Status {
    Active,
    Expired,
    Revoked,
}

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = sessions, treat_none_as_default_value = false)]
pub(crate) struct Session {
    pub(crate) tenant_id: WorkspaceId,
    pub(crate) id: SessionId,
    pub(crate) user_id: UserId,
    pub(crate) user_home_id: WorkspaceId,
    pub(crate) credential_epoch: i64,
    pub(crate) workspace_epoch: i64,
    pub(crate) methods: Vec<String>,
    pub(crate) address: String,
    pub(crate) user_agent: String,
    pub(crate) version: i64,
    pub(crate) created_at: Timestamp,
    pub(crate) last_active_at: Timestamp,
    /// Never after `expires_at`, so it alone says when the session ends.
    pub(crate) idle_expires_at: Timestamp,
    pub(crate) expires_at: Timestamp,
    pub(crate) revoked_at: Option<Timestamp>,
    pub(crate) revoke_reason: Option<RevokeReason>,
    pub(crate) authenticated_at: Timestamp,
    /// Set for a browser session.
    pub(crate) cookie_hash: Option<Vec<u8>>,
    /// The fields from here to `consent_id` are set only for an application session.
    pub(crate) parent_id: Option<SessionId>,
    pub(crate) client_id: Option<ClientId>,
    pub(crate) client_epoch: i64,
    pub(crate) scopes: Vec<String>,
    pub(crate) claims: Vec<String>,
    pub(crate) resource: String,
    pub(crate) key_thumbprint: String,
    pub(crate) consent_id: Option<ConsentId>,
    pub(crate) device_id: DeviceId,
    /// When the device became trusted, if it was trusted at the sign-in.
    pub(crate) device_trusted_at: Option<Timestamp>,
    /// The SSO connection that the sign-in came through, and its version then.
    pub(crate) connection_id: Option<ConnectionId>,
    pub(crate) connection_version: i64,
}

impl Session {
    pub(crate) fn user(&self) -> UserRef {
        UserRef { id: self.user_id, home: self.user_home_id }
    }

    pub(crate) fn facts(&self) -> lanyard_authority::Session {
        lanyard_authority::Session {
            id: self.id,
            workspace: self.tenant_id,
            user: self.user(),
            credential_epoch: self.credential_epoch,
            workspace_epoch: self.workspace_epoch,
            sso: lanyard_authority::SsoOrigin::new(
                &self.methods,
                self.connection_id,
                self.connection_version,
            ),
            authenticated_at: self.authenticated_at,
            revoked: self.revoked_at.is_some(),
        }
    }

    pub(crate) fn status(&self, now: Timestamp) -> Status {
        match self.revoked_at {
            Some(_) => Status::Revoked,
            None if self.idle_expires_at <= now => Status::Expired,
            None => Status::Active,
        }
    }

    pub(crate) fn created_event(&self) -> Event {
        let event =
            Event::new(EventType::SessionCreated, self.id).version(1).with("user_id", self.user_id);
        self.client_id.into_iter().fold(event, |event, client| event.with("client_id", client))
    }

    /// Records a use of the session, which restarts its idle timeout.
    pub(crate) fn touch(&mut self, now: Timestamp, idle_timeout: TimeDelta) {
        self.last_active_at = now;
        self.idle_expires_at = self.expires_at.min(now + idle_timeout);
    }

    pub(crate) fn revoked_event(&self, cause: RevokeReason) -> Event {
        let event = Event::new(EventType::SessionRevoked, self.id)
            .version(self.version)
            .with("user_id", self.user_id)
            .with("reason", cause);
        let event = self.parent_id.into_iter().fold(event, |event, id| event.with("parent_id", id));
        self.client_id.into_iter().fold(event, |event, client| event.with("client_id", client))
    }
}

/// Revokes `sessions`, the application sessions of `parents`, and the sessions that they opened in
/// other workspaces. Returns those that it revoked in this workspace.
pub(crate) async fn end(
    tx: &mut Tx,
    sessions: &[SessionId],
    parents: &[SessionId],
    cause: RevokeReason,
) -> Result<Vec<Session>> {
    let revoked = end_here(tx, sessions, parents, cause).await?;
    hand_overs::end_with(tx, &revoked, cause).await.map(|()| revoked)
}

/// Revokes `sessions` and the application sessions of `parents`, in this workspace only.
pub(crate) async fn end_here(
    tx: &mut Tx,
    sessions: &[SessionId],
    parents: &[SessionId],
    cause: RevokeReason,
) -> Result<Vec<Session>> {
    let mut revoked = store::revoke(tx, sessions, cause).await?;
    // With the parents locked, no child can be added any more. Only signing out spares offline access.
    let children = store::children(tx, parents, cause == RevokeReason::SignedOut).await?;
    revoked.extend(store::revoke(tx, &children, cause).await?);
    Ok(revoked)
}

impl Sessions {
    pub(crate) async fn find(
        &self,
        workspace: WorkspaceId,
        id: SessionId,
    ) -> Result<Option<Session>> {
        store::get(&mut self.cx.store.read(workspace).await?, id).await
    }

    /// A session in the call's workspace, if it is the caller's own or the caller has `permission`.
    async fn accessible(
        &self,
        call: &Call,
        id: SessionId,
        permission: &Permission,
    ) -> Result<Session> {
        let session =
            self.find(call.workspace()?, id).await?.ok_or_else(|| Error::not_found("session"))?;
        call.require_self_or(Some(session.user_id), permission)?;
        Ok(session)
    }

    /// Revokes in batches, so that no transaction grows with the number of sessions. Returns how many.
    pub(crate) async fn revoke(
        &self,
        author: &Author,
        workspace: WorkspaceId,
        selection: Selection,
        cause: RevokeReason,
    ) -> Result<usize> {
        let (mut total, mut after) = (0, None);
        loop {
            let mut tx = self.cx.store.write(workspace).await?;
            // Take the user's lock: a sign-in that enforces the session limit holds it, and locks
            // sessions in another order.
            if let Selection::User { user, .. }
            | Selection::UserBefore { user, .. }
            | Selection::UserUntil { user, .. } = selection
            {
                tx.lock_id(user).await?;
            }
            let batch = store::select(&mut tx, selection, after).await?;
            // A parent that ended long ago can still have children with offline access.
            let parents = if let Selection::One(id) = selection { vec![id] } else { batch.clone() };
            let mut revoked = end(&mut tx, &batch, &[], cause).await?;
            // The session that is spared may itself be a child, as the console's is.
            let mut children =
                store::children(&mut tx, &parents, cause == RevokeReason::SignedOut).await?;
            children.retain(|child| !matches!(selection, Selection::User { except, .. } if except == Some(*child)));
            revoked.extend(end(&mut tx, &children, &[], cause).await?);
            let events = revoked.iter().map(|session| match selection.is_by_epoch() {
                true => session.revoked_event(cause).without_invalidation(),
                false => session.revoked_event(cause),
            });
            if !revoked.is_empty() {
                tx.commit(author, events).await?;
            }
            (total, after) = (total + revoked.len(), batch.last().copied());
            if batch.len() < store::BATCH {
                return Ok(total);
            }
        }
    }

    /// The users suspended in this batch who have sessions to revoke. It is one query, since a
    /// cascade suspends thousands of users at a time.
    async fn suspended_with_sessions(&self, batch: &[FeedEvent]) -> Result<HashSet<String>> {
        let suspended = batch.iter().filter(|delivered| delivered.is(EventType::UserSuspended));
        let users: Vec<_> = suspended
            .map(|delivered| delivered.event.resource_id.parse())
            .collect::<Result<_, _>>()
            .trusted()?;
        if users.is_empty() {
            return Ok(HashSet::new());
        }
        let found =
            store::users_with_any(&mut self.cx.store.read(WorkspaceId::INDIVIDUALS).await?, users)
                .await?;
        Ok(found.iter().map(ToString::to_string).collect())
    }

    /// Revokes sessions in response to the event feeds of identity and oauth. Most of those sessions were
    /// invalid from the moment of the change, because their epoch had passed; this records it. Selecting
    /// by epoch or consent id also means that a late or repeated event cannot end a newer session.
    pub(crate) async fn end_outdated(self, batch: Vec<FeedEvent>) -> Result<()> {
        let signed_in = self.suspended_with_sessions(&batch).await?;
        for delivered in batch {
            self.end_refused_by_sso(&delivered).await?;
            let of_user = || {
                let user = delivered.event.resource_id.parse().trusted()?;
                Ok::<_, Error>(Selection::UserBefore {
                    user,
                    epoch: delivered.change("credential_epoch")?,
                })
            };
            let of_workspace =
                || delivered.change("epoch").map(|epoch| Selection::WorkspaceBefore { epoch });
            let of_client = || {
                let client = delivered.event.resource_id.parse().trusted()?;
                Ok::<_, Error>(Selection::ClientBefore {
                    client,
                    epoch: delivered.change("epoch")?,
                })
            };
            let Some(event_type) = delivered.event_type() else { continue };
            let (selection, cause) = match event_type {
                EventType::UserPasswordChanged => (of_user()?, RevokeReason::PasswordChanged),
                EventType::UserFactorsReset
                | EventType::UserSignedOut
                | EventType::MemberSignedOut => (of_user()?, RevokeReason::Revoked),
                EventType::UserDisabled => (of_user()?, RevokeReason::UserDisabled),
                EventType::UserSuspended if signed_in.contains(&delivered.event.resource_id) => {
                    (of_user()?, RevokeReason::UserDisabled)
                }
                EventType::MemberRemoved => {
                    let user = delivered.event.resource_id.parse().trusted()?;
                    (
                        Selection::UserUntil { user, time: delivered.time()? },
                        RevokeReason::MembershipEnded,
                    )
                }
                EventType::UserDeleted => (of_user()?, RevokeReason::UserDeleted),
                EventType::WorkspaceSuspended => {
                    (of_workspace()?, RevokeReason::WorkspaceSuspended)
                }
                EventType::WorkspaceClosed => (of_workspace()?, RevokeReason::WorkspaceClosed),
                EventType::ClientDisabled => (of_client()?, RevokeReason::ClientDisabled),
                EventType::ClientUpdated if delivered.has_changed("token_endpoint_auth_method") => {
                    (of_client()?, RevokeReason::Revoked)
                }
                EventType::ClientDeleted => (of_client()?, RevokeReason::ClientDeleted),
                EventType::ConsentRevoked => {
                    let (user, consent) = (
                        delivered.change("user_id")?,
                        delivered.event.resource_id.parse().trusted()?,
                    );
                    (Selection::Granted { user, consent }, RevokeReason::ConsentRevoked)
                }
                _ => continue,
            };
            if let Selection::UserBefore { user, .. } | Selection::UserUntil { user, .. } =
                selection
            {
                let mut tx = self.cx.store.write(delivered.workspace).await?;
                if let Selection::UserBefore { epoch, .. } = selection {
                    devices::store::end_trust(&mut tx, user, epoch).await?;
                }
                // When the owner of an email address reclaims its account, the account's devices are somebody else's.
                if matches!(cause, RevokeReason::UserDeleted | RevokeReason::MembershipEnded)
                    || delivered.details.changes.contains_key("reclaimed")
                {
                    devices::store::forget(&mut tx, user, delivered.time()?).await?;
                }
                tx.commit_bookkeeping().await?;
            }
            self.revoke(
                &delivered.reaction_of(Service::Session),
                delivered.workspace,
                selection,
                cause,
            )
            .await?;
        }
        Ok(())
    }
}
