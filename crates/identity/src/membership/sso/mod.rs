//! Signing in through an identity provider: which user it is, their teams, and who must use it.

pub(crate) mod admission;
pub(crate) mod groups;
pub(crate) mod requirements;
pub(crate) mod unlinking;
