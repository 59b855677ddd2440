//! Nobody undoes the pause or the rate limit of somebody above them.

use lanyard_testkit::{ApiKey, Client, Deployment};
use serde_json::json;

const REFUSED: &str = "PERMISSION_MISSING";

async fn limit(caller: &Client, key: &ApiKey, rate: i32) -> String {
    caller
        .outcome("SetApiKeyRateLimit", json!({ "id": key.id, "rate_limit_per_minute": rate }))
        .await
}

async fn resume(caller: &Client, key: &ApiKey) -> String {
    caller.outcome("ResumeApiKey", json!({ "id": key.id })).await
}

#[tokio::test]
async fn an_owner_cannot_undo_an_admins_pause_or_rate_limit() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (admin, owner) =
        (acme.user("admin", &["admin"]).await, acme.user("ann", &["developer"]).await);
    let key = owner
        .mint(json!({ "name": "key", "permissions": ["keys:issue"], "rate_limit_per_minute": 500 }))
        .await;
    let (child, named) = (key.mint(json!({ "name": "child" })).await, json!({ "id": key.id }));
    assert_eq!([limit(&owner, &key, 600).await, limit(&admin, &key, 100).await], ["OK"; 2]);
    for (rate, outcome) in [(0, REFUSED), (101, REFUSED), (90, "OK"), (0, REFUSED)] {
        assert_eq!(limit(&owner, &key, rate).await, outcome);
    }
    assert_eq!(owner.ok("GetApiKey", named.clone()).await["api_key"]["rate_limit_per_minute"], 90);
    assert_eq!(
        [limit(&admin, &key, 0).await, limit(&owner, &key, 50).await, limit(&owner, &key, 0).await],
        ["OK"; 3]
    );

    owner.ok("PauseApiKey", named.clone()).await;
    assert_eq!(resume(&owner, &key).await, "OK");
    // Pausing first, or again afterwards, does not make the pause the owner's.
    owner.ok("PauseApiKey", json!({ "id": child.id })).await;
    for pauser in [&owner, &admin, &owner] {
        pauser.ok("PauseApiKey", named.clone()).await;
    }
    assert_eq!(resume(&owner, &key).await, REFUSED);
    owner.ok("RevokeApiKey", json!({ "id": key.id, "keep_descendants": true })).await;
    assert_eq!(resume(&owner, &child).await, REFUSED);
    assert_eq!(child.outcome("GetCaller", json!({})).await, "CREDENTIAL_PAUSED");
    assert_eq!(
        [resume(&admin, &child).await, child.outcome("GetCaller", json!({})).await],
        ["OK"; 2]
    );
}

#[tokio::test]
async fn a_key_cannot_undo_what_a_key_above_it_did_to_its_child() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let issuing = |name| json!({ "name": name, "permissions": ["keys:issue"] });
    let vendor = acme.mint(issuing("vendor")).await;
    let customer = vendor.mint(issuing("customer")).await;
    let job = customer.mint(json!({ "name": "job" })).await;
    vendor.ok("PauseApiKey", json!({ "id": job.id })).await;
    assert_eq!(limit(&vendor, &job, 10).await, "OK");
    assert_eq!([resume(&customer, &job).await, limit(&customer, &job, 0).await], [REFUSED; 2]);
    assert_eq!([resume(&vendor, &job).await, limit(&vendor, &job, 0).await], ["OK"; 2]);
}

#[tokio::test]
async fn an_admin_gives_an_applications_permission_to_a_workspace_key_but_no_key_gives_one_to_its_child()
 {
    let (_deployment, acme) = Deployment::with_acme().await;
    let admin = acme.user("admin", &["admin"]).await;
    let posts = json!({ "name": "posts", "permissions": ["posts:read"], "workspace_owned": true });
    assert!(admin.mint(posts.clone()).await.may("posts:read").await);
    let permissions = ["keys:issue", "lanyard_app_permissions:manage"];
    let parent = admin
        .mint(json!({ "name": "parent", "permissions": permissions, "workspace_owned": true }))
        .await;
    assert_eq!(parent.outcome("CreateApiKey", posts).await, "ESCALATION_REFUSED");
}
