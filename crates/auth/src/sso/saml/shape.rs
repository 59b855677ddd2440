//! What a response must look like before any of it is decrypted or verified. The libraries do all that XML
//! Signature and XML Encryption allow, such as running XSLT and reading files, for whoever sends it.

use quick_xml::{
    Reader,
    events::{Event, attributes::Attribute},
};
use saml_rs::xml::dom::{self, Node};

use super::{at, children, limits};

const TRANSFORMS: [&str; 2] = [
    "http://www.w3.org/2000/09/xmldsig#enveloped-signature",
    "http://www.w3.org/2001/10/xml-exc-c14n#",
];
/// These limits bound canonicalisation, which repeats a namespace and scans a list of prefixes for each element.
const LONGEST_NAMESPACE: usize = 200;
const MOST_PREFIXES: usize = 20;
const MOST_IN_SIGNATURE: usize = 64;
const OF_KEYS: &str = "KeyInfo KeyName KeyValue RSAKeyValue Modulus Exponent X509Data X509Certificate X509SubjectName \
    X509IssuerSerial X509IssuerName X509SerialNumber X509SKI DigestMethod";
const OF_SIGNATURES: &str = "SignedInfo CanonicalizationMethod SignatureMethod Reference Transforms Transform \
    InclusiveNamespaces DigestValue SignatureValue";
const OF_ENCRYPTION: &str = "EncryptedData EncryptedKey EncryptionMethod MGF OAEPparams CipherData CipherValue RetrievalMethod \
    ReferenceList DataReference CarriedKeyName SecurityTokenReference KeyIdentifier";

/// All descendants of a node.
pub(super) fn below(node: &Node) -> Vec<&Node> {
    node.children.iter().flat_map(|child| [child].into_iter().chain(below(child))).collect()
}

pub(super) fn count(node: &Node, name: &str) -> usize {
    below(node).into_iter().filter(|inner| inner.local_name == name).count()
}

fn allow_only(node: &Node, names: &str) -> Result<(), String> {
    let is_allowed = |inner: &Node| {
        names.split(' ').chain(OF_KEYS.split(' ')).any(|name| name == inner.local_name)
    };
    match below(node).into_iter().find(|inner| !is_allowed(inner)) {
        Some(other) => {
            Err(format!("the {} has {}, which is not supported", node.local_name, other.local_name))
        }
        None => Ok(()),
    }
}

/// saml-rs drops prefixes, so it would read `xmlns:Name` as `Name`, and no signature covers a namespace that is
/// not used. Every attribute that is read has a name in capitals.
fn check_attributes(xml: &str) -> Result<(), String> {
    let mut reader = Reader::from_str(xml);
    loop {
        let element = match reader.read_event().map_err(|_| "the response is not XML")? {
            Event::Start(element) | Event::Empty(element) => element,
            Event::Eof => return Ok(()),
            _ => continue,
        };
        // Some providers qualify an attribute, and have signed that.
        let may_be_qualified =
            matches!(element.local_name().into_inner(), "Attribute" | "AttributeValue");
        for attribute in element.attributes() {
            let Attribute { key, value } = attribute.map_err(|_| "the response is not XML")?;
            if key.into_inner().starts_with("xmlns")
                && (value.len() > LONGEST_NAMESPACE || value.contains(['"', '&']))
            {
                return Err(
                    "the response has a namespace that is too long, or has an escape".to_owned()
                );
            }
            if let Some((prefix, name)) = key.into_inner().split_once(':')
                && name.starts_with(char::is_uppercase)
                && (prefix == "xmlns" || !may_be_qualified)
            {
                return Err(
                    "the response has a prefixed attribute that could be taken for another"
                        .to_owned(),
                );
            }
        }
    }
}

fn check_signature(signed: &Node, signature: &Node) -> Result<(), String> {
    allow_only(signature, OF_SIGNATURES)?;
    let own = signed.attr("ID").filter(|id| !id.contains('(')).map(|id| format!("#{id}"));
    let is_of_parent = matches!(at(signature, &["SignedInfo", "Reference"])[..], [reference] if own.is_some() && reference.attr("URI") == own.as_deref());
    if !is_of_parent || count(signature, "Reference") > 1 {
        return Err("a signature must cover the element that it is in, and no other".to_owned());
    }
    let inside = below(signature);
    let is_long = |list: &str| {
        list.len() > LONGEST_NAMESPACE || list.split_whitespace().count() > MOST_PREFIXES
    };
    if inside.len() > MOST_IN_SIGNATURE
        || inside.iter().filter_map(|inner| inner.attr("PrefixList")).any(is_long)
    {
        return Err("a signature has too many elements or prefixes".to_owned());
    }
    let transforms = inside.iter().filter(|inner| inner.local_name == "Transform");
    if !transforms.map(|transform| transform.attr("Algorithm").unwrap_or_default()).eq(TRANSFORMS) {
        return Err(
            "a signature's transforms must be the enveloped one and exclusive canonicalisation"
                .to_owned(),
        );
    }
    Ok(())
}

pub(super) fn parse(xml: &str) -> Result<Node, String> {
    let response = dom::parse_with_limits(xml, limits())
        .map_err(|error| format!("the response was refused: {error}"))?
        .root;
    check_attributes(xml)?;
    if count(&response, "Assertion") + count(&response, "EncryptedAssertion") > 1 {
        return Err("the response has more than one assertion".to_owned());
    }
    // saml-rs panics when it adds the clock skew to a time in the last minutes of the year 9999.
    let never_ends = |node: &Node| {
        let time = node.attr("NotOnOrAfter").and_then(|end| end.strip_prefix("9999-12-31"));
        time.is_some_and(|time| time.get(1..5) == Some("23:5"))
    };
    if below(&response).into_iter().any(never_ends) {
        return Err("the assertion never ends; have the provider set a NotOnOrAfter".to_owned());
    }
    let signable = [&response].into_iter().chain(children(&response, "Assertion"));
    let signatures: Vec<_> = signable
        .filter_map(|signed| Some((signed, children(signed, "Signature").next()?)))
        .collect();
    if count(&response, "Signature") > signatures.len() {
        return Err(
            "only the response and its assertion can have a signature, and one each".to_owned()
        );
    }
    signatures
        .into_iter()
        .try_for_each(|(signed, signature)| check_signature(signed, signature))?;
    children(&response, "EncryptedAssertion")
        .try_for_each(|encrypted| allow_only(encrypted, OF_ENCRYPTION))?;
    Ok(response)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_end_in_the_last_minutes_of_the_calendar_is_refused() {
        let with =
            |end| parse(&format!("<Response><Assertion><Part {end}/></Assertion></Response>"));
        for end in ["NotOnOrAfter='9999-12-31T23:59:59Z'", "NotOnOrAfter='9999-12-31 23:57:00Z'"] {
            assert!(with(end).is_err_and(|cause| cause.contains("never ends")), "{end}");
        }
        for end in
            ["NotOnOrAfter='9999-12-31T23:49:59Z'", "SessionNotOnOrAfter='9999-12-31T23:59:59Z'"]
        {
            assert!(with(end).is_ok(), "{end}");
        }
    }
}
