//! Which clients get tokens for Lanyard's own API, and what those can do.

use lanyard_testkit::{App, Deployment, column, text};
use lanyard_types::ClientId;
use serde_json::json;

const RESOURCE: (&str, &str) = ("resource", "urn:lanyard:control-plane");

#[tokio::test]
async fn a_client_that_was_given_the_control_plane_has_what_its_owner_and_its_scopes_both_allow() {
    let (deployment, acme) = Deployment::with_acme().await;
    let owner = acme.create("ServiceIdentity", json!({ "handle": "sync" })).await;
    acme.ok("AssignRole", json!({ "service_identity_id": owner, "role_id": "viewer" })).await;
    let fields = json!({ "grant_types": ["client_credentials"], "scopes": ["users:*"], "service_identity_id": owner });
    let app = deployment.app(&acme, fields).await;
    let ask = async |more: &[(&str, &str)]| {
        app.post("token", &[&[("grant_type", "client_credentials")], more].concat()).await
    };
    assert_eq!(ask(&[RESOURCE]).await.outcome(), "400 invalid_target");

    acme.ok("UpdateClient", json!({ "client": { "id": app.id, "control_plane": true } })).await;
    let bearer = async |more| acme.nobody().bearing(text(&ask(more).await.json()["access_token"]));
    assert_eq!(bearer(&[]).await.outcome("ListUsers", json!({})).await, "WRONG_AUDIENCE");
    let client = bearer(&[RESOURCE]).await;
    assert_eq!(client.ok("GetCaller", json!({})).await["permissions"], json!(["users:read"]));
    assert_eq!(client.outcome("ListUsers", json!({})).await, "OK");
    assert_eq!(client.outcome("ListTeams", json!({})).await, "PERMISSION_MISSING");
    assert_eq!(client.me().await, "SESSION_REQUIRED");
}

#[tokio::test]
async fn only_who_holds_its_scopes_controls_a_client_of_the_control_plane() {
    let (deployment, acme) = Deployment::with_acme().await;
    let developer = acme.user("dev", &["developer"]).await;
    let client = |scope| json!({ "name": "Tool", "control_plane": true, "redirect_uris": ["https://app.example.com/cb"], "scopes": ["openid", scope] });
    assert_eq!(
        developer.outcome("CreateClient", client("users:delete")).await,
        "ESCALATION_REFUSED"
    );
    let mut silent = client("users:read");
    silent["first_party"] = json!(true);
    assert_eq!(developer.outcome("CreateClient", silent).await, "ESCALATION_REFUSED");
    let modest = developer.create("Client", client("users:read")).await;
    assert_eq!(
        developer
            .outcome("UpdateClient", json!({ "client": { "id": modest, "scopes": ["*"] } }))
            .await,
        "ESCALATION_REFUSED"
    );

    let mighty = acme.create("Client", client("users:delete")).await;
    developer.ok("DisableClient", json!({ "id": mighty })).await;
    let redirected =
        json!({ "client": { "id": mighty, "redirect_uris": ["https://other.example.com/cb"] } });
    for (rpc, request) in [
        ("UpdateClient", redirected),
        ("RotateClientSecret", json!({ "id": mighty })),
        ("EnableClient", json!({ "id": mighty })),
    ] {
        assert_eq!(developer.outcome(rpc, request).await, "ESCALATION_REFUSED", "{rpc}");
    }

    // For a user it has their permissions among its scopes, and is not their sign-in.
    acme.user("ann", &["owner"]).await;
    let app = deployment
        .app(&acme, json!({ "control_plane": true, "first_party": true, "scopes": ["teams:read"] }))
        .await;
    let landing = deployment
        .browser()
        .visit(&app.request(&[RESOURCE, ("scope", "teams:read")]), "ann@example.com")
        .await;
    let as_ann =
        acme.nobody().bearing(text(&app.redeem(&landing, &[]).await.json()["access_token"]));
    assert_eq!(as_ann.ok("GetCaller", json!({})).await["permissions"], json!(["teams:read"]));
    assert_eq!(as_ann.outcome("CreateTotpFactor", json!({})).await, "SESSION_REQUIRED");

    acme.policy(r#"forbid (principal, action, resource == Client::"lanyard");"#).await;
    let landing = deployment
        .browser()
        .visit(&app.request(&[RESOURCE, ("scope", "teams:read")]), "ann@example.com")
        .await;
    assert_eq!(landing.param("error"), "access_denied");
}

#[tokio::test]
async fn a_client_that_acts_for_a_user_makes_a_key_that_outlives_them_only_by_asking_for_one() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.user("ann", &["owner"]).await;
    let scopes = ["keys:issue", "workspace_keys:issue"];
    let app = deployment
        .app(&acme, json!({ "control_plane": true, "first_party": true, "scopes": scopes }))
        .await;
    let request = app.request(&[RESOURCE, ("scope", &scopes.join(" "))]);
    let landing = deployment.browser().visit(&request, "ann@example.com").await;
    let as_ann =
        acme.nobody().bearing(text(&app.redeem(&landing, &[]).await.json()["access_token"]));
    assert_eq!(as_ann.invalid("CreateApiKey", json!({ "name": "hers" })).await, "workspace_owned");
    as_ann.ok("CreateApiKey", json!({ "name": "ours", "workspace_owned": true })).await;
    assert_eq!(column(&acme.list("ListApiKeys", json!({})).await, "name"), ["ours"]);
}

#[tokio::test]
async fn the_cli_takes_a_recent_sign_in_and_is_never_one_itself() {
    let (deployment, acme) = Deployment::with_acme().await;
    let id = acme.user("ann", &["owner"]).await.id;
    let cli = App {
        id: ClientId::CLI.to_string(),
        secret: String::new(),
        path: "/oauth/acme".into(),
        oauth: deployment.address,
    };
    let mut browser = deployment.browser();
    browser.visit("/account/acme", "ann@example.com").await;
    deployment.advance(chrono::TimeDelta::minutes(31));
    let begun = cli.post("device_authorization", &[RESOURCE]).await.json();
    let page = browser.get(text(&begun["verification_uri_complete"])).await;
    let consent = browser.sign_in(&page, "ann@example.com").await;
    browser.submit(&consent, &[("decision", "allow")]).await;
    let poll = [
        ("grant_type", "urn:ietf:params:oauth:grant-type:device_code"),
        ("device_code", text(&begun["device_code"])),
    ];
    let ann = acme.nobody().bearing(text(&cli.post("token", &poll).await.json()["access_token"]));
    for rpc in ["CreateTotpFactor", "DeleteMe"] {
        assert_eq!(ann.outcome(rpc, json!({})).await, "RECENT_SIGN_IN_REQUIRED");
    }
    let (_, key) = ann.api_key("hers", &["*"]).await;
    for (rpc, request) in [
        ("SetPassword", json!({ "id": id, "password": "now it is my account" })),
        ("UpdateUser", json!({ "user": { "id": id, "email": "mine@example.com" } })),
        ("ResetFactors", json!({ "user_id": id })),
    ] {
        assert_eq!(ann.outcome(rpc, request.clone()).await, "RECENT_SIGN_IN_REQUIRED", "{rpc}");
        assert_eq!(key.outcome(rpc, request).await, "SESSION_REQUIRED", "{rpc}");
    }
    assert_eq!(
        ann.ok("RevokeUserSessions", json!({ "keep_current": true })).await["revoked_count"],
        2
    );
    assert_eq!(ann.me().await, "OK");
}

#[tokio::test]
async fn the_built_in_clients_cannot_be_changed_or_led_elsewhere() {
    let (deployment, acme) = Deployment::with_acme().await;
    let built_in = |id: ClientId| App {
        id: id.to_string(),
        secret: String::new(),
        path: "/oauth/acme".into(),
        oauth: deployment.address,
    };
    let (console, cli) = (built_in(ClientId::CONSOLE), built_in(ClientId::CLI));
    acme.create("Api", json!({ "identifier": "https://api.example.com", "name": "API", "allow_dynamic_clients": true })).await;
    assert_eq!(cli.post("device_authorization", &[RESOURCE]).await.outcome(), "200");
    assert_eq!(
        cli.post("device_authorization", &[("resource", "https://api.example.com")])
            .await
            .outcome(),
        "400 invalid_target"
    );
    assert_eq!(
        console.post("device_authorization", &[RESOURCE]).await.outcome(),
        "400 unauthorized_client"
    );
    let page = deployment.browser().get(&console.request(&[RESOURCE, ("scope", "")])).await;
    assert_eq!(page.says("redirect_uri").0.status, 400);

    assert!(acme.list("ListClients", json!({})).await.is_empty());
    for rpc in ["GetClient", "DisableClient", "DeleteClient"] {
        assert_eq!(acme.outcome(rpc, json!({ "id": cli.id })).await, "NOT_FOUND");
    }
    assert_eq!(
        acme.invalid(
            "CreateApi",
            json!({ "identifier": "https://b.example.com", "name": "B", "client_ids": [cli.id] })
        )
        .await,
        "client_ids"
    );
}

#[tokio::test]
async fn a_consent_to_the_control_plane_is_asked_again_once_the_client_has_changed() {
    let fields =
        json!({ "control_plane": true, "first_party": false, "scopes": ["openid", "teams:read"] });
    let (mut scene, request) =
        (super::Scene::with_client(fields).await, [RESOURCE, ("scope", "teams:read")]);
    let page = scene.authorize(&request).await;
    scene.browser.submit(&page, &[("decision", "allow")]).await;
    assert_ne!(scene.ask(&request).await.param("code"), "");
    scene.acme.ok("RotateClientSecret", json!({ "id": scene.app.id })).await;
    assert_eq!(scene.ask(&request).await.heading(), page.heading());
    // Nor does agreeing to something else renew it.
    let harmless = scene.ask(&[("scope", "openid"), ("prompt", "consent")]).await;
    assert_ne!(scene.browser.submit(&harmless, &[("decision", "allow")]).await.param("code"), "");
    assert_eq!(scene.ask(&request).await.heading(), page.heading());
}
