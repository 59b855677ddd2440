//! Clients: the applications that get tokens.

mod built_in;
mod documents;
pub(crate) mod dynamic;
mod editing;
mod fields;
pub(crate) mod policy;
mod registration;
mod rpc;
pub(crate) mod store;
mod workload;

use lanyard_authority::{ApplicationGrant, Cached, Workspace};
use lanyard_crypto::{Secret, SecretHash, SecretKind};
use lanyard_interceptor::Loaded;
use lanyard_store::{Changes, Event, ResourceVersion, Tx};
use lanyard_types::{
    Actor, ClientId, Error, EventType, Metadata, Result, Service, ServiceIdentityId, Timestamp,
    WorkspaceId,
};
use registration::Patch;
pub(crate) use registration::{AuthMethod, Grant, Registration};
pub(crate) use workload::WorkloadTrust;

use crate::{Oauth, endpoints::Refusal};

lanyard_types::text_enum! {
    enum Status {
        Active = "active",
        Disabled = "disabled",
        Deleted = "deleted",
    }
}

pub(crate) struct Client {
    pub(crate) workspace: WorkspaceId,
    pub(crate) id: ClientId,
    pub(crate) registration: Registration,
    pub(crate) owner: Option<ServiceIdentityId>,
    metadata: Metadata,
    /// `None` for a public client.
    secret_hash: Option<Vec<u8>>,
    /// The hash of the previous secret, and when that secret stops working.
    previous_secret: Option<(Vec<u8>, Timestamp)>,
    status: Status,
    /// Stamped on tokens, and raised with every change of status.
    pub(crate) epoch: i64,
    pub(crate) version: i64,
    created_at: Timestamp,
    pub(crate) updated_at: Timestamp,
    /// When a dynamic client is swept, unless it gets a token first. `None` for other clients.
    unused_at: Option<Timestamp>,
    /// The hash of the registration access token (RFC 7592), for a client that registered itself.
    management_hash: Option<Vec<u8>>,
    /// The URL of its metadata, and when that was fetched.
    document: Option<(String, Timestamp)>,
}

impl Client {
    fn new(tx: &Tx, owner: Option<ServiceIdentityId>) -> Self {
        Self {
            workspace: tx.tenant(),
            id: tx.new_id(),
            registration: Registration::default(),
            owner,
            metadata: Metadata::default(),
            secret_hash: None,
            previous_secret: None,
            status: Status::Active,
            epoch: 1,
            version: 1,
            created_at: tx.now(),
            updated_at: tx.now(),
            unused_at: None,
            management_hash: None,
            document: None,
        }
    }

    /// What the client sends as `client_id`: its id, or the URL of its metadata document.
    pub(crate) fn public_id(&self) -> String {
        self.document.as_ref().map_or_else(|| self.id.to_string(), |(url, _)| url.clone())
    }

    pub(crate) fn require(&self, grant: Grant) -> Result<(), Refusal> {
        match self.registration.may(grant) {
            true => Ok(()),
            false => Err(Refusal::new(
                "unauthorized_client",
                format!("this client may not use the grant {grant}"),
            )),
        }
    }

    pub(crate) fn is_deleted(&self) -> bool {
        self.status == Status::Deleted
    }

    pub(crate) fn is_dynamic(&self) -> bool {
        self.unused_at.is_some()
    }

    /// Applies a patch and validates the result. In an error, `prefix` comes before the field's name.
    fn change(&mut self, patch: Patch, workspace: &Workspace, prefix: &str) -> Result<Changes> {
        let changes = patch.apply(&mut self.registration, &mut self.metadata);
        match self.registration.fault(self, &workspace.client_policy, &changes) {
            Some((field, problem)) => Err(Error::invalid(&format!("{prefix}{field}"), problem)),
            None => Ok(changes),
        }
    }

    pub(crate) fn is_active(&self) -> bool {
        self.status == Status::Active
    }

    pub(crate) fn is_public(&self) -> bool {
        self.secret_hash.is_none()
    }

    fn has_current_secret(&self, secret: &str) -> bool {
        self.secret_hash.as_ref().is_some_and(|stored| SecretHash::of(secret).matches(stored))
    }

    pub(crate) fn has_secret(&self, secret: &str, now: Timestamp) -> bool {
        let (hash, previous) = (
            SecretHash::of(secret),
            self.previous_secret.as_ref().filter(|(_, until)| now < *until),
        );
        self.secret_hash
            .iter()
            .chain(previous.map(|(hash, _)| hash))
            .any(|stored| hash.matches(stored))
    }

    /// Whether an application session is this client's, and from its present epoch.
    pub(crate) fn holds(&self, granted: &ApplicationGrant) -> bool {
        granted.client == self.id && granted.client_epoch == self.epoch
    }

    pub(crate) fn actor(&self) -> Actor {
        Actor::Client { id: self.id, workspace: self.workspace }
    }

    fn new_secret(&self) -> Result<String> {
        Ok(Secret::generate(SecretKind::ClientSecret, self.workspace, self.id)?.expose().to_owned())
    }

    /// The event carries the epoch, so that the session service can revoke the sessions from before it.
    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id).version(self.version).with("epoch", self.epoch)
    }
}

fn source(workspace: WorkspaceId, id: ClientId, version: i64) -> Vec<lanyard_interceptor::Source> {
    vec![lanyard_authority::source(
        Service::Oauth,
        ResourceVersion::new(workspace, "client", id, version),
    )]
}

/// A client that is neither deleted nor built in.
async fn get(tx: &mut Tx, id: ClientId) -> Result<Client> {
    store::get(tx, id)
        .await?
        .filter(|client| client.status != Status::Deleted && !id.is_built_in())
        .ok_or_else(|| Error::not_found("client"))
}

impl Oauth {
    /// An active client, from the cache if `suffices` accepts the cached copy. Callers reject a
    /// copy that may be stale, such as one without a secret that another replica has just rotated.
    pub(crate) async fn active_client(
        &self,
        workspace: WorkspaceId,
        id: &str,
        suffices: impl Fn(&Client) -> bool,
    ) -> Result<Option<Cached<Client>>> {
        let id = match id.parse() {
            Ok(id) => Some(id),
            Err(_) if documents::is_url(id) => {
                store::find_by_document(&mut self.cx.store.read(workspace).await?, id)
                    .await?
                    .map(|client| client.id)
            }
            Err(_) => None,
        };
        let Some(id) = id else { return Ok(None) };
        let is_usable = |client: &Cached<Client>| {
            client.is_active() && client.unused_at.is_none_or(|at| self.cx.clock.now() < at)
        };
        if let Some(cached) = self
            .clients
            .get(&(workspace, id))
            .filter(|client| is_usable(client) && suffices(client))
        {
            return Ok(Some(cached));
        }
        let load = || async {
            let client = self.load_client(workspace, id).await?;
            Ok(client.map(|value| Loaded { sources: source(workspace, id, value.version), value }))
        };
        Ok(self.clients.load(&(workspace, id), load).await?.filter(is_usable))
    }

    /// Whether any client of the workspace allows the origin.
    pub(crate) async fn knows_origin(&self, workspace: WorkspaceId, origin: &str) -> Result<bool> {
        let load = || async {
            let found =
                store::find_by_origin(&mut self.cx.store.read(workspace).await?, origin).await?;
            Ok(found
                .map(|(id, version)| Loaded { value: (), sources: source(workspace, id, version) }))
        };
        Ok(self.origins.get_or_load(&(workspace, origin.to_owned()), load).await?.is_some())
    }
}

async fn lock(tx: &mut Tx, id: ClientId) -> Result<Client> {
    store::lock(tx, id).await?;
    get(tx, id).await
}
