//! Application sessions: the tokens that one client got for one authorization code.

use chrono::TimeDelta;
use lanyard_crypto::Secret;
use lanyard_runtime::Call;
use lanyard_types::{
    Actor, ClientId, ConsentId, Error, Reason, Result, SessionId, Timestamp, WorkspaceId,
};

use crate::{
    Sessions, refresh,
    sessions::{
        RevokeReason, Session, Status,
        store::{self, Selection},
    },
};

/// An authorization code that is being redeemed.
pub(crate) struct Redemption {
    pub(crate) workspace: WorkspaceId,
    /// The code's id, which becomes the session's id.
    pub(crate) id: SessionId,
    pub(crate) parent: SessionId,
    pub(crate) client: ClientId,
    pub(crate) client_epoch: i64,
    pub(crate) scopes: Vec<String>,
    pub(crate) claims: Vec<String>,
    pub(crate) resource: String,
    pub(crate) key_thumbprint: String,
    pub(crate) consent: Option<ConsentId>,
    /// The user's IP address at the time of the authorization.
    pub(crate) address: String,
    pub(crate) refreshable: bool,
    pub(crate) idle_timeout: TimeDelta,
    pub(crate) expires_at: Timestamp,
}

impl Sessions {
    /// Starts an application session with the code's id. So exactly one redemption of a code succeeds,
    /// and the others know which session to revoke. The lock on the parent session serializes them.
    pub(crate) async fn redeem(
        &self,
        call: &Call,
        code: Redemption,
    ) -> Result<(Session, Option<Secret>)> {
        let mut tx = self.cx.store.write(code.workspace).await?;
        let parent = store::lock(&mut tx, code.parent).await?;
        if store::get(&mut tx, code.id).await?.is_some() {
            drop(tx);
            self.revoke(
                &call.author_as(Actor::Anonymous),
                code.workspace,
                Selection::One(code.id),
                RevokeReason::CodeReused,
            )
            .await?;
            return Err(Error::new(
                Reason::CredentialRevoked,
                "the code was used before, so its tokens have been revoked",
            ));
        }
        let now = tx.now();
        let parent = parent.filter(|parent| parent.status(now) == Status::Active);
        let parent = parent
            .ok_or_else(|| Error::new(Reason::CredentialRevoked, "the user has signed out"))?;

        let is_offline = code.scopes.iter().any(|scope| scope == "offline_access");
        let mut session = Session {
            id: code.id,
            version: 1,
            created_at: now,
            expires_at: if is_offline {
                code.expires_at
            } else {
                code.expires_at.min(parent.expires_at)
            },
            address: code.address,
            cookie_hash: None,
            parent_id: Some(parent.id),
            client_id: Some(code.client),
            client_epoch: code.client_epoch,
            scopes: code.scopes,
            claims: code.claims,
            resource: code.resource,
            key_thumbprint: code.key_thumbprint,
            consent_id: code.consent,
            ..parent
        };
        session.touch(now, code.idle_timeout);
        store::insert(&mut tx, &session).await?;
        let token = if code.refreshable {
            Some(refresh::start_family(&mut tx, session.id).await?)
        } else {
            None
        };
        tx.commit(
            &call.author_as(Actor::Client { id: code.client, workspace: code.workspace }),
            [session.created_event()],
        )
        .await?;
        Ok((session, token))
    }
}
