//! JWTs that others have signed with a private key. The caller validates their claims.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD as BASE64};
use jsonwebtoken::{
    AlgorithmFamily, DecodingKey, Header,
    jwk::{AlgorithmParameters, EllipticCurve, Jwk, ThumbprintHash},
};
use lanyard_types::Invalid;
use serde::Deserialize;
use serde_json::{Map, Value};

/// The maximum number of keys to try for one token.
const MOST_TRIED: usize = 10;

/// The keys of a JWK set that can verify a signature.
#[derive(Clone, Default)]
pub struct PublicKeys(Vec<(Option<String>, DecodingKey)>);

fn is_private(jwk: &Value) -> bool {
    jwk.get("d").is_some() || jwk.get("k").is_some()
}

fn decoding_key(jwk: &Jwk) -> Option<DecodingKey> {
    match &jwk.algorithm {
        AlgorithmParameters::RSA(key) => {
            // Java's encoders tend to add a zero byte and padding, which aws-lc refuses.
            let number = |text: &str| {
                let bytes = BASE64.decode(text.trim_end_matches('=')).ok()?;
                Some(bytes.into_iter().skip_while(|byte| *byte == 0).collect::<Vec<_>>())
            };
            let (modulus, exponent) = (number(&key.n)?, number(&key.e)?);
            (256..=1024)
                .contains(&modulus.len())
                .then(|| DecodingKey::from_rsa_raw_components(&modulus, &exponent))
        }
        AlgorithmParameters::EllipticCurve(key) if key.curve == EllipticCurve::P521 => None,
        _ => DecodingKey::from_jwk(jwk).ok().filter(|key| key.family() != AlgorithmFamily::Hmac),
    }
}

fn json_part(part: &str) -> Option<Map<String, Value>> {
    lanyard_types::json::parse(&BASE64.decode(part).ok()?).ok()
}

impl PublicKeys {
    pub fn parse(set: &Value) -> Result<Self, Invalid> {
        let keys = set.get("keys").and_then(Value::as_array).map(Vec::as_slice).unwrap_or_default();
        if keys.iter().any(is_private) {
            return Err(Invalid::new("must hold no private or shared key"));
        }
        let signing =
            keys.iter().filter(|key| key.get("use").is_none_or(|purpose| purpose == "sig"));
        let usable = signing
            .filter_map(|key| Jwk::deserialize(key).ok())
            .filter_map(|jwk| Some((jwk.common.key_id.clone(), decoding_key(&jwk)?)));
        Some(Self(usable.collect())).filter(|keys| !keys.0.is_empty()).ok_or(Invalid::new(
            "must be a JWK set with a key for signing: P-256, P-384, Ed25519, or RSA of 2,048 bits or more",
        ))
    }
}

/// A JWT that another party has signed. Nothing in it can be trusted until it has been verified.
pub struct ForeignJwt<'a> {
    text: &'a str,
    header: Header,
    pub claims: Map<String, Value>,
}

impl<'a> ForeignJwt<'a> {
    pub const ALGORITHMS: [&'static str; 10] = [
        "ES256", "ES384", "Ed25519", "EdDSA", "PS256", "PS384", "PS512", "RS256", "RS384", "RS512",
    ];

    pub fn parse(text: &'a str) -> Option<Self> {
        let (header, claims) = text.rsplit_once('.')?.0.split_once('.')?;
        let mut header = json_part(header)?;
        // RFC 9864 names this algorithm `Ed25519`, but jsonwebtoken knows it only as `EdDSA`.
        if let Some(algorithm) = header.get_mut("alg").filter(|algorithm| *algorithm == "Ed25519") {
            *algorithm = "EdDSA".into();
        }
        let header =
            Header::deserialize(Value::Object(header)).ok().filter(|it| it.crit.is_none())?;
        Some(Self { text, header, claims: json_part(claims)? })
    }

    /// The header's `typ`.
    pub fn kind(&self) -> Option<&str> {
        self.header.typ.as_deref()
    }

    pub fn text(&self, claim: &str) -> Option<&str> {
        self.claims.get(claim)?.as_str()
    }

    /// A time claim, in whole seconds since 1970.
    pub fn time(&self, claim: &str) -> Option<i64> {
        self.claims.get(claim)?.as_number()?.to_string().split('.').next()?.parse().ok()
    }

    pub fn audiences(&self) -> Vec<&str> {
        let listed = self.claims.get("aud").and_then(Value::as_array).into_iter().flatten();
        listed.filter_map(Value::as_str).chain(self.text("aud")).collect()
    }

    fn is_signed_with(&self, key: &DecodingKey) -> bool {
        let algorithm = self.header.alg;
        key.family().algorithms().contains(&algorithm)
            && self.text.rsplit_once('.').is_some_and(|(message, signature)| {
                jsonwebtoken::crypto::verify(signature, message.as_bytes(), key, algorithm)
                    .unwrap_or(false)
            })
    }

    pub fn is_signed_by(&self, keys: &PublicKeys) -> bool {
        let named = keys
            .0
            .iter()
            .filter(|(id, _)| id.is_none() || self.header.kid.is_none() || *id == self.header.kid);
        named.take(MOST_TRIED).any(|(_, key)| self.is_signed_with(key))
    }

    /// The RFC 7638 thumbprint of the public key in the token's header, if that key has signed the token.
    pub fn own_key(&self) -> Option<String> {
        let header = json_part(self.text.split('.').next()?)?;
        let jwk =
            self.header.jwk.as_ref().filter(|_| !header.get("jwk").is_some_and(is_private))?;
        jwk.thumbprint(ThumbprintHash::SHA256)
            .ok()
            .filter(|_| decoding_key(jwk).is_some_and(|key| self.is_signed_with(&key)))
    }
}

#[cfg(test)]
mod tests {
    use aws_lc_rs::{
        rand::SystemRandom,
        rsa::{KeyPair, KeySize, PublicKeyComponents},
        signature::{KeyPair as _, RSA_PKCS1_SHA256},
    };
    use base64::prelude::BASE64_URL_SAFE;
    use serde_json::json;

    use super::*;

    #[test]
    fn an_rsa_key_as_java_writes_it_verifies_and_a_short_one_is_refused() {
        let pair = KeyPair::generate(KeySize::Rsa2048).unwrap();
        let signed = format!("{}.{}", BASE64.encode(r#"{"alg":"RS256"}"#), BASE64.encode("{}"));
        let mut signature = vec![0; 256];
        pair.sign(&RSA_PKCS1_SHA256, &SystemRandom::new(), signed.as_bytes(), &mut signature)
            .unwrap();
        let token = format!("{signed}.{}", BASE64.encode(signature));

        let PublicKeyComponents::<Vec<u8>> { n, .. } = pair.public_key().into();
        let keys = |n: &[u8]| {
            PublicKeys::parse(
                &json!({ "keys": [{ "kty": "RSA", "e": "AQAB", "n": BASE64_URL_SAFE.encode(n) }] }),
            )
        };
        assert!(
            ForeignJwt::parse(&token).unwrap().is_signed_by(&keys(&[&[0], &*n].concat()).unwrap())
        );
        assert!(keys(n.split_at(128).0).is_err());
    }
}
