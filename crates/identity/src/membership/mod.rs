//! Who belongs to a workspace and what they may do, and the operations on accounts and workspaces that depend
//! on that.

pub(crate) mod invitations;
pub(crate) mod mailed_links;
pub(crate) mod members;
pub(crate) mod permissions;
pub(crate) mod policies;
pub(crate) mod roles;
pub(crate) mod service_identities;
pub(crate) mod sso;
pub(crate) mod teams;
pub(crate) mod user_admin;
pub(crate) mod workspace_admin;
