//! Verifies a posted SAML response, and reads its one signed assertion.

use chrono::TimeDelta;
use lanyard_types::{FlowId, Timestamp};
use saml_rs::{
    SamlError,
    binding::{base64_decode_with_limit, base64_encode},
    constants::{Binding, ParserType, name_id_format},
    raw::{FlowOptions, HttpRequest, flow},
    xml::dom::{self, Node},
};

use super::{NAME_ID_AS_EMAIL, at, children, encryption, limits, metadata::Idp, request_id, shape};
use crate::sso::{SKEW, Urls, claims::Claims};

/// The oldest assertion that is accepted, whatever validity it claims. This bounds how long its id must be kept.
pub(in crate::sso) const OLDEST: TimeDelta = TimeDelta::minutes(30);

pub(in crate::sso) struct Assertion {
    pub(in crate::sso) id: String,
    /// `None` if the provider began the sign-in.
    pub(in crate::sso) attempt: Option<FlowId>,
    pub(in crate::sso) claims: Claims,
}

pub(super) fn explain(error: SamlError) -> String {
    match error {
        SamlError::SignatureMissing => "neither the response nor its assertion is signed, or an encrypted assertion is not".to_owned(),
        SamlError::CertificateMismatch => "the signature's certificate is not in the provider's metadata; import that again if it was renewed".to_owned(),
        SamlError::AlgorithmUnsupported => "the signature must use RSA, SHA-256 or stronger, and exclusive canonicalisation".to_owned(),
        SamlError::PotentialWrappingAttack | SamlError::SignedReferenceMismatch => "the signature does not cover the assertion".to_owned(),
        other => format!("the response was refused: {other}"),
    }
}

impl Assertion {
    /// Takes `SAMLResponse` as it was posted. It may take a core for some milliseconds.
    pub(in crate::sso) fn verify(
        posted: String,
        idp: &Idp,
        urls: &Urls,
        key: &str,
        now: Timestamp,
    ) -> Result<Self, String> {
        let posted: String = posted.split_whitespace().collect();
        let xml = base64_decode_with_limit(&posted, limits().max_bytes)
            .ok()
            .and_then(|bytes| String::from_utf8(bytes).ok());
        let mut xml = xml.ok_or("SAMLResponse must be up to 512 KiB of UTF-8, in base64")?;
        let mut unverified = shape::parse(&xml)?;
        if children(&unverified, "EncryptedAssertion").next().is_some() {
            xml = encryption::decrypt(&xml, &unverified, idp, key)?;
            // Check the decrypted XML's shape too, since anybody can encrypt to our key.
            unverified = shape::parse(&xml)?;
        }
        let answered = unverified.attr("InResponseTo").filter(|id| !id.is_empty());

        let mut options = FlowOptions::default();
        (options.binding, options.parser_type, options.xml_limits) =
            (Some(Binding::Post), Some(ParserType::SamlResponse), limits());
        (options.check_signature, options.strict_xml_signature_profile, options.signing_certs) =
            (true, true, &idp.certificates);
        (options.from_issuer, options.expected_audience, options.expected_in_response_to) =
            (Some(idp.entity_id.as_str()), Some(urls.metadata.as_str()), answered);
        (options.now, options.clock_drifts) =
            (Some(now.into()), (-SKEW.num_milliseconds(), SKEW.num_milliseconds()));
        let verified = flow(
            &options,
            &HttpRequest::post(vec![("SAMLResponse".to_owned(), base64_encode(xml.as_bytes()))]),
        )
        .map_err(explain)?;

        let response =
            dom::parse_with_limits(&verified.saml_content, limits()).map_err(explain)?.root;
        let [assertion] = at(&response, &["Assertion"])[..] else {
            return Err("the response has more than one assertion".to_owned());
        };
        if response.attr("Destination").is_some_and(|destination| destination != urls.callback) {
            return Err(format!("the response's Destination is not {}", urls.callback));
        }
        let confirmations =
            at(assertion, &["Subject", "SubjectConfirmation", "SubjectConfirmationData"]);
        if confirmations.is_empty()
            || confirmations.iter().any(|data| data.attr("Recipient") != Some(&urls.callback))
        {
            return Err(format!("the assertion's Recipient is not {}", urls.callback));
        }
        // The response's `InResponseTo` may be unsigned and so may have been stripped. The assertion's must match it.
        if confirmations
            .iter()
            .any(|data| data.attr("InResponseTo").filter(|id| !id.is_empty()) != answered)
        {
            return Err("the assertion's InResponseTo is not the response's".to_owned());
        }
        let time = |node: &Node, name| node.attr(name)?.parse::<Timestamp>().ok();
        if !time(assertion, "IssueInstant")
            .is_some_and(|issued| (now - OLDEST..=now + SKEW).contains(&issued))
        {
            return Err("the assertion's IssueInstant is not recent; check both clocks".to_owned());
        }
        let authenticated_at = children(assertion, "AuthnStatement")
            .find_map(|statement| time(statement, "AuthnInstant"));
        let mut claims = claims_of(assertion);
        claims.set(
            "auth_time",
            authenticated_at.ok_or("the assertion has no AuthnStatement")?.timestamp(),
        );
        let attempt = answered.map(|id| {
            id.trim_start_matches('_')
                .parse()
                .ok()
                .filter(|attempt| request_id(*attempt) == id)
                .ok_or("InResponseTo names no request of ours")
        });
        Ok(Self {
            id: assertion.attr("ID").ok_or("the assertion has no ID")?.to_owned(),
            attempt: attempt.transpose()?,
            claims,
        })
    }
}

fn claims_of(assertion: &Node) -> Claims {
    let mut claims = Claims::default();
    for attribute in at(assertion, &["AttributeStatement", "Attribute"]) {
        // eduPersonTargetedID has a NameID for its value.
        let values = children(attribute, "AttributeValue")
            .map(|value| children(value, "NameID").next().unwrap_or(value).text.trim().to_owned());
        let values: Vec<_> = values.filter(|value| !value.is_empty()).collect();
        let friendly =
            attribute.attr("FriendlyName").filter(|name| Some(*name) != attribute.attr("Name"));
        for name in attribute
            .attr("Name")
            .into_iter()
            .chain(friendly)
            .filter(|name| *name != "sub" && !values.is_empty())
        {
            claims.0.entry(name.to_owned()).or_default().extend(values.iter().cloned());
        }
    }
    if let [name] = at(assertion, &["Subject", "NameID"])[..]
        && name.attr("Format") != Some(name_id_format::TRANSIENT)
    {
        claims.set("sub", name.text.trim());
        if name.text.contains('@') {
            claims.set(NAME_ID_AS_EMAIL, name.text.trim());
        }
    }
    // Prefer Entra's object id: its NameID is an email address by default, which can pass to somebody else.
    if let Some(id) = claims
        .get("http://schemas.microsoft.com/identity/claims/objectidentifier")
        .map(String::from)
    {
        claims.set("sub", id);
    }
    claims
}
