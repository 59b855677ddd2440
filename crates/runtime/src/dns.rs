//! DNS lookups, for proofs that somebody controls a domain and for outbound requests.

use std::{
    net::{IpAddr, SocketAddr},
    sync::Arc,
    time::Duration,
};

use hickory_resolver::{
    TokioResolver,
    config::{NameServerConfig, ResolverConfig},
    net::runtime::TokioRuntimeProvider,
    proto::rr::RData,
};
use lanyard_types::{Error, Result};
use tokio::sync::OnceCell;

#[derive(Clone)]
pub struct Dns {
    /// Empty to use the system's DNS servers.
    servers: Arc<[SocketAddr]>,
    resolver: Arc<OnceCell<TokioResolver>>,
}

impl Dns {
    pub(crate) fn new(servers: &[SocketAddr]) -> Self {
        Self { servers: servers.into(), resolver: Arc::default() }
    }

    async fn resolver(&self) -> Result<&TokioResolver> {
        let build = || async {
            let mut builder = if self.servers.is_empty() {
                TokioResolver::builder_tokio().map_err(Error::unavailable)?
            } else {
                let servers = self.servers.iter().map(|address| {
                    let mut server = NameServerConfig::udp_and_tcp(address.ip());
                    server
                        .connections
                        .iter_mut()
                        .for_each(|connection| connection.port = address.port());
                    server
                });
                TokioResolver::builder_with_config(
                    ResolverConfig::from_parts(None, Vec::new(), servers.collect()),
                    TokioRuntimeProvider::default(),
                )
            };
            // A record that has just been added must be seen at the next try.
            let options = builder.options_mut();
            (options.cache_size, options.timeout, options.attempts) =
                (0, Duration::from_secs(3), 1);
            builder.build().map_err(Error::unavailable)
        };
        self.resolver.get_or_try_init(build).await
    }

    /// The TXT records of `name`, each with its strings joined. Having no records is not an error.
    pub async fn txt_records(&self, name: &str) -> Result<Vec<String>> {
        match self.resolver().await?.txt_lookup(format!("{name}.")).await {
            Ok(found) => {
                let texts = found.answers().iter().filter_map(|record| match &record.data {
                    RData::TXT(txt) => {
                        Some(String::from_utf8_lossy(&txt.txt_data.concat()).into_owned())
                    }
                    _ => None,
                });
                Ok(texts.collect())
            }
            Err(error) if error.is_no_records_found() => Ok(Vec::new()),
            Err(error) => Err(Error::unavailable(error)),
        }
    }

    pub(crate) async fn addresses(&self, name: &str) -> Result<Vec<IpAddr>> {
        if self.servers.is_empty() {
            let found = tokio::net::lookup_host((name, 0)).await.map_err(Error::unavailable)?;
            return Ok(found.map(|address| address.ip()).collect());
        }
        let found =
            self.resolver().await?.lookup_ip(format!("{}.", name.trim_end_matches('.'))).await;
        Ok(found.map_err(Error::unavailable)?.iter().collect())
    }
}
