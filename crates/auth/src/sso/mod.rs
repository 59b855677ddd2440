//! Single sign-on: a workspace's connections to identity providers, and the sign-ins that go through them.

mod announcing;
mod attempts;
mod claims;
mod editing;
mod entra;
mod failures;
mod github;
mod oidc;
pub(crate) mod person;
mod presets;
mod published;
mod rpc;
mod saml;
mod store;

pub(crate) use attempts::{Admitted, ProviderCallback, ProviderRedirect, Purpose};
use chrono::TimeDelta;
use diesel::prelude::*;
pub(crate) use failures::SsoError;
use lanyard_authority::Workspace;
use lanyard_types::{ConnectionId, Email, Result, TeamId, Timestamp, UserRef, WorkspaceId};
pub(crate) use published::Published;

use crate::{Auth, schema::sso_connections};

const SECRET: &str = "sso_connections.secret";

lanyard_types::text_enum! {
    pub(crate) enum Provider {
        Oidc = "oidc",
        Google = "google",
        Entra = "entra",
        Okta = "okta",
        Github = "github",
        Saml = "saml",
    }
}

lanyard_types::text_enum! {
    pub(crate) enum SamlOption {
        /// The provider takes requests only by the HTTP-POST binding.
        PostBinding = "post_binding",
        /// Our metadata has an encryption key.
        Encryption = "encryption",
    }
}

#[derive(Clone, Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = sso_connections, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Connection {
    tenant_id: WorkspaceId,
    pub(crate) id: ConnectionId,
    pub(crate) slug: String,
    pub(crate) name: String,
    pub(crate) provider: Provider,
    disabled: bool,
    /// Email domains. Each counts only while the workspace has verified it.
    domains: Vec<String>,
    required: bool,
    create_users: bool,
    pub(crate) listed: bool,
    issuer: String,
    client_id: String,
    scopes: Vec<String>,
    secret: Option<Vec<u8>>,
    own_certificate: String,
    metadata_url: String,
    sign_on_url: String,
    certificates: Vec<String>,
    allow_idp_initiated: bool,
    saml_options: Vec<SamlOption>,
    subject_attribute: String,
    email_attribute: String,
    display_name_attribute: String,
    given_name_attribute: String,
    family_name_attribute: String,
    groups_attribute: String,
    /// Parallel to `team_ids`: each group maps to the team at the same index.
    group_names: Vec<String>,
    team_ids: Vec<TeamId>,
    pub(crate) version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

/// A connection's URLs. Each connection has its own, so that no provider can answer for another.
pub(crate) struct Urls {
    pub(crate) sign_in: String,
    callback: String,
    metadata: String,
}

impl Connection {
    pub(crate) fn urls(&self, workspace: &Workspace) -> Urls {
        let sign_in =
            format!("{}/login/{}/sso/{}", workspace.base_url(), workspace.slug, self.slug);
        Urls {
            callback: format!("{sign_in}/callback"),
            metadata: format!("{sign_in}/metadata"),
            sign_in,
        }
    }

    pub(crate) fn is_usable(&self) -> bool {
        !self.disabled && !self.issuer.is_empty()
    }

    fn uses(&self, option: SamlOption) -> bool {
        self.provider == Provider::Saml && self.saml_options.contains(&option)
    }

    pub(crate) fn verified_domains<'a>(
        &'a self,
        workspace: &'a Workspace,
    ) -> impl Iterator<Item = &'a String> {
        self.domains.iter().filter(|domain| workspace.sso.verified_domains.contains(domain))
    }

    /// Whether an email address routes to this connection.
    pub(crate) fn serves(&self, workspace: &Workspace, email: &Email) -> bool {
        self.verified_domains(workspace).any(|domain| domain == email.domain().as_str())
    }

    /// Our service provider metadata. `None` unless the connection is SAML.
    pub(crate) fn own_metadata(&self, workspace: &Workspace) -> Option<String> {
        (self.provider == Provider::Saml).then(|| {
            saml::metadata::ours(
                &self.urls(workspace),
                &self.own_certificate,
                self.uses(SamlOption::Encryption),
            )
        })
    }
}

impl Auth {
    /// All of the workspace's connections, usable or not.
    pub(crate) async fn connections(&self, workspace: WorkspaceId) -> Result<Vec<Connection>> {
        store::all(&mut self.cx.store.read(workspace).await?).await
    }

    pub(crate) async fn usable_connections(
        &self,
        workspace: WorkspaceId,
    ) -> Result<Vec<Connection>> {
        Ok(self.connections(workspace).await?.into_iter().filter(Connection::is_usable).collect())
    }

    /// The connection that a user must sign in by, unless that is the one by which they came.
    pub(crate) async fn required_connection(
        &self,
        user: UserRef,
        came_by: Option<ConnectionId>,
    ) -> Result<Option<Connection>> {
        let mut required = self.usable_connections(user.home).await?;
        required.retain(|connection| connection.required);
        if required.is_empty() {
            return Ok(None);
        }
        let domains = required.iter().map(|connection| (connection.id, connection.domains.clone()));
        let ids = self.cx.peers.required_connections(user, domains).await?;
        Ok(required
            .into_iter()
            .find(|connection| ids.contains(&connection.id))
            .filter(|_| came_by.is_none_or(|id| !ids.contains(&id))))
    }

    async fn secret_of(&self, connection: &Connection) -> Result<String> {
        let binding = lanyard_crypto::Binding {
            tenant: connection.tenant_id,
            column: SECRET,
            row: connection.id.into(),
        };
        self.cx.store.keyring().await?.open(binding, connection.secret.as_deref())
    }
}

/// How far a provider's clock may be from ours.
pub(super) const SKEW: TimeDelta = TimeDelta::minutes(3);
