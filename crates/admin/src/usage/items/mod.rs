//! Metered items: what usage is counted in, and its price. A new price is a new revision.

mod rpc;
pub(crate) mod store;

use bigdecimal::BigDecimal;
use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Error, EventType, ItemId, Metadata, Permission, Reason, Result, Timestamp, WorkspaceId,
};

use crate::{Admin, schema::metered_items as items, usage::decimal};

const METADATA: &str = "metered_items.metadata";

lanyard_types::text_enum! {
    pub(crate) enum Target {
        Managed = "managed",
        SelfHosted = "self_hosted",
    }
}

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = items, treat_none_as_default_value = false)]
pub(crate) struct Item {
    tenant_id: WorkspaceId,
    id: ItemId,
    name: String,
    revision: i32,
    is_global: bool,
    target: Target,
    unit: String,
    price: BigDecimal,
    metadata: Option<Vec<u8>>,
    created_at: Timestamp,
    set_by_operator: bool,
}

/// The fields of an item that pricing a usage event needs.
#[derive(Queryable, Selectable)]
#[diesel(table_name = items)]
pub(crate) struct Revision {
    pub(super) id: ItemId,
    pub(crate) name: String,
    pub(super) revision: i32,
    pub(super) is_global: bool,
    pub(super) price: BigDecimal,
    pub(super) created_at: Timestamp,
    pub(super) set_by_operator: bool,
}

struct NewItem {
    name: String,
    is_global: bool,
    target: Target,
    unit: String,
    price: BigDecimal,
    metadata: Metadata,
}

impl Item {
    /// Decrypts the metadata. A global item's is sealed for the workspace `system`, whichever workspace reads it.
    fn metadata(&self, tx: &Tx) -> Result<Metadata> {
        let binding = lanyard_crypto::Binding {
            tenant: self.tenant_id,
            column: METADATA,
            row: self.id.into(),
        };
        tx.keyring().open(binding, self.metadata.as_deref()).map(Metadata::from_stored)
    }
}

impl Admin {
    async fn create_item(&self, call: &Call, new: NewItem) -> Result<(Item, Metadata)> {
        let NewItem { name, is_global, target, unit, price, metadata } = new;
        let workspace = call.workspace()?;
        if is_global {
            call.require(&Permission::named("platform:manage_metered_items"))?;
            if workspace != WorkspaceId::SYSTEM {
                return Err(Error::invalid("global", "can be set only in the workspace system"));
            }
        }
        let set_by_operator = call.credential_workspace()? == WorkspaceId::SYSTEM;
        let mut tx = self.cx.store.write(workspace).await?;
        if !is_global
            && !set_by_operator
            && store::named(&mut tx, std::slice::from_ref(&name))
                .await?
                .iter()
                .any(|item| item.is_global)
        {
            let message = "a global item has this name, and only an operator can change its price";
            return Err(Error::new(Reason::AlreadyExists, message).at("name"));
        }
        let id = tx.new_id();
        let sealed = tx.seal(METADATA, id, metadata.as_json())?;
        let mut item = Item {
            tenant_id: workspace,
            id,
            name,
            revision: 0,
            is_global,
            target,
            unit,
            price,
            metadata: sealed,
            created_at: tx.now(),
            set_by_operator,
        };
        store::insert(&mut tx, &mut item).await?;
        let event = Event::new(EventType::MeteredItemCreated, id)
            .with("revision", item.revision)
            .with("price", decimal::show(&item.price))
            .with("global", is_global);
        tx.commit(&call.author(), [event]).await.map(|()| (item, metadata))
    }
}
