//! The noun-verb commands. Each is one RPC, whose fields are its flags.

type Text = &'static str;

/// Its name, its RPC, and the fields that are arguments and not flags.
pub(super) type Verb = (Text, Text, &'static [Text]);

pub(super) struct Noun {
    pub(super) name: Text,
    pub(super) about: Text,
    /// The fields that take the id of one, and so also take its `key`.
    pub(super) fields: &'static [Text],
    /// What people know one by.
    pub(super) key: Text,
    /// Of its lists.
    pub(super) columns: &'static [Text],
    pub(super) verbs: &'static [Verb],
}

const ID: &[Text] = &["id"];
const USER: &[Text] = &["user_id"];

/// On a terminal these ask first.
pub(super) const DESTRUCTIVE: [Text; 8] =
    ["delete", "erase", "revoke", "revoke-all", "close", "purge", "reset-factors", "remove"];

#[rustfmt::skip]
pub(super) const NOUNS: &[Noun] = &[
    Noun {
        name: "users", about: "Users, by email, handle or id", fields: &["user_id", "owner_user_id", "from_user_id"], key: "email",
        columns: &["id", "email", "display_name", "status", "last_sign_in_time"],
        verbs: &[
            ("list", "ListUsers", &[]), ("get", "GetUser", ID), ("create", "CreateUser", &["email"]), ("update", "UpdateUser", ID),
            ("set-password", "SetPassword", ID), ("unlock", "UnlockUser", USER), ("reset-factors", "ResetFactors", USER),
            ("disable", "DisableUser", ID), ("enable", "EnableUser", ID), ("delete", "DeleteUser", ID), ("restore", "RestoreUser", ID), ("erase", "EraseUser", ID),
        ],
    },
    Noun {
        name: "members", about: "Who belongs to the workspace, and on what terms", fields: &[], key: "",
        columns: &["user_id", "email", "display_name", "kind", "expire_time"],
        verbs: &[("list", "ListMembers", &[]), ("update", "UpdateMember", USER), ("transfer-ownership", "TransferOwnership", USER), ("remove", "RemoveMember", USER)],
    },
    Noun {
        name: "invitations", about: "Invitations by mail", fields: &[], key: "email",
        columns: &["id", "email", "status", "expire_time"],
        verbs: &[("list", "ListInvitations", &[]), ("create", "CreateInvitation", &["email"]), ("resend", "ResendInvitation", ID), ("revoke", "RevokeInvitation", ID)],
    },
    Noun {
        name: "roles", about: "Roles, by slug or id", fields: &["role_id", "role_ids"], key: "slug",
        columns: &["id", "slug", "name", "built_in", "role_slug", "user_id", "team_id", "service_identity_id", "subtenant_id"],
        verbs: &[
            ("list", "ListRoles", &[]), ("get", "GetRole", ID), ("create", "CreateRole", &["slug"]), ("update", "UpdateRole", ID), ("delete", "DeleteRole", ID),
            ("assign", "AssignRole", &["role_id"]), ("unassign", "UnassignRole", &["role_id"]), ("holders", "ListRoleAssignments", &[]),
        ],
    },
    Noun {
        name: "teams", about: "Teams, by name or id", fields: &["team_id", "team_ids"], key: "name",
        columns: &["id", "name", "description"],
        verbs: &[
            ("list", "ListTeams", &[]), ("create", "CreateTeam", &["name"]), ("update", "UpdateTeam", ID), ("delete", "DeleteTeam", ID),
            ("add", "AddTeamMember", &["team_id", "user_id"]), ("remove", "RemoveTeamMember", &["team_id", "user_id"]),
        ],
    },
    Noun {
        name: "sessions", about: "Sessions", fields: &[], key: "",
        columns: &["id", "user_id", "kind", "status", "ip_address", "last_active_time"],
        verbs: &[("list", "ListSessions", &[]), ("get", "GetSession", ID), ("revoke", "RevokeSession", ID), ("revoke-all", "RevokeUserSessions", USER)],
    },
    Noun {
        name: "sign-ins", about: "Attempts to sign in", fields: &[], key: "",
        columns: &["create_time", "user_id", "result", "ip_address"],
        verbs: &[("list", "ListSignInEvents", &[])],
    },
    Noun {
        name: "keys", about: "API keys, by name or id", fields: &["api_key_id"], key: "name",
        columns: &["id", "name", "kind", "status", "permissions", "last_use_time"],
        verbs: &[
            ("list", "ListApiKeys", &[]), ("get", "GetApiKey", ID), ("tree", "ListApiKeyTree", ID), ("create", "CreateApiKey", &["name"]),
            ("rotate", "RotateApiKey", ID), ("pause", "PauseApiKey", ID), ("resume", "ResumeApiKey", ID), ("revoke", "RevokeApiKey", ID),
        ],
    },
    Noun {
        name: "clients", about: "OAuth clients, by name or id", fields: &[], key: "name",
        columns: &["client_id", "name", "public", "disabled", "grant_types"],
        verbs: &[
            ("list", "ListClients", &[]), ("get", "GetClient", ID), ("create", "CreateClient", &["name"]), ("update", "UpdateClient", ID),
            ("rotate-secret", "RotateClientSecret", ID), ("disable", "DisableClient", ID), ("enable", "EnableClient", ID), ("delete", "DeleteClient", ID),
        ],
    },
    Noun {
        name: "service-identities", about: "Service identities, by handle or id", fields: &["service_identity_id"], key: "handle",
        columns: &["id", "handle", "display_name", "disabled"],
        verbs: &[("list", "ListServiceIdentities", &[]), ("create", "CreateServiceIdentity", &["handle"]), ("update", "UpdateServiceIdentity", ID), ("delete", "DeleteServiceIdentity", ID)],
    },
    Noun {
        name: "domains", about: "Domains, by name or id", fields: &[], key: "name",
        columns: &["id", "name", "verified", "is_issuer_host"],
        verbs: &[("list", "ListDomains", &[]), ("get", "GetDomain", ID), ("create", "CreateDomain", &["name"]), ("verify", "VerifyDomain", ID), ("delete", "DeleteDomain", ID)],
    },
    Noun {
        name: "webhooks", about: "Webhook endpoints, by URL or id", fields: &["endpoint_id"], key: "url",
        columns: &["id", "url", "event_types", "disabled", "failure_count", "event_type", "status", "create_time"],
        verbs: &[
            ("list", "ListWebhookEndpoints", &[]), ("create", "CreateWebhookEndpoint", &["url"]), ("update", "UpdateWebhookEndpoint", ID),
            ("test", "TestWebhookEndpoint", ID), ("deliveries", "ListWebhookDeliveries", &["endpoint_id"]), ("replay", "ReplayWebhookDeliveries", &["endpoint_id"]),
            ("rotate-secret", "RotateWebhookSecret", ID), ("delete", "DeleteWebhookEndpoint", ID),
        ],
    },
    Noun {
        name: "usage", about: "Metered usage", fields: &[], key: "",
        columns: &["start_time", "api_key_id", "item", "requests", "quantity", "errors", "cost"],
        verbs: &[("sum", "QueryUsage", &[])],
    },
    Noun {
        name: "budgets", about: "Limits on usage", fields: &[], key: "",
        columns: &["id", "api_key_id", "period", "measure", "spent", "amount", "exceeded"],
        verbs: &[("list", "ListBudgets", &[]), ("create", "CreateBudget", &["amount"]), ("update", "UpdateBudget", ID), ("delete", "DeleteBudget", ID)],
    },
    Noun {
        name: "workspaces", about: "Workspaces and their settings, by slug or id", fields: &[], key: "",
        columns: &["id", "slug", "name", "status", "plan"],
        verbs: &[
            ("list", "ListWorkspaces", &[]), ("get", "GetWorkspace", ID), ("create", "CreateWorkspace", &["slug"]), ("update", "UpdateWorkspace", ID),
            ("suspend", "SuspendWorkspace", ID), ("restore", "RestoreWorkspace", ID), ("close", "CloseWorkspace", ID), ("purge", "PurgeWorkspace", ID),
        ],
    },
    Noun {
        name: "audit", about: "The audit log", fields: &[], key: "",
        columns: &["sequence", "time", "action", "outcome", "actor.id", "resource_id"],
        verbs: &[("list", "ListAuditEvents", &[])],
    },
];
