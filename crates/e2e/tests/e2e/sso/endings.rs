//! What ends with a connection, with a requirement and with a domain.

use lanyard_testkit::{Authenticator, Browser, PASSWORD, text, until};
use serde_json::{Value, json};

use super::{
    ANN, Company, DOMAIN, SIGNED_IN, Scripted,
    linking::{person, vouched},
    verify_domain,
};

const OFFLINE: [(&str, &str); 1] = [("scope", "openid offline_access")];
const WORKING: [&str; 2] = ["200", "200"];
const DEAD: [&str; 2] = ["401 invalid_token", "400 invalid_grant"];

async fn through(company: &Company, connection: &Value, email: &str) -> Browser {
    let mut browser = company.deployment.browser();
    let page = Scripted::sign_in(&mut browser, connection, vouched(email)).await;
    assert_eq!(page.heading(), SIGNED_IN);
    browser
}

async fn is_signed_in(browser: &Browser) -> bool {
    browser.clone().get("/account/acme/").await.heading() == SIGNED_IN
}

/// Keeps session from recording an end, so that only the rule itself can refuse.
async fn hold_sessions(company: &Company) -> tokio_postgres::Client {
    let blocker = company.deployment.database.connect().await;
    blocker.batch_execute("BEGIN; LOCK session.sessions IN SHARE MODE").await.unwrap();
    blocker
}

async fn until_sessions_left(company: &Company, count: usize) {
    let all = json!({ "all_users": true });
    until("the ends to be recorded", async || {
        company.list("ListSessions", all.clone()).await.len() == count
    })
    .await;
}

#[tokio::test]
async fn requiring_sso_ends_for_good_the_sessions_that_a_sign_in_would_not_get() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let connection = provider.connect(&company, json!({ "domains": [DOMAIN] })).await;
    let social = provider.connect(&company, json!({ "slug": "social" })).await;
    let (ann, owner, outsider) = (
        person(&company, ANN, true).await,
        person(&company, "owner@acme.example", true).await,
        person(&company, "out@example.com", true).await,
    );
    company.ok("AssignRole", json!({ "user_id": owner.id, "role_id": "owner" })).await;
    company.user("heir", &["owner"]).await;
    let (app, mut by_password) =
        (company.deployment.app(&company, json!({})).await, company.deployment.browser());
    let direct = by_password.get("/login/acme?direct=1").await;
    by_password.sign_in(&direct, ANN).await;
    let tokens = app.tokens(&mut by_password, ANN, &OFFLINE).await;
    let (mut by_sso, by_social) = (
        through(&company, &connection, ANN).await,
        through(&company, &social, "bob@acme.example").await,
    );
    assert_eq!([ann.me().await, app.userinfo(&tokens).await.outcome()], ["OK", "200"]);

    let blocker = hold_sessions(&company).await;
    for required in [true, false] {
        company.change(&connection, json!({ "required": required })).await;
        assert_eq!(ann.me().await, "CREDENTIAL_REVOKED");
        let refused = company.refresh(&ann.refresh_token).await.unwrap_err();
        assert_eq!(refused.reason, "CREDENTIAL_REVOKED");
        assert_eq!(app.try_out(&tokens).await, DEAD);
        assert!(!is_signed_in(&by_password).await && !is_signed_in(&by_social).await);
        assert!(is_signed_in(&by_sso).await);
        assert_eq!([owner.me().await, outsider.me().await], ["OK"; 2]);
    }
    blocker.batch_execute("COMMIT").await.unwrap();
    assert_eq!(company.sign_in(ANN).await.me().await, "OK");

    // Whoever comes under the requirement later loses their sessions then.
    company.change(&connection, json!({ "required": true })).await;
    until_sessions_left(&company, 4).await;
    let moved = json!({ "user": { "id": outsider.id, "email": "in@acme.example" } });
    company.ok("UpdateUser", moved).await;
    company.ok("UnassignRole", json!({ "user_id": owner.id, "role_id": "owner" })).await;
    assert_eq!([owner.me().await, outsider.me().await], ["CREDENTIAL_REVOKED"; 2]);
    until_sessions_left(&company, 2).await;
    assert_eq!(app.try_out(&app.tokens(&mut by_sso, ANN, &OFFLINE).await).await, WORKING);
}

#[tokio::test]
async fn disabling_or_deleting_a_connection_ends_its_sessions_and_its_sign_ins_in_flight() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let connection = provider.connect(&company, json!({ "domains": [DOMAIN] })).await;
    let social = provider.connect(&company, json!({ "slug": "social" })).await;
    let app = company.deployment.app(&company, json!({})).await;
    let (ann, careful) =
        (person(&company, ANN, true).await, person(&company, "cy@acme.example", true).await);
    let phone = Authenticator::enroll(&company.deployment, &careful).await;
    let (mut browser, bystander) = (
        through(&company, &connection, ANN).await,
        through(&company, &social, "bob@example.com").await,
    );
    let (tokens, code) =
        (app.tokens(&mut browser, ANN, &OFFLINE).await, browser.get(&app.request(&[])).await);
    let mut in_flight = company.deployment.browser();
    let asks = Scripted::sign_in(&mut in_flight, &connection, vouched(&careful.email)).await;

    company.change(&connection, json!({ "name": "Renamed" })).await;
    let rehearsal = json!({ "sso_connection": { "id": connection["id"], "disabled": true }, "validate_only": true });
    company.ok("UpdateSsoConnection", rehearsal).await;
    assert_eq!(app.userinfo(&tokens).await.outcome(), "200");

    let blocker = hold_sessions(&company).await;
    for disabled in [true, false] {
        company.change(&connection, json!({ "disabled": disabled })).await;
        assert_eq!(app.try_out(&tokens).await, DEAD);
        assert_eq!(app.redeem(&code, &[]).await.outcome(), "400 invalid_grant");
        assert!(!is_signed_in(&browser).await && is_signed_in(&bystander).await);
    }
    blocker.batch_execute("COMMIT").await.unwrap();
    in_flight.submit(&asks, &[("code", &phone.next_code())]).await;
    assert!(!is_signed_in(&in_flight).await);

    Scripted::sign_in(&mut browser, &connection, vouched(ANN)).await.says(ANN);
    assert_eq!(app.try_out(&tokens).await, DEAD);
    let tokens = app.tokens(&mut browser, ANN, &OFFLINE).await;
    company.ok("DeleteSsoConnection", json!({ "id": connection["id"] })).await;
    assert_eq!(app.try_out(&tokens).await, DEAD);
    assert!(!is_signed_in(&browser).await && is_signed_in(&bystander).await);
    assert_eq!(ann.me().await, "OK");
    until_sessions_left(&company, 3).await;
}

#[tokio::test]
async fn a_session_that_does_not_say_its_connection_lasts_until_any_connection_ends() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let connection = provider.connect(&company, json!({ "domains": [DOMAIN] })).await;
    let social = provider.connect(&company, json!({ "slug": "social" })).await;
    let (ann, bob) = (
        through(&company, &connection, ANN).await,
        through(&company, &social, "bob@acme.example").await,
    );
    // As release 0.1.0 stored them.
    let forget = "UPDATE session.sessions SET connection_id = NULL, connection_version = 0";
    company.deployment.database.connect().await.batch_execute(forget).await.unwrap();
    assert!(is_signed_in(&ann).await && is_signed_in(&bob).await);

    company.change(&connection, json!({ "required": true })).await;
    assert!(is_signed_in(&ann).await && !is_signed_in(&bob).await);
    company.change(&social, json!({ "disabled": true })).await;
    assert!(!is_signed_in(&ann).await);
}

#[tokio::test]
async fn a_deleted_domain_counts_for_nothing_on_its_connection_and_lets_in_no_other() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let admin = company.user("admin", &["admin"]).await;
    person(&company, ANN, true).await;
    let connection =
        provider.connect(&company, json!({ "domains": [DOMAIN], "required": true })).await;
    let social = provider.connect(&company, json!({ "slug": "social" })).await;
    let domain = json!({ "id": company.list("ListDomains", json!({})).await[0]["id"] });
    assert_eq!(admin.outcome("DeleteDomain", domain.clone()).await, "ESCALATION_REFUSED");
    assert_eq!(company.try_login(ANN, PASSWORD).await, "SSO_REQUIRED");
    company.ok("DeleteDomain", domain).await;

    for claims in [
        json!({ "sub": "new", "email": "new@acme.example" }),
        vouched("new@acme.example"),
        vouched("anybody@example.com"),
    ] {
        let page = Scripted::sign_in(&mut company.deployment.browser(), &connection, claims).await;
        company.assert_refused(&page, "one of the connection's domains").await;
    }
    assert_eq!(company.users().await.len(), 2);
    through(&company, &social, "bob@acme.example").await;
    let (ann, mut browser) = (company.sign_in(ANN).await, company.deployment.browser());
    assert_eq!(browser.visit("/account/acme/", ANN).await.heading(), SIGNED_IN);

    verify_domain(&company, &company.mailbox, DOMAIN).await;
    assert_eq!(ann.me().await, "CREDENTIAL_REVOKED");
    until_sessions_left(&company, 1).await;
    let page = browser.get("/login/acme").await;
    let away = browser.submit(&page, &[("identifier", ANN)]).await;
    assert_eq!(away.param("redirect_uri"), text(&connection["redirect_uri"]));
}

#[tokio::test]
async fn an_owners_old_sign_in_can_turn_a_connection_off_and_change_nothing_else() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let owner = company.user("owner", &["owner"]).await;
    let id = provider.connect(&owner, json!({})).await["id"].take();
    company.deployment.advance(chrono::TimeDelta::minutes(11));
    for (rpc, request) in [
        ("CreateSsoConnection", provider.connection(json!({ "slug": "mine" }))),
        (
            "UpdateSsoConnection",
            json!({ "sso_connection": { "id": id, "disabled": true, "client_secret": "new" } }),
        ),
    ] {
        assert_eq!(owner.outcome(rpc, request).await, "RECENT_SIGN_IN_REQUIRED");
    }
    owner
        .ok("UpdateSsoConnection", json!({ "sso_connection": { "id": id, "disabled": true } }))
        .await;
    let enable = json!({ "sso_connection": { "id": id }, "update_mask": "disabled" });
    assert_eq!(owner.outcome("UpdateSsoConnection", enable).await, "RECENT_SIGN_IN_REQUIRED");
    let stored = company.ok("GetSsoConnection", json!({ "id": id })).await;
    assert_eq!(stored["sso_connection"]["disabled"], true);
}

#[tokio::test]
async fn the_ends_of_more_sessions_than_one_batch_are_recorded_by_jobs() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let connection = provider.connect(&company, json!({ "domains": [DOMAIN] })).await;
    through(&company, &connection, ANN).await;
    let copy = "
        INSERT INTO session.sessions
        SELECT (jsonb_populate_record(s, jsonb_build_object('id', gen_random_uuid()))).*
        FROM session.sessions AS s, generate_series(1, 1010) WHERE connection_id IS NOT NULL";
    company.deployment.database.connect().await.batch_execute(copy).await.unwrap();
    company.change(&connection, json!({ "disabled": true })).await;
    company.audit(json!({ "action": "session.sso_checked" }), 2).await;
    let left = "SELECT count(*) FROM session.sessions WHERE connection_id IS NOT NULL AND revoked_at IS NULL";
    assert_eq!(company.deployment.database.count(left).await, 0);
}
