//! Mail, text messages, and the one-time links and codes in them.

pub(crate) mod codes;
pub(crate) mod domain_codes;
pub(crate) mod links;
pub(crate) mod mail;
pub(crate) mod quotas;
