//! Operations on users that also concern their membership: who may do them, their default roles, teams and
//! invitations.

pub(crate) mod creation;
pub(crate) mod passwords;
pub(crate) mod status;

use lanyard_runtime::Call;
use lanyard_store::check_etag;
use lanyard_types::{Result, UserId};

use crate::{
    Identity,
    accounts::users::{User, lock, profile::Patch, save_profile},
    membership::members,
};

impl Identity {
    pub(crate) async fn update_user(
        &self,
        call: &Call,
        id: UserId,
        patch: Patch,
        etag: &str,
    ) -> Result<User> {
        let home = call.workspace()?;
        let may_redirect_mail = match patch.email {
            Some(_) => self.require_takeover(call, id).await,
            None => Ok(()),
        };
        let mut tx = self.cx.store.write(home).await?;
        let mut user = lock(&mut tx, id).await?;
        members::require_may_restrict(&mut tx, call, id).await?;
        check_etag(etag, user.version)?;
        let email = user.profile.email.clone();
        let changes = self.edit_profile(&mut user, patch)?;
        if changes.0.contains(&"email") {
            self.refuse_handle_address(&user.profile.email, "user.email")?;
            may_redirect_mail?;
        }
        // These decide who can sign in to the account, or whom applications take it for.
        if ["email", "email_verified", "external_id"].iter().any(|name| changes.0.contains(name)) {
            members::require_may_take_over(&mut tx, call, id).await?;
        }
        match email.is_same_mailbox(&user.profile.email) {
            true => {}
            false if call.is_from(id) => user.note_own_email_change(),
            false => user.note_email_setter(call.permissions_in(None), tx.now()),
        }
        self.note_new_email(&mut tx, &mut user, &email).await?;
        save_profile(tx, call, user, &changes).await
    }
}
