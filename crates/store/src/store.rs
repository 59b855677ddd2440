//! One service's handle on its schema.

use std::sync::{Arc, atomic::AtomicBool};

use diesel_migrations::EmbeddedMigrations;
use futures_util::future::join;
use lanyard_crypto::Key;
use lanyard_proto::feed::v1::ResourceVersion;
use lanyard_types::{Clock, Result, Service, WorkspaceId};
use tokio::sync::OnceCell;

use crate::{Database, Feed, Keyring, Passwords, Role, Tx, migrate, pool::Pool};

/// One connection for each of the two relays, one for a sweep, and one for jobs or a reader that is catching up.
const WORKER_CONNECTIONS: usize = 4;

/// What a service stores.
pub struct Definition {
    pub service: Service,
    pub migrations: EmbeddedMigrations,
    /// The services that must see every event. The outbox waits for them.
    pub consumers: &'static [Service],
}

#[derive(Clone)]
pub struct StoreConfig {
    pub database: Database,
    pub pool_size: usize,
    pub passwords: Passwords,
    pub master_key: Key,
}

/// Told of each commit's invalidations before the commit returns.
type OnCommit = Box<dyn Fn(&[ResourceVersion]) + Send + Sync>;

#[derive(Clone)]
pub struct Store(pub(crate) Arc<Inner>);

pub(crate) struct Inner {
    pub(crate) definition: &'static Definition,
    pub(crate) clock: Clock,
    pub(crate) feed: Feed,
    pub(crate) worker: Pool,
    pub(crate) on_commit: OnCommit,
    pub(crate) pool: Pool,
    /// Whether this process has committed since the statistics were last refreshed.
    pub(crate) written: AtomicBool,
    master_key: Key,
    keyring: OnceCell<Arc<Keyring>>,
}

impl Store {
    /// Does no I/O, so that a service can start before its database.
    pub fn new(
        definition: &'static Definition,
        config: StoreConfig,
        clock: Clock,
        on_commit: impl Fn(&[ResourceVersion]) + Send + Sync + 'static,
    ) -> Result<Self> {
        let StoreConfig { database, pool_size, passwords, master_key } = config;
        let pool = Pool::new(
            &database,
            database.as_role(definition.service, Role::Runtime, &passwords.runtime),
            pool_size,
        )?;
        let worker = Pool::new(
            &database,
            database.as_role(definition.service, Role::Worker, &passwords.worker),
            WORKER_CONNECTIONS,
        )?;
        let feed = Feed::new(worker.clone(), definition.consumers);
        let on_commit = Box::new(on_commit);
        Ok(Self(Arc::new(Inner {
            definition,
            clock,
            feed,
            worker,
            on_commit,
            pool,
            written: AtomicBool::new(false),
            master_key,
            keyring: OnceCell::new(),
        })))
    }

    pub fn service(&self) -> Service {
        self.0.definition.service
    }

    pub fn feed(&self) -> &Feed {
        &self.0.feed
    }

    /// A consistent, read-only view of one tenant.
    pub async fn read(&self, tenant: WorkspaceId) -> Result<Tx> {
        self.begin("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY", tenant).await
    }

    /// A transaction that can change one tenant.
    pub async fn write(&self, tenant: WorkspaceId) -> Result<Tx> {
        self.begin("BEGIN ISOLATION LEVEL READ COMMITTED", tenant).await
    }

    /// Sets the tenant with `SET LOCAL`, which reaches Citus workers and never outlives a PgBouncer transaction. `SET`
    /// takes no parameters, but an id prints as hex digits and hyphens only.
    async fn begin(&self, begin: &str, tenant: WorkspaceId) -> Result<Tx> {
        let keyring = self.keyring().await?.clone();
        let lease = self
            .0
            .pool
            .begin(&format!("{begin}; SET LOCAL lanyard.tenant_id = '{tenant}'"))
            .await?;
        Ok(Tx::new(self.clone(), lease, keyring, tenant))
    }

    /// The data keys. They are loaded on first use, which is also when the schema's version is checked.
    pub async fn keyring(&self) -> Result<&Arc<Keyring>> {
        self.0.keyring.get_or_try_init(|| self.open()).await
    }

    async fn open(&self) -> Result<Arc<Keyring>> {
        let service = self.service();
        let mut lease = self.0.pool.begin("BEGIN").await?;
        migrate::require_fit(lease.connection(), service).await?;
        let keyring =
            Keyring::load(lease.connection(), service, &self.0.master_key, self.0.clock.now())
                .await?;
        lease.commit().await?;
        Ok(Arc::new(keyring))
    }

    /// Checks that the service can work. `Reason::Unavailable` may be temporary; any other failure is permanent.
    pub async fn check(&self) -> Result<()> {
        self.keyring().await?;
        let (runtime, worker) = join(self.0.pool.check(), self.0.worker.check()).await;
        // A full pool counts as healthy. If all busy replicas left the load balancer, a queue would become an outage.
        runtime.or_else(|error| if self.0.pool.is_full() { Ok(()) } else { Err(error) }).and(worker)
    }

    /// Closes the connections. Later calls are `Reason::Unavailable`.
    pub fn close(&self) {
        self.0.pool.close();
        self.0.worker.close();
    }
}
