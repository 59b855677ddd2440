//! Queries of the registry. A handle is found by its hashes, which is all that erasure leaves.

use diesel::{dsl::exists, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{Result, WorkspaceId};
use uuid::Uuid;

use super::{GlobalHandle, Kind};
use crate::schema::handles;

#[derive(Queryable, Selectable)]
#[diesel(table_name = handles)]
pub(super) struct Entry {
    pub(super) id: Uuid,
    pub(super) kind: Kind,
    #[diesel(column_name = holder_id)]
    pub(super) holder: Uuid,
    handle_hash: Vec<u8>,
}

impl Entry {
    /// Whether the entry is for exactly this handle, and not for a lookalike.
    pub(super) fn is_exactly(&self, tx: &Tx, handle: &GlobalHandle) -> bool {
        self.handle_hash == hashes(tx, handle).0
    }
}

/// The keyed hashes of a handle and of its skeleton.
fn hashes(tx: &Tx, handle: &GlobalHandle) -> (Vec<u8>, Vec<u8>) {
    (
        tx.blind_index("handles.handle", handle.as_str()),
        tx.blind_index("handles.skeleton", &handle.skeleton()),
    )
}

#[diesel::dsl::auto_type(no_type_alias)]
fn unreleased(tenant: WorkspaceId) -> _ {
    handles::table.filter(handles::tenant_id.eq(tenant)).filter(handles::released_at.is_null())
}

#[diesel::dsl::auto_type(no_type_alias)]
fn in_use(tenant: WorkspaceId, holder: Uuid) -> _ {
    let frozen: Kind = Kind::Frozen;
    handles::table
        .filter(handles::tenant_id.eq(tenant))
        .filter(handles::released_at.is_null())
        .filter(handles::holder_id.eq(holder))
        .filter(handles::kind.ne(frozen))
}

/// The entry of the handle, or of a lookalike.
pub(super) async fn find(tx: &mut Tx, handle: &GlobalHandle) -> Result<Option<Entry>> {
    let (_, skeleton) = hashes(tx, handle);
    let entry = unreleased(tx.tenant()).filter(handles::skeleton_hash.eq(skeleton));
    Ok(entry.select(Entry::as_select()).first(tx.conn()).await.optional()?)
}

/// Registers a handle, and returns the entry's id. `None` if another claim has won.
pub(super) async fn insert(
    tx: &mut Tx,
    handle: &GlobalHandle,
    kind: Kind,
    holder: Uuid,
) -> Result<Option<Uuid>> {
    let (exact, skeleton) = hashes(tx, handle);
    let row = (
        handles::tenant_id.eq(tx.tenant()),
        handles::id.eq(tx.new_id::<Uuid>()),
        handles::handle.eq(handle.as_str()),
        handles::handle_hash.eq(exact),
        handles::skeleton_hash.eq(skeleton),
        handles::holder_id.eq(holder),
        handles::kind.eq(kind),
        handles::allocated_at.eq(tx.now()),
    );
    Ok(diesel::insert_into(handles::table)
        .values(row)
        .on_conflict_do_nothing()
        .returning(handles::id)
        .get_result(tx.conn())
        .await
        .optional()?)
}

pub(crate) async fn has_one(tx: &mut Tx, holder: Uuid) -> Result<bool> {
    Ok(diesel::select(exists(in_use(tx.tenant(), holder))).get_result(tx.conn()).await?)
}

pub(super) async fn freeze(tx: &mut Tx, holder: Uuid) -> Result<Vec<Uuid>> {
    Ok(diesel::update(in_use(tx.tenant(), holder))
        .set(handles::kind.eq(Kind::Frozen))
        .returning(handles::id)
        .get_results(tx.conn())
        .await?)
}

pub(super) async fn release(tx: &mut Tx, holder: Uuid) -> Result<Vec<Uuid>> {
    Ok(diesel::update(in_use(tx.tenant(), holder))
        .set(handles::released_at.eq(tx.now()))
        .returning(handles::id)
        .get_results(tx.conn())
        .await?)
}

pub(super) async fn erase(tx: &mut Tx, holder: Uuid) -> Result<Vec<Uuid>> {
    let readable = handles::table.filter(
        handles::tenant_id
            .eq(tx.tenant())
            .and(handles::holder_id.eq(holder))
            .and(handles::handle.is_not_null()),
    );
    Ok(diesel::update(readable)
        .set(handles::handle.eq(None::<String>))
        .returning(handles::id)
        .get_results(tx.conn())
        .await?)
}
