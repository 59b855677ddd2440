//! `ChallengeService`: the second factor of a sign-in, for auth.

use lanyard_proto::identity::internal::v1::{
    self as pb, challenge_service_server::ChallengeService,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::Event;
use lanyard_types::{Actor, Author, Error, Field, Reason, Result};
use tonic::Request;

use super::{Factors, recovery, store, tidy};
use crate::Identity;

fn stale() -> Error {
    Error::new(Reason::InvalidFlow, "the account has changed; sign in again")
}

impl Identity {
    /// The user's factors, if the account is as it was and has some just when that is expected. So a
    /// password alone never adds a factor to an account that has one.
    async fn challenged(
        &self,
        call: &Call,
        proven: Option<pb::ProvenUser>,
        has_factors: bool,
    ) -> Result<(Factors, Author)> {
        let proven = proven.unwrap_or_default();
        let user = pb::UserRef::required(proven.user.as_ref()).field("user")?;
        let factors = match self.factors_of(user.home, user.id).await {
            Err(error) if error.reason() == Reason::NotFound => return Err(stale()),
            found => found?,
        };
        if factors.user.credential_epoch != proven.credential_epoch
            || factors.active().next().is_some() != has_factors
        {
            return Err(stale());
        }
        Ok((factors, call.author_as(Actor::User(user))))
    }
}

#[tonic::async_trait]
impl ChallengeService for Identity {
    async fn verify_code(
        &self,
        request: Request<pb::VerifyCodeRequest>,
    ) -> Reply<pb::VerifyCodeResponse> {
        let (call, request) = Call::split(request)?;
        let (mut factors, author) = self.challenged(&call, request.user, true).await?;
        let (code, user) = (tidy(&request.code), factors.user.id);
        for mut factor in factors.active().cloned().collect::<Vec<_>>() {
            if factor.accept(&factors.tx, &code)? {
                store::update(&mut factors.tx, &factor).await?;
                factors.tx.commit(&author, [factor.event("factor.used")]).await?;
                return reply(pb::VerifyCodeResponse { accepted: true });
            }
        }
        let accepted = recovery::spend(&mut factors.tx, user, &code).await?;
        if accepted {
            self.announce(factors, &author, Event::new("user.recovery_code_used", user)).await?;
        }
        reply(pb::VerifyCodeResponse { accepted })
    }

    async fn begin_enrollment(
        &self,
        request: Request<pb::BeginEnrollmentRequest>,
    ) -> Reply<pb::BeginEnrollmentResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.factor_id.parse().field("factor_id")?;
        let (mut factors, author) = self.challenged(&call, request.user, false).await?;
        let setup = match factors.pending(id) {
            Some(factor) => factors.setup(&factor).await?,
            None if factors.all.iter().any(|factor| factor.id == id) => return Err(stale().into()),
            None => factors.begin(&author, id, String::new()).await?.1,
        };
        reply(pb::BeginEnrollmentResponse { setup: Some(setup) })
    }

    async fn finish_enrollment(
        &self,
        request: Request<pb::FinishEnrollmentRequest>,
    ) -> Reply<pb::FinishEnrollmentResponse> {
        let (call, request) = Call::split(request)?;
        let (factors, author) = self.challenged(&call, request.user, false).await?;
        let factor =
            factors.pending(request.factor_id.parse().field("factor_id")?).ok_or_else(stale)?;
        let (_, recovery_codes) = self.activate(factors, &author, factor, &request.code).await?;
        reply(pb::FinishEnrollmentResponse { recovery_codes })
    }
}
