//! Roles: named sets of permissions.

pub(crate) mod assignments;
pub(crate) mod built_in;
mod rpc;
pub(crate) mod store;

pub(crate) use built_in::OWNER;
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Tx, check_etag};
use lanyard_types::{
    Error, EventType, IdOrSlug, Permission, Permissions, Reason, Result, RoleId, Timestamp,
};

use crate::{Identity, membership::permissions};

/// The most roles in a workspace. With the limit on a role's permissions, it bounds what one member can hold.
const MOST: i64 = 1000;
const MOST_DEFAULTS: usize = 10;

#[derive(Clone)]
pub(crate) struct Role {
    pub(crate) id: RoleId,
    pub(crate) slug: String,
    name: String,
    description: String,
    pub(crate) permissions: Permissions,
    built_in: bool,
    is_default: bool,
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
    is_default: Option<bool>,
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
            is_default: false,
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
        changes.set("is_default", &mut self.is_default, patch.is_default);
        changes
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .version(self.version)
            .with("slug", &self.slug)
            .with("permissions", &self.permissions)
            .with("is_default", self.is_default)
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

/// Locks a role that the caller could take away.
async fn lock_within_reach(tx: &mut Tx, call: &Call, name: &IdOrSlug<RoleId>) -> Result<Role> {
    let id = get(tx, name).await?.id;
    store::lock(tx, id).await?;
    let role = get(tx, &IdOrSlug::Id(id)).await?;
    call.require_may_restrict(&role.permissions).map(|()| role)
}

fn unchangeable() -> Error {
    Error::new(
        Reason::BuiltIn,
        "a built-in role cannot be changed or deleted, beyond `is_default` for all but owner",
    )
}

/// Requires that the caller could give the default roles: whoever creates a member can choose their password.
pub(crate) async fn require_defaults(tx: &mut Tx, call: &Call) -> Result<()> {
    store::defaults(tx).await?.iter().try_for_each(|role| call.require_may_give(&role.permissions))
}

/// Requires that the caller could give `given`. Administrative permissions also need `may_issue`, so that neither a
/// stolen session nor a guest keeps access through another account. `may_issue` is the answer of
/// `PeerCache::require_may_issue`, which cannot be called inside a transaction.
pub(crate) fn require_may_give(
    call: &Call,
    given: &Permissions,
    may_issue: Result<()>,
) -> Result<()> {
    call.require_may_give(given)?;
    if permissions::are_administrative(given) { may_issue } else { Ok(()) }
}

/// Checks a role that has just been written. `field` is the request's name for its permissions.
async fn check(
    tx: &mut Tx,
    call: &Call,
    role: &Role,
    changes: &Changes,
    catalogue_only: bool,
    field: &str,
) -> Result<()> {
    if catalogue_only && changes.0.contains(&"permissions") {
        permissions::require_known(tx, &role.permissions, field).await?;
    }
    if changes.0.contains(&"is_default") {
        call.require(&Permission::named("roles:assign"))?;
        if store::defaults(tx).await?.len() > MOST_DEFAULTS {
            return Err(Error::new(
                Reason::LimitReached,
                format!("a workspace can have {MOST_DEFAULTS} default roles"),
            ));
        }
    }
    Ok(())
}

impl Identity {
    async fn create_role(&self, call: &Call, slug: &str, patch: Patch) -> Result<Role> {
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        // A new role gives nobody anything, unless it is a default one.
        let may_issue = match patch.is_default {
            Some(true) => self.cx.peer_cache.require_may_issue(call).await,
            _ => Ok(()),
        };
        let mut tx = self.cx.store.write(workspace.id).await?;
        let mut role = Role::new(&tx, slug);
        let changes = role.apply(patch);
        require_may_give(call, &role.permissions, may_issue)?;
        store::insert(&mut tx, &role).await?;
        if store::count(&mut tx).await? > MOST {
            return Err(Error::new(
                Reason::LimitReached,
                format!("a workspace can have {MOST} roles"),
            ));
        }
        check(
            &mut tx,
            call,
            &role,
            &changes,
            workspace.settings.require_known_permissions(),
            "permissions",
        )
        .await?;
        let added = permissions::add_implicit(&mut tx, &role.permissions).await?;
        permissions::require_within_limit(&mut tx).await?;
        tx.commit(&call.author(), added.into_iter().chain([role.event(EventType::RoleCreated)]))
            .await?;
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
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        let may_issue = self.cx.peer_cache.require_may_issue(call).await;
        let mut tx = self.cx.store.write(workspace.id).await?;
        let mut role = lock_within_reach(&mut tx, call, name).await?;
        check_etag(etag, role.version)?;
        if !slug.is_empty() && slug != role.slug {
            return Err(Error::invalid("role.slug", "cannot be changed"));
        }
        let before = role.permissions.clone();
        let changes = role.apply(patch);
        if changes.0.is_empty() {
            return Ok(role);
        }
        if role.built_in && (changes.0 != ["is_default"] || role.slug == OWNER) {
            return Err(unchangeable());
        }
        let is_new_default = role.is_default && changes.0.contains(&"is_default");
        let given = role.permissions.iter().filter(|it| is_new_default || !before.allows(it));
        require_may_give(call, &given.cloned().collect(), may_issue)?;
        store::update(&mut tx, &mut role).await?;
        check(
            &mut tx,
            call,
            &role,
            &changes,
            workspace.settings.require_known_permissions(),
            "role.permissions",
        )
        .await?;
        let mut events = permissions::add_implicit(&mut tx, &before).await?;
        let added = permissions::add_implicit(&mut tx, &role.permissions).await?;
        if !added.is_empty() {
            permissions::require_within_limit(&mut tx).await?;
        }
        events.extend(
            added.into_iter().chain([role.event(EventType::RoleUpdated).with_fields(&changes)]),
        );
        tx.commit(&call.author(), events).await?;
        Ok(role)
    }

    /// Deletes a role. Its assignments stop counting at once, and are deleted when the role is purged.
    async fn delete_role(&self, call: &Call, name: &IdOrSlug<RoleId>) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut role = lock_within_reach(&mut tx, call, name).await?;
        if role.built_in {
            return Err(unchangeable());
        }
        role.deleted_at = Some(tx.now());
        store::update(&mut tx, &mut role).await?;
        let added = permissions::add_implicit(&mut tx, &role.permissions).await?;
        tx.commit(&call.author(), added.into_iter().chain([role.event(EventType::RoleDeleted)]))
            .await
    }
}
