//! The two things that the interceptor depends on.

use futures_util::stream::BoxStream;
use lanyard_proto::feed::v1::Invalidations;
use lanyard_types::{
    ApiKeyId, ClientId, Permissions, Result, SessionId, SubtenantId, Timestamp, UserRef,
    WorkspaceId,
};

use crate::Loaded;

/// Whoever knows the truth about credentials.
#[tonic::async_trait]
pub trait Authority: Send + Sync + 'static {
    /// Says who presented this, or refuses it. An outage must be `Reason::Unavailable`.
    async fn resolve(&self, presented: &Presented) -> Result<Loaded<Resolution>>;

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
        /// `None` if the workspace owns the key.
        owner: Option<UserRef>,
    },
    /// An OAuth client, with a token that is meant for one of your services.
    Client {
        id: ClientId,
        /// Whom it acts for. It has those of their permissions that its scopes name.
        user: Option<UserRef>,
    },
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
    pub permissions: Permissions,
    /// Whom an access token is meant for. An API key is good for anybody.
    pub audience: Option<String>,
    pub expires_at: Option<Timestamp>,
}
