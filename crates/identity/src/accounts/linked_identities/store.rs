//! Queries of linked identities, and of identity's copy of SSO connections.

use diesel::{dsl::exists, pg::Pg, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{ConnectionId, IdentityId, Result, Timestamp, UserId};

use super::{Link, connections::Connection};
use crate::schema::{linked_identities as links, required_connections as required, workspaces};

fn all(tx: &Tx) -> links::BoxedQuery<'static, Pg> {
    links::table.filter(links::tenant_id.eq(tx.tenant())).into_boxed()
}

pub(crate) async fn put(tx: &mut Tx, link: &Link) -> Result<()> {
    diesel::insert_into(links::table)
        .values(link)
        .on_conflict((links::tenant_id, links::id))
        .do_update()
        .set(link)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(crate) async fn get(tx: &mut Tx, id: IdentityId) -> Result<Option<Link>> {
    Ok(links::table
        .find((tx.tenant(), id))
        .select(Link::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(crate) async fn find(
    tx: &mut Tx,
    connection: ConnectionId,
    subject_hash: Vec<u8>,
) -> Result<Option<Link>> {
    Ok(all(tx)
        .filter(links::connection_id.eq(connection).and(links::subject_hash.eq(subject_hash)))
        .select(Link::as_select())
        .first(tx.conn())
        .await
        .optional()?)
}

pub(crate) async fn of_user(tx: &mut Tx, user: UserId) -> Result<Vec<Link>> {
    Ok(all(tx).filter(links::user_id.eq(user)).select(Link::as_select()).load(tx.conn()).await?)
}

pub(super) async fn some_of_connection(tx: &mut Tx, connection: ConnectionId) -> Result<Vec<Link>> {
    Ok(all(tx)
        .filter(links::connection_id.eq(connection))
        .limit(500)
        .select(Link::as_select())
        .load(tx.conn())
        .await?)
}

/// Deletes linked identities, and returns those that existed.
pub(super) async fn delete(tx: &mut Tx, ids: Vec<IdentityId>) -> Result<Vec<Link>> {
    Ok(diesel::delete(
        links::table.filter(links::tenant_id.eq(tx.tenant()).and(links::id.eq_any(ids))),
    )
    .returning(Link::as_returning())
    .get_results(tx.conn())
    .await?)
}

pub(super) async fn list(
    tx: &mut Tx,
    user: Option<UserId>,
    page: &PageRequest,
) -> Result<Page<Link>> {
    let mut query = all(tx).filter(links::id.gt(page.after::<IdentityId>(tx)?));
    if let Some(user) = user {
        query = query.filter(links::user_id.eq(user));
    }
    let rows = query
        .order(links::id)
        .limit(page.limit())
        .select(Link::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |link: &Link| link.id))
}

fn all_connections(tx: &Tx) -> required::BoxedQuery<'static, Pg> {
    required::table.filter(required::tenant_id.eq(tx.tenant())).into_boxed()
}

/// Finds a connection, even a deleted one.
pub(super) async fn connection(tx: &mut Tx, id: ConnectionId) -> Result<Option<Connection>> {
    let row = required::table.find((tx.tenant(), id)).select(Connection::as_select());
    Ok(row.first(tx.conn()).await.optional()?)
}

/// The connections that are not deleted.
pub(super) async fn connections(tx: &mut Tx) -> Result<Vec<Connection>> {
    let live = all_connections(tx).filter(required::deleted.eq(false));
    Ok(live.select(Connection::as_select()).load(tx.conn()).await?)
}

/// The connections that are required for a domain, or whose requirement was lifted after `time`.
pub(crate) async fn required_since(tx: &mut Tx, time: Timestamp) -> Result<Vec<Connection>> {
    let is_or_was = required::lifted_at.gt(time).or(required::domains.ne(Vec::<String>::new()));
    Ok(all_connections(tx)
        .filter(is_or_was)
        .select(Connection::as_select())
        .load(tx.conn())
        .await?)
}

/// The version of the transaction's workspace.
pub(super) async fn workspace_version(tx: &mut Tx) -> Result<i64> {
    Ok(workspaces::table.find(tx.tenant()).select(workspaces::version).first(tx.conn()).await?)
}

pub(super) async fn has_ended_any(tx: &mut Tx) -> Result<bool> {
    let ended = required::table
        .filter(required::tenant_id.eq(tx.tenant()).and(required::ended_version.gt(0)));
    Ok(diesel::select(exists(ended)).get_result(tx.conn()).await?)
}

pub(super) async fn put_connection(tx: &mut Tx, connection: &Connection) -> Result<()> {
    diesel::insert_into(required::table)
        .values(connection)
        .on_conflict((required::tenant_id, required::id))
        .do_update()
        .set(connection)
        .execute(tx.conn())
        .await?;
    Ok(())
}
