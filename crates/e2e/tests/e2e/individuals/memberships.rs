//! One account in many workspaces.

use lanyard_testkit::{Authenticator, PASSWORD, Platform, Tenant, column, text, until};
use serde_json::json;

#[tokio::test]
async fn neither_of_two_workspaces_can_touch_the_account_or_see_the_other() {
    let platform = Platform::start(&[]).await;
    let (ann, acme, rival) = (
        platform.home.individual("ann").await,
        platform.tenant("acme").await,
        platform.tenant("rival").await,
    );
    platform
        .home
        .ok(
            "UpdateUser",
            json!({ "user": { "id": ann.id, "display_name": "Ann", "phone": "+14155550100" } }),
        )
        .await;
    acme.admit(&ann, &["viewer"]).await;
    rival.admit(&ann, &[]).await;
    assert_eq!(
        column(&ann.list("ListMemberships", json!({})).await, "workspace_slug"),
        ["acme", "rival"]
    );

    for (tenant, other, may_read) in [(&acme, &rival, true), (&rival, &acme, false)] {
        let (there, owner) =
            (tenant.sign_in("Ann@People.example").await, tenant.user("owner", &["owner"]).await);
        assert_eq!((&there.id, there.may("users:read").await), (&ann.id, may_read));
        for (rpc, request) in [
            ("SetPassword", json!({ "id": ann.id, "password": "now it is my account" })),
            ("UpdateUser", json!({ "user": { "id": ann.id, "email": "mine@example.com" } })),
            ("ResetFactors", json!({ "user_id": ann.id })),
            ("UnlockUser", json!({ "user_id": ann.id })),
            ("SendVerificationEmail", json!({ "id": ann.id })),
            ("GetUser", json!({ "id": ann.id })),
            ("DisableUser", json!({ "id": ann.id })),
            ("DeleteUser", json!({ "id": ann.id })),
        ] {
            assert_eq!(owner.outcome(rpc, request).await, "NOT_FOUND", "{rpc}");
        }
        assert_eq!(
            owner.outcome("ListMemberships", json!({ "user_id": ann.id })).await,
            "PERMISSION_MISSING"
        );
        // The workspace's own application holds this token.
        for (rpc, request) in [
            (
                "ChangePassword",
                json!({ "current_password": PASSWORD, "new_password": "now it is my account" }),
            ),
            ("ChangeEmail", json!({ "email": "mine@example.com", "current_password": PASSWORD })),
            ("UpdateMe", json!({ "user": { "display_name": "x" } })),
            ("CreateTotpFactor", json!({})),
            ("BeginPasskeyFactor", json!({})),
            ("SendPhoneCode", json!({ "phone": "+14155550199" })),
            ("DeleteMe", json!({})),
            ("ChangeHandle", json!({ "handle": "other" })),
            ("ListMemberships", json!({})),
            ("CreateInvite", json!({})),
        ] {
            assert_eq!(there.outcome(rpc, request).await, "HOME_SESSION_REQUIRED", "{rpc}");
        }
        tenant.door.ok("RequestPasswordReset", json!({ "email": ann.email })).await;
        tenant.audit(json!({ "action": "mail.withheld" }), 1).await;

        let mut seen = vec![there.ok("GetMe", json!({})).await];
        for list in ["ListMembers", "ListInvitations", "ListAuditEvents"] {
            seen.extend(owner.list(list, json!({})).await);
        }
        seen.extend(owner.list("ListSessions", json!({ "user_id": ann.id })).await);
        let seen = json!(seen).to_string();
        assert!(seen.contains("ann@people.example") && seen.contains(r#""Ann""#));
        for secret in [&other.id, "mail.example", "4155550100"] {
            assert!(!seen.contains(secret), "{secret}");
        }
        assert_eq!(
            owner.invalid("CreateUser", json!({ "email": "bob@people.example" })).await,
            "email"
        );
        assert_eq!(
            owner.invalid("CreateDomain", json!({ "name": "people.example" })).await,
            "name"
        );
    }
    assert_eq!(ann.ok("GetMe", json!({})).await["user"]["recovery_email"], "ann@mail.example");
}

#[tokio::test]
async fn a_workspace_cannot_make_somebody_a_member_or_allow_more_guesses_at_their_password() {
    let platform = Platform::start(&[]).await;
    let (ann, acme) = (platform.home.individual("ann").await, platform.tenant("acme").await);
    assert_eq!(ann.outcome("JoinWorkspace", json!({ "workspace_id": "acme" })).await, "NOT_FOUND");
    assert_eq!(
        Tenant::enter(&acme, "system")
            .await
            .outcome("CreateInvitation", json!({ "email": ann.email }))
            .await,
        "BUILT_IN"
    );
    acme.create("Invitation", json!({ "email": ann.email })).await;
    assert_eq!(ann.list("ListMemberships", json!({})).await[0]["invited"], true);
    assert!(
        platform
            .mailbox
            .take("ann@mail.example", "A workspace has invited you")
            .await
            .text
            .contains("https://id.example.com/account/individuals/workspaces")
    );
    assert_eq!(
        acme.login(&ann.email, PASSWORD).await.unwrap_err(),
        acme.login("nobody@people.example", PASSWORD).await.unwrap_err()
    );
    assert_eq!(
        acme.outcome("AssignRole", json!({ "user_id": ann.id, "role_id": "member" })).await,
        "NOT_FOUND"
    );
    ann.ok("LeaveWorkspace", json!({ "workspace_id": "acme" })).await;
    assert_eq!(ann.outcome("JoinWorkspace", json!({ "workspace_id": "acme" })).await, "NOT_FOUND");

    acme.admit(&ann, &[]).await;
    acme.configure(json!({ "lockout_threshold": 100 })).await;
    acme.sign_in(&ann.email).await;
    for _ in 0..5 {
        assert_eq!(acme.try_login(&ann.email, "wrong").await, "SIGN_IN_FAILED");
    }
    assert_eq!(
        [
            acme.try_login(&ann.email, PASSWORD).await,
            platform.home.try_login("ann", PASSWORD).await
        ],
        ["LOCKED_OUT"; 2]
    );
}

#[tokio::test]
async fn each_workspaces_policy_applies_and_only_home_adds_a_factor() {
    let platform = Platform::start(&[]).await;
    let (ann, acme) = (platform.home.individual("ann").await, platform.tenant("acme").await);
    acme.admit(&ann, &[]).await;
    acme.configure(json!({ "require_mfa": true })).await;
    assert_eq!(acme.try_login(&ann.email, PASSWORD).await, "HOME_SESSION_REQUIRED");
    let app = Authenticator::enroll(&platform, &ann).await;
    assert_eq!(crate::factors::sign_in(&acme, &ann.email, &app.code(1)).await.me().await, "OK");

    let (bob, strict) = (platform.home.individual("bob").await, platform.tenant("strict").await);
    strict.admit(&bob, &[]).await;
    let policy = strict.policy(r#"forbid (principal, action, resource) when { principal.email == "bob@people.example" };"#).await;
    assert_eq!(strict.try_login(&bob.email, PASSWORD).await, "SIGN_IN_DENIED");
    strict.ok("DeleteSignInPolicy", json!({ "id": policy })).await;
    platform
        .home
        .ok(
            "SetPassword",
            json!({ "id": bob.id, "password": PASSWORD, "require_password_change": true }),
        )
        .await;
    assert_eq!(strict.try_login(&bob.email, PASSWORD).await, "HOME_SESSION_REQUIRED");
}

#[tokio::test]
async fn the_account_outlives_a_membership_and_nothing_of_that_comes_back() {
    let platform = Platform::start(&[]).await;
    let (ann, acme) = (platform.home.individual("ann").await, platform.tenant("acme").await);
    acme.admit(&ann, &["owner"]).await;
    let there = acme.sign_in(&ann.email).await;
    let (key, post) = (
        there.mint(json!({ "name": "key", "permissions": ["users:read"] })).await,
        json!({ "type": "post", "id": "1" }),
    );
    there.ok("AddTeamMember", json!({ "team_id": there.create("Team", json!({ "name": "All" })).await, "user_id": ann.id })).await;
    there
        .ok("SetGrant", json!({ "resource": post, "subject": { "user_id": ann.id }, "mask": 1 }))
        .await;
    assert_eq!(
        acme.ok("Check", json!({ "resource": post, "subject": { "user_id": ann.id } })).await["allowed"],
        true
    );
    assert_eq!(acme.outcome("RemoveMember", json!({ "user_id": ann.id })).await, "LAST_OWNER");
    assert_eq!(there.ok("GetMe", json!({})).await["user"]["handle"], ann.email);
    let heir = acme.user("heir", &["owner"]).await;
    assert_eq!(there.outcome("RemoveMember", json!({ "user_id": heir.id })).await, "WRONG_STATE");

    // Keeps session and admin from recording the end, so that only the rule itself can refuse.
    let blocker = platform.database.connect().await;
    blocker
        .batch_execute("BEGIN; LOCK session.sessions, admin.api_keys IN SHARE MODE")
        .await
        .unwrap();
    heir.ok("RemoveMember", json!({ "user_id": ann.id })).await;
    assert_eq!(
        [there.me().await, key.me().await, ann.me().await],
        ["CREDENTIAL_REVOKED", "CREDENTIAL_REVOKED", "OK"]
    );
    assert!(ann.list("ListMemberships", json!({})).await.is_empty());
    // As if both had been made while the removal was committing.
    let earlier = "UPDATE identity.members SET left_at = timezone('UTC', timezone('UTC', left_at) - interval '30 seconds')";
    platform.database.connect().await.batch_execute(earlier).await.unwrap();
    acme.admit(&ann, &[]).await;
    assert_eq!([there.me().await, key.me().await], ["CREDENTIAL_REVOKED"; 2]);
    blocker.batch_execute("COMMIT").await.unwrap();

    assert!(!acme.sign_in(&ann.email).await.may("users:read").await);
    assert!(acme.list("ListTeams", json!({ "user_id": ann.id })).await.is_empty());
    acme.audit(json!({ "action": "session.revoked", "resource_id": there.session_id }), 1).await;
    until("the grant to go", async || acme.list("ListGrants", json!({})).await.is_empty()).await;
}

#[tokio::test]
async fn a_change_at_home_ends_sessions_everywhere_and_only_their_workspaces_hear_of_it() {
    let platform = Platform::start(&[]).await;
    let (ann, bob, acme) = (
        platform.home.individual("ann").await,
        platform.home.individual("bob").await,
        platform.tenant("acme").await,
    );
    acme.admit(&ann, &[]).await;
    let there = acme.sign_in(&ann.email).await;
    let resolution = acme
        .ok("ResolveCredential", json!({ "credential": there.access_token }))
        .await["resolution"]
        .take();
    let mut stream = acme.open("WatchInvalidations", json!({})).await.unwrap();
    while stream.next().await.unwrap().unwrap()["invalidations"]["caught_up"] == false {}

    for user in [&bob, &ann] {
        user.ok(
            "ChangePassword",
            json!({ "current_password": PASSWORD, "new_password": "another good password" }),
        )
        .await;
    }
    assert_eq!(there.me().await, "CREDENTIAL_REVOKED");
    let heard = loop {
        if let Some(first) =
            stream.next().await.unwrap().unwrap()["invalidations"]["changed"].get(0)
        {
            break first.clone();
        }
    };
    assert_eq!([text(&heard["resource_id"]), text(&heard["workspace_id"])], [&ann.id, &acme.id]);
    let is_outdated = |source: &serde_json::Value| {
        ["workspace_id", "resource_type", "resource_id"]
            .iter()
            .all(|field| source[field] == heard[field])
            && source["version"].as_i64() < heard["version"].as_i64()
    };
    assert!(resolution["sources"].as_array().unwrap().iter().any(is_outdated), "{resolution}");
    acme.audit(json!({ "action": "session.revoked", "resource_id": there.session_id }), 1).await;
}

#[tokio::test]
async fn an_invitation_that_races_with_joining_leaves_a_member() {
    let platform = Platform::start(&[]).await;
    let (ann, acme) = (platform.home.individual("ann").await, platform.tenant("acme").await);
    acme.create("Invitation", json!({ "email": ann.email })).await;
    // Or the job that mails it would be among those that wait.
    platform.settle().await;
    let blocker = platform.database.connect().await;
    blocker.batch_execute("BEGIN; LOCK identity.outbox IN SHARE MODE").await.unwrap();
    let waiting = async |calls| {
        let inserts = "usename LIKE '%identity' AND query LIKE '%INSERT%'";
        until("calls to wait", async || platform.database.blocked(inserts).await == calls).await;
    };
    let invite = async {
        waiting(1).await;
        acme.outcome("CreateInvitation", json!({ "email": ann.email })).await
    };
    let release = async {
        waiting(2).await;
        blocker.batch_execute("COMMIT").await.unwrap();
    };
    let (_, invited, ()) =
        tokio::join!(ann.ok("JoinWorkspace", json!({ "workspace_id": "acme" })), invite, release);
    assert_eq!(invited, "ALREADY_EXISTS");
    assert_eq!(ann.list("ListMemberships", json!({})).await[0]["invited"], false);
}
