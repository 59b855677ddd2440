//! Migrations, and replicas that race to run them.

use lanyard::SERVICES;
use lanyard_testkit::{Child, Database, Deployment, Fleet, Tenant, free_port, http, tools, until};
use rustix::process::Signal;
use serde_json::json;

async fn schema(database: &Database) -> String {
    let dump = tools::succeed(database.program("pg_dump").arg("--schema-only")).await;
    // Recent versions fence a dump with a random key.
    let lines = dump.lines().filter(|line| !line.starts_with('\\'));
    // A policy's roles come in the order in which their rows happen to lie.
    let in_order = |line: &str| match line
        .split_once(" TO ")
        .and_then(|(policy, rest)| Some((policy, rest.split_once(" USING ")?)))
    {
        Some((policy, (roles, rule))) => format!(
            "{policy} TO {:?} USING {rule}",
            roles.split(", ").collect::<std::collections::BTreeSet<_>>()
        ),
        None => line.to_owned(),
    };
    lines.map(in_order).collect::<Vec<_>>().join("\n")
}

#[tokio::test(flavor = "multi_thread")]
async fn every_migration_applies_reverts_and_applies_again() {
    let database = Database::empty().await;
    let config = database.config(&[]);
    let on_disk = |name: &str| {
        std::fs::read_dir(tools::repository().join("migrations").join(name)).unwrap().count()
    };
    let expected = lanyard::migrate::run(&config, &SERVICES).await.unwrap();
    assert!(expected.iter().all(|(service, applied)| applied.len() == on_disk("store") + on_disk(service.as_str())));
    let first = schema(&database).await;
    assert!(
        lanyard::migrate::run(&config, &SERVICES)
            .await
            .unwrap()
            .iter()
            .all(|(_, applied)| applied.is_empty())
    );

    for (definition, (_, names)) in SERVICES.iter().zip(&expected) {
        for name in names.iter().rev() {
            lanyard::migrate::revert(&config, definition, name, false).await.unwrap();
        }
    }
    let emptied = schema(&database).await;
    let left = emptied.lines().filter(|line| {
        line.starts_with("CREATE")
            && !line.contains("SCHEMA")
            && !line.contains("__diesel")
            && !line.contains("migration_history")
    });
    assert_eq!(left.collect::<Vec<_>>(), [""; 0]);

    assert_eq!(lanyard::migrate::run(&config, &SERVICES).await.unwrap(), expected);
    assert_eq!(schema(&database).await, first);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_database_owner_who_can_create_roles_is_enough() {
    let database = Database::empty().await;
    let name = &database.name;
    let grant = format!(
        "CREATE ROLE {name}_dba LOGIN CREATEROLE PASSWORD 'dba'; ALTER DATABASE {name} OWNER TO {name}_dba"
    );
    database.connect().await.batch_execute(&grant).await.unwrap();
    let url = format!("postgres://{name}_dba:dba@{}", database.url().split_once('@').unwrap().1);
    for _ in 0..2 {
        lanyard::migrate::run(&database.config(&[("database.url", &url)]), &SERVICES)
            .await
            .unwrap();
    }

    let without_credentials = url.replace(&format!("{name}_dba:dba@"), "");
    let key = lanyard::bootstrap::new_key(&lanyard_types::Clock::system()).unwrap();
    let deployment =
        Deployment::start_on(database, &[("database.url", &without_credentials)], key).await;
    assert_eq!(deployment.tenant("acme").await.user("ann", &[]).await.me().await, "OK");
}

#[tokio::test(flavor = "multi_thread")]
async fn of_three_replicas_one_migrates_and_its_death_frees_the_others() {
    let fleet = Fleet::plan(Database::empty().await, Fleet::ONE, &[]).await;
    let waiting_for = async |event: &str, count: i64| {
        let query = format!(
            "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = '{event}'"
        );
        until(event, async || fleet.database.count(&query).await == count).await;
    };
    let start = || {
        let address = free_port();
        (Child::spawn(&mut fleet.serve(&["all", "--migrate"], address, free_port())), address)
    };

    // Stops the first replica at the last of the five schemas.
    let blocker = fleet.database.connect().await;
    blocker.batch_execute("BEGIN; CREATE SCHEMA admin").await.unwrap();
    let (mut first, _) = start();
    waiting_for("transactionid", 1).await;
    let others = [start(), start()];
    waiting_for("advisory", 2).await;
    first.stop(Signal::KILL).await;
    blocker.batch_execute("ROLLBACK").await.unwrap();

    for (mut replica, address) in others {
        replica.wait_for_output("listening").await;
        until("readiness", async || http(address, "GET /readyz", &[], b"").await.status == 200)
            .await;
    }
    assert_eq!(fleet.database.count("SELECT count(*) FROM identity.data_keys").await, 2);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_command_shows_tries_reverts_and_records_and_refuses_a_changed_script() {
    const LAST: &str = "2027-01-02-000200_rate_leases";
    let fleet = Fleet::plan(Database::empty().await, Fleet::ONE, &[]).await;
    let migrate = |arguments: &[&str]| fleet.command(&[&["migrate"], arguments].concat());
    let status = async || tools::succeed(&mut migrate(&["admin", "--status"])).await;
    assert!(
        tools::succeed(&mut migrate(&["--dry-run"]))
            .await
            .contains(&format!("admin: would apply {LAST}"))
    );
    assert!(status().await.lines().all(|line| line.contains("  pending  ")));
    assert_eq!(
        fleet.database.count("SELECT count(*) FROM pg_namespace WHERE nspname = 'admin'").await,
        0
    );

    tools::succeed(&mut migrate(&[])).await;
    let script = tools::repository().join("migrations/admin").join(LAST).join("up.sql");
    let digest =
        "import hashlib, sys; print(hashlib.sha256(open(sys.argv[1], 'rb').read()).hexdigest())";
    let sha256 = tools::succeed(
        tokio::process::Command::new(tools::installed("python")).args(["-c", digest]).arg(script),
    )
    .await;
    assert!(status().await.ends_with(&format!(": applied, sha256 {sha256}")));

    assert!(
        tools::fail(&mut migrate(&["admin", "--revert", "2026-12-20-000200_access"]))
            .await
            .contains(LAST)
    );
    assert!(tools::fail(&mut migrate(&["--revert", LAST])).await.contains("name one service"));
    tools::succeed(&mut migrate(&["admin", "--revert", LAST, "--dry-run"])).await;
    assert!(!status().await.contains("pending"));
    tools::succeed(&mut migrate(&["admin", "--revert", LAST])).await;
    assert_eq!(status().await.matches("pending").count(), 1);

    let superuser = fleet.database.connect().await;
    superuser.batch_execute("CREATE TABLE admin.rate_leases ()").await.unwrap();
    assert!(tools::fail(&mut migrate(&[])).await.contains("already exists"));
    assert!(status().await.contains(": failed, sha256"));
    superuser.batch_execute("DROP TABLE admin.rate_leases").await.unwrap();
    tools::succeed(&mut migrate(&[])).await;

    // To the binary this is the same as a script that was edited after it ran.
    superuser
        .batch_execute(&format!(
            "UPDATE admin.migration_history SET sha256 = 'other' WHERE name = '{LAST}'"
        ))
        .await
        .unwrap();
    assert!(
        tools::fail(&mut migrate(&[]))
            .await
            .contains(&format!("{LAST} has changed since it was applied"))
    );
    assert!(status().await.contains("  changed  "));

    let key = lanyard::bootstrap::new_key(&lanyard_types::Clock::system()).unwrap();
    let deployment = Deployment::start_on(fleet.database.alias(), &[], key).await;
    let entries = Tenant::enter(&deployment.operator, "system")
        .await
        .audit(json!({ "change": format!("name={LAST}") }), 5)
        .await;
    assert_eq!(
        lanyard_testkit::column(&entries, "action"),
        ["applied", "reverted", "failed", "applied", "refused"]
            .map(|verb| format!("migration.{verb}"))
    );
    assert_eq!(entries[0]["changes"]["sha256"], sha256.trim());
    assert!(lanyard_testkit::text(&entries[0]["changes"]["run_by"]).starts_with("postgres"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_later_releases_schema_is_served_until_it_says_that_this_one_is_too_old() {
    const LATER: &str = "2099-01-01-000100_later";
    let mut fleet = Fleet::plan(Database::empty().await, Fleet::ONE, &[]).await;
    tools::succeed(&mut fleet.command(&["migrate"])).await;
    let superuser = fleet.database.connect().await;
    let added = format!(
        "ALTER TABLE identity.users ADD nickname text;
        INSERT INTO identity.__diesel_schema_migrations VALUES ('20990101000100');
        INSERT INTO identity.migration_history VALUES ('ffffffff-0000-7000-8000-000000000000', '{LATER}', 'applied', '', '', now(), true)"
    );
    superuser.batch_execute(&added).await.unwrap();
    tools::succeed(&mut fleet.command(&["migrate"])).await;
    fleet.launch("all").await;

    let removed = format!("INSERT INTO identity.required_migrations VALUES ('{LATER}')");
    superuser.batch_execute(&removed).await.unwrap();
    for mut command in [
        fleet.serve(&["all"], free_port(), free_port()),
        fleet.command(&["migrate"]),
        fleet.command(&["doctor"]),
    ] {
        let (code, printed, said) = crate::cli::run(&mut command, "").await;
        let output = printed + &said;
        assert!(
            code == 1
                && output.contains("the identity schema is too new")
                && output.contains(LATER),
            "{output}"
        );
    }
}

/// Reverts a service's migrations back to and including `first`, and applies them again.
async fn migrate_again(deployment: &Deployment, service: &str, first: &str) {
    let definition = SERVICES.iter().find(|it| it.store.service.as_str() == service).unwrap();
    let names = std::fs::read_dir(tools::repository().join("migrations").join(service)).unwrap();
    let mut names: Vec<_> =
        names.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    for name in names.iter().rev().take_while(|name| name.as_str() >= first) {
        lanyard::migrate::revert(&deployment.config, definition, name, false).await.unwrap();
    }
    lanyard::migrate::run(&deployment.config, &SERVICES).await.unwrap();
}

#[tokio::test(flavor = "multi_thread")]
async fn an_upgrade_lists_what_roles_name_in_the_catalogue() {
    let (deployment, acme) = Deployment::with_acme().await;
    let described = acme.create("Permission", json!({ "name": "docs:read" })).await;
    for slug in ["writer", "editor"] {
        let permissions = ["docs:read", "docs:write", "users:read", "teams:*"];
        acme.create("Role", json!({ "slug": slug, "permissions": permissions })).await;
    }
    let removed = "DELETE FROM identity.permissions WHERE implicit RETURNING name";
    assert_eq!(deployment.database.strings(removed).await, ["docs:write"]);
    migrate_again(&deployment, "identity", "2027-01-02-000010_implicit_permissions").await;

    let mut own = acme.list("ListPermissions", json!({})).await;
    own.retain(|entry| entry["built_in"] != true);
    let names: Vec<_> = own.iter().map(|entry| entry["name"].as_str().unwrap()).collect();
    assert_eq!(names, ["docs:read", "docs:write"]);
    assert_eq!((&own[0]["id"], &own[1]["implicit"]), (&json!(described), &json!(true)));
    acme.ok("DeletePermission", json!({ "id": own[1]["id"] })).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_audit_log_tells_an_upgrade_who_paused_each_key_and_set_each_limit() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (admin, ann) =
        (acme.user("admin", &["admin"]).await, acme.user("ann", &["developer"]).await);
    let mut keys = Vec::new();
    for (name, pauser) in [("own", &ann), ("imposed", &admin), ("inherited", &admin)] {
        let key = ann
            .mint(
                json!({ "name": name, "permissions": ["keys:issue"], "rate_limit_per_minute": 60 }),
            )
            .await;
        let child = key.mint(json!({ "name": "child" })).await;
        pauser.ok("PauseApiKey", json!({ "id": key.id })).await;
        keys.push((key, child));
    }
    admin
        .ok("SetApiKeyRateLimit", json!({ "id": keys[1].0.id, "rate_limit_per_minute": 30 }))
        .await;
    ann.ok("RevokeApiKey", json!({ "id": keys[2].0.id, "keep_descendants": true })).await;
    let operators = acme.create("Budget", json!({ "amount": "1" })).await;
    let own =
        admin.create("Budget", json!({ "amount": "1", "period": "BUDGET_PERIOD_YEAR" })).await;
    deployment.settle().await;

    migrate_again(&deployment, "admin", "2027-01-02-000100_who_set_limits").await;

    for (rpc, id, outcome) in [
        ("ResumeApiKey", &keys[0].0.id, "OK"),
        ("SetApiKeyRateLimit", &keys[0].0.id, "OK"),
        ("ResumeApiKey", &keys[1].0.id, "PERMISSION_MISSING"),
        ("SetApiKeyRateLimit", &keys[1].0.id, "PERMISSION_MISSING"),
        ("ResumeApiKey", &keys[2].1.id, "PERMISSION_MISSING"),
    ] {
        assert_eq!(ann.outcome(rpc, json!({ "id": id })).await, outcome, "{rpc}");
    }
    for (id, outcome) in [(operators, "ESCALATION_REFUSED"), (own, "OK")] {
        assert_eq!(admin.outcome("DeleteBudget", json!({ "id": id })).await, outcome);
    }
}
