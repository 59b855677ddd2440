//! The auth service: sign-in flows and their pages, the account page, lockouts, sign-in events, and
//! connections to identity providers. It decides who gets a session;
//! identity checks the password, session keeps the session, and oauth signs its tokens.

mod account;
mod flows;
mod lockouts;
mod pages;
mod recovery;
mod schema;
mod sign_ins;
mod sso;

use std::sync::Arc;

use diesel_migrations::embed_migrations;
use lanyard_proto::auth::v1::{
    auth_service_server::AuthServiceServer, lockout_service_server::LockoutServiceServer,
    recovery_service_server::RecoveryServiceServer,
    sign_in_event_service_server::SignInEventServiceServer,
    sso_connection_service_server::SsoConnectionServiceServer,
};
use lanyard_runtime::{Context, Endpoints, ServiceDefinition, mount};
use lanyard_store::Definition;
use lanyard_types::Service;
use lanyard_web::SiteContext;

pub const SERVICE: ServiceDefinition = ServiceDefinition {
    store: Definition {
        service: Service::Auth,
        migrations: embed_migrations!("../../migrations/auth"),
        consumers: &[Service::Identity, Service::Admin],
    },
    settings: &[],
    assemble,
};

#[derive(Clone)]
struct Auth {
    cx: Context,
    sites: SiteContext,
    published: Arc<sso::Published>,
}

impl AsRef<SiteContext> for Auth {
    fn as_ref(&self) -> &SiteContext {
        &self.sites
    }
}

fn assemble(cx: Context, endpoints: &mut Endpoints) -> anyhow::Result<()> {
    // The handler does nothing: the feed is read only for erasures and purges, which `consume` itself handles.
    cx.consume(Service::Identity, |_, _| std::future::ready(Ok(())));
    let auth = Auth {
        sites: SiteContext::new(&cx.peer_cache, &cx.peers, &cx.public_url),
        cx,
        published: Arc::default(),
    };
    mount!(endpoints, auth => AuthServiceServer, LockoutServiceServer, RecoveryServiceServer, SignInEventServiceServer);
    mount!(endpoints, auth => SsoConnectionServiceServer);
    endpoints.add_http(pages::routes().merge(account::routes()).with_state(Arc::new(auth)));
    Ok(())
}
