//! Webhooks. Every request goes to a server of the test's own, or is refused before it is made.

use std::time::Duration;

use chrono::TimeDelta;
use lanyard_testkit::{
    Client, Database, Deployment, Fleet, Received, Receiver, Tenant, column, dns_server,
    eventually, free_port, text, tools,
};
use rustix::process::Signal;
use serde_json::{Value, json};

const LOOPBACK: [(&str, &str); 1] = [("outbound.allowed_networks", "127.0.0.1")];

/// For an event that does not happen, at an address that the guard refuses.
pub(crate) async fn unreachable_endpoint(workspace: &Client) -> String {
    workspace
        .create(
            "WebhookEndpoint",
            json!({ "url": "http://localhost:1/hook", "event_types": ["master_key.added"] }),
        )
        .await
}

/// Waits until the endpoint's latest delivery is as wanted.
pub(crate) async fn delivery(
    workspace: &Client,
    endpoint: &str,
    is_wanted: impl Fn(&Value) -> bool,
) -> Value {
    let latest = async || {
        workspace
            .list("ListWebhookDeliveries", json!({ "endpoint_id": endpoint }))
            .await
            .into_iter()
            .next()
            .filter(&is_wanted)
    };
    eventually("a delivery", latest).await
}

fn has_attempts(count: usize) -> impl Fn(&Value) -> bool {
    move |delivery| delivery["attempts"].as_array().unwrap().len() == count
}

struct Hook {
    id: String,
    secret: String,
    receiver: Receiver,
}

impl Hook {
    async fn create(workspace: &Client, mut request: Value) -> Self {
        let receiver = Receiver::open().await;
        request["url"] = json!(receiver.url);
        let created = workspace.ok("CreateWebhookEndpoint", request).await;
        Self {
            id: text(&created["webhook_endpoint"]["id"]).to_owned(),
            secret: text(&created["secret"]).to_owned(),
            receiver,
        }
    }
}

/// The payload, if the `standardwebhooks` package accepts the request.
async fn verified(secret: &str, request: &Received) -> Option<Value> {
    let given = json!({ "secret": secret, "headers": request.headers, "body": request.body });
    let output = tools::outside_client("python", "verify_webhook.py")
        .arg(given.to_string())
        .output()
        .await
        .unwrap();
    assert!(
        output.status.success()
            || String::from_utf8_lossy(&output.stderr).contains("No matching signature"),
        "{output:?}"
    );
    serde_json::from_slice(&output.stdout).ok()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_delivery_verifies_with_the_stock_library_and_survives_kill_9() {
    let mut fleet = Fleet::start(Database::migrated().await, Fleet::ONE, &LOOPBACK).await;
    let acme = Tenant::create(&fleet.operator(), "acme").await;
    let hook = Hook::create(&acme, json!({ "event_types": ["user.*"] })).await;
    let user = acme.create("User", json!({ "email": "ann@example.com" })).await;
    let (unanswered, _) = hook.receiver.listener.accept().await.unwrap();
    fleet.child("all").stop(Signal::KILL).await;
    drop(unanswered);

    fleet.launch("all").await;
    let request = hook.receiver.take(200).await;
    let payload = verified(&hook.secret, &request).await.unwrap();
    let acme = Tenant::enter(&fleet.operator(), "acme").await;
    let entry = acme.audit(json!({ "action": "user.created" }), 1).await.remove(0);
    assert_eq!(
        json!([payload["type"], payload["data"]["resource_id"], request.headers["webhook-id"]]),
        json!(["user.created", user, entry["id"]])
    );
    assert!(!request.body.contains("127.0.0.1") && !request.body.contains("ann@"));
    delivery(&acme, &hook.id, |it| it["status"] == "DELIVERY_STATUS_SUCCEEDED").await;
    assert_eq!(acme.list("ListWebhookDeliveries", json!({})).await.len(), 1);
}

#[tokio::test]
async fn both_secrets_sign_during_a_rotation_and_then_only_the_new() {
    let deployment = Deployment::start_with(&LOOPBACK).await;
    let acme = deployment.tenant("acme").await;
    let hook = Hook::create(&acme, json!({ "event_types": ["team.created"] })).await;
    let rotated = acme.ok("RotateWebhookSecret", json!({ "id": hook.id, "overlap": "60s" })).await;
    for (seconds, old_works) in [(0, true), (61, false)] {
        deployment.advance(TimeDelta::seconds(seconds));
        acme.ok("TestWebhookEndpoint", json!({ "id": hook.id })).await;
        let request = hook.receiver.take(204).await;
        assert_eq!(
            verified(text(&rotated["secret"]), &request).await.unwrap()["type"],
            "webhook.test"
        );
        assert_eq!(verified(&hook.secret, &request).await.is_some(), old_works);
        delivery(&acme, &hook.id, has_attempts(1)).await;
    }
    let dump = tools::succeed(&mut deployment.database.program("pg_dump")).await;
    assert!(
        dump.contains(&hook.id)
            && !dump.contains("whsec_")
            && !dump.contains("77687365635f")
            && !dump.contains("/hook")
    );
}

#[tokio::test]
async fn it_backs_off_over_a_day_disables_the_endpoint_and_replays_with_the_same_id() {
    let deployment = Deployment::start_with(&LOOPBACK).await;
    let acme = deployment.tenant("acme").await;
    let (hook, alarm) = (
        Hook::create(&acme, json!({ "event_types": ["team.*"] })).await,
        Hook::create(&acme, json!({ "event_types": ["webhook.disabled"] })).await,
    );
    acme.create("Team", json!({ "name": "All" })).await;
    let (began, mut ids) = (deployment.clock.now(), Vec::new());
    for (attempt, pause) in (1..).zip([5, 60, 300, 1800, 3600, 7200, 14_400, 28_800, 36_000, 0]) {
        ids.push(
            hook.receiver.take(if attempt == 1 { 302 } else { 500 }).await.headers["webhook-id"]
                .clone(),
        );
        let it = delivery(&acme, &hook.id, has_attempts(attempt)).await;
        let time = |value: &Value| text(value).parse::<lanyard_types::Timestamp>().unwrap();
        if pause > 0 {
            assert!(
                time(&it["next_attempt_time"]) - time(&it["attempts"][attempt - 1]["time"])
                    >= TimeDelta::seconds(pause)
            );
            deployment.advance(TimeDelta::seconds(pause * 11 / 10 + 1));
        }
    }
    assert!(deployment.clock.now() - began > TimeDelta::days(1));
    let told: Value = alarm.receiver.take(200).await.body.parse().unwrap();
    assert_eq!(
        json!([told["data"]["resource_id"], told["data"]["changes"]["reason"]]),
        json!([hook.id, "failing"])
    );
    let failed = delivery(&acme, &hook.id, |it| it["status"] == "DELIVERY_STATUS_FAILED").await;
    assert_eq!(failed["attempts"][0]["response_status"], 302);

    let replay = json!({ "endpoint_id": hook.id });
    assert_eq!(acme.outcome("ReplayWebhookDeliveries", replay.clone()).await, "WRONG_STATE");
    acme.ok(
        "UpdateWebhookEndpoint",
        json!({ "webhook_endpoint": { "id": hook.id }, "update_mask": "disabled" }),
    )
    .await;
    assert_eq!(acme.ok("ReplayWebhookDeliveries", replay).await["replayed_count"], 1);
    ids.push(hook.receiver.take(410).await.headers["webhook-id"].clone());
    ids.dedup();
    assert_eq!(ids, [text(&failed["event_id"])]);
    alarm.receiver.take(200).await;
    assert_eq!(
        acme.ok("GetWebhookEndpoint", json!({ "id": hook.id })).await["webhook_endpoint"]["disabled_reason"],
        "gone"
    );
}

#[tokio::test]
async fn an_endpoint_that_never_answers_holds_up_no_other() {
    let deployment = Deployment::start_with(&LOOPBACK).await;
    let acme = deployment.tenant("acme").await;
    let (silent, prompt) = (
        Hook::create(&acme, json!({ "event_types": ["*"] })).await,
        Hook::create(&acme, json!({ "event_types": ["team.created"] })).await,
    );
    let _held = silent.receiver.listener.accept().await.unwrap();
    for number in 0..20 {
        acme.create("Team", json!({ "name": number.to_string() })).await;
        prompt.receiver.take(200).await;
    }
    let waiting = acme
        .list(
            "ListWebhookDeliveries",
            json!({ "endpoint_id": silent.id, "status": "DELIVERY_STATUS_PENDING" }),
        )
        .await;
    assert_eq!(waiting.len(), 22);
    assert!(waiting.iter().any(has_attempts(0)));
}

#[tokio::test]
async fn an_endpoint_gets_only_its_own_workspaces_and_clients_events_and_needs_a_reader_of_the_log()
{
    let deployment = Deployment::start_with(&LOOPBACK).await;
    let (acme, rival) = (deployment.tenant("acme").await, deployment.tenant("rival").await);
    let (ours, other) =
        (deployment.app(&acme, json!({})).await, deployment.app(&acme, json!({})).await);
    let hook =
        Hook::create(&acme, json!({ "event_types": ["client.*", "team.*"], "client_id": ours.id }))
            .await;
    let theirs = Hook::create(&rival, json!({ "event_types": ["client.*"] })).await;
    acme.create("Team", json!({ "name": "All" })).await;
    for id in [&other.id, &ours.id] {
        acme.ok("DisableClient", json!({ "id": id })).await;
    }
    assert!(hook.receiver.take(200).await.body.contains(&ours.id));
    deployment.settle().await;
    assert_eq!(
        column(&acme.list("ListWebhookDeliveries", json!({})).await, "event_type"),
        ["client.disabled"]
    );
    assert!(rival.list("ListWebhookDeliveries", json!({})).await.is_empty());

    let (_, limited) = acme.api_key("limited", &["webhooks:*"]).await;
    assert_eq!(limited.list("ListWebhookDeliveries", json!({})).await[0]["payload"], "");
    let moved = json!({ "webhook_endpoint": { "id": hook.id, "url": theirs.receiver.url } });
    for (rpc, request) in [
        (
            "CreateWebhookEndpoint",
            json!({ "url": theirs.receiver.url, "event_types": ["*"], "client_id": ours.id }),
        ),
        ("UpdateWebhookEndpoint", moved),
        ("RotateWebhookSecret", json!({ "id": hook.id })),
        ("TestWebhookEndpoint", json!({ "id": hook.id })),
        ("ReplayWebhookDeliveries", json!({ "endpoint_id": hook.id })),
    ] {
        assert_eq!(
            [limited.outcome(rpc, request.clone()).await, rival.outcome(rpc, request).await],
            ["PERMISSION_MISSING", "NOT_FOUND"],
            "{rpc}"
        );
    }
    for wrong in ["user.crated", "us*", "nothing.*"] {
        assert_eq!(
            acme.invalid(
                "CreateWebhookEndpoint",
                json!({ "url": hook.receiver.url, "event_types": [wrong] })
            )
            .await,
            "event_types"
        );
    }
}

#[tokio::test]
async fn a_name_that_resolves_to_a_private_address_is_never_dialled() {
    let (dns, receiver) = (free_port(), Receiver::open().await);
    let _server = dns_server(dns, &["--host-record=hooks.acme.example,127.0.0.1".to_owned()]).await;
    let deployment = Deployment::start_with(&[("outbound.dns_servers", &dns.to_string())]).await;
    let acme = deployment.tenant("acme").await;
    assert_eq!(
        acme.invalid("CreateWebhookEndpoint", json!({ "url": receiver.url, "event_types": ["*"] }))
            .await,
        "url"
    );
    let url = receiver.url.replace("127.0.0.1", "hooks.acme.example");
    let endpoint =
        acme.create("WebhookEndpoint", json!({ "url": url, "event_types": ["team.*"] })).await;
    acme.ok("TestWebhookEndpoint", json!({ "id": endpoint })).await;
    let refused = delivery(&acme, &endpoint, has_attempts(1)).await;
    assert!(text(&refused["attempts"][0]["error"]).contains("not public"), "{refused}");
    assert!(tokio::time::timeout(Duration::ZERO, receiver.listener.accept()).await.is_err());
}

#[tokio::test]
async fn a_replay_sends_what_happened_while_the_endpoint_was_disabled() {
    let deployment = Deployment::start_with(&LOOPBACK).await;
    let acme = deployment.tenant("acme").await;
    let hook = Hook::create(&acme, json!({ "event_types": ["team.created"] })).await;
    let switch = async |disabled: bool| {
        let endpoint = json!({ "id": hook.id, "disabled": disabled });
        acme.ok(
            "UpdateWebhookEndpoint",
            json!({ "webhook_endpoint": endpoint, "update_mask": "disabled" }),
        )
        .await
    };
    switch(true).await;
    let team = acme.create("Team", json!({ "name": "Meanwhile" })).await;
    let missed = delivery(&acme, &hook.id, has_attempts(0)).await;
    assert_eq!(missed["status"], "DELIVERY_STATUS_FAILED");
    switch(false).await;
    let replayed = acme.ok("ReplayWebhookDeliveries", json!({ "endpoint_id": hook.id })).await;
    assert_eq!(replayed["replayed_count"], 1);
    let event = verified(&hook.secret, &hook.receiver.take(204).await).await.unwrap();
    assert_eq!(event["data"]["resource_id"], team);
}
