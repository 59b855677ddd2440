//! The embedded text of each migration, whose hash shows whether it has changed since it was applied.

use diesel::{
    migration::{self, Migration, MigrationSource},
    pg::Pg,
};
use diesel_migrations::{EmbeddedMigrations, embed_migrations};
use lanyard_types::Service;
use sha2::{Digest, Sha256};

use crate::Definition;

/// The part of every schema that this crate owns.
const FOUNDATION: EmbeddedMigrations = embed_migrations!("../../migrations/store");
static SCRIPTS: &[Script] = include!(concat!(env!("OUT_DIR"), "/scripts.rs"));

pub(super) struct Script {
    owner: &'static str,
    pub(super) name: &'static str,
    pub(super) up: &'static str,
    pub(super) down: &'static str,
}

/// A service's scripts together with those of `FOUNDATION`, oldest first.
pub(super) fn of(service: Service) -> Vec<&'static Script> {
    let mut own: Vec<_> = SCRIPTS
        .iter()
        .filter(|script| ["store", service.as_str()].contains(&script.owner))
        .collect();
    own.sort_by_key(|script| script.name);
    own
}

pub(super) fn sha256(text: &str) -> String {
    hex::encode(Sha256::digest(text))
}

impl Script {
    /// The migration's version, as diesel stores it.
    pub(super) fn version(&self) -> String {
        self.name.split('_').next().unwrap_or_default().replace('-', "")
    }

    pub(super) fn migration(
        &self,
        definition: &Definition,
    ) -> migration::Result<Box<dyn Migration<Pg>>> {
        let mut all = MigrationSource::<Pg>::migrations(&FOUNDATION)?;
        all.extend(definition.migrations.migrations()?);
        let found = all.into_iter().find(|migration| migration.name().to_string() == self.name);
        found.ok_or_else(|| format!("{} is not embedded", self.name).into())
    }
}
