//! Logs on standard error, and traces over OTLP.

use std::{io, time::Duration};

use http::HeaderMap;
use opentelemetry::{
    propagation::{Extractor, TextMapPropagator},
    trace::{TraceContextExt, TracerProvider},
};
use opentelemetry_otlp::{SpanExporter, WithExportConfig};
use opentelemetry_sdk::{
    Resource,
    propagation::TraceContextPropagator,
    trace::{IdGenerator, RandomIdGenerator, Sampler, SdkTracerProvider},
};
use tracing::{Level, Span, level_filters::LevelFilter};
use tracing_opentelemetry::OpenTelemetrySpanExt;
use tracing_subscriber::{
    Layer, filter::Targets, fmt, layer::SubscriberExt, util::SubscriberInitExt,
};

use crate::config;

const EXPORT_TIMEOUT: Duration = Duration::from_secs(2);

#[must_use = "call `flush` before the process ends"]
pub struct Telemetry(Option<SdkTracerProvider>);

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
        let provider = config
            .otlp_endpoint
            .as_ref()
            .map(|endpoint| provider(endpoint, config.sample_ratio, name))
            .transpose()?;
        let traces = provider.as_ref().map(|provider| {
            let layer = tracing_opentelemetry::layer().with_tracer(provider.tracer("lanyard"));
            let layer =
                layer.with_location(false).with_threads(false).with_tracked_inactivity(false);
            layer.with_filter(Targets::new().with_target("lanyard", Level::INFO))
        });
        tracing_subscriber::registry().with(logs.with_filter(ours)).with(traces).try_init()?;
        Ok(Self(provider))
    }

    /// Sends the spans that are still waiting.
    pub async fn flush(self) {
        let Some(provider) = self.0 else { return };
        if let Ok(Err(error)) =
            tokio::task::spawn_blocking(move || provider.shutdown_with_timeout(EXPORT_TIMEOUT))
                .await
        {
            tracing::warn!(%error, "the last spans were not exported");
        }
    }
}

fn provider(endpoint: &str, sample_ratio: f64, name: String) -> anyhow::Result<SdkTracerProvider> {
    let exporter = SpanExporter::builder()
        .with_tonic()
        .with_endpoint(endpoint)
        .with_timeout(EXPORT_TIMEOUT)
        .build()?;
    Ok(SdkTracerProvider::builder()
        .with_batch_exporter(exporter)
        // By trace id alone: the five services agree, and no caller's flag can turn tracing up.
        .with_sampler(Sampler::TraceIdRatioBased(sample_ratio))
        .with_resource(Resource::builder().with_service_name(name).build())
        .build())
}

/// Only `traceparent`. `tracestate` is a caller's free text, and would end up in the traces.
struct Traceparent<'a>(&'a HeaderMap);

impl Extractor for Traceparent<'_> {
    fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).filter(|_| key == "traceparent")?.to_str().ok()
    }

    fn keys(&self) -> Vec<&str> {
        vec!["traceparent"]
    }
}

/// Puts a call's span into its caller's trace, or into a new one, and returns the trace id. Events
/// have one even when no traces are exported.
pub(crate) fn join_trace(span: &Span, headers: &HeaderMap) -> String {
    let parent = TraceContextPropagator::new()
        .extract_with_context(&opentelemetry::Context::new(), &Traceparent(headers));
    let _not_exporting = span.set_parent(parent.clone());
    let known = [span.context(), parent]
        .into_iter()
        .find(|context| context.span().span_context().is_valid());
    known
        .map_or_else(
            || RandomIdGenerator::default().new_trace_id(),
            |context| context.span().span_context().trace_id(),
        )
        .to_string()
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
