//! What identity does about its own events, where they concern individuals.

use std::collections::{BTreeMap, HashMap};

use lanyard_runtime::FeedEvent;
use lanyard_store::Event;
use lanyard_types::{Author, EventType, Field, Result, Service, UserId, UserRef};

use crate::{
    Identity,
    accounts::affiliations,
    individuals::{badges, handles, invite_chain, suspensions},
    membership::{invitations, members},
    tenancy::workspaces::home::HOME,
};

const END_SESSIONS: [EventType; 5] = [
    EventType::UserPasswordChanged,
    EventType::UserFactorsReset,
    EventType::UserDisabled,
    EventType::UserSuspended,
    EventType::UserDeleted,
];
const CHANGE_KIND: [EventType; 3] =
    [EventType::MemberJoined, EventType::MemberUpdated, EventType::MemberRemoved];

impl Identity {
    pub(super) async fn follow_own_feed(self, batch: Vec<FeedEvent>) -> Result<()> {
        let mut epochs = HashMap::new();
        for delivered in &batch {
            let user = || delivered.event.resource_id.parse::<UserId>().trusted();
            let Some(event_type) = delivered.event_type() else { continue };
            match (delivered.workspace == HOME, event_type) {
                (true, EventType::UserErased) => {
                    self.erase(user()?, &delivered.reaction_of(Service::Identity)).await?
                }
                (true, EventType::UserRestored) => self.refresh_after(user()?, delivered).await?,
                (true, action) if END_SESSIONS.contains(&action) => {
                    epochs.extend([(user()?, delivered.change("credential_epoch")?)])
                }
                (false, action) if CHANGE_KIND.contains(&action) => {
                    self.note_membership(user()?, delivered).await?
                }
                _ => {}
            }
        }
        if epochs.is_empty() { Ok(()) } else { self.sign_out_elsewhere(epochs).await }
    }

    /// Records in individuals' other workspaces that a new credential epoch has ended their sessions, so that those
    /// workspaces tell their clients without learning the cause.
    async fn sign_out_elsewhere(&self, epochs: HashMap<UserId, i64>) -> Result<()> {
        let ids: Vec<_> = epochs.keys().copied().collect();
        let mut by_workspace = BTreeMap::<_, BTreeMap<_, _>>::new();
        for (id, (workspace, _)) in
            affiliations::of_all(&mut self.cx.store.read(HOME).await?, &ids).await?
        {
            by_workspace
                .entry(workspace)
                .or_default()
                .extend(epochs.get(&id).map(|epoch| (id, *epoch)));
        }
        for (workspace, epochs) in by_workspace {
            let (mut tx, mut events) = (self.cx.store.write(workspace).await?, Vec::new());
            for (id, epoch) in epochs {
                if members::store::announce_epoch(&mut tx, id, epoch).await? {
                    events.push(
                        Event::new(EventType::MemberSignedOut, id).with("credential_epoch", epoch),
                    );
                }
            }
            tx.commit_any(&Author::service(Service::Identity), events).await?;
        }
        Ok(())
    }

    async fn note_membership(&self, id: UserId, delivered: &FeedEvent) -> Result<()> {
        let Some(staff) = self
            .config
            .individuals_config
            .as_ref()
            .and_then(|individuals_config| individuals_config.staff_workspace.as_ref())
        else {
            return Ok(());
        };
        if self
            .cx
            .peer_cache
            .find_workspace(staff)
            .await?
            .is_none_or(|staff| staff.id != delivered.workspace)
        {
            return Ok(());
        }
        self.refresh_after(id, delivered).await
    }

    async fn refresh_after(&self, id: UserId, delivered: &FeedEvent) -> Result<()> {
        if self.config.individuals_config.is_none() {
            return Ok(());
        }
        let (mut tx, individuals_config) = self.write_at_home().await?;
        let (_, events) = self.refresh(&mut tx, individuals_config, &[id]).await?;
        tx.commit_any(&delivered.reaction_of(Service::Identity), events).await
    }

    /// Erases an individual's data in every workspace. Their place in the invite chain and their handles' hashes stay.
    async fn erase(&self, id: UserId, author: &Author) -> Result<()> {
        let places = affiliations::ever(&mut self.cx.store.read(HOME).await?, id).await?;
        for workspace in places {
            let mut tx = self.cx.store.write(workspace).await?;
            let removed = members::visitors::remove(&mut tx, UserRef { id, home: HOME }).await?;
            let withdrawn = invitations::withdraw_from(&mut tx, id).await?;
            members::store::anonymise(&mut tx, id).await?;
            invitations::store::delete_to(&mut tx, id).await?;
            let erased = affiliations::erase(&mut tx, id)
                .await?
                .then(|| Event::new(EventType::MemberErased, id));
            tx.commit_any(author, removed.into_iter().chain(withdrawn).chain(erased).collect())
                .await?;
        }
        let mut tx = self.cx.store.write(HOME).await?;
        suspensions::store::erase_notes(&mut tx, id).await?;
        let mut events = handles::erase(&mut tx, id.into()).await?;
        events.extend(invite_chain::store::erase(&mut tx, id).await?);
        events.extend(badges::store::erase(&mut tx, id).await?);
        tx.commit_any(author, events).await
    }
}
