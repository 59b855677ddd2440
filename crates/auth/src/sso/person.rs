//! Maps a provider's claims to a `Person`.

use super::{
    Connection,
    claims::{Claims, Person},
    entra,
};

impl Claims {
    fn email_verified(&self, connection: &Connection, email: &str) -> Option<bool> {
        if entra::is_entra(connection.provider, &connection.issuer, self) {
            return entra::email_verified(connection.provider, self, email);
        }
        // `email_verified` applies only to the address in the `email` claim.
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
        // Entra omits the groups if there are too many. Reading that as none would remove the user from every team.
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
