//! Consents: what each user has allowed each client.

mod rpc;
pub(crate) mod store;

use chrono::TimeDelta;
use diesel::prelude::*;
use lanyard_authority::access_token::CONTROL_PLANE;
use lanyard_runtime::{Call, Context, FeedEvent};
use lanyard_store::{Event, Tx};
use lanyard_types::{
    ClientId, ConsentId, Error, EventType, Field, Permission, Result, Service, Timestamp, UserId,
    UserRef, WorkspaceId,
};

use crate::{Oauth, clients::Client, codes, schema::consents};

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = consents, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Consent {
    tenant_id: WorkspaceId,
    pub(crate) id: ConsentId,
    user_id: UserId,
    user_home_id: WorkspaceId,
    client_id: ClientId,
    scopes: Vec<String>,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    pub(crate) expires_at: Option<Timestamp>,
    revoked_at: Option<Timestamp>,
}

impl Consent {
    fn has_expired(&self, now: Timestamp) -> bool {
        self.expires_at.is_some_and(|at| at <= now)
    }

    pub(crate) fn covers(&self, scopes: &[String], now: Timestamp) -> bool {
        !self.has_expired(now) && scopes.iter().all(|scope| self.scopes.contains(scope))
    }

    /// Whether the client is unchanged since the consent was given. Consent to the control plane holds only
    /// that long, or whoever changed a client could use Lanyard's API as every user who once consented to it.
    pub(crate) fn is_current_for(&self, client: &Client) -> bool {
        client.updated_at <= self.updated_at
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .version(self.version)
            .without_invalidation()
            .with("user_id", self.user_id)
            .with("client_id", self.client_id)
    }
}

/// Adds scopes to a user's consent. If consents to this client expire, it replaces them instead, so
/// that none is renewed without having been shown.
pub(crate) async fn give(
    tx: &mut Tx,
    user: UserRef,
    client: &Client,
    scopes: &[String],
) -> Result<(Consent, Event)> {
    let now = tx.now();
    let blank = Consent {
        tenant_id: tx.tenant(),
        id: tx.new_id(),
        user_id: user.id,
        user_home_id: user.home,
        client_id: client.id,
        scopes: Vec::new(),
        version: 0,
        created_at: now,
        updated_at: now,
        expires_at: None,
        revoked_at: None,
    };
    let mut consent = store::lock_or_insert(tx, &blank).await?;
    let earlier = consent.expires_at.is_none() && client.registration.consent_lifetime.is_none();
    let is_stale = !consent.is_current_for(client);
    consent.scopes.retain(|scope| {
        earlier && !scopes.contains(scope) && !(is_stale && scope.starts_with(CONTROL_PLANE))
    });
    consent.scopes.extend_from_slice(scopes);
    consent.expires_at =
        client.registration.consent_lifetime.map(|seconds| now + TimeDelta::seconds(seconds));
    store::update(tx, &mut consent).await?;
    let event = consent.event(EventType::ConsentGranted).with("scopes", scopes.join(" "));
    Ok((consent, event))
}

/// Follows the feeds of identity and oauth, and revokes the consents of deleted users and clients.
pub(crate) async fn revoke_orphans(cx: Context, batch: Vec<FeedEvent>) -> Result<()> {
    for delivered in batch {
        let id = &delivered.event.resource_id;
        let Some(event_type) = delivered.event_type() else { continue };
        let party = match event_type {
            EventType::UserDeleted | EventType::MemberRemoved => {
                store::Party::User(id.parse().trusted()?)
            }
            // The account was reclaimed, so its consents were given by whoever held it before its email was verified.
            EventType::UserPasswordChanged | EventType::UserSignedOut
                if delivered.details.changes.contains_key("reclaimed") =>
            {
                store::Party::User(id.parse().trusted()?)
            }
            EventType::ClientDeleted | EventType::ClientPurged => {
                store::Party::Client(id.parse().trusted()?)
            }
            _ => continue,
        };
        // A user who has been restored keeps what they have given since.
        let deleted_at = delivered.time()?;
        loop {
            let mut tx = cx.store.write(delivered.workspace).await?;
            let Some(revoked) = store::revoke_some(&mut tx, party, deleted_at).await? else {
                break;
            };
            // The batch is empty if another replica revoked it first.
            if !revoked.is_empty() {
                let events = revoked.iter().map(|consent| consent.event(EventType::ConsentRevoked));
                tx.commit(&delivered.reaction_of(Service::Oauth), events).await?;
            }
        }
    }
    Ok(())
}

impl Oauth {
    /// Calls the session service to end the consent's tokens before returning. If that call fails,
    /// the session service ends them when it reads the event.
    async fn revoke_consent(&self, call: &Call, id: ConsentId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut consent =
            store::lock(&mut tx, id).await?.ok_or_else(|| Error::not_found("consent"))?;
        call.require_self_or(Some(consent.user_id), &Permission::named("consents:revoke"))?;
        if consent.revoked_at.is_none() {
            consent.revoked_at = Some(tx.now());
            store::update(&mut tx, &mut consent).await?;
            codes::store::delete_of(&mut tx, consent.user_id, consent.client_id).await?;
            tx.commit(&call.author(), [consent.event(EventType::ConsentRevoked)]).await?;
        } else {
            drop(tx);
        }
        self.cx
            .peers
            .end_consented_sessions(
                consent.tenant_id,
                id,
                consent.client_id,
                consent.user_id,
                call.actor(),
            )
            .await
    }
}
