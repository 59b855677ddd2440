//! The roles that every workspace has. `docs/api.md` lists their permissions.

use lanyard_types::{Permission, Permissions, WorkspaceId};

use crate::tenancy::workspaces;

pub(crate) const OWNER: &str = "owner";
pub(crate) const ADMIN: &str = "admin";

pub(super) struct BuiltIn {
    pub(super) slug: &'static str,
    pub(super) name: &'static str,
    pub(super) description: &'static str,
    permissions: &'static [&'static str],
}

pub(super) const ROLES: [BuiltIn; 6] = [
    BuiltIn {
        slug: OWNER,
        name: "Owner",
        description: "Can do everything in the workspace.",
        permissions: &["*"],
    },
    BuiltIn {
        slug: ADMIN,
        name: "Admin",
        description: "Runs the workspace, but cannot close it or take over an owner's account.",
        permissions: &[
            "access:check",
            "audit:read",
            "budgets:*",
            "clients:*",
            "consents:*",
            "credentials:resolve",
            "domains:*",
            "grants:*",
            "invitations:*",
            "key_groups:*",
            "keys:*",
            "lanyard_app_permissions:manage",
            "metered_items:*",
            "sign_in_policies:read",
            "roles:*",
            "service_identities:*",
            "sessions:*",
            "sign_ins:read",
            "signing_keys:*",
            "sso_connections:read",
            "subtenants:*",
            "teams:*",
            "usage:*",
            "users:*",
            "webhooks:*",
            "workspace:read",
            "workspace:update",
            "workspace_keys:issue",
        ],
    },
    BuiltIn {
        slug: "developer",
        name: "Developer",
        description: "Connects applications to the workspace.",
        permissions: &[
            "access:check",
            "clients:*",
            "credentials:resolve",
            "grants:read",
            "key_groups:read",
            "keys:issue",
            "keys:verify",
            "metered_items:read",
            "roles:read",
            "service_identities:read",
            "signing_keys:read",
            "subtenants:read",
            "teams:read",
            "usage:read",
            "users:read",
            "workspace:read",
        ],
    },
    BuiltIn {
        slug: "billing",
        name: "Billing",
        description: "Sees the workspace's plan and usage, and sets its budgets.",
        permissions: &["budgets:*", "metered_items:read", "usage:read", "workspace:read"],
    },
    BuiltIn {
        slug: "member",
        name: "Member",
        description: "Sees the workspace, its teams, and the names and emails of its users.",
        permissions: &["teams:read", "users:read_names", "workspace:read"],
    },
    BuiltIn {
        slug: "viewer",
        name: "Viewer",
        description: "Sees everything, and changes nothing.",
        permissions: &[
            "audit:read",
            "budgets:read",
            "clients:read",
            "consents:read",
            "domains:read",
            "grants:read",
            "invitations:read",
            "key_groups:read",
            "keys:read",
            "metered_items:read",
            "sign_in_policies:read",
            "roles:read",
            "service_identities:read",
            "sessions:read",
            "sign_ins:read",
            "signing_keys:read",
            "sso_connections:read",
            "subtenants:read",
            "teams:read",
            "usage:read",
            "users:read",
            "webhooks:read",
            "workspace:read",
        ],
    },
];

/// A built-in role's permissions. An owner of the system workspace also has every `platform` permission.
pub(crate) fn permissions(workspace: WorkspaceId, slug: &str) -> Permissions {
    if slug == OWNER {
        return workspaces::owner_permissions(workspace);
    }
    let own = ROLES.iter().filter(|role| role.slug == slug).flat_map(|role| role.permissions);
    own.copied().map(Permission::named).collect()
}
