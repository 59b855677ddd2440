//! Certificates, for the listeners and for calls to other services and to Postgres. Their files are read
//! again as they are used, so replacing one needs no restart.

use std::{
    sync::Arc,
    time::{Duration, Instant},
};

use anyhow::{Context, Result, ensure};
use parking_lot::Mutex;
use rustls::{
    ClientConfig, RootCertStore, ServerConfig,
    crypto::aws_lc_rs,
    pki_types::{CertificateDer, PrivateKeyDer, pem::PemObject},
    server::WebPkiClientVerifier,
};

use super::{Config, Source, flag};

pub(super) const NAMES: &[&str] = &[
    "tls.certificate",
    "tls.private_key",
    "internal_tls.certificate",
    "internal_tls.private_key",
    "internal_tls.ca_certificate",
    "internal_tls.mutual",
    "database.ca_certificate",
];
const READ_EVERY: Duration = Duration::from_secs(2);

type Build<T> = fn(&Source) -> Result<T>;

/// A TLS config that is built from some settings, and rebuilt when they change.
pub(crate) struct Reloading<T> {
    source: Source,
    section: &'static str,
    build: Build<T>,
    /// When the settings were last read, their values, and what was built from them.
    state: Mutex<(Instant, Vec<Option<String>>, Arc<T>)>,
}

fn texts(source: &Source, section: &str) -> Vec<Option<String>> {
    NAMES
        .iter()
        .filter(|name| name.starts_with(section))
        .map(|name| source.get(name, str::parse).ok().flatten())
        .collect()
}

impl<T> Reloading<T> {
    fn new(source: &Source, section: &'static str, build: Build<T>) -> Result<Arc<Self>> {
        let state = Mutex::new((Instant::now(), texts(source, section), Arc::new(build(source)?)));
        Ok(Arc::new(Self { source: source.clone(), section, build, state }))
    }

    /// The current config. If the files are invalid, as when only one of a pair is replaced yet,
    /// the last good one stays.
    pub(crate) fn current(&self) -> Arc<T> {
        let (read_at, known, built) = &mut *self.state.lock();
        if read_at.elapsed() >= READ_EVERY {
            let now = texts(&self.source, self.section);
            if now != *known {
                match (self.build)(&self.source) {
                    Ok(new) => *built = Arc::new(new),
                    Err(error) => tracing::warn!("keeping the certificates from before: {error:#}"),
                }
            }
            (*read_at, *known) = (Instant::now(), now);
        }
        built.clone()
    }
}

fn certificates(pem: &str) -> Result<Vec<CertificateDer<'static>>, &'static str> {
    let parsed = CertificateDer::pem_slice_iter(pem.as_bytes()).collect::<Result<Vec<_>, _>>();
    parsed.ok().filter(|chain| !chain.is_empty()).ok_or("must be certificates in PEM")
}

fn identity(
    source: &Source,
    section: &str,
) -> Result<(Vec<CertificateDer<'static>>, PrivateKeyDer<'static>)> {
    let key = |pem: &str| {
        PrivateKeyDer::from_pem_slice(pem.as_bytes())
            .map_err(|_| "must be a private key in PEM, with no passphrase")
    };
    Ok((
        source.require(&format!("{section}.certificate"), certificates)?,
        source.require(&format!("{section}.private_key"), key)?,
    ))
}

/// The root certificates in the setting `name`, or the system's if it is unset.
fn roots(source: &Source, name: &str) -> Result<RootCertStore> {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(
        source
            .get(name, certificates)?
            .unwrap_or_else(|| rustls_native_certs::load_native_certs().certs),
    );
    ensure!(!roots.is_empty(), "there is no certificate to trust; set {name}");
    Ok(roots)
}

fn is_mutual(source: &Source) -> Result<bool> {
    Ok(source.get("internal_tls.mutual", flag)?.unwrap_or(false))
}

fn server(source: &Source, section: &str, is_mutual: bool) -> Result<ServerConfig> {
    let provider = Arc::new(aws_lc_rs::default_provider());
    let builder = ServerConfig::builder_with_provider(provider.clone())
        .with_safe_default_protocol_versions()?;
    let builder = if is_mutual {
        // With the system's roots, anybody with a public certificate would be a client.
        source.require("internal_tls.ca_certificate", certificates)?;
        builder.with_client_cert_verifier(
            WebPkiClientVerifier::builder_with_provider(
                roots(source, "internal_tls.ca_certificate")?.into(),
                provider,
            )
            .build()?,
        )
    } else {
        builder.with_no_client_auth()
    };
    let (chain, key) = identity(source, section)?;
    let mut config = builder
        .with_single_cert(chain, key)
        .with_context(|| format!("{section}.private_key does not fit {section}.certificate"))?;
    config.alpn_protocols = vec![b"h2".to_vec(), b"http/1.1".to_vec()];
    Ok(config)
}

fn client(source: &Source, trusted: &str, is_mutual: bool) -> Result<ClientConfig> {
    let builder = ClientConfig::builder_with_provider(aws_lc_rs::default_provider().into())
        .with_safe_default_protocol_versions()?;
    let builder = builder.with_root_certificates(roots(source, trusted)?);
    match is_mutual.then(|| identity(source, "internal_tls")).transpose()? {
        Some((chain, key)) => builder
            .with_client_auth_cert(chain, key)
            .context("internal_tls.private_key does not fit internal_tls.certificate"),
        None => Ok(builder.with_no_client_auth()),
    }
}

impl Config {
    fn has_any(&self, names: [&str; 2]) -> Result<bool> {
        names.iter().try_fold(false, |found, name| {
            Ok(found || self.source.get(name, str::parse::<String>)?.is_some())
        })
    }

    /// Whether internal TLS has a CA or is mutual. If so, no call between services may go in the clear.
    pub(super) fn has_internal_authority(&self) -> Result<bool> {
        Ok(is_mutual(&self.source)?
            || self.source.get("internal_tls.ca_certificate", certificates)?.is_some())
    }

    pub(crate) fn public_tls(&self) -> Result<Option<Arc<Reloading<ServerConfig>>>> {
        let is_on = self.has_any(["tls.certificate", "tls.private_key"])?;
        is_on
            .then(|| Reloading::new(&self.source, "tls.", |source| server(source, "tls", false)))
            .transpose()
    }

    pub(crate) fn internal_tls(&self) -> Result<Option<Arc<Reloading<ServerConfig>>>> {
        let is_on = self.has_any(["internal_tls.certificate", "internal_tls.private_key"])?
            || is_mutual(&self.source)?;
        is_on
            .then(|| {
                Reloading::new(&self.source, "internal_tls.", |source| {
                    server(source, "internal_tls", is_mutual(source)?)
                })
            })
            .transpose()
    }

    pub(crate) fn peer_tls(&self) -> Result<Arc<Reloading<ClientConfig>>> {
        Reloading::new(&self.source, "internal_tls.", |source| {
            let mut config = client(source, "internal_tls.ca_certificate", is_mutual(source)?)?;
            config.alpn_protocols = vec![b"h2".to_vec()];
            Ok(config)
        })
    }

    pub(super) fn database_tls(&self) -> Result<Arc<Reloading<ClientConfig>>> {
        Reloading::new(&self.source, "database.", |source| {
            client(source, "database.ca_certificate", false)
        })
    }

    /// Whether the public and the internal listener have TLS. It fails on any error that would fail the start.
    pub fn check_tls(&self) -> Result<[bool; 2]> {
        Ok([self.public_tls()?.is_some(), self.internal_tls()?.is_some()])
    }
}
