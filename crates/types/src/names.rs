//! The names by which workspaces, roles and users are found.

use std::{fmt, str::FromStr};

use uuid::Uuid;

use crate::{Email, Invalid, email::tidy, parse_uuid};

/// A name that is safe in a URL and as a DNS label, and cannot be taken for an id.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Slug(String);

impl Slug {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for Slug {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let allowed = |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'-';
        if text.is_empty() {
            Err(Invalid::required())
        } else if !(2..=63).contains(&text.len())
            || !text.bytes().all(allowed)
            || text.trim_matches('-') != text
        {
            Err(Invalid::new("must be 2 to 63 of a-z, 0-9 and inner hyphens"))
        } else if parse_uuid(text).is_ok() {
            Err(Invalid::new("must not look like an id"))
        } else {
            Ok(Self(text.to_owned()))
        }
    }
}

/// A reference to a record, by id or by slug.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum IdOrSlug<Id> {
    Id(Id),
    Slug(Slug),
}

impl<Id: From<Uuid>> FromStr for IdOrSlug<Id> {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        match parse_uuid(text) {
            Ok(id) => Ok(Self::Id(id.into())),
            Err(missing) if text.is_empty() => Err(missing),
            Err(_) => {
                text.parse().map(Self::Slug).map_err(|_| Invalid::new("must be an id or a slug"))
            }
        }
    }
}

impl<Id: fmt::Display> fmt::Display for IdOrSlug<Id> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Id(id) => id.fmt(f),
            Self::Slug(slug) => f.write_str(slug.as_str()),
        }
    }
}

/// A user's name within their home workspace, in lowercase.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Handle(String);

impl Handle {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl From<Handle> for String {
    fn from(handle: Handle) -> Self {
        handle.0
    }
}

impl FromStr for Handle {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let handle = tidy(text)?.to_ascii_lowercase();
        if (2..=64).contains(&handle.len())
            && handle.starts_with(|c: char| c.is_ascii_alphanumeric())
            && handle.chars().all(|c| c.is_ascii_alphanumeric() || "._-".contains(c))
        {
            Ok(Self(handle))
        } else {
            Err(Invalid::new(
                "must be 2 to 64 of a-z, 0-9, '.', '_' and '-', starting with a letter or digit",
            ))
        }
    }
}

/// What somebody typed as their name when signing in.
pub enum Identifier {
    Email(Email),
    Handle(Handle),
    /// Nobody can have this name. It is still treated like any unknown one.
    Impossible(String),
}

impl Identifier {
    /// The individual's handle, if this is an address of the form `handle@domain`.
    pub fn at_handle_domain(&self, domain: &str) -> Option<Self> {
        let (local, _) = self
            .canonical()
            .rsplit_once('@')
            .filter(|(_, at)| *at == domain && !domain.is_empty())?;
        Some(
            local
                .parse()
                .map_or_else(|_| Self::Impossible(self.canonical().to_owned()), Self::Handle),
        )
    }

    /// Text that parses to the same identifier.
    pub fn as_typed(&self) -> &str {
        match self {
            Self::Email(email) => email.as_typed(),
            _ => self.canonical(),
        }
    }

    pub fn canonical(&self) -> &str {
        match self {
            Self::Email(email) => email.canonical(),
            Self::Handle(handle) => handle.as_str(),
            Self::Impossible(text) => text,
        }
    }
}

impl FromStr for Identifier {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let text = tidy(text)?;
        let known = text.parse().map(Self::Email).or_else(|_| text.parse().map(Self::Handle));
        Ok(known.unwrap_or(Self::Impossible(text)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slug_is_never_mistaken_for_an_id() {
        let id = "0192f1c27a3b7c4d8e5f0123456789ab";
        assert!(id.parse::<Slug>().is_err());
        assert!(matches!(id.parse(), Ok(IdOrSlug::<Uuid>::Id(_))));
        assert!(matches!("acme-2".parse(), Ok(IdOrSlug::<Uuid>::Slug(_))));
        for wrong in ["a", "Acme", "-acme", "acme-", "a/b", "a b"] {
            assert!(wrong.parse::<Slug>().is_err(), "{wrong}");
        }
    }

    #[test]
    fn identifiers_are_canonical() {
        let canonical =
            |text: &str| text.parse::<Identifier>().map(|name| name.canonical().to_owned());
        assert_eq!(canonical(" Ann_Lee ").unwrap(), "ann_lee");
        assert_eq!(canonical("Ann@Example.com").unwrap(), "ann@example.com");
        assert_eq!(canonical("no such name").unwrap(), "no such name");
        assert!(canonical("a\0b").is_err());
    }
}
