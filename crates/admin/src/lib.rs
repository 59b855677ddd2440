//! The admin service: API keys, the audit log, and credential checks for services outside Lanyard.

mod actor;
mod api_keys;
mod audit;
mod credentials;
mod internal;
mod schema;

use std::{sync::Arc, time::Duration};

use diesel_migrations::embed_migrations;
use lanyard_proto::admin::{
    internal::v1::admin_service_server::AdminServiceServer,
    v1::{
        api_key_service_server::ApiKeyServiceServer, audit_service_server::AuditServiceServer,
        credential_service_server::CredentialServiceServer,
    },
};
use lanyard_runtime::{Blueprint, Context, Delivered, Endpoints, mount};
use lanyard_store::Definition;
use lanyard_types::{Result, Service};

pub static BLUEPRINT: Blueprint = Blueprint {
    store: Definition {
        service: Service::Admin,
        migrations: embed_migrations!("../../migrations/admin"),
        consumers: &[Service::Admin],
        sweeps: &[],
    },
    assemble,
};

#[derive(Clone)]
struct Admin {
    cx: Context,
    uses: Arc<api_keys::Uses>,
}

fn assemble(cx: Context, endpoints: &mut Endpoints) -> Result<()> {
    for source in Service::ALL {
        cx.consume(source, follow);
    }
    let admin = Admin { cx, uses: Arc::default() };
    let (store, uses) = (admin.cx.store.clone(), admin.uses.clone());
    admin.cx.tasks.flush_every("API key uses", Duration::from_secs(2), move || {
        uses.clone().flush(store.clone())
    });
    mount!(endpoints, admin => ApiKeyServiceServer, AuditServiceServer, CredentialServiceServer, AdminServiceServer);
    Ok(())
}

async fn follow(cx: Context, batch: Vec<Delivered>) -> Result<()> {
    for deletion in batch.iter().filter(|delivered| delivered.event.action == "user.deleted") {
        api_keys::revoke_orphans(&cx.store, deletion).await?;
    }
    audit::append(&cx.store, batch).await
}
