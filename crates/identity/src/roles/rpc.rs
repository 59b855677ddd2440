//! `RoleService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, role_service_server::RoleService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{Field, Invalid, Permissions, Result, Slug, WorkspaceId, text};
use tonic::Request;

use super::{Patch, Role, store};
use crate::{Identity, members};

#[tonic::async_trait]
impl RoleService for Identity {
    async fn create_role(
        &self,
        request: Request<pb::CreateRoleRequest>,
    ) -> Reply<pb::CreateRoleResponse> {
        let (call, pb::CreateRoleRequest { slug, name, description, permissions }) =
            Call::split(request)?;
        let slug: Slug = slug.parse().field("slug")?;
        let fields = pb::Role { name, description, permissions, ..Default::default() };
        let patch = parse_patch(fields, Mask::whatever_is_set(), call.workspace()?)?;
        reply(pb::CreateRoleResponse {
            role: Some(self.create_role(&call, slug.as_str(), patch).await?.into()),
        })
    }

    async fn get_role(&self, request: Request<pb::GetRoleRequest>) -> Reply<pb::GetRoleResponse> {
        let (call, request) = Call::split(request)?;
        let name = request.id.parse().field("id")?;
        let role = super::get(&mut self.cx.store.read(call.workspace()?).await?, &name).await?;
        reply(pb::GetRoleResponse { role: Some(role.into()) })
    }

    async fn list_roles(
        &self,
        request: Request<pb::ListRolesRequest>,
    ) -> Reply<pb::ListRolesResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "roles")?;
        let (roles, next_page_token) =
            store::list(&mut self.cx.store.read(call.workspace()?).await?, &page)
                .await?
                .into_parts(Into::into);
        reply(pb::ListRolesResponse { roles, next_page_token })
    }

    async fn update_role(
        &self,
        request: Request<pb::UpdateRoleRequest>,
    ) -> Reply<pb::UpdateRoleResponse> {
        let (call, request) = Call::split(request)?;
        let fields = request.role.ok_or_else(Invalid::required).field("role")?;
        let mask = Mask::new(request.update_mask, "role");
        let (name, slug, etag) = (
            fields.id.parse().field("role.id")?,
            text::line(fields.slug.clone(), 63).field("role.slug")?,
            mask.etag(&fields.etag)?,
        );
        let patch = parse_patch(fields, mask, call.workspace()?)?;
        reply(pb::UpdateRoleResponse {
            role: Some(self.update_role(&call, &name, &slug, patch, &etag).await?.into()),
        })
    }

    async fn delete_role(
        &self,
        request: Request<pb::DeleteRoleRequest>,
    ) -> Reply<pb::DeleteRoleResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_role(&call, &request.id.parse().field("id")?).await?;
        reply(pb::DeleteRoleResponse {})
    }

    async fn assign_role(
        &self,
        request: Request<pb::AssignRoleRequest>,
    ) -> Reply<pb::AssignRoleResponse> {
        let (call, request) = Call::split(request)?;
        self.assign_role(
            &call,
            request.user_id.parse().field("user_id")?,
            &request.role_id.parse().field("role_id")?,
        )
        .await?;
        reply(pb::AssignRoleResponse {})
    }

    async fn unassign_role(
        &self,
        request: Request<pb::UnassignRoleRequest>,
    ) -> Reply<pb::UnassignRoleResponse> {
        let (call, request) = Call::split(request)?;
        self.unassign_role(
            &call,
            request.user_id.parse().field("user_id")?,
            &request.role_id.parse().field("role_id")?,
        )
        .await?;
        reply(pb::UnassignRoleResponse {})
    }

    async fn list_role_assignments(
        &self,
        request: Request<pb::ListRoleAssignmentsRequest>,
    ) -> Reply<pb::ListRoleAssignmentsResponse> {
        let (call, request) = Call::split(request)?;
        let user = text::optional(&request.user_id).field("user_id")?;
        let role = text::optional(&request.role_id).field("role_id")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let role = match role {
            Some(name) => Some(super::get(&mut tx, &name).await?.id),
            None => None,
        };
        let page = PageRequest::new(
            request.page_size,
            request.page_token,
            ("role assignments", user, role),
        )?;
        let page = members::store::list_assignments(&mut tx, user, role, &page).await?;
        let (role_assignments, next_page_token) =
            page.into_parts(|assignment| pb::RoleAssignment {
                user_id: assignment.user_id.to_string(),
                user_home_workspace_id: assignment.user_home_id.to_string(),
                role_id: assignment.role_id.to_string(),
                role_slug: assignment.role_slug,
                create_time: convert::time(assignment.created_at),
            });
        reply(pb::ListRoleAssignmentsResponse { role_assignments, next_page_token })
    }
}

fn parse_patch(fields: pb::Role, mut mask: Mask, workspace: WorkspaceId) -> Result<Patch> {
    let patch = Patch {
        name: mask.take("name", fields.name, text::required_name)?,
        description: mask.take("description", fields.description, |description| {
            text::prose(description, 1000)
        })?,
        permissions: mask.take("permissions", fields.permissions, |names| {
            Permissions::requested(&names, workspace)
        })?,
    };
    mask.finish()?;
    Ok(patch)
}

impl From<Role> for pb::Role {
    fn from(role: Role) -> Self {
        Self {
            id: role.id.to_string(),
            slug: role.slug,
            name: role.name,
            description: role.description,
            permissions: role.permissions.to_strings(),
            built_in: role.built_in,
            create_time: convert::time(role.created_at),
            update_time: convert::time(role.updated_at),
            etag: etag(role.version),
        }
    }
}
