//! `lanyard import` and `lanyard export`. They turn files into records and back; the server judges those.

mod cosmetics;
mod dates;
mod export;
mod import;
mod json;
mod keycloak;
mod providers;
mod record;
mod report;
mod row;
mod shared_addresses;
mod table;
mod text;
mod written_rows;

use std::path::PathBuf;

use anyhow::Result;
use clap::Subcommand;

use crate::{apply, audit::Format, client::Target, decode::FileEncoding};

#[derive(Subcommand)]
pub enum Import {
    /// Create the users in a CSV, JSON or JSON Lines file, or in an export of Keycloak, Auth0 or Firebase
    ///
    /// Users who exist are left as they are, so it is safe to run again.
    Users {
        file: PathBuf,
        /// Check every row, and store nothing
        #[arg(long)]
        dry_run: bool,
        /// For Firebase: a file with the `hash_config` block that its console shows
        #[arg(long, value_name = "FILE")]
        firebase_config: Option<PathBuf>,
        /// For Auth0: the file of password hashes from its support, to go with a user export
        #[arg(long, value_name = "FILE")]
        auth0_hashes: Option<PathBuf>,
        /// For Auth0: state that no user is blocked, when the export has no field `blocked` to say so
        #[arg(long)]
        none_blocked: bool,
        #[command(flatten)]
        encoding: FileEncoding,
    },
}

#[derive(Subcommand)]
pub enum Export {
    /// Print the users who are not deleted, oldest first
    Users {
        #[arg(long, default_value = "jsonl")]
        format: Format,
        /// Include the hashes and the secrets of authenticator apps. It needs the permission `password_hashes:export`
        #[arg(long)]
        password_hashes: bool,
    },
    /// Print the configuration as `lanyard apply` reads it. An operator gets every workspace, unless they name one
    Config,
}

impl Import {
    pub async fn run(self, target: &Target) -> Result<()> {
        let Self::Users { file, dry_run, firebase_config, auth0_hashes, none_blocked, encoding } =
            self;
        let companions = providers::Companions::read(
            firebase_config.as_deref(),
            auth0_hashes.as_deref(),
            encoding,
        )?;
        let source = import::Source::open(&file, encoding, companions, none_blocked)?;
        source.send(target.open().await?, dry_run).await
    }
}

impl Export {
    pub async fn run(self, target: &Target) -> Result<()> {
        match self {
            Self::Users { format, password_hashes } => {
                export::print(target.open().await?, format, password_hashes).await
            }
            Self::Config => apply::export(target).await,
        }
    }
}
