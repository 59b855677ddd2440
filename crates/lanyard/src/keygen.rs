//! `lanyard keygen`: a directory of secrets for each service, and a config file that holds none.

use std::{
    fmt::Write,
    path::{Path, PathBuf},
};

use anyhow::Result;
use lanyard_cli::private_file;
use lanyard_crypto::{Key, SigningKey};
use lanyard_types::Service;
use rcgen::{
    BasicConstraints, CertificateParams, DnType, ExtendedKeyUsagePurpose, IsCa, Issuer, KeyPair,
    KeyUsagePurpose,
};

pub(crate) fn random_text() -> Result<String> {
    Ok(Key::generate()?.expose())
}

/// Returns the config file, and whether this call wrote it.
pub fn ensure(directory: &Path) -> Result<(PathBuf, bool)> {
    let file = directory.join("keys.toml");
    if file.exists() {
        return Ok((file, false));
    }
    let mut config = String::from(
        "# Written by `lanyard keygen`. A service reads the files of its own directory only.\n",
    );
    for service in Service::ALL.into_iter().chain([Service::Bootstrap]) {
        let own = directory.join(service.as_str());
        private_file::create_directory(&own)?;
        let private_key = private_file::read_or_create(&own.join("private_key"), random_text)?;
        let public_key = SigningKey::from_seed(&private_key.parse()?)?.verifying_key().encode();
        writeln!(
            config,
            "\n[{service}]\npublic_keys = [\"{public_key}\"]\nprivate_key_file = \"{service}/private_key\""
        )?;
        if service != Service::Bootstrap {
            for name in ["master_key", "database_password", "worker_password"] {
                private_file::read_or_create(&own.join(name), random_text)?;
                writeln!(config, "{name}_file = \"{service}/{name}\"")?;
            }
        }
    }
    private_file::write(&file, &config)?;
    Ok((file, true))
}

/// A new key would not be the one that its certificate is for.
fn key_pair(file: &Path) -> Result<KeyPair> {
    let certificate = file.with_extension("crt");
    anyhow::ensure!(
        file.exists() || !certificate.exists(),
        "{} is missing, but its certificate is there; put it back, or delete every certificate in {} to get new ones",
        file.display(),
        file.parent().unwrap_or(file).display(),
    );
    let pem = private_file::read_or_create(file, || Ok(KeyPair::generate()?.serialize_pem()))?;
    Ok(KeyPair::from_pem(&pem)?)
}

/// Writes an authority, and a certificate for each service's internal listener, unless they exist. Returns whether
/// any was missing. They do not expire, since only this deployment trusts them and nothing would renew them.
pub fn ensure_certificates(directory: &Path) -> Result<bool> {
    let (mut authority, key) = (CertificateParams::default(), key_pair(&directory.join("ca.key"))?);
    authority.is_ca = IsCa::Ca(BasicConstraints::Constrained(0));
    authority.key_usages = vec![KeyUsagePurpose::KeyCertSign];
    authority.distinguished_name.push(DnType::CommonName, "Lanyard internal authority");
    let mut was_missing = false;
    private_file::read_or_create(&directory.join("ca.crt"), || {
        was_missing = true;
        Ok(authority.self_signed(&key)?.pem())
    })?;
    let issuer = Issuer::new(authority, key);
    for service in Service::ALL {
        let own = directory.join(service.as_str());
        private_file::create_directory(&own)?;
        let key = key_pair(&own.join("tls.key"))?;
        private_file::read_or_create(&own.join("tls.crt"), || {
            was_missing = true;
            // The name in the Kubernetes manifests, the plain one, and that of a forwarded port.
            let names =
                [format!("lanyard-internal-{service}"), service.to_string(), "localhost".into()];
            let mut certificate = CertificateParams::new(names)?;
            certificate.distinguished_name.push(DnType::CommonName, service.as_str());
            certificate.use_authority_key_identifier_extension = true;
            certificate.extended_key_usages =
                vec![ExtendedKeyUsagePurpose::ServerAuth, ExtendedKeyUsagePurpose::ClientAuth];
            Ok(certificate.signed_by(&key, &issuer)?.pem())
        })?;
    }
    Ok(was_missing)
}
