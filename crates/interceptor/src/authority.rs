//! The [`Authority`] that the interceptor asks about credentials, and the types of its questions and answers.

use futures_util::stream::BoxStream;
use lanyard_proto::feed::v1::Invalidations;
use lanyard_types::{
    ApiKeyId, ClientId, Grantee, Permissions, Result, ServiceIdentityId, SessionId, SubtenantId,
    Timestamp, UserRef, WorkspaceId,
};

use crate::Loaded;

/// The source of truth about credentials.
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

/// What a call's metadata says about its caller. A missing entry is empty.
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
        /// The user whom the client acts for. It has those of their permissions that its scopes name.
        user: Option<UserRef>,
    },
}

impl Principal {
    /// The user whose roles limit the caller: who signed in, whom a client acts for, or who owns a key.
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
    /// The workspace that the call acts in.
    pub workspace: WorkspaceId,
    /// The workspace that issued the credential.
    pub credential_workspace: WorkspaceId,
    pub subtenant: SubtenantId,
    /// An operator has entered a closed workspace, where nothing may change.
    pub read_only: bool,
    /// The permissions that hold throughout the workspace.
    pub permissions: Permissions,
    /// The permissions that hold in `subtenant`, including those of the whole workspace.
    pub subtenant_permissions: Permissions,
    /// The service identity that owns the key or client, if one does.
    pub service_identity: Option<ServiceIdentityId>,
    pub key: Option<KeyFacts>,
    /// The audience of an access token. An API key has none, and is valid for any service.
    pub audience: Option<String>,
    pub expires_at: Option<Timestamp>,
    /// The session of a client's token for a user. Known only within Lanyard.
    pub client_session: Option<SessionId>,
}

/// What else is known of a [`Principal::ApiKey`].
#[derive(Clone, Copy, Debug)]
pub struct KeyFacts {
    /// The primary key that this key descends from, or its own id.
    pub root: ApiKeyId,
    /// Each call must be counted, because the key has a limit on its uses, its devices or its rate.
    pub limited: bool,
    /// The key has no uses left. The call that took the last one goes on. Known only within Lanyard.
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
