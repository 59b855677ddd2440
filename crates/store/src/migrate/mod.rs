//! Creates the roles and schemas, and runs the migrations.
//!
//! All of it is one transaction under an advisory lock. Of replicas that start together one
//! migrates while the others wait, and if it dies, its lock and its half-done work go with it.

mod citus;
mod fit;
mod history;
mod master_keys;
mod scripts;

use diesel::sql_types::Bool;
use diesel_async::{
    AnsiTransactionManager, AsyncMigrationHarness, AsyncPgConnection, RunQueryDsl,
    SimpleAsyncConnection, TransactionManager,
};
use diesel_migrations::MigrationHarness;
pub(crate) use fit::require_fit;
pub use history::{Outcome, Run};
use lanyard_types::{Clock, Error, Result, Service, WorkspaceId};
use scripts::Script;

use crate::{Database, Definition, Passwords, Role};

/// The key of the advisory lock: "lanyard" in ASCII.
const LOCK: i64 = 0x006c_616e_7961_7264;

/// Requests queue behind a script that waits for a table lock, so the script times out before they do.
const BEGIN_SCRIPTS: &str = "SET LOCAL lock_timeout = '5s'; SAVEPOINT provisioned";

/// A migration that this build has, or that a later one has applied.
pub struct Status {
    pub name: String,
    pub state: State,
    pub last_run: Option<Run>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum State {
    Pending,
    Applied,
    /// The script has changed since it was applied.
    Changed,
    Unknown,
}

/// A migration in progress. It needs tokio's multi-threaded runtime.
pub struct Migrator {
    conn: AsyncPgConnection,
    database: Database,
    clock: Clock,
}

impl Migrator {
    /// Connects with the credentials of the database URL, and waits for the advisory lock.
    pub async fn begin(database: &Database) -> Result<Self> {
        let mut conn = database.connect(&database.as_administrator()).await?;
        AnsiTransactionManager::begin_transaction(&mut conn).await?;
        // The timeout frees the lock if this host vanishes without closing the connection.
        conn.batch_execute(&format!("SET LOCAL idle_in_transaction_session_timeout = '60s'; SELECT pg_advisory_xact_lock({LOCK})")).await?;
        let mut migrator = Self { conn, database: database.clone(), clock: Clock::system() };
        if !migrator.holds("current_setting('server_version_num')::int >= 150000").await? {
            return Err(Error::internal("Lanyard needs PostgreSQL 15 or newer"));
        }
        if !migrator.holds("current_setting('server_encoding') = 'UTF8'").await? {
            return Err(Error::internal("Lanyard needs a database with the encoding UTF8"));
        }
        Ok(migrator)
    }

    /// Creates a service's roles and empty schema if they are missing, and sets the roles' passwords.
    pub async fn provision(&mut self, service: Service, passwords: &Passwords) -> Result<()> {
        self.propagate_if_distributed(service).await?;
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
                ALTER ROLE {name} SET client_connection_check_interval = '1s';
                ALTER ROLE {name} SET idle_in_transaction_session_timeout = '10s';
                SET LOCAL ROLE {owner};
                GRANT USAGE ON SCHEMA "{service}" TO {name};
                RESET ROLE"#
            );
            self.conn.batch_execute(&statements).await?;
        }
        // A queue's statistics are always out of date, so index scans are forced. JIT is off because a query without an
        // index would then look costly enough to compile.
        let worker = self.database.role_name(service, Role::Worker);
        let planning = format!(
            "ALTER ROLE {worker} SET enable_seqscan = off; ALTER ROLE {worker} SET jit = off"
        );
        self.conn.batch_execute(&planning).await?;
        self.act_as_owner(service).await?;
        self.conn.batch_execute(history::CREATE).await?;
        Ok(self.conn.batch_execute("RESET ROLE").await?)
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

    /// Switches to the schema's owner. `pg_temp` is named so that it comes last, also in functions that keep this path.
    async fn act_as_owner(&mut self, service: Service) -> Result<()> {
        self.propagate_if_distributed(service).await?;
        let (owner, system) = (self.database.role_name(service, Role::Owner), WorkspaceId::SYSTEM);
        let statements = format!(
            r#"SET LOCAL ROLE {owner}; SET LOCAL search_path = "{service}", pg_temp; SET LOCAL lanyard.tenant_id = '{system}'"#
        );
        Ok(self.conn.batch_execute(&statements).await?)
    }

    /// The state of each migration, oldest first. It needs no provisioning, and changes nothing.
    pub async fn status(&mut self, service: Service) -> Result<Vec<Status>> {
        let exists = format!(
            "EXISTS (SELECT FROM pg_tables WHERE schemaname = '{service}' AND tablename = 'migration_history')"
        );
        let mut runs = Vec::new();
        if self.holds(&exists).await? {
            self.act_as_owner(service).await?;
            runs = history::all(&mut self.conn).await?;
        }
        let scripts = scripts::of(service);
        let mut names: Vec<_> = scripts
            .iter()
            .map(|script| script.name)
            .chain(runs.iter().map(|run| run.name.as_str()))
            .collect();
        names.sort_unstable();
        names.dedup();
        let status = |name: &str| {
            let mut own = runs.iter().rev().filter(|run| run.name == name);
            let last_run = own.clone().next().cloned();
            let applied = own
                .find(|run| run.outcome.took_effect())
                .filter(|run| run.outcome == Outcome::Applied);
            let state = match (scripts.iter().find(|script| script.name == name), applied) {
                (Some(script), Some(run)) if run.sha256 == scripts::sha256(script.up) => {
                    State::Applied
                }
                (Some(_), Some(_)) => State::Changed,
                (Some(_), None) => State::Pending,
                (None, Some(_)) => State::Unknown,
                (None, None) => return None,
            };
            Some(Status { name: name.to_owned(), state, last_run })
        };
        Ok(names.into_iter().filter_map(status).collect())
    }

    /// Applies the pending migrations of provisioned services, all or none, and returns their names.
    pub async fn apply(
        mut self,
        definitions: &[&'static Definition],
        dry_run: bool,
    ) -> Result<Vec<(Service, Vec<&'static str>)>> {
        self.conn.batch_execute(BEGIN_SCRIPTS).await?;
        let mut report = Vec::new();
        for definition in definitions {
            let (service, mut applied) = (definition.service, Vec::new());
            let statuses = self.status(service).await?;
            if self.holds("to_regclass('required_migrations') IS NOT NULL").await? {
                fit::refuse_newer(&mut self.conn, service).await?;
            }
            let having = |state| {
                let names: Vec<_> = statuses
                    .iter()
                    .filter(|status| status.state == state)
                    .map(|status| status.name.as_str())
                    .collect();
                scripts::of(service)
                    .into_iter()
                    .filter(|script| names.contains(&script.name))
                    .collect::<Vec<_>>()
            };
            if let Some(script) = having(State::Changed).first() {
                return Err(self.refuse_changed(service, script, dry_run).await);
            }
            for script in having(State::Pending) {
                self = self.run(definition, script, Outcome::Applied, dry_run).await?;
                applied.push(script.name);
            }
            let runtime = self.database.role_name(service, Role::Runtime);
            self.conn
                .batch_execute(&format!("GRANT SELECT ON __diesel_schema_migrations TO {runtime}"))
                .await?;
            self.announce(service).await?;
            report.push((service, applied));
        }
        self.finish(dry_run).await.map(|()| report)
    }

    /// Reverts the last migration of a service, which must have this name.
    pub async fn revert(
        mut self,
        definition: &'static Definition,
        name: &str,
        dry_run: bool,
    ) -> Result<()> {
        self.conn.batch_execute(BEGIN_SCRIPTS).await?;
        let service = definition.service;
        let last =
            self.status(service).await?.into_iter().rfind(|status| status.state != State::Pending);
        let last =
            last.ok_or_else(|| Error::internal(format!("{service} has no migration to revert")))?;
        if last.name != name {
            return Err(Error::internal(format!(
                "only the last migration of {service} can be reverted, which is {}",
                last.name
            )));
        }
        let script = scripts::of(service).into_iter().find(|script| script.name == name);
        let script = script.ok_or_else(|| {
            Error::internal(format!("{name} is of a later release; revert it with that"))
        })?;
        if last.state == State::Changed {
            return Err(self.refuse_changed(service, script, dry_run).await);
        }
        self = self.run(definition, script, Outcome::Reverted, dry_run).await?;
        self.announce(service).await?;
        self.finish(dry_run).await
    }

    async fn run(
        self,
        definition: &'static Definition,
        script: &Script,
        goal: Outcome,
        dry_run: bool,
    ) -> Result<Self> {
        let (service, mut harness) = (definition.service, AsyncMigrationHarness::new(self.conn));
        let result = script.migration(definition).and_then(|migration| {
            // This also makes diesel's own table.
            harness.applied_migrations()?;
            match goal {
                Outcome::Reverted => harness.revert_migration(&*migration).map(drop),
                _ => harness.run_migration(&*migration).map(drop),
            }
        });
        let mut migrator = Self { conn: harness.into_inner(), ..self };
        let text = if goal == Outcome::Reverted { script.down } else { script.up };
        match result {
            Ok(()) => migrator.record(script.name, text, goal).await.map(|()| migrator),
            Err(error) => {
                let error = format!("migrating {service}: {error}");
                Err(migrator
                    .fail(service, script.name, text, Outcome::Failed, &error, dry_run)
                    .await)
            }
        }
    }

    async fn refuse_changed(self, service: Service, script: &Script, dry_run: bool) -> Error {
        let error = format!(
            "{service}: {} has changed since it was applied; restore its text, and put the change in a new migration",
            script.name
        );
        self.fail(service, script.name, script.up, Outcome::Refused, &error, dry_run).await
    }

    /// Undoes every script that has run, and keeps only the record of the one that failed.
    async fn fail(
        mut self,
        service: Service,
        name: &str,
        text: &str,
        outcome: Outcome,
        error: &str,
        dry_run: bool,
    ) -> Error {
        let recorded = async {
            self.conn.batch_execute("ROLLBACK TO provisioned").await?;
            self.act_as_owner(service).await?;
            self.record(name, text, outcome).await?;
            self.announce(service).await?;
            self.finish(dry_run).await
        };
        match recorded.await {
            Ok(()) => Error::internal(error),
            Err(also) => Error::internal(format!("{error}; this could not be recorded: {also}")),
        }
    }

    async fn finish(mut self, dry_run: bool) -> Result<()> {
        match dry_run {
            true => Ok(AnsiTransactionManager::rollback_transaction(&mut self.conn).await?),
            false => Ok(AnsiTransactionManager::commit_transaction(&mut self.conn).await?),
        }
    }
}
