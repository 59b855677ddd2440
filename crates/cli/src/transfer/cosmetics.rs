//! The fields that no access depends on. A value that Lanyard would refuse is cleaned or dropped, and the user comes in.

use lanyard_types::{Invalid, text};

#[derive(Clone, Copy)]
pub(super) enum Cosmetic {
    Name,
    /// Several lines, with the most characters that they can have.
    Prose(usize),
    /// Kept whole if this check passes it, and otherwise dropped.
    Checked(fn(String) -> Result<String, Invalid>),
}

fn cut(text: &str, most: usize) -> String {
    text.trim().chars().take(most).collect::<String>().trim_end().to_owned()
}

impl Cosmetic {
    /// What to store in place of a value that would be refused. It is `None` for one that is fine as it is.
    pub(super) fn repair(self, given: &str) -> Option<String> {
        match self {
            Self::Name => text::name(given.to_owned()).is_err().then(|| {
                let words: Vec<_> = given
                    .split(|c: char| c.is_control() || c == ' ')
                    .filter(|word| !word.is_empty())
                    .take(text::LONGEST_NAME)
                    .collect();
                cut(&words.join(" "), text::LONGEST_NAME)
            }),
            Self::Prose(most) => text::prose(given.to_owned(), most).is_err().then(|| {
                cut(&given.replace(|c: char| c.is_control() && !"\n\r\t".contains(c), " "), most)
            }),
            Self::Checked(check) => check(given.to_owned())
                .is_err()
                .then(|| check(given.trim().to_owned()).unwrap_or_default()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_would_be_refused_is_changed() {
        let url = Cosmetic::Checked(text::web_url);
        for (kind, given, repaired) in [
            (Cosmetic::Name, " Ann  Lee", None),
            (Cosmetic::Name, "Ann\r\nLee\n", Some("Ann Lee")),
            (Cosmetic::Name, &"é".repeat(201), Some(&*"é".repeat(200))),
            (Cosmetic::Prose(9), "a\nb", None),
            (Cosmetic::Prose(3), "a\u{b}b\nc", Some("a b")),
            (url, "https://example.com/a.png\n", Some("https://example.com/a.png")),
            (url, "gs://bucket/a.png", Some("")),
        ] {
            assert_eq!(kind.repair(given).as_deref(), repaired, "{given:?}");
        }
    }
}
