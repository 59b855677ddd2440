//! An API's scopes go only to its clients, and its tokens end with their place on it.

use lanyard_authority::access_token::CONTROL_PLANE;
use lanyard_testkit::{App, HttpResponse};
use serde_json::{Value, json};

use super::{ALIVE, ANN, DEAD, Scene, claims};

const NOTES: &str = "https://notes.example.com";
const FILES: &str = "https://files.example.com";

fn with_every_scope() -> Value {
    let grants = ["authorization_code", "refresh_token", "client_credentials"];
    json!({ "grant_types": grants, "scopes": ["openid", "notes", "files", "shared", "other"] })
}

/// The scene's client is a client of both APIs. Returns the id of Notes, and its server.
async fn with_apis() -> (Scene, String, App) {
    let scene = Scene::with_client(with_every_scope()).await;
    let server = scene.other_app(json!({})).await;
    let api = |identifier, scope| json!({ "identifier": identifier, "name": "API", "scopes": [scope, "shared"], "client_ids": [scene.app.id] });
    scene.acme.create("Api", api(FILES, "files")).await;
    let mut notes = api(NOTES, "notes");
    notes["server_client_id"] = json!(server.id);
    let id = scene.acme.create("Api", notes).await;
    (scene, id, server)
}

async fn for_itself(app: &App, scope: &str) -> HttpResponse {
    app.post("token", &[("grant_type", "client_credentials"), ("scope", scope)]).await
}

#[tokio::test]
async fn scopes_select_their_api_and_go_to_no_other_client() {
    let (mut scene, ..) = with_apis().await;
    let stranger = scene.other_app(with_every_scope()).await;
    assert_eq!(claims(&scene.tokens(&[("scope", "openid notes")]).await)["aud"], NOTES);
    for (scope, audience) in [("notes", NOTES), ("shared files", FILES), ("other", &scene.app.id)] {
        assert_eq!(claims(&for_itself(&scene.app, scope).await.json())["aud"], audience);
    }
    for (app, scope) in [
        (&stranger, "notes"),
        (&scene.app, "shared"),
        (&scene.app, "notes files"),
        (&scene.app, "notes other"),
    ] {
        assert_eq!(for_itself(app, scope).await.outcome(), "400 invalid_scope", "{scope}");
        assert_eq!(
            scene.browser.get(&app.request(&[("scope", scope)])).await.param("error"),
            "invalid_scope"
        );
    }
    let unasked = claims(&for_itself(&stranger, "").await.json());
    assert_eq!([&unasked["aud"], &unasked["scope"]], [&stranger.id, "other"]);

    // A grant from before the API had the scope loses it.
    let earlier = stranger.tokens(&mut scene.browser, ANN, &[("scope", "openid other")]).await;
    scene
        .acme
        .create("Api", json!({ "identifier": "urn:later", "name": "Later", "scopes": ["other"] }))
        .await;
    assert_eq!(stranger.refresh(&earlier).await.json()["scope"], "openid");
}

#[tokio::test]
async fn an_apis_server_sees_only_its_own_tokens_and_an_ordinary_client_none_of_the_control_plane()
{
    let (scene, _, server) = with_apis().await;
    let is_active =
        async |asker: &App, token: &Value| asker.introspect(token).await["active"] == true;
    for (scope, expected) in [("notes", true), ("files", false), ("other", false)] {
        let token = for_itself(&scene.app, scope).await.json()["access_token"].take();
        assert_eq!(
            [is_active(&server, &token).await, is_active(&scene.app, &token).await],
            [expected, true]
        );
    }
    let (login, tool) =
        (json!(scene.ann.access_token), scene.other_app(json!({ "control_plane": true })).await);
    assert_eq!([is_active(&server, &login).await, is_active(&scene.app, &login).await], [false; 2]);
    assert_eq!(tool.introspect(&login).await["aud"], CONTROL_PLANE);
}

#[tokio::test]
async fn taking_a_client_off_an_api_ends_its_tokens_for_good() {
    let (mut scene, notes, server) = with_apis().await;
    let asked = [("scope", "openid notes shared")];
    let (for_notes, for_files) =
        (scene.tokens(&asked).await, scene.tokens(&[("scope", "openid files")]).await);
    let acme = (*scene.acme).clone();
    let set = async |field: &str, mask: &str, value: Value| {
        acme.ok("UpdateApi", json!({ "api": { "id": notes, field: value }, "update_mask": mask }))
            .await
    };
    set("scopes", "scopes", json!(["notes"])).await;
    assert_eq!(server.introspect(&for_notes["access_token"]).await["scope"], "openid notes");

    let check = json!({ "credential": for_notes["access_token"], "audience": NOTES, "permission": "notes:read" });
    for clients in [json!([]), json!([scene.app.id])] {
        set("client_ids", "clientIds", clients).await;
        assert_eq!(server.introspect(&for_notes["access_token"]).await["active"], false);
        assert_eq!(scene.app.introspect(&for_notes["refresh_token"]).await["active"], false);
        assert_eq!(acme.ok("Check", check.clone()).await["reason"], "CREDENTIAL_REVOKED");
    }
    assert_eq!(scene.app.try_out(&for_notes).await, DEAD);
    assert_eq!(scene.app.try_out(&for_files).await, ALIVE);

    let again = scene.tokens(&[("scope", "openid notes")]).await;
    assert_eq!(server.introspect(&again["access_token"]).await["active"], true);
    acme.ok("DeleteApi", json!({ "id": notes })).await;
    acme.create("Api", json!({ "identifier": NOTES, "name": "Anew", "scopes": ["notes"], "client_ids": [scene.app.id] })).await;
    assert_eq!(scene.app.try_out(&again).await, DEAD);
}

#[tokio::test]
async fn taking_the_control_plane_from_a_client_ends_its_tokens_for_that() {
    let mut scene = Scene::with_client(json!({ "control_plane": true })).await;
    let tokens = scene.tokens(&[("resource", CONTROL_PLANE)]).await;
    let bearer = scene.acme.signed_in(&json!({ "tokens": tokens }));
    bearer.ok("GetCaller", json!({})).await;
    let check = json!({ "credential": tokens["access_token"], "permission": "notes:read" });
    assert_eq!(scene.acme.ok("Check", check).await["reason"], "WRONG_AUDIENCE");
    let change = json!({ "client": { "id": scene.app.id }, "update_mask": "controlPlane" });
    scene.acme.ok("UpdateClient", change).await;
    assert_eq!(bearer.outcome("GetCaller", json!({})).await, "CREDENTIAL_REVOKED");
}

#[tokio::test]
async fn taking_a_client_off_an_api_needs_no_say_over_the_clients_that_stay() {
    let (scene, notes, _) = with_apis().await;
    let owner = scene.acme.create("ServiceIdentity", json!({ "handle": "sync" })).await;
    let job = scene.other_app(json!({ "service_identity_id": owner })).await;
    let with = |clients: Value| json!({ "api": { "id": notes, "client_ids": clients } });
    let developer = scene.acme.user("dev", &["developer"]).await;
    let both = with(json!([scene.app.id, job.id]));
    assert_eq!(developer.outcome("UpdateApi", both.clone()).await, "PERMISSION_MISSING");
    scene.acme.ok("UpdateApi", both).await;
    let api = developer.ok("UpdateApi", with(json!([job.id]))).await;
    assert_eq!(api["api"]["client_ids"], json!([job.id]));
}
