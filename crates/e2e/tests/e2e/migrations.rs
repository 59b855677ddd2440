//! Migrations, and replicas that race to run them.

use lanyard::BLUEPRINTS;
use lanyard_store::migrate::Migrator;
use lanyard_testkit::{Child, Database, Deployment, Fleet, free_port, http, tools, until};
use rustix::process::Signal;

async fn schema(database: &Database) -> String {
    let dump = tools::succeed(database.program("pg_dump").arg("--schema-only")).await;
    // Recent versions fence a dump with a random key.
    dump.lines().filter(|line| !line.starts_with('\\')).collect::<Vec<_>>().join("\n")
}

#[tokio::test(flavor = "multi_thread")]
async fn every_migration_applies_reverts_and_applies_again() {
    let database = Database::empty().await;
    let config = database.config(&[]);
    let on_disk = |name: &str| {
        std::fs::read_dir(tools::repository().join("migrations").join(name)).unwrap().count()
    };
    let expected: Vec<_> = BLUEPRINTS
        .iter()
        .map(|blueprint| {
            (blueprint.store.service, on_disk("store") + on_disk(blueprint.store.service.as_str()))
        })
        .collect();
    assert_eq!(lanyard::migrate::run(&config, &BLUEPRINTS).await.unwrap(), expected);
    let first = schema(&database).await;
    assert!(
        lanyard::migrate::run(&config, &BLUEPRINTS)
            .await
            .unwrap()
            .iter()
            .all(|(_, applied)| *applied == 0)
    );

    let mut migrator = Migrator::begin(&config.database().unwrap()).await.unwrap();
    for (blueprint, (_, count)) in BLUEPRINTS.iter().zip(&expected) {
        let reverted;
        (migrator, reverted) = migrator.revert_all(&blueprint.store).await.unwrap();
        assert_eq!(reverted, *count);
    }
    migrator.commit().await.unwrap();
    let emptied = schema(&database).await;
    let left = emptied.lines().filter(|line| {
        line.starts_with("CREATE") && !line.contains("SCHEMA") && !line.contains("__diesel")
    });
    assert_eq!(left.collect::<Vec<_>>(), [""; 0]);

    assert_eq!(lanyard::migrate::run(&config, &BLUEPRINTS).await.unwrap(), expected);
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
        lanyard::migrate::run(&database.config(&[("database.url", &url)]), &BLUEPRINTS)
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
