//! The life of a listener's connections: TLS, HTTP/1 or 2, a maximum age, and an end that fails no call.

use std::{pin::pin, sync::Arc, time::Duration};

use futures_util::FutureExt;
use hyper::{Request, body::Incoming, service::service_fn};
use hyper_util::{
    rt::{TokioIo, TokioTimer},
    server::conn::auto::Builder,
};
use rustls::ServerConfig;
use tokio::{
    net::{TcpListener, TcpStream},
    sync::SetOnce,
    task::JoinSet,
    time::{sleep, timeout},
};
use tokio_rustls::TlsAcceptor;
use tokio_util::{either::Either, sync::CancellationToken};
use tonic::transport::server::{Connected, TcpConnectInfo};

use crate::{calls::Calls, config::Reloading, listener::ListenerRouter};

const HANDSHAKE: Duration = Duration::from_secs(10);
/// A connection that has brought no request within this time is closed.
const UNUSED: Duration = Duration::from_secs(30);
/// How long a shutdown waits for a new connection's first request, which closing at once would fail.
const FIRST_REQUEST: Duration = Duration::from_secs(1);

#[derive(Clone)]
pub(crate) struct Server {
    pub(crate) router: Arc<ListenerRouter>,
    pub(crate) tls: Option<Arc<Reloading<ServerConfig>>>,
    /// At this age a connection is closed. Its client reconnects, which is how a new replica gets its share.
    pub(crate) max_age: Duration,
    pub(crate) draining: CancellationToken,
}

/// Returns the connections that were waiting to be accepted, which closing would reset. tokio may not have heard of
/// them yet, so the kernel is asked.
fn close(listener: TcpListener) -> Vec<TcpStream> {
    let waiting: Vec<_> = listener
        .into_std()
        .map(|listener| listener.incoming().map_while(Result::ok).collect())
        .unwrap_or_default();
    waiting
        .into_iter()
        .filter_map(|stream| {
            stream.set_nonblocking(true).and_then(|()| TcpStream::from_std(stream)).ok()
        })
        .collect()
}

impl Server {
    /// Serves until `draining` fires and the calls in progress have ended.
    pub(crate) async fn run(self, listener: TcpListener) {
        let mut connections = JoinSet::new();
        loop {
            tokio::select! {
                accepted = listener.accept() => match accepted {
                    Ok((stream, _)) => drop(connections.spawn(self.clone().serve(stream))),
                    Err(error) => {
                        tracing::warn!(%error, "cannot accept a connection");
                        sleep(Duration::from_millis(100)).await;
                    }
                },
                () = self.draining.cancelled() => break,
            }
            while connections.try_join_next().is_some() {}
        }
        for stream in close(listener) {
            connections.spawn(self.clone().serve(stream));
        }
        while connections.join_next().await.is_some() {}
    }

    async fn serve(self, stream: TcpStream) {
        let (peer, _not_tcp): (TcpConnectInfo, _) =
            (stream.connect_info(), stream.set_nodelay(true));
        let stream = match &self.tls {
            None => Either::Left(stream),
            Some(tls) => {
                match timeout(HANDSHAKE, TlsAcceptor::from(tls.current()).accept(stream)).await {
                    Ok(Ok(stream)) => Either::Right(Box::new(stream)),
                    failed => {
                        return tracing::debug!(error = ?failed.map(|it| it.err()), "a TLS handshake failed");
                    }
                }
            }
        };
        let used = SetOnce::new();
        let service = service_fn(|mut request: Request<Incoming>| {
            let _not_the_first = used.set(());
            request.extensions_mut().insert(peer.clone());
            self.router.serve(request)
        });
        let calls = Calls::default();
        let mut builder = Builder::new(calls.clone());
        // A proxy keeps idle connections, and must be the one that closes them.
        builder.http1().timer(TokioTimer::new()).header_read_timeout(self.max_age);
        builder
            .http2()
            .timer(TokioTimer::new())
            .max_concurrent_streams(1024)
            // After a stall, every call of a connection can arrive together with its cancellation.
            .max_pending_accept_reset_streams(1024)
            // Browsers also send the cookies of the parent domain.
            .max_header_list_size(64 << 10)
            .keep_alive_interval(Duration::from_secs(60));
        let mut connection = pin!(builder.serve_connection(TokioIo::new(stream), service));

        // Add up to a tenth at random, so that connections which began together do not end together.
        let [draw] = lanyard_crypto::random().unwrap_or_default();
        let age = self.max_age + self.max_age * u32::from(draw) / 2550;
        let is_over =
            timeout(age, self.draining.cancelled()).then(|_| timeout(FIRST_REQUEST, used.wait()));
        tokio::select! {
            () = calls.drive(connection.as_mut()) => return,
            Err(_) = timeout(UNUSED, used.wait()) => return,
            _ = is_over => connection.as_mut().graceful_shutdown(),
        }
        calls.drive(connection).await;
    }
}
