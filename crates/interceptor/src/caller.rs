//! The proof, handed to a handler, that a call has passed the interceptor.

use std::sync::Arc;

use lanyard_types::{
    Actor, ApiKeyId, Error, Grantee, Permission, Permissions, Reason, Result, Service, SessionId,
    SubtenantId, UserId, UserRef, WorkspaceId,
};

use crate::{Loaded, Principal, Resolution, WORKSPACE_HEADER};

/// Who is calling, and where. Only the interceptor can make one.
#[derive(Clone, Debug)]
pub struct Caller(Kind);

#[derive(Clone, Debug)]
enum Kind {
    /// Anonymous, and naming no workspace.
    Nobody,
    /// The flag says whether permissions that the caller holds only in the call's subtenant count.
    Resolved(Arc<Loaded<Resolution>>, bool),
    Service(Service),
}

impl Caller {
    pub(crate) fn nobody() -> Self {
        Self(Kind::Nobody)
    }

    pub(crate) fn resolved(resolution: Arc<Loaded<Resolution>>, by_subtenant: bool) -> Self {
        Self(Kind::Resolved(resolution, by_subtenant))
    }

    pub(crate) fn from_service(service: Service) -> Self {
        Self(Kind::Service(service))
    }

    /// Fails if the request did not come through the interceptor.
    pub fn of<T>(request: &tonic::Request<T>) -> Result<Self> {
        request
            .extensions()
            .get()
            .cloned()
            .ok_or_else(|| Error::internal("a handler is not behind the interceptor"))
    }

    /// All that is known of the credential. `None` for a service, or an anonymous caller who named no workspace.
    pub fn resolution(&self) -> Option<&Resolution> {
        match &self.0 {
            Kind::Resolved(resolution, _) => Some(resolution),
            Kind::Nobody | Kind::Service(_) => None,
        }
    }

    fn placed(&self) -> Result<&Resolution> {
        self.resolution()
            .ok_or_else(|| Error::invalid(WORKSPACE_HEADER, "is required as a metadata entry"))
    }

    /// The workspace that the call acts in. An anonymous caller may not have named one.
    pub fn workspace(&self) -> Result<WorkspaceId> {
        self.placed().map(|resolution| resolution.workspace)
    }

    /// The workspace that issued the credential. It differs from [`Self::workspace`] for an operator
    /// who has entered another.
    pub fn credential_workspace(&self) -> Result<WorkspaceId> {
        self.placed().map(|resolution| resolution.credential_workspace)
    }

    /// Whether the caller is an operator who has entered another workspace.
    pub fn has_entered(&self) -> bool {
        self.resolution().is_some_and(|it| it.workspace != it.credential_workspace)
    }

    /// The subtenant that the call named, or the workspace's default one.
    pub fn subtenant(&self) -> Result<SubtenantId> {
        self.placed().map(|resolution| resolution.subtenant)
    }

    pub fn principal(&self) -> Principal {
        self.resolution().map_or(Principal::Anonymous, |resolution| resolution.principal)
    }

    /// The calling Lanyard service, on the internal listener.
    pub fn service(&self) -> Option<Service> {
        match self.0 {
            Kind::Service(service) => Some(service),
            Kind::Nobody | Kind::Resolved(..) => None,
        }
    }

    /// The caller as events name them.
    pub fn actor(&self) -> Actor {
        let Some(resolution) = self.resolution() else {
            return self.service().map_or(Actor::Anonymous, Actor::Service);
        };
        match resolution.principal {
            Principal::Anonymous => Actor::Anonymous,
            Principal::User { user, .. } | Principal::Client { user: Some(user), .. } => {
                Actor::User(user)
            }
            Principal::Client { id, user: None } => {
                Actor::Client { id, workspace: resolution.credential_workspace }
            }
            Principal::ApiKey { id, .. } => {
                Actor::ApiKey { id, workspace: resolution.credential_workspace }
            }
        }
    }

    /// The user and session of an access token. An API key is never its owner in this sense: it can
    /// do what its permissions say, and no more.
    pub fn session(&self) -> Result<(UserRef, SessionId)> {
        match self.principal() {
            Principal::User { user, session } => Ok((user, session)),
            _ => Err(Error::new(
                Reason::SessionRequired,
                "this needs a signed-in user's access token",
            )),
        }
    }

    /// Like [`Self::session`], but the session must be of the user's home workspace, as for changing a credential.
    pub fn home_session(&self) -> Result<(UserRef, SessionId)> {
        let (user, session) = self.session()?;
        if user.home == self.credential_workspace()? {
            Ok((user, session))
        } else {
            Err(Error::home_session_required())
        }
    }

    /// The call's subtenant, if the RPC or its server keeps subtenants apart.
    pub fn scope(&self) -> Option<SubtenantId> {
        match &self.0 {
            Kind::Resolved(resolution, true) => Some(resolution.subtenant),
            _ => None,
        }
    }

    /// What the caller holds in a subtenant, or with `None` throughout the workspace.
    pub fn permissions_in(&self, subtenant: Option<SubtenantId>) -> &Permissions {
        static NONE: Permissions = Permissions::NONE;
        match self.resolution() {
            Some(resolution) if subtenant == Some(resolution.subtenant) => {
                &resolution.subtenant_permissions
            }
            Some(resolution) => &resolution.permissions,
            None => &NONE,
        }
    }

    pub fn has(&self, permission: &Permission) -> bool {
        self.permissions_in(self.scope()).allows(permission)
    }

    pub fn require(&self, permission: &Permission) -> Result<()> {
        self.permissions_in(self.scope()).require(permission)
    }

    /// Refuses unless the caller holds all of `involved`: nobody gains or gives more than they hold.
    pub fn require_all(&self, involved: &Permissions) -> Result<()> {
        self.permissions_in(self.scope()).require_all(involved)
    }

    /// Refuses unless the caller may give `involved`, or take over what has them. See
    /// [`Permissions::require_may_give`].
    pub fn require_may_give(&self, involved: &Permissions) -> Result<()> {
        self.permissions_in(self.scope()).require_may_give(involved)
    }

    /// Refuses unless the caller may take access from a holder of `involved`. See
    /// [`Permissions::require_may_restrict`].
    pub fn require_may_restrict(&self, involved: &Permissions) -> Result<()> {
        self.permissions_in(self.scope()).require_may_restrict(involved)
    }

    /// Whose grants the caller has: a user's, a key's or a service identity's.
    pub fn grantee(&self) -> Option<Grantee> {
        self.resolution()?.grantee()
    }

    /// For an API key, the primary key that it descends from.
    pub fn root_key(&self) -> Option<ApiKeyId> {
        self.resolution()?.key.map(|key| key.root)
    }

    /// Lets a signed-in user access their own records. Anybody else needs `permission`.
    pub fn require_self_or(&self, owner: Option<UserId>, permission: &Permission) -> Result<()> {
        match self.principal() {
            Principal::User { user, .. } if Some(user.id) == owner => Ok(()),
            _ => self.require(permission),
        }
    }
}
