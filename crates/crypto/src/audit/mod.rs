//! The export format of an audit log entry, and what its hashes and signature cover. `docs/audit.md` specifies this,
//! and stored logs depend on it, so it must never change.

mod verify;

use std::collections::BTreeMap;

use lanyard_types::{Algorithm, EventType};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
pub use verify::{Fault, Summary, Verifier};

use crate::VerifyingKey;

/// The action of a trim. Its `resource_version` is the last sequence number that retention removes.
pub const TRIMMED: &str = EventType::AuditTrimmed.as_str();
/// The action of an erasure. Its resource is the [`Record::subject`] of the earlier entries that lose their origin.
pub const ERASED: &str = EventType::AuditOriginsErased.as_str();
/// The `previous_hash` of a log's first entry.
pub const START: [u8; 32] = [0; 32];

/// One entry of an audit log. Binary values are in hex.
#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Record {
    pub workspace_id: String,
    pub sequence: i64,
    pub id: String,
    pub time: String,
    pub actor_type: String,
    pub actor_id: String,
    pub actor_workspace_id: String,
    pub action: String,
    pub resource_id: String,
    pub resource_version: i64,
    pub outcome: String,
    pub trace_id: String,
    pub changes: BTreeMap<String, String>,
    /// Empty if no call caused the entry.
    pub origin_hash: String,
    pub previous_hash: String,
    pub signature: String,
    /// `None` if no call caused the entry, or once the origin has been erased.
    pub origin: Option<RecordOrigin>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RecordOrigin {
    pub salt: String,
    pub ip_address: String,
    pub user_agent: String,
}

/// Vouches for a log up to one entry.
#[derive(Clone, Serialize, Deserialize)]
pub struct Checkpoint {
    pub workspace_id: String,
    pub sequence: i64,
    pub hash: String,
    pub signature: String,
    pub public_key: String,
}

/// The SHA-256 of the texts, each encoded as a netstring.
fn digest<'a>(texts: impl IntoIterator<Item = &'a str>) -> [u8; 32] {
    let mut hash = Sha256::new();
    for text in texts {
        for part in [&text.len().to_string(), ":", text, ","] {
            hash.update(part);
        }
    }
    hash.finalize().into()
}

impl RecordOrigin {
    pub fn hash(&self) -> [u8; 32] {
        digest([&self.salt, &self.ip_address, &self.user_agent].map(String::as_str))
    }
}

impl Record {
    pub fn hash(&self) -> [u8; 32] {
        let (sequence, version) = (self.sequence.to_string(), self.resource_version.to_string());
        let fields = [
            &self.workspace_id,
            &sequence,
            &self.id,
            &self.time,
            &self.actor_type,
            &self.actor_id,
            &self.actor_workspace_id,
            &self.action,
            &self.resource_id,
            &version,
            &self.outcome,
            &self.trace_id,
            &self.origin_hash,
            &self.previous_hash,
        ];
        let changes = self.changes.iter().flat_map(|(name, value)| [name, value]);
        digest(fields.into_iter().chain(changes).map(String::as_str))
    }

    /// Whom the entry's origin belongs to. Before a sign-in, and through a client, that is not the actor.
    pub fn subject(&self) -> &str {
        match self.actor_type.as_str() {
            "user" | "api_key" => &self.actor_id,
            _ => self.changes.get("user_id").unwrap_or(&self.resource_id),
        }
    }

    pub fn is_origin_erased(&self) -> bool {
        self.origin.is_none() && !self.origin_hash.is_empty()
    }

    pub fn resource_type(&self) -> &str {
        self.action.split('.').next().unwrap_or_default()
    }

    pub fn checkpoint(&self, public_key: String) -> Checkpoint {
        Checkpoint {
            workspace_id: self.workspace_id.clone(),
            sequence: self.sequence,
            hash: hex::encode(self.hash()),
            signature: self.signature.clone(),
            public_key,
        }
    }
}

fn parse_key(text: &str) -> Option<VerifyingKey> {
    VerifyingKey::from_bytes(Algorithm::EdDsa, &hex::decode(text).ok()?).ok()
}

impl Checkpoint {
    pub fn signed_text(&self) -> String {
        format!("lanyard-audit-1 {} {} {}", self.workspace_id, self.sequence, self.hash)
    }

    pub fn is_signed_by(&self, key: &VerifyingKey) -> bool {
        hex::decode(&self.signature).is_ok_and(|signature| {
            key.verifies(Algorithm::EdDsa, self.signed_text().as_bytes(), &signature)
        })
    }

    /// Whether the checkpoint is signed by its own `public_key`.
    pub fn is_signed(&self) -> bool {
        parse_key(&self.public_key).is_some_and(|key| self.is_signed_by(&key))
    }
}
