//! Everything that handles key material. The primitives are those of aws-lc, argon2, ed25519-dalek
//! and sha2; this crate decides how they are used.

pub mod audit;
mod envelope;
mod foreign;
mod jws;
mod key;
mod password;
mod secret;
mod signing;
mod webhook;

pub use envelope::{Binding, Cipher, Mac};
pub use foreign::{ForeignJwt, PublicKeys};
pub use jws::UnverifiedJwt;
pub use key::{Key, random};
pub use password::{HashCost, Hasher, PasswordHash};
pub use secret::{Secret, SecretHash, SecretKind, s256};
pub use signing::{PrivateKeyBytes, SigningKey, VerifyingKey};
pub use webhook::WebhookKey;
