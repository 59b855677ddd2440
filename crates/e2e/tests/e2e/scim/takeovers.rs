//! Nobody but its user gains by what a directory gives an account.

use lanyard_testkit::{Deployment, PASSWORD, Passkey, Tenant};
use serde_json::{Value, json};

use super::{Directory, add_member, start, user, verified};

/// A directory that may do anything, and the path of a group whose members are admins.
async fn with_admins() -> (Deployment, Tenant, Directory, String) {
    let (deployment, acme, directory) = start().await;
    let key = acme.mint(json!({ "name": "All", "permissions": ["*"] })).await.secret;
    let team = acme.create("Team", json!({ "name": "Admins" })).await;
    acme.ok("AssignRole", json!({ "team_id": team, "role_id": "admin" })).await;
    (deployment, acme, Directory { key, ..directory }, format!("/Groups/{team}"))
}

#[tokio::test]
async fn a_directory_takes_an_unverified_account_over_without_its_holder() {
    let (_deployment, acme, directory, admins) = with_admins().await;
    for name in ["written", "promoted"] {
        let squatter = acme.user(name, &["developer"]).await;
        let (_, key) = squatter.api_key(name, &["workspace:read"]).await;
        let passkey = Passkey::enroll(&squatter).await;
        let outcome = match name {
            "promoted" => directory.patch(&admins, add_member(&squatter.id)).await,
            _ => {
                let whole = json!({ "userName": squatter.email, "externalId": "e-17" });
                directory.outcome(&format!("PUT /Users/{}", squatter.id), whole).await
            }
        };
        assert!(outcome.starts_with("20"), "{outcome}");
        assert_eq!(
            [squatter.me().await, key.outcome("GetWorkspace", json!({})).await],
            ["CREDENTIAL_REVOKED"; 2]
        );
        assert_eq!(acme.try_login(&squatter.email, PASSWORD).await, "SIGN_IN_FAILED");
        assert!(passkey.login(&acme).await.is_err());
        assert!(acme.list("ListFactors", json!({ "user_id": squatter.id })).await.is_empty());
    }
    for kept in [verified(&acme, "ann", &[]).await, acme.user("owner", &["owner"]).await] {
        assert_eq!(directory.patch(&admins, add_member(&kept.id)).await, "204");
        assert!(
            kept.may("roles:assign").await
                && acme.sign_in(&kept.email).await.may("roles:assign").await
        );
    }
}

#[tokio::test]
async fn a_key_that_sets_a_password_or_an_email_gains_nothing_when_the_directory_gives_more() {
    let (_deployment, acme, directory, admins) = with_admins().await;
    let (_, helpdesk) = acme.api_key("helpdesk", &["users:*"]).await;
    let (ann, bob) = (verified(&acme, "ann", &[]).await, verified(&acme, "bob", &[]).await);
    for admin in [&ann, &bob] {
        assert_eq!(directory.patch(&admins, add_member(&admin.id)).await, "204");
        assert_eq!(
            directory.outcome(&format!("DELETE /Users/{}", admin.id), Value::Null).await,
            "204"
        );
        helpdesk.ok("RestoreUser", json!({ "id": admin.id })).await;
    }

    helpdesk.ok("SetPassword", json!({ "id": ann.id, "password": PASSWORD })).await;
    let session = acme.sign_in(&ann.email).await;
    let passkey = Passkey::enroll(&session).await;
    // A new password does not undo what was added with the old one.
    acme.ok("SetPassword", json!({ "id": ann.id, "password": PASSWORD })).await;
    let session = acme.signed_in(&passkey.login(&acme).await.unwrap());
    assert_eq!(directory.patch(&admins, add_member(&ann.id)).await, "204");
    assert_eq!(session.me().await, "CREDENTIAL_REVOKED");
    assert_eq!(acme.try_login(&ann.email, PASSWORD).await, "SIGN_IN_FAILED");
    assert!(passkey.login(&acme).await.is_err());

    let redirected = json!({ "id": bob.id, "email": "mine@example.com", "email_verified": true });
    helpdesk
        .ok("UpdateUser", json!({ "user": redirected, "update_mask": "email,emailVerified" }))
        .await;
    assert_eq!(directory.patch(&admins, add_member(&bob.id)).await, "403");
    let right = json!({ "userName": bob.email });
    assert_eq!(directory.outcome(&format!("PUT /Users/{}", bob.id), right).await, "200");
    let session = acme.sign_in(&bob.email).await;
    assert_eq!(directory.patch(&admins, add_member(&bob.id)).await, "204");
    // While the address was its own, the key could have signed in by a code.
    assert_eq!(
        [session.me().await, acme.try_login(&bob.email, PASSWORD).await],
        ["CREDENTIAL_REVOKED", "SIGN_IN_FAILED"]
    );
    acme.ok("SetPassword", json!({ "id": bob.id, "password": PASSWORD })).await;
    assert!(acme.sign_in(&bob.email).await.may("roles:assign").await);

    let prepared =
        json!({ "email": "cy@example.com", "email_verified": true, "password": PASSWORD });
    let cy = helpdesk.create("User", prepared).await;
    assert_eq!(directory.patch(&admins, add_member(&cy)).await, "204");
    assert_eq!(acme.try_login("cy@example.com", PASSWORD).await, "SIGN_IN_FAILED");
}

#[tokio::test]
async fn a_users_own_key_cannot_change_their_email() {
    let (_deployment, acme, directory) = start().await;
    let owner = verified(&acme, "owner", &["owner"]).await;
    let key = owner.mint(json!({ "name": "Own", "permissions": ["*"] })).await;
    let own = Directory { key: key.secret.clone(), ..directory };
    let moved = json!({ "userName": "thief@example.com" });
    assert_eq!(own.outcome(&format!("PUT /Users/{}", owner.id), moved).await, "403");
    for (rpc, request) in [
        ("UpdateUser", json!({ "user": { "id": owner.id, "email": "thief@example.com" } })),
        ("SetPassword", json!({ "id": owner.id, "password": PASSWORD })),
        ("ResetFactors", json!({ "user_id": owner.id })),
    ] {
        assert_eq!(key.outcome(rpc, request).await, "SESSION_REQUIRED", "{rpc}");
    }
    assert_eq!(user(&acme, &owner.id).await["email"], owner.email);
}

#[tokio::test]
async fn a_key_that_creates_a_user_with_its_own_mailbox_gains_nothing_when_the_directory_corrects_it()
 {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let weak = Directory::of(&deployment, &acme).await;
    let key = acme.mint(json!({ "name": "All", "permissions": ["*"] })).await.secret;
    let (strong, own) = (Directory { key, ..weak.clone() }, "mine@example.com");
    let team = acme.create("Team", json!({ "name": "Admins" })).await;
    acme.ok("AssignRole", json!({ "team_id": team, "role_id": "admin" })).await;
    let with_email = |email: &str| json!({ "userName": "ann", "emails": [{ "value": email }] });
    let ann = weak.create("Users", with_email(own)).await;
    acme.door.ok("RequestPasswordReset", json!({ "email": own })).await;
    let token = mailbox.take(own, "Reset").await.token().to_owned();
    acme.door.ok("ResetPassword", json!({ "token": token, "new_password": PASSWORD })).await;

    assert_eq!(strong.outcome(&format!("PUT {ann}"), with_email("ann@example.com")).await, "200");
    assert_eq!(strong.patch(&format!("/Groups/{team}"), add_member(super::id(&ann))).await, "204");
    assert_eq!(acme.try_login("ann@example.com", PASSWORD).await, "SIGN_IN_FAILED");
}

#[tokio::test]
async fn a_user_whom_a_directory_had_under_the_first_release_keeps_their_password() {
    let (deployment, acme, directory) = start().await;
    let ann = directory.create("Users", json!({ "userName": "ann@example.com" })).await;
    acme.ok("SetPassword", json!({ "id": super::id(&ann), "password": PASSWORD })).await;
    deployment.database.strings("DELETE FROM identity.user_safeguards RETURNING id::text").await;
    let title = json!([{ "op": "add", "path": "title", "value": "Chief" }]);
    assert_eq!(directory.patch(&ann, title).await, "200");
    assert_eq!(acme.try_login("ann@example.com", PASSWORD).await, "OK");
}

#[tokio::test]
async fn a_passkey_from_before_somebody_else_chose_the_email_stays() {
    let (deployment, acme, directory, admins) = with_admins().await;
    let (ann, (_, helpdesk)) =
        (verified(&acme, "ann", &[]).await, acme.api_key("helpdesk", &["users:*"]).await);
    let passkey = Passkey::enroll(&ann).await;
    deployment.advance(chrono::TimeDelta::seconds(1));
    for (setter, email) in [(&helpdesk, "typo@example.com"), (&acme, &ann.email)] {
        let user = json!({ "id": ann.id, "email": email, "email_verified": true });
        setter
            .ok("UpdateUser", json!({ "user": user, "update_mask": "email,emailVerified" }))
            .await;
    }
    assert_eq!(directory.patch(&admins, add_member(&ann.id)).await, "204");
    assert_eq!(acme.try_login(&ann.email, PASSWORD).await, "SIGN_IN_FAILED");
    assert!(acme.signed_in(&passkey.login(&acme).await.unwrap()).may("roles:assign").await);
}
