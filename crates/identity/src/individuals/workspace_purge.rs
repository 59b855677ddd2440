//! Purging a closed workspace. Its row stays, blanked, to keep the slug taken. Every service deletes the rest of its
//! data when it gets the event.

use lanyard_store::{Event, ResourceVersion, classification};
use lanyard_types::{Author, Error, EventType, Reason, Result, Service, Timestamp, WorkspaceId};

use crate::{
    Identity,
    individuals::handles,
    tenancy::{domains, workspaces::store},
};

impl Identity {
    pub(crate) async fn purge_closed_workspaces(self) -> Result<()> {
        let before = self.cx.clock.now()
            - classification::retention(Service::Identity, "workspaces", "closed_at")?;
        let due = store::closed_before(&mut self.cx.store.read(WorkspaceId::SYSTEM).await?, before)
            .await?;
        let mut outcome = Ok(());
        for id in due {
            outcome = outcome.and(
                self.purge_workspace(&Author::service(Service::Identity), id, Some(before)).await,
            );
        }
        outcome
    }

    /// Purges a closed workspace. The event goes to the workspace `system`, since the purged one's log is deleted.
    pub(crate) async fn purge_workspace(
        &self,
        author: &Author,
        id: WorkspaceId,
        closed_before: Option<Timestamp>,
    ) -> Result<()> {
        let mut tx = self.cx.store.write(id).await?;
        let workspace = store::lock(&mut tx).await?;
        if workspace.purged_at.is_some() {
            return Ok(());
        }
        if workspace.closed_at.is_none_or(|time| closed_before.is_some_and(|before| before <= time))
        {
            return Err(Error::new(Reason::WrongState, "only a closed workspace can be purged"));
        }
        let issuer = self.issuer_for(&workspace.slug);
        let mut blank = workspace.purged(issuer, tx.now());
        store::update(&mut tx, &mut blank).await?;
        domains::store::release_all(&mut tx).await?;
        handles::service_identities::freeze_handles(&mut tx).await?;
        tx.also_invalidate(ResourceVersion::new(id, "workspace", id, blank.version));
        tx.enter(WorkspaceId::SYSTEM).await?;
        tx.commit(
            author,
            [Event::new(EventType::WorkspacePurged, id).with("slug", blank.slug.as_str())],
        )
        .await
    }
}
