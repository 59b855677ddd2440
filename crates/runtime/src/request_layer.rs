//! The first layer of every call: where it came from, its span and metrics, its limits, and the record of its refusal.

use std::{net::IpAddr, sync::Arc};

use axum::{
    extract::MatchedPath,
    response::{IntoResponse, Response},
};
use http::{HeaderMap, HeaderValue, Request, StatusCode, Uri, header};
use ipnet::IpNet;
use lanyard_authority::{REQUEST_META, request_meta};
use lanyard_interceptor::{Denied, Policy};
use lanyard_types::{Error, RequestMeta, Service};
use tonic::{Status, transport::server::TcpConnectInfo};
use tracing::{Instrument, Span};

use crate::{
    concurrency::ConcurrencyLimiter, deadline, denials::Denials, observation::Observation,
    telemetry,
};

const ADDRESS_HEADER: &str = "lanyard-origin-address";
const USER_AGENT_HEADER: &str = "lanyard-origin-user-agent";

/// Passes the origin and trace of the call in progress on to another service.
pub(crate) fn forward_origin(headers: &mut HeaderMap) {
    let _no_call_in_progress = REQUEST_META.try_with(|origin| {
        let traceparent = telemetry::traceparent(&origin.trace_id);
        for (name, value) in [
            (ADDRESS_HEADER, origin.address_text()),
            (USER_AGENT_HEADER, origin.user_agent.clone()),
            ("traceparent", traceparent),
        ] {
            headers.extend(
                HeaderValue::try_from(value)
                    .ok()
                    .map(|value| (header::HeaderName::from_static(name), value)),
            );
        }
    });
}

pub(crate) enum Side {
    Public {
        trusted_proxies: Vec<IpNet>,
        concurrency: Arc<ConcurrencyLimiter>,
    },
    /// The caller says where the call came from. No handler runs unless it proves to be a service.
    Internal,
}

pub(crate) struct RequestLayer {
    pub(crate) service: Service,
    pub(crate) side: Side,
    pub(crate) policy: Arc<Policy>,
    pub(crate) denials: Arc<Denials>,
}

impl RequestLayer {
    pub(crate) async fn enter<B, F>(
        &self,
        request: Request<B>,
        next: impl FnOnce(Request<B>) -> F,
    ) -> Response
    where
        F: Future<Output = Response>,
    {
        let (headers, uri) = (request.headers(), request.uri().clone());
        let is_rpc = bytes(headers, "content-type").starts_with(b"application/grpc");
        let (mut observation, asked) = (self.observe(&request, is_rpc), deadline::asked(headers));
        // Feeds and acknowledgements serve no call, and would bury the traces of those that do.
        let is_background =
            matches!(self.side, Side::Internal) && !headers.contains_key("traceparent");
        let (span, trace_id) = if is_background {
            (Span::none(), telemetry::trace_id(headers))
        } else {
            observation.trace(headers)
        };
        let origin = self.origin(&request, trace_id);

        let refuse = |status: Status| match is_rpc {
            true => status.into_http(),
            false => {
                (StatusCode::SERVICE_UNAVAILABLE, [(header::RETRY_AFTER, "1")]).into_response()
            }
        };
        let place = match &self.side {
            Side::Public { concurrency, .. } => Some(concurrency.take(origin.address)),
            Side::Internal => None,
        };
        let response = match place {
            Some(None) => refuse(Error::overloaded().into()),
            _ => {
                let serve = REQUEST_META
                    .scope(origin, async { self.note_denial(&uri, next(request).await).await });
                let outcome = deadline::within(
                    asked.unwrap_or(deadline::LONGEST),
                    serve.instrument(span.clone()),
                )
                .await;
                outcome.unwrap_or_else(|_| match asked {
                    Some(_) => refuse(Status::deadline_exceeded(
                        "the call ran out of the time that it was given",
                    )),
                    None => refuse(Error::unavailable("the call ran out of time").into()),
                })
            }
        };
        observation.finish(&span, &response);
        response
    }

    fn origin<B>(&self, request: &Request<B>, trace_id: String) -> RequestMeta {
        let headers = request.headers();
        let (address, user_agent) = match &self.side {
            Side::Public { trusted_proxies, .. } => {
                let peer = request.extensions().get().and_then(TcpConnectInfo::remote_addr);
                (
                    peer.map(|peer| client_address(peer.ip(), headers, trusted_proxies)),
                    bytes(headers, "user-agent"),
                )
            }
            Side::Internal => (
                str::from_utf8(bytes(headers, ADDRESS_HEADER))
                    .ok()
                    .and_then(|text| text.parse().ok()),
                bytes(headers, USER_AGENT_HEADER),
            ),
        };
        RequestMeta {
            address,
            user_agent: RequestMeta::clean_user_agent(user_agent),
            trace_id,
            validate_only: false,
        }
    }

    /// Starts the call's observation, named after the RPC or the route and never after text that the caller chose.
    fn observe<B>(&self, request: &Request<B>, is_rpc: bool) -> Observation {
        let path = request.uri().path();
        let name = match self.policy.get(path) {
            Some(_) => path.trim_start_matches('/'),
            None => request.extensions().get().map_or("_OTHER", MatchedPath::as_str),
        };
        Observation::new(self.service, name, (!is_rpc).then_some(request.method()))
    }

    /// Records a denial in a task of its own, or a caller could keep it out of the audit log by hanging up.
    async fn note_denial(&self, uri: &Uri, response: Response) -> Response {
        if let Some(Denied(caller)) = response.extensions().get()
            && let Some(status) = Status::from_header_map(response.headers())
        {
            let (denials, caller, uri) = (self.denials.clone(), caller.clone(), uri.clone());
            let note = async move {
                denials.note(&caller, uri.path(), Error::from(status).reason()).await
            };
            let _stopping =
                tokio::spawn(REQUEST_META.scope(request_meta(), note).in_current_span()).await;
        }
        response
    }
}

fn bytes<'a>(headers: &'a HeaderMap, name: &str) -> &'a [u8] {
    headers.get(name).map_or(&[], HeaderValue::as_bytes)
}

/// Walks `X-Forwarded-For` back from the socket for as long as each hop is a trusted proxy. Entries before the first
/// untrusted hop are ignored, since that hop could have made them up.
fn client_address(peer: IpAddr, headers: &HeaderMap, trusted: &[IpNet]) -> IpAddr {
    let lines = headers.get_all("x-forwarded-for").into_iter().rev();
    let mut hops = lines.flat_map(|line| line.as_bytes().rsplit(|byte| *byte == b','));
    let mut address = peer.to_canonical();
    while trusted.iter().any(|network| network.contains(&address)) {
        let hop = hops.next().and_then(|hop| str::from_utf8(hop).ok()).unwrap_or_default().trim();
        match hop
            .parse()
            .or_else(|_| hop.parse().map(|with_port: std::net::SocketAddr| with_port.ip()))
        {
            Ok(hop) => address = IpAddr::to_canonical(&hop),
            Err(_) => break,
        }
    }
    address
}

#[cfg(test)]
mod tests {
    use super::*;

    fn seen(peer: &str, lines: &[&str]) -> String {
        let mut headers = HeaderMap::new();
        for line in lines {
            headers.append("x-forwarded-for", HeaderValue::from_bytes(line.as_bytes()).unwrap());
        }
        client_address(peer.parse().unwrap(), &headers, &["10.0.0.0/8".parse().unwrap()])
            .to_string()
    }

    #[test]
    fn forwarded_addresses_count_only_from_trusted_proxies() {
        assert_eq!(seen("203.0.113.9", &["198.51.100.1"]), "203.0.113.9");
        assert_eq!(seen("10.0.0.1", &["198.51.100.1, 203.0.113.9", "10.0.0.2"]), "203.0.113.9");
        assert_eq!(seen("::ffff:10.0.0.1", &["é, [2001:db8::1]:443"]), "2001:db8::1");
        assert_eq!(seen("10.0.0.1", &["198.51.100.1, unknown"]), "10.0.0.1");
        assert_eq!(seen("10.0.0.1", &[]), "10.0.0.1");
    }
}
