//! Service identities.

use lanyard_testkit::{Deployment, text};
use serde_json::json;

#[tokio::test]
async fn its_keys_and_clients_do_what_it_holds_now_and_end_with_it() {
    let (deployment, acme) = Deployment::with_acme().await;
    let request = json!({ "handle": "ci.bot", "trust_class": "TRUST_CLASS_VERIFIED_ORG", "attestation": "c2lnbmVk" });
    let id = acme.create("ServiceIdentity", request).await;
    let stored = &acme.ok("GetServiceIdentity", json!({ "id": id })).await["service_identity"];
    assert_eq!(
        [&stored["trust_class"], &stored["attestation"]],
        ["TRUST_CLASS_VERIFIED_ORG", "c2lnbmVk"]
    );
    acme.create("Role", json!({ "slug": "poster", "permissions": ["posts:*"] })).await;
    acme.create("Scope", json!({ "name": "posts:read" })).await;
    let key = acme
        .mint(json!({ "name": "ci", "permissions": ["posts:read"], "service_identity_id": id }))
        .await;
    let app = deployment.app(&acme, json!({ "grant_types": ["client_credentials"], "scopes": ["posts:read"], "service_identity_id": id })).await;
    let new_token = async || {
        app.post("token", &[("grant_type", "client_credentials"), ("scope", "posts:read")]).await
    };
    let role = json!({ "service_identity_id": id, "role_id": "poster" });
    let token = new_token().await.json()["access_token"].take();

    let disabled = |disabled| json!({ "service_identity": { "id": id, "disabled": disabled }, "update_mask": "disabled" });
    for (rpc, request, held) in [
        ("AssignRole", role.clone(), true),
        ("UnassignRole", role.clone(), false),
        ("AssignRole", role, true),
        ("UpdateServiceIdentity", disabled(true), false),
        ("UpdateServiceIdentity", disabled(false), true),
        ("DeleteServiceIdentity", json!({ "id": id }), false),
    ] {
        acme.ok(rpc, request).await;
        for credential in [&*key.secret, text(&token)] {
            for (permission, allowed) in [("posts:read", held), ("posts:delete", false)] {
                let answer = acme
                    .ok("Check", json!({ "credential": credential, "audience": app.id, "permission": permission }))
                    .await;
                assert_eq!(answer["allowed"], allowed, "{permission} after {rpc}");
            }
        }
    }
    assert_eq!(new_token().await.outcome(), "400 unauthorized_client");
    acme.audit(json!({ "action": "api_key.revoked", "resource_id": key.id }), 1).await;
}

#[tokio::test]
async fn nobody_borrows_one_that_holds_more() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (admin, developer) =
        (acme.user("admin", &["admin"]).await, acme.user("developer", &["developer"]).await);
    let id = admin.create("ServiceIdentity", json!({ "handle": "deploy" })).await;
    let client =
        json!({ "name": "Job", "grant_types": ["client_credentials"], "service_identity_id": id });
    let app = deployment.app(&admin, client.clone()).await;
    let key = |permission: &str| json!({ "name": permission, "permissions": [permission], "service_identity_id": id });
    assert_eq!(developer.outcome("CreateApiKey", key("users:read")).await, "PERMISSION_MISSING");
    assert_eq!(
        developer.outcome("RotateClientSecret", json!({ "id": app.id })).await,
        "PERMISSION_MISSING"
    );

    acme.create("Role", json!({ "slug": "closer", "permissions": ["workspace:*"] })).await;
    acme.ok("AssignRole", json!({ "service_identity_id": id, "role_id": "closer" })).await;
    let strong = acme.mint(key("workspace:*")).await;
    for (rpc, request) in [
        ("CreateApiKey", key("workspace:close")),
        ("RotateApiKey", json!({ "id": strong.id })),
        ("CreateClient", client),
        ("RotateClientSecret", json!({ "id": app.id })),
        ("EnableClient", json!({ "id": app.id })),
        ("DeleteServiceIdentity", json!({ "id": id })),
    ] {
        assert_eq!(admin.outcome(rpc, request).await, "ESCALATION_REFUSED", "{rpc}");
    }
    let system = json!({ "handle": "root", "trust_class": "TRUST_CLASS_SYSTEM" });
    assert_eq!(admin.outcome("CreateServiceIdentity", system).await, "PERMISSION_MISSING");
}

#[tokio::test]
async fn disabling_it_also_stops_what_its_clients_do_for_users() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, id) = (
        acme.user("ann", &[]).await,
        acme.create("ServiceIdentity", json!({ "handle": "ci" })).await,
    );
    let app = deployment.app(&acme, json!({ "service_identity_id": id })).await;
    let tokens = app.tokens(&mut deployment.browser(), &ann.email, &[]).await;
    assert_eq!(app.userinfo(&tokens).await.outcome(), "200");
    acme.ok("UpdateServiceIdentity", json!({ "service_identity": { "id": id, "disabled": true } }))
        .await;
    assert_eq!(app.try_out(&tokens).await, ["401 invalid_token", "400 unauthorized_client"]);
    assert_eq!(app.introspect(&json!(ann.access_token)).await["error"], "unauthorized_client");
}
