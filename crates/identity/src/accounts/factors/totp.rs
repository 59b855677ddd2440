//! Codes from an authenticator app (RFC 6238).

use base64::{Engine, prelude::BASE64_STANDARD};
use lanyard_proto::identity::v1::TotpSetup;
use lanyard_types::{Error, Result, Timestamp};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use qrcode::{QrCode, render::svg};
use totp_rs::{Builder, Secret};

lanyard_types::text_enum! {
    pub(super) enum Algorithm {
        Sha1 = "SHA1",
        Sha256 = "SHA256",
        Sha512 = "SHA512",
    }
}

/// The hash algorithm, the number of digits in a code, and the seconds in a time step.
pub(super) type Shape = (Algorithm, i32, i32);
/// The parameters that every authenticator app supports. Only imported factors have others.
pub(super) const USUAL: Shape = (Algorithm::Sha1, 6, 30);

/// The time step that `code` is valid for, if that is the current step or one to either side.
pub(super) fn step_of(
    secret: &[u8],
    (algorithm, digits, period): Shape,
    code: &str,
    now: Timestamp,
) -> Result<Option<i64>> {
    let algorithm = match algorithm {
        Algorithm::Sha1 => totp_rs::Algorithm::SHA1,
        Algorithm::Sha256 => totp_rs::Algorithm::SHA256,
        Algorithm::Sha512 => totp_rs::Algorithm::SHA512,
    };
    let totp = Builder::new()
        .with_secret(secret)
        .with_algorithm(algorithm)
        .with_digits(digits.try_into().map_err(Error::internal)?)
        .with_step_duration(period.unsigned_abs().into())
        .with_skew(1);
    // Other systems make secrets of 80 bits, where RFC 4226 asks for 128.
    Ok(totp.build_noncompliant().check(code, now.timestamp().unsigned_abs()).map(u64::cast_signed))
}

pub(super) fn setup(secret: &[u8], workspace: &str, account: &str) -> Result<TotpSetup> {
    // A colon separates the issuer from the account, and apps show no more than a line.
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
        step_of(SECRET, USUAL, code, Timestamp::from_timestamp(seconds, 0).unwrap()).unwrap()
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
