//! Queries of roles. A deleted role is never returned.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Conflict, Page, PageRequest, Tx};
use lanyard_types::{Field, IdOrSlug, Permissions, Result, RoleId, Timestamp, WorkspaceId};

use super::{Role, built_in};
use crate::schema::roles;

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = roles, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
struct Row {
    tenant_id: WorkspaceId,
    id: RoleId,
    slug: String,
    name: String,
    description: String,
    permissions: Option<Vec<String>>,
    is_default: bool,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

impl Row {
    fn new(tx: &Tx, role: &Role) -> Self {
        Self {
            tenant_id: tx.tenant(),
            id: role.id,
            slug: role.slug.clone(),
            name: role.name.clone(),
            description: role.description.clone(),
            permissions: (!role.built_in).then(|| role.permissions.to_strings()),
            is_default: role.is_default,
            version: role.version,
            created_at: role.created_at,
            updated_at: role.updated_at,
            deleted_at: role.deleted_at,
        }
    }

    fn parse(self) -> Result<Role> {
        let Self {
            tenant_id,
            id,
            slug,
            name,
            description,
            permissions,
            is_default,
            version,
            created_at,
            updated_at,
            deleted_at,
        } = self;
        let built_in = permissions.is_none();
        let permissions = match permissions {
            Some(names) => Permissions::parse(&names).trusted()?,
            None => built_in::permissions(tenant_id, &slug),
        };
        Ok(Role {
            id,
            slug,
            name,
            description,
            permissions,
            built_in,
            is_default,
            version,
            created_at,
            updated_at,
            deleted_at,
        })
    }
}

#[diesel::dsl::auto_type(no_type_alias)]
fn live(tenant: WorkspaceId) -> _ {
    roles::table.filter(roles::tenant_id.eq(tenant)).filter(roles::deleted_at.is_null())
}

pub(super) async fn insert(tx: &mut Tx, role: &Role) -> Result<()> {
    diesel::insert_into(roles::table)
        .values(Row::new(tx, role))
        .execute(tx.conn())
        .await
        .or_taken(&[("roles_slug", "slug")])?;
    Ok(())
}

/// Writes the role as its next version.
pub(super) async fn update(tx: &mut Tx, role: &mut Role) -> Result<()> {
    role.version += 1;
    role.updated_at = tx.now();
    diesel::update(roles::table.find((tx.tenant(), role.id)))
        .set(Row::new(tx, role))
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn find(tx: &mut Tx, name: &IdOrSlug<RoleId>) -> Result<Option<Role>> {
    let row = match name {
        IdOrSlug::Id(id) => {
            live(tx.tenant())
                .filter(roles::id.eq(id))
                .select(Row::as_select())
                .first(tx.conn())
                .await
        }
        IdOrSlug::Slug(slug) => {
            live(tx.tenant())
                .filter(roles::slug.eq(slug.as_str()))
                .select(Row::as_select())
                .first(tx.conn())
                .await
        }
    };
    row.optional()?.map(Row::parse).transpose()
}

pub(crate) async fn lock(tx: &mut Tx, id: RoleId) -> Result<()> {
    roles::table
        .find((tx.tenant(), id))
        .select(roles::id)
        .for_no_key_update()
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn list(tx: &mut Tx, page: &PageRequest) -> Result<Page<Role>> {
    let query = live(tx.tenant())
        .filter(roles::id.gt(page.after::<RoleId>(tx)?))
        .order(roles::id)
        .limit(page.limit());
    let roles = query
        .select(Row::as_select())
        .load(tx.conn())
        .await?
        .into_iter()
        .map(Row::parse)
        .collect::<Result<_>>()?;
    Ok(page.finish(tx, roles, |role| role.id))
}

/// The roles among `ids` that exist.
pub(crate) async fn among(tx: &mut Tx, ids: &[RoleId]) -> Result<Vec<Role>> {
    live(tx.tenant())
        .filter(roles::id.eq_any(ids))
        .select(Row::as_select())
        .load(tx.conn())
        .await?
        .into_iter()
        .map(Row::parse)
        .collect()
}

pub(crate) async fn defaults(tx: &mut Tx) -> Result<Vec<Role>> {
    live(tx.tenant())
        .filter(roles::is_default)
        .select(Row::as_select())
        .load(tx.conn())
        .await?
        .into_iter()
        .map(Row::parse)
        .collect()
}

pub(super) async fn count(tx: &mut Tx) -> Result<i64> {
    Ok(live(tx.tenant()).count().get_result(tx.conn()).await?)
}
