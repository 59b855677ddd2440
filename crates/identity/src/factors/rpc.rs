//! `FactorService`.

use chrono::TimeDelta;
use lanyard_proto::{
    convert,
    identity::v1::{self as pb, factor_service_server::FactorService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Event, PageRequest};
use lanyard_types::{Error, Field, Permission, Reason, Result, mfa, text};
use tonic::Request;

use super::{Factor, Factors, recovery, store};
use crate::{Identity, members, users};

const RECENT: TimeDelta = TimeDelta::minutes(10);

impl Identity {
    /// The caller's factors, if their sign-in is recent and as strong as they can make it.
    async fn own_factors(&self, call: &Call) -> Result<Factors> {
        let (me, session) = call.session()?;
        let (signed_in_at, methods) = self.cx.directory.sign_in(me.home, session).await?;
        let factors = self.factors_of(me.home, me.id).await?;
        if signed_in_at + RECENT < factors.tx.now()
            || factors.active().next().is_some() && !mfa::passed(&methods)
        {
            return Err(Error::new(
                Reason::RecentSignInRequired,
                "sign in again to change a factor",
            ));
        }
        Ok(factors)
    }
}

#[tonic::async_trait]
impl FactorService for Identity {
    async fn create_totp_factor(
        &self,
        request: Request<pb::CreateTotpFactorRequest>,
    ) -> Reply<pb::CreateTotpFactorResponse> {
        let (call, request) = Call::split(request)?;
        let name = text::name(request.name).field("name")?;
        let (factor, setup) = self
            .own_factors(&call)
            .await?
            .begin(&call.author(), self.cx.clock.new_id(), name)
            .await?;
        reply(pb::CreateTotpFactorResponse { factor: Some(factor.into()), setup: Some(setup) })
    }

    async fn confirm_factor(
        &self,
        request: Request<pb::ConfirmFactorRequest>,
    ) -> Reply<pb::ConfirmFactorResponse> {
        let (call, request) = Call::split(request)?;
        let factors = self.own_factors(&call).await?;
        let (id, code) =
            (request.id.parse().field("id")?, text::credential(&request.code).field("code")?);
        let factor = factors.pending(id).ok_or_else(|| Error::not_found("factor to confirm"))?;
        let (factor, recovery_codes) = self.activate(factors, &call.author(), factor, code).await?;
        reply(pb::ConfirmFactorResponse { factor: Some(factor.into()), recovery_codes })
    }

    async fn list_factors(
        &self,
        request: Request<pb::ListFactorsRequest>,
    ) -> Reply<pb::ListFactorsResponse> {
        let (call, request) = Call::split(request)?;
        let user =
            call.whose(&request.user_id, request.all_users, &Permission::named("users:read"))?;
        let page = PageRequest::new(request.page_size, request.page_token, ("factors", user))?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let (factors, next_page_token) =
            store::list(&mut tx, user, &page).await?.into_parts(Into::into);
        let left = match user {
            Some(user) => recovery::left(&mut tx, user).await?,
            None => 0,
        };
        let recovery_codes_left = left.try_into().map_err(Error::internal)?;
        reply(pb::ListFactorsResponse { factors, next_page_token, recovery_codes_left })
    }

    async fn rename_factor(
        &self,
        request: Request<pb::RenameFactorRequest>,
    ) -> Reply<pb::RenameFactorResponse> {
        let (call, request) = Call::split(request)?;
        let mut factors = self.own_factors(&call).await?;
        let name = text::required_name(request.name).field("name")?;
        let factor = Factor { name, ..factors.get(request.id.parse().field("id")?)? };
        store::update(&mut factors.tx, &factor).await?;
        factors.tx.commit(&call.author(), [factor.event("factor.renamed")]).await?;
        reply(pb::RenameFactorResponse { factor: Some(factor.into()) })
    }

    async fn delete_factor(
        &self,
        request: Request<pb::DeleteFactorRequest>,
    ) -> Reply<pb::DeleteFactorResponse> {
        let (call, request) = Call::split(request)?;
        let mut factors = self.own_factors(&call).await?;
        let factor = factors.get(request.id.parse().field("id")?)?;
        factors.end(|other| other.id == factor.id).await?;
        self.announce(factors, &call.author(), factor.event("factor.deleted")).await?;
        reply(pb::DeleteFactorResponse {})
    }

    async fn replace_recovery_codes(
        &self,
        request: Request<pb::ReplaceRecoveryCodesRequest>,
    ) -> Reply<pb::ReplaceRecoveryCodesResponse> {
        let (call, _) = Call::split(request)?;
        let mut factors = self.own_factors(&call).await?;
        let user = factors.active().next().ok_or_else(|| Error::not_found("factor"))?.user_id;
        let recovery_codes = recovery::replace(&mut factors.tx, user).await?;
        self.announce(factors, &call.author(), Event::new("user.recovery_codes_replaced", user))
            .await?;
        reply(pb::ReplaceRecoveryCodesResponse { recovery_codes })
    }

    async fn reset_factors(
        &self,
        request: Request<pb::ResetFactorsRequest>,
    ) -> Reply<pb::ResetFactorsResponse> {
        let (call, request) = Call::split(request)?;
        let user = request.user_id.parse().field("user_id")?;
        // The permission is no way for a stolen credential round the rule for one's own.
        let mut factors = if call.is_from(user) {
            self.own_factors(&call).await?
        } else {
            self.factors_of(call.workspace()?, user).await?
        };
        members::require_peer(&mut factors.tx, &call, user).await?;
        if factors.active().next().is_some() {
            factors.end(Factor::is_active).await?;
            // Whoever has found the lost phone may have signed in with it.
            factors.user.credential_epoch += 1;
            users::store::update(&mut factors.tx, &mut factors.user).await?;
            let event = factors.user.epoch_event("user.factors_reset");
            self.announce(factors, &call.author(), event).await?;
        }
        reply(pb::ResetFactorsResponse {})
    }
}

impl From<Factor> for pb::Factor {
    fn from(factor: Factor) -> Self {
        Self {
            id: factor.id.to_string(),
            user_id: factor.user_id.to_string(),
            kind: pb::FactorKind::Totp.into(),
            name: factor.name,
            create_time: convert::time(factor.created_at),
            last_use_time: convert::time(factor.last_used_at),
        }
    }
}
