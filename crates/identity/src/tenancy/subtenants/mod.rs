//! Subtenants: scopes inside a workspace.

mod rpc;
pub(crate) mod store;

use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Tx, check_etag};
use lanyard_types::{
    Error, EventType, IdOrSlug, Reason, Result, SubtenantId, Timestamp, WorkspaceId,
};

use crate::{Identity, schema::subtenants};

const MOST: i64 = 1000;
/// The slug of the default subtenant. That one cannot be deleted, so no other can have this slug.
const DEFAULT: &str = "default";

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = subtenants, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Subtenant {
    tenant_id: WorkspaceId,
    pub(crate) id: SubtenantId,
    slug: String,
    name: String,
    environment: String,
    region: String,
    pub(crate) version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

struct Patch {
    name: Option<String>,
    environment: Option<String>,
    region: Option<String>,
}

impl Subtenant {
    fn new(tx: &Tx, slug: &str) -> Self {
        Self {
            tenant_id: tx.tenant(),
            id: tx.new_id(),
            slug: slug.to_owned(),
            name: slug.to_owned(),
            environment: String::new(),
            region: String::new(),
            version: 0,
            created_at: tx.now(),
            updated_at: tx.now(),
            deleted_at: None,
        }
    }

    fn apply(&mut self, patch: Patch) -> Changes {
        let mut changes = Changes::default();
        changes.set("name", &mut self.name, patch.name);
        changes.set("environment", &mut self.environment, patch.environment);
        changes.set("region", &mut self.region, patch.region);
        changes
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id).version(self.version).with("slug", &self.slug)
    }
}

fn not_found() -> Error {
    Error::not_found("subtenant")
}

pub(crate) async fn get(tx: &mut Tx, name: &IdOrSlug<SubtenantId>) -> Result<Subtenant> {
    store::find(tx, name).await?.ok_or_else(not_found)
}

async fn lock(tx: &mut Tx, name: &IdOrSlug<SubtenantId>) -> Result<Subtenant> {
    let id = get(tx, name).await?.id;
    store::lock(tx, id).await?.ok_or_else(not_found)
}

pub(crate) async fn insert_default(tx: &mut Tx, id: SubtenantId) -> Result<()> {
    store::put(tx, &mut Subtenant { id, name: "Default".to_owned(), ..Subtenant::new(tx, DEFAULT) })
        .await
}

impl Identity {
    async fn create_subtenant(&self, call: &Call, slug: &str, patch: Patch) -> Result<Subtenant> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut subtenant = Subtenant::new(&tx, slug);
        subtenant.apply(patch);
        store::put(&mut tx, &mut subtenant).await?;
        store::require_at_most(&mut tx, MOST, "subtenants").await?;
        tx.commit(&call.author(), [subtenant.event(EventType::SubtenantCreated)]).await?;
        Ok(subtenant)
    }

    async fn update_subtenant(
        &self,
        call: &Call,
        name: &IdOrSlug<SubtenantId>,
        slug: &str,
        patch: Patch,
        etag: &str,
    ) -> Result<Subtenant> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut subtenant = lock(&mut tx, name).await?;
        check_etag(etag, subtenant.version)?;
        if !slug.is_empty() && slug != subtenant.slug {
            return Err(Error::invalid("subtenant.slug", "cannot be changed"));
        }
        let changes = subtenant.apply(patch);
        if !changes.0.is_empty() {
            store::put(&mut tx, &mut subtenant).await?;
            tx.commit(
                &call.author(),
                [subtenant.event(EventType::SubtenantUpdated).with_fields(&changes)],
            )
            .await?;
        }
        Ok(subtenant)
    }

    /// Deletes a subtenant. No call can name it afterwards, so access that was limited to it applies nowhere.
    async fn delete_subtenant(&self, call: &Call, name: &IdOrSlug<SubtenantId>) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut subtenant = lock(&mut tx, name).await?;
        if subtenant.slug == DEFAULT {
            return Err(Error::new(Reason::BuiltIn, "the default subtenant cannot be deleted"));
        }
        subtenant.deleted_at = Some(tx.now());
        store::put(&mut tx, &mut subtenant).await?;
        tx.commit(&call.author(), [subtenant.event(EventType::SubtenantDeleted)]).await
    }
}
