//! The oauth service: each workspace's OAuth 2.1 and OpenID Connect provider, with its clients,
//! consents and signing keys. No other service signs a token.

mod apis;
mod assertions;
mod authorize;
mod clients;
mod codes;
mod consents;
mod endpoints;
mod internal;
mod keys;
mod logout;
mod schema;
mod scopes;
mod tokens;

use std::sync::Arc;

use diesel_migrations::embed_migrations;
use lanyard_interceptor::Cache;
use lanyard_proto::oauth::{
    internal::v1::oauth_service_server::OauthServiceServer,
    v1::{
        api_service_server::ApiServiceServer, client_service_server::ClientServiceServer,
        consent_service_server::ConsentServiceServer, scope_service_server::ScopeServiceServer,
        signing_key_service_server::SigningKeyServiceServer,
        token_service_server::TokenServiceServer,
    },
};
use lanyard_runtime::{Context, Endpoints, ServiceDefinition, mount};
use lanyard_store::Definition;
use lanyard_types::{Algorithm, ClientId, Service, WorkspaceId};
use lanyard_web::SiteContext;

pub const SERVICE: ServiceDefinition = ServiceDefinition {
    store: Definition {
        service: Service::Oauth,
        migrations: embed_migrations!("../../migrations/oauth"),
        consumers: &[Service::Oauth, Service::Session, Service::Admin],
    },
    settings: &[],
    assemble,
};

#[derive(Clone)]
struct Oauth {
    cx: Context,
    sites: SiteContext,
    key_sets: Arc<Cache<(WorkspaceId, Algorithm), keys::KeySet>>,
    /// Held while `key_set` generates a key that is due.
    generating: Arc<tokio::sync::Mutex<()>>,
    clients: Arc<Cache<(WorkspaceId, ClientId), clients::Client>>,
    /// The origins that some client of a workspace allows.
    origins: Arc<Cache<(WorkspaceId, String), ()>>,
    /// APIs by workspace and identifier.
    apis: Arc<Cache<(WorkspaceId, String), apis::Api>>,
    api_indexes: Arc<Cache<WorkspaceId, apis::Index>>,
    published_keys: Arc<assertions::PublishedKeys>,
}

impl AsRef<SiteContext> for Oauth {
    fn as_ref(&self) -> &SiteContext {
        &self.sites
    }
}

fn assemble(cx: Context, endpoints: &mut Endpoints) -> anyhow::Result<()> {
    for source in [Service::Identity, Service::Oauth] {
        cx.consume(source, consents::revoke_orphans);
    }
    let (peer_cache, capacity) = (&cx.peer_cache, cx.limits.cache_entries);
    let oauth = Oauth {
        sites: SiteContext::new(&cx.peer_cache, &cx.peers, &cx.public_url),
        key_sets: Arc::new(peer_cache.new_cache(capacity)),
        generating: Arc::default(),
        clients: Arc::new(peer_cache.new_cache(capacity)),
        origins: Arc::new(peer_cache.new_cache(capacity)),
        apis: Arc::new(peer_cache.new_cache(capacity)),
        api_indexes: Arc::new(peer_cache.new_cache(capacity)),
        published_keys: Arc::default(),
        cx,
    };
    mount!(endpoints, oauth => TokenServiceServer, SigningKeyServiceServer, ClientServiceServer, ScopeServiceServer);
    mount!(endpoints, oauth => ApiServiceServer, ConsentServiceServer, OauthServiceServer);

    let oauth = Arc::new(oauth);
    logout::backchannel::start(oauth.clone());
    endpoints.add_http(
        endpoints::routes(&oauth)
            .merge(authorize::routes())
            .merge(logout::routes())
            .with_state(oauth),
    );
    Ok(())
}
