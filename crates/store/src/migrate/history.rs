//! Records each run of a migration script in the schema's `migration_history`, and from there in the audit log.

use diesel::{dsl::sql, prelude::*, sql_types::Text};
use diesel_async::{AsyncPgConnection, RunQueryDsl};
use lanyard_types::{Author, EventType, Result, Service, Timestamp, WorkspaceId};
use prost::Message;
use uuid::Uuid;

use super::{Migrator, scripts};
use crate::{
    Event,
    relay::Lane,
    schema::{migration_history as history, outbox},
};

/// Creates the history table. No migration does, since the table must outlast them all.
pub(super) const CREATE: &str = "
    CREATE TABLE IF NOT EXISTS migration_history (
        id uuid PRIMARY KEY,
        name text NOT NULL,
        outcome text NOT NULL,
        sha256 text NOT NULL,
        run_by text NOT NULL,
        run_at timestamptz NOT NULL,
        announced boolean NOT NULL)";

lanyard_types::text_enum! {
    pub enum Outcome {
        Applied = "applied",
        Reverted = "reverted",
        Failed = "failed",
        /// The script was not run, because its text had changed since it was applied.
        Refused = "refused",
    }
}

impl Outcome {
    pub(super) fn took_effect(self) -> bool {
        matches!(self, Self::Applied | Self::Reverted)
    }
}

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = history)]
pub struct Run {
    id: Uuid,
    pub(super) name: String,
    pub outcome: Outcome,
    /// The hash of the script that ran, up or down.
    pub sha256: String,
    pub run_by: String,
    pub run_at: Timestamp,
    announced: bool,
}

pub(super) async fn all(conn: &mut AsyncPgConnection) -> Result<Vec<Run>> {
    Ok(history::table.order(history::id).select(Run::as_select()).load(conn).await?)
}

impl Migrator {
    /// Who runs the migration: the database user, and the shell's `USER` if that is known.
    pub(super) async fn runner(&mut self) -> Result<String> {
        let role: String =
            diesel::select(sql::<Text>("session_user::text")).get_result(&mut self.conn).await?;
        let login =
            std::env::var("USER").ok().filter(|login| !login.is_empty() && !login.contains('@'));
        Ok(login.map_or_else(|| role.clone(), |login| format!("{role} ({login})")))
    }

    pub(super) async fn record(&mut self, name: &str, text: &str, outcome: Outcome) -> Result<()> {
        // The order of ids is the history, so it must hold even if this machine's clock is behind.
        let last: Option<Uuid> = history::table
            .select(history::id)
            .order(history::id.desc())
            .first(&mut self.conn)
            .await
            .optional()?;
        let next = last.map(|last| Uuid::from_u128(last.as_u128() + 1));
        let run = Run {
            id: next.into_iter().fold(self.clock.new_id(), Ord::max),
            name: name.to_owned(),
            outcome,
            sha256: scripts::sha256(text),
            run_by: self.runner().await?,
            run_at: self.clock.now(),
            announced: false,
        };
        diesel::insert_into(history::table).values(run).execute(&mut self.conn).await?;
        Ok(())
    }

    /// Emits an event for each run that has none yet, unless the schema has no outbox yet.
    pub(super) async fn announce(&mut self, service: Service) -> Result<()> {
        if !self.holds("to_regclass('outbox') IS NOT NULL").await? {
            return Ok(());
        }
        let fresh = diesel::update(history::table.filter(history::announced.eq(false)))
            .set(history::announced.eq(true));
        let mut runs: Vec<Run> =
            fresh.returning(Run::as_returning()).get_results(&mut self.conn).await?;
        runs.sort_by_key(|run| run.id);
        for run in runs {
            let event = match run.outcome {
                Outcome::Applied => Event::new(EventType::MigrationApplied, run.id),
                Outcome::Reverted => Event::new(EventType::MigrationReverted, run.id),
                Outcome::Failed => Event::new(EventType::MigrationFailed, run.id).refused(),
                Outcome::Refused => Event::new(EventType::MigrationRefused, run.id).refused(),
            };
            let event =
                event.with("name", run.name).with("sha256", run.sha256).with("run_by", run.run_by);
            self.emit(service, event, run.run_at).await?;
        }
        Ok(())
    }

    /// Writes an event to the outbox, in the workspace `system`.
    pub(super) async fn emit(
        &mut self,
        service: Service,
        event: Event,
        time: Timestamp,
    ) -> Result<()> {
        let event = event.into_proto(
            self.clock.new_id(),
            time,
            WorkspaceId::SYSTEM,
            &Author::service(service),
        );
        let row = (
            outbox::tenant_id.eq(WorkspaceId::SYSTEM),
            outbox::lane.eq(Lane::Events),
            outbox::payload.eq(event.encode_to_vec()),
            outbox::created_at.eq(time),
        );
        diesel::insert_into(outbox::table).values(row).execute(&mut self.conn).await?;
        Ok(())
    }
}
