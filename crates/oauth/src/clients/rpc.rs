//! `ClientService`.

use chrono::TimeDelta;
use lanyard_proto::{
    convert,
    oauth::v1::{self as pb, client_service_server::ClientService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest};
use lanyard_types::{Field, Invalid, Result, text};
use tonic::Request;

use super::{Status, editing::Secrecy, fields::parse_patch, store};
use crate::Oauth;

#[tonic::async_trait]
impl ClientService for Oauth {
    async fn create_client(
        &self,
        request: Request<pb::CreateClientRequest>,
    ) -> Reply<pb::CreateClientResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let secrecy =
            parse_secrecy(request.public, request.client_secret).field("client_secret")?;
        let fields = pb::Client {
            name: text::required_name(request.name).field("name")?,
            description: request.description,
            first_party: request.first_party,
            redirect_uris: request.redirect_uris,
            post_logout_redirect_uris: request.post_logout_redirect_uris,
            allowed_origins: request.allowed_origins,
            grant_types: request.grant_types,
            scopes: request.scopes,
            token_endpoint_auth_method: request.token_endpoint_auth_method,
            pkce_optional: request.pkce_optional,
            access_token_lifetime: request.access_token_lifetime,
            id_token_lifetime: request.id_token_lifetime,
            refresh_idle_timeout: request.refresh_idle_timeout,
            refresh_lifetime: request.refresh_lifetime,
            consent_lifetime: request.consent_lifetime,
            access_token_algorithm: request.access_token_algorithm,
            id_token_algorithm: request.id_token_algorithm,
            minimal_id_token: request.minimal_id_token,
            backchannel_logout_uri: request.backchannel_logout_uri,
            logo_uri: request.logo_uri,
            tos_uri: request.tos_uri,
            policy_uri: request.policy_uri,
            metadata: request.metadata,
            jwks: request.jwks,
            jwks_uri: request.jwks_uri,
            workload_trust: request.workload_trust,
            require_pushed_requests: request.require_pushed_requests,
            require_dpop: request.require_dpop,
            control_plane: request.control_plane,
            ..Default::default()
        };
        let (client, client_secret) = self
            .create_client(
                &call,
                parse_patch(fields, Mask::whatever_is_set())?,
                secrecy,
                text::optional(&request.service_identity_id).field("service_identity_id")?,
            )
            .await?;
        reply(pb::CreateClientResponse { client: Some(client.into()), client_secret })
    }

    async fn get_client(
        &self,
        request: Request<pb::GetClientRequest>,
    ) -> Reply<pb::GetClientResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        reply(pb::GetClientResponse {
            client: Some(
                super::get(&mut self.cx.store.read(call.workspace()?).await?, id).await?.into(),
            ),
        })
    }

    async fn list_clients(
        &self,
        request: Request<pb::ListClientsRequest>,
    ) -> Reply<pb::ListClientsResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "clients")?;
        let (clients, next_page_token) =
            store::list(&mut self.cx.store.read(call.workspace()?).await?, &page)
                .await?
                .into_parts(Into::into);
        reply(pb::ListClientsResponse { clients, next_page_token })
    }

    async fn update_client(
        &self,
        request: Request<pb::UpdateClientRequest>,
    ) -> Reply<pb::UpdateClientResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields = request.client.ok_or_else(Invalid::required).field("client")?;
        let mask = Mask::new(request.update_mask, "client");
        let (id, public, etag) =
            (fields.id.parse().field("client.id")?, fields.public, mask.etag(&fields.etag)?);
        let owner =
            text::optional(&fields.service_identity_id).field("client.service_identity_id")?;
        let client = self
            .update_client(&call, id, parse_patch(fields, mask)?, (public, owner), &etag)
            .await?;
        reply(pb::UpdateClientResponse { client: Some(client.into()) })
    }

    async fn rotate_client_secret(
        &self,
        request: Request<pb::RotateClientSecretRequest>,
    ) -> Reply<pb::RotateClientSecretResponse> {
        let (call, request) = Call::split(request)?;
        let overlap = convert::overlap(request.overlap, TimeDelta::days(1)).field("overlap")?;
        let (client, client_secret) =
            self.rotate_secret(&call, request.id.parse().field("id")?, overlap).await?;
        reply(pb::RotateClientSecretResponse { client: Some(client.into()), client_secret })
    }

    async fn verify_client_secret(
        &self,
        request: Request<pb::VerifyClientSecretRequest>,
    ) -> Reply<pb::VerifyClientSecretResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let client = super::get(&mut self.cx.store.read(call.workspace()?).await?, id).await?;
        let current = client.has_current_secret(&request.client_secret);
        reply(pb::VerifyClientSecretResponse { current })
    }

    async fn disable_client(
        &self,
        request: Request<pb::DisableClientRequest>,
    ) -> Reply<pb::DisableClientResponse> {
        let (call, request) = Call::split(request)?;
        let client = self
            .set_client_status(&call, request.id.parse().field("id")?, Status::Disabled)
            .await?;
        reply(pb::DisableClientResponse { client: Some(client.into()) })
    }

    async fn enable_client(
        &self,
        request: Request<pb::EnableClientRequest>,
    ) -> Reply<pb::EnableClientResponse> {
        let (call, request) = Call::split(request)?;
        let client =
            self.set_client_status(&call, request.id.parse().field("id")?, Status::Active).await?;
        reply(pb::EnableClientResponse { client: Some(client.into()) })
    }

    async fn delete_client(
        &self,
        request: Request<pb::DeleteClientRequest>,
    ) -> Reply<pb::DeleteClientResponse> {
        let (call, request) = Call::split(request)?;
        self.set_client_status(&call, request.id.parse().field("id")?, Status::Deleted).await?;
        reply(pb::DeleteClientResponse {})
    }
}

fn parse_secrecy(public: bool, secret: String) -> Result<Secrecy, Invalid> {
    match (public, secret.len()) {
        (true, 0) => Ok(Secrecy::Public),
        (true, _) => Err(Invalid::new("cannot be set for a public client")),
        (false, 0) => Ok(Secrecy::Generated),
        (false, 32..=256) if secret.bytes().all(|byte| (b' '..=b'~').contains(&byte)) => {
            Ok(Secrecy::Given(secret))
        }
        (false, _) => Err(Invalid::new("must be 32 to 256 printable ASCII characters")),
    }
}
