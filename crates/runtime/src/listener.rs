//! The two listeners, and the layers between a socket and a handler.

use std::{collections::HashMap, convert::Infallible, sync::Arc, time::Duration};

use axum::{
    Router,
    extract::{Request, State},
    middleware::{self, Next},
    response::{IntoResponse, Response},
    routing::get,
};
use futures_util::{FutureExt, future::OptionFuture};
use http::{
    HeaderName, HeaderValue, Method, StatusCode, Version,
    header::{CONTENT_TYPE, STRICT_TRANSPORT_SECURITY},
};
use hyper::body::Incoming;
use lanyard_interceptor::{Intercepted, Interceptor};
use lanyard_types::{Error, Service};
use tonic::{Status, body::Body};
use tonic_web::GrpcWebLayer;
use tower::{Layer, ServiceExt, service_fn, util::BoxCloneSyncService};
use tower_http::cors::{AllowHeaders, CorsLayer};

use crate::{
    Config, connect, health::Health, reflection, request_layer::RequestLayer, telemetry,
    transport::CALLEE_HEADER,
};

/// A generated gRPC server.
pub(crate) type Grpc = BoxCloneSyncService<Request<Body>, Response<Body>, Infallible>;
/// The guarded servers, by the name of their gRPC service.
pub(crate) type Rpcs = HashMap<&'static str, Arc<Guarded>>;

/// A gRPC server behind the interceptor, which is itself behind the `RequestLayer`, so that a refusal and its lookups
/// are part of the call's trace.
pub(crate) struct Guarded {
    request_layer: Arc<RequestLayer>,
    server: Intercepted<Grpc>,
}

impl Guarded {
    async fn serve(self: Arc<Self>, request: Request<Body>) -> Result<Response, Infallible> {
        let next = |request| {
            self.server.clone().oneshot(request).map(|Ok(response)| response.into_response())
        };
        Ok(self.request_layer.enter(request, next).await)
    }
}

pub(crate) fn guard(
    servers: &[(&'static str, Grpc)],
    interceptor: &Interceptor,
    request_layer: &Arc<RequestLayer>,
) -> Rpcs {
    let guard = |server: &Grpc| {
        Arc::new(Guarded {
            request_layer: request_layer.clone(),
            server: interceptor.layer(server.clone()),
        })
    };
    servers.iter().map(|(name, server)| (*name, guard(server))).collect()
}

pub(crate) fn route(rpcs: Rpcs) -> Router {
    rpcs.into_iter().fold(Router::new(), |router, (name, guarded)| {
        let serve =
            service_fn(move |request: Request| guarded.clone().serve(request.map(Body::new)));
        router.route_service(&format!("/{name}/{{*method}}"), serve)
    })
}

pub(crate) fn traced(routes: Router, request_layer: Arc<RequestLayer>) -> Router {
    let enter =
        async |State(request_layer): State<Arc<RequestLayer>>, request: Request, next: Next| {
            request_layer.enter(request, |request| next.run(request)).await
        };
    routes.layer(middleware::from_fn_with_state(request_layer, enter))
}

/// All that one listener serves.
pub(crate) struct ListenerRouter {
    router: Router,
    /// The servers for plain gRPC, which skips the router and its layers that translate other protocols.
    direct: Rpcs,
}

impl ListenerRouter {
    pub(crate) fn serve(
        &self,
        request: Request<Incoming>,
    ) -> impl Future<Output = Result<Response, Infallible>> + use<> {
        let is_shared = request.version() == Version::HTTP_2;
        let is_plain = is_shared
            && request
                .headers()
                .get(CONTENT_TYPE)
                .is_some_and(|kind| kind == "application/grpc" || kind == "application/grpc+proto");
        let name = request.uri().path().split('/').nth(1).filter(|_| is_plain);
        match name.and_then(|name| self.direct.get(name)) {
            Some(guarded) => guarded.clone().serve(request.map(Body::new)).boxed().left_future(),
            None => {
                let routed = self.router.clone().oneshot(request);
                // Yield to leave the connection's task, or a proxy's one connection would sign its tokens on one core.
                let aside = OptionFuture::from(is_shared.then(tokio::task::yield_now));
                aside.then(|_| routed).right_future()
            }
        }
    }
}

/// Everything on the public listener. Health and reflection are the only RPCs outside the interceptor.
pub(crate) fn public(rpcs: Rpcs, http: Router, health: &Health, config: &Config) -> ListenerRouter {
    // CORS is outermost, so that a page can also read a refusal. No cookie authorizes an RPC.
    let cors = CorsLayer::new()
        .allow_origin(config.server.allowed_origins.clone())
        .allow_methods([Method::POST])
        .allow_headers(AllowHeaders::mirror_request())
        .expose_headers(
            ["grpc-status", "grpc-message", "grpc-status-details-bin"].map(HeaderName::from_static),
        )
        .max_age(Duration::from_secs(3600));
    let connect = middleware::from_fn_with_state(config.limits.request_bytes, connect::translate);
    let translated = route(rpcs.clone())
        .merge(health.grpc().into_axum_router().reset_fallback())
        .merge(reflection::routes(rpcs.keys().copied().collect()))
        .layer(GrpcWebLayer::new())
        .layer(connect)
        .layer(cors)
        .reset_fallback();
    let mut router = translated.merge(http).merge(health.http()).fallback(not_found);
    if config.public_url().is_ok_and(|url| url.starts_with("https:")) {
        router = router.layer(middleware::map_response(add_hsts));
    }
    ListenerRouter { router: router.with_state(()), direct: rpcs }
}

/// Sets HSTS for a year, and for this host only: its subdomains may serve other things.
async fn add_hsts(mut response: Response) -> Response {
    let policy = HeaderValue::from_static("max-age=31536000");
    response.headers_mut().insert(STRICT_TRANSPORT_SECURITY, policy);
    response
}

/// Everything on the internal listener. Each service has a feed under the same path, so the caller
/// says which it wants.
pub(crate) fn internal(services: HashMap<Service, Router>, health: &Health) -> ListenerRouter {
    let services = Arc::new(services);
    let dispatch = service_fn(move |request: Request| {
        let callee =
            request.headers().get(CALLEE_HEADER).and_then(|name| name.to_str().ok()?.parse().ok());
        let service = callee.and_then(|callee| services.get(&callee)).cloned();
        async move {
            match service {
                Some(service) => service.oneshot(request).await,
                None => Ok::<_, Infallible>(not_found(request).await),
            }
        }
    });
    let router =
        health.http().route("/metrics", get(telemetry::prometheus)).fallback_service(dispatch);
    ListenerRouter { router: router.with_state(()), direct: Rpcs::new() }
}

pub(crate) async fn not_found(request: Request) -> Response {
    match request.headers().get("content-type") {
        Some(kind) if kind.as_bytes().starts_with(b"application/grpc") => {
            Status::from(Error::unknown_method()).into_http()
        }
        _ if connect::is_unary(&request) => connect::unknown_method(),
        _ => (StatusCode::NOT_FOUND, "not found\n").into_response(),
    }
}
