//! `RoleService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, role_service_server::RoleService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{Error, Field, Invalid, Permissions, Result, Slug, UserRef, WorkspaceId, text};
use tonic::Request;

use super::{
    Patch, Role,
    assignments::{self, Holder},
    store,
};
use crate::Identity;

#[tonic::async_trait]
impl RoleService for Identity {
    async fn create_role(
        &self,
        request: Request<pb::CreateRoleRequest>,
    ) -> Reply<pb::CreateRoleResponse> {
        let (
            call,
            pb::CreateRoleRequest {
                slug,
                name,
                description,
                permissions,
                is_default,
                validate_only,
            },
        ) = Call::split(request)?;
        let call = call.validating(validate_only);
        let slug: Slug = slug.parse().field("slug")?;
        let fields = pb::Role { name, description, permissions, is_default, ..Default::default() };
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
        let call = call.validating(request.validate_only);
        let fields = request.role.ok_or_else(Invalid::required).field("role")?;
        let mask = Mask::new(request.update_mask, "role").with_fixed("slug", &fields.slug);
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
        let holder =
            holder(&call, &request.user_id, &request.team_id, &request.service_identity_id)?
                .ok_or_else(no_holder)?;
        let (role, subtenant) = (
            request.role_id.parse().field("role_id")?,
            text::optional(&request.subtenant_id).field("subtenant_id")?,
        );
        self.set_assignment(&call, holder, &role, subtenant, true).await?;
        reply(pb::AssignRoleResponse {})
    }

    async fn unassign_role(
        &self,
        request: Request<pb::UnassignRoleRequest>,
    ) -> Reply<pb::UnassignRoleResponse> {
        let (call, request) = Call::split(request)?;
        let holder =
            holder(&call, &request.user_id, &request.team_id, &request.service_identity_id)?
                .ok_or_else(no_holder)?;
        let (role, subtenant) = (
            request.role_id.parse().field("role_id")?,
            text::optional(&request.subtenant_id).field("subtenant_id")?,
        );
        self.set_assignment(&call, holder, &role, subtenant, false).await?;
        reply(pb::UnassignRoleResponse {})
    }

    async fn list_role_assignments(
        &self,
        request: Request<pb::ListRoleAssignmentsRequest>,
    ) -> Reply<pb::ListRoleAssignmentsResponse> {
        let (call, request) = Call::split(request)?;
        let holder =
            holder(&call, &request.user_id, &request.team_id, &request.service_identity_id)?
                .map(Holder::id);
        let role = text::optional(&request.role_id).field("role_id")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let role = match role {
            Some(name) => Some(super::get(&mut tx, &name).await?.id),
            None => None,
        };
        let page = PageRequest::new(
            request.page_size,
            request.page_token,
            ("role assignments", holder, role),
        )?;
        let page = assignments::store::list(&mut tx, holder, role, &page).await?;
        let roles = store::among(
            &mut tx,
            &page.items.iter().map(|assignment| assignment.role_id).collect::<Vec<_>>(),
        )
        .await?;
        let (role_assignments, next_page_token) =
            page.into_parts(|assignment| pb::RoleAssignment {
                user_id: text::or_empty(assignment.user_id),
                user_home_workspace_id: text::or_empty(assignment.user_home_id),
                team_id: text::or_empty(assignment.team_id),
                service_identity_id: text::or_empty(assignment.service_identity_id),
                subtenant_id: text::or_empty(assignment.subtenant_id),
                role_id: assignment.role_id.to_string(),
                role_slug: text::or_empty(
                    roles.iter().find(|role| role.id == assignment.role_id).map(|role| &role.slug),
                ),
                create_time: convert::time(assignment.created_at),
            });
        reply(pb::ListRoleAssignmentsResponse { role_assignments, next_page_token })
    }
}

fn no_holder() -> Error {
    Error::invalid(
        "user_id",
        "or else team_id or service_identity_id is required, and only one of them",
    )
}

fn holder(call: &Call, user: &str, team: &str, service_identity: &str) -> Result<Option<Holder>> {
    let home = call.workspace()?;
    let named = [
        text::optional(user).field("user_id")?.map(|id| Holder::User(UserRef { id, home })),
        text::optional(team).field("team_id")?.map(Holder::Team),
        text::optional(service_identity).field("service_identity_id")?.map(Holder::ServiceIdentity),
    ];
    let mut named = named.into_iter().flatten();
    let holder = named.next();
    if named.next().is_some() { Err(no_holder()) } else { Ok(holder) }
}

fn parse_patch(fields: pb::Role, mut mask: Mask, workspace: WorkspaceId) -> Result<Patch> {
    let patch = Patch {
        name: mask.take("name", fields.name, text::required_name)?,
        description: mask.take("description", fields.description, text::description)?,
        is_default: mask.take("is_default", fields.is_default, Ok)?,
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
            is_default: role.is_default,
            create_time: convert::time(role.created_at),
            update_time: convert::time(role.updated_at),
            etag: etag(role.version),
        }
    }
}
