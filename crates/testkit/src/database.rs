//! One Postgres cluster for a test binary, and a database for each test, copied from a migrated one.

use std::{
    any::Any,
    fs::{self, File},
    path::PathBuf,
    sync::{
        Arc, LazyLock,
        atomic::{AtomicU32, Ordering},
    },
    thread,
};

use lanyard::{SERVICES, dev::Cluster, keygen, migrate};
use lanyard_runtime::{Config, config::Source};
use tokio::{process::Command, runtime::Runtime, sync::RwLock};

use url::Url;

use crate::{
    outside::{self, PREFIX},
    tools,
};

const TEMPLATE: &str = "lanyard_test_migrated";

/// Never dropped. Postgres stops by itself when this process ends.
struct Server {
    cluster: Cluster,
    /// Where the databases are: that cluster, or an outside server and any workers that it has.
    nodes: Vec<Url>,
    keys: PathBuf,
    runtime: Runtime,
    _lock: File,
}

static SERVER: LazyLock<Server> =
    LazyLock::new(|| thread::spawn(start).join().expect("Postgres did not start"));
/// Read by every test, and written by one that needs the machine to itself.
static MACHINE: RwLock<()> = RwLock::const_new(());

fn start() -> Server {
    let claim = |slot: u32| {
        let directory = tools::build_directory().join(format!("postgres-{slot}"));
        let lock = File::create(directory.with_extension("lock")).unwrap();
        lock.try_lock().ok().map(|()| (directory, lock))
    };
    let (directory, lock) = (0..).find_map(claim).unwrap();
    if let Ok(last_run) = File::open(directory.join("postgres")) {
        last_run.lock().unwrap();
        fs::remove_dir_all(&directory).unwrap();
    }
    let keys = keygen::ensure(&directory.join("keys")).unwrap().0;

    let runtime = Runtime::new().unwrap();
    let (cluster, nodes) = runtime.block_on(async {
        let bin = std::env::var_os("LANYARD_POSTGRES_BIN").map(PathBuf::from);
        // No test cuts the power, and a commit is as visible without the flush.
        // Autovacuum would visit each of the hundreds of databases once a minute.
        let settings = ["fsync=off", "autovacuum=off", "max_connections=900"];
        let cluster = Cluster::start(&directory, bin.as_deref(), &settings).await.unwrap();
        let server = std::env::var("TEST_DATABASE_URL").unwrap_or_else(|_| cluster.url("postgres"));
        let nodes = outside::nodes(server.parse().unwrap()).await;
        let mut source = Source::new(&SERVICES);
        source.add_file(&keys).unwrap();
        source.set("database.url", outside::with_database(&nodes[0], TEMPLATE));
        let config = Config::new(source).unwrap();
        create_on(&nodes, TEMPLATE, "template0").await;
        migrate::run(&config, &SERVICES).await.unwrap();
        if nodes.len() > 1 {
            outside::join_up(&nodes, TEMPLATE).await;
            migrate::distribute(&config, &SERVICES).await.unwrap();
            outside::seal(&nodes, TEMPLATE).await;
        }
        (cluster, nodes)
    });
    Server { cluster, nodes, keys, runtime, _lock: lock }
}

async fn create_on(nodes: &[Url], name: &str, template: &str) {
    for node in nodes {
        let create = format!("CREATE DATABASE {name} TEMPLATE {template}");
        outside::connect(node.as_str()).await.batch_execute(&create).await.unwrap();
    }
}

/// Has a database dropped when its test ends. A run would otherwise fill some gigabytes, and leave Citus a daemon in each.
struct Tidy(String);

impl Drop for Tidy {
    fn drop(&mut self) {
        let name = self.0.clone();
        SERVER.runtime.spawn(async move {
            for node in &SERVER.nodes {
                // The next run drops what is left.
                let _ = outside::drop_database(&outside::connect(node.as_str()).await, &name).await;
            }
        });
    }
}

pub struct Database {
    pub name: String,
    /// Roles belong to the cluster, so a test that migrates has its own.
    pub role_prefix: String,
    tidy: Arc<Tidy>,
    _machine: Box<dyn Any + Send + Sync>,
}

impl Database {
    pub async fn migrated() -> Self {
        Self::create(TEMPLATE, Box::new(MACHINE.read().await)).await
    }

    /// No other test with a database runs until this one is dropped.
    pub async fn migrated_alone() -> Self {
        Self::create(TEMPLATE, Box::new(MACHINE.write().await)).await
    }

    pub async fn empty() -> Self {
        Self::create("template0", Box::new(MACHINE.read().await)).await
    }

    /// Another empty database, with this one's roles.
    pub async fn sibling(&self) -> Self {
        Self {
            role_prefix: self.role_prefix.clone(),
            ..Self::create("template0", Box::new(())).await
        }
    }

    /// Another migrated database, for a test that has one already.
    pub async fn another(&self) -> Self {
        Self::create(TEMPLATE, Box::new(())).await
    }

    /// This database again, for a second deployment with other settings.
    pub fn alias(&self) -> Self {
        Self {
            name: self.name.clone(),
            role_prefix: self.role_prefix.clone(),
            tidy: self.tidy.clone(),
            _machine: Box::new(()),
        }
    }

    async fn create(template: &str, machine: Box<dyn Any + Send + Sync>) -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let name = format!("{PREFIX}{}", COUNT.fetch_add(1, Ordering::Relaxed));
        create_on(&SERVER.nodes, &name, template).await;
        let role_prefix = if template == TEMPLATE { "lanyard".to_owned() } else { name.clone() };
        Self { tidy: Arc::new(Tidy(name.clone())), name, role_prefix, _machine: machine }
    }

    /// As the superuser.
    pub fn url(&self) -> String {
        outside::with_database(&SERVER.nodes[0], &self.name)
    }

    /// As the superuser.
    pub async fn connect(&self) -> tokio_postgres::Client {
        outside::connect(&self.url()).await
    }

    /// Runs a query whose one value is a `bigint`.
    pub async fn count(&self, query: &str) -> i64 {
        self.connect().await.query_one(query, &[]).await.unwrap().get(0)
    }

    /// How many statements wait for a lock, on any node, of those that meet a condition on `pg_stat_activity`.
    pub async fn blocked(&self, condition: &str) -> usize {
        let query = format!(
            "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND {condition}"
        );
        let mut blocked = 0;
        for node in &SERVER.nodes {
            let node = outside::connect(&outside::with_database(node, &self.name)).await;
            blocked += node.query(&query, &[]).await.unwrap().len();
        }
        blocked
    }

    /// Runs a query whose one column is text.
    pub async fn strings(&self, query: &str) -> Vec<String> {
        self.connect().await.query(query, &[]).await.unwrap().iter().map(|row| row.get(0)).collect()
    }

    /// One of Postgres's client programs, aimed at this database.
    pub fn program(&self, name: &str) -> Command {
        let mut command = Command::new(Self::programs().join(name));
        command.arg("--dbname").arg(self.url());
        command
    }

    /// The directory of Postgres's programs.
    pub fn programs() -> PathBuf {
        SERVER.cluster.bin().to_owned()
    }

    /// The config file with the keys that all tests share.
    pub fn keys_file(&self) -> PathBuf {
        SERVER.keys.clone()
    }

    /// What a deployment on this database needs beside the keys.
    pub fn settings(&self) -> [(&'static str, String); 3] {
        [
            ("database.url", self.url()),
            ("database.role_prefix", self.role_prefix.clone()),
            ("public_url", crate::browser::BASE.into()),
        ]
    }

    pub fn config(&self, settings: &[(&str, &str)]) -> Config {
        let mut source = Source::new(&SERVICES);
        source.add_file(&self.keys_file()).unwrap();
        self.settings().iter().for_each(|(name, value)| source.set(name, value));
        settings.iter().for_each(|(name, value)| source.set(name, value));
        Config::new(source).unwrap()
    }
}
