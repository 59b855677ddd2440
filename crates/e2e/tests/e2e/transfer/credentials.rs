//! Nobody has to reset a password or set up an app again.

use std::fs;

use lanyard_testkit::{Authenticator, Deployment, PASSWORD, column, jwt_part, text, tools};
use serde_json::{Map, Value, json};
use tempfile::NamedTempFile;

use super::{contents, import};

pub(super) async fn hashes_of(password: &str) -> Map<String, Value> {
    serde_json::from_str(
        &tools::succeed(tools::outside_client("python", "make_hashes.py").arg(password)).await,
    )
    .unwrap()
}

#[tokio::test]
async fn hashes_of_other_libraries_verify_and_are_replaced_at_the_first_sign_in() {
    let ((deployment, acme), password) = (Deployment::with_acme().await, "Zoë's old password");
    let hashes = hashes_of(password).await;
    let users = hashes.iter().map(
        |(name, hash)| json!({ "email": format!("{name}@example.com"), "password_hash": hash }),
    );
    import(&deployment, "acme", Value::from_iter(users).to_string(), &[]).await.created(17);
    for name in hashes.keys() {
        let email = format!("{name}@example.com");
        assert_ne!(acme.try_login(&email, "Zoe's old password").await, "OK", "{name}");
        assert_eq!(
            [acme.try_login(&email, password).await, acme.try_login(&email, password).await],
            ["OK", "OK"],
            "{name}"
        );
    }
    acme.user("new", &[]).await;
    let users = contents(&deployment, "acme", &[]).await;
    let mut schemes: Vec<_> = column(&users, "password_hash")
        .iter()
        .map(|hash| hash.rsplitn(3, '$').last().unwrap())
        .collect();
    schemes.dedup();
    assert_eq!(schemes.len(), 1, "{schemes:?}");
}

#[tokio::test]
async fn a_hash_that_is_malformed_or_would_exhaust_the_server_is_refused() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (tail, bcrypt) = ("c2FsdHNhbHRzYWx0$aGFzaGhhc2hoYXNoaGFzaGhhc2g", ".".repeat(53));
    for (hash, problem) in [
        (format!("$argon2id$v=19$m=4194304,t=1,p=1${tail}"), "costs too much"),
        (format!("$argon2id$v=19$m=65536,t=4000000000,p=1${tail}"), "costs too much"),
        (format!("$scrypt$ln=24,r=8,p=1${tail}"), "costs too much"),
        (format!("$scrypt$ln=16,r=8,p=64${tail}"), "costs too much"),
        (format!("$pbkdf2-sha256$i=900000000${tail}"), "costs too much"),
        (format!("$2b$31${bcrypt}"), "costs too much"),
        (format!("$2b$10${}", &bcrypt[1..]), "malformed"),
        (format!("$pbkdf2-sha256$i=0${tail}"), "malformed cost"),
        ("$pbkdf2-sha256$i=1000$c2FsdA$".to_owned(), "malformed hash"),
        ("5f4dcc3b5aa765d61d8327deb882cf99".to_owned(), "must be a whole"),
    ] {
        let result = acme.ok("ImportUsers", json!({ "records": [{ "user": { "email": "a@example.com" }, "password_hash": hash }] })).await["results"][0].take();
        assert!(
            result["field"] == "password_hash" && text(&result["problem"]).contains(problem),
            "{hash}: {result}"
        );
    }
    assert_eq!(
        acme.invalid("ImportUsers", json!({ "records": vec![json!({}); 1001] })).await,
        "records"
    );
}

#[tokio::test]
async fn a_keycloak_realm_keeps_passwords_authenticators_and_ids() {
    let ((deployment, acme), hashes) = (Deployment::with_acme().await, hashes_of(PASSWORD).await);
    let password = |name: &str, data: Value| {
        let mut parts = text(&hashes[name]).rsplit('$').map(|part| {
            format!("{}{}", part.replace('.', "+"), "=".repeat((4 - part.len() % 4) % 4))
        });
        json!({ "type": "password", "secretData": json!({ "value": parts.next(), "salt": parts.next() }).to_string(), "credentialData": data.to_string() })
    };
    let pbkdf2 = password(
        "passlib-pbkdf2_sha512",
        json!({ "algorithm": "pbkdf2-sha512", "hashIterations": 1000 }),
    );
    let parameters = json!({ "type": ["id"], "version": ["1.3"], "memory": ["1024"], "parallelism": ["2"], "hashLength": ["32"] });
    let argon2 = password(
        "argon2id",
        json!({ "algorithm": "argon2", "hashIterations": 2, "additionalParameters": parameters }),
    );
    let otp = json!({ "type": "otp", "secretData": r#"{"value":"12345678901234567890"}"#, "credentialData": r#"{"subType":"totp","digits":6,"period":30,"algorithm":"HmacSHA1"}"# });
    let realm = json!({ "realm": "old", "clients": [], "users": [
        { "id": "kc-1", "username": "ann", "email": "ann@example.com", "firstName": "Ann", "enabled": true, "createdTimestamp": 1_710_460_800_000_i64, "credentials": [pbkdf2] },
        { "id": "kc-2", "username": "bob@example.com", "enabled": true, "credentials": [argon2, otp, { "type": "webauthn" }] },
        { "id": "kc-3", "username": "cy", "email": "cy@example.com", "enabled": false, "credentials": [pbkdf2] },
        { "id": "kc-4", "username": "service-account-app", "serviceAccountClientId": "app" },
    ] });
    import(&deployment, "acme", realm.to_string(), &[])
        .await
        .created(3)
        .says("1 service accounts")
        .says("second factor that cannot be moved");
    assert_eq!(acme.try_login("ann", PASSWORD).await, "OK");
    assert_ne!(acme.try_login("cy", PASSWORD).await, "OK");
    let flow = acme.login("bob@example.com", PASSWORD).await.unwrap();
    let code = Authenticator::new(&deployment, "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ").code(0);
    let done = acme
        .door
        .ok("ContinueLogin", json!({ "flow_token": flow["flow"]["token"], "code": code }))
        .await;
    assert_eq!(acme.signed_in(&done).me().await, "OK");

    assert_eq!(
        column(&acme.list("ListUsers", json!({ "external_id": "kc-1" })).await, "given_name"),
        ["Ann"]
    );
    let app = deployment.app(&acme, json!({ "scopes": ["openid", "external_id"] })).await;
    let tokens = app
        .tokens(&mut deployment.browser(), "ann@example.com", &[("scope", "openid external_id")])
        .await;
    assert_eq!(
        [
            &jwt_part(text(&tokens["id_token"]), 1)["external_id"],
            &app.userinfo(&tokens).await.json()["external_id"]
        ],
        ["kc-1"; 2]
    );
}

#[tokio::test]
async fn auth0s_files_are_recognised() {
    let ((deployment, acme), hashes) = (Deployment::with_acme().await, hashes_of(PASSWORD).await);
    let export = json!({ "_id": { "$oid": "60425dc4" }, "email": "ann@example.com", "email_verified": true, "passwordHash": hashes["bcrypt-2b"], "tenant": "old" });
    let bulk = json!([{
        "user_id": "auth0|b", "email": "bob@example.com", "app_metadata": { "plan": "pro" }, "mfa_factors": [{ "totp": { "secret": "JBSWY3DPEHPK3PXP" } }],
        "custom_password_hash": { "algorithm": "argon2", "hash": { "value": hashes["argon2i"] } },
    }]);
    import(&deployment, "acme", bulk.to_string(), &[]).await.created(1);
    let users = acme.list("ListUsers", json!({})).await;
    assert_eq!(
        (column(&users, "external_id"), &users[0]["private_metadata"]["app_metadata"]["plan"]),
        (vec!["auth0|b"], &json!("pro"))
    );
    let (other, file) = (deployment.tenant("other").await, NamedTempFile::new().unwrap());
    fs::write(&file, export.to_string()).unwrap();
    let profiles = "user_id,email,name,blocked\n'auth0|60425dc4,'ann@example.com,'Ann,\n'github|7,'cy@example.com,'Cy,true\n";
    import(&deployment, "other", profiles, &["--auth0-hashes", file.path().to_str().unwrap()])
        .await
        .created(2)
        .says("1 had no hash");
    let (third, by_default) =
        (deployment.tenant("third").await, "Id,Email\n'auth0|60425dc4,'ann@example.com\n");
    import(
        &deployment,
        "third",
        by_default,
        &["--none-blocked", "--auth0-hashes", file.path().to_str().unwrap()],
    )
    .await
    .created(1);
    assert_eq!(third.sign_in("ann@example.com").await.me().await, "OK");
    let wide =
        json!({ "hash": { "value": hashes["bcrypt-2b"] }, "password": { "encoding": "utf16le" } });
    let wide = json!([{ "email": "di@example.com", "custom_password_hash": wide }]);
    assert!(!import(&deployment, "third", wide.to_string(), &[]).await.says("UTF-8").succeeded);
    assert_eq!(
        other.sign_in("ann@example.com").await.ok("GetMe", json!({})).await["user"]["display_name"],
        "Ann"
    );
    assert!(acme.login("bob@example.com", PASSWORD).await.unwrap()["flow"].is_object());
}

/// The example in the README of github.com/firebase/scrypt.
#[tokio::test]
async fn firebases_published_example_signs_in() {
    let (deployment, acme) = Deployment::with_acme().await;
    let export = json!({ "users": [{
        "localId": "fb-1", "email": "user1@example.com", "createdAt": "1508893925000", "salt": "42xEC+ixf3L2lw==",
        "passwordHash": "lSrfV15cpx95/sZS2W9c9Kp6i/LVgQNDNC/qzrCnh1SAyZvqmZqAjTdn3aoItz+VHjoZilo78198JAdRuid5lQ==",
    }] }).to_string();
    assert!(!import(&deployment, "acme", &export, &[]).await.says("--firebase-config").succeeded);
    let config = NamedTempFile::new().unwrap();
    let key =
        "jxspr8Ki0RYycVU8zykbdLGjFQ3McFUH0uiiTvC8pVMXAn210wjLNmdZJzxUECKbm0QsEmYUSDzZvpjeJ9WmXA==";
    fs::write(&config, format!("hash_config {{\n  algorithm: SCRYPT,\n  base64_signer_key: {key},\n  base64_salt_separator: Bw==,\n  rounds: 8,\n  mem_cost: 14,\n}}\n")).unwrap();
    import(&deployment, "acme", &export, &["--firebase-config", config.path().to_str().unwrap()])
        .await
        .created(1);
    assert_ne!(acme.try_login("user1@example.com", "user2password").await, "OK");
    assert_eq!(acme.try_login("user1@example.com", "user1password").await, "OK");
}
