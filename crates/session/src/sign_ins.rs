//! Starts the session of a sign-in, records its device, and enforces the workspace's limit on sessions per user.

use lanyard_crypto::{Secret, SecretKind};
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Actor, Author, ConnectionId, DeviceId, Error, Methods, Reason, RequestMeta, Result, Service,
    SessionId, Settings, Timestamp, UserRef, WorkspaceId,
};

use crate::{
    Sessions, browsers,
    devices::{self, DeviceSignIn},
    hand_overs, refresh,
    sessions::{
        self, RevokeReason, Session,
        store::{self, Selection},
    },
};

/// A user's successful authentication, from which a session starts.
pub(crate) struct SignIn {
    pub(crate) workspace: WorkspaceId,
    pub(crate) workspace_epoch: i64,
    pub(crate) user: UserRef,
    pub(crate) credential_epoch: i64,
    pub(crate) methods: Methods,
    /// Whether a cookie is to hold the session, and not a refresh token.
    pub(crate) browser: bool,
    pub(crate) previous_cookie: Option<Secret>,
    /// `None` for a new device.
    pub(crate) device: Option<DeviceId>,
    pub(crate) trust_device: bool,
    /// When the user authenticated. `None` means now.
    pub(crate) authenticated_at: Option<Timestamp>,
    /// The individual's home session, if this sign-in was handed over from it.
    pub(crate) home_session: Option<SessionId>,
    /// The SSO connection that the user came through, and its version then.
    pub(crate) connection: Option<ConnectionId>,
    pub(crate) connection_version: i64,
}

pub(crate) struct Started {
    pub(crate) session: Session,
    /// The session's first refresh token, or its cookie.
    pub(crate) secret: Secret,
    pub(crate) device: DeviceSignIn,
}

async fn open(
    tx: &mut Tx,
    sign_in: &SignIn,
    settings: &Settings,
    origin: &RequestMeta,
    device: &DeviceSignIn,
    latest: Option<Timestamp>,
) -> Result<(Session, Secret, Event)> {
    let (idle_timeout, lifetime) = match sign_in.browser {
        true => (settings.browser_idle_timeout(), settings.browser_lifetime()),
        false => (settings.refresh_idle_timeout(), settings.refresh_lifetime()),
    };
    let (id, now) = (tx.new_id(), tx.now());
    let authenticated_at = sign_in.authenticated_at.unwrap_or(now);
    let expires_at = latest.into_iter().fold(authenticated_at + lifetime, Timestamp::min);
    let cookie = sign_in
        .browser
        .then(|| Secret::generate(SecretKind::Cookie, sign_in.workspace, id))
        .transpose()?;
    let session = Session {
        tenant_id: sign_in.workspace,
        id,
        user_id: sign_in.user.id,
        user_home_id: sign_in.user.home,
        credential_epoch: sign_in.credential_epoch,
        workspace_epoch: sign_in.workspace_epoch,
        methods: sign_in.methods.to_strings(),
        address: origin.address_text(),
        user_agent: origin.user_agent.clone(),
        version: 1,
        created_at: now,
        last_active_at: now,
        idle_expires_at: expires_at.min(now + idle_timeout),
        expires_at,
        revoked_at: None,
        revoke_reason: None,
        authenticated_at,
        cookie_hash: cookie.as_ref().map(|cookie| cookie.hash().to_vec()),
        parent_id: None,
        client_id: None,
        client_epoch: 0,
        scopes: Vec::new(),
        claims: Vec::new(),
        resource: String::new(),
        key_thumbprint: String::new(),
        consent_id: None,
        device_id: device.id,
        device_trusted_at: device.trusted_at,
        connection_id: sign_in.connection,
        connection_version: sign_in.connection_version,
    };
    store::insert(tx, &session).await?;
    let secret = match cookie {
        Some(cookie) => cookie,
        None => refresh::start_family(tx, id).await?,
    };
    let event = session.created_event();
    Ok((session, secret, event))
}

impl Sessions {
    pub(crate) async fn start(&self, call: &Call, sign_in: SignIn) -> Result<Started> {
        let settings = &self.cx.peer_cache.workspace(sign_in.workspace).await?.settings;
        if let Some(previous) = &sign_in.previous_cookie {
            self.record_end_of(previous).await?;
        }
        let mut tx = self.cx.store.write(sign_in.workspace).await?;
        let limit = Some(settings.max_sessions()).filter(|limit| *limit > 0);
        if limit.is_some() {
            tx.lock_id(sign_in.user.id).await?;
        }
        let lifetime =
            if sign_in.browser { settings.browser_lifetime() } else { settings.refresh_lifetime() };
        let mut device = devices::arrive(&mut tx, &sign_in, &call.origin, lifetime).await?;
        let latest = match sign_in.home_session {
            Some(source) => Some(hand_overs::lock_source(&mut tx, source).await?),
            None => None,
        };
        let resumed = browsers::resume(&mut tx, &sign_in, settings, &device).await?;
        let displaced = sign_in.previous_cookie.as_ref().filter(|_| resumed.is_none());
        let (session, secret, event) = match resumed {
            Some(resumed) => resumed,
            None => open(&mut tx, &sign_in, settings, &call.origin, &device, latest).await?,
        };
        if let Some(source) = sign_in.home_session {
            hand_overs::store::record(&mut tx, source, session.id).await?;
        }
        let mut events: Vec<_> = device.events.drain(..).chain([event]).collect();
        if let Some(limit) = limit {
            let excess = store::beyond_limit(&mut tx, &session, limit).await?;
            let ended =
                sessions::end(&mut tx, &excess, &excess, RevokeReason::SessionLimit).await?;
            events.extend(
                ended.iter().map(|session| session.revoked_event(RevokeReason::SessionLimit)),
            );
        }
        tx.commit(&call.author_as(Actor::User(sign_in.user)), events).await?;
        if let Some(previous) = displaced {
            self.sign_browser_out(call, previous).await?;
        }

        // If the epoch passed during the sign-in, the clean-up may have run before this row existed.
        match self.cx.peer_cache.require_live(&session.facts()).await {
            Err(error) if error.reason() == Reason::CredentialRevoked => {
                self.revoke(
                    &Author::service(Service::Session),
                    session.tenant_id,
                    Selection::One(session.id),
                    RevokeReason::Revoked,
                )
                .await?;
                Err(Error::new(
                    Reason::SignInFailed,
                    "the account changed during the sign-in; try again",
                ))
            }
            checked => checked.map(|_| Started { session, secret, device }),
        }
    }
}
