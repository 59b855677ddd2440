//! Browser sessions: one sign-in on the hosted pages, held by a cookie, that serves all of a
//! workspace's clients.

use chrono::TimeDelta;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_runtime::Call;
use lanyard_store::Event;
use lanyard_types::{Actor, Result};

use crate::{
    Sessions,
    sessions::{
        Cause, Session, SignIn, Status,
        store::{self, Selection},
    },
};

/// A use this soon after the last is not worth a write.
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
                    .directory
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

    pub(crate) async fn sign_browser_out(&self, call: &Call, cookie: &Secret) -> Result<()> {
        let Some(session) = self.held_by(cookie).await? else { return Ok(()) };
        let author = call.author_as(Actor::User(session.user()));
        self.revoke(&author, session.tenant_id, Selection::One(session.id), Cause::SignedOut)
            .await
            .map(drop)
    }

    /// Signs in a browser that has a cookie. The same user's session goes on, even if it had gone
    /// idle, so that its clients keep their tokens and signing out later still reaches them. The old
    /// cookie stops working either way.
    pub(crate) async fn sign_browser_in_again(
        &self,
        call: &Call,
        previous: &Secret,
        sign_in: SignIn,
    ) -> Result<(Session, Secret)> {
        let idle_timeout =
            self.cx.directory.workspace(sign_in.workspace).await?.settings.browser_idle_timeout();
        let mut tx = self.cx.store.write(sign_in.workspace).await?;
        let goes_on = store::lock(&mut tx, previous.record()).await?.filter(|session| {
            holds(previous, session)
                && session.revoked_at.is_none()
                && tx.now() < session.expires_at
                && (session.user(), session.credential_epoch, session.workspace_epoch)
                    == (sign_in.user, sign_in.credential_epoch, sign_in.workspace_epoch)
        });
        let Some(mut session) = goes_on else {
            drop(tx);
            self.sign_browser_out(call, previous).await?;
            return self.start(call, sign_in).await;
        };
        let cookie = Secret::generate(SecretKind::Cookie, session.tenant_id, session.id)?;
        (session.authenticated_at, session.methods, session.cookie_hash) =
            (tx.now(), sign_in.methods, Some(cookie.hash().to_vec()));
        session.touch(tx.now(), idle_timeout);
        store::reauthenticate(&mut tx, &session).await?;
        tx.commit(
            &call.author_as(Actor::User(sign_in.user)),
            [Event::new("session.reauthenticated", session.id)],
        )
        .await?;
        Ok((session, cookie))
    }
}
