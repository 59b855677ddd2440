//! The admin service: API keys, grants and access checks, the audit log, webhooks, usage and budgets, and
//! credential checks for services outside Lanyard.

mod access;
mod actor;
mod api_keys;
mod audit;
mod budgets;
mod credentials;
mod departures;
mod grants;
mod internal;
mod key_sets;
mod privacy;
mod schema;
mod usage;
mod webhooks;

use std::{sync::Arc, time::Duration};

use diesel_migrations::embed_migrations;
use lanyard_proto::admin::{
    internal::v1::admin_service_server::AdminServiceServer,
    v1::{
        access_service_server::AccessServiceServer, api_key_service_server::ApiKeyServiceServer,
        audit_service_server::AuditServiceServer, budget_service_server::BudgetServiceServer,
        credential_service_server::CredentialServiceServer,
        grant_service_server::GrantServiceServer, key_group_service_server::KeyGroupServiceServer,
        keychain_service_server::KeychainServiceServer,
        metered_item_service_server::MeteredItemServiceServer,
        privacy_service_server::PrivacyServiceServer, usage_service_server::UsageServiceServer,
        webhook_service_server::WebhookServiceServer,
    },
};
use lanyard_runtime::{Context, Endpoints, Erasure, FeedEvent, ServiceDefinition, mount};
use lanyard_store::Definition;
use lanyard_types::{Result, Service};
use tokio::sync::Notify;

pub const SERVICE: ServiceDefinition = ServiceDefinition {
    store: Definition {
        service: Service::Admin,
        migrations: embed_migrations!("../../migrations/admin"),
        consumers: &[Service::Admin],
    },
    settings: &[],
    assemble,
};

#[derive(Clone)]
struct Admin {
    cx: Context,
    uses: Arc<api_keys::Uses>,
    rates: Arc<api_keys::Rates>,
    limits: Arc<api_keys::LimitsCache>,
    subject_access: Arc<access::SubjectAccessCache>,
    intake: Arc<usage::Intake>,
    /// Wakes the webhook dispatcher, so that deliveries queued by this replica need not wait for the next poll.
    deliveries_due: Arc<Notify>,
}

fn assemble(cx: Context, endpoints: &mut Endpoints) -> anyhow::Result<()> {
    let admin = Admin {
        rates: Arc::new(api_keys::Rates::new(&cx)),
        limits: Arc::new(cx.peer_cache.new_cache(cx.limits.cache_entries)),
        subject_access: Arc::new(cx.peer_cache.new_cache(cx.limits.cache_entries)),
        cx,
        uses: Arc::default(),
        intake: Arc::default(),
        deliveries_due: Arc::default(),
    };
    for source in Service::ALL {
        let follower = admin.clone();
        admin.cx.consume(source, move |_, batch| follower.clone().follow(batch));
    }
    let (store, uses) = (admin.cx.store.clone(), admin.uses.clone());
    admin.cx.tasks.flush_every("API key uses", Duration::from_secs(2), move || {
        uses.clone().flush(store.clone())
    });
    admin.cx.tasks.spawn(admin.clone().deliver_webhooks());
    endpoints.add_sweep(&admin, Admin::trim_audit_logs);
    endpoints.add_sweep(&admin, Admin::forget_expired_leases);
    mount!(endpoints, admin => ApiKeyServiceServer, KeyGroupServiceServer, KeychainServiceServer);
    mount!(endpoints, admin => GrantServiceServer, AccessServiceServer, CredentialServiceServer);
    mount!(endpoints, admin => AuditServiceServer, WebhookServiceServer, PrivacyServiceServer, AdminServiceServer);
    mount!(endpoints, admin => MeteredItemServiceServer, BudgetServiceServer);
    // The interceptor limits only the requests that are one message.
    endpoints.add_grpc(
        UsageServiceServer::new(admin.clone())
            .max_decoding_message_size(admin.cx.limits.request_bytes),
    );
    endpoints.add_http(lanyard_console::routes(admin.cx.clone()));
    endpoints.add_http(access::forward::routes().with_state(Arc::new(admin)));
    Ok(())
}

impl Admin {
    async fn follow(self, batch: Vec<FeedEvent>) -> Result<()> {
        let mut erased = Vec::new();
        for delivered in &batch {
            api_keys::revoke_orphans(&self.cx, delivered).await?;
            grants::remove_orphans(&self.cx, delivered).await?;
            if let Some(Erasure::User(workspace, user)) = delivered.end()? {
                erased.push((workspace, user));
            }
        }
        self.append(batch).await?;
        for (workspace, user) in erased {
            self.erase_user(workspace, user).await?;
        }
        Ok(())
    }
}
