//! Budgets and rate limits.

use chrono::TimeDelta;
use lanyard_testkit::{ApiKey, Client, column, http, text, until};
use serde_json::json;

use super::{event, with_model};

async fn verdict(verifier: &Client, key: &ApiKey) -> String {
    text(&verifier.ok("VerifyApiKey", json!({ "secret": key.secret })).await["reason"]).to_owned()
}

#[tokio::test]
async fn a_keys_budget_warns_once_stops_its_whole_tree_everywhere_and_starts_again() {
    let (deployment, acme) = with_model("0.5").await;
    let (_replica, address) = deployment.replica().await;
    let parent =
        acme.mint(json!({ "name": "parent", "permissions": ["keys:issue", "users:read"] })).await;
    let (child, other) = (
        parent.mint(json!({ "name": "child", "permissions": ["users:read"] })).await,
        acme.mint(json!({ "name": "other" })).await,
    );
    let spend = async |id, key: &ApiKey, quantity| {
        acme.ok(
            "RecordUsage",
            json!({ "events": [event(id, deployment.clock.now(), &key.id, quantity)] }),
        )
        .await
    };
    spend(1, &parent, 4).await;
    let budget = acme
        .create(
            "Budget",
            json!({ "api_key_id": parent.id, "amount": "10", "warning_percents": [80, 50] }),
        )
        .await;
    assert_eq!(
        acme.outcome("CreateBudget", json!({ "api_key_id": parent.id, "amount": "5" })).await,
        "ALREADY_EXISTS"
    );
    for (id, key, quantity) in [(2, &other, 100), (3, &child, 6), (4, &child, 1), (5, &parent, 8)] {
        spend(id, key, quantity).await;
    }
    let last_period = deployment.clock.now() - TimeDelta::days(32);
    acme.ok("RecordUsage", json!({ "events": [event(6, last_period, &child.id, 100)] })).await;
    let elsewhere = acme.at(address);
    assert_eq!([verdict(&acme, &child).await, verdict(&elsewhere, &child).await], ["", ""]);

    spend(7, &child, 1).await;
    assert_eq!(
        [verdict(&acme, &parent).await, verdict(&acme, &child).await, verdict(&acme, &other).await],
        ["BUDGET_EXCEEDED", "BUDGET_EXCEEDED", ""]
    );
    until("the other replica", async || verdict(&elsewhere, &child).await == "BUDGET_EXCEEDED")
        .await;
    for (permission, reason) in
        [("users:read", "BUDGET_EXCEEDED"), ("users:delete", "PERMISSION_MISSING")]
    {
        let check =
            acme.ok("Check", json!({ "credential": child.secret, "permission": permission })).await;
        assert_eq!(json!([check["allowed"], check["reason"]]), json!([false, reason]));
    }
    let forwarded = http(
        deployment.address,
        "GET /access/acme/default/-/-/-",
        &[("authorization", &format!("Bearer {}", child.secret))],
        b"",
    )
    .await;
    assert_eq!(
        (forwarded.status, forwarded.headers["lanyard-reason"].as_str()),
        (403, "BUDGET_EXCEEDED")
    );
    assert!(forwarded.headers.contains_key("retry-after"));
    assert_eq!(
        child.outcome("ExchangeApiKey", json!({ "audience": "board" })).await,
        "BUDGET_EXCEEDED"
    );
    child.ok("ListUsers", json!({})).await;
    let entries = acme.audit(json!({ "resource_id": budget }), 4).await;
    assert_eq!(
        column(&entries, "action"),
        [
            "budget.created",
            "budget.threshold_reached",
            "budget.threshold_reached",
            "budget.exceeded"
        ]
    );
    assert_eq!(
        entries[2]["changes"],
        json!({ "percent": "80", "spent": "9.5", "amount": "10", "api_key_id": parent.id })
    );

    for (change, expected) in [
        (json!({ "id": budget, "amount": "11" }), ""),
        (json!({ "id": budget, "amount": "10" }), "BUDGET_EXCEEDED"),
    ] {
        acme.ok("UpdateBudget", json!({ "budget": change })).await;
        assert_eq!(verdict(&acme, &child).await, expected);
    }
    deployment.advance(TimeDelta::days(31));
    assert_eq!(verdict(&acme, &child).await, "");
    spend(8, &child, 3).await;
    assert_eq!(acme.ok("GetBudget", json!({ "id": budget })).await["budget"]["spent"], "1.5");
}

#[tokio::test]
async fn a_workspaces_budget_stops_every_subject_unless_it_only_warns_and_a_warm_answer_needs_no_table()
 {
    let (deployment, acme) = with_model("1").await;
    let (billing, key) =
        (acme.user("billing", &["billing"]).await, acme.mint(json!({ "name": "key" })).await);
    let budget = billing
        .create(
            "Budget",
            json!({ "amount": "5", "measure": "BUDGET_MEASURE_QUANTITY", "warn_only": true }),
        )
        .await;
    assert_eq!(
        deployment.tenant("rival").await.outcome("DeleteBudget", json!({ "id": budget })).await,
        "NOT_FOUND"
    );
    acme.ok("RecordUsage", json!({ "events": [event(1, deployment.clock.now(), "", 5)] })).await;
    acme.audit(json!({ "action": "budget.exceeded" }), 1).await;
    let state = async || (verdict(&acme, &key).await, billing.may("usage:read").await);
    assert_eq!(state().await, (String::new(), true));

    billing
        .ok("UpdateBudget", json!({ "budget": { "id": budget }, "update_mask": "warnOnly" }))
        .await;
    assert_eq!(state().await, ("BUDGET_EXCEEDED".to_owned(), false));
    let blocker = deployment.database.connect().await;
    blocker
        .batch_execute("BEGIN; LOCK admin.budgets, admin.budget_scopes, admin.api_keys")
        .await
        .unwrap();
    assert_eq!(state().await, ("BUDGET_EXCEEDED".to_owned(), false));
    blocker.batch_execute("COMMIT").await.unwrap();
    billing.ok("DeleteBudget", json!({ "id": budget })).await;
    assert_eq!(state().await, (String::new(), true));
}

#[tokio::test]
async fn a_rate_limit_is_shared_with_descendants_refills_and_is_not_the_keys_own_to_lift() {
    let (deployment, acme) = with_model("1").await;
    let parent =
        acme.mint(json!({ "name": "parent", "permissions": ["keys:issue", "users:read"] })).await;
    let child = parent
        .mint(
            json!({ "name": "child", "permissions": ["users:read"], "rate_limit_per_minute": 100 }),
        )
        .await;
    assert_eq!(
        child.outcome("SetApiKeyRateLimit", json!({ "id": child.id })).await,
        "PERMISSION_MISSING"
    );
    assert_eq!(
        acme.ok("SetApiKeyRateLimit", json!({ "id": parent.id, "rate_limit_per_minute": 2 })).await
            ["api_key"]["rate_limit_per_minute"],
        2
    );

    assert_eq!(
        [verdict(&acme, &child).await, parent.outcome("ListUsers", json!({})).await],
        ["", "OK"]
    );
    let refused = child.fail("ListUsers", json!({})).await;
    assert!(
        refused.reason == "RATE_LIMITED" && refused.retry_after.unwrap().as_secs() <= 30,
        "{refused:?}"
    );
    assert!(
        acme.ok("VerifyApiKey", json!({ "secret": parent.secret })).await["retry_delay"]
            .is_string()
    );
    deployment.advance(TimeDelta::seconds(30));
    assert_eq!([verdict(&acme, &child).await, verdict(&acme, &child).await], ["", "RATE_LIMITED"]);
    acme.ok("SetApiKeyRateLimit", json!({ "id": parent.id })).await;
    assert_eq!(verdict(&acme, &child).await, "");
}

#[tokio::test]
async fn a_key_that_is_used_up_takes_nothing_from_the_rate_limit_that_it_shares() {
    let (_deployment, acme) = with_model("1").await;
    let parent = acme.mint(json!({ "name": "parent", "permissions": ["keys:issue"] })).await;
    let once =
        parent.mint(json!({ "name": "once", "kind": "API_KEY_KIND_USE", "use_limit": 1 })).await;
    acme.ok("SetApiKeyRateLimit", json!({ "id": parent.id, "rate_limit_per_minute": 2 })).await;
    for (key, expected) in [
        (&once, ""),
        (&once, "CREDENTIAL_EXHAUSTED"),
        (&once, "CREDENTIAL_EXHAUSTED"),
        (&parent, ""),
    ] {
        assert_eq!(verdict(&acme, key).await, expected);
    }
}

#[tokio::test]
async fn an_event_from_just_after_the_turn_of_a_period_counts_in_the_next() {
    let (deployment, acme) = with_model("1").await;
    let budget = acme.ok("CreateBudget", json!({ "amount": "9" })).await["budget"].take();
    let turn: lanyard_types::Timestamp = text(&budget["period_end_time"]).parse().unwrap();
    deployment.advance(turn - deployment.clock.now() - TimeDelta::minutes(3));
    acme.ok(
        "RecordUsage",
        json!({ "events": [event(1, turn - TimeDelta::seconds(1), "", 2), event(2, turn, "", 5)] }),
    )
    .await;
    for (minutes, spent) in [(0, "2"), (4, "5"), (50_000, "0")] {
        deployment.advance(TimeDelta::minutes(minutes));
        assert_eq!(
            acme.ok("GetBudget", json!({ "id": budget["id"] })).await["budget"]["spent"],
            spent
        );
    }
}
