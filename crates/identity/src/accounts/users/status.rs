//! Whether a user can sign in, and how that changes.

use lanyard_store::{Event, Tx};
use lanyard_types::{EventType, Result, Timestamp};

use super::{User, not_found, store};

/// The `disabled_reason` of a user whom their SCIM directory has deactivated.
pub(crate) const DEPROVISIONED: &str = "Deactivated by SCIM";

lanyard_types::text_enum! {
    pub(crate) enum Status {
        Active = "active",
        Disabled = "disabled",
        /// An individual who has a hold from a revocation.
        Suspended = "suspended",
        Deleted = "deleted",
    }
}

/// Who disabled a user. A deleted user keeps it, so that restoring them does not enable them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Disabled {
    ByAdmin { reason: String },
    ByDirectory,
}

impl Disabled {
    /// Infers who disabled a user from the reason, which is all that an import or a row from release 0.1.0 has.
    pub(super) fn from_reason(reason: String) -> Self {
        if reason == DEPROVISIONED { Self::ByDirectory } else { Self::ByAdmin { reason } }
    }

    pub(super) fn from_stored(status: Status, by_admin: bool, reason: String) -> Option<Self> {
        match status {
            Status::Active | Status::Suspended => None,
            _ if by_admin => Some(Self::ByAdmin { reason }),
            Status::Deleted if reason.is_empty() => None,
            Status::Disabled | Status::Deleted => Some(Self::from_reason(reason)),
        }
    }

    pub(super) fn reason(&self) -> &str {
        match self {
            Self::ByAdmin { reason } => reason,
            Self::ByDirectory => DEPROVISIONED,
        }
    }
}

pub(crate) enum Transition {
    Disable {
        reason: String,
    },
    Enable,
    /// The user's SCIM directory deactivates them. Unlike disabling, this ends their API keys for good.
    Deprovision,
    /// The user's SCIM directory reactivates them. It can undo only its own deactivation.
    Reprovision,
    Delete,
    Restore,
}

impl User {
    pub(super) fn disabled_reason(&self) -> &str {
        self.disabled.as_ref().map_or("", Disabled::reason)
    }

    /// Applies and stores a transition that the caller has authorized. Returns the event, if anything changed.
    pub(crate) async fn transition(
        &mut self,
        tx: &mut Tx,
        transition: Transition,
    ) -> Result<Option<Event>> {
        let Some(action) = self.apply_transition(transition, tx.now())? else { return Ok(None) };
        store::update(tx, self).await?;
        Ok(Some(self.epoch_event(action)))
    }

    /// The event for a change that has raised the credential epoch, which ends the user's sessions.
    pub(crate) fn epoch_event(&self, action: EventType) -> Event {
        let event = Event::new(action, self.id)
            .version(self.version)
            .with("credential_epoch", self.credential_epoch);
        let is_deprovisioned =
            self.status == Status::Disabled && self.deletion_epoch == self.credential_epoch;
        if is_deprovisioned { event.with("deprovisioned", true) } else { event }
    }

    /// Applies a transition without storing it. Returns the event type, or `None` if nothing changes.
    pub(crate) fn apply_transition(
        &mut self,
        transition: Transition,
        now: Timestamp,
    ) -> Result<Option<EventType>> {
        let ends_keys = matches!(transition, Transition::Delete | Transition::Deprovision);
        let before = self.disabled.clone();
        let (status, disabled, action) = match (self.status, transition) {
            (Status::Deleted, Transition::Restore) => {
                let status = if before.is_some() { Status::Disabled } else { Status::Active };
                (status, before, EventType::UserRestored)
            }
            (Status::Deleted, _) => return Err(not_found()),
            (Status::Active, Transition::Enable) | (_, Transition::Restore) => return Ok(None),
            (_, Transition::Reprovision) if before != Some(Disabled::ByDirectory) => {
                return Ok(None);
            }
            (_, Transition::Enable | Transition::Reprovision) => {
                (Status::Active, None, EventType::UserEnabled)
            }
            (_, Transition::Disable { reason }) => match before {
                Some(Disabled::ByAdmin { reason: old }) if reason.is_empty() || reason == old => {
                    return Ok(None);
                }
                _ => {
                    (Status::Disabled, Some(Disabled::ByAdmin { reason }), EventType::UserDisabled)
                }
            },
            (Status::Disabled, Transition::Deprovision)
                if self.deletion_epoch == self.credential_epoch =>
            {
                return Ok(None);
            }
            (_, Transition::Deprovision) => {
                (Status::Disabled, before.or(Some(Disabled::ByDirectory)), EventType::UserDisabled)
            }
            (_, Transition::Delete) => (Status::Deleted, before, EventType::UserDeleted),
        };
        (self.status, self.disabled) = (status, disabled);
        self.credential_epoch += 1;
        self.deleted_at = (status == Status::Deleted).then_some(now);
        if ends_keys {
            self.deletion_epoch = self.credential_epoch;
        }
        Ok(Some(action))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_of_an_earlier_release_says_by_its_reason_who_disabled_the_user() {
        let admin = |reason: &str| Some(Disabled::ByAdmin { reason: reason.to_owned() });
        for (status, by_admin, reason, expected) in [
            (Status::Disabled, false, DEPROVISIONED, Some(Disabled::ByDirectory)),
            (Status::Disabled, true, DEPROVISIONED, admin(DEPROVISIONED)),
            (Status::Disabled, false, "", admin("")),
            (Status::Deleted, false, "Fraud", admin("Fraud")),
            (Status::Deleted, false, "", None),
            (Status::Deleted, true, "", admin("")),
            (Status::Active, true, "", None),
        ] {
            assert_eq!(Disabled::from_stored(status, by_admin, reason.to_owned()), expected);
        }
    }
}
