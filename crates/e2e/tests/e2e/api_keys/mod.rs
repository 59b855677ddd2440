//! API keys.

mod lineage;
mod presenting;
mod restrictions;
mod sets;

use chrono::{DateTime, TimeDelta};
use futures_util::future::join_all;
use lanyard_testkit::{Deployment, column, text, until};
use serde_json::json;

#[tokio::test]
async fn a_key_is_shown_once_and_known_by_its_name_and_prefix() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &["developer"]).await;
    let created =
        ann.ok("CreateApiKey", json!({ "name": "deploy", "permissions": ["users:read"] })).await;
    let (key, secret) = (&created["api_key"], text(&created["secret"]));
    assert!(
        secret.starts_with("lyk_")
            && secret.strip_prefix(text(&key["prefix"])).unwrap().len() == 65
    );
    assert_eq!([&key["owner_user_id"], &key["creator"]["id"]], [&ann.id; 2].map(String::as_str));
    assert_eq!(ann.list("ListApiKeys", json!({})).await, std::slice::from_ref(key));
    assert_eq!(acme.fail("CreateApiKey", json!({ "name": "deploy" })).await.field, "name");

    let bearer = ann.nobody().bearing(secret);
    assert_eq!(
        [
            bearer.outcome("ListUsers", json!({})).await,
            bearer.outcome("ListRoles", json!({})).await
        ],
        ["OK", "PERMISSION_MISSING"]
    );
    until("the last use", async || {
        ann.ok("GetApiKey", json!({ "id": key["id"] })).await["api_key"]["last_use_time"]
            .is_string()
    })
    .await;

    assert_eq!(
        acme.user("bob", &["developer"])
            .await
            .outcome("RevokeApiKey", json!({ "id": key["id"] }))
            .await,
        "PERMISSION_MISSING"
    );
    for _ in 0..2 {
        ann.ok("RevokeApiKey", json!({ "id": key["id"] })).await;
    }
    assert_eq!(bearer.me().await, "CREDENTIAL_REVOKED");
    acme.ok("CreateApiKey", json!({ "name": "deploy" })).await;
    assert_eq!(
        column(&acme.list("ListApiKeys", json!({ "include_revoked": true })).await, "status"),
        ["API_KEY_STATUS_ACTIVE", "API_KEY_STATUS_REVOKED"]
    );
}

#[tokio::test]
async fn a_key_lives_exactly_as_long_as_was_asked_or_is_refused() {
    let (deployment, acme) = Deployment::with_acme().await;
    let created = acme
        .ok("CreateApiKey", json!({ "name": "brief", "permissions": ["*"], "ttl": "300s" }))
        .await;
    let time =
        |field: &str| DateTime::parse_from_rfc3339(text(&created["api_key"][field])).unwrap();
    assert_eq!(time("expire_time") - time("create_time"), TimeDelta::minutes(5));
    assert_eq!(acme.invalid("CreateApiKey", json!({ "name": "none", "ttl": "0s" })).await, "ttl");
    assert_eq!(
        acme.invalid(
            "CreateApiKey",
            json!({ "name": "past", "expire_time": "2020-01-01T00:00:00Z" })
        )
        .await,
        "expire_time"
    );

    let brief = acme.nobody().bearing(text(&created["secret"]));
    assert_eq!(
        brief.invalid("CreateApiKey", json!({ "name": "longer", "ttl": "301s" })).await,
        "ttl"
    );
    assert_eq!(
        brief.ok("CreateApiKey", json!({ "name": "child" })).await["api_key"]["expire_time"],
        created["api_key"]["expire_time"]
    );
    deployment.advance(TimeDelta::minutes(4));
    assert_eq!(brief.outcome("ListUsers", json!({})).await, "OK");
    deployment.advance(TimeDelta::minutes(1));
    assert_eq!(brief.outcome("ListUsers", json!({})).await, "CREDENTIAL_EXPIRED");
}

#[tokio::test]
async fn a_users_key_shrinks_with_them_and_a_workspaces_key_outlasts_them() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (admin, developer) = (
        acme.user("admin", &["admin", "member"]).await,
        acme.user("developer", &["developer"]).await,
    );
    let shared =
        json!({ "name": "shared", "permissions": ["users:read"], "workspace_owned": true });
    assert_eq!(developer.outcome("CreateApiKey", shared.clone()).await, "PERMISSION_MISSING");
    let (_, own) = admin.api_key("own", &["users:*", "keys:issue", "workspace_keys:issue"]).await;
    assert_eq!(own.invalid("CreateApiKey", shared.clone()).await, "workspace_owned");
    let shared = acme.nobody().bearing(text(&admin.ok("CreateApiKey", shared).await["secret"]));

    acme.ok("UnassignRole", json!({ "user_id": admin.id, "role_id": "admin" })).await;
    assert_eq!(
        [own.outcome("ListUsers", json!({})).await, own.outcome("CreateUser", json!({})).await],
        ["OK", "PERMISSION_MISSING"]
    );
    acme.ok("DeleteUser", json!({ "id": admin.id })).await;
    assert_eq!(
        [own.outcome("ListUsers", json!({})).await, shared.outcome("ListUsers", json!({})).await],
        ["CREDENTIAL_REVOKED", "OK"]
    );

    let by_operator =
        acme.ok("CreateApiKey", json!({ "name": "by an operator" })).await["api_key"].take();
    assert_eq!(
        [&by_operator["owner_user_id"], &by_operator["parent_id"], &by_operator["creator"]["type"]],
        ["", "", "ACTOR_TYPE_API_KEY"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn revoking_a_key_revokes_all_that_it_made_even_at_that_moment() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (root, mut deepest) = acme.api_key("1", &["keys:issue"]).await;
    assert_eq!(
        deepest.outcome("CreateApiKey", json!({ "name": "more", "permissions": ["keys:*"] })).await,
        "ESCALATION_REFUSED"
    );
    let mut chain = Vec::new();
    for depth in 2..=10 {
        chain.push(deepest.clone());
        deepest = deepest.api_key(&depth.to_string(), &["keys:issue"]).await.1;
    }
    assert_eq!(deepest.outcome("CreateApiKey", json!({ "name": "11" })).await, "LIMIT_REACHED");

    let minting = join_all((0..27).map(|number| {
        chain[number % 9].outcome("CreateApiKey", json!({ "name": format!("racing {number}") }))
    }));
    tokio::join!(minting, acme.ok("RevokeApiKey", json!({ "id": root })));
    assert!(acme.list("ListApiKeys", json!({})).await.is_empty());
    assert_eq!(deepest.me().await, "CREDENTIAL_REVOKED");
}
