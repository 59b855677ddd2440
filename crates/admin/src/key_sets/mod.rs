//! Collections of API keys: groups, whose keys share grants, and keychains, which only gather them.

mod groups;
mod keychains;
pub(crate) mod store;

use diesel::prelude::*;
use lanyard_interceptor::Principal;
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Mask, Tx, check_etag};
use lanyard_types::{
    ApiKeyId, Error, EventType, Field, KeySetId, Permission, Result, Timestamp, UserId,
    WorkspaceId, text,
};

use crate::{Admin, api_keys, schema::key_sets};

lanyard_types::text_enum! {
    pub(crate) enum Kind {
        Group = "group",
        Keychain = "keychain",
    }
}

impl Kind {
    /// Picks the value for this kind.
    fn pick<T>(self, group: T, keychain: T) -> T {
        if self == Self::Group { group } else { keychain }
    }

    pub(crate) fn not_found(self) -> Error {
        Error::not_found(self.pick("key group", "keychain"))
    }
}

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = key_sets, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct KeySet {
    tenant_id: WorkspaceId,
    id: KeySetId,
    pub(crate) kind: Kind,
    name: String,
    description: String,
    owner_id: Option<UserId>,
    owner_home_id: Option<WorkspaceId>,
    maker_id: Option<ApiKeyId>,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

struct Patch {
    name: Option<String>,
    description: Option<String>,
    etag: String,
}

impl Patch {
    fn parse(mut mask: Mask, name: String, description: String, etag: &str) -> Result<Self> {
        let patch = Self {
            name: mask.take("name", name, text::required_name)?,
            description: mask.take("description", description, text::description)?,
            etag: mask.etag(etag)?,
        };
        mask.finish().map(|()| patch)
    }
}

impl KeySet {
    fn is_own(&self, call: &Call) -> bool {
        match call.principal() {
            Principal::User { user, .. } => Some(user.id) == self.owner_id,
            Principal::ApiKey { id, .. } => Some(id) == self.maker_id,
            Principal::Client { .. } | Principal::Anonymous => false,
        }
    }

    fn event(&self, of_group: EventType, of_keychain: EventType) -> Event {
        Event::new(self.kind.pick(of_group, of_keychain), self.id).version(self.version)
    }
}

pub(crate) async fn get(tx: &mut Tx, call: &Call, kind: Kind, id: KeySetId) -> Result<KeySet> {
    let set =
        store::get(tx, id).await?.filter(|set| set.kind == kind).ok_or_else(|| kind.not_found())?;
    if !set.is_own(call) {
        call.require(&kind.pick(Permission::named("key_groups:read"), api_keys::READ))?;
    }
    Ok(set)
}

/// Locks a set that the caller may change. For a group, the interceptor has already checked the permission.
async fn lock(tx: &mut Tx, call: &Call, kind: Kind, id: KeySetId) -> Result<KeySet> {
    let set = store::lock(tx, id)
        .await?
        .filter(|set| set.kind == kind)
        .ok_or_else(|| kind.not_found())?;
    if kind == Kind::Keychain && !set.is_own(call) {
        call.require(&api_keys::UPDATE)?;
    }
    Ok(set)
}

impl Admin {
    async fn create_set(
        &self,
        call: &Call,
        kind: Kind,
        name: String,
        description: String,
    ) -> Result<KeySet> {
        let (name, description) = (
            text::required_name(name).field("name")?,
            text::description(description).field("description")?,
        );
        let (owner, maker_id) = match call.principal() {
            Principal::User { user, .. } if kind == Kind::Keychain => (Some(user), None),
            Principal::ApiKey { id, .. } if kind == Kind::Keychain => (None, Some(id)),
            _ => (None, None),
        };
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut set = KeySet {
            tenant_id: tx.tenant(),
            id: tx.new_id(),
            kind,
            name,
            description,
            owner_id: owner.map(|user| user.id),
            owner_home_id: owner.map(|user| user.home),
            maker_id,
            version: 0,
            created_at: tx.now(),
            updated_at: tx.now(),
            deleted_at: None,
        };
        store::put(&mut tx, &mut set).await?;
        tx.commit(
            &call.author(),
            [set.event(EventType::KeyGroupCreated, EventType::KeychainCreated)],
        )
        .await?;
        Ok(set)
    }

    async fn update_set(
        &self,
        call: &Call,
        kind: Kind,
        id: KeySetId,
        patch: Patch,
    ) -> Result<KeySet> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut set = lock(&mut tx, call, kind, id).await?;
        check_etag(&patch.etag, set.version)?;
        let mut changes = Changes::default();
        changes.set("name", &mut set.name, patch.name);
        changes.set("description", &mut set.description, patch.description);
        if !changes.0.is_empty() {
            store::put(&mut tx, &mut set).await?;
            tx.commit(
                &call.author(),
                [set.event(EventType::KeyGroupUpdated, EventType::KeychainUpdated)
                    .with_fields(&changes)],
            )
            .await?;
        }
        Ok(set)
    }

    async fn delete_set(&self, call: &Call, kind: Kind, id: KeySetId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut set = KeySet { deleted_at: Some(tx.now()), ..lock(&mut tx, call, kind, id).await? };
        store::put(&mut tx, &mut set).await?;
        tx.commit(
            &call.author(),
            [set.event(EventType::KeyGroupDeleted, EventType::KeychainDeleted)],
        )
        .await
    }
}
