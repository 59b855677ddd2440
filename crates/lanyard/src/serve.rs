//! `lanyard serve`.

use std::{io::ErrorKind, net::SocketAddr};

use anyhow::{Result, anyhow};
use lanyard_runtime::{Config, Process, ServiceDefinition, telemetry::Telemetry};
use lanyard_types::Clock;
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
use tokio::{
    net::TcpListener,
    signal::unix::{SignalKind, signal},
};

use crate::migrate;

pub async fn run(
    config: &Config,
    name: &str,
    definitions: &[&'static ServiceDefinition],
    migrate_first: bool,
) -> Result<()> {
    let telemetry = start_telemetry(config, name)?;
    // The usual soft limit is 1,024, and each connection takes one.
    let files = getrlimit(Resource::Nofile);
    let _not_allowed = setrlimit(Resource::Nofile, Rlimit { current: files.maximum, ..files });
    let public = bind(config.server.listen, "server.listen").await?;
    let internal = bind(config.server.internal_listen, "server.internal_listen").await?;
    if migrate_first {
        migrate::run(config, definitions).await?;
    }
    let stop = stop_signal()?;
    let addresses = (public.local_addr()?, internal.local_addr()?);
    let process =
        Process::start(config, definitions, public, Some(internal), Clock::system()).await?;
    tracing::info!(service = name, public = %addresses.0, internal = %addresses.1, "listening");

    let outcome = tokio::select! {
        Err(error) = process.ready() => Err(error),
        () = stop => Ok(()),
    };
    process.shut_down().await;
    telemetry.flush().await;
    outcome
}

pub(crate) fn start_telemetry(config: &Config, name: &str) -> Result<Telemetry> {
    let telemetry = Telemetry::start(&config.telemetry, format!("lanyard-{name}"))?;
    for variable in config.ignored_variables() {
        tracing::warn!("{variable} is not a setting, and is ignored");
    }
    Ok(telemetry)
}

/// `setting` is how the user can choose another address.
pub(crate) async fn bind(address: SocketAddr, setting: &str) -> Result<TcpListener> {
    TcpListener::bind(address).await.map_err(|error| match error.kind() {
        ErrorKind::AddrInUse => anyhow!("{address} is already in use; stop what listens there, or choose another port with {setting}"),
        _ => anyhow!("cannot listen on {address} ({setting}): {error}"),
    })
}

/// Resolves on SIGTERM or SIGINT. Both are caught from this call on.
pub(crate) fn stop_signal() -> Result<impl Future<Output = ()>> {
    let (mut terminate, mut interrupt) =
        (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
        tracing::info!("shutting down");
    })
}
