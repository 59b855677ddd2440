//! Creates the roles and schemas, and runs the migrations.
//!
//! All of it is one transaction under an advisory lock. Of replicas that start together one
//! migrates while the others wait, and if it dies, its lock and its half-done work go with it.

use diesel::{
    migration::{Migration, MigrationSource},
    pg::Pg,
    sql_types::Bool,
};
use diesel_async::{
    AnsiTransactionManager, AsyncMigrationHarness, AsyncPgConnection, RunQueryDsl,
    SimpleAsyncConnection, TransactionManager,
};
use diesel_migrations::{EmbeddedMigrations, MigrationHarness, embed_migrations};
use lanyard_types::{Error, Result, Service};

use crate::{Database, Definition, Passwords, Role, pool};

/// The part of every schema that this crate owns.
const FOUNDATION: EmbeddedMigrations = embed_migrations!("../../migrations/store");

/// The key of the advisory lock: "lanyard" in ASCII.
const LOCK: i64 = 0x006c_616e_7961_7264;

/// A service's migrations together with the foundation's.
#[derive(Clone, Copy)]
struct Source(&'static Definition);

impl MigrationSource<Pg> for Source {
    fn migrations(&self) -> diesel::migration::Result<Vec<Box<dyn Migration<Pg>>>> {
        let mut all = MigrationSource::<Pg>::migrations(&FOUNDATION)?;
        all.extend(self.0.migrations.migrations()?);
        Ok(all)
    }
}

pub(crate) fn versions(definition: &'static Definition) -> Result<Vec<String>> {
    let migrations = Source(definition).migrations().map_err(Error::internal)?;
    Ok(migrations.iter().map(|migration| migration.name().version().to_string()).collect())
}

/// A migration in progress. It needs tokio's multi-threaded runtime.
pub struct Migrator {
    conn: AsyncPgConnection,
    database: Database,
}

impl Migrator {
    /// Connects with the credentials of the database URL, and waits for its turn.
    pub async fn begin(database: &Database) -> Result<Self> {
        let mut conn = pool::connect(&database.as_administrator()).await?;
        AnsiTransactionManager::begin_transaction(&mut conn).await?;
        // The timeout frees the lock if this host vanishes without closing the connection.
        conn.batch_execute(&format!("SET LOCAL idle_in_transaction_session_timeout = '60s'; SELECT pg_advisory_xact_lock({LOCK})")).await?;
        let mut migrator = Self { conn, database: database.clone() };
        if !migrator.holds("current_setting('server_version_num')::int >= 150000").await? {
            return Err(Error::internal("Lanyard needs PostgreSQL 15 or newer"));
        }
        if !migrator.holds("current_setting('server_encoding') = 'UTF8'").await? {
            return Err(Error::internal("Lanyard needs a database with the encoding UTF8"));
        }
        Ok(migrator)
    }

    /// Makes sure of a service's roles, with these passwords, and of its empty schema.
    pub async fn provision(&mut self, service: Service, passwords: &Passwords) -> Result<()> {
        let owner = self.ensure_role(service, Role::Owner).await?;
        // From Postgres 16 on, creating a role makes one its administrator, but not able to use it.
        let usable = format!(
            "pg_has_role('{owner}', CASE WHEN current_setting('server_version_num')::int >= 160000 THEN 'SET' ELSE 'MEMBER' END)"
        );
        if !self.holds(&usable).await? {
            self.conn.batch_execute(&format!("GRANT {owner} TO CURRENT_USER")).await?;
        }
        self.conn
            .batch_execute(&format!(
                r#"CREATE SCHEMA IF NOT EXISTS "{service}" AUTHORIZATION {owner}"#
            ))
            .await?;

        for (role, password) in
            [(Role::Runtime, &passwords.runtime), (Role::Worker, &passwords.worker)]
        {
            let name = self.ensure_role(service, role).await?;
            // Hashed here, so that the password is in no statement log.
            let verifier = postgres_protocol::password::scram_sha_256(password.as_bytes());
            let statements = format!(
                r#"ALTER ROLE {name} LOGIN PASSWORD '{verifier}';
                ALTER ROLE {name} SET search_path = "{service}";
                ALTER ROLE {name} SET statement_timeout = '10s';
                ALTER ROLE {name} SET idle_in_transaction_session_timeout = '10s';
                SET LOCAL ROLE {owner};
                GRANT USAGE ON SCHEMA "{service}" TO {name};
                RESET ROLE"#
            );
            self.conn.batch_execute(&statements).await?;
        }
        Ok(())
    }

    async fn ensure_role(&mut self, service: Service, role: Role) -> Result<String> {
        let name = self.database.role_name(service, role);
        let exists = |condition: &str| {
            format!("EXISTS (SELECT FROM pg_roles WHERE rolname = '{name}' AND {condition})")
        };
        if !self.holds(&exists("true")).await? {
            self.conn.batch_execute(&format!("CREATE ROLE {name} NOINHERIT")).await?;
        } else if role != Role::Owner && self.holds(&exists("(rolsuper OR rolbypassrls)")).await? {
            return Err(Error::internal(format!(
                "the role {name} can bypass row security; make it NOSUPERUSER NOBYPASSRLS"
            )));
        }
        Ok(name)
    }

    async fn holds(&mut self, condition: &str) -> Result<bool> {
        Ok(diesel::select(diesel::dsl::sql::<Bool>(condition)).get_result(&mut self.conn).await?)
    }

    /// Applies what is pending, and returns how many migrations that was.
    pub async fn apply(self, definition: &'static Definition) -> Result<(Self, usize)> {
        let runtime = self.database.role_name(definition.service, Role::Runtime);
        let then = format!("GRANT SELECT ON __diesel_schema_migrations TO {runtime}");
        self.run_as_owner(definition, &then, |harness| {
            Ok(harness.run_pending_migrations(Source(definition))?.len())
        })
        .await
    }

    /// Reverts every migration, and with them all data. Returns how many there were.
    pub async fn revert_all(self, definition: &'static Definition) -> Result<(Self, usize)> {
        self.run_as_owner(definition, "", |harness| {
            Ok(harness.revert_all_migrations(Source(definition))?.len())
        })
        .await
    }

    async fn run_as_owner(
        self,
        definition: &Definition,
        then: &str,
        run: impl FnOnce(
            &mut AsyncMigrationHarness<AsyncPgConnection>,
        ) -> diesel::migration::Result<usize>,
    ) -> Result<(Self, usize)> {
        let Self { mut conn, database } = self;
        let (service, owner) =
            (definition.service, database.role_name(definition.service, Role::Owner));
        conn.batch_execute(&format!(
            r#"SET LOCAL ROLE {owner}; SET LOCAL search_path = "{service}""#
        ))
        .await?;
        let mut harness = AsyncMigrationHarness::new(conn);
        let count = run(&mut harness)
            .map_err(|error| Error::internal(format!("migrating {service}: {error}")))?;
        let mut conn = harness.into_inner();
        conn.batch_execute(&format!("{then}; RESET ROLE; RESET search_path")).await?;
        Ok((Self { conn, database }, count))
    }

    pub async fn commit(mut self) -> Result<()> {
        Ok(AnsiTransactionManager::commit_transaction(&mut self.conn).await?)
    }
}
