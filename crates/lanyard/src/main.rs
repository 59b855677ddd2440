//! The `lanyard` command.

use std::{
    io::{self, Write},
    net::SocketAddr,
    path::PathBuf,
    process::ExitCode,
};

use anyhow::{Context, Result, bail};
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use lanyard::{SERVICES, bootstrap, dev, doctor, keygen, master_key, migrate, serve};
use lanyard_cli::{commands, remote::Remote, terminal};
use lanyard_runtime::{Config, config::Source};

/// With the system's allocator, allocating is about a tenth of a warm check.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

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
        /// List each migration with its last run, and change nothing
        #[arg(long, conflicts_with_all = ["dry_run", "revert"])]
        status: bool,
        /// Do the work, locks included, and then roll it back
        #[arg(long)]
        dry_run: bool,
        /// Undo the last migration of one service, which must have this name. Its data is lost
        #[arg(long, value_name = "NAME")]
        revert: Option<String>,
        /// Then spread the tenants' tables over the workers of a Citus cluster
        #[arg(long, conflicts_with_all = ["status", "dry_run", "revert"])]
        distribute: bool,
    },
    /// Replace a service's master key while it runs, with the credentials in database.url
    #[command(subcommand)]
    MasterKey(MasterKey),
    /// Check a deployment's config, database roles, keys, clock and mail, and change nothing
    Doctor {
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
    /// Generate a deployment's keys, internal certificates and database passwords, and a config file that names them
    Keygen {
        /// Where to write keys.toml and the secrets. Nothing is overwritten
        dir: PathBuf,
    },
    /// Print a shell's completions
    Completions { shell: Shell },
    #[command(flatten)]
    Remote(Remote),
}

#[derive(Subcommand)]
enum MasterKey {
    /// Make a second key work beside the configured one
    Add {
        service: Which,
        /// The new key. It is generated if the file does not exist
        file: PathBuf,
    },
    /// Make the configured key the only one that works
    Retire { service: Which },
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

    fn one(self) -> Result<&'static lanyard_runtime::ServiceDefinition> {
        match self.definitions()[..] {
            [definition] => Ok(definition),
            _ => bail!("name one service: identity, auth, oauth, session or admin"),
        }
    }

    fn definitions(self) -> Vec<&'static lanyard_runtime::ServiceDefinition> {
        SERVICES
            .into_iter()
            .filter(|definition| {
                matches!(self, Self::All) || definition.store.service.as_str() == self.name()
            })
            .collect()
    }
}

#[tokio::main]
async fn main() -> ExitCode {
    start().await.map_or_else(|error| terminal::fail(&error), |()| ExitCode::SUCCESS)
}

async fn start() -> Result<()> {
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        Err(_) => {
            let matches = commands::add_to(Cli::command())?.get_matches();
            match commands::run(&matches).await {
                Some(outcome) => return outcome,
                None => Cli::from_arg_matches(&matches)?,
            }
        }
    };
    run(cli).await
}

fn settings(config: &[PathBuf]) -> Result<Source> {
    let mut source = Source::new(&SERVICES);
    for file in config {
        source.add_file(file)?;
    }
    source.add_variables(
        std::env::vars_os()
            .filter_map(|(key, value)| key.into_string().ok().zip(value.into_string().ok())),
    )?;
    Ok(source)
}

async fn run(Cli { config, command }: Cli) -> Result<()> {
    let configured = || Config::new(settings(&config)?);
    match command {
        Command::Dev { data_dir, listen, database_url, postgres_bin } => {
            dev::run(
                settings(&config)?,
                dev::Options { data_dir, listen, database_url, postgres_bin },
            )
            .await
        }
        Command::Serve { service, migrate } => {
            serve::run(&configured()?, &service.name(), &service.definitions(), migrate).await
        }
        Command::Migrate { service, status: true, .. } => {
            println!(
                "{}",
                migrate::status(&configured()?, &service.definitions()).await?.join("\n")
            );
            Ok(())
        }
        Command::Migrate { service, dry_run, revert: Some(name), .. } => {
            migrate::revert(&configured()?, service.one()?, &name, dry_run).await?;
            println!(
                "{}: {} {name}",
                service.name(),
                if dry_run { "would revert" } else { "reverted" }
            );
            Ok(())
        }
        Command::Migrate { service, dry_run, distribute, .. } => {
            for (service, applied) in
                migrate::apply(&configured()?, &service.definitions(), dry_run).await?
            {
                match dry_run && !applied.is_empty() {
                    true => {
                        applied.iter().for_each(|name| println!("{service}: would apply {name}"))
                    }
                    false => println!("{service}: up to date, {} applied", applied.len()),
                }
            }
            if distribute {
                migrate::distribute(&configured()?, &service.definitions()).await?;
                println!("The tenants' tables are distributed.");
            }
            Ok(())
        }
        Command::MasterKey(command) => {
            let config = configured()?;
            let done = match command {
                MasterKey::Add { service, file } => {
                    master_key::add(&config, service.one()?.store.service, &file).await?
                }
                MasterKey::Retire { service } => {
                    master_key::retire(&config, service.one()?.store.service).await?
                }
            };
            println!("{done}");
            Ok(())
        }
        Command::Doctor { service } => doctor::run(configured(), &service.definitions()).await,
        Command::Remote(command) => command.run().await,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(
                shell,
                &mut commands::add_to(Cli::command())?,
                "lanyard",
                &mut script,
            );
            Ok(io::stdout().write_all(&script)?)
        }
        Command::Bootstrap { email, password_file } => {
            let password =
                terminal::read_password(&password_file).context("cannot read --password-file")?;
            bootstrap::run(&configured()?, &email, &password).await
        }
        Command::Keygen { dir } => {
            let (file, created) = keygen::ensure(&dir)?;
            match (created, keygen::ensure_certificates(&dir)?) {
                (true, _) => println!(
                    "Wrote {}. Pass it as --config. Back up the master keys: the data is lost without them.",
                    file.display()
                ),
                (false, true) => {
                    println!("{} exists already. Added the missing certificates.", file.display())
                }
                (false, false) => {
                    println!("{} exists already. Nothing was changed.", file.display())
                }
            }
            Ok(())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_flags_of_a_command_clash() {
        commands::add_to(Cli::command()).unwrap().debug_assert();
    }
}
