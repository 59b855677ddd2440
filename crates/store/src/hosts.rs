//! Connects to whichever of a database URL's hosts answers and accepts writes.
//!
//! The driver tries them in turn, and limits only the wait for TCP. A primary that hangs after it has accepted a
//! connection would keep it from ever trying the standby.

use std::time::Duration;

use futures_util::{StreamExt, TryFutureExt, stream::FuturesUnordered};
use lanyard_types::{Error, Result};
use tokio::time::timeout;
use tokio_postgres::{
    Config,
    config::{Host, LoadBalanceHosts},
};

/// The pool waits 3 s for a connection, so two silent hosts leave time for a third.
const HEAD_START: Duration = Duration::from_secs(1);

/// Tries a host once the one before it has failed or had its head start. A slow one can still win.
pub(crate) async fn first_of<T, F: Future<Output = Result<T>>>(
    login: &Config,
    connect: impl Fn(Config) -> F,
) -> Result<T> {
    let mut hosts = each(login);
    if login.get_load_balance_hosts() == LoadBalanceHosts::Random {
        hosts.sort_by_cached_key(|_| lanyard_crypto::random::<8>().ok());
    }
    let attempt = |host: Config| {
        let place = place(&host);
        connect(host).map_err(move |error| format!("{place}: {error}"))
    };
    let (mut hosts, mut attempts) = (hosts.into_iter(), FuturesUnordered::new());
    // Keep every failure, since a standby's refusal would hide why the primary failed.
    let mut failures = Vec::new();
    loop {
        attempts.extend(hosts.next().map(attempt));
        match timeout(HEAD_START, attempts.next()).await {
            Ok(Some(Ok(connection))) => return Ok(connection),
            Ok(Some(Err(failure))) => failures.push(failure),
            Ok(None) => break,
            Err(_) => {}
        }
    }
    let (user, failures) = (login.get_user().unwrap_or("nobody"), failures.join("; "));
    Err(Error::unavailable(format!("cannot connect to postgres as {user}: {failures}")))
}

fn place(login: &Config) -> String {
    let host = match (login.get_hosts().first(), login.get_hostaddrs().first()) {
        (Some(Host::Tcp(name)), _) => name.clone(),
        (Some(Host::Unix(path)), _) => path.display().to_string(),
        (None, address) => address.map_or_else(|| "no host".to_owned(), ToString::to_string),
    };
    format!("{host}, port {}", login.get_ports().first().unwrap_or(&5432))
}

fn each(login: &Config) -> Vec<Config> {
    let (hosts, addresses, ports) = (login.get_hosts(), login.get_hostaddrs(), login.get_ports());
    // Lists that do not match are left for the driver to refuse.
    if hosts.len() < 2
        || ![0, hosts.len()].contains(&addresses.len())
        || ![0, 1, hosts.len()].contains(&ports.len())
    {
        return vec![login.clone()];
    }
    let only = |(number, host): (usize, &Host)| {
        let mut one = without_hosts(login);
        match host {
            Host::Tcp(name) => one.host(name),
            Host::Unix(path) => one.host_path(path),
        };
        if let Some(address) = addresses.get(number) {
            one.hostaddr(*address);
        }
        if let Some(port) = ports.get(number).or(ports.first()) {
            one.port(*port);
        }
        one
    };
    hosts.iter().enumerate().map(only).collect()
}

/// `Config` has no way to remove a host, so this copies every other setting.
fn without_hosts(from: &Config) -> Config {
    let mut to = Config::new();
    to.ssl_mode(from.get_ssl_mode())
        .ssl_negotiation(from.get_ssl_negotiation())
        .channel_binding(from.get_channel_binding())
        .target_session_attrs(from.get_target_session_attrs())
        .load_balance_hosts(from.get_load_balance_hosts())
        .keepalives(from.get_keepalives())
        .keepalives_idle(from.get_keepalives_idle());
    from.get_user().map(|user| to.user(user));
    from.get_password().map(|password| to.password(password));
    from.get_dbname().map(|name| to.dbname(name));
    from.get_options().map(|options| to.options(options));
    from.get_application_name().map(|name| to.application_name(name));
    from.get_connect_timeout().map(|limit| to.connect_timeout(*limit));
    from.get_tcp_user_timeout().map(|limit| to.tcp_user_timeout(*limit));
    from.get_keepalives_interval().map(|interval| to.keepalives_interval(interval));
    from.get_keepalives_retries().map(|retries| to.keepalives_retries(retries));
    to
}

#[cfg(test)]
mod tests {
    use super::*;

    async fn failure_of(login: &str) -> String {
        let refuse = async |_| Err::<(), _>(Error::unavailable("no"));
        first_of(&login.parse().unwrap(), refuse).await.unwrap_err().to_string()
    }

    #[tokio::test]
    async fn a_failure_names_every_host() {
        assert_eq!(
            failure_of("host=a,b port=1,2 user=u").await,
            "cannot connect to postgres as u: a, port 1: no; b, port 2: no"
        );
    }

    #[tokio::test]
    async fn hosts_are_shuffled_only_on_request() {
        for (order, orders) in [("disable", 1), ("random", 2)] {
            let mut seen = std::collections::HashSet::new();
            for _ in 0..64 {
                seen.insert(failure_of(&format!("host=a,b load_balance_hosts={order}")).await);
            }
            assert_eq!(seen.len(), orders);
        }
    }

    #[test]
    fn each_host_keeps_every_other_setting() {
        let with = |hosts: &str| -> Config {
            format!(
                "{hosts} user=u password=p dbname=d options=-o application_name=a sslmode=require sslnegotiation=direct \
                channel_binding=require target_session_attrs=read-write load_balance_hosts=random connect_timeout=1 \
                tcp_user_timeout=2 keepalives=0 keepalives_idle=3 keepalives_interval=4 keepalives_retries=5"
            )
            .parse()
            .unwrap()
        };
        for (hosts, expected) in [
            ("host=a,/run/b", &["host=a", "host=/run/b"][..]),
            ("host=a,b port=1", &["host=a port=1", "host=b port=1"]),
            (
                "host=a,b port=1,2 hostaddr=::1,::2",
                &["host=a port=1 hostaddr=::1", "host=b port=2 hostaddr=::2"],
            ),
            ("host=a,b port=1,2,3", &["host=a,b port=1,2,3"]),
        ] {
            assert_eq!(each(&with(hosts)), expected.iter().copied().map(with).collect::<Vec<_>>());
        }
    }
}
