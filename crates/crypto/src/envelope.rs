//! Encryption of single values, and the keyed hashes by which encrypted values are found.

use aws_lc_rs::{
    aead::{AES_256_GCM_SIV, Aad, LessSafeKey, NONCE_LEN, Nonce, UnboundKey},
    hmac,
};
use lanyard_types::{Error, Result, WorkspaceId};
use uuid::Uuid;
use zeroize::Zeroizing;

use crate::{Key, random};

/// The first byte of a sealed value. It is followed by the nonce, the ciphertext and the tag.
const FORMAT: u8 = 1;

/// The tenant, column and row that a sealed value is bound to. Copied anywhere else, it does not decrypt.
#[derive(Clone, Copy)]
pub struct Binding<'a> {
    pub tenant: WorkspaceId,
    /// `table.column`
    pub column: &'a str,
    pub row: Uuid,
}

impl Binding<'_> {
    fn associated_data(&self) -> Aad<Vec<u8>> {
        let tenant = Uuid::from(self.tenant);
        Aad::from(
            [&[FORMAT][..], tenant.as_bytes(), self.row.as_bytes(), self.column.as_bytes()]
                .concat(),
        )
    }
}

/// AES-256-GCM-SIV (RFC 8452) with random nonces. Unlike plain GCM it survives a repeated nonce, so
/// one key can serve a large table for years.
pub struct Cipher(LessSafeKey);

impl Cipher {
    pub fn new(key: &Key) -> Result<Self> {
        let key = UnboundKey::new(&AES_256_GCM_SIV, key.as_bytes()).map_err(Error::internal)?;
        Ok(Self(LessSafeKey::new(key)))
    }

    pub fn seal(&self, binding: Binding<'_>, plaintext: &[u8]) -> Result<Vec<u8>> {
        let nonce: [u8; NONCE_LEN] = random()?;
        let mut body = Vec::with_capacity(plaintext.len() + AES_256_GCM_SIV.tag_len());
        body.extend_from_slice(plaintext);
        self.0
            .seal_in_place_append_tag(
                Nonce::assume_unique_for_key(nonce),
                binding.associated_data(),
                &mut body,
            )
            .map_err(Error::internal)?;
        Ok([&[FORMAT][..], &nonce, &body].concat())
    }

    pub fn open(&self, binding: Binding<'_>, sealed: &[u8]) -> Result<Zeroizing<Vec<u8>>> {
        let broken = || {
            Error::internal(format!("{} of row {} does not decrypt", binding.column, binding.row))
        };
        let parts = sealed.strip_prefix(&[FORMAT]).and_then(<[u8]>::split_first_chunk::<NONCE_LEN>);
        let (nonce, body) = parts.ok_or_else(broken)?;
        let mut body = Zeroizing::new(body.to_vec());
        let nonce = Nonce::assume_unique_for_key(*nonce);
        let length = self
            .0
            .open_in_place(nonce, binding.associated_data(), &mut body)
            .map_err(|_| broken())?
            .len();
        body.truncate(length);
        Ok(body)
    }
}

/// HMAC-SHA-256, kept apart by purpose and tenant: one address hashes differently in two workspaces.
pub struct Mac(hmac::Key);

impl Mac {
    pub fn new(key: &Key) -> Self {
        Self(hmac::Key::new(hmac::HMAC_SHA256, key.as_bytes()))
    }

    pub fn hash(&self, purpose: &'static str, tenant: WorkspaceId, value: &[u8]) -> [u8; 32] {
        let mut context = hmac::Context::with_key(&self.0);
        for part in [purpose.as_bytes(), &[0], Uuid::from(tenant).as_bytes(), value] {
            context.update(part);
        }
        let mut hash = [0; 32];
        hash.copy_from_slice(context.sign().as_ref());
        hash
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sealed_value_opens_only_where_it_was_sealed() {
        let cipher = Cipher::new(&Key::generate().unwrap()).unwrap();
        let here =
            Binding { tenant: WorkspaceId::SYSTEM, column: "users.email", row: Uuid::from_u128(1) };
        let sealed = cipher.seal(here, b"ann@example.com").unwrap();
        assert_eq!(*cipher.open(here, &sealed).unwrap(), b"ann@example.com");
        assert_ne!(cipher.seal(here, b"ann@example.com").unwrap(), sealed);

        for elsewhere in [
            Binding { tenant: Uuid::from_u128(2).into(), ..here },
            Binding { column: "users.phone", ..here },
            Binding { row: Uuid::from_u128(2), ..here },
        ] {
            assert!(cipher.open(elsewhere, &sealed).is_err());
        }
        for cut in 0..sealed.len() {
            assert!(cipher.open(here, &sealed[..cut]).is_err());
        }
        assert!(Cipher::new(&Key::generate().unwrap()).unwrap().open(here, &sealed).is_err());
    }

    #[test]
    fn a_keyed_hash_depends_on_purpose_and_tenant() {
        let mac = Mac::new(&Key::generate().unwrap());
        let hash = mac.hash("email", WorkspaceId::SYSTEM, b"a");
        assert_eq!(hash, mac.hash("email", WorkspaceId::SYSTEM, b"a"));
        assert_ne!(hash, mac.hash("domain", WorkspaceId::SYSTEM, b"a"));
        assert_ne!(hash, mac.hash("email", Uuid::nil().into(), b"a"));
    }
}
