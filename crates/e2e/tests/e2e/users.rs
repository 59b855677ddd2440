//! Users and their life cycle.

use futures_util::future::join_all;
use lanyard_testkit::{Deployment, PASSWORD, column, text, until};
use serde_json::json;

#[tokio::test]
async fn a_profile_is_kept_as_typed_and_found_by_each_of_its_names() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let request = json!({
        "email": "Ann.Lee@Example.com", "email_verified": true, "handle": "ann_lee", "display_name": "'; DROP TABLE users; -- <i>",
        "given_name": "Ann", "middle_name": "Müller", "family_name": "李", "phone": "+14155550100", "phone_verified": true,
        "avatar_url": "https://example.com/a.png", "locale": "pt-BR", "time_zone": "Europe/Paris", "external_id": "e-17",
        "metadata": { "plan": { "seats": 1.5, "tags": ["a", null] } },
    });
    let ann = acme.ok("CreateUser", request.clone()).await["user"].take();
    acme.ok("CreateUser", json!({ "email": "bob@elsewhere.example" })).await;
    for (field, value) in request.as_object().unwrap() {
        assert_eq!(&ann[field], value, "{field}");
    }
    assert_eq!(
        acme.ok("GetUser", json!({ "id": text(&ann["id"]).replace('-', "") })).await["user"],
        ann
    );
    for filter in [
        json!({ "email": "ANN.LEE@example.com " }),
        json!({ "email_domain": "EXAMPLE.com" }),
        json!({ "handle": "Ann_Lee" }),
        json!({ "external_id": "e-17" }),
    ] {
        assert_eq!(acme.list("ListUsers", filter).await, std::slice::from_ref(&ann));
    }
}

#[tokio::test]
async fn one_address_in_any_spelling_is_one_user_of_a_workspace() {
    let (deployment, acme) = Deployment::with_acme().await;
    let spellings = [
        "José@Bücher.example",
        "jose\u{301}@bu\u{308}cher.example",
        " JOSÉ@xn--bcher-kva.example.",
        "ｊｏｓé＠bücher。example",
    ];
    let outcomes =
        join_all(spellings.map(|email| {
            acme.outcome("CreateUser", json!({ "email": email, "password": PASSWORD }))
        }))
        .await;
    assert_eq!(
        outcomes.iter().filter(|outcome| *outcome == "ALREADY_EXISTS").count(),
        3,
        "{outcomes:?}"
    );
    for spelling in spellings {
        assert_eq!(acme.try_login(spelling, PASSWORD).await, "OK");
    }
    let other = acme
        .ok(
            "CreateUser",
            json!({ "email": "other@example.com", "handle": "taken", "external_id": "taken" }),
        )
        .await;
    assert_eq!(
        acme.fail(
            "UpdateUser",
            json!({ "user": { "id": other["user"]["id"], "email": spellings[2] } })
        )
        .await
        .field,
        "email"
    );
    assert_eq!(
        acme.fail("CreateUser", json!({ "email": "third@example.com", "handle": "TAKEN" }))
            .await
            .field,
        "handle"
    );
    assert_eq!(
        acme.fail("CreateUser", json!({ "email": "third@example.com", "external_id": "taken" }))
            .await
            .field,
        "external_id"
    );
    deployment
        .tenant("other")
        .await
        .ok("CreateUser", json!({ "email": spellings[0], "handle": "taken" }))
        .await;
}

#[tokio::test]
async fn an_update_changes_what_it_names_and_a_new_address_is_unverified() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let request = json!({ "email": "ann@example.com", "email_verified": true, "display_name": "Ann", "handle": "ann", "locale": "en" });
    let ann = acme.ok("CreateUser", request).await["user"].take();
    let update = async |mut user: serde_json::Value, mask: &str| {
        user["id"] = ann["id"].clone();
        acme.ok("UpdateUser", json!({ "user": user, "update_mask": mask })).await["user"].take()
    };
    let masked =
        update(json!({ "display_name": "Annie", "locale": "fr" }), "displayName,handle").await;
    assert_eq!(
        [&masked["display_name"], &masked["handle"], &masked["locale"]],
        ["Annie", "", "en"]
    );
    assert_eq!(
        update(json!({ "display_name": "Annie" }), "").await["etag"],
        masked["etag"],
        "no change, no new version"
    );
    assert_eq!(update(json!({ "email": "Ann@example.com" }), "").await["email_verified"], true);
    assert_eq!(update(json!({ "email": "anne@example.com" }), "").await["email_verified"], false);

    let stale = json!({ "user": { "id": ann["id"], "display_name": "Late", "etag": ann["etag"] } });
    assert_eq!(acme.fail("UpdateUser", stale).await.code, tonic::Code::Aborted);
}

#[tokio::test]
async fn a_new_user_can_act_only_on_their_own_account() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (ann, bob) = (acme.user("ann", &[]).await, acme.user("bob", &[]).await);
    assert_eq!(
        ann.ok("UpdateMe", json!({ "user": { "id": bob.id, "display_name": "Ann" } })).await["user"]
            ["id"],
        ann.id
    );
    for (field, value) in [
        ("email", json!("new@example.com")),
        ("email_verified", json!(true)),
        ("metadata", json!({ "admin": true })),
        ("external_id", json!("1")),
    ] {
        assert_eq!(
            ann.invalid("UpdateMe", json!({ "user": { field: value } })).await,
            format!("user.{field}")
        );
    }
    for (rpc, request) in [
        ("GetUser", json!({ "id": bob.id })),
        ("GetSession", json!({ "id": bob.session_id })),
        ("RevokeSession", json!({ "id": bob.session_id })),
        ("RevokeUserSessions", json!({ "user_id": bob.id })),
        ("ListSessions", json!({ "user_id": bob.id })),
        ("ListSessions", json!({ "all_users": true })),
        ("ListSignInEvents", json!({ "user_id": bob.id })),
        ("ListSignInEvents", json!({ "all_users": true })),
        ("ListApiKeys", json!({ "owner_user_id": bob.id })),
    ] {
        assert_eq!(ann.outcome(rpc, request).await, "PERMISSION_MISSING", "{rpc}");
    }
    assert_eq!(bob.ok("GetMe", json!({})).await["user"]["display_name"], "");
}

#[tokio::test]
async fn disabling_ends_sessions_for_good_and_keys_for_a_while() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &["developer"]).await;
    let (_, key) = ann.api_key("key", &["users:read"]).await;
    assert_eq!(key.me().await, "OK");

    let disabled =
        acme.ok("DisableUser", json!({ "id": ann.id, "reason": "left the company" })).await["user"]
            .take();
    assert_eq!(
        [&disabled["status"], &disabled["disabled_reason"]],
        ["USER_STATUS_DISABLED", "left the company"]
    );
    assert_eq!([ann.me().await, key.me().await], ["CREDENTIAL_REVOKED"; 2]);
    assert_eq!(acme.try_login(&ann.email, PASSWORD).await, "SIGN_IN_FAILED");
    assert_eq!(
        column(&acme.list("ListUsers", json!({ "status": "USER_STATUS_DISABLED" })).await, "id"),
        [&ann.id]
    );

    assert_eq!(acme.ok("EnableUser", json!({ "id": ann.id })).await["user"]["disabled_reason"], "");
    assert_eq!([ann.me().await, key.me().await], ["CREDENTIAL_REVOKED", "OK"]);
    assert_eq!(acme.refresh(&ann.refresh_token).await.unwrap_err().reason, "CREDENTIAL_REVOKED");
    acme.sign_in(&ann.email).await;
    until("the record", async || {
        acme.ok("GetSession", json!({ "id": ann.session_id })).await["session"]["revoke_reason"]
            == "user_disabled"
    })
    .await;
}

#[tokio::test]
async fn a_deleted_users_address_is_free_and_its_next_owner_inherits_nothing() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let old = acme.user("ann", &["admin"]).await;
    let (key_id, key) = old.api_key("key", &["users:read"]).await;
    acme.ok("DeleteUser", json!({ "id": old.id })).await;
    assert_eq!([old.me().await, key.me().await], ["CREDENTIAL_REVOKED"; 2]);
    for rpc in ["GetUser", "DeleteUser", "DisableUser", "EnableUser"] {
        assert_eq!(acme.outcome(rpc, json!({ "id": old.id })).await, "NOT_FOUND");
    }
    assert_eq!(acme.try_login(&old.email, PASSWORD).await, "SIGN_IN_FAILED");

    let new = acme.user("ann", &[]).await;
    assert_ne!(new.id, old.id);
    assert_eq!(new.outcome("ListUsers", json!({})).await, "PERMISSION_MISSING");
    for (list, count) in [("ListSessions", 1), ("ListSignInEvents", 1), ("ListApiKeys", 0)] {
        assert_eq!(new.list(list, json!({})).await.len(), count, "{list}");
    }
    assert_eq!(
        column(&acme.list("ListUsers", json!({ "status": "USER_STATUS_DELETED" })).await, "id"),
        [&old.id]
    );
    assert_eq!(acme.fail("RestoreUser", json!({ "id": old.id })).await.field, "email");

    acme.ok("DeleteUser", json!({ "id": new.id })).await;
    acme.ok("RestoreUser", json!({ "id": old.id })).await;
    assert_eq!([old.me().await, key.me().await], ["CREDENTIAL_REVOKED"; 2]);
    assert_eq!(acme.sign_in(&old.email).await.outcome("ListUsers", json!({})).await, "OK");
    until("the key's record", async || {
        acme.ok("GetApiKey", json!({ "id": key_id })).await["api_key"]["status"]
            == "API_KEY_STATUS_REVOKED"
    })
    .await;
}

#[tokio::test]
async fn sign_ins_are_counted_without_changing_the_etag() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    acme.try_login(&ann.email, "wrong").await;
    acme.sign_in(&ann.email).await;
    let me = async || ann.ok("GetMe", json!({})).await["user"].take();
    until("the count", async || me().await["sign_in_count"] == 2).await;
    assert_eq!(
        me().await["last_sign_in_time"],
        ann.list("ListSignInEvents", json!({})).await[0]["create_time"]
    );
    assert_eq!(me().await["etag"], "v1");
}

#[tokio::test]
async fn sending_a_user_back_with_another_address_does_not_verify_it() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let request = json!({ "email": "ann@example.com", "email_verified": true, "phone": "+14155550100", "phone_verified": true });
    let mut user = acme.ok("CreateUser", request).await["user"].take();
    (user["email"], user["phone"]) = (json!("new@example.com"), json!("+14155550199"));
    let mut user = acme.ok("UpdateUser", json!({ "user": user })).await["user"].take();
    assert_eq!([&user["email_verified"], &user["phone_verified"]], [false, false]);

    (user["email"], user["email_verified"]) = (json!("known@example.com"), json!(true));
    let vouched = json!({ "user": user, "update_mask": "email,emailVerified" });
    assert_eq!(acme.ok("UpdateUser", vouched).await["user"]["email_verified"], true);
}

#[tokio::test]
async fn a_user_who_was_disabled_before_their_deletion_is_restored_disabled() {
    let (_deployment, acme) = Deployment::with_acme().await;
    for (name, reason) in [("ann", "Fraud"), ("bob", "")] {
        let user = acme.user(name, &[]).await;
        acme.ok("DisableUser", json!({ "id": user.id, "reason": reason })).await;
        for rpc in ["DeleteUser", "RestoreUser", "RestoreUser"] {
            acme.ok(rpc, json!({ "id": user.id })).await;
        }
        let now = acme.ok("GetUser", json!({ "id": user.id })).await["user"].take();
        assert_eq!([&now["status"], &now["disabled_reason"]], ["USER_STATUS_DISABLED", reason]);
        assert_ne!(acme.try_login(&user.email, PASSWORD).await, "OK");
        acme.ok("EnableUser", json!({ "id": user.id })).await;
        assert_eq!(acme.try_login(&user.email, PASSWORD).await, "OK");
    }
}

#[tokio::test]
async fn another_spelling_of_an_address_is_not_verified() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let id = acme
        .create("User", json!({ "email": "strasse@example.com", "email_verified": true }))
        .await;
    for (email, verified) in [("Strasse@example.com", true), ("straße@example.com", false)] {
        let updated = acme.ok("UpdateUser", json!({ "user": { "id": id, "email": email } })).await;
        assert_eq!(updated["user"]["email_verified"] == true, verified, "{email}");
    }
}

#[tokio::test]
async fn only_administrators_read_and_write_private_metadata() {
    let (deployment, acme) = Deployment::with_acme().await;
    let private = json!({ "risk": "suspicious" });
    let request =
        json!({ "email": "ann@example.com", "password": PASSWORD, "private_metadata": private });
    let id = acme.create("User", request).await;
    let ann = acme.sign_in("ann@example.com").await;
    let renamed = ann.ok("UpdateMe", json!({ "user": { "display_name": "Ann" } })).await;
    let mut browser = deployment.browser();
    let page = browser.visit("/account/acme/data", &ann.email).await;
    let download = browser.act(&page, "export", &[]).await.0.body;
    for seen in [ann.ok("GetMe", json!({})).await.to_string(), renamed.to_string(), download] {
        assert!(seen.contains("ann@example.com") && !seen.contains("suspicious"), "{seen}");
    }
    // A right guess is refused like a wrong one.
    for guess in [&private, &json!({ "risk": "none" })] {
        let request = json!({ "user": { "private_metadata": guess } });
        assert_eq!(ann.invalid("UpdateMe", request).await, "user.private_metadata");
    }
    assert_eq!(acme.ok("GetUser", json!({ "id": id })).await["user"]["private_metadata"], private);

    acme.ok("UpdateUser", json!({ "user": { "id": id }, "update_mask": "privateMetadata" })).await;
    assert!(acme.list("ListUsers", json!({})).await[0]["private_metadata"].is_null());
}

#[tokio::test]
async fn what_the_first_release_imported_into_metadata_becomes_private() {
    let (deployment, acme) = Deployment::with_acme().await;
    let private = json!({ "app_metadata": { "plan": "gold" }, "attributes": { "cost": ["7"] } });
    let (public, mut all) = (json!({ "user_metadata": { "theme": "dark" } }), private.clone());
    all["user_metadata"] = public["user_metadata"].clone();
    let request = json!({ "email": "ann@example.com", "password": PASSWORD, "metadata": all });
    let id = acme.create("User", request).await;
    let ann = acme.sign_in("ann@example.com").await;
    assert_eq!(ann.ok("GetMe", json!({})).await["user"]["metadata"], all, "these are no import's");

    // That release wrote no such row.
    deployment.database.strings("DELETE FROM identity.user_safeguards RETURNING id::text").await;
    for name in ["Before the next change", "After it"] {
        assert_eq!(ann.ok("GetMe", json!({})).await["user"]["metadata"], public);
        let user = acme.ok("GetUser", json!({ "id": id })).await["user"].take();
        assert_eq!([&user["metadata"], &user["private_metadata"]], [&public, &private]);
        ann.ok("UpdateMe", json!({ "user": { "display_name": name } })).await;
    }
}

#[tokio::test]
async fn the_role_member_sees_only_the_names_and_emails_of_colleagues() {
    let (deployment, acme) = Deployment::with_acme().await;
    let request = json!({
        "email": "bob@example.com", "display_name": "Bob Lee", "phone": "+14155550100", "external_id": "hidden-id",
        "address": { "locality": "hidden town" }, "metadata": { "a": "hidden" }, "private_metadata": { "b": "hidden" },
    });
    let bob = acme.create("User", request).await;
    acme.ok("DisableUser", json!({ "id": bob, "reason": "hidden reason" })).await;
    acme.ok("UpdateMember", json!({ "member": { "user_id": bob, "kind": "MEMBER_KIND_ALUMNI" } }))
        .await;
    let (ann, mut browser) = (acme.user("ann", &["member"]).await, deployment.browser());
    let mut seen =
        vec![browser.visit(&format!("/console/acme/users/{bob}"), &ann.email).await.0.body];
    for list in ["users", "members"] {
        seen.push(browser.visit(&format!("/console/acme/{list}"), &ann.email).await.0.body);
    }
    for withheld in ["Sign-ins", "Last sign-in", "Status", "Kind"] {
        assert!(seen.iter().all(|page| !page.contains(&format!(">{withheld}<"))), "{withheld}");
    }
    for (rpc, request) in [
        ("GetUser", json!({ "id": bob })),
        ("ListUsers", json!({ "name": "lee" })),
        ("GetMember", json!({ "user_id": bob })),
        ("ListMembers", json!({})),
    ] {
        seen.push(ann.ok(rpc, request).await.to_string());
    }
    for seen in seen {
        assert!(seen.contains("Bob Lee"), "{seen}");
        for private in [
            "hidden-id",
            "hidden town",
            "\"hidden\"}",
            "hidden reason",
            "4155550100",
            "ALUMNI",
            "DISABLED",
        ] {
            assert!(!seen.contains(private), "{private} is in {seen}");
        }
    }
    for (rpc, request) in [
        ("ListUsers", json!({ "status": "USER_STATUS_DISABLED" })),
        ("ListUsers", json!({ "external_id": "hidden-id" })),
        ("ListMembers", json!({ "kind": "MEMBER_KIND_ALUMNI" })),
        ("ListFactors", json!({ "user_id": bob })),
        ("ListLinkedIdentities", json!({ "user_id": bob })),
        ("GetLockout", json!({ "user_id": bob })),
    ] {
        assert_eq!(ann.outcome(rpc, request).await, "PERMISSION_MISSING", "{rpc}");
    }
    let (_, reader) = acme.api_key("reader", &["users:read"]).await;
    assert_eq!(reader.ok("GetUser", json!({ "id": bob })).await["user"]["phone"], "+14155550100");
}
