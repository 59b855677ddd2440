//! The replicas of a service that runs in other processes: every address that its URLs resolve to.
//! Calls take turns over those that are ready.

use std::{
    error::Error,
    fmt, io,
    net::SocketAddr,
    sync::{
        Arc, Weak,
        atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed},
    },
    time::{Duration, Instant},
};

use futures_util::{FutureExt, future::join_all};
use http::{Request, Response};
use http_body_util::{BodyExt, Full};
use hyper_util::rt::TokioIo;
use parking_lot::{Mutex, RwLock};
use rustls::{ClientConfig, pki_types::ServerName};
use tokio::{
    net::{TcpStream, lookup_host},
    sync::OnceCell,
    time::{sleep, timeout},
};
use tokio_rustls::TlsConnector;
use tokio_util::either::Either;
use tonic::{
    body::Body,
    codegen::StdError,
    transport::{Channel, Endpoint},
};
use tower::{ServiceExt, service_fn};
use url::Url;

use crate::{Config, config::Reloading};

/// How often the replicas are resolved and probed. The timeouts for connecting and for a probe derive from it.
const LOOK_EVERY: Duration = Duration::from_secs(1);

type Tls = Option<Arc<Reloading<ClientConfig>>>;

pub(crate) struct Replicas {
    urls: Vec<Url>,
    tls: Tls,
    known: RwLock<Vec<Arc<Replica>>>,
    turn: AtomicUsize,
    first_look: OnceCell<()>,
}

struct Replica {
    url: Url,
    address: SocketAddr,
    channel: Channel,
    is_ready: AtomicBool,
}

#[derive(Debug)]
struct Unreached(io::Error);

impl fmt::Display for Unreached {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Error for Unreached {}

/// Whether the other side certainly did not act on a request, which can then be sent again.
fn is_unsent(error: &(dyn Error + 'static)) -> bool {
    std::iter::successors(Some(error), |error| (*error).source()).any(|cause| {
        cause.is::<Unreached>()
            || cause.downcast_ref().is_some_and(hyper::Error::is_canceled)
            || cause.downcast_ref().is_some_and(|it: &h2::Error| {
                it.is_go_away() && it.is_remote() || it.reason() == Some(h2::Reason::REFUSED_STREAM)
            })
    })
}

fn host(url: &Url) -> &str {
    url.host_str().unwrap_or_default().trim_matches(['[', ']'])
}

impl Replica {
    /// Connects on first use and after every failure, so services can start in any order.
    fn new(url: &Url, address: SocketAddr, tls: Tls) -> Self {
        let (name, tls) = (host(url).to_owned(), tls.filter(|_| url.scheme() == "https"));
        let silent_at = Arc::new(Mutex::new(None::<Instant>));
        let connector = service_fn(move |_| {
            let (name, tls, silent_at) = (name.clone(), tls.clone(), silent_at.clone());
            let connect = async move {
                let stream = TcpStream::connect(address).await?;
                stream.set_nodelay(true)?;
                let Some(tls) = tls else { return Ok(Either::Left(stream)) };
                let name = ServerName::try_from(name).map_err(io::Error::other)?;
                TlsConnector::from(tls.current()).connect(name, stream).await.map(Either::Right)
            };
            async move {
                // tonic dials once for each call that waits, so they would each sit out the time limit in turn.
                if silent_at.lock().is_some_and(|at| at.elapsed() < LOOK_EVERY) {
                    return Err(Unreached(io::ErrorKind::TimedOut.into()));
                }
                let outcome = timeout(2 * LOOK_EVERY, connect)
                    .await
                    .inspect_err(|_| *silent_at.lock() = Some(Instant::now()));
                outcome.unwrap_or_else(|late| Err(late.into())).map(TokioIo::new).map_err(Unreached)
            }
        });
        let endpoint = Endpoint::from_static("http://lanyard")
            .http2_keep_alive_interval(Duration::from_secs(5))
            .keep_alive_timeout(Duration::from_secs(5));
        Self {
            url: url.clone(),
            address,
            channel: endpoint.connect_with_connector_lazy(connector),
            is_ready: AtomicBool::new(false),
        }
    }

    async fn probe(&self) {
        let mut request = Request::new(Body::empty());
        *request.uri_mut() = http::Uri::from_static("/readyz");
        let answer = timeout(LOOK_EVERY, self.channel.clone().oneshot(request)).await;
        self.is_ready
            .store(matches!(answer, Ok(Ok(response)) if response.status().is_success()), Relaxed);
    }
}

impl Replicas {
    pub(crate) fn watch(config: &Config, urls: Vec<Url>) -> anyhow::Result<Arc<Self>> {
        let tls = urls
            .iter()
            .any(|url| url.scheme() == "https")
            .then(|| config.peer_tls())
            .transpose()?;
        let replicas = Arc::new(Self {
            urls,
            tls,
            known: RwLock::default(),
            turn: AtomicUsize::new(0),
            first_look: OnceCell::new(),
        });
        tokio::spawn(Self::keep_looking(Arc::downgrade(&replicas)));
        Ok(replicas)
    }

    async fn keep_looking(replicas: Weak<Self>) {
        while let Some(replicas) =
            sleep(LOOK_EVERY).then(|()| std::future::ready(replicas.upgrade())).await
        {
            tokio::join!(replicas.resolve(), replicas.probe());
        }
    }

    async fn probe(&self) {
        let known = self.known.read().clone();
        // A single replica needs no probe, since there is no choice to make.
        join_all(known.iter().filter(|_| known.len() > 1).map(|replica| replica.probe())).await;
    }

    /// Resolves the URLs. A name that fails keeps the addresses that it had, so that a DNS outage stops no calls.
    async fn resolve(&self) {
        for url in &self.urls {
            let lookup = timeout(
                2 * LOOK_EVERY,
                lookup_host((host(url), url.port_or_known_default().unwrap_or_default())),
            )
            .await;
            let Ok(Ok(found)) = lookup else { continue };
            let (found, mut known): (Vec<_>, _) = (found.collect(), self.known.write());
            known.retain(|replica| replica.url != *url || found.contains(&replica.address));
            for address in found {
                if !known.iter().any(|replica| replica.address == address) {
                    known.push(Arc::new(Replica::new(url, address, self.tls.clone())));
                }
            }
        }
    }

    /// The next ready replica in turn, or the next of all if none is ready.
    fn choose(&self) -> Option<Arc<Replica>> {
        let (known, turn) = (self.known.read(), self.turn.fetch_add(1, Relaxed));
        let ready = || known.iter().filter(|replica| replica.is_ready.load(Relaxed));
        ready().nth(turn % ready().count().max(1)).or(known.get(turn % known.len().max(1))).cloned()
    }

    /// Sends a call. No call between services streams its request, so the body can be kept to try another replica.
    pub(crate) async fn send(&self, request: Request<Body>) -> Result<Response<Body>, StdError> {
        // Probe before the first call: a proxy in front of a replica that is down takes a request, and then loses it.
        self.first_look.get_or_init(|| self.resolve().then(|()| self.probe())).await;
        if self.known.read().is_empty() {
            self.resolve().await;
        }
        let (head, body) = request.into_parts();
        let (body, mut tries_left) = (body.collect().await?.to_bytes(), self.known.read().len());
        loop {
            let replica = self.choose().ok_or("its name does not resolve")?;
            match replica
                .channel
                .clone()
                .oneshot(Request::from_parts(head.clone(), Body::new(Full::new(body.clone()))))
                .await
            {
                Err(error) if tries_left > 0 && is_unsent(&error) => {
                    replica.is_ready.store(false, Relaxed)
                }
                outcome => return Ok(outcome?),
            }
            tries_left -= 1;
        }
    }
}
