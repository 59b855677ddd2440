//! Grants and access checks.

mod board;
mod forward_auth;
mod model;
mod walk;

use lanyard_testkit::{Deployment, column, text, until};
use serde_json::{Value, json};

fn post(id: &str) -> Value {
    json!({ "type": "post", "id": id })
}

/// What `Check` says.
fn answer(has_permission: bool, has_bits: bool, mask: u32) -> Value {
    let reason = match (has_permission, has_bits) {
        (false, _) => "PERMISSION_MISSING",
        (true, false) => "GRANT_MISSING",
        (true, true) => "",
    };
    json!({ "allowed": reason.is_empty(), "has_permission": has_permission, "mask": mask, "sources": [], "reason": reason })
}

#[tokio::test]
async fn an_action_needs_the_permission_and_the_bit_and_the_explanation_names_both() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, team) =
        (acme.user("ann", &[]).await, acme.create("Team", json!({ "name": "Editors" })).await);
    acme.create("Role", json!({ "slug": "editor", "permissions": ["posts:*"] })).await;
    acme.ok("AddTeamMember", json!({ "team_id": team, "user_id": ann.id })).await;
    let question =
        json!({ "permission": "posts:update", "resource": post("1"), "mask": 0x8000_0001_u32 });
    for (rpc, request, has_permission, mask) in [
        (
            "SetGrant",
            json!({ "resource": post("1"), "subject": { "user_id": ann.id }, "mask": 1 }),
            false,
            1,
        ),
        ("AssignRole", json!({ "team_id": team, "role_id": "editor" }), true, 1),
        (
            "SetGrant",
            json!({ "resource": post("1"), "subject": { "team_id": team }, "mask": 0x8000_0000_u32 }),
            true,
            0x8000_0001_u32,
        ),
    ] {
        acme.ok(rpc, request).await;
        let expected = answer(has_permission, mask > 1, mask);
        assert_eq!(ann.ok("Check", question.clone()).await, expected);
    }
    let why = ann.ok("ExplainAccess", json!({ "check": question })).await;
    assert_eq!(
        [
            &why["roles"][0]["role_slug"],
            &why["roles"][0]["team_id"],
            &why["grants"][0]["subject"]["user_id"],
            &why["grants"][1]["subject"]["team_id"]
        ],
        ["editor", &team, &ann.id, &team]
    );
    assert!(text(&why["summary"]).starts_with("The role editor gives posts:update."), "{why}");

    let blocker = deployment.database.connect().await;
    blocker.batch_execute("BEGIN; LOCK admin.grants, admin.resources, identity.members, identity.role_assignments, session.sessions").await.unwrap();
    assert_eq!(ann.ok("Check", question).await["allowed"], true, "from memory");
}

#[tokio::test]
async fn asking_about_others_needs_a_permission_and_a_batch_names_its_bad_item() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (ann, bob) = (acme.user("ann", &[]).await, acme.user("bob", &["viewer"]).await);
    let about_bob = json!({ "subject": { "user_id": bob.id }, "permission": "users:read" });
    for (rpc, request) in [
        ("Check", about_bob.clone()),
        ("Check", json!({ "credential": bob.access_token, "permission": "users:read" })),
        ("BatchCheck", json!({ "checks": [about_bob] })),
        ("ExplainAccess", json!({ "check": about_bob })),
        ("ListAccessibleResources", json!({ "subject": { "user_id": bob.id }, "type": "post" })),
        ("ListGrants", json!({})),
    ] {
        assert_eq!(ann.outcome(rpc, request).await, "PERMISSION_MISSING", "{rpc}");
    }
    assert_eq!(
        acme.invalid("BatchCheck", json!({ "checks": [about_bob, { "permission": "no colon" }] }))
            .await,
        "checks[1].permission"
    );
    assert_eq!(
        acme.invalid("BatchCheck", json!({ "checks": vec![&about_bob; 101] })).await,
        "checks"
    );
    assert_eq!(acme.ok("Check", about_bob.clone()).await["allowed"], true);
    acme.ok("DisableUser", json!({ "id": bob.id })).await;
    assert_eq!(acme.ok("Check", about_bob).await["allowed"], false);
}

#[tokio::test]
async fn the_list_of_what_one_can_see_pages_and_has_each_resource_once() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (ann, team) =
        (acme.user("ann", &[]).await, acme.create("Team", json!({ "name": "Readers" })).await);
    acme.ok("AddTeamMember", json!({ "team_id": team, "user_id": ann.id })).await;
    let (own, shared) = (json!({ "user_id": ann.id }), json!({ "team_id": team }));
    for (id, subject, mask) in [
        ("a", &own, 1),
        ("a", &shared, 2),
        ("b", &shared, 1),
        ("c", &own, 2),
        ("d", &own, 3),
        ("d", &shared, 1),
    ] {
        acme.ok("SetGrant", json!({ "resource": post(id), "subject": subject, "mask": mask }))
            .await;
    }
    acme.ok(
        "SetGrant",
        json!({ "resource": { "type": "note", "id": "e" }, "subject": own, "mask": 1 }),
    )
    .await;
    let visible = async |mask: u32, permission: &str| {
        column(
            &ann.list(
                "ListAccessibleResources",
                json!({ "type": "post", "mask": mask, "permission": permission, "page_size": 1 }),
            )
            .await,
            "id",
        )
        .concat()
    };
    assert_eq!(
        [visible(0, "").await, visible(3, "").await, visible(0, "posts:read").await],
        ["abd", "ad", ""]
    );

    acme.ok("ClearGrants", json!({ "resource": post("d") })).await;
    acme.ok("DeleteTeam", json!({ "id": team })).await;
    assert_eq!(visible(0, "").await, "a");
    until("the team's grants to go", async || acme.list("ListGrants", json!({})).await.len() == 3)
        .await;
}
