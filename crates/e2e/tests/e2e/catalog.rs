//! What Postgres enforces. These read the catalog, so a new table is covered without a new test.

use diesel::{dsl::sql, sql_types::BigInt};
use diesel_async::RunQueryDsl;
use lanyard_store::{GLOBAL_TABLES, Role};
use lanyard_testkit::{Database, Deployment, tools, until};
use lanyard_types::Service;
use tokio_postgres::{NoTls, error::SqlState};

/// `t` is each table of the five schemas, with its `tenant_id` column's number if it has one.
const TABLES: &str = "
    WITH t AS (
        SELECT c.*, n.nspname, n.nspname || '.' || c.relname AS name,
            (SELECT attnum FROM pg_attribute WHERE attrelid = c.oid AND attname = 'tenant_id') AS tenant
        FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
        WHERE c.relkind IN ('r', 'p') AND n.nspname NOT IN ('pg_catalog', 'information_schema'))";
const NONE: [String; 0] = [];

async fn log_in(deployment: &Deployment, service: Service, role: Role) -> tokio_postgres::Client {
    let passwords = deployment.config.passwords(service).unwrap();
    let password = if role == Role::Worker { passwords.worker } else { passwords.runtime };
    let (client, connection) = deployment
        .config
        .database()
        .unwrap()
        .as_role(service, role, &password)
        .connect(NoTls)
        .await
        .unwrap();
    tokio::spawn(connection);
    client
}

async fn is_denied(client: &tokio_postgres::Client, statement: &str) -> bool {
    client
        .batch_execute(statement)
        .await
        .is_err_and(|error| error.code() == Some(&SqlState::INSUFFICIENT_PRIVILEGE))
}

#[tokio::test]
async fn every_table_is_under_forced_row_security_or_listed_as_global() {
    let database = Database::migrated().await;
    let select = async |rest: &str| database.strings(&format!("{TABLES} {rest}")).await;
    assert!(select("SELECT name FROM t WHERE tenant IS NOT NULL").await.len() >= 20);
    assert_eq!(select("SELECT name FROM t WHERE tenant IS NOT NULL AND NOT (relrowsecurity AND relforcerowsecurity)").await, NONE);

    let mut listed: Vec<_> = GLOBAL_TABLES.iter().map(|(table, _)| *table).collect();
    listed.sort_unstable();
    assert_eq!(
        select("SELECT DISTINCT relname::text FROM t WHERE tenant IS NULL ORDER BY 1").await,
        listed
    );

    // One policy for the service, which has no subquery, and at most the worker's beside it.
    let policies = "SELECT name FROM t WHERE tenant IS NOT NULL AND ARRAY['(tenant_id = ' || nspname || '.current_tenant())'] <> ARRAY(
        SELECT replace(qual, '\"', '') || coalesce(with_check, '') FROM pg_policies
        WHERE schemaname = nspname AND tablename = relname AND roles::text[] <> ARRAY['lanyard_' || nspname || '_worker'])";
    assert_eq!(select(policies).await, NONE);
}

#[tokio::test]
async fn the_tenant_leads_every_key_and_no_key_crosses_schemas() {
    let database = Database::migrated().await;
    let select = async |rest: &str| database.strings(&format!("{TABLES} {rest}")).await;
    assert_eq!(select("SELECT name FROM t WHERE NOT EXISTS (SELECT FROM pg_index WHERE indrelid = t.oid AND indisprimary)").await, NONE);
    assert_eq!(select("SELECT indexrelid::regclass::text FROM t JOIN pg_index ON indrelid = t.oid WHERE indisunique AND indkey[0] <> tenant").await, NONE);
    let foreign = "SELECT conname::text FROM t JOIN pg_constraint ON conrelid = t.oid AND contype = 'f' JOIN t target ON target.oid = confrelid";
    assert!(!select(foreign).await.is_empty());
    assert_eq!(select(&format!("{foreign} WHERE conkey[1] <> t.tenant OR confkey[1] <> target.tenant OR target.nspname <> t.nspname")).await, NONE);
}

#[tokio::test]
async fn whatever_refers_to_a_user_holds_their_home() {
    let database = Database::migrated().await;
    let homeless = "SELECT name || '.' || attname FROM t JOIN pg_attribute a ON attrelid = t.oid AND attname IN ('user_id', 'owner_id')
        WHERE NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = t.oid AND attname = replace(a.attname, '_id', '_home_id')) ORDER BY 1";
    // Credentials, and what a directory says, are only ever in their user's home.
    assert_eq!(
        database.strings(&format!("{TABLES} {homeless}")).await,
        [
            "identity.factors.user_id",
            "identity.linked_identities.user_id",
            "identity.passwords.user_id",
            "identity.recovery_codes.user_id",
            "identity.scim_records.user_id"
        ]
    );
}

#[tokio::test]
async fn a_role_that_can_log_in_has_no_power_and_stays_in_its_schema() {
    let deployment = Deployment::start().await;
    let database = &deployment.database;
    let logins = "SELECT rolname::text FROM pg_roles r WHERE rolname ~ '^lanyard_[a-z]+(_worker|_owner)?$' AND rolcanlogin";
    assert_eq!(database.strings(logins).await.len(), 10);
    let powers = "rolsuper OR rolbypassrls OR rolcreaterole OR rolcreatedb OR rolreplication
        OR EXISTS (SELECT FROM pg_auth_members WHERE member = r.oid) OR EXISTS (SELECT FROM pg_shdepend WHERE refobjid = r.oid AND deptype = 'o')";
    assert_eq!(database.strings(&format!("{logins} AND ({powers})")).await, NONE);
    assert_eq!(database.strings(&format!("{TABLES} SELECT name FROM t WHERE relowner::regrole::text <> 'lanyard_' || nspname || '_owner'")).await, NONE);

    let tables = database.strings(&format!("{TABLES} SELECT name FROM t")).await;
    for (service, role) in Service::ALL
        .into_iter()
        .flat_map(|service| [(service, Role::Runtime), (service, Role::Worker)])
    {
        let client = log_in(&deployment, service, role).await;
        for table in tables.iter().filter(|table| !table.starts_with(&format!("{service}."))) {
            assert!(
                is_denied(&client, &format!("SELECT FROM {table}")).await,
                "{service} {role:?} reads {table}"
            );
        }
        assert!(is_denied(&client, "CREATE TABLE mine ()").await);
    }
}

#[tokio::test]
async fn the_worker_reads_no_content_and_nobody_rewrites_history() {
    let deployment = Deployment::start().await;
    // Each is part of a primary key.
    let readable = "SELECT DISTINCT attname::text FROM t JOIN pg_attribute ON attrelid = t.oid AND attnum > 0
        WHERE tenant IS NOT NULL AND relname NOT IN ('outbox', 'jobs') AND atttypid <> 'timestamptz'::regtype
        AND has_column_privilege('lanyard_' || nspname || '_worker', t.oid, attnum, 'SELECT') ORDER BY 1";
    assert_eq!(
        deployment.database.strings(&format!("{TABLES} {readable}")).await,
        [
            "api_key_id",
            "assertion_hash",
            "id",
            "item_id",
            "replica_id",
            "slot",
            "tenant_id",
            "token_hash"
        ]
    );
    for role in [Role::Runtime, Role::Worker] {
        let client = log_in(&deployment, Service::Admin, role).await;
        for statement in [
            "UPDATE audit_events SET action = ''",
            "DELETE FROM audit_events",
            "TRUNCATE audit_events",
            "UPDATE audit_origins SET address = ''",
            "UPDATE metered_items SET price = 0",
            "DELETE FROM usage_events",
            "UPDATE outbox SET payload = ''",
        ] {
            assert!(is_denied(&client, statement).await, "{role:?}: {statement}");
        }
    }
    let service = log_in(&deployment, Service::Admin, Role::Runtime).await;
    for call in ["purge_tenant(1)", "drop_partition('usage_events', 'infinity')"] {
        assert!(is_denied(&service, &format!("SELECT {call}")).await, "{call}");
    }
    assert!(is_denied(&service, "INSERT INTO purges VALUES (gen_random_uuid(), now())").await);
    // Neither deletes what is young, even under a forged mark, or has not been marked at all.
    deployment.settle().await;
    let mark = "UPDATE admin.audit_events SET action = 'audit.trimmed', resource_version = 99 WHERE sequence = 9";
    assert_eq!(deployment.database.connect().await.execute(mark, &[]).await.unwrap(), 1);
    for (role, call) in [(Role::Runtime, "trim_audit_log()"), (Role::Worker, "purge_tenant(1)")] {
        let client = log_in(&deployment, Service::Admin, role).await;
        client
            .batch_execute(&format!(
                "SET lanyard.tenant_id = '{}'",
                lanyard_types::WorkspaceId::SYSTEM
            ))
            .await
            .unwrap();
        assert_eq!(
            client.query_one(&format!("SELECT {call}"), &[]).await.unwrap().get::<_, i64>(0),
            0
        );
    }
}

#[tokio::test]
async fn a_query_with_no_where_sees_one_tenant() {
    let (deployment, acme) = Deployment::with_acme().await;
    for tenant in [&acme, &deployment.tenant("rival").await] {
        tenant.user("ann", &["member"]).await;
        tenant.api_key("key", &[]).await;
        tenant.audit(serde_json::json!({}), 7).await;
    }
    let mut populated = 0;
    for store in deployment.process.stores() {
        let service = store.service();
        let outside_any_tenant = log_in(&deployment, service, Role::Runtime).await;
        let tables = format!(
            "{TABLES} SELECT name FROM t WHERE nspname = '{service}' AND tenant IS NOT NULL AND relname <> 'outbox'"
        );
        for table in deployment.database.strings(&tables).await {
            let mut tx = store.read(acme.id.parse().unwrap()).await.unwrap();
            let seen: i64 =
                diesel::select(sql::<BigInt>(&format!("(SELECT count(*) FROM {table})")))
                    .get_result(tx.conn())
                    .await
                    .unwrap();
            let own = deployment
                .database
                .count(&format!("SELECT count(*) FROM {table} WHERE tenant_id = '{}'", acme.id))
                .await;
            assert_eq!(seen, own, "{table}");
            assert!(
                outside_any_tenant
                    .query(&format!("SELECT FROM {table}"), &[])
                    .await
                    .unwrap()
                    .is_empty(),
                "{table}"
            );
            populated += i32::from(
                0 < own
                    && own
                        < deployment.database.count(&format!("SELECT count(*) FROM {table}")).await,
            );
        }
    }
    assert!(populated >= 12, "only {populated} tables had rows of several tenants");

    let identity = log_in(&deployment, Service::Identity, Role::Runtime).await;
    identity
        .batch_execute(&format!("BEGIN; SET LOCAL lanyard.tenant_id = '{}'", acme.id))
        .await
        .unwrap();
    assert_eq!(identity.execute("UPDATE users SET display_name = 'x'", &[]).await.unwrap(), 1);
    assert_eq!(identity.execute("UPDATE workspaces SET name = 'x'", &[]).await.unwrap(), 1);
    assert!(
        is_denied(&identity, "UPDATE roles SET tenant_id = '00000000-0000-7000-8000-000000000001'")
            .await
    );
}

/// A connection keeps the plan of a foreign key's check, so one that scans makes an import quadratic.
#[tokio::test]
async fn a_user_is_found_by_the_primary_key_even_in_an_empty_table() {
    let (database, id) = (Database::migrated_alone().await, uuid::Uuid::max());
    let lookup = format!(
        "SELECT FROM identity.users WHERE tenant_id = '{id}' AND id = '{id}' FOR KEY SHARE"
    );
    let plan = database.strings(&format!("EXPLAIN {lookup}")).await.concat();
    assert!(plan.contains("using users_pkey"), "{plan}");
}

/// Whatever was planned for an empty table is planned again as it grows, and a new tenant is not taken for a small one.
#[tokio::test]
async fn soon_after_an_import_each_lookup_uses_its_own_index_in_any_tenant() {
    let (deployment, acme) = Deployment::with_acme().await;
    let rows: String = (0..3000).map(|n| format!("user{n}@example.com,user{n}\n")).collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, format!("email,handle\n{rows}")).unwrap();
    let tables = ["identity.users", "admin.audit_events"];
    let manual =
        tables.map(|table| format!("ALTER TABLE {table} SET (autovacuum_enabled = false);"));
    deployment.database.connect().await.batch_execute(&manual.concat()).await.unwrap();
    tools::succeed(
        crate::audit::command(&deployment, &["import", "users", "-w", "acme"]).arg(file.path()),
    )
    .await;
    for table in tables {
        let analyzed = format!(
            "SELECT count(*) FROM pg_class WHERE oid = '{table}'::regclass AND reltuples > 900"
        );
        until("statistics", async || deployment.database.count(&analyzed).await == 1).await;
    }
    let id = uuid::Uuid::max();
    for tenant in [acme.id.clone(), id.to_string()] {
        for (table, condition, index) in [
            (tables[0], "handle = 'ann' AND deleted_at IS NULL".to_owned(), "users_handle"),
            (tables[0], "email_hash = 'ann' AND deleted_at IS NULL".to_owned(), "users_email"),
            (tables[1], format!("id = '{id}'"), "audit_events_pkey"),
        ] {
            let plan = deployment
                .database
                .strings(&format!(
                    "EXPLAIN SELECT * FROM {table} WHERE tenant_id = '{tenant}' AND {condition}"
                ))
                .await
                .concat();
            assert!(plan.contains(&format!("using {index} ")), "{plan}");
        }
    }
}
