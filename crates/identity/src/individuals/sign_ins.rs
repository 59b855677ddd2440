//! Counts each user's sign-ins, and notifies them of a sign-in from a new device.

use lanyard_proto::convert;
use lanyard_runtime::FeedEvent;
use lanyard_types::{EventType, Field, Result, user_agent};

use crate::{
    Identity, accounts::users, individuals, membership::members::store, messaging::mail::MailKind,
    tenancy::workspaces::home::HOME,
};

impl Identity {
    /// Follows auth's feed, so that a sign-in waits neither for its count nor for the notice of a new device. Only the
    /// replica that counts a sign-in sends its notice.
    pub(crate) async fn note_sign_ins(self, batch: Vec<FeedEvent>) -> Result<()> {
        let sign_ins = batch.into_iter().filter(|delivered| delivered.is(EventType::UserSignedIn));
        for (workspace, mut sign_ins) in FeedEvent::by_workspace(sign_ins) {
            let notifies = self.config.mailer.is_some()
                && self.cx.peer_cache.workspace(workspace).await?.settings.notify_of_new_devices();
            // Replicas lock the rows in one order. The sort is stable, so each user's sign-ins stay in order.
            sign_ins.sort_by(|a, b| a.event.resource_id.cmp(&b.event.resource_id));
            let mut tx = self.cx.store.write(workspace).await?;
            for FeedEvent { position, event, details, .. } in sign_ins {
                let (user, time) = (
                    event.resource_id.parse().trusted()?,
                    convert::required_time(event.time).trusted()?,
                );
                let home = event.actor.unwrap_or_default().workspace_id.parse().trusted()?;
                if home == HOME {
                    tx.enter(home).await?;
                    users::store::lock_all(&mut tx, &[user]).await?;
                    individuals::store::note_activity(&mut tx, user, time).await?;
                    tx.enter(workspace).await?;
                }
                let count = store::count_sign_in(&mut tx, user, time, position).await?;
                tx.enter(home).await?;
                if notifies
                    && count.is_some_and(|count| count > 1)
                    && details.changes.contains_key("new_device")
                    && let Some(found) = users::store::get(&mut tx, user).await?
                {
                    let (device, time) = (
                        user_agent::describe(&details.user_agent),
                        time.format("%Y-%m-%d %H:%M UTC"),
                    );
                    let facts = format!("{device}, from {}, at {time}", details.address);
                    self.notify(&mut tx, &found.profile.email, MailKind::NewDevice { user, facts })
                        .await?;
                }
                tx.enter(workspace).await?;
            }
            tx.commit_bookkeeping().await?;
        }
        Ok(())
    }
}
