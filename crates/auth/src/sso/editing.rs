//! Creating, changing and deleting connections. Calls to providers and other services happen outside transactions.

use lanyard_crypto::Binding;
use lanyard_proto::identity::internal::v1::{LookUpDomainRequest, LookUpTeamRequest};
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, check_etag};
use lanyard_types::{
    ConnectionId, Error, EventType, Field, Permission, Reason, Result, Slug, TeamId, WorkspaceId,
};

use super::{
    Connection, Provider, SECRET, SamlOption,
    oidc::Discovery,
    saml::metadata::{self, Idp},
    store,
};
use crate::Auth;

const MOST: i64 = 50;

pub(super) struct Patch {
    pub(super) name: Option<String>,
    pub(super) disabled: Option<bool>,
    pub(super) domains: Option<Vec<String>>,
    pub(super) required: Option<bool>,
    pub(super) create_users: Option<bool>,
    pub(super) listed: Option<bool>,
    pub(super) issuer: Option<String>,
    pub(super) client_id: Option<String>,
    pub(super) client_secret: Option<String>,
    pub(super) scopes: Option<Vec<String>>,
    pub(super) idp_metadata: Option<Idp>,
    pub(super) idp_metadata_url: Option<String>,
    pub(super) allow_idp_initiated: Option<bool>,
    pub(super) offer_encryption: Option<bool>,
    pub(super) subject_attribute: Option<String>,
    pub(super) email_attribute: Option<String>,
    pub(super) display_name_attribute: Option<String>,
    pub(super) given_name_attribute: Option<String>,
    pub(super) family_name_attribute: Option<String>,
    pub(super) groups_attribute: Option<String>,
    pub(super) groups: Option<(Vec<String>, Vec<TeamId>)>,
}

pub(super) fn not_found() -> Error {
    Error::not_found("SSO connection")
}

/// Whoever edits a connection can sign in as any user who is linked to it, and put them in any team.
fn require_owner(call: &Call) -> Result<WorkspaceId> {
    let workspace = call.workspace()?;
    if workspace == WorkspaceId::INDIVIDUALS {
        return Err(Error::new(
            Reason::BuiltIn,
            "individuals sign in through no identity provider",
        ));
    }
    let all = ["*"].into_iter().chain((workspace == WorkspaceId::SYSTEM).then_some("platform:*"));
    call.require_all(&all.map(Permission::named).collect()).map(|()| workspace)
}

impl Connection {
    fn apply(&mut self, patch: &mut Patch) -> Changes {
        let mut changes = Changes::default();
        changes.set("name", &mut self.name, patch.name.take());
        changes.set("disabled", &mut self.disabled, patch.disabled.take());
        changes.set("domains", &mut self.domains, patch.domains.take());
        changes.set("required", &mut self.required, patch.required.take());
        changes.set("create_users", &mut self.create_users, patch.create_users.take());
        changes.set("listed", &mut self.listed, patch.listed.take());
        changes.set("client_id", &mut self.client_id, patch.client_id.take());
        changes.set("scopes", &mut self.scopes, patch.scopes.take());
        changes.set(
            "allow_idp_initiated",
            &mut self.allow_idp_initiated,
            patch.allow_idp_initiated.take(),
        );
        changes.set("idp_metadata_url", &mut self.metadata_url, patch.idp_metadata_url.clone());
        changes.set(
            "attributes.subject",
            &mut self.subject_attribute,
            patch.subject_attribute.take(),
        );
        changes.set("attributes.email", &mut self.email_attribute, patch.email_attribute.take());
        changes.set(
            "attributes.display_name",
            &mut self.display_name_attribute,
            patch.display_name_attribute.take(),
        );
        changes.set(
            "attributes.given_name",
            &mut self.given_name_attribute,
            patch.given_name_attribute.take(),
        );
        changes.set(
            "attributes.family_name",
            &mut self.family_name_attribute,
            patch.family_name_attribute.take(),
        );
        changes.set("attributes.groups", &mut self.groups_attribute, patch.groups_attribute.take());
        let mut groups = (self.group_names.clone(), self.team_ids.clone());
        changes.set("groups", &mut groups, patch.groups.take());
        (self.group_names, self.team_ids) = groups;
        changes
    }
}

fn refuse_any(fields: &[(&str, bool)], problem: &str) -> Result<()> {
    fields
        .iter()
        .find(|(_, applies)| *applies)
        .map_or(Ok(()), |(field, _)| Err(Error::invalid(field, problem)))
}

impl Auth {
    pub(super) async fn create_connection(
        &self,
        call: &Call,
        slug: &Slug,
        provider: Provider,
        patch: Patch,
    ) -> Result<Connection> {
        let now = self.cx.clock.now();
        let blank = Connection {
            tenant_id: require_owner(call)?,
            id: self.cx.clock.new_id(),
            slug: slug.as_str().to_owned(),
            provider,
            name: String::new(),
            issuer: String::new(),
            client_id: String::new(),
            own_certificate: String::new(),
            metadata_url: String::new(),
            sign_on_url: String::new(),
            subject_attribute: String::new(),
            email_attribute: String::new(),
            display_name_attribute: String::new(),
            given_name_attribute: String::new(),
            family_name_attribute: String::new(),
            groups_attribute: String::new(),
            domains: Vec::new(),
            scopes: Vec::new(),
            certificates: Vec::new(),
            group_names: Vec::new(),
            team_ids: Vec::new(),
            disabled: false,
            required: false,
            create_users: false,
            listed: false,
            allow_idp_initiated: false,
            saml_options: Vec::new(),
            secret: None,
            version: 0,
            created_at: now,
            updated_at: now,
            deleted_at: None,
        };
        self.save(call, blank, patch).await
    }

    pub(super) async fn update_connection(
        &self,
        call: &Call,
        id: ConnectionId,
        (slug, provider): (String, Option<Provider>),
        patch: Patch,
        etag: &str,
    ) -> Result<Connection> {
        let found = store::get(&mut self.cx.store.read(require_owner(call)?).await?, id)
            .await?
            .ok_or_else(not_found)?;
        check_etag(etag, found.version)?;
        let changed = [
            ("sso_connection.slug", !slug.is_empty() && slug != found.slug),
            ("sso_connection.provider", provider.is_some_and(|given| given != found.provider)),
        ];
        refuse_any(&changed, "cannot be changed")?;
        self.save(call, found, patch).await.map_err(|error| {
            if error.reason() == Reason::EtagMismatch {
                error
            } else {
                error.within("sso_connection")
            }
        })
    }

    pub(super) async fn delete_connection(&self, call: &Call, id: ConnectionId) -> Result<()> {
        let mut tx = self.cx.store.write(require_owner(call)?).await?;
        let mut connection = Connection {
            deleted_at: Some(tx.now()),
            secret: None,
            ..store::lock(&mut tx, id).await?.ok_or_else(not_found)?
        };
        store::put(&mut tx, &mut connection).await?;
        let event = Event::new(EventType::SsoConnectionDeleted, id);
        self.commit_connection(tx, call, &connection, event, true).await
    }

    async fn save(&self, call: &Call, before: Connection, mut patch: Patch) -> Result<Connection> {
        let mut connection = before.clone();
        let mut changes = connection.apply(&mut patch);
        // A connection is a lasting way into accounts. Only turning one off needs no recent sign-in.
        let only_disables = connection.disabled
            && changes.0.iter().all(|field| *field == "disabled")
            && patch.issuer.is_none()
            && patch.client_secret.is_none()
            && patch.idp_metadata.is_none()
            && patch.idp_metadata_url.is_none()
            && patch.offer_encryption.is_none();
        if only_disables {
            self.cx.peer_cache.require_no_guest(call).await?;
        } else {
            self.cx.peer_cache.require_may_issue(call).await?;
        }
        refuse_any(
            &[
                ("name", connection.name.is_empty()),
                ("domains", connection.required && connection.domains.is_empty()),
            ],
            "is required",
        )?;
        self.check_references(&connection, &before).await?;
        let secret = match connection.provider {
            Provider::Saml => self.configure_saml(&mut connection, patch, &mut changes).await?,
            _ => self.configure_oauth(&mut connection, patch, &mut changes).await?,
        };
        if changes.0.is_empty() {
            return Ok(connection);
        }

        let mut tx = self.cx.store.write(connection.tenant_id).await?;
        tx.lock_tenant().await?;
        if before.version > 0 {
            check_etag(
                &lanyard_store::etag(before.version),
                store::lock(&mut tx, connection.id).await?.ok_or_else(not_found)?.version,
            )?;
        }
        let others = store::all(&mut tx).await?;
        if others
            .iter()
            .filter(|other| other.id != connection.id)
            .flat_map(|other| &other.domains)
            .any(|domain| connection.domains.contains(domain))
        {
            return Err(Error::new(
                Reason::AlreadyExists,
                "domains has one that is another connection's",
            )
            .at("domains"));
        }
        if let Some(secret) = secret {
            connection.secret = tx.seal(SECRET, connection.id, &secret)?;
        }
        store::put(&mut tx, &mut connection).await?;
        store::require_at_most(&mut tx, MOST, "SSO connections").await?;
        let event = Event::new(
            if before.version == 0 {
                EventType::SsoConnectionCreated
            } else {
                EventType::SsoConnectionUpdated
            },
            connection.id,
        );
        let ends_sessions = connection.ends_sessions_of(&before);
        self.commit_connection(tx, call, &connection, event.with_fields(&changes), ends_sessions)
            .await?;
        Ok(connection)
    }

    /// Checks only newly added domains and teams, so that one which has since been removed blocks no other change.
    async fn check_references(&self, connection: &Connection, before: &Connection) -> Result<()> {
        let workspace_id = || connection.tenant_id.to_string();
        for domain in connection.domains.iter().filter(|domain| !before.domains.contains(domain)) {
            let request =
                LookUpDomainRequest { workspace_id: workspace_id(), domain: domain.clone() };
            if !self.cx.peers.federation().look_up_domain(request).await?.into_inner().verified {
                return Err(Error::new(
                    Reason::DomainNotVerified,
                    format!("domains has {domain}, which the workspace has not verified"),
                )
                .at("domains"));
            }
        }
        for team in connection.team_ids.iter().filter(|team| !before.team_ids.contains(team)) {
            let request = LookUpTeamRequest { workspace_id: workspace_id(), id: team.to_string() };
            if !self.cx.peers.identity().look_up_team(request).await?.into_inner().exists {
                return Err(Error::invalid("groups", "names a team that does not exist"));
            }
        }
        Ok(())
    }

    /// Returns the secret, if there is a new one.
    async fn configure_oauth(
        &self,
        connection: &mut Connection,
        patch: Patch,
        changes: &mut Changes,
    ) -> Result<Option<String>> {
        let for_saml = [
            ("idp_metadata", patch.idp_metadata.is_some()),
            ("idp_metadata_url", !connection.metadata_url.is_empty()),
            ("allow_idp_initiated", connection.allow_idp_initiated),
            ("offer_encryption", patch.offer_encryption == Some(true)),
        ];
        refuse_any(&for_saml, "is only for SAML")?;
        let issuer = connection
            .provider
            .issuer(patch.issuer.unwrap_or_else(|| connection.issuer.clone()))
            .field("issuer")?;
        let (has_moved, secret) = (
            changes.set("issuer", &mut connection.issuer, Some(issuer)),
            patch.client_secret.filter(|secret| !secret.is_empty()),
        );
        // A new issuer needs a new secret, or the old provider's secret would be sent to the new one.
        refuse_any(
            &[
                ("client_id", connection.client_id.is_empty()),
                ("client_secret", has_moved && secret.is_none()),
            ],
            "is required",
        )?;
        if has_moved && connection.provider != Provider::Github {
            Discovery::fetch(&self.cx.outbound, connection)
                .await
                .map_err(|problem| Error::invalid("issuer", format!("does not work: {problem}")))?;
        }
        let place =
            Binding { tenant: connection.tenant_id, column: SECRET, row: connection.id.into() };
        let stored = self.cx.store.keyring().await?.open(place, connection.secret.as_deref())?;
        changes
            .0
            .extend(secret.as_ref().filter(|secret| **secret != stored).map(|_| "client_secret"));
        Ok(secret)
    }

    /// Returns our private key, for a connection that is new.
    async fn configure_saml(
        &self,
        connection: &mut Connection,
        patch: Patch,
        changes: &mut Changes,
    ) -> Result<Option<String>> {
        let for_oauth = [
            ("issuer", patch.issuer.is_some_and(|issuer| issuer != connection.issuer)),
            ("client_id", !connection.client_id.is_empty()),
            ("client_secret", patch.client_secret.is_some_and(|secret| !secret.is_empty())),
            ("scopes", !connection.scopes.is_empty()),
        ];
        refuse_any(&for_oauth, "is not for SAML")?;
        refuse_any(
            &[(
                "idp_metadata",
                patch.idp_metadata.is_some() && !connection.metadata_url.is_empty(),
            )],
            "cannot be combined with idp_metadata_url",
        )?;
        // The stored copy is from when the URL was set, and may have a certificate that has been withdrawn since.
        let drops_url =
            changes.0.contains(&"idp_metadata_url") && connection.metadata_url.is_empty();
        refuse_any(
            &[("idp_metadata", drops_url && patch.idp_metadata.is_none())],
            "is required when idp_metadata_url is removed",
        )?;
        let idp = match patch.idp_metadata_url.filter(|url| !url.is_empty()) {
            Some(url) => Some(Idp::fetch(&self.cx.outbound, &url).await.map_err(|problem| {
                Error::invalid("idp_metadata_url", format!("does not work: {problem}"))
            })?),
            None => patch.idp_metadata,
        };
        let mut said = (
            connection.issuer.clone(),
            connection.sign_on_url.clone(),
            connection.uses(SamlOption::PostBinding),
            connection.certificates.clone(),
        );
        changes.set(
            "idp_metadata",
            &mut said,
            idp.map(|idp| (idp.entity_id, idp.sign_on_url, idp.posts_requests, idp.certificates)),
        );
        let posts_requests;
        (connection.issuer, connection.sign_on_url, posts_requests, connection.certificates) = said;
        let mut offers_key = connection.uses(SamlOption::Encryption);
        changes.set("offer_encryption", &mut offers_key, patch.offer_encryption);
        connection.saml_options =
            [(SamlOption::PostBinding, posts_requests), (SamlOption::Encryption, offers_key)]
                .into_iter()
                .filter_map(|(option, is_used)| is_used.then_some(option))
                .collect();
        if connection.secret.is_some() {
            return Ok(None);
        }
        let (key, certificate) = metadata::generate_key(self.cx.clock.now()).await?;
        connection.own_certificate = certificate;
        Ok(Some(key))
    }
}
