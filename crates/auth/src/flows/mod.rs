//! Signing in. A flow begins with a password, goes through whatever steps the account needs, and
//! ends in a session. It is stored whenever it has to wait for its user.

mod rpc;
mod steps;
mod store;

use diesel::prelude::*;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::{
    convert,
    identity::internal::v1::{self as identity, RegisterRequest, Verdict, VerifyPasswordRequest},
    identity::v1::TotpSetup,
    oauth::{internal::v1::MintTokensRequest, v1::Tokens},
    session::internal::v1::StartSessionRequest,
};
use lanyard_runtime::directory::Workspace;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Actor, Email, Error, Field, FlowId, Identifier, Origin, Password, Reason, Result, Settings,
    Timestamp, UserId, UserRef, WorkspaceId, mfa, text,
};

pub(crate) use steps::{Answer, Step};

use crate::{
    Auth,
    lockouts::{self, Locked},
    schema::flows,
    sign_ins::{self, Outcome},
};

#[derive(Queryable, Insertable, AsChangeset)]
#[diesel(table_name = flows, primary_key(tenant_id, id))]
struct Flow {
    tenant_id: WorkspaceId,
    id: FlowId,
    token_hash: Vec<u8>,
    user_id: UserId,
    user_home_id: WorkspaceId,
    /// Of the credentials that were proved. If the user moves on from it, the session is born dead.
    credential_epoch: i64,
    workspace_epoch: i64,
    name_hash: Vec<u8>,
    /// As in RFC 8176.
    methods: Vec<String>,
    /// What is still to do, in order.
    steps: Vec<Step>,
    expires_at: Timestamp,
}

impl Flow {
    fn user(&self) -> UserRef {
        UserRef { id: self.user_id, home: self.user_home_id }
    }

    fn next_step(&self) -> Option<Step> {
        self.steps.first().copied()
    }
}

/// The way by which a user comes in, which decides what they leave with.
pub(crate) struct Entrance {
    origin: Origin,
    /// For a browser: the cookie that it has, if any.
    browser: Option<Option<Secret>>,
    /// The application that the user is going to has asked for a second factor.
    needs_mfa: bool,
}

impl Entrance {
    fn api() -> Self {
        Self { origin: lanyard_runtime::origin(), browser: None, needs_mfa: false }
    }

    pub(crate) fn browser(cookie: Option<Secret>, needs_mfa: bool) -> Self {
        Self { browser: Some(cookie), needs_mfa, ..Self::api() }
    }
}

/// Whose password was given.
struct Proof {
    user: UserRef,
    credential_epoch: i64,
    temporary: bool,
    has_factors: bool,
}

pub(crate) enum Progress {
    Tokens(Tokens),
    Browser { cookie: String, expires_at: Timestamp },
    Waiting { token: Secret, step: Step, expires_at: Timestamp, setup: Option<TotpSetup> },
}

pub(crate) fn invalid_flow() -> Error {
    Error::new(Reason::InvalidFlow, "this sign-in has expired or finished; start again")
}

/// Records a failed attempt, and returns the error for it.
async fn refuse(
    mut tx: Tx,
    entrance: &Entrance,
    outcome: Outcome,
    user: Option<UserRef>,
    also: Option<Event>,
    error: Error,
) -> Result<Progress> {
    let event = sign_ins::record(&mut tx, &entrance.origin, outcome, user, None).await?;
    tx.commit(&entrance.origin.author(Actor::Anonymous), [event].into_iter().chain(also)).await?;
    Err(error)
}

async fn refuse_locked(tx: Tx, entrance: &Entrance, locked: Locked) -> Result<Progress> {
    refuse(tx, entrance, Outcome::LockedOut, locked.user, None, Error::locked_out(locked.remaining))
        .await
}

impl Auth {
    pub(crate) async fn complete_sign_up(
        &self,
        entrance: &Entrance,
        token: &Secret,
        password: &Password,
        display_name: String,
    ) -> Result<Progress> {
        let email: Email = self.look_up_link(token).await?.email.parse().trusted()?;
        let request = RegisterRequest {
            token: token.expose().to_owned(),
            password: password.expose().to_owned(),
            display_name,
        };
        let created = self.cx.peers.identity().register(request).await?.into_inner();
        let proof = Proof {
            user: identity::UserRef::required(created.user.as_ref()).trusted()?,
            credential_epoch: created.credential_epoch,
            temporary: false,
            has_factors: false,
        };
        // Failures of the name from before it had an account do not count against the new one.
        let workspace = self.cx.directory.workspace(token.workspace()).await?;
        let tx = self.cx.store.write(workspace.id).await?;
        let name_hash = lockouts::name_hash(&tx, Identifier::Email(email).canonical());
        self.open_flow(tx, entrance, &workspace, name_hash, proof).await
    }

    /// Whether the name is known makes no difference to the answer, or to the work done for it.
    pub(crate) async fn begin_flow(
        &self,
        entrance: &Entrance,
        workspace: WorkspaceId,
        name: &Identifier,
        password: &Password,
    ) -> Result<Progress> {
        self.rate_limit.admit(&entrance.origin)?;
        let workspace = self.cx.directory.workspace(workspace).await?;

        // A locked name costs no hash.
        let mut tx = self.cx.store.write(workspace.id).await?;
        let name_hash = lockouts::name_hash(&tx, name.canonical());
        if let Some(locked) = lockouts::find(&mut tx, &name_hash).await? {
            return refuse_locked(tx, entrance, locked).await;
        }
        drop(tx);

        let request = VerifyPasswordRequest {
            workspace_id: workspace.id.to_string(),
            identifier: name.as_typed().to_owned(),
            password: password.expose().to_owned(),
        };
        let checked = self.cx.peers.identity().verify_password(request).await?.into_inner();
        let user = checked.user.as_ref().map(identity::UserRef::parse).transpose().trusted()?;

        // Guesses made in parallel have all passed the first check. Those that finish after the lock
        // has fallen are told only that, right or wrong.
        let mut tx = self.cx.store.write(workspace.id).await?;
        let user = match (checked.verdict(), user) {
            (Verdict::Accepted, Some(user)) => user,
            (verdict, user) => {
                return Self::fail(tx, entrance, &workspace.settings, &name_hash, verdict, user)
                    .await;
            }
        };
        if let Some(locked) = lockouts::find(&mut tx, &name_hash).await? {
            return refuse_locked(tx, entrance, locked).await;
        }

        let proof = Proof {
            user,
            credential_epoch: checked.credential_epoch,
            temporary: checked.temporary,
            has_factors: checked.has_factors,
        };
        self.open_flow(tx, entrance, &workspace, name_hash, proof).await
    }

    async fn open_flow(
        &self,
        mut tx: Tx,
        entrance: &Entrance,
        workspace: &Workspace,
        name_hash: Vec<u8>,
        Proof { user, credential_epoch, temporary, has_factors }: Proof,
    ) -> Result<Progress> {
        let needs_mfa = entrance.needs_mfa || workspace.settings.require_mfa();
        let token = Secret::generate(SecretKind::Flow, workspace.id, tx.new_id::<FlowId>())?;
        let flow = Flow {
            tenant_id: workspace.id,
            id: token.record(),
            token_hash: token.hash().to_vec(),
            user_id: user.id,
            user_home_id: user.home,
            credential_epoch,
            workspace_epoch: workspace.epoch,
            name_hash,
            methods: vec!["pwd".to_owned()],
            steps: Step::plan(has_factors, temporary, needs_mfa),
            expires_at: tx.now() + workspace.settings.sign_in_flow_lifetime(),
        };
        match flow.next_step() {
            Some(step) => {
                store::insert(&mut tx, &flow).await?;
                let event = Event::new("user.sign_in_challenged", user.id).with("step", step);
                tx.commit(&entrance.origin.author(Actor::User(user)), [event]).await?;
            }
            None => drop(tx),
        }
        self.proceed(entrance, flow, token).await
    }

    async fn fail(
        mut tx: Tx,
        entrance: &Entrance,
        settings: &Settings,
        name_hash: &[u8],
        verdict: Verdict,
        user: Option<UserRef>,
    ) -> Result<Progress> {
        let locked_now = match lockouts::count_failure(&mut tx, settings, name_hash, user).await? {
            Ok(locked_now) => locked_now,
            Err(locked_before) => {
                return refuse_locked(tx, entrance, locked_before).await;
            }
        };
        let outcome = match verdict {
            Verdict::UnknownUser => Outcome::UnknownUser,
            Verdict::UserDisabled => Outcome::UserDisabled,
            _ => Outcome::WrongPassword,
        };
        refuse(
            tx,
            entrance,
            outcome,
            user,
            locked_now,
            Error::new(Reason::InvalidCredentials, "the name or password is wrong"),
        )
        .await
    }

    /// Asks for the next step, or signs the user in. This is the only way to a session.
    async fn proceed(&self, entrance: &Entrance, flow: Flow, token: Secret) -> Result<Progress> {
        if let Some(step) = flow.next_step() {
            let setup = match step {
                Step::Enroll => self.begin_enrollment(&flow).await?,
                _ => None,
            };
            return Ok(Progress::Waiting { token, step, expires_at: flow.expires_at, setup });
        }
        // The rule may be newer than the flow.
        let workspace = self.cx.directory.workspace(flow.tenant_id).await?;
        mfa::require(&workspace.settings, &flow.methods).map_err(|_| invalid_flow())?;
        let user = flow.user();
        let request = StartSessionRequest {
            workspace_id: flow.tenant_id.to_string(),
            workspace_epoch: flow.workspace_epoch,
            user: Some(user.into()),
            credential_epoch: flow.credential_epoch,
            methods: flow.methods,
            browser: entrance.browser.is_some(),
            previous_cookie: text::or_empty(
                entrance.browser.iter().flatten().map(Secret::expose).next(),
            ),
        };
        let started = self.cx.peers.session().start_session(request).await?.into_inner();
        let session = started.session.unwrap_or_default();
        let session_id = session.id.parse().trusted()?;
        let progress = if entrance.browser.is_some() {
            Progress::Browser {
                cookie: started.secret,
                expires_at: convert::required_time(session.absolute_expire_time).trusted()?,
            }
        } else {
            let request =
                MintTokensRequest { session: Some(session), refresh_token: started.secret };
            Progress::Tokens(
                self.cx
                    .peers
                    .oauth()
                    .mint_tokens(request)
                    .await?
                    .into_inner()
                    .tokens
                    .unwrap_or_default(),
            )
        };

        let mut tx = self.cx.store.write(flow.tenant_id).await?;
        lockouts::store::delete(&mut tx, &[flow.name_hash]).await?;
        let event = sign_ins::record(
            &mut tx,
            &entrance.origin,
            Outcome::Succeeded,
            Some(user),
            Some(session_id),
        )
        .await?;
        tx.commit(&entrance.origin.author(Actor::User(user)), [event]).await?;
        Ok(progress)
    }
}
