//! A stolen session cannot be made permanent.

use chrono::TimeDelta;
use lanyard_authority::access_token::CONTROL_PLANE;
use lanyard_testkit::{Client, Deployment, PASSWORD, text};
use serde_json::{Value, json};

const TOO_OLD: &str = "RECENT_SIGN_IN_REQUIRED";

#[tokio::test]
async fn whatever_outlives_a_session_takes_a_recent_sign_in_which_a_refresh_is_not() {
    let (deployment, acme, _mailbox) = Deployment::with_mail().await;
    let (ann, bob) = (acme.user("ann", &["owner"]).await, acme.user("bob", &[]).await);
    let (key, app) =
        (ann.mint(json!({ "name": "own" })).await, deployment.app(&acme, json!({})).await);
    let (hook, url) =
        (crate::webhooks::unreachable_endpoint(&acme).await, "http://localhost:2/hook");
    let service = acme.create("ServiceIdentity", json!({ "handle": "sync" })).await;
    let connection = |slug| json!({ "slug": slug, "name": "GitHub", "provider": "SSO_PROVIDER_GITHUB", "client_id": "a", "client_secret": "b" });
    let sso = acme.create("SsoConnection", connection("old")).await;
    let calls = [
        ("CreateApiKey", json!({ "name": "another" })),
        (
            "CreateApiKey",
            json!({ "name": "shared", "workspace_owned": true, "permissions": ["users:*"] }),
        ),
        ("CreateApiKey", json!({ "name": "service", "service_identity_id": service })),
        ("RotateApiKey", json!({ "id": key.id })),
        ("CreateClient", json!({ "name": "Job", "grant_types": ["client_credentials"] })),
        ("RotateClientSecret", json!({ "id": app.id })),
        (
            "UpdateClient",
            json!({ "client": { "id": app.id, "token_endpoint_auth_method": "private_key_jwt", "jwks_uri": "https://keys.example.com/" } }),
        ),
        ("CreateWebhookEndpoint", json!({ "url": url, "event_types": ["master_key.added"] })),
        ("UpdateWebhookEndpoint", json!({ "webhook_endpoint": { "id": hook, "url": url } })),
        ("RotateWebhookSecret", json!({ "id": hook })),
        ("CreateSsoConnection", connection("new")),
        ("UpdateWorkspace", json!({ "workspace": { "settings": { "allow_sign_up": true } } })),
        (
            "UpdateWorkspace",
            json!({ "workspace": { "branding": { "link_url": "https://thief.example.com/" } } }),
        ),
        ("UpdateSsoConnection", json!({ "sso_connection": { "id": sso, "client_id": "c" } })),
        ("SetPassword", json!({ "id": bob.id, "password": "a password of the thief's" })),
        ("CreateUser", json!({ "email": "thief@example.com", "password": PASSWORD })),
        ("CreateInvitation", json!({ "email": "friend@example.com", "role_ids": ["admin"] })),
    ];
    deployment.advance(TimeDelta::minutes(11));
    let refreshed =
        acme.signed_in(&json!({ "tokens": acme.refresh(&ann.refresh_token).await.unwrap() }));
    for (rpc, request) in &calls {
        assert_eq!(refreshed.outcome(rpc, request.clone()).await, TOO_OLD, "{rpc}");
    }
    assert_eq!(key.outcome("GetCaller", json!({})).await, "OK");
    refreshed.ok("UpdateClient", json!({ "client": { "id": app.id, "name": "Renamed" } })).await;
    let again = acme.sign_in(&ann.email).await;
    for (rpc, request) in calls {
        again.ok(rpc, request).await;
    }
}

#[tokio::test]
async fn the_sign_in_must_still_be_allowed_also_when_a_client_acts_for_the_user() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &["admin"]).await;
    let scopes = ["keys:issue", "workspace_keys:issue"];
    let tool = deployment.app(&acme, json!({ "control_plane": true, "scopes": scopes })).await;
    let asked = [("resource", CONTROL_PLANE), ("scope", &scopes.join(" "))];
    let tokens: Value = tool.tokens(&mut deployment.browser(), &ann.email, &asked).await;
    let for_ann = acme.nobody().bearing(text(&tokens["access_token"]));
    let mint = async |caller: &Client, name: &str| {
        caller.outcome("CreateApiKey", json!({ "name": name, "workspace_owned": true })).await
    };
    assert_eq!([mint(&ann, "a").await, mint(&for_ann, "b").await], ["OK"; 2]);
    for (mark, outcome) in [("", "SIGN_IN_DENIED"), ("@require_mfa", TOO_OLD)] {
        let policy = acme
            .policy(&format!(r#"{mark} forbid (principal in Role::"admin", action, resource);"#))
            .await;
        assert_eq!([mint(&ann, "c").await, mint(&for_ann, "d").await], [outcome; 2]);
        acme.ok("DeleteSignInPolicy", json!({ "id": policy })).await;
    }
    deployment.advance(TimeDelta::minutes(11));
    assert_eq!(mint(&for_ann, "e").await, TOO_OLD);
    assert_eq!(acme.list("ListApiKeys", json!({})).await.len(), 2);
}

#[tokio::test]
async fn an_old_sign_in_takes_access_away_and_cannot_give_it_back() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &["owner"]).await;
    let [bob, cy, guest] =
        [acme.user("bob", &[]).await, acme.user("cy", &[]).await, acme.user("di", &[]).await];
    let (key, app) =
        (ann.mint(json!({ "name": "own" })).await, deployment.app(&acme, json!({})).await);
    let hook = crate::webhooks::unreachable_endpoint(&acme).await;
    let service = acme.create("ServiceIdentity", json!({ "handle": "sync" })).await;
    let by_id = |rpcs: [&'static str; 2], id: &str| rpcs.map(|rpc| (rpc, json!({ "id": id })));
    let toggle = |rpc, name: &str, id: &str| {
        [true, false].map(|disabled| {
            (rpc, json!({ name: { "id": id, "disabled": disabled }, "update_mask": "disabled" }))
        })
    };
    let stay = [60, 120].map(|minutes| {
        let end = (deployment.clock.now() + TimeDelta::minutes(minutes)).to_rfc3339();
        let member =
            json!({ "user_id": guest.id, "kind": "MEMBER_KIND_GUEST", "expire_time": end });
        ("UpdateMember", json!({ "member": member }))
    });
    let pairs = [
        by_id(["DisableUser", "EnableUser"], &bob.id),
        by_id(["DeleteUser", "RestoreUser"], &cy.id),
        by_id(["PauseApiKey", "ResumeApiKey"], &key.id),
        by_id(["DisableClient", "EnableClient"], &app.id),
        toggle("UpdateServiceIdentity", "service_identity", &service),
        toggle("UpdateWebhookEndpoint", "webhook_endpoint", &hook),
        stay,
    ];
    deployment.advance(TimeDelta::minutes(11));
    let again = acme.sign_in(&ann.email).await;
    for [(take, taking), (give, giving)] in pairs {
        ann.ok(take, taking).await;
        assert_eq!(ann.outcome(give, giving.clone()).await, TOO_OLD, "{give}");
        again.ok(give, giving).await;
    }
}
