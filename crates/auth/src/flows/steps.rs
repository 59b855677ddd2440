//! The steps that can follow a password, and their answers.

use lanyard_crypto::Secret;
use lanyard_proto::identity::{
    internal::v1::{
        BeginEnrollmentRequest, FinishEnrollmentRequest, ProvenUser,
        ReplaceTemporaryPasswordRequest, VerifyCodeRequest,
    },
    v1::TotpSetup,
};
use lanyard_store::Event;
use lanyard_types::{Actor, Error, Password, Reason, Result, mfa};

use super::{Entrance, Flow, Progress, invalid_flow, refuse, refuse_locked, store};
use crate::{Auth, lockouts, sign_ins::Outcome};

lanyard_types::text_enum! {
    /// Something that a user must do after giving their password.
    pub(crate) enum Step {
        Code = "code",
        NewPassword = "new_password",
        Enroll = "enroll",
    }
}

impl Step {
    /// A factor comes first, so that a password alone changes nothing. Enrolling comes last, so that
    /// the recovery codes arrive with the session.
    pub(super) fn plan(
        has_factors: bool,
        must_replace_password: bool,
        needs_mfa: bool,
    ) -> Vec<Self> {
        [
            (Self::Code, has_factors),
            (Self::NewPassword, must_replace_password),
            (Self::Enroll, needs_mfa && !has_factors),
        ]
        .into_iter()
        .filter_map(|(step, needed)| needed.then_some(step))
        .collect()
    }
}

/// What a user gives for a [`Step`].
pub(crate) enum Answer {
    NewPassword(Password),
    Code(String),
}

impl Flow {
    fn proven(&self) -> Option<ProvenUser> {
        Some(ProvenUser { user: Some(self.user().into()), credential_epoch: self.credential_epoch })
    }
}

impl Auth {
    async fn waiting_flow(&self, entrance: &Entrance, token: &Secret) -> Result<(Flow, Step)> {
        self.rate_limit.admit(&entrance.origin)?;
        let found =
            store::get(&mut self.cx.store.read(token.workspace()).await?, token.record()).await?;
        let found = found.filter(|flow| {
            token.hash().matches(&flow.token_hash) && self.cx.clock.now() < flow.expires_at
        });
        let flow = found.ok_or_else(invalid_flow)?;
        let step = flow.next_step().ok_or_else(invalid_flow)?;
        if self.cx.directory.workspace(flow.tenant_id).await?.epoch > flow.workspace_epoch {
            return Err(invalid_flow());
        }
        Ok((flow, step))
    }

    /// Asks for the same step again.
    pub(crate) async fn resume_flow(&self, entrance: &Entrance, token: Secret) -> Result<Progress> {
        let (flow, _) = self.waiting_flow(entrance, &token).await?;
        self.proceed(entrance, flow, token).await
    }

    /// Also returns the recovery codes of a user who has just enrolled.
    pub(crate) async fn continue_flow(
        &self,
        entrance: &Entrance,
        token: Secret,
        answer: Answer,
    ) -> Result<(Progress, Vec<String>)> {
        let (mut flow, step) = self.waiting_flow(entrance, &token).await?;
        let mut recovery_codes = Vec::new();
        match (step, answer) {
            (Step::NewPassword, Answer::NewPassword(password)) => {
                let request = ReplaceTemporaryPasswordRequest {
                    user: Some(flow.user().into()),
                    credential_epoch: flow.credential_epoch,
                    new_password: password.expose().to_owned(),
                    passed_mfa: mfa::passed(&flow.methods),
                };
                let replaced = self.cx.peers.identity().replace_temporary_password(request).await?;
                flow.credential_epoch = replaced.into_inner().credential_epoch;
            }
            (Step::Code, Answer::Code(code)) => self.check_code(entrance, &flow, code).await?,
            (Step::Enroll, Answer::Code(code)) => {
                let request = FinishEnrollmentRequest {
                    user: flow.proven(),
                    factor_id: flow.id.to_string(),
                    code,
                };
                recovery_codes = self
                    .cx
                    .peers
                    .challenges()
                    .finish_enrollment(request)
                    .await?
                    .into_inner()
                    .recovery_codes;
            }
            (step, _) => {
                return Err(Error::invalid("answer", format!("is not for the step {step}")));
            }
        }
        if step != Step::NewPassword {
            flow.methods.extend(["otp", mfa::METHOD].map(String::from));
        }

        let mut tx = self.cx.store.write(flow.tenant_id).await?;
        if !store::complete_step(&mut tx, &mut flow).await? {
            return Err(invalid_flow());
        }
        let event = Event::new("user.sign_in_step_completed", flow.user_id).with("step", step);
        tx.commit(&entrance.origin.author(Actor::User(flow.user())), [event]).await?;
        Ok((self.proceed(entrance, flow, token).await?, recovery_codes))
    }

    /// The factor takes the flow's id, so asking again shows the same secret.
    pub(super) async fn begin_enrollment(&self, flow: &Flow) -> Result<Option<TotpSetup>> {
        let request =
            BeginEnrollmentRequest { user: flow.proven(), factor_id: flow.id.to_string() };
        Ok(self.cx.peers.challenges().begin_enrollment(request).await?.into_inner().setup)
    }

    /// Wrong codes are counted by user, apart from wrong passwords. Only a right code or an admin
    /// clears them: a new flow, another of the user's names or a reset password does not.
    async fn check_code(&self, entrance: &Entrance, flow: &Flow, code: String) -> Result<()> {
        let (workspace, user) =
            (self.cx.directory.workspace(flow.tenant_id).await?, Some(flow.user()));
        let mut tx = self.cx.store.write(workspace.id).await?;
        let counter = lockouts::code_hash(&tx, flow.user_id);
        if let Some(locked) = lockouts::find(&mut tx, &counter).await? {
            return refuse_locked(tx, entrance, locked).await.map(drop);
        }
        drop(tx);

        let request = VerifyCodeRequest { user: flow.proven(), code };
        let accepted = self.cx.peers.challenges().verify_code(request).await?.into_inner().accepted;

        // As with passwords, a guess that finishes after the lock has fallen is told only that.
        let mut tx = self.cx.store.write(workspace.id).await?;
        let locked = if accepted {
            lockouts::find(&mut tx, &counter).await?
        } else {
            match lockouts::count_failure(&mut tx, &workspace.settings, &counter, user).await? {
                Ok(locked_now) => {
                    let error = Error::new(Reason::InvalidCode, "code is wrong, or has been used")
                        .at("code");
                    return refuse(tx, entrance, Outcome::WrongCode, user, locked_now, error)
                        .await
                        .map(drop);
                }
                Err(locked) => Some(locked),
            }
        };
        if let Some(locked) = locked {
            return refuse_locked(tx, entrance, locked).await.map(drop);
        }
        lockouts::store::delete(&mut tx, &[counter]).await?;
        tx.commit_bookkeeping().await
    }
}
