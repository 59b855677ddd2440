//! `lanyard dev`: the whole product on this machine, with nothing to set up.

mod binaries;
mod cluster;
mod demo;
mod greeting;

use std::{
    fs::{self, File, TryLockError},
    net::SocketAddr,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, anyhow, bail, ensure};
pub use cluster::Cluster;
use futures_util::FutureExt;
use lanyard_cli::private_file;
use lanyard_runtime::{Config, Process, config::Source};
use lanyard_types::{Clock, Service};
use tokio::net::TcpListener;

use crate::{SERVICES, bootstrap, keygen, migrate, serve};

const OPERATOR: &str = "operator@lanyard.localhost";

pub struct Options {
    pub data_dir: PathBuf,
    pub listen: SocketAddr,
    pub database_url: Option<String>,
    pub postgres_bin: Option<PathBuf>,
}

pub async fn run(mut source: Source, options: Options) -> Result<()> {
    let Options { data_dir, listen, database_url, postgres_bin } = options;
    ensure!(
        listen.ip().is_loopback(),
        "--listen must be a loopback address; to serve other machines, use `lanyard serve`"
    );
    let telemetry = serve::start_telemetry(&Config::new(source.clone())?, "all")?;
    let stop = serve::stop_signal()?;

    private_file::create_directory(&data_dir)?;
    let directory = fs::canonicalize(&data_dir)?;
    let _lock = lock(&directory)?;
    let listener = serve::bind(listen, "--listen").await?;
    claim(&directory)?;
    source.add_file(&keygen::ensure(&directory.join("keys"))?.0)?;

    let outcome = match database_url {
        Some(url) => {
            source.set("database.url", &url);
            choose_role_prefix(&mut source, &directory).await?;
            serve_until(stop.map(Ok), source, &directory, listener, &url).await
        }
        None => {
            let mut cluster = Cluster::start(&directory, postgres_bin.as_deref(), &[]).await?;
            let url = cluster.create_database("lanyard").await?;
            source.set("database.url", &url);
            let until = async {
                tokio::select! {
                    () = stop => Ok(()),
                    error = cluster.ended() => Err(error),
                }
            };
            let outcome = serve_until(until, source, &directory, listener, &url).await;
            cluster.stop().await?;
            outcome
        }
    };
    telemetry.flush().await;
    outcome
}

async fn serve_until(
    stop: impl Future<Output = Result<()>>,
    mut source: Source,
    directory: &Path,
    listener: TcpListener,
    database_url: &str,
) -> Result<()> {
    let address = listener.local_addr()?;
    // A name, because passkeys cannot be bound to an IP address.
    source.set("public_url", format!("http://localhost:{}", address.port()));
    // The applications that are to hear of a logout run on this machine too.
    let is_set =
        |source: &Source, name| source.get(name, str::parse::<String>).map(|value| value.is_some());
    if !is_set(&source, "outbound.allowed_networks")? {
        source.set("outbound.allowed_networks", "127.0.0.0/8, ::1");
    }
    if !is_set(&source, "mail.smtp_url")? {
        source.set("mail.directory", directory.join("mail").display());
        source.set("mail.from", "no-reply@lanyard.localhost");
    }
    let (mut config, clock) = (Config::new(source)?, Clock::system());
    config.log_sent_secrets = true;
    migrate::run(&config, &SERVICES).await?;
    let process = Process::start(&config, &SERVICES, listener, None, clock.clone()).await?;

    let announce = async {
        process.ready().await?;
        let password = private_file::read_or_create(
            &directory.join("operator_password"),
            keygen::random_text,
        )?;
        let key = private_file::read_or_create(&directory.join("operator_key"), || {
            bootstrap::new_key(&clock)
        })?;
        if !bootstrap::ensure(&process.peers(Service::Bootstrap)?, OPERATOR, &password, &key)
            .await?
        {
            tracing::warn!(
                "LANYARD_API_KEY has been revoked; sign in as the operator to make another, and put it in operator_key"
            );
        }
        let demo = demo::ensure(directory, address, &key)
            .await
            .inspect_err(|error| tracing::warn!("going on without the demo workspace: {error:#}"))
            .unwrap_or_default();
        let variables = [
            ("LANYARD_URL", config.public_url()?),
            ("LANYARD_API_KEY", key),
            ("LANYARD_DATABASE_URL", database_url.to_owned()),
        ];
        private_file::write(&directory.join("env"), &(greeting::env_file(&variables) + &demo))?;
        println!("{}", greeting::text(&config.public_url()?, address, directory, &demo));
        std::future::pending().await
    };
    let outcome = tokio::select! {
        outcome = announce => outcome,
        outcome = stop => outcome,
    };
    process.shut_down().await;
    outcome
}

/// Makes ready to use a directory, and harms nothing of somebody else's that is in it.
fn claim(directory: &Path) -> Result<()> {
    if fs::read_dir(directory)?.next().is_none() {
        private_file::write(&directory.join(".gitignore"), "*\n")?;
    }
    // The file's presence means "ready", so one from an earlier run must go.
    let env = directory.join("env");
    let is_ours = fs::read_to_string(&env).is_ok_and(|text| text.contains("LANYARD_API_KEY="));
    ensure!(
        is_ours || !env.exists(),
        "{} is not Lanyard's; choose another --data-dir",
        env.display()
    );
    Ok(private_file::remove(&env)?)
}

/// The system frees the lock however its holder ends.
fn lock(directory: &Path) -> Result<File> {
    let file = File::open(directory)?;
    match file.try_lock() {
        Ok(()) => Ok(file),
        Err(TryLockError::WouldBlock) => bail!(
            "another `lanyard dev` is using {}; stop it, or choose another --data-dir",
            directory.display()
        ),
        Err(TryLockError::Error(error)) => {
            Err(anyhow!(error).context(format!("cannot lock {}", directory.display())))
        }
    }
}

/// Roles belong to a whole cluster, and migrating sets their passwords. So on its first run against
/// somebody's server, this makes sure not to take over another deployment's roles or data.
async fn choose_role_prefix(source: &mut Source, directory: &Path) -> Result<()> {
    let database = Config::new(source.clone())?.database()?;
    let server = database.as_administrator();
    let place =
        format!("{:?} {:?} {:?}", server.get_hosts(), server.get_ports(), server.get_dbname());
    let file = directory
        .join(format!("role_prefix.{}", place.replace(|c: char| !c.is_ascii_alphanumeric(), "")));
    if !file.exists() {
        let wanted =
            source.get("database.role_prefix", str::parse::<String>)?.unwrap_or("lanyard".into());
        let (has_schemas, has_roles) =
            database.is_in_use().await.context("cannot connect to --database-url")?;
        ensure!(
            !has_schemas,
            "this database was set up with other keys; use the --data-dir and URL that set it up, or an empty database"
        );
        let suffix = format!("_{:08x}", u32::from_le_bytes(lanyard_crypto::random()?));
        private_file::write(&file, &format!("{wanted}{}", if has_roles { &suffix } else { "" }))?;
    }
    source.set("database.role_prefix", fs::read_to_string(file)?.trim());
    Ok(())
}
