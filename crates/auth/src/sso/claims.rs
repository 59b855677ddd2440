//! What a provider has said, and which of it is what.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

/// By name. A SAML NameID is `sub`.
#[derive(Default)]
pub(super) struct Claims(pub(super) BTreeMap<String, Vec<String>>);

const SOAP: &str = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/";
const MICROSOFT: [&str; 2] = [
    "http://schemas.microsoft.com/identity/claims/",
    "http://schemas.microsoft.com/ws/2008/06/identity/claims/",
];

/// Somebody, in a provider's words.
#[derive(Serialize, Deserialize)]
pub(super) struct Person {
    /// With the attribute that the subject is from, since the values of another are other people's.
    pub(super) issuer: String,
    pub(super) subject: String,
    pub(super) email: String,
    pub(super) email_verified: Option<bool>,
    pub(super) display_name: String,
    pub(super) given_name: String,
    pub(super) family_name: String,
    /// Only those that the connection maps.
    pub(super) groups: Vec<String>,
    /// When they last proved it to the provider, as a Unix time.
    pub(super) authenticated_at: Option<i64>,
}

impl Claims {
    /// Claims that are there already stay as they are.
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

    /// Under the name that the connection gives, or else the first of the usual ones.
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
