//! Checks for free text. Each returns the text to store, where empty means unset.

use std::str::FromStr;

use url::Url;

use crate::Invalid;

/// One line of at most `max` characters, kept exactly as typed.
pub fn line(text: String, max: usize) -> Result<String, Invalid> {
    if text.chars().nth(max).is_some() {
        return Err(Invalid::new(format!("must be at most {max} characters")));
    }
    if text.chars().any(char::is_control) {
        return Err(Invalid::new("must not contain control characters"));
    }
    Ok(text)
}

/// The maximum length of a name, in characters.
pub const LONGEST_NAME: usize = 200;

/// A name that people see, which may be empty.
pub fn name(text: String) -> Result<String, Invalid> {
    line(text, LONGEST_NAME)
}

/// A name that people see, which may not be blank.
pub fn required_name(text: String) -> Result<String, Invalid> {
    if text.trim().is_empty() { Err(Invalid::required()) } else { name(text) }
}

/// Text that may have several lines.
pub fn prose(text: String, max: usize) -> Result<String, Invalid> {
    line(text.replace(['\n', '\r', '\t'], " "), max).map(|_| text)
}

/// What a record is for, in its owner's words.
pub fn description(text: String) -> Result<String, Invalid> {
    prose(text, 1000)
}

/// An http or https URL, which is safe to put in a link.
pub fn web_url(text: String) -> Result<String, Invalid> {
    let text = line(text, 2048)?;
    let lower = text.to_ascii_lowercase();
    let absolute =
        (lower.starts_with("https://") || lower.starts_with("http://")) && !text.contains(' ');
    let plain = |url: Url| url.username().is_empty() && url.password().is_none();
    if text.is_empty() || absolute && Url::parse(&text).is_ok_and(plain) {
        Ok(text)
    } else {
        Err(Invalid::new("must be an http or https URL without a user name"))
    }
}

/// A phone number in E.164 form. Spaces, dots, hyphens and brackets are dropped.
pub fn phone(text: String) -> Result<String, Invalid> {
    let mut number = line(text, 40)?;
    if number.is_empty() {
        return Ok(number);
    }
    number.retain(|c| !c.is_whitespace() && !".-()".contains(c));
    match number.strip_prefix('+') {
        Some(digits)
            if (7..=15).contains(&digits.len())
                && !digits.starts_with('0')
                && digits.bytes().all(|byte| byte.is_ascii_digit()) =>
        {
            Ok(number)
        }
        _ => Err(Invalid::new("must be in international form, such as +14155550100")),
    }
}

/// A language tag in the shape of BCP 47. `pt_BR` becomes `pt-BR`.
pub fn locale(text: String) -> Result<String, Invalid> {
    let tag = line(text, 35)?.replace('_', "-");
    let mut parts = tag.split('-');
    let is_private = tag.starts_with("x-");
    let language = |part: &str| {
        is_private || (2..=3).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_alphabetic())
    };
    let subtag = |part: &str| {
        (1..=8).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_alphanumeric())
    };
    if tag.is_empty() || parts.next().is_some_and(language) && parts.all(subtag) {
        Ok(tag)
    } else {
        Err(Invalid::new("must be a language tag, such as pt-BR"))
    }
}

/// A name in the shape of the time zone database's. Whether the zone exists is not checked.
pub fn time_zone(text: String) -> Result<String, Invalid> {
    let text = line(text, 64)?;
    let part = |part: &str| {
        part.starts_with(|c: char| c.is_ascii_alphabetic())
            && part.chars().all(|c| c.is_ascii_alphanumeric() || "_+-".contains(c))
    };
    if text.is_empty() || text.split('/').all(part) {
        Ok(text)
    } else {
        Err(Invalid::new("must be a time zone name, such as Europe/Paris"))
    }
}

/// Up to 100 items, each checked, with repeats dropped.
pub fn list<T: PartialEq>(
    items: Vec<String>,
    check: impl Fn(String) -> Result<T, Invalid>,
) -> Result<Vec<T>, Invalid> {
    if items.len() > 100 {
        return Err(Invalid::new("must have at most 100 items"));
    }
    let mut checked = Vec::new();
    for item in items {
        checked.extend(Some(check(item)?).filter(|item| !checked.contains(item)));
    }
    Ok(checked)
}

/// Checks that text could be a credential. The service that issued it decides whether it is valid.
pub fn credential(text: &str) -> Result<&str, Invalid> {
    match text.len() {
        0 => Err(Invalid::required()),
        1..=8192 if !text.contains('\0') => Ok(text),
        _ => Err(Invalid::new("must be at most 8,192 bytes, with no NUL")),
    }
}

/// Parses text that may be left empty.
pub fn optional<T: FromStr<Err = Invalid>>(text: impl AsRef<str>) -> Result<Option<T>, Invalid> {
    let text = text.as_ref();
    if text.is_empty() { Ok(None) } else { text.parse().map(Some) }
}

/// The inverse of [`optional`].
pub fn or_empty(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// A period in words, rounded down unless it is less than a minute short of the next unit.
pub fn in_words(time: chrono::TimeDelta) -> String {
    let time = time + chrono::TimeDelta::seconds(59);
    match (time.num_hours(), time.num_minutes()) {
        (48.., _) => format!("{} days", time.num_days()),
        (hours @ 2.., _) => format!("{hours} hours"),
        (_, minutes) => format!("{minutes} minutes"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn limits_count_characters_and_text_is_kept_as_typed() {
        assert_eq!(line(" <é> ".into(), 5).unwrap(), " <é> ");
        assert!(line("éééééé".into(), 5).is_err());
        assert!(line("a\0".into(), 5).is_err());
        assert_eq!(prose("a\r\nb".into(), 5).unwrap(), "a\r\nb");
        assert!(prose("a\0".into(), 5).is_err());
    }

    #[test]
    fn only_web_urls_pass() {
        assert!(web_url("https://example.com/a.png?s=1".into()).is_ok());
        for url in [
            "javascript:alert(1)",
            "data:,x",
            "//example.com",
            " https://a.b",
            "https://a:b@c.d",
            "http:a",
        ] {
            assert!(web_url(url.into()).is_err(), "{url}");
        }
    }

    #[test]
    fn phones_locales_and_zones_take_their_usual_spellings() {
        assert_eq!(phone("+1 (415) 555-0100".into()).unwrap(), "+14155550100");
        assert!(phone("415 555 0100".into()).is_err());
        assert!(phone("()".into()).is_err());
        assert_eq!(locale("pt_BR".into()).unwrap(), "pt-BR");
        assert!(locale("Portuguese (Brazil)".into()).is_err());
        assert!(time_zone("America/Port-au-Prince".into()).is_ok());
        assert!(time_zone("../etc".into()).is_err());
    }
}
