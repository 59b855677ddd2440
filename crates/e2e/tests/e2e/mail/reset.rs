//! Resetting a password.

use chrono::TimeDelta;
use futures_util::future::join_all;
use lanyard_testkit::{Deployment, Mail, Mailbox, PASSWORD, Passkey, Tenant, until};
use serde_json::json;

use super::{ANN, NEW, drained};

async fn link(acme: &Tenant, mailbox: &Mailbox, email: &str) -> Mail {
    acme.door.ok("RequestPasswordReset", json!({ "email": email })).await;
    mailbox.take(email, "Reset").await
}

async fn reset(acme: &Tenant, mail: &Mail, password: &str) -> String {
    acme.nobody()
        .outcome("ResetPassword", json!({ "token": mail.token(), "new_password": password }))
        .await
}

#[tokio::test]
async fn a_reset_works_once_ends_every_session_and_lifts_the_lock() {
    let (_deployment, acme, mailbox) = Deployment::with_mail().await;
    let ann = acme.user("ann", &[]).await;
    while acme.try_login(ANN, "a guess").await != "LOCKED_OUT" {}
    let (mail, spare) = (link(&acme, &mailbox, ANN).await, link(&acme, &mailbox, ANN).await);
    assert_eq!([ann.me().await, reset(&acme, &mail, "short").await], ["OK", "INVALID_ARGUMENT"]);

    let mut outcomes = join_all([(); 4].map(|()| reset(&acme, &mail, NEW))).await;
    outcomes.sort();
    assert_eq!(outcomes, ["LINK_INVALID", "LINK_INVALID", "LINK_INVALID", "OK"]);
    assert_eq!(
        [ann.me().await, reset(&acme, &spare, PASSWORD).await],
        ["CREDENTIAL_REVOKED", "LINK_INVALID"]
    );
    assert_eq!(
        [acme.try_login(ANN, PASSWORD).await, acme.try_login(ANN, NEW).await],
        ["SIGN_IN_FAILED", "OK"]
    );
    assert_eq!(acme.ok("GetUser", json!({ "id": ann.id })).await["user"]["email_verified"], true);
    assert!(!mailbox.take(ANN, "Your password was changed").await.text.contains("token="));
}

#[tokio::test]
async fn a_link_dies_with_time_and_with_any_change_to_the_account() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    for (name, rpc) in
        [("a", "SetPassword"), ("b", "UpdateUser"), ("c", "DisableUser"), ("d", "DeleteUser")]
    {
        let user = acme.user(name, &[]).await;
        let mail = link(&acme, &mailbox, &user.email).await;
        let request = match rpc {
            "SetPassword" => json!({ "id": user.id, "password": PASSWORD }),
            "UpdateUser" => json!({ "user": { "id": user.id, "email": "moved@example.com" } }),
            _ => json!({ "id": user.id }),
        };
        acme.ok(rpc, request).await;
        if rpc == "UpdateUser" {
            acme.ok(rpc, json!({ "user": { "id": user.id, "email": user.email } })).await;
        }
        if rpc == "DeleteUser" {
            acme.user(name, &[]).await;
        }
        assert_eq!(reset(&acme, &mail, NEW).await, "LINK_INVALID", "{rpc}");
    }
    acme.user("ann", &[]).await;
    let mail = link(&acme, &mailbox, ANN).await;
    deployment.advance(TimeDelta::hours(1));
    assert_eq!(reset(&acme, &mail, NEW).await, "LINK_INVALID");

    deployment.advance(TimeDelta::hours(2));
    deployment.sweep().await;
    let left =
        "SELECT (SELECT count(*) FROM identity.links) + (SELECT count(*) FROM identity.quotas)";
    assert_eq!(deployment.database.count(left).await, 0);
}

#[tokio::test]
async fn a_link_serves_only_its_purpose_and_its_workspace() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    acme.configure(json!({ "allow_sign_up": true })).await;
    let (rival, ann) = (deployment.tenant("rival").await, acme.user("ann", &[]).await);
    ann.ok("SendVerificationEmail", json!({})).await;
    let (verification, mail) =
        (mailbox.take(ANN, "Confirm").await, link(&acme, &mailbox, ANN).await);
    let guess = format!("{}_{}", mail.token().rsplit_once('_').unwrap().0, "0".repeat(64));
    for (caller, rpc, request) in [
        (
            &acme.door,
            "ResetPassword",
            json!({ "token": verification.token(), "new_password": NEW }),
        ),
        (&acme.door, "ResetPassword", json!({ "token": guess, "new_password": NEW })),
        (&rival.door, "ResetPassword", json!({ "token": mail.token(), "new_password": NEW })),
        (&acme.door, "ConfirmEmail", json!({ "token": mail.token() })),
        (&acme.door, "CompleteSignUp", json!({ "token": mail.token(), "password": NEW })),
    ] {
        assert_eq!(caller.outcome(rpc, request).await, "LINK_INVALID", "{rpc}");
    }
    assert_eq!(
        deployment.browser().get(&mail.link().replace("/acme/", "/rival/")).await.heading(),
        "This link no longer works"
    );
    acme.ok("SuspendWorkspace", json!({})).await;
    assert_eq!(reset(&acme, &mail, NEW).await, "WORKSPACE_SUSPENDED");
    acme.ok("RestoreWorkspace", json!({})).await;
    assert_eq!(reset(&acme, &mail, NEW).await, "OK");
}

#[tokio::test]
async fn every_address_gets_the_same_answers_and_only_the_accounts_own_spelling_gets_mail() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    acme.ok("CreateUser", json!({ "email": "Strasse@Example.com" })).await;
    let disabled = acme.user("disabled", &[]).await;
    acme.ok("DisableUser", json!({ "id": disabled.id })).await;
    let ask = async |email: &str| {
        acme.door.outcome("RequestPasswordReset", json!({ "email": email })).await
    };
    for email in
        ["strasse+other@example.com", "straße@example.com", "nobody@example.com", &disabled.email]
    {
        let mut outcomes = join_all([email; 7].map(&ask)).await;
        outcomes.sort();
        assert_eq!(
            outcomes,
            ["OK", "OK", "OK", "OK", "OK", "RATE_LIMITED", "RATE_LIMITED"],
            "{email}"
        );
    }
    drained(&deployment).await;
    assert_eq!(std::iter::from_fn(|| mailbox.find("Strasse@Example.com", "Reset")).count(), 5);
    assert_eq!(std::fs::read_dir(mailbox.path()).unwrap().count(), 0);
    deployment.advance(TimeDelta::hours(1));
    assert_eq!(ask("strasse@example.com").await, "OK");
}

#[tokio::test]
async fn opening_a_link_uses_nothing_up_and_the_reset_signs_nobody_in() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    acme.user("ann", &[]).await;
    // A stranger asks, with as much baggage as the form takes.
    let (mut stranger, mut browser) = (deployment.browser(), deployment.browser());
    let page = stranger.get("/login/acme/forgot").await;
    stranger.submit(&page, &[("email", ANN), ("return_to", &"x".repeat(32_600))]).await;
    let mail = mailbox.take(ANN, "Reset").await;
    for method in ["HEAD", "GET"] {
        assert_eq!(deployment.browser().send(method, mail.link(), "").await.0.status, 200);
    }
    let page = browser.get(mail.link()).await;
    let forged = browser.submit(&page, &[("new_password", NEW), ("form_token", "a guess")]).await;
    assert_eq!(
        [forged.heading(), &acme.try_login(ANN, PASSWORD).await],
        ["Choose a new password", "OK"]
    );
    assert_eq!(browser.submit(&page, &[("new_password", NEW)]).await.heading(), "Password changed");
    assert_eq!(browser.get("/login/acme").await.heading(), "Sign in");
    assert_eq!(browser.get(mail.link()).await.heading(), "This link no longer works");
}

#[tokio::test]
async fn a_reset_of_an_unproven_address_leaves_its_earlier_holder_no_way_in() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let squatter = acme.user("ann", &["developer"]).await;
    let (id, key) = squatter.api_key("theirs", &["workspace:read"]).await;
    let app = deployment.app(&acme, json!({ "first_party": false })).await;
    let mut browser = deployment.browser();
    let asked = browser.visit(&app.request(&[]), ANN).await;
    browser.submit(&asked, &[("decision", "allow")]).await;
    let consents = async || acme.list("ListConsents", json!({ "user_id": squatter.id })).await;
    assert_eq!(consents().await.len(), 1);
    let passkey = Passkey::enroll(&squatter).await;

    assert_eq!(reset(&acme, &link(&acme, &mailbox, ANN).await, NEW).await, "OK");
    assert_eq!(key.outcome("GetWorkspace", json!({})).await, "CREDENTIAL_REVOKED");
    assert!(passkey.login(&acme).await.is_err());
    until("the consent's end", async || consents().await.is_empty()).await;
    acme.audit(json!({ "action": "api_key.revoked", "resource_id": id }), 1).await;
    // The mailbox alone does not get past a second factor.
    assert!(acme.login(ANN, NEW).await.unwrap()["tokens"].is_null());
    assert_eq!(
        acme.ok("GetUser", json!({ "id": squatter.id })).await["user"]["email_verified"],
        true
    );
}

#[tokio::test]
async fn a_reset_of_a_verified_address_keeps_its_keys_and_passkeys() {
    let (_deployment, acme, mailbox) = Deployment::with_mail().await;
    let ann = acme.user("ann", &["developer"]).await;
    acme.ok("UpdateUser", json!({ "user": { "id": ann.id, "email_verified": true } })).await;
    let (_, key) = ann.api_key("hers", &["workspace:read"]).await;
    let passkey = Passkey::enroll(&ann).await;
    assert_eq!(reset(&acme, &link(&acme, &mailbox, ANN).await, NEW).await, "OK");
    key.ok("GetWorkspace", json!({})).await;
    passkey.login(&acme).await.unwrap();
}
