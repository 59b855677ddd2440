//! What the interceptor depends on.

use futures_util::stream::BoxStream;
use lanyard_proto::feed::v1::Invalidations;
use lanyard_types::{
    ApiKeyId, ClientId, Grantee, Permissions, Result, ServiceIdentityId, SessionId, SubtenantId,
    Timestamp, UserRef, WorkspaceId,
};

use crate::Loaded;

/// Whoever knows the truth about credentials.
#[tonic::async_trait]
pub trait Authority: Send + Sync + 'static {
    /// Says who presented this, or refuses it. An outage must be `Reason::Unavailable`.
    async fn resolve(&self, presented: &Presented) -> Result<Loaded<Resolution>>;

    /// Counts one call of a key that is [`KeyFacts::limited`], or refuses it.
    async fn use_credential(&self, credential: &str, device: &str) -> Result<()>;

    /// Streams the invalidations of one feed, from a cursor or, if that is empty, from now.
    async fn watch(
        &self,
        feed: usize,
        cursor: String,
    ) -> Result<BoxStream<'static, Result<Invalidations>>>;
}

/// What a call says about its caller. What it does not say is empty.
#[derive(Clone, Default)]
pub struct Presented {
    pub credential: String,
    pub workspace: String,
    pub subtenant: String,
}

/// Who is calling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Principal {
    Anonymous,
    User {
        user: UserRef,
        session: SessionId,
    },
    ApiKey {
        id: ApiKeyId,
        /// `None` unless a user owns the key.
        owner: Option<UserRef>,
    },
    /// An OAuth client, with a token that is meant for one of your services.
    Client {
        id: ClientId,
        /// Whom it acts for. It has those of their permissions that its scopes name.
        user: Option<UserRef>,
    },
}

impl Principal {
    /// The user whose roles bound it: who signed in, whom a client acts for, or who owns a key.
    pub fn user(self) -> Option<UserRef> {
        match self {
            Self::User { user, .. } => Some(user),
            Self::ApiKey { owner: user, .. } | Self::Client { user, .. } => user,
            Self::Anonymous => None,
        }
    }
}

/// The answer to a [`Presented`].
#[derive(Clone, Debug)]
pub struct Resolution {
    pub principal: Principal,
    /// Where the call acts.
    pub workspace: WorkspaceId,
    /// Where the credential is from.
    pub credential_workspace: WorkspaceId,
    pub subtenant: SubtenantId,
    /// An operator has entered a closed workspace, where nothing may change.
    pub read_only: bool,
    /// Throughout the workspace.
    pub permissions: Permissions,
    /// In `subtenant`, which includes those.
    pub subtenant_permissions: Permissions,
    /// The owner of the key or client, if that is one.
    pub service_identity: Option<ServiceIdentityId>,
    pub key: Option<KeyFacts>,
    /// Whom an access token is meant for. An API key is good for anybody.
    pub audience: Option<String>,
    pub expires_at: Option<Timestamp>,
    /// The session of a client's token for a user. Known only within Lanyard.
    pub client_session: Option<SessionId>,
}

/// What else is known of a [`Principal::ApiKey`].
#[derive(Clone, Copy, Debug)]
pub struct KeyFacts {
    /// The primary key that it descends from, or itself.
    pub root: ApiKeyId,
    /// Each call must be counted, for a limit on its uses, its devices or its rate.
    pub limited: bool,
    /// It has had all its uses. The call that took the last one goes on. Known only within Lanyard.
    pub exhausted: bool,
    /// Which of the key's secrets was presented, counting its rotations. Known only within Lanyard.
    pub secret_number: i64,
}

impl Resolution {
    /// Whose grants the caller has.
    pub fn grantee(&self) -> Option<Grantee> {
        match self.principal {
            Principal::User { user, .. } | Principal::Client { user: Some(user), .. } => {
                Some(Grantee::User(user.id))
            }
            Principal::ApiKey { id, .. } => Some(Grantee::ApiKey(id)),
            Principal::Client { user: None, .. } => {
                self.service_identity.map(Grantee::ServiceIdentity)
            }
            Principal::Anonymous => None,
        }
    }
}
