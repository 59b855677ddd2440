//! Queries of passwords.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use lanyard_crypto::PasswordHash;
use lanyard_store::Tx;
use lanyard_types::{Error, Identifier, Result, Timestamp, UserId, UserRef, WorkspaceId};

use crate::{
    accounts::users::{Status, store::email_hash},
    schema::{passwords, users},
};

/// A user's epoch and password, read in one statement so that they belong together. The password's
/// fields are `None` if the user has none.
#[derive(Queryable, Selectable)]
#[diesel(table_name = users)]
pub(crate) struct Credential {
    #[diesel(column_name = tenant_id)]
    home: WorkspaceId,
    id: UserId,
    pub(crate) status: Status,
    pub(crate) credential_epoch: i64,
    #[diesel(select_expression = passwords::hash.nullable())]
    hash: Option<String>,
    #[diesel(select_expression = passwords::temporary.nullable())]
    temporary: Option<bool>,
    #[diesel(select_expression = passwords::failures.nullable())]
    pub(super) failures: Option<i32>,
    #[diesel(select_expression = passwords::locked_until.nullable())]
    locked_until: Option<Timestamp>,
    #[diesel(select_expression = passwords::updated_at.nullable())]
    pub(super) set_at: Option<Timestamp>,
}

impl Credential {
    pub(crate) fn user(&self) -> UserRef {
        UserRef { id: self.id, home: self.home }
    }

    pub(crate) fn hash(&self) -> Option<PasswordHash> {
        self.hash.clone().map(PasswordHash::from_stored)
    }

    pub(super) fn is_temporary(&self) -> bool {
        self.temporary == Some(true)
    }

    pub(super) fn require_unlocked(&self, now: Timestamp) -> Result<()> {
        self.locked_until
            .filter(|until| now < *until)
            .map_or(Ok(()), |until| Err(Error::locked_out(until - now)))
    }
}

macro_rules! credentials {
    ($tx:expr) => {
        users::table
            .left_join(passwords::table.on(
                passwords::tenant_id.eq(users::tenant_id).and(passwords::user_id.eq(users::id)),
            ))
            .filter(users::tenant_id.eq($tx.tenant()).and(users::deleted_at.is_null()))
    };
}

pub(super) async fn get(tx: &mut Tx, id: UserId) -> Result<Option<Credential>> {
    Ok(credentials!(tx)
        .select(Credential::as_select())
        .filter(users::id.eq(id))
        .first(tx.conn())
        .await
        .optional()?)
}

/// The result of looking up an email or handle at sign-in.
pub(crate) enum Lookup {
    User(Credential),
    /// No user has the name. `decoy` is the password hash of the next user in the order of keyed email hashes. One name
    /// always gets the same decoy, and it is as slow to check as the workspace's own, possibly imported, hashes.
    Unknown {
        decoy: Option<PasswordHash>,
    },
}

async fn at_or_after(tx: &mut Tx, hash: Vec<u8>) -> Result<Lookup> {
    let from_there = credentials!(tx).filter(users::email_hash.ge(&hash)).order(users::email_hash);
    let found: Option<(Credential, bool)> = from_there
        .select((Credential::as_select(), users::email_hash.eq(&hash)))
        .first(tx.conn())
        .await
        .optional()?;
    Ok(match found {
        Some((credential, true)) => Lookup::User(credential),
        other => Lookup::Unknown { decoy: other.and_then(|(next, _)| next.hash()) },
    })
}

pub(crate) async fn find_by_name(tx: &mut Tx, name: &Identifier) -> Result<Lookup> {
    match name {
        Identifier::Email(email) => at_or_after(tx, email_hash(tx, email)).await,
        Identifier::Handle(handle) => {
            // The decoy follows a keyed hash, not handle order, or a caller could choose it and find handles by timing.
            let unknown = at_or_after(tx, tx.blind_index("users.handle", handle.as_str())).await?;
            let named = credentials!(tx)
                .select(Credential::as_select())
                .filter(users::handle.eq(handle.as_str()));
            Ok(named.first(tx.conn()).await.optional()?.map_or(unknown, Lookup::User))
        }
        Identifier::Impossible(_) => Ok(Lookup::Unknown { decoy: None }),
    }
}

pub(crate) async fn put(
    tx: &mut Tx,
    id: UserId,
    hash: &PasswordHash,
    temporary: bool,
) -> Result<()> {
    let values = (
        passwords::hash.eq(hash.expose()),
        passwords::temporary.eq(temporary),
        passwords::failures.eq(0),
        passwords::locked_until.eq(None::<Timestamp>),
        passwords::updated_at.eq(tx.now()),
    );
    diesel::insert_into(passwords::table)
        .values((passwords::tenant_id.eq(tx.tenant()), passwords::user_id.eq(id), values))
        .on_conflict((passwords::tenant_id, passwords::user_id))
        .do_update()
        .set(values)
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// Deletes a user's password. Returns whether they had one.
pub(crate) async fn delete(tx: &mut Tx, id: UserId) -> Result<bool> {
    Ok(diesel::delete(passwords::table.find((tx.tenant(), id))).execute(tx.conn()).await? > 0)
}

/// Stores the passwords of users who have just been created. Each hash comes with whether it is temporary.
pub(crate) async fn insert(tx: &mut Tx, hashes: &[(UserId, (PasswordHash, bool))]) -> Result<()> {
    let rows = hashes.iter().map(|(id, (hash, temporary))| {
        (
            passwords::tenant_id.eq(tx.tenant()),
            passwords::user_id.eq(id),
            passwords::hash.eq(hash.expose()),
            passwords::temporary.eq(temporary),
            passwords::failures.eq(0),
            passwords::updated_at.eq(tx.now()),
        )
    });
    diesel::insert_into(passwords::table)
        .values(rows.collect::<Vec<_>>())
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// The password hash of each of `ids` who has one, and whether it is temporary.
pub(crate) async fn among(tx: &mut Tx, ids: &[UserId]) -> Result<Vec<(UserId, (String, bool))>> {
    let theirs = passwords::table
        .filter(passwords::tenant_id.eq(tx.tenant()).and(passwords::user_id.eq_any(ids)));
    Ok(theirs
        .select((passwords::user_id, (passwords::hash, passwords::temporary)))
        .load(tx.conn())
        .await?)
}

/// Replaces a hash, and keeps the password's age. Returns false if the password has been changed meanwhile.
pub(super) async fn swap_hash(
    tx: &mut Tx,
    id: UserId,
    old: &PasswordHash,
    new: &PasswordHash,
) -> Result<bool> {
    let unchanged =
        passwords::table.find((tx.tenant(), id)).filter(passwords::hash.eq(old.expose()));
    Ok(diesel::update(unchanged).set(passwords::hash.eq(new.expose())).execute(tx.conn()).await?
        > 0)
}

pub(super) async fn note_failures(
    tx: &mut Tx,
    id: UserId,
    failures: i32,
    locked_until: Option<Timestamp>,
) -> Result<()> {
    diesel::update(passwords::table.find((tx.tenant(), id)))
        .set((passwords::failures.eq(failures), passwords::locked_until.eq(locked_until)))
        .execute(tx.conn())
        .await?;
    Ok(())
}
