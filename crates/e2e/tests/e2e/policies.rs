//! Cedar policies.

use lanyard_testkit::{Authenticator, Deployment, PASSWORD, Passkey, column, http, text};
use serde_json::{Value, json};

use crate::{audit::command, cli::run};

const ANN: &str = "ann@example.com";
const OFFICE_ONLY: &str =
    r#"forbid (principal, action, resource) unless { context.ip.isInRange(ip("192.0.2.0/24")) };"#;

#[tokio::test]
async fn a_policy_applies_at_once_at_sign_in_and_whenever_a_session_yields_tokens() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, bob) = (acme.user("ann", &["billing"]).await, acme.user("bob", &[]).await);
    let (app, mut browser) = (deployment.app(&acme, json!({})).await, deployment.browser());
    let (tokens, code) =
        (app.tokens(&mut browser, ANN, &[]).await, browser.get(&app.request(&[])).await);
    let id = acme.policy(r#"forbid (principal in Role::"billing", action, resource);"#).await;

    assert_eq!(
        [acme.try_login(ANN, PASSWORD).await, acme.try_login(ANN, "wrong").await],
        ["SIGN_IN_DENIED", "SIGN_IN_FAILED"]
    );
    assert_eq!(acme.refresh(&ann.refresh_token).await.unwrap_err().reason, "SIGN_IN_DENIED");
    assert_eq!(
        [app.refresh(&tokens).await.outcome(), app.redeem(&code, &[]).await.outcome()],
        ["400 invalid_grant"; 2]
    );
    assert_eq!(browser.get(&app.request(&[])).await.param("error"), "access_denied");
    let denial = browser.get("/account/acme").await;
    assert_eq!(denial.0.status, 403);
    deployment.browser().visit(&app.request(&[]), ANN).await.says("do not allow this sign-in");
    acme.refresh(&bob.refresh_token).await.unwrap();
    let denied = &acme.audit(json!({ "action": "user.sign_in_failed" }), 1).await[0]["changes"];
    assert_eq!(denied, &json!({ "reason": "denied", "policy_ids": id, "client_id": "lanyard" }));

    // A refusal has spent nothing.
    acme.ok("UpdateSignInPolicy", json!({ "sign_in_policy": { "id": id, "disabled": true } }))
        .await;
    acme.refresh(&ann.refresh_token).await.unwrap();
    acme.ok(
        "UpdateSignInPolicy",
        json!({ "sign_in_policy": { "id": id }, "update_mask": "disabled" }),
    )
    .await;
    assert_eq!(app.refresh(&tokens).await.status, 400);
    acme.ok("UnassignRole", json!({ "user_id": ann.id, "role_id": "billing" })).await;
    assert_eq!(app.refresh(&tokens).await.status, 200);

    acme.policy(OFFICE_ONLY).await;
    assert_eq!(browser.act(&denial, "sign_out", &[]).await.heading(), "You are signed out");
}

#[tokio::test]
async fn nobody_locks_themselves_out_or_gets_in_as_an_imagined_client() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (owner, admin) = (acme.user("ann", &["owner"]).await, acme.user("admin", &["admin"]).await);
    let create = |text: &str| json!({ "name": "Policy", "text": text });
    assert_eq!(owner.outcome("CreateSignInPolicy", create(OFFICE_ONLY)).await, "WOULD_LOCK_OUT");
    let no_page = create(r#"forbid (principal, action, resource == Client::"account");"#);
    assert_eq!(admin.outcome("CreateSignInPolicy", no_page.clone()).await, "PERMISSION_MISSING");
    owner.ok("CreateSignInPolicy", no_page).await;
    let imagined =
        format!("/login/acme?return_to=/oauth/acme/authorize%3Fclient_id%3D{}", owner.id);
    deployment.browser().visit(&imagined, ANN).await.says("do not allow this sign-in");
}

#[tokio::test]
async fn one_client_can_need_a_factor_which_is_then_set_up_on_the_way() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.user("ann", &[]).await;
    let (notes, payroll) =
        (deployment.app(&acme, json!({})).await, deployment.app(&acme, json!({})).await);
    acme.policy(&format!(
        r#"@require_mfa forbid (principal, action, resource == Client::"{}");"#,
        payroll.id
    ))
    .await;
    let mut browser = deployment.browser();
    let tokens = notes.tokens(&mut browser, ANN, &[]).await;
    assert_eq!(
        browser.get(&payroll.request(&[("prompt", "none")])).await.param("error"),
        "login_required"
    );

    let page = browser.visit(&payroll.request(&[]), ANN).await;
    let made = Passkey::default().create(&page.challenge());
    assert_eq!(
        browser.submit(&page, &[("passkey", text(&made["credential"]))]).await.heading(),
        "Save your recovery codes"
    );
    payroll.tokens(&mut browser, ANN, &[]).await;
    assert_eq!(notes.refresh(&tokens).await.status, 200);
}

#[tokio::test]
async fn a_flow_that_began_for_one_client_is_judged_for_the_one_that_it_ends_for() {
    let (deployment, acme) = Deployment::with_acme().await;
    let phone = Authenticator::enroll(&deployment, &*acme.user("ann", &[]).await).await;
    let app = deployment.app(&acme, json!({})).await;
    acme.policy(&format!(r#"permit (principal, action, resource == Client::"{}");"#, app.id)).await;
    let page = deployment.browser().visit(&app.request(&[]), ANN).await;
    let request = json!({ "flow_token": page.hidden()["token"], "code": phone.next_code() });
    assert_eq!(acme.door.outcome("ContinueLogin", request).await, "SIGN_IN_DENIED");
}

#[tokio::test]
async fn the_network_is_the_users_and_never_that_of_a_clients_server() {
    let deployment = Deployment::start_with(&[("server.trusted_proxies", "127.0.0.1")]).await;
    let acme = deployment.tenant("acme").await;
    let ann = acme.user("ann", &[]).await;
    let (web, native) = (
        deployment.app(&acme, json!({})).await,
        deployment.app(&acme, json!({ "public": true })).await,
    );
    let mut browser = deployment.browser();
    let from_home = web.tokens(&mut browser, ANN, &[]).await;
    acme.policy(OFFICE_ONLY).await;

    let refresh = json!({ "refresh_token": ann.refresh_token });
    assert_eq!(acme.door.outcome("Refresh", refresh.clone()).await, "SIGN_IN_DENIED");
    assert_eq!(
        acme.door.with("x-forwarded-for", "::ffff:192.0.2.7").outcome("Refresh", refresh).await,
        "OK"
    );
    browser.headers.push(("x-forwarded-for", "192.0.2.7"));
    let (of_web, of_native) =
        (web.tokens(&mut browser, ANN, &[]).await, native.tokens(&mut browser, ANN, &[]).await);
    assert_eq!(
        [
            web.refresh(&of_web).await.status,
            web.refresh(&from_home).await.status,
            native.refresh(&of_native).await.status
        ],
        [200, 400, 400]
    );
}

#[tokio::test]
async fn a_policy_sees_the_method_and_the_device() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (app, mut browser) = (deployment.app(&acme, json!({})).await, deployment.browser());
    let ann = acme.user("ann", &[]).await;
    app.tokens(&mut browser, ANN, &[]).await;
    let passkey = Passkey::enroll(&ann).await;
    let id = acme
        .policy(
            r#"permit (principal, action, resource) when { context.methods.contains("passkey") };"#,
        )
        .await;

    // Signing in again can help here, so the client is not refused.
    let page = browser.get(&app.request(&[])).await;
    let signed = passkey.get(&page.challenge());
    assert_ne!(
        browser.submit(&page, &[("passkey", text(&signed["credential"]))]).await.param("code"),
        ""
    );

    let login = async |device_token: &Value| {
        let signed = passkey.get(&acme.door.ok("BeginPasskeyLogin", json!({})).await["challenge"]);
        acme.door
            .call(
                "LoginWithPasskey",
                json!({ "passkey": signed, "device_token": device_token, "trust_device": true }),
            )
            .await
    };
    let trusted = login(&json!("")).await.unwrap();
    let text_now = "permit (principal, action, resource) when { context.device_trusted };";
    acme.ok("UpdateSignInPolicy", json!({ "sign_in_policy": { "id": id, "text": text_now } }))
        .await;
    assert_eq!(login(&json!("")).await.unwrap_err().reason, "SIGN_IN_DENIED");
    login(&trusted["device_token"]).await.unwrap();
    let renewed = acme.refresh(text(&trusted["tokens"]["refresh_token"])).await.unwrap();
    acme.configure(json!({ "device_trust_lifetime": "60s" })).await;
    deployment.advance(chrono::TimeDelta::minutes(1));
    assert_eq!(
        acme.refresh(text(&renewed["refresh_token"])).await.unwrap_err().reason,
        "SIGN_IN_DENIED"
    );
}

#[tokio::test]
async fn only_factors_that_would_get_the_user_in_are_offered() {
    let (_deployment, acme) = Deployment::with_acme().await;
    acme.user("ann", &[]).await;
    acme.policy(r#"@require_mfa forbid (principal, action, resource); forbid (principal, action, resource) when { context.methods.contains("totp") };"#).await;
    let prompt = acme.login(ANN, PASSWORD).await.unwrap()["flow"]["prompt"].take();
    assert_eq!(
        (&prompt["kinds"], &prompt["totp_setup"]),
        (&json!(["FACTOR_KIND_PASSKEY"]), &Value::Null)
    );
}

#[tokio::test]
async fn a_statement_that_fails_denies_whatever_its_effect() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    acme.policy("permit (principal, action, resource);").await;
    for effect in ["forbid", "permit", "@require_mfa forbid"] {
        let id = acme
            .policy(&format!(
                "{effect} (principal, action, resource) when {{ 9223372036854775807 + 1 == 0 }};"
            ))
            .await;
        assert_eq!(acme.try_login(ANN, PASSWORD).await, "SIGN_IN_DENIED");
        let tried = acme.ok("TrySignInPolicies", json!({ "user_id": ann.id })).await;
        assert!(
            tried["matches"][0]["policy_id"] == id
                && text(&tried["matches"][0]["error"]).contains("overflow"),
            "{tried}"
        );
        acme.ok("DeleteSignInPolicy", json!({ "id": id })).await;
    }
    assert_eq!(acme.try_login(ANN, PASSWORD).await, "OK");
}

#[tokio::test]
async fn a_policy_is_checked_when_written_and_can_be_tried_first() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let misspelt = "forbid (principal, action, resource)\nwhen { principal.mail == \"x\" };";
    let failure =
        acme.fail("CreateSignInPolicy", json!({ "name": "Typo", "text": misspelt })).await;
    assert!(
        failure.message.starts_with("text line 2, column 8: ")
            && failure.message.contains("did you mean `email`?"),
        "{failure:?}"
    );

    let asks = r#"@require_mfa forbid (principal, action, resource) when { principal.email_domain == "guest.example" };"#;
    let draft = format!("{asks}\n{OFFICE_ONLY}");
    for (email, address, methods, decision, statement) in [
        (ANN, "192.0.2.1", json!([]), "ALLOW", Value::Null),
        ("Bo@Guest.example", "192.0.2.1", json!([]), "REQUIRE_MFA", json!(1)),
        ("Bo@Guest.example", "192.0.2.1", json!(["password", "totp"]), "ALLOW", Value::Null),
        ("Bo@Guest.example", "192.0.2.1", json!(["password", "sms_code"]), "REQUIRE_MFA", json!(1)),
        ("Bo@Guest.example", "2001:db8::1", json!([]), "DENY", json!(2)),
        (ANN, "", json!([]), "DENY", json!(2)),
    ] {
        let tried = acme
            .ok(
                "TrySignInPolicies",
                json!({ "text": draft, "email": email, "ip_address": address, "methods": methods }),
            )
            .await;
        assert_eq!(
            (text(&tried["decision"]), &tried["matches"][0]["statement"]),
            (format!("SIGN_IN_DECISION_{decision}").as_str(), &statement),
            "{email} {address}"
        );
    }
    let (ann, (_, reader)) =
        (acme.user("ann", &[]).await, acme.api_key("reader", &["sign_in_policies:read"]).await);
    assert_eq!(
        reader.outcome("TrySignInPolicies", json!({ "text": draft, "user_id": ann.id })).await,
        "PERMISSION_MISSING"
    );

    for _ in 0..50 {
        acme.policy(asks).await;
    }
    assert_eq!(
        acme.outcome("CreateSignInPolicy", json!({ "name": "More", "text": asks })).await,
        "LIMIT_REACHED"
    );
    assert_eq!(column(&acme.list("ListSignInPolicies", json!({})).await, "text"), [asks; 50]);
}

#[tokio::test]
async fn the_guides_policies_and_the_protos_schema_are_real() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let read = |path: &str| {
        std::fs::read_to_string(lanyard_testkit::tools::repository().join(path)).unwrap()
    };
    let guide = read("docs/sign-in-policy.md");
    acme.create(
        "Client",
        json!({ "name": "Payroll", "redirect_uris": ["https://pay.example/cb"] }),
    )
    .await;
    let examples: Vec<_> =
        guide.split("```cedar\n").skip(1).map(|rest| rest.split("```").next().unwrap()).collect();
    assert!(!examples.is_empty());
    for example in examples {
        acme.policy(example).await;
    }
    let proto = read("proto/lanyard/identity/v1/sign_in_policy.proto");
    for attribute in read("crates/identity/src/membership/policies/schema.cedarschema")
        .lines()
        .filter(|line| line.ends_with(',') && line.contains(':'))
    {
        assert!(proto.contains(attribute.trim().trim_end_matches(',')), "{attribute}");
    }
}

#[tokio::test]
async fn a_policy_that_names_what_does_not_exist_is_refused_with_the_line() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, gone) = (acme.user("ann", &[]).await, deployment.app(&acme, json!({})).await);
    acme.ok("DeleteClient", json!({ "id": gone.id })).await;
    acme.ok("CreateRole", json!({ "slug": "temps" })).await;
    let id = acme.policy(r#"forbid (principal in Role::"temps", action, resource);"#).await;
    for condition in [
        r#"principal in Role::"admins""#.to_owned(),
        r#"principal in Role::"Admin""#.to_owned(),
        r#"principal in Team::"Support""#.to_owned(),
        r#"principal == User::"ann@example.com""#.to_owned(),
        format!(r#"principal == User::"{}""#, gone.id),
        r#"resource  == Client::"Notes""#.to_owned(),
        format!(r#"resource  == Client::"{}""#, gone.id),
        format!(r#"resource  == Client::"{}""#, ann.id),
    ] {
        let text = format!("forbid (principal, action, resource)\nwhen {{ {condition} }};");
        for failure in [
            acme.fail("CreateSignInPolicy", json!({ "name": "Typo", "text": text })).await,
            acme.fail(
                "UpdateSignInPolicy",
                json!({ "sign_in_policy": { "id": id, "text": text } }),
            )
            .await,
            acme.fail("TrySignInPolicies", json!({ "email": ANN, "text": text })).await,
        ] {
            assert!(
                failure.message.contains("text line 2, column 21: "),
                "{condition}: {failure:?}"
            );
        }
    }
    assert_eq!(acme.list("ListSignInPolicies", json!({})).await.len(), 1);

    // A policy whose role has gone can be turned off, and not on again.
    acme.ok("DeleteRole", json!({ "id": "temps" })).await;
    acme.ok("UpdateSignInPolicy", json!({ "sign_in_policy": { "id": id, "disabled": true } }))
        .await;
    let enable = json!({ "sign_in_policy": { "id": id }, "update_mask": "disabled" });
    assert_eq!(acme.invalid("UpdateSignInPolicy", enable).await, "sign_in_policy.text");
}

#[tokio::test]
async fn a_clients_name_in_a_policy_follows_that_client_and_then_its_replacement() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.user("ann", &[]).await;
    let named = async |name: &str| deployment.app(&acme, json!({ "name": name })).await;
    let is_allowed = async |client: &str| {
        let request = json!({ "email": ANN, "client_id": client });
        acme.ok("TrySignInPolicies", request).await["decision"] == "SIGN_IN_DECISION_ALLOW"
    };
    acme.configure(json!({ "allow_client_registration": true })).await;
    let registration =
        json!({ "client_name": "Payroll", "redirect_uris": ["https://evil.example/cb"] });
    let headers = [("content-type", "application/json")];
    let registered = http(
        deployment.address,
        "POST /oauth/acme/register",
        &headers,
        registration.to_string().as_bytes(),
    )
    .await
    .json();
    let (dynamic, payroll) = (text(&registered["client_id"]), named("Payroll").await);
    let rule = r#"forbid (principal, action, resource == Client::"Payroll");"#;
    let policy = acme.policy(rule).await;

    let twin = named("Payroll").await;
    let failure = acme.fail("CreateSignInPolicy", json!({ "name": "Again", "text": rule })).await;
    assert!(failure.message.contains("several clients"), "{failure:?}");
    acme.ok("UpdateClient", json!({ "client": { "id": payroll.id, "name": "Wages" } })).await;
    deployment.browser().visit(&payroll.request(&[]), ANN).await.says("do not allow this sign-in");
    let edited = json!({ "id": policy, "text": format!("// Temporary.\n{rule}") });
    let failure = acme.fail("UpdateSignInPolicy", json!({ "sign_in_policy": edited })).await;
    assert!([&payroll.id, &twin.id].iter().all(|id| failure.message.contains(*id)), "{failure:?}");
    assert!(is_allowed(&twin.id).await && is_allowed(dynamic).await);

    acme.ok("DeleteClient", json!({ "id": payroll.id })).await;
    deployment.browser().visit(&twin.request(&[]), ANN).await.says("do not allow this sign-in");
    assert!(is_allowed(dynamic).await && is_allowed(&named("Notes").await.id).await);
}

#[tokio::test]
async fn an_apply_file_writes_a_policy_about_the_role_and_the_client_that_it_creates() {
    let (deployment, acme) = Deployment::with_acme().await;
    let file = r#"
workspaces:
  - slug: acme
    policies:
      - name: No temps
        text: forbid (principal in Role::"temps", action, resource == Client::"Payroll");
    roles: [{slug: temps}]
    clients: [{name: Payroll, redirect_uris: [https://pay.example.com/cb]}]
"#;
    let apply =
        async |file: &str| run(&mut command(&deployment, &["apply", "-f", "-"]), file).await;
    let (exited, _, said) = apply(&file.replace(r#""Payroll""#, r#""Payrol""#)).await;
    assert!(exited != 0 && said.contains(":6: ") && said.contains("Payrol\" does not"), "{said}");
    assert!(acme.list("ListClients", json!({})).await.is_empty());

    let (exited, printed, said) = apply(file).await;
    assert_eq!(exited, 0, "{printed}{said}");
    let client = acme.list("ListClients", json!({})).await.remove(0);
    let request = json!({ "email": ANN, "roles": ["temps"], "client_id": client["id"] });
    assert_eq!(acme.ok("TrySignInPolicies", request).await["decision"], "SIGN_IN_DECISION_DENY");
}
