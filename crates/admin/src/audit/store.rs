//! Queries of the audit log.

use std::net::IpAddr;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{EventId, Result, Timestamp};
use uuid::Uuid;

use super::Entry;
use crate::schema::audit_events as events;

pub(super) async fn insert(tx: &mut Tx, entries: &[Entry]) -> Result<()> {
    diesel::insert_into(events::table)
        .values(entries)
        .on_conflict_do_nothing()
        .execute(tx.conn())
        .await?;
    Ok(())
}

#[derive(Debug)]
pub(super) struct Filter {
    pub(super) action: Option<String>,
    pub(super) actor_id: Option<String>,
    pub(super) resource_type: Option<String>,
    pub(super) resource_id: Option<Uuid>,
    pub(super) refused: Option<bool>,
    pub(super) start: Option<Timestamp>,
    pub(super) end: Option<Timestamp>,
    pub(super) trace_id: Option<String>,
    pub(super) address: Option<IpAddr>,
}

pub(super) async fn list(tx: &mut Tx, filter: Filter, page: &PageRequest) -> Result<Page<Entry>> {
    let mut query = events::table
        .filter(events::tenant_id.eq(tx.tenant()).and(events::id.lt(page.before::<EventId>(tx)?)))
        .into_boxed();
    macro_rules! narrow {
        ($($column:ident.$operator:ident($value:expr);)*) => {
            $(if let Some(value) = $value {
                query = query.filter(events::$column.$operator(value));
            })*
        };
    }
    narrow! {
        action.eq(filter.action);
        actor_id.eq(filter.actor_id);
        resource_type.eq(filter.resource_type);
        resource_id.eq(filter.resource_id);
        refused.eq(filter.refused);
        occurred_at.ge(filter.start);
        occurred_at.lt(filter.end);
        trace_id.eq(filter.trace_id);
        address.eq(filter.address.map(|address| address.to_canonical().to_string()));
    }
    let rows = query.order(events::id.desc()).limit(page.limit()).load(tx.conn()).await?;
    Ok(page.finish(tx, rows, |entry: &Entry| entry.id))
}
