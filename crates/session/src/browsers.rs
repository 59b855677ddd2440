//! Browser sessions: one sign-in on the hosted pages, held by a cookie, that serves all of a
//! workspace's clients.

use chrono::TimeDelta;
use lanyard_authority::SsoOrigin;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{Actor, Author, EventType, Result, Service, Settings};

use crate::{
    Sessions,
    devices::DeviceSignIn,
    sessions::{
        RevokeReason, Session, Status,
        store::{self, Selection},
    },
    sign_ins::SignIn,
};

/// A use this soon after the last one is not written to the database.
const QUIET: TimeDelta = TimeDelta::seconds(30);

fn holds(cookie: &Secret, session: &Session) -> bool {
    session.cookie_hash.as_ref().is_some_and(|hash| cookie.hash().matches(hash))
}

impl Sessions {
    async fn held_by(&self, cookie: &Secret) -> Result<Option<Session>> {
        Ok(self
            .find(cookie.workspace(), cookie.record())
            .await?
            .filter(|session| holds(cookie, session)))
    }

    pub(crate) async fn use_cookie(&self, cookie: &Secret) -> Result<Option<Session>> {
        let now = self.cx.clock.now();
        let Some(mut session) =
            self.held_by(cookie).await?.filter(|session| session.status(now) == Status::Active)
        else {
            return Ok(None);
        };
        if now - session.last_active_at >= QUIET {
            session.touch(
                now,
                self.cx
                    .peer_cache
                    .workspace(session.tenant_id)
                    .await?
                    .settings
                    .browser_idle_timeout(),
            );
            let mut tx = self.cx.store.write(session.tenant_id).await?;
            store::touch(&mut tx, &session).await?;
            tx.commit_bookkeeping().await?;
        }
        Ok(Some(session))
    }

    /// Revokes a cookie's session if single sign-on has ended it, so that a new sign-in cannot resume it.
    pub(crate) async fn record_end_of(&self, cookie: &Secret) -> Result<()> {
        let sso = &self.cx.peer_cache.workspace(cookie.workspace()).await?.sso;
        if !sso.has_connections() && !sso.has_ended(SsoOrigin::Unrecorded) {
            return Ok(());
        }
        let held = self.held_by(cookie).await?.filter(|session| session.revoked_at.is_none());
        for id in self.refused_by_sso(cookie.workspace(), held.as_slice(), true).await? {
            let author = Author::service(Service::Session);
            self.revoke(&author, cookie.workspace(), Selection::One(id), RevokeReason::Revoked)
                .await?;
        }
        Ok(())
    }

    pub(crate) async fn sign_browser_out(&self, call: &Call, cookie: &Secret) -> Result<()> {
        let Some(session) = self.held_by(cookie).await? else { return Ok(()) };
        let author = call.author_as(Actor::User(session.user()));
        self.revoke(&author, session.tenant_id, Selection::One(session.id), RevokeReason::SignedOut)
            .await
            .map(drop)
    }
}

/// Signs in a browser that already has a cookie. If the user is the same, the session continues under a new cookie,
/// even if it had gone idle, so that its clients keep their tokens and a later sign-out still reaches them.
pub(crate) async fn resume(
    tx: &mut Tx,
    sign_in: &SignIn,
    settings: &Settings,
    device: &DeviceSignIn,
) -> Result<Option<(Session, Secret, Event)>> {
    let Some(previous) = &sign_in.previous_cookie else { return Ok(None) };
    let goes_on = store::lock(tx, previous.record()).await?.filter(|session| {
        holds(previous, session)
            && session.revoked_at.is_none()
            && tx.now() < session.expires_at
            && (session.user(), session.credential_epoch, session.workspace_epoch)
                == (sign_in.user, sign_in.credential_epoch, sign_in.workspace_epoch)
    });
    let Some(mut session) = goes_on else { return Ok(None) };
    let cookie = Secret::generate(SecretKind::Cookie, session.tenant_id, session.id)?;
    (session.authenticated_at, session.methods) =
        (sign_in.authenticated_at.unwrap_or(tx.now()), sign_in.methods.to_strings());
    (session.connection_id, session.connection_version) =
        (sign_in.connection, sign_in.connection_version);
    (session.device_id, session.device_trusted_at) = (device.id, device.trusted_at);
    (session.cookie_hash, session.version) = (Some(cookie.hash().to_vec()), session.version + 1);
    session.touch(tx.now(), settings.browser_idle_timeout());
    store::reauthenticate(tx, &session).await?;
    let event = Event::new(EventType::SessionReauthenticated, session.id).version(session.version);
    Ok(Some((session, cookie, event)))
}
