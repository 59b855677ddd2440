//! `PermissionService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, permission_service_server::PermissionService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{Field, Invalid, text};
use tonic::Request;

use super::Entry;
use crate::Identity;

#[tonic::async_trait]
impl PermissionService for Identity {
    async fn create_permission(
        &self,
        request: Request<pb::CreatePermissionRequest>,
    ) -> Reply<pb::CreatePermissionResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let (name, description) = (
            request.name.parse().field("name")?,
            text::description(request.description).field("description")?,
        );
        reply(pb::CreatePermissionResponse {
            permission: Some(self.create_permission(&call, &name, &description).await?.into()),
        })
    }

    async fn get_permission(
        &self,
        request: Request<pb::GetPermissionRequest>,
    ) -> Reply<pb::GetPermissionResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        reply(pb::GetPermissionResponse {
            permission: Some(
                super::get(&mut self.cx.store.read(call.workspace()?).await?, id).await?.into(),
            ),
        })
    }

    async fn list_permissions(
        &self,
        request: Request<pb::ListPermissionsRequest>,
    ) -> Reply<pb::ListPermissionsResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "permissions")?;
        let (permissions, next_page_token) =
            super::list(&mut self.cx.store.read(call.workspace()?).await?, &page)
                .await?
                .into_parts(Into::into);
        reply(pb::ListPermissionsResponse { permissions, next_page_token })
    }

    async fn update_permission(
        &self,
        request: Request<pb::UpdatePermissionRequest>,
    ) -> Reply<pb::UpdatePermissionResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields = request.permission.ok_or_else(Invalid::required).field("permission")?;
        let mut mask =
            Mask::new(request.update_mask, "permission").with_fixed("name", &fields.name);
        let (id, etag) = (fields.id.parse().field("permission.id")?, mask.etag(&fields.etag)?);
        let description = mask.take("description", fields.description, text::description)?;
        mask.finish()?;
        let entry = self.update_permission(&call, id, &fields.name, description, &etag).await?;
        reply(pb::UpdatePermissionResponse { permission: Some(entry.into()) })
    }

    async fn delete_permission(
        &self,
        request: Request<pb::DeletePermissionRequest>,
    ) -> Reply<pb::DeletePermissionResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_permission(&call, request.id.parse().field("id")?).await?;
        reply(pb::DeletePermissionResponse {})
    }
}

impl From<Entry> for pb::Permission {
    fn from(entry: Entry) -> Self {
        let built_in = entry.version == 0;
        let time = |time| convert::time((!built_in).then_some(time));
        Self {
            id: entry.id.to_string(),
            name: entry.name,
            description: entry.description,
            built_in,
            implicit: entry.implicit,
            create_time: time(entry.created_at),
            update_time: time(entry.updated_at),
            etag: etag(entry.version),
        }
    }
}
