//! JSON Web Tokens in compact form (RFC 7515).
//!
//! The key decides the algorithm. A token's header is only checked against it.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD as BASE64};
use lanyard_types::{Algorithm, Error, Result};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::{SigningKey, VerifyingKey};

/// A longer token is refused without being parsed.
const MAX_TOKEN: usize = 32 * 1024;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Header {
    alg: Algorithm,
    typ: String,
    kid: String,
}

impl SigningKey {
    /// `kind` becomes the header's `typ`, so that one kind of token cannot pass for another.
    pub fn sign(&self, kind: &str, key_id: &str, claims: &impl Serialize) -> Result<String> {
        let header = Header { alg: self.algorithm(), typ: kind.into(), kid: key_id.into() };
        let mut token = BASE64.encode(serde_json::to_vec(&header).map_err(Error::internal)?);
        token.push('.');
        BASE64.encode_string(serde_json::to_vec(claims).map_err(Error::internal)?, &mut token);
        let signature = self.signature(token.as_bytes())?;
        token.push('.');
        BASE64.encode_string(signature, &mut token);
        Ok(token)
    }
}

/// A well-formed token whose signature has not been checked.
pub struct UnverifiedJwt<'a, Claims> {
    key_id: String,
    claims: Claims,
    signed: &'a str,
    algorithm: Algorithm,
    signature: Vec<u8>,
}

impl<'a, Claims: DeserializeOwned> UnverifiedJwt<'a, Claims> {
    pub fn parse(kind: &str, token: &'a str) -> Option<Self> {
        if token.len() > MAX_TOKEN {
            return None;
        }
        let (signed, signature) = token.rsplit_once('.')?;
        let (header, claims) = signed.split_once('.')?;
        let header: Header = serde_json::from_slice(&BASE64.decode(header).ok()?).ok()?;
        (header.typ == kind).then_some(())?;
        Some(Self {
            key_id: header.kid,
            claims: serde_json::from_slice(&BASE64.decode(claims).ok()?).ok()?,
            signed,
            algorithm: header.alg,
            signature: BASE64.decode(signature).ok()?,
        })
    }

    pub fn key_id(&self) -> &str {
        &self.key_id
    }

    /// The claims before verification. Use them only to find the key.
    pub fn unverified_claims(&self) -> &Claims {
        &self.claims
    }

    pub fn verify(self, key: &VerifyingKey) -> Option<Claims> {
        key.verifies(self.algorithm, self.signed.as_bytes(), &self.signature).then_some(self.claims)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn verified(token: &str, key: &SigningKey) -> Option<Value> {
        UnverifiedJwt::parse("at+jwt", token)?.verify(&key.verifying_key())
    }

    async fn generate(algorithm: Algorithm) -> SigningKey {
        SigningKey::from_bytes(algorithm, &SigningKey::generate(algorithm).await.unwrap()).unwrap()
    }

    #[tokio::test]
    async fn only_the_exact_token_verifies() {
        for algorithm in Algorithm::ALL {
            refuses_every_change(generate(algorithm).await).await;
        }
    }

    async fn refuses_every_change(key: SigningKey) {
        let claims = json!({ "sub": "ann" });
        let token = key.sign("at+jwt", "k1", &claims).unwrap();
        assert_eq!(verified(&token, &key), Some(claims.clone()));

        for at in 0..token.len() {
            let mut bytes = token.clone().into_bytes();
            bytes[at] = if bytes[at] == b'A' { b'B' } else { b'A' };
            assert_eq!(verified(str::from_utf8(&bytes).unwrap(), &key), None, "byte {at}");
        }
        for algorithm in Algorithm::ALL {
            assert_eq!(verified(&token, &generate(algorithm).await), None);
        }
        assert_eq!(verified(&key.sign("JWT", "k1", &claims).unwrap(), &key), None);
        let unsigned = BASE64.encode(r#"{"alg":"none","typ":"at+jwt","kid":"k1"}"#);
        assert_eq!(verified(&format!("{unsigned}.{}.", BASE64.encode("{}")), &key), None);
    }
}
