//! What becomes of an individual's keys and grants in a workspace when they go.

use lanyard_testkit::{Platform, until};
use serde_json::json;

/// Does `meanwhile` while `call` waits to insert into `table`.
async fn while_held<T>(
    platform: &Platform,
    table: &str,
    call: impl Future<Output = T>,
    meanwhile: impl Future<Output = ()>,
) -> T {
    platform.settle().await;
    let blocker = platform.database.connect().await;
    blocker.batch_execute(&format!("BEGIN; LOCK {table} IN SHARE MODE")).await.unwrap();
    let waiting = "query LIKE '%INSERT%'";
    let release = async {
        until("the call to wait", async || platform.database.blocked(waiting).await > 0).await;
        meanwhile.await;
        blocker.batch_execute("COMMIT").await.unwrap();
    };
    tokio::join!(call, release).0
}

#[tokio::test]
async fn what_is_made_during_a_removal_ends_with_it() {
    let platform = Platform::start(&[]).await;
    let (ann, acme) = (platform.home.individual("ann").await, platform.tenant("acme").await);
    let (who, key) = (json!({ "user_id": ann.id }), json!({ "name": "key" }));
    let grant = json!({ "resource": { "type": "post", "id": "1" }, "subject": who, "mask": 1 });
    let is_all_gone = async || {
        acme.list("ListApiKeys", json!({ "owner_user_id": ann.id })).await.is_empty()
            && acme.list("ListGrants", json!({})).await.is_empty()
    };
    let join = async || {
        acme.admit(&ann, &["developer"]).await;
        acme.sign_in(&ann.email).await
    };
    let remove = async || drop(acme.ok("RemoveMember", who.clone()).await);

    let there = join().await;
    while_held(&platform, "identity.outbox", remove(), async {
        acme.ok("SetGrant", grant.clone()).await;
        there.mint(key.clone()).await;
    })
    .await;
    until("the key and the grant to go", &is_all_gone).await;

    let there = join().await;
    let late =
        while_held(&platform, "admin.api_keys", there.outcome("CreateApiKey", key), remove());
    assert_eq!(late.await, "CREDENTIAL_REVOKED");
    join().await;
    let late = while_held(&platform, "admin.resources", acme.outcome("SetGrant", grant), remove());
    assert_eq!(late.await, "NOT_FOUND");
    assert!(is_all_gone().await);
}

#[tokio::test]
async fn deleting_an_individual_revokes_their_keys_elsewhere_and_disabling_does_not() {
    let platform = Platform::start(&[]).await;
    let (ann, acme) = (platform.home.individual("ann").await, platform.tenant("acme").await);
    acme.admit(&ann, &["developer"]).await;
    let key = acme.sign_in(&ann.email).await.mint(json!({ "name": "key" })).await;
    for (rpc, count, status) in [("DisableUser", 1, "ACTIVE"), ("DeleteUser", 2, "REVOKED")] {
        platform.home.ok(rpc, json!({ "id": ann.id })).await;
        acme.audit(json!({ "action": "member.signed_out" }), count).await;
        let found = acme.ok("GetApiKey", json!({ "id": key.id })).await;
        assert_eq!(found["api_key"]["status"], format!("API_KEY_STATUS_{status}"));
    }
}

#[tokio::test]
async fn an_individual_who_is_made_last_owner_and_denied_can_leave_or_delete_their_account() {
    let platform = Platform::start(&[]).await;
    for (name, rpc) in [("ann", "LeaveWorkspace"), ("bob", "DeleteMe")] {
        let (individual, slug) = (platform.home.individual(name).await, format!("{name}-trap"));
        let trap = platform.tenant(&slug).await;
        trap.admit(&individual, &[]).await;
        trap.ok("AssignRole", json!({ "user_id": individual.id, "role_id": "owner" })).await;
        trap.policy(r#"forbid (principal in Role::"owner", action, resource);"#).await;

        let request = if rpc == "DeleteMe" { json!({}) } else { json!({ "workspace_id": slug }) };
        individual.ok(rpc, request).await;
        until("the member to go", async || trap.list("ListMembers", json!({})).await.is_empty())
            .await;

        // An operator gives the workspace its next owner.
        let heir = trap.user("heir", &[]).await;
        trap.ok("AssignRole", json!({ "user_id": heir.id, "role_id": "owner" })).await;
        assert!(heir.may("sso_connections:create").await);
    }
}
