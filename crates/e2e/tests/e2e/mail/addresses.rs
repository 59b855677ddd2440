//! Verifying and changing an address.

use lanyard_testkit::{Account, Deployment, Mail, PASSWORD, Tenant};
use serde_json::{Value, json};

use super::{ANN, NEW, drained};

async fn address(acme: &Tenant, user: &Account) -> Value {
    let user = acme.ok("GetUser", json!({ "id": user.id })).await["user"].take();
    json!([user["email"], user["email_verified"] == true])
}

async fn change(user: &Account, email: &str) -> String {
    user.outcome("ChangeEmail", json!({ "email": email, "current_password": PASSWORD })).await
}

async fn confirm(acme: &Tenant, mail: &Mail) -> String {
    acme.door
        .outcome("ConfirmEmail", json!({ "token": mail.token(), "current_password": PASSWORD }))
        .await
}

#[tokio::test]
async fn a_link_verifies_only_the_address_that_it_was_sent_to() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let (ann, bob) = (acme.user("ann", &[]).await, acme.user("bob", &[]).await);
    assert_eq!(
        bob.outcome("SendVerificationEmail", json!({ "id": ann.id })).await,
        "PERMISSION_MISSING"
    );
    acme.ok("SendVerificationEmail", json!({ "id": ann.id })).await;
    let stale = mailbox.take(ANN, "Confirm your email").await;
    acme.ok("UpdateUser", json!({ "user": { "id": ann.id, "email": "moved@example.com" } })).await;
    mailbox.take(ANN, "Your email address was changed").await;
    assert_eq!(confirm(&acme, &stale).await, "LINK_INVALID");

    ann.ok("SendVerificationEmail", json!({})).await;
    let mut browser = deployment.browser();
    let page = browser.get(mailbox.take("moved@example.com", "Confirm").await.link()).await;
    assert_eq!(address(&acme, &ann).await, json!(["moved@example.com", false]));
    let page = browser.submit(&page, &[("current_password", NEW)]).await;
    assert_eq!(page.says("Your password is wrong").heading(), "Confirm your email address");
    let done = browser.submit(&page, &[("current_password", PASSWORD)]).await;
    assert_eq!(done.heading(), "Address confirmed");
    assert_eq!(address(&acme, &ann).await, json!(["moved@example.com", true]));
}

#[tokio::test]
async fn a_click_alone_verifies_only_an_account_that_has_no_password() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let squatter = acme.user("ann", &[]).await;
    squatter.ok("SendVerificationEmail", json!({})).await;
    let mail = mailbox.take(ANN, "Confirm your email").await;
    assert_eq!(
        acme.door.invalid("ConfirmEmail", json!({ "token": mail.token() })).await,
        "current_password"
    );
    assert_eq!(address(&acme, &squatter).await, json!([ANN, false]));

    let id = acme.create("User", json!({ "email": "bob@example.com" })).await;
    acme.ok("SendVerificationEmail", json!({ "id": id })).await;
    let mut browser = deployment.browser();
    let page = browser.get(mailbox.take("bob@example.com", "Confirm").await.link()).await;
    assert_eq!(browser.submit(&page, &[]).await.heading(), "Address confirmed");
    assert_eq!(acme.ok("GetUser", json!({ "id": id })).await["user"]["email_verified"], true);
}

#[tokio::test]
async fn a_change_needs_the_password_and_the_new_address_and_tells_the_old() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let ann = acme.user("ann", &[]).await;
    assert_eq!(
        ann.outcome("ChangeEmail", json!({ "email": "x@example.com", "current_password": NEW }))
            .await,
        "WRONG_PASSWORD"
    );
    assert_eq!(
        [change(&ann, "Ann@New.example").await, change(&ann, "other@example.com").await],
        ["OK"; 2]
    );
    let (mail, other) = (
        mailbox.take("Ann@New.example", "Confirm your new").await,
        mailbox.take("other@example.com", "Confirm").await,
    );
    assert_eq!(
        acme.door.invalid("ConfirmEmail", json!({ "token": mail.token() })).await,
        "current_password"
    );
    let mut browser = deployment.browser();
    let page = browser.get(mail.link()).await;
    assert!(
        browser
            .submit(&page, &[("current_password", NEW)])
            .await
            .0
            .body
            .contains("Your password is wrong.")
    );
    assert_eq!(address(&acme, &ann).await, json!([ANN, false]));
    assert_eq!(
        browser.submit(&page, &[("current_password", PASSWORD)]).await.heading(),
        "Address confirmed"
    );

    assert_eq!([confirm(&acme, &mail).await, confirm(&acme, &other).await], ["LINK_INVALID"; 2]);
    assert_eq!(address(&acme, &ann).await, json!(["Ann@New.example", true]));
    assert_eq!(
        [acme.try_login(ANN, PASSWORD).await, acme.try_login("ann@new.example", PASSWORD).await],
        ["SIGN_IN_FAILED", "OK"]
    );
    mailbox.take(ANN, "Your email address was changed").await;

    // Whoever has lost control of their account gets it back with a new password.
    change(&ann, "thief@example.com").await;
    let pending = mailbox.take("thief@example.com", "Confirm").await;
    acme.ok("SetPassword", json!({ "id": ann.id, "password": NEW })).await;
    assert_eq!(confirm(&acme, &pending).await, "LINK_INVALID");
}

#[tokio::test]
async fn a_change_learns_nothing_of_other_accounts_and_reaches_five_inboxes_at_most() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let (ann, bob) = (acme.user("ann", &[]).await, acme.user("bob", &[]).await);
    assert_eq!([change(&ann, &bob.email).await, change(&ann, "cy@example.com").await], ["OK"; 2]);
    assert!(!mailbox.take(&bob.email, "You already have an account").await.text.contains("token="));
    let overtaken = mailbox.take("cy@example.com", "Confirm").await;
    acme.user("cy", &[]).await;
    assert_eq!(confirm(&acme, &overtaken).await, "LINK_INVALID");

    for (name, outcome) in [("c", "OK"), ("d", "OK"), ("e", "OK"), ("f", "RATE_LIMITED")] {
        assert_eq!(change(&ann, &format!("{name}@example.com")).await, outcome);
    }
    drained(&deployment).await;
    assert!(mailbox.find("f@example.com", "").is_none());
}
