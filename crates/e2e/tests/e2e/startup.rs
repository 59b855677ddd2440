//! `serve`, `migrate` and `bootstrap` as an operator meets them.

use std::fs;

use lanyard::dev::Cluster;
use lanyard_crypto::Key;
use lanyard_testkit::{
    Child, Database, Deployment, Fleet, PASSWORD, Tenant, column, free_port, http, tools, until,
};
use lanyard_types::Service;
use rustix::process::Signal;
use serde_json::json;

#[tokio::test(flavor = "multi_thread")]
async fn a_service_waits_for_its_schema_and_says_so() {
    let fleet = Fleet::plan(Database::empty().await, Fleet::FIVE, &[]).await;
    let (public, internal) = (free_port(), free_port());
    let mut session = Child::spawn(&mut fleet.serve(&["session"], public, internal));
    session.wait_for_output("not ready").await;
    assert_eq!(http(public, "GET /healthz", &[], b"").await.status, 200);
    assert_eq!(http(internal, "GET /readyz", &[], b"").await.status, 503);

    assert_eq!(
        tools::succeed(&mut fleet.command(&["migrate", "session"])).await.lines().count(),
        1
    );
    until("readiness", async || http(public, "GET /readyz", &[], b"").await.status == 200).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_wrong_master_key_stops_the_service() {
    let mut fleet = Fleet::plan(Database::migrated().await, Fleet::ONE, &[]).await;
    fleet.launch("all").await;
    let mut wrong = fleet.serve(&["oauth"], free_port(), free_port());
    let errors =
        tools::fail(wrong.env("LANYARD_OAUTH_MASTER_KEY", Key::generate().unwrap().expose())).await;
    assert!(
        errors.ends_with(
            "error: oauth.master_key is not the key that this database was set up with\n"
        ),
        "{errors}"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_service_needs_only_its_own_secrets() {
    let fleet = Fleet::plan(Database::migrated().await, Fleet::FIVE, &[]).await;
    let mut auth = fleet.serve(&["auth"], free_port(), free_port());
    for other in ["IDENTITY", "OAUTH", "SESSION", "ADMIN"] {
        auth.envs(
            ["PRIVATE_KEY", "MASTER_KEY", "DATABASE_PASSWORD", "WORKER_PASSWORD"]
                .map(|name| (format!("LANYARD_{other}_{name}_FILE"), "/absent")),
        );
    }
    Child::spawn(auth.env("LANYARD_BOOTSTRAP_PRIVATE_KEY_FILE", "/absent"))
        .wait_for_output("INFO ready")
        .await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_second_bootstrap_changes_nothing() {
    let fleet = Fleet::start(Database::migrated().await, Fleet::ONE, &[]).await;
    let password = tempfile::NamedTempFile::new().unwrap();
    fs::write(&password, "another long password").unwrap();
    let mut again =
        fleet.command(&["bootstrap", "--email", "other@example.com", "--password-file"]);
    again.arg(password.path());
    assert_eq!(tools::succeed(&mut again).await, "");

    let system = Tenant::enter(&fleet.operator(), "system").await;
    assert_eq!(column(&system.list("ListUsers", json!({})).await, "email"), [Deployment::OPERATOR]);
    let operator = system.sign_in(Deployment::OPERATOR).await;
    let keys = operator.list("ListApiKeys", json!({})).await;
    assert_eq!((keys.len(), &keys[0]["permissions"]), (1, &json!(["*", "platform:*"])));

    operator.ok("RevokeApiKey", json!({ "id": keys[0]["id"] })).await;
    assert_eq!(tools::succeed(&mut again).await, "", "the bootstrap key is no way back in");
}

#[tokio::test(flavor = "multi_thread")]
async fn shutdown_finishes_calls_in_progress_and_ends_streams() {
    let mut fleet = Fleet::start(
        Database::migrated().await,
        Fleet::ONE,
        &[("server.shutdown_delay", "4s"), ("server.shutdown_timeout", "1h")],
    )
    .await;
    let acme = Tenant::create(&fleet.operator(), "acme").await;
    let stream = acme.open("WatchInvalidations", json!({})).await.unwrap();
    let blocker = fleet.database.connect().await;
    blocker.batch_execute("BEGIN; LOCK identity.passwords").await.unwrap();
    let caller = acme.clone();
    let in_progress = tokio::spawn(async move {
        caller
            .outcome("CreateUser", json!({ "email": "ann@example.com", "password": PASSWORD }))
            .await
    });
    let on_a_table = "usename = 'lanyard_identity' AND wait_event = 'relation'";
    until("the call to block", async || fleet.database.blocked(on_a_table).await == 1).await;

    fleet.child("all").signal(Signal::TERM);
    until("not ready", async || {
        http(fleet.address(Service::Auth), "GET /readyz", &[], b"").await.status == 503
    })
    .await;
    assert_eq!(stream.end().await, "OK");
    blocker.batch_execute("ROLLBACK").await.unwrap();
    assert_eq!(in_progress.await.unwrap(), "OK");
    assert!(fleet.child("all").wait().await.success());
}

#[tokio::test]
async fn service_resumes_after_every_connection_is_dropped() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    let drop_all = "SELECT count(pg_terminate_backend(pid, 10000)) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()";
    assert!(deployment.database.count(drop_all).await >= 10);
    acme.sign_in(&ann.email).await;
    acme.audit(json!({ "action": "user.signed_in" }), 2).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_database_that_turns_read_only_loses_its_connections_and_the_outage_ends_by_itself() {
    let directory = tempfile::tempdir().unwrap();
    let cluster = Cluster::start(directory.path(), Some(&Database::programs()), &["fsync=off"])
        .await
        .unwrap();
    let (database, url) =
        (Database::empty().await, cluster.create_database("lanyard").await.unwrap());
    let settings = [("database.url", url.as_str())];
    lanyard::migrate::run(&database.config(&settings), &lanyard::SERVICES).await.unwrap();
    let key = lanyard::bootstrap::new_key(&lanyard_types::Clock::system()).unwrap();
    let deployment = Deployment::start_on(database, &settings, key).await;
    let acme = deployment.tenant("acme").await;
    let is_ready = async || http(deployment.address, "GET /readyz", &[], b"").await.status == 200;

    // As on a primary that has been fenced off, the connections stay open.
    let server = cluster.connect("postgres").await.unwrap();
    let set_read_only = async |value: &str| {
        let change = format!("ALTER SYSTEM SET default_transaction_read_only = {value}");
        for statement in [&change, "SELECT pg_reload_conf()"] {
            server.batch_execute(statement).await.unwrap();
        }
    };
    let connected = async || -> Vec<i32> {
        let query = "SELECT pid FROM pg_stat_activity WHERE application_name = 'lanyard'";
        server.query(query, &[]).await.unwrap().iter().map(|row| row.get(0)).collect()
    };
    let before = connected().await;
    assert!(before.len() >= 10);
    set_read_only("on").await;
    until("not ready", async || !is_ready().await).await;
    assert_eq!(
        acme.outcome("CreateUser", json!({ "email": "ann@example.com" })).await,
        "UNAVAILABLE"
    );
    until("the old connections to be dropped", async || {
        connected().await.iter().all(|pid| !before.contains(pid))
    })
    .await;

    set_read_only("off").await;
    until("ready", is_ready).await;
    acme.user("ann", &[]).await;
}

#[tokio::test]
async fn database_hosts_that_have_gone_silent_are_passed_over() {
    // Once a listener's queue is full, further connections get no answer at all.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
    let listener = socket.listen(1).unwrap();
    let (silent, patience) =
        (listener.local_addr().unwrap(), std::time::Duration::from_millis(500));
    let connect = || std::net::TcpStream::connect_timeout(&silent, patience).ok();
    let queued: Vec<_> = std::iter::from_fn(connect).take(100).collect();
    assert!(queued.len() < 100);
    // This one takes connections, as a server that hangs does.
    let hung = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let hosts = format!("@{silent},{},", hung.local_addr().unwrap());

    let database = Database::migrated().await;
    let config = database.config(&[("database.url", &database.url().replacen('@', &hosts, 1))]);
    let (definition, clock) = (&lanyard::SERVICES[0].store, lanyard_types::Clock::system());
    let store = lanyard_store::Store::new(
        definition,
        config.store(definition.service).unwrap(),
        clock,
        |_| (),
    )
    .unwrap();
    until("the third host to be reached", async || store.check().await.is_ok()).await;
}
