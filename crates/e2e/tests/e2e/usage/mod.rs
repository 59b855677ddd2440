//! Metered items, usage events and their rollups.

mod limits;
mod prices;

use std::collections::BTreeMap;

use chrono::{DurationRound, TimeDelta};
use futures_util::{future::join_all, stream};
use lanyard_proto::{
    admin::v1::{self as pb, usage_service_client::UsageServiceClient},
    convert,
};
use lanyard_testkit::{Deployment, Tenant, text};
use lanyard_types::Timestamp;
use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};
use serde_json::{Value, json};
use uuid::Uuid;

/// Of the item `model`.
pub(crate) fn event(id: u128, time: Timestamp, key: &str, quantity: i64) -> Value {
    json!({ "id": Uuid::from_u128(id).to_string(), "time": time.to_rfc3339(), "api_key_id": key, "item": "model", "quantity": quantity })
}

async fn with_model(price: &str) -> (Deployment, Tenant) {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.create("MeteredItem", json!({ "name": "model", "price": price })).await;
    (deployment, acme)
}

#[tokio::test(flavor = "multi_thread")]
async fn rollups_equal_the_raw_sums_under_duplicate_late_and_concurrent_events() {
    let (deployment, acme) = with_model("0.001").await;
    let (_replica, address) = deployment.replica().await;
    let keys = [acme.api_key("a", &[]).await.0, acme.api_key("b", &[]).await.0, String::new()];
    let budget = acme.create("Budget", json!({ "amount": "999999", "period": "BUDGET_PERIOD_YEAR", "measure": "BUDGET_MEASURE_QUANTITY" })).await;
    let (now, mut runner) = (deployment.clock.now(), TestRunner::deterministic());
    // Few enough ids that some come again with another time, which makes them other events.
    let one = (0..200_u128, 0..34 * 86_400_i64, 0..3_usize, 0..500_i64, any::<bool>());
    let facts = prop::collection::vec(one, 400).new_tree(&mut runner).unwrap().current();
    let picks = prop::collection::vec(prop::collection::vec(0..facts.len(), 1..80), 24)
        .new_tree(&mut runner)
        .unwrap()
        .current();
    let sent = |number: usize| {
        let (id, age, key, quantity, failed) = facts[number];
        let mut event = event(id, now - TimeDelta::seconds(age), &keys[key], quantity);
        event["status"] = json!(if failed { "USAGE_STATUS_ERROR" } else { "USAGE_STATUS_SUCCESS" });
        event
    };
    let senders = [(*acme).clone(), acme.at(address)];
    let batches = picks.iter().zip(senders.iter().cycle()).map(|(picks, sender)| {
        sender.ok(
            "RecordUsage",
            json!({ "events": picks.iter().copied().map(sent).collect::<Vec<_>>() }),
        )
    });
    let recorded: i64 = join_all(batches)
        .await
        .iter()
        .map(|answer| answer["recorded_count"].as_i64().unwrap())
        .sum();
    let unique: std::collections::BTreeSet<_> = picks.concat().into_iter().collect();
    assert!(unique.len() < picks.concat().len());
    assert_eq!(
        (
            usize::try_from(recorded).unwrap(),
            acme.list("ListUsageEvents", json!({ "page_size": 70 })).await.len()
        ),
        (unique.len(), unique.len())
    );

    let start = (now - TimeDelta::days(35)).duration_trunc(TimeDelta::days(1)).unwrap();
    for (interval, length) in
        [("USAGE_INTERVAL_HOUR", TimeDelta::hours(1)), ("USAGE_INTERVAL_DAY", TimeDelta::days(1))]
    {
        let mut expected = BTreeMap::<_, [i64; 3]>::new();
        for (_, age, key, quantity, failed) in unique.iter().map(|number| facts[*number]) {
            let sum = expected
                .entry((
                    (now - TimeDelta::seconds(age)).duration_trunc(length).unwrap(),
                    keys[key].clone(),
                ))
                .or_default();
            *sum = [sum[0] + 1, sum[1] + quantity, sum[2] + i64::from(failed)];
        }
        let answer = acme.ok("QueryUsage", json!({ "start_time": start.to_rfc3339(), "interval": interval, "by_api_key": true })).await;
        let found = answer["sums"].as_array().unwrap().iter().map(|sum| {
            let counts = ["requests", "quantity", "errors"].map(|name| sum[name].as_i64().unwrap());
            let cost = format!("{}.{:03}", counts[1] / 1000, counts[1] % 1000);
            assert_eq!(sum["cost"], cost.trim_end_matches('0').trim_end_matches('.'));
            (
                (text(&sum["start_time"]).parse().unwrap(), text(&sum["api_key_id"]).to_owned()),
                counts,
            )
        });
        assert_eq!(found.collect::<BTreeMap<_, _>>(), expected);
    }
    let this_year = "SELECT sum(quantity)::text FROM admin.usage_events WHERE occurred_at >= date_trunc('year', now(), 'UTC')";
    assert_eq!(
        deployment.database.strings(this_year).await,
        [text(&acme.ok("GetBudget", json!({ "id": budget })).await["budget"]["spent"])]
    );
}

#[tokio::test]
async fn an_event_is_priced_exactly_by_its_revision_and_an_operators_price_for_a_workspace_replaces_the_global_one()
 {
    let (deployment, acme) = Deployment::with_acme().await;
    let rival = deployment.tenant("rival").await;
    let global = json!({ "name": "model", "price": "0.1", "global": true });
    assert_eq!(acme.invalid("CreateMeteredItem", global.clone()).await, "global");
    deployment.operator.create("MeteredItem", global).await;
    let mut own = String::new();
    for price in ["0.000000000003", "7"] {
        own = acme.create("MeteredItem", json!({ "name": "model", "price": price })).await;
    }
    assert_eq!(rival.outcome("GetMeteredItem", json!({ "id": own })).await, "NOT_FOUND");
    assert_eq!(
        [
            acme.list("ListMeteredItems", json!({})).await.len(),
            rival.list("ListMeteredItems", json!({})).await.len()
        ],
        [3, 1]
    );

    let now = deployment.clock.now();
    let mut events = [1, 2, 3].map(|id| event(id, now, "", 3));
    rival.ok("RecordUsage", json!({ "events": events })).await;
    (events[0]["item_revision"], events[1]["cost"]) = (json!(1), json!("0.50"));
    acme.ok("RecordUsage", json!({ "events": events })).await;
    let costs = async |tenant: &Tenant| {
        let sums = tenant.ok("QueryUsage", json!({ "item": "model", "by_item": true })).await;
        json!(
            sums["sums"]
                .as_array()
                .unwrap()
                .iter()
                .map(|sum| [&sum["item_revision"], &sum["cost"]])
                .collect::<Vec<_>>()
        )
    };
    assert_eq!(
        [costs(&acme).await, costs(&rival).await],
        [json!([[1, "0.000000000009"], [2, "21.5"]]), json!([[1, "0.9"]])]
    );

    let theirs = rival.api_key("theirs", &[]).await.0;
    for (field, value) in [
        ("api_key_id", json!(theirs)),
        ("item", json!("other")),
        ("item_revision", json!(3)),
        ("quantity", json!(-1)),
        ("cost", json!("1e3")),
        ("time", json!((now - TimeDelta::days(36)).to_rfc3339())),
        ("time", json!((now + TimeDelta::hours(1)).to_rfc3339())),
    ] {
        let mut events = [8, 9].map(|id| event(id, now, "", 1));
        events[1][field] = value;
        assert_eq!(
            acme.invalid("RecordUsage", json!({ "events": events })).await,
            format!("events[1].{field}")
        );
    }
    assert_eq!(acme.list("ListUsageEvents", json!({})).await.len(), 3);
    assert_eq!(
        acme.invalid("QueryUsage", json!({ "start_time": "2026-01-01T01:00:00Z" })).await,
        "start_time"
    );
}

#[tokio::test]
async fn a_stream_answers_each_batch_and_ends_at_the_first_bad_one() {
    let (deployment, acme) = with_model("1").await;
    let now = deployment.clock.now();
    let batch = |ids: &[u128], item: &str| {
        let event = |id: &u128| pb::UsageEvent {
            id: Uuid::from_u128(*id).to_string(),
            time: convert::time(now),
            item: item.to_owned(),
            ..Default::default()
        };
        pb::StreamUsageRequest { events: ids.iter().map(event).collect() }
    };
    let batches = [
        batch(&[1, 2], "model"),
        batch(&[2, 3, 3], "model"),
        batch(&[4], "other"),
        batch(&[5], "model"),
    ];
    let client = lanyard_cli::client::Client::connect(
        &format!("http://{}", deployment.address),
        &deployment.operator_key,
    )
    .await
    .unwrap();
    let mut answers = UsageServiceClient::new(client.within(Some("acme")).unwrap())
        .stream_usage(stream::iter(batches))
        .await
        .unwrap()
        .into_inner();
    for (recorded_count, duplicate_count) in [(2, 0), (1, 2)] {
        assert_eq!(
            answers.message().await.unwrap(),
            Some(pb::StreamUsageResponse { recorded_count, duplicate_count })
        );
    }
    assert!(answers.message().await.unwrap_err().message().starts_with("events[0].item "));
    assert_eq!(acme.list("ListUsageEvents", json!({})).await.len(), 3);
}

#[tokio::test]
async fn a_partition_comes_with_its_first_event_and_goes_after_90_days_while_the_days_sum_stays() {
    let (deployment, acme) = with_model("1").await;
    let start =
        deployment.clock.now().duration_trunc(TimeDelta::days(1)).unwrap() - TimeDelta::days(10);
    acme.ok(
        "RecordUsage",
        json!({ "events": [event(1, start, "", 1), event(2, start + TimeDelta::days(9), "", 2)] }),
    )
    .await;
    let guarded = "SELECT count(*) FROM pg_class WHERE relispartition AND relkind = 'r' AND relforcerowsecurity AND relowner = 'lanyard_admin_owner'::regrole";
    for (days, partitions, quantity) in
        [(0, 2, json!(3)), (85, 1, json!(3)), (10, 0, json!(3)), (710, 0, Value::Null)]
    {
        deployment.advance(TimeDelta::days(days));
        deployment.sweep().await;
        assert_eq!(
            [
                deployment.database.count(guarded).await,
                deployment.database.count("SELECT count(*) FROM admin.usage_hours").await
            ],
            [partitions; 2]
        );
        assert_eq!(
            acme.ok("QueryUsage", json!({ "start_time": start.to_rfc3339() })).await["sums"][0]["quantity"],
            quantity
        );
    }
}
