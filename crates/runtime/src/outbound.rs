//! Requests to URLs that tenants have chosen. They must not reach into the network that Lanyard runs in.

use std::{
    net::{IpAddr, Ipv4Addr, SocketAddr},
    sync::{Arc, LazyLock},
    time::Duration,
};

use http::{
    StatusCode,
    header::{ACCEPT, AUTHORIZATION, CONTENT_TYPE, LOCATION},
};
use ipnet::IpNet;
use lanyard_types::{Error, Result};
use reqwest::{
    Client,
    dns::{Addrs, Name, Resolve, Resolving},
    redirect,
};
use tokio::sync::OnceCell;
use url::{Host, Url};

use crate::Dns;

const TIMEOUT: Duration = Duration::from_secs(10);
const MOST_REDIRECTS: usize = 5;
const LARGEST_BODY: usize = 1 << 20;

/// What IANA's special-purpose registries list as not globally reachable, and multicast. For IPv6
/// also the tunnels that can carry an IPv4 address, within the range that is global at all.
static RESERVED: LazyLock<Vec<IpNet>> = LazyLock::new(|| {
    let networks = "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24 \
        192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3 \
        ::/3 4000::/2 8000::/1 2001::/23 2001:db8::/32 2002::/16 3fff::/20";
    networks.split_whitespace().filter_map(|network| network.parse().ok()).collect()
});

#[derive(Clone)]
struct Guard {
    /// The networks that an operator has opened up.
    allowed: Arc<[IpNet]>,
    dns: Dns,
}

impl Guard {
    fn allows(&self, address: IpAddr) -> bool {
        let address = match address.to_canonical() {
            // NAT64 leads to the IPv4 address in the last four bytes.
            IpAddr::V6(v6) if v6.to_bits() >> 32 == 0x0064_ff9b << 64 => {
                v6.octets().last_chunk::<4>().map_or(address, |v4| Ipv4Addr::from(*v4).into())
            }
            address => address,
        };
        let within = |networks: &[IpNet]| networks.iter().any(|network| network.contains(&address));
        within(&self.allowed) || !within(&RESERVED)
    }

    /// Checks a literal IP address. A domain name passes here, and is checked when it is resolved.
    fn allows_host(&self, url: &Url) -> bool {
        match url.host() {
            Some(Host::Domain(_)) => true,
            Some(Host::Ipv4(address)) => self.allows(address.into()),
            Some(Host::Ipv6(address)) => self.allows(address.into()),
            None => false,
        }
    }
}

/// The addresses that are checked are those that are dialled, so a name cannot change in between.
impl Resolve for Guard {
    fn resolve(&self, name: Name) -> Resolving {
        let guard = self.clone();
        Box::pin(async move {
            let found = guard.dns.addresses(name.as_str()).await?.into_iter();
            let allowed: Vec<SocketAddr> = found
                .filter(|address| guard.allows(*address))
                .map(|address| (address, 0).into())
                .collect();
            if allowed.is_empty() {
                Err(refused().into())
            } else {
                Ok(Box::new(allowed.into_iter()) as Addrs)
            }
        })
    }
}

fn refused() -> Error {
    Error::unavailable("the address is not public, and not in outbound.allowed_networks")
}

#[derive(Clone)]
pub struct Outbound {
    guard: Guard,
    /// Made on first use, since it loads the system's certificates.
    client: Arc<OnceCell<Client>>,
}

/// Converts the error without its URL, whose query may hold a secret.
fn failed(error: reqwest::Error) -> Error {
    Error::unavailable(format_args!("{:#}", anyhow::Error::new(error.without_url())))
}

async fn read(mut response: reqwest::Response) -> Result<(StatusCode, Vec<u8>)> {
    let mut body = Vec::new();
    while let Some(chunk) = response.chunk().await.map_err(failed)? {
        body.extend_from_slice(&chunk);
        if body.len() > LARGEST_BODY {
            return Err(Error::unavailable("the answer is over 1 MiB"));
        }
    }
    Ok((response.status(), body))
}

impl Outbound {
    pub(crate) fn new(allowed_networks: &[IpNet], dns: Dns) -> Self {
        Self { guard: Guard { allowed: allowed_networks.into(), dns }, client: Arc::default() }
    }

    /// False for a URL that is sure to be refused.
    pub fn could_reach(&self, url: &str) -> bool {
        Url::parse(url).is_ok_and(|url| self.guard.allows_host(&url))
    }

    async fn client_for(&self, url: &str) -> Result<(&Client, Url)> {
        let url =
            Url::parse(url).ok().filter(|url| self.guard.allows_host(url)).ok_or_else(refused)?;
        let build = || async {
            let client = Client::builder()
                .dns_resolver(self.guard.clone())
                // A name's addresses share this timeout. Without it, a silent one would take all the time.
                .connect_timeout(TIMEOUT * 3 / 5)
                .no_proxy()
                .redirect(redirect::Policy::none());
            client.timeout(TIMEOUT).user_agent("Lanyard").build().map_err(failed)
        };
        Ok((self.client.get_or_try_init(build).await?, url))
    }

    /// Sends a POST. It follows no redirect, and reads only the status of the answer.
    pub async fn post(
        &self,
        url: &str,
        content_type: &'static str,
        headers: &[(&'static str, String)],
        body: String,
    ) -> Result<StatusCode> {
        let (client, url) = self.client_for(url).await?;
        let request = client.post(url).header(CONTENT_TYPE, content_type);
        let request =
            headers.iter().fold(request, |request, (name, value)| request.header(*name, value));
        Ok(request.body(body).send().await.map_err(failed)?.status())
    }

    /// A GET, or with a `form` a POST, for JSON. It carries a secret, and so follows no redirect.
    pub async fn call(
        &self,
        url: &str,
        authorization: Option<&str>,
        form: Option<String>,
    ) -> Result<(StatusCode, Vec<u8>)> {
        let (client, url) = self.client_for(url).await?;
        let request = match form {
            Some(form) => client
                .post(url)
                .header(CONTENT_TYPE, "application/x-www-form-urlencoded")
                .body(form),
            None => client.get(url),
        };
        let request = authorization
            .into_iter()
            .fold(request, |request, value| request.header(AUTHORIZATION, value));
        read(request.header(ACCEPT, "application/json").send().await.map_err(failed)?).await
    }

    /// Sends a GET. It follows redirects, and checks each as it did the first URL.
    pub async fn get(&self, url: &str) -> Result<(StatusCode, Vec<u8>)> {
        let fetch = async {
            let mut url = url.to_owned();
            for _ in 0..=MOST_REDIRECTS {
                let (client, checked) = self.client_for(&url).await?;
                let response = client.get(checked.clone()).send().await.map_err(failed)?;
                let location =
                    response.headers().get(LOCATION).filter(|_| response.status().is_redirection());
                match location.and_then(|next| next.to_str().ok()) {
                    Some(next) => url = redirected(&checked, next)?.into(),
                    None => return read(response).await,
                }
            }
            Err(Error::unavailable("there are too many redirects"))
        };
        tokio::time::timeout(TIMEOUT, fetch)
            .await
            .map_err(|_| Error::unavailable("no answer came in 10 seconds"))?
    }
}

/// Resolves a redirect. What is fetched includes keys, so a request that began with TLS must keep it.
fn redirected(from: &Url, location: &str) -> Result<Url> {
    match from.join(location) {
        Ok(to) if from.scheme() == "https" && to.scheme() != "https" => {
            Err(Error::unavailable("it redirects away from https"))
        }
        to => to.map_err(|_| Error::unavailable("it redirects to what is no URL")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_redirect_may_gain_tls_and_never_lose_it() {
        let follows = |from: &str, to| redirected(&from.parse().unwrap(), to).is_ok();
        assert!(follows("https://a.example", "/b") && follows("https://a.example", "//b.example"));
        assert!(follows("http://a.example", "https://b.example"));
        assert!(!follows("https://a.example", "HTTP://a.example"));
    }

    fn allows(networks: &[&str], host: &str) -> bool {
        let guard = Guard {
            allowed: networks.iter().map(|network| network.parse().unwrap()).collect(),
            dns: Dns::new(&[]),
        };
        guard.allows_host(&format!("http://{host}/").parse().unwrap())
    }

    #[test]
    fn only_public_addresses_pass_however_they_are_written() {
        assert_eq!(RESERVED.len(), 21);
        for host in [
            "127.0.0.1",
            "2130706433",
            "0x7f.1",
            "0.0.0.0",
            "10.1.2.3",
            "172.31.0.1",
            "192.168.0.1",
            "169.254.0.1",
            "100.64.0.1",
            "255.255.255.255",
            "[::1]",
            "[::]",
            "[fe80::1]",
            "[fd00::1]",
            "[::ffff:10.0.0.1]",
            "[64:ff9b::10.0.0.1]",
            "[2002:a00:1::]",
            "[ff02::1]",
        ] {
            assert!(!allows(&[], host), "{host}");
        }
        for host in ["11.0.0.1", "172.32.0.1", "[2600::1]", "[64:ff9b::11.0.0.1]"] {
            assert!(allows(&[], host), "{host}");
        }
        assert!(allows(&["10.1.0.0/16"], "10.1.2.3") && !allows(&["10.1.0.0/16"], "10.2.0.1"));
    }

    #[tokio::test]
    async fn a_name_is_judged_by_its_addresses() {
        let resolves = async |networks: &[IpNet]| {
            Guard { allowed: networks.into(), dns: Dns::new(&[]) }
                .resolve("localhost".parse().unwrap())
                .await
                .is_ok()
        };
        assert!(!resolves(&[]).await && resolves(&["127.0.0.0/8".parse().unwrap()]).await);
    }
}
