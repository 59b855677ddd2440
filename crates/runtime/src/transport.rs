//! Calls to other services. A service in the same process gets the same request through the same
//! interceptor; only the socket is skipped.

use std::{
    sync::{Arc, OnceLock, Weak},
    time::Duration,
};

use futures_util::future::BoxFuture;
use http::{HeaderValue, Response};
use lanyard_authority::{Outgoing, Peers, Transport};
use lanyard_interceptor::SERVICE_TOKEN_HEADER;
use lanyard_types::{Clock, Error, Service};
use tonic::{Status, body::Body};
use tower::ServiceExt;

use crate::{Config, deadline, replicas::Replicas, request_layer, service_token::Signer};

/// Says which of a process's services an internal call is for.
pub(crate) const CALLEE_HEADER: &str = "lanyard-callee";
/// How long a callee has until its response begins.
const TIMEOUT: Duration = Duration::from_secs(5);

#[derive(Clone)]
pub(crate) enum Route {
    /// Filled in once the service is assembled, which needs its own peers first.
    Local(Weak<OnceLock<axum::Router>>),
    Remote(Arc<Replicas>),
}

/// A transport that adds the caller's service token, and the origin of the call in progress.
struct SignedTransport {
    signer: Signer,
    routes: Arc<[(Service, Route)]>,
}

pub(crate) fn peers(
    config: &Config,
    caller: Service,
    routes: Arc<[(Service, Route)]>,
    clock: Clock,
) -> anyhow::Result<Peers> {
    Ok(Peers::new(SignedTransport {
        signer: Signer::new(caller, config.private_key(caller)?, clock),
        routes,
    }))
}

/// Clients for a caller that runs no service, such as `lanyard bootstrap`.
pub fn connect_to_peers(config: &Config, caller: Service, clock: Clock) -> anyhow::Result<Peers> {
    let route = |service| {
        Ok((service, Route::Remote(Replicas::watch(config, config.urls_or_own(service)?)?)))
    };
    peers(
        config,
        caller,
        Service::ALL.into_iter().map(route).collect::<anyhow::Result<_>>()?,
        clock,
    )
}

impl SignedTransport {
    async fn deliver(self: Arc<Self>, call: Outgoing) -> Result<Response<Body>, Status> {
        let Outgoing { callee, mut request, is_slow } = call;
        let down = |why: &dyn std::fmt::Debug| {
            Status::unavailable(format!("{callee} did not answer: {why:?}"))
        };

        let mut token =
            HeaderValue::try_from(self.signer.token_for(callee)?).map_err(Error::internal)?;
        token.set_sensitive(true);
        request.headers_mut().insert(SERVICE_TOKEN_HEADER, token);
        request.headers_mut().insert(CALLEE_HEADER, HeaderValue::from_static(callee.as_str()));
        request_layer::forward_origin(request.headers_mut());
        let timeout = deadline::forward(
            request.headers_mut(),
            if is_slow { deadline::LONGEST } else { TIMEOUT },
        );

        let response = async {
            match self.routes.iter().find(|(service, _)| *service == callee).map(|(_, route)| route)
            {
                Some(Route::Remote(replicas)) => {
                    replicas.send(request).await.map_err(|error| down(&error))
                }
                Some(Route::Local(slot)) => {
                    let router = slot
                        .upgrade()
                        .and_then(|slot| slot.get().cloned())
                        .ok_or_else(|| down(&"not running"))?;
                    let Ok(response) = router.oneshot(request).await;
                    Ok(response.map(Body::new))
                }
                None => Err(down(&"it serves no calls")),
            }
        };
        tokio::time::timeout(timeout, response).await.map_err(|_| down(&"timed out"))?
    }
}

impl Transport for SignedTransport {
    fn send(self: Arc<Self>, call: Outgoing) -> BoxFuture<'static, Result<Response<Body>, Status>> {
        Box::pin(self.deliver(call))
    }
}
