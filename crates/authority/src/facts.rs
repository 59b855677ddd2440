//! Parsed forms of what the owning services say about workspaces, branding, sessions and signing keys.

use lanyard_crypto::VerifyingKey;
use lanyard_interceptor::Loaded;
use lanyard_proto::{
    convert,
    feed::v1::ResourceVersion,
    identity::{internal::v1 as identity, v1::ClientPolicy},
    oauth::internal::v1 as oauth,
    session::internal::v1::SessionState,
};
use lanyard_types::{
    Error, Field, Invalid, Reason, RelyingParty, Result, Service, SessionId, Settings,
    SigningKeyId, SubtenantId, Timestamp, UserRef, WorkspaceId, WorkspaceStatus, text,
};

use crate::{SsoOrigin, SsoState, source};

pub struct Workspace {
    pub id: WorkspaceId,
    pub slug: String,
    pub status: WorkspaceStatus,
    /// Raised with every change of status.
    pub epoch: i64,
    pub issuer: String,
    /// Whether the workspace's issuer is on a domain that it has verified.
    pub has_own_host: bool,
    /// The domain of individuals' addresses. Empty while individuals are off.
    pub handle_domain: String,
    pub settings: Settings,
    pub default_subtenant: SubtenantId,
    pub client_policy: ClientPolicy,
    /// Whether any Cedar policy applies to its sign-ins.
    pub has_policies: bool,
    /// `None` where passkeys are off, or the issuer has no domain to bind them to.
    pub relying_party: Option<RelyingParty>,
    pub sso: SsoState,
}

impl Workspace {
    pub(super) fn load(state: identity::WorkspaceState) -> Result<Loaded<Self>> {
        let id = state.id.parse().trusted()?;
        let status = state.status().specified().ok_or_else(Invalid::required).trusted()?;
        let settings = state.settings.unwrap_or_default().parse().trusted()?;
        let passkeys = state.passkeys.unwrap_or_default();
        let value = Self {
            id,
            relying_party: RelyingParty::new(&state.issuer, &passkeys.rp_id, &passkeys.origins)
                .ok()
                .flatten()
                .filter(|_| settings.allow_passkeys()),
            status,
            epoch: state.epoch,
            settings,
            default_subtenant: state.default_subtenant_id.parse().trusted()?,
            issuer: state.issuer,
            has_own_host: state.has_own_host,
            sso: SsoState::parse(state.sso.unwrap_or_default()).trusted()?,
            slug: state.slug,
            handle_domain: state.handle_domain,
            has_policies: state.policy_version != 0,
            client_policy: state.client_policy.unwrap_or_default(),
        };
        Ok(Loaded {
            value,
            sources: vec![source(
                Service::Identity,
                ResourceVersion::new(id, "workspace", id, state.version),
            )],
        })
    }

    /// The origin of the workspace's issuer, and so of its pages and cookies.
    pub fn base_url(&self) -> &str {
        self.issuer.rsplit_once("/oauth/").map_or(&self.issuer, |(base, _)| base)
    }

    /// The console's only OAuth redirect URI.
    pub fn console_callback(&self) -> String {
        format!("{}/console/{}/callback", self.base_url(), self.slug)
    }

    pub fn pages_take_passkeys(&self) -> bool {
        self.relying_party
            .as_ref()
            .is_some_and(|party| party.origins.iter().any(|origin| origin == self.base_url()))
    }

    /// Refuses a suspended or closed workspace. To all but operators, a closed workspace does not exist.
    pub fn require_active(&self) -> Result<()> {
        match self.status {
            WorkspaceStatus::Active => Ok(()),
            WorkspaceStatus::Suspended => {
                Err(Error::new(Reason::WorkspaceSuspended, "the workspace is suspended"))
            }
            WorkspaceStatus::Closed => Err(Error::not_found("workspace")),
        }
    }
}

/// How a workspace's pages look.
pub struct Brand {
    pub name: String,
    /// `#rrggbb`, or empty.
    pub color: String,
    /// A `data:` URL, or empty.
    pub logo: String,
    /// Whether the pages can offer what needs mail.
    pub sends_mail: bool,
    pub sends_sms: bool,
    /// Whether the pages offer sign-in to individuals.
    pub has_individuals: bool,
}

/// The parts of a session that change only with its version. Its expiry is not among them: an access token never
/// expires later than its session.
pub struct Session {
    pub id: SessionId,
    pub workspace: WorkspaceId,
    pub user: UserRef,
    pub credential_epoch: i64,
    pub workspace_epoch: i64,
    pub sso: SsoOrigin,
    pub authenticated_at: Timestamp,
    pub revoked: bool,
}

impl Session {
    pub fn parse(state: &SessionState) -> Result<Self, Invalid> {
        Ok(Self {
            id: state.id.parse()?,
            workspace: state.workspace_id.parse()?,
            user: identity::UserRef::required(state.user.as_ref())?,
            credential_epoch: state.credential_epoch,
            workspace_epoch: state.workspace_epoch,
            authenticated_at: convert::required_time(state.authenticate_time)?,
            sso: SsoOrigin::new(
                &state.methods,
                text::optional(&state.connection_id)?,
                state.connection_version,
            ),
            revoked: state.revoked,
        })
    }

    pub(super) fn load(state: SessionState) -> Result<Loaded<Self>, Invalid> {
        let value = Self::parse(&state)?;
        let resource = ResourceVersion::new(value.workspace, "session", value.id, state.version);
        Ok(Loaded { value, sources: vec![source(Service::Session, resource)] })
    }
}

pub struct VerificationKey {
    pub key: VerifyingKey,
    pub(super) expires_at: Option<Timestamp>,
    pub revoked: bool,
}

impl VerificationKey {
    pub(super) fn load(
        workspace: WorkspaceId,
        id: SigningKeyId,
        state: &oauth::VerificationKey,
    ) -> Result<Loaded<Self>, Invalid> {
        let key = VerifyingKey::from_bytes(state.algorithm.parse()?, &state.public_key)?;
        Ok(Loaded {
            value: Self {
                key,
                expires_at: convert::parse_time(state.expire_time)?,
                revoked: state.revoked,
            },
            sources: vec![source(
                Service::Oauth,
                ResourceVersion::new(workspace, "signing_key", id, state.version),
            )],
        })
    }
}
