//! API keys, each below the key that made it.

use super::{audit, is};
use crate::spec::{
    List, Section, Style, Widget, action, code, copy, create, edit, heading, input, link, list,
    plain, required, styled, title,
};

pub(super) fn tree(heading: &'static str, rpc: &'static str, empty: &'static str) -> List {
    let columns = [
        title("Key", "keys"),
        plain("Kind", "kind"),
        plain("Status", "status"),
        link("Owner", "owner_user_id", "members"),
        plain("Last used", "last_use_time"),
    ];
    List { parent: "parent_id", ..list(heading, rpc, empty, columns) }
}

pub(super) fn section() -> Section {
    let rate_limit = input(
        "Calls a minute",
        "rate_limit_per_minute",
        "Together with all keys below it. Empty for no limit.",
    );
    let new = [
        required("Name", "name", ""),
        input("Lasts", "ttl", "Empty for until it is revoked."),
        input("Permissions", "permissions", "").with(Widget::Permissions),
        heading("More", true),
        input("Belongs to the workspace", "workspace_owned", "It outlasts your account.")
            .needing("workspace_keys:issue"),
        input("Belongs to a service identity", "service_identity_id", "")
            .with(Widget::Pick("services"))
            .needing("service_identities:issue"),
        rate_limit,
        input("Metadata", "metadata", "A JSON object of your own."),
    ];
    // Whoever sees a key without `keys:read` sees their own, and may do all of this to it.
    let managing = [
        edit("limit", "Rate limit", "SetApiKeyRateLimit", [rate_limit]),
        action(
            "resume",
            "Resume",
            "ResumeApiKey",
            "It and the keys below it work again.",
            "It has been resumed.",
        )
        .when(|key| is(key, &["PAUSED"])),
        action(
            "pause",
            "Pause",
            "PauseApiKey",
            "It and the keys below it are refused until it is resumed.",
            "It has been paused.",
        )
        .when(|key| is(key, &["ACTIVE"])),
        action(
            "rotate",
            "Rotate",
            "RotateApiKey",
            "It gets a new secret, and keeps its permissions and the keys below it.",
            "The secret has been replaced.",
        )
        .asking([input(
            "Overlap",
            "overlap",
            "How long the old secret goes on working. By default it stops now.",
        )])
        .when(|key| is(key, &["ACTIVE"]))
        .revealing("secret", "API key")
        .dangerous(),
    ];
    let revoke = action(
        "revoke",
        "Revoke",
        "RevokeApiKey",
        "It stops working for good, and so do the keys below it.",
        "It has been revoked.",
    )
    .asking([input("Keep the keys below it", "keep_descendants", "")])
    .when(|key| !is(key, &["REVOKED"]))
    .dangerous();
    let mut actions =
        vec![create("Create API key", "CreateApiKey", new).revealing("secret", "API key")];
    actions.extend(managing.map(|action| action.needing_unless_own("keys:update")));
    actions.push(revoke.needing_unless_own("keys:revoke"));
    Section {
        slug: "keys",
        title: "API keys",
        about: "Credentials for programs. A key can make narrower ones, which end with it.",
        icon: "M5.5 13.5a3 3 0 1 0 0-6 3 3 0 0 0 0 6zM7.7 8.3 13.5 2.5M11 5l2 2",
        needs: &["keys:read", "keys:issue"],
        list: Some(List {
            filters: vec![input("With revoked keys", "include_revoked", "")],
            ..tree("", "ListApiKeys", "No keys yet. Create one for a script or a server.")
        }),
        get: "GetApiKey",
        names: &["name"],
        tags: vec![plain("", "status"), plain("", "kind")],
        facts: vec![
            code("Starts with", "prefix"),
            plain("Permissions", "permissions"),
            link("Owner", "owner_user_id", "members"),
            link("Service identity", "service_identity_id", "services"),
            styled("Made by", "creator", Style::Actor),
            link("Primary key", "root_id", "keys"),
            link("Only in", "subtenant_id", "subtenants"),
            plain("Metadata", "metadata"),
            plain("Expires", "expire_time"),
            plain("Last used", "last_use_time"),
            plain("Old secret works until", "previous_secret_expire_time"),
            plain("Created", "create_time"),
            copy("ID", "id"),
        ],
        children: vec![tree("Lineage", "ListApiKeyTree", "").of("id"), audit::history()],
        actions,
        ..Section::default()
    }
}
