//! What other systems' exports hold, and what must not be lost on the way.

use std::fs;

use lanyard_testkit::{Authenticator, Deployment, PASSWORD, Tenant, column, text};
use serde_json::{Value, json};
use tempfile::NamedTempFile;

use super::{contents, credentials::hashes_of, export, import};

/// The step that follows the password, or null if there is none.
async fn next_step(workspace: &Tenant, name: &str) -> Value {
    workspace.login(&format!("{name}@example.com"), PASSWORD).await.unwrap()["flow"]["next_step"]
        .take()
}

/// A password in Keycloak's older layout.
async fn old_password() -> Value {
    let hashes = hashes_of(PASSWORD).await;
    let mut parts =
        text(&hashes["passlib-pbkdf2_sha512"]).rsplit('$').map(|it| it.replace('.', "+"));
    json!({ "type": "password", "hashedSaltedValue": parts.next(), "salt": parts.next(), "hashIterations": 1000, "algorithm": "pbkdf2-sha512" })
}

#[tokio::test]
async fn keycloaks_older_credentials_work_and_whoever_loses_a_factor_must_set_one_up() {
    let ((deployment, acme), password) = (Deployment::with_acme().await, old_password().await);
    let app = json!({ "type": "totp", "hashedSaltedValue": "12345678901234567890", "algorithm": "HmacSHA256", "digits": 8, "period": 60 });
    let [ann, bob, cy, di, ed] = [
        ("ann", json!([password, { "type": "password-history" }]), json!(["VERIFY_EMAIL"])),
        ("bob", json!([password, { "type": "mobile-number" }]), json!([])),
        ("cy", json!([password]), json!(["CONFIGURE_TOTP"])),
        ("di", json!([password, app]), json!([])),
        ("ed", json!([password]), json!([])),
    ]
    .map(|(name, credentials, actions)| {
        json!({ "id": name, "email": format!("{name}@example.com"), "totp": false, "credentials": credentials, "requiredActions": actions })
    });
    let realm = format!(
        r#"{{"realm": "old", "users": [{ann}, {bob}, {cy}, {di}], "federatedUsers": [{ed}, {{"id": "f:ldap:fay"}}]}}"#
    );
    let run = import(&deployment, "acme", realm, &[]).await;
    run.says("2 had a second factor that cannot be moved").says("row 6");
    assert_eq!(run.summary, "5 created, 0 there already, 1 failed");

    // An export carries authenticator apps, and who is still to set one up.
    let original = contents(&deployment, "acme", &["id"]).await;
    assert_eq!(
        original[3]["totp_secrets"],
        json!([{ "secret": "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ", "algorithm": "SHA256", "digits": 8, "period_seconds": 60 }])
    );
    assert!(!export(&deployment, "acme", &[]).await.contains("GEZD"));
    for format in ["csv", "jsonl"] {
        let file = export(&deployment, "acme", &["--format", format, "--password-hashes"]).await;
        deployment.tenant(format).await;
        import(&deployment, format, file, &[]).await.created(5);
        assert_eq!(contents(&deployment, format, &["id"]).await, original);
    }

    for (name, step) in [
        ("ann", Value::Null),
        ("bob", json!("STEP_ENROLL")),
        ("cy", json!("STEP_ENROLL")),
        ("di", json!("STEP_FACTOR")),
        ("ed", Value::Null),
    ] {
        assert_eq!(next_step(&acme, name).await, step, "{name}");
    }
    let page = deployment.browser().visit("/account/acme", "cy@example.com").await;
    assert_eq!(page.heading(), "Set up two-step sign-in");
    let flow = acme.login("bob@example.com", PASSWORD).await.unwrap()["flow"].take();
    let phone = Authenticator::new(&deployment, text(&flow["prompt"]["totp_setup"]["secret"]));
    let answer = json!({ "flow_token": flow["token"], "code": phone.code(0) });
    let bob = acme.signed_in(&acme.door.ok("ContinueLogin", answer).await);
    assert_eq!(next_step(&acme, "bob").await, "STEP_FACTOR");
    let factor = bob.ok("ListFactors", json!({})).await["factors"][0]["id"].take();
    bob.ok("DeleteFactor", json!({ "id": factor })).await;
    assert_eq!(next_step(&acme, "bob").await, Value::Null, "he has done what was asked");
}

#[tokio::test]
async fn nobody_whom_auth0_blocks_comes_in_active() {
    let ((deployment, acme), hashes) = (Deployment::with_acme().await, hashes_of(PASSWORD).await);
    let line = json!({ "_id": { "$oid": "2" }, "email": "ann@example.com", "passwordHash": hashes["bcrypt-2b"] });
    let file = NamedTempFile::new().unwrap();
    fs::write(&file, line.to_string()).unwrap();
    let with_hashes = ["--auth0-hashes", file.path().to_str().unwrap()];
    import(&deployment, "acme", line.to_string(), &[]).await.says("does not say who is blocked");
    import(&deployment, "acme", "user_id,email\nauth0|2,ann@example.com\n", &with_hashes)
        .await
        .says("--none-blocked");
    for other in ["bob@example.com,yes", "bob@example.com,perhaps"] {
        let twice = format!("email,blocked\nBob@example.com,\n{other}\n");
        import(&deployment, "acme", twice, &[]).await.says("row 2: has the email of row 3");
    }
    assert!(acme.list("ListUsers", json!({})).await.is_empty());

    let accounts = json!([
        { "user_id": "google-oauth2|1", "email": "Ann@example.com", "email_verified": true },
        { "user_id": "auth0|2", "email": "ann@example.com", "blocked": true },
    ])
    .to_string();
    import(&deployment, "acme", &accounts, &with_hashes).await.created(1).says("became one user");
    let ann = acme.list("ListUsers", json!({})).await.remove(0);
    assert_eq!(
        json!([ann["status"], ann["external_id"], ann["email_verified"]]),
        json!(["USER_STATUS_DISABLED", "auth0|2", false])
    );
    assert_eq!(
        import(&deployment, "acme", &accounts, &with_hashes).await.summary,
        "0 created, 1 there already, 0 failed"
    );
    acme.ok("EnableUser", json!({ "id": ann["id"] })).await;
    assert_eq!(acme.try_login("ann@example.com", PASSWORD).await, "OK");
}

#[tokio::test]
async fn a_cosmetic_fault_keeps_nobody_out_and_what_was_private_stays_so() {
    let (deployment, acme) = Deployment::with_acme().await;
    let users = json!([
        { "localId": "1", "email": "ann@example.com", "displayName": "Ann Lee\n", "photoUrl": "gs://bucket/a.png", "phoneNumber": "555", "phone_verified": true },
        { "email": "bob@example.com", "name": { "first": "Bob" }, "locale": "English (UK)", "user_metadata": { "theme": "dark" }, "app_metadata": { "risk": 9 } },
        { "email": "cy@example.com", "attributes": { "salary": ["1"] } },
        { "email": "di@example.com", "metadata": { "app_metadata": { "risk": 1 }, "plan": "pro" } },
    ]);
    import(&deployment, "acme", users.to_string(), &[])
        .await
        .created(4)
        .says(r#"1 had a value in "photoUrl" that is not valid, and was dropped"#)
        .says(r#""displayName" that is not valid, and was cleaned"#);
    let users = acme.list("ListUsers", json!({})).await;
    assert_eq!(column(&users, "display_name"), ["Ann Lee", "", "", ""]);
    assert_eq!(
        Value::from_iter(users[1..].iter().map(|it| {
            json!([it["metadata"], it["private_metadata"]]).to_string().replace(".0", "")
        })),
        json!([
            r#"[{"user_metadata":{"theme":"dark"}},{"app_metadata":{"risk":9}}]"#,
            r#"[null,{"attributes":{"salary":["1"]}}]"#,
            r#"[{"plan":"pro"},{"app_metadata":{"risk":1}}]"#,
        ])
    );

    // More JSON objects than one request can have.
    let many = (0..30).map(|number| {
        json!({ "email": format!("u{number}@example.com"), "metadata": { "a": vec![json!({}); 1000] } })
    });
    import(&deployment, "acme", Value::from_iter(many).to_string(), &[]).await.created(30);
}
