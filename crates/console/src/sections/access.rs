//! Roles, and what holds or confines them: service identities and subtenants.

use lanyard_proto::dynamic::{get, text};

use super::{flag, keys, record, state};
use crate::{
    spec::{
        Action, Given, Input, List, Placement, Section, Widget, action, code, create, custom,
        delete, edit, input, link, list, plain, required, title,
    },
    view::Tone,
};

fn only_in() -> Input {
    input("Only in the subtenant", "subtenant_id", "By default it holds throughout the workspace.")
        .with(Widget::Pick("subtenants"))
        .needing("subtenants:read")
}

/// The roles of the page's item, which `holder` names in a request.
pub(super) fn held_roles(holder: &'static str) -> List {
    let columns = [
        link("Role", "role_id", "roles"),
        link("Only in", "subtenant_id", "subtenants"),
        plain("Since", "create_time"),
    ];
    List {
        actions: &["assign"],
        row_actions: &["unassign"],
        ..list("Roles", "ListRoleAssignments", "No role has been assigned directly.", columns)
            .of(holder)
    }
}

fn unassign(given: impl Into<Vec<(&'static str, Given)>>) -> Action {
    action(
        "unassign",
        "Unassign",
        "UnassignRole",
        "The role's permissions stop working at once, also in open sessions.",
        "The role has been unassigned.",
    )
    .giving(given)
    .at(Placement::Named)
    .dangerous()
}

pub(super) fn role_actions(holder: &'static str) -> [Action; 2] {
    let inputs = [required("Role", "role_id", "").with(Widget::Pick("roles")), only_in()];
    [
        action(
            "assign",
            "Assign role",
            "AssignRole",
            "It applies at once.",
            "The role has been assigned.",
        )
        .by(holder)
        .at(Placement::Named)
        .asking(inputs),
        unassign([
            (holder, Given::Id),
            ("role_id", Given::Row("role_id")),
            ("subtenant_id", Given::Row("subtenant_id")),
        ]),
    ]
}

pub(super) fn roles() -> Section {
    let fields = vec![
        input("Name", "name", ""),
        input("Description", "description", "").with(Widget::Lines),
        input("New members get it", "is_default", "").needing("roles:assign"),
        input("Permissions", "permissions", "").with(Widget::Permissions),
    ];
    let tags = vec![
        custom("Kind", |role| flag(role, "built_in", Tone::Neutral, "Built in")),
        custom("Default", |role| flag(role, "is_default", Tone::Good, "Default")),
    ];
    let holders = [
        link("User", "user_id", "members"),
        link("Team", "team_id", "teams"),
        link("Service", "service_identity_id", "services"),
        link("Only in", "subtenant_id", "subtenants"),
    ];
    let of_row = ["user_id", "team_id", "service_identity_id", "subtenant_id"]
        .map(|field| (field, Given::Row(field)));
    Section {
        slug: "roles",
        title: "Roles",
        about: "Named sets of permissions. A change applies at once.",
        icon: "M8 2 3 4v4c0 3 2 5 5 6 3-1 5-3 5-6V4zM6 8l1.5 1.5L10.2 6.5",
        list: Some(list(
            "",
            "ListRoles",
            "",
            [vec![title("Role", "roles"), plain("Description", "description")], tags.clone()]
                .concat(),
        )),
        get: "GetRole",
        names: &["name", "slug"],
        tags,
        facts: [vec![code("Slug", "slug")], record()].concat(),
        children: vec![List {
            actions: &["assign"],
            row_actions: &["unassign"],
            ..list("Holders", "ListRoleAssignments", "Nobody holds it yet.", holders).of("role_id")
        }],
        actions: vec![
            create(
                "Create role",
                "CreateRole",
                [
                    vec![required(
                        "Slug",
                        "slug",
                        "Lowercase letters, digits and hyphens. It cannot be changed.",
                    )],
                    fields.clone(),
                ]
                .concat(),
            ),
            edit("edit", "Role", "UpdateRole", fields).when(|role| get(role, "built_in") == false),
            action(
                "default",
                "Give to new members",
                "UpdateRole",
                "Whoever joins from now on gets this role.",
                "Your changes have been saved.",
            )
            .asking([input("New members get it", "is_default", "")])
            .needing("roles:assign")
            .when(|role| get(role, "built_in") == true && text(role, "slug") != "owner"),
            action(
                "assign",
                "Assign to a user",
                "AssignRole",
                "It applies at once.",
                "The role has been assigned.",
            )
            .by("role_id")
            .at(Placement::Named)
            .asking([
                required("User", "user_id", "Their email, handle or id.").with(Widget::User),
                only_in(),
            ]),
            unassign([&of_row[..], &[("role_id", Given::Id)]].concat()),
            delete("Delete role", "DeleteRole", "Everybody who holds it loses it at once.")
                .when(|role| get(role, "built_in") == false),
        ],
        ..Section::default()
    }
}

pub(super) fn services() -> Section {
    let fields = vec![
        input("Name", "display_name", ""),
        input("Description", "description", "").with(Widget::Lines),
        input("Trust class", "trust_class", "A label, which grants nothing."),
    ];
    let mut actions = vec![
        create(
            "Create service identity",
            "CreateServiceIdentity",
            [vec![required("Handle", "handle", "It cannot be changed.")], fields.clone()].concat(),
        ),
        edit(
            "edit",
            "Service identity",
            "UpdateServiceIdentity",
            [
                fields,
                vec![input(
                    "Disabled",
                    "disabled",
                    "Its keys and its clients' tokens are refused meanwhile.",
                )],
            ]
            .concat(),
        ),
        delete(
            "Delete service identity",
            "DeleteServiceIdentity",
            "Its keys and its clients' tokens stop working.",
        ),
    ];
    actions.extend(role_actions("service_identity_id"));
    Section {
        slug: "services",
        title: "Service identities",
        about: "Accounts for programs, which hold roles and own keys and clients.",
        icon: "M4.5 4.5h7v7h-7zM6.5 2v2.5M9.5 2v2.5M6.5 11.5V14M9.5 11.5V14M2 6.5h2.5M2 9.5h2.5M11.5 6.5H14M11.5 9.5H14",
        list: Some(list(
            "",
            "ListServiceIdentities",
            "None yet. Create one for a program that should outlast its author's account.",
            [title("Name", "services"), state(), plain("Created", "create_time")],
        )),
        get: "GetServiceIdentity",
        names: &["display_name", "handle"],
        tags: vec![state()],
        facts: [vec![code("Handle", "handle")], record()].concat(),
        children: vec![
            held_roles("service_identity_id"),
            List {
                needs: "keys:read",
                ..keys::tree("API keys", "ListApiKeys", "It has no key. Create one under API keys.")
                    .of("service_identity_id")
            },
        ],
        actions,
        ..Section::default()
    }
}

pub(super) fn subtenants() -> Section {
    let fields = vec![
        input("Name", "name", ""),
        input("Environment", "environment", "A label, such as production."),
        input("Region", "region", "A label."),
    ];
    let default = custom("Default", |it| flag(it, "is_default", Tone::Good, "Default"));
    Section {
        slug: "subtenants",
        title: "Subtenants",
        about: "Scopes such as production and staging, to which a role, key or grant can be confined.",
        icon: "M8 2.5 2 5.5l6 3 6-3zM2 8.3l6 3 6-3M2 11l6 3 6-3",
        list: Some(list(
            "",
            "ListSubtenants",
            "",
            [
                title("Name", "subtenants"),
                plain("Environment", "environment"),
                plain("Region", "region"),
                default,
            ],
        )),
        get: "GetSubtenant",
        names: &["name", "slug"],
        tags: vec![default],
        facts: [vec![code("Slug", "slug")], record()].concat(),
        actions: vec![
            create(
                "Create subtenant",
                "CreateSubtenant",
                [
                    vec![required("Slug", "slug", "Calls name it by this. It cannot be changed.")],
                    fields.clone(),
                ]
                .concat(),
            ),
            edit("edit", "Subtenant", "UpdateSubtenant", fields),
            delete(
                "Delete subtenant",
                "DeleteSubtenant",
                "The keys, roles and grants that hold only there end with it.",
            )
            .when(|it| get(it, "is_default") == false),
        ],
        ..Section::default()
    }
}
