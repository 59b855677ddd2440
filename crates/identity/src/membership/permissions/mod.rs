//! The catalogue of permissions.

mod rpc;
mod store;

use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::{Event, Page, PageRequest, ResourceVersion, Tx, check_etag};
use lanyard_types::{
    BUILT_IN_PERMISSIONS, Error, EventType, Field, IdOrSlug, Permission, PermissionId, Permissions,
    Reason, Result, Timestamp, WorkspaceId,
};
use uuid::Uuid;

use crate::{Identity, schema::permissions, tenancy::workspaces};

const MOST: i64 = 10_000;

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = permissions, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Entry {
    tenant_id: WorkspaceId,
    id: PermissionId,
    name: String,
    description: String,
    /// 0 for a built-in permission, which has no row.
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
    /// The entry exists only because a role named the permission.
    implicit: bool,
}

impl Entry {
    fn new(tx: &Tx, name: &str, description: &str) -> Self {
        Self {
            tenant_id: tx.tenant(),
            id: tx.new_id(),
            name: name.to_owned(),
            description: description.to_owned(),
            version: 0,
            created_at: tx.now(),
            updated_at: tx.now(),
            deleted_at: None,
            implicit: false,
        }
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .version(self.version)
            .without_invalidation()
            .with("name", &self.name)
    }
}

/// Lanyard's own permissions. Their ids are lower than any generated id, so they come first in a list.
fn built_in(tx: &Tx) -> Vec<Entry> {
    let numbered = BUILT_IN_PERMISSIONS.iter().zip(1..);
    let applicable = numbered.filter(|((name, _), _)| {
        tx.tenant() == WorkspaceId::SYSTEM || !Permission::named(name).is_platform()
    });
    applicable
        .map(|((name, description), number)| Entry {
            id: Uuid::from_u128(number).into(),
            ..Entry::new(tx, name, description)
        })
        .collect()
}

async fn get(tx: &mut Tx, id: PermissionId) -> Result<Entry> {
    let stored = store::get(tx, id).await?;
    stored
        .or_else(|| built_in(tx).into_iter().find(|entry| entry.id == id))
        .ok_or_else(|| Error::not_found("permission"))
}

async fn lock_custom(tx: &mut Tx, id: PermissionId) -> Result<Entry> {
    match store::lock(tx, id).await? {
        Some(entry) => Ok(entry),
        None => get(tx, id)
            .await
            .and(Err(Error::new(Reason::BuiltIn, "Lanyard's own permissions cannot be changed"))),
    }
}

async fn list(tx: &mut Tx, page: &PageRequest) -> Result<Page<Entry>> {
    let after: PermissionId = page.after(tx)?;
    let stored = store::after(tx, after, page.limit()).await?;
    let entries = built_in(tx).into_iter().filter(|entry| entry.id > after).chain(stored).collect();
    Ok(page.finish(tx, entries, |entry| entry.id))
}

/// Refuses a permission that covers nothing in the catalogue.
pub(crate) async fn require_known(tx: &mut Tx, wanted: &Permissions, field: &str) -> Result<()> {
    let mut names = store::names(tx).await?;
    names.extend(built_in(tx).into_iter().map(|entry| entry.name));
    let known = Permissions::parse(&names).trusted()?;
    match wanted.iter().find(|wanted| !known.iter().any(|entry| wanted.covers(entry))) {
        Some(unknown) => Err(Error::invalid(
            field,
            format!("has {unknown}, which is not in the catalogue; add it with CreatePermission"),
        )),
        None => Ok(()),
    }
}

/// Raises the workspace's version, which invalidates cached catalogues.
async fn outdate_caches(tx: &mut Tx, event: Event) -> Result<Event> {
    let mut workspace = workspaces::store::lock(tx).await?;
    workspaces::store::update(tx, &mut workspace).await?;
    let changed = ResourceVersion::new(workspace.id, "workspace", workspace.id, workspace.version);
    Ok(event.also_invalidating(changed))
}

async fn missing<'a>(tx: &mut Tx, mut names: Vec<&'a str>) -> Result<Vec<&'a str>> {
    let known = store::named(tx, &names).await?;
    names.retain(|name| known.iter().all(|entry| entry.name != *name));
    Ok(names)
}

/// Adds a role's permissions to the catalogue, so that a scope of the same name stays restricted after
/// the role is gone.
pub(crate) async fn add_implicit(tx: &mut Tx, named: &Permissions) -> Result<Vec<Event>> {
    let names = named.iter().filter(|name| !name.is_built_in()).map(Permission::as_str).collect();
    let names = missing(tx, names).await?;
    if names.is_empty() {
        return Ok(Vec::new());
    }
    workspaces::store::lock(tx).await?;
    let mut events = Vec::new();
    for name in missing(tx, names).await? {
        let mut entry = Entry { implicit: true, ..Entry::new(tx, name, "") };
        store::put(tx, &mut entry).await?;
        events.push(entry.event(EventType::PermissionCreated));
    }
    if let Some(last) = events.pop() {
        events.push(outdate_caches(tx, last).await?);
    }
    Ok(events)
}

pub(crate) async fn require_within_limit(tx: &mut Tx) -> Result<()> {
    store::require_at_most(tx, MOST, "permissions of its own").await
}

/// Whether `held` allows any of Lanyard's own permissions beyond those of the role `member`.
pub(crate) fn are_administrative(held: &Permissions) -> bool {
    let ordinary =
        crate::membership::roles::built_in::permissions(WorkspaceId::INDIVIDUALS, "member");
    BUILT_IN_PERMISSIONS
        .iter()
        .map(|(name, _)| Permission::named(name))
        .any(|own| held.allows(&own) && !ordinary.allows(&own))
}

impl Identity {
    /// The workspace's version, and the permissions of its own that are in the catalogue or in a role.
    pub(crate) async fn permissions_in_use(&self, id: WorkspaceId) -> Result<(i64, Vec<String>)> {
        let mut tx = self.cx.store.read(id).await?;
        let workspace = workspaces::store::find(&mut tx, &IdOrSlug::Id(id)).await?;
        let version = workspace.ok_or_else(|| Error::not_found("workspace"))?.version;
        // Roles first: a name that leaves one meanwhile is in the catalogue by then.
        let mut names = store::names_in_roles(&mut tx).await?;
        names.extend(store::names(&mut tx).await?);
        let all = Permissions::parse(&names).trusted()?;
        Ok((version, all.iter().filter(|it| !it.is_built_in()).map(ToString::to_string).collect()))
    }

    async fn create_permission(
        &self,
        call: &Call,
        name: &Permission,
        description: &str,
    ) -> Result<Entry> {
        if name.as_str().ends_with('*') || name.has_built_in_resource() {
            return Err(Error::invalid(
                "name",
                "must be resource:action, for a resource that is not one of Lanyard's",
            ));
        }
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        workspaces::store::lock(&mut tx).await?;
        let implicit =
            store::named(&mut tx, &[name.as_str()]).await?.pop().filter(|it| it.implicit);
        let (mut entry, action) = match implicit {
            Some(entry) => (
                Entry { implicit: false, description: description.to_owned(), ..entry },
                EventType::PermissionUpdated,
            ),
            None => (Entry::new(&tx, name.as_str(), description), EventType::PermissionCreated),
        };
        store::put(&mut tx, &mut entry).await?;
        require_within_limit(&mut tx).await?;
        let event = outdate_caches(&mut tx, entry.event(action)).await?;
        tx.commit(&call.author(), [event]).await?;
        Ok(entry)
    }

    async fn update_permission(
        &self,
        call: &Call,
        id: PermissionId,
        name: &str,
        description: Option<String>,
        etag: &str,
    ) -> Result<Entry> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut entry = lock_custom(&mut tx, id).await?;
        check_etag(etag, entry.version)?;
        if !name.is_empty() && name != entry.name {
            return Err(Error::invalid("permission.name", "cannot be changed"));
        }
        if let Some(description) =
            description.filter(|description| *description != entry.description)
        {
            (entry.description, entry.implicit) = (description, false);
            store::put(&mut tx, &mut entry).await?;
            tx.commit(&call.author(), [entry.event(EventType::PermissionUpdated)]).await?;
        }
        Ok(entry)
    }

    async fn delete_permission(&self, call: &Call, id: PermissionId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        workspaces::store::lock(&mut tx).await?;
        let mut entry = Entry { deleted_at: Some(tx.now()), ..lock_custom(&mut tx, id).await? };
        store::put(&mut tx, &mut entry).await?;
        let event = outdate_caches(&mut tx, entry.event(EventType::PermissionDeleted)).await?;
        tx.commit(&call.author(), [event]).await
    }
}
