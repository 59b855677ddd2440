//! The APIs that a workspace has registered, and their clients.

mod audience;
mod rpc;
pub(crate) mod store;

use std::collections::BTreeMap;

pub(crate) use audience::{GrantedAccess, Index};
use diesel::prelude::*;
use lanyard_authority::{Cached, access_token::CONTROL_PLANE};
use lanyard_interceptor::Loaded;
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, ResourceVersion, Tx};
use lanyard_types::{
    ApiId, ClientId, Clock, Error, EventType, Invalid, Reason, Result, Service, Timestamp,
    WorkspaceId, text,
};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use uuid::Uuid;

use crate::{
    Oauth,
    clients::{self, Client},
    schema::apis,
    scopes,
};

const MOST: i64 = 1000;

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = apis, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Api {
    tenant_id: WorkspaceId,
    pub(crate) id: ApiId,
    pub(crate) identifier: String,
    pub(crate) name: String,
    pub(crate) scopes: Vec<String>,
    client_ids: Vec<ClientId>,
    allow_dynamic_clients: bool,
    pub(crate) server_client_id: Option<ClientId>,
    pub(crate) version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
    /// The API's [`Removals`], as JSON.
    removals: Value,
    revision: i64,
}

/// When clients were last removed from an API, in microseconds. Adding a client back revives none of its tokens.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Removals {
    /// When an earlier API with the same identifier was deleted.
    all: Option<i64>,
    dynamic: Option<i64>,
    named: BTreeMap<ClientId, i64>,
}

struct Patch {
    name: Option<String>,
    scopes: Option<Vec<String>>,
    client_ids: Option<Vec<ClientId>>,
    allow_dynamic_clients: Option<bool>,
    server_client_id: Option<Option<ClientId>>,
}

impl Patch {
    /// The clients that this patch adds to an API, each with the field that names it.
    fn added_to(&self, api: &Api) -> Vec<(&'static str, ClientId)> {
        let clients = self.client_ids.iter().flatten().filter(|id| !api.client_ids.contains(id));
        let server = self.server_client_id.flatten().filter(|id| Some(*id) != api.server_client_id);
        clients
            .map(|id| ("client_ids", *id))
            .chain(server.map(|id| ("server_client_id", id)))
            .collect()
    }
}

/// Parses an API's identifier. It must have a URI scheme, and so can never be a client's id.
fn identifier(text: String) -> Result<String, Invalid> {
    let text = text::line(text, 512)?;
    let is_scheme = |scheme: &str| {
        scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte))
    };
    let is_absolute =
        text.split_once(':').is_some_and(|(scheme, rest)| is_scheme(scheme) && !rest.is_empty());
    if !is_absolute || !text.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'#') {
        return Err(Invalid::new(
            "must be an absolute URI with no fragment, such as https://api.example.com",
        ));
    }
    if text.to_ascii_lowercase().starts_with("urn:lanyard:") {
        Err(Invalid::new("is reserved"))
    } else {
        Ok(text)
    }
}

fn not_found() -> Error {
    Error::not_found("API")
}

impl Api {
    fn new(tenant_id: WorkspaceId, clock: &Clock, identifier: String) -> Self {
        let now = clock.now();
        Self {
            tenant_id,
            id: clock.new_id(),
            identifier,
            name: String::new(),
            scopes: Vec::new(),
            client_ids: Vec::new(),
            allow_dynamic_clients: false,
            server_client_id: None,
            version: 0,
            created_at: now,
            updated_at: now,
            deleted_at: None,
            removals: json!({}),
            revision: 0,
        }
    }

    /// Lanyard's own API, as seen by a client that has `control_plane`.
    fn control_plane(client: &Client) -> Self {
        Self {
            tenant_id: client.workspace,
            id: Uuid::nil().into(),
            identifier: CONTROL_PLANE.to_owned(),
            name: "Lanyard".to_owned(),
            scopes: client.registration.scopes.clone(),
            client_ids: vec![client.id],
            allow_dynamic_clients: false,
            server_client_id: None,
            version: 0,
            created_at: Timestamp::UNIX_EPOCH,
            updated_at: Timestamp::UNIX_EPOCH,
            deleted_at: None,
            removals: json!({}),
            revision: 0,
        }
    }

    fn has_scope(&self, scope: &str) -> bool {
        scopes::is_standard(scope) || self.scopes.iter().any(|own| own == scope)
    }

    pub(crate) fn admits(&self, client: &Client) -> bool {
        self.client_ids.contains(&client.id) || self.allow_dynamic_clients && client.is_dynamic()
    }

    fn removals(&self) -> Result<Removals> {
        Removals::deserialize(&self.removals).map_err(Error::internal)
    }

    /// When the client was last removed from this API.
    pub(crate) fn removal_of(&self, client: &Client) -> Result<Option<Timestamp>> {
        let Removals { all, dynamic, named } = self.removals()?;
        let dynamic =
            dynamic.filter(|_| client.is_dynamic() && !self.client_ids.contains(&client.id));
        let last = all.max(dynamic).max(named.get(&client.id).copied());
        Ok(last.and_then(Timestamp::from_timestamp_micros))
    }

    /// Records which clients a patch removes from the API.
    async fn note_removals(&mut self, tx: &mut Tx, patch: &Patch) -> Result<()> {
        let (mut removals, now) = (self.removals()?, tx.now().timestamp_micros());
        if self.version == 0 {
            let deleted_at = store::last_deletion(tx, &self.identifier).await?;
            removals.all = deleted_at.map(|time| time.timestamp_micros());
        }
        if self.allow_dynamic_clients && patch.allow_dynamic_clients == Some(false) {
            removals.dynamic = Some(now);
        }
        if let Some(kept) = &patch.client_ids {
            let removed = self.client_ids.iter().filter(|id| !kept.contains(id));
            removals.named.extend(removed.map(|id| (*id, now)));
        }
        self.removals = serde_json::to_value(removals).map_err(Error::internal)?;
        Ok(())
    }

    /// Writes the API as its next version. The transaction must have locked the tenant.
    async fn put(&mut self, tx: &mut Tx) -> Result<()> {
        // Going by the time keeps the revision rising after the API that had the highest one is purged.
        self.revision = (store::revision(tx).await? + 1).max(tx.now().timestamp_micros());
        tx.also_invalidate(Index::version(self.tenant_id, self.revision));
        store::put(tx, self).await
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id).version(self.version)
    }

    async fn save(mut self, mut tx: Tx, call: &Call, patch: Patch) -> Result<Self> {
        for (field, id) in patch.added_to(&self) {
            if id.is_built_in() || clients::store::get(&mut tx, id).await?.is_none() {
                return Err(Error::invalid(
                    &if self.version == 0 { field.to_owned() } else { format!("api.{field}") },
                    "names a client that does not exist",
                ));
            }
        }
        self.note_removals(&mut tx, &patch).await?;
        let mut changes = Changes::default();
        changes.set("name", &mut self.name, patch.name);
        changes.set("scopes", &mut self.scopes, patch.scopes);
        changes.set("client_ids", &mut self.client_ids, patch.client_ids);
        changes.set(
            "allow_dynamic_clients",
            &mut self.allow_dynamic_clients,
            patch.allow_dynamic_clients,
        );
        changes.set("server_client_id", &mut self.server_client_id, patch.server_client_id);
        if !changes.0.is_empty() {
            self.put(&mut tx).await?;
            store::require_at_most(&mut tx, MOST, "APIs").await?;
            let event = if self.version == 1 {
                self.event(EventType::ApiCreated)
            } else {
                self.event(EventType::ApiUpdated).with_fields(&changes)
            };
            tx.commit(&call.author(), [event]).await?;
        }
        Ok(self)
    }
}

impl Oauth {
    /// Checks that the caller may change each added client, since opening an API to a service identity's
    /// client changes what that client can do. Removing a client from an API needs no such permission.
    async fn require_owners(&self, call: &Call, added: &[(&str, ClientId)]) -> Result<()> {
        for &(_, id) in added {
            self.require_owner_of(call, id).await.or_else(|error| {
                if error.reason() == Reason::NotFound { Ok(()) } else { Err(error) }
            })?;
        }
        Ok(())
    }

    pub(crate) async fn api(
        &self,
        workspace: WorkspaceId,
        text: &str,
    ) -> Result<Option<Cached<Api>>> {
        let Ok(identifier) = identifier(text.to_owned()) else { return Ok(None) };
        let load = || async {
            let found = store::identified_by(
                &mut self.cx.store.read(workspace).await?,
                vec![identifier.clone()],
            )
            .await?
            .pop();
            let source = |api: &Api| {
                lanyard_authority::source(
                    Service::Oauth,
                    ResourceVersion::new(workspace, "api", api.id, api.version),
                )
            };
            Ok(found.map(|value| Loaded { sources: vec![source(&value)], value }))
        };
        self.apis.get_or_load(&(workspace, identifier.clone()), load).await
    }
}
