//! Verifies an audit log, one entry at a time.

use std::{collections::HashMap, fmt};

use super::{Checkpoint, ERASED, Record, START, TRIMMED, parse_key};
use crate::VerifyingKey;

/// The first thing that is wrong with a log.
#[derive(Debug, PartialEq, Eq)]
pub enum Fault {
    BadKey,
    BadCheckpoint,
    Empty,
    Altered(i64),
    Removed(i64),
    Reordered(i64),
    OriginRemoved(i64),
    Truncated { last: i64, expected: i64 },
    Replaced(i64),
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadKey => write!(f, "the public key is not an Ed25519 key in hex"),
            Self::BadCheckpoint => write!(
                f,
                "the checkpoint is not signed by this log's key: it is another workspace's, or has been altered"
            ),
            Self::Empty => write!(f, "the log has no entries"),
            Self::Altered(at) => {
                write!(f, "entry {at} has been altered, or is not signed by this key")
            }
            Self::Removed(at) => write!(f, "entry {at} has been removed"),
            Self::Reordered(at) => write!(f, "entry {at} is out of order"),
            Self::OriginRemoved(at) => write!(
                f,
                "entry {at} has been altered: its origin is gone, and no erasure accounts for that"
            ),
            Self::Truncated { last, expected } => write!(
                f,
                "the log has been truncated: it ends at entry {last}, and the checkpoint is of entry {expected}"
            ),
            Self::Replaced(at) => write!(
                f,
                "the log has been truncated and continued: entry {at} is not the one of the checkpoint"
            ),
        }
    }
}

impl std::error::Error for Fault {}

/// The range of an intact log, and how many of its origins have been erased.
#[derive(Debug, PartialEq, Eq)]
pub struct Summary {
    pub first: i64,
    pub last: i64,
    pub erased: u64,
}

pub struct Verifier {
    key: VerifyingKey,
    checkpoints: Vec<Checkpoint>,
    first: Option<i64>,
    last: i64,
    /// The `previous_hash` that the next entry must have.
    link: String,
    trimmed_through: i64,
    erased: u64,
    /// By subject, the first entry without its origin that no erasure has accounted for yet.
    unexplained: HashMap<String, i64>,
    fault: Option<Fault>,
}

impl Verifier {
    /// The log must be signed by `public_key`, and have the entry of each checkpoint unless retention has
    /// removed it.
    pub fn new(public_key: &str, checkpoints: Vec<Checkpoint>) -> Result<Self, Fault> {
        let key = parse_key(public_key).ok_or(Fault::BadKey)?;
        if !checkpoints.iter().all(|checkpoint| checkpoint.is_signed_by(&key)) {
            return Err(Fault::BadCheckpoint);
        }
        Ok(Self {
            key,
            checkpoints,
            first: None,
            last: 0,
            link: hex::encode(START),
            trimmed_through: 0,
            erased: 0,
            unexplained: HashMap::new(),
            fault: None,
        })
    }

    pub fn push(&mut self, record: &Record) {
        match self.fault {
            None => self.fault = self.follow(record).err(),
            // The expected entry has turned up later, so the fault is one of order.
            Some(Fault::Altered(at) | Fault::Removed(at)) if record.previous_hash == self.link => {
                self.fault = Some(Fault::Reordered(at));
            }
            Some(_) => {}
        }
    }

    fn follow(&mut self, record: &Record) -> Result<(), Fault> {
        let own = record.checkpoint(String::new());
        let is_signed = own.is_signed_by(&self.key);
        if self.first.is_none() && record.sequence > 1 {
            (self.last, self.link) = (record.sequence - 1, record.previous_hash.clone());
        }
        let at = self.last + 1;
        self.first.get_or_insert(at);
        if is_signed && record.sequence != at {
            return Err(if record.sequence < at {
                Fault::Reordered(record.sequence)
            } else {
                Fault::Removed(at)
            });
        }
        let has_other_origin = record
            .origin
            .as_ref()
            .is_some_and(|origin| hex::encode(origin.hash()) != record.origin_hash);
        if !is_signed || record.previous_hash != self.link || has_other_origin {
            return Err(Fault::Altered(at));
        }
        if self.checkpoints.iter().any(|earlier| earlier.sequence == at && earlier.hash != own.hash)
        {
            return Err(Fault::Replaced(at));
        }
        (self.last, self.link) = (at, own.hash);

        if record.is_origin_erased() {
            self.erased += 1;
            self.unexplained.entry(record.subject().to_owned()).or_insert(at);
        }
        match record.action.as_str() {
            TRIMMED => self.trimmed_through = self.trimmed_through.max(record.resource_version),
            ERASED => drop(self.unexplained.remove(&record.resource_id)),
            _ => {}
        }
        Ok(())
    }

    /// Like [`Self::finish`], for the tail of a log whose earlier entries were not requested.
    pub fn finish_part(mut self) -> Result<Summary, Fault> {
        self.trimmed_through = self.first.unwrap_or_default();
        self.finish()
    }

    pub fn finish(self) -> Result<Summary, Fault> {
        let (first, last) = (self.first.ok_or(Fault::Empty)?, self.last);
        let expected =
            self.checkpoints.iter().map(|checkpoint| checkpoint.sequence).max().unwrap_or_default();
        self.fault.map_or(Ok(()), Err)?;
        if self.trimmed_through + 1 < first {
            return Err(Fault::Removed(self.trimmed_through + 1));
        }
        if last < expected {
            return Err(Fault::Truncated { last, expected });
        }
        match self.unexplained.into_values().min() {
            Some(at) => Err(Fault::OriginRemoved(at)),
            None => Ok(Summary { first, last, erased: self.erased }),
        }
    }
}
