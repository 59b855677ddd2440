//! `ApiService`.

use lanyard_proto::{
    convert,
    oauth::v1::{self as pb, api_service_server::ApiService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, check_etag, etag};
use lanyard_types::{Error, EventType, Field, Invalid, Reason, Result, text};
use tonic::Request;

use super::{Api, Patch, not_found, store};
use crate::{Oauth, scopes};

#[tonic::async_trait]
impl ApiService for Oauth {
    async fn create_api(
        &self,
        request: Request<pb::CreateApiRequest>,
    ) -> Reply<pb::CreateApiResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let pb::CreateApiRequest {
            identifier,
            name,
            scopes,
            client_ids,
            allow_dynamic_clients,
            server_client_id,
            ..
        } = request;
        let fields = pb::Api {
            name: text::required_name(name).field("name")?,
            scopes,
            client_ids,
            allow_dynamic_clients,
            server_client_id,
            ..Default::default()
        };
        let (identifier, patch) = (
            super::identifier(identifier).field("identifier")?,
            parse_patch(fields, Mask::whatever_is_set())?,
        );
        let api = Api::new(call.workspace()?, &self.cx.clock, identifier);
        self.require_owners(&call, &patch.added_to(&api)).await?;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        tx.lock_tenant().await?;
        reply(pb::CreateApiResponse { api: Some(api.save(tx, &call, patch).await?.into()) })
    }

    async fn get_api(&self, request: Request<pb::GetApiRequest>) -> Reply<pb::GetApiResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let api = store::get(&mut self.cx.store.read(call.workspace()?).await?, id)
            .await?
            .ok_or_else(not_found)?;
        reply(pb::GetApiResponse { api: Some(api.into()) })
    }

    async fn list_apis(
        &self,
        request: Request<pb::ListApisRequest>,
    ) -> Reply<pb::ListApisResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "APIs")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let (apis, next_page_token) =
            store::page(store::live(&tx), &mut tx, &page).await?.into_parts(Into::into);
        reply(pb::ListApisResponse { apis, next_page_token })
    }

    async fn update_api(
        &self,
        request: Request<pb::UpdateApiRequest>,
    ) -> Reply<pb::UpdateApiResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields = request.api.ok_or_else(Invalid::required).field("api")?;
        let mask =
            Mask::new(request.update_mask, "api").with_fixed("identifier", &fields.identifier);
        let (id, identifier, etag) = (
            fields.id.parse().field("api.id")?,
            fields.identifier.clone(),
            mask.etag(&fields.etag)?,
        );
        let patch = parse_patch(fields, mask)?;
        let before = store::get(&mut self.cx.store.read(call.workspace()?).await?, id).await?;
        let added = patch.added_to(&before.ok_or_else(not_found)?);
        self.require_owners(&call, &added).await?;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        tx.lock_tenant().await?;
        let api = store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        check_etag(&etag, api.version)?;
        if patch.added_to(&api).iter().any(|client| !added.contains(client)) {
            let message = "a client was taken off the API meanwhile; read it again";
            return Err(Error::new(Reason::EtagMismatch, message).into());
        }
        if !identifier.is_empty() && identifier != api.identifier {
            return Err(Error::invalid("api.identifier", "cannot be changed").into());
        }
        reply(pb::UpdateApiResponse { api: Some(api.save(tx, &call, patch).await?.into()) })
    }

    async fn delete_api(
        &self,
        request: Request<pb::DeleteApiRequest>,
    ) -> Reply<pb::DeleteApiResponse> {
        let (call, request) = Call::split(request)?;
        let (id, mut tx) =
            (request.id.parse().field("id")?, self.cx.store.write(call.workspace()?).await?);
        tx.lock_tenant().await?;
        let mut api = Api {
            deleted_at: Some(tx.now()),
            ..store::lock(&mut tx, id).await?.ok_or_else(not_found)?
        };
        api.put(&mut tx).await?;
        tx.commit(&call.author(), [api.event(EventType::ApiDeleted)]).await?;
        reply(pb::DeleteApiResponse {})
    }
}

fn parse_patch(fields: pb::Api, mut mask: Mask) -> Result<Patch> {
    let patch = Patch {
        name: mask.take("name", fields.name, text::required_name)?,
        scopes: mask.take("scopes", fields.scopes, |names| text::list(names, scopes::name))?,
        client_ids: mask
            .take("client_ids", fields.client_ids, |ids| text::list(ids, |id| id.parse()))?,
        allow_dynamic_clients: mask.take(
            "allow_dynamic_clients",
            fields.allow_dynamic_clients,
            Ok,
        )?,
        server_client_id: mask.take("server_client_id", fields.server_client_id, text::optional)?,
    };
    mask.finish().map(|()| patch)
}

impl From<Api> for pb::Api {
    fn from(api: Api) -> Self {
        Self {
            id: api.id.to_string(),
            identifier: api.identifier,
            name: api.name,
            scopes: api.scopes,
            client_ids: api.client_ids.iter().map(ToString::to_string).collect(),
            allow_dynamic_clients: api.allow_dynamic_clients,
            server_client_id: text::or_empty(api.server_client_id),
            create_time: convert::time(api.created_at),
            update_time: convert::time(api.updated_at),
            etag: etag(api.version),
        }
    }
}
