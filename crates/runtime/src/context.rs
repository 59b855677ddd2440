//! The contract between a service and the process that runs it.

use std::{convert::Infallible, sync::Arc};

use futures_util::future::BoxFuture;
use http::{Request, Response};
use lanyard_authority::{PeerCache, Peers};
use lanyard_store::{Definition, Store};
use lanyard_types::{Clock, Result};
use tonic::{body::Body, server::NamedService};

use crate::{
    Config, Dns, HttpAuthenticator, Outbound, RateLimit, Tasks, config::Limits, listener::Grpc,
};

/// All that a process needs to know to run a service.
///
/// Make it a `const`. A `static` would have every handler compiled a second time, for the crate's unit tests.
pub struct ServiceDefinition {
    pub store: Definition,
    /// The names of the settings that only this service reads.
    pub settings: &'static [&'static str],
    pub assemble: fn(Context, &mut Endpoints) -> anyhow::Result<()>,
}

/// What a service gets to work with.
#[derive(Clone)]
pub struct Context {
    pub config: Arc<Config>,
    pub store: Store,
    pub peers: Peers,
    pub peer_cache: PeerCache,
    pub http_authenticator: HttpAuthenticator,
    pub tasks: Tasks,
    pub outbound: Outbound,
    pub dns: Dns,
    /// The rate limit of anonymous calls.
    pub rate_limit: Arc<RateLimit>,
    pub clock: Clock,
    pub limits: Limits,
    /// Without a trailing slash.
    pub public_url: String,
}

/// What a service offers. The process puts the interceptor in front of every RPC.
#[derive(Default)]
pub struct Endpoints {
    pub(crate) public: Vec<(&'static str, Grpc)>,
    pub(crate) internal: Vec<(&'static str, Grpc)>,
    pub(crate) http: axum::Router,
    pub(crate) sweeps: Vec<Sweep>,
}

pub(crate) type Sweep = Arc<dyn Fn() -> BoxFuture<'static, Result<()>> + Send + Sync>;

impl Endpoints {
    /// Adds a gRPC server. Its package decides the listener, so an internal service cannot be put
    /// on the public one by mistake.
    pub fn add_grpc<S>(&mut self, server: S)
    where
        S: tower::Service<
                Request<Body>,
                Response = Response<Body>,
                Error = Infallible,
                Future: Send + 'static,
            >,
        S: NamedService + Clone + Send + Sync + 'static,
    {
        let listener =
            if S::NAME.contains(".internal.") { &mut self.internal } else { &mut self.public };
        listener.push((S::NAME, Grpc::new(server)));
    }

    /// Adds a sweep, for a retention rule that takes more than deleting rows. Replicas may run it at the same time.
    pub fn add_sweep<S, F>(&mut self, service: &S, sweep: fn(S) -> F)
    where
        S: Clone + Send + Sync + 'static,
        F: Future<Output = Result<()>> + Send + 'static,
    {
        let service = service.clone();
        self.sweeps.push(Arc::new(move || Box::pin(sweep(service.clone()))));
    }

    /// Plain HTTP routes on the public listener. The interceptor guards only those that ask the [`HttpAuthenticator`].
    pub fn add_http(&mut self, routes: axum::Router) {
        self.http = std::mem::take(&mut self.http).merge(routes);
    }
}

/// Adds generated gRPC servers that share one handler to [`Endpoints`].
#[macro_export]
macro_rules! mount {
    ($endpoints:ident, $handler:expr => $($server:ident),+ $(,)?) => {
        $($endpoints.add_grpc($server::new($handler.clone()));)+
    };
}
