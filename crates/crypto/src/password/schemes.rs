//! The password hashes that can be checked: our own, and those that users bring from other systems.

use std::{num::NonZeroU32, str::FromStr};

use argon2::{Algorithm, Argon2, Block, Version};
use aws_lc_rs::{
    cipher::{AES_256, EncryptingKey, EncryptionContext, UnboundCipherKey},
    iv::FixedLength,
    pbkdf2,
};
use base64::{
    Engine, alphabet,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
};
use lanyard_types::{Error, Invalid, Result};
use subtle::ConstantTimeEq;
use zeroize::Zeroizing;

/// Anybody can make the server check a hash, so none may take more memory than this, or much over a second.
const MOST_MIB: u64 = 128;
/// The limit on memory times passes.
const MOST_WORK_MIB: u64 = 1024;
const MOST_BCRYPT_COST: u32 = 14;
const MOST_PBKDF2_ROUNDS: u32 = 3_000_000;

const BASE64: GeneralPurpose = GeneralPurpose::new(
    &alphabet::STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

pub(super) enum Scheme<'a> {
    /// The whole hash, and its cost.
    Bcrypt(&'a str, u32),
    Derived {
        function: Function,
        salt: Vec<u8>,
        hash: Vec<u8>,
    },
}

pub(super) enum Function {
    Argon2(Argon2<'static>),
    Scrypt(scrypt::Params),
    /// Firebase encrypts its project's key with AES-256-CTR, under a key from scrypt. The hash here is that
    /// XOR the project's key, which is thus stored nowhere.
    Firebase(scrypt::Params),
    /// The algorithm, the length of its digest, and the number of rounds.
    Pbkdf2(pbkdf2::Algorithm, usize, NonZeroU32),
}

fn malformed(part: &str) -> Invalid {
    Invalid::new(format!("has a missing or malformed {part}"))
}

/// Decodes base64 in the standard, URL-safe or passlib alphabet, padded or not.
fn bytes(text: &str, part: &str) -> Result<Vec<u8>, Invalid> {
    BASE64.decode(text.replace(['-', '.'], "+").replace('_', "/")).map_err(|_| malformed(part))
}

fn number<T: FromStr>(text: &str) -> Result<T, Invalid> {
    text.parse().map_err(|_| malformed("cost"))
}

/// Reads a list such as `m=1,t=2`, which must have exactly these names, in any order.
fn costs<const N: usize>(list: &str, names: [&str; N]) -> Result<[u32; N], Invalid> {
    let mut values = [0; N];
    for (name, value) in names.iter().zip(&mut values) {
        *value = number(
            list.split(',')
                .find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
                .unwrap_or_default(),
        )?;
    }
    if list.split(',').count() == N {
        Ok(values)
    } else {
        Err(Invalid::new("has a parameter that is not supported"))
    }
}

fn argon2(name: &str, version: Version, list: &str) -> Result<Function, Invalid> {
    let [memory, passes, lanes] = costs(list, ["m", "t", "p"])?;
    let params =
        (lanes <= 64).then(|| argon2::Params::new(memory, passes, lanes, None).ok()).flatten();
    let algorithm = Algorithm::new(name).map_err(|_| malformed("name"))?;
    Ok(Function::Argon2(Argon2::new(algorithm, version, params.ok_or_else(|| malformed("cost"))?)))
}

fn scrypt([log_n, block, lanes]: [u32; 3]) -> Result<scrypt::Params, Invalid> {
    let log_n = u8::try_from(log_n)
        .ok()
        .filter(|log_n| (1..32).contains(log_n) && block <= 1024 && lanes <= 64);
    log_n
        .and_then(|log_n| scrypt::Params::new(log_n, block, lanes).ok())
        .ok_or_else(|| malformed("cost"))
}

fn pbkdf2(digest: &str, rounds: &str) -> Result<Function, Invalid> {
    let rounds =
        number(rounds.split(',').find_map(|pair| pair.strip_prefix("i=")).unwrap_or(rounds))?;
    Ok(match digest {
        "" | "-sha1" | "_sha1" => Function::Pbkdf2(pbkdf2::PBKDF2_HMAC_SHA1, 20, rounds),
        "-sha256" | "_sha256" => Function::Pbkdf2(pbkdf2::PBKDF2_HMAC_SHA256, 32, rounds),
        "-sha512" | "_sha512" => Function::Pbkdf2(pbkdf2::PBKDF2_HMAC_SHA512, 64, rounds),
        _ => return Err(Invalid::new("must be PBKDF2 with SHA-1, SHA-256 or SHA-512")),
    })
}

impl<'a> Scheme<'a> {
    /// A key that is equal for hashes that take equally long to check.
    pub(super) fn cost_key(&self) -> String {
        match self {
            Self::Bcrypt(_, cost) => format!("bcrypt {cost}"),
            Self::Derived { function, hash, .. } => match function {
                Function::Argon2(argon2) => format!("argon2 {:?}", argon2.params()),
                Function::Scrypt(params) | Function::Firebase(params) => {
                    format!("scrypt {params:?}")
                }
                Function::Pbkdf2(_, digest, rounds) => {
                    format!("pbkdf2 {digest} {rounds} {}", hash.len())
                }
            },
        }
    }

    pub(super) fn parse(text: &'a str) -> Result<Self, Invalid> {
        if text.len() > 1024 {
            return Err(Invalid::new("must be at most 1,024 characters"));
        }
        // Django puts a name before two of the usual forms.
        let text =
            ["argon2", "bcrypt$"].iter().find_map(|name| text.strip_prefix(name)).unwrap_or(text);
        let (function, salt, hash) = match text.split('$').collect::<Vec<_>>()[..] {
            ["", "2a" | "2b" | "2y", ..] => {
                let parts = text
                    .parse::<bcrypt::HashParts>()
                    .ok()
                    .filter(|parts| text.is_ascii() && parts.get_cost() >= 4);
                return parts
                    .map(|parts| Self::Bcrypt(text, parts.get_cost()))
                    .ok_or_else(|| malformed("cost, salt or hash"));
            }
            ["", name, "v=19", list, salt, hash] if name.starts_with("argon2") => {
                (argon2(name, Version::V0x13, list)?, bytes(salt, "salt")?, hash)
            }
            ["", name, "v=16", list, salt, hash] | ["", name, list, salt, hash]
                if name.starts_with("argon2") =>
            {
                (argon2(name, Version::V0x10, list)?, bytes(salt, "salt")?, hash)
            }
            ["", "scrypt", list, salt, hash] => (
                Function::Scrypt(scrypt(costs(list, ["ln", "r", "p"])?)?),
                bytes(salt, "salt")?,
                hash,
            ),
            ["", "firebase-scrypt", list, salt, hash] => (
                Function::Firebase(scrypt(costs(list, ["ln", "r", "p"])?)?),
                bytes(salt, "salt")?,
                hash,
            ),
            ["scrypt", work, salt, block, lanes, hash] => {
                let work = Some(number::<u32>(work)?)
                    .filter(|work| work.is_power_of_two())
                    .ok_or_else(|| malformed("cost"))?;
                (
                    Function::Scrypt(scrypt([work.ilog2(), number(block)?, number(lanes)?])?),
                    salt.into(),
                    hash,
                )
            }
            ["", name, rounds, salt, hash] if let Some(digest) = name.strip_prefix("pbkdf2") => {
                (pbkdf2(digest, rounds)?, bytes(salt, "salt")?, hash)
            }
            [name, rounds, salt, hash] if let Some(digest) = name.strip_prefix("pbkdf2") => {
                (pbkdf2(digest, rounds)?, salt.into(), hash)
            }
            _ => {
                return Err(Invalid::new(
                    "must be a whole Argon2, bcrypt, scrypt or PBKDF2 hash, in a form that docs/import.md lists",
                ));
            }
        };
        let hash = Some(bytes(hash, "hash")?)
            .filter(|hash| hash.len() >= 16)
            .ok_or_else(|| malformed("hash"))?;
        if salt.len()
            < if matches!(function, Function::Argon2(_)) { argon2::MIN_SALT_LEN } else { 1 }
        {
            return Err(malformed("salt"));
        }
        Ok(Self::Derived { function, salt, hash })
    }

    pub(super) fn check_cost(&self) -> Result<(), Invalid> {
        let by_memory = |bytes: u64, passes: u32| {
            (bytes > MOST_MIB << 20 || bytes.saturating_mul(passes.into()) > MOST_WORK_MIB << 20)
                .then(|| {
                    format!("{MOST_MIB} MiB of memory, and {MOST_WORK_MIB} MiB over all passes")
                })
        };
        let limit = match self {
            Self::Bcrypt(_, cost) => {
                (*cost > MOST_BCRYPT_COST).then(|| format!("the cost {MOST_BCRYPT_COST}"))
            }
            Self::Derived { function, .. } => match function {
                Function::Argon2(argon2) => {
                    by_memory(u64::from(argon2.params().m_cost()) << 10, argon2.params().t_cost())
                }
                Function::Scrypt(params) | Function::Firebase(params) => {
                    by_memory((128 * u64::from(params.r())) << params.log_n(), params.p())
                }
                Function::Pbkdf2(.., rounds) => (rounds.get() > MOST_PBKDF2_ROUNDS)
                    .then(|| format!("{MOST_PBKDF2_ROUNDS} iterations")),
            },
        };
        limit.map_or(Ok(()), |limit| {
            Err(Invalid::new(format!("costs too much to check: the limit is {limit}")))
        })
    }

    pub(super) fn verifies(&self, password: &str, memory: &mut Vec<Block>) -> Result<bool> {
        let (function, salt, hash) = match self {
            Self::Bcrypt(text, _) => return Ok(bcrypt::verify(password, text).unwrap_or(false)),
            Self::Derived { function, salt, hash } => (function, salt, hash),
        };
        let mut output = Zeroizing::new(vec![0; hash.len()]);
        match function {
            Function::Argon2(argon2) => super::derive(argon2, password, salt, &mut output, memory)?,
            Function::Scrypt(params) => {
                scrypt::scrypt(password.as_bytes(), salt, params, &mut output)
                    .map_err(Error::internal)?
            }
            Function::Firebase(params) => {
                let mut key = Zeroizing::new([0; 32]);
                scrypt::scrypt(password.as_bytes(), salt, params, &mut *key)
                    .map_err(Error::internal)?;
                let counter = EncryptionContext::Iv128(FixedLength::from([0; 16]));
                UnboundCipherKey::new(&AES_256, &*key)
                    .and_then(EncryptingKey::ctr)
                    .and_then(|key| key.less_safe_encrypt(&mut output, counter))
                    .map_err(Error::internal)?;
            }
            // Check only the first block. Each further one would cost us all the rounds again, and a guesser nothing.
            Function::Pbkdf2(algorithm, block, rounds) => {
                let first = hash.get(..*block).unwrap_or(hash);
                return Ok(
                    pbkdf2::verify(*algorithm, *rounds, salt, password.as_bytes(), first).is_ok()
                );
            }
        }
        Ok(output.ct_eq(hash).into())
    }
}
