//! Queries of directories' documents, and of users and teams as SCIM lists them.

use std::collections::HashMap;

use diesel::{
    dsl::{exists, not},
    prelude::*,
};
use diesel_async::RunQueryDsl;
use lanyard_store::{Conflict, Tx};
use lanyard_types::{Error, Result, TeamId, UserId};
use serde_json::Value;
use uuid::Uuid;

use super::schema::Document;
use crate::schema::{scim_emails as emails, scim_records as records, team_members, teams, users};

const DOCUMENT: &str = "scim_records.document";
const EXTERNAL_ID: &str = "scim_records.external_id";
const EMAIL: &str = "scim_emails.email";
const LARGEST_DOCUMENT: usize = 16 * 1024;

define_sql_function!(fn lower(text: diesel::sql_types::Text) -> diesel::sql_types::Text);

pub(super) enum Of<'a> {
    /// A user, with their `userName`.
    User(UserId, &'a str),
    Team(TeamId),
}

fn name_hash(tx: &Tx, user_name: &str) -> Vec<u8> {
    tx.blind_index("scim_records.user_name", &user_name.to_lowercase())
}

pub(super) async fn put(tx: &mut Tx, of: Of<'_>, document: &Document) -> Result<()> {
    let (id, user, team, hash): (Uuid, _, _, _) = match of {
        Of::User(id, name) => (id.into(), Some(id), None, Some(name_hash(tx, name))),
        Of::Team(id) => (id.into(), None, Some(id), None),
    };
    let json = serde_json::to_string(document).map_err(Error::internal)?;
    if json.len() > LARGEST_DOCUMENT {
        return Err(Error::invalid("the resource", "must be at most 16 KiB"));
    }
    // A deleted user gives up their name.
    let is_deleted = users::table.filter(
        users::tenant_id
            .eq(records::tenant_id)
            .and(users::id.eq(records::id))
            .and(users::deleted_at.is_not_null()),
    );
    let namesake = records::table
        .filter(records::tenant_id.eq(tx.tenant()).and(records::user_name_hash.eq(&hash)));
    diesel::delete(namesake.filter(exists(is_deleted))).execute(tx.conn()).await?;

    let values = (
        records::user_name_hash.eq(&hash),
        records::external_id_hash.eq(document
            .get("externalId")
            .and_then(|id| id.as_str())
            .map(|id| tx.blind_index(EXTERNAL_ID, id))),
        records::document.eq(tx.seal(DOCUMENT, id, &json)?.unwrap_or_default()),
        records::emails_indexed.eq(true),
    );
    diesel::insert_into(records::table)
        .values((
            records::tenant_id.eq(tx.tenant()),
            records::id.eq(id),
            records::user_id.eq(user),
            records::team_id.eq(team),
            values.clone(),
        ))
        .on_conflict((records::tenant_id, records::id))
        .do_update()
        .set(values)
        .execute(tx.conn())
        .await
        .or_taken(&[("scim_records_user_name", "userName")])?;
    replace_emails(tx, &[(id, document)]).await
}

fn email_hash(tx: &Tx, email: &str) -> Vec<u8> {
    tx.blind_index(EMAIL, &email.to_lowercase())
}

async fn replace_emails(tx: &mut Tx, documents: &[(Uuid, &Document)]) -> Result<()> {
    let ids: Vec<_> = documents.iter().map(|(id, _)| *id).collect();
    let theirs = emails::tenant_id.eq(tx.tenant()).and(emails::id.eq_any(ids));
    diesel::delete(emails::table.filter(theirs)).execute(tx.conn()).await?;
    let mut rows = Vec::new();
    for (id, document) in documents {
        let listed = document.get("emails").and_then(Value::as_array).into_iter().flatten();
        rows.extend(listed.filter_map(|email| email.get("value")?.as_str()).map(|email| {
            (
                emails::tenant_id.eq(tx.tenant()),
                emails::email_hash.eq(email_hash(tx, email)),
                emails::id.eq(*id),
            )
        }));
    }
    for some in rows.chunks(1000) {
        diesel::insert_into(emails::table)
            .values(some)
            .on_conflict_do_nothing()
            .execute(tx.conn())
            .await?;
    }
    Ok(())
}

/// Indexes the emails in a batch of unindexed documents, which come from release 0.1.0. Returns whether there were any.
pub(super) async fn index_some_emails(tx: &mut Tx) -> Result<bool> {
    let own = records::table.filter(records::tenant_id.eq(tx.tenant()));
    let unindexed = own.filter(not(records::emails_indexed)).select(records::id).order(records::id);
    let ids: Vec<Uuid> = unindexed.limit(500).for_no_key_update().load(tx.conn()).await?;
    if ids.is_empty() {
        return Ok(false);
    }
    let found = documents(tx, ids.clone()).await?;
    replace_emails(tx, &Vec::from_iter(found.iter().map(|(id, document)| (*id, document)))).await?;
    let done = diesel::update(own.filter(records::id.eq_any(ids)));
    done.set(records::emails_indexed.eq(true)).execute(tx.conn()).await?;
    Ok(true)
}

/// The users, including deleted ones, whose document lists an email.
pub(super) async fn ids_by_email(tx: &mut Tx, email: &str) -> Result<Vec<UserId>> {
    let listed =
        emails::tenant_id.eq(tx.tenant()).and(emails::email_hash.eq(email_hash(tx, email)));
    let ids = emails::table.filter(listed).select(emails::id);
    Ok(ids.limit(window(super::query::MOST_SCANNED)).load(tx.conn()).await?)
}

pub(super) async fn documents(tx: &mut Tx, ids: Vec<Uuid>) -> Result<HashMap<Uuid, Document>> {
    let rows =
        records::table.filter(records::tenant_id.eq(tx.tenant()).and(records::id.eq_any(ids)));
    let rows: Vec<(Uuid, Vec<u8>)> =
        rows.select((records::id, records::document)).load(tx.conn()).await?;
    let open = |(id, sealed): (Uuid, Vec<u8>)| {
        Ok((
            id,
            serde_json::from_str(&tx.open(DOCUMENT, id, Some(&sealed))?)
                .map_err(Error::internal)?,
        ))
    };
    rows.into_iter().map(open).collect()
}

/// The user, even a deleted one, whose document has a `userName`.
pub(super) async fn id_by_user_name(tx: &mut Tx, name: &str) -> Result<Option<UserId>> {
    let named = records::table.filter(
        records::tenant_id.eq(tx.tenant()).and(records::user_name_hash.eq(name_hash(tx, name))),
    );
    Ok(named.select(records::id).first(tx.conn()).await.optional()?)
}

/// The ids of the documents that have this `externalId`, including those of deleted users.
pub(super) async fn ids_by_external_id(tx: &mut Tx, id: &str) -> Result<Vec<UserId>> {
    let named = records::table.filter(
        records::tenant_id
            .eq(tx.tenant())
            .and(records::external_id_hash.eq(tx.blind_index(EXTERNAL_ID, id))),
    );
    Ok(named.select(records::id).limit(window(super::query::MOST_SCANNED)).load(tx.conn()).await?)
}

fn window(size: usize) -> i64 {
    i64::try_from(size).unwrap_or(i64::MAX)
}

/// The number of users, and the ids of one page of them, oldest first.
pub(super) async fn user_ids(
    tx: &mut Tx,
    skip: usize,
    count: usize,
) -> Result<(usize, Vec<UserId>)> {
    let live =
        users::table.filter(users::tenant_id.eq(tx.tenant()).and(users::deleted_at.is_null()));
    let total: i64 = live.count().get_result(tx.conn()).await?;
    let ids = live
        .select(users::id)
        .order(users::id)
        .offset(window(skip))
        .limit(window(count))
        .load(tx.conn())
        .await?;
    Ok((total.try_into().map_err(Error::internal)?, ids))
}

pub(super) async fn team_ids(
    tx: &mut Tx,
    skip: usize,
    count: usize,
) -> Result<(usize, Vec<TeamId>)> {
    let live = || crate::membership::teams::store::live(tx);
    let (all, some) = (
        live().count(),
        live().select(teams::id).order(teams::id).offset(window(skip)).limit(window(count)),
    );
    Ok((
        all.get_result::<i64>(tx.conn()).await?.try_into().map_err(Error::internal)?,
        some.load(tx.conn()).await?,
    ))
}

pub(super) async fn teams_named(tx: &mut Tx, name: &str) -> Result<Vec<TeamId>> {
    Ok(crate::membership::teams::store::live(tx)
        .filter(lower(teams::name).eq(lower(name.to_owned())))
        .select(teams::id)
        .load(tx.conn())
        .await?)
}

pub(super) async fn teams_among(
    tx: &mut Tx,
    ids: &[TeamId],
) -> Result<Vec<crate::membership::teams::Team>> {
    Ok(crate::membership::teams::store::live(tx)
        .filter(teams::id.eq_any(ids.to_vec()))
        .order(teams::id)
        .select(crate::membership::teams::Team::as_select())
        .load(tx.conn())
        .await?)
}

/// Each user, with the id and name of each of their teams.
pub(super) async fn teams_of(
    tx: &mut Tx,
    users: &[UserId],
) -> Result<Vec<(UserId, TeamId, String)>> {
    let places = team_members::table
        .inner_join(teams::table.on(
            teams::tenant_id.eq(team_members::tenant_id).and(teams::id.eq(team_members::team_id)),
        ))
        .filter(
            team_members::tenant_id
                .eq(tx.tenant())
                .and(team_members::user_id.eq_any(users))
                .and(teams::deleted_at.is_null()),
        );
    Ok(places
        .select((team_members::user_id, teams::id, teams::name))
        .order(teams::id)
        .load(tx.conn())
        .await?)
}

/// A team's members, but only the workspace's own users: no directory manages an individual.
pub(super) async fn members_of(tx: &mut Tx, team: TeamId) -> Result<Vec<UserId>> {
    let places = team_members::table
        .inner_join(users::table.on(
            users::tenant_id.eq(team_members::tenant_id).and(users::id.eq(team_members::user_id)),
        ))
        .filter(
            team_members::tenant_id
                .eq(tx.tenant())
                .and(team_members::team_id.eq(team))
                .and(users::deleted_at.is_null()),
        );
    Ok(places.select(users::id).order(users::id).load(tx.conn()).await?)
}
