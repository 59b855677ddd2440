//! The tenant transaction: the only way in which request code reaches a table.

use std::{
    mem,
    sync::{Arc, atomic::Ordering},
};

use diesel::{
    prelude::*,
    result::{DatabaseErrorInformation, DatabaseErrorKind, Error as DieselError},
    sql_types::{self, Bytea, Text, Timestamptz},
};
use diesel_async::{AsyncPgConnection, RunQueryDsl, SimpleAsyncConnection};
use lanyard_crypto::Binding;
use lanyard_proto::feed::v1::ResourceVersion;
use lanyard_types::{Author, Error, Result, Timestamp, WorkspaceId};
use prost::Message;
use uuid::Uuid;

use crate::{Event, Keyring, Prepared, Store, pool::Lease, relay::Lane};

/// Inserts outbox rows. It takes arrays, since a statement can have only so many parameters.
const APPEND: &str = "
    INSERT INTO outbox (tenant_id, lane, payload, created_at)
    SELECT $1, lane, payload, $4 FROM unnest($2, $3) AS rows (lane, payload)";

/// A transaction in which row security shows one tenant. Dropping it rolls it back.
///
/// Do not hold one across a call to another service or a password hash.
pub struct Tx {
    store: Store,
    lease: Lease,
    keyring: Arc<Keyring>,
    tenant: WorkspaceId,
    now: Timestamp,
    invalidations: Vec<ResourceVersion>,
}

impl Tx {
    pub(crate) fn new(
        store: Store,
        lease: Lease,
        keyring: Arc<Keyring>,
        tenant: WorkspaceId,
    ) -> Self {
        let now = store.0.clock.now();
        Self { store, lease, keyring, tenant, now, invalidations: Vec::new() }
    }

    pub fn conn(&mut self) -> &mut AsyncPgConnection {
        self.lease.connection()
    }

    /// The current tenant. Filter on it as well: row security is the guard, and the filter lets Citus pick a shard.
    pub fn tenant(&self) -> WorkspaceId {
        self.tenant
    }

    /// Switches row security to another tenant, and returns the previous one. It is for an individual's records that
    /// span their home and another workspace. The commit's events go to the tenant that is current then.
    pub async fn enter(&mut self, tenant: WorkspaceId) -> Result<WorkspaceId> {
        if tenant != self.tenant {
            self.conn().batch_execute(&format!("SET LOCAL lanyard.tenant_id = '{tenant}'")).await?;
        }
        Ok(mem::replace(&mut self.tenant, tenant))
    }

    /// Adds to what the commit's events invalidate.
    pub fn also_invalidate(&mut self, resource: ResourceVersion) {
        self.invalidations.push(resource);
    }

    /// When the transaction began.
    pub fn now(&self) -> Timestamp {
        self.now
    }

    pub fn new_id<Id: From<Uuid>>(&self) -> Id {
        self.store.0.clock.new_id()
    }

    pub fn keyring(&self) -> &Keyring {
        &self.keyring
    }

    /// What an encrypted value is bound to. `column` is `table.column`.
    pub fn binding(&self, column: &'static str, row: impl Into<Uuid>) -> Binding<'static> {
        Binding { tenant: self.tenant, column, row: row.into() }
    }

    /// Encrypts text. Empty text is stored as NULL.
    pub fn seal(
        &self,
        column: &'static str,
        row: impl Into<Uuid>,
        text: &str,
    ) -> Result<Option<Vec<u8>>> {
        self.keyring.seal(self.binding(column, row), text)
    }

    pub fn open(
        &self,
        column: &'static str,
        row: impl Into<Uuid>,
        sealed: Option<&[u8]>,
    ) -> Result<String> {
        self.keyring.open(self.binding(column, row), sealed)
    }

    /// The keyed hash by which an encrypted value is found.
    pub fn blind_index(&self, purpose: &'static str, text: &str) -> Vec<u8> {
        self.keyring.mac.hash(purpose, self.tenant, text.as_bytes()).to_vec()
    }

    /// Waits for, and then shuts out, this service's other transactions that lock this tenant. It is
    /// for a rule that spans rows which may not exist yet.
    pub async fn lock_tenant(&mut self) -> Result<()> {
        self.lock_id(self.tenant).await
    }

    /// Like [`Self::lock_tenant`], for anything that has an id.
    pub async fn lock_id(&mut self, id: impl Into<Uuid>) -> Result<()> {
        let lock = Prepared::new(
            "SELECT pg_advisory_xact_lock(hashtext(current_user), hashtext($1::text))",
        );
        lock.bind::<sql_types::Uuid>(id.into()).execute(self.conn()).await?;
        Ok(())
    }

    /// Writes events for the current tenant at once. The commit still needs an event of its own.
    pub async fn record(
        &mut self,
        author: &Author,
        events: impl IntoIterator<Item = Event>,
    ) -> Result<()> {
        let rows = self.encode(author, events);
        if rows.is_empty() { Ok(()) } else { self.append(rows).await }
    }

    fn encode(
        &mut self,
        author: &Author,
        events: impl IntoIterator<Item = Event>,
    ) -> Vec<(Lane, Vec<u8>)> {
        let encode = |event: Event| {
            self.invalidations.extend(event.invalidations(self.tenant));
            (
                Lane::Events,
                event.into_proto(self.new_id(), self.now, self.tenant, author).encode_to_vec(),
            )
        };
        events.into_iter().map(encode).collect()
    }

    async fn append(&mut self, rows: Vec<(Lane, Vec<u8>)>) -> Result<()> {
        let insert = Prepared::new(APPEND)
            .bind::<sql_types::Uuid>(self.tenant)
            .column::<Text, _, _>(&rows, |(lane, _)| lane)
            .column::<Bytea, _, _>(&rows, |(_, payload)| payload)
            .bind::<Timestamptz>(self.now);
        insert.execute(self.conn()).await?;
        Ok(())
    }

    /// Commits the changes together with their events.
    ///
    /// The events go last, while the changed rows are locked, so those of one resource are in order.
    pub async fn commit(
        mut self,
        author: &Author,
        events: impl IntoIterator<Item = Event>,
    ) -> Result<()> {
        let mut rows = self.encode(author, events);
        if rows.is_empty() {
            return Err(Error::internal("a change was about to commit without an event"));
        }
        if author.origin.validate_only {
            return self.lease.roll_back().await;
        }
        let invalidations = mem::take(&mut self.invalidations);
        rows.extend(
            invalidations.iter().map(|resource| (Lane::Invalidations, resource.encode_to_vec())),
        );
        self.append(rows).await?;
        self.lease.commit().await?;

        let store = &self.store.0;
        store.written.store(true, Ordering::Relaxed);
        (store.on_commit)(&invalidations);
        store.feed.wake(Lane::Events);
        if !invalidations.is_empty() {
            store.feed.wake(Lane::Invalidations);
        }
        Ok(())
    }

    /// Commits with or without events. It is for a job, which saves its progress even if it found nothing to change.
    pub async fn commit_any(self, author: &Author, events: Vec<Event>) -> Result<()> {
        if events.is_empty() {
            self.commit_bookkeeping().await
        } else {
            self.commit(author, events).await
        }
    }

    /// Commits what is derived from an event that exists already, such as a counter or the audit
    /// log itself, or working state whose outcome gets the event.
    pub async fn commit_bookkeeping(self) -> Result<()> {
        self.lease.commit().await?;
        self.store.0.written.store(true, Ordering::Relaxed);
        Ok(())
    }
}

/// Turns the violation of a unique index into the error for its field.
pub trait Conflict<T> {
    /// `indexes` pairs the name of each unique index with the name of its field.
    fn or_taken(self, indexes: &[(&str, &str)]) -> Result<T>;
}

/// Whether `index` was violated. Citus passes on only the message, where the index name ends in a shard number.
fn is_about(violation: &dyn DatabaseErrorInformation, index: &str) -> bool {
    let of_shard = || {
        violation
            .message()
            .split('"')
            .nth(1)?
            .strip_prefix(index)?
            .strip_prefix('_')?
            .parse::<u64>()
            .ok()
    };
    violation.constraint_name() == Some(index) || of_shard().is_some()
}

impl<T> Conflict<T> for QueryResult<T> {
    fn or_taken(self, indexes: &[(&str, &str)]) -> Result<T> {
        self.map_err(|error| {
            if let DieselError::DatabaseError(DatabaseErrorKind::UniqueViolation, info) = &error
                && let Some((_, field)) =
                    indexes.iter().find(|(index, _)| is_about(info.as_ref(), index))
            {
                return Error::taken(field);
            }
            error.into()
        })
    }
}
