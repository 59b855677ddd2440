//! Metered items, and `MeteredItemService`.

use bigdecimal::BigDecimal;
use diesel::{dsl::max, pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_proto::{
    admin::v1::{self as pb, metered_item_service_server::MeteredItemService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Event, PageRequest, Tx};
use lanyard_types::{
    Error, EventType, Field, ItemId, Metadata, Permission, Reason, Result, Timestamp, WorkspaceId,
    text,
};
use tonic::Request;

use super::decimal;
use crate::{Admin, schema::metered_items as items};

const METADATA: &str = "metered_items.metadata";
const TARGETS: [(Target, pb::ItemTarget); 2] =
    [(Target::Managed, pb::ItemTarget::Managed), (Target::SelfHosted, pb::ItemTarget::SelfHosted)];

lanyard_types::text_enum! {
    pub(crate) enum Target {
        Managed = "managed",
        SelfHosted = "self_hosted",
    }
}

#[derive(Queryable, Insertable)]
#[diesel(table_name = items, treat_none_as_default_value = false)]
struct Item {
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

/// What an event needs of an item.
#[derive(Queryable)]
pub(super) struct Revision {
    pub(super) id: ItemId,
    pub(super) name: String,
    pub(super) revision: i32,
    pub(super) is_global: bool,
    pub(super) price: BigDecimal,
    pub(super) created_at: Timestamp,
    pub(super) set_by_operator: bool,
}

type Query = items::BoxedQuery<'static, Pg>;

/// What `narrow` leaves of the workspace's own items, and then of the global ones.
macro_rules! visible {
    ($tx:expr, $narrow:expr) => {{
        let (workspace, mut found) = ($tx.tenant(), Vec::new());
        for (tenant, is_global) in [(workspace, false), (WorkspaceId::SYSTEM, true)] {
            $tx.enter(tenant).await?;
            let all = items::table
                .filter(items::tenant_id.eq(tenant).and(items::is_global.eq(is_global)));
            found.append(&mut $narrow(all.into_boxed()).load($tx.conn()).await?);
        }
        $tx.enter(workspace).await.map(|_| found)
    }};
}

async fn whole(tx: &mut Tx, narrow: impl Fn(Query) -> Query) -> Result<Vec<Item>> {
    visible!(tx, narrow)
}

async fn revisions(tx: &mut Tx, narrow: impl Fn(Query) -> Query) -> Result<Vec<Revision>> {
    let columns = (
        items::id,
        items::name,
        items::revision,
        items::is_global,
        items::price,
        items::created_at,
        items::set_by_operator,
    );
    let select = |query| narrow(query).select(columns);
    visible!(tx, select)
}

/// The workspace's own and the global ones.
pub(super) async fn named(tx: &mut Tx, names: &[String]) -> Result<Vec<Revision>> {
    revisions(tx, |query| query.filter(items::name.eq_any(names.to_vec()))).await
}

pub(super) async fn among(tx: &mut Tx, ids: &[ItemId]) -> Result<Vec<Revision>> {
    revisions(tx, |query| query.filter(items::id.eq_any(ids.to_vec()))).await
}

#[tonic::async_trait]
impl MeteredItemService for Admin {
    async fn create_metered_item(
        &self,
        request: Request<pb::CreateMeteredItemRequest>,
    ) -> Reply<pb::CreateMeteredItemResponse> {
        let (call, request) = Call::split(request)?;
        let (name, price) = (
            text::required_name(request.name).field("name")?,
            decimal::parse(&request.price).field("price")?,
        );
        let (unit, metadata) = (
            text::line(request.unit, 64).field("unit")?,
            convert::parse_metadata(request.metadata).field("metadata")?,
        );
        let target = convert::from_enum(&TARGETS, request.target)
            .field("target")?
            .unwrap_or(Target::Managed);
        let (workspace, is_global) = (call.workspace()?, request.global);
        if is_global {
            call.require(&Permission::named("platform:manage_metered_items"))?;
            if workspace != WorkspaceId::SYSTEM {
                return Err(
                    Error::invalid("global", "can be set only in the workspace system").into()
                );
            }
        }
        let set_by_operator = call.credential_workspace()? == WorkspaceId::SYSTEM;
        let mut tx = self.cx.store.write(workspace).await?;
        if !is_global
            && !set_by_operator
            && named(&mut tx, std::slice::from_ref(&name)).await?.iter().any(|item| item.is_global)
        {
            let message = "a global item has this name, and only an operator can change its price";
            return Err(Error::new(Reason::AlreadyExists, message).at("name").into());
        }
        let id = tx.new_id();
        let metadata = tx.seal(METADATA, id, metadata.as_json())?;
        let mut item = Item {
            tenant_id: workspace,
            id,
            name,
            revision: 0,
            is_global,
            target,
            unit,
            price,
            metadata,
            created_at: tx.now(),
            set_by_operator,
        };
        insert(&mut tx, &mut item).await?;
        let event = Event::new(EventType::MeteredItemCreated, id)
            .with("revision", item.revision)
            .with("price", decimal::show(&item.price))
            .with("global", is_global);
        let metered_item = Some(show(&tx, item)?);
        tx.commit(&call.author(), [event]).await?;
        reply(pb::CreateMeteredItemResponse { metered_item })
    }

    async fn get_metered_item(
        &self,
        request: Request<pb::GetMeteredItemRequest>,
    ) -> Reply<pb::GetMeteredItemResponse> {
        let (call, request) = Call::split(request)?;
        let (id, mut tx): (ItemId, _) =
            (request.id.parse().field("id")?, self.cx.store.read(call.workspace()?).await?);
        let item = whole(&mut tx, |query| query.filter(items::id.eq(id)))
            .await?
            .pop()
            .ok_or_else(|| Error::not_found("metered item"))?;
        reply(pb::GetMeteredItemResponse { metered_item: Some(show(&tx, item)?) })
    }

    async fn list_metered_items(
        &self,
        request: Request<pb::ListMeteredItemsRequest>,
    ) -> Reply<pb::ListMeteredItemsResponse> {
        let (call, request) = Call::split(request)?;
        let name = text::name(request.name).field("name")?;
        let page = PageRequest::new(request.page_size, request.page_token, ("items", &name))?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let after: ItemId = page.after(&tx)?;
        let narrow = |query: Query| {
            let query =
                if name.is_empty() { query } else { query.filter(items::name.eq(name.clone())) };
            query.filter(items::id.gt(after)).order(items::id).limit(page.limit())
        };
        let mut found = whole(&mut tx, narrow).await?;
        found.sort_by_key(|item| item.id);
        let (metered_items, next_page_token) =
            page.finish(&tx, found, |item| item.id).try_into_parts(|item| show(&tx, item))?;
        reply(pb::ListMeteredItemsResponse { metered_items, next_page_token })
    }
}

/// As the next revision of its name.
async fn insert(tx: &mut Tx, item: &mut Item) -> Result<()> {
    tx.lock_tenant().await?;
    let earlier = items::table
        .filter(items::tenant_id.eq(item.tenant_id))
        .filter(items::is_global.eq(item.is_global).and(items::name.eq(&item.name)));
    let last: Option<i32> = earlier.select(max(items::revision)).first(tx.conn()).await?;
    item.revision = last.unwrap_or_default() + 1;
    diesel::insert_into(items::table).values(&*item).execute(tx.conn()).await?;
    Ok(())
}

fn show(tx: &Tx, it: Item) -> Result<pb::MeteredItem> {
    let binding =
        lanyard_crypto::Binding { tenant: it.tenant_id, column: METADATA, row: it.id.into() };
    Ok(pb::MeteredItem {
        id: it.id.to_string(),
        name: it.name,
        revision: it.revision,
        global: it.is_global,
        target: convert::to_enum(&TARGETS, it.target),
        unit: it.unit,
        price: decimal::show(&it.price),
        metadata: convert::metadata(&Metadata::from_stored(
            tx.keyring().open(binding, it.metadata.as_deref())?,
        )),
        create_time: convert::time(it.created_at),
    })
}
