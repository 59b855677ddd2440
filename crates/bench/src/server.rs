//! A deployment of its own on loopback, set up with an operator's commands. Postgres has its defaults.

use std::{
    env, fs,
    net::SocketAddr,
    time::{Duration, Instant},
};

use anyhow::{Context, Result, ensure};
use lanyard::{dev::Cluster, keygen};
use lanyard_testkit::{Child, Client, PASSWORD, free_port, tools};
use lanyard_types::Service;
use rustix::process::Signal;
use tempfile::TempDir;
use tokio::{process::Command, time::sleep};

use crate::http1;

const PATIENCE: Duration = Duration::from_secs(600);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Layout {
    One,
    Five,
}

pub(crate) struct Server {
    /// As the superuser.
    pub(crate) database: tokio_postgres::Client,
    pub(crate) cluster: Cluster,
    environment: Vec<(String, String)>,
    key: String,
    /// Each service's public and internal listener. In one process they all have identity's.
    ports: [(Service, [SocketAddr; 2]); 5],
    layout: Layout,
    processes: Vec<Child>,
    _directory: TempDir,
}

impl Server {
    /// One process, with an operator.
    pub(crate) async fn start(settings: &[(&str, &str)]) -> Result<Self> {
        let (directory, ports) = (
            tempfile::tempdir()?,
            Service::ALL.map(|service| (service, [free_port(), free_port()])),
        );
        let bin = env::var_os("LANYARD_POSTGRES_BIN").map(std::path::PathBuf::from);
        let cluster = Cluster::start(directory.path(), bin.as_deref(), &[]).await?;
        let (url, keys) = (
            cluster.create_database("lanyard").await?,
            keygen::ensure(&directory.path().join("keys"))?.0,
        );
        let database = cluster.connect("lanyard").await?;
        ensure!(database.query_one("SHOW fsync", &[]).await?.get::<_, &str>(0) == "on");

        let own = [
            ("config", &*keys.to_string_lossy()),
            ("database.url", &url),
            ("public_url", "http://localhost"),
            ("limits.sign_ins_per_minute", "100000000"),
        ]
        .map(|(name, value)| (name, value.to_owned()));
        let settings =
            own.into_iter().chain(settings.iter().map(|(name, value)| (*name, value.to_string())));
        let environment = settings.map(|(name, value)| (tools::variable(name), value)).collect();
        let password = directory.path().join("password");
        fs::write(&password, PASSWORD)?;
        let mut server = Self {
            database,
            cluster,
            environment,
            key: String::new(),
            ports,
            layout: Layout::One,
            processes: Vec::new(),
            _directory: directory,
        };
        tools::succeed(server.command()?.arg("migrate")).await;
        server.restart(Layout::One).await?;
        let bootstrap = ["bootstrap", "--email", "operator@example.com", "--password-file"];
        server.key =
            tools::succeed(server.command()?.args(bootstrap).arg(password)).await.trim().to_owned();
        Ok(server)
    }

    fn listeners(&self, service: Service) -> [SocketAddr; 2] {
        let [(_, first), ..] = self.ports;
        self.ports
            .iter()
            .find(|(own, _)| *own == service && self.layout == Layout::Five)
            .map_or(first, |(_, listeners)| *listeners)
    }

    pub(crate) fn address(&self, service: Service) -> SocketAddr {
        let [public, _] = self.listeners(service);
        public
    }

    /// `lanyard` with the deployment's settings, and as a client with the operator's key.
    pub(crate) fn command(&self) -> Result<Command> {
        let mut command = Command::new(env::current_exe()?.with_file_name("lanyard"));
        command.envs(self.environment.clone());
        command
            .env("LANYARD_URL", format!("http://{}", self.address(Service::Identity)))
            .env("LANYARD_API_KEY", &self.key);
        for service in Service::ALL {
            let [_, internal] = self.listeners(service);
            command.env(tools::variable(&format!("{service}.url")), format!("http://{internal}"));
        }
        Ok(command)
    }

    /// Another process, once it is ready.
    pub(crate) async fn serve(
        &self,
        name: &str,
        [public, internal]: [SocketAddr; 2],
    ) -> Result<Child> {
        let mut command = self.command()?;
        command
            .args(["serve", name])
            .env("LANYARD_SERVER_LISTEN", public.to_string())
            .env("LANYARD_SERVER_INTERNAL_LISTEN", internal.to_string());
        let (process, began) = (Child::spawn(&mut command), Instant::now());
        while http1::get(public, "/readyz").await.is_err() {
            ensure!(
                began.elapsed() < Duration::from_secs(30),
                "{name} is not ready: {}",
                process.output()
            );
            sleep(Duration::from_millis(2)).await;
        }
        Ok(process)
    }

    /// Postgres stays up.
    pub(crate) async fn pause(&mut self) {
        for mut process in self.processes.drain(..) {
            process.stop(Signal::TERM).await;
        }
    }

    /// Returns the seconds from the first start until all are ready.
    pub(crate) async fn restart(&mut self, layout: Layout) -> Result<f64> {
        self.pause().await;
        self.layout = layout;
        let began = Instant::now();
        for service in Service::ALL
            .into_iter()
            .filter(|service| layout == Layout::Five || *service == Service::Identity)
        {
            let name = if layout == Layout::One { "all" } else { service.as_str() };
            self.processes.push(self.serve(name, self.listeners(service)).await?);
        }
        Ok(began.elapsed().as_secs_f64())
    }

    pub(crate) fn operator(&self) -> Client {
        let client = Client::new(self.address(Service::Identity)).bearing(&self.key);
        Service::ALL
            .into_iter()
            .fold(client, |client, service| client.routing(service, self.address(service)))
    }

    /// The operator at identity's process, for generated clients.
    pub(crate) async fn api(&self) -> Result<lanyard_cli::client::Client> {
        lanyard_cli::client::Client::connect(
            &format!("http://{}", self.address(Service::Identity)),
            &self.key,
        )
        .await
    }

    /// What is resident in Lanyard's own processes.
    pub(crate) fn mib(&self) -> Result<f64> {
        self.processes.iter().map(|process| memory(process.id(), "VmRSS:")).sum()
    }

    pub(crate) fn peak_mib(&self) -> Result<f64> {
        self.processes.iter().map(|process| peak_mib(process.id())).sum()
    }

    /// Makes the peak what is resident now, which it returns.
    pub(crate) fn reset_peak(&self) -> Result<f64> {
        self.processes
            .iter()
            .try_for_each(|process| fs::write(format!("/proc/{}/clear_refs", process.id()), "5"))?;
        self.peak_mib()
    }

    pub(crate) async fn count(&self, query: &str) -> Result<i64> {
        Ok(self.database.query_one(query, &[]).await?.get(0))
    }

    /// The age in seconds of the oldest event that the audit log has not acknowledged, if there is one.
    pub(crate) async fn audit_lag(&self) -> Result<Option<f64>> {
        let oldest = Service::ALL.map(|service| format!(
            "(SELECT created_at FROM {service}.outbox WHERE lane = 'events' AND position IS NULL ORDER BY id LIMIT 1),
            (SELECT created_at FROM {service}.outbox WHERE lane = 'events'
                AND position > (SELECT coalesce(max(position), 0) FROM {service}.feed_consumers WHERE consumer = 'admin') ORDER BY position LIMIT 1)"
        ));
        Ok(self
            .database
            .query_one(
                &format!("SELECT extract(epoch FROM now() - least({}))::float8", oldest.join(", ")),
                &[],
            )
            .await?
            .get(0))
    }

    /// So that what is measured next does not pay for what came before.
    pub(crate) async fn settle(&self) -> Result<()> {
        let began = Instant::now();
        while self.audit_lag().await?.is_some() {
            ensure!(began.elapsed() < PATIENCE, "the audit log does not catch up");
            sleep(Duration::from_millis(100)).await;
        }
        Ok(())
    }

    pub(crate) async fn stop(mut self) -> Result<()> {
        self.pause().await;
        self.cluster.stop().await
    }
}

/// In MiB, on Linux.
fn memory(process: u32, kind: &str) -> Result<f64> {
    let status = fs::read_to_string(format!("/proc/{process}/status"))?;
    let line = status.lines().find_map(|line| line.strip_prefix(kind)).context("it has ended")?;
    Ok(line.trim_end_matches("kB").trim().parse::<f64>()? / 1024.0)
}

/// The most that a running process has had resident.
pub(crate) fn peak_mib(process: u32) -> Result<f64> {
    memory(process, "VmHWM:")
}
