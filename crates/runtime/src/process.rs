//! One process, running any of the five services: how it is put together, and how it stops.

use std::{
    collections::HashMap,
    sync::{Arc, OnceLock},
    time::Duration,
};

use anyhow::{Context as _, Result, anyhow};
use axum::{Router, extract::DefaultBodyLimit};
use lanyard_authority::{FEEDS, PeerCache, Peers, access_token::CONTROL_PLANE};
use lanyard_interceptor::{Coherence, Interceptor, Policy};
use lanyard_proto::feed::internal::v1::feed_service_server::FeedServiceServer;
use lanyard_store::Store;
use lanyard_types::{Clock, Service};
use tokio::{
    net::TcpListener,
    task::JoinSet,
    time::{sleep, timeout},
};
use tower::service_fn;

use crate::{
    Config, Context, Dns, Endpoints, HttpAuthenticator, Outbound, RateLimit, ServiceDefinition,
    Tasks,
    concurrency::ConcurrencyLimiter,
    connections::Server,
    context::Sweep,
    denials::Denials,
    forwarded::{self, Forwarded},
    health::{Health, State},
    listener::{self, ListenerRouter, Rpcs},
    mount,
    replicas::Replicas,
    request_layer::{RequestLayer, Side},
    service_token::Verifier,
    transport::Route,
};

const SWEEP_EVERY: Duration = Duration::from_secs(60);

pub struct Process {
    config: Config,
    clock: Clock,
    routes: Arc<[(Service, Route)]>,
    /// Each hosted service's internal RPCs. The peers hold them weakly.
    hosted: HashMap<Service, Arc<OnceLock<Router>>>,
    stores: Vec<Store>,
    sweeps: Vec<Sweep>,
    health: Health,
    tasks: Tasks,
    listeners: JoinSet<()>,
}

impl Process {
    /// Starts serving at once, whether or not the database and the other services are there.
    /// Without an internal listener, only calls within the process reach the internal RPCs.
    pub async fn start(
        config: &Config,
        definitions: &[&'static ServiceDefinition],
        public: TcpListener,
        internal: Option<TcpListener>,
        clock: Clock,
    ) -> Result<Self> {
        let hosted: HashMap<_, _> = definitions
            .iter()
            .map(|definition| (definition.store.service, Arc::default()))
            .collect();
        let route = |service| match hosted.get(&service) {
            Some(slot) => Ok((service, Route::Local(Arc::downgrade(slot)))),
            None => Ok((service, Route::Remote(Replicas::watch(config, config.urls(service)?)?))),
        };
        let routes = Service::ALL.into_iter().map(route).collect::<Result<_>>()?;
        let (config, tasks, health) = (config.clone(), Tasks::default(), Health::new(&[]).await);
        let mut process = Self {
            config,
            clock,
            routes,
            hosted,
            stores: Vec::new(),
            sweeps: Vec::new(),
            health,
            tasks,
            listeners: JoinSet::new(),
        };

        let router = process.assemble(definitions).await?;
        let (max_age, draining) =
            (process.config.server.max_connection_age, process.tasks.draining.clone());
        let server = |router, tls| Server {
            router: Arc::new(router),
            tls,
            max_age,
            draining: draining.clone(),
        };
        process.listeners.spawn(server(router, process.config.public_tls()?).run(public));
        if let Some(internal) = internal {
            let services = process
                .hosted
                .iter()
                .filter_map(|(service, slot)| Some((*service, slot.get()?.clone())));
            let router = listener::internal(services.collect(), &process.health);
            process.listeners.spawn(server(router, process.config.internal_tls()?).run(internal));
        }
        let (health, stores) = (process.health.clone(), process.stores.clone());
        process.tasks.spawn(async move { health.monitor(&stores).await });
        Ok(process)
    }

    /// Builds the services around one set of caches, and returns the public listener's routes.
    async fn assemble(
        &mut self,
        definitions: &[&'static ServiceDefinition],
    ) -> Result<ListenerRouter> {
        let (config, clock) = (&self.config, &self.clock);
        let policy = Arc::new(Policy::from_descriptors(lanyard_proto::DESCRIPTORS)?);
        let coherence = Arc::new(Coherence::new(FEEDS.len()));
        let first = definitions.first().context("no service to run")?.store.service;
        let capacity = config.limits.cache_entries;
        let peer_cache =
            PeerCache::new(self.peers(first)?, coherence.clone(), clock.clone(), capacity);
        let intercept = |authority| {
            Interceptor::new(
                policy.clone(),
                authority,
                coherence.clone(),
                CONTROL_PLANE,
                clock.clone(),
                capacity,
            )
            .with_request_limit(config.limits.request_bytes)
        };
        let interceptor = intercept(Arc::new(peer_cache.clone()));
        let for_browsers = intercept(Arc::new(forwarded::Cookies(peer_cache.clone())));
        let mut service_keys = Vec::new();
        for service in Service::ALL.into_iter().chain([Service::Bootstrap]) {
            service_keys.extend(config.public_keys(service)?.into_iter().map(|key| (service, key)));
        }

        let concurrency = Arc::new(ConcurrencyLimiter::new(config.limits.concurrent_calls));
        let (mut rpcs, mut http) = (Rpcs::new(), Router::new());
        for definition in definitions {
            let service = definition.store.service;
            let context = self.context(definition, &peer_cache, coherence.clone(), &interceptor)?;
            let mut endpoints = Endpoints::default();
            mount!(endpoints, context => FeedServiceServer);
            let (store, denials) =
                (context.store.clone(), context.http_authenticator.denials.clone());
            self.stores.push(store.clone());
            (definition.assemble)(context, &mut endpoints)?;
            endpoints.add_sweep(&store, |store| async move { store.sweep().await });
            for sweep in endpoints.sweeps {
                self.sweeps.push(sweep.clone());
                self.tasks.every("sweep", SWEEP_EVERY, move || sweep());
            }

            let request_layer = |side| {
                Arc::new(RequestLayer {
                    service,
                    side,
                    policy: policy.clone(),
                    denials: denials.clone(),
                })
            };
            let verifier = Arc::new(Verifier::new(service, service_keys.clone(), clock.clone()));
            let between_services = Interceptor::for_services(policy.clone(), verifier.clone());
            let inside = |servers, interceptor| {
                listener::route(listener::guard(
                    servers,
                    interceptor,
                    &request_layer(Side::Internal),
                ))
            };
            let internal = inside(&endpoints.internal, &between_services);
            let own_http = endpoints.http.layer(DefaultBodyLimit::max(config.limits.request_bytes));
            let mut from_admin = inside(&endpoints.public, &interceptor);
            if service == Service::Oauth {
                from_admin = from_admin.merge(
                    listener::traced(own_http.clone(), request_layer(Side::Internal))
                        .reset_fallback(),
                );
            }
            let forwarded = Forwarded {
                verifier,
                from_auth: inside(&endpoints.public, &for_browsers)
                    .fallback(listener::not_found)
                    .with_state(()),
                from_admin: from_admin.fallback(listener::not_found).with_state(()),
            };
            if let Some(slot) = self.hosted.get(&service) {
                let forwarded = service_fn(move |request| forwarded.clone().dispatch(request));
                slot.get_or_init(|| internal.fallback_service(forwarded).with_state(()));
            }

            let request_layer = request_layer(Side::Public {
                trusted_proxies: config.server.trusted_proxies.clone(),
                concurrency: concurrency.clone(),
            });
            rpcs.extend(listener::guard(&endpoints.public, &interceptor, &request_layer));
            http = http.merge(listener::traced(own_http, request_layer).reset_fallback());
        }
        self.tasks.spawn(async move { coherence.follow(&peer_cache).await });
        self.health = Health::new(&rpcs.keys().copied().collect::<Vec<_>>()).await;
        Ok(listener::public(rpcs, http, &self.health, config))
    }

    /// Opens a service's store, and starts its relays.
    fn context(
        &self,
        definition: &'static ServiceDefinition,
        peer_cache: &PeerCache,
        coherence: Arc<Coherence>,
        interceptor: &Interceptor,
    ) -> Result<Context> {
        let service = definition.store.service;
        let clock = self.clock.clone();
        let store = Store::new(
            &definition.store,
            self.config.store(service)?,
            clock.clone(),
            move |changed| coherence.invalidate(changed),
        )?;
        let feed = store.feed().clone();
        self.tasks.spawn(async move { feed.run().await });
        self.tend(&store, "statistics", Duration::from_millis(500), |store| async move {
            store.refresh_statistics().await
        });
        self.tend(&store, "metrics", Duration::from_secs(5), |store| async move {
            store.measure().await
        });

        let rate_limit = Arc::new(RateLimit::per_minute(self.config.limits.sign_ins_per_minute));
        self.tasks.every("rate limit", Duration::from_secs(10), {
            let rate_limit = rate_limit.clone();
            move || {
                rate_limit.forget_idle();
                std::future::ready(Ok(()))
            }
        });
        let dns = Dns::new(&self.config.dns_servers);
        Ok(Context {
            http_authenticator: HttpAuthenticator {
                interceptor: interceptor.clone(),
                denials: Arc::new(Denials::new(store.clone(), clock.clone())),
            },
            store,
            peers: self.peers(service)?,
            peer_cache: peer_cache.clone(),
            tasks: self.tasks.clone(),
            outbound: Outbound::new(&self.config.allowed_networks, dns.clone()),
            dns,
            config: Arc::new(self.config.clone()),
            rate_limit,
            clock,
            limits: self.config.limits,
            public_url: self.config.public_url()?,
        })
    }

    fn tend<F>(&self, store: &Store, name: &'static str, period: Duration, job: fn(Store) -> F)
    where
        F: Future<Output = lanyard_types::Result<()>> + Send + 'static,
    {
        let store = store.clone();
        self.tasks.every(name, period, move || job(store.clone()));
    }

    /// Clients that call as `caller`, whose private key must be in the config.
    pub fn peers(&self, caller: Service) -> Result<Peers> {
        crate::transport::peers(&self.config, caller, self.routes.clone(), self.clock.clone())
    }

    pub fn stores(&self) -> &[Store] {
        &self.stores
    }

    /// Runs every sweep now. They otherwise run once a minute.
    pub async fn sweep(&self) -> Result<()> {
        for sweep in &self.sweeps {
            sweep().await?;
        }
        Ok(())
    }

    /// Waits until the process is ready, or never will be.
    pub async fn ready(&self) -> Result<()> {
        match &*self
            .health
            .state
            .subscribe()
            .wait_for(|state| !matches!(state, State::Waiting(_)))
            .await?
        {
            State::Failed(why) => Err(anyhow!("{why}")),
            _ => Ok(()),
        }
    }

    /// Reports not ready, gives load balancers time to notice, finishes the calls in progress, and
    /// then ends the background work.
    pub async fn shut_down(mut self) {
        self.health.set(State::Stopping).await;
        sleep(self.config.server.shutdown_delay).await;
        self.tasks.draining.cancel();
        self.health.end_watches().await;
        let drained = async { while self.listeners.join_next().await.is_some() {} };
        if timeout(self.config.server.shutdown_timeout, drained).await.is_err() {
            tracing::warn!("calls were still open at server.shutdown_timeout");
        }
        self.tasks.stop().await;
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.tasks.draining.cancel();
        self.tasks.stopping.cancel();
        self.stores.iter().for_each(Store::close);
    }
}
