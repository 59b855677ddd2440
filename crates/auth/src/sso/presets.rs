//! The issuers of well-known providers.

use lanyard_types::{Invalid, parse_uuid, uri};

use super::{Provider, github};

const GOOGLE: &str = "https://accounts.google.com";

impl Provider {
    /// Builds the issuer URL from what an admin enters, such as an Entra tenant id or an Okta domain.
    pub(super) fn issuer(self, given: String) -> Result<String, Invalid> {
        let given = match self {
            Self::Google if given.is_empty() || given == GOOGLE => GOOGLE.to_owned(),
            Self::Google => return Err(Invalid::new("must be empty for Google")),
            Self::Github if given.is_empty() => github::ISSUER.to_owned(),
            Self::Github => given.trim_end_matches('/').to_owned(),
            _ if given.is_empty() => return Err(Invalid::required()),
            // With `common`, every tenant there is would be trusted.
            Self::Entra if !given.contains("://") => {
                let tenant = parse_uuid(&given)
                    .map_err(|_| Invalid::new("must be the id of one Entra tenant"))?;
                format!("https://login.microsoftonline.com/{tenant}/v2.0")
            }
            Self::Okta if !given.contains("://") => {
                format!("https://{}", given.trim_end_matches('/'))
            }
            _ => given,
        };
        uri::endpoint(given)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_preset_makes_the_issuer_of_what_an_admin_has_at_hand() {
        let tenant = "0192f1c2-7a3b-7c4d-8e5f-0123456789ab";
        for (provider, given, issuer) in [
            (Provider::Google, "", "https://accounts.google.com".to_owned()),
            (
                Provider::Entra,
                &*tenant.to_uppercase(),
                format!("https://login.microsoftonline.com/{tenant}/v2.0"),
            ),
            (Provider::Okta, "acme.okta.com", "https://acme.okta.com".to_owned()),
            (
                Provider::Okta,
                "https://acme.okta.com/oauth2/default",
                "https://acme.okta.com/oauth2/default".to_owned(),
            ),
            (Provider::Github, "", "https://github.com".to_owned()),
        ] {
            assert_eq!(provider.issuer(given.to_owned()), Ok(issuer.clone()));
            assert_eq!(provider.issuer(issuer.clone()), Ok(issuer));
        }
        for (provider, given) in [
            (Provider::Entra, "common"),
            (Provider::Oidc, "http://idp.example"),
            (Provider::Google, "https://idp.example"),
        ] {
            assert!(provider.issuer(given.to_owned()).is_err(), "{given}");
        }
    }
}
