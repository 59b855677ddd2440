//! Kinds of member, default roles, ownership and the catalogue of permissions.

use chrono::TimeDelta;
use lanyard_interceptor::Access;
use lanyard_testkit::{Deployment, PASSWORD, column, jwt_part, text};
use serde_json::json;

use super::in_minutes;

#[tokio::test]
async fn a_guest_is_shut_out_of_every_entrance_at_their_expiry_with_no_sweep() {
    let (deployment, acme) = Deployment::with_acme().await;
    let guest = acme.user("guest", &["developer"]).await;
    let (key, app, mut browser) = (
        guest.mint(json!({ "name": "key", "permissions": ["users:read"] })).await,
        deployment.app(&acme, json!({})).await,
        deployment.browser(),
    );
    let terms = |minutes| json!({ "member": { "user_id": guest.id, "kind": "MEMBER_KIND_GUEST", "expire_time": in_minutes(&deployment, minutes) } });
    acme.ok("UpdateMember", terms(5)).await;
    let tokens =
        app.tokens(&mut browser, &guest.email, &[("scope", "openid offline_access")]).await;
    for token in ["access_token", "id_token"] {
        assert!(
            jwt_part(text(&tokens[token]), 1)["exp"].as_i64().unwrap()
                <= deployment.clock.now().timestamp() + 300
        );
    }
    let check = json!({ "subject": { "user_id": guest.id }, "permission": "users:read" });
    assert!(guest.may("users:read").await && key.may("users:read").await);
    assert_eq!(acme.ok("Check", check.clone()).await["allowed"], true);

    deployment.advance(TimeDelta::minutes(5));
    assert_eq!(guest.me().await, "CREDENTIAL_EXPIRED");
    assert_eq!(key.outcome("ListUsers", json!({})).await, "CREDENTIAL_EXPIRED");
    assert_eq!(acme.ok("Check", check).await["allowed"], false);
    assert_eq!(acme.refresh(&guest.refresh_token).await.unwrap_err().reason, "CREDENTIAL_REVOKED");
    assert_eq!(app.try_out(&tokens).await, ["401 invalid_token", "400 invalid_grant"]);
    assert_eq!(acme.try_login(&guest.email, PASSWORD).await, "MEMBERSHIP_ENDED");
    assert_eq!(acme.try_login(&guest.email, "wrong").await, "SIGN_IN_FAILED");
    for page in [app.request(&[]), "/account/acme".to_owned()] {
        browser.visit(&page, &guest.email).await.says("Your access to this workspace has ended");
    }
    assert_eq!(
        acme.ok("GetMember", json!({ "user_id": guest.id })).await["member"]["expired"],
        true
    );

    let longer = json!({ "user_id": guest.id, "expire_time": in_minutes(&deployment, 60) });
    acme.ok("UpdateMember", json!({ "member": longer })).await;
    assert_eq!(acme.try_login(&guest.email, PASSWORD).await, "OK");
    assert!(key.may("users:read").await);
    let staff = json!({ "member": { "user_id": guest.id, "kind": "MEMBER_KIND_STAFF" } });
    assert_eq!(acme.ok("UpdateMember", staff).await["member"]["expire_time"], json!(null));
}

#[tokio::test]
async fn members_are_listed_by_kind_and_a_guest_makes_nothing_that_outlasts_their_stay() {
    let (deployment, acme, _mailbox) = Deployment::with_mail().await;
    let (owner, admin, ann) = (
        acme.user("owner", &["owner"]).await,
        acme.user("admin", &["admin"]).await,
        acme.user("ann", &[]).await,
    );
    let as_guest = |id: &str| json!({ "member": { "user_id": id, "kind": "MEMBER_KIND_GUEST", "expire_time": in_minutes(&deployment, 60) } });
    admin
        .ok(
            "UpdateMember",
            json!({ "member": { "user_id": ann.id, "kind": "MEMBER_KIND_INTERN" } }),
        )
        .await;
    owner.ok("UpdateMember", as_guest(&admin.id)).await;
    for (kind, email) in [("STAFF", &owner.email), ("GUEST", &admin.email), ("INTERN", &ann.email)]
    {
        assert_eq!(
            column(
                &acme.list("ListMembers", json!({ "kind": format!("MEMBER_KIND_{kind}") })).await,
                "email"
            ),
            [email]
        );
    }
    assert_eq!(
        owner
            .invalid(
                "UpdateMember",
                json!({ "member": { "user_id": ann.id, "kind": "MEMBER_KIND_GUEST" } })
            )
            .await,
        "member.expire_time"
    );

    let (_, own_key) = admin.api_key("own", &["users:*"]).await;
    let (service, shared) = (
        acme.create("ServiceIdentity", json!({ "handle": "ci" })).await,
        acme.api_key("shared", &[]).await.0,
    );
    let idle = acme.create("ServiceIdentity", json!({ "handle": "idle" })).await;
    let switch = |off: bool| json!({ "service_identity": { "id": idle, "disabled": off }, "update_mask": "disabled" });
    admin.ok("UpdateServiceIdentity", switch(true)).await;
    let paused = acme.api_key("paused", &[]).await.0;
    admin.ok("PauseApiKey", json!({ "id": paused })).await;
    let stay = json!({ "member": { "user_id": admin.id, "kind": "MEMBER_KIND_STAFF" } });
    assert_eq!(own_key.outcome("UpdateMember", stay.clone()).await, "ESCALATION_REFUSED");
    for (rpc, request) in [
        ("UpdateMember", stay),
        ("CreateUser", json!({ "email": "again@example.com" })),
        ("CreateInvitation", json!({ "email": "again@example.com" })),
        ("AssignRole", json!({ "user_id": ann.id, "role_id": "admin" })),
        ("EnableUser", json!({ "id": ann.id })),
        ("RestoreUser", json!({ "id": ann.id })),
        ("CreateClient", json!({ "name": "Job", "grant_types": ["client_credentials"] })),
        ("SetPassword", json!({ "id": ann.id, "password": PASSWORD })),
        ("UpdateUser", json!({ "user": { "id": ann.id, "email": "again@example.com" } })),
        ("CreateApiKey", json!({ "name": "lasting", "workspace_owned": true })),
        ("CreateApiKey", json!({ "name": "lasting", "service_identity_id": service })),
        ("RotateApiKey", json!({ "id": shared })),
        ("ResumeApiKey", json!({ "id": paused })),
        ("UpdateServiceIdentity", switch(false)),
        ("UpdateWorkspace", json!({ "workspace": { "settings": { "allow_sign_up": true } } })),
        (
            "CreateClient",
            json!({ "name": "Job", "grant_types": ["client_credentials"], "service_identity_id": service }),
        ),
    ] {
        assert_eq!(admin.outcome(rpc, request).await, "ESCALATION_REFUSED", "{rpc}");
    }
    acme.ok("CreateRole", json!({ "slug": "all", "permissions": ["*"] })).await;
    acme.ok("AssignRole", json!({ "user_id": admin.id, "role_id": "all" })).await;
    let saml = json!({ "slug": "own", "name": "Own", "provider": "SSO_PROVIDER_SAML" });
    assert_eq!(admin.outcome("CreateSsoConnection", saml).await, "ESCALATION_REFUSED");
    let hook = json!({ "url": "https://hooks.example.com/", "event_types": ["team.created"] });
    assert_eq!(admin.outcome("CreateWebhookEndpoint", hook.clone()).await, "ESCALATION_REFUSED");
    let hook = acme.create("WebhookEndpoint", hook).await;
    for (field, value, outcome) in [
        ("disabled", json!(true), "OK"),
        ("disabled", json!(false), "ESCALATION_REFUSED"),
        ("event_types", json!(["user.created"]), "ESCALATION_REFUSED"),
        ("url", json!("https://own.example.com/"), "ESCALATION_REFUSED"),
    ] {
        let mask = field.replace("_t", "T");
        let change =
            json!({ "webhook_endpoint": { "id": hook, field: value }, "update_mask": mask });
        assert_eq!(admin.outcome("UpdateWebhookEndpoint", change).await, outcome, "{field}");
    }
    assert_eq!(acme.outcome("UpdateMember", as_guest(&owner.id)).await, "WRONG_STATE");
    assert_eq!(
        acme.outcome("AssignRole", json!({ "user_id": admin.id, "role_id": "owner" })).await,
        "WRONG_STATE"
    );
}

#[tokio::test]
async fn new_members_get_the_default_roles_from_one_who_holds_them() {
    let (_deployment, acme, mailbox) = Deployment::with_mail().await;
    let (admin, earlier) = (acme.user("admin", &["admin"]).await, acme.user("earlier", &[]).await);
    let default = |role: &str| json!({ "role": { "id": role, "is_default": true } });
    admin.ok("UpdateRole", default("member")).await;
    assert_eq!(acme.outcome("UpdateRole", default("owner")).await, "BUILT_IN");
    assert!(acme.user("later", &[]).await.may("users:read_names").await);
    assert!(!earlier.may("users:read").await);

    acme.create(
        "Role",
        json!({ "slug": "reader", "permissions": ["password_hashes:export"], "is_default": true }),
    )
    .await;
    for rpc in ["CreateUser", "CreateInvitation"] {
        assert_eq!(
            admin.outcome(rpc, json!({ "email": "puppet@example.com" })).await,
            "ESCALATION_REFUSED"
        );
    }
    let open = json!({ "workspace": { "settings": { "allow_sign_up": true } } });
    assert_eq!(admin.outcome("UpdateWorkspace", open).await, "ESCALATION_REFUSED");
    acme.configure(json!({ "allow_sign_up": true })).await;
    acme.door.ok("SignUp", json!({ "email": "new@example.com" })).await;
    let request = json!({ "token": mailbox.take("new@example.com", "Finish").await.token(), "password": PASSWORD });
    assert!(
        acme.signed_in(&acme.door.ok("CompleteSignUp", request).await)
            .may("password_hashes:export")
            .await
    );
}

#[tokio::test]
async fn ownership_passes_in_one_step_and_only_from_an_owner() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (owner, admin, gone) = (
        acme.user("owner", &["owner"]).await,
        acme.user("admin", &["admin"]).await,
        acme.user("gone", &[]).await,
    );
    acme.ok("DisableUser", json!({ "id": gone.id })).await;
    let seizure = json!({ "user_id": admin.id, "from_user_id": owner.id });
    assert_eq!(admin.outcome("TransferOwnership", seizure).await, "ESCALATION_REFUSED");
    assert_eq!(
        owner.outcome("TransferOwnership", json!({ "user_id": gone.id })).await,
        "WRONG_STATE"
    );

    owner.ok("TransferOwnership", json!({ "user_id": admin.id })).await;
    assert_eq!(
        column(&acme.list("ListRoleAssignments", json!({ "role_id": "owner" })).await, "user_id"),
        [&admin.id]
    );
    assert!(admin.may("workspace:close").await && owner.may("users:create").await);
    assert!(!owner.may("workspace:close").await);
}

#[tokio::test]
async fn the_catalogue_has_lanyards_permissions_and_can_hold_roles_to_a_workspaces_own() {
    let (deployment, acme) = Deployment::with_acme().await;
    let system = deployment.operator.list("ListPermissions", json!({})).await;
    for (name, access) in crate::access::rpcs() {
        if let Access::Permission(needed) = access {
            assert!(column(&system, "name").contains(&&*needed.to_string()), "{name}");
        }
    }
    let id = acme
        .create("Permission", json!({ "name": "posts:read", "description": "Read posts" }))
        .await;
    let all = acme.list("ListPermissions", json!({})).await;
    assert_eq!((text(&all.last().unwrap()["id"]), &all[0]["built_in"]), (&*id, &json!(true)));
    assert_eq!(
        acme.outcome("CreatePermission", json!({ "name": "posts:read" })).await,
        "ALREADY_EXISTS"
    );
    for name in ["users:fly", "platform:fly", "posts:*"] {
        assert_eq!(acme.invalid("CreatePermission", json!({ "name": name })).await, "name");
    }
    assert_eq!(acme.outcome("DeletePermission", json!({ "id": all[0]["id"] })).await, "BUILT_IN");

    acme.configure(json!({ "require_known_permissions": true })).await;
    acme.create(
        "Role",
        json!({ "slug": "known", "permissions": ["posts:read", "posts:*", "users:read"] }),
    )
    .await;
    let typo =
        acme.fail("CreateRole", json!({ "slug": "typo", "permissions": ["posts:raed"] })).await;
    assert!(typo.field == "permissions" && typo.message.contains("posts:raed"), "{typo:?}");
}
