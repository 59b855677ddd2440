//! Random bytes, and 256-bit keys as they are written in config.

use std::{fmt, str::FromStr};

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD as BASE64};
use lanyard_types::{Error, Invalid, Result};
use zeroize::Zeroizing;

/// Bytes from the operating system's generator.
pub fn random<const N: usize>() -> Result<[u8; N]> {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes).map_err(Error::internal)?;
    Ok(bytes)
}

/// 256 secret bits, wiped when dropped.
#[derive(Clone)]
pub struct Key(Zeroizing<[u8; 32]>);

impl Key {
    pub fn generate() -> Result<Self> {
        random().map(|bytes| Self(Zeroizing::new(bytes)))
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Invalid> {
        let bytes = bytes.try_into().map_err(|_| Invalid::new("must be 32 bytes"))?;
        Ok(Self(Zeroizing::new(bytes)))
    }

    pub fn as_bytes(&self) -> &[u8; 32] {
        &self.0
    }

    /// The text that [`FromStr`] reads.
    pub fn expose(&self) -> String {
        BASE64.encode(self.as_bytes())
    }
}

/// Takes base64 in either alphabet, padded or not, since operators bring keys from other tools.
impl FromStr for Key {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let text =
            Zeroizing::new(text.trim().trim_end_matches('=').replace('+', "-").replace('/', "_"));
        let bytes = Zeroizing::new(BASE64.decode(&*text).unwrap_or_default());
        Self::from_bytes(&bytes).map_err(|_| Invalid::new("must be 32 bytes in base64"))
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Key(..)")
    }
}
