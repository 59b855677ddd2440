//! The settings of a deployment. `docs/settings.md` describes each of them.

mod source;
#[cfg(test)]
mod tests;
mod tls;

use std::{
    fmt::Display,
    net::{IpAddr, SocketAddr},
    num::{NonZeroU32, NonZeroUsize},
    ops::RangeInclusive,
    str::FromStr,
    sync::Arc,
    thread,
    time::Duration,
};

use anyhow::{Result, anyhow, ensure};
use http::HeaderValue;
use ipnet::IpNet;
use lanyard_crypto::{HashCost, Key, SigningKey, VerifyingKey};
use lanyard_store::{Database, Passwords, StoreConfig};
use lanyard_types::Service;
pub use source::Source;
pub(crate) use tls::Reloading;
use tokio_postgres::config::SslMode;
use tracing::level_filters::LevelFilter;
use url::Url;

const GENERAL: &[&str] = &[
    "public_url",
    "server.listen",
    "server.internal_listen",
    "server.trusted_proxies",
    "server.allowed_origins",
    "server.shutdown_delay",
    "server.shutdown_timeout",
    "server.max_connection_age",
    "database.url",
    "database.role_prefix",
    "database.pool_size",
    "database.prepared_statements",
    "limits.concurrent_calls",
    "limits.request_bytes",
    "limits.sign_ins_per_minute",
    "limits.sms_per_hour",
    "limits.hash_threads",
    "limits.hash_queue",
    "limits.cache_entries",
    "outbound.allowed_networks",
    "outbound.dns_servers",
    "passwords.hash_memory_mib",
    "passwords.hash_passes",
    "log.level",
    "log.format",
    "telemetry.otlp_endpoint",
    "telemetry.sample_ratio",
    "bootstrap.public_keys",
    "bootstrap.private_key",
];
const PER_SERVICE: &[&str] =
    &["url", "public_keys", "private_key", "master_key", "database_password", "worker_password"];

/// The names of the settings that are no single service's own.
fn shared_names() -> Vec<String> {
    let per_service = Service::ALL
        .iter()
        .flat_map(|service| PER_SERVICE.iter().map(move |name| format!("{service}.{name}")));
    GENERAL.iter().chain(tls::NAMES).map(ToString::to_string).chain(per_service).collect()
}

/// The settings that have defaults are fields, and are checked at once. The rest are methods, and
/// are required of the commands that call them.
#[derive(Clone)]
pub struct Config {
    pub server: Server,
    pub limits: Limits,
    pub telemetry: Telemetry,
    /// Private networks that outbound requests may reach.
    pub allowed_networks: Vec<IpNet>,
    /// Empty to use the system's DNS servers.
    pub dns_servers: Vec<SocketAddr>,
    /// Not a setting: only `lanyard dev` puts secrets in its log.
    pub log_sent_secrets: bool,
    source: Source,
}

#[derive(Clone)]
pub struct Server {
    pub listen: SocketAddr,
    pub internal_listen: SocketAddr,
    pub trusted_proxies: Vec<IpNet>,
    pub allowed_origins: Vec<HeaderValue>,
    pub shutdown_delay: Duration,
    pub shutdown_timeout: Duration,
    pub max_connection_age: Duration,
}

#[derive(Clone, Copy)]
pub struct Limits {
    pub request_bytes: usize,
    pub concurrent_calls: usize,
    pub sign_ins_per_minute: NonZeroU32,
    pub sms_per_hour: i32,
    pub hash_threads: NonZeroUsize,
    pub hash_queue: NonZeroUsize,
    pub hash_cost: HashCost,
    pub cache_entries: usize,
}

#[derive(Clone)]
pub struct Telemetry {
    pub log_level: LevelFilter,
    pub json_logs: bool,
    pub otlp_endpoint: Option<String>,
    pub sample_ratio: f64,
}

impl Config {
    pub fn new(source: Source) -> Result<Self> {
        let address = |name, port| {
            let parse = |text: &str| {
                text.parse().map_err(|_| "must be an IP address and a port, such as 0.0.0.0:8080")
            };
            source
                .get(name, parse)
                .map(|address| address.unwrap_or(SocketAddr::from(([127, 0, 0, 1], port))))
        };
        let server = Server {
            listen: address("server.listen", 8080)?,
            internal_listen: address("server.internal_listen", 8081)?,
            trusted_proxies: source.list("server.trusted_proxies", network)?,
            allowed_origins: source.list("server.allowed_origins", origin)?,
            shutdown_delay: source
                .get("server.shutdown_delay", humantime::parse_duration)?
                .unwrap_or_default(),
            shutdown_timeout: source
                .get("server.shutdown_timeout", humantime::parse_duration)?
                .unwrap_or(Duration::from_secs(10)),
            max_connection_age: source
                .get("server.max_connection_age", |text| {
                    let age = humantime::parse_duration(text).ok();
                    age.filter(|age| (1..=86_400).contains(&age.as_secs()))
                        .ok_or("must be a duration from 1s to 24h")
                })?
                .unwrap_or(Duration::from_secs(300)),
        };

        let cores = thread::available_parallelism().map_or(1, NonZeroUsize::get);
        let hash_threads =
            source.get("limits.hash_threads", within(1..=256))?.unwrap_or(cores.min(8));
        let hash_queue =
            source.get("limits.hash_queue", within(1..=100_000))?.unwrap_or(32 * hash_threads);
        let least = HashCost::LEAST;
        let limits = Limits {
            concurrent_calls: source
                .get("limits.concurrent_calls", within(1..=1_000_000))?
                .unwrap_or(2048),
            request_bytes: source
                .get("limits.request_bytes", within(1024..=4 << 20))?
                .unwrap_or(1 << 20),
            sign_ins_per_minute: source
                .get("limits.sign_ins_per_minute", within(1..=1_000_000_000))?
                .unwrap_or(600_u32)
                .try_into()?,
            sms_per_hour: source
                .get("limits.sms_per_hour", within(1..=1_000_000_000))?
                .unwrap_or(500),
            hash_threads: hash_threads.try_into()?,
            hash_queue: hash_queue.try_into()?,
            hash_cost: HashCost {
                memory_mib: source
                    .get("passwords.hash_memory_mib", within(least.memory_mib..=1024))?
                    .unwrap_or(least.memory_mib),
                passes: source
                    .get("passwords.hash_passes", within(least.passes..=16))?
                    .unwrap_or(least.passes),
            },
            cache_entries: source
                .get("limits.cache_entries", within(100..=100_000_000))?
                .unwrap_or(20_000),
        };

        let is_json = |text: &str| match text {
            "text" | "json" => Ok(text == "json"),
            _ => Err("must be text or json"),
        };
        let telemetry = Telemetry {
            log_level: source.get("log.level", str::parse)?.unwrap_or(LevelFilter::INFO),
            json_logs: source.get("log.format", is_json)?.unwrap_or(false),
            otlp_endpoint: source
                .get("telemetry.otlp_endpoint", |text| base_url(text, &["http"]))?,
            sample_ratio: source.get("telemetry.sample_ratio", within(0.0..=1.0))?.unwrap_or(1.0),
        };
        let allowed_networks = source.list("outbound.allowed_networks", network)?;
        let dns_servers = source.list("outbound.dns_servers", |text| {
            let address =
                text.parse().or_else(|_| text.parse().map(|address: IpAddr| (address, 53).into()));
            address.map_err(|_| "must list IP addresses, with or without a port")
        })?;
        Ok(Self {
            server,
            limits,
            telemetry,
            allowed_networks,
            dns_servers,
            log_sent_secrets: false,
            source,
        })
    }

    /// The raw settings, for those that a service declares in its [`ServiceDefinition`](crate::ServiceDefinition).
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// The `LANYARD_*` variables that are not settings.
    pub fn ignored_variables(&self) -> &[String] {
        &self.source.ignored
    }

    /// The public URL, without a trailing slash.
    pub fn public_url(&self) -> Result<String> {
        self.source.require("public_url", |text| base_url(text, &["http", "https"]))
    }

    pub fn database(&self) -> Result<Database> {
        // The parser's own message can quote a piece of the password.
        let parse = |text: &str| {
            // The driver knows only `require`, which here verifies as libpq's `verify-full` does.
            let server = text
                .replace("sslmode=verify-full", "sslmode=require")
                .parse::<tokio_postgres::Config>()
                .ok()
                .filter(|server| !server.get_hosts().is_empty());
            server.ok_or("must be a URL such as postgres://user:password@host:5432/lanyard, with an sslmode of disable, prefer, require or verify-full if any")
        };
        let server = self.source.require("database.url", parse)?;
        let prefixed = self
            .source
            .get("database.role_prefix", |prefix| Database::new(server.clone(), prefix))?;
        let wants_tls = server.get_ssl_mode() == SslMode::Require
            || self.source.get("database.ca_certificate", String::from_str)?.is_some();
        let database = prefixed.map_or_else(|| Database::new(server, "lanyard"), Ok)?;
        let database = database.with_prepared_statements(
            self.source.get("database.prepared_statements", flag)?.unwrap_or(true),
        );
        let Some(tls) = wants_tls.then(|| self.database_tls()).transpose()? else {
            return Ok(database);
        };
        Ok(database.with_tls(Arc::new(move || tls.current())))
    }

    pub fn passwords(&self, service: Service) -> Result<Passwords> {
        let password = |name| self.source.require(&format!("{service}.{name}"), String::from_str);
        Ok(Passwords {
            runtime: password("database_password")?,
            worker: password("worker_password")?,
        })
    }

    pub fn store(&self, service: Service) -> Result<StoreConfig> {
        Ok(StoreConfig {
            database: self.database()?,
            pool_size: self.source.get("database.pool_size", within(1..=1000))?.unwrap_or(10),
            passwords: self.passwords(service)?,
            master_key: self.master_key(service)?,
        })
    }

    pub fn master_key(&self, service: Service) -> Result<Key> {
        self.source.require(&format!("{service}.master_key"), str::parse)
    }

    /// The key with which a service proves who it is.
    pub fn private_key(&self, service: Service) -> Result<SigningKey> {
        let key = SigningKey::from_seed(
            &self.source.require(&format!("{service}.private_key"), Key::from_str)?,
        )?;
        ensure!(
            self.public_keys(service)?.contains(&key.verifying_key()),
            "{service}.private_key does not belong to any of {service}.public_keys"
        );
        Ok(key)
    }

    /// A service's public keys: more than one while its key is being replaced. The key of
    /// `bootstrap` can be removed once that has run.
    pub fn public_keys(&self, service: Service) -> Result<Vec<VerifyingKey>> {
        let name = format!("{service}.public_keys");
        if service != Service::Bootstrap {
            self.source.require(&name, String::from_str)?;
        }
        self.source.list(&name, str::parse)
    }

    /// The internal listeners of a service that runs in other processes.
    pub fn urls(&self, service: Service) -> Result<Vec<Url>> {
        let name = format!("{service}.url");
        self.source.require(&name, String::from_str)?;
        let schemes: &[_] =
            if self.has_internal_authority()? { &["https"] } else { &["http", "https"] };
        self.source.list(&name, |text| anyhow::Ok(base_url(text, schemes)?.parse()?))
    }

    /// Like [`Self::urls`], but by default this config's own internal listener.
    pub fn urls_or_own(&self, service: Service) -> Result<Vec<Url>> {
        if self.source.get(&format!("{service}.url"), String::from_str)?.is_some() {
            return self.urls(service);
        }
        let scheme = if self.internal_tls()?.is_some() { "https" } else { "http" };
        Ok(vec![format!("{scheme}://{}", self.server.internal_listen).parse()?])
    }
}

fn flag(text: &str) -> Result<bool, &'static str> {
    text.trim().parse().map_err(|_| "must be true or false")
}

/// Parses a number in `range`.
pub fn within<T: FromStr + PartialOrd + Display>(
    range: RangeInclusive<T>,
) -> impl FnOnce(&str) -> Result<T> {
    move |text| {
        let number = text.trim().parse().ok().filter(|number| range.contains(number));
        number.ok_or_else(|| anyhow!("must be a number from {} to {}", range.start(), range.end()))
    }
}

fn network(text: &str) -> Result<IpNet, &'static str> {
    let network = text.parse().or_else(|_| text.parse::<IpAddr>().map(IpNet::from));
    network.map_err(|_| "must list IP addresses or networks, such as 10.0.0.0/8")
}

fn base_url(text: &str, schemes: &[&str]) -> Result<String> {
    let is_bare =
        |url: &Url| url.as_str().trim_end_matches('/') == url.origin().ascii_serialization();
    let url = Url::parse(text).ok().filter(|url| schemes.contains(&url.scheme()) && is_bare(url));
    let url = url.ok_or_else(|| anyhow!("must be an {} URL with no path", schemes.join(" or ")))?;
    Ok(url.origin().ascii_serialization())
}

fn origin(text: &str) -> Result<HeaderValue> {
    Ok(base_url(text, &["http", "https"])?.try_into()?)
}
