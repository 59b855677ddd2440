//! Roles, and the rule that nobody gains or gives more than they hold.

use chrono::TimeDelta;
use lanyard_testkit::{Deployment, PASSWORD, column};
use serde_json::json;

#[tokio::test]
async fn every_workspace_has_six_roles_that_cannot_be_changed() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let roles = acme.list("ListRoles", json!({})).await;
    assert_eq!(
        column(&roles, "slug"),
        ["owner", "admin", "developer", "billing", "member", "viewer"]
    );
    assert_eq!(roles[0]["permissions"], json!(["*"]));
    assert_eq!(
        acme.outcome("UpdateRole", json!({ "role": { "id": "viewer", "permissions": ["*"] } }))
            .await,
        "BUILT_IN"
    );
    assert_eq!(acme.outcome("DeleteRole", json!({ "id": "viewer" })).await, "BUILT_IN");
    assert_eq!(acme.outcome("CreateRole", json!({ "slug": "owner" })).await, "ALREADY_EXISTS");

    let admin = acme.user("admin", &["admin"]).await;
    for role in &roles[1..] {
        admin.ok("AssignRole", json!({ "user_id": admin.id, "role_id": role["id"] })).await;
    }
}

#[tokio::test]
async fn a_change_of_role_applies_to_the_very_next_call() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    let can_list = async || ann.outcome("ListUsers", json!({})).await == "OK";
    let assignment = json!({ "user_id": ann.id, "role_id": "support" });
    acme.ok("CreateRole", json!({ "slug": "support", "permissions": ["users:*"] })).await;
    assert!(!can_list().await);

    for (rpc, request, allowed) in [
        ("AssignRole", assignment.clone(), true),
        ("AssignRole", assignment.clone(), true),
        (
            "UpdateRole",
            json!({ "role": { "id": "support", "permissions": ["users:create"] } }),
            false,
        ),
        ("UpdateRole", json!({ "role": { "id": "support", "permissions": ["users:read"] } }), true),
        ("UnassignRole", assignment.clone(), false),
        ("AssignRole", assignment, true),
        ("DeleteRole", json!({ "id": "support" }), false),
        ("CreateRole", json!({ "slug": "support", "permissions": ["users:read"] }), false),
    ] {
        acme.ok(rpc, request).await;
        assert_eq!(can_list().await, allowed, "after {rpc}");
    }
    assert!(acme.list("ListRoleAssignments", json!({ "user_id": ann.id })).await.is_empty());
}

#[tokio::test]
async fn an_admin_cannot_become_or_displace_an_owner_by_any_route() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (owner, _second) =
        (acme.user("owner", &["owner"]).await, acme.user("second", &["owner"]).await);
    let (admin, gone) = (acme.user("admin", &["admin"]).await, acme.user("gone", &["owner"]).await);
    acme.ok("DeleteUser", json!({ "id": gone.id })).await;
    acme.ok("CreateRole", json!({ "slug": "mighty", "permissions": ["sign_in_policies:*"] })).await;
    admin.ok("CreateRole", json!({ "slug": "modest", "permissions": ["users:read"] })).await;

    for (rpc, request) in [
        ("AssignRole", json!({ "user_id": admin.id, "role_id": "owner" })),
        ("AssignRole", json!({ "user_id": admin.id, "role_id": "mighty" })),
        ("UnassignRole", json!({ "user_id": owner.id, "role_id": "owner" })),
        ("CreateRole", json!({ "slug": "mine", "permissions": ["*"] })),
        ("UpdateRole", json!({ "role": { "id": "modest", "permissions": ["workspace:*"] } })),
        ("UpdateRole", json!({ "role": { "id": "mighty", "permissions": ["users:read"] } })),
        ("DeleteRole", json!({ "id": "mighty" })),
        ("CreateApiKey", json!({ "name": "mine", "permissions": ["workspace:close"] })),
        ("SetPassword", json!({ "id": owner.id, "password": PASSWORD })),
        ("UpdateUser", json!({ "user": { "id": owner.id, "email": "mine@example.com" } })),
        ("DisableUser", json!({ "id": owner.id })),
        ("DeleteUser", json!({ "id": owner.id })),
        ("RestoreUser", json!({ "id": gone.id })),
        ("UnlockUser", json!({ "user_id": owner.id })),
        ("UpdateWorkspace", json!({ "workspace": { "settings": { "lockout_threshold": 100 } } })),
    ] {
        assert_eq!(
            admin.outcome(rpc, request.clone()).await,
            "ESCALATION_REFUSED",
            "{rpc} {request}"
        );
    }
    assert_eq!(owner.me().await, "OK");
    assert_eq!(
        column(
            &acme.list("ListRoleAssignments", json!({ "user_id": admin.id })).await,
            "role_slug"
        ),
        ["admin"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn the_last_owner_stays_even_when_two_leave_at_once() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (ann, bob) = (acme.user("ann", &["owner"]).await.id, acme.user("bob", &["owner"]).await.id);
    let leave = async |way: &str, user: &str| match way {
        "UnassignRole" => acme.outcome(way, json!({ "user_id": user, "role_id": "owner" })).await,
        _ => acme.outcome(way, json!({ "id": user })).await,
    };
    let ways = ["UnassignRole", "DisableUser", "DeleteUser"];
    for round in 0..27 {
        let mut outcomes: [String; 2] =
            tokio::join!(leave(ways[round % 3], &ann), leave(ways[round / 3 % 3], &bob)).into();
        outcomes.sort();
        assert_eq!(outcomes, ["LAST_OWNER", "OK"]);
        for user in [&ann, &bob] {
            acme.ok("RestoreUser", json!({ "id": user })).await;
            acme.ok("AssignRole", json!({ "user_id": user, "role_id": "owner" })).await;
        }
    }
    assert_eq!(acme.list("ListRoleAssignments", json!({ "role_id": "owner" })).await.len(), 2);
}

#[tokio::test]
async fn names_for_later_releases_cannot_be_taken() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let reserved = "lanyard_reports:read";
    for (rpc, request, field) in [
        ("CreateRole", json!({ "slug": "early", "permissions": [reserved] }), "permissions"),
        ("CreateApiKey", json!({ "name": "early", "permissions": [reserved] }), "permissions"),
        ("CreatePermission", json!({ "name": reserved }), "name"),
    ] {
        assert_eq!(acme.invalid(rpc, request).await, field);
    }
}

#[tokio::test]
async fn an_admin_manages_users_who_hold_an_applications_permissions() {
    let (_deployment, acme, _mailbox) = Deployment::with_mail().await;
    let admin = acme.user("admin", &["admin"]).await;
    admin.ok("CreateRole", json!({ "slug": "reader", "permissions": ["posts:read"] })).await;
    let (ann, team) =
        (acme.user("ann", &[]).await, admin.create("Team", json!({ "name": "Readers" })).await);
    for (rpc, request) in [
        ("AssignRole", json!({ "user_id": ann.id, "role_id": "reader" })),
        ("AssignRole", json!({ "team_id": team, "role_id": "reader" })),
        ("AddTeamMember", json!({ "team_id": team, "user_id": ann.id })),
        ("DisableUser", json!({ "id": ann.id })),
        ("EnableUser", json!({ "id": ann.id })),
        ("ResetFactors", json!({ "user_id": ann.id })),
        ("SetPassword", json!({ "id": ann.id, "password": PASSWORD })),
        ("UpdateUser", json!({ "user": { "id": ann.id, "email": "lee@example.com" } })),
        (
            "CreateInvitation",
            json!({ "email": "new@example.com", "role_ids": ["reader"], "team_ids": [team] }),
        ),
        ("UpdateRole", json!({ "role": { "id": "reader", "is_default": true } })),
        ("CreateUser", json!({ "email": "bob@example.com" })),
    ] {
        assert_eq!(admin.outcome(rpc, request).await, "OK", "{rpc}");
    }
    assert!(acme.sign_in("lee@example.com").await.may("posts:read").await);
    assert!(!admin.may("posts:read").await);
}

#[tokio::test]
async fn taking_an_applications_permissions_away_does_not_need_them_and_giving_them_does() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let role = json!({ "slug": "writer", "permissions": ["posts:read", "posts:write"] });
    acme.ok("CreateRole", role).await;
    let (ann, team) = (
        acme.user("ann", &["writer"]).await,
        acme.create("Team", json!({ "name": "Writers" })).await,
    );
    let service = acme.create("ServiceIdentity", json!({ "handle": "sync" })).await;
    let (place, held) = (
        json!({ "team_id": team, "user_id": ann.id }),
        json!({ "user_id": ann.id, "role_id": "writer" }),
    );
    acme.ok("AssignRole", json!({ "team_id": team, "role_id": "writer" })).await;
    acme.ok("AssignRole", json!({ "service_identity_id": service, "role_id": "writer" })).await;
    acme.ok("AddTeamMember", place.clone()).await;
    let (_, key) =
        acme.api_key("key", &["users:*", "teams:*", "roles:*", "service_identities:*"]).await;
    let set_permissions = |names| json!({ "role": { "id": "writer", "permissions": names } });
    let refused = "ESCALATION_REFUSED";
    for (rpc, request, outcome) in [
        ("SetPassword", json!({ "id": ann.id, "password": PASSWORD }), refused),
        ("UpdateUser", json!({ "user": { "id": ann.id, "email": "mine@example.com" } }), refused),
        ("DisableUser", json!({ "id": ann.id }), "OK"),
        ("EnableUser", json!({ "id": ann.id }), refused),
        ("RemoveTeamMember", place.clone(), "OK"),
        ("AddTeamMember", place, refused),
        ("UnassignRole", held.clone(), "OK"),
        ("AssignRole", held, refused),
        ("UpdateRole", set_permissions(json!(["posts:read"])), "OK"),
        ("UpdateRole", set_permissions(json!(["posts:*"])), refused),
        ("UpdateRole", json!({ "role": { "id": "writer", "is_default": true } }), refused),
        ("DeleteServiceIdentity", json!({ "id": service }), "OK"),
        ("DeleteTeam", json!({ "id": team }), "OK"),
        ("DeleteRole", json!({ "id": "writer" }), "OK"),
    ] {
        assert_eq!(key.outcome(rpc, request.clone()).await, outcome, "{rpc} {request}");
    }
    assert_eq!(ann.me().await, "CREDENTIAL_REVOKED");
}

#[tokio::test]
async fn an_old_sign_in_makes_nobody_an_administrator_but_can_take_access_away() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (owner, ann) = (acme.user("owner", &["owner"]).await, acme.user("ann", &["viewer"]).await);
    let team = acme.create("Team", json!({ "name": "Admins" })).await;
    acme.ok("AssignRole", json!({ "team_id": team, "role_id": "admin" })).await;
    deployment.advance(TimeDelta::hours(1));
    let tokens = acme.refresh(&owner.refresh_token).await.unwrap();
    let (old, again) = (acme.signed_in(&json!({ "tokens": tokens })), "RECENT_SIGN_IN_REQUIRED");
    for (rpc, request, outcome) in [
        ("CreateRole", json!({ "slug": "reader", "permissions": ["posts:read"] }), "OK"),
        ("AssignRole", json!({ "user_id": ann.id, "role_id": "reader" }), "OK"),
        ("UnassignRole", json!({ "user_id": ann.id, "role_id": "viewer" }), "OK"),
        ("UpdateRole", json!({ "role": { "id": "reader", "permissions": ["roles:*"] } }), again),
        ("UpdateRole", json!({ "role": { "id": "admin", "is_default": true } }), again),
        ("CreateRole", json!({ "slug": "all", "permissions": ["*"], "is_default": true }), again),
        ("AssignRole", json!({ "user_id": ann.id, "role_id": "admin" }), again),
        ("AddTeamMember", json!({ "user_id": ann.id, "team_id": team }), again),
        ("TransferOwnership", json!({ "user_id": ann.id }), again),
    ] {
        assert_eq!(old.outcome(rpc, request.clone()).await, outcome, "{rpc} {request}");
    }
    assert!(!acme.sign_in(&ann.email).await.may("roles:assign").await);
}
