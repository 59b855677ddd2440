//! Keycloak's credentials and required actions.

use lanyard_proto::identity::v1::TotpSecret;
use lanyard_types::json;
use serde_json::{Value, json};

use super::{
    record::Reading,
    row::{Fault, at, scalar},
};

/// The required actions that set up a second factor, Keycloak's own or an extension's, have one of these in their name.
const FACTOR_WORDS: [&str; 8] =
    ["otp", "webauthn", "passkey", "mfa", "2fa", "u2f", "recovery", "mobile"];

pub(super) fn translate(reading: &mut Reading) -> Result<(), Fault> {
    for action in reading.row.take_list("requiredactions")? {
        let action = scalar(&action).to_lowercase();
        reading.record.require_password_change |= action == "update_password";
        if FACTOR_WORDS.iter().any(|word| action.contains(word)) {
            reading.lose_factor();
        }
    }
    let Some(cell) = reading.cell("totp_secrets", &["credentials"])? else { return Ok(()) };
    for credential in &cell.list()? {
        let (kind, (secret, data)) = (at(credential, "/type"), parts(credential));
        match kind.as_str() {
            "password" if at(&secret, "/value").is_empty() => {
                return Err(
                    cell.fault("has a password without its hash; export with `kc.sh export`")
                );
            }
            "password" => {
                reading.record.require_password_change |=
                    credential.get("temporary").is_some_and(|is| is == true);
                reading.row.put("passwordhash", &cell.column, hash(&secret, &data));
            }
            "password-history" => {}
            "otp" | "totp"
                if at(&data, "/subType") != "hotp" && !at(&secret, "/value").is_empty() =>
            {
                reading.record.totp_secrets.push(totp(&secret, &data))
            }
            // Whatever else it is, the user needed it at the source.
            _ => reading.lose_factor(),
        }
    }
    Ok(())
}

/// A credential's secret and its parameters. Each is JSON inside a string, or in the older layout is part of the credential.
fn parts(credential: &Value) -> (Value, Value) {
    let inner = |part| json::parse(at(credential, part).as_bytes()).unwrap_or(Value::Null);
    match inner("/secretData") {
        Value::Null => (
            json!({ "value": at(credential, "/hashedSaltedValue"), "salt": at(credential, "/salt") }),
            credential.clone(),
        ),
        secret => (secret, inner("/credentialData")),
    }
}

fn totp(secret: &Value, data: &Value) -> TotpSecret {
    let value = at(secret, "/value");
    TotpSecret {
        secret: if at(data, "/secretEncoding") == "BASE32" {
            value
        } else {
            totp_rs::Secret::from(value.as_bytes()).to_base32()
        },
        algorithm: at(data, "/algorithm").trim_start_matches("Hmac").to_owned(),
        digits: at(data, "/digits").parse().unwrap_or_default(),
        period_seconds: at(data, "/period").parse().unwrap_or_default(),
    }
}

/// In PHC form. The server refuses one of an algorithm that it does not know.
fn hash(secret: &Value, data: &Value) -> String {
    let (salt, hash, rounds) =
        (at(secret, "/salt"), at(secret, "/value"), at(data, "/hashIterations"));
    let parameter = |name| at(data, &format!("/additionalParameters/{name}"));
    match at(data, "/algorithm").as_str() {
        "argon2" => {
            let version = if parameter("version") == "1.0" { 16 } else { 19 };
            format!(
                "$argon2{}$v={version}$m={},t={rounds},p={}${salt}${hash}",
                parameter("type"),
                parameter("memory"),
                parameter("parallelism")
            )
        }
        "bcrypt" => hash,
        // Keycloak's earliest versions wrote these for PBKDF2 with SHA-1.
        "" | "HmacSHA1" => format!("$pbkdf2$i={rounds}${salt}${hash}"),
        other => format!("${other}$i={rounds}${salt}${hash}"),
    }
}
