//! Signatures in the format of Standard Webhooks 1.0, which receivers check with a stock library.

use std::str::FromStr;

use aws_lc_rs::hmac;
use base64::{Engine, prelude::BASE64_STANDARD as BASE64};
use lanyard_types::{Invalid, Timestamp};
use zeroize::Zeroizing;

#[derive(Clone)]
pub struct WebhookKey(hmac::Key);

impl WebhookKey {
    /// A new secret, in the form that [`FromStr`] and stock libraries read.
    pub fn generate_secret() -> lanyard_types::Result<String> {
        Ok(format!("whsec_{}", BASE64.encode(crate::random::<32>()?)))
    }

    /// The headers for one attempt, with a signature by each key. The id is the same for every attempt.
    pub fn headers<'a>(
        keys: impl IntoIterator<Item = &'a Self>,
        id: &str,
        now: Timestamp,
        body: &str,
    ) -> [(&'static str, String); 3] {
        let time = now.timestamp().to_string();
        let signed = format!("{id}.{time}.{body}");
        let signatures: Vec<_> = keys
            .into_iter()
            .map(|key| format!("v1,{}", BASE64.encode(hmac::sign(&key.0, signed.as_bytes()))))
            .collect();
        [
            ("webhook-id", id.to_owned()),
            ("webhook-timestamp", time),
            ("webhook-signature", signatures.join(" ")),
        ]
    }
}

impl FromStr for WebhookKey {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let text = text.trim();
        let bytes = Zeroizing::new(
            BASE64.decode(text.strip_prefix("whsec_").unwrap_or(text)).unwrap_or_default(),
        );
        if !(24..=64).contains(&bytes.len()) {
            return Err(Invalid::new(
                "must be 24 to 64 bytes in base64, with or without whsec_ before them",
            ));
        }
        Ok(Self(hmac::Key::new(hmac::HMAC_SHA256, &bytes)))
    }
}
