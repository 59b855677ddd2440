//! A service's data keys: made on first start, and stored wrapped by the master key.

use diesel::prelude::*;
use diesel_async::{AsyncPgConnection, RunQueryDsl};
use lanyard_crypto::{Binding, Cipher, Key, Mac};
use lanyard_types::{Error, Field, Result, Service, Timestamp, WorkspaceId};
use uuid::Uuid;

use crate::schema::data_keys;

pub struct Keyring {
    pub cipher: Cipher,
    pub mac: Mac,
}

impl Keyring {
    /// Encrypts text. Empty text is stored as NULL.
    pub fn seal(&self, binding: Binding<'_>, text: &str) -> Result<Option<Vec<u8>>> {
        (!text.is_empty()).then(|| self.cipher.seal(binding, text.as_bytes())).transpose()
    }

    pub fn open(&self, binding: Binding<'_>, sealed: Option<&[u8]>) -> Result<String> {
        let Some(sealed) = sealed else { return Ok(String::new()) };
        String::from_utf8(self.cipher.open(binding, sealed)?.to_vec()).map_err(Error::internal)
    }

    pub(crate) async fn load(
        conn: &mut AsyncPgConnection,
        service: Service,
        master: &Key,
        now: Timestamp,
    ) -> Result<Self> {
        let master = Cipher::new(master)?;
        let encryption = data_key(conn, service, &master, "encryption", now).await?;
        let hashing = data_key(conn, service, &master, "hashing", now).await?;
        Ok(Self { cipher: Cipher::new(&encryption)?, mac: Mac::new(&hashing) })
    }
}

async fn data_key(
    conn: &mut AsyncPgConnection,
    service: Service,
    master: &Cipher,
    purpose: &str,
    now: Timestamp,
) -> Result<Key> {
    let column = format!("{service}.data_keys.{purpose}");
    let binding = Binding { tenant: WorkspaceId::SYSTEM, column: &column, row: Uuid::nil() };
    // Of replicas that start together, one's key is stored and all read that one.
    diesel::insert_into(data_keys::table)
        .values((
            data_keys::purpose.eq(purpose),
            data_keys::wrapped.eq(master.seal(binding, Key::generate()?.as_bytes())?),
            data_keys::created_at.eq(now),
        ))
        .on_conflict_do_nothing()
        .execute(conn)
        .await?;
    let wrapped: Vec<u8> =
        data_keys::table.find(purpose).select(data_keys::wrapped).first(conn).await?;
    let key = master.open(binding, &wrapped).map_err(|_| {
        Error::internal(format!(
            "{service}.master_key is not the key that this database was set up with"
        ))
    })?;
    Key::from_bytes(&key).trusted()
}
