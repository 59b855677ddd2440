//! Signing out, and telling the clients.

use std::collections::BTreeSet;

use chrono::TimeDelta;
use lanyard_testkit::{Deployment, Receiver, http, jwt_part, text, until};
use serde_json::{Value, json};

use super::{ALIVE, ANN, DEAD, ISSUER, Scene, id_claims};

const BYE: &str = "https://app.example.com/bye";

/// A client's back channel.
struct Inbox(Receiver);

impl Inbox {
    async fn open() -> (Self, Value) {
        let receiver = Receiver::open().await;
        let fields = json!({ "backchannel_logout_uri": receiver.url });
        (Self(receiver), fields)
    }

    /// Answers the next request, and returns its logout token.
    async fn take(&self, status: u16) -> String {
        self.0.take(status).await.body.strip_prefix("logout_token=").unwrap().to_owned()
    }
}

#[tokio::test]
async fn a_hint_from_this_session_signs_out_at_once_and_spares_offline_access() {
    let mut scene = Scene::with_client(json!({ "post_logout_redirect_uris": [BYE] })).await;
    let expired = scene.tokens(&[]).await;
    scene.deployment.advance(TimeDelta::hours(1));
    let (online, offline, unused) = (
        scene.tokens(&[]).await,
        scene.tokens(&[("scope", "openid offline_access")]).await,
        scene.authorize(&[]).await,
    );
    let mut stolen = scene.browser.clone();

    let form = format!(
        "id_token_hint={}&post_logout_redirect_uri={BYE}&state=YWI=",
        text(&expired["id_token"])
    );
    assert_eq!(
        scene.browser.send("POST", "/oauth/acme/logout", &form).await.location(),
        format!("{BYE}?state=YWI%3D")
    );
    assert!(!scene.browser.cookies.keys().any(|name| name.contains("session")));
    assert_eq!(stolen.get(&scene.app.request(&[])).await.heading(), "Sign in");
    assert_eq!(
        (scene.app.try_out(&online).await, scene.app.redeem(&unused, &[]).await.status),
        (DEAD.map(String::from), 400)
    );
    assert_eq!(scene.app.try_out(&offline).await, ALIVE);

    scene.acme.ok("RevokeSession", json!({ "id": id_claims(&offline)["sid"] })).await;
    assert_eq!(scene.app.try_out(&offline).await, DEAD, "revoking is not signing out");
}

#[tokio::test]
async fn anybody_elses_request_is_put_to_the_user_and_a_bad_one_goes_nowhere() {
    let mut scene = Scene::with_client(json!({ "post_logout_redirect_uris": [BYE] })).await;
    let (elsewhere, other) = (
        scene.app.tokens(&mut scene.deployment.browser(), ANN, &[]).await,
        scene.other_app(json!({})).await,
    );
    let tokens = scene.tokens(&[]).await;
    let hint = format!("id_token_hint={}", text(&tokens["id_token"]));
    for bad in [
        format!("{hint}&post_logout_redirect_uri=https://other.example/"),
        format!("{hint}&client_id={}", other.id),
        format!("{hint}x"),
        format!("post_logout_redirect_uri={BYE}"),
        format!("client_id={}&post_logout_redirect_uri={BYE}", other.id),
    ] {
        let page = scene.browser.get(&format!("/oauth/acme/logout?{bad}")).await.0;
        assert!(page.status == 400 && page.body.contains(r#"href="/oauth/acme/logout""#), "{bad}");
    }
    let from_another_site =
        http(scene.app.oauth, "POST /oauth/acme/logout/confirm", &[], b"").await;
    assert_eq!(from_another_site.status, 303, "it comes back with its cookie");
    assert_eq!(
        scene
            .browser
            .get(&format!("/oauth/acme/logout?id_token_hint={}", text(&elsewhere["id_token"])))
            .await
            .heading(),
        "Sign out?"
    );
    let question = scene
        .browser
        .get(&format!(
            "/oauth/acme/logout?client_id={}&post_logout_redirect_uri={BYE}",
            scene.app.id
        ))
        .await;
    assert_eq!(
        scene.browser.submit(&question, &[("form_token", "a guess")]).await.heading(),
        "Sign out?"
    );
    assert_eq!(scene.app.userinfo(&tokens).await.status, 200);

    assert_eq!(scene.browser.submit(&question, &[]).await.location(), BYE);
    assert_eq!(
        [scene.app.try_out(&tokens).await, scene.app.try_out(&elsewhere).await],
        [DEAD, ALIVE]
    );
}

#[tokio::test]
async fn a_user_with_two_sessions_who_is_signed_out_everywhere_is_announced_twice() {
    let (inbox, fields) = Inbox::open().await;
    let scene = Scene::with_client(fields).await;
    for (way, request) in [
        ("RevokeUserSessions", json!({ "user_id": scene.ann.id })),
        ("DisableUser", json!({ "id": scene.ann.id })),
    ] {
        let mut sessions = BTreeSet::new();
        for mut browser in [scene.deployment.browser(), scene.deployment.browser()] {
            scene.app.tokens(&mut browser, ANN, &[]).await;
            sessions.insert(id_claims(&scene.app.tokens(&mut browser, ANN, &[("prompt", "login")]).await)["sid"].to_string());
        }
        scene.acme.ok(way, request).await;
        for _ in 0..2 {
            let token = inbox.take(200).await;
            let (header, claims) = (jwt_part(&token, 0), jwt_part(&token, 1));
            assert!(
                sessions.remove(&claims["sid"].to_string())
                    && claims["nonce"].is_null()
                    && claims["jti"].is_string()
            );
            assert_eq!(
                [&header["typ"], &claims["iss"], &claims["aud"], &claims["sub"]],
                ["logout+jwt", ISSUER, &scene.app.id, &scene.ann.id]
            );
            assert_eq!(claims["exp"].as_i64(), Some(claims["iat"].as_i64().unwrap() + 120));
            assert_eq!(
                claims["events"],
                json!({ "http://schemas.openid.net/event/backchannel-logout": {} })
            );
        }
    }
    assert_eq!(scene.acme.audit(json!({ "action": "client.logout_sent" }), 4).await.len(), 4);
}

#[tokio::test]
async fn a_notice_is_retried_with_a_new_token_and_a_silent_client_delays_no_other() {
    let ((inbox, fields), (_never_answers, silent)) = (Inbox::open().await, Inbox::open().await);
    let mut scene = Scene::with_client(fields).await;
    scene.other_app(silent).await.tokens(&mut scene.browser, ANN, &[]).await;
    let tokens = scene.tokens(&[]).await;
    // Another user in the same browser ends Ann's session.
    let bob = scene.acme.user("bob", &[]).await;
    scene.browser.visit(&scene.app.request(&[("prompt", "login")]), &bob.email).await;

    let attempts = [inbox.take(503).await, inbox.take(307).await, inbox.take(204).await]
        .map(|token| jwt_part(&token, 1));
    assert!(
        attempts.iter().all(|claims| claims["sid"] == id_claims(&tokens)["sid"])
            && attempts[0]["jti"] != attempts[2]["jti"]
    );
    assert_eq!(
        scene.acme.audit(json!({ "action": "client.logout_sent" }), 1).await[0]["changes"]["attempts"],
        "3"
    );
}

#[tokio::test]
async fn a_private_address_is_never_called_and_the_notice_is_given_up_in_the_end() {
    let (inbox, fields) = Inbox::open().await;
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    let by_name = json!({ "backchannel_logout_uri": text(&fields["backchannel_logout_uri"]).replace("127.0.0.1", "localhost") });
    for fields in [fields, by_name] {
        deployment.app(&acme, fields).await.tokens(&mut deployment.browser(), ANN, &[]).await;
    }
    ann.ok("RevokeUserSessions", json!({})).await;
    until("the first attempts", async || {
        deployment.database.count("SELECT count(*) FROM oauth.jobs WHERE attempts > 0").await == 2
    })
    .await;
    deployment
        .database
        .connect()
        .await
        .batch_execute("UPDATE oauth.jobs SET attempts = 33")
        .await
        .unwrap();

    acme.audit(json!({ "action": "client.logout_failed" }), 2).await;
    assert_eq!(deployment.database.count("SELECT count(*) FROM oauth.jobs").await, 0);
    assert!(futures_util::FutureExt::now_or_never(inbox.0.listener.accept()).is_none());
}

#[tokio::test]
async fn an_application_that_is_in_use_outlives_an_idle_sign_in_and_hears_of_its_end() {
    let (inbox, fields) = Inbox::open().await;
    let mut scene = Scene::with_client(fields).await;
    let first = scene.tokens(&[]).await;
    scene.deployment.advance(TimeDelta::days(9));
    assert_eq!(scene.browser.get("/oauth/acme/logout").await.heading(), "Sign out?");
    assert_eq!(scene.ask(&[]).await.heading(), "Sign in");
    scene.tokens(&[]).await;
    let kept = scene.app.refresh(&first).await.json();
    assert_eq!(scene.app.userinfo(&kept).await.status, 200);

    scene.deployment.advance(TimeDelta::days(9));
    scene.acme.ok("DisableUser", json!({ "id": scene.ann.id })).await;
    assert_eq!(jwt_part(&inbox.take(200).await, 1)["sid"], id_claims(&first)["sid"]);
}

#[tokio::test]
async fn one_workspaces_backlog_gets_only_its_share_and_a_deleted_client_no_retry() {
    let ((never_answers, silent), (inbox, fields)) = (Inbox::open().await, Inbox::open().await);
    let mut scene = Scene::with_client(fields.clone()).await;
    scene.tokens(&[]).await;
    scene.acme.ok("DeleteClient", json!({ "id": scene.app.id })).await;
    for _ in 0..40 {
        scene.other_app(silent.clone()).await.tokens(&mut scene.browser, ANN, &[]).await;
    }
    let other = scene.deployment.tenant("other").await;
    let user = other.user("ann", &[]).await;
    scene
        .deployment
        .app(&other, fields)
        .await
        .tokens(&mut scene.deployment.browser(), ANN, &[])
        .await;

    scene.ann.ok("RevokeUserSessions", json!({})).await;
    user.ok("RevokeUserSessions", json!({})).await;
    inbox.take(200).await;
    assert!(
        scene.deployment.database.count("SELECT count(*) FROM oauth.jobs WHERE attempts = 0").await
            > 0
    );

    drop(never_answers);
    let given_up = scene.acme.audit(json!({ "action": "client.logout_failed" }), 1).await;
    assert_eq!(
        [&given_up[0]["resource_id"], &given_up[0]["changes"]["attempts"]],
        [&scene.app.id, "1"]
    );
}

#[tokio::test]
async fn an_offline_grant_hears_of_its_users_end_after_the_sign_in_is_over() {
    let (inbox, fields) = Inbox::open().await;
    let mut scene = Scene::with_client(fields).await;
    let offline = [("scope", "openid offline_access")];
    let (kept, returned) = (scene.tokens(&offline).await, scene.tokens(&offline).await);
    let claims = id_claims(&kept);
    // A client that gives back one of its tokens has signed nobody out.
    scene.app.post("revoke", &[("token", text(&returned["refresh_token"]))]).await;
    scene.deployment.settle().await;
    assert_eq!(scene.deployment.database.count("SELECT count(*) FROM oauth.jobs").await, 0);

    let hint = format!("id_token_hint={}", text(&kept["id_token"]));
    scene.browser.send("POST", "/oauth/acme/logout", &hint).await;
    inbox.take(204).await;
    assert_eq!(scene.app.try_out(&kept).await, ALIVE);
    scene.acme.ok("DisableUser", json!({ "id": claims["sub"] })).await;
    let notice = jwt_part(&inbox.take(204).await, 1);
    assert_eq!([&notice["sub"], &notice["sid"]], [&claims["sub"], &claims["sid"]]);
}
