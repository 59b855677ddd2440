//! Commits a change to a connection and notifies identity, whose copy the other services check sessions against.

use lanyard_proto::identity::internal::v1::NoteConnectionRequest;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{Error, Result};

use super::Connection;
use crate::Auth;

impl Connection {
    /// Whether the sessions that came through the connection as it was `before` end with this change.
    pub(super) fn ends_sessions_of(&self, before: &Self) -> bool {
        before.version > 0
            && before.is_usable()
            && (!self.is_usable() || self.issuer != before.issuer)
    }

    fn required_for(&self) -> Vec<String> {
        let is_required = self.required && self.is_usable() && self.deleted_at.is_none();
        if is_required { self.domains.clone() } else { Vec::new() }
    }
}

impl Auth {
    pub(super) async fn commit_connection(
        &self,
        tx: Tx,
        call: &Call,
        connection: &Connection,
        event: Event,
        ends_sessions: bool,
    ) -> Result<()> {
        let (author, required_for) = (call.author(), connection.required_for());
        let event = event
            .version(connection.version)
            .without_invalidation()
            .with("required_for", required_for.join(" "));
        let event = if ends_sessions { event.with("ends_sessions", true) } else { event };
        tx.commit(&author, [event]).await?;
        if author.origin.validate_only {
            return Ok(());
        }
        let request = NoteConnectionRequest {
            workspace_id: connection.tenant_id.to_string(),
            id: connection.id.to_string(),
            version: connection.version,
            required_for,
            ends_sessions,
            deleted: connection.deleted_at.is_some(),
        };
        match self.cx.peers.federation().note_connection(request).await {
            Ok(noted) => self
                .cx
                .peer_cache
                .note_sso_change(connection.tenant_id, noted.into_inner().workspace_version),
            // The change is made, and identity will read it from the feed.
            Err(status) => Error::from(status).log(),
        }
        Ok(())
    }
}
