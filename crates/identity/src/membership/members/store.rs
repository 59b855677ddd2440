//! Queries of members.

use diesel::{
    dsl::{exists, not, sql},
    prelude::*,
    sql_types::Bool,
    upsert::excluded,
};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{Result, TeamId, Timestamp, UserId, UserRef};

use super::{Kind, Member, MembershipTerms};
use crate::{
    accounts::users::Status,
    schema::{members, role_assignments, team_members, user_safeguards, users},
};

/// Inserts members. An individual who had left gets their old row back, with the new terms.
pub(super) async fn insert(tx: &mut Tx, places: &[(UserRef, MembershipTerms)]) -> Result<()> {
    let rows = places.iter().map(|(user, (kind, expires_at))| {
        (
            members::tenant_id.eq(tx.tenant()),
            members::user_id.eq(user.id),
            members::user_home_id.eq(user.home),
            members::kind.eq(kind),
            members::expires_at.eq(expires_at),
            members::created_at.eq(tx.now()),
            members::version.eq(1),
        )
    });
    diesel::insert_into(members::table)
        .values(rows.collect::<Vec<_>>())
        .on_conflict((members::tenant_id, members::user_id))
        .do_update()
        .set((
            members::kind.eq(excluded(members::kind)),
            members::expires_at.eq(excluded(members::expires_at)),
            members::created_at.eq(tx.now()),
            members::removed.eq(false),
            members::version.eq(members::version + 1),
        ))
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(crate) async fn among(tx: &mut Tx, users: &[UserId]) -> Result<Vec<Member>> {
    let rows = members::table
        .filter(members::tenant_id.eq(tx.tenant()).and(members::user_id.eq_any(users)));
    Ok(rows.select(Member::as_select()).load(tx.conn()).await?)
}

pub(crate) async fn get(tx: &mut Tx, user: UserId) -> Result<Option<Member>> {
    let row = members::table.find((tx.tenant(), user)).filter(not(members::removed));
    Ok(row.select(Member::as_select()).first(tx.conn()).await.optional()?)
}

/// Locks a member's row. Returns whether the user is a member.
pub(super) async fn lock(tx: &mut Tx, user: UserId) -> Result<bool> {
    let row = members::table.find((tx.tenant(), user)).filter(not(members::removed));
    Ok(row.select(members::user_id).for_no_key_update().execute(tx.conn()).await? > 0)
}

/// Takes a locked member out of the workspace, with their roles and teams.
pub(super) async fn remove(tx: &mut Tx, user: UserId) -> Result<()> {
    let tenant = tx.tenant();
    diesel::delete(
        role_assignments::table
            .filter(role_assignments::tenant_id.eq(tenant).and(role_assignments::user_id.eq(user))),
    )
    .execute(tx.conn())
    .await?;
    diesel::delete(
        team_members::table
            .filter(team_members::tenant_id.eq(tenant).and(team_members::user_id.eq(user))),
    )
    .execute(tx.conn())
    .await?;
    diesel::update(members::table.find((tenant, user)))
        .set((members::removed.eq(true), members::left_at.eq(tx.now())))
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// The kind of each of `ids` who is a member here and has another home workspace.
pub(crate) async fn kinds_of_visitors(
    tx: &mut Tx,
    ids: Vec<UserId>,
) -> Result<Vec<(UserId, Kind)>> {
    let rows =
        members::table.filter(members::tenant_id.eq(tx.tenant()).and(members::user_id.eq_any(ids)));
    let visitors = rows.filter(not(members::removed).and(members::user_home_id.ne(tx.tenant())));
    Ok(visitors.select((members::user_id, members::kind)).load(tx.conn()).await?)
}

/// Whether a user from another home workspace has ever been a member.
pub(crate) async fn has_had_visitors(tx: &mut Tx) -> Result<bool> {
    let visitors = members::table
        .filter(members::tenant_id.eq(tx.tenant()))
        .filter(sql::<Bool>("resident_id IS NULL"));
    Ok(diesel::select(exists(visitors)).get_result(tx.conn()).await?)
}

/// Records that the workspace has been told of a credential epoch. False if it had been, or the user is no member.
pub(crate) async fn announce_epoch(tx: &mut Tx, user: UserId, epoch: i64) -> Result<bool> {
    let behind = members::table
        .find((tx.tenant(), user))
        .filter(not(members::removed).and(members::announced_epoch.lt(epoch)));
    Ok(diesel::update(behind).set(members::announced_epoch.eq(epoch)).execute(tx.conn()).await? > 0)
}

pub(super) async fn set_terms(
    tx: &mut Tx,
    user: UserId,
    (kind, expires_at): MembershipTerms,
) -> Result<()> {
    diesel::update(members::table.find((tx.tenant(), user)))
        .set((members::kind.eq(kind), members::expires_at.eq(expires_at)))
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn next_version(tx: &mut Tx, user: UserId) -> Result<i64> {
    let member = diesel::update(members::table.find((tx.tenant(), user)));
    Ok(member
        .set(members::version.eq(members::version + 1))
        .returning(members::version)
        .get_result(tx.conn())
        .await?)
}

/// Counts the sign-in at a position of auth's feed. Returns the new count, or `None` if it was counted already.
pub(crate) async fn count_sign_in(
    tx: &mut Tx,
    user: UserId,
    time: Timestamp,
    position: i64,
) -> Result<Option<i64>> {
    let uncounted =
        members::table.find((tx.tenant(), user)).filter(members::sign_in_position.lt(position));
    let counted = (
        members::sign_in_count.eq(members::sign_in_count + 1),
        members::last_sign_in_at.eq(time),
        members::sign_in_position.eq(position),
    );
    Ok(diesel::update(uncounted)
        .set(counted)
        .returning(members::sign_in_count)
        .get_result(tx.conn())
        .await
        .optional()?)
}

/// What the interceptor needs to know of an account, without decrypting anything.
#[derive(Queryable, Selectable)]
#[diesel(table_name = users)]
pub(crate) struct Account {
    pub(crate) status: Status,
    pub(crate) credential_epoch: i64,
    pub(crate) deletion_epoch: i64,
    pub(crate) version: i64,
    #[diesel(select_expression = user_safeguards::must_enroll_factor.nullable())]
    pub(crate) must_enroll_factor: Option<bool>,
}

pub(crate) async fn standing(tx: &mut Tx, user: UserId) -> Result<Option<(Member, Account)>> {
    let of_user =
        user_safeguards::tenant_id.eq(users::tenant_id).and(user_safeguards::id.eq(users::id));
    let row = members::table
        .left_join(
            users::table
                .on(users::tenant_id.eq(members::tenant_id).and(users::id.eq(members::user_id))),
        )
        .left_join(user_safeguards::table.on(of_user))
        .filter(
            members::tenant_id
                .eq(tx.tenant())
                .and(members::user_id.eq(user))
                .and(not(members::removed)),
        )
        .select((Member::as_select(), Option::<Account>::as_select()));
    let Some((member, resident)) =
        row.first::<(Member, Option<Account>)>(tx.conn()).await.optional()?
    else {
        return Ok(None);
    };
    if resident.is_some() {
        return Ok(resident.map(|account| (member, account)));
    }
    let workspace = tx.enter(member.user_home_id).await?;
    let found = users::table
        .left_join(user_safeguards::table.on(of_user))
        .filter(users::tenant_id.eq(tx.tenant()).and(users::id.eq(user)))
        .select(Account::as_select())
        .first(tx.conn())
        .await
        .optional()?;
    tx.enter(workspace).await?;
    Ok(found.map(|account| (member, account)))
}

pub(super) async fn list(
    tx: &mut Tx,
    kind: Option<Kind>,
    team: Option<TeamId>,
    page: &PageRequest,
) -> Result<Page<Member>> {
    let is_deleted = users::table.filter(
        users::tenant_id
            .eq(members::tenant_id)
            .and(users::id.eq(members::user_id))
            .and(users::deleted_at.is_not_null()),
    );
    let mut query = members::table
        .filter(
            members::tenant_id.eq(tx.tenant()).and(members::user_id.gt(page.after::<UserId>(tx)?)),
        )
        .filter(not(exists(is_deleted)).and(not(members::removed)))
        .select(Member::as_select())
        .into_boxed();
    if let Some(kind) = kind {
        query = query.filter(members::kind.eq(kind));
    }
    if let Some(team) = team {
        let places = team_members::table
            .filter(team_members::tenant_id.eq(tx.tenant()).and(team_members::team_id.eq(team)));
        query = query.filter(members::user_id.eq_any(places.select(team_members::user_id)));
    }
    let rows = query.order(members::user_id).limit(page.limit()).load(tx.conn()).await?;
    Ok(page.finish(tx, rows, |member: &Member| member.user_id))
}

/// Leaves only the ids of an individual who has been erased.
pub(crate) async fn anonymise(tx: &mut Tx, id: UserId) -> Result<()> {
    let blank = (members::last_sign_in_at.eq(None::<Timestamp>), members::sign_in_count.eq(0));
    diesel::update(members::table.find((tx.tenant(), id))).set(blank).execute(tx.conn()).await?;
    Ok(())
}
