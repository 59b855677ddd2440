//! What any service may need to know of the others' data, from caches that their feeds keep up to date.

pub mod access_token;
mod admission;
mod clients;
mod effective_permissions;
mod escalation;
mod facts;
mod liveness;
mod member;
mod peers;
mod request_meta;
mod resolve;
mod scopes;
mod sign_in_policy;
mod sso;
mod token;

use std::{collections::HashSet, hash::Hash, sync::Arc};

pub use clients::was_issued_after;
pub use effective_permissions::EffectivePermissions;
pub use facts::{Brand, Session, VerificationKey, Workspace};
use lanyard_crypto::SecretHash;
use lanyard_interceptor::{Cache, Coherence, Loaded, Resolution, Source};
use lanyard_proto::{
    admin::internal::v1::{ApiKeyState, LookUpApiKeyRequest},
    feed::v1::ResourceVersion,
    identity::internal::v1::{
        LookUpBrandingRequest, LookUpMemberRequest, LookUpServiceIdentityRequest,
        LookUpSubtenantRequest, LookUpWorkspaceRequest,
    },
    oauth::internal::v1::{
        ApiAccess, ClientState, LookUpClientRequest, LookUpVerificationKeyRequest,
    },
    session::internal::v1::{LookUpSessionRequest, SessionState},
};
use lanyard_types::{
    ApiKeyId, ClientId, Clock, Error, Field, IdOrSlug, Permissions, Result, Service,
    ServiceIdentityId, SessionId, SigningKeyId, SubtenantId, Timestamp, TokenId, UserId,
    WorkspaceId,
};
pub use member::{Holding, Member};
pub use peers::{
    Outgoing, Peer, Peers, Transport,
    identity::{LINK_PURPOSES, MailedLink, PasswordVerdict, ProvenPassword},
    oauth::LoginTokens,
    session::{ApplicationGrant, NewSession, RefreshToken, SessionDetails, StartedSession},
};
pub use request_meta::{REQUEST_META, request_meta};
pub use sign_in_policy::{ACCOUNT_PAGE, PolicyResult, SignIn};
pub use sso::{SSO_REQUIREMENTS, SsoOrigin, SsoRequirement, SsoState};
pub use token::Token;

/// The services whose data is cached. A feed's number is its index here.
pub const FEEDS: [Service; 4] =
    [Service::Identity, Service::Oauth, Service::Session, Service::Admin];

/// The capacity of the branding cache. It is smaller than the others, since each entry may hold a logo.
const BRANDS: usize = 200;

/// A resource of `owner`, as the source of a cached value.
pub fn source(owner: Service, resource: ResourceVersion) -> Source {
    // No feed has the number `len`, so what comes from elsewhere is never trusted.
    Source::new(FEEDS.iter().position(|feed| *feed == owner).unwrap_or(FEEDS.len()), resource)
}

/// A fact, with what it was derived from.
pub type Cached<T> = Arc<Loaded<T>>;

#[derive(Clone)]
pub struct PeerCache {
    shared: Arc<Shared>,
    fresh: bool,
}

struct Shared {
    peers: Peers,
    coherence: Arc<Coherence>,
    workspaces: Cache<IdOrSlug<WorkspaceId>, Workspace>,
    members: Cache<(WorkspaceId, UserId), Member>,
    service_identities: Cache<(WorkspaceId, ServiceIdentityId), Member>,
    subtenants: Cache<(WorkspaceId, IdOrSlug<SubtenantId>), SubtenantId>,
    api_keys: Cache<(WorkspaceId, ApiKeyId), ApiKeyState>,
    /// Resolved credentials, for the checks that do not come through an interceptor, which has its own cache.
    resolutions: Cache<SecretHash, Resolution>,
    sessions: Cache<(WorkspaceId, SessionId), Session>,
    keys: Cache<(WorkspaceId, SigningKeyId), VerificationKey>,
    clients: Cache<(WorkspaceId, ClientId), ClientState>,
    brands: Cache<WorkspaceId, Brand>,
    tokens: Cache<SecretHash, Token>,
    /// Each client's revoked access tokens, unless they are too many.
    revocation_lists: Cache<(WorkspaceId, ClientId), Option<HashSet<TokenId>>>,
    /// Each client's access to an API, by the API's identifier.
    api_access: Cache<(WorkspaceId, ClientId, String), ApiAccess>,
    catalogues: Cache<WorkspaceId, Permissions>,
    /// Until when a key, or a workspace's callers without one, are over a budget.
    budgets: Cache<(WorkspaceId, Option<ApiKeyId>), Option<Timestamp>>,
    clock: Clock,
}

impl PeerCache {
    pub fn new(peers: Peers, coherence: Arc<Coherence>, clock: Clock, capacity: usize) -> Self {
        let shared = Shared {
            workspaces: Cache::new(capacity, coherence.clone()),
            members: Cache::new(capacity, coherence.clone()),
            service_identities: Cache::new(capacity, coherence.clone()),
            subtenants: Cache::new(capacity, coherence.clone()),
            api_keys: Cache::new(capacity, coherence.clone()),
            resolutions: Cache::new(capacity, coherence.clone()),
            sessions: Cache::new(capacity, coherence.clone()),
            keys: Cache::new(capacity, coherence.clone()),
            clients: Cache::new(capacity, coherence.clone()),
            brands: Cache::new(BRANDS, coherence.clone()),
            tokens: Cache::new(capacity, coherence.clone()),
            revocation_lists: Cache::new(capacity, coherence.clone()),
            api_access: Cache::new(capacity, coherence.clone()),
            catalogues: Cache::new(capacity, coherence.clone()),
            budgets: Cache::new(capacity, coherence.clone()),
            peers,
            coherence,
            clock,
        };
        Self { shared: Arc::new(shared), fresh: false }
    }

    /// A handle whose lookups skip the cache and always ask the owning service.
    pub fn fresh(&self) -> Self {
        Self { shared: self.shared.clone(), fresh: true }
    }

    /// Makes another cache that the same feeds keep up to date.
    pub fn new_cache<K: Eq + Hash + Clone, V>(&self, capacity: usize) -> Cache<K, V> {
        Cache::new(capacity, self.shared.coherence.clone())
    }

    async fn look_up<K: Eq + Hash + Clone, V, F>(
        &self,
        cache: &Cache<K, V>,
        key: &K,
        load: impl Fn() -> F,
    ) -> Result<Option<Cached<V>>>
    where
        F: Future<Output = Result<Option<Loaded<V>>>>,
    {
        if self.fresh { cache.load(key, load).await } else { cache.get_or_load(key, load).await }
    }

    /// Finds a workspace by id or slug, whatever its status.
    pub async fn find_workspace(
        &self,
        name: &IdOrSlug<WorkspaceId>,
    ) -> Result<Option<Cached<Workspace>>> {
        let load = || async {
            let request = LookUpWorkspaceRequest { workspace: name.to_string() };
            let found = self
                .shared
                .peers
                .identity()
                .look_up_workspace(request)
                .await?
                .into_inner()
                .workspace;
            found.map(Workspace::load).transpose()
        };
        self.look_up(&self.shared.workspaces, name, load).await
    }

    pub async fn workspace(&self, id: WorkspaceId) -> Result<Cached<Workspace>> {
        self.find_workspace(&IdOrSlug::Id(id)).await?.ok_or_else(|| Error::not_found("workspace"))
    }

    pub async fn member(
        &self,
        workspace: WorkspaceId,
        user: UserId,
    ) -> Result<Option<Cached<Member>>> {
        let load = || async {
            let request = LookUpMemberRequest {
                workspace_id: workspace.to_string(),
                user_id: user.to_string(),
            };
            let found =
                self.shared.peers.identity().look_up_member(request).await?.into_inner().member;
            found.map(Member::load).transpose().trusted()
        };
        self.look_up(&self.shared.members, &(workspace, user), load).await
    }

    /// A service identity's roles, or `None` once it has been deleted.
    pub async fn service_identity(
        &self,
        workspace: WorkspaceId,
        id: ServiceIdentityId,
    ) -> Result<Option<Cached<Member>>> {
        let load = || async {
            let request = LookUpServiceIdentityRequest {
                workspace_id: workspace.to_string(),
                id: id.to_string(),
            };
            let found = self
                .shared
                .peers
                .identity()
                .look_up_service_identity(request)
                .await?
                .into_inner()
                .member;
            found.map(Member::load).transpose().trusted()
        };
        self.look_up(&self.shared.service_identities, &(workspace, id), load).await
    }

    async fn session(
        &self,
        workspace: WorkspaceId,
        id: SessionId,
    ) -> Result<Option<Cached<Session>>> {
        let load = || async {
            self.ask_for_session(workspace, id).await?.map(Session::load).transpose().trusted()
        };
        self.look_up(&self.shared.sessions, &(workspace, id), load).await
    }

    async fn ask_for_session(
        &self,
        workspace: WorkspaceId,
        id: SessionId,
    ) -> Result<Option<SessionState>> {
        let request =
            LookUpSessionRequest { workspace_id: workspace.to_string(), id: id.to_string() };
        Ok(self.shared.peers.session().look_up_session(request).await?.into_inner().session)
    }

    /// When and how a session's user last proved who they are. It is not cached.
    ///
    /// An application's session, such as the CLI's, is never recent: one that a user was talked into
    /// allowing must not reach their factors.
    pub async fn sign_in(
        &self,
        workspace: WorkspaceId,
        id: SessionId,
    ) -> Result<(Timestamp, SignIn)> {
        let found = self.shared.peers.find_session(workspace, id).await?;
        let found = found.ok_or_else(|| Error::not_found("session"))?;
        let time = if found.application.is_some() {
            Timestamp::UNIX_EPOCH
        } else {
            found.session.authenticated_at
        };
        Ok((time, found.sign_in))
    }

    pub async fn brand(&self, id: WorkspaceId) -> Result<Cached<Brand>> {
        let load = || async {
            let found = self
                .shared
                .peers
                .identity()
                .look_up_branding(LookUpBrandingRequest { workspace_id: id.to_string() })
                .await?
                .into_inner();
            let branding = found.branding.unwrap_or_default();
            let sources = vec![source(
                Service::Identity,
                ResourceVersion::new(id, "workspace", id, found.version),
            )];
            Ok(Some(Loaded {
                value: Brand {
                    name: found.name,
                    color: branding.color,
                    logo: branding.logo,
                    sends_mail: found.sends_mail,
                    sends_sms: found.sends_sms,
                    has_individuals: found.has_individuals,
                },
                sources,
            }))
        };
        self.look_up(&self.shared.brands, &id, load)
            .await?
            .ok_or_else(|| Error::not_found("workspace"))
    }

    /// Finds a client, whatever its status.
    pub async fn client(
        &self,
        workspace: WorkspaceId,
        id: ClientId,
    ) -> Result<Option<Cached<ClientState>>> {
        let load = || async {
            let request =
                LookUpClientRequest { workspace_id: workspace.to_string(), id: id.to_string() };
            let found =
                self.shared.peers.oauth().look_up_client(request).await?.into_inner().client;
            if found.as_ref().is_some_and(|client| client.control_plane.is_none()) {
                return Err(Error::unavailable("oauth did not say what a client may have"));
            }
            Ok(found.map(|value| Loaded {
                sources: vec![source(
                    Service::Oauth,
                    ResourceVersion::new(workspace, "client", id, value.version),
                )],
                value,
            }))
        };
        self.look_up(&self.shared.clients, &(workspace, id), load).await
    }

    pub async fn verification_key(
        &self,
        workspace: WorkspaceId,
        id: SigningKeyId,
    ) -> Result<Option<Cached<VerificationKey>>> {
        let load = || async {
            let request = LookUpVerificationKeyRequest {
                workspace_id: workspace.to_string(),
                id: id.to_string(),
            };
            let found =
                self.shared.peers.oauth().look_up_verification_key(request).await?.into_inner().key;
            found.map(|key| VerificationKey::load(workspace, id, &key)).transpose().trusted()
        };
        self.look_up(&self.shared.keys, &(workspace, id), load).await
    }

    /// A subtenant's id, unless it has been deleted.
    async fn subtenant(
        &self,
        workspace: WorkspaceId,
        name: &IdOrSlug<SubtenantId>,
    ) -> Result<Option<Cached<SubtenantId>>> {
        let load = || async {
            let request = LookUpSubtenantRequest {
                workspace_id: workspace.to_string(),
                subtenant: name.to_string(),
            };
            let found = self
                .shared
                .peers
                .identity()
                .look_up_subtenant(request)
                .await?
                .into_inner()
                .subtenant;
            found
                .map(|found| {
                    Ok(Loaded {
                        value: found.resource_id.parse()?,
                        sources: vec![source(Service::Identity, found)],
                    })
                })
                .transpose()
                .trusted()
        };
        self.look_up(&self.shared.subtenants, &(workspace, name.clone()), load).await
    }

    /// Finds an API key, whatever its status.
    pub async fn api_key(
        &self,
        workspace: WorkspaceId,
        id: ApiKeyId,
    ) -> Result<Option<Cached<ApiKeyState>>> {
        self.look_up(&self.shared.api_keys, &(workspace, id), || {
            self.load_api_key(workspace, id, Vec::new())
        })
        .await
    }

    async fn load_api_key(
        &self,
        workspace: WorkspaceId,
        id: ApiKeyId,
        secret_hash: Vec<u8>,
    ) -> Result<Option<Loaded<ApiKeyState>>> {
        let request = LookUpApiKeyRequest {
            workspace_id: workspace.to_string(),
            id: id.to_string(),
            secret_hash,
        };
        let found = self.shared.peers.admin().look_up_api_key(request).await?.into_inner().api_key;
        Ok(found.map(|mut value| {
            let sources = std::mem::take(&mut value.sources)
                .into_iter()
                .map(|resource| source(Service::Admin, resource))
                .collect();
            Loaded { value, sources }
        }))
    }
}
