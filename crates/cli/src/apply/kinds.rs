//! What a file can describe. A kind's fields are those of its `Create` request.

use anyhow::Result;
use lanyard_proto::dynamic::{self, Field, get};
use prost_reflect::MessageDescriptor;
use serde_json::Value;

type Text = &'static str;

/// A field that holds ids, for which the file has names.
pub(super) struct Reference {
    /// In the API. After a dot comes the field of each item of a list.
    pub(super) field: Text,
    /// In the file.
    pub(super) name: Text,
    pub(super) kind: Text,
}

pub(super) struct Kind {
    /// In the file.
    pub(super) name: Text,
    /// In the names of its RPCs.
    pub(super) thing: Text,
    pub(super) list: Text,
    /// The field by which one is known.
    pub(super) key: Text,
    /// Set at creation only.
    pub(super) fixed: &'static [Text],
    /// The API never returns these.
    pub(super) secrets: &'static [Text],
    /// For a secret that is set at creation only: the RPC that compares it with the stored one.
    pub(super) verify_secret: Text,
    pub(super) references: &'static [Reference],
    /// The field of `AssignRole` for one, if it can have `roles`.
    pub(super) holder: Text,
}

const fn kind(name: Text, thing: Text, list: Text, key: Text) -> Kind {
    Kind {
        name,
        thing,
        list,
        key,
        fixed: &[],
        secrets: &[],
        verify_secret: "",
        references: &[],
        holder: "",
    }
}

pub(super) const ROLES: Text = "roles";
pub(super) const SUBTENANTS: Text = "subtenants";
pub(super) const WORKSPACES: Kind = kind("workspaces", "Workspace", "ListWorkspaces", "slug");

/// What a workspace has, each after those that it can refer to.
pub(super) const KINDS: &[Kind] = &[
    kind(SUBTENANTS, "Subtenant", "ListSubtenants", "slug"),
    kind("permissions", "Permission", "ListPermissions", "name"),
    kind(ROLES, "Role", "ListRoles", "slug"),
    Kind { holder: "team_id", ..kind("teams", "Team", "ListTeams", "name") },
    Kind {
        holder: "service_identity_id",
        ..kind("service_identities", "ServiceIdentity", "ListServiceIdentities", "handle")
    },
    kind("scopes", "Scope", "ListScopes", "name"),
    Kind {
        fixed: &["public", "service_identity", "client_secret"],
        secrets: &["client_secret"],
        verify_secret: "VerifyClientSecret",
        references: &[Reference {
            field: "service_identity_id",
            name: "service_identity",
            kind: "service_identities",
        }],
        ..kind("clients", "Client", "ListClients", "name")
    },
    Kind {
        references: &[
            Reference { field: "client_ids", name: "clients", kind: "clients" },
            Reference { field: "server_client_id", name: "server_client", kind: "clients" },
        ],
        ..kind("apis", "Api", "ListApis", "identifier")
    },
    Kind {
        fixed: &["provider"],
        secrets: &["client_secret", "idp_metadata"],
        references: &[Reference { field: "groups.team_id", name: "groups.team", kind: "teams" }],
        ..kind("connections", "SsoConnection", "ListSsoConnections", "slug")
    },
    Kind {
        fixed: &["client", "secret"],
        secrets: &["secret"],
        verify_secret: "VerifyWebhookSecret",
        references: &[Reference { field: "client_id", name: "client", kind: "clients" }],
        ..kind("webhooks", "WebhookEndpoint", "ListWebhookEndpoints", "url")
    },
    // Last, since one may name a role, and could deny the sign-in of whoever is applying.
    kind("policies", "SignInPolicy", "ListSignInPolicies", "name"),
];

/// The messages whose fields are each set or left alone. Any other is replaced whole.
pub(super) const GROUPS: [Text; 5] =
    ["settings", "branding", "client_policy", "passkeys", "attributes"];

impl Kind {
    pub(super) fn rpc(&self, verb: &str) -> String {
        format!("{verb}{}", self.thing)
    }

    pub(super) fn creation(&self) -> Result<MessageDescriptor> {
        Ok(dynamic::method(&self.rpc("Create"))?.input())
    }

    /// What the file calls a field of the API.
    pub(super) fn name_for<'a>(&self, path: &'a str) -> &'a str {
        self.references.iter().find(|it| it.field == path).map_or(path, |it| it.name)
    }

    pub(super) fn path_for<'a>(&self, name: &'a str) -> &'a str {
        self.references.iter().find(|it| it.name == name).map_or(name, |it| it.field)
    }

    /// By their names in the file, with the key first.
    pub(super) fn fields(&self) -> Result<Vec<(String, Field)>> {
        let (creation, resource) =
            (self.creation()?, dynamic::resource(&dynamic::method(self.list)?));
        let disabled = resource
            .get_field_by_name("disabled")
            .filter(|_| creation.get_field_by_name("disabled").is_none());
        let mut fields = Vec::new();
        for field in creation
            .fields()
            .chain(disabled)
            .filter(|field| field.name() != "validate_only")
            .map(Field)
        {
            let name = self.name_for(field.0.name()).to_owned();
            match field.message().filter(|_| GROUPS.contains(&name.as_str())) {
                Some(group) => fields.extend(
                    group.fields().map(|inner| (format!("{name}.{}", inner.name()), Field(inner))),
                ),
                None => fields.push((name, field)),
            }
        }
        fields.sort_by_key(|(name, _)| name != self.key);
        Ok(fields)
    }

    /// Every workspace has it, and it cannot be deleted.
    pub(super) fn is_built_in(&self, item: &Value) -> bool {
        get(item, "built_in") == true || self.name == SUBTENANTS && get(item, "is_default") == true
    }
}
