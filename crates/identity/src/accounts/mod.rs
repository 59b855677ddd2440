//! Users and their credentials: passwords, factors and linked identities.

pub(crate) mod affiliations;
pub(crate) mod factors;
pub(crate) mod linked_identities;
pub(crate) mod passwords;
pub(crate) mod users;
