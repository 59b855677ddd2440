//! What happens to an individual who stops signing in: a warning, then a disabled account, then its deletion.

use chrono::Months;
use lanyard_store::{Event, Tx};
use lanyard_types::{EventType, Result, Timestamp};

use super::{Individual, store};
use crate::{
    Identity,
    accounts::users::{self, Status, Transition},
    config::Dormancy,
    individuals::{handles, suspensions},
    messaging::mail::MailKind,
};

impl Identity {
    /// Takes the next step of dormancy for a locked individual, if it is due.
    pub(super) async fn apply_dormancy(
        &self,
        tx: &mut Tx,
        dormancy: Dormancy,
        mut individual: Individual,
    ) -> Result<Vec<Event>> {
        let (id, now) = (individual.id, tx.now());
        let (since, wait): (Timestamp, Months) = match (individual.dormant_at, individual.warned_at)
        {
            (Some(since), _) => (since, dormancy.until_release),
            (None, Some(since)) => (since, dormancy.until_disabled),
            (None, None) => (individual.last_active_at, dormancy.until_warning),
        };
        if since.checked_add_months(wait).is_none_or(|due| now < due) {
            return Ok(Vec::new());
        }
        let mut user = users::lock(tx, id).await?;
        let mut events = Vec::new();
        match (individual.dormant_at, individual.warned_at) {
            // A revoked individual's handle is never released to others.
            (Some(_), _) if suspensions::store::is_held(tx, id).await? => {}
            (Some(_), _) => {
                events.extend(user.transition(tx, Transition::Delete).await?);
                events.extend(handles::release(tx, id.into()).await?);
            }
            _ if user.status != Status::Active => {}
            (None, Some(_)) => {
                individual.dormant_at = Some(now);
                events.extend(
                    user.transition(tx, Transition::Disable { reason: "dormant".to_owned() })
                        .await?,
                );
            }
            (None, None) => {
                individual.warned_at = Some(now);
                self.notify(tx, &user.profile.email, MailKind::Dormant { user: id }).await?;
                events.push(Event::new(EventType::UserWarnedOfDormancy, id));
            }
        }
        store::update(tx, &individual).await.map(|()| events)
    }
}
