//! Devices, their trust, and the limit on a user's sessions.

use chrono::TimeDelta;
use futures_util::future::join_all;
use lanyard_testkit::{Authenticator, Deployment, PASSWORD, Tenant, column, jwt_part, text, until};
use serde_json::{Value, json};

const ANN: &str = "ann@example.com";

fn login(device_token: &Value) -> Value {
    json!({ "identifier": ANN, "password": PASSWORD, "device_token": device_token })
}

/// Passes the factor on a device, and asks for it to be trusted.
async fn trust(tenant: &Tenant, app: &Authenticator, device_token: &Value) -> Value {
    let flow = tenant.door.ok("Login", login(device_token)).await["flow"].take();
    tenant
        .door
        .ok(
            "ContinueLogin",
            json!({ "flow_token": flow["token"], "code": app.next_code(), "trust_device": true }),
        )
        .await
}

async fn is_trusted(tenant: &Tenant, device_token: &Value) -> bool {
    tenant.door.ok("Login", login(device_token)).await["tokens"].is_object()
}

#[tokio::test]
async fn a_device_is_known_by_its_token_alone_and_a_new_one_is_announced() {
    let (_deployment, acme, mailbox) = Deployment::with_mail().await;
    acme.ok("CreateUser", json!({ "email": ANN, "password": PASSWORD })).await;
    acme.user("bob", &[]).await;
    let first = acme.door.ok("Login", login(&json!(""))).await;
    let again = acme.door.ok("Login", login(&first["device_token"])).await;
    assert_eq!(again["device_token"], first["device_token"]);
    let ann = acme.signed_in(&again);
    assert_eq!(ann.list("ListDevices", json!({})).await.len(), 1);
    until("the count", async || ann.ok("GetMe", json!({})).await["user"]["sign_in_count"] == 2)
        .await;
    assert_eq!(acme.list("ListAuditEvents", json!({ "resource_type": "mail" })).await.len(), 0);

    // From the same address and user agent: with a guessed token, and with another user's.
    let guessed = json!(format!(
        "{}_{}",
        text(&first["device_token"]).rsplit_once('_').unwrap().0,
        "0".repeat(64)
    ));
    let bobs = acme.login("bob@example.com", PASSWORD).await.unwrap()["device_token"].take();
    for token in [guessed, bobs] {
        acme.door.ok("Login", login(&token)).await;
        assert!(
            mailbox.take(ANN, "New sign-in").await.text.contains("An app, from 127.0.0.1, at 20")
        );
    }
    let devices = ann.list("ListDevices", json!({})).await;
    assert_eq!(
        devices.iter().map(|device| device["current"] == true).collect::<Vec<_>>(),
        [false, false, true]
    );
    assert_eq!(acme.audit(json!({ "action": "mail.sent" }), 3).await.len(), 3);
}

#[tokio::test]
async fn trust_stands_in_for_the_factor_for_thirty_days_and_not_for_changing_one() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    let copied = acme.door.ok("Login", login(&json!(""))).await["device_token"].take();
    let app = Authenticator::enroll(&deployment, &ann).await;
    acme.configure(json!({ "require_mfa": true })).await;
    let token = trust(&acme, &app, &copied).await["device_token"].take();
    assert!(!is_trusted(&acme, &copied).await);

    let done = acme.door.ok("Login", login(&token)).await;
    assert_eq!(jwt_part(text(&done["tokens"]["access_token"]), 1)["amr"], json!(["pwd"]));
    assert_eq!(
        acme.signed_in(&done).outcome("DeleteFactor", json!({ "id": app.id })).await,
        "RECENT_SIGN_IN_REQUIRED"
    );
    let renewed = acme.refresh(text(&done["tokens"]["refresh_token"])).await.unwrap();
    acme.configure(json!({ "device_trust_lifetime": "0s" })).await;
    assert!(!is_trusted(&acme, &token).await);
    assert_eq!(
        acme.refresh(text(&renewed["refresh_token"])).await.unwrap_err().reason,
        "MFA_REQUIRED"
    );

    acme.configure(json!({ "device_trust_lifetime": "2592000s" })).await;
    deployment.advance(TimeDelta::days(30) - TimeDelta::minutes(1));
    assert!(is_trusted(&acme, &token).await);
    deployment.advance(TimeDelta::minutes(1));
    assert!(!is_trusted(&acme, &token).await);

    let token = trust(&acme, &app, &token).await["device_token"].take();
    acme.ok("SetPassword", json!({ "id": ann.id, "password": PASSWORD })).await;
    assert!(!is_trusted(&acme, &token).await);
    until("the list", async || {
        acme.list("ListDevices", json!({}))
            .await
            .iter()
            .all(|device| device["trust_expire_time"].is_null())
    })
    .await;
}

#[tokio::test]
async fn strangers_cannot_lock_a_trusted_device_out_and_it_cannot_guess_without_end() {
    let (deployment, acme) = Deployment::with_acme().await;
    let app = Authenticator::enroll(&deployment, &*acme.user("ann", &[]).await).await;
    acme.user("bob", &[]).await;
    let token = trust(&acme, &app, &json!("")).await["device_token"].take();
    for name in [ANN, "bob@example.com"] {
        for _ in 0..5 {
            acme.try_login(name, "wrong").await;
        }
    }
    assert!(is_trusted(&acme, &token).await);
    assert_eq!(acme.try_login(ANN, PASSWORD).await, "LOCKED_OUT");
    let attempt = async |name, password| {
        acme.door
            .outcome(
                "Login",
                json!({ "identifier": name, "password": password, "device_token": token }),
            )
            .await
    };
    assert_eq!(attempt("bob@example.com", PASSWORD).await, "LOCKED_OUT");
    for _ in 0..5 {
        assert_eq!(attempt(ANN, "wrong").await, "SIGN_IN_FAILED");
    }
    assert_eq!(attempt(ANN, PASSWORD).await, "LOCKED_OUT");
}

#[tokio::test]
async fn revoking_a_device_ends_its_sessions_its_applications_and_its_trust() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, bob) = (acme.user("ann", &[]).await, acme.user("bob", &[]).await);
    let phone = Authenticator::enroll(&deployment, &ann).await;
    let (app, mut browser) = (deployment.app(&acme, json!({})).await, deployment.browser());
    let page = browser.visit(&app.request(&[("scope", "openid offline_access")]), ANN).await;
    let landing = browser
        .submit(
            page.says("Trust this device for 30 days"),
            &[("code", &phone.next_code()), ("trust", "1")],
        )
        .await;
    let tokens = app.redeem(&landing, &[]).await.json();

    // Another user of the browser takes nothing from her, and a client's step-up still asks.
    let again = app.request(&[("prompt", "login")]);
    for email in [bob.email.as_str(), ANN] {
        assert_ne!(browser.visit(&again, email).await.param("code"), "");
    }
    let strong = app.request(&[("acr_values", "urn:lanyard:acr:mfa")]);
    assert_eq!(browser.visit(&strong, ANN).await.heading(), "Enter your code");

    let device = json!({ "id": ann.list("ListDevices", json!({})).await[0]["id"] });
    assert_eq!(bob.outcome("RevokeDevice", device.clone()).await, "PERMISSION_MISSING");
    assert_eq!(app.userinfo(&tokens).await.status, 200);
    ann.ok("RevokeDevice", device).await;
    assert_eq!(app.try_out(&tokens).await, ["401 invalid_token", "400 invalid_grant"]);
    assert_eq!(browser.visit(&app.request(&[]), ANN).await.heading(), "Enter your code");
    assert_eq!(column(&ann.list("ListSessions", json!({})).await, "id"), [&ann.session_id]);
}

#[tokio::test]
async fn a_sign_in_past_the_limit_ends_the_least_recently_used_session() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.configure(json!({ "max_sessions": 2 })).await;
    let (oldest, idle, bob) =
        (acme.user("ann", &[]).await, acme.sign_in(ANN).await, acme.user("bob", &[]).await);
    acme.refresh(&oldest.refresh_token).await.unwrap();
    let app = deployment.app(&acme, json!({})).await;
    let tokens = app.tokens(&mut deployment.browser(), ANN, &[]).await;
    assert_eq!(
        [oldest.me().await, idle.me().await, bob.me().await],
        ["OK", "CREDENTIAL_REVOKED", "OK"]
    );
    assert_eq!(
        acme.ok("GetSession", json!({ "id": idle.session_id })).await["session"]["revoke_reason"],
        "session_limit"
    );

    // The browser has been idle for longer, but its application has not.
    let newest = acme.door.ok("Login", login(&json!(""))).await;
    acme.refresh(text(&newest["tokens"]["refresh_token"])).await.unwrap();
    let tokens = app.refresh(&tokens).await.json();
    acme.sign_in(ANN).await;
    assert_eq!(
        (app.userinfo(&tokens).await.status, acme.signed_in(&newest).me().await.as_str()),
        (200, "CREDENTIAL_REVOKED")
    );

    let (_replica, address) = deployment.replica().await;
    let doors = [acme.door.clone(), acme.door.at(address)];
    join_all(doors.iter().cycle().take(12).map(|door| door.ok("Login", login(&json!(""))))).await;
    let left = acme.list("ListSessions", json!({ "user_id": oldest.id })).await;
    assert_eq!(left.iter().filter(|session| session["client_id"] == "").count(), 2);
}

#[tokio::test]
async fn a_strangers_guesses_lock_nobody_out_of_a_device_that_they_have_signed_in_on() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, mut browser) = (acme.user("ann", &[]).await, deployment.browser());
    let new_device = async || acme.door.ok("Login", login(&json!(""))).await["device_token"].take();
    let (laptop, phone) = (new_device().await, new_device().await);
    let page = browser.visit("/account/acme/", ANN).await;
    browser.act(&page, "sign_out", &[]).await;
    let attempt = async |name: &str, password: &str, device: &Value| {
        let request = json!({ "identifier": name, "password": password, "device_token": device });
        acme.door.outcome("Login", request).await
    };
    let guess_five_times = async |name: &str, device: &Value| {
        for _ in 0..5 {
            assert_eq!(attempt(name, "wrong", device).await, "SIGN_IN_FAILED");
        }
        assert_eq!(attempt(name, PASSWORD, device).await, "LOCKED_OUT");
    };

    guess_five_times(ANN, &json!("")).await;
    assert_eq!(attempt(ANN, PASSWORD, &laptop).await, "OK");
    assert_eq!(browser.visit("/account/acme/", ANN).await.heading(), "Your account");

    // Her device answers alike for another's name and for nobody's, and has a limit for her own.
    acme.user("bob", &[]).await;
    for name in ["bob@example.com", "nobody@example.com", ANN] {
        guess_five_times(name, &laptop).await;
    }
    // Having more devices gives no more guesses.
    assert_eq!(attempt(ANN, PASSWORD, &phone).await, "LOCKED_OUT");
    let user = json!({ "user_id": ann.id });
    assert_eq!(acme.ok("GetLockout", user.clone()).await["lockout"]["failure_count"], 10);
    acme.ok("UnlockUser", user).await;
    assert_eq!(attempt(ANN, PASSWORD, &laptop).await, "OK");

    // Devices from before a change of password have a limit too.
    let change = json!({ "current_password": PASSWORD, "new_password": "another long passphrase" });
    ann.ok("ChangePassword", change).await;
    guess_five_times(ANN, &laptop).await;
    assert_eq!(attempt(ANN, "wrong", &phone).await, "LOCKED_OUT");
}
