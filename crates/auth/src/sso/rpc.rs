//! `SsoConnectionService`.

use lanyard_authority::Workspace;
use lanyard_proto::{
    auth::v1::{self as pb, sso_connection_service_server::SsoConnectionService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{Domain, Error, Field, Invalid, Result, TeamId, text, uri};
use tonic::Request;

use super::{
    Connection, Provider, SamlOption,
    editing::{Patch, not_found},
    failures,
    saml::metadata::Idp,
    store,
};
use crate::Auth;

const PROVIDERS: [(Provider, pb::SsoProvider); 6] = [
    (Provider::Oidc, pb::SsoProvider::Oidc),
    (Provider::Google, pb::SsoProvider::Google),
    (Provider::Entra, pb::SsoProvider::Entra),
    (Provider::Okta, pb::SsoProvider::Okta),
    (Provider::Github, pb::SsoProvider::Github),
    (Provider::Saml, pb::SsoProvider::Saml),
];

#[tonic::async_trait]
impl SsoConnectionService for Auth {
    async fn create_sso_connection(
        &self,
        request: Request<pb::CreateSsoConnectionRequest>,
    ) -> Reply<pb::CreateSsoConnectionResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let slug = request.slug.parse().field("slug")?;
        let provider = convert::from_enum(&PROVIDERS, request.provider)
            .and_then(|provider| provider.ok_or_else(Invalid::required))
            .field("provider")?;
        let fields = pb::SsoConnection {
            name: request.name,
            disabled: request.disabled,
            domains: request.domains,
            required: request.required,
            create_users: request.create_users,
            listed: request.listed,
            issuer: request.issuer,
            client_id: request.client_id,
            client_secret: request.client_secret,
            scopes: request.scopes,
            idp_metadata: request.idp_metadata,
            idp_metadata_url: request.idp_metadata_url,
            allow_idp_initiated: request.allow_idp_initiated,
            offer_encryption: request.offer_encryption,
            attributes: request.attributes,
            groups: request.groups,
            ..Default::default()
        };
        let connection = self
            .create_connection(
                &call,
                &slug,
                provider,
                parse_patch(fields, Mask::whatever_is_set())?,
            )
            .await?;
        let workspace = self.cx.peer_cache.workspace(connection.tenant_id).await?;
        reply(pb::CreateSsoConnectionResponse {
            sso_connection: Some(show(connection, &workspace)),
        })
    }

    async fn get_sso_connection(
        &self,
        request: Request<pb::GetSsoConnectionRequest>,
    ) -> Reply<pb::GetSsoConnectionResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let connection = store::get(&mut self.cx.store.read(call.workspace()?).await?, id)
            .await?
            .ok_or_else(not_found)?;
        let workspace = self.cx.peer_cache.workspace(connection.tenant_id).await?;
        reply(pb::GetSsoConnectionResponse { sso_connection: Some(show(connection, &workspace)) })
    }

    async fn list_sso_connections(
        &self,
        request: Request<pb::ListSsoConnectionsRequest>,
    ) -> Reply<pb::ListSsoConnectionsResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "SSO connections")?;
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        let mut tx = self.cx.store.read(workspace.id).await?;
        let (sso_connections, next_page_token) = store::page(store::live(&tx), &mut tx, &page)
            .await?
            .into_parts(|connection| show(connection, &workspace));
        reply(pb::ListSsoConnectionsResponse { sso_connections, next_page_token })
    }

    async fn update_sso_connection(
        &self,
        request: Request<pb::UpdateSsoConnectionRequest>,
    ) -> Reply<pb::UpdateSsoConnectionResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields =
            request.sso_connection.ok_or_else(Invalid::required).field("sso_connection")?;
        let mask =
            Mask::new(request.update_mask, "sso_connection").with_fixed("slug", &fields.slug);
        let (id, etag) = (fields.id.parse().field("sso_connection.id")?, mask.etag(&fields.etag)?);
        let provider =
            convert::from_enum(&PROVIDERS, fields.provider).field("sso_connection.provider")?;
        let fixed = (fields.slug.clone(), provider);
        let connection =
            self.update_connection(&call, id, fixed, parse_patch(fields, mask)?, &etag).await?;
        let workspace = self.cx.peer_cache.workspace(connection.tenant_id).await?;
        reply(pb::UpdateSsoConnectionResponse {
            sso_connection: Some(show(connection, &workspace)),
        })
    }

    async fn delete_sso_connection(
        &self,
        request: Request<pb::DeleteSsoConnectionRequest>,
    ) -> Reply<pb::DeleteSsoConnectionResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_connection(&call, request.id.parse().field("id")?).await?;
        reply(pb::DeleteSsoConnectionResponse {})
    }

    async fn list_sso_failures(
        &self,
        request: Request<pb::ListSsoFailuresRequest>,
    ) -> Reply<pb::ListSsoFailuresResponse> {
        let (call, request) = Call::split(request)?;
        let connection = text::optional(&request.connection_id).field("connection_id")?;
        let trace = text::line(request.trace_id, 32).field("trace_id")?.to_lowercase();
        let page = PageRequest::new(
            request.page_size,
            request.page_token,
            ("SSO failures", connection, &trace),
        )?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let found = failures::store::list(&mut tx, connection, &trace, &page).await?;
        let (sso_failures, next_page_token) = found.try_into_parts(|failure| {
            Ok(pb::SsoFailure {
                id: failure.id.to_string(),
                connection_id: failure.connection_id.to_string(),
                problem: failure.problem(&tx)?,
                user_id: text::or_empty(failure.user_id),
                trace_id: failure.trace_id,
                create_time: convert::time(failure.created_at),
            })
        })?;
        reply(pb::ListSsoFailuresResponse { sso_failures, next_page_token })
    }
}

fn scope(text: String) -> Result<String, Invalid> {
    Some(text::line(text, 200)?)
        .filter(|scope| !scope.is_empty() && !scope.contains(' '))
        .ok_or(Invalid::new("must each be one word"))
}

fn parse_groups(groups: Vec<pb::SsoGroup>, field: &str) -> Result<(Vec<String>, Vec<TeamId>)> {
    if groups.len() > 100 {
        return Err(Error::invalid(field, "must have at most 100 items"));
    }
    let parse = |(place, mapping): (usize, pb::SsoGroup)| {
        let name = text::line(mapping.group, 1024)
            .and_then(|name| if name.is_empty() { Err(Invalid::required()) } else { Ok(name) });
        Ok((
            name.field(&format!("{field}[{place}].group"))?,
            mapping.team_id.parse::<TeamId>().field(&format!("{field}[{place}].team_id"))?,
        ))
    };
    groups.into_iter().enumerate().map(parse).collect()
}

fn parse_patch(fields: pb::SsoConnection, mut mask: Mask) -> Result<Patch> {
    let (attributes, line) = (fields.attributes.unwrap_or_default(), |text| text::line(text, 1024));
    let metadata = |xml: String| {
        Idp::parse(&xml).map_err(|problem| Invalid::new(format!("does not work: {problem}")))
    };
    let patch = Patch {
        name: mask.take("name", fields.name, text::required_name)?,
        disabled: mask.take("disabled", fields.disabled, Ok)?,
        required: mask.take("required", fields.required, Ok)?,
        create_users: mask.take("create_users", fields.create_users, Ok)?,
        listed: mask.take("listed", fields.listed, Ok)?,
        allow_idp_initiated: mask.take("allow_idp_initiated", fields.allow_idp_initiated, Ok)?,
        offer_encryption: mask.take("offer_encryption", fields.offer_encryption, Ok)?,
        domains: mask.take("domains", fields.domains, |names| {
            text::list(names, |name| Ok(name.parse::<Domain>()?.as_str().to_owned()))
        })?,
        issuer: mask.take("issuer", fields.issuer, line)?,
        client_id: mask.take("client_id", fields.client_id, line)?,
        client_secret: mask.take("client_secret", fields.client_secret, line)?,
        scopes: mask.take("scopes", fields.scopes, |scopes| text::list(scopes, scope))?,
        idp_metadata: mask.take("idp_metadata", fields.idp_metadata, metadata)?,
        idp_metadata_url: mask.take("idp_metadata_url", fields.idp_metadata_url, |url| {
            if url.is_empty() { Ok(url) } else { uri::endpoint(url) }
        })?,
        subject_attribute: mask.take("attributes.subject", attributes.subject, line)?,
        email_attribute: mask.take("attributes.email", attributes.email, line)?,
        display_name_attribute: mask.take(
            "attributes.display_name",
            attributes.display_name,
            line,
        )?,
        given_name_attribute: mask.take("attributes.given_name", attributes.given_name, line)?,
        family_name_attribute: mask.take("attributes.family_name", attributes.family_name, line)?,
        groups_attribute: mask.take("attributes.groups", attributes.groups, line)?,
        groups: mask
            .take("groups", fields.groups, Ok)?
            .map(|groups| parse_groups(groups, &mask.field("groups")))
            .transpose()?,
    };
    mask.finish().map(|()| patch)
}

fn show(connection: Connection, workspace: &Workspace) -> pb::SsoConnection {
    let offer_encryption = connection.uses(SamlOption::Encryption);
    let (urls, groups) =
        (connection.urls(workspace), connection.group_names.into_iter().zip(connection.team_ids));
    pb::SsoConnection {
        id: connection.id.to_string(),
        provider: convert::to_enum(&PROVIDERS, connection.provider),
        slug: connection.slug,
        name: connection.name,
        disabled: connection.disabled,
        domains: connection.domains,
        required: connection.required,
        create_users: connection.create_users,
        listed: connection.listed,
        issuer: connection.issuer,
        client_id: connection.client_id,
        scopes: connection.scopes,
        allow_idp_initiated: connection.allow_idp_initiated,
        offer_encryption,
        client_secret: String::new(),
        idp_metadata: String::new(),
        idp_metadata_url: connection.metadata_url,
        attributes: Some(pb::SsoAttributes {
            subject: connection.subject_attribute,
            email: connection.email_attribute,
            display_name: connection.display_name_attribute,
            given_name: connection.given_name_attribute,
            family_name: connection.family_name_attribute,
            groups: connection.groups_attribute,
        }),
        groups: groups
            .map(|(group, team)| pb::SsoGroup { group, team_id: team.to_string() })
            .collect(),
        sign_in_url: urls.sign_in,
        redirect_uri: urls.callback,
        sp_metadata_url: if connection.provider == Provider::Saml {
            urls.metadata
        } else {
            String::new()
        },
        create_time: convert::time(connection.created_at),
        update_time: convert::time(connection.updated_at),
        etag: etag(connection.version),
    }
}
