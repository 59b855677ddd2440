//! Workload identity federation: which JWTs of another issuer authenticate a client.

use lanyard_crypto::ForeignJwt;
use lanyard_proto::{convert, oauth::v1 as pb};
use lanyard_types::{Error, Field, Metadata, Result, text, uri};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

#[derive(PartialEq, Serialize, Deserialize)]
pub(crate) struct WorkloadTrust {
    pub(crate) issuer: String,
    subject: String,
    audience: String,
    claims: Map<String, Value>,
    pub(crate) single_use: bool,
}

fn fits(rule: &Value, said: Option<&Value>) -> bool {
    match (rule, said) {
        (_, None) => false,
        (Value::Object(rules), Some(said)) => {
            said.is_object() && rules.iter().all(|(name, rule)| fits(rule, said.get(name)))
        }
        (Value::Array(choices), _) => choices.iter().any(|choice| fits(choice, said)),
        (_, Some(Value::Array(items))) => items.iter().any(|item| fits(rule, Some(item))),
        (Value::Number(wanted), Some(said)) => wanted.as_f64() == said.as_f64(),
        (_, Some(said)) => rule == said,
    }
}

impl WorkloadTrust {
    /// `field` is the name of `trust` in the request, for errors.
    pub(super) fn parse(trust: pb::WorkloadTrust, field: &str) -> Result<Self> {
        let part = |name| format!("{field}.{name}");
        let audience = text::line(trust.audience, 512).field(&part("audience"))?;
        let claims = convert::parse_metadata(trust.claims)
            .field(&part("claims"))?
            .to_object()
            .unwrap_or_default();
        let subject = text::line(trust.subject, 512).field(&part("subject"))?;
        let issuer = uri::endpoint(trust.issuer).field(&part("issuer"))?;
        // Restrict wildcards: a shared issuer signs for anybody, and `repo:acme*` would also match `repo:acme-evil`.
        let fixed = subject.strip_suffix(":*").or(subject.strip_suffix("/*")).unwrap_or(&subject);
        if fixed.is_empty() || fixed.contains('*') {
            return Err(Error::invalid(
                &part("subject"),
                "is required, and can have a star only at its end, after : or /",
            ));
        }
        Ok(Self { issuer, subject, audience, claims, single_use: trust.single_use })
    }

    pub(super) fn show(self) -> pb::WorkloadTrust {
        let Self { issuer, subject, audience, claims, single_use } = self;
        pb::WorkloadTrust {
            issuer,
            subject,
            audience,
            claims: Metadata::new(claims).ok().and_then(|claims| convert::metadata(&claims)),
            single_use,
        }
    }

    /// What is amiss with a JWT, if anything.
    pub(crate) fn fault_of(&self, jwt: &ForeignJwt<'_>, own_issuer: &str) -> Option<&'static str> {
        let audience = if self.audience.is_empty() { own_issuer } else { &self.audience };
        let is_subject = |said: &str| {
            self.subject
                .strip_suffix('*')
                .map_or(said == self.subject, |start| said.starts_with(start))
        };
        let rules = [
            (
                jwt.text("iss") == Some(&self.issuer),
                "the assertion's iss is not the trusted issuer",
            ),
            (
                jwt.audiences().contains(&audience),
                "the assertion's aud is not the trusted audience",
            ),
            (
                jwt.text("sub").is_some_and(is_subject),
                "the assertion's sub is not the trusted subject",
            ),
            (
                self.claims.iter().all(|(name, rule)| fits(rule, jwt.claims.get(name))),
                "the assertion does not have the trusted claims",
            ),
        ];
        rules.into_iter().find(|(holds, _)| !holds).map(|(_, fault)| fault)
    }
}
