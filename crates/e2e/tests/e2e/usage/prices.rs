//! What an event is charged, and what an operator has set.

use chrono::TimeDelta;
use lanyard_testkit::{Client, Deployment, text};
use serde_json::{Value, json};

use super::{event, with_model};

/// Records an event, and returns what it cost.
async fn cost_of(recorder: &Client, event: Value) -> String {
    recorder.ok("RecordUsage", json!({ "events": [&event] })).await;
    let stored = recorder.list("ListUsageEvents", json!({})).await;
    text(&stored.iter().find(|it| it["id"] == event["id"]).unwrap()["cost"]).to_owned()
}

#[tokio::test]
async fn a_late_event_is_charged_at_the_price_of_its_time() {
    let (deployment, acme) = with_model("1").await;
    deployment.advance(TimeDelta::days(2));
    acme.create("MeteredItem", json!({ "name": "model", "price": "10" })).await;
    for (id, days_late, cost) in [(1, 1, "3"), (2, 0, "30"), (3, 9, "3")] {
        let time = deployment.clock.now() - TimeDelta::days(days_late);
        assert_eq!(cost_of(&acme, event(id, time, "", 3)).await, cost);
    }
}

#[tokio::test]
async fn only_an_operator_can_undercut_a_global_item() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (ann, free) =
        (acme.user("ann", &["admin"]).await, json!({ "name": "model", "price": "0" }));
    ann.create("MeteredItem", free.clone()).await;
    for price in ["1", "2"] {
        let global = json!({ "name": "model", "price": price, "global": true });
        deployment.operator.create("MeteredItem", global).await;
    }
    let now = |id| event(id, deployment.clock.now(), "", 3);
    assert_eq!(cost_of(&ann, now(1)).await, "6");
    assert_eq!(ann.outcome("CreateMeteredItem", free).await, "ALREADY_EXISTS");
    for (id, field, value) in [(4, "cost", json!("0")), (5, "item_revision", json!(1))] {
        let mut cheap = now(id);
        cheap[field] = value;
        assert_eq!(cost_of(&ann, cheap).await, "6", "{field}");
    }
    acme.create("MeteredItem", json!({ "name": "model", "price": "0.5" })).await;
    assert_eq!(cost_of(&ann, now(3)).await, "1.5");
}

#[tokio::test]
async fn a_workspace_can_lower_an_operators_budget_but_not_raise_or_delete_it() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &["owner"]).await;
    let theirs = acme.create("Budget", json!({ "amount": "10" })).await;
    let change = async |caller: &Client, id: &str, field: &str, value: Value| {
        caller.outcome("UpdateBudget", json!({ "budget": { "id": id, field: value } })).await
    };
    for (field, value, outcome) in [
        ("amount", json!("11"), "ESCALATION_REFUSED"),
        ("warn_only", json!(true), "ESCALATION_REFUSED"),
        ("warning_percents", json!([50]), "OK"),
        ("amount", json!("9"), "OK"),
    ] {
        assert_eq!(change(&ann, &theirs, field, value).await, outcome, "{field}");
    }
    assert_eq!(ann.outcome("DeleteBudget", json!({ "id": theirs })).await, "ESCALATION_REFUSED");
    let stored = ann.ok("GetBudget", json!({ "id": theirs })).await["budget"].take();
    assert_eq!(json!([stored["amount"], stored["set_by_operator"]]), json!(["9", true]));
    acme.ok("DeleteBudget", json!({ "id": theirs })).await;

    let own = ann.create("Budget", json!({ "amount": "10" })).await;
    assert_eq!(change(&ann, &own, "amount", json!("20")).await, "OK");
    assert_eq!(change(&acme, &own, "amount", json!("5")).await, "OK");
    assert_eq!(change(&ann, &own, "amount", json!("20")).await, "ESCALATION_REFUSED");
}
