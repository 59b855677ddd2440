//! Teams.

use lanyard_testkit::{Deployment, column};
use serde_json::json;

#[tokio::test]
async fn a_teams_roles_reach_its_members_and_their_keys_from_the_next_call() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (ann, team) =
        (acme.user("ann", &[]).await, acme.create("Team", json!({ "name": "Support" })).await);
    let (place, role) = (
        json!({ "team_id": team, "user_id": ann.id }),
        json!({ "team_id": team, "role_id": "developer" }),
    );
    acme.ok("AssignRole", role.clone()).await;
    assert!(!ann.may("users:read").await);
    acme.ok("AddTeamMember", place.clone()).await;
    let (_, key) = ann.api_key("key", &["users:read"]).await;
    assert_eq!(
        column(&acme.list("ListMembers", json!({ "team_id": team })).await, "user_id"),
        [&ann.id]
    );
    assert_eq!(
        column(&acme.list("ListTeams", json!({ "user_id": ann.id })).await, "name"),
        ["Support"]
    );

    for (rpc, request, held) in [
        ("UnassignRole", role.clone(), false),
        ("AssignRole", role, true),
        ("RemoveTeamMember", place.clone(), false),
        ("AddTeamMember", place, true),
        ("DeleteTeam", json!({ "id": team }), false),
    ] {
        acme.ok(rpc, request).await;
        assert_eq!([ann.may("users:read").await, key.may("users:read").await], [held; 2], "{rpc}");
    }
    acme.create("Team", json!({ "name": "Support" })).await;
    for name in ["Support", "support"] {
        assert_eq!(acme.outcome("CreateTeam", json!({ "name": name })).await, "ALREADY_EXISTS");
    }
}

#[tokio::test]
async fn a_team_is_no_way_to_more_than_one_holds() {
    let (_deployment, acme) = Deployment::with_acme().await;
    acme.create(
        "Role",
        json!({ "slug": "lead", "permissions": ["teams:*", "users:*", "roles:assign"] }),
    )
    .await;
    let (lead, ann) = (acme.user("lead", &["lead"]).await, acme.user("ann", &[]).await);
    let (admins, readers) = (
        acme.create("Team", json!({ "name": "Admins" })).await,
        acme.create("Team", json!({ "name": "Readers" })).await,
    );
    acme.ok("AssignRole", json!({ "team_id": admins, "role_id": "admin" })).await;
    acme.ok("AddTeamMember", json!({ "team_id": admins, "user_id": ann.id })).await;
    acme.ok("SetGrant", json!({ "resource": { "type": "post", "id": "1" }, "subject": { "team_id": readers }, "mask": 1 })).await;

    for (rpc, request) in [
        ("AddTeamMember", json!({ "team_id": admins, "user_id": lead.id })),
        ("AddTeamMember", json!({ "team_id": readers, "user_id": lead.id })),
        ("RemoveTeamMember", json!({ "team_id": admins, "user_id": ann.id })),
        ("DeleteTeam", json!({ "id": admins })),
        ("AssignRole", json!({ "team_id": readers, "role_id": "admin" })),
        ("SetPassword", json!({ "id": ann.id, "password": "now it is my account" })),
    ] {
        assert_eq!(lead.outcome(rpc, request).await, "ESCALATION_REFUSED", "{rpc}");
    }
    assert_eq!(
        acme.outcome("AssignRole", json!({ "team_id": admins, "role_id": "owner" })).await,
        "WRONG_STATE"
    );
    acme.ok("AddTeamMember", json!({ "team_id": readers, "user_id": lead.id })).await;
    lead.ok("AddTeamMember", json!({ "team_id": readers, "user_id": ann.id })).await;
}

#[tokio::test]
async fn taking_over_an_account_with_grants_needs_the_power_to_give_any() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (_, helpdesk) = acme.api_key("helpdesk", &["users:*"]).await;
    let (ann, team) =
        (acme.user("ann", &[]).await, acme.create("Team", json!({ "name": "Readers" })).await);
    acme.ok("SetGrant", json!({ "resource": { "type": "post", "id": "1" }, "subject": { "team_id": team }, "mask": 1 })).await;
    let takeovers = [
        ("SetPassword", json!({ "id": ann.id, "password": "now it is my account" })),
        ("UpdateUser", json!({ "user": { "id": ann.id, "email": "mine@example.com" } })),
        ("ResetFactors", json!({ "user_id": ann.id })),
    ];
    for (place, outcome) in [("AddTeamMember", "ESCALATION_REFUSED"), ("RemoveTeamMember", "OK")] {
        acme.ok(place, json!({ "team_id": team, "user_id": ann.id })).await;
        helpdesk
            .ok(
                "UpdateUser",
                json!({ "user": { "id": ann.id, "email": ann.email, "display_name": place } }),
            )
            .await;
        for (rpc, request) in &takeovers {
            assert_eq!(helpdesk.outcome(rpc, request.clone()).await, outcome, "{rpc}");
        }
    }

    let bob = acme.user("bob", &["admin"]).await;
    let (key, _) = bob.api_key("reader", &[]).await;
    acme.ok("UnassignRole", json!({ "user_id": bob.id, "role_id": "admin" })).await;
    acme.ok("SetGrant", json!({ "resource": { "type": "post", "id": "1" }, "subject": { "api_key_id": key }, "mask": 1 })).await;
    let takeover = json!({ "id": bob.id, "password": "now it is my account" });
    assert_eq!(helpdesk.outcome("SetPassword", takeover.clone()).await, "ESCALATION_REFUSED");
    acme.ok("RevokeApiKey", json!({ "id": key })).await;
    helpdesk.ok("SetPassword", takeover).await;
}

#[tokio::test]
async fn a_flood_of_roles_locks_nobody_out() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (owner, wide) = (
        acme.user("owner", &["owner"]).await,
        (0..200).map(|number| format!("{0:x>60}:{0:y>60}", number)).collect::<Vec<_>>(),
    );
    for team in 0..2 {
        let id = acme.create("Team", json!({ "name": team.to_string() })).await;
        acme.ok("AddTeamMember", json!({ "team_id": id, "user_id": owner.id })).await;
        for role in 0..90 {
            let role = acme
                .create(
                    "Role",
                    json!({ "slug": format!("role-{team}-{role}"), "permissions": wide }),
                )
                .await;
            acme.ok("AssignRole", json!({ "team_id": id, "role_id": role })).await;
        }
    }
    assert!(owner.may("workspace:close").await);
}

#[tokio::test]
async fn taking_somebody_out_of_a_team_does_not_need_its_grants_and_putting_them_back_does() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (ann, team) =
        (acme.user("ann", &[]).await, acme.create("Team", json!({ "name": "Board" })).await);
    let place = json!({ "team_id": team, "user_id": ann.id });
    acme.ok("AddTeamMember", place.clone()).await;
    let grant = json!({ "resource": { "type": "post", "id": "1" }, "subject": { "team_id": team }, "mask": 1 });
    acme.ok("SetGrant", grant).await;
    let (_, helpdesk) = acme.api_key("helpdesk", &["teams:update", "users:set_password"]).await;
    helpdesk.ok("RemoveTeamMember", place.clone()).await;
    assert_eq!(helpdesk.outcome("AddTeamMember", place).await, "ESCALATION_REFUSED");
    assert!(acme.list("ListMembers", json!({ "team_id": team })).await.is_empty());
}
