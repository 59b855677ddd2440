//! Codes from an authenticator app (RFC 6238), with the parameters that every app supports.

use base64::{Engine, prelude::BASE64_STANDARD};
use lanyard_proto::identity::v1::TotpSetup;
use lanyard_types::{Error, Result, Timestamp};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use qrcode::{QrCode, render::svg};
use totp_rs::{Builder, Secret};

/// The time step that a code is of, if that is now or one step to either side.
pub(super) fn step_of(secret: &[u8], code: &str, now: Timestamp) -> Result<Option<i64>> {
    let totp = Builder::new().with_secret(secret).with_skew(1).build().map_err(Error::internal)?;
    Ok(totp.check(code, now.timestamp().unsigned_abs()).map(u64::cast_signed))
}

pub(super) fn setup(secret: &[u8], workspace: &str, account: &str) -> Result<TotpSetup> {
    // A colon parts the two, and apps show no more than a line.
    let label = |text: &str| {
        let text: String = text.chars().filter(|c| *c != ':').take(64).collect();
        utf8_percent_encode(&text, NON_ALPHANUMERIC).to_string()
    };
    let (secret, issuer) = (Secret::from(secret).to_base32(), label(workspace));
    let uri = format!("otpauth://totp/{issuer}:{}?secret={secret}&issuer={issuer}", label(account));
    let image = QrCode::new(&uri)
        .map_err(Error::internal)?
        .render::<svg::Color>()
        .module_dimensions(4, 4)
        .build();
    let qr_code = format!("data:image/svg+xml;base64,{}", BASE64_STANDARD.encode(image));
    Ok(TotpSetup { secret, uri, qr_code })
}

#[cfg(test)]
mod tests {
    use super::*;

    const SECRET: &[u8] = b"12345678901234567890";

    fn step(code: &str, seconds: i64) -> Option<i64> {
        step_of(SECRET, code, Timestamp::from_timestamp(seconds, 0).unwrap()).unwrap()
    }

    /// Six digits are the last six of the RFC's eight.
    #[test]
    fn the_sha1_vectors_of_rfc_6238_are_accepted_a_step_early_or_late() {
        for (time, code) in [
            (59, "287082"),
            (1_111_111_109, "081804"),
            (1_111_111_111, "050471"),
            (1_234_567_890, "005924"),
            (2_000_000_000, "279037"),
            (20_000_000_000, "353130"),
        ] {
            assert_eq!([-30, 0, 30].map(|drift| step(code, time + drift)), [Some(time / 30); 3]);
            assert_eq!(step(code, time + 60), None);
        }
        assert_eq!(
            ["5924", "+05924", "0005924", ""].map(|code| step(code, 1_234_567_890)),
            [None; 4]
        );
    }

    #[test]
    fn a_label_has_no_colon_of_its_own_and_any_name_fits() {
        assert_eq!(
            setup(SECRET, "Acme: Staff", "ann lee").unwrap().uri,
            "otpauth://totp/Acme%20Staff:ann%20lee?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ&issuer=Acme%20Staff"
        );
        setup(SECRET, &"𝒜".repeat(200), &"é".repeat(200)).unwrap();
    }
}
