//! Passwords, prepared so that one typed on another device still matches.

use std::{fmt, str::FromStr};

use unicode_normalization::UnicodeNormalization;
use zeroize::Zeroizing;

use crate::Invalid;

const MAX_BYTES: usize = 1024;

/// A password, mapped as RFC 8265 §4.2.2 asks: every kind of space becomes U+0020, the result is in
/// NFC, and case and width stay. Of the characters that its string class forbids only controls are
/// refused, so that a password never depends on which Unicode version knows an emoji.
#[derive(Clone, PartialEq, Eq)]
pub struct Password(Zeroizing<String>);

impl Password {
    pub fn expose(&self) -> &str {
        &self.0
    }

    /// The password in NFD, as some keyboards send it. `None` if that is the same text.
    pub fn decomposed(&self) -> Option<Zeroizing<String>> {
        Some(Zeroizing::new(self.0.nfd().collect())).filter(|other| *other != self.0)
    }

    /// Checks the length of a new password. An existing one may be shorter than today's rule.
    pub fn at_least(self, characters: i32) -> Result<Self, Invalid> {
        if self.0.chars().count() < usize::try_from(characters).unwrap_or(usize::MAX) {
            return Err(Invalid::new(format!("must be at least {characters} characters")));
        }
        Ok(self)
    }
}

impl FromStr for Password {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let too_long = || Invalid::new("must be at most 1,024 bytes");
        if text.is_empty() {
            return Err(Invalid::required());
        }
        // A cheap first check. The real limit applies after NFC, which shrinks text by less than this factor.
        if text.len() > 4 * MAX_BYTES {
            return Err(too_long());
        }
        if text.chars().any(char::is_control) {
            return Err(Invalid::new("must not contain control characters"));
        }
        let is_space = |c: char| c.is_whitespace() && !matches!(c, '\u{2028}' | '\u{2029}');
        let mapped = text.chars().map(|c| if is_space(c) { ' ' } else { c });
        let password = Self(Zeroizing::new(mapped.nfc().collect()));
        if password.0.len() > MAX_BYTES { Err(too_long()) } else { Ok(password) }
    }
}

impl fmt::Debug for Password {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Password(..)")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn prepared(text: &str) -> Password {
        text.parse().unwrap()
    }

    #[test]
    fn form_and_kind_of_space_do_not_matter() {
        assert_eq!(prepared("cafe\u{301}\u{a0}au\u{3000}lait"), prepared("café au lait"));
    }

    #[test]
    fn case_width_and_outer_spaces_do() {
        for other in ["Secret", "ｓecret", "secret ", " secret"] {
            assert_ne!(prepared(other), prepared("secret"));
        }
    }

    #[test]
    fn the_minimum_counts_characters_and_the_maximum_bytes() {
        assert!(prepared("ééééé").at_least(6).is_err());
        assert!(prepared("éééééé").at_least(6).is_ok());
        assert_eq!(prepared(&"e\u{301}".repeat(512)).expose().len(), 1024);
        assert!("a".repeat(1025).parse::<Password>().is_err());
    }
}
