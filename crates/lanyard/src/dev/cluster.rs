//! A private Postgres cluster that lives exactly as long as the process that started it.
//!
//! Its directory is passed to Postgres as an open descriptor, which does two jobs. Every Postgres
//! process inherits the lock on it, so the lock says for certain whether one is still alive. And when
//! we are root, Postgres's account reaches the directory through `/proc`, however private the
//! directories above it are.

use std::{
    fs::{self, File},
    net::{Ipv4Addr, TcpListener, TcpStream},
    os::unix::{
        fs::{chown, lchown},
        process::CommandExt,
    },
    path::{Path, PathBuf},
    process::Stdio,
    time::Duration,
};

use anyhow::{Context, Error, Result, anyhow, bail, ensure};
use lanyard_cli::private_file;
use tokio::{
    process::{Child, ChildStdin, Command},
    time::{Instant, sleep, timeout},
};
use tokio_postgres::{Client, NoTls};

use super::binaries::{self, Account};
use crate::keygen;

/// Runs a program with the directory, which arrives as standard output, on descriptor 9.
const RUN: &str = r#"exec "$@" 9<&1 1>&2"#;
/// The same, and asks it for a fast shutdown when standard input closes, as it does when we die.
const SUPERVISE: &str = r#"exec 9<&1 1>&2 8<&0 </dev/null
(read -r _ <&8; kill -INT $$) 9<&- &
exec "$@" 8<&-"#;
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Cluster {
    process: Child,
    /// Closing it stops Postgres.
    lifeline: Option<ChildStdin>,
    bin: PathBuf,
    log: PathBuf,
    password: String,
    port: u16,
}

/// The cluster's directory, locked, and how to run programs on it.
struct Home {
    path: PathBuf,
    handle: File,
    account: Option<Account>,
    bin: PathBuf,
    log: PathBuf,
}

impl Cluster {
    /// Starts the cluster in `directory`, after creating it if need be. `settings` are `name=value`.
    pub async fn start(directory: &Path, bin: Option<&Path>, settings: &[&str]) -> Result<Self> {
        let home = Home::open(directory, bin).await?;
        let password = private_file::read_or_create(
            &directory.join("postgres_password"),
            keygen::random_text,
        )?;
        if !home.path.join("data").exists() {
            home.initialise(&password).await?;
        }
        home.clear_stale_lock_file()?;
        let port = choose_port(&directory.join("postgres_port"))?;

        let mut command = home.command(SUPERVISE, "postgres")?;
        command
            .arg("-D")
            .arg(home.as_seen_by_postgres("data"))
            .args(["-p", &port.to_string()])
            .stdin(Stdio::piped());
        for setting in
            ["listen_addresses=127.0.0.1", "unix_socket_directories=", "max_connections=200"]
                .iter()
                .chain(settings)
        {
            command.args(["-c", setting]);
        }
        let mut process = command.spawn().context("cannot start postgres")?;
        let mut cluster = Self {
            lifeline: process.stdin.take(),
            process,
            bin: home.bin,
            log: home.log,
            password,
            port,
        };

        let deadline = Instant::now() + PATIENCE;
        while let Err(error) = cluster.connect("postgres").await {
            if let Ok(ended) = timeout(Duration::from_millis(25), cluster.ended()).await {
                return Err(ended);
            }
            ensure!(
                Instant::now() < deadline,
                "Postgres accepts no connection ({error:#}); see {}",
                cluster.log.display()
            );
        }
        Ok(cluster)
    }

    /// As the superuser.
    pub fn url(&self, database: &str) -> String {
        format!("postgres://postgres:{}@127.0.0.1:{}/{database}", self.password, self.port)
    }

    pub fn port(&self) -> u16 {
        self.port
    }

    /// Of its process group. `None` once it has ended.
    pub fn id(&self) -> Option<u32> {
        self.process.id()
    }

    /// The directory of the cluster's programs.
    pub fn bin(&self) -> &Path {
        &self.bin
    }

    pub async fn connect(&self, database: &str) -> Result<Client> {
        let (client, connection) = tokio_postgres::connect(&self.url(database), NoTls).await?;
        tokio::spawn(connection);
        Ok(client)
    }

    /// Does nothing if it exists. Returns its URL.
    pub async fn create_database(&self, name: &str) -> Result<String> {
        let client = self.connect("postgres").await?;
        if client.query_opt("SELECT FROM pg_database WHERE datname = $1", &[&name]).await?.is_none()
        {
            client.batch_execute(&format!("CREATE DATABASE {name}")).await?;
        }
        Ok(self.url(name))
    }

    /// Resolves if Postgres ends by itself.
    pub async fn ended(&mut self) -> Error {
        match self.process.wait().await {
            Ok(status) => anyhow!("Postgres has stopped ({status}){}", last_words(&self.log)),
            Err(error) => error.into(),
        }
    }

    pub async fn stop(mut self) -> Result<()> {
        drop(self.lifeline.take());
        timeout(PATIENCE, self.process.wait()).await.context("Postgres did not stop")??;
        Ok(())
    }
}

impl Home {
    async fn open(directory: &Path, bin: Option<&Path>) -> Result<Self> {
        let path = directory.join("postgres");
        let account = Account::for_home(&path)?;
        let version = fs::read_to_string(path.join("data/PG_VERSION"))
            .ok()
            .and_then(|version| version.trim().parse().ok());
        let bin = binaries::find(bin, version, account)?;
        private_file::create_directory(&path)?;
        if let Some(Account { uid, gid }) = account {
            chown(&path, Some(uid), Some(gid))?;
        }
        let handle = File::open(&path).with_context(|| {
            format!("cannot open {}; was it made by another user?", path.display())
        })?;
        // After `kill -9`, the Postgres of the last run may still be shutting down.
        let deadline = Instant::now() + PATIENCE;
        while handle.try_lock().is_err() {
            ensure!(
                Instant::now() < deadline,
                "an earlier Postgres is still running in {}; stop it",
                path.display()
            );
            sleep(Duration::from_millis(50)).await;
        }
        let log = directory.join("postgres.log");
        private_file::write(&log, "")?;
        Ok(Self { path, handle, account, bin, log })
    }

    fn as_seen_by_postgres(&self, name: &str) -> PathBuf {
        let through_proc = self.account.is_some() && Path::new("/proc/self/fd").exists();
        if through_proc { Path::new("/proc/self/fd/9").join(name) } else { self.path.join(name) }
    }

    fn command(&self, script: &str, program: &str) -> Result<Command> {
        let mut command = Account::command(self.account, "/bin/sh");
        command.args(["-c", script, "sh"]).arg(self.bin.join(program));
        // No PG* variable applies, and Ctrl-C reaches only us, so that calls can finish first.
        command.env_clear().env("LC_ALL", "C").env("PATH", "/usr/bin:/bin").process_group(0);
        command
            .stdin(Stdio::null())
            .stdout(self.handle.try_clone()?)
            .stderr(File::options().append(true).open(&self.log)?);
        Ok(command.into())
    }

    /// Under another name, so that an interrupted attempt is never taken for a cluster.
    async fn initialise(&self, password: &str) -> Result<()> {
        let (draft, password_file) = (self.path.join("data.new"), self.path.join("password"));
        if draft.exists() {
            fs::remove_dir_all(&draft)?;
        }
        private_file::write(&password_file, password)?;
        if let Some(Account { uid, gid }) = self.account {
            lchown(&password_file, Some(uid), Some(gid))?;
        }
        let mut command = self.command(RUN, "initdb")?;
        command.args([
            "--username=postgres",
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--no-locale",
            "--no-instructions",
        ]);
        command
            .arg("--pgdata")
            .arg(self.as_seen_by_postgres("data.new"))
            .arg("--pwfile")
            .arg(self.as_seen_by_postgres("password"));
        let status = command.status().await.context("cannot start initdb")?;
        fs::remove_file(password_file)?;
        ensure!(status.success(), "initdb failed{}", last_words(&self.log));
        Ok(fs::rename(draft, self.path.join("data"))?)
    }

    /// We hold the lock, so no Postgres of ours is alive. Postgres would go by the process id in the
    /// file, which may be a zombie's or somebody else's by now.
    fn clear_stale_lock_file(&self) -> Result<()> {
        let file = self.path.join("data/postmaster.pid");
        let Ok(text) = fs::read_to_string(&file) else { return Ok(()) };
        let port = text.lines().nth(3).and_then(|port| port.trim().parse::<u16>().ok());
        if port.is_some_and(|port| TcpStream::connect((Ipv4Addr::LOCALHOST, port)).is_ok()) {
            bail!(
                "a Postgres that was started by hand seems to be running in {}; stop it, or remove {}",
                self.path.display(),
                file.display()
            );
        }
        Ok(fs::remove_file(file)?)
    }
}

/// The port of the last run if it is free, so that the database's URL stays the same.
fn choose_port(file: &Path) -> Result<u16> {
    let last = fs::read_to_string(file).ok().and_then(|port| port.trim().parse().ok()).unwrap_or(0);
    let probe = TcpListener::bind((Ipv4Addr::LOCALHOST, last))
        .or_else(|_| TcpListener::bind((Ipv4Addr::LOCALHOST, 0)))?;
    let port = probe.local_addr()?.port();
    private_file::write(file, &port.to_string())?;
    Ok(port)
}

fn last_words(log: &Path) -> String {
    let text = fs::read_to_string(log).unwrap_or_default();
    let mut lines: Vec<_> = text.lines().rev().take(5).collect();
    lines.reverse();
    format!(". The end of {}:\n  {}", log.display(), lines.join("\n  "))
}
