//! `lanyard doctor`.

use lanyard_testkit::{Database, Fleet, free_port};

use super::run;

#[tokio::test(flavor = "multi_thread")]
async fn doctor_passes_a_sound_deployment_and_names_each_fault() {
    // With roles of its own, since what is done to them would outlast the test.
    let database = Database::empty().await;
    lanyard::migrate::run(&database.config(&[]), &lanyard::SERVICES).await.unwrap();
    let fleet = Fleet::start(database, Fleet::ONE, &[]).await;
    let (exited, report, _) = run(&mut fleet.command(&["doctor"]), "").await;
    assert!(exited == 0 && !report.contains("FAIL") && report.contains("warn  mail"), "{report}");

    let prefix = &fleet.database.role_prefix;
    let sabotage = format!(
        "ALTER ROLE {prefix}_oauth BYPASSRLS; GRANT USAGE ON SCHEMA identity TO {prefix}_session_worker;
        ALTER TABLE admin.api_keys NO FORCE ROW LEVEL SECURITY;
        DELETE FROM auth.__diesel_schema_migrations WHERE version = (SELECT max(version) FROM auth.__diesel_schema_migrations);
        CREATE FUNCTION identity.clock_timestamp() RETURNS timestamptz RETURN now() + interval '1 minute';
        ALTER ROLE {prefix}_identity SET search_path = identity, pg_catalog"
    );
    fleet.database.connect().await.batch_execute(&sabotage).await.unwrap();
    let (wrong_key, smtp) = ("A".repeat(43), format!("smtp://{}", free_port()));
    let settings = [
        ("LANYARD_IDENTITY_MASTER_KEY", &*wrong_key),
        ("LANYARD_AUTH_PRIVATE_KEY", &wrong_key),
        ("LANYARD_MAIL_SMTP_URL", &smtp),
        ("LANYARD_MAIL_FROM", "id@example.com"),
    ];
    let (exited, report, _) = run(fleet.command(&["doctor"]).envs(settings), "").await;
    let failed: Vec<_> =
        report.lines().filter_map(|line| line.strip_prefix("FAIL  ")?.split("  ").next()).collect();
    let expected = [
        "identity master key",
        "auth keys",
        "auth schema",
        "oauth role",
        "session worker role",
        "admin worker role",
        "admin role",
        "mail",
    ];
    assert_eq!((exited, failed), (1, expected.into()), "{report}");
    assert!(!report.contains(&wrong_key));
    assert!(run(&mut fleet.command(&["doctor", "identity"]), "").await.1.contains("FAIL  clock"));
}
