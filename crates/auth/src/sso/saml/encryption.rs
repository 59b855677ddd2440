//! Decrypts the encrypted assertion of a SAML response.

use saml_rs::{
    crypto::{
        decrypt_assertion_with_limits, enc::AssertionDecryptionOptions, keys::load_private_key,
        verify_signature_with_limits,
    },
    xml::dom::Node,
};

use super::{at, children, limits, metadata::Idp, response::explain, shape};

fn replace(xml: &str, node: &Node, with: &str) -> String {
    [xml.get(..node.start).unwrap_or_default(), with, xml.get(node.end..).unwrap_or_default()]
        .concat()
}

/// Moves `EncryptedKey` into `KeyInfo`, where saml-rs looks. Okta puts only a pointer there, and the key beside it.
fn with_key_inside(xml: &str, response: &Node) -> String {
    let pointers =
        at(response, &["EncryptedAssertion", "EncryptedData", "KeyInfo", "RetrievalMethod"]);
    match (&pointers[..], &at(response, &["EncryptedAssertion", "EncryptedKey"])[..]) {
        ([pointer], [key]) => {
            replace(xml, pointer, xml.get(key.start..key.end).unwrap_or_default())
        }
        _ => xml.to_owned(),
    }
}

/// The assertion must have its own signature, since the response's signature does not match the decrypted XML.
pub(super) fn decrypt(xml: &str, response: &Node, idp: &Idp, key: &str) -> Result<String, String> {
    let arranged = with_key_inside(xml, response);
    let tree = shape::parse(&arranged)?;
    let [data] = at(&tree, &["EncryptedAssertion", "EncryptedData"])[..] else {
        return Err("the encrypted assertion must have one EncryptedData".to_owned());
    };
    let uses = |path, ends: &[&str]| matches!(at(data, path)[..], [method] if ends.iter().any(|end| method.attr("Algorithm").is_some_and(|name| name.ends_with(end))));
    let counts = ["EncryptedKey", "EncryptionMethod", "RetrievalMethod", "EncryptedData"]
        .map(|name| shape::count(data, name));
    if counts != [1, 2, 0, 0]
        || !uses(
            &["KeyInfo", "EncryptedKey", "EncryptionMethod"],
            &["#rsa-oaep", "#rsa-oaep-mgf1p"],
        )
    {
        return Err("an encrypted assertion must have one key, wrapped by RSA-OAEP".to_owned());
    }
    // Decrypting unsigned CBC would be a padding oracle, which in time reveals the plaintext.
    if !uses(&["EncryptionMethod"], &["-gcm"])
        && !verify_signature_with_limits(xml, &idp.certificates, limits()).map_err(explain)?.0
    {
        return Err("the assertion is not encrypted with AES-GCM, so the provider must sign the response as well".to_owned());
    }
    let unsigned = children(&tree, "Signature")
        .next()
        .map_or_else(|| arranged.clone(), |signature| replace(&arranged, signature, ""));
    let key = load_private_key(key, None).map_err(explain)?;
    Ok(decrypt_assertion_with_limits(
        &unsigned,
        &key,
        AssertionDecryptionOptions::default(),
        limits(),
    )
    .map_err(explain)?
    .0)
}
