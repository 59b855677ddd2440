//! The oauth service: each workspace's signing keys, and the tokens that they sign. No other service
//! signs a token.

mod internal;
mod keys;
mod schema;
mod tokens;

use std::sync::Arc;

use chrono::TimeDelta;
use diesel_migrations::embed_migrations;
use lanyard_interceptor::Cache;
use lanyard_proto::oauth::{
    internal::v1::oauth_service_server::OauthServiceServer,
    v1::{
        signing_key_service_server::SigningKeyServiceServer,
        token_service_server::TokenServiceServer,
    },
};
use lanyard_runtime::{Blueprint, Context, Endpoints, mount};
use lanyard_store::{Definition, Sweep};
use lanyard_types::{Result, Service, WorkspaceId};

pub static BLUEPRINT: Blueprint = Blueprint {
    store: Definition {
        service: Service::Oauth,
        migrations: embed_migrations!("../../migrations/oauth"),
        consumers: &[Service::Admin],
        sweeps: &[Sweep::new("signing_keys", "expires_at", TimeDelta::days(90))],
    },
    assemble,
};

#[derive(Clone)]
struct Oauth {
    cx: Context,
    key_sets: Arc<Cache<WorkspaceId, keys::KeySet>>,
}

fn assemble(cx: Context, endpoints: &mut Endpoints) -> Result<()> {
    let oauth = Oauth { key_sets: Arc::new(cx.directory.new_cache(cx.limits.cache_entries)), cx };
    mount!(endpoints, oauth => TokenServiceServer, SigningKeyServiceServer, OauthServiceServer);
    endpoints.add_http(keys::http::routes().with_state(Arc::new(oauth)));
    Ok(())
}
