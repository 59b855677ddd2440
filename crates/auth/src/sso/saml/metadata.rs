//! The provider's metadata, and ours.

use chrono::Datelike;
use lanyard_runtime::Outbound;
use lanyard_types::{Error, Result, Timestamp, text, uri};
use rcgen::{CertificateParams, DnType, KeyPair, PKCS_RSA_SHA256, RsaKeySize, date_time_ymd};
use saml_rs::{
    constants::{Binding, name_id_format},
    crypto::keys::load_certificate,
    metadata::{Endpoint, SpMetadataConfig, generate_sp_metadata},
    xml::dom,
};

use super::{at, children, limits};
use crate::sso::Urls;

const MOST_CERTIFICATES: usize = 10;

#[derive(Clone)]
pub(in crate::sso) struct Idp {
    pub(in crate::sso) entity_id: String,
    pub(in crate::sso) sign_on_url: String,
    /// The provider has the HTTP-POST binding, and not the redirect binding.
    pub(in crate::sso) posts_requests: bool,
    /// All of these are trusted, so that the provider can rotate its certificate.
    pub(in crate::sso) certificates: Vec<String>,
}

impl Idp {
    pub(in crate::sso) async fn fetch(outbound: &Outbound, url: &str) -> Result<Self, String> {
        match outbound
            .get(url)
            .await
            .map_err(|error| format!("the metadata could not be reached: {error}"))?
        {
            (status, body) if status.is_success() => Self::parse(&String::from_utf8_lossy(&body)),
            (status, _) => {
                Err(format!("the metadata's server answered with the status {}", status.as_u16()))
            }
        }
    }

    pub(in crate::sso) fn parse(xml: &str) -> Result<Self, String> {
        let root =
            dom::parse_with_limits(xml.trim_start_matches('\u{feff}').trim_start(), limits())
                .map_err(|_| "the metadata is not XML of up to 512 KiB with no DOCTYPE")?
                .root;
        let entities = if root.local_name == "EntitiesDescriptor" {
            at(&root, &["EntityDescriptor"])
        } else {
            vec![&root]
        };
        let providers: Vec<_> = entities
            .into_iter()
            .flat_map(|entity| children(entity, "IDPSSODescriptor").map(move |role| (entity, role)))
            .collect();
        let [(entity, role)] = providers[..] else {
            return Err(format!(
                "the metadata describes {} identity providers, and must describe one",
                providers.len()
            ));
        };
        let entity_id = entity
            .attr("entityID")
            .and_then(|id| text::line(id.to_owned(), 1024).ok())
            .filter(|id| !id.is_empty());
        let location_of = |binding: Binding| {
            children(role, "SingleSignOnService")
                .find(|service| service.attr("Binding") == Some(binding.urn()))
                .and_then(|service| service.attr("Location"))
        };
        let redirect = location_of(Binding::Redirect);
        let location = redirect.or_else(|| location_of(Binding::Post)).ok_or(
            "the metadata has no SingleSignOnService with the binding HTTP-Redirect or HTTP-POST",
        )?;
        let for_signing =
            children(role, "KeyDescriptor").filter(|key| key.attr("use") != Some("encryption"));
        let certificates: Vec<String> = for_signing
            .flat_map(|key| at(key, &["KeyInfo", "X509Data", "X509Certificate"]))
            .map(|node| node.text.split_whitespace().collect())
            .collect();
        let is_readable =
            |text: &String| text.is_ascii() && text.len() <= 8192 && load_certificate(text).is_ok();
        if !(1..=MOST_CERTIFICATES).contains(&certificates.len())
            || !certificates.iter().all(is_readable)
        {
            return Err(format!(
                "the metadata must have 1 to {MOST_CERTIFICATES} signing certificates, all of them readable"
            ));
        }
        Ok(Self {
            entity_id: entity_id.ok_or("the metadata has no entityID")?,
            sign_on_url: uri::endpoint(location.to_owned())
                .map_err(|problem| format!("the metadata's SingleSignOnService {problem}"))?,
            posts_requests: redirect.is_none(),
            certificates,
        })
    }
}

/// Our service provider metadata. The encryption key is optional, since AD FS encrypts whenever it
/// is offered one, and by default in a way that cannot be accepted safely.
pub(in crate::sso) fn ours(urls: &Urls, certificate: &str, offer_encryption: bool) -> String {
    generate_sp_metadata(&SpMetadataConfig {
        entity_id: urls.metadata.clone(),
        signing_certs: vec![certificate.to_owned()],
        encrypt_certs: Vec::from_iter(offer_encryption.then(|| certificate.to_owned())),
        authn_requests_signed: true,
        want_assertions_signed: true,
        name_id_format: [name_id_format::PERSISTENT, name_id_format::EMAIL_ADDRESS]
            .map(String::from)
            .into(),
        assertion_consumer_service: vec![Endpoint::new(Binding::Post, &urls.callback)],
        ..SpMetadataConfig::default()
    })
}

/// A private key and its certificate, as PEM. The certificate is self-signed, since our metadata vouches for it.
pub(in crate::sso) async fn generate_key(now: Timestamp) -> Result<(String, String)> {
    let generate = move || {
        let (key, mut params) = (
            KeyPair::generate_rsa_for(&PKCS_RSA_SHA256, RsaKeySize::_2048)?,
            CertificateParams::default(),
        );
        params.distinguished_name.push(DnType::CommonName, "Lanyard");
        (params.not_before, params.not_after) =
            (date_time_ymd(now.year() - 1, 1, 1), date_time_ymd(now.year() + 20, 1, 1));
        params.self_signed(&key).map(|certificate| (key.serialize_pem(), certificate.pem()))
    };
    tokio::task::spawn_blocking(generate).await.map_err(Error::internal)?.map_err(Error::internal)
}
