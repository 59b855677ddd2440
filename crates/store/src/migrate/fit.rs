//! Whether this release can work with a schema as it is.

use diesel::prelude::*;
use diesel_async::{AsyncPgConnection, RunQueryDsl};
use lanyard_types::{Error, Reason, Result, Service};

use super::scripts;
use crate::schema::{applied_migrations, required_migrations};

/// Refuses a schema that is too old or too new. Too old is `Reason::Unavailable`, since a migration
/// may be about to run.
pub(crate) async fn require_fit(conn: &mut AsyncPgConnection, service: Service) -> Result<()> {
    let applied = applied_migrations::table.select(applied_migrations::version).load(conn).await;
    let applied: Vec<String> = match applied.map_err(Error::from) {
        // The table is missing, or not ours to read yet.
        Err(error) if error.reason() == Reason::Internal => Vec::new(),
        applied => applied?,
    };
    if !scripts::of(service).iter().all(|script| applied.contains(&script.version())) {
        return Err(Error::unavailable(format!(
            "the {service} schema is not up to date; run `lanyard migrate`"
        )));
    }
    refuse_newer(conn, service).await
}

/// Refuses a schema with a required migration that this release lacks. Other later migrations are fine.
pub(super) async fn refuse_newer(conn: &mut AsyncPgConnection, service: Service) -> Result<()> {
    let required: Vec<String> =
        required_migrations::table.select(required_migrations::name).load(conn).await?;
    let own = scripts::of(service);
    match required.iter().filter(|name| own.iter().all(|script| script.name != *name)).max() {
        None => Ok(()),
        Some(name) => Err(Error::internal(format!(
            "the {service} schema is too new for Lanyard {}; run a release that has the migration {name}",
            env!("CARGO_PKG_VERSION")
        ))),
    }
}
