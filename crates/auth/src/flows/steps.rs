//! The steps that can follow the first factor, and their answers.

use lanyard_crypto::Secret;
use lanyard_proto::identity::{
    internal::v1::{
        BeginEnrollmentRequest, FactorAnswer, FinishEnrollmentRequest, PromptForFactorRequest,
        ProvenUser, ReplaceTemporaryPasswordRequest, SendCodeRequest, VerifyFactorRequest,
        factor_answer,
    },
    v1::{FactorKind, FactorPrompt, PasskeyAnswer},
};
use lanyard_types::{Decision, Error, Field, Method, Password, Reason, Result, Timestamp, text};

use super::{
    Credential, Flow, SignInContext, invalid_flow, invalid_passkey, refuse, refuse_locked, store,
};
use crate::{
    Auth,
    lockouts::{self, Counter},
    sign_ins::Outcome,
    sso::{Connection, Purpose},
};

lanyard_types::text_enum! {
    /// Something that a user must do before they get a session.
    pub(crate) enum Step {
        Factor = "factor",
        NewPassword = "new_password",
        Enroll = "enroll",
    }
}

/// What a user gives for a [`Step`].
pub(crate) enum Answer {
    NewPassword(Password),
    Code(String),
    Passkey(PasskeyAnswer),
    SendCode { kind: FactorKind, phone: String },
}

/// A factor that has been accepted, or set up.
struct Passed {
    method: Method,
    /// The user gave a recovery code, and has no other factor that works.
    needs_factor: bool,
    recovery_codes: Vec<String>,
}

impl Flow {
    fn proven(&self) -> Option<ProvenUser> {
        Some(ProvenUser {
            user: Some(self.user().into()),
            credential_epoch: self.credential_epoch,
            passed_mfa: self.methods().passed_mfa(),
        })
    }

    /// Records a passed factor. Returns the recovery codes, if there are new ones.
    fn pass(&mut self, passed: Passed, trust_device: bool) -> Vec<String> {
        (self.methods, self.has_factors) =
            (self.methods().with(passed.method).to_vec(), !passed.needs_factor);
        self.trust_device |= trust_device;
        passed.recovery_codes
    }
}

impl Auth {
    async fn waiting_flow(
        &self,
        sign_in_context: &SignInContext,
        token: &Secret,
    ) -> Result<(Flow, Step)> {
        self.cx.rate_limit.admit(&sign_in_context.origin)?;
        let found =
            store::get(&mut self.cx.store.read(token.workspace()).await?, token.record()).await?;
        let found = found.filter(|flow| {
            token.hash().matches(&flow.token_hash) && self.cx.clock.now() < flow.expires_at
        });
        let flow = found.ok_or_else(invalid_flow)?;
        let step = flow.step.ok_or_else(invalid_flow)?;
        if self.cx.peer_cache.workspace(flow.tenant_id).await?.epoch > flow.workspace_epoch {
            return Err(invalid_flow());
        }
        Ok((flow, step))
    }

    /// Prompts again for the step that the flow is waiting on.
    pub(crate) async fn resume_flow(
        &self,
        sign_in_context: &SignInContext,
        token: Secret,
    ) -> Result<Progress> {
        let (flow, step) = self.waiting_flow(sign_in_context, &token).await?;
        self.ask(sign_in_context, &flow, step, token).await
    }

    pub(super) async fn ask(
        &self,
        sign_in_context: &SignInContext,
        flow: &Flow,
        step: Step,
        token: Secret,
    ) -> Result<Progress> {
        let (mut identity, user) = (self.cx.peers.challenges(), flow.proven());
        let prompt = match step {
            Step::NewPassword => None,
            Step::Factor => {
                identity
                    .prompt_for_factor(PromptForFactorRequest { user })
                    .await?
                    .into_inner()
                    .prompt
            }
            // An authenticator app takes the flow's id, so asking again shows the same secret.
            Step::Enroll => {
                let kinds = self.worth_enrolling(sign_in_context, flow).await?;
                identity
                    .begin_enrollment(BeginEnrollmentRequest {
                        user,
                        factor_id: flow.id.to_string(),
                        kinds,
                    })
                    .await?
                    .into_inner()
                    .prompt
            }
        };
        Ok(Progress::Waiting {
            token,
            step,
            expires_at: flow.expires_at,
            prompt: prompt.map(Box::new),
        })
    }

    /// The kinds of factor that would let the user in. Any other kind would be asked for at every sign-in, in vain.
    pub(super) async fn worth_enrolling(
        &self,
        sign_in_context: &SignInContext,
        flow: &Flow,
    ) -> Result<Vec<i32>> {
        let workspace = self.cx.peer_cache.workspace(flow.tenant_id).await?;
        let (brand, mut kinds) = (self.cx.peer_cache.brand(workspace.id).await?, Vec::new());
        for method in FactorKind::ALL.into_iter().filter_map(FactorKind::method) {
            let works_here = match method {
                Method::Passkey if sign_in_context.browser.is_some() => {
                    workspace.pages_take_passkeys()
                }
                Method::Passkey => workspace.relying_party.is_some(),
                Method::EmailCode => brand.sends_mail,
                Method::SmsCode => brand.sends_sms,
                _ => true,
            };
            if works_here
                && method.is_allowed(&workspace.settings)
                && self
                    .evaluate_policy(sign_in_context, &workspace, flow, flow.methods().with(method))
                    .await?
                    .decision
                    == Decision::Allow
            {
                kinds.push(FactorKind::of(method).into());
            }
        }
        Ok(kinds)
    }

    /// Answers the flow's current step. Also returns the recovery codes of a user who has just enrolled a first factor.
    pub(crate) async fn continue_flow(
        &self,
        sign_in_context: &SignInContext,
        token: Secret,
        answer: Answer,
        trust_device: bool,
    ) -> Result<(Progress, Vec<String>)> {
        let (mut flow, step) = self.waiting_flow(sign_in_context, &token).await?;
        let mut recovery_codes = Vec::new();
        match (step, answer) {
            (Step::NewPassword, Answer::NewPassword(password)) => {
                self.replace_password(&mut flow, &password).await?
            }
            (Step::Factor | Step::Enroll, Answer::Code(code)) => {
                let attempt =
                    self.try_factor(sign_in_context, &flow, factor_answer::Answer::Code(code));
                let passed = self.counted(sign_in_context, &flow, attempt).await?;
                recovery_codes = flow.pass(passed, trust_device);
            }
            (Step::Factor | Step::Enroll, Answer::Passkey(passkey)) => {
                let passed = match self
                    .try_factor(sign_in_context, &flow, factor_answer::Answer::Passkey(passkey))
                    .await
                {
                    Err(error) if error.reason() == Reason::PasskeyInvalid => {
                        let tx = self.cx.store.write(flow.user_home_id).await?;
                        return refuse(
                            tx,
                            sign_in_context,
                            Outcome::WrongPasskey,
                            Some(flow.user()),
                            None,
                            error,
                        )
                        .await;
                    }
                    passed => passed?,
                };
                recovery_codes = flow.pass(passed, trust_device);
            }
            (Step::Factor | Step::Enroll, Answer::SendCode { kind, phone }) => {
                self.send_code(sign_in_context, &flow, kind, phone).await?;
                return Ok((self.ask(sign_in_context, &flow, step, token).await?, recovery_codes));
            }
            (step, _) => {
                return Err(Error::invalid("answer", format!("is not for the step {step}")));
            }
        }
        Ok((self.advance(sign_in_context, flow, token).await?, recovery_codes))
    }

    async fn replace_password(&self, flow: &mut Flow, password: &Password) -> Result<()> {
        let request = ReplaceTemporaryPasswordRequest {
            user: Some(flow.user().into()),
            credential_epoch: flow.credential_epoch,
            new_password: password.expose().to_owned(),
            passed_mfa: flow.methods().passed_mfa(),
        };
        flow.credential_epoch = self
            .cx
            .peers
            .identity()
            .replace_temporary_password(request)
            .await?
            .into_inner()
            .credential_epoch;
        (flow.must_replace_password, flow.device_trusted_at) = (false, None);
        Ok(())
    }

    async fn send_code(
        &self,
        sign_in_context: &SignInContext,
        flow: &Flow,
        kind: FactorKind,
        phone: String,
    ) -> Result<()> {
        let enrolling = flow.step == Some(Step::Enroll);
        if enrolling && !self.worth_enrolling(sign_in_context, flow).await?.contains(&kind.into()) {
            return Err(Error::new(
                Reason::FactorNotAllowed,
                "that is not among the factors that this sign-in offers",
            ));
        }
        self.cx
            .peers
            .challenges()
            .send_code(SendCodeRequest { user: flow.proven(), kind: kind.into(), enrolling, phone })
            .await?;
        Ok(())
    }

    /// A wrong code is an error about the field `code`.
    async fn try_factor(
        &self,
        sign_in_context: &SignInContext,
        flow: &Flow,
        answer: factor_answer::Answer,
    ) -> Result<Passed> {
        let (mut identity, user) = (self.cx.peers.challenges(), flow.proven());
        let (is_code, answer) = (
            matches!(answer, factor_answer::Answer::Code(_)),
            Some(FactorAnswer { answer: Some(answer) }),
        );
        if flow.step == Some(Step::Enroll) {
            let kinds = self.worth_enrolling(sign_in_context, flow).await?;
            let enrolled = identity
                .finish_enrollment(FinishEnrollmentRequest { user, answer, kinds })
                .await?
                .into_inner();
            return Ok(Passed {
                method: enrolled.method.parse().trusted()?,
                needs_factor: false,
                recovery_codes: enrolled.recovery_codes,
            });
        }
        let checked =
            identity.verify_factor(VerifyFactorRequest { user, answer }).await?.into_inner();
        match text::optional(&checked.method).trusted()? {
            Some(method) => Ok(Passed {
                method,
                needs_factor: checked.needs_factor,
                recovery_codes: Vec::new(),
            }),
            None if is_code => {
                Err(Error::new(Reason::CodeInvalid, "code is wrong, or has been used").at("code"))
            }
            None => Err(invalid_passkey(&checked.problem)),
        }
    }

    /// Runs a code attempt under the lockout. Wrong codes are counted by user, apart from wrong passwords. Only a
    /// right code or an admin clears them: a new flow, another of the user's names or a password reset does not.
    async fn counted(
        &self,
        sign_in_context: &SignInContext,
        flow: &Flow,
        attempt: impl Future<Output = Result<Passed>>,
    ) -> Result<Passed> {
        let (workspace, user) =
            (self.cx.peer_cache.workspace(flow.user_home_id).await?, Some(flow.user()));
        let mut tx = self.cx.store.write(workspace.id).await?;
        let trusted = flow.device_trusted_at.and(flow.device_id);
        let counter = match Counter::of_codes(&mut tx, flow.user_id, trusted).await? {
            Ok(counter) => counter,
            Err(locked) => return refuse_locked(tx, sign_in_context, locked).await,
        };
        drop(tx);
        let outcome = attempt.await;

        // A parallel guess that finishes after the lockout starts gets the lockout error, whether right or wrong.
        let mut tx = self.cx.store.write(workspace.id).await?;
        let passed = match outcome {
            Err(error) if error.field() == Some("code") => {
                return match lockouts::count_failure(&mut tx, &workspace.settings, &counter, user)
                    .await?
                {
                    Ok(locked_now) => {
                        refuse(tx, sign_in_context, Outcome::WrongCode, user, locked_now, error)
                            .await
                    }
                    Err(locked) => refuse_locked(tx, sign_in_context, locked).await,
                };
            }
            passed => passed?,
        };
        if let Some(locked) = lockouts::find(&mut tx, &counter.hash).await? {
            return refuse_locked(tx, sign_in_context, locked).await;
        }
        lockouts::store::delete(&mut tx, &[counter.hash]).await?;
        tx.commit_bookkeeping().await.map(|()| passed)
    }
}

pub(crate) enum Progress {
    SignedIn {
        credential: Credential,
        device_token: Option<Secret>,
    },
    Waiting {
        token: Secret,
        step: Step,
        expires_at: Timestamp,
        prompt: Option<Box<FactorPrompt>>,
    },
    /// The user must sign in through this connection, and can link it on the way.
    Elsewhere(Box<Connection>, Purpose),
}
