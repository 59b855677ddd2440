//! One-time codes that are sent by email or SMS. Whatever sends or checks one holds its user's lock.

pub(crate) mod sms;
pub(crate) mod sms_sender;
mod store;

use chrono::TimeDelta;
use lanyard_store::Tx;
use lanyard_types::{Result, Timestamp, UserId};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// How many codes a user can ask for in an hour.
pub(crate) const HOURLY: i32 = 10;
const LIFETIME: TimeDelta = TimeDelta::minutes(10);
const TRIES: i32 = 5;

/// A code that is waiting to be sent. Its digits are stored only in the job queue, which is encrypted.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Code {
    pub(crate) user: UserId,
    pub(crate) digits: String,
    /// Unix time, in seconds.
    expires_at: i64,
}

impl Code {
    pub(crate) fn is_fresh(&self, now: Timestamp) -> bool {
        now.timestamp() < self.expires_at
    }
}

/// What a code proves: that this user, with their present password, can read what goes to `destination`.
pub(crate) struct CodeRecipient<'a> {
    /// The factor's id, or the user's when verifying a phone number. A new code replaces the last with this id.
    pub(crate) id: Uuid,
    pub(crate) user: UserId,
    pub(crate) credential_epoch: i64,
    pub(crate) locale: &'a str,
    pub(crate) destination: &'a str,
}

/// Removes spaces and case from a typed code, since people type codes in groups, and in either case.
pub(crate) fn tidy(code: &str) -> String {
    code.split_whitespace().collect::<String>().to_lowercase()
}

impl CodeRecipient<'_> {
    fn hash(&self, tx: &Tx, digits: &str) -> Vec<u8> {
        let Self { id, credential_epoch, destination, .. } = self;
        tx.blind_index(
            "sent_codes.code",
            &format!("{id} {credential_epoch} {destination} {digits}"),
        )
    }

    pub(crate) async fn issue(&self, tx: &mut Tx) -> Result<Code> {
        let digits = format!("{:06}", u64::from_le_bytes(lanyard_crypto::random()?) % 1_000_000);
        let expires_at = tx.now() + LIFETIME;
        store::put(tx, self.id, self.hash(tx, &digits), expires_at).await?;
        Ok(Code { user: self.user, digits, expires_at: expires_at.timestamp() })
    }

    /// Consumes a correct code. A wrong one uses up a try, so commit either way.
    pub(crate) async fn accept(&self, tx: &mut Tx, digits: &str) -> Result<bool> {
        store::try_code(tx, self.id, self.hash(tx, digits)).await
    }
}
