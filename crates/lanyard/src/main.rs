//! The `lanyard` command.

use std::{net::SocketAddr, path::PathBuf, process::ExitCode};

use anyhow::{Context, Result};
use clap::{Parser, Subcommand, ValueEnum};
use lanyard::{BLUEPRINTS, bootstrap, dev, keygen, migrate, serve};
use lanyard_runtime::{Config, config::Source};

/// A self-hosted, multi-tenant identity control plane.
///
/// Settings come from config files and LANYARD_* variables; see docs/settings.md.
#[derive(Parser)]
#[command(name = "lanyard", version)]
struct Cli {
    /// A TOML file of settings. Repeat it, or use commas, for several; later ones win.
    #[arg(long, global = true, env = "LANYARD_CONFIG", value_delimiter = ',', value_name = "FILE")]
    config: Vec<PathBuf>,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run everything on this machine, with a private Postgres and generated secrets
    Dev {
        /// Where the database, keys and credentials are kept
        #[arg(long, default_value = ".lanyard", value_name = "DIR")]
        data_dir: PathBuf,
        /// A loopback address
        #[arg(long, default_value = "127.0.0.1:8080", value_name = "ADDR")]
        listen: SocketAddr,
        /// Use this database instead of a private one. Its user must be able to create roles
        #[arg(long, value_name = "URL")]
        database_url: Option<String>,
        /// The directory with `initdb` and `postgres`, if they are not found without it
        #[arg(long, env = "LANYARD_POSTGRES_BIN", value_name = "DIR")]
        postgres_bin: Option<PathBuf>,
    },
    /// Run one service, or all five in one process
    Serve {
        service: Which,
        /// Migrate first, with the credentials in database.url
        #[arg(long)]
        migrate: bool,
    },
    /// Create the database roles and bring the schemas up to date
    Migrate {
        #[arg(default_value = "all")]
        service: Which,
    },
    /// Create the system workspace and its first operator, and print the operator's API key
    ///
    /// The identity and admin services must be running. A second run changes nothing.
    Bootstrap {
        /// The operator's email address
        #[arg(long)]
        email: String,
        /// A file with the operator's password, or - for standard input
        #[arg(long, value_name = "FILE")]
        password_file: PathBuf,
    },
    /// Generate a deployment's keys and database passwords, and a config file that names them
    Keygen {
        /// Where to write keys.toml and the secrets. Nothing is overwritten
        dir: PathBuf,
    },
}

#[derive(Clone, Copy, ValueEnum)]
enum Which {
    Identity,
    Auth,
    Oauth,
    Session,
    Admin,
    All,
}

impl Which {
    fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    fn blueprints(self) -> Vec<&'static lanyard_runtime::Blueprint> {
        BLUEPRINTS
            .into_iter()
            .filter(|blueprint| {
                matches!(self, Self::All) || blueprint.store.service.as_str() == self.name()
            })
            .collect()
    }
}

#[tokio::main]
async fn main() -> ExitCode {
    match run(Cli::parse()).await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

async fn run(Cli { config, command }: Cli) -> Result<()> {
    let mut source = Source::default();
    for file in config {
        source.add_file(&file)?;
    }
    source.add_variables(
        std::env::vars_os()
            .filter_map(|(key, value)| key.into_string().ok().zip(value.into_string().ok())),
    )?;

    match command {
        Command::Dev { data_dir, listen, database_url, postgres_bin } => {
            dev::run(source, dev::Options { data_dir, listen, database_url, postgres_bin }).await
        }
        Command::Serve { service, migrate } => {
            serve::run(&Config::new(source)?, &service.name(), &service.blueprints(), migrate).await
        }
        Command::Migrate { service } => {
            for (service, applied) in
                migrate::run(&Config::new(source)?, &service.blueprints()).await?
            {
                println!("{service}: up to date, {applied} applied");
            }
            Ok(())
        }
        Command::Bootstrap { email, password_file } => {
            let password =
                bootstrap::read_password(&password_file).context("cannot read --password-file")?;
            bootstrap::run(&Config::new(source)?, &email, &password).await
        }
        Command::Keygen { dir } => {
            let (file, created) = keygen::ensure(&dir)?;
            match created {
                true => println!(
                    "Wrote {}. Pass it as --config. Back up the master keys: the data is lost without them.",
                    file.display()
                ),
                false => println!("{} exists already. Nothing was changed.", file.display()),
            }
            Ok(())
        }
    }
}
