//! The secrets that Lanyard hands out: `<prefix><workspace and record ids>_<256 bits>`.
//!
//! The ids let a secret be found under row security. Only its SHA-256 is stored; a slow hash would
//! add nothing to 256 random bits. It is all hex, so that a double click selects it.

use std::fmt::{self, Write};

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use lanyard_types::{Result, WorkspaceId};
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;
use uuid::Uuid;
use zeroize::Zeroizing;

use crate::{Mac, random};

/// SHA-256 in base64url, as PKCE and DPoP write it.
pub fn s256(text: &str) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(Sha256::digest(text))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SecretKind {
    ApiKey,
    RefreshToken,
    Flow,
    ClientSecret,
    Code,
    Cookie,
    Link,
    Device,
    Invite,
    DeviceCode,
    PushedRequest,
    /// The token with which a dynamically registered client manages its registration.
    Registration,
}

impl SecretKind {
    pub fn prefix(self) -> &'static str {
        match self {
            Self::ApiKey => "lyk_",
            Self::RefreshToken => "lyr_",
            Self::Flow => "lyf_",
            Self::ClientSecret => "lys_",
            Self::Code => "lyc_",
            Self::Cookie => "lyb_",
            Self::Link => "lyl_",
            Self::Device => "lyd_",
            Self::Invite => "lyi_",
            Self::DeviceCode => "lyv_",
            Self::PushedRequest => "lyp_",
            Self::Registration => "lym_",
        }
    }

    /// The part of a secret that is safe to show.
    pub fn public_part(self, workspace: WorkspaceId, record: impl Into<Uuid>) -> String {
        format!("{}{}{}", self.prefix(), Uuid::from(workspace).simple(), record.into().simple())
    }
}

pub struct Secret {
    kind: SecretKind,
    workspace: WorkspaceId,
    record: Uuid,
    text: Zeroizing<String>,
}

impl Secret {
    pub fn generate(
        kind: SecretKind,
        workspace: WorkspaceId,
        record: impl Into<Uuid>,
    ) -> Result<Self> {
        Ok(Self::new(kind, workspace, record.into(), random()?))
    }

    fn new(kind: SecretKind, workspace: WorkspaceId, record: Uuid, bits: [u8; 32]) -> Self {
        let mut text = Zeroizing::new(kind.public_part(workspace, record));
        text.reserve(65);
        text.push('_');
        for byte in bits {
            let _infallible = write!(text, "{byte:02x}");
        }
        Self { kind, workspace, record, text }
    }

    /// `None` unless the text has the shape of this kind of secret.
    pub fn parse(kind: SecretKind, text: &str) -> Option<Self> {
        let (ids, bits) = text.strip_prefix(kind.prefix())?.split_once('_')?;
        let is_hex = |part: &str| {
            part.len() == 64 && part.bytes().all(|b| matches!(b, b'0'..=b'9' | b'a'..=b'f'))
        };
        if !is_hex(ids) || !is_hex(bits) {
            return None;
        }
        let (workspace, record) = ids.split_at(32);
        let text = Zeroizing::new(text.to_owned());
        Some(Self { kind, workspace: workspace.parse().ok()?, record: record.parse().ok()?, text })
    }

    /// The secret that follows this one. It can be derived again, so it need not be stored. Deriving it takes the key,
    /// so the holder of a used secret cannot work it out.
    pub fn successor(&self, mac: &Mac) -> Self {
        let bits = mac.hash("successor", self.workspace, self.text.as_bytes());
        Self::new(self.kind, self.workspace, self.record, bits)
    }

    pub fn workspace(&self) -> WorkspaceId {
        self.workspace
    }

    pub fn record<Id: From<Uuid>>(&self) -> Id {
        self.record.into()
    }

    pub fn hash(&self) -> SecretHash {
        SecretHash::of(&self.text)
    }

    pub fn expose(&self) -> &str {
        &self.text
    }
}

impl fmt::Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Secret({:?})", self.kind)
    }
}

/// What is stored of a [`Secret`].
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct SecretHash([u8; 32]);

impl SecretHash {
    pub fn of(secret: &str) -> Self {
        Self(Sha256::digest(secret).into())
    }

    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        bytes.try_into().ok().map(Self)
    }

    pub fn to_vec(&self) -> Vec<u8> {
        self.0.to_vec()
    }

    /// Compares in constant time.
    pub fn matches(&self, stored: &[u8]) -> bool {
        self.0.ct_eq(stored).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Key;

    fn secret() -> Secret {
        Secret::generate(SecretKind::RefreshToken, WorkspaceId::SYSTEM, Uuid::from_u128(7)).unwrap()
    }

    #[test]
    fn a_secret_names_its_kind_and_record() {
        let issued = secret();
        let parsed = Secret::parse(SecretKind::RefreshToken, issued.expose()).unwrap();
        assert_eq!(
            (parsed.workspace(), parsed.record()),
            (WorkspaceId::SYSTEM, Uuid::from_u128(7))
        );
        assert!(parsed.hash().matches(&issued.hash().to_vec()));
        assert!(!secret().hash().matches(&issued.hash().to_vec()));
        assert!(Secret::parse(SecretKind::ApiKey, issued.expose()).is_none());
        assert!(
            Secret::parse(SecretKind::RefreshToken, &format!("{}0", issued.expose())).is_none()
        );
        assert!(!format!("{issued:?}").contains("lyr_"));
    }

    #[test]
    fn a_successor_is_fixed_by_the_secret_and_the_key() {
        let [mac, other] = [(); 2].map(|()| Mac::new(&Key::generate().unwrap()));
        let first = secret();
        assert_eq!(first.successor(&mac).expose(), first.successor(&mac).expose());
        assert_ne!(first.successor(&mac).expose(), first.successor(&other).expose());
        assert_ne!(first.successor(&mac).expose(), secret().successor(&mac).expose());
    }
}
