//! The admin console: its session and its guards over HTTP, and its pages in Chromium.

mod pages;

use chrono::TimeDelta;
use lanyard_testkit::{
    Browser, Database, Deployment, Fleet, Landing, Tenant, column, http, text, until,
};
use lanyard_types::Service;
use serde_json::json;

const COOKIE: &str = "__Host-lanyard_console_acme";

/// Posts the form that is the page's own, and not that of signing out.
async fn post(browser: &mut Browser, page: &Landing, fields: &[(&str, &str)]) -> Landing {
    let mut own = page.clone();
    own.0.body = page.0.body.split_once("<main").unwrap().1.to_owned();
    browser.submit(&own, fields).await
}

#[tokio::test]
async fn a_session_lasts_while_it_is_used_and_after_30_idle_minutes_asks_for_the_password() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.user("ann", &["owner"]).await;
    let mut browser = deployment.browser();
    assert_eq!(
        browser.visit("/console/acme/roles", "ann@example.com").await.heading(),
        "<bdi>Roles</bdi>"
    );
    for _ in 0..3 {
        deployment.advance(TimeDelta::minutes(22));
        // A page that fails has spent the refresh token all the same.
        assert_eq!(browser.get("/console/acme~other").await.0.status, 404);
        deployment.advance(TimeDelta::minutes(25));
        browser.get("/console/acme/users").await.says("ann@example.com");
    }
    deployment.advance(TimeDelta::minutes(31));
    assert_eq!(browser.get("/console/acme/users").await.heading(), "Sign in");

    // Nor does asking without `max_age` get a code for the old sign-in.
    let start = http(deployment.address, "GET /console/acme", &[], b"").await;
    assert_eq!(
        browser.get(&start.headers["location"].replace("max_age", "other")).await.heading(),
        "Sign in"
    );
    assert!(start.cookies.iter().all(|line| line.contains("HttpOnly") && line.contains("Secure")));
}

#[tokio::test]
async fn it_has_the_users_permissions_as_they_are_now_and_no_others() {
    let (deployment, acme) = Deployment::with_acme().await;
    deployment.tenant("other").await;
    let ann = acme.user("ann", &["admin"]).await;
    let mut browser = deployment.browser();
    let form = browser.visit("/console/acme/teams/-/new", "ann@example.com").await;
    post(&mut browser, &form, &[("name", "Ops")]).await;
    let created = &acme.audit(json!({ "action": "team.created" }), 1).await[0];
    assert_eq!(
        (text(&created["actor"]["id"]), text(&created["ip_address"])),
        (&*ann.id, "127.0.0.1")
    );
    assert_eq!(browser.get("/console/acme~other/users").await.0.status, 404);
    assert_eq!(browser.get("/console/acme/workspaces").await.0.status, 403);
    let bob = acme.user("bob", &[]).await;
    let erase = |path: &str| format!("/console/acme/users/{path}/erase?id={}", bob.id);
    assert_eq!(browser.get(&erase(&ann.id)).await.0.status, 404);
    browser.get(&erase("-")).await.says(&format!("<dt>id</dt><dd><code>{}<", bob.id));
    for (user, status) in [(&ann.id, 404), (&bob.id, 200)] {
        let path = format!("/console/acme/users/{user}/end-session?id={}", bob.session_id);
        assert_eq!(browser.get(&path).await.0.status, status);
    }
    assert_eq!(browser.get("/console/other").await.heading(), "Sign in");

    for forged in [("form_token", "forged"), ("user", "somebody else")] {
        post(&mut browser, &form, &[("name", "Forged"), forged])
            .await
            .says("out of date")
            .says(r#"value="Forged""#);
    }
    acme.ok("UnassignRole", json!({ "user_id": ann.id, "role_id": "admin" })).await;
    assert_eq!(post(&mut browser, &form, &[("name", "Late")]).await.0.status, 403);
    assert_eq!(column(&acme.list("ListTeams", json!({})).await, "name"), ["Ops"]);

    let token = acme.nobody().bearing(browser.cookies[COOKIE].split('~').next().unwrap());
    assert_eq!(token.me().await, "OK");
    let page = browser.get("/console/acme").await;
    browser.submit(&page, &[]).await;
    assert!(!browser.cookies.contains_key(COOKIE));
    assert_eq!(token.me().await, "CREDENTIAL_REVOKED");
}

#[tokio::test]
async fn a_policy_on_the_control_plane_holds_for_it_and_a_callback_works_only_where_it_began() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.user("ann", &["owner"]).await;
    let (mut ann, mut victim) = (deployment.browser(), deployment.browser());
    ann.visit("/account/acme", "ann@example.com").await;
    let cookies =
        ann.cookies.iter().map(|(name, value)| format!("{name}={value}; ")).collect::<String>();
    let start = http(deployment.address, "GET /console/acme", &[], b"").await;
    let path = start.headers["location"].trim_start_matches("https://id.example.com");
    let callback =
        http(deployment.address, &format!("GET {path}"), &[("cookie", &cookies)], b"").await;
    victim.get("/console/acme").await;
    victim.get(&callback.headers["location"]).await.says("another browser");
    assert!(!victim.cookies.contains_key(COOKIE));

    acme.policy(r#"forbid (principal, action, resource == Client::"lanyard");"#).await;
    assert_ne!(ann.get("/console/acme").await.0.status, 200);
    assert!(!ann.cookies.contains_key(COOKIE));
}

#[tokio::test]
async fn an_edit_keeps_what_was_typed_and_does_not_overwrite_another_unseen() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.user("ann", &["owner"]).await;
    let (team, mut browser) =
        (acme.create("Team", json!({ "name": "Ops" })).await, deployment.browser());
    let form = browser.visit(&format!("/console/acme/teams/{team}/edit"), "ann@example.com").await;
    acme.ok("UpdateTeam", json!({ "team": { "id": team, "name": "Theirs" } })).await;
    let conflict = post(&mut browser, &form, &[("name", "Mine")]).await;
    conflict.says("Somebody else has changed this").says(r#"value="Mine""#);
    assert_eq!(column(&acme.list("ListTeams", json!({})).await, "name"), ["Theirs"]);
    post(&mut browser, &conflict, &[("name", "Mine")]).await;
    assert_eq!(column(&acme.list("ListTeams", json!({})).await, "name"), ["Mine"]);
}

#[tokio::test]
async fn it_works_across_five_processes_and_an_outage_signs_nobody_out() {
    let fleet = Fleet::start(Database::migrated().await, Fleet::FIVE, &[]).await;
    Tenant::create(&fleet.operator(), "acme").await.user("ann", &["owner"]).await;
    let mut browser = Browser::new(fleet.address(Service::Auth), fleet.address(Service::Oauth))
        .with_console(fleet.address(Service::Admin));
    browser.visit("/console/acme/users", "ann@example.com").await.says("ann@example.com");
    fleet.link(Service::Session).freeze(true);
    until("the outage to show", async || browser.get("/console/acme/users").await.0.status == 503)
        .await;
    fleet.link(Service::Session).freeze(false);
    until("it to pass", async || {
        browser.get("/console/acme/users").await.heading() == "<bdi>Users</bdi>"
    })
    .await;
}

#[tokio::test]
async fn a_form_that_takes_a_recent_sign_in_asks_for_one_and_keeps_what_was_typed() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.user("ann", &["admin"]).await;
    let mut browser = deployment.browser();
    let form = browser.visit("/console/acme/keys/-/new", "ann@example.com").await;
    deployment.advance(TimeDelta::minutes(11));
    let typed = [("name", "Deploy; São Paulo & co")];
    let asked = post(&mut browser, &form, &typed).await;
    assert_eq!((asked.heading(), acme.list("ListApiKeys", json!({})).await.len()), ("Sign in", 0));
    let resumed = browser.sign_in(&asked, "ann@example.com").await;
    resumed.says("You have signed in again").says("Deploy; São Paulo &#38; co");
    post(&mut browser, &resumed, &typed).await.says("lyk_");
    assert_eq!(column(&acme.list("ListApiKeys", json!({})).await, "name"), [typed[0].1]);

    // What is too large for a cookie stays on its page, while the user signs in beside it.
    deployment.advance(TimeDelta::minutes(11));
    let metadata = json!({ "note": "x".repeat(5000) }).to_string();
    let typed = [("name", "Large"), ("metadata", &metadata)];
    let kept = post(&mut browser, &form, &typed).await;
    kept.says("/console/acme/sign-in-again").says(&"x".repeat(5000));
    browser.visit("/console/acme/sign-in-again", "ann@example.com").await;
    post(&mut browser, &kept, &typed).await.says("lyk_");
}
