//! What only the exports of Keycloak, Auth0 and Firebase have: mostly, their ways of writing credentials.

use std::{collections::HashMap, path::Path};

use anyhow::{Context, Result, anyhow, ensure};
use base64::{Engine, prelude::BASE64_STANDARD_NO_PAD as BASE64};
use lanyard_proto::identity::v1::TotpSecret;

use super::{
    json, keycloak,
    record::Reading,
    row::{Cell, Fault, Row, at, scalar},
    text::Text,
};
use crate::decode::FileEncoding;

/// Columns that say that a user has a second factor, or list their factors, without the secrets.
const FACTOR_COLUMNS: [&str; 10] = [
    "hasfactors",
    "mfa",
    "mfaenabled",
    "twofactorenabled",
    "2faenabled",
    "totpenabled",
    "totp",
    "multifactor",
    "guardianauthenticators",
    "mfainfo",
];

/// The second files that two providers need.
pub(super) struct Companions {
    pub(super) firebase: Option<Firebase>,
    /// By user id.
    pub(super) auth0_hashes: Option<HashMap<String, String>>,
}

impl Companions {
    pub(super) fn read(
        firebase: Option<&Path>,
        auth0_hashes: Option<&Path>,
        encoding: FileEncoding,
    ) -> Result<Self> {
        Ok(Self {
            firebase: firebase
                .map(|file| Firebase::read(&Text::open(file, encoding)?))
                .transpose()
                .context("cannot use --firebase-config")?,
            auth0_hashes: auth0_hashes
                .map(|file| read_auth0_hashes(&Text::open(file, encoding)?))
                .transpose()
                .context("cannot use --auth0-hashes")?,
        })
    }
}

fn read_auth0_hashes(text: &Text) -> Result<HashMap<String, String>> {
    let mut hashes = HashMap::new();
    json::read(text, &mut |number, row| {
        let mut row = row.map_err(|fault| anyhow!("row {number} {}", fault.problem))?;
        let id = auth0_id(&mut row)
            .ok()
            .flatten()
            .with_context(|| format!("row {number} has no _id.$oid"))?;
        hashes.extend(
            row.take(&["passwordhash"]).ok().flatten().map(|hash| (id, scalar(&hash.value))),
        );
        Ok(())
    })?;
    ensure!(!hashes.is_empty(), "it has no passwordHash");
    Ok(hashes)
}

/// The id of a row of a user export.
pub(super) fn auth0_user_id(row: &Row) -> String {
    row.get("userid").or(row.get("id")).map(scalar).unwrap_or_default()
}

/// Whether a row is from the file of hashes that Auth0's support sends.
pub(super) fn is_auth0_hash(row: &Row) -> bool {
    row.get("id").is_some_and(|id| id.get("$oid").is_some()) && row.has("passwordhash")
}

/// Its export of hashes has the id that its other export, and its tokens, have after `auth0|`.
fn auth0_id(row: &mut Row) -> Result<Option<String>, Fault> {
    let Some(own) = row.get("id").and_then(|id| id.get("$oid")).map(scalar) else {
        return Ok(None);
    };
    row.take(&["id"])?;
    Ok(Some(format!("auth0|{}", row.take(&["altid"])?.map_or(own, |other| scalar(&other.value)))))
}

pub(super) fn translate(reading: &mut Reading, companions: &Companions) -> Result<(), Fault> {
    if let Some(hashes) = &companions.auth0_hashes {
        match hashes.get(&auth0_user_id(&reading.row)) {
            Some(hash) => reading.row.put("passwordhash", "--auth0-hashes", hash.clone()),
            None => reading.losses.push("no hash in --auth0-hashes, and so no password".into()),
        }
    }
    keycloak::translate(reading)?;
    auth0(reading)?;
    for key in FACTOR_COLUMNS {
        let Some(cell) = reading.row.take(&[key])? else { continue };
        // What is neither a flag nor a list names a factor.
        let has_some = cell.flag().or_else(|_| cell.list().map(|factors| !factors.is_empty()));
        if has_some.unwrap_or(true) && reading.record.totp_secrets.is_empty() {
            reading.lose_factor();
        }
    }
    if let Some(firebase) = &companions.firebase
        && reading.row.has("localid")
        && let Some(hash) = reading.row.take(&["passwordhash"])?
    {
        let converted = reading
            .row
            .take(&["salt"])?
            .and_then(|salt| firebase.convert(hash.value.as_str()?, salt.value.as_str()?));
        let converted = converted.ok_or_else(|| hash.fault("does not fit --firebase-config, or has no salt; Firebase hides it from an account without the right to see it"))?;
        reading.row.put("passwordhash", &hash.column, converted);
    }
    Ok(())
}

fn auth0(reading: &mut Reading) -> Result<(), Fault> {
    if let Some(id) = auth0_id(&mut reading.row)? {
        reading.row.put("id", "_id", id);
    }
    for identifier in &reading.row.take_list("identifiers")? {
        let kind = at(identifier, "/type");
        if matches!(kind.as_str(), "email" | "username") && !reading.row.has(&kind) {
            reading.row.put(&kind, "identifiers", at(identifier, "/value"));
            if kind == "email" && !reading.row.has("emailverified") {
                reading.row.put(
                    "emailverified",
                    "identifiers",
                    identifier.get("verified").is_some_and(|is| is == true),
                );
            }
        }
    }
    if let Some(custom) = reading.row.take(&["custompasswordhash"])? {
        let hash = at(&custom.value, "/hash/value");
        if hash.is_empty() || custom.value.get("salt").is_some() {
            return Err(custom.fault("must have a whole Argon2, bcrypt or PBKDF2 string as hash.value, and no salt beside it"));
        }
        if !["", "utf8", "ascii"].contains(&at(&custom.value, "/password/encoding").as_str()) {
            return Err(custom.fault("must be of a password in UTF-8"));
        }
        reading.row.put("passwordhash", &custom.column, hash);
    }
    for factor in reading
        .cell("totp_secrets", &["mfafactors"])?
        .as_ref()
        .map(Cell::list)
        .transpose()?
        .unwrap_or_default()
    {
        match factor.pointer("/totp/secret") {
            Some(secret) => reading
                .record
                .totp_secrets
                .push(TotpSecret { secret: scalar(secret), ..TotpSecret::default() }),
            None => reading.lose_factor(),
        }
    }
    Ok(())
}

/// A Firebase project's parameters for its variant of scrypt.
pub(super) struct Firebase {
    signer_key: Vec<u8>,
    separator: Vec<u8>,
    rounds: u32,
    memory_cost: u32,
}

fn decode(text: &str) -> Option<Vec<u8>> {
    BASE64.decode(text.trim_end_matches('=').replace('-', "+").replace('_', "/")).ok()
}

impl Firebase {
    /// From the block that Firebase's console shows, or the same as JSON.
    fn read(text: &Text) -> Result<Self> {
        let text = text.start()?;
        let value = |name: &str| {
            let mut pairs =
                text.split([',', '\n', '\r', '{', '}']).filter_map(|pair| pair.split_once(':'));
            let found = pairs.find(|(key, _)| key.trim().trim_matches('"') == name);
            found
                .map(|(_, value)| value.trim().trim_matches('"'))
                .with_context(|| format!("it has no {name}"))
        };
        let bytes =
            |name| decode(value(name)?).with_context(|| format!("its {name} is not base64"));
        let number =
            |name| value(name)?.parse().ok().with_context(|| format!("its {name} is not a number"));
        ensure!(
            value("algorithm").ok().is_none_or(|name| name == "SCRYPT"),
            "its algorithm must be SCRYPT"
        );
        Ok(Self {
            signer_key: bytes("base64_signer_key")?,
            separator: bytes("base64_salt_separator")?,
            rounds: number("rounds")?,
            memory_cost: number("mem_cost")?,
        })
    }

    /// The signer key stays on this machine.
    fn convert(&self, hash: &str, salt: &str) -> Option<String> {
        let hash = decode(hash).filter(|hash| hash.len() == self.signer_key.len())?;
        let stream: Vec<u8> = hash.iter().zip(&self.signer_key).map(|(a, b)| a ^ b).collect();
        let salt = [decode(salt)?, self.separator.clone()].concat();
        Some(format!(
            "$firebase-scrypt$ln={},r={},p=1${}${}",
            self.memory_cost,
            self.rounds,
            BASE64.encode(salt),
            BASE64.encode(stream)
        ))
    }
}
