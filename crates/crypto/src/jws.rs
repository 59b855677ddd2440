//! JSON Web Tokens in compact form, signed with Ed25519 (RFC 7515, RFC 8037).
//!
//! The key decides the algorithm. A token's header is only checked against it.

use std::str::FromStr;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD as BASE64};
use ed25519_dalek::{Signature, Signer};
use lanyard_types::{Error, Invalid, Result};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::json;

use crate::Key;

const ALGORITHM: &str = "EdDSA";
/// Longer text is not looked at.
const MAX_TOKEN: usize = 8192;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Header {
    alg: String,
    typ: String,
    kid: String,
}

#[derive(Clone)]
pub struct SigningKey(ed25519_dalek::SigningKey);

impl SigningKey {
    pub const ALGORITHM: &str = ALGORITHM;

    pub fn from_seed(seed: &Key) -> Self {
        Self(ed25519_dalek::SigningKey::from_bytes(seed.as_bytes()))
    }

    pub fn verifying_key(&self) -> VerifyingKey {
        VerifyingKey(self.0.verifying_key())
    }

    /// `kind` becomes the header's `typ`, so that one kind of token cannot pass for another.
    pub fn sign(&self, kind: &str, key_id: &str, claims: &impl Serialize) -> Result<String> {
        let header = Header { alg: ALGORITHM.into(), typ: kind.into(), kid: key_id.into() };
        let mut token = BASE64.encode(serde_json::to_vec(&header).map_err(Error::internal)?);
        token.push('.');
        BASE64.encode_string(serde_json::to_vec(claims).map_err(Error::internal)?, &mut token);
        let signature = self.0.sign(token.as_bytes());
        token.push('.');
        BASE64.encode_string(signature.to_bytes(), &mut token);
        Ok(token)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VerifyingKey(ed25519_dalek::VerifyingKey);

impl VerifyingKey {
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Invalid> {
        bytes.try_into().map(Self).map_err(|_| Invalid::new("must be an Ed25519 public key"))
    }

    pub fn to_vec(&self) -> Vec<u8> {
        self.0.as_bytes().to_vec()
    }

    /// The text that [`FromStr`] reads.
    pub fn encode(&self) -> String {
        BASE64.encode(self.0.as_bytes())
    }

    pub fn to_jwk(&self, key_id: &str) -> serde_json::Value {
        json!({ "kty": "OKP", "crv": "Ed25519", "use": "sig", "alg": ALGORITHM, "kid": key_id, "x": self.encode() })
    }
}

impl FromStr for VerifyingKey {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        Self::from_bytes(text.parse::<Key>()?.as_bytes())
    }
}

/// A well-formed token whose signature has not been checked.
pub struct UnverifiedJwt<'a, Claims> {
    key_id: String,
    claims: Claims,
    signed: &'a str,
    signature: Signature,
}

impl<'a, Claims: DeserializeOwned> UnverifiedJwt<'a, Claims> {
    pub fn parse(kind: &str, token: &'a str) -> Option<Self> {
        if token.len() > MAX_TOKEN {
            return None;
        }
        let (signed, signature) = token.rsplit_once('.')?;
        let (header, claims) = signed.split_once('.')?;
        let header: Header = serde_json::from_slice(&BASE64.decode(header).ok()?).ok()?;
        (header.alg == ALGORITHM && header.typ == kind).then_some(())?;
        Some(Self {
            key_id: header.kid,
            claims: serde_json::from_slice(&BASE64.decode(claims).ok()?).ok()?,
            signed,
            signature: Signature::from_slice(&BASE64.decode(signature).ok()?).ok()?,
        })
    }

    pub fn key_id(&self) -> &str {
        &self.key_id
    }

    /// Only for finding the key.
    pub fn unverified_claims(&self) -> &Claims {
        &self.claims
    }

    pub fn verify(self, key: &VerifyingKey) -> Option<Claims> {
        key.0.verify_strict(self.signed.as_bytes(), &self.signature).ok().map(|()| self.claims)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;

    fn verified(token: &str, key: &SigningKey) -> Option<Value> {
        UnverifiedJwt::parse("at+jwt", token)?.verify(&key.verifying_key())
    }

    #[test]
    fn only_the_exact_token_verifies() {
        let key = SigningKey::from_seed(&Key::generate().unwrap());
        let claims = json!({ "sub": "ann" });
        let token = key.sign("at+jwt", "k1", &claims).unwrap();
        assert_eq!(verified(&token, &key), Some(claims.clone()));

        for at in 0..token.len() {
            let mut bytes = token.clone().into_bytes();
            bytes[at] = if bytes[at] == b'A' { b'B' } else { b'A' };
            assert_eq!(verified(str::from_utf8(&bytes).unwrap(), &key), None, "byte {at}");
        }
        assert_eq!(verified(&token, &SigningKey::from_seed(&Key::generate().unwrap())), None);
        assert_eq!(verified(&key.sign("JWT", "k1", &claims).unwrap(), &key), None);
        let unsigned = BASE64.encode(r#"{"alg":"none","typ":"at+jwt","kid":"k1"}"#);
        assert_eq!(verified(&format!("{unsigned}.{}.", BASE64.encode("{}")), &key), None);
    }
}
