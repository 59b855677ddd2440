//! When to trust an email address from Microsoft Entra ID. A tenant's admins, and often its users, can
//! set `email` to anything. Only the principal name is held to a domain that the tenant has verified.

use super::{Provider, claims::Claims};

/// The hosts of Entra's OpenID and SAML issuers, in the public and national clouds. Their subdomains count too.
const HOSTS: [&str; 8] = [
    "login.microsoftonline.com",
    "login.microsoftonline.us",
    "login.partner.microsoftonline.cn",
    "login.chinacloudapi.cn",
    "login.windows.net",
    "sts.windows.net",
    "sts.chinacloudapi.cn",
    "ciamlogin.com",
];
const SAML_EMAIL: &str = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/emailaddress";
const SAML_TENANT: &str = "http://schemas.microsoft.com/identity/claims/tenantid";
/// The SAML attributes with the principal name. NameID is not one, since it can be set to the email address.
const SAML_PRINCIPAL_NAMES: [&str; 2] = [
    "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/upn",
    "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/name",
];
const OIDC_PRINCIPAL_NAMES: [&str; 2] = ["upn", "preferred_username"];

/// Whether the provider is Entra. Its claims identify it even where the issuer is on a custom domain.
pub(super) fn is_entra(provider: Provider, issuer: &str, claims: &Claims) -> bool {
    let host = issuer.split('/').nth(2).unwrap_or_default().to_ascii_lowercase();
    let is_within = |own: &&str| {
        host.strip_suffix(*own).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
    };
    provider == Provider::Entra
        || HOSTS.iter().any(is_within)
        || claims.get(SAML_TENANT).is_some()
        || claims.get("tid").is_some() && claims.get("oid").is_some()
}

/// Entra's equivalent of `email_verified`. `None` for the principal name, so that the connection's domains decide.
pub(super) fn email_verified(provider: Provider, claims: &Claims, email: &str) -> Option<bool> {
    let (own_claim, principal_names) = match provider {
        Provider::Saml => (SAML_EMAIL, SAML_PRINCIPAL_NAMES),
        _ => ("email", OIDC_PRINCIPAL_NAMES),
    };
    // `email_verified` and `xms_edov` apply only to the address in Entra's own email claim.
    if claims.get(own_claim) == Some(email) {
        let is_true = |said: &str| said == "1" || said.eq_ignore_ascii_case("true");
        if claims.get("email_verified").is_some_and(|said| !is_true(said)) {
            return Some(false);
        }
        if let Some(said) = claims.find("", &["xms_edov"]).first() {
            return Some(is_true(said));
        }
    }
    let principal_name = principal_names.into_iter().find_map(|name| claims.get(name));
    if principal_name.is_some_and(|name| name.eq_ignore_ascii_case(email)) {
        None
    } else {
        Some(false)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn claims(said: &Value) -> Claims {
        let mut claims = Claims::default();
        claims.add("", said);
        claims
    }

    #[test]
    fn an_address_counts_only_with_xms_edov_or_as_the_principal_name() {
        let (ann, eve, [upn, name]) =
            ("ann@acme.example", "eve@acme.example", SAML_PRINCIPAL_NAMES);
        let edov = "http://schemas.microsoft.com/identity/claims/xms_edov";
        for (provider, said, verified) in [
            (Provider::Entra, json!({ "email": ann }), Some(false)),
            (Provider::Entra, json!({ "email": ann, "upn": ann, "xms_edov": false }), Some(false)),
            (
                Provider::Oidc,
                json!({ "email": ann, "upn": ann, "email_verified": false }),
                Some(false),
            ),
            (Provider::Entra, json!({ "email": ann, "email_verified": true }), Some(false)),
            (Provider::Entra, json!({ "email": ann, "xms_edov": false }), Some(false)),
            (Provider::Entra, json!({ "email": ann, "xms_edov": true }), Some(true)),
            (Provider::Entra, json!({ "email": eve, "xms_edov": true }), Some(false)),
            (Provider::Entra, json!({ "preferred_username": ann, "xms_edov": true }), None),
            (
                Provider::Oidc,
                json!({ "email": ann, "preferred_username": "Ann@acme.example" }),
                None,
            ),
            (
                Provider::Oidc,
                json!({ "email": ann, "preferred_username": ann, "upn": eve }),
                Some(false),
            ),
            (Provider::Oidc, json!({ "email": ann, "name": ann }), Some(false)),
            (Provider::Saml, json!({ SAML_EMAIL: ann, name: ann }), None),
            (Provider::Saml, json!({ SAML_EMAIL: ann, name: eve, "NameID": ann }), Some(false)),
            (Provider::Saml, json!({ SAML_EMAIL: ann, name: ann, upn: eve }), Some(false)),
            (Provider::Saml, json!({ SAML_EMAIL: ann, name: eve, edov: "True" }), Some(true)),
        ] {
            assert_eq!(email_verified(provider, &claims(&said), ann), verified, "{said}");
        }
    }

    #[test]
    fn entra_is_known_by_its_issuer_or_its_claims_without_the_preset() {
        for (issuer, said, expected) in [
            ("https://login.microsoftonline.com/a/v2.0", json!({}), true),
            ("https://sts.windows.net/a/", json!({}), true),
            ("https://a.ciamlogin.com/a/v2.0", json!({}), true),
            ("https://login.acme.example", json!({ "tid": "a", "oid": "b" }), true),
            ("urn:example:acme", json!({ SAML_TENANT: "a" }), true),
            ("https://notciamlogin.com/sts.windows.net", json!({ "oid": "b" }), false),
        ] {
            assert_eq!(is_entra(Provider::Oidc, issuer, &claims(&said)), expected, "{issuer}");
        }
    }
}
