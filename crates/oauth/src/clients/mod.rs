//! Clients: the applications that get tokens.

mod built_in;
mod documents;
pub(crate) mod dynamic;
mod fields;
mod registration;
mod rpc;
pub(crate) mod store;
mod workload;

use chrono::TimeDelta;
use lanyard_crypto::{Secret, SecretHash, SecretKind};
use lanyard_interceptor::Loaded;
use lanyard_proto::{feed::v1::ResourceVersion, session::internal::v1::Application};
use lanyard_runtime::{
    Call,
    directory::{self, Known, Workspace},
};
use lanyard_store::{Changes, Event, Tx, check_etag};
use lanyard_types::{
    Actor, ClientId, Error, Grantee, Metadata, Permission, Result, Service, ServiceIdentityId,
    Timestamp, WorkspaceId,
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
    /// The secret before, and when it stops working.
    previous_secret: Option<(Vec<u8>, Timestamp)>,
    status: Status,
    /// Stamped on tokens, and raised with every change of status.
    pub(crate) epoch: i64,
    pub(crate) version: i64,
    created_at: Timestamp,
    pub(crate) updated_at: Timestamp,
    /// Only a dynamic client has it. It is swept then, unless it gets a token before.
    unused_at: Option<Timestamp>,
    /// Of the token by which one that registered itself manages that.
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

    /// What it sends as `client_id`.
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

    /// `prefix` comes before the name of a field that is at fault.
    fn change(&mut self, patch: Patch, workspace: &Workspace, prefix: &str) -> Result<Changes> {
        let changes = patch.apply(&mut self.registration, &mut self.metadata);
        match self.registration.fault(self, &workspace.client_policy, &changes) {
            Some((field, problem)) => Err(Error::invalid(&format!("{prefix}{field}"), problem)),
            None => Ok(changes),
        }
    }

    /// The same through the API. Whoever says which workloads are trusted lets outsiders in.
    fn edit(
        &mut self,
        call: &Call,
        patch: Patch,
        workspace: &Workspace,
        prefix: &str,
    ) -> Result<Changes> {
        self.require_scopes(call)?;
        let changes = self.change(patch, workspace, prefix)?;
        self.require_scopes(call)?;
        let is_trust = |field: &&str| {
            *field == "workload_trust"
                || self.registration.workload_trust.is_some()
                    && ["jwks", "jwks_uri", "scopes", "grant_types"].contains(field)
        };
        if changes.0.iter().any(is_trust) {
            require_everything(call)?;
        }
        Ok(changes)
    }

    /// Whoever controls a client of the control plane can use its scopes, and if it asks for no consent,
    /// can use them as anybody who follows a link.
    fn require_scopes(&self, call: &Call) -> Result<()> {
        if self.registration.control_plane && self.registration.first_party {
            require_everything(call)?;
        }
        let scopes = self.registration.scopes.iter().filter(|_| self.registration.control_plane);
        call.require_all(&scopes.filter_map(|scope| scope.parse().ok()).collect())
    }

    pub(crate) fn is_active(&self) -> bool {
        self.status == Status::Active
    }

    pub(crate) fn is_public(&self) -> bool {
        self.secret_hash.is_none()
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
    pub(crate) fn holds(&self, granted: &Application) -> bool {
        granted.client_id == self.id.to_string() && granted.client_epoch == self.epoch
    }

    pub(crate) fn actor(&self) -> Actor {
        Actor::Client { id: self.id, workspace: self.workspace }
    }

    fn new_secret(&self) -> Result<String> {
        Ok(Secret::generate(SecretKind::ClientSecret, self.workspace, self.id)?.expose().to_owned())
    }

    /// Session ends the sessions from before the epoch.
    fn event(&self, action: &'static str) -> Event {
        Event::new(action, self.id).version(self.version).with("epoch", self.epoch)
    }
}

fn require_everything(call: &Call) -> Result<()> {
    call.require_all(&[Permission::named("*")].into_iter().collect())
}

fn source(workspace: WorkspaceId, id: ClientId, version: i64) -> Vec<lanyard_interceptor::Source> {
    vec![directory::source(Service::Oauth, ResourceVersion::new(workspace, "client", id, version))]
}

/// A client that is neither deleted nor built in.
async fn get(tx: &mut Tx, id: ClientId) -> Result<Client> {
    store::get(tx, id)
        .await?
        .filter(|client| client.status != Status::Deleted && !id.is_built_in())
        .ok_or_else(|| Error::not_found("client"))
}

async fn lock(tx: &mut Tx, id: ClientId) -> Result<Client> {
    store::lock(tx, id).await?;
    get(tx, id).await
}

/// Whether a new client has a secret, and where it comes from.
enum Secrecy {
    Public,
    Generated,
    Given(String),
}

impl Oauth {
    /// An active client, from memory if `suffices` says that the cached one will do. It will not if
    /// a secret that was rotated at another replica a moment ago has to be found.
    pub(crate) async fn active_client(
        &self,
        workspace: WorkspaceId,
        id: &str,
        suffices: impl Fn(&Client) -> bool,
    ) -> Result<Option<Known<Client>>> {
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
        let is_usable = |client: &Known<Client>| {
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

    /// Whoever sets the secret or the scopes of a service identity's client can act as it.
    async fn require_owner(&self, call: &Call, owner: Option<ServiceIdentityId>) -> Result<()> {
        let Some(owner) = owner else { return Ok(()) };
        call.require(&Permission::named("service_identities:issue"))?;
        self.cx.directory.require_no_guest(call).await?;
        self.cx.directory.require_grants_of(call, &[Grantee::ServiceIdentity(owner)]).await?;
        let owner = self.cx.directory.fresh().service_identity(call.workspace()?, owner).await?;
        owner.map_or(Ok(()), |owner| call.require_all(&owner.all_permissions()))
    }

    /// A guest must not be left with a secret, or with a client of the control plane.
    async fn require_lasting(&self, call: &Call, gives_access: bool) -> Result<()> {
        if gives_access { self.cx.directory.require_no_guest(call).await } else { Ok(()) }
    }

    /// An owner never changes, so it can be checked before the client is locked.
    pub(crate) async fn require_owner_of(&self, call: &Call, id: ClientId) -> Result<()> {
        let client = get(&mut self.cx.store.read(call.workspace()?).await?, id).await?;
        self.require_lasting(call, client.registration.control_plane || !client.is_public())
            .await?;
        self.require_owner(call, client.owner).await
    }

    /// Returns the client and its secret, which is empty for one that uses none.
    async fn create_client(
        &self,
        call: &Call,
        patch: Patch,
        secrecy: Secrecy,
        owner: Option<ServiceIdentityId>,
    ) -> Result<(Client, String)> {
        if let Some(owner) = owner {
            self.cx
                .directory
                .service_identity(call.workspace()?, owner)
                .await?
                .ok_or_else(|| Error::not_found("service identity"))?;
        }
        self.require_owner(call, owner).await?;
        let has_secret = !matches!(secrecy, Secrecy::Public);
        self.require_lasting(call, has_secret || patch.control_plane == Some(true)).await?;
        let workspace = self.cx.directory.workspace(call.workspace()?).await?;
        let mut tx = self.cx.store.write(workspace.id).await?;
        let mut client = Client::new(&tx, owner);
        let secret = match secrecy {
            Secrecy::Public => None,
            Secrecy::Generated => Some(client.new_secret()?),
            Secrecy::Given(secret) => Some(secret),
        };
        client.secret_hash = secret.as_ref().map(|secret| SecretHash::of(secret).to_vec());
        client.edit(call, patch, &workspace, "")?;
        store::insert(&mut tx, &client).await?;
        tx.commit(&call.author(), [client.event("client.created")]).await?;
        let secret = secret.filter(|_| !client.registration.has_no_secret());
        Ok((client, secret.unwrap_or_default()))
    }

    async fn update_client(
        &self,
        call: &Call,
        id: ClientId,
        patch: Patch,
        (says_public, says_owner): (bool, Option<ServiceIdentityId>),
        etag: &str,
    ) -> Result<Client> {
        self.require_owner_of(call, id).await?;
        self.require_lasting(call, patch.control_plane == Some(true)).await?;
        let workspace = self.cx.directory.workspace(call.workspace()?).await?;
        let mut tx = self.cx.store.write(workspace.id).await?;
        let mut client = lock(&mut tx, id).await?;
        check_etag(etag, client.version)?;
        if says_public && !client.is_public() {
            return Err(Error::invalid("client.public", "cannot be changed"));
        }
        if says_owner.is_some() && says_owner != client.owner {
            return Err(Error::invalid("client.service_identity_id", "cannot be changed"));
        }
        let changes = client.edit(call, patch, &workspace, "client.")?;
        if !changes.0.is_empty() {
            store::update(&mut tx, &mut client).await?;
            tx.commit(&call.author(), [client.event("client.updated").with_fields(&changes)])
                .await?;
        }
        Ok(client)
    }

    async fn rotate_secret(
        &self,
        call: &Call,
        id: ClientId,
        overlap: TimeDelta,
    ) -> Result<(Client, String)> {
        self.require_owner_of(call, id).await?;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut client = lock(&mut tx, id).await?;
        client.require_scopes(call)?;
        let secret = client.new_secret()?;
        let previous = client.secret_hash.replace(SecretHash::of(&secret).to_vec());
        let previous = previous.ok_or_else(|| {
            Error::invalid("id", "is that of a public client, which has no secret")
        })?;
        client.previous_secret = (!overlap.is_zero()).then(|| (previous, tx.now() + overlap));
        store::update(&mut tx, &mut client).await?;
        tx.commit(
            &call.author(),
            [client.event("client.secret_rotated").with("overlap_seconds", overlap.num_seconds())],
        )
        .await?;
        Ok((client, secret))
    }

    async fn set_client_status(&self, call: &Call, id: ClientId, status: Status) -> Result<Client> {
        if status == Status::Active {
            self.require_owner_of(call, id).await?;
        }
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut client = lock(&mut tx, id).await?;
        if status == Status::Active {
            client.require_scopes(call)?;
        }
        if status == Status::Active && client.registration.workload_trust.is_some() {
            require_everything(call)?;
        }
        if client.status != status {
            (client.status, client.epoch) = (status, client.epoch + 1);
            // Sweeping one that is disabled would let it in again.
            let kept_for = TimeDelta::days(if status == Status::Disabled { 36_500 } else { 90 });
            client.unused_at = client
                .unused_at
                .map(|_| if status == Status::Deleted { tx.now() } else { tx.now() + kept_for });
            store::update(&mut tx, &mut client).await?;
            let action = match status {
                Status::Active => "client.enabled",
                Status::Disabled => "client.disabled",
                Status::Deleted => "client.deleted",
            };
            tx.commit(&call.author(), [client.event(action)]).await?;
        }
        Ok(client)
    }
}
