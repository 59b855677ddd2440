//! What turns a service into a running process: config, listeners, calls between services,
//! background tasks, telemetry and shutdown.

mod call;
mod calls;
pub mod config;
mod connect;
mod connections;
mod consumer;
mod context;
mod deadline;
mod denials;
mod dns;
mod edge;
mod feed;
mod forwarded;
mod gate;
mod health;
mod jobs;
mod listener;
mod observation;
mod outbound;
mod places;
mod process;
mod rate_limit;
mod reflection;
mod replicas;
mod service_token;
mod tasks;
pub mod telemetry;
mod transport;

pub use call::{Call, Reply, reply};
pub use config::Config;
pub use consumer::{Delivered, End};
pub use context::{Blueprint, Context, Endpoints};
pub use dns::Dns;
pub use gate::Gate;
pub use outbound::Outbound;
pub use process::Process;
pub use rate_limit::RateLimit;
pub use tasks::Tasks;
pub use transport::connect_to_peers;
