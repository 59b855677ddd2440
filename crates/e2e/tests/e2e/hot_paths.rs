//! What the calls that must be fast ask of Postgres: how many statements, and how many rows those read.

use std::{
    collections::HashMap,
    io,
    net::SocketAddr,
    sync::{Arc, Mutex},
};

use lanyard_testkit::{
    Account, ApiKey, App, Client, Database, Deployment, PASSWORD, Tenant, text, until,
};
use serde_json::json;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{TcpListener, TcpStream, tcp},
};
use url::Url;

/// The role and the text of each statement that has been run.
type Statements = Arc<Mutex<Vec<(String, String)>>>;

async fn read_message(from: &mut tcp::ReadHalf<'_>, mut message: Vec<u8>) -> io::Result<Vec<u8>> {
    let (length, start) = (from.read_u32().await?, message.len());
    message.extend(length.to_be_bytes());
    message.resize(start + length as usize, 0);
    from.read_exact(&mut message[start + 4..]).await.map(|_| message)
}

/// Passes one connection on, reading the client's side of Postgres's protocol.
async fn listen_in(
    mut client: TcpStream,
    server: SocketAddr,
    statements: Statements,
) -> io::Result<u64> {
    let mut server = TcpStream::connect(server).await?;
    let ((mut from_client, mut to_client), (mut from_server, mut to_server)) =
        (client.split(), server.split());
    let words = |bytes: &[u8]| -> Vec<String> {
        bytes.split(|byte| *byte == 0).map(|word| String::from_utf8_lossy(word).into()).collect()
    };
    let requests = async {
        let (mut message, mut prepared) =
            (read_message(&mut from_client, Vec::new()).await?, HashMap::new());
        let role =
            words(&message[8..]).into_iter().skip_while(|word| word != "user").nth(1).unwrap();
        loop {
            to_server.write_all(&message).await?;
            let kind = from_client.read_u8().await?;
            message = read_message(&mut from_client, vec![kind]).await?;
            match (kind, &words(&message[5..])[..]) {
                (b'P', [name, text, ..]) => drop(prepared.insert(name.clone(), text.clone())),
                (b'B', [_, name, ..]) => {
                    statements.lock().unwrap().push((role.clone(), prepared[name].clone()))
                }
                _ => {}
            }
        }
    };
    tokio::select! {
        ended = requests => ended,
        ended = tokio::io::copy(&mut from_server, &mut to_client) => ended,
    }
}

#[derive(Clone, Copy, Debug)]
enum Path {
    Check,
    VerifyKey,
    Token,
    Introspect,
    Refresh,
    SignIn,
}

struct Caller {
    door: Client,
    user: Account,
    key: ApiKey,
    app: App,
    token: String,
}

impl Caller {
    async fn new(deployment: &Deployment, acme: &Tenant, name: &str) -> Self {
        let app = deployment.app(acme, json!({ "grant_types": ["client_credentials"] })).await;
        let (user, key) = (
            acme.user(name, &["member"]).await,
            acme.mint(json!({ "name": name, "permissions": ["keys:verify"] })).await,
        );
        Self { door: acme.door.clone(), token: String::new(), user, key, app }
    }

    async fn take(&mut self, path: Path) {
        match path {
            Path::Check => {
                assert!(self.user.may("workspace:read").await && self.key.may("keys:verify").await)
            }
            Path::VerifyKey => assert_eq!(
                self.key.ok("VerifyApiKey", json!({ "secret": self.key.secret })).await["valid"],
                true
            ),
            Path::Token | Path::Introspect => {
                let answer =
                    self.app.post("token", &[("grant_type", "client_credentials")]).await.json();
                text(&answer["access_token"]).clone_into(&mut self.token);
                // Even a token that has never been seen.
                assert!(
                    matches!(path, Path::Token)
                        || self.app.post("introspect", &[("token", &self.token)]).await.json()["active"]
                            == true
                );
            }
            Path::Refresh => {
                self.user.refresh_token = text(
                    &self.door.refresh(&self.user.refresh_token).await.unwrap()["refresh_token"],
                )
                .to_owned()
            }
            Path::SignIn => drop(
                self.door
                    .ok("Login", json!({ "identifier": self.user.email, "password": PASSWORD }))
                    .await,
            ),
        }
    }
}

const STATEMENTS: [(Path, usize); 6] = [
    (Path::Check, 0),
    (Path::VerifyKey, 0),
    (Path::Token, 0),
    (Path::Introspect, 0),
    (Path::Refresh, 6),
    (Path::SignIn, 13),
];

#[tokio::test]
async fn each_hot_path_runs_only_its_own_few_statements() {
    let (database, tap, statements) = (
        Database::migrated().await,
        TcpListener::bind("127.0.0.1:0").await.unwrap(),
        Statements::default(),
    );
    let (mut url, log) = (database.url().parse::<Url>().unwrap(), statements.clone());
    let server = url.socket_addrs(|| Some(5432)).unwrap()[0];
    url.set_host(Some("127.0.0.1")).unwrap();
    // The tap reads the protocol in the clear.
    url.query_pairs_mut().append_pair("sslmode", "disable");
    url.set_port(Some(tap.local_addr().unwrap().port())).unwrap();
    tokio::spawn(async move {
        while let Ok((client, _)) = tap.accept().await {
            client.set_nodelay(true).unwrap();
            tokio::spawn(listen_in(client, server, log.clone()));
        }
    });
    let key = lanyard::bootstrap::new_key(&lanyard_types::Clock::system()).unwrap();
    let deployment = Deployment::start_on(database, &[("database.url", url.as_str())], key).await;
    let mut caller = Caller::new(&deployment, &deployment.tenant("acme").await, "ann").await;

    for (path, expected) in STATEMENTS {
        // What runs in the background can only add to one try.
        let mut tries = Vec::new();
        for _ in 0..5 {
            if expected == 0 && tries.len() == 1 {
                deployment.settle().await;
            }
            statements.lock().unwrap().clear();
            caller.take(path).await;
            let mut own = statements.lock().unwrap().clone();
            let is_audit = |role: &str| expected > 0 && role == "lanyard_admin";
            own.retain(|(role, text)| {
                !role.ends_with("_worker")
                    && !is_audit(role)
                    && !text.contains("current_setting")
                    && !text.contains("sign_in_position\" =")
            });
            tries.push(own);
        }
        let fewest = tries.into_iter().min_by_key(Vec::len).unwrap();
        assert_eq!(fewest.len(), expected, "{path:?}: {fewest:#?}");
    }
}

const LARGE: [&str; 12] = [
    "identity.users",
    "identity.passwords",
    "identity.members",
    "identity.role_assignments",
    "session.sessions",
    "session.refresh_families",
    "session.spent_refresh_tokens",
    "session.devices",
    "auth.sign_in_events",
    "oauth.clients",
    "admin.api_keys",
    "admin.audit_events",
];
const ROWS: i64 = 10_000;

/// Copies one of the workspace's rows, with other ids and hashes, which agree between tables.
async fn fill(database: &Database, table: &str, tenant: &str) {
    let columns = format!(
        "SELECT string_agg(quote_ident(attname), ', ') || ') SELECT ' || string_agg(CASE
            WHEN atttypid = 'uuid'::regtype AND attname !~ 'tenant|home' THEN format('CASE WHEN %I IS NOT NULL THEN lpad(n::text, 32, ''0'')::uuid END', attname)
            WHEN attname ~ '_hash$' THEN format('%I || int4send(n)', attname)
            WHEN attname = 'name' THEN 'name || n'
            WHEN attname = 'sequence' THEN 'n + 1000'
            ELSE quote_ident(attname) END, ', ')
        FROM pg_attribute WHERE attrelid = '{table}'::regclass AND attnum > 0 AND attgenerated = '' AND NOT attisdropped"
    );
    let copy = format!(
        "SET session_replication_role = replica;
        INSERT INTO {table} ({} FROM (SELECT * FROM {table} WHERE tenant_id = '{tenant}' ORDER BY 2 DESC LIMIT 1) model, generate_series(1, {ROWS}) n;
        ANALYZE {table}",
        database.strings(&columns).await[0]
    );
    database.connect().await.batch_execute(&copy).await.unwrap();
}

/// A connection's counts are certain only once it has ended.
async fn wait_for_counts(database: &Database) {
    let others = "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()";
    until("the connections to end", async || database.count(others).await == 0).await;
}

async fn scanned(database: &Database) -> Vec<String> {
    wait_for_counts(database).await;
    let read = "seq_tup_read + (SELECT sum(idx_tup_read) FROM pg_stat_user_indexes i WHERE i.relid = t.relid)";
    database.strings(&format!("SELECT relid::regclass::text FROM pg_stat_user_tables t WHERE pg_relation_size(relid) > 500000 AND {read} >= {ROWS}")).await
}

#[tokio::test]
async fn no_hot_path_reads_through_a_large_table() {
    let (first, acme) = Deployment::with_acme().await;
    Caller::new(&first, &acme, "ann").await.take(Path::Refresh).await;
    first.settle().await;
    let Deployment { process, database, operator_key, config, clock, .. } = first;
    process.shut_down().await;
    for table in LARGE {
        fill(&database, table, &acme.id).await;
    }
    wait_for_counts(&database).await;
    database.connect().await.batch_execute("SELECT pg_stat_reset()").await.unwrap();

    let second = Deployment::resume(database, config, clock, operator_key).await;
    let acme = Tenant::enter(&second.operator, "acme").await;
    // Cold each time, and often enough for Postgres to settle on a plan.
    for number in 0..8 {
        let mut caller = Caller::new(&second, &acme, &format!("user{number}")).await;
        for (path, _) in STATEMENTS {
            caller.take(path).await;
        }
    }
    second.settle().await;
    second.process.shut_down().await;
    assert_eq!(scanned(&second.database).await, [""; 0]);
    second.database.count("SELECT count(*) FROM identity.users WHERE locale = 'fr'").await;
    assert_eq!(scanned(&second.database).await, ["identity.users"]);
}

#[tokio::test]
async fn a_burst_into_an_outbox_that_was_analyzed_empty_is_read_only_a_few_times() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.ok("UpdateWorkspace", json!({ "workspace": { "name": "Renamed" } })).await;
    deployment.settle().await;
    let database = &deployment.database;
    let head = "SELECT position FROM identity.feed_heads WHERE lane = 'invalidations'";
    let copies = |position| {
        format!(
            "INSERT INTO identity.outbox (tenant_id, lane, position, payload, created_at)
            SELECT tenant_id, lane, {position}, payload, '2000-01-01' FROM model, generate_series(1, {ROWS}) n"
        )
    };
    let burst = format!(
        "ALTER TABLE identity.outbox SET (autovacuum_enabled = off);
        CREATE TEMPORARY TABLE model AS SELECT * FROM identity.outbox WHERE lane = 'invalidations' LIMIT 1;
        {}; DELETE FROM identity.outbox; ANALYZE identity.outbox; {}",
        copies("-n"),
        copies("NULL")
    );
    database.connect().await.batch_execute(&burst).await.unwrap();
    until("the relay", async || database.count(head).await >= ROWS).await;
    deployment.sweep().await;
    deployment.process.shut_down().await;

    wait_for_counts(database).await;
    let read = "SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_user_tables WHERE relid = 'identity.outbox'::regclass";
    let read = database.count(read).await;
    assert!(read < 20 * ROWS, "{read} rows were read");
    let left = "SELECT count(*) FROM identity.outbox WHERE lane = 'invalidations'";
    assert_eq!(database.count(left).await, 0);
}
