//! `WorkspaceService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, workspace_service_server::WorkspaceService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{
    Email, Error, Field, Invalid, RelyingParty, Result, Settings, WorkspaceId, WorkspaceStatus,
    text, uri,
};
use tonic::Request;

use super::{Patch, Workspace, branding, store};
use crate::Identity;

#[tonic::async_trait]
impl WorkspaceService for Identity {
    async fn create_workspace(
        &self,
        request: Request<pb::CreateWorkspaceRequest>,
    ) -> Reply<pb::CreateWorkspaceResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let slug = request.slug.parse().field("slug")?;
        let fields = pb::Workspace {
            name: text::required_name(request.name).field("name")?,
            plan: request.plan,
            trial_end_time: request.trial_end_time,
            region: request.region,
            contact_email: request.contact_email,
            contact_phone: request.contact_phone,
            website: request.website,
            settings: request.settings,
            metadata: request.metadata,
            branding: request.branding,
            client_policy: request.client_policy,
            passkeys: request.passkeys,
            ..Default::default()
        };
        let workspace = self
            .create_workspace(&call, slug, parse_patch(fields, Mask::whatever_is_set())?)
            .await?;
        reply(pb::CreateWorkspaceResponse { workspace: Some(self.show(workspace)) })
    }

    async fn get_workspace(
        &self,
        request: Request<pb::GetWorkspaceRequest>,
    ) -> Reply<pb::GetWorkspaceResponse> {
        let (call, request) = Call::split(request)?;
        let workspace =
            self.visible_workspace(&call, text::optional(&request.id).field("id")?).await?;
        reply(pb::GetWorkspaceResponse { workspace: Some(self.show(workspace)) })
    }

    async fn list_workspaces(
        &self,
        request: Request<pb::ListWorkspacesRequest>,
    ) -> Reply<pb::ListWorkspacesResponse> {
        let (_, request) = Call::split(request)?;
        let status =
            convert::parse_enum::<pb::WorkspaceStatus>(request.status).field("status")?.specified();
        let page = PageRequest::new(request.page_size, request.page_token, ("workspaces", status))?;
        let page =
            store::list(&mut self.cx.store.read(WorkspaceId::SYSTEM).await?, status, &page).await?;
        let (workspaces, next_page_token) = page.into_parts(|mut workspace| {
            workspace.branding.logo.clear();
            self.show(workspace)
        });
        reply(pb::ListWorkspacesResponse { workspaces, next_page_token })
    }

    async fn update_workspace(
        &self,
        request: Request<pb::UpdateWorkspaceRequest>,
    ) -> Reply<pb::UpdateWorkspaceResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields = request.workspace.ok_or_else(Invalid::required).field("workspace")?;
        let mask = Mask::new(request.update_mask, "workspace").with_fixed("slug", &fields.slug);
        let (named, slug, etag) = (
            text::optional(&fields.id).field("workspace.id")?,
            text::line(fields.slug.clone(), 63).field("workspace.slug")?,
            mask.etag(&fields.etag)?,
        );
        let patch = parse_patch(fields, mask)?;
        let target = self.visible_workspace(&call, named).await?;
        if !slug.is_empty() && slug != target.slug.as_str() {
            return Err(Error::invalid("workspace.slug", "cannot be changed").into());
        }
        let workspace = self.update_workspace(&call, target.id, patch, &etag).await?;
        reply(pb::UpdateWorkspaceResponse { workspace: Some(self.show(workspace)) })
    }

    async fn reset_issuer(
        &self,
        request: Request<pb::ResetIssuerRequest>,
    ) -> Reply<pb::ResetIssuerResponse> {
        let (call, request) = Call::split(request)?;
        let target =
            self.visible_workspace(&call, text::optional(&request.id).field("id")?).await?;
        let workspace = self.reset_issuer(&call, target.id).await?;
        reply(pb::ResetIssuerResponse { workspace: Some(self.show(workspace)) })
    }

    async fn suspend_workspace(
        &self,
        request: Request<pb::SuspendWorkspaceRequest>,
    ) -> Reply<pb::SuspendWorkspaceResponse> {
        let (call, request) = Call::split(request)?;
        reply(pb::SuspendWorkspaceResponse {
            workspace: Some(self.moved(&call, &request.id, WorkspaceStatus::Suspended).await?),
        })
    }

    async fn close_workspace(
        &self,
        request: Request<pb::CloseWorkspaceRequest>,
    ) -> Reply<pb::CloseWorkspaceResponse> {
        let (call, request) = Call::split(request)?;
        reply(pb::CloseWorkspaceResponse {
            workspace: Some(self.moved(&call, &request.id, WorkspaceStatus::Closed).await?),
        })
    }

    async fn purge_workspace(
        &self,
        request: Request<pb::PurgeWorkspaceRequest>,
    ) -> Reply<pb::PurgeWorkspaceResponse> {
        let (call, request) = Call::split(request)?;
        let target = self.visible_workspace(&call, Some(request.id.parse().field("id")?)).await?;
        self.purge_workspace(&call.author(), target.id, None).await?;
        reply(pb::PurgeWorkspaceResponse {})
    }

    async fn restore_workspace(
        &self,
        request: Request<pb::RestoreWorkspaceRequest>,
    ) -> Reply<pb::RestoreWorkspaceResponse> {
        let (call, request) = Call::split(request)?;
        reply(pb::RestoreWorkspaceResponse {
            workspace: Some(self.moved(&call, &request.id, WorkspaceStatus::Active).await?),
        })
    }
}

impl Identity {
    async fn moved(&self, call: &Call, id: &str, status: WorkspaceStatus) -> Result<pb::Workspace> {
        let target = self.visible_workspace(call, text::optional(id).field("id")?).await?;
        Ok(self.show(self.set_workspace_status(call, target.id, status).await?))
    }

    fn show(&self, workspace: Workspace) -> pb::Workspace {
        let trial_status = match workspace.trial_ends_at {
            None => pb::TrialStatus::None,
            Some(end) if self.cx.clock.now() < end => pb::TrialStatus::Running,
            Some(_) => pb::TrialStatus::Ended,
        };
        pb::Workspace {
            id: workspace.id.to_string(),
            slug: workspace.slug.as_str().to_owned(),
            name: workspace.name,
            status: pb::WorkspaceStatus::from(workspace.status).into(),
            issuer: workspace.issuer,
            plan: workspace.plan,
            trial_status: trial_status.into(),
            trial_end_time: convert::time(workspace.trial_ends_at),
            region: workspace.region,
            contact_email: text::or_empty(workspace.contact_email.as_ref().map(Email::as_typed)),
            contact_phone: workspace.contact_phone,
            website: workspace.website,
            settings: Some((&workspace.settings).into()),
            metadata: convert::metadata(&workspace.metadata),
            create_time: convert::time(workspace.created_at),
            update_time: convert::time(workspace.updated_at),
            close_time: convert::time(workspace.closed_at),
            purge_time: convert::time(workspace.purged_at),
            branding: Some(workspace.branding),
            client_policy: Some(workspace.client_policy),
            passkeys: Some(workspace.passkeys),
            etag: etag(workspace.version),
        }
    }
}

fn parse_patch(fields: pb::Workspace, mut mask: Mask) -> Result<Patch> {
    let label = |label| text::line(text::required_name(label)?, 64);
    let (look, policy) =
        (fields.branding.unwrap_or_default(), fields.client_policy.unwrap_or_default());
    let passkeys = fields.passkeys.unwrap_or_default();
    let mut patch = Patch {
        rp_id: mask.take("passkeys.rp_id", passkeys.rp_id, RelyingParty::check_id)?,
        passkey_origins: mask.take("passkeys.origins", passkeys.origins, |origins| {
            text::list(origins, RelyingParty::check_origin)
        })?,
        color: mask.take("branding.color", look.color, branding::color)?,
        logo: mask.take("branding.logo", look.logo, branding::logo)?,
        link_url: mask.take("branding.link_url", look.link_url, branding::link_url)?,
        allowed_redirect_uris: mask.take(
            "client_policy.allowed_redirect_uris",
            policy.allowed_redirect_uris,
            |uris| text::list(uris, uri::redirect_pattern),
        )?,
        allowed_origins: mask.take(
            "client_policy.allowed_origins",
            policy.allowed_origins,
            |origins| text::list(origins, uri::origin),
        )?,
        name: mask.take("name", fields.name, text::required_name)?,
        plan: mask.take("plan", fields.plan, label)?,
        trial_ends_at: mask.take("trial_end_time", fields.trial_end_time, convert::parse_time)?,
        region: mask.take("region", fields.region, label)?,
        contact_email: mask.take("contact_email", fields.contact_email, text::optional)?,
        contact_phone: mask.take("contact_phone", fields.contact_phone, text::phone)?,
        website: mask.take("website", fields.website, text::web_url)?,
        metadata: mask.take("metadata", fields.metadata, convert::parse_metadata)?,
        settings: Vec::new(),
    };
    for (name, value) in fields.settings.unwrap_or_default().values() {
        let within_bounds = |value: Option<Result<i64, Invalid>>| {
            let value = value.transpose()?;
            Settings::default().set(name, value).map(|()| value)
        };
        patch.settings.extend(
            mask.take(&format!("settings.{name}"), value.transpose(), within_bounds)?
                .map(|value| (name, value)),
        );
    }
    mask.finish()?;
    Ok(patch)
}
