//! Limits, verification and exchange.

use chrono::TimeDelta;
use futures_util::future::join_all;
use lanyard_testkit::{ApiKey, Deployment, Tenant, jwt_part, text};
use serde_json::{Value, json};

async fn use_key(acme: &Tenant, name: &str, mut request: Value) -> ApiKey {
    (request["name"], request["kind"], request["permissions"]) =
        (json!(name), json!("API_KEY_KIND_USE"), json!(["users:read"]));
    acme.api_key(name, &["keys:issue", "users:read"]).await.1.mint(request).await
}

fn count(outcomes: &[String], wanted: &str) -> usize {
    outcomes.iter().filter(|outcome| *outcome == wanted).count()
}

#[tokio::test(flavor = "multi_thread")]
async fn of_200_uses_at_once_over_two_replicas_a_key_limited_to_10_gets_10() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (_replica, address) = deployment.replica().await;
    let key = use_key(&acme, "ten", json!({ "use_limit": 10 })).await;
    let replicas = [key.at(deployment.address), key.at(address)];
    for replica in &replicas {
        assert_eq!(
            replica.outcome("ListRoles", json!({})).await,
            "PERMISSION_MISSING",
            "which is no use"
        );
    }
    // On a slow machine a call can run out of time, before or after its use was counted. It is then repeated.
    let call = async |number: usize| {
        for repeats in 0..10 {
            let outcome = replicas[number % 2].outcome("ListUsers", json!({})).await;
            if outcome != "UNAVAILABLE" {
                return (outcome, repeats);
            }
        }
        panic!("a call ran out of time ten times")
    };
    let (outcomes, repeats): (Vec<_>, Vec<usize>) =
        join_all((0..200).map(call)).await.into_iter().unzip();
    let (passed, repeats) = (count(&outcomes, "OK"), repeats.iter().sum::<usize>());
    assert!(passed <= 10 && passed + repeats >= 10, "{outcomes:?}");
    assert_eq!(count(&outcomes, "CREDENTIAL_EXHAUSTED"), 200 - passed, "{outcomes:?}");

    let rotated = acme.ok("RotateApiKey", json!({ "id": key.id })).await;
    assert_eq!(
        (&rotated["api_key"]["use_count"], text(&rotated["api_key"]["status"])),
        (&json!(10), "API_KEY_STATUS_EXHAUSTED")
    );
    assert_eq!(acme.key_in(&rotated).outcome("ListUsers", json!({})).await, "CREDENTIAL_EXHAUSTED");
    assert_eq!(acme.audit(json!({ "action": "api_key.used" }), 10).await.len(), 10);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_device_limit_admits_the_first_devices_and_only_those() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (_replica, address) = deployment.replica().await;
    let key = use_key(&acme, "three", json!({ "device_limit": 3 })).await;
    assert_eq!(key.invalid("ListUsers", json!({})).await, "lanyard-device");
    let devices: Vec<_> = (0..20)
        .map(|number| {
            key.at([deployment.address, address][number % 2])
                .with("lanyard-device", &format!("device {number}"))
        })
        .collect();
    let round = async || {
        join_all(devices.iter().map(|device| device.outcome("ListUsers", json!({})))).await
    };
    let first = round().await;
    assert_eq!([count(&first, "OK"), count(&first, "DEVICE_LIMIT_REACHED")], [3, 17]);
    assert_eq!(round().await, first);
    assert_eq!(acme.ok("GetApiKey", json!({ "id": key.id })).await["api_key"]["device_count"], 3);
}

#[tokio::test]
async fn verifying_answers_for_good_and_bad_keys_and_only_a_limited_one_needs_a_table() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (_, verifier) = acme.api_key("verifier", &["keys:verify"]).await;
    let verify = async |secret: &str, permission: &str| {
        verifier.ok("VerifyApiKey", json!({ "secret": secret, "permissions": [permission] })).await
    };
    let (plain, limited) = (
        use_key(&acme, "plain", json!({ "metadata": { "plan": "pro" } })).await,
        use_key(&acme, "limited", json!({ "use_limit": 1 })).await,
    );
    let answer = verify(&plain.secret, "users:read").await;
    assert_eq!(
        [&answer["valid"], &answer["api_key_id"], &answer["metadata"]],
        [&json!(true), &json!(plain.id), &json!({ "plan": "pro" })]
    );

    let foreign = deployment
        .tenant("rival")
        .await
        .mint(json!({ "name": "theirs", "permissions": ["*"] }))
        .await;
    let token = acme.user("ann", &["owner"]).await.access_token;
    for secret in ["", "nonsense", &foreign.secret, &deployment.operator_key, &token] {
        assert_eq!(verify(secret, "users:read").await["reason"], "CREDENTIAL_INVALID");
    }
    assert_eq!(verify(&limited.secret, "users:delete").await["reason"], "PERMISSION_MISSING");
    assert_eq!(verify(&limited.secret, "users:read").await["remaining_uses"], 0);
    assert_eq!(verify(&limited.secret, "users:read").await["reason"], "CREDENTIAL_EXHAUSTED");

    let blocker = deployment.database.connect().await;
    blocker
        .batch_execute("BEGIN; LOCK admin.api_keys, identity.workspaces, identity.subtenants")
        .await
        .unwrap();
    assert_eq!(verify(&plain.secret, "users:read").await, answer);
    blocker.batch_execute("COMMIT").await.unwrap();
    acme.ok("RevokeApiKey", json!({ "id": plain.id })).await;
    assert_eq!(verify(&plain.secret, "users:read").await["reason"], "CREDENTIAL_REVOKED");
}

#[tokio::test]
async fn an_exchanged_token_is_narrower_and_shorter_than_its_key_and_dies_with_it() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (parent, app) = (
        acme.mint(json!({ "name": "parent", "permissions": ["*"] })).await,
        deployment.app(&acme, json!({})).await,
    );
    let exchange = async |key: &ApiKey| {
        key.ok(
            "ExchangeApiKey",
            json!({ "audience": "board", "permissions": ["posts:read"], "ttl": "60s" }),
        )
        .await["access_token"]
            .take()
    };
    let allows = async |token: &Value, permission: &str| {
        acme.ok(
            "Check",
            json!({ "credential": token, "audience": "board", "permission": permission }),
        )
        .await["allowed"]
            == true
    };

    for (name, end) in [
        ("rotated", "RotateApiKey"),
        ("paused", "PauseApiKey"),
        ("revoked", "RevokeApiKey"),
        ("expired", ""),
    ] {
        let key = parent.mint(json!({ "name": name, "permissions": ["posts:*"] })).await;
        let token = exchange(&key).await;
        let claims = jwt_part(text(&token), 1);
        assert_eq!(
            [&claims["sub"], &claims["aud"], &claims["scope"]],
            [&*key.id, "board", "posts:read"]
        );
        assert!(allows(&token, "posts:read").await && !allows(&token, "posts:delete").await);
        assert_eq!(
            acme.nobody()
                .bearing(text(&token))
                .outcome("ExchangeApiKey", json!({ "audience": "board" }))
                .await,
            "WRONG_AUDIENCE"
        );
        match end {
            "" => deployment.advance(TimeDelta::seconds(60)),
            rpc => drop(parent.ok(rpc, json!({ "id": key.id })).await),
        }
        assert!(!allows(&token, "posts:read").await, "{name}");
        assert_eq!(app.introspect(&token).await["active"], false);
    }

    let brief =
        parent.mint(json!({ "name": "brief", "permissions": ["posts:read"], "ttl": "10s" })).await;
    assert!(
        jwt_part(text(&exchange(&brief).await), 1)["exp"].as_i64().unwrap()
            <= deployment.clock.now().timestamp() + 10
    );
    assert_eq!(
        brief
            .outcome("ExchangeApiKey", json!({ "audience": "board", "permissions": ["posts:*"] }))
            .await,
        "ESCALATION_REFUSED"
    );
    assert_eq!(
        parent.invalid("ExchangeApiKey", json!({ "audience": "board", "ttl": "3600s" })).await,
        "ttl"
    );
    assert_eq!(
        parent.invalid("ExchangeApiKey", json!({ "audience": "urn:lanyard:control-plane" })).await,
        "audience"
    );
    let limited = use_key(&acme, "limited", json!({ "use_limit": 5 })).await;
    assert_eq!(
        limited.outcome("ExchangeApiKey", json!({ "audience": "board" })).await,
        "WRONG_STATE"
    );
}
