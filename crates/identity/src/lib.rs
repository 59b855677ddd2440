//! The identity service. Its features form six groups, and a group uses only those after it in this list:
//!
//! `provisioning`, `individuals`, `membership`, `accounts`, `messaging`, `tenancy`.
//!
//! An operation that concerns several groups is in the first of them. A feature's `rpc.rs` can call an
//! operation of any group.

mod accounts;
mod bootstrap;
mod config;
mod individuals;
mod internal;
mod membership;
mod messaging;
mod provisioning;
mod schema;
mod tenancy;

use std::sync::Arc;

pub use config::{IdentityConfig, mailer};
use diesel_migrations::embed_migrations;
use lanyard_crypto::Hasher;
use lanyard_proto::identity::{
    internal::v1::{
        challenge_service_server::ChallengeServiceServer,
        federation_service_server::FederationServiceServer,
        identity_service_server::IdentityServiceServer,
    },
    v1::{
        badge_service_server::BadgeServiceServer, domain_service_server::DomainServiceServer,
        factor_service_server::FactorServiceServer, handle_service_server::HandleServiceServer,
        individual_revocation_service_server::IndividualRevocationServiceServer,
        individual_service_server::IndividualServiceServer,
        invitation_service_server::InvitationServiceServer,
        invite_service_server::InviteServiceServer,
        linked_identity_service_server::LinkedIdentityServiceServer,
        member_service_server::MemberServiceServer,
        permission_service_server::PermissionServiceServer, role_service_server::RoleServiceServer,
        service_identity_service_server::ServiceIdentityServiceServer,
        sign_in_policy_service_server::SignInPolicyServiceServer,
        subtenant_service_server::SubtenantServiceServer, team_service_server::TeamServiceServer,
        user_service_server::UserServiceServer,
        user_transfer_service_server::UserTransferServiceServer,
        workspace_service_server::WorkspaceServiceServer,
    },
};
use lanyard_runtime::{Context, Endpoints, ServiceDefinition, mount};
use lanyard_store::Definition;
use lanyard_types::Service;
use tokio::sync::OnceCell;

use crate::{individuals::handles::lookup, membership::mailed_links::delivery};

pub const SERVICE: ServiceDefinition = ServiceDefinition {
    store: Definition {
        service: Service::Identity,
        migrations: embed_migrations!("../../migrations/identity"),
        consumers: &Service::ALL,
    },
    settings: config::NAMES,
    assemble,
};

#[derive(Clone)]
struct Identity {
    cx: Context,
    config: Arc<IdentityConfig>,
    hasher: Hasher,
    compiled_policies: membership::policies::CompiledPolicyCache,
    holders: Arc<lookup::Holders>,
    /// Set once the workspace `individuals` has been seen.
    home_exists: Arc<OnceCell<()>>,
}

fn assemble(cx: Context, endpoints: &mut Endpoints) -> anyhow::Result<()> {
    let identity = Identity {
        config: Arc::new(IdentityConfig::read(&cx.config)?),
        hasher: Hasher::start(cx.limits.hash_threads, cx.limits.hash_queue, cx.limits.hash_cost)?,
        compiled_policies: membership::policies::CompiledPolicyCache::default(),
        holders: Arc::new(cx.peer_cache.new_cache(cx.limits.cache_entries)),
        home_exists: Arc::default(),
        cx,
    };
    let follower = identity.clone();
    identity.cx.consume(Service::Auth, move |_, batch| {
        let identity = follower.clone();
        async move {
            identity.follow_connections(&batch).await?;
            identity.note_sign_ins(batch).await
        }
    });
    endpoints.add_sweep(&identity, Identity::purge_closed_workspaces);
    individuals::start(identity.clone());
    delivery::start(identity.clone());
    messaging::codes::sms::start(identity.clone());
    mount!(endpoints, identity => WorkspaceServiceServer, SubtenantServiceServer, DomainServiceServer);
    mount!(endpoints, identity => UserServiceServer, FactorServiceServer, SignInPolicyServiceServer);
    mount!(endpoints, identity => MemberServiceServer, InvitationServiceServer, TeamServiceServer);
    mount!(endpoints, identity => RoleServiceServer, PermissionServiceServer, ServiceIdentityServiceServer);
    mount!(endpoints, identity => IdentityServiceServer, ChallengeServiceServer);
    mount!(endpoints, identity => IndividualServiceServer, HandleServiceServer, InviteServiceServer);
    mount!(endpoints, identity => IndividualRevocationServiceServer, BadgeServiceServer);
    mount!(endpoints, identity => FederationServiceServer, LinkedIdentityServiceServer);
    // The interceptor limits the size only of single-message requests, and an import is a stream.
    endpoints.add_grpc(
        UserTransferServiceServer::new(identity.clone())
            .max_decoding_message_size(identity.cx.limits.request_bytes),
    );
    endpoints.add_http(
        individuals::badges::http::routes()
            .merge(provisioning::scim::routes())
            .with_state(identity),
    );
    Ok(())
}
