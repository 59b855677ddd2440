//! Queries of grants, and of the resources that they are on.

use diesel::{
    dsl::{exists, sql},
    pg::Pg,
    prelude::*,
    sql_types::{BigInt, Bool},
};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{AccessMask, GrantId, Resource, Result, SubtenantId, Timestamp};
use uuid::Uuid;

use super::Grant;
use crate::schema::{grants, resources};

/// The id and version of a resource's row, if it has one.
pub(crate) async fn find_resource(tx: &mut Tx, resource: &Resource) -> Result<Option<(Uuid, i64)>> {
    let row = resources::table.filter(
        resources::tenant_id
            .eq(tx.tenant())
            .and(resources::kind.eq(resource.kind()))
            .and(resources::name.eq(resource.id())),
    );
    Ok(row.select((resources::id, resources::version)).first(tx.conn()).await.optional()?)
}

/// Locks a resource and raises its version, which it returns with its row's id.
///
/// A resource without a row is at version 1. A new row's version is the current time, so that it is
/// above that of any row that was swept.
pub(crate) async fn touch_resource(tx: &mut Tx, resource: &Resource) -> Result<(Uuid, i64)> {
    let new = (
        resources::tenant_id.eq(tx.tenant()),
        resources::id.eq(tx.new_id::<Uuid>()),
        resources::kind.eq(resource.kind()),
        resources::name.eq(resource.id()),
        resources::version.eq(tx.now().timestamp_micros()),
    );
    let upsert = diesel::insert_into(resources::table)
        .values(new)
        .on_conflict((resources::tenant_id, resources::kind, resources::name))
        .do_update();
    let next = (
        resources::version.eq(resources::version + 1),
        resources::emptied_at.eq(None::<Timestamp>),
    );
    Ok(upsert
        .set(next)
        .returning((resources::id, resources::version))
        .get_result(tx.conn())
        .await?)
}

/// Removes grants of a locked resource, and leaves it to the sweep if none is left.
pub(crate) async fn delete(tx: &mut Tx, resource: Uuid, ids: &[GrantId]) -> Result<Vec<Grant>> {
    let tenant = tx.tenant();
    let of_resource =
        || grants::table.filter(grants::tenant_id.eq(tenant).and(grants::resource_id.eq(resource)));
    let deleted = diesel::delete(of_resource().filter(grants::id.eq_any(ids)))
        .returning(Grant::as_returning())
        .get_results(tx.conn())
        .await?;
    let empty =
        resources::table.find((tenant, resource)).filter(diesel::dsl::not(exists(of_resource())));
    diesel::update(empty).set(resources::emptied_at.eq(tx.now())).execute(tx.conn()).await?;
    Ok(deleted)
}

pub(crate) async fn put(tx: &mut Tx, grant: &Grant) -> Result<()> {
    let upsert = diesel::insert_into(grants::table)
        .values(grant)
        .on_conflict((grants::tenant_id, grants::id))
        .do_update();
    upsert
        .set((grants::mask.eq(grant.mask), grants::updated_at.eq(grant.updated_at)))
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// The grants on a resource to any of `subjects`, in any subtenant.
pub(crate) async fn to_subjects(
    tx: &mut Tx,
    resource: Uuid,
    subjects: &[Uuid],
) -> Result<Vec<Grant>> {
    let on_it = grants::table
        .filter(grants::tenant_id.eq(tx.tenant()).and(grants::resource_id.eq(resource)));
    Ok(on_it
        .filter(grants::subject_id.eq_any(subjects))
        .order(grants::id)
        .select(Grant::as_select())
        .load(tx.conn())
        .await?)
}

pub(crate) async fn any_to(tx: &mut Tx, subjects: &[Uuid]) -> Result<bool> {
    let to_it = grants::table
        .filter(grants::tenant_id.eq(tx.tenant()).and(grants::subject_id.eq_any(subjects)));
    Ok(diesel::select(exists(to_it)).get_result(tx.conn()).await?)
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Filter {
    pub(crate) resource: Option<Uuid>,
    pub(crate) subject: Option<Uuid>,
    pub(crate) subtenant: Option<SubtenantId>,
    pub(crate) set_by: Option<Timestamp>,
}

fn matching(tx: &Tx, filter: Filter) -> grants::BoxedQuery<'static, Pg> {
    let mut query = grants::table.filter(grants::tenant_id.eq(tx.tenant())).into_boxed();
    if let Some(resource) = filter.resource {
        query = query.filter(grants::resource_id.eq(resource));
    }
    if let Some(subject) = filter.subject {
        query = query.filter(grants::subject_id.eq(subject));
    }
    if let Some(subtenant) = filter.subtenant {
        query = query.filter(grants::subtenant_id.eq(subtenant));
    }
    if let Some(time) = filter.set_by {
        query = query.filter(grants::updated_at.le(time));
    }
    query
}

pub(super) async fn some(tx: &mut Tx, filter: Filter, most: i64) -> Result<Vec<Grant>> {
    Ok(matching(tx, filter).limit(most).select(Grant::as_select()).load(tx.conn()).await?)
}

pub(super) async fn list(tx: &mut Tx, filter: Filter, page: &PageRequest) -> Result<Page<Grant>> {
    let rows = matching(tx, filter)
        .filter(grants::id.gt(page.after::<GrantId>(tx)?))
        .order(grants::id)
        .limit(page.limit())
        .select(Grant::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |grant: &Grant| grant.id))
}

/// The row's id, the name and the whole mask of each resource on which `subjects` together have `wanted`.
pub(crate) async fn accessible(
    tx: &mut Tx,
    subjects: &[Uuid],
    subtenant: Option<SubtenantId>,
    kind: &str,
    wanted: AccessMask,
    page: &PageRequest,
) -> Result<Page<(Uuid, String, i64)>> {
    let wanted = i64::from(wanted.0);
    let rows = grants::table
        .filter(
            grants::tenant_id
                .eq(tx.tenant())
                .and(grants::subject_id.eq_any(subjects))
                .and(grants::resource_kind.eq(kind)),
        )
        .filter(grants::subtenant_id.is_null().or(grants::subtenant_id.eq(subtenant)))
        .filter(grants::resource_id.gt(page.after::<Uuid>(tx)?))
        .group_by((grants::resource_id, grants::resource_name))
        .having(
            sql::<Bool>("bit_or(mask) & ")
                .bind::<BigInt, _>(wanted)
                .sql(" = ")
                .bind::<BigInt, _>(wanted),
        )
        .select((grants::resource_id, grants::resource_name, sql::<BigInt>("bit_or(mask)")))
        .order(grants::resource_id)
        .limit(page.limit())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |row: &(Uuid, String, i64)| row.0))
}
