//! Webhook endpoints, and which events each of them gets.

mod deliveries;
mod dispatch;
pub(crate) mod event_types;
mod rpc;
mod store;

use chrono::TimeDelta;
pub(crate) use deliveries::fan_out;
use diesel::prelude::*;
use lanyard_crypto::{SecretHash, WebhookKey};
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Tx, check_etag};
use lanyard_types::{
    ClientId, EndpointId, Error, EventType, Permission, Result, Timestamp, WorkspaceId,
};

use crate::{Admin, schema::webhook_endpoints};

const URL: &str = "webhook_endpoints.url";
const SECRET: &str = "webhook_endpoints.secret";
const PREVIOUS_SECRET: &str = "webhook_endpoints.previous_secret";
/// An endpoint receives audit log entries, so whoever controls one must be able to read the log.
const READ_LOG: Permission = Permission::named("audit:read");
const MOST: i64 = 20;

lanyard_types::text_enum! {
    pub(crate) enum Disabled {
        Manual = "manual",
        Failing = "failing",
        Gone = "gone",
    }
}

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = webhook_endpoints, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Endpoint {
    tenant_id: WorkspaceId,
    id: EndpointId,
    url: Vec<u8>,
    description: String,
    event_types: Vec<String>,
    client_id: Option<ClientId>,
    secret: Vec<u8>,
    previous_secret: Option<Vec<u8>>,
    previous_secret_expires_at: Option<Timestamp>,
    disabled_reason: Option<Disabled>,
    failure_count: i32,
    failing_since: Option<Timestamp>,
    last_attempt_at: Option<Timestamp>,
    due_at: Option<Timestamp>,
    leased_until: Timestamp,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

struct Patch {
    url: Option<String>,
    description: Option<String>,
    event_types: Option<Vec<String>>,
    disabled: Option<bool>,
}

fn not_found() -> Error {
    Error::not_found("webhook endpoint")
}

impl Endpoint {
    fn url(&self, tx: &Tx) -> Result<String> {
        tx.open(URL, self.id, Some(&self.url))
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id).version(self.version).without_invalidation()
    }

    /// Compares the secrets by their hashes, in constant time.
    fn has_current_secret(&self, tx: &Tx, secret: &str) -> Result<bool> {
        let stored = SecretHash::of(&tx.open(SECRET, self.id, Some(&self.secret))?);
        Ok(SecretHash::of(secret).matches(&stored.to_vec()))
    }

    fn new_secret(&mut self, tx: &Tx, given: Option<String>) -> Result<String> {
        let secret = given.map_or_else(WebhookKey::generate_secret, Ok)?;
        self.secret = tx.seal(SECRET, self.id, &secret)?.unwrap_or_default();
        Ok(secret)
    }

    fn apply(&mut self, tx: &Tx, mut url: String, patch: Patch) -> Result<Changes> {
        let (mut changes, mut disabled) = (Changes::default(), self.disabled_reason.is_some());
        changes.set("description", &mut self.description, patch.description);
        changes.set("event_types", &mut self.event_types, patch.event_types);
        if changes.set("url", &mut url, patch.url) {
            self.url = tx.seal(URL, self.id, &url)?.unwrap_or_default();
            (self.failure_count, self.failing_since) = (0, None);
        }
        if changes.set("disabled", &mut disabled, patch.disabled) {
            self.disabled_reason = disabled.then_some(Disabled::Manual);
            (self.failure_count, self.failing_since) = (0, None);
        }
        Ok(changes)
    }
}

/// An endpoint with its URL.
type Opened = (Endpoint, String);

async fn save(
    mut tx: Tx,
    call: &Call,
    mut endpoint: Endpoint,
    event: impl FnOnce(&Endpoint) -> Event,
) -> Result<Opened> {
    store::put(&mut tx, &mut endpoint).await?;
    store::require_at_most(&mut tx, MOST, "webhook endpoints").await?;
    let url = endpoint.url(&tx)?;
    tx.commit(&call.author(), [event(&endpoint)]).await.map(|()| (endpoint, url))
}

impl Admin {
    async fn lock_endpoint(&self, call: &Call, id: EndpointId) -> Result<(Tx, Endpoint)> {
        call.require(&READ_LOG)?;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let endpoint = store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        Ok((tx, endpoint))
    }

    async fn create_endpoint(
        &self,
        call: &Call,
        client_id: Option<ClientId>,
        patch: Patch,
        secret: Option<String>,
    ) -> Result<(Opened, String)> {
        call.require(&READ_LOG)?;
        self.cx.peer_cache.require_may_issue(call).await?;
        let workspace = call.workspace()?;
        if let Some(id) = client_id {
            self.cx
                .peer_cache
                .client(workspace, id)
                .await?
                .ok_or_else(|| Error::not_found("client"))?;
        }
        let mut tx = self.cx.store.write(workspace).await?;
        tx.lock_tenant().await?;
        let mut endpoint = Endpoint {
            tenant_id: tx.tenant(),
            id: tx.new_id(),
            url: Vec::new(),
            description: String::new(),
            event_types: Vec::new(),
            client_id,
            secret: Vec::new(),
            previous_secret: None,
            previous_secret_expires_at: None,
            disabled_reason: None,
            failure_count: 0,
            failing_since: None,
            last_attempt_at: None,
            due_at: None,
            leased_until: tx.now(),
            version: 0,
            created_at: tx.now(),
            updated_at: tx.now(),
            deleted_at: None,
        };
        endpoint.apply(&tx, String::new(), patch)?;
        let secret = endpoint.new_secret(&tx, secret)?;
        let created = |it: &Endpoint| {
            it.event(EventType::WebhookCreated).with("event_types", it.event_types.join(" "))
        };
        Ok((save(tx, call, endpoint, created).await?, secret))
    }

    async fn update_endpoint(
        &self,
        call: &Call,
        id: EndpointId,
        client: Option<ClientId>,
        patch: Patch,
        etag: &str,
    ) -> Result<Opened> {
        if patch.url.is_some() {
            self.cx.peer_cache.require_may_issue(call).await?;
        } else if patch.event_types.is_some() || patch.disabled == Some(false) {
            self.cx.peer_cache.require_no_guest(call).await?;
        }
        let may_enable = self.cx.peer_cache.require_recent_sign_in(call).await;
        let (tx, mut endpoint) = self.lock_endpoint(call, id).await?;
        if endpoint.disabled_reason == Some(Disabled::Manual) && patch.disabled == Some(false) {
            may_enable?;
        }
        check_etag(etag, endpoint.version)?;
        if client.is_some() && client != endpoint.client_id {
            return Err(Error::invalid("webhook_endpoint.client_id", "cannot be changed"));
        }
        let url = endpoint.url(&tx)?;
        let changes = endpoint.apply(&tx, url.clone(), patch)?;
        if changes.0.is_empty() {
            return Ok((endpoint, url));
        }
        save(tx, call, endpoint, |it| it.event(EventType::WebhookUpdated).with_fields(&changes))
            .await
    }

    async fn rotate_secret(
        &self,
        call: &Call,
        id: EndpointId,
        overlap: TimeDelta,
    ) -> Result<(Opened, String)> {
        self.cx.peer_cache.require_may_issue(call).await?;
        let (tx, mut endpoint) = self.lock_endpoint(call, id).await?;
        let old = if overlap.is_zero() {
            String::new()
        } else {
            tx.open(SECRET, id, Some(&endpoint.secret))?
        };
        endpoint.previous_secret = tx.seal(PREVIOUS_SECRET, id, &old)?;
        endpoint.previous_secret_expires_at = (!overlap.is_zero()).then(|| tx.now() + overlap);
        let secret = endpoint.new_secret(&tx, None)?;
        let rotated = |it: &Endpoint| {
            it.event(EventType::WebhookSecretRotated).with("overlap_seconds", overlap.num_seconds())
        };
        Ok((save(tx, call, endpoint, rotated).await?, secret))
    }

    async fn delete_endpoint(&self, call: &Call, id: EndpointId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let endpoint = Endpoint {
            deleted_at: Some(tx.now()),
            ..store::lock(&mut tx, id).await?.ok_or_else(not_found)?
        };
        save(tx, call, endpoint, |it| it.event(EventType::WebhookDeleted)).await.map(drop)
    }
}
