//! Queries of users.

use diesel::{
    prelude::*,
    sql_types::{self, Array, Bytea, Text},
};
use diesel_async::RunQueryDsl;
use lanyard_store::{Conflict, Event, Page, PageRequest, Tx};
use lanyard_types::{Domain, Email, EventType, Handle, Result, UserId};

pub(crate) use super::row::email_hash;
use super::{
    Profile, Status, User,
    row::{EMAIL_DOMAIN, EXTERNAL_ID, Joined, Row, Safeguards, open, seal, seal_safeguards},
    search,
};
use crate::{
    accounts::affiliations,
    schema::{members, user_safeguards, users},
    tenancy::workspaces::home::HOME,
};

const UNIQUE: &[(&str, &str)] =
    &[("users_email", "email"), ("users_handle", "handle"), ("users_external_id", "external_id")];

macro_rules! users_with_sign_ins {
    ($tx:expr $(, $bound:expr)?) => {
        users::table
            .inner_join(
                members::table.on(members::tenant_id
                    .eq(users::tenant_id)
                    .and(members::user_id.eq(users::id))),
            )
            .left_join(
                user_safeguards::table.on(user_safeguards::tenant_id
                    .eq(users::tenant_id)
                    .and(user_safeguards::id.eq(users::id))
                    $(.and($bound))?),
            )
            .filter(users::tenant_id.eq($tx.tenant()))
            .select((Row::as_select(), Option::<Safeguards>::as_select(), members::last_sign_in_at, members::sign_in_count))
    };
}

pub(crate) async fn insert(tx: &mut Tx, new: &[User]) -> Result<()> {
    diesel::insert_into(users::table)
        .values(new.iter().map(|user| seal(tx, user)).collect::<Result<Vec<_>>>()?)
        .execute(tx.conn())
        .await
        .or_taken(UNIQUE)?;
    diesel::insert_into(user_safeguards::table)
        .values(new.iter().map(|user| seal_safeguards(tx, user)).collect::<Result<Vec<_>>>()?)
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Writes the user as their next version.
pub(crate) async fn update(tx: &mut Tx, user: &mut User) -> Result<()> {
    user.version += 1;
    user.updated_at = tx.now();
    diesel::update(users::table.find((user.home, user.id)))
        .set(seal(tx, user)?)
        .execute(tx.conn())
        .await
        .or_taken(UNIQUE)?;
    let safeguards = seal_safeguards(tx, user)?;
    diesel::insert_into(user_safeguards::table)
        .values(&safeguards)
        .on_conflict((user_safeguards::tenant_id, user_safeguards::id))
        .do_update()
        .set(&safeguards)
        .execute(tx.conn())
        .await?;
    if user.home == HOME {
        affiliations::announce(tx, &[(user.id, user.version)]).await?;
    }
    Ok(())
}

/// Locks users in the order of their ids. Returns those who have not been deleted.
pub(crate) async fn lock_all(tx: &mut Tx, ids: &[UserId]) -> Result<Vec<UserId>> {
    let rows = users::table.filter(users::tenant_id.eq(tx.tenant()).and(users::id.eq_any(ids)));
    let locked: Vec<(UserId, Status)> = rows
        .select((users::id, users::status))
        .order(users::id)
        .for_no_key_update()
        .load(tx.conn())
        .await?;
    Ok(locked
        .into_iter()
        .filter(|(_, status)| *status != Status::Deleted)
        .map(|(id, _)| id)
        .collect())
}

/// A user whose status `set_status_of_all` has changed.
#[derive(Queryable, Selectable)]
#[diesel(table_name = users)]
pub(crate) struct StatusChange {
    id: UserId,
    version: i64,
    credential_epoch: i64,
}

impl StatusChange {
    pub(crate) fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .version(self.version)
            .with("credential_epoch", self.credential_epoch)
    }
}

/// Changes the status of those locked individuals who are in `from` to `to`, and raises their credential epochs.
pub(crate) async fn set_status_of_all(
    tx: &mut Tx,
    ids: &[UserId],
    from: Status,
    to: Status,
) -> Result<Vec<StatusChange>> {
    let rows = users::table.filter(
        users::tenant_id.eq(tx.tenant()).and(users::id.eq_any(ids)).and(users::status.eq(from)),
    );
    let changes = (
        users::status.eq(to),
        users::credential_epoch.eq(users::credential_epoch + 1),
        users::version.eq(users::version + 1),
        users::updated_at.eq(tx.now()),
    );
    let moved: Vec<StatusChange> = diesel::update(rows)
        .set(changes)
        .returning(StatusChange::as_returning())
        .get_results(tx.conn())
        .await?;
    affiliations::announce(
        tx,
        &moved.iter().map(|user| (user.id, user.version)).collect::<Vec<_>>(),
    )
    .await?;
    Ok(moved)
}

pub(crate) async fn verified_among(tx: &mut Tx, ids: &[UserId]) -> Result<Vec<UserId>> {
    let rows = users::table.filter(
        users::tenant_id.eq(tx.tenant()).and(users::id.eq_any(ids)).and(users::email_verified),
    );
    Ok(rows.select(users::id).load(tx.conn()).await?)
}

/// Finds the user with a handle, ignoring deleted users.
pub(crate) async fn find_by_handle(tx: &mut Tx, handle: &str) -> Result<Option<User>> {
    let named = users::handle.eq(handle).and(users::deleted_at.is_null());
    let row = users_with_sign_ins!(tx).filter(named).first(tx.conn()).await.optional()?;
    row.map(|row| open(tx, row)).transpose()
}

/// Finds a user, even a deleted one.
pub(crate) async fn get(tx: &mut Tx, id: UserId) -> Result<Option<User>> {
    let row =
        users_with_sign_ins!(tx).filter(users::id.eq(id)).first(tx.conn()).await.optional()?;
    row.map(|row| open(tx, row)).transpose()
}

pub(crate) async fn among(tx: &mut Tx, ids: &[UserId]) -> Result<Vec<User>> {
    let rows: Vec<Joined> =
        users_with_sign_ins!(tx).filter(users::id.eq_any(ids)).load(tx.conn()).await?;
    rows.into_iter().map(|row| open(tx, row)).collect()
}

/// Locks a user, even a deleted one. Whatever changes a user, their password or their roles takes this lock first.
pub(crate) async fn lock(tx: &mut Tx, id: UserId) -> Result<Option<User>> {
    users::table
        .find((tx.tenant(), id))
        .select(users::id)
        .for_no_key_update()
        .execute(tx.conn())
        .await?;
    get(tx, id).await
}

/// Finds the user with an email, ignoring deleted users.
pub(crate) async fn find_by_email(tx: &mut Tx, email: &Email) -> Result<Option<User>> {
    let named = users::email_hash.eq(email_hash(tx, email)).and(users::deleted_at.is_null());
    let row = users_with_sign_ins!(tx).filter(named).first(tx.conn()).await.optional()?;
    row.map(|row| open(tx, row)).transpose()
}

pub(crate) async fn id_by_email(tx: &mut Tx, email: &Email) -> Result<Option<UserId>> {
    let named = users::email_hash.eq(email_hash(tx, email)).and(users::deleted_at.is_null());
    let own = users::table.filter(users::tenant_id.eq(tx.tenant())).filter(named);
    Ok(own.select(users::id).first(tx.conn()).await.optional()?)
}

pub(crate) async fn first(tx: &mut Tx) -> Result<Option<UserId>> {
    let all = users::table.filter(users::tenant_id.eq(tx.tenant()));
    Ok(all.select(users::id).order(users::id).first(tx.conn()).await.optional()?)
}

/// The users who share an email, handle or external id with any of `profiles`. A deleted user matches
/// only by email or external id.
pub(crate) async fn find_conflicting(tx: &mut Tx, profiles: &[&Profile]) -> Result<Vec<User>> {
    // A list of values for each index. Postgres might read the whole table for an OR of them.
    const FIND: &str = "
        SELECT u.id FROM unnest($2) n, LATERAL (SELECT id FROM users
            WHERE tenant_id = $1 AND email_hash = n AND deleted_at IS NULL LIMIT 1) u
        UNION SELECT u.id FROM unnest($3) n, LATERAL (SELECT id FROM users
            WHERE tenant_id = $1 AND handle = n AND deleted_at IS NULL LIMIT 1) u
        UNION SELECT u.id FROM unnest($4) n, LATERAL (SELECT id FROM users
            WHERE tenant_id = $1 AND external_id_hash = n AND deleted_at IS NULL LIMIT 1) u
        UNION SELECT id FROM users
            WHERE tenant_id = $1 AND status = 'deleted' AND (email_hash = ANY($2) OR external_id_hash = ANY($4))";
    #[derive(QueryableByName)]
    #[diesel(table_name = users)]
    struct Found {
        id: UserId,
    }

    let external_ids =
        profiles.iter().map(|profile| &profile.external_id).filter(|id| !id.is_empty());
    let found: Vec<Found> = diesel::sql_query(FIND)
        .bind::<sql_types::Uuid, _>(tx.tenant())
        .bind::<Array<Bytea>, Vec<_>>(
            profiles.iter().map(|profile| email_hash(tx, &profile.email)).collect(),
        )
        .bind::<Array<Text>, Vec<_>>(
            profiles.iter().flat_map(|profile| &profile.handle).map(Handle::as_str).collect(),
        )
        .bind::<Array<Bytea>, Vec<_>>(
            external_ids.map(|id| tx.blind_index(EXTERNAL_ID, id)).collect(),
        )
        .load(tx.conn())
        .await?;
    among(tx, &found.iter().map(|found| found.id).collect::<Vec<_>>()).await
}

pub(crate) async fn id_by_external_id(tx: &mut Tx, id: &str) -> Result<Option<UserId>> {
    let named = users::external_id_hash
        .eq(tx.blind_index(EXTERNAL_ID, id))
        .and(users::deleted_at.is_null());
    let own = users::table.filter(users::tenant_id.eq(tx.tenant())).filter(named);
    Ok(own.select(users::id).first(tx.conn()).await.optional()?)
}

#[derive(Default)]
pub(crate) struct Filter {
    pub(super) status: Option<Status>,
    pub(super) email: Option<Email>,
    pub(super) email_domain: Option<Domain>,
    pub(super) handle: Option<Handle>,
    pub(super) external_id: String,
    /// The start of a name, normalized by `search::fold`.
    pub(super) name: Option<String>,
}

pub(crate) async fn list(tx: &mut Tx, filter: &Filter, page: &PageRequest) -> Result<Page<User>> {
    let after: UserId = page.after(tx)?;
    // Postgres does not carry an inequality across a join, and would scan the joined tables from the start.
    let mut query = users_with_sign_ins!(tx, user_safeguards::id.gt(after))
        .filter(users::id.gt(after))
        .filter(members::user_id.gt(after))
        .into_boxed();
    if filter.status != Some(Status::Deleted) {
        query = query.filter(users::deleted_at.is_null());
    }
    if let Some(status) = filter.status {
        query = query.filter(users::status.eq(status));
    }
    if let Some(email) = &filter.email {
        query = query.filter(users::email_hash.eq(email_hash(tx, email)));
    }
    if let Some(domain) = &filter.email_domain {
        query = query
            .filter(users::email_domain_hash.eq(tx.blind_index(EMAIL_DOMAIN, domain.as_str())));
    }
    if let Some(handle) = &filter.handle {
        query = query.filter(users::handle.eq(handle.as_str()));
    }
    if !filter.external_id.is_empty() {
        query = query
            .filter(users::external_id_hash.eq(tx.blind_index(EXTERNAL_ID, &filter.external_id)));
    }
    if let Some((first, last)) = filter.name.as_deref().map(search::range) {
        let by_whole = users::name_key.between(first.clone(), last.clone());
        query = query.filter(by_whole.or(users::last_name_key.between(first, last)));
    }
    let rows: Vec<Joined> = query.order(users::id).limit(page.limit()).load(tx.conn()).await?;
    let users = rows.into_iter().map(|row| open(tx, row)).collect::<Result<_>>()?;
    Ok(page.finish(tx, users, |user| user.id))
}

pub(crate) async fn delete(tx: &mut Tx, id: UserId) -> Result<()> {
    diesel::delete(users::table.find((tx.tenant(), id))).execute(tx.conn()).await?;
    Ok(())
}
