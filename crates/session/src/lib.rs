//! The session service: sessions, the cookies and refresh tokens that hold them, their devices, and
//! the ids of revoked access tokens.

mod access_tokens;
mod applications;
mod browsers;
mod devices;
mod hand_overs;
mod internal;
mod refresh;
mod schema;
mod sessions;
mod sign_ins;

use diesel_migrations::embed_migrations;
use lanyard_proto::session::{
    internal::v1::session_service_server::SessionServiceServer as InternalServer,
    v1::{
        device_service_server::DeviceServiceServer, session_service_server::SessionServiceServer,
    },
};
use lanyard_runtime::{Context, Endpoints, ServiceDefinition, mount};
use lanyard_store::Definition;
use lanyard_types::Service;

pub const SERVICE: ServiceDefinition = ServiceDefinition {
    store: Definition {
        service: Service::Session,
        migrations: embed_migrations!("../../migrations/session"),
        consumers: &[Service::Oauth, Service::Admin],
    },
    settings: &[],
    assemble,
};

#[derive(Clone)]
struct Sessions {
    cx: Context,
}

fn assemble(cx: Context, endpoints: &mut Endpoints) -> anyhow::Result<()> {
    for source in [Service::Identity, Service::Oauth] {
        cx.consume(source, |cx, batch| Sessions { cx }.end_outdated(batch));
    }
    let sessions = Sessions { cx };
    sessions.start_sso_checks();
    mount!(endpoints, sessions => SessionServiceServer, DeviceServiceServer, InternalServer);
    Ok(())
}
