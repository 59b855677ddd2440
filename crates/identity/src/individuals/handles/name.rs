//! The form of a global handle, and what it could be mistaken for.

use std::str::FromStr;

use lanyard_types::Invalid;

const SEPARATORS: [char; 2] = ['.', '-'];

/// A valid global handle, in lowercase.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct GlobalHandle(String);

impl GlobalHandle {
    pub(crate) fn of_person(text: &str) -> Result<Self, Invalid> {
        let handle: Self = text.parse()?;
        if Self::is_for_services(&handle.0) {
            Err(Invalid::new("can end in .bot only for a service identity"))
        } else {
            Ok(handle)
        }
    }

    pub(crate) fn is_for_services(handle: &str) -> bool {
        handle.ends_with(".bot")
    }

    /// The handle without its `.bot` suffix.
    pub(super) fn stem(&self) -> Self {
        Self(self.0.trim_end_matches(".bot").to_owned())
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }

    /// The form that a handle shares with all its lookalikes. Separators go first, since `r.n` also reads as `m`.
    pub(super) fn skeleton(&self) -> String {
        self.0.replace(SEPARATORS, "").replace("rn", "m").replace(['i', '1'], "l").replace('0', "o")
    }
}

impl FromStr for GlobalHandle {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let handle = text.trim().to_ascii_lowercase();
        let problem = match () {
            () if handle.is_empty() => return Err(Invalid::required()),
            () if !handle.chars().all(|c| c.is_ascii_alphanumeric() || SEPARATORS.contains(&c)) => {
                "can have only the letters a to z, digits, '.' and '-'"
            }
            () if !(2..=20).contains(&handle.len()) => "must have 2 to 20 characters",
            () if !handle.starts_with(|c: char| c.is_ascii_alphabetic()) => {
                "must start with a letter"
            }
            () if handle.split(SEPARATORS).any(str::is_empty) => {
                "cannot end in '.' or '-', or have two of those in a row"
            }
            () => return Ok(Self(handle)),
        };
        Err(Invalid::new(problem))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_stated_form_is_a_handle() {
        for right in ["ab", "Ann.Lee-2", "a2345678901234567890", "robot", "a-bot"] {
            assert!(GlobalHandle::of_person(right).is_ok(), "{right}");
        }
        for wrong in [
            "",
            "a",
            "a23456789012345678901",
            "1a",
            ".a",
            "a.",
            "a-",
            "a..b",
            "a.-b",
            "a_b",
            "a b",
            "аnn",
            "\u{212a}ate",
            "a.BOT",
        ] {
            assert!(GlobalHandle::of_person(wrong).is_err(), "{wrong}");
        }
    }

    #[test]
    fn lookalikes_and_only_those_share_a_skeleton() {
        let skeleton = |handle: &str| handle.parse::<GlobalHandle>().unwrap().skeleton();
        for lookalike in ["mllo", "M1I0", "rnilo", "r.n-ilo", "m.i.l.o"] {
            assert_eq!(skeleton(lookalike), skeleton("milo"), "{lookalike}");
        }
        for other in ["nilo", "miloo", "nrilo", "mila"] {
            assert_ne!(skeleton(other), skeleton("milo"), "{other}");
        }
    }
}
