//! Logs on standard error, traces over OTLP, and metrics over OTLP and for Prometheus.

use std::{
    io,
    sync::atomic::{AtomicBool, Ordering::Relaxed},
    time::Duration,
};

use axum::response::IntoResponse;
use http::{HeaderMap, StatusCode, header::CONTENT_TYPE};
use opentelemetry::{
    KeyValue, global,
    propagation::{Extractor, TextMapPropagator},
    trace::{TraceContextExt, TraceId, TracerProvider},
};
use opentelemetry_otlp::{MetricExporter, SpanExporter, WithExportConfig};
use opentelemetry_sdk::{
    Resource,
    metrics::{Instrument, InstrumentKind, SdkMeterProvider, Stream},
    propagation::TraceContextPropagator,
    trace::{IdGenerator, RandomIdGenerator, Sampler, SdkTracerProvider},
};
use prometheus::TextEncoder;
use tokio::task::spawn_blocking;
use tracing::{Level, Span, level_filters::LevelFilter};
use tracing_opentelemetry::OpenTelemetrySpanExt;
use tracing_subscriber::{
    Layer, filter::Targets, fmt, layer::SubscriberExt, util::SubscriberInitExt,
};
use uuid::Uuid;

use crate::config;

const EXPORT_TIMEOUT: Duration = Duration::from_secs(2);

static EXPORTS_TRACES: AtomicBool = AtomicBool::new(false);

#[must_use = "call `flush` before the process ends"]
pub struct Telemetry {
    traces: Option<SdkTracerProvider>,
    metrics: SdkMeterProvider,
}

impl Telemetry {
    /// Call once, within the tokio runtime. `name` is the `service.name` of the traces.
    pub fn start(config: &config::Telemetry, name: String) -> anyhow::Result<Self> {
        // Below warnings, libraries log queries with their parameters, and headers.
        let ours = Targets::new()
            .with_target("lanyard", config.log_level)
            .with_default(config.log_level.min(LevelFilter::WARN));
        let logs = match config.json_logs {
            true => fmt::layer()
                .json()
                .flatten_event(true)
                .with_span_list(false)
                .with_writer(io::stderr)
                .boxed(),
            false => fmt::layer().with_target(false).with_writer(io::stderr).boxed(),
        };
        let resource = Resource::builder().with_service_name(name).with_attributes([
            KeyValue::new("service.version", env!("CARGO_PKG_VERSION")),
            KeyValue::new(
                "service.instance.id",
                lanyard_types::Clock::system().new_id::<Uuid>().to_string(),
            ),
        ]);
        let resource = resource.build();
        let metrics = meters(config.otlp_endpoint.as_deref(), resource.clone())?;
        global::set_meter_provider(metrics.clone());
        let provider = config
            .otlp_endpoint
            .as_ref()
            .map(|endpoint| provider(endpoint, config.sample_ratio, resource))
            .transpose()?;
        let traces = provider.as_ref().map(|provider| {
            let layer = tracing_opentelemetry::layer().with_tracer(provider.tracer("lanyard"));
            let layer =
                layer.with_location(false).with_threads(false).with_tracked_inactivity(false);
            layer.with_filter(Targets::new().with_target("lanyard", Level::INFO))
        });
        tracing_subscriber::registry().with(logs.with_filter(ours)).with(traces).try_init()?;
        EXPORTS_TRACES.store(provider.is_some(), Relaxed);
        Ok(Self { traces: provider, metrics })
    }

    /// Sends what is still waiting. A collector that is down holds that up for two seconds.
    pub async fn flush(self) {
        let Self { traces, metrics } = self;
        let traces = spawn_blocking(move || {
            traces.map_or(Ok(()), |it| it.shutdown_with_timeout(EXPORT_TIMEOUT))
        });
        let (traces, metrics) = tokio::join!(traces, spawn_blocking(move || metrics.shutdown()));
        for error in [traces, metrics].into_iter().flatten().filter_map(Result::err) {
            tracing::warn!(%error, "the last telemetry was not exported");
        }
    }
}

/// The handler of `/metrics`.
pub(crate) async fn prometheus() -> Result<impl IntoResponse, StatusCode> {
    let text = TextEncoder::new()
        .encode_to_string(&prometheus::gather())
        .map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)?;
    Ok(([(CONTENT_TYPE, prometheus::TEXT_FORMAT)], text))
}

fn meters(endpoint: Option<&str>, resource: Resource) -> anyhow::Result<SdkMeterProvider> {
    let scraped = opentelemetry_prometheus::exporter()
        .with_registry(prometheus::default_registry().clone())
        .scope_info_enabled(false)
        .build()?;
    // Past the SDK's own limit of 2,000 a series loses its labels, and so escapes the alerts.
    let every_rpc_with_every_status = |instrument: &Instrument| {
        let is_rpcs =
            instrument.kind() == InstrumentKind::Histogram && instrument.name().starts_with("rpc.");
        Stream::builder().with_cardinality_limit(8_000).build().ok().filter(|_| is_rpcs)
    };
    let builder = SdkMeterProvider::builder()
        .with_resource(resource)
        .with_view(every_rpc_with_every_status)
        .with_reader(scraped);
    let Some(endpoint) = endpoint else { return Ok(builder.build()) };
    let exporter = MetricExporter::builder()
        .with_tonic()
        .with_endpoint(endpoint)
        .with_timeout(EXPORT_TIMEOUT)
        .build()?;
    Ok(builder.with_periodic_exporter(exporter).build())
}

fn provider(
    endpoint: &str,
    sample_ratio: f64,
    resource: Resource,
) -> anyhow::Result<SdkTracerProvider> {
    let exporter = SpanExporter::builder()
        .with_tonic()
        .with_endpoint(endpoint)
        .with_timeout(EXPORT_TIMEOUT)
        .build()?;
    Ok(SdkTracerProvider::builder()
        .with_batch_exporter(exporter)
        // Sample by trace id alone: the five services agree, and no caller's flag can turn tracing up.
        .with_sampler(Sampler::TraceIdRatioBased(sample_ratio))
        .with_resource(resource)
        .build())
}

/// Extracts only `traceparent`. `tracestate` is a caller's free text, and would end up in the traces.
struct Traceparent<'a>(&'a HeaderMap);

impl Extractor for Traceparent<'_> {
    fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).filter(|_| key == "traceparent")?.to_str().ok()
    }

    fn keys(&self) -> Vec<&str> {
        vec!["traceparent"]
    }
}

pub(crate) fn exports_traces() -> bool {
    EXPORTS_TRACES.load(Relaxed)
}

fn parent(headers: &HeaderMap) -> opentelemetry::Context {
    TraceContextPropagator::new()
        .extract_with_context(&opentelemetry::Context::new(), &Traceparent(headers))
}

/// The caller's trace id, or a new one. Events have a trace id even when no traces are exported.
pub(crate) fn trace_id(headers: &HeaderMap) -> String {
    let sent =
        Some(parent(headers).span().span_context().trace_id()).filter(|id| *id != TraceId::INVALID);
    hex::encode(sent.unwrap_or_else(|| RandomIdGenerator::default().new_trace_id()).to_bytes())
}

/// Puts a call's span into its caller's trace, or into a new one, and returns the trace id.
pub(crate) fn join_trace(span: &Span, headers: &HeaderMap) -> String {
    match span.set_parent(parent(headers)) {
        Ok(()) => span.context().span().span_context().trace_id().to_string(),
        Err(_) => trace_id(headers),
    }
}

/// The W3C `traceparent` for a call that is made from within the current one.
pub(crate) fn traceparent(trace_id: &str) -> String {
    let current = Span::current().context().span().span_context().clone();
    let parent = if current.is_valid() {
        current.span_id()
    } else {
        RandomIdGenerator::default().new_span_id()
    };
    format!("00-{trace_id}-{parent}-{:02x}", current.trace_flags())
}
