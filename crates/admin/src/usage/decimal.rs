//! Exact amounts, as the API writes them.

use bigdecimal::BigDecimal;
use lanyard_types::Invalid;

const DIGITS: usize = 12;

pub(crate) fn parse(text: &str) -> Result<BigDecimal, Invalid> {
    if text.is_empty() {
        return Err(Invalid::required());
    }
    let is_digits = |part: &str| {
        (1..=DIGITS).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    };
    let parsed = text.splitn(2, '.').all(is_digits).then(|| text.parse().ok()).flatten();
    parsed.ok_or(Invalid::new("must be a decimal such as 12.50, with no sign and up to 12 digits on each side of the point"))
}

/// Formats an amount with no exponent, and no zeros at the end of its fraction.
pub(crate) fn show(amount: &BigDecimal) -> String {
    amount.normalized().to_plain_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_plain_decimals_pass_and_they_come_back_exactly() {
        for right in ["0", "100", "0.000000000001", "999999999999.999999999999"] {
            assert_eq!(show(&parse(right).unwrap()), right);
        }
        assert_eq!([show(&parse("012.50").unwrap()), show(&parse("0.00").unwrap())], ["12.5", "0"]);
        for wrong in [
            "",
            "-1",
            "+1",
            "1e3",
            ".5",
            "5.",
            "1,5",
            "1.2.3",
            " 1",
            "1_0",
            "NaN",
            "0.0000000000001",
        ] {
            assert!(parse(wrong).is_err(), "{wrong}");
        }
    }
}
