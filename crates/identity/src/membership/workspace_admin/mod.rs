//! Creating and changing a workspace, which also concerns its roles.

use lanyard_runtime::Call;
use lanyard_store::{Event, Tx, check_etag};
use lanyard_types::{Error, EventType, Result, Slug, WorkspaceId, WorkspaceStatus};

use crate::{
    Identity,
    membership::roles,
    tenancy::{
        subtenants,
        workspaces::{
            INDIVIDUALS_SLUG, MANAGE, Patch, SYSTEM_SLUG, Workspace, closed, owner_permissions,
            store,
        },
    },
};

const RESERVED_SLUGS: [&str; 2] = [SYSTEM_SLUG, INDIVIDUALS_SLUG];

impl Identity {
    pub(crate) async fn create_workspace(
        &self,
        call: &Call,
        slug: Slug,
        patch: Patch,
    ) -> Result<Workspace> {
        if RESERVED_SLUGS.contains(&slug.as_str()) {
            return Err(Error::taken("slug"));
        }
        let may_open = self.cx.peer_cache.require_no_guest(call).await;
        let mut tx = self.cx.store.write(self.cx.clock.new_id()).await?;
        let (workspace, event) = self.insert_workspace(&mut tx, slug, patch).await?;
        if workspace.settings.allow_sign_up() {
            may_open?;
        }
        tx.commit(&call.author(), [event]).await?;
        Ok(workspace)
    }

    /// Makes the transaction's tenant a workspace, with all that a new one has.
    pub(crate) async fn insert_workspace(
        &self,
        tx: &mut Tx,
        slug: Slug,
        patch: Patch,
    ) -> Result<(Workspace, Event)> {
        let mut workspace = Workspace::new(tx, self.issuer_for(&slug), slug);
        workspace.apply(patch)?;
        self.require_way_in(&workspace)?;
        store::insert(tx, &workspace).await?;
        subtenants::insert_default(tx, workspace.default_subtenant).await?;
        roles::insert_built_in(tx).await?;
        let event = Event::new(EventType::WorkspaceCreated, workspace.id)
            .version(1)
            .with("slug", workspace.slug.as_str());
        Ok((workspace, event))
    }

    pub(crate) async fn update_workspace(
        &self,
        call: &Call,
        id: WorkspaceId,
        patch: Patch,
        etag: &str,
    ) -> Result<Workspace> {
        let may_open = self.cx.peer_cache.require_no_guest(call).await;
        let is_recent = self.cx.peer_cache.require_recent_sign_in(call).await;
        let mut tx = self.cx.store.write(id).await?;
        let mut workspace = store::lock(&mut tx).await?;
        check_etag(etag, workspace.version)?;
        if workspace.status == WorkspaceStatus::Closed {
            return Err(closed());
        }
        let settings = patch.settings.clone();
        let before = workspace.settings.clone();
        let (changes, commercial) = workspace.apply(patch)?;
        // Whoever sets where mailed links lead or passkeys work could take over an owner's account.
        let needs_owner = workspace.settings.differs_in_owner_only(&before)
            || changes
                .0
                .iter()
                .any(|field| *field == "branding.link_url" || field.starts_with("passkeys."));
        if needs_owner {
            call.require_all(&owner_permissions(id))?;
        }
        if changes.0.iter().any(|field| *field == "settings" || field.starts_with("passkeys.")) {
            self.require_way_in(&workspace)?;
        }
        let opens_sign_up = workspace.settings.allow_sign_up() && !before.allow_sign_up();
        if opens_sign_up {
            may_open?;
            roles::require_defaults(&mut tx, call).await?;
        }
        if needs_owner || opens_sign_up {
            is_recent?;
        }
        if commercial {
            call.require(&MANAGE)?;
        }
        if !changes.0.is_empty() {
            store::update(&mut tx, &mut workspace).await?;
            let mut event = Event::new(EventType::WorkspaceUpdated, id)
                .version(workspace.version)
                .with_fields(&changes);
            for (name, value) in settings {
                event = event.with(
                    &format!("settings.{name}"),
                    value.map_or("default".into(), |value| value.to_string()),
                );
            }
            tx.commit(&call.author(), [event]).await?;
        }
        Ok(workspace)
    }
}
