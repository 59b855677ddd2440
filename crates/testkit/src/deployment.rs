//! All five services in the test's own process, on real sockets, with a clock that the test moves.

use std::net::SocketAddr;

use chrono::TimeDelta;
use lanyard::{SERVICES, bootstrap};
use lanyard_runtime::{Config, Process};
use lanyard_types::{Clock, Service};
use tokio::net::TcpListener;

use crate::{App, Browser, Client, Database, Mailbox, PASSWORD, Receiver, Tenant, until};

pub struct Deployment {
    pub process: Process,
    pub address: SocketAddr,
    pub internal_address: SocketAddr,
    pub clock: Clock,
    pub config: Config,
    /// With the first operator's API key.
    pub operator: Client,
    pub operator_key: String,
    pub database: Database,
}

impl Deployment {
    pub const OPERATOR: &str = "operator@example.com";

    pub async fn start() -> Self {
        Self::start_with(&[]).await
    }

    pub async fn start_with(settings: &[(&str, &str)]) -> Self {
        let clock = Clock::system();
        Self::start_on(Database::migrated().await, settings, bootstrap::new_key(&clock).unwrap())
            .await
    }

    /// Bootstraps the database with `operator_key`, or expects that it has been.
    pub async fn start_on(
        database: Database,
        settings: &[(&str, &str)],
        operator_key: String,
    ) -> Self {
        let config = database.config(settings);
        let deployment = Self::resume(database, config, Clock::system(), operator_key).await;
        let peers = deployment.process.peers(Service::Bootstrap).unwrap();
        assert!(
            bootstrap::ensure(&peers, Self::OPERATOR, PASSWORD, &deployment.operator_key)
                .await
                .unwrap()
        );
        deployment
    }

    /// On a database that has its operator.
    pub async fn resume(
        database: Database,
        config: Config,
        clock: Clock,
        operator_key: String,
    ) -> Self {
        let (process, address, internal_address) = launch(&config, &clock).await;
        let operator = Client::new(address).bearing(&operator_key);
        Self { process, address, internal_address, clock, config, operator, operator_key, database }
    }

    /// A deployment with the workspace `acme`.
    pub async fn with_acme() -> (Self, Tenant) {
        let deployment = Self::start().await;
        let acme = deployment.tenant("acme").await;
        (deployment, acme)
    }

    /// The same, and it sends mail.
    pub async fn with_mail() -> (Self, Tenant, Mailbox) {
        let mailbox = Mailbox::default();
        let deployment = Self::start_with(&mailbox.settings()).await;
        let acme = deployment.tenant("acme").await;
        (deployment, acme, mailbox)
    }

    /// The same, and the workspace allows codes by email and by SMS.
    pub async fn with_codes() -> (Self, Tenant, Mailbox, Receiver) {
        Self::with_codes_and(&[]).await
    }

    pub async fn with_codes_and(settings: &[(&str, &str)]) -> (Self, Tenant, Mailbox, Receiver) {
        let (mailbox, hook) = (Mailbox::default(), Receiver::open().await);
        let deployment =
            Self::start_with(&[&mailbox.settings()[..], &hook.sms_settings(), settings].concat())
                .await;
        let acme = deployment.tenant("acme").await;
        acme.configure(serde_json::json!({ "allow_email_codes": true, "allow_sms_codes": true }))
            .await;
        (deployment, acme, mailbox, hook)
    }

    pub async fn tenant(&self, slug: &str) -> Tenant {
        Tenant::create(&self.operator, slug).await
    }

    /// A second process on the same database, with caches and relays of its own.
    pub async fn replica(&self) -> (Process, SocketAddr) {
        let (process, address, _) = launch(&self.config, &self.clock).await;
        (process, address)
    }

    pub fn browser(&self) -> Browser {
        Browser::new(self.address, self.address)
    }

    pub async fn app(&self, workspace: &Client, fields: serde_json::Value) -> App {
        App::register(workspace, self.address, fields).await
    }

    pub fn advance(&self, by: TimeDelta) {
        self.clock.advance(by);
    }

    /// Waits until no job is left, and every consumer has every event.
    pub async fn settle(&self) {
        // A consumer has no row until it has first acknowledged.
        let counts = SERVICES.map(|definition| {
            let (service, consumers) = (definition.store.service, definition.store.consumers.len());
            format!(
                "(SELECT count(*) FROM {service}.jobs) + (SELECT count(*) FROM {service}.outbox WHERE lane = 'events'
                    AND coalesce(position > (SELECT min(position) FROM {service}.feed_consumers HAVING count(*) >= {consumers}), true))"
            )
        });
        let pending = format!("SELECT {}", counts.join(" + "));
        until("the feeds to drain", async || self.database.count(&pending).await == 0).await;
    }

    pub async fn sweep(&self) {
        self.process.sweep().await.unwrap();
    }
}

async fn launch(config: &Config, clock: &Clock) -> (Process, SocketAddr, SocketAddr) {
    let (public, internal) = (
        TcpListener::bind("127.0.0.1:0").await.unwrap(),
        TcpListener::bind("127.0.0.1:0").await.unwrap(),
    );
    let (address, internal_address) =
        (public.local_addr().unwrap(), internal.local_addr().unwrap());
    let process =
        Process::start(config, &SERVICES, public, Some(internal), clock.clone()).await.unwrap();
    process.ready().await.unwrap();
    (process, address, internal_address)
}
