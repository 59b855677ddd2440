//! The WebAuthn relying party: the domain and origins on which a workspace's passkeys work.

use url::{Host, Url};

use crate::{Invalid, text, uri};

const ANDROID: &str = "android:apk-key-hash:";

pub struct RelyingParty {
    /// The RP ID, which is a domain.
    pub id: String,
    /// The origin of the hosted pages, if it is within the domain, and the origins that the workspace lists.
    pub origins: Vec<String>,
}

impl RelyingParty {
    /// An empty `id` is the issuer's host. `None` if that leaves nowhere for a passkey to work.
    pub fn new(issuer: &str, id: &str, origins: &[String]) -> Result<Option<Self>, Invalid> {
        let issuer = Url::parse(issuer).map_err(|_| Invalid::new("needs an issuer"))?;
        let id = if id.is_empty() { issuer.domain().unwrap_or_default() } else { id };
        let is_within = |origin: &String| {
            let host = Url::parse(origin).ok().and_then(|url| url.domain().map(String::from));
            let below = host.as_deref().and_then(|host| host.strip_suffix(id));
            !id.is_empty()
                && (origin.starts_with(ANDROID)
                    || below.is_some_and(|rest| rest.is_empty() || rest.ends_with('.')))
        };
        if !origins.iter().all(is_within) {
            return Err(Invalid::new(
                "must be within passkeys.rp_id, which by default is the issuer's host",
            ));
        }
        let pages = Some(issuer.origin().ascii_serialization()).filter(is_within);
        let origins: Vec<_> = pages.into_iter().chain(origins.iter().cloned()).collect();
        Ok((!origins.is_empty()).then(|| Self { id: id.to_owned(), origins }))
    }

    /// Checks an RP ID, and returns it in lowercase ASCII, as a browser hashes it.
    pub fn check_id(id: String) -> Result<String, Invalid> {
        let is_plain = |domain: &str| {
            domain.split('.').all(|label| {
                !label.is_empty()
                    && label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
            })
        };
        match Host::parse(&text::line(id.clone(), 253)?) {
            _ if id.is_empty() => Ok(id),
            Ok(Host::Domain(domain)) if is_plain(&domain) => Ok(domain),
            _ => Err(Invalid::new("must be a domain such as example.com, with no scheme or port")),
        }
    }

    pub fn check_origin(origin: String) -> Result<String, Invalid> {
        let is_hash = |hash: &str| {
            hash.len() == 43
                && hash.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
        };
        if origin.strip_prefix(ANDROID).is_some_and(is_hash) {
            Ok(origin)
        } else {
            uri::origin(origin)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn origins(issuer: &str, id: &str, own: &[&str]) -> Option<Vec<String>> {
        let own: Vec<_> = own.iter().map(ToString::to_string).collect();
        RelyingParty::new(issuer, id, &own)
            .ok()
            .map(|party| party.map(|party| party.origins).unwrap_or_default())
    }

    #[test]
    fn only_origins_within_the_domain_count() {
        let issuer = "https://id.example.com/oauth/acme";
        assert_eq!(origins(issuer, "", &[]).unwrap(), ["https://id.example.com"]);
        assert_eq!(origins(issuer, "example.com", &["https://example.com"]).unwrap().len(), 2);
        assert_eq!(
            origins(issuer, "acme.test", &["https://a.acme.test"]).unwrap(),
            ["https://a.acme.test"]
        );
        assert_eq!(origins(issuer, "acme.test", &["https://notacme.test"]), None);
        assert_eq!(origins(issuer, "", &["https://example.com"]), None);
        assert!(origins("http://127.0.0.1/oauth/acme", "", &[]).unwrap().is_empty());
    }
}
