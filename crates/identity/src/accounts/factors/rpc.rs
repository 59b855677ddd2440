//! `FactorService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, factor_service_server::FactorService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Event, PageRequest};
use lanyard_types::{Error, EventType, FactorId, Field, Method, Permission, Result, text};
use tonic::Request;

use super::{Factor, RECENT_TO_FINISH, enrollment::Enrolled, hint, recovery, store};
use crate::{Identity, accounts::users, membership::members};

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
            .begin_totp(&call.author(), self.cx.clock.new_id(), name)
            .await?;
        reply(pb::CreateTotpFactorResponse {
            factor: Some(show(factor, String::new())),
            setup: Some(setup),
        })
    }

    async fn create_email_factor(
        &self,
        request: Request<pb::CreateEmailFactorRequest>,
    ) -> Reply<pb::CreateEmailFactorResponse> {
        let (call, request) = Call::split(request)?;
        let (name, factors) =
            (text::name(request.name).field("name")?, self.own_factors(&call).await?);
        let (factor, to) = self
            .begin_sent_codes(factors, &call.author(), Method::EmailCode, name, String::new())
            .await?;
        reply(pb::CreateEmailFactorResponse { factor: Some(show(factor, hint(&to))) })
    }

    async fn create_sms_factor(
        &self,
        request: Request<pb::CreateSmsFactorRequest>,
    ) -> Reply<pb::CreateSmsFactorResponse> {
        let (call, request) = Call::split(request)?;
        let (name, phone) =
            (text::name(request.name).field("name")?, text::phone(request.phone).field("phone")?);
        let factors = self.own_factors(&call).await?;
        let (factor, to) =
            self.begin_sent_codes(factors, &call.author(), Method::SmsCode, name, phone).await?;
        reply(pb::CreateSmsFactorResponse { factor: Some(show(factor, hint(&to))) })
    }

    async fn begin_passkey_factor(
        &self,
        request: Request<pb::BeginPasskeyFactorRequest>,
    ) -> Reply<pb::BeginPasskeyFactorResponse> {
        let (call, _) = Call::split(request)?;
        let challenge = self.own_factors(&call).await?.enrollment_challenge(&self.cx.clock)?;
        reply(pb::BeginPasskeyFactorResponse { challenge: Some(challenge) })
    }

    async fn create_passkey_factor(
        &self,
        request: Request<pb::CreatePasskeyFactorRequest>,
    ) -> Reply<pb::CreatePasskeyFactorResponse> {
        let (call, request) = Call::split(request)?;
        let factors = self.own_factors_within(&call, RECENT_TO_FINISH).await?;
        let (name, made) = (
            text::name(request.name).field("name")?,
            pb::PasskeyAnswer::required(request.passkey)?,
        );
        let Enrolled { factor, hint, recovery_codes } =
            self.add_passkey(factors, &call.author(), name, &made).await?;
        reply(pb::CreatePasskeyFactorResponse { factor: Some(show(factor, hint)), recovery_codes })
    }

    async fn confirm_factor(
        &self,
        request: Request<pb::ConfirmFactorRequest>,
    ) -> Reply<pb::ConfirmFactorResponse> {
        let (call, request) = Call::split(request)?;
        let factors = self.own_factors_within(&call, RECENT_TO_FINISH).await?;
        let (id, code): (FactorId, _) =
            (request.id.parse().field("id")?, text::credential(&request.code).field("code")?);
        let factor = factors
            .pending()
            .find(|factor| factor.id == id)
            .cloned()
            .ok_or_else(|| Error::not_found("factor to confirm"))?;
        let Enrolled { factor, hint, recovery_codes } =
            self.confirm(factors, &call.author(), vec![factor], code).await?;
        reply(pb::ConfirmFactorResponse { factor: Some(show(factor, hint)), recovery_codes })
    }

    async fn list_factors(
        &self,
        request: Request<pb::ListFactorsRequest>,
    ) -> Reply<pb::ListFactorsResponse> {
        let (call, request) = Call::split(request)?;
        let user =
            call.whose(&request.user_id, request.all_users, &Permission::named("users:read"))?;
        let page = PageRequest::new(request.page_size, request.page_token, ("factors", user))?;
        let available_kinds = self
            .rules(call.workspace()?)
            .await?
            .kinds()
            .map(|kind| pb::FactorKind::of(kind).into())
            .collect();
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let (factors, next_page_token) =
            store::list(&mut tx, user, &page).await?.into_parts(|factor| {
                Ok((hint(&factor.destination(&tx)?), factor))
                    .map(|(hint, factor)| show(factor, hint))
            });
        let factors = factors.into_iter().collect::<Result<_>>()?;
        let left = match user {
            Some(user) => recovery::store::left(&mut tx, user).await?,
            None => 0,
        };
        let recovery_codes_left = left.try_into().map_err(Error::internal)?;
        reply(pb::ListFactorsResponse {
            factors,
            next_page_token,
            recovery_codes_left,
            available_kinds,
        })
    }

    async fn rename_factor(
        &self,
        request: Request<pb::RenameFactorRequest>,
    ) -> Reply<pb::RenameFactorResponse> {
        let (call, request) = Call::split(request)?;
        let mut factors = self.own_factors(&call).await?;
        let name = text::required_name(request.name).field("name")?;
        let factor = Factor { name, ..factors.get(request.id.parse().field("id")?)? };
        store::put(&mut factors.tx, &factor).await?;
        let hint = hint(&factor.destination(&factors.tx)?);
        factors.tx.commit(&call.author(), [factor.event(EventType::FactorRenamed)]).await?;
        reply(pb::RenameFactorResponse { factor: Some(show(factor, hint)) })
    }

    async fn delete_factor(
        &self,
        request: Request<pb::DeleteFactorRequest>,
    ) -> Reply<pb::DeleteFactorResponse> {
        let (call, request) = Call::split(request)?;
        let mut factors = self.own_factors(&call).await?;
        let factor = factors.get(request.id.parse().field("id")?)?;
        factors.end(|other| other.id == factor.id).await?;
        self.announce(factors, &call.author(), [factor.event(EventType::FactorDeleted)]).await?;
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
        self.announce(
            factors,
            &call.author(),
            [Event::new(EventType::UserRecoveryCodesReplaced, user)],
        )
        .await?;
        reply(pb::ReplaceRecoveryCodesResponse { recovery_codes })
    }

    async fn reset_factors(
        &self,
        request: Request<pb::ResetFactorsRequest>,
    ) -> Reply<pb::ResetFactorsResponse> {
        let (call, request) = Call::split(request)?;
        let user = request.user_id.parse().field("user_id")?;
        self.require_takeover(&call, user).await?;
        let mut factors = self.factors_of(call.workspace()?, user).await?;
        members::require_may_take_over(&mut factors.tx, &call, user).await?;
        let (now, had_any) = (factors.tx.now(), factors.active().next().is_some());
        factors.end(|factor| factor.is_active() || factor.is_pending(now)).await?;
        // Whoever has found the lost phone may have signed in with it, and removed it since.
        factors.user.credential_epoch += 1;
        users::store::update(&mut factors.tx, &mut factors.user).await?;
        let event = factors.user.epoch_event(EventType::UserFactorsReset);
        if had_any {
            self.announce(factors, &call.author(), [event]).await?;
        } else {
            factors.tx.commit(&call.author(), [event]).await?;
        }
        reply(pb::ResetFactorsResponse {})
    }
}

fn show(factor: Factor, hint: String) -> pb::Factor {
    pb::Factor {
        id: factor.id.to_string(),
        user_id: factor.user_id.to_string(),
        kind: pb::FactorKind::of(factor.kind).into(),
        name: factor.name,
        create_time: convert::time(factor.created_at),
        last_use_time: convert::time(factor.last_used_at),
        hint,
    }
}
