//! Clients of the five services. The process provides the transport.

mod admin;
pub(crate) mod identity;
pub(crate) mod oauth;
pub(crate) mod session;

use std::{
    sync::Arc,
    task::{Context, Poll},
};

use futures_util::future::BoxFuture;
use http::{HeaderValue, Request, Response, header::AUTHORIZATION};
use lanyard_crypto::Secret;
use lanyard_proto::{
    admin::internal::v1::admin_service_client::AdminServiceClient,
    feed::internal::v1::feed_service_client::FeedServiceClient,
    identity::internal::v1::{
        challenge_service_client::ChallengeServiceClient,
        federation_service_client::FederationServiceClient,
        identity_service_client::IdentityServiceClient,
    },
    oauth::internal::v1::oauth_service_client::OauthServiceClient,
    session::internal::v1::session_service_client::SessionServiceClient,
};
use lanyard_types::Service;
use tonic::{Status, body::Body};

/// A request to another service.
pub struct Outgoing {
    pub callee: Service,
    pub request: Request<Body>,
    /// The callee may itself wait for a server outside, so it gets as long as any call can take.
    pub is_slow: bool,
}

/// How one service reaches the others.
pub trait Transport: Send + Sync {
    fn send(self: Arc<Self>, call: Outgoing) -> BoxFuture<'static, Result<Response<Body>, Status>>;
}

/// One service's clients of all five.
#[derive(Clone)]
pub struct Peers(Arc<dyn Transport>);

impl Peers {
    pub fn new(transport: impl Transport + 'static) -> Self {
        Self(Arc::new(transport))
    }

    pub fn to(&self, callee: Service) -> Peer {
        Peer { transport: self.0.clone(), callee, cookie: None, is_slow: false }
    }

    /// A channel to the callee's public RPCs, as the user whose session cookie this is. Only auth may use it.
    pub fn for_browser(&self, callee: Service, cookie: &Secret) -> Peer {
        let mut cookie = HeaderValue::try_from(format!("Bearer {}", cookie.expose())).ok();
        cookie.iter_mut().for_each(|cookie| cookie.set_sensitive(true));
        Peer { cookie, ..self.to(callee) }
    }

    /// The client has no limit on message size, or whoever can assign roles could lock a user out with many.
    pub fn identity(&self) -> IdentityServiceClient<Peer> {
        IdentityServiceClient::new(self.to(Service::Identity)).max_decoding_message_size(usize::MAX)
    }

    pub fn challenges(&self) -> ChallengeServiceClient<Peer> {
        ChallengeServiceClient::new(self.to(Service::Identity))
    }

    pub fn federation(&self) -> FederationServiceClient<Peer> {
        FederationServiceClient::new(self.to(Service::Identity))
    }

    pub fn oauth(&self) -> OauthServiceClient<Peer> {
        OauthServiceClient::new(self.to(Service::Oauth))
    }

    pub fn session(&self) -> SessionServiceClient<Peer> {
        SessionServiceClient::new(self.to(Service::Session))
    }

    pub fn admin(&self) -> AdminServiceClient<Peer> {
        AdminServiceClient::new(self.to(Service::Admin))
    }

    /// The client has no limit on message size: a batch that is refused once would be refused for ever.
    pub fn feed(&self, source: Service) -> FeedServiceClient<Peer> {
        FeedServiceClient::new(self.to(source)).max_decoding_message_size(usize::MAX)
    }
}

/// The channel to one service, for a generated client.
#[derive(Clone)]
pub struct Peer {
    transport: Arc<dyn Transport>,
    callee: Service,
    cookie: Option<HeaderValue>,
    is_slow: bool,
}

impl Peer {
    /// Allows the longest timeout, for a call that may itself wait for an external server.
    pub fn with_long_timeout(self) -> Self {
        Self { is_slow: true, ..self }
    }
}

impl tower::Service<Request<Body>> for Peer {
    type Response = Response<Body>;
    type Error = Status;
    type Future = BoxFuture<'static, Result<Response<Body>, Status>>;

    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<Result<(), Status>> {
        Poll::Ready(Ok(()))
    }

    fn call(&mut self, mut request: Request<Body>) -> Self::Future {
        request.headers_mut().extend(self.cookie.clone().map(|cookie| (AUTHORIZATION, cookie)));
        self.transport.clone().send(Outgoing {
            callee: self.callee,
            request,
            is_slow: self.is_slow,
        })
    }
}
