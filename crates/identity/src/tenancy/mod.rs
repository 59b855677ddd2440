//! Workspaces, their subtenants and their domains.

pub(crate) mod domains;
pub(crate) mod subtenants;
pub(crate) mod workspaces;
