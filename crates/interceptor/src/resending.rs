//! Resends a call that was never sent. Lanyard ends each connection at a maximum age, and while a stream is open on
//! one, tonic notices that only by failing the next call.

use std::{
    pin::Pin,
    sync::Arc,
    task::{Context, Poll},
};

use futures_util::future::BoxFuture;
use http::{Request, Response};
use http_body::Frame;
use parking_lot::Mutex;
use tonic::{
    Status,
    body::Body,
    codegen::Bytes,
    transport::{Channel, Error},
};
use tower::{Service, ServiceExt};

/// A channel that sends a call once more if none of its body was read, so that no server can have acted on it.
#[derive(Clone)]
pub struct Resending(pub Channel);

/// A body that its owner can take back until it is first read.
struct Lent {
    unread: Arc<Mutex<Option<Body>>>,
    taken: Option<Body>,
}

impl http_body::Body for Lent {
    type Data = Bytes;
    type Error = Status;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Status>>> {
        let Self { unread, taken } = &mut *self;
        *taken = taken.take().or_else(|| unread.lock().take());
        match taken {
            Some(body) => Pin::new(body).poll_frame(cx),
            None => Poll::Ready(Some(Err(Status::cancelled("the call has been sent again")))),
        }
    }
}

impl Service<Request<Body>> for Resending {
    type Response = Response<Body>;
    type Error = Error;
    type Future = BoxFuture<'static, Result<Response<Body>, Error>>;

    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<Result<(), Error>> {
        Poll::Ready(Ok(()))
    }

    fn call(&mut self, request: Request<Body>) -> Self::Future {
        let (channel, (head, body)) = (self.0.clone(), request.into_parts());
        Box::pin(async move {
            let unread = Arc::new(Mutex::new(Some(body)));
            let lent = Body::new(Lent { unread: unread.clone(), taken: None });
            let outcome = channel.clone().oneshot(Request::from_parts(head.clone(), lent)).await;
            let unsent = unread.lock().take_if(|_| outcome.is_err());
            match unsent {
                Some(body) => channel.oneshot(Request::from_parts(head, body)).await,
                None => outcome,
            }
        })
    }
}
