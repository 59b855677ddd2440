//! Refresh token rotation: each token works once, and its reuse is treated as theft.
//!
//! A client that lost the response, or a second tab, presents the token that was rotated last. During
//! the grace period that yields the same successor again, which is derived rather than stored.

mod decision;
mod store;

use chrono::TimeDelta;
use decision::{Decision, Presented};
use lanyard_crypto::{Secret, SecretKind};
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{Actor, Error, EventType, FamilyId, Reason, Result, SessionId};

use crate::{
    Sessions,
    sessions::{self, RevokeReason, Session},
};

pub(crate) fn invalid() -> Error {
    Error::new(Reason::CredentialInvalid, "the refresh token is not valid")
}

/// Returns the family's first token.
pub(crate) async fn start_family(tx: &mut Tx, session: SessionId) -> Result<Secret> {
    let token = Secret::generate(SecretKind::RefreshToken, tx.tenant(), tx.new_id::<FamilyId>())?;
    store::insert(tx, &token, session).await?;
    Ok(token)
}

impl Sessions {
    /// The session of a token that was really issued, and whether the token has been rotated.
    pub(crate) async fn session_of(&self, token: &Secret) -> Result<Option<(Session, bool)>> {
        let mut tx = self.cx.store.read(token.workspace()).await?;
        let Some((family, session)) = store::get(&mut tx, token.record()).await? else {
            return Ok(None);
        };
        let is_current = token.hash().matches(&family.token_hash);
        Ok((is_current || store::is_spent(&mut tx, token).await?).then_some((session, !is_current)))
    }

    /// Returns the session and the token's successor.
    pub(crate) async fn rotate(
        &self,
        call: &Call,
        token: &Secret,
        idle_timeout: TimeDelta,
    ) -> Result<(Session, Secret)> {
        let settings = &self.cx.peer_cache.workspace(token.workspace()).await?.settings;
        let mut tx = self.cx.store.write(token.workspace()).await?;
        let (family, mut session) =
            store::lock(&mut tx, token.record()).await?.ok_or_else(invalid)?;
        let is_current = token.hash().matches(&family.token_hash);
        if !is_current && !store::is_spent(&mut tx, token).await? {
            return Err(invalid());
        }
        // Read the clock after locking: a call that waited for the lock began before the rotation that it now sees.
        let now = self.cx.clock.now();
        let successor = token.successor(&tx.keyring().mac);
        let presented = match is_current {
            true => Presented::Current,
            false if successor.hash().matches(&family.token_hash) => {
                Presented::Previous(now - family.rotated_at)
            }
            false => Presented::Older,
        };
        match decision::decide(&session.status(now), presented, settings.refresh_grace_period()) {
            Decision::Rotate => {
                session.touch(now, idle_timeout);
                store::advance(&mut tx, token, &successor, &session).await?;
                let refreshed = Event::new(EventType::SessionRefreshed, session.id);
                tx.commit(&call.author_as(Actor::User(session.user())), [refreshed]).await?;
                Ok((session, successor))
            }
            Decision::Repeat => Ok((session, successor)),
            Decision::RevokeSession => {
                let cause = RevokeReason::RefreshTokenReused;
                let revoked = sessions::store::revoke(&mut tx, &[session.id], cause).await?;
                let events = revoked.iter().map(|session| session.revoked_event(cause));
                tx.commit(&call.author_as(Actor::Anonymous), events).await?;
                Err(Error::new(
                    Reason::RefreshTokenReused,
                    "the refresh token was used before, so its session has been revoked",
                ))
            }
            Decision::Expired => {
                Err(Error::new(Reason::CredentialExpired, "the session has expired"))
            }
            Decision::Revoked => {
                Err(Error::new(Reason::CredentialRevoked, "the session has been revoked"))
            }
        }
    }
}
