//! Resource indicators, and exchanging a token for one to another API.

use chrono::TimeDelta;
use lanyard_testkit::{App, HttpResponse, jwt_part, text};
use serde_json::{Value, json};

use super::{ANN, Scene, claims, signer::Signer};

const NOTES: &str = "https://notes.example.com";
const FILES: &str = "https://files.example.com";
const ACCESS_TOKEN: &str = "urn:ietf:params:oauth:token-type:access_token";
const EXCHANGE: &str = "urn:ietf:params:oauth:grant-type:token-exchange";

#[tokio::test]
async fn a_token_is_for_the_api_that_was_asked_for_and_agreed_to() {
    let grants = ["authorization_code", "refresh_token", "client_credentials"];
    let mut scene = Scene::with_client(json!({ "first_party": false, "grant_types": grants, "scopes": ["openid", "read", "write", "other"] })).await;
    let mut ids = Vec::new();
    for (identifier, name) in [(NOTES, "My <b>notes</b>"), (FILES, "Files")] {
        ids.push(scene.acme.create("Api", json!({ "identifier": identifier, "name": name, "scopes": ["read", "write"], "client_ids": [scene.app.id] })).await);
    }
    scene
        .acme
        .create(
            "Api",
            json!({ "identifier": "urn:closed", "name": "Closed", "allow_dynamic_clients": true }),
        )
        .await;
    for resource in [
        "https://unknown.example.com",
        "urn:closed",
        &format!("{NOTES}#a"),
        "notes",
        "urn:lanyard:control-plane",
    ] {
        assert_eq!(
            scene.ask(&[("resource", resource)]).await.param("error"),
            "invalid_target",
            "{resource}"
        );
        let alone = scene
            .app
            .post("token", &[("grant_type", "client_credentials"), ("resource", resource)])
            .await;
        assert_eq!(alone.outcome(), "400 invalid_target");
    }
    assert_eq!(
        scene.ask(&[("resource", NOTES), ("resource", FILES)]).await.param("error"),
        "invalid_target"
    );
    assert_eq!(
        scene.ask(&[("resource", NOTES), ("scope", "other")]).await.param("error"),
        "invalid_scope"
    );
    assert_eq!(
        scene
            .acme
            .invalid(
                "CreateApi",
                json!({ "identifier": "urn:lanyard:control-plane", "name": "Ours" })
            )
            .await,
        "identifier"
    );

    let page = scene.authorize(&[("resource", NOTES), ("scope", "openid read")]).await;
    let landing =
        scene.browser.submit(page.says("Use My &#60;b&#62;notes"), &[("decision", "allow")]).await;
    assert_eq!(
        scene.app.redeem(&landing, &[("resource", FILES)]).await.outcome(),
        "400 invalid_target"
    );
    let tokens = scene.app.redeem(&landing, &[]).await.json();
    assert_eq!(
        [&claims(&tokens)["aud"], &jwt_part(text(&tokens["id_token"]), 1)["aud"]],
        [NOTES, &scene.app.id]
    );
    let page = scene.authorize(&[("resource", FILES), ("scope", "write")]).await;
    scene.browser.submit(page.says("Use Files"), &[("decision", "allow")]).await;
    scene.ask(&[("resource", FILES), ("scope", "read")]).await.says("Use Files");
    assert_ne!(scene.ask(&[("resource", NOTES), ("scope", "read")]).await.param("code"), "");

    let elsewhere = [
        ("grant_type", "refresh_token"),
        ("refresh_token", text(&tokens["refresh_token"])),
        ("resource", FILES),
    ];
    assert_eq!(scene.app.post("token", &elsewhere).await.outcome(), "400 invalid_target");
    let tokens = scene.app.refresh(&tokens).await.json();
    assert_eq!(scene.app.introspect(&tokens["access_token"]).await["aud"], NOTES);
    let post = json!({ "type": "post", "id": "1" });
    scene
        .acme
        .ok(
            "SetGrant",
            json!({ "resource": post, "subject": { "user_id": scene.ann.id }, "mask": 1 }),
        )
        .await;
    for audience in [NOTES, FILES] {
        let check =
            json!({ "credential": tokens["access_token"], "resource": post, "audience": audience });
        assert_eq!(scene.acme.ok("Check", check).await["allowed"], audience == NOTES);
    }
    let own = claims(
        &scene
            .app
            .post("token", &[("grant_type", "client_credentials"), ("resource", FILES)])
            .await
            .json(),
    );
    assert_eq!([&own["aud"], &own["scope"]], [FILES, "read write"]);

    scene
        .acme
        .ok("UpdateApi", json!({ "api": { "id": ids[0] }, "update_mask": "clientIds" }))
        .await;
    assert_eq!(scene.app.refresh(&tokens).await.outcome(), "400 invalid_target");
}

async fn exchange(app: &App, tokens: &Value, more: &[(&str, &str)]) -> HttpResponse {
    let usual = [
        ("grant_type", EXCHANGE),
        ("subject_token", text(&tokens["access_token"])),
        ("subject_token_type", ACCESS_TOKEN),
    ];
    app.post("token", &[&usual, more].concat()).await
}

/// The app calls Notes, whose server calls Files, whose server may call Files again.
async fn chain() -> (Scene, App, App) {
    let scene = Scene::with_client(json!({ "scopes": ["openid", "read", "write", "admin"] })).await;
    let server = async |handle| {
        let owner = scene.acme.create("ServiceIdentity", json!({ "handle": handle })).await;
        let fields = json!({ "service_identity_id": owner, "access_token_algorithm": "ES256", "grant_types": [EXCHANGE, "client_credentials"], "scopes": ["read", "write", "admin"] });
        scene.other_app(fields).await
    };
    let (notes, files) = (server("notes").await, server("files").await);
    for (identifier, callers, server) in
        [(NOTES, json!([scene.app.id]), &notes.id), (FILES, json!([notes.id, files.id]), &files.id)]
    {
        let api = json!({ "identifier": identifier, "name": "API", "scopes": ["read", "write", "admin"], "client_ids": callers, "server_client_id": server });
        scene.acme.create("Api", api).await;
    }
    (scene, notes, files)
}

const FOR_NOTES: [(&str, &str); 2] = [("resource", NOTES), ("scope", "openid read write")];
const TO_FILES: (&str, &str) = ("resource", FILES);

#[tokio::test]
async fn an_exchange_only_narrows_and_only_for_whom_the_token_was_meant() {
    let (mut scene, notes, files) = chain().await;
    let first = scene.app.tokens(&mut scene.browser, ANN, &FOR_NOTES).await;
    let own = notes.post("token", &[("grant_type", "client_credentials")]).await.json();
    let (login, refresh) = (
        json!({ "access_token": scene.ann.access_token }),
        json!({ "access_token": first["refresh_token"] }),
    );
    for (app, tokens, more, outcome) in [
        (&scene.app, &first, &[TO_FILES][..], "400 unauthorized_client"),
        (&files, &first, &[TO_FILES], "400 invalid_request"),
        (&notes, &login, &[TO_FILES], "400 invalid_request"),
        (&notes, &refresh, &[TO_FILES], "400 invalid_request"),
        (&notes, &own, &[TO_FILES], "400 invalid_request"),
        (&notes, &first, &[], "400 invalid_request"),
        (&notes, &first, &[("audience", NOTES)], "400 invalid_target"),
        (&notes, &first, &[TO_FILES, ("scope", "admin")], "400 invalid_scope"),
        (
            &notes,
            &first,
            &[TO_FILES, ("requested_token_type", "urn:ietf:params:oauth:token-type:refresh_token")],
            "400 invalid_request",
        ),
        (
            &notes,
            &first,
            &[
                TO_FILES,
                ("actor_token", text(&first["access_token"])),
                ("actor_token_type", ACCESS_TOKEN),
            ],
            "400 invalid_request",
        ),
        (
            &notes,
            &first,
            &[
                TO_FILES,
                ("actor_token", text(&own["access_token"])),
                ("actor_token_type", ACCESS_TOKEN),
            ],
            "200",
        ),
    ] {
        assert_eq!(exchange(app, tokens, more).await.outcome(), outcome, "{more:?}");
    }

    scene.deployment.advance(TimeDelta::minutes(5));
    let second = exchange(&notes, &first, &[TO_FILES, ("scope", "read")]).await.json();
    assert!(second["issued_token_type"] == ACCESS_TOKEN && second["refresh_token"].is_null());
    assert_eq!(
        exchange(&files, &second, &[TO_FILES, ("scope", "write")]).await.outcome(),
        "400 invalid_scope"
    );
    let mut last = exchange(&files, &second, &[TO_FILES]).await.json();
    let said = claims(&last);
    assert_eq!(
        [
            &said["sub"],
            &said["aud"],
            &said["scope"],
            &said["act"]["sub"],
            &said["act"]["act"]["sub"]
        ],
        [&scene.ann.id, FILES, "read", &files.id, &notes.id]
    );
    assert_eq!(said["exp"], claims(&first)["exp"]);
    for _ in 2..5 {
        last = exchange(&files, &last, &[TO_FILES]).await.json();
    }
    assert_eq!(exchange(&files, &last, &[TO_FILES]).await.outcome(), "400 invalid_request");

    let landing = scene.authorize(&FOR_NOTES).await;
    let bound = super::dpop::redeem(&scene.app, &landing, &Signer::new(&scene.deployment).proof())
        .await
        .json();
    assert_eq!(exchange(&notes, &bound, &[TO_FILES]).await.outcome(), "400 invalid_request");

    scene
        .acme
        .policy(&format!(r#"forbid (principal, action, resource == Client::"{}");"#, notes.id))
        .await;
    assert_eq!(exchange(&notes, &first, &[TO_FILES]).await.outcome(), "400 invalid_request");
    assert_eq!(exchange(&files, &second, &[TO_FILES]).await.status, 200);
}

#[tokio::test]
async fn an_exchanged_token_dies_with_whatever_it_came_from() {
    for ending in
        ["first token", "grant", "middle token", "session", "key", "owner", "first client"]
    {
        let (mut scene, notes, files) = chain().await;
        let first = scene.app.tokens(&mut scene.browser, ANN, &FOR_NOTES).await;
        let second = exchange(&notes, &first, &[TO_FILES]).await.json();
        let third = exchange(&files, &second, &[TO_FILES]).await.json();
        assert_eq!(files.introspect(&third["access_token"]).await["active"], true);
        match ending {
            "first token" => {
                drop(scene.app.post("revoke", &[("token", text(&first["access_token"]))]).await)
            }
            "grant" => {
                drop(scene.app.post("revoke", &[("token", text(&first["refresh_token"]))]).await)
            }
            "middle token" => {
                drop(notes.post("revoke", &[("token", text(&second["access_token"]))]).await)
            }
            "session" => {
                drop(scene.acme.ok("RevokeSession", json!({ "id": claims(&first)["sid"] })).await)
            }
            "key" => drop(
                scene
                    .acme
                    .ok(
                        "RevokeSigningKey",
                        json!({ "id": jwt_part(text(&first["access_token"]), 0)["kid"] }),
                    )
                    .await,
            ),
            "owner" => {
                let id = scene.acme.list("ListServiceIdentities", json!({})).await[0]["id"].take();
                scene.acme.ok("DeleteServiceIdentity", json!({ "id": id })).await;
                assert_eq!(
                    exchange(&notes, &first, &[TO_FILES]).await.outcome(),
                    "400 unauthorized_client"
                );
            }
            _ => drop(scene.acme.ok("DisableClient", json!({ "id": scene.app.id })).await),
        }
        assert_eq!(files.introspect(&third["access_token"]).await["active"], false, "{ending}");
    }
}
