//! A provider's claims or SAML attributes, and how to look them up by name.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

/// Values by claim name. A SAML NameID is stored as `sub`.
#[derive(Default)]
pub(super) struct Claims(pub(super) BTreeMap<String, Vec<String>>);

const SOAP: &str = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/";
const MICROSOFT: [&str; 2] = [
    "http://schemas.microsoft.com/identity/claims/",
    "http://schemas.microsoft.com/ws/2008/06/identity/claims/",
];

/// A person as a provider describes them.
#[derive(Serialize, Deserialize)]
pub(super) struct Person {
    /// The issuer and the name of the subject's attribute, since the same value in another attribute is another person.
    pub(super) issuer: String,
    pub(super) subject: String,
    pub(super) email: String,
    pub(super) email_verified: Option<bool>,
    pub(super) display_name: String,
    pub(super) given_name: String,
    pub(super) family_name: String,
    /// Only the groups that the connection maps to teams.
    pub(super) groups: Vec<String>,
    /// When the person last authenticated at the provider, as a Unix time.
    pub(super) authenticated_at: Option<i64>,
}

impl Claims {
    /// Adds JSON as claims, with dotted names for nested members. Existing claims are kept.
    pub(super) fn add(&mut self, name: &str, value: &Value) {
        let text = |value: &Value| match value {
            Value::String(text) => Some(text.clone()),
            Value::Bool(_) | Value::Number(_) => Some(value.to_string()),
            _ => None,
        };
        let values: Vec<_> = match value {
            Value::Object(members) => {
                return members.iter().for_each(|(inner, value)| {
                    self.add(
                        &if name.is_empty() { inner.clone() } else { format!("{name}.{inner}") },
                        value,
                    )
                });
            }
            Value::Array(items) => items.iter().filter_map(text).collect(),
            one => Vec::from_iter(text(one)),
        };
        if !values.is_empty() {
            self.0.entry(name.to_owned()).or_insert(values);
        }
    }

    pub(super) fn set(&mut self, name: &str, value: impl ToString) {
        self.0.insert(name.to_owned(), vec![value.to_string()]);
    }

    pub(super) fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name)?.first().map(String::as_str)
    }

    /// The values of the `configured` claim or, if that name is empty, of the first `usual` claim that is present.
    pub(super) fn find(&self, configured: &str, usual: &[&str]) -> &[String] {
        let by_usual_name = |wanted: &&str| {
            let is_it = |name: &str| {
                [SOAP]
                    .iter()
                    .chain(&MICROSOFT)
                    .find_map(|prefix| name.strip_prefix(prefix))
                    .unwrap_or(name)
                    .eq_ignore_ascii_case(wanted)
            };
            self.0.iter().find(|(name, _)| is_it(name)).map(|(_, values)| values)
        };
        let found = if configured.is_empty() {
            usual.iter().find_map(by_usual_name)
        } else {
            self.0.get(configured)
        };
        found.map(Vec::as_slice).unwrap_or_default()
    }
}
