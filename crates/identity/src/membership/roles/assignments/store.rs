//! Queries of role assignments. One counts only while its role and subtenant exist.

use diesel::{dsl::exists, pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{
    AssignmentId, Result, RoleId, ServiceIdentityId, SubtenantId, TeamId, Timestamp, UserId,
    WorkspaceId,
};
use uuid::Uuid;

use super::Holder;
use crate::schema::{
    role_assignments as assignments, roles, service_identities, subtenants, teams, users,
};

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = assignments, treat_none_as_default_value = false)]
pub(crate) struct Assignment {
    tenant_id: WorkspaceId,
    id: AssignmentId,
    holder_id: Uuid,
    pub(crate) user_id: Option<UserId>,
    pub(crate) team_id: Option<TeamId>,
    pub(crate) service_identity_id: Option<ServiceIdentityId>,
    pub(crate) user_home_id: Option<WorkspaceId>,
    pub(crate) role_id: RoleId,
    pub(crate) subtenant_id: Option<SubtenantId>,
    pub(crate) created_at: Timestamp,
}

/// Whether the row of `$table` that `$column` names has been deleted.
macro_rules! is_deleted {
    ($table:ident, $column:expr) => {
        exists(
            $table::table
                .filter($table::tenant_id.eq(assignments::tenant_id))
                .filter($table::id.nullable().eq($column.nullable()))
                .filter($table::deleted_at.is_not_null()),
        )
    };
}

fn counting(tx: &Tx) -> assignments::BoxedQuery<'static, Pg> {
    let all = assignments::table.filter(assignments::tenant_id.eq(tx.tenant())).into_boxed();
    all.filter(diesel::dsl::not(is_deleted!(roles, assignments::role_id)))
        .filter(diesel::dsl::not(is_deleted!(subtenants, assignments::subtenant_id)))
}

/// Assigns a role to `holders`. Returns how many of the assignments are new.
pub(super) async fn insert(
    tx: &mut Tx,
    holders: &[Holder],
    role_id: RoleId,
    subtenant_id: Option<SubtenantId>,
) -> Result<usize> {
    let rows = holders.iter().map(|holder| {
        let (user, team_id, service_identity_id) = match *holder {
            Holder::User(user) => (Some(user), None, None),
            Holder::Team(id) => (None, Some(id), None),
            Holder::ServiceIdentity(id) => (None, None, Some(id)),
        };
        Assignment {
            tenant_id: tx.tenant(),
            id: tx.new_id(),
            holder_id: holder.id(),
            user_id: user.map(|user| user.id),
            team_id,
            service_identity_id,
            user_home_id: user.map(|user| user.home),
            role_id,
            subtenant_id,
            created_at: tx.now(),
        }
    });
    let insert = diesel::insert_into(assignments::table).values(rows.collect::<Vec<_>>());
    Ok(insert.on_conflict_do_nothing().execute(tx.conn()).await?)
}

/// Deletes an assignment. Returns whether it existed.
pub(super) async fn delete(
    tx: &mut Tx,
    holder: Holder,
    role: RoleId,
    subtenant: Option<SubtenantId>,
) -> Result<bool> {
    let row = assignments::table
        .filter(assignments::tenant_id.eq(tx.tenant()).and(assignments::holder_id.eq(holder.id())))
        .filter(
            assignments::role_id
                .eq(role)
                .and(assignments::subtenant_id.is_not_distinct_from(subtenant)),
        );
    Ok(diesel::delete(row).execute(tx.conn()).await? > 0)
}

pub(super) async fn of_holders(tx: &mut Tx, holders: Vec<Uuid>) -> Result<Vec<Assignment>> {
    Ok(counting(tx)
        .filter(assignments::holder_id.eq_any(holders))
        .order(assignments::id)
        .select(Assignment::as_select())
        .load(tx.conn())
        .await?)
}

/// The users other than `except` who hold the role throughout the workspace.
pub(super) async fn other_holders(
    tx: &mut Tx,
    role: RoleId,
    except: UserId,
) -> Result<Vec<Option<UserId>>> {
    let holders = assignments::table
        .filter(assignments::tenant_id.eq(tx.tenant()).and(assignments::role_id.eq(role)))
        .filter(assignments::subtenant_id.is_null().and(assignments::user_id.ne(except)));
    Ok(holders.select(assignments::user_id).load(tx.conn()).await?)
}

pub(crate) async fn list(
    tx: &mut Tx,
    holder: Option<Uuid>,
    role: Option<RoleId>,
    page: &PageRequest,
) -> Result<Page<Assignment>> {
    let holder_is_deleted = is_deleted!(users, assignments::user_id)
        .or(is_deleted!(teams, assignments::team_id))
        .or(is_deleted!(service_identities, assignments::service_identity_id));
    let mut query = counting(tx)
        .filter(diesel::dsl::not(holder_is_deleted))
        .filter(assignments::id.gt(page.after::<AssignmentId>(tx)?));
    if let Some(holder) = holder {
        query = query.filter(assignments::holder_id.eq(holder));
    }
    if let Some(role) = role {
        query = query.filter(assignments::role_id.eq(role));
    }
    let rows = query
        .order(assignments::id)
        .limit(page.limit())
        .select(Assignment::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |row: &Assignment| row.id))
}
