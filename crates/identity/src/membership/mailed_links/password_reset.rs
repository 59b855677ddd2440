//! Resetting a password.

use lanyard_crypto::Secret;
use lanyard_runtime::Call;
use lanyard_types::{Actor, LinkPurpose, Password, Result, UserRef};

use crate::{Identity, accounts::passwords::PasswordChangeCause};

impl Identity {
    pub(crate) async fn reset_password(
        &self,
        call: &Call,
        token: &Secret,
        password: Password,
    ) -> Result<UserRef> {
        let (user, _) = self.peek_at_link(token).await?.user_for(LinkPurpose::ResetPassword)?;
        let me = user.reference();
        self.refuse_renewal(me, &password).await?;
        let hash = self.hash_new_password(me.home, &user.profile, password, "new_password").await?;
        let (tx, link) = self.open_link(token).await?;
        let (user, _) = link.user_for(LinkPurpose::ResetPassword)?;
        self.replace_password(
            tx,
            &call.author_as(Actor::User(me)),
            user,
            &hash,
            PasswordChangeCause::Reset,
        )
        .await?;
        Ok(me)
    }
}
