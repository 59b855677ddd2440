//! A scope that is also a permission goes only to those who hold it.

use serde_json::{Value, json};

use super::{Scene, claims};

const ASKED: [(&str, &str); 1] = [("scope", "openid docs:read docs:write calendar:read")];

async fn with_roles() -> Scene {
    let scopes = ["openid", "docs:read", "docs:write", "calendar:read"];
    let scene = Scene::with_client(json!({ "scopes": scopes })).await;
    for (slug, permission) in [("reader", "docs:read"), ("writer", "docs:write")] {
        scene.acme.create("Role", json!({ "slug": slug, "permissions": [permission] })).await;
    }
    scene.acme.ok("AssignRole", json!({ "user_id": scene.ann.id, "role_id": "reader" })).await;
    scene
}

/// Asserts that the response, the token and the introspection of both tokens list just these.
async fn assert_scopes(scene: &Scene, tokens: &Value, expected: &str) {
    let access = scene.app.introspect(&tokens["access_token"]).await;
    let refresh = scene.app.introspect(&tokens["refresh_token"]).await;
    assert_eq!(
        [&tokens["scope"], &claims(tokens)["scope"], &access["scope"], &refresh["scope"]],
        [expected; 4]
    );
    assert_eq!(access.to_string().contains("docs:write"), expected.contains("docs:write"));
}

#[tokio::test]
async fn a_user_gets_one_only_while_they_hold_it_at_issue_at_refresh_and_in_introspection() {
    let mut scene = with_roles().await;
    let tokens = scene.tokens(&ASKED).await;
    assert_scopes(&scene, &tokens, "openid docs:read calendar:read").await;

    let writer = json!({ "user_id": scene.ann.id, "role_id": "writer" });
    scene.acme.ok("AssignRole", writer.clone()).await;
    let tokens = scene.app.refresh(&tokens).await.json();
    assert_scopes(&scene, &tokens, ASKED[0].1).await;

    scene.acme.ok("UnassignRole", writer).await;
    assert_eq!(
        scene.app.introspect(&tokens["access_token"]).await["scope"],
        "openid docs:read calendar:read"
    );
    // A role names it only after the token was made.
    scene.acme.create("Role", json!({ "slug": "planner", "permissions": ["calendar:*"] })).await;
    assert_eq!(scene.app.introspect(&tokens["access_token"]).await["scope"], "openid docs:read");
    let tokens = scene.app.refresh(&tokens).await.json();
    assert_scopes(&scene, &tokens, "openid docs:read").await;

    let nothing = scene.tokens(&[("scope", "docs:write")]).await;
    assert_eq!((&nothing["scope"], &claims(&nothing)["scope"]), (&json!(""), &Value::Null));
}

#[tokio::test]
async fn deleting_the_role_leaves_its_permission_in_the_catalogue_and_the_scope_closed() {
    let mut scene = with_roles().await;
    scene.acme.ok("DeleteRole", json!({ "id": "writer" })).await;
    assert_eq!(scene.tokens(&ASKED).await["scope"], "openid docs:read calendar:read");
    let catalogue = scene.acme.list("ListPermissions", json!({})).await;
    let entry = catalogue.iter().find(|entry| entry["name"] == "docs:write").unwrap();
    assert_eq!(entry["implicit"], true);

    let described = json!({ "name": "docs:write", "description": "Write documents" });
    assert_eq!(scene.acme.create("Permission", described.clone()).await, entry["id"]);
    assert_eq!(scene.acme.outcome("CreatePermission", described).await, "ALREADY_EXISTS");
    scene.acme.ok("DeletePermission", json!({ "id": entry["id"] })).await;
    assert_eq!(scene.tokens(&ASKED).await["scope"], ASKED[0].1);
}

#[tokio::test]
async fn one_that_is_held_only_in_a_subtenant_is_not_listed_but_counts_there() {
    let mut scene = with_roles().await;
    let staging = scene.acme.create("Subtenant", json!({ "slug": "staging" })).await;
    let writer = json!({ "user_id": scene.ann.id, "role_id": "writer", "subtenant_id": staging });
    scene.acme.ok("AssignRole", writer).await;
    let tokens = scene.tokens(&ASKED).await;
    assert_scopes(&scene, &tokens, "openid docs:read calendar:read").await;
    let check = json!({ "credential": tokens["access_token"], "audience": scene.app.id, "permission": "docs:write" });
    for (subtenant, allowed) in [("staging", true), ("default", false)] {
        assert_eq!(
            scene.acme.in_subtenant(subtenant).ok("Check", check.clone()).await["allowed"],
            allowed
        );
    }
}

#[tokio::test]
async fn a_client_that_acts_for_itself_gets_one_from_its_service_identity_or_from_whoever_could_give_it()
 {
    let scene = with_roles().await;
    let owner = scene.acme.create("ServiceIdentity", json!({ "handle": "sync" })).await;
    scene.acme.ok("AssignRole", json!({ "service_identity_id": owner, "role_id": "reader" })).await;
    let mut job = json!({ "name": "Job", "grant_types": ["client_credentials"], "scopes": ["docs:read", "docs:write"] });
    let developer = scene.acme.user("dev", &["developer"]).await;
    assert_eq!(developer.outcome("CreateClient", job.clone()).await, "ESCALATION_REFUSED");
    let alone = scene.other_app(job.clone()).await;
    assert_eq!(
        developer.outcome("RotateClientSecret", json!({ "id": alone.id })).await,
        "ESCALATION_REFUSED"
    );
    job["service_identity_id"] = json!(owner);
    for (app, scope) in [(alone, "docs:read docs:write"), (scene.other_app(job).await, "docs:read")]
    {
        let tokens = app.post("token", &[("grant_type", "client_credentials")]).await.json();
        assert_eq!(claims(&tokens)["scope"], scope);
    }
}
