//! Workspaces: the tenants.

pub(crate) mod branding;
pub(crate) mod home;
mod rpc;
pub(crate) mod store;

use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Tx};
use lanyard_types::{
    Email, Error, EventType, Field, IdOrSlug, Metadata, Permission, Permissions, Reason,
    RelyingParty, Result, Settings, Slug, SubtenantId, Timestamp, WorkspaceId, WorkspaceStatus,
};
use store::{Branding, ClientPolicy, PasskeySettings};

use crate::Identity;

pub(crate) const SYSTEM_SLUG: &str = "system";
/// `individuals` is the home of users who belong to many workspaces.
pub(crate) const INDIVIDUALS_SLUG: &str = "individuals";
pub(crate) const MANAGE: Permission = Permission::named("platform:manage_workspaces");

pub(crate) struct Workspace {
    pub(crate) id: WorkspaceId,
    pub(crate) slug: Slug,
    pub(crate) status: WorkspaceStatus,
    /// Copied into each session, and raised with every change of status, which ends those sessions.
    pub(crate) epoch: i64,
    pub(crate) issuer: String,
    pub(crate) default_subtenant: SubtenantId,
    pub(crate) name: String,
    plan: String,
    trial_ends_at: Option<Timestamp>,
    region: String,
    contact_email: Option<Email>,
    contact_phone: String,
    website: String,
    pub(crate) settings: Settings,
    pub(crate) branding: Branding,
    pub(crate) client_policy: ClientPolicy,
    pub(crate) passkeys: PasskeySettings,
    /// The version at which its sign-in policies last changed, or 0 while none applies.
    pub(crate) policy_version: i64,
    metadata: Metadata,
    pub(crate) version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    pub(crate) closed_at: Option<Timestamp>,
    pub(crate) purged_at: Option<Timestamp>,
}

/// The fields that a creation or an update sets.
#[derive(Default)]
pub(crate) struct Patch {
    name: Option<String>,
    plan: Option<String>,
    trial_ends_at: Option<Option<Timestamp>>,
    region: Option<String>,
    contact_email: Option<Option<Email>>,
    contact_phone: Option<String>,
    website: Option<String>,
    /// Settings by name. `None` returns a setting to its default.
    pub(crate) settings: Vec<(&'static str, Option<i64>)>,
    color: Option<String>,
    logo: Option<String>,
    link_url: Option<String>,
    allowed_redirect_uris: Option<Vec<String>>,
    allowed_origins: Option<Vec<String>>,
    rp_id: Option<String>,
    passkey_origins: Option<Vec<String>>,
    metadata: Option<Metadata>,
}

impl Patch {
    pub(crate) fn named(name: &str) -> Self {
        Self { name: Some(name.to_owned()), ..Self::default() }
    }
}

impl Workspace {
    pub(crate) fn is_built_in(&self) -> bool {
        [WorkspaceId::SYSTEM, WorkspaceId::INDIVIDUALS].contains(&self.id)
    }

    /// Applies a patch. Returns the changes, and whether any is to the plan, trial or region, which only operators set.
    pub(crate) fn apply(&mut self, patch: Patch) -> Result<(Changes, bool)> {
        let mut settings = self.settings.clone();
        for (name, value) in patch.settings {
            settings.set(name, value).field(&format!("settings.{name}"))?;
        }
        settings.check()?;
        if self.is_built_in() && settings.allow_sign_up() {
            return Err(Error::invalid(
                "settings.allow_sign_up",
                "cannot be set in the workspaces system and individuals",
            ));
        }

        let mut changes = Changes::default();
        changes.set("plan", &mut self.plan, patch.plan);
        changes.set("trial_end_time", &mut self.trial_ends_at, patch.trial_ends_at);
        changes.set("region", &mut self.region, patch.region);
        let commercial = !changes.0.is_empty();
        changes.set("name", &mut self.name, patch.name);
        changes.set("contact_email", &mut self.contact_email, patch.contact_email);
        changes.set("contact_phone", &mut self.contact_phone, patch.contact_phone);
        changes.set("website", &mut self.website, patch.website);
        changes.set("settings", &mut self.settings, Some(settings));
        changes.set("branding.color", &mut self.branding.color, patch.color);
        changes.set("branding.logo", &mut self.branding.logo, patch.logo);
        changes.set("branding.link_url", &mut self.branding.link_url, patch.link_url);
        let policy = &mut self.client_policy;
        changes.set(
            "client_policy.allowed_redirect_uris",
            &mut policy.allowed_redirect_uris,
            patch.allowed_redirect_uris,
        );
        changes.set(
            "client_policy.allowed_origins",
            &mut policy.allowed_origins,
            patch.allowed_origins,
        );
        let passkeys = &mut self.passkeys;
        let moved = changes.set("passkeys.rp_id", &mut passkeys.rp_id, patch.rp_id);
        if changes.set("passkeys.origins", &mut passkeys.origins, patch.passkey_origins) || moved {
            RelyingParty::new(&self.issuer, &passkeys.rp_id, &passkeys.origins)
                .field("passkeys.origins")?;
        }
        changes.set("metadata", &mut self.metadata, patch.metadata);
        Ok((changes, commercial))
    }

    /// Sets the status. Returns the event type, or `None` if the workspace has that status already.
    fn move_to(&mut self, status: WorkspaceStatus, now: Timestamp) -> Result<Option<EventType>> {
        let action = match (self.status, status) {
            (from, to) if from == to => return Ok(None),
            _ if self.is_built_in() => {
                return Err(Error::new(
                    Reason::BuiltIn,
                    "the workspaces system and individuals cannot be suspended or closed",
                ));
            }
            _ if self.purged_at.is_some() => {
                return Err(Error::new(Reason::WrongState, "the workspace has been purged"));
            }
            (WorkspaceStatus::Closed, WorkspaceStatus::Suspended) => return Err(closed()),
            (_, WorkspaceStatus::Active) => EventType::WorkspaceRestored,
            (_, WorkspaceStatus::Suspended) => EventType::WorkspaceSuspended,
            (_, WorkspaceStatus::Closed) => EventType::WorkspaceClosed,
        };
        self.status = status;
        self.closed_at = (status == WorkspaceStatus::Closed).then_some(now);
        self.epoch += 1;
        Ok(Some(action))
    }
}

pub(crate) fn closed() -> Error {
    Error::new(Reason::WorkspaceClosed, "the workspace is closed; restore it first")
}

impl Identity {
    /// The workspace that a request names, if the caller can see it.
    async fn visible_workspace(
        &self,
        call: &Call,
        named: Option<IdOrSlug<WorkspaceId>>,
    ) -> Result<Workspace> {
        let own = call.workspace()?;
        let mut tx = self.cx.store.read(own).await?;
        let found = store::find(&mut tx, &named.unwrap_or(IdOrSlug::Id(own))).await?;
        found
            .filter(|found| found.id == own || call.has(&Permission::ENTER_WORKSPACES))
            .ok_or_else(|| Error::not_found("workspace"))
    }

    /// Refuses settings that nobody could sign in under, given what this deployment can do.
    pub(crate) fn require_way_in(
        &self,
        Workspace { settings, issuer, passkeys, .. }: &Workspace,
    ) -> Result<()> {
        let has_passkeys = settings.allow_passkeys()
            && matches!(RelyingParty::new(issuer, &passkeys.rp_id, &passkeys.origins), Ok(Some(_)));
        let has_codes = settings.allow_totp()
            || settings.allow_email_codes() && self.config.mailer.is_some()
            || settings.allow_sms_codes() && self.config.sms_sender.is_some();
        if !settings.allow_passwords() && !has_passkeys {
            return Err(Error::invalid(
                "settings.allow_passwords",
                "can be off only where passkeys are allowed, and have a domain",
            ));
        }
        if settings.require_mfa() && !has_passkeys && !has_codes {
            return Err(Error::invalid(
                "settings.require_mfa",
                "needs a kind of factor that is allowed, and that this deployment can send",
            ));
        }
        Ok(())
    }

    pub(crate) fn issuer_for(&self, slug: &Slug) -> String {
        format!("{}/oauth/{}", self.cx.public_url, slug.as_str())
    }

    async fn reset_issuer(&self, call: &Call, id: WorkspaceId) -> Result<Workspace> {
        let mut tx = self.cx.store.write(id).await?;
        let mut workspace = store::lock(&mut tx).await?;
        if workspace.status == WorkspaceStatus::Closed {
            return Err(closed());
        }
        let issuer = self.issuer_for(&workspace.slug);
        if workspace.issuer != issuer {
            self.move_issuer(&mut workspace, issuer)?;
            store::update(&mut tx, &mut workspace).await?;
            let event = Event::new(EventType::WorkspaceIssuerReset, id).version(workspace.version);
            tx.commit(&call.author(), [event.with("issuer", &workspace.issuer)]).await?;
        }
        Ok(workspace)
    }

    async fn set_workspace_status(
        &self,
        call: &Call,
        id: WorkspaceId,
        status: WorkspaceStatus,
    ) -> Result<Workspace> {
        let mut tx = self.cx.store.write(id).await?;
        let mut workspace = store::lock(&mut tx).await?;
        if let Some(action) = workspace.move_to(status, tx.now())? {
            store::update(&mut tx, &mut workspace).await?;
            tx.commit(
                &call.author(),
                [Event::new(action, id).version(workspace.version).with("epoch", workspace.epoch)],
            )
            .await?;
        }
        Ok(workspace)
    }
}

/// What the role `owner` holds.
pub(crate) fn owner_permissions(workspace: WorkspaceId) -> Permissions {
    let platform = (workspace == WorkspaceId::SYSTEM).then_some("platform:*");
    ["*"].into_iter().chain(platform).map(Permission::named).collect()
}

impl Workspace {
    /// A workspace for the transaction's tenant, with every default.
    pub(crate) fn new(tx: &Tx, issuer: String, slug: Slug) -> Self {
        Self {
            id: tx.tenant(),
            issuer,
            slug,
            status: WorkspaceStatus::Active,
            epoch: 1,
            default_subtenant: tx.new_id(),
            name: String::new(),
            plan: "free".into(),
            trial_ends_at: None,
            region: "default".into(),
            contact_email: None,
            contact_phone: String::new(),
            website: String::new(),
            settings: Settings::default(),
            branding: Branding::default(),
            client_policy: ClientPolicy::default(),
            policy_version: 0,
            passkeys: PasskeySettings::default(),
            metadata: Metadata::default(),
            version: 1,
            created_at: tx.now(),
            updated_at: tx.now(),
            closed_at: None,
            purged_at: None,
        }
    }
}

impl Workspace {
    /// The blanked row that is kept after a purge, so that the slug is never used again.
    pub(crate) fn purged(self, issuer: String, now: Timestamp) -> Self {
        Self {
            issuer,
            name: String::new(),
            contact_email: None,
            contact_phone: String::new(),
            website: String::new(),
            branding: Default::default(),
            client_policy: Default::default(),
            passkeys: Default::default(),
            metadata: Default::default(),
            purged_at: Some(now),
            ..self
        }
    }
}
