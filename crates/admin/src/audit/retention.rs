//! Removes old entries from the audit log, and the origins of those who have been erased. Each removal is first
//! recorded in the chain, which is how a verifier tells it from tampering.

use std::collections::BTreeMap;

use chrono::TimeDelta;
use lanyard_crypto::audit::{ERASED, TRIMMED};
use lanyard_store::classification;
use lanyard_types::{Error, IdOrSlug, Result, Service, Settings, WorkspaceId};
use uuid::Uuid;

use super::{draft::PendingEntry, extend, signing_key, store};
use crate::Admin;

/// The entries that one `audit.trimmed` covers at most.
const AT_ONCE: u16 = 10_000;

impl Admin {
    /// Trims the logs that are due. Each log is due once a day.
    pub(crate) async fn trim_audit_logs(self) -> Result<()> {
        let mut outcome = Ok(());
        while let Some((workspace, _)) =
            self.cx.store.lease_due("audit_logs", 1, TimeDelta::minutes(10)).await?.pop()
        {
            outcome = outcome.and(self.trim_audit_log(workspace).await);
        }
        outcome
    }

    async fn trim_audit_log(&self, workspace: WorkspaceId) -> Result<()> {
        let found = self.cx.peer_cache.find_workspace(&IdOrSlug::Id(workspace)).await?;
        let kept_for = match found
            .map(|found| found.settings.audit_retention())
            .filter(|own| !own.is_zero())
        {
            Some(own) => own.max(Settings::SHORTEST_AUDIT_RETENTION),
            None => classification::retention(Service::Admin, "audit_events", "occurred_at")?,
        };
        loop {
            let mut tx = self.cx.store.write(workspace).await?;
            store::lock(&mut tx).await?;
            let (before, oldest) =
                (store::agreed_time(&mut tx).await? - kept_for, store::oldest(&mut tx, 1).await?);
            let mut due = Vec::new();
            if oldest.iter().any(|(_, time)| *time < before) {
                due.extend(
                    store::oldest(&mut tx, AT_ONCE.into())
                        .await?
                        .into_iter()
                        .take_while(|(_, time)| *time < before),
                );
            }
            let Some((through, _)) = due.pop() else {
                let tomorrow = tx.now() + TimeDelta::days(1);
                store::trim_next_at(&mut tx, tomorrow).await?;
                return tx.commit_bookkeeping().await;
            };
            // Check the signature, or an attacker could backdate entries in the database and have their removal signed.
            let last = store::at(&mut tx, through).await?.record(None).checkpoint(String::new());
            if !last.is_signed_by(&signing_key(&tx)?.verifying_key()) {
                return Err(Error::internal(format!(
                    "entry {through} of the audit log of {workspace} has been altered, so it is not trimmed"
                )));
            }
            if store::trimmed_through(&mut tx).await? < Some(through) {
                let changes = [("retention_days".to_owned(), kept_for.num_days().to_string())];
                let mark =
                    PendingEntry::own(&tx, TRIMMED, workspace.into(), through, changes.into())?;
                extend(&mut tx, vec![mark]).await?;
            }
            // Commit first: Citus lets no transaction reach a shard as two roles, and trimming runs as the owner role.
            loop {
                tx.commit_bookkeeping().await?;
                tx = self.cx.store.write(workspace).await?;
                if !store::trim(&mut tx).await? {
                    break;
                }
            }
            drop(tx);
            let mut tx = self.cx.store.read(workspace).await?;
            // Only a log that has been tampered with can have nothing to delete here.
            if store::oldest(&mut tx, 1).await?.iter().any(|(sequence, _)| *sequence <= through) {
                return Err(Error::internal(format!(
                    "the audit log of {workspace} cannot be trimmed"
                )));
            }
        }
    }

    /// Erases the origins of `subject`, a user or an API key of `home`, there and in each workspace
    /// that it has entered.
    pub(crate) async fn erase_audit_origins(&self, home: WorkspaceId, subject: Uuid) -> Result<()> {
        let visited = store::visited_by(&mut self.cx.store.read(home).await?, subject).await?;
        for workspace in [home].into_iter().chain(visited) {
            let mut tx = self.cx.store.write(workspace).await?;
            if !store::lock(&mut tx).await? {
                continue;
            }
            if store::erased_among(&mut tx, vec![subject]).await?.is_empty() {
                let mark = PendingEntry::own(&tx, ERASED, subject, 0, BTreeMap::new())?;
                extend(&mut tx, vec![mark]).await?;
            }
            while store::erase(&mut tx, subject).await? {
                tx.commit_bookkeeping().await?;
                tx = self.cx.store.write(workspace).await?;
            }
            tx.commit_bookkeeping().await?;
        }
        Ok(())
    }
}
