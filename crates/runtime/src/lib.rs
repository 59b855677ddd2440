//! What turns a service into a running process: config, listeners, calls between services,
//! background tasks, telemetry and shutdown.

mod call;
mod calls;
mod concurrency;
pub mod config;
mod connect;
mod connections;
mod consumer;
mod context;
mod deadline;
mod denials;
mod dns;
mod feed;
mod forwarded;
mod health;
mod http_authenticator;
mod jobs;
mod listener;
mod observation;
mod outbound;
mod process;
mod rate_limit;
mod reflection;
mod replicas;
mod request_layer;
mod service_token;
mod tasks;
pub mod telemetry;
mod transport;

pub use call::{Call, Reply, reply};
pub use config::Config;
pub use consumer::{Erasure, FeedEvent};
pub use context::{Context, Endpoints, ServiceDefinition};
pub use dns::Dns;
pub use http_authenticator::HttpAuthenticator;
pub use outbound::Outbound;
pub use process::Process;
pub use rate_limit::RateLimit;
pub use tasks::Tasks;
pub use transport::connect_to_peers;
