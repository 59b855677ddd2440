//! The value types that all other crates share. Input is parsed into these when it arrives, and never checked again.
//! Nothing here does I/O.

mod access;
mod actor;
mod algorithm;
mod built_in_permissions;
mod clock;
pub mod color;
mod email;
mod error;
mod event_type;
mod id;
pub mod json;
mod metadata;
mod names;
mod password;
mod permission;
mod reason;
mod relying_party;
mod service;
mod settings;
mod sign_in;
pub mod spreadsheet;
pub mod text;
mod text_enum;
pub mod uri;
pub mod user_agent;

pub use access::{AccessMask, Grantee, Resource};
pub use actor::{Actor, Author, RequestMeta, UserRef};
pub use algorithm::Algorithm;
pub use built_in_permissions::BUILT_IN_PERMISSIONS;
pub use clock::{Clock, Timestamp};
pub use email::{Domain, Email};
pub use error::{Error, Field, Invalid, Result};
pub use event_type::EventType;
pub use id::*;
pub use metadata::Metadata;
pub use names::{Handle, IdOrSlug, Identifier, Slug};
pub use password::Password;
pub use permission::{Permission, Permissions};
pub use reason::Reason;
pub use relying_party::RelyingParty;
#[doc(hidden)]
pub use serde;
pub use service::Service;
pub use settings::{Settings, WorkspaceStatus};
pub use sign_in::{Decision, LinkPurpose, Method, Methods, RECENT_SIGN_IN};

/// Property tests use one seed, so that a failure can be repeated.
#[cfg(test)]
fn seeded() -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases: 1000,
        rng_seed: proptest::test_runner::RngSeed::Fixed(0x1a27_a2d0),
        failure_persistence: None,
        ..Default::default()
    }
}
