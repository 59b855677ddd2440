//! What a provider has said, and which of it is what.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Connection, entra};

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

    fn email_verified(&self, connection: &Connection, email: &str) -> Option<bool> {
        if entra::is_speaking(connection.provider, &connection.issuer, self) {
            return entra::email_verified(connection.provider, self, email);
        }
        // The claim speaks of the claim `email` alone.
        let said = self.get("email_verified").filter(|_| self.get("email") == Some(email));
        said.map(|verified| verified == "true")
    }

    pub(super) fn into_person(self, connection: &Connection) -> Result<Person, String> {
        let first = |configured, usual: &[&str]| {
            self.find(configured, usual).first().cloned().unwrap_or_default()
        };
        let name = Some(connection.subject_attribute.as_str()).filter(|name| !name.is_empty());
        let subject = match self.find(name.unwrap_or("sub"), &[]) {
            [subject] if !subject.trim().is_empty() => subject.clone(),
            _ => {
                let missing = name.map_or(
                    "no lasting subject or NameID; name a stable attribute as attributes.subject"
                        .to_owned(),
                    |name| format!("no single value of {name}"),
                );
                return Err(format!(
                    "the provider sent {missing}. It sent: {}",
                    self.0.keys().cloned().collect::<Vec<_>>().join(", ")
                ));
            }
        };
        let email = first(
            &connection.email_attribute,
            &[
                "email",
                "mail",
                "emailaddress",
                "urn:oid:0.9.2342.19200300.100.1.3",
                "urn:oid:1.2.840.113549.1.9.1",
                "urn:oid:1.2.840.113549.1.9.1.1",
                super::saml::NAME_ID_AS_EMAIL,
            ],
        );
        let groups = self.find(
            &connection.groups_attribute,
            &["groups", "memberOf", "urn:oid:1.3.6.1.4.1.5923.1.5.1.1"],
        );
        // Taking that for no groups would take the user out of every team.
        if !connection.group_names.is_empty()
            && groups.is_empty()
            && self.0.keys().any(|name| {
                name.starts_with("_claim_names.group") || name.ends_with("/groups.link")
            })
        {
            return Err("the user has more groups than Entra sends; have it send only those assigned to the application".to_owned());
        }
        Ok(Person {
            issuer: format!("{} {}", connection.issuer, connection.subject_attribute),
            subject,
            email_verified: self.email_verified(connection, &email),
            email,
            display_name: first(
                &connection.display_name_attribute,
                &[
                    "displayName",
                    "urn:oid:2.16.840.1.113730.3.1.241",
                    if connection.provider == super::Provider::Saml { "cn" } else { "name" },
                ],
            ),
            given_name: first(
                &connection.given_name_attribute,
                &["given_name", "givenName", "firstName", "urn:oid:2.5.4.42"],
            ),
            family_name: first(
                &connection.family_name_attribute,
                &["family_name", "surname", "lastName", "sn", "urn:oid:2.5.4.4"],
            ),
            groups: connection
                .group_names
                .iter()
                .filter(|name| groups.contains(name))
                .cloned()
                .collect(),
            authenticated_at: self.get("auth_time").and_then(|time| time.parse().ok()),
        })
    }
}
