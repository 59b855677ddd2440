//! Webhook endpoints and their deliveries.

use lanyard_proto::dynamic::{get, items, text};
use serde_json::Value;

use super::{is, is_disabled, state};
use crate::{
    spec::{
        Given, List, Placement, Section, Widget, action, code, copy, create, custom, delete, edit,
        input, link, list, plain, required, title,
    },
    view::Cell,
};

fn last_answer(delivery: &Value) -> Cell {
    let attempts = items(delivery, "attempts");
    attempts.last().map_or(Cell::Empty, |last| {
        let answer = if text(last, "error").is_empty() {
            format!("HTTP {}", get(last, "response_status"))
        } else {
            text(last, "error").rsplit(": ").next().unwrap_or_default().to_owned()
        };
        Cell::Link { url: String::new(), name: answer, note: format!("Attempt {}", attempts.len()) }
    })
}

pub(super) fn section() -> Section {
    let fields = vec![
        required("URL", "url", ""),
        required("Events", "event_types", "Such as user.created, user.* or *."),
        input("Description", "description", "").with(Widget::Lines),
    ];
    let client = input("Only about the client", "client_id", "It cannot be changed.")
        .with(Widget::Pick("clients"))
        .needing("clients:read");
    let deliveries = [
        code("Event", "event_type"),
        plain("Status", "status"),
        custom("Last answer", last_answer),
        plain("Next attempt", "next_attempt_time"),
        plain("Created", "create_time"),
    ];
    let with_log = [
        create("Add endpoint", "CreateWebhookEndpoint", [fields.clone(), vec![client]].concat())
            .revealing("secret", "Signing secret"),
        edit(
            "edit",
            "Endpoint",
            "UpdateWebhookEndpoint",
            [fields, vec![input("Disabled", "disabled", "It gets no events meanwhile.")]].concat(),
        ),
        action(
            "test",
            "Send a test",
            "TestWebhookEndpoint",
            "An event of the type webhook.test goes to this endpoint alone.",
            "The test is on its way.",
        )
        .at(Placement::Named)
        .when(|it| !is_disabled(it)),
        action(
            "replay-failed",
            "Replay failed deliveries",
            "ReplayWebhookDeliveries",
            "They are sent again, with the same ids.",
            "They are on their way.",
        )
        .by("endpoint_id")
        .when(|it| !is_disabled(it)),
        action(
            "replay",
            "Replay",
            "ReplayWebhookDeliveries",
            "It is sent again, with the same id.",
            "It is on its way.",
        )
        .giving([("endpoint_id", Given::Id), ("ids", Given::Row("id"))])
        .at(Placement::Named)
        .when(|delivery| !is(delivery, &["PENDING"])),
        action(
            "rotate",
            "Rotate secret",
            "RotateWebhookSecret",
            "For a while each request is signed with both secrets.",
            "The secret has been replaced.",
        )
        .asking([input("Overlap", "overlap", "24 hours by default.")])
        .revealing("secret", "Signing secret"),
    ];
    let mut actions = Vec::from(with_log.map(|action| action.needing("audit:read")));
    actions.push(delete("Delete endpoint", "DeleteWebhookEndpoint", "Nothing more is sent to it."));
    Section {
        slug: "webhooks",
        title: "Webhooks",
        about: "Your servers that are told of events, signed as Standard Webhooks specifies.",
        icon: "M9 2 3.5 9H8l-1 5 5.5-7H8z",
        list: Some(list(
            "",
            "ListWebhookEndpoints",
            "No endpoints yet. Add one to hear of new users, sign-ins and more.",
            [
                title("URL", "webhooks"),
                plain("Events", "event_types"),
                state(),
                plain("Last attempt", "last_attempt_time"),
            ],
        )),
        get: "GetWebhookEndpoint",
        names: &["url", "description"],
        tags: vec![state()],
        facts: vec![
            plain("Why disabled", "disabled_reason"),
            plain("Failures in a row", "failure_count"),
            link("Only about", "client_id", "clients"),
            copy("ID", "id"),
            plain("Created", "create_time"),
        ],
        children: vec![List {
            filters: vec![input("Status", "status", "")],
            actions: &["test"],
            row_actions: &["replay"],
            ..list(
                "Deliveries",
                "ListWebhookDeliveries",
                "Nothing has been sent in the last 30 days.",
                deliveries,
            )
            .of("endpoint_id")
        }],
        actions,
        ..Section::default()
    }
}
