//! OAuth clients, and the APIs and scopes that they ask for.

use futures_util::{FutureExt, future::BoxFuture};
use lanyard_proto::dynamic::{get, text};
use lanyard_types::Result;
use serde_json::Value;

use super::{audit, flag, is_disabled, record, state};
use crate::{
    items::strings,
    spec::{
        Input, Section, Widget, action, code, copy, create, custom, delete, edit, heading, input,
        link, list, plain, required, title,
    },
    view::{Block, Cell, Tone},
    visit::PageContext,
};

const GRANTS: &[(&str, &str)] = &[
    ("authorization_code", "Authorization code"),
    ("refresh_token", "Refresh token"),
    ("client_credentials", "Client credentials"),
    ("urn:ietf:params:oauth:grant-type:device_code", "Device code"),
    ("urn:ietf:params:oauth:grant-type:token-exchange", "Token exchange"),
];
const ALGORITHMS: &[(&str, &str)] = &[("EdDSA", "EdDSA"), ("RS256", "RS256"), ("ES256", "ES256")];
const AUTH_METHODS: &[(&str, &str)] = &[
    ("client_secret_basic", "Secret, by Basic"),
    ("client_secret_post", "Secret, in the form"),
    ("private_key_jwt", "Signed JWT"),
    ("none", "None"),
];

/// The client's settings that an OpenID library asks for.
fn to_copy<'a>(visit: &'a PageContext<'a>, client: &'a Value) -> BoxFuture<'a, Result<Vec<Block>>> {
    let issuer = text(&visit.caller, "issuer");
    let at = |path| Cell::Copy(format!("{issuer}{path}"));
    let rows = [
        ("Client ID", Cell::Copy(text(client, "client_id").to_owned())),
        ("Issuer", at("")),
        ("Discovery URL", at("/.well-known/openid-configuration")),
        ("Authorization endpoint", at("/authorize")),
        ("Token endpoint", at("/token")),
        ("Keys", at("/jwks")),
        ("Scope", Cell::Copy(strings(client, "scopes").join(" "))),
    ];
    std::future::ready(Ok(vec![Block::facts("Settings to copy", rows)])).boxed()
}

fn flows() -> Vec<Input> {
    vec![
        input("Redirect URIs", "redirect_uris", "Where users return after signing in."),
        input("Grants", "grant_types", "By default the first two.").with(Widget::Options(GRANTS)),
        input("Scopes", "scopes", "By default openid, profile, email and offline_access."),
        input("First party", "first_party", "Users are not asked for consent."),
        heading("More", true),
        input("Description", "description", "").with(Widget::Lines),
        input("Redirect URIs after sign-out", "post_logout_redirect_uris", ""),
        input("Allowed origins", "allowed_origins", "Pages that may call the token endpoint."),
        input("Back-channel logout URL", "backchannel_logout_uri", ""),
        input("Terms of service URL", "tos_uri", ""),
        input("Privacy policy URL", "policy_uri", ""),
        input(
            "Can call Lanyard's API",
            "control_plane",
            "With the permissions among its scopes, which you must be able to give.",
        ),
    ]
}

pub(super) fn clients() -> Section {
    let name = required("Name", "name", "Users see it when they sign in.");
    let public =
        input("Public", "public", "For a single-page or native app, which cannot keep a secret.");
    let owner = input(
        "Owner",
        "service_identity_id",
        "Its own tokens get this service identity's permissions.",
    )
    .with(Widget::Pick("services"))
    .needing("service_identities:issue");
    let tokens = [
        input("Access token lifetime", "access_token_lifetime", "By default the workspace's."),
        input("ID token lifetime", "id_token_lifetime", ""),
        input("Refresh idle timeout", "refresh_idle_timeout", ""),
        input("Refresh lifetime", "refresh_lifetime", ""),
        input("Consent lifetime", "consent_lifetime", ""),
        input("Access token algorithm", "access_token_algorithm", "")
            .with(Widget::Options(ALGORITHMS)),
        input("ID token algorithm", "id_token_algorithm", "").with(Widget::Options(ALGORITHMS)),
        input("Authentication", "token_endpoint_auth_method", "")
            .with(Widget::Options(AUTH_METHODS)),
        input("Public keys URL", "jwks_uri", "For a signed JWT."),
        input("Leave claims out of ID tokens", "minimal_id_token", ""),
        input("PKCE is optional", "pkce_optional", ""),
        input("Require pushed requests", "require_pushed_requests", ""),
        input("Require DPoP", "require_dpop", ""),
    ];
    let kind = custom("Kind", |client| {
        let kinds = [("dynamic", "Self-registered"), ("public", "Public")];
        Cell::tag(
            Tone::Neutral,
            kinds
                .iter()
                .find(|(field, _)| get(client, field) == true)
                .map_or("Confidential", |(_, label)| label),
        )
    });
    Section {
        slug: "clients",
        title: "Clients",
        about: "The applications that sign users in, or get tokens of their own.",
        icon: "M2.5 3h11v10h-11zM2.5 6h11M4.5 4.5h.1M6.3 4.5h.1",
        list: Some(list(
            "",
            "ListClients",
            "No clients yet. Create one to sign users in to your application.",
            [title("Name", "clients"), code("Client ID", "client_id"), kind, state()],
        )),
        get: "GetClient",
        names: &["name"],
        tags: vec![state(), kind],
        facts: vec![
            link("Owner", "service_identity_id", "services"),
            plain("Trusted workload", "workload_trust"),
            plain("Old secret works until", "previous_secret_expire_time"),
            plain("Created", "create_time"),
        ],
        above_facts: Some(to_copy),
        children: vec![audit::history()],
        actions: vec![
            create(
                "Create client",
                "CreateClient",
                [vec![name, public], flows(), vec![owner]].concat(),
            )
            .revealing("client_secret", "Client secret"),
            edit("edit", "Client", "UpdateClient", [vec![name], flows()].concat()),
            edit("tokens", "Tokens", "UpdateClient", tokens),
            action(
                "enable",
                "Enable",
                "EnableClient",
                "It can get tokens again.",
                "It has been enabled.",
            )
            .when(is_disabled),
            action(
                "rotate",
                "Rotate secret",
                "RotateClientSecret",
                "It gets a new secret. The present one works for a while longer.",
                "The secret has been replaced.",
            )
            .asking([input(
                "Overlap",
                "overlap",
                "24 hours by default, and 0s ends the old secret now.",
            )])
            .when(|client| get(client, "public") == false)
            .revealing("client_secret", "Client secret"),
            action(
                "disable",
                "Disable",
                "DisableClient",
                "All its tokens end for good, and it is refused until it is enabled.",
                "It has been disabled.",
            )
            .when(|client| !is_disabled(client))
            .dangerous(),
            delete(
                "Delete client",
                "DeleteClient",
                "All its tokens end, and nobody can sign in to it any more.",
            ),
        ],
        ..Section::default()
    }
}

pub(super) fn apis() -> Section {
    let fields = vec![
        required("Name", "name", "The consent page shows it."),
        input("Scopes", "scopes", ""),
        input("Clients that may ask for it", "client_ids", "").with(Widget::Pick("clients")),
        input("Self-registered clients may too", "allow_dynamic_clients", ""),
        input("The API's own client", "server_client_id", "It can exchange the API's tokens.")
            .with(Widget::Pick("clients")),
    ];
    Section {
        slug: "apis",
        title: "APIs",
        about: "Your services that clients can ask tokens for.",
        icon: "M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5",
        list: Some(list(
            "",
            "ListApis",
            "No APIs yet. Register one to get tokens with its audience.",
            [title("Name", "apis"), plain("Scopes", "scopes")],
        )),
        get: "GetApi",
        names: &["name", "identifier"],
        facts: [vec![copy("Identifier", "identifier")], record()].concat(),
        actions: vec![
            create(
                "Register API",
                "CreateApi",
                [
                    vec![required(
                        "Identifier",
                        "identifier",
                        "Its audience, such as https://api.example.com. It cannot be changed.",
                    )],
                    fields.clone(),
                ]
                .concat(),
            ),
            edit("edit", "API", "UpdateApi", fields),
            delete("Delete API", "DeleteApi", "No more tokens are issued for it."),
        ],
        ..Section::default()
    }
}

pub(super) fn scopes() -> Section {
    let fields = vec![
        input("Description", "description", "What the consent page says that it allows."),
        input("Default", "is_default", "A request that names no scope gets it."),
    ];
    Section {
        slug: "scopes",
        title: "Scopes",
        about: "What the consent page says of your own scopes.",
        icon: "M2.5 2.5h5l6 6-5 5-6-6zM5.3 5.3h.1",
        list: Some(list(
            "",
            "ListScopes",
            "No scope is described. Describe one, and users read that instead of its name.",
            [
                title("Name", "scopes"),
                plain("Description", "description"),
                custom("Default", |scope| flag(scope, "is_default", Tone::Good, "Default")),
            ],
        )),
        get: "GetScope",
        names: &["name"],
        facts: record(),
        actions: vec![
            create(
                "Describe scope",
                "CreateScope",
                [vec![required("Name", "name", "Such as posts:read.")], fields.clone()].concat(),
            ),
            edit("edit", "Scope", "UpdateScope", fields),
            delete(
                "Delete description",
                "DeleteScope",
                "Clients keep the scope, and the consent page shows its name.",
            ),
        ],
        ..Section::default()
    }
}
