//! Queries of metered items.

use diesel::{dsl::max, pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{ItemId, Result, WorkspaceId};

use super::{Item, Revision};
use crate::schema::metered_items as items;

type Query = items::BoxedQuery<'static, Pg>;

/// Loads the items that `narrow` selects: the workspace's own, and then the global ones.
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
    let select = |query| narrow(query).select(Item::as_select());
    visible!(tx, select)
}

async fn revisions(tx: &mut Tx, narrow: impl Fn(Query) -> Query) -> Result<Vec<Revision>> {
    let select = |query| narrow(query).select(Revision::as_select());
    visible!(tx, select)
}

/// The revisions with these names, both the workspace's own and the global ones.
pub(crate) async fn named(tx: &mut Tx, names: &[String]) -> Result<Vec<Revision>> {
    revisions(tx, |query| query.filter(items::name.eq_any(names.to_vec()))).await
}

pub(crate) async fn among(tx: &mut Tx, ids: &[ItemId]) -> Result<Vec<Revision>> {
    revisions(tx, |query| query.filter(items::id.eq_any(ids.to_vec()))).await
}

/// Inserts an item as the next revision of its name.
pub(crate) async fn insert(tx: &mut Tx, item: &mut Item) -> Result<()> {
    tx.lock_tenant().await?;
    let earlier = items::table
        .filter(items::tenant_id.eq(item.tenant_id))
        .filter(items::is_global.eq(item.is_global).and(items::name.eq(&item.name)));
    let last: Option<i32> = earlier.select(max(items::revision)).first(tx.conn()).await?;
    item.revision = last.unwrap_or_default() + 1;
    diesel::insert_into(items::table).values(&*item).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn get(tx: &mut Tx, id: ItemId) -> Result<Option<Item>> {
    Ok(whole(tx, |query| query.filter(items::id.eq(id))).await?.pop())
}

/// An empty `name` matches any.
pub(super) async fn list(tx: &mut Tx, name: &str, page: &PageRequest) -> Result<Page<Item>> {
    let after: ItemId = page.after(tx)?;
    let narrow = |query: Query| {
        let query =
            if name.is_empty() { query } else { query.filter(items::name.eq(name.to_owned())) };
        query.filter(items::id.gt(after)).order(items::id).limit(page.limit())
    };
    let mut found = whole(tx, narrow).await?;
    found.sort_by_key(|item| item.id);
    Ok(page.finish(tx, found, |item| item.id))
}
