//! Applies the check to HTTP requests, and keeps applying it for as long as a stream is open.

use std::{
    pin::Pin,
    task::{Context, Poll},
};

use futures_util::{
    FutureExt,
    future::{BoxFuture, Shared},
};
use http::{HeaderMap, Request, Response};
use http_body::Frame;
use tonic::{Status, body::Body, codegen::Bytes, server::NamedService};
use tower::{Layer, Service, ServiceExt};

use crate::{Interceptor, check::unknown_method};

impl<S> Layer<S> for Interceptor {
    type Service = Intercepted<S>;

    fn layer(&self, inner: S) -> Intercepted<S> {
        Intercepted { interceptor: self.clone(), inner }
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

    /// A refused call never takes up the inner service's capacity.
    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        Poll::Ready(Ok(()))
    }

    fn call(&mut self, mut request: Request<Body>) -> Self::Future {
        let Self { interceptor, inner } = self.clone();
        Box::pin(async move {
            let Some(method) = interceptor.policy.get(request.uri().path()) else {
                return Ok(Status::from(unknown_method()).into_http());
            };
            match interceptor.check(method, request.headers()).await {
                Ok(caller) => request.extensions_mut().insert(caller),
                Err(error) => return Ok(Status::from(error).into_http()),
            };
            if !method.streaming {
                return inner.oneshot(request).await;
            }

            let (method, headers) = (method.clone(), request.headers().clone());
            let refusal = async move { interceptor.until_refused(&method, &headers).await.into() }
                .boxed()
                .shared();
            let guard =
                |body, side| Body::new(Guarded { open: Some((body, refusal.clone())), side });
            let response = inner.oneshot(request.map(|body| guard(body, Side::Request))).await?;
            // An error has its status in the headers, and must stay without a body.
            if response.headers().contains_key("grpc-status") {
                return Ok(response);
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
