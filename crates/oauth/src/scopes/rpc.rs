//! `ScopeService`.

use lanyard_proto::{
    convert,
    oauth::v1::{self as pb, scope_service_server::ScopeService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{Field, Invalid, Result, text};
use tonic::Request;

use super::{Patch, Scope, not_found, store};
use crate::Oauth;

#[tonic::async_trait]
impl ScopeService for Oauth {
    async fn create_scope(
        &self,
        request: Request<pb::CreateScopeRequest>,
    ) -> Reply<pb::CreateScopeResponse> {
        let (call, pb::CreateScopeRequest { name, description, is_default, validate_only }) =
            Call::split(request)?;
        let call = call.validating(validate_only);
        let patch = parse_patch(
            pb::Scope { description, is_default, ..Default::default() },
            Mask::whatever_is_set(),
        )?;
        reply(pb::CreateScopeResponse {
            scope: Some(
                self.create_scope(&call, super::name(name).field("name")?, patch).await?.into(),
            ),
        })
    }

    async fn get_scope(
        &self,
        request: Request<pb::GetScopeRequest>,
    ) -> Reply<pb::GetScopeResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let scope = store::get(&mut self.cx.store.read(call.workspace()?).await?, id)
            .await?
            .ok_or_else(not_found)?;
        reply(pb::GetScopeResponse { scope: Some(scope.into()) })
    }

    async fn list_scopes(
        &self,
        request: Request<pb::ListScopesRequest>,
    ) -> Reply<pb::ListScopesResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "scopes")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let (scopes, next_page_token) =
            store::page(store::live(&tx), &mut tx, &page).await?.into_parts(Into::into);
        reply(pb::ListScopesResponse { scopes, next_page_token })
    }

    async fn update_scope(
        &self,
        request: Request<pb::UpdateScopeRequest>,
    ) -> Reply<pb::UpdateScopeResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields = request.scope.ok_or_else(Invalid::required).field("scope")?;
        let mask = Mask::new(request.update_mask, "scope").with_fixed("name", &fields.name);
        let (id, name, etag) =
            (fields.id.parse().field("scope.id")?, fields.name.clone(), mask.etag(&fields.etag)?);
        reply(pb::UpdateScopeResponse {
            scope: Some(
                self.update_scope(&call, id, &name, parse_patch(fields, mask)?, &etag)
                    .await?
                    .into(),
            ),
        })
    }

    async fn delete_scope(
        &self,
        request: Request<pb::DeleteScopeRequest>,
    ) -> Reply<pb::DeleteScopeResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_scope(&call, request.id.parse().field("id")?).await?;
        reply(pb::DeleteScopeResponse {})
    }
}

fn parse_patch(fields: pb::Scope, mut mask: Mask) -> Result<Patch> {
    let patch = Patch {
        description: mask.take("description", fields.description, text::name)?,
        is_default: mask.take("is_default", fields.is_default, Ok)?,
    };
    mask.finish()?;
    Ok(patch)
}

impl From<Scope> for pb::Scope {
    fn from(scope: Scope) -> Self {
        Self {
            id: scope.id.to_string(),
            name: scope.name,
            description: scope.description,
            is_default: scope.is_default,
            create_time: convert::time(scope.created_at),
            update_time: convert::time(scope.updated_at),
            etag: etag(scope.version),
        }
    }
}
