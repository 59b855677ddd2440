//! An application's own resources, and who has been granted what on them.

use std::{fmt, ops::BitOr};

use uuid::Uuid;

use crate::{ApiKeyId, Error, Invalid, KeySetId, Result, ServiceIdentityId, TeamId, UserId};

/// What may be done to a resource. An application gives its own meaning to the bits that are not named here.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AccessMask(pub u32);

impl AccessMask {
    pub const VIEW: Self = Self(0x01);
    pub const COMMENT: Self = Self(0x02);
    /// Lets its holder grant others the access that the holder has.
    pub const MANAGE_ACCESS: Self = Self(0x08);

    pub fn contains(self, wanted: Self) -> bool {
        self.0 & wanted.0 == wanted.0
    }

    /// Treats an empty mask as `VIEW`, since every mask would contain the empty one.
    pub fn or_view(self) -> Self {
        if self.0 == 0 { Self::VIEW } else { self }
    }
}

impl BitOr for AccessMask {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl FromIterator<Self> for AccessMask {
    fn from_iter<I: IntoIterator<Item = Self>>(masks: I) -> Self {
        masks.into_iter().fold(Self::default(), BitOr::bitor)
    }
}

/// An application's resource, such as the `post` with the id `17`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Resource {
    kind: String,
    id: String,
}

impl Resource {
    /// The id is stored and logged as it is, so it must not contain `@`, as an email address would.
    pub fn new(kind: &str, id: &str) -> Result<Self> {
        let kind =
            Self::check_kind(kind).map_err(|problem| Error::invalid("resource.type", problem))?;
        if !(1..=200).contains(&id.len())
            || !id.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'@')
        {
            return Err(Error::invalid(
                "resource.id",
                "must be 1 to 200 characters of printable ASCII, with no space or @",
            ));
        }
        Ok(Self { kind, id: id.to_owned() })
    }

    pub fn check_kind(kind: &str) -> Result<String, Invalid> {
        let is_word = (1..=64).contains(&kind.len())
            && kind.bytes().all(|byte| {
                byte.is_ascii_lowercase() || byte.is_ascii_digit() || b"_.-".contains(&byte)
            });
        is_word
            .then(|| kind.to_owned())
            .ok_or(Invalid::new("must be 1 to 64 of a-z, 0-9, '_', '.' and '-'"))
    }

    pub fn kind(&self) -> &str {
        &self.kind
    }

    pub fn id(&self) -> &str {
        &self.id
    }
}

impl fmt::Display for Resource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.kind, self.id)
    }
}

/// The recipient of a grant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Grantee {
    User(UserId),
    Team(TeamId),
    ApiKey(ApiKeyId),
    KeyGroup(KeySetId),
    ServiceIdentity(ServiceIdentityId),
}

impl Grantee {
    pub fn id(self) -> Uuid {
        match self {
            Self::User(id) => id.into(),
            Self::Team(id) => id.into(),
            Self::ApiKey(id) => id.into(),
            Self::KeyGroup(id) => id.into(),
            Self::ServiceIdentity(id) => id.into(),
        }
    }

    pub fn kind(self) -> &'static str {
        match self {
            Self::User(_) => "user",
            Self::Team(_) => "team",
            Self::ApiKey(_) => "api_key",
            Self::KeyGroup(_) => "key_group",
            Self::ServiceIdentity(_) => "service_identity",
        }
    }

    /// The inverse of [`Self::kind`] and [`Self::id`].
    pub fn from_parts(kind: &str, id: Uuid) -> Option<Self> {
        let all = [
            Self::User(id.into()),
            Self::Team(id.into()),
            Self::ApiKey(id.into()),
            Self::KeyGroup(id.into()),
            Self::ServiceIdentity(id.into()),
        ];
        all.into_iter().find(|grantee| grantee.kind() == kind)
    }
}
