//! Email addresses, with one canonical form for all the ways that people and keyboards write one.

use std::{fmt, str::FromStr};

use caseless::Caseless;
use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};
use unicode_normalization::UnicodeNormalization;

use crate::Invalid;

/// RFC 5321 §4.5.3.1, in bytes.
const MAX_LOCAL_PART: usize = 64;
const MAX_ADDRESS: usize = 254;
/// Longer input is refused before it is normalised.
const MAX_INPUT: usize = 1024;

/// Undoes what keyboards and the clipboard add to a name: full-width and decomposed letters,
/// invisible marks, and space at the ends.
pub(crate) fn tidy(text: &str) -> Result<String, Invalid> {
    if text.len() > MAX_INPUT {
        return Err(Invalid::new("is too long"));
    }
    let invisible = |c: &char| matches!(c, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}');
    let tidied: String = text.trim().chars().filter(|c| !invisible(c)).nfkc().collect();
    match tidied.trim() {
        "" => Err(Invalid::required()),
        trimmed if trimmed.chars().any(char::is_control) => {
            Err(Invalid::new("must not contain control characters"))
        }
        trimmed => Ok(trimmed.to_owned()),
    }
}

/// A DNS name in lowercase ASCII.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Domain(String);

impl Domain {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for Domain {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let text = tidy(text)?;
        let name = text.strip_suffix(['.', '。']).unwrap_or(&text);
        Uts46::new()
            .to_ascii(
                name.as_bytes(),
                AsciiDenyList::STD3,
                Hyphens::CheckFirstLast,
                DnsLength::Verify,
            )
            .map(|ascii| Self(ascii.into_owned()))
            .map_err(|_| Invalid::new("must have a valid domain name"))
    }
}

/// An address. It has no `Display`, and its `Debug` hides it, so that it cannot slip into a log.
#[derive(Clone, PartialEq, Eq)]
pub struct Email {
    typed: String,
    canonical: String,
    domain: Domain,
}

impl Email {
    /// The spelling to show and to send mail to.
    pub fn as_typed(&self) -> &str {
        &self.typed
    }

    /// Compares the typed spellings, ignoring only ASCII case. Any other difference can mean another mailbox.
    pub fn is_same_mailbox(&self, other: &Self) -> bool {
        self.typed.eq_ignore_ascii_case(&other.typed)
    }

    /// The spelling to compare. Dots and `+tags` stay: only the receiving host knows their meaning.
    pub fn canonical(&self) -> &str {
        &self.canonical
    }

    pub fn domain(&self) -> &Domain {
        &self.domain
    }
}

impl FromStr for Email {
    type Err = Invalid;

    /// The typed spelling is stored, and parsed again on every read. So an address is accepted only if its typed
    /// spelling parses to the same address.
    fn from_str(text: &str) -> Result<Self, Invalid> {
        let email = Self::parse(text)?;
        if email.typed != text && Self::parse(&email.typed)? != email {
            return Err(malformed());
        }
        Ok(email)
    }
}

fn malformed() -> Invalid {
    Invalid::new("must be an address such as name@example.com")
}

impl Email {
    fn parse(text: &str) -> Result<Self, Invalid> {
        let text = tidy(text)?;
        let (local, host) = text.split_once('@').ok_or_else(malformed)?;
        // Phones turn the apostrophe of o'brien into a curly one.
        let local = local.replace(['’', '‘'], "'");
        if host.is_empty() || host.contains(char::is_whitespace) || !local.split('.').all(is_atom) {
            return Err(malformed());
        }
        let domain: Domain = host.parse()?;
        if local.len() > MAX_LOCAL_PART || local.len() + 1 + domain.0.len() > MAX_ADDRESS {
            return Err(Invalid::new("must be at most 254 bytes, with at most 64 before the @"));
        }
        // Unicode's compatibility caseless match (definition D146), recomposed.
        let folded: String =
            local.nfd().default_case_fold().nfkd().default_case_fold().nfkc().collect();
        let host = host.replace('。', ".");
        Ok(Self {
            typed: format!("{local}@{}", host.trim_end_matches('.')),
            canonical: format!("{folded}@{}", domain.0),
            domain,
        })
    }
}

/// An `atom` of RFC 5321, with the UTF-8 of RFC 6531. Quoted local parts are not accepted.
fn is_atom(atom: &str) -> bool {
    let allowed = |c: char| {
        c.is_ascii_alphanumeric()
            || "!#$%&'*+-/=?^_`{|}~".contains(c)
            || !(c.is_ascii() || c.is_whitespace())
    };
    !atom.is_empty() && atom.chars().all(allowed)
}

impl fmt::Debug for Email {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Email(..)")
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn canonical(text: &str) -> String {
        text.parse::<Email>().unwrap().canonical
    }

    #[test]
    fn spellings_of_one_address_are_one_address() {
        for spelling in [
            "Ann.Lee@Example.com",
            " ann.lee@example.com\r\n",
            "\u{a0}ANN.LEE@EXAMPLE.COM.",
            "ａｎｎ．ｌｅｅ＠ｅｘａｍｐｌｅ。ｃｏｍ",
            "\u{202a}ann.\u{200b}lee@example.com\u{202c}",
        ] {
            assert_eq!(canonical(spelling), "ann.lee@example.com", "{spelling:?}");
        }
        assert_eq!(
            canonical("Jose\u{301}@BÜCHER.example"),
            canonical("josé@xn--bcher-kva.example")
        );
        assert_eq!(canonical("O’Brien@example.com"), "o'brien@example.com");
        assert_eq!(canonical("ΟΔΟΣ@example.com"), canonical("οδος@example.com"));
    }

    #[test]
    fn different_mailboxes_stay_different() {
        for other in ["annlee@example.com", "ann.lee+a@example.com", "änn.lee@example.com"] {
            assert_ne!(canonical(other), "ann.lee@example.com");
        }
        assert_ne!(canonical("a@straße.de"), canonical("a@strasse.de"));
    }

    #[test]
    fn mail_goes_to_the_typed_spelling() {
        let email: Email = " Ann.Lee@Example.com ".parse().unwrap();
        assert_eq!(email.as_typed(), "Ann.Lee@Example.com");
        assert!(!format!("{email:?}").contains("Ann"));
    }

    #[test]
    fn what_is_no_address_is_refused() {
        let long = format!("{}@example.com", "a".repeat(65));
        for text in [
            "",
            "ann",
            "@b.c",
            "a@",
            "a@b@c",
            "a b@c.d",
            "a@ b.c",
            "a..b@c.d",
            ".a@c.d",
            "a\0@c.d",
            "a@c..d",
            "a@-c.d",
            "a@[::1]",
            "Ann <a@c.d>",
            "a@c.d\nBcc: e",
            "a@c.d, e@f.g",
            &long,
        ] {
            assert!(text.parse::<Email>().is_err(), "{text:?}");
        }
    }

    #[test]
    fn an_address_that_grows_past_the_limit_when_tidied_is_refused() {
        let text = format!("㍿@example{}.com", "\u{fe00}".repeat(336));
        assert!(text.len() <= MAX_INPUT && text.parse::<Email>().is_err());
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn case_width_form_and_padding_never_matter(
            address in "[a-z0-9éñüж+]{1,8}(\\.[a-z]{1,5})?@[a-zéü]{1,8}\\.[a-z]{2,4}",
            styles in prop::collection::vec(0..4u8, 40),
            padding in "[ \t\n\u{a0}\u{feff}]{0,2}",
        ) {
            let respelled: String = address.chars().zip(styles).map(|(c, style)| match style {
                0 => c.to_uppercase().collect(),
                1 if c.is_ascii() => char::from_u32(u32::from(c) + 0xfee0).unwrap().to_string(),
                2 => c.to_string().nfd().collect(),
                _ => c.to_string(),
            }).collect();
            prop_assert_eq!(canonical(&format!("{padding}{respelled}{padding}")), canonical(&address));
        }

        #[test]
        fn stored_spellings_parse_to_the_same_address(text in "\\PC{1,6}@(\\PC{1,3}|example)\\.com") {
            if let Ok(email) = text.parse::<Email>() {
                prop_assert_eq!(&canonical(email.as_typed()), &email.canonical);
                prop_assert_eq!(&canonical(email.canonical()), &email.canonical);
            }
        }
    }
}
