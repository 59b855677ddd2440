//! How a service uses Postgres: its pools, the tenant transaction, migrations, the outbox and its
//! feed, jobs, sweeps, and the plumbing of lists and updates.

pub mod classification;
mod due;
mod event;
mod examine;
mod feed;
mod gauges;
mod hosts;
mod job;
mod keyring;
mod mask;
pub mod migrate;
mod page;
mod personal;
mod pool;
mod prepared;
mod records;
mod relay;
mod roles;
mod schema;
mod statistics;
mod store;
mod sweep;
mod tx;
mod unverified_tls;

pub use event::Event;
pub use examine::Examination;
pub use feed::Feed;
pub use job::Job;
pub use keyring::Keyring;
pub use lanyard_proto::feed::v1::ResourceVersion;
pub use mask::{Changes, Mask, check_etag, etag};
pub use page::{Page, PageRequest};
pub use prepared::Prepared;
pub use roles::{Database, Passwords, Role, Trust};
pub use store::{Definition, Store, StoreConfig};
pub use tx::{Conflict, Tx};

/// The tables without a `tenant_id`, and why. Every other table is under row security.
pub const GLOBAL_TABLES: &[(&str, &str)] = &[
    (
        "workspaces",
        "a slug is unique in the deployment, and is looked up before the tenant is known",
    ),
    ("verified_domains", "only one workspace can hold a domain"),
    ("feed_heads", "one feed carries the events of all tenants"),
    ("feed_consumers", "one feed carries the events of all tenants"),
    ("data_keys", "the keys are the service's"),
    ("required_migrations", "the history is the schema's"),
    ("migration_history", "the history is the schema's"),
    ("__diesel_schema_migrations", "the history is the schema's"),
];
