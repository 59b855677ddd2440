//! Roles: named sets of permissions.

pub(crate) mod built_in;
mod rpc;
pub(crate) mod store;

pub(crate) use built_in::OWNER;
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Tx, check_etag};
use lanyard_types::{Error, IdOrSlug, Permissions, Reason, Result, RoleId, Timestamp};

use crate::Identity;

pub(crate) struct Role {
    pub(crate) id: RoleId,
    pub(crate) slug: String,
    name: String,
    description: String,
    pub(crate) permissions: Permissions,
    built_in: bool,
    pub(crate) version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

/// The fields that a creation or an update sets.
struct Patch {
    name: Option<String>,
    description: Option<String>,
    permissions: Option<Permissions>,
}

impl Role {
    fn new(tx: &Tx, slug: &str) -> Self {
        Self {
            id: tx.new_id(),
            slug: slug.to_owned(),
            name: slug.to_owned(),
            description: String::new(),
            permissions: Permissions::default(),
            built_in: false,
            version: 1,
            created_at: tx.now(),
            updated_at: tx.now(),
            deleted_at: None,
        }
    }

    fn apply(&mut self, patch: Patch) -> Changes {
        let mut changes = Changes::default();
        changes.set("name", &mut self.name, patch.name);
        changes.set("description", &mut self.description, patch.description);
        changes.set("permissions", &mut self.permissions, patch.permissions);
        changes
    }

    fn event(&self, action: &'static str) -> Event {
        Event::new(action, self.id)
            .version(self.version)
            .with("slug", &self.slug)
            .with("permissions", &self.permissions)
    }
}

pub(crate) async fn insert_built_in(tx: &mut Tx) -> Result<()> {
    for role in built_in::ROLES {
        let role = Role {
            name: role.name.into(),
            description: role.description.into(),
            built_in: true,
            ..Role::new(tx, role.slug)
        };
        store::insert(tx, &role).await?;
    }
    Ok(())
}

pub(crate) async fn get(tx: &mut Tx, name: &IdOrSlug<RoleId>) -> Result<Role> {
    store::find(tx, name).await?.ok_or_else(|| Error::not_found("role"))
}

/// Locks a role that the caller may edit.
async fn lock_custom(tx: &mut Tx, call: &Call, name: &IdOrSlug<RoleId>) -> Result<Role> {
    let id = get(tx, name).await?.id;
    store::lock(tx, id).await?;
    let role = get(tx, &IdOrSlug::Id(id)).await?;
    if role.built_in {
        return Err(Error::new(Reason::BuiltIn, "a built-in role cannot be changed or deleted"));
    }
    call.require_all(&role.permissions)?;
    Ok(role)
}

impl Identity {
    async fn create_role(&self, call: &Call, slug: &str, patch: Patch) -> Result<Role> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut role = Role::new(&tx, slug);
        role.apply(patch);
        call.require_all(&role.permissions)?;
        store::insert(&mut tx, &role).await?;
        tx.commit(&call.author(), [role.event("role.created")]).await?;
        Ok(role)
    }

    async fn update_role(
        &self,
        call: &Call,
        name: &IdOrSlug<RoleId>,
        slug: &str,
        patch: Patch,
        etag: &str,
    ) -> Result<Role> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut role = lock_custom(&mut tx, call, name).await?;
        check_etag(etag, role.version)?;
        if !slug.is_empty() && slug != role.slug {
            return Err(Error::invalid("role.slug", "cannot be changed"));
        }
        let changes = role.apply(patch);
        call.require_all(&role.permissions)?;
        if !changes.0.is_empty() {
            store::update(&mut tx, &mut role).await?;
            tx.commit(&call.author(), [role.event("role.updated").with_fields(&changes)]).await?;
        }
        Ok(role)
    }

    /// Its assignments stop counting at once, and go when the role is purged.
    async fn delete_role(&self, call: &Call, name: &IdOrSlug<RoleId>) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut role = lock_custom(&mut tx, call, name).await?;
        role.deleted_at = Some(tx.now());
        store::update(&mut tx, &mut role).await?;
        tx.commit(&call.author(), [role.event("role.deleted")]).await
    }
}
