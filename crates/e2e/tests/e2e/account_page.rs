//! The account page, over HTTP. How it looks and its passkeys are tested in Chromium.

use chrono::TimeDelta;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::identity::v1::{
    GetMeRequest, ListUsersRequest, user_service_client::UserServiceClient,
};
use lanyard_testkit::{
    Authenticator, Browser, Database, Deployment, Failure, Fleet, PASSWORD, Tenant, column, text,
};
use lanyard_types::Service;
use serde_json::json;

const ANN: &str = "ann@example.com";
const COOKIE: &str = "__Host-lanyard_session_acme";

#[tokio::test]
async fn a_cookie_reaches_only_its_own_account_and_only_through_auth() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (_, bob, mut browser) =
        (acme.user("ann", &["owner"]).await, acme.user("bob", &[]).await, deployment.browser());
    let page = browser.visit("/account/acme/devices", ANN).await;
    browser.act(&page, "session", &[("id", &bob.session_id)]).await.says("Only an administrator");
    assert_eq!(bob.me().await, "OK");

    let text = browser.cookies[COOKIE].clone();
    let cookie = Secret::parse(SecretKind::Cookie, &text).unwrap();
    let users = |caller| {
        UserServiceClient::new(
            deployment.process.peers(caller).unwrap().for_browser(Service::Identity, &cookie),
        )
    };
    let me = async |caller| {
        users(caller)
            .get_me(GetMeRequest {})
            .await
            .map_or_else(|status| Failure::from(status).reason, |_| "OK".into())
    };
    assert_eq!(
        [me(Service::Auth).await, me(Service::Admin).await, me(Service::Oauth).await],
        ["OK", "CREDENTIAL_INVALID", "UNKNOWN_METHOD"]
    );
    let listed = users(Service::Auth).list_users(ListUsersRequest::default()).await;
    assert_eq!(Failure::from(listed.unwrap_err()).reason, "PERMISSION_MISSING");
    let holder = acme.nobody().bearing(&text);
    assert_eq!(holder.me().await, "CREDENTIAL_INVALID");
    assert_eq!(
        holder.at(deployment.internal_address).with("lanyard-callee", "identity").me().await,
        "UNKNOWN_METHOD"
    );

    // Signing in again replaces the cookie.
    let page = browser.get("/login/acme?return_to=/account/acme/").await;
    browser.sign_in(&page, ANN).await;
    assert_eq!(me(Service::Auth).await, "CREDENTIAL_REVOKED");
}

#[tokio::test]
async fn a_form_counts_only_from_our_page_and_for_the_user_who_saw_it() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, bob, mut browser) =
        (acme.user("ann", &[]).await, acme.user("bob", &[]).await, deployment.browser());
    let page = browser.visit("/account/acme/data", ANN).await;
    browser
        .act(&page, "delete", &[("sure", "1"), ("form_token", "x")])
        .await
        .says("This page has expired");
    let mut elsewhere = browser.clone();
    elsewhere.headers.push(("sec-fetch-site", "same-site"));
    assert_eq!(elsewhere.act(&page, "delete", &[("sure", "1")]).await.0.status, 400);
    browser
        .get(&format!(
            "/account/acme/data?{}&action=delete&sure=1",
            lanyard_web::encode_form(
                page.hidden()
                    .iter()
                    .filter(|(name, _)| *name != "action")
                    .map(|(name, value)| (name.as_str(), value.as_str()))
            )
        ))
        .await;
    browser.visit("/login/acme?return_to=/account/acme/", &bob.email).await.says(&bob.email);
    assert_eq!(browser.act(&page, "delete", &[("sure", "1")]).await.0.status, 400);
    assert_eq!([ann.me().await, bob.me().await], ["OK"; 2]);
}

#[tokio::test]
async fn the_profile_address_phone_and_password_can_be_changed() {
    let (deployment, acme, mailbox, hook) = Deployment::with_codes().await;
    let (ann, mut browser) = (acme.user("ann", &[]).await, deployment.browser());
    let page = browser.visit("/login/acme", ANN).await;
    let failed = browser
        .act(&page, "profile", &[("display_name", "<b>Ann</b>"), ("time_zone", "Paris time")])
        .await;
    failed.says(r#"value="&#60;b&#62;Ann&#60;/b&#62;""#).says("This must be a time zone name");
    browser
        .act(&failed, "profile", &[("display_name", "Ann"), ("time_zone", "Europe/Paris")])
        .await
        .says("has been saved");
    let entry = &acme.audit(json!({ "action": "user.updated" }), 1).await[0];
    assert_eq!(
        [&entry["actor"]["id"], &entry["ip_address"], &entry["changes"]["fields"]],
        [&ann.id, "127.0.0.1", "display_name time_zone"]
    );

    browser.act(&page, "verify", &[]).await;
    mailbox.take(ANN, "Confirm your email").await;
    browser
        .act(&page, "email", &[("email", "new@example.com"), ("current_password", "wrong")])
        .await
        .says("This is wrong.")
        .says("new@example.com");
    browser
        .act(&page, "email", &[("email", "new@example.com"), ("current_password", PASSWORD)])
        .await;
    mailbox.take("new@example.com", "Confirm your new").await;
    let dialog = browser.act(&page, "phone", &[("phone", "+1 415 555 0100")]).await;
    let retry = browser.submit(&dialog, &[("code", "1")]).await;
    browser
        .submit(retry.says("That code is wrong"), &[("code", &hook.code_for("+14155550100").await)])
        .await
        .says("+14155550100 is confirmed");

    let page = browser.get("/account/acme/security").await;
    browser
        .act(&page, "password", &[("current_password", PASSWORD), ("new_password", "short")])
        .await
        .says("This must be at least 12");
    let changed = browser
        .act(
            &page,
            "password",
            &[("current_password", PASSWORD), ("new_password", "an entirely different one")],
        )
        .await;
    assert_eq!(
        (changed.heading(), ann.me().await.as_str()),
        ("Password changed", "CREDENTIAL_REVOKED")
    );
}

#[tokio::test]
async fn changing_a_factor_sends_an_old_or_trusted_sign_in_through_the_factor() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, mut browser) = (acme.user("ann", &[]).await, deployment.browser());
    let page = browser.visit("/account/acme/security", ANN).await;
    let dialog = browser.act(&page, "add_app", &[]).await;
    let phone = Authenticator::new(
        &deployment,
        dialog.0.body.split_once("<code>").unwrap().1.split('<').next().unwrap(),
    );
    let retry = browser.submit(&dialog, &[("code", &phone.code(5))]).await;
    assert_eq!(
        browser.submit(&retry, &[("code", &phone.code(0))]).await.heading(),
        "Save your recovery codes"
    );

    for name in ["Phone", "Tablet"] {
        let page = browser.get("/account/acme/security").await;
        let sign_in = browser.act(&page, "rename", &[("name", name)]).await;
        let code = browser.sign_in(&sign_in, ANN).await;
        let page = browser.submit(&code, &[("code", &phone.next_code()), ("trust", "1")]).await;
        browser.act(page.says("can now make your change"), "rename", &[("name", name)]).await;
        assert_eq!(
            column(&acme.list("ListFactors", json!({ "user_id": ann.id })).await, "name"),
            [name]
        );
        deployment.advance(TimeDelta::minutes(11));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn apps_devices_and_data_come_from_services_in_other_processes() {
    let fleet = Fleet::start(Database::migrated().await, Fleet::FIVE, &[]).await;
    let acme = Tenant::create(&fleet.operator(), "acme").await;
    let (ann, oauth) = (acme.user("ann", &[]).await, fleet.address(Service::Oauth));
    acme.user("bob", &[]).await;
    let mut browser = Browser::new(fleet.address(Service::Auth), oauth);
    let own = lanyard_testkit::App::register(&acme, oauth, json!({ "name": "Own" })).await;
    let other = lanyard_testkit::App::register(
        &acme,
        oauth,
        json!({ "name": "Other", "first_party": false }),
    )
    .await;
    let tokens = own.tokens(&mut browser, ANN, &[]).await;
    let consent = browser.get(&other.request(&[])).await;
    browser.submit(&consent, &[("decision", "allow")]).await;
    acme.try_login(ANN, "wrong").await;
    browser.get("/account/acme/activity").await.says("Wrong password").says("Signed in");

    let page = browser.get("/account/acme/data").await;
    let file = browser.act(&page, "export", &[]).await.0;
    assert_eq!(file.headers["content-disposition"], r#"attachment; filename="acme-account.json""#);
    let sizes = ["devices", "sessions", "consents", "sign_ins", "cut_short"]
        .map(|list| file.json()[list].as_array().unwrap().len());
    assert_eq!((text(&file.json()["user"]["email"]), sizes), (ANN, [2, 3, 1, 3, 0]));

    let page = browser.get("/account/acme/apps").await;
    browser.act(page.says("Own").says("Other"), "app", &[("id", &own.id)]).await;
    browser.act(&page, "app", &[("id", &other.id)]).await.says("No app has access");
    assert_eq!(own.refresh(&tokens).await.outcome(), "400 invalid_grant");
    let page = browser.get("/account/acme/devices").await;
    browser.act(page.says("This device"), "others", &[]).await.says("everywhere else");
    assert_eq!(acme.refresh(&ann.refresh_token).await.unwrap_err().reason, "CREDENTIAL_REVOKED");
    assert_eq!(browser.act(&page, "device", &[]).await.heading(), "Sign in");
}

#[tokio::test]
async fn deleting_ones_account_needs_a_recent_sign_in_the_setting_and_another_owner() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, owner, mut browser) =
        (acme.user("ann", &[]).await, acme.user("owner", &["owner"]).await, deployment.browser());
    assert_eq!(owner.outcome("DeleteMe", json!({})).await, "LAST_OWNER");
    acme.configure(json!({ "allow_self_deletion": false })).await;
    assert_eq!(ann.outcome("DeleteMe", json!({})).await, "PERMISSION_MISSING");
    acme.configure(json!({ "allow_self_deletion": true })).await;
    let page = browser.visit("/account/acme/data", ANN).await;
    assert_eq!(browser.act(&page, "delete", &[]).await.0.status, 400);

    deployment.advance(TimeDelta::minutes(11));
    let sign_in = browser.act(&page, "delete", &[("sure", "1")]).await;
    let page = browser.sign_in(&sign_in, ANN).await;
    assert_eq!(
        browser.act(&page, "delete", &[("sure", "1")]).await.heading(),
        "Your account has been deleted"
    );
    assert_eq!(
        [ann.me().await, acme.try_login(ANN, PASSWORD).await],
        ["CREDENTIAL_REVOKED", "SIGN_IN_FAILED"]
    );
    lanyard_testkit::until("her devices to go", async || {
        acme.list("ListDevices", json!({ "user_id": ann.id })).await.is_empty()
    })
    .await;
}

#[tokio::test]
async fn saving_the_profile_from_an_older_tab_changes_only_what_was_edited_there() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, mut browser) = (acme.user("ann", &[]).await, deployment.browser());
    ann.ok("UpdateMe", json!({ "user": { "display_name": "Ann", "locale": "en" } })).await;
    let older = browser.visit("/account/acme/", ANN).await;
    ann.ok("UpdateMe", json!({ "user": { "display_name": "Ann Lee", "family_name": "Lee" } }))
        .await;

    // A form that comes back with a fault still knows what it first showed.
    let typed = |time_zone| {
        [("display_name", "Ann"), ("family_name", ""), ("locale", ""), ("time_zone", time_zone)]
    };
    let faulty = browser.act(&older, "profile", &typed("not a zone")).await;
    browser.act(faulty.says("aria-invalid"), "profile", &typed("Europe/Paris")).await;
    let me = ann.ok("GetMe", json!({})).await["user"].take();
    assert_eq!(
        ["display_name", "family_name", "locale", "time_zone"].map(|name| text(&me[name])),
        ["Ann Lee", "Lee", "", "Europe/Paris"]
    );
}
