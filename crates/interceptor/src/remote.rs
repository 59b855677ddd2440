//! An [`Authority`] over Lanyard's public API, for services other than Lanyard's own.

use std::{sync::Arc, time::Duration};

use futures_util::{StreamExt, stream::BoxStream};
use hyper_util::client::legacy::connect::HttpConnector;
use lanyard_proto::{
    admin::v1::{
        self as pb, credential_service_client::CredentialServiceClient, resolve_credential_response,
    },
    convert,
    feed::v1::Invalidations,
};
use lanyard_types::{Clock, Error, Field, Invalid, Permissions, Reason, Result, UserRef, text};
use tokio_util::task::AbortOnDropHandle;
use tonic::{
    Request, Status,
    metadata::AsciiMetadataValue,
    transport::{Channel, Endpoint},
};

use crate::{
    Authority, Cache, Coherence, Interceptor, KeyFacts, Loaded, Policy, Presented, Principal,
    Resending, Resolution, Source, grants::Masks,
};

const CACHED: usize = 10_000;
const CONNECT_TIMEOUT: Duration = Duration::from_secs(2);
/// The timeout for DNS, TCP and the TLS handshake together.
const SECURE_CONNECT_TIMEOUT: Duration = Duration::from_secs(10);

/// A service's connection to the workspace that its API key belongs to. Clones share their caches.
#[derive(Clone)]
pub struct Lanyard {
    pub(crate) remote: Arc<Remote>,
    pub(crate) coherence: Arc<Coherence>,
    pub(crate) masks: Arc<Masks>,
}

impl Lanyard {
    /// Call it within a tokio runtime. It follows Lanyard's invalidations until it and its interceptors
    /// are dropped, for which the key needs the permission `credentials:resolve`. An `https` endpoint
    /// without a TLS config of its own is verified against the system's roots. Only an `http` one
    /// keeps its `local_address`.
    pub fn new(endpoint: Endpoint, api_key: &str) -> Result<Self, Invalid> {
        let channel = dial(endpoint)?;
        let mut authorization: AsciiMetadataValue = format!("Bearer {api_key}")
            .parse()
            .map_err(|_| Invalid::new("the API key must be ASCII"))?;
        authorization.set_sensitive(true);
        let (channel, coherence) = (Resending(channel), Arc::new(Coherence::new(1)));
        let follower = Remote {
            channel: channel.clone(),
            authorization: authorization.clone(),
            _follower: None,
        };
        let follower = tokio::spawn({
            let coherence = coherence.clone();
            async move { coherence.follow(&follower).await }
        });
        let remote = Arc::new(Remote {
            channel,
            authorization,
            _follower: Some(AbortOnDropHandle::new(follower)),
        });
        Ok(Self { remote, masks: Arc::new(Cache::new(CACHED, coherence.clone())), coherence })
    }

    /// It admits the workspace's API keys, and access tokens that are meant for `audience`.
    pub fn interceptor(&self, policy: Policy, audience: &str) -> Interceptor {
        Interceptor::new(
            Arc::new(policy),
            self.remote.clone(),
            self.coherence.clone(),
            audience,
            Clock::system(),
            CACHED,
        )
    }
}

/// Makes a lazy channel with timeouts. Without them, a replica that vanishes holds every check
/// until the kernel gives up on it.
fn dial(endpoint: Endpoint) -> Result<Channel, Invalid> {
    let endpoint = Endpoint::new(endpoint)
        .map_err(|_| Invalid::new("TLS cannot be set up; check the system's certificates"))?
        .connect_timeout(CONNECT_TIMEOUT)
        .http2_keep_alive_interval(Duration::from_secs(5))
        .keep_alive_timeout(Duration::from_secs(5));
    if endpoint.uri().scheme_str() != Some("https") {
        return Ok(endpoint.connect_lazy());
    }
    // tonic's time limit covers the TLS handshake only with a connector that it is given.
    let mut tcp = HttpConnector::new();
    tcp.enforce_http(false);
    tcp.set_nodelay(endpoint.get_tcp_nodelay());
    tcp.set_keepalive(endpoint.get_tcp_keepalive());
    tcp.set_keepalive_interval(endpoint.get_tcp_keepalive_interval());
    tcp.set_keepalive_retries(endpoint.get_tcp_keepalive_retries());
    tcp.set_connect_timeout(Some(CONNECT_TIMEOUT));
    Ok(endpoint.connect_timeout(SECURE_CONNECT_TIMEOUT).connect_with_connector_lazy(tcp))
}

pub(crate) struct Remote {
    pub(crate) channel: Resending,
    authorization: AsciiMetadataValue,
    _follower: Option<AbortOnDropHandle<()>>,
}

impl Remote {
    pub(crate) fn request<T>(&self, message: T) -> Request<T> {
        let mut request = Request::new(message);
        request.metadata_mut().insert("authorization", self.authorization.clone());
        request
    }

    fn credentials(&self) -> CredentialServiceClient<Resending> {
        CredentialServiceClient::new(self.channel.clone())
    }
}

fn refused(refusal: pb::Refusal) -> Error {
    let error = Error::new(
        Reason::from_name(&refusal.reason).unwrap_or(Reason::CredentialInvalid),
        refusal.message,
    );
    refusal
        .retry_delay
        .and_then(|delay| delay.try_into().ok())
        .into_iter()
        .fold(error, Error::retry_after)
}

/// Reports a failed call as an outage. Even a refusal of our own key says nothing about the credential in question.
pub(crate) fn outage(status: Status) -> Error {
    Error::unavailable(format_args!("Lanyard answered {:?}: {}", status.code(), status.message()))
}

#[tonic::async_trait]
impl Authority for Remote {
    async fn resolve(&self, presented: &Presented) -> Result<Loaded<Resolution>> {
        let Presented { credential, workspace, subtenant } = presented.clone();
        let request = self.request(pb::ResolveCredentialRequest {
            credential,
            workspace,
            subtenant,
            counts_uses: true,
        });
        match self
            .credentials()
            .resolve_credential(request)
            .await
            .map_err(outage)?
            .into_inner()
            .result
        {
            Some(resolve_credential_response::Result::Resolution(resolution)) => {
                parse(resolution).trusted()
            }
            Some(resolve_credential_response::Result::Refusal(refusal)) => Err(refused(refusal)),
            None => {
                Err(Error::unavailable("Lanyard gave an answer that this version does not know"))
            }
        }
    }

    async fn use_credential(&self, credential: &str, device: &str) -> Result<()> {
        let request = self.request(pb::UseCredentialRequest {
            credential: credential.to_owned(),
            device: device.to_owned(),
        });
        self.credentials()
            .use_credential(request)
            .await
            .map_err(outage)?
            .into_inner()
            .refusal
            .map(refused)
            .map_or(Ok(()), Err)
    }

    async fn watch(
        &self,
        _feed: usize,
        cursor: String,
    ) -> Result<BoxStream<'static, Result<Invalidations>>> {
        let request = self.request(pb::WatchInvalidationsRequest { cursor });
        let stream =
            self.credentials().watch_invalidations(request).await.map_err(outage)?.into_inner();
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
        subtenant_permissions: Permissions::parse(&resolution.subtenant_permissions)?,
        service_identity: text::optional(&resolution.service_identity_id)?,
        key: text::optional(&resolution.root_api_key_id)?.map(|root| KeyFacts {
            root,
            limited: resolution.limited,
            exhausted: false,
            secret_number: 0,
        }),
        audience: Some(resolution.audience).filter(|audience| !audience.is_empty()),
        expires_at: convert::parse_time(resolution.expire_time)?,
        client_session: None,
    };
    Ok(Loaded {
        value,
        sources: resolution.sources.into_iter().map(|source| Source::new(0, source)).collect(),
    })
}
