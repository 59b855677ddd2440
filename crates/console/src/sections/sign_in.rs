//! SSO connections and sign-in policies.

use lanyard_proto::dynamic::{get, items, text};
use serde_json::Value;

use super::{flag, record, state};
use crate::{
    spec::{
        Action, Input, Placement, Section, Widget, action, code, copy, create, custom, delete,
        edit, heading, input, link, list, plain, required, title,
    },
    view::{Block, Tone},
};

const PROVIDERS: &[(&str, &str)] = &[
    ("oidc", "OpenID Connect"),
    ("saml", "SAML 2.0"),
    ("google", "Google"),
    ("entra", "Microsoft Entra"),
    ("okta", "Okta"),
    ("github", "GitHub"),
];
const METHODS: &[(&str, &str)] = &[
    ("password", "Password"),
    ("passkey", "Passkey"),
    ("sso", "SSO"),
    ("totp", "Authenticator app"),
    ("email_code", "Email code"),
    ("sms_code", "SMS code"),
    ("recovery_code", "Recovery code"),
];

fn provider() -> Vec<Input> {
    vec![
        heading("OpenID Connect and GitHub", false),
        input("Issuer", "issuer", "Its URL. For Entra the tenant id, and for Okta the domain."),
        input("Client ID", "client_id", ""),
        input(
            "Client secret",
            "client_secret",
            "It is never shown. Leave it empty to keep the present one.",
        )
        .with(Widget::Secret),
        input("Further scopes", "scopes", ""),
        heading("SAML", false),
        input("Metadata URL", "idp_metadata_url", ""),
        input("Or metadata as XML", "idp_metadata", "").with(Widget::Lines),
        input("Accept sign-ins that the provider starts", "allow_idp_initiated", ""),
        input("Offer a key for encrypting assertions", "offer_encryption", ""),
    ]
}

fn routing() -> Vec<Input> {
    vec![
        input("Domains", "domains", "Verified ones. An email at one of them leads here."),
        input("Required for these domains", "required", "Owners can still sign in in other ways."),
        input("Create users at their first sign-in", "create_users", ""),
        input("Show a button on the sign-in page", "listed", ""),
    ]
}

pub(super) fn connections() -> Section {
    let name = required("Name", "name", "Its button says “Continue with” and this.");
    let new = vec![
        name,
        required("Slug", "slug", "It is in its URLs, and cannot be changed."),
        required("Provider", "provider", "").with(Widget::Options(PROVIDERS)),
    ];
    let mapping = [
        input("Groups", "groups", "Such as engineering = Developers, with the team's name last.")
            .with(Widget::Groups),
        heading("Attributes, where the provider's names are not the usual ones", false),
        input("Subject", "attributes.subject", ""),
        input("Email", "attributes.email", ""),
        input("Display name", "attributes.display_name", ""),
        input("First name", "attributes.given_name", ""),
        input("Last name", "attributes.family_name", ""),
        input("Groups attribute", "attributes.groups", ""),
    ];
    let writing = [
        create("Add connection", "CreateSsoConnection", [new, routing(), provider()].concat()),
        edit(
            "edit",
            "Connection",
            "UpdateSsoConnection",
            [vec![name], routing(), vec![input("Disabled", "disabled", "")]].concat(),
        ),
        edit("provider", "Provider", "UpdateSsoConnection", provider()),
        edit("mapping", "Mapping", "UpdateSsoConnection", mapping),
        delete(
            "Delete connection",
            "DeleteSsoConnection",
            "Nobody can sign in through it any more, its sessions end, and its identities are unlinked.",
        ),
    ];
    let failures = [
        plain("Problem", "problem"),
        link("User", "user_id", "members"),
        code("Trace", "trace_id"),
        plain("Time", "create_time"),
    ];
    let is_required = custom("Required", |it| flag(it, "required", Tone::Warning, "Required"));
    Section {
        slug: "sso",
        title: "SSO connections",
        about: "The identity providers that users sign in through.",
        icon: "M9.5 2.5h4v11h-4M2 8h8M7.5 5.3 10.2 8l-2.7 2.7",
        list: Some(list(
            "",
            "ListSsoConnections",
            "No connections yet. Verify a domain, and then add your company's provider.",
            [
                title("Name", "sso"),
                plain("Provider", "provider"),
                plain("Domains", "domains"),
                is_required,
                state(),
            ],
        )),
        get: "GetSsoConnection",
        names: &["name", "slug"],
        tags: vec![state(), plain("", "provider"), is_required],
        facts: vec![
            copy("Redirect URI", "redirect_uri"),
            copy("Our metadata", "sp_metadata_url"),
            copy("Sign-in URL", "sign_in_url"),
            plain("Created", "create_time"),
        ],
        children: vec![
            list(
                "Failures",
                "ListSsoFailures",
                "No sign-in has failed in the last 30 days.",
                failures,
            )
            .of("connection_id"),
        ],
        actions: writing.map(|action| action.needing("*")).into(),
        ..Section::default()
    }
}

fn ruling(response: &Value) -> Block {
    let (tone, title) = match text(response, "decision") {
        "SIGN_IN_DECISION_ALLOW" => (Tone::Good, "Allowed"),
        "SIGN_IN_DECISION_REQUIRE_MFA" => (Tone::Warning, "Asks for a second factor"),
        _ => (Tone::Bad, "Denied"),
    };
    let line = |it: &Value| {
        let source = if text(it, "policy_id").is_empty() {
            "the draft".to_owned()
        } else {
            format!("the policy {}", text(it, "policy_id"))
        };
        let outcome = if text(it, "error").is_empty() {
            "matched".to_owned()
        } else {
            format!("failed: {}", text(it, "error"))
        };
        format!("Statement {} of {source} {outcome}.", get(it, "statement"))
    };
    Block::notice(tone, title, items(response, "matches").iter().map(line).collect::<Vec<_>>())
}

pub(super) fn policies() -> Section {
    let example = r#"Such as @require_mfa forbid (principal in Role::"admin", action, resource) unless { context.mfa };"#;
    let fields = [
        required("Name", "name", ""),
        required("Cedar statements", "text", example).with(Widget::Lines),
        input("Keep it without applying it", "disabled", ""),
    ];
    let sign_in = [
        input("Email", "email", "Of an imagined user."),
        input("Roles", "roles", "Their slugs."),
        input("IP address", "ip_address", ""),
        input("Methods", "methods", "By default a password.").with(Widget::Options(METHODS)),
        heading("More", true),
        input("A real user instead", "user_id", "Their email, handle or id.")
            .with(Widget::User)
            .needing("users:read"),
        input("Client", "client_id", "By default the control plane.")
            .with(Widget::Pick("clients"))
            .needing("clients:read"),
        input("The device is trusted", "device_trusted", ""),
        input("Draft", "text", "Tried in place of the workspace's policies.").with(Widget::Lines),
    ];
    let try_it = action(
        "try",
        "Try a sign-in",
        "TrySignInPolicies",
        "See what the settings and policies make of a sign-in. Nothing changes.",
        "",
    );
    Section {
        slug: "policies",
        title: "Sign-in policies",
        about: "Cedar rules that deny a sign-in, or ask for a second factor.",
        icon: "M4 2h5.5L12.5 5v9H4zM6.3 8h4M6.3 10.7h4",
        list: Some(list(
            "",
            "ListSignInPolicies",
            "No policies, so the settings alone decide. Try a draft below before you add one.",
            [title("Name", "policies"), state(), plain("Changed", "update_time")],
        )),
        get: "GetSignInPolicy",
        names: &["name"],
        tags: vec![state()],
        facts: record(),
        actions: vec![
            create("Add policy", "CreateSignInPolicy", fields),
            Action {
                result: Some(ruling),
                ..try_it.giving([]).at(Placement::BelowList).asking(sign_in)
            },
            edit("edit", "Policy", "UpdateSignInPolicy", fields),
            delete("Delete policy", "DeleteSignInPolicy", "It stops applying at once."),
        ],
        ..Section::default()
    }
}
