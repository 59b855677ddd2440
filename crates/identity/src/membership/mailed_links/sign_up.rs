//! Signing up, and accepting an invitation.

use lanyard_crypto::Secret;
use lanyard_runtime::Call;
use lanyard_types::{Actor, Error, LinkPurpose, Password, Reason, Result, WorkspaceId};

use crate::{
    Identity,
    accounts::users::{Profile, User},
    membership::{
        invitations::{self, OpenInvitation},
        user_admin::creation::NewUser,
    },
};

impl Identity {
    pub(crate) async fn require_sign_up(&self, workspace: WorkspaceId) -> Result<()> {
        if self.cx.peer_cache.workspace(workspace).await?.settings.allow_sign_up() {
            Ok(())
        } else {
            Err(Error::new(Reason::SignUpClosed, "this workspace does not allow signing up"))
        }
    }

    /// The profile of whoever is about to use this link to make an account.
    pub(crate) async fn profile_for_sign_up(
        &self,
        token: &Secret,
        display_name: String,
    ) -> Result<Profile> {
        let link = self.peek_at_link(token).await?;
        match link.purpose {
            LinkPurpose::SignUp => self.require_sign_up(token.workspace()).await?,
            LinkPurpose::Invitation => {}
            _ => return Err(Error::invalid_link()),
        }
        let mut profile = Profile::new(link.email);
        (profile.email_verified, profile.display_name) = (true, display_name);
        Ok(profile)
    }

    /// Creates an account from a link. Whoever got the mail chooses the password, so nobody can prepare
    /// an account for another.
    pub(crate) async fn register(
        &self,
        call: &Call,
        token: &Secret,
        display_name: String,
        handle: &str,
        password: Password,
    ) -> Result<User> {
        let profile = self.profile_for_sign_up(token, display_name).await?;
        if !handle.is_empty() {
            return Err(Error::invalid("handle", "is only for an individual"));
        }
        let hash =
            self.hash_new_password(token.workspace(), &profile, password, "password").await?;
        // Any link proves the address, so signing up accepts an invitation too.
        let invitation = self.open_invitation_to(token.workspace(), &profile.email).await?;
        let (mut tx, link) = self.open_link(token).await?;
        if link.invitation.is_some()
            && link.invitation != invitation.as_ref().map(OpenInvitation::ticket)
        {
            return Err(Error::invalid_link());
        }
        let new_user = NewUser { password: Some((hash, false)), ..NewUser::new(profile) };
        let (user, events) = invitations::admit(&mut tx, new_user, invitation).await?;
        tx.commit(&call.author_as(Actor::User(user.reference())), events).await?;
        Ok(user)
    }
}
