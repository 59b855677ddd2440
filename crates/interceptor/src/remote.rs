//! An [`Authority`] over Lanyard's public API, for services other than Lanyard's own.

use std::sync::Arc;

use futures_util::{StreamExt, stream::BoxStream};
use lanyard_proto::{
    admin::v1::{
        self as pb, credential_service_client::CredentialServiceClient, resolve_credential_response,
    },
    convert,
    feed::v1::Invalidations,
};
use lanyard_types::{Clock, Error, Field, Invalid, Permissions, Reason, Result, UserRef, text};
use tokio_util::task::AbortOnDropHandle;
use tonic::{Request, Status, metadata::AsciiMetadataValue, transport::Channel};

use crate::{
    Authority, Coherence, Interceptor, Loaded, Policy, Presented, Principal, Resolution, Source,
};

const CACHED_CREDENTIALS: usize = 10_000;

impl Interceptor {
    /// Checks credentials of the workspace that `api_key` belongs to. The key needs the permission
    /// `credentials:resolve`. Access tokens must be meant for `audience`.
    ///
    /// Call it within a tokio runtime. It follows Lanyard's invalidations until it is dropped.
    pub fn remote(
        policy: Policy,
        lanyard: Channel,
        api_key: &str,
        audience: &str,
    ) -> Result<Self, Invalid> {
        let mut authorization: AsciiMetadataValue = format!("Bearer {api_key}")
            .parse()
            .map_err(|_| Invalid::new("the API key must be ASCII"))?;
        authorization.set_sensitive(true);
        let client = CredentialServiceClient::new(lanyard);
        let coherence = Arc::new(Coherence::new(1));

        let follower = Remote {
            client: client.clone(),
            authorization: authorization.clone(),
            _follower: None,
        };
        let follower = tokio::spawn({
            let coherence = coherence.clone();
            async move { coherence.follow(&follower).await }
        });
        let authority = Arc::new(Remote {
            client,
            authorization,
            _follower: Some(AbortOnDropHandle::new(follower)),
        });
        Ok(Self::new(
            Arc::new(policy),
            authority,
            coherence,
            audience,
            Clock::system(),
            CACHED_CREDENTIALS,
        ))
    }
}

struct Remote {
    client: CredentialServiceClient<Channel>,
    authorization: AsciiMetadataValue,
    _follower: Option<AbortOnDropHandle<()>>,
}

impl Remote {
    fn request<T>(&self, message: T) -> Request<T> {
        let mut request = Request::new(message);
        request.metadata_mut().insert("authorization", self.authorization.clone());
        request
    }
}

/// Even a refusal of our own key says nothing about the credential that we asked about.
fn outage(status: Status) -> Error {
    Error::unavailable(format_args!("Lanyard answered {:?}: {}", status.code(), status.message()))
}

#[tonic::async_trait]
impl Authority for Remote {
    async fn resolve(&self, presented: &Presented) -> Result<Loaded<Resolution>> {
        let Presented { credential, workspace, subtenant } = presented.clone();
        let request =
            self.request(pb::ResolveCredentialRequest { credential, workspace, subtenant });
        match self
            .client
            .clone()
            .resolve_credential(request)
            .await
            .map_err(outage)?
            .into_inner()
            .result
        {
            Some(resolve_credential_response::Result::Resolution(resolution)) => {
                parse(resolution).trusted()
            }
            Some(resolve_credential_response::Result::Refusal(refusal)) => Err(Error::new(
                Reason::from_name(&refusal.reason).unwrap_or(Reason::CredentialInvalid),
                refusal.message,
            )),
            None => {
                Err(Error::unavailable("Lanyard gave an answer that this version does not know"))
            }
        }
    }

    async fn watch(
        &self,
        _feed: usize,
        cursor: String,
    ) -> Result<BoxStream<'static, Result<Invalidations>>> {
        let request = self.request(pb::WatchInvalidationsRequest { cursor });
        let stream =
            self.client.clone().watch_invalidations(request).await.map_err(outage)?.into_inner();
        Ok(stream
            .map(|message| Ok(message.map_err(outage)?.invalidations.unwrap_or_default()))
            .boxed())
    }
}

fn parse(resolution: pb::Resolution) -> Result<Loaded<Resolution>, Invalid> {
    let workspace = resolution.workspace_id.parse()?;
    let user = text::optional(&resolution.user_id)?
        .zip(text::optional(&resolution.user_home_workspace_id)?);
    let user = user.map(|(id, home)| UserRef { id, home });
    let principal = match (
        text::optional(&resolution.api_key_id)?,
        text::optional(&resolution.client_id)?,
        user,
    ) {
        (Some(id), _, owner) => Principal::ApiKey { id, owner },
        (None, Some(id), user) => Principal::Client { id, user },
        (None, None, Some(user)) => {
            Principal::User { user, session: resolution.session_id.parse()? }
        }
        (None, None, None) => Principal::Anonymous,
    };
    let value = Resolution {
        principal,
        workspace,
        credential_workspace: workspace,
        subtenant: resolution.subtenant_id.parse()?,
        read_only: false,
        permissions: Permissions::parse(&resolution.permissions)?,
        audience: Some(resolution.audience).filter(|audience| !audience.is_empty()),
        expires_at: convert::parse_time(resolution.expire_time)?,
    };
    Ok(Loaded {
        value,
        sources: resolution.sources.into_iter().map(|source| Source::new(0, source)).collect(),
    })
}
