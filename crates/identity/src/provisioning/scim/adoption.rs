//! A directory takes over an account whose address nobody has proved.

use lanyard_store::{Event, Tx};
use lanyard_types::{EventType, Result, Timestamp};

use crate::{
    Identity, accounts::users::User, membership::roles::assignments, provisioning::scim,
    tenancy::domains,
};

impl User {
    /// Whether a directory that takes the account over must first end its credentials, since nobody has proved the
    /// address. A workspace's owner is exempt, having nothing to gain from a directory.
    pub(crate) async fn has_unproven_holder(&self, tx: &mut Tx) -> Result<bool> {
        Ok(!self.provisioned
            && !self.profile.email_verified
            // Rows from release 0.1.0 lack `provisioned`, but each account of a directory has a SCIM document.
            && scim::attributes_of(tx, self.id).await?.as_json().is_empty()
            && assignments::ownership_of(tx, self.id).await?.is_none())
    }
}

impl Identity {
    /// Hands a locked user whose address is unproven to a directory, and ends all their credentials and sessions.
    pub(crate) async fn adopt(&self, tx: &mut Tx, user: &mut User) -> Result<Vec<Event>> {
        user.provisioned = true;
        // An address at a verified domain counts as verified, as for a user whom the directory creates.
        user.profile.email_verified |=
            domains::store::is_verified(tx, user.profile.email.domain()).await?;
        user.credential_epoch += 1;
        let mut events = user.reclaim(tx).await?;
        events.extend(self.end_credentials(tx, user, Timestamp::UNIX_EPOCH).await?);
        events.push(user.epoch_event(EventType::UserSignedOut).with("reclaimed", true));
        Ok(events)
    }
}
