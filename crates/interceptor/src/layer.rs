//! Applies the check to HTTP requests, and keeps applying it for as long as a stream is open.

use std::{
    pin::Pin,
    task::{Context, Poll},
    time::{Duration, Instant},
};

use futures_util::{
    FutureExt,
    future::{BoxFuture, Shared},
};
use http::{HeaderMap, Request, Response, request::Parts};
use http_body::Frame;
use lanyard_types::Error;
use tokio_util::task::AbortOnDropHandle;
use tonic::{Code, Status, body::Body, codegen::Bytes, server::NamedService};
use tower::{Layer, Service, ServiceExt};

use crate::{Caller, Interceptor, Method, message};

/// In the extensions of a `PERMISSION_DENIED` response, for an outer layer that keeps a record.
#[derive(Clone)]
pub struct Denied(pub Caller);

fn marked(mut response: Response<Body>, caller: Option<Caller>) -> Response<Body> {
    let code = response.headers().get("grpc-status").map(|code| Code::from_bytes(code.as_bytes()));
    if let Some(caller) = caller.filter(|_| code == Some(Code::PermissionDenied)) {
        response.extensions_mut().insert(Denied(caller));
    }
    response
}

impl<S> Layer<S> for Interceptor {
    type Service = Intercepted<S>;

    fn layer(&self, inner: S) -> Intercepted<S> {
        Intercepted { interceptor: self.clone(), inner }
    }
}

/// A request that takes longer than this to arrive is checked again.
const PROMPT: Duration = Duration::from_millis(2);

impl Interceptor {
    /// Checks a call, adds its [`Caller`] to `head`, and returns the body.
    async fn admit(
        &self,
        method: &Method,
        head: &mut Parts,
        mut body: Body,
    ) -> Result<Body, Error> {
        let mut caller = self.check(method, &head.headers).await?;
        if !method.client_streaming {
            // Read the body first, or a caller could open a call, hold its body back, and send it after being revoked.
            let checked = Instant::now();
            body = message::receive(body, self.request_bytes).await?;
            if checked.elapsed() > PROMPT {
                caller = self.check(method, &head.headers).await?;
            }
        }
        self.use_credential(&caller, &head.headers).await?;
        head.extensions.insert(caller);
        Ok(body)
    }
}

/// A gRPC service behind an [`Interceptor`].
#[derive(Clone)]
pub struct Intercepted<S> {
    interceptor: Interceptor,
    inner: S,
}

impl<S: NamedService> NamedService for Intercepted<S> {
    const NAME: &'static str = S::NAME;
}

impl<S> Service<Request<Body>> for Intercepted<S>
where
    S: Service<Request<Body>, Response = Response<Body>, Future: Send> + Clone + Send + 'static,
{
    type Response = Response<Body>;
    type Error = S::Error;
    type Future = BoxFuture<'static, Result<Response<Body>, S::Error>>;

    /// Always ready, so that a refused call never takes up the inner service's capacity.
    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        Poll::Ready(Ok(()))
    }

    fn call(&mut self, request: Request<Body>) -> Self::Future {
        let Self { interceptor, inner } = self.clone();
        Box::pin(async move {
            let (mut head, body) = request.into_parts();
            let Some(method) = interceptor.policy.get(head.uri.path()) else {
                return Ok(Status::from(Error::unknown_method()).into_http());
            };
            let body = match interceptor.admit(method, &mut head, body).await {
                Ok(body) => body,
                Err(error) => {
                    let caller = interceptor.denied(method, &head.headers, &error).await;
                    return Ok(marked(Status::from(error).into_http(), caller));
                }
            };
            let (caller, request) =
                (head.extensions.get().cloned(), Request::from_parts(head, body));
            if !method.client_streaming && !method.server_streaming {
                return Ok(marked(inner.oneshot(request).await?, caller));
            }

            // The checks run in a task of their own: a body is not polled while its reader stalls, and a check must not
            // be left half done, holding a connection.
            let (method, headers, watcher) =
                (method.clone(), request.headers().clone(), interceptor.clone());
            let watch = AbortOnDropHandle::new(tokio::spawn(async move {
                watcher.until_refused(&method, &headers).await
            }));
            let refusal =
                watch.map(|error| error.unwrap_or_else(Error::unavailable).into()).boxed().shared();
            let guard =
                |body, side| Body::new(Guarded { open: Some((body, refusal.clone())), side });
            let response = inner.oneshot(request.map(|body| guard(body, Side::Request))).await?;
            // An error has its status in the headers, and must stay without a body.
            if response.headers().contains_key("grpc-status") {
                return Ok(marked(response, caller));
            }
            Ok(response.map(|body| guard(body, Side::Response)))
        })
    }
}

enum Side {
    Request,
    Response,
}

/// One direction of a stream, which ends as soon as its caller is refused.
struct Guarded {
    open: Option<(Body, Shared<BoxFuture<'static, Status>>)>,
    side: Side,
}

impl http_body::Body for Guarded {
    type Data = Bytes;
    type Error = Status;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Status>>> {
        let Some((body, refusal)) = &mut self.open else { return Poll::Ready(None) };
        let Poll::Ready(status) = refusal.poll_unpin(cx) else {
            return Pin::new(body).poll_frame(cx);
        };
        self.open = None;
        Poll::Ready(Some(match self.side {
            Side::Request => Err(status),
            Side::Response => {
                let mut trailers = HeaderMap::new();
                status.add_header(&mut trailers).map(|()| Frame::trailers(trailers))
            }
        }))
    }
}
