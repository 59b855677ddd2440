//! Setting, changing and comparing passwords.

use chrono::TimeDelta;
use lanyard_testkit::{Deployment, PASSWORD, text, until};
use serde_json::json;

const NEW: &str = "an entirely different one";

#[tokio::test]
async fn a_password_is_never_cut_or_trimmed_and_matches_from_any_keyboard() {
    let (_deployment, acme) = Deployment::with_acme().await;
    acme.configure(json!({ "lockout_threshold": 100 })).await;
    let long = format!(" café {}", "x".repeat(94));
    acme.ok("CreateUser", json!({ "email": "ann@example.com", "password": long })).await;
    assert_eq!(
        acme.try_login("ann@example.com", &long.replace('é', "e\u{301}").replace(' ', "\u{a0}"))
            .await,
        "OK"
    );
    for near in [
        long.trim(),
        long.trim_end_matches('x'),
        long.strip_suffix('x').unwrap(),
        &format!("{long}x"),
        &long.to_uppercase(),
    ] {
        assert_eq!(acme.try_login("ann@example.com", near).await, "INVALID_CREDENTIALS");
    }
    for unfit in [String::new(), "x".repeat(11), "x".repeat(1025)] {
        assert_eq!(
            acme.invalid("CreateUser", json!({ "email": "bob@example.com", "password": unfit }))
                .await,
            "password"
        );
    }
    acme.ok("CreateUser", json!({ "email": "bob@example.com" })).await;
    assert_eq!(acme.try_login("bob@example.com", PASSWORD).await, "INVALID_CREDENTIALS");
}

#[tokio::test]
async fn changing_a_password_ends_every_session() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let laptop = acme.user("ann", &[]).await;
    let phone = acme.sign_in(&laptop.email).await;
    laptop.ok("ChangePassword", json!({ "current_password": PASSWORD, "new_password": NEW })).await;

    assert_eq!([laptop.me().await, phone.me().await], ["CREDENTIAL_REVOKED"; 2]);
    assert_eq!(acme.refresh(&phone.refresh_token).await.unwrap_err().reason, "CREDENTIAL_REVOKED");
    assert_eq!(acme.try_login(&laptop.email, PASSWORD).await, "INVALID_CREDENTIALS");
    let tokens = acme.login(&laptop.email, NEW).await.unwrap()["tokens"].take();
    acme.audit(json!({ "action": "session.revoked" }), 2).await;
    assert_eq!(
        lanyard_testkit::column(&acme.list("ListSessions", json!({})).await, "id"),
        [text(&tokens["session_id"])]
    );
}

#[tokio::test]
async fn a_sign_in_with_the_old_password_that_is_in_flight_dies() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme
        .ok("CreateUser", json!({ "email": "ann@example.com", "password": PASSWORD }))
        .await["user"]["id"]
        .take();
    let blocker = deployment.database.connect().await;
    blocker.batch_execute("BEGIN; LOCK session.refresh_families").await.unwrap();
    let change = async {
        let blocked = "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'";
        until("the sign-in to pass its password check", async || {
            deployment.database.count(blocked).await == 1
        })
        .await;
        acme.ok("SetPassword", json!({ "id": ann, "password": NEW })).await;
        blocker.batch_execute("ROLLBACK").await.unwrap();
    };
    let (login, ()) = tokio::join!(acme.login("ann@example.com", PASSWORD), change);

    assert_eq!(login.unwrap_err().reason, "INVALID_CREDENTIALS");
    assert!(acme.list("ListSessions", json!({})).await.is_empty());
}

#[tokio::test]
async fn a_stolen_token_is_no_way_to_guess_the_password() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    let change = async |current: &str| {
        ann.outcome("ChangePassword", json!({ "current_password": current, "new_password": NEW }))
            .await
    };
    let guesses = futures_util::future::join_all((0..12).map(|_| change("a guess"))).await;
    assert_eq!(
        guesses.iter().filter(|outcome| *outcome == "WRONG_PASSWORD").count(),
        5,
        "{guesses:?}"
    );
    assert_eq!(change(PASSWORD).await, "LOCKED_OUT");
    deployment.advance(TimeDelta::seconds(61));
    assert_eq!(change(PASSWORD).await, "OK");
}

#[tokio::test]
async fn a_temporary_password_leads_to_a_flow_that_works_once() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    acme.ok(
        "SetPassword",
        json!({ "id": ann.id, "password": PASSWORD, "require_password_change": true }),
    )
    .await;
    let begin = async || {
        let mut response = acme.login(&ann.email, PASSWORD).await.unwrap();
        assert_eq!(
            (&response["tokens"], &response["flow"]["next_step"]),
            (&json!(null), &json!("STEP_NEW_PASSWORD"))
        );
        response["flow"]["token"].take()
    };
    let answer = |token: &serde_json::Value, password: &str| json!({ "flow_token": token, "new_password": password });

    let expired = begin().await;
    deployment.advance(TimeDelta::minutes(10));
    assert_eq!(acme.door.outcome("ContinueLogin", answer(&expired, NEW)).await, "INVALID_FLOW");

    let (flow, overtaken) = (begin().await, begin().await);
    assert_eq!(acme.nobody().bearing(text(&flow)).me().await, "CREDENTIAL_INVALID");
    let guessed = json!(format!("{}_{}", text(&flow).rsplit_once('_').unwrap().0, "0".repeat(64)));
    assert_eq!(acme.door.outcome("ContinueLogin", answer(&guessed, NEW)).await, "INVALID_FLOW");
    for unfit in ["short", PASSWORD] {
        assert_eq!(acme.door.invalid("ContinueLogin", answer(&flow, unfit)).await, "new_password");
    }
    // Another replica can take it up, since it is stored.
    let (_replica, address) = deployment.replica().await;
    let tokens =
        acme.nobody().at(address).ok("ContinueLogin", answer(&flow, NEW)).await["tokens"].take();
    assert_eq!(acme.nobody().bearing(text(&tokens["access_token"])).me().await, "OK");
    for used_up in [flow, overtaken] {
        assert_eq!(
            acme.door.outcome("ContinueLogin", answer(&used_up, "yet another password")).await,
            "INVALID_FLOW"
        );
    }
    assert!(acme.login(&ann.email, NEW).await.unwrap()["tokens"].is_object());
}
