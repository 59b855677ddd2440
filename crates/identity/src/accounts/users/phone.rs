//! Users set their own phone number by proving it.

use lanyard_runtime::Call;
use lanyard_store::Event;
use lanyard_types::{Error, EventType, Reason, Result, UserRef};

use crate::{
    Identity,
    accounts::users::{self, User},
    messaging::codes::tidy,
};

impl Identity {
    pub(crate) async fn send_phone_code(
        &self,
        call: &Call,
        me: UserRef,
        phone: &str,
    ) -> Result<()> {
        if !self.cx.peer_cache.workspace(me.home).await?.settings.allow_phone_verification() {
            return Err(Error::new(
                Reason::FactorNotAllowed,
                "settings.allow_phone_verification is off",
            ));
        }
        let mut tx = self.cx.store.write(me.home).await?;
        let user = users::lock(&mut tx, me.id).await?;
        let event =
            self.text_code(&mut tx, &user.code_recipient(me.id.into(), phone), false).await?;
        tx.commit(&call.author(), [event]).await
    }

    pub(crate) async fn confirm_phone(
        &self,
        call: &Call,
        me: UserRef,
        phone: String,
        code: &str,
    ) -> Result<User> {
        let mut tx = self.cx.store.write(me.home).await?;
        let mut user = users::lock(&mut tx, me.id).await?;
        let claim = user.code_recipient(me.id.into(), &phone);
        if !claim.accept(&mut tx, &tidy(code)).await? {
            tx.commit_bookkeeping().await?;
            return Err(Error::invalid("code", "is wrong, or has expired"));
        }
        (user.profile.phone, user.profile.phone_verified) = (phone, true);
        users::store::update(&mut tx, &mut user).await?;
        tx.commit(
            &call.author(),
            [Event::new(EventType::UserPhoneVerified, user.id).version(user.version)],
        )
        .await?;
        Ok(user)
    }
}
