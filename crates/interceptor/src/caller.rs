//! The proof, handed to a handler, that a call has passed the interceptor.

use std::sync::Arc;

use lanyard_types::{
    Actor, Error, Permission, Permissions, Reason, Result, Service, SessionId, SubtenantId, UserId,
    UserRef, WorkspaceId,
};

use crate::{Loaded, Principal, Resolution, WORKSPACE_HEADER};

/// Who is calling, and where. Only the interceptor can make one.
#[derive(Clone, Debug)]
pub struct Caller(Kind);

#[derive(Clone, Debug)]
enum Kind {
    /// Anonymous, and naming no workspace.
    Nobody,
    Resolved(Arc<Loaded<Resolution>>),
    Service(Service),
}

impl Caller {
    pub(crate) fn nobody() -> Self {
        Self(Kind::Nobody)
    }

    pub(crate) fn resolved(resolution: Arc<Loaded<Resolution>>) -> Self {
        Self(Kind::Resolved(resolution))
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

    pub(crate) fn resolution(&self) -> Option<&Resolution> {
        match &self.0 {
            Kind::Resolved(resolution) => Some(resolution),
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
            Kind::Nobody | Kind::Resolved(_) => None,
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

    pub fn has(&self, permission: &Permission) -> bool {
        self.resolution().is_some_and(|resolution| resolution.permissions.allows(permission))
    }

    pub fn require(&self, permission: &Permission) -> Result<()> {
        self.with_permissions(|held| held.require(permission))
    }

    /// Refuses unless the caller holds all of `involved`: nobody gains or gives more than they hold.
    pub fn require_all(&self, involved: &Permissions) -> Result<()> {
        self.with_permissions(|held| held.require_all(involved))
    }

    /// Lets signed-in users at what is theirs, and anybody else only with `permission`.
    pub fn require_self_or(&self, owner: Option<UserId>, permission: &Permission) -> Result<()> {
        match self.principal() {
            Principal::User { user, .. } if Some(user.id) == owner => Ok(()),
            _ => self.require(permission),
        }
    }

    fn with_permissions(&self, check: impl FnOnce(&Permissions) -> Result<()>) -> Result<()> {
        match self.resolution() {
            Some(resolution) => check(&resolution.permissions),
            None => check(&Permissions::default()),
        }
    }
}
