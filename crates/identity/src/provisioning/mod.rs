//! Users in bulk: SCIM, import and export.

pub(crate) mod scim;
pub(crate) mod transfer;
pub(crate) mod user_details;
