//! The span and the metric of one call, as OpenTelemetry's semantic conventions name them. Nothing in
//! either is a caller's text.

use std::{
    sync::{Arc, LazyLock},
    time::Instant,
};

use axum::response::Response;
use http::{HeaderMap, Method};
use lanyard_types::Service;
use opentelemetry::{KeyValue, StringValue, global, metrics::Histogram};
use tonic::Code;
use tracing::{Span, field::Empty};

use crate::telemetry;

/// The histogram buckets of the conventions, and two smaller ones for calls that are answered from memory.
const BOUNDARIES: [f64; 16] = [
    0.0005, 0.001, 0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1.0, 2.5, 5.0, 7.5, 10.0,
];
const CODES: [&str; 17] = [
    "OK",
    "CANCELLED",
    "UNKNOWN",
    "INVALID_ARGUMENT",
    "DEADLINE_EXCEEDED",
    "NOT_FOUND",
    "ALREADY_EXISTS",
    "PERMISSION_DENIED",
    "RESOURCE_EXHAUSTED",
    "FAILED_PRECONDITION",
    "ABORTED",
    "OUT_OF_RANGE",
    "UNIMPLEMENTED",
    "INTERNAL",
    "UNAVAILABLE",
    "DATA_LOSS",
    "UNAUTHENTICATED",
];
/// The status that nginx logs when a client closes the connection before the answer.
const CLIENT_LEFT: i64 = 499;
const METHODS: [&str; 7] = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];

static RPCS: LazyLock<Histogram<f64>> = LazyLock::new(|| durations("rpc.server.call.duration"));
static REQUESTS: LazyLock<Histogram<f64>> =
    LazyLock::new(|| durations("http.server.request.duration"));

fn durations(name: &'static str) -> Histogram<f64> {
    let meter = global::meter("lanyard");
    meter
        .f64_histogram(name)
        .with_unit("s")
        .with_description("Until the response begins")
        .with_boundaries(BOUNDARIES.into())
        .build()
}

/// The metric is recorded when this is dropped, so that a call whose caller gave up counts too.
pub(crate) struct Observation {
    service: &'static str,
    /// An RPC or a route.
    name: StringValue,
    kind: Kind,
    began: Instant,
}

enum Kind {
    Rpc(Code),
    Http { method: &'static str, status: i64 },
}

fn name_of(code: Code) -> &'static str {
    CODES.get(code as usize).copied().unwrap_or("UNKNOWN")
}

impl Observation {
    /// `method` is the HTTP method, or `None` for an RPC.
    pub(crate) fn new(service: Service, name: &str, method: Option<&Method>) -> Self {
        let method = method
            .map(|method| METHODS.into_iter().find(|known| method == known).unwrap_or("_OTHER"));
        let kind = method.map_or(Kind::Rpc(Code::Cancelled), |method| Kind::Http {
            method,
            status: CLIENT_LEFT,
        });
        Self {
            service: service.as_str(),
            name: Arc::<str>::from(name).into(),
            kind,
            began: Instant::now(),
        }
    }

    /// The call's span and trace id. Unless traces are exported, the span has only what a line of the log needs.
    /// It has the highest level, so that no `log.level` takes the id off a line.
    pub(crate) fn trace(&self, headers: &HeaderMap) -> (Span, String) {
        let name = self.name.as_str();
        if !telemetry::exports_traces() {
            let trace_id = telemetry::trace_id(headers);
            return (
                tracing::error_span!("call", otel.name = %name, trace_id = %trace_id),
                trace_id,
            );
        }
        let (rpc, method, route) = match self.kind {
            Kind::Rpc(_) => (Some(name), None, None),
            Kind::Http { method, .. } => (None, Some(method), Some(name)),
        };
        let span = tracing::error_span!(
            "call",
            otel.name = method.map_or_else(|| name.to_owned(), |method| format!("{method} {name}")),
            otel.kind = "server",
            otel.status_code = Empty,
            lanyard.service = self.service,
            rpc.system.name = rpc.map(|_| "grpc"),
            rpc.method = rpc,
            rpc.response.status_code = Empty,
            http.request.method = method,
            http.route = route,
            http.response.status_code = Empty,
            trace_id = Empty,
        );
        let trace_id = telemetry::join_trace(&span, headers);
        span.record("trace_id", &trace_id);
        (span, trace_id)
    }

    pub(crate) fn finish(&mut self, span: &Span, response: &Response) {
        let has_failed = match &mut self.kind {
            Kind::Rpc(code) => {
                // A unary call that fails has its status in the headers.
                *code = response
                    .headers()
                    .get("grpc-status")
                    .map_or(Code::Ok, |code| Code::from_bytes(code.as_bytes()));
                span.record("rpc.response.status_code", name_of(*code));
                matches!(
                    code,
                    Code::Internal | Code::Unavailable | Code::Unknown | Code::DeadlineExceeded
                )
            }
            Kind::Http { status, .. } => {
                *status = response.status().as_u16().into();
                span.record("http.response.status_code", *status);
                response.status().is_server_error()
            }
        };
        if has_failed {
            span.record("otel.status_code", "ERROR");
        }
    }
}

impl Drop for Observation {
    fn drop(&mut self) {
        let (service, name) = (KeyValue::new("lanyard.service", self.service), self.name.clone());
        let seconds = self.began.elapsed().as_secs_f64();
        match self.kind {
            Kind::Rpc(code) => RPCS.record(
                seconds,
                &[
                    service,
                    KeyValue::new("rpc.method", name),
                    KeyValue::new("rpc.response.status_code", name_of(code)),
                    KeyValue::new("rpc.system.name", "grpc"),
                ],
            ),
            Kind::Http { method, status } => REQUESTS.record(
                seconds,
                &[
                    KeyValue::new("http.request.method", method),
                    KeyValue::new("http.response.status_code", status),
                    KeyValue::new("http.route", name),
                    service,
                ],
            ),
        }
    }
}
