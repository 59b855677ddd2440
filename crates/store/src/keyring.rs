//! A service's data keys: made on first start, and stored wrapped by the master key.

use diesel::prelude::*;
use diesel_async::{AsyncPgConnection, RunQueryDsl};
use lanyard_crypto::{Binding, Cipher, Key, Mac};
use lanyard_types::{Error, Result, Service, Timestamp, WorkspaceId};
use uuid::Uuid;

use crate::schema::data_keys;

pub(crate) const PURPOSES: [&str; 2] = ["encryption", "hashing"];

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
        // If replicas start together, only one replica's keys are stored, and all of them read those.
        if data_keys::table.count().get_result::<i64>(conn).await? == 0 {
            for purpose in PURPOSES {
                Wrapping { service, purpose }
                    .store(conn, master, &Key::generate()?, 1, now)
                    .await?;
            }
        }
        let [encryption, hashing] = PURPOSES.map(|purpose| Wrapping { service, purpose });
        let (encryption, hashing) =
            (encryption.unwrap(conn, master).await?, hashing.unwrap(conn, master).await?);
        Ok(Self { cipher: Cipher::new(&encryption.1)?, mac: Mac::new(&hashing.1) })
    }
}

/// The stored copies of one data key.
pub(crate) struct Wrapping {
    pub(crate) service: Service,
    pub(crate) purpose: &'static str,
}

impl Wrapping {
    fn with_binding<T>(&self, then: impl FnOnce(Binding<'_>) -> T) -> T {
        let column = format!("{}.data_keys.{}", self.service, self.purpose);
        then(Binding { tenant: WorkspaceId::SYSTEM, column: &column, row: Uuid::nil() })
    }

    pub(crate) async fn store(
        &self,
        conn: &mut AsyncPgConnection,
        master: &Key,
        key: &Key,
        generation: i32,
        now: Timestamp,
    ) -> Result<()> {
        let wrapped =
            self.with_binding(|binding| Cipher::new(master)?.seal(binding, key.as_bytes()))?;
        let row = (
            data_keys::purpose.eq(self.purpose),
            data_keys::generation.eq(generation),
            data_keys::wrapped.eq(wrapped),
            data_keys::created_at.eq(now),
        );
        diesel::insert_into(data_keys::table)
            .values(row)
            .on_conflict_do_nothing()
            .execute(conn)
            .await?;
        Ok(())
    }

    /// The copy that `master` opens, and its generation.
    pub(crate) async fn find(
        &self,
        conn: &mut AsyncPgConnection,
        master: &Key,
    ) -> Result<Option<(i32, Key)>> {
        let own = data_keys::table.filter(data_keys::purpose.eq(self.purpose));
        let copies: Vec<(i32, Vec<u8>)> =
            own.select((data_keys::generation, data_keys::wrapped)).load(conn).await?;
        let master = Cipher::new(master)?;
        Ok(copies.into_iter().find_map(|(generation, wrapped)| {
            let key = self.with_binding(|binding| master.open(binding, &wrapped)).ok()?;
            Some((generation, Key::from_bytes(&key).ok()?))
        }))
    }

    pub(crate) async fn unwrap(
        &self,
        conn: &mut AsyncPgConnection,
        master: &Key,
    ) -> Result<(i32, Key)> {
        self.find(conn, master).await?.ok_or_else(|| {
            Error::internal(format!(
                "{}.master_key is not the key that this database was set up with",
                self.service
            ))
        })
    }
}
