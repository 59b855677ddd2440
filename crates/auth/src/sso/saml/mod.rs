//! The service provider of SAML 2.0's Web Browser SSO profile. Signatures, encryption and the conditions of an
//! assertion are saml-rs's work.

mod encryption;
pub(super) mod metadata;
pub(super) mod response;
mod shape;

use lanyard_types::{Error, FlowId, Result, Timestamp};
use saml_rs::{
    SamlError,
    binding::{append_signature, base64_encode, build_redirect_octet, xml_escape},
    constants::{Binding, ParserType, namespace, signature_algorithm::RSA_SHA256},
    crypto::{construct_message_signature, construct_saml_signature, keys::load_private_key},
    xml::{XmlLimits, dom::Node},
};

use super::{ProviderRedirect, Urls};

/// The claim under which a NameID is also stored, if it looks like an email address.
pub(super) const NAME_ID_AS_EMAIL: &str = "NameID";

/// Limits on size and depth, since the parser and the verifier both recurse.
fn limits() -> XmlLimits {
    XmlLimits { max_bytes: 512 * 1024, max_depth: 32, max_nodes: 10_000, ..XmlLimits::default() }
}

/// Only direct children are read. A deeper search could reach inside a signature, whose content is not signed.
fn children<'a>(node: &'a Node, name: &'a str) -> impl Iterator<Item = &'a Node> {
    node.children.iter().filter(move |child| child.local_name == name)
}

fn at<'a>(node: &'a Node, path: &[&'a str]) -> Vec<&'a Node> {
    path.iter().fold(vec![node], |nodes, name| {
        nodes.into_iter().flat_map(|node| children(node, name)).collect()
    })
}

/// An XML id cannot begin with a digit.
fn request_id(attempt: FlowId) -> String {
    format!("_{attempt}")
}

/// A signed `AuthnRequest`. It asks for no NameID format and no authentication context, since a
/// provider refuses those that it does not use.
pub(super) fn request(
    idp: &metadata::Idp,
    urls: &Urls,
    key: &str,
    certificate: &str,
    attempt: FlowId,
    afresh: bool,
    now: Timestamp,
) -> Result<ProviderRedirect> {
    let [destination, callback, issuer] =
        [&idp.sign_on_url, &urls.callback, &urls.metadata].map(|text| xml_escape(text));
    let request = format!(
        r#"<samlp:AuthnRequest xmlns:samlp="{}" xmlns:saml="{}" ID="{}" Version="2.0" IssueInstant="{}" Destination="{destination}" ForceAuthn="{afresh}" ProtocolBinding="{}" AssertionConsumerServiceURL="{callback}"><saml:Issuer>{issuer}</saml:Issuer></samlp:AuthnRequest>"#,
        namespace::PROTOCOL,
        namespace::ASSERTION,
        request_id(attempt),
        now.format("%Y-%m-%dT%H:%M:%SZ"),
        Binding::Post.urn(),
    );
    let sign = || -> Result<_, SamlError> {
        let key = load_private_key(key, None)?;
        if idp.posts_requests {
            let signed =
                construct_saml_signature(&request, true, &key, certificate, RSA_SHA256, &[], None)?;
            return Ok(ProviderRedirect::Post {
                url: idp.sign_on_url.clone(),
                saml_request: base64_encode(signed.as_bytes()),
            });
        }
        let query = build_redirect_octet(ParserType::SamlRequest, &request, None, RSA_SHA256)?;
        let signature = construct_message_signature(&query, &key, RSA_SHA256)?;
        Ok(ProviderRedirect::Redirect(append_signature(&idp.sign_on_url, &query, &signature)))
    };
    sign().map_err(Error::internal)
}
