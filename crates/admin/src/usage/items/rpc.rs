//! `MeteredItemService`.

use lanyard_proto::{
    admin::v1::{self as pb, metered_item_service_server::MeteredItemService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{Error, Field, ItemId, Metadata, text};
use tonic::Request;

use super::{Item, NewItem, Target, store};
use crate::{Admin, usage::decimal};

const TARGETS: [(Target, pb::ItemTarget); 2] =
    [(Target::Managed, pb::ItemTarget::Managed), (Target::SelfHosted, pb::ItemTarget::SelfHosted)];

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
        let new = NewItem { name, is_global: request.global, target, unit, price, metadata };
        let (item, metadata) = self.create_item(&call, new).await?;
        reply(pb::CreateMeteredItemResponse { metered_item: Some(show(item, &metadata)) })
    }

    async fn get_metered_item(
        &self,
        request: Request<pb::GetMeteredItemRequest>,
    ) -> Reply<pb::GetMeteredItemResponse> {
        let (call, request) = Call::split(request)?;
        let (id, mut tx): (ItemId, _) =
            (request.id.parse().field("id")?, self.cx.store.read(call.workspace()?).await?);
        let item =
            store::get(&mut tx, id).await?.ok_or_else(|| Error::not_found("metered item"))?;
        let metadata = item.metadata(&tx)?;
        reply(pb::GetMeteredItemResponse { metered_item: Some(show(item, &metadata)) })
    }

    async fn list_metered_items(
        &self,
        request: Request<pb::ListMeteredItemsRequest>,
    ) -> Reply<pb::ListMeteredItemsResponse> {
        let (call, request) = Call::split(request)?;
        let name = text::name(request.name).field("name")?;
        let page = PageRequest::new(request.page_size, request.page_token, ("items", &name))?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let (metered_items, next_page_token) = store::list(&mut tx, &name, &page)
            .await?
            .try_into_parts(|item| item.metadata(&tx).map(|metadata| show(item, &metadata)))?;
        reply(pb::ListMeteredItemsResponse { metered_items, next_page_token })
    }
}

fn show(it: Item, metadata: &Metadata) -> pb::MeteredItem {
    pb::MeteredItem {
        id: it.id.to_string(),
        name: it.name,
        revision: it.revision,
        global: it.is_global,
        target: convert::to_enum(&TARGETS, it.target),
        unit: it.unit,
        price: decimal::show(&it.price),
        metadata: convert::metadata(metadata),
        create_time: convert::time(it.created_at),
    }
}
