//! `Login`: its answers, lockouts and limits.

use chrono::TimeDelta;
use futures_util::future::join_all;
use lanyard_testkit::{Deployment, PASSWORD, Tenant, column};
use serde_json::json;

async fn fail_times(tenant: &Tenant, name: &str, times: usize) {
    for _ in 0..times {
        assert_eq!(tenant.try_login(name, "wrong").await, "SIGN_IN_FAILED");
    }
}

/// In minutes, rounded up.
async fn locked_for(tenant: &Tenant, name: &str) -> u64 {
    let failure = tenant.login(name, PASSWORD).await.unwrap_err();
    assert_eq!(
        (failure.code, failure.reason.as_str()),
        (tonic::Code::ResourceExhausted, "LOCKED_OUT")
    );
    failure.retry_after.unwrap().as_secs().div_ceil(60)
}

#[tokio::test]
async fn an_unknown_name_a_wrong_password_and_a_disabled_user_get_one_answer() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let (ann, bob) = (acme.user("ann", &[]).await, acme.user("bob", &[]).await);
    acme.ok("DisableUser", json!({ "id": bob.id })).await;
    let wrong = acme.login(&ann.email, "wrong").await.unwrap_err();
    assert_eq!(wrong.code, tonic::Code::Unauthenticated);
    for name in ["nobody@example.com", "nobody", "no such name", &bob.email] {
        assert_eq!(acme.login(name, PASSWORD).await.unwrap_err(), wrong, "{name}");
    }

    let attempts = acme.list("ListSignInEvents", json!({})).await;
    let results: Vec<_> = column(&attempts, "result")
        .iter()
        .map(|result| result.trim_start_matches("SIGN_IN_RESULT_"))
        .collect();
    assert_eq!(
        results,
        [
            "USER_DISABLED",
            "UNKNOWN_USER",
            "UNKNOWN_USER",
            "UNKNOWN_USER",
            "WRONG_PASSWORD",
            "SUCCEEDED",
            "SUCCEEDED"
        ]
    );
    let own = ann.list("ListSignInEvents", json!({ "result": "SIGN_IN_RESULT_SUCCEEDED" })).await;
    assert_eq!(
        (column(&own, "session_id"), column(&own, "ip_address")),
        (vec![ann.session_id.as_str()], vec!["127.0.0.1"])
    );
}

#[tokio::test]
async fn the_fifth_failure_locks_a_name_for_longer_and_longer_known_or_not() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    for name in [ann.email.as_str(), "nobody@example.com"] {
        fail_times(&acme, &name.to_uppercase(), 4).await;
        for minutes in [1, 2, 4, 8, 16, 32, 60, 60] {
            fail_times(&acme, name, 1).await;
            assert_eq!(locked_for(&acme, name).await, minutes);
            deployment.advance(TimeDelta::minutes(minutes.cast_signed()));
        }
    }
    assert_eq!(acme.try_login(&ann.email, PASSWORD).await, "OK");
    fail_times(&acme, &ann.email, 4).await;
    assert_eq!(acme.try_login(&ann.email, PASSWORD).await, "OK", "a success forgets the failures");

    deployment.advance(TimeDelta::days(2));
    fail_times(&acme, "nobody@example.com", 5).await;
    assert_eq!(locked_for(&acme, "nobody@example.com").await, 1, "so does time");
}

#[tokio::test]
async fn an_admin_sees_a_lock_and_lifts_it_from_every_name() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    acme.ok("UpdateUser", json!({ "user": { "id": ann.id, "handle": "ann" } })).await;
    let elsewhere = deployment.tenant("other").await;
    elsewhere.user("ann", &[]).await;
    fail_times(&acme, "ann", 5).await;
    fail_times(&acme, &ann.email, 5).await;
    assert_eq!(elsewhere.try_login(&ann.email, PASSWORD).await, "OK");
    assert_eq!(acme.try_login("ann", PASSWORD).await, "LOCKED_OUT");
    let history = ann.list("ListSignInEvents", json!({})).await;
    assert_eq!(
        history[0]["result"], "SIGN_IN_RESULT_LOCKED_OUT",
        "her session lives, and shows the attempt"
    );

    let lockout =
        async || acme.ok("GetLockout", json!({ "user_id": ann.id })).await["lockout"].take();
    assert!(lockout().await["failure_count"] == 10 && lockout().await["unlock_time"].is_string());
    acme.ok("UnlockUser", json!({ "user_id": ann.id })).await;
    assert!(lockout().await["failure_count"] == 0 && lockout().await["unlock_time"].is_null());
    assert_eq!(
        [acme.try_login("ANN", PASSWORD).await, acme.try_login(&ann.email, PASSWORD).await],
        ["OK"; 2]
    );
    assert_eq!(
        column(&acme.audit(json!({ "action": "user.locked_out" }), 2).await, "resource_id"),
        [&ann.id; 2]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn guesses_in_parallel_get_no_more_answers_and_honest_sign_ins_no_lock() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    assert_eq!(join_all((0..20).map(|_| acme.try_login(&ann.email, PASSWORD))).await, ["OK"; 20]);
    let mut guesses = join_all((0..20).map(|_| acme.try_login(&ann.email, "wrong"))).await;
    guesses.sort();
    assert_eq!(guesses, [&["LOCKED_OUT"; 15][..], &["SIGN_IN_FAILED"; 5]].concat());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_flood_of_sign_ins_is_shed_at_the_hash_which_unknown_names_also_pay() {
    let deployment =
        Deployment::start_with(&[("limits.hash_threads", "1"), ("limits.hash_queue", "2")]).await;
    let acme = deployment.tenant("acme").await;
    let ann = acme.user("ann", &[]).await;
    let flood =
        join_all((0..200).map(async |number| {
            acme.login(&format!("nobody{number}"), PASSWORD).await.unwrap_err()
        }));
    let (failures, meanwhile) = tokio::join!(flood, ann.me());

    // On a slow machine a call can run out of time, before or after its failure was counted.
    let (late, failures): (Vec<_>, Vec<_>) =
        failures.into_iter().partition(|failure| failure.reason == "UNAVAILABLE");
    let (shed, hashed): (Vec<_>, Vec<_>) =
        failures.iter().partition(|failure| failure.reason == "OVERLOADED");
    assert!(!shed.is_empty() && shed.iter().all(|failure| failure.retry_after.is_some()));
    assert!(
        !hashed.is_empty() && hashed.iter().all(|failure| failure.reason == "SIGN_IN_FAILED"),
        "{hashed:?}"
    );
    assert_eq!(meanwhile, "OK");
    let counted = deployment.database.count("SELECT count(*) FROM auth.lockouts").await;
    assert!(
        (hashed.len()..=hashed.len() + late.len()).contains(&usize::try_from(counted).unwrap()),
        "a refusal under load is not a failed attempt"
    );
}

#[tokio::test]
async fn the_rate_limit_goes_by_address_and_believes_only_trusted_proxies() {
    for (trusted, another_address) in [("", "RATE_LIMITED"), ("127.0.0.1", "SIGN_IN_FAILED")] {
        let deployment = Deployment::start_with(&[
            ("limits.sign_ins_per_minute", "2"),
            ("server.trusted_proxies", trusted),
        ])
        .await;
        let acme = deployment.tenant("acme").await;
        let from = async |address: &str| {
            acme.door
                .with("x-forwarded-for", address)
                .fail("Login", json!({ "identifier": "ann", "password": "x" }))
                .await
        };
        assert_eq!(
            [from("192.0.2.1").await.reason, from("192.0.2.1").await.reason],
            ["SIGN_IN_FAILED"; 2]
        );
        let limited = from("192.0.2.1").await;
        assert!(limited.reason == "RATE_LIMITED" && limited.retry_after.is_some());
        assert_eq!(from("192.0.2.2").await.reason, another_address);
    }
}

#[tokio::test]
async fn attempts_are_counted_by_day_for_up_to_ninety() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    acme.try_login(&ann.email, "not the password").await;
    deployment.advance(TimeDelta::days(2));
    let counts = acme.ok("CountSignIns", json!({ "days": 90 })).await["counts"].take();
    let counts = counts.as_array().unwrap();
    let sum = |name| counts.iter().map(|day| day[name].as_i64().unwrap()).sum::<i64>();
    assert_eq!(
        (counts.len(), sum("succeeded"), sum("failed"), &counts[89]["succeeded"]),
        (90, 1, 1, &json!(0))
    );
    for days in [-1, 91] {
        assert_eq!(acme.invalid("CountSignIns", json!({ "days": days })).await, "days");
    }
}

#[tokio::test]
async fn an_admin_unlocks_a_user_who_holds_an_applications_permission_but_not_an_owner() {
    let (_deployment, acme) = Deployment::with_acme().await;
    acme.ok("CreateRole", json!({ "slug": "reader", "permissions": ["posts:read"] })).await;
    let (admin, owner) = (acme.user("admin", &["admin"]).await, acme.user("own", &["owner"]).await);
    let ann = acme.user("ann", &["reader"]).await;
    for _ in 0..5 {
        acme.try_login(&ann.email, "wrong").await;
    }
    assert_eq!(acme.try_login(&ann.email, PASSWORD).await, "LOCKED_OUT");
    admin.ok("UnlockUser", json!({ "user_id": ann.id })).await;
    assert_eq!(acme.try_login(&ann.email, PASSWORD).await, "OK");
    assert_eq!(
        admin.outcome("UnlockUser", json!({ "user_id": owner.id })).await,
        "ESCALATION_REFUSED"
    );
}
