//! An individual's sign-up by a mailed link.

use lanyard_crypto::Secret;
use lanyard_runtime::Call;
use lanyard_types::{Actor, Password, Result};

use crate::{Identity, accounts::users::User};

impl Identity {
    pub(crate) async fn register_individual(
        &self,
        call: &Call,
        token: &Secret,
        display_name: String,
        handle: &str,
        password: Password,
    ) -> Result<User> {
        let profile = self.profile_for_sign_up(token, display_name).await?;
        let applicant = self.applicant(handle, profile, Some(password)).await?;
        let individuals_config = self.individuals_config().await?;
        let (mut tx, _) = self.open_link(token).await?;
        let (user, events) = super::insert(&mut tx, individuals_config, applicant, None).await?;
        tx.commit(&call.author_as(Actor::User(user.reference())), events).await.map(|()| user)
    }
}
