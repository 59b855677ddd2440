//! Queries of clients.

use chrono::TimeDelta;
use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{ClientId, Error, Metadata, Result, ServiceIdentityId, Timestamp, WorkspaceId};
use serde_json::{Value, json};

use super::{Client, Status, built_in};
use crate::schema::clients;

const METADATA: &str = "clients.metadata";

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = clients, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
struct Row {
    tenant_id: WorkspaceId,
    id: ClientId,
    registration: Value,
    metadata: Option<Vec<u8>>,
    secret_hash: Option<Vec<u8>>,
    previous_secret_hash: Option<Vec<u8>>,
    previous_secret_expires_at: Option<Timestamp>,
    status: Status,
    epoch: i64,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
    service_identity_id: Option<ServiceIdentityId>,
    unused_at: Option<Timestamp>,
    management_hash: Option<Vec<u8>>,
    document_url: Option<String>,
    fetched_at: Option<Timestamp>,
}

impl Row {
    fn seal(tx: &Tx, client: &Client) -> Result<Self> {
        let (previous_secret_hash, previous_secret_expires_at) =
            client.previous_secret.clone().unzip();
        let (document_url, fetched_at) = client.document.clone().unzip();
        Ok(Self {
            unused_at: client.unused_at,
            management_hash: client.management_hash.clone(),
            document_url,
            fetched_at,
            tenant_id: client.workspace,
            id: client.id,
            registration: serde_json::to_value(&client.registration).map_err(Error::internal)?,
            metadata: tx.seal(METADATA, client.id, client.metadata.as_json())?,
            secret_hash: client.secret_hash.clone(),
            previous_secret_hash,
            previous_secret_expires_at,
            service_identity_id: client.owner,
            status: client.status,
            epoch: client.epoch,
            version: client.version,
            created_at: client.created_at,
            updated_at: client.updated_at,
            deleted_at: (client.status == Status::Deleted).then_some(client.updated_at),
        })
    }

    fn open(self, tx: &Tx) -> Result<Client> {
        Ok(Client {
            workspace: self.tenant_id,
            id: self.id,
            registration: built_in::registration(self.id)
                .map_or_else(|| serde_json::from_value(self.registration), Ok)
                .map_err(Error::internal)?,
            metadata: Metadata::from_stored(tx.open(
                METADATA,
                self.id,
                self.metadata.as_deref(),
            )?),
            secret_hash: self.secret_hash,
            previous_secret: self.previous_secret_hash.zip(self.previous_secret_expires_at),
            owner: self.service_identity_id,
            unused_at: self.unused_at,
            management_hash: self.management_hash,
            document: self.document_url.zip(self.fetched_at),
            status: self.status,
            epoch: self.epoch,
            version: self.version,
            created_at: self.created_at,
            updated_at: self.updated_at,
        })
    }
}

pub(super) async fn insert(tx: &mut Tx, client: &Client) -> Result<()> {
    diesel::insert_into(clients::table).values(Row::seal(tx, client)?).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn insert_unless_there(tx: &mut Tx, client: &Client) -> Result<()> {
    let insert = diesel::insert_into(clients::table).values(Row::seal(tx, client)?);
    insert.on_conflict_do_nothing().execute(tx.conn()).await?;
    Ok(())
}

/// Writes the client as its next version.
pub(super) async fn update(tx: &mut Tx, client: &mut Client) -> Result<()> {
    client.version += 1;
    client.updated_at = tx.now();
    diesel::update(clients::table.find((tx.tenant(), client.id)))
        .set(Row::seal(tx, client)?)
        .execute(tx.conn())
        .await?;
    Ok(())
}

pub(super) async fn note_fetch(tx: &mut Tx, id: ClientId) -> Result<()> {
    let client = clients::table.find((tx.tenant(), id));
    diesel::update(client).set(clients::fetched_at.eq(tx.now())).execute(tx.conn()).await?;
    Ok(())
}

/// Returns the client even if it is deleted.
pub(crate) async fn get(tx: &mut Tx, id: ClientId) -> Result<Option<Client>> {
    clients::table
        .find((tx.tenant(), id))
        .select(Row::as_select())
        .first::<Row>(tx.conn())
        .await
        .optional()?
        .map(|row| row.open(tx))
        .transpose()
}

pub(super) async fn lock(tx: &mut Tx, id: ClientId) -> Result<()> {
    clients::table
        .find((tx.tenant(), id))
        .select(clients::id)
        .for_no_key_update()
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// The id and version of an undeleted client that allows the origin. Disabled clients count, so
/// that their pages can read the error.
pub(super) async fn find_by_origin(tx: &mut Tx, origin: &str) -> Result<Option<(ClientId, i64)>> {
    let live = clients::table
        .filter(clients::tenant_id.eq(tx.tenant()).and(clients::deleted_at.is_null()));
    let allowing =
        live.filter(clients::registration.contains(json!({ "allowed_origins": [origin] })));
    Ok(allowing.select((clients::id, clients::version)).first(tx.conn()).await.optional()?)
}

/// Finds clients by name, leaving out those that are deleted, built in or dynamic.
pub(crate) async fn find_by_names(
    tx: &mut Tx,
    names: Vec<String>,
) -> Result<Vec<(ClientId, String)>> {
    let name = || clients::registration.retrieve_as_text("name");
    Ok(clients::table
        .filter(clients::tenant_id.eq(tx.tenant()).and(clients::deleted_at.is_null()))
        .filter(clients::unused_at.is_null().and(clients::id.gt(ClientId::CLI)))
        .filter(name().eq_any(names))
        .select((clients::id, name()))
        .load(tx.conn())
        .await?)
}

pub(super) async fn list(tx: &mut Tx, page: &PageRequest) -> Result<Page<Client>> {
    let live = clients::table
        .filter(clients::tenant_id.eq(tx.tenant()).and(clients::deleted_at.is_null()));
    let rows: Vec<Row> = live
        // Skip the built-in clients, whose ids sort before all others.
        .filter(clients::id.gt(page.after::<ClientId>(tx)?.max(ClientId::CLI)))
        .order(clients::id)
        .limit(page.limit())
        .select(Row::as_select())
        .load(tx.conn())
        .await?;
    let clients = rows.into_iter().map(|row| row.open(tx)).collect::<Result<_>>()?;
    Ok(page.finish(tx, clients, |client| client.id))
}

/// The undeleted client whose metadata document is at `url`.
pub(super) async fn find_by_document(tx: &mut Tx, url: &str) -> Result<Option<Client>> {
    let live = clients::table
        .filter(clients::tenant_id.eq(tx.tenant()).and(clients::deleted_at.is_null()));
    let row = live
        .filter(clients::document_url.eq(url))
        .select(Row::as_select())
        .first::<Row>(tx.conn())
        .await
        .optional()?;
    row.map(|row| row.open(tx)).transpose()
}

/// Counts deleted dynamic clients too, so that deleting makes no room for a flood of registrations.
pub(super) async fn count_dynamic(tx: &mut Tx) -> Result<i64> {
    let dynamic = clients::table
        .filter(clients::tenant_id.eq(tx.tenant()).and(clients::unused_at.is_not_null()));
    Ok(dynamic.count().get_result(tx.conn()).await?)
}

/// Removes the oldest dynamic client created before `before` that is still in its initial `grace` period.
pub(super) async fn evict(
    tx: &mut Tx,
    before: Timestamp,
    grace: TimeDelta,
) -> Result<Option<(ClientId, i64)>> {
    let own = clients::table.filter(clients::tenant_id.eq(tx.tenant()));
    let unused =
        own.filter(clients::created_at.lt(before).and(clients::unused_at.lt(before + grace)));
    let found: Option<(ClientId, i64)> = unused
        .select((clients::id, clients::version))
        .order(clients::id)
        .for_update()
        .first(tx.conn())
        .await
        .optional()?;
    if let Some((id, _)) = found {
        diesel::delete(clients::table.find((tx.tenant(), id))).execute(tx.conn()).await?;
    }
    Ok(found)
}

/// Postpones a dynamic client's sweep. The version stays, since a cached client that looks expired is loaded again.
pub(super) async fn keep_until(
    tx: &mut Tx,
    id: ClientId,
    time: Timestamp,
    unless_after: Timestamp,
) -> Result<()> {
    let due = clients::table.find((tx.tenant(), id)).filter(clients::unused_at.lt(unless_after));
    diesel::update(due).set(clients::unused_at.eq(time)).execute(tx.conn()).await?;
    Ok(())
}
