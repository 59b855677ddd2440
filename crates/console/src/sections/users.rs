//! Users, each with all that is theirs on one page.

use futures_util::{FutureExt, future::BoxFuture};
use lanyard_proto::dynamic::{get, text};
use lanyard_types::Result;
use serde_json::{Value, json};

use super::{access, audit, flag, is};
use crate::{
    spec::{
        Action, Input, List, Section, Widget, action, code, copy, create, custom, delete, edit,
        heading, input, link, list, plain, required, title,
    },
    view::{Block, Tone},
    visit::PageContext,
};

/// The filters for a search: an address, `@domain`, or else a handle, the start of a name or a domain.
pub(super) fn search(words: &str) -> Vec<(&'static str, String)> {
    match words.split_once('@') {
        Some(("", domain)) => {
            vec![("email_domain", domain.to_owned()), ("handle", domain.to_owned())]
        }
        Some(_) => vec![("email", words.to_owned())],
        None => ["handle", "email_domain", "name"].map(|field| (field, words.to_owned())).into(),
    }
}

fn profile() -> Vec<Input> {
    vec![
        required("Email", "email", ""),
        input("The email is verified", "email_verified", ""),
        input("Display name", "display_name", ""),
        input("Handle", "handle", "A second name to sign in with."),
    ]
}

fn more() -> Vec<Input> {
    vec![
        heading("More", true),
        input("First name", "given_name", ""),
        input("Last name", "family_name", ""),
        input("Phone", "phone", "In international form."),
        input("Language", "locale", "Such as pt-BR."),
        input("Time zone", "time_zone", "Such as Europe/Paris."),
        input("External ID", "external_id", "Their id in another system."),
        input("Metadata", "metadata", "A JSON object, which the user can read."),
        input(
            "Private metadata",
            "private_metadata",
            "A JSON object, which only administrators can read.",
        ),
    ]
}

/// What a member has in the workspace, wherever their home is.
pub(super) fn belongings() -> Vec<List> {
    let sessions = [
        plain("Kind", "kind"),
        link("Client", "client_id", "clients"),
        plain("Methods", "methods"),
        code("Address", "ip_address"),
        plain("Last active", "last_active_time"),
    ];
    vec![
        access::held_roles("user_id"),
        list(
            "Teams",
            "ListTeams",
            "In no team. Add them on a team's page.",
            [title("Team", "teams")],
        )
        .of("user_id"),
        List {
            needs: "sessions:read",
            row_actions: &["end-session"],
            ..list("Sessions", "ListSessions", "Not signed in anywhere.", sessions).of("user_id")
        },
        List {
            needs: "sign_ins:read",
            ..list(
                "Sign-ins",
                "ListSignInEvents",
                "No attempt in the last 90 days.",
                [
                    plain("Result", "result"),
                    code("Address", "ip_address"),
                    plain("Time", "create_time"),
                ],
            )
            .of("user_id")
        },
        audit::history(),
    ]
}

pub(super) fn actions_on_belongings() -> Vec<Action> {
    let ending = [
        action(
            "sign-out",
            "Sign out everywhere",
            "RevokeUserSessions",
            "All of their sessions end at once. They can sign in again.",
            "They have been signed out.",
        )
        .by("user_id"),
        action(
            "end-session",
            "End",
            "RevokeSession",
            "The session ends at once, with the applications that were signed in through it.",
            "The session has ended.",
        )
        .on_row(),
    ];
    ending
        .map(|it| it.needing("sessions:revoke").dangerous())
        .into_iter()
        .chain(access::role_actions("user_id"))
        .collect()
}

fn lockout<'a>(visit: &'a PageContext<'a>, user: &'a Value) -> BoxFuture<'a, Result<Vec<Block>>> {
    async move {
        if !visit.has("users:read") {
            return Ok(Vec::new());
        }
        let lockout = visit.fetch("GetLockout", json!({ "user_id": text(user, "id") })).await?;
        let why = format!(
            "{} sign-ins have failed. The lock lifts by itself, or with Unlock in the menu.",
            get(&lockout, "failure_count")
        );
        Ok(Vec::from_iter(
            (!get(&lockout, "unlock_time").is_null())
                .then(|| Block::notice(Tone::Warning, "Locked out", [why])),
        ))
    }
    .boxed()
}

pub(super) fn section() -> Section {
    let first_password = [
        input("Password", "password", "Without one, they set it through “Forgot password”.")
            .with(Widget::Secret),
        input("Ask for a new password at the first sign-in", "require_password_change", ""),
    ];
    let new_password = [
        required("New password", "password", "").with(Widget::Secret),
        input("Ask for another at the next sign-in", "require_password_change", ""),
    ];
    let mut children = belongings();
    let factors =
        [plain("Name", "name"), plain("Kind", "kind"), plain("Last used", "last_use_time")];
    children.insert(
        3,
        List {
            needs: "users:read",
            ..list(
                "Factors",
                "ListFactors",
                "No second factor. They set one up on their account page.",
                factors,
            )
            .of("user_id")
        },
    );
    let identities = [
        link("Connection", "connection_id", "sso"),
        plain("Email", "email"),
        plain("Last used", "last_use_time"),
    ];
    children.insert(
        4,
        List {
            needs: "users:read",
            row_actions: &["unlink"],
            ..list(
                "Linked identities",
                "ListLinkedIdentities",
                "Linked to no identity provider.",
                identities,
            )
            .of("user_id")
        },
    );
    let mut actions = vec![
        create("Add user", "CreateUser", [profile(), first_password.into(), more()].concat()),
        edit("edit", "Profile", "UpdateUser", [profile(), more()].concat()),
        action("password", "Set password", "SetPassword", "All of their sessions end.", "The password has been set.").asking(new_password),
        action("verify", "Send verification mail", "SendVerificationEmail", "They get a link that confirms their address.", "The mail is on its way.")
            .needing("users:update")
            .when(|user| get(user, "email_verified") == false),
        action("unlock", "Unlock", "UnlockUser", "Their failed sign-ins are forgotten.", "They have been unlocked.").by("user_id"),
        action("enable", "Enable", "EnableUser", "They can sign in again.", "They have been enabled.").when(|user| !is(user, &["ACTIVE"])),
        action("reset-factors", "Reset factors", "ResetFactors", "All their second factors, passkeys and recovery codes are removed, and their sessions end.", "Their factors have been removed.").by("user_id").dangerous(),
        action("unlink", "Unlink", "DeleteLinkedIdentity", "They can no longer sign in with that account.", "It has been unlinked.").on_row().needing("users:update").dangerous(),
        action("restore", "Restore", "RestoreUser", "They are back, with the password and roles that they had. If they were disabled, they still are.", "They have been restored.").on_row().when(|user| is(user, &["DELETED"])),
        action("erase", "Erase", "EraseUser", "Their personal data is erased from every service now. Nothing brings them back.", "They have been erased.").on_row().when(|user| is(user, &["DELETED"])).dangerous(),
    ];
    actions.extend(actions_on_belongings());
    actions.extend([
        action("disable", "Disable", "DisableUser", "Their sessions end, and their sign-ins and API keys are refused until they are enabled.", "They have been disabled.")
            .asking([input("Reason", "reason", "For other administrators.")])
            .when(|user| is(user, &["ACTIVE"]))
            .dangerous(),
        delete("Delete user", "DeleteUser", "Their sessions end and their API keys are revoked. They can be restored for 30 days."),
    ]);
    Section {
        slug: "users",
        title: "Users",
        about: "The accounts whose credentials this workspace holds.",
        icon: "M8 7.5a2.5 2.5 0 1 0 0-5 2.5 2.5 0 0 0 0 5zM3 13.5c.4-2.4 2.4-3.7 5-3.7s4.6 1.3 5 3.7",
        list: Some(List {
            search: Some(("Name, handle, email or @domain", search)),
            filters: vec![input("Status", "status", "").needing("users:read")],
            row_actions: &["restore", "erase"],
            ..list(
                "",
                "ListUsers",
                "No users yet. Add one, invite somebody, or run lanyard import users.",
                [
                    title("User", "users"),
                    code("Handle", "handle"),
                    plain("Status", "status").needing("users:read"),
                    plain("Last sign-in", "last_sign_in_time").needing("users:read"),
                    plain("Created", "create_time").needing("users:read"),
                ],
            )
        }),
        get: "GetUser",
        names: &["display_name", "email"],
        tags: vec![
            plain("", "status"),
            custom("", |user| flag(user, "email_verified", Tone::Neutral, "Email verified")),
        ],
        facts: vec![
            copy("ID", "id"),
            plain("Why disabled", "disabled_reason"),
            plain("Last sign-in", "last_sign_in_time"),
            plain("Sign-ins", "sign_in_count").needing("users:read"),
            plain("Created", "create_time"),
        ],
        above_facts: Some(lockout),
        children,
        actions,
        ..Section::default()
    }
}
