//! The workspace itself: its domains, its look and its settings.

use futures_util::{FutureExt, future::BoxFuture};
use lanyard_proto::dynamic::{get, text};
use lanyard_types::Result;
use serde_json::Value;

use crate::{
    items::strings,
    spec::{
        Action, Input, List, Placement, Preview, Section, Widget, action, code, copy, create,
        custom, delete, edit, input, list, plain, required, title,
    },
    view::{Block, Cell, Tone},
    visit::PageContext,
};

const MAILBOXES: &[(&str, &str)] = &[
    ("admin", "admin"),
    ("administrator", "administrator"),
    ("hostmaster", "hostmaster"),
    ("postmaster", "postmaster"),
    ("webmaster", "webmaster"),
];
const PROOFS: &[(&str, &str)] =
    &[("dns", "TXT record"), ("http", "File"), ("email", "Mailed code")];

fn is_verified(domain: &Value) -> bool {
    get(domain, "verified") == true
}

fn how_to_verify<'a>(
    _: &'a PageContext<'a>,
    domain: &'a Value,
) -> BoxFuture<'a, Result<Vec<Block>>> {
    let rows = [
        ("Put this token", "token"),
        ("In a TXT record named", "txt_record_name"),
        ("Or in a file at", "file_url"),
    ];
    let steps = Block::facts(
        "Prove that it is yours, and then choose Verify",
        rows.map(|(label, field)| (label, Cell::Copy(text(domain, field).to_owned()))),
    );
    std::future::ready(Ok(Vec::from_iter((!is_verified(domain)).then_some(steps)))).boxed()
}

pub(super) fn domains() -> Section {
    let status = custom("Status", |it| {
        if is_verified(it) {
            Cell::tag(Tone::Good, "Verified")
        } else {
            Cell::tag(Tone::Warning, "Not verified")
        }
    });
    let issuer =
        custom("Issuer", |it| super::flag(it, "is_issuer_host", Tone::Neutral, "Hosts the issuer"));
    let preview = Some(Preview {
        flag: ("confirm", false),
        tell: |response| strings(response, "consequences"),
    });
    let moving = |slug, label| Action {
        preview,
        ..action(
            slug,
            label,
            "SetIssuerDomain",
            "Every client must then be given the new issuer.",
            "The issuer has moved.",
        )
        .needing("*")
        .dangerous()
    };
    Section {
        slug: "domains",
        title: "Domains",
        about: "A verified domain can route sign-ins to SSO, and host the sign-in pages.",
        icon: "M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12zM2 8h12M8 2c-3.2 3.3-3.2 8.7 0 12M8 2c3.2 3.3 3.2 8.7 0 12",
        list: Some(list(
            "",
            "ListDomains",
            "No domains yet. Add your company's.",
            [title("Domain", "domains"), status, issuer, plain("Verified", "verify_time")],
        )),
        get: "GetDomain",
        names: &["name"],
        tags: vec![status, issuer],
        facts: vec![
            plain("Proof", "proof"),
            plain("Verified", "verify_time"),
            plain("Claimed", "create_time"),
        ],
        above_facts: Some(how_to_verify),
        actions: vec![
            create(
                "Add domain",
                "CreateDomain",
                [required("Domain", "name", "Such as example.com.")],
            ),
            action(
                "verify",
                "Verify",
                "VerifyDomain",
                "The proof is checked now.",
                "The domain has been verified.",
            )
            .asking([
                input("Proof", "proof", "By default the TXT record.").with(Widget::Options(PROOFS)),
                input("Code", "code", "From the mail."),
            ])
            .when(|it| !is_verified(it)),
            action(
                "code",
                "Mail a code",
                "SendDomainCode",
                "It goes to an administrative mailbox of the domain.",
                "The code is on its way.",
            )
            .asking([
                input("Mailbox", "mailbox", "By default admin.").with(Widget::Options(MAILBOXES))
            ])
            .when(|it| !is_verified(it)),
            moving("host", "Move the issuer here")
                .when(|it| is_verified(it) && get(it, "is_issuer_host") == false),
            moving("unhost", "Move the issuer back")
                .giving([])
                .when(|it| get(it, "is_issuer_host") == true),
            delete("Delete domain", "DeleteDomain", "Another workspace can then verify it.")
                .when(|it| get(it, "is_issuer_host") == false),
        ],
        ..Section::default()
    }
}

pub(crate) fn brand_preview(workspace: &Value) -> Block {
    Block::Preview {
        name: text(workspace, "name").to_owned(),
        logo: text(workspace, "branding.logo").to_owned(),
    }
}

pub(super) fn branding() -> Section {
    let fields = [
        required("Name", "name", ""),
        input("Colour", "branding.color", "Of the buttons, as #rrggbb.").with(Widget::Color),
        input("Logo", "branding.logo", "A PNG, JPEG, WebP or SVG image of up to 64 KiB.")
            .with(Widget::Image),
    ];
    Section {
        slug: "branding",
        title: "Branding",
        about: "How the sign-in pages and mails look.",
        icon: "M8 2c2.5 3 4.3 5.2 4.3 7.6a4.3 4.3 0 0 1-8.6 0C3.7 7.2 5.5 5 8 2z",
        get: "GetWorkspace",
        above_facts: Some(|_, workspace| {
            std::future::ready(Ok(vec![brand_preview(workspace)])).boxed()
        }),
        actions: vec![edit("edit", "Brand", "UpdateWorkspace", fields)],
        ..Section::default()
    }
}

fn sign_in_settings() -> [(&'static str, &'static str, Vec<Input>); 3] {
    [
        (
            "methods",
            "Ways to sign in",
            vec![
                input("Anybody can sign up", "settings.allow_sign_up", "It needs mail."),
                input(
                    "Require a second factor",
                    "settings.require_mfa",
                    "Whoever has none sets one up at their next sign-in.",
                ),
                input("Passwords", "settings.allow_passwords", ""),
                input("Passkeys", "settings.allow_passkeys", ""),
                input("Authenticator apps", "settings.allow_totp", ""),
                input("Codes by email", "settings.allow_email_codes", ""),
                input("Codes by SMS", "settings.allow_sms_codes", ""),
                input("Trust a device for", "settings.device_trust_lifetime", "0s turns it off."),
                input("Mail users about new devices", "settings.notify_of_new_devices", ""),
            ],
        ),
        (
            "passwords",
            "Passwords and lockout",
            vec![
                input("Fewest characters", "settings.password_min_length", "8 to 128."),
                input("Kinds of character", "settings.password_character_classes", "1 to 4."),
                input("Replace after", "settings.password_max_age", "0s for never."),
                input("Accept guessable passwords", "settings.allow_guessable_passwords", ""),
                input("Failures before a lock", "settings.lockout_threshold", "").needing("*"),
                input("First lock", "settings.lockout_duration", "").needing("*"),
                input("Longest lock", "settings.lockout_max_duration", "").needing("*"),
            ],
        ),
        (
            "lifetimes",
            "Sessions and lifetimes",
            vec![
                input("Access token", "settings.access_token_lifetime", ""),
                input("Refresh token, idle", "settings.refresh_idle_timeout", ""),
                input("Refresh token, in all", "settings.refresh_lifetime", ""),
                input("Grace for a spent refresh token", "settings.refresh_grace_period", ""),
                input("Browser session, idle", "settings.browser_idle_timeout", ""),
                input("Browser session, in all", "settings.browser_lifetime", ""),
                input("Most sessions of a user", "settings.max_sessions", "0 for any number."),
                input("A sign-in in progress", "settings.sign_in_flow_lifetime", ""),
                input("Verification link", "settings.verification_link_lifetime", ""),
                input("Reset link", "settings.reset_link_lifetime", ""),
                input("Invitation", "settings.invitation_lifetime", ""),
                input("Signing key", "settings.signing_key_lifetime", ""),
            ],
        ),
    ]
}

fn other_settings() -> [(&'static str, &'static str, Vec<Input>); 3] {
    [
        (
            "clients",
            "Clients",
            vec![
                input(
                    "Allowed redirect URIs",
                    "client_policy.allowed_redirect_uris",
                    "Empty allows any. One can end in /*.",
                ),
                input("Allowed origins", "client_policy.allowed_origins", "Empty allows any."),
                input("Clients can register themselves", "settings.allow_client_registration", ""),
                input("Clients can go by a metadata URL", "settings.allow_client_documents", ""),
                input("Most clients of those kinds", "settings.max_dynamic_clients", ""),
            ],
        ),
        (
            "accounts",
            "Accounts and records",
            vec![
                input("Users can delete their account", "settings.allow_self_deletion", ""),
                input("Users can verify a phone number", "settings.allow_phone_verification", ""),
                input(
                    "Roles take only known permissions",
                    "settings.require_known_permissions",
                    "",
                ),
                input("Keep audit entries for", "settings.audit_retention", "30d to 3650d.")
                    .needing("*"),
                input("Your own page for mailed links", "branding.link_url", "").needing("*"),
                input(
                    "Domain of passkeys",
                    "passkeys.rp_id",
                    "Passkeys made for another stop working.",
                )
                .needing("*"),
                input("Further origins of passkeys", "passkeys.origins", "").needing("*"),
            ],
        ),
        (
            "contact",
            "Contact",
            vec![
                input("Email", "contact_email", ""),
                input("Phone", "contact_phone", ""),
                input("Website", "website", ""),
            ],
        ),
    ]
}

pub(super) fn settings() -> Section {
    let groups = sign_in_settings().into_iter().chain(other_settings());
    let mut actions: Vec<_> =
        groups.map(|(slug, title, inputs)| edit(slug, title, "UpdateWorkspace", inputs)).collect();
    actions.extend([
        action("rotate-keys", "Rotate", "RotateSigningKey", "Successors are published now, and start to sign in 24 hours. No token stops working.", "New keys have been published.").giving([]).at(Placement::Named),
        action("revoke-key", "Revoke", "RevokeSigningKey", "Every token that it signed stops working. Sessions go on at their next refresh.", "The key has been revoked.")
            .on_row()
            .when(|key| !super::is(key, &["REVOKED", "EXPIRED"]))
            .dangerous(),
        delete("Close workspace", "CloseWorkspace", "Every session ends, and nobody can sign in. An operator can restore it for 30 days, after which all its data is purged.")
            .when(|workspace| text(workspace, "slug") != "system"),
    ]);
    let keys = [
        code("Key", "id"),
        plain("Algorithm", "algorithm"),
        plain("Status", "status"),
        plain("Signs from", "activate_time"),
    ];
    Section {
        slug: "settings",
        title: "Settings",
        about: "Sign-in rules and lifetimes for the whole workspace.",
        icon: "M2 5h6.5M11.5 5H14M2 11h2.5M7.5 11H14M10 6.5a1.5 1.5 0 1 0 0-3 1.5 1.5 0 0 0 0 3zM6 12.5a1.5 1.5 0 1 0 0-3 1.5 1.5 0 0 0 0 3z",
        get: "GetWorkspace",
        facts: vec![
            copy("Slug", "slug"),
            copy("Issuer", "issuer"),
            copy("ID", "id"),
            plain("Plan", "plan"),
            plain("Trial ends", "trial_end_time"),
        ],
        children: vec![List {
            actions: &["rotate-keys"],
            row_actions: &["revoke-key"],
            ..list(
                "Signing keys",
                "ListSigningKeys",
                "The first is made with the first token.",
                keys,
            )
        }],
        actions,
        ..Section::default()
    }
}
