//! Rows that have the same email address. Lanyard has one user for an address, and a second run changes nobody, so
//! what becomes of such rows is decided from all of them before any is sent.

use std::collections::HashMap;

use lanyard_proto::identity::v1::UserStatus;
use lanyard_types::Email;

use super::{
    record::Reading,
    row::{Digest, Fault, digest},
};

/// What one row says about getting in to its account.
#[derive(Clone, Copy)]
struct Account {
    row: u64,
    /// Auth0 and Firebase keep an account for each way in which one person signs in.
    is_per_provider: bool,
    is_disabled: bool,
    is_verified: bool,
    has_password: bool,
    has_factor: bool,
}

/// The rows so far that have one address.
#[derive(Clone, Copy)]
enum Rows {
    /// One row, or a person's accounts. The user is made from the account with a password, and takes from the
    /// others only what restricts them. So a verified address never vouches for a password that somebody else set.
    Merged { kept: Account, count: u32, any_disabled: bool, any_factor: bool },
    /// The first comes in, and the others fail as its duplicates.
    Repeated(Account),
    /// None comes in, because this row cannot be read or says something else about access.
    Conflict { first: u64, other: u64 },
}

impl Rows {
    fn with(self, next: Account) -> Self {
        let (first, is_disabled, has_factor) = match self {
            Self::Merged { kept, count, any_disabled, any_factor }
                if kept.is_per_provider && next.is_per_provider =>
            {
                let rank = |it: &Account| (it.has_password, it.is_verified);
                return Self::Merged {
                    kept: if rank(&next) > rank(&kept) { next } else { kept },
                    count: count.saturating_add(1),
                    any_disabled: any_disabled || next.is_disabled,
                    any_factor: any_factor || next.has_factor,
                };
            }
            Self::Merged { kept, count: 1, .. } | Self::Repeated(kept) => {
                (kept, kept.is_disabled, kept.has_factor)
            }
            Self::Merged { kept, .. } => {
                return Self::Conflict { first: kept.row, other: next.row };
            }
            Self::Conflict { .. } => return self,
        };
        if next.is_disabled && !is_disabled
            || next.has_factor && !has_factor
            || next.has_password && !first.has_password
        {
            Self::Conflict { first: first.row, other: next.row }
        } else {
            Self::Repeated(first)
        }
    }

    fn row(self) -> u64 {
        match self {
            Self::Merged { kept, .. } | Self::Repeated(kept) => kept.row,
            Self::Conflict { first, .. } => first,
        }
    }
}

#[derive(Default)]
pub(super) struct SharedAddresses(HashMap<Digest, Rows>);

fn address(email: &str) -> Option<Digest> {
    Some(digest("email", email.trim().parse::<Email>().ok()?.canonical()))
}

impl SharedAddresses {
    pub(super) fn add(&mut self, row: u64, reading: &Reading) {
        let record = &reading.record;
        let Some(user) = &record.user else { return };
        let Some(address) = address(&user.email) else { return };
        let account = Account {
            row,
            is_per_provider: reading.is_firebase || user.external_id.contains('|'),
            is_disabled: user.status() == UserStatus::Disabled,
            is_verified: user.email_verified,
            has_password: !record.password_hash.is_empty(),
            has_factor: record.must_enroll_factor || !record.totp_secrets.is_empty(),
        };
        self.0.entry(address).and_modify(|rows| *rows = rows.with(account)).or_insert(
            Rows::Merged {
                kept: account,
                count: 1,
                any_disabled: account.is_disabled,
                any_factor: account.has_factor,
            },
        );
    }

    /// A row that cannot be read may be the one that blocks its address.
    pub(super) fn add_unreadable(&mut self, row: u64, email: &str) {
        let Some(address) = address(email) else { return };
        let first = self.0.get(&address).map_or(row, |rows| rows.row());
        self.0.insert(address, Rows::Conflict { first, other: row });
    }

    /// Gives a row what the others with its address add. Returns false for one that another row stands for.
    pub(super) fn settle(&self, row: u64, reading: &mut Reading) -> Result<bool, Fault> {
        let Some(user) = &mut reading.record.user else { return Ok(true) };
        match address(&user.email).and_then(|address| self.0.get(&address)) {
            None | Some(Rows::Repeated(_) | Rows::Merged { count: 1, .. }) => Ok(true),
            Some(Rows::Conflict { first, other }) => Err(Fault::new(
                "",
                format!(
                    "has the email of row {}, and the two differ in password, second factor or status, or one cannot be read; keep one",
                    if row == *other { first } else { other }
                ),
            )),
            Some(Rows::Merged { kept, .. }) if kept.row != row => Ok(false),
            Some(Rows::Merged { any_disabled, any_factor, .. }) => {
                if *any_disabled {
                    user.set_status(UserStatus::Disabled);
                }
                if *any_factor && reading.record.totp_secrets.is_empty() {
                    reading.lose_factor();
                }
                reading.losses.push(
                    "several accounts with one address, which became one user with the id and profile of one".into(),
                );
                Ok(true)
            }
        }
    }
}
