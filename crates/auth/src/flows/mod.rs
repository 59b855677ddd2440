//! Signing in. A flow begins with a password, a passkey or an identity provider, goes through whatever steps the
//! account and the workspace's policy need, and ends in a session. It is stored whenever it has to wait for its
//! user.

mod devices;
mod first_factor;
mod hand_over;
mod next_step;
mod password;
mod rpc;
mod steps;
mod store;

use diesel::prelude::*;
pub(crate) use hand_over::methods_to_hand_over;
use lanyard_authority::{LoginTokens, NewSession, PolicyResult, SignIn, Workspace};
use lanyard_crypto::{Secret, SecretKind};
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Actor, ConnectionId, Decision, DeviceId, Error, EventType, FlowId, Method, Methods, Reason,
    RequestMeta, Result, SessionId, Timestamp, UserId, UserRef, WorkspaceId,
};
use next_step::{AfterPolicy, BeforePolicy, Facts};
pub(crate) use steps::{Answer, Progress, Step};

use crate::{
    Auth,
    lockouts::{self, Locked},
    schema::flows,
    sign_ins::{self, Outcome},
    sso::{Connection, Purpose},
};

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = flows, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
struct Flow {
    tenant_id: WorkspaceId,
    id: FlowId,
    token_hash: Vec<u8>,
    user_id: UserId,
    user_home_id: WorkspaceId,
    /// The epoch of the credentials that were verified. If the user's epoch advances, the session is never valid.
    credential_epoch: i64,
    workspace_epoch: i64,
    name_hash: Vec<u8>,
    methods: Vec<Method>,
    /// Set if the flow began at an identity provider.
    connection_id: Option<ConnectionId>,
    /// If the connection is disabled or deleted after this version, the session is never valid.
    connection_version: i64,
    has_factors: bool,
    must_replace_password: bool,
    device_id: Option<DeviceId>,
    /// Set if the device was trusted when the flow began, and still is.
    device_trusted_at: Option<Timestamp>,
    trust_device: bool,
    /// This field and the next two are set for a hand-over from an individual's home workspace.
    /// `browser_hash` is cleared when a browser takes the hand-over.
    browser_hash: Option<Vec<u8>>,
    authenticated_at: Option<Timestamp>,
    home_session_id: Option<SessionId>,
    step: Option<Step>,
    /// 0 until the flow is stored.
    version: i64,
    expires_at: Timestamp,
}

impl Flow {
    fn user(&self) -> UserRef {
        UserRef { id: self.user_id, home: self.user_home_id }
    }

    /// Whether an individual is signing in to a workspace other than their home.
    fn is_away(&self) -> bool {
        self.user_home_id != self.tenant_id
    }

    fn methods(&self) -> Methods {
        self.methods.clone().into()
    }
}

/// Where a sign-in call comes from and which client it is for, which decides the credential that it gets. It is taken
/// from each call and never from the flow, so a flow that began for one client gains nothing by ending for another.
pub(crate) struct SignInContext {
    pub(crate) origin: RequestMeta,
    /// `Some` for a browser, with its current session cookie if it has one.
    pub(crate) browser: Option<Option<Secret>>,
    pub(crate) device_tokens: Vec<Secret>,
    /// The client's id, as sign-in policies name it.
    pub(crate) client: String,
    pub(crate) mfa_requirement: MfaRequirement,
}

/// The MFA that the user's destination requires, beyond the workspace's policy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MfaRequirement {
    Nothing,
    /// The user's factor if they have one, even on a trusted device.
    OwnFactor,
    /// A second factor, even if the user has to enroll one.
    Mfa,
}

pub(crate) enum Credential {
    Tokens(LoginTokens),
    Cookie { value: String, expires_at: Timestamp },
}

enum Next {
    Ask(Step),
    Finish,
    Send(Box<Connection>),
    Deny { policies: Vec<String> },
}

pub(crate) fn invalid_flow() -> Error {
    Error::new(Reason::FlowInvalid, "this sign-in has expired or finished; start again")
}

/// Records a failed attempt, and returns the error for it.
async fn refuse<T>(
    mut tx: Tx,
    sign_in_context: &SignInContext,
    outcome: Outcome,
    user: Option<UserRef>,
    also: Option<Event>,
    error: Error,
) -> Result<T> {
    let event = sign_ins::record(&mut tx, &sign_in_context.origin, outcome, user, None).await?;
    tx.commit(&sign_in_context.origin.author(Actor::Anonymous), [event].into_iter().chain(also))
        .await?;
    Err(error)
}

async fn refuse_locked<T>(tx: Tx, sign_in_context: &SignInContext, locked: Locked) -> Result<T> {
    refuse(
        tx,
        sign_in_context,
        Outcome::LockedOut,
        locked.user,
        None,
        Error::locked_out(locked.remaining),
    )
    .await
}

fn invalid_passkey(problem: &str) -> Error {
    Error::new(Reason::PasskeyInvalid, format!("the passkey was refused: {problem}"))
}

impl Auth {
    async fn evaluate_policy(
        &self,
        sign_in_context: &SignInContext,
        workspace: &Workspace,
        flow: &Flow,
        methods: Methods,
    ) -> Result<PolicyResult> {
        let sign_in =
            SignIn { user: flow.user(), methods, device_trusted_at: flow.device_trusted_at };
        self.cx
            .peer_cache
            .evaluate_policy(
                workspace,
                &sign_in,
                &sign_in_context.client,
                sign_in_context.origin.address,
            )
            .await
    }

    /// Decides the flow's next step. It gathers the [`Facts`], and evaluates the policy only where that can matter.
    async fn next(
        &self,
        sign_in_context: &SignInContext,
        workspace: &Workspace,
        flow: &mut Flow,
        must_enroll: bool,
    ) -> Result<Next> {
        let methods = flow.methods();
        let connection = self.required_connection(flow.user(), flow.connection_id).await?;
        let facts = Facts {
            has_factors: flow.has_factors,
            passed_mfa: methods.passed_mfa(),
            is_device_trusted: flow.device_trusted_at.is_some(),
            must_replace_password: flow.must_replace_password,
            must_enroll,
            must_use_sso: connection.is_some(),
            is_away: flow.is_away(),
            mfa_requirement: sign_in_context.mfa_requirement,
        };
        match facts.before_policy() {
            BeforePolicy::AskForFactor => return Ok(Next::Ask(Step::Factor)),
            BeforePolicy::SendToProvider => {
                return Ok(Next::Send(connection.ok_or_else(invalid_flow)?.into()));
            }
            BeforePolicy::TryTrustedDevice => {
                let by_device = methods.with(Method::TrustedDevice);
                if self
                    .evaluate_policy(sign_in_context, workspace, flow, by_device.clone())
                    .await?
                    .decision
                    != Decision::Allow
                {
                    return Ok(Next::Ask(Step::Factor));
                }
                flow.methods = by_device.to_vec();
                return Ok(Next::Finish);
            }
            BeforePolicy::AskPolicy => {}
        }
        let PolicyResult { decision, policies } =
            self.evaluate_policy(sign_in_context, workspace, flow, methods).await?;
        Ok(match facts.after_policy(decision) {
            AfterPolicy::Deny => Next::Deny { policies },
            AfterPolicy::SendHome => {
                let message = "sign in to the workspace `individuals` first, to replace your password or to set up a factor that this workspace takes";
                return Err(Error::new(Reason::HomeSessionRequired, message));
            }
            AfterPolicy::Ask(step) => Next::Ask(step),
            AfterPolicy::OfferEnrollment
                if !self.worth_enrolling(sign_in_context, flow).await?.is_empty() =>
            {
                Next::Ask(Step::Enroll)
            }
            AfterPolicy::OfferEnrollment | AfterPolicy::Finish => Next::Finish,
        })
    }

    /// Moves a flow on from its start, or from the step that it has just completed. This is the only
    /// way to a session, and of two calls that complete one step only one gets through.
    async fn advance(
        &self,
        sign_in_context: &SignInContext,
        mut flow: Flow,
        token: Secret,
    ) -> Result<Progress> {
        let workspace = self.cx.peer_cache.workspace(flow.tenant_id).await?;
        let member = self.cx.peer_cache.member(workspace.id, flow.user_id).await?;
        let must_enroll = member.as_ref().is_some_and(|member| member.must_enroll_factor)
            && Method::FACTORS.into_iter().any(|method| method.is_allowed(&workspace.settings));
        if member.is_some_and(|member| member.has_expired(self.cx.clock.now())) {
            let error = Error::new(
                Reason::MembershipEnded,
                "this guest's access to the workspace has ended",
            );
            let tx = self.cx.store.write(workspace.id).await?;
            return refuse(
                tx,
                sign_in_context,
                Outcome::UserDisabled,
                Some(flow.user()),
                None,
                error,
            )
            .await;
        }
        let (completed, next) =
            (flow.step, self.next(sign_in_context, &workspace, &mut flow, must_enroll).await?);
        flow.step = if let Next::Ask(step) = next { Some(step) } else { None };
        let event = match completed {
            Some(step) => Some(
                Event::new(EventType::UserSignInStepCompleted, flow.user_id).with("step", step),
            ),
            None => flow.step.map(|step| {
                Event::new(EventType::UserSignInChallenged, flow.user_id).with("step", step)
            }),
        };
        if let Some(event) = event {
            let mut tx = self.cx.store.write(workspace.id).await?;
            if !store::save(&mut tx, &mut flow).await? {
                return Err(invalid_flow());
            }
            tx.commit(&sign_in_context.origin.author(Actor::User(flow.user())), [event]).await?;
        }
        match next {
            Next::Ask(step) => self.ask(sign_in_context, &flow, step, token).await,
            Next::Finish => self.finish(sign_in_context, &workspace, flow).await,
            Next::Send(connection) => {
                let mut tx = self.cx.store.write(workspace.id).await?;
                let event = sign_ins::record(
                    &mut tx,
                    &sign_in_context.origin,
                    Outcome::SsoRequired,
                    Some(flow.user()),
                    None,
                )
                .await?;
                tx.commit(
                    &sign_in_context.origin.author(Actor::User(flow.user())),
                    [event.with("connection_id", connection.id)],
                )
                .await?;
                let (user, credential_epoch, passed_mfa) =
                    (flow.user_id, flow.credential_epoch, flow.methods().passed_mfa());
                Ok(Progress::Elsewhere(
                    connection,
                    Purpose::Link { user, credential_epoch, passed_mfa, was_asked_for: false },
                ))
            }
            Next::Deny { policies } => {
                let mut tx = self.cx.store.write(workspace.id).await?;
                let event = sign_ins::record(
                    &mut tx,
                    &sign_in_context.origin,
                    Outcome::Denied,
                    Some(flow.user()),
                    None,
                )
                .await?;
                let event = event
                    .with("policy_ids", policies.join(" "))
                    .with("client_id", &sign_in_context.client);
                tx.commit(&sign_in_context.origin.author(Actor::User(flow.user())), [event])
                    .await?;
                Err(Error::sign_in_denied())
            }
        }
    }

    async fn finish(
        &self,
        sign_in_context: &SignInContext,
        workspace: &Workspace,
        flow: Flow,
    ) -> Result<Progress> {
        let (user, methods) = (flow.user(), flow.methods());
        let new = NewSession {
            workspace: flow.tenant_id,
            workspace_epoch: flow.workspace_epoch,
            user,
            credential_epoch: flow.credential_epoch,
            methods: &methods,
            is_browser: sign_in_context.browser.is_some(),
            previous_cookie: sign_in_context.browser.iter().flatten().next(),
            device: flow.device_id,
            trust_device: flow.trust_device
                && methods.passed_mfa()
                && Method::TrustedDevice.is_allowed(&workspace.settings),
            authenticated_at: flow.authenticated_at,
            home_session: flow.home_session_id,
            connection: flow.connection_id,
            connection_version: flow.connection_version,
        };
        let started = self.cx.peers.start_session(new).await?;
        let session_id = started.details.session.id;
        let credential = if sign_in_context.browser.is_some() {
            Credential::Cookie {
                value: started.secret,
                expires_at: started.details.absolute_expires_at,
            }
        } else {
            Credential::Tokens(self.cx.peers.mint_login_tokens(&started).await?)
        };
        let shown = sign_in_context
            .device_tokens
            .iter()
            .find(|token| Some(token.record()) == flow.device_id);
        let device_token =
            started.device_token.or_else(|| Secret::parse(SecretKind::Device, shown?.expose()));

        let mut tx = self.cx.store.write(user.home).await?;
        lockouts::store::delete(&mut tx, &[flow.name_hash]).await?;
        tx.enter(flow.tenant_id).await?;
        let event = sign_ins::record(
            &mut tx,
            &sign_in_context.origin,
            Outcome::Succeeded,
            Some(user),
            Some(session_id),
        )
        .await?;
        let event = event.with("methods", methods.to_strings().join(" "));
        let event =
            flow.connection_id.into_iter().fold(event, |event, id| event.with("connection_id", id));
        let event = if started.is_new_device { event.with("new_device", true) } else { event };
        tx.commit(&sign_in_context.origin.author(Actor::User(user)), [event]).await?;
        Ok(Progress::SignedIn { credential, device_token })
    }
}
