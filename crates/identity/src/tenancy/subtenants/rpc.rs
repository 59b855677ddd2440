//! `SubtenantService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, subtenant_service_server::SubtenantService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{Field, Invalid, Result, Slug, text};
use tonic::Request;

use super::{DEFAULT, Patch, Subtenant, store};
use crate::Identity;

#[tonic::async_trait]
impl SubtenantService for Identity {
    async fn create_subtenant(
        &self,
        request: Request<pb::CreateSubtenantRequest>,
    ) -> Reply<pb::CreateSubtenantResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let slug: Slug = request.slug.parse().field("slug")?;
        let fields = pb::Subtenant {
            name: request.name,
            environment: request.environment,
            region: request.region,
            ..Default::default()
        };
        let subtenant = self
            .create_subtenant(&call, slug.as_str(), parse_patch(fields, Mask::whatever_is_set())?)
            .await?;
        reply(pb::CreateSubtenantResponse { subtenant: Some(subtenant.into()) })
    }

    async fn get_subtenant(
        &self,
        request: Request<pb::GetSubtenantRequest>,
    ) -> Reply<pb::GetSubtenantResponse> {
        let (call, request) = Call::split(request)?;
        let name = request.id.parse().field("id")?;
        let subtenant =
            super::get(&mut self.cx.store.read(call.workspace()?).await?, &name).await?;
        reply(pb::GetSubtenantResponse { subtenant: Some(subtenant.into()) })
    }

    async fn list_subtenants(
        &self,
        request: Request<pb::ListSubtenantsRequest>,
    ) -> Reply<pb::ListSubtenantsResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "subtenants")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let (subtenants, next_page_token) =
            store::page(store::live(&tx), &mut tx, &page).await?.into_parts(Into::into);
        reply(pb::ListSubtenantsResponse { subtenants, next_page_token })
    }

    async fn update_subtenant(
        &self,
        request: Request<pb::UpdateSubtenantRequest>,
    ) -> Reply<pb::UpdateSubtenantResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields = request.subtenant.ok_or_else(Invalid::required).field("subtenant")?;
        let mask = Mask::new(request.update_mask, "subtenant").with_fixed("slug", &fields.slug);
        let (name, etag) = (fields.id.parse().field("subtenant.id")?, mask.etag(&fields.etag)?);
        let subtenant = self
            .update_subtenant(&call, &name, &fields.slug.clone(), parse_patch(fields, mask)?, &etag)
            .await?;
        reply(pb::UpdateSubtenantResponse { subtenant: Some(subtenant.into()) })
    }

    async fn delete_subtenant(
        &self,
        request: Request<pb::DeleteSubtenantRequest>,
    ) -> Reply<pb::DeleteSubtenantResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_subtenant(&call, &request.id.parse().field("id")?).await?;
        reply(pb::DeleteSubtenantResponse {})
    }
}

fn parse_patch(fields: pb::Subtenant, mut mask: Mask) -> Result<Patch> {
    let label = |label| text::line(label, 64);
    let patch = Patch {
        name: mask.take("name", fields.name, text::required_name)?,
        environment: mask.take("environment", fields.environment, label)?,
        region: mask.take("region", fields.region, label)?,
    };
    mask.finish().map(|()| patch)
}

impl From<Subtenant> for pb::Subtenant {
    fn from(subtenant: Subtenant) -> Self {
        Self {
            id: subtenant.id.to_string(),
            is_default: subtenant.slug == DEFAULT,
            slug: subtenant.slug,
            name: subtenant.name,
            environment: subtenant.environment,
            region: subtenant.region,
            create_time: convert::time(subtenant.created_at),
            update_time: convert::time(subtenant.updated_at),
            etag: etag(subtenant.version),
        }
    }
}
