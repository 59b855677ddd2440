//! Refresh tokens: rotation, the grace window, reuse and expiry.

use chrono::TimeDelta;
use futures_util::future::join_all;
use lanyard_testkit::{Deployment, Tenant, column, text, until};
use serde_json::json;

async fn next(tenant: &Tenant, token: &str) -> String {
    text(&tenant.refresh(token).await.unwrap()["refresh_token"]).to_owned()
}

async fn refusal(tenant: &Tenant, token: &str) -> String {
    let failure = tenant.refresh(token).await.unwrap_err();
    assert_eq!(failure.code, tonic::Code::Unauthenticated);
    failure.reason
}

#[tokio::test(flavor = "multi_thread")]
async fn tabs_that_refresh_at_once_or_15_s_apart_all_get_the_same_successor() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (_replica, address) = deployment.replica().await;
    let ann = acme.user("ann", &[]).await;
    let tabs = [acme.nobody(), acme.nobody().at(address)];
    let mut token = ann.refresh_token.clone();
    for _ in 0..5 {
        let mut answers =
            join_all((0..6).map(async |tab| tabs[tab % 2].refresh(&token).await.unwrap())).await;
        deployment.advance(TimeDelta::seconds(15));
        answers.push(acme.refresh(&token).await.unwrap());
        assert_ne!(answers[0]["refresh_token"], token);
        token = text(&answers[0]["refresh_token"]).to_owned();
        assert_eq!(column(&answers, "refresh_token"), [&token; 7]);
        for access_token in column(&answers, "access_token") {
            assert_eq!(acme.nobody().bearing(access_token).me().await, "OK");
        }
    }
    assert_eq!(acme.audit(json!({ "action": "session.refreshed" }), 5).await.len(), 5);
}

#[tokio::test]
async fn a_token_reused_after_the_grace_window_ends_its_session_and_no_other() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    let other_device = acme.sign_in(&ann.email).await;
    let successor = next(&acme, &ann.refresh_token).await;
    deployment.advance(TimeDelta::minutes(2));

    assert_eq!(refusal(&acme, &ann.refresh_token).await, "REFRESH_TOKEN_REUSED");
    assert_eq!([refusal(&acme, &successor).await, ann.me().await], ["CREDENTIAL_REVOKED"; 2]);
    assert_eq!(
        acme.audit(json!({ "action": "session.revoked" }), 1).await[0]["changes"]["reason"],
        "refresh_token_reused"
    );
    next(&acme, &other_device.refresh_token).await;
}

#[tokio::test]
async fn a_token_whose_successor_is_used_has_no_grace() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    let current = next(&acme, &next(&acme, &ann.refresh_token).await).await;
    assert_eq!(refusal(&acme, &ann.refresh_token).await, "REFRESH_TOKEN_REUSED");
    assert_eq!(refusal(&acme, &current).await, "CREDENTIAL_REVOKED");
}

#[tokio::test]
async fn a_guess_at_a_token_ends_nothing() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    for guess in [
        &format!("{}_{}", ann.refresh_token.rsplit_once('_').unwrap().0, "0".repeat(64)),
        &ann.access_token,
        "lyr_",
    ] {
        assert_eq!(refusal(&acme, guess).await, "CREDENTIAL_INVALID");
    }
    next(&acme, &ann.refresh_token).await;
}

#[tokio::test]
async fn a_dropped_database_connection_does_not_spend_the_token() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    // Holds the refresh at its last statement, with the rotation done and not committed.
    let blocker = deployment.database.connect().await;
    blocker.batch_execute("BEGIN; LOCK session.outbox IN SHARE MODE").await.unwrap();
    let cut = "SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity
        WHERE datname = current_database() AND usename = 'lanyard_session' AND wait_event = 'relation'";
    let (refreshed, ()) = tokio::join!(
        acme.refresh(&ann.refresh_token),
        until("the refresh", async || deployment.database.count(cut).await == 1)
    );
    assert_eq!(refreshed.unwrap_err().code, tonic::Code::Unavailable);

    blocker.batch_execute("ROLLBACK").await.unwrap();
    deployment.advance(TimeDelta::minutes(10));
    next(&acme, &ann.refresh_token).await;
}

#[tokio::test]
async fn a_session_ends_after_30_idle_days_or_90_in_all() {
    let (deployment, acme) = Deployment::with_acme().await;
    let busy = acme.user("ann", &[]).await;
    let idle = acme.sign_in(&busy.email).await;
    let mut token = busy.refresh_token.clone();
    for _ in 0..3 {
        deployment.advance(TimeDelta::days(29));
        token = next(&acme, &token).await;
    }
    assert_eq!(refusal(&acme, &idle.refresh_token).await, "CREDENTIAL_EXPIRED");
    assert_eq!(column(&acme.list("ListSessions", json!({})).await, "id"), [&busy.session_id]);

    deployment.advance(TimeDelta::days(3) - TimeDelta::minutes(5));
    let last = acme.refresh(&token).await.unwrap();
    let caller = acme.nobody().bearing(text(&last["access_token"]));
    assert_eq!(caller.me().await, "OK");
    deployment.advance(TimeDelta::minutes(5));
    assert_eq!(
        [caller.me().await, refusal(&acme, text(&last["refresh_token"])).await],
        ["CREDENTIAL_EXPIRED"; 2]
    );
    assert_eq!(
        acme.ok("GetSession", json!({ "id": busy.session_id })).await["session"]["status"],
        "SESSION_STATUS_EXPIRED"
    );
}
