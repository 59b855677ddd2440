//! Which API a token is for, and which scopes it can have.
//!
//! A client names the API as `resource` (RFC 8707), or leaves it to its scopes (RFC 9068 §3). Either way, a scope
//! that an API has goes only to that API's clients.

use std::{collections::HashMap, sync::Arc};

use lanyard_authority::{Cached, access_token::CONTROL_PLANE};
use lanyard_interceptor::Loaded;
use lanyard_store::ResourceVersion;
use lanyard_types::{ClientId, Error, Result, Service, WorkspaceId};

use super::{Api, store};
use crate::{Oauth, clients::Client, endpoints::Refusal, scopes};

/// What an access token is good for.
pub(crate) struct GrantedAccess {
    pub(crate) scopes: Vec<String>,
    pub(crate) api: Option<Cached<Api>>,
}

/// All of a workspace's APIs, by scope and by the client that serves them.
#[derive(Default)]
pub(crate) struct Index {
    by_scope: HashMap<String, Vec<Arc<Api>>>,
    by_server: HashMap<ClientId, Vec<Arc<Api>>>,
}

fn ambiguous() -> Refusal {
    Refusal::new(
        "invalid_scope",
        "the scopes are not those of exactly one API; name one as resource",
    )
}

impl Index {
    pub(super) fn version(workspace: WorkspaceId, revision: i64) -> ResourceVersion {
        ResourceVersion::new(workspace, "api_index", workspace, revision)
    }

    fn new(apis: Vec<Api>) -> Self {
        let mut index = Self::default();
        for api in apis.into_iter().map(Arc::new) {
            for scope in api.scopes.iter().filter(|scope| !scopes::is_standard(scope)) {
                index.by_scope.entry(scope.clone()).or_default().push(api.clone());
            }
            if let Some(server) = api.server_client_id {
                index.by_server.entry(server).or_default().push(api);
            }
        }
        index
    }

    /// The APIs whose server this client is.
    pub(crate) fn served_by(&self, client: ClientId) -> &[Arc<Api>] {
        self.by_server.get(&client).map_or(&[], Vec::as_slice)
    }

    fn owners(&self, scope: &str) -> &[Arc<Api>] {
        self.by_scope.get(scope).map_or(&[], Vec::as_slice)
    }

    /// The client's APIs that have every scope in `scopes` that belongs to any of its APIs. `None` if no scope does.
    fn candidates(&self, client: &Client, scopes: &[String]) -> Option<Vec<&Api>> {
        let own = |scope: &str| self.owners(scope).iter().filter(|api| api.admits(client));
        let selecting: Vec<_> = scopes.iter().filter(|scope| own(scope).next().is_some()).collect();
        let has_all = |api: &&Arc<Api>| selecting.iter().all(|scope| api.has_scope(scope));
        Some(own(selecting.first()?).filter(has_all).map(Arc::as_ref).collect())
    }
}

impl Oauth {
    pub(crate) async fn api_index(&self, workspace: WorkspaceId) -> Result<Cached<Index>> {
        let load = || async {
            let mut tx = self.cx.store.read(workspace).await?;
            let version = Index::version(workspace, store::revision(&mut tx).await?);
            Ok(Some(Loaded {
                value: Index::new(store::all(&mut tx).await?),
                sources: vec![lanyard_authority::source(Service::Oauth, version)],
            }))
        };
        let index = self.api_indexes.get_or_load(&workspace, load).await?;
        index.ok_or_else(|| Error::internal("an index of APIs went missing"))
    }

    /// Selects the API, and which of `scopes` the client gets. If the client `asked` for them by
    /// name, it gets all or is refused. Otherwise it gets those that fit in one token.
    pub(crate) async fn select_api(
        &self,
        client: &Client,
        resource: Option<&str>,
        mut scopes: Vec<String>,
        asked: bool,
    ) -> Result<GrantedAccess, Refusal> {
        let mut api = self.api_for(client, resource).await?;
        let index = match api.is_none() && !scopes.iter().all(|scope| scopes::is_standard(scope)) {
            true => Some(self.api_index(client.workspace).await?),
            false => None,
        };
        let is_free = |scope: &str| index.as_ref().is_none_or(|it| it.owners(scope).is_empty());
        match index.as_ref().and_then(|index| index.candidates(client, &scopes)).as_deref() {
            Some([only]) => api = self.api_for(client, Some(&only.identifier)).await?,
            Some(_) if asked || !scopes.iter().any(|scope| is_free(scope)) => {
                return Err(ambiguous());
            }
            _ => {}
        }
        let fits = |scope: &String| {
            api.as_ref().map_or_else(|| is_free(scope), |api| api.has_scope(scope))
        };
        if let Some(scope) = scopes.iter().find(|scope| asked && !fits(scope)) {
            let why = match api {
                Some(_) => "is not one of this API's; ask for it in a separate token",
                None => "belongs to an API whose client_ids lack this client",
            };
            return Err(Refusal::scope(scope, why));
        }
        scopes.retain(fits);
        Ok(GrantedAccess { scopes, api })
    }

    /// The API that `resource` names, if any. An API that the client may not use is refused like an unknown one.
    async fn api_for(
        &self,
        client: &Client,
        resource: Option<&str>,
    ) -> Result<Option<Cached<Api>>, Refusal> {
        if resource == Some(CONTROL_PLANE) && client.registration.control_plane {
            return Ok(Some(Arc::new(Loaded {
                value: Api::control_plane(client),
                sources: Vec::new(),
            })));
        }
        if client.id.is_built_in() {
            return Err(Refusal::invalid_target("resource must be urn:lanyard:control-plane"));
        }
        let Some(resource) = resource else { return Ok(None) };
        let api = self.api(client.workspace, resource).await?.filter(|api| api.admits(client));
        api.map(Some).ok_or_else(|| {
            Refusal::invalid_target("resource is not an API that this client may ask for")
        })
    }
}
