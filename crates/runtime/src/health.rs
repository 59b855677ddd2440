//! Liveness and readiness, over gRPC and HTTP. A process is ready when its own databases answer,
//! whatever the state of the other services.

use std::{sync::Arc, time::Duration};

use axum::{Router, routing::get};
use futures_util::future::join_all;
use http::StatusCode;
use lanyard_store::Store;
use lanyard_types::{Error, Reason};
use tokio::{sync::watch, time::sleep};
use tonic::service::Routes;
use tonic_health::{
    ServingStatus,
    pb::health_server::HealthServer,
    server::{HealthReporter, HealthService},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum State {
    /// Not ready, and why.
    Waiting(String),
    Ready,
    /// Waiting will not help, as with a wrong master key.
    Failed(String),
    Stopping,
}

#[derive(Clone)]
pub(crate) struct Health {
    pub(crate) state: Arc<watch::Sender<State>>,
    reporter: HealthReporter,
    /// The gRPC services to report on. The empty name stands for the whole process.
    names: Arc<[&'static str]>,
}

impl Health {
    pub(crate) async fn new(services: &[&'static str]) -> Self {
        let names = services.iter().copied().chain([""]).collect();
        let health = Self {
            state: Arc::new(watch::Sender::new(State::Ready)),
            reporter: HealthReporter::new(),
            names,
        };
        health.set(State::Waiting("starting".into())).await;
        health
    }

    pub(crate) async fn set(&self, state: State) {
        let status =
            if state == State::Ready { ServingStatus::Serving } else { ServingStatus::NotServing };
        for name in self.names.iter() {
            self.reporter.set_service_status(name, status).await;
        }
        self.state.send_replace(state);
    }

    /// Ends the `Watch` streams, which would otherwise hold up the shutdown.
    pub(crate) async fn end_watches(&mut self) {
        for name in self.names.iter() {
            self.reporter.clear_service_status(name).await;
        }
    }

    /// Keeps the state current until the process stops.
    pub(crate) async fn monitor(&self, stores: &[Store]) {
        loop {
            // Each check runs to its end, since it also closes its store's connections to an old primary.
            let checks = join_all(stores.iter().map(Store::check)).await;
            let state = checks
                .iter()
                .find_map(|check| check.as_ref().err())
                .map_or(State::Ready, Self::classify);
            let previous = self.state.borrow().clone();
            if previous == State::Stopping {
                return;
            }
            if state != previous {
                match &state {
                    State::Waiting(why) | State::Failed(why) => tracing::warn!("not ready: {why}"),
                    State::Ready | State::Stopping => tracing::info!("ready"),
                }
                self.set(state.clone()).await;
            }
            sleep(Duration::from_millis(if state == State::Ready { 2000 } else { 250 })).await;
        }
    }

    fn classify(error: &Error) -> State {
        match error.reason() {
            Reason::Unavailable | Reason::Overloaded => State::Waiting(error.to_string()),
            _ => State::Failed(error.to_string()),
        }
    }

    pub(crate) fn grpc(&self) -> Routes {
        Routes::new(HealthServer::new(HealthService::from_health_reporter(self.reporter.clone())))
    }

    pub(crate) fn http(&self) -> Router {
        let state = self.state.clone();
        let ready = move || {
            std::future::ready(match *state.borrow() {
                State::Ready => (StatusCode::OK, "ready\n"),
                _ => (StatusCode::SERVICE_UNAVAILABLE, "not ready\n"),
            })
        };
        Router::new().route("/healthz", get("alive\n")).route("/readyz", get(ready))
    }
}
