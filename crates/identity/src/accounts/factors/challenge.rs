//! `ChallengeService`: the factors of a sign-in, for auth.

use lanyard_proto::identity::{
    internal::v1::{self as pb, challenge_service_server::ChallengeService, factor_answer::Answer},
    v1::{FactorKind, FactorPrompt, PasskeyAnswer},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::Event;
use lanyard_types::{
    Actor, Author, Error, EventType, Field, Invalid, Method, Reason, Result, text,
};
use tonic::Request;

use super::{Factor, Factors, hint, passkeys, recovery};
use crate::{Identity, accounts::users::Status, messaging::codes::tidy};

fn stale() -> Error {
    Error::new(Reason::FlowInvalid, "the account has changed; sign in again")
}

fn not_offered() -> Error {
    Error::new(Reason::FactorNotAllowed, "that is not among the factors that this sign-in offers")
}

fn answer(given: Option<pb::FactorAnswer>) -> Result<Answer> {
    given.and_then(|given| given.answer).ok_or_else(Invalid::required).field("answer")
}

impl Identity {
    /// Locks the user and loads their factors. Fails if the credential epoch has changed, or if whether they have a
    /// factor is not what this step expects. So a password alone never adds a factor to an account that has one.
    async fn challenged(
        &self,
        call: &Call,
        proven: Option<pb::ProvenUser>,
        enrolling: bool,
    ) -> Result<(Factors, Author)> {
        let proven = proven.unwrap_or_default();
        let user = pb::UserRef::required(proven.user.as_ref()).field("user")?;
        let factors = match self.factors_of(user.home, user.id).await {
            Err(error) if error.reason() == Reason::NotFound => return Err(stale()),
            found => found?,
        };
        let should_have_some = !enrolling || proven.passed_mfa;
        if factors.user.credential_epoch != proven.credential_epoch
            || factors.active().next().is_some() != should_have_some
        {
            return Err(stale());
        }
        Ok((factors, call.author_as(Actor::User(user))))
    }

    async fn verify_code(
        &self,
        mut factors: Factors,
        author: &Author,
        code: &str,
    ) -> Result<Option<Method>> {
        let (usable, user) = (factors.usable().cloned().collect(), factors.user.id);
        if recovery::consume(&mut factors.tx, user, code).await? {
            factors.lift_suspensions().await?;
            self.announce(factors, author, [Event::new(EventType::UserRecoveryCodeUsed, user)])
                .await?;
            return Ok(Some(Method::RecoveryCode));
        }
        match factors.accept_code(usable, code).await? {
            Some(factor) => factors.passed(author, &factor).await.map(Some),
            None => factors.tx.commit_bookkeeping().await.map(|()| None),
        }
    }
}

#[tonic::async_trait]
impl ChallengeService for Identity {
    async fn begin_passkey_sign_in(
        &self,
        request: Request<pb::BeginPasskeySignInRequest>,
    ) -> Reply<pb::BeginPasskeySignInResponse> {
        let (_, request) = Call::split(request)?;
        let rules = self.rules(request.workspace_id.parse().field("workspace_id")?).await?;
        let challenge =
            rules.sign_in_challenge(self.cx.store.keyring().await?, &self.cx.clock, &[])?;
        reply(pb::BeginPasskeySignInResponse { challenge: Some(challenge) })
    }

    async fn verify_passkey(
        &self,
        request: Request<pb::VerifyPasskeyRequest>,
    ) -> Reply<pb::VerifyPasskeyResponse> {
        let (call, request) = Call::split(request)?;
        let (workspace, answer) = (
            request.workspace_id.parse().field("workspace_id")?,
            PasskeyAnswer::required(request.passkey)?,
        );
        self.rules(workspace).await?.require(Method::Passkey)?;
        let unknown = pb::VerifyPasskeyResponse {
            problem: passkeys::UNKNOWN.to_owned(),
            ..Default::default()
        };
        let Some(claimed) = passkeys::claimed_user(&passkeys::credential(&answer)?) else {
            return reply(unknown);
        };
        let mut factors = match self.factors_of(workspace, claimed).await {
            Err(error) if error.reason() == Reason::NotFound => return reply(unknown),
            found => found?,
        };
        let (user, credential_epoch) = (factors.user.reference(), factors.user.credential_epoch);
        let refused = pb::VerifyPasskeyResponse { user: Some(user.into()), ..unknown.clone() };
        reply(match factors.accept_passkey(&answer).await? {
            // An unknown passkey can claim any user id, so this attempt stays out of that user's sign-in history.
            Err(problem) if problem == passkeys::UNKNOWN => unknown,
            Err(problem) => pb::VerifyPasskeyResponse { problem, ..refused },
            Ok(_) if factors.user.status != Status::Active => {
                pb::VerifyPasskeyResponse { user_disabled: true, ..refused }
            }
            Ok(factor) => {
                factors.used(&call.author_as(Actor::User(user)), &factor).await?;
                pb::VerifyPasskeyResponse { credential_epoch, problem: String::new(), ..refused }
            }
        })
    }

    async fn prompt_for_factor(
        &self,
        request: Request<pb::PromptForFactorRequest>,
    ) -> Reply<pb::PromptForFactorResponse> {
        let (call, request) = Call::split(request)?;
        let (factors, _) = self.challenged(&call, request.user, false).await?;
        let (mut prompt, passkeys) = (FactorPrompt::default(), factors.passkeys()?);
        for kind in factors.rules.kinds() {
            let Some(factor) = factors.usable().find(|factor| factor.kind == kind) else {
                continue;
            };
            match kind {
                Method::Passkey if passkeys.is_empty() => continue,
                Method::Passkey => {
                    let own: Vec<_> = passkeys.iter().map(|(_, passkey)| passkey.clone()).collect();
                    prompt.passkey_challenge = Some(factors.rules.sign_in_challenge(
                        factors.tx.keyring(),
                        &self.cx.clock,
                        &own,
                    )?);
                }
                Method::EmailCode => prompt.email_hint = hint(&factor.destination(&factors.tx)?),
                Method::SmsCode => prompt.phone_hint = hint(&factor.destination(&factors.tx)?),
                _ => {}
            }
            prompt.push_kinds(FactorKind::of(kind));
        }
        reply(pb::PromptForFactorResponse { prompt: Some(prompt) })
    }

    async fn send_code(
        &self,
        request: Request<pb::SendCodeRequest>,
    ) -> Reply<pb::SendCodeResponse> {
        let (call, request) = Call::split(request)?;
        let kind = request
            .kind()
            .method()
            .filter(|kind| matches!(kind, Method::EmailCode | Method::SmsCode))
            .ok_or_else(not_offered)?;
        let (mut factors, author) = self.challenged(&call, request.user, request.enrolling).await?;
        if request.enrolling {
            self.begin_sent_codes(factors, &author, kind, String::new(), request.phone).await?;
        } else {
            let factor = factors
                .usable()
                .find(|factor| factor.kind == kind)
                .cloned()
                .ok_or_else(not_offered)?;
            let requested = self.send_code(&mut factors, &factor).await?;
            factors.tx.commit(&author, [requested]).await?;
        }
        reply(pb::SendCodeResponse {})
    }

    async fn verify_factor(
        &self,
        request: Request<pb::VerifyFactorRequest>,
    ) -> Reply<pb::VerifyFactorResponse> {
        let (call, request) = Call::split(request)?;
        let (mut factors, author) = self.challenged(&call, request.user, false).await?;
        let works =
            |factor: &Factor| factor.kind != Method::Passkey && factors.rules.allows(factor.kind);
        let needs_factor = !factors.active().any(works)
            && factors.passkeys()?.is_empty()
            && factors.require_room().is_ok();
        let (method, problem) = match answer(request.answer)? {
            Answer::Code(code) => {
                (self.verify_code(factors, &author, &tidy(&code)).await?, String::new())
            }
            Answer::Passkey(signed) => match factors.accept_passkey(&signed).await? {
                Ok(factor) => (Some(factors.passed(&author, &factor).await?), String::new()),
                Err(problem) => (None, problem),
            },
        };
        reply(pb::VerifyFactorResponse { method: text::or_empty(method), problem, needs_factor })
    }

    async fn begin_enrollment(
        &self,
        request: Request<pb::BeginEnrollmentRequest>,
    ) -> Reply<pb::BeginEnrollmentResponse> {
        let (call, request) = Call::split(request)?;
        let (id, wanted): (_, Vec<_>) = (
            request.factor_id.parse().field("factor_id")?,
            request.kinds().filter_map(FactorKind::method).collect(),
        );
        let (factors, author) = self.challenged(&call, request.user, true).await?;
        let mut prompt = FactorPrompt::default();
        for kind in factors.rules.kinds().filter(|kind| wanted.contains(kind)) {
            match kind {
                Method::Passkey => {
                    prompt.passkey_challenge = Some(factors.enrollment_challenge(&self.cx.clock)?)
                }
                Method::EmailCode => {
                    prompt.email_hint = hint(factors.user.profile.email.as_typed())
                }
                Method::SmsCode => {
                    let given = factors
                        .pending()
                        .find(|factor| factor.kind == kind)
                        .map(|factor| factor.destination(&factors.tx))
                        .transpose()?;
                    prompt.phone_hint = hint(given.as_ref().unwrap_or(&factors.user.profile.phone));
                }
                _ => {}
            }
            prompt.push_kinds(FactorKind::of(kind));
        }
        if prompt.kinds.is_empty() {
            return Err(Error::new(
                Reason::FactorNotAllowed,
                "this sign-in needs a second factor, and none can be set up here",
            )
            .into());
        }
        if prompt.kinds().any(|kind| kind == FactorKind::Totp) {
            prompt.totp_setup = Some(match factors.all.iter().find(|factor| factor.id == id) {
                Some(factor) if factor.is_pending(factors.tx.now()) => {
                    factors.totp_setup(factor)?
                }
                Some(_) => return Err(stale().into()),
                None => factors.begin_totp(&author, id, String::new()).await?.1,
            });
        }
        reply(pb::BeginEnrollmentResponse { prompt: Some(prompt) })
    }

    async fn finish_enrollment(
        &self,
        request: Request<pb::FinishEnrollmentRequest>,
    ) -> Reply<pb::FinishEnrollmentResponse> {
        let (call, request) = Call::split(request)?;
        let wanted: Vec<_> = request.kinds().filter_map(FactorKind::method).collect();
        let (factors, author) = self.challenged(&call, request.user, true).await?;
        let enrolled = match answer(request.answer)? {
            Answer::Code(code) => {
                let pending = factors
                    .pending()
                    .filter(|factor| wanted.contains(&factor.kind))
                    .cloned()
                    .collect();
                self.confirm(factors, &author, pending, &code).await?
            }
            Answer::Passkey(made) if wanted.contains(&Method::Passkey) => {
                self.add_passkey(factors, &author, String::new(), &made).await?
            }
            Answer::Passkey(_) => return Err(not_offered().into()),
        };
        reply(pb::FinishEnrollmentResponse {
            method: enrolled.factor.kind.to_string(),
            recovery_codes: enrolled.recovery_codes,
        })
    }
}
