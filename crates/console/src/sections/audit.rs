//! The audit log.

use futures_util::{FutureExt, future::BoxFuture};
use lanyard_proto::dynamic::{get, text};
use lanyard_types::Result;
use serde_json::{Value, json};

use crate::{
    spec::{List, Section, Style, Widget, custom, input, list, plain, styled},
    view::{Block, Cell, Tone},
    visit::PageContext,
};

fn action(entry: &Value) -> Cell {
    let action = text(entry, "action");
    if text(entry, "outcome") == "OUTCOME_REFUSED" {
        Cell::tag(Tone::Bad, action)
    } else {
        Cell::Code(action.to_owned())
    }
}

fn changes(entry: &Value) -> Cell {
    let changes =
        get(entry, "changes").as_object().into_iter().flatten().filter(|(_, value)| *value != "");
    let pairs =
        changes.map(|(name, value)| format!("{name}: {}", value.as_str().unwrap_or_default()));
    let origin = ["ip_address", "user_agent", "trace_id", "sequence"]
        .into_iter()
        .filter(|name| get(entry, name) != "");
    let origin =
        origin.map(|name| format!("{name}: {}", get(entry, name).to_string().trim_matches('"')));
    Cell::Folded(pairs.chain(origin).collect::<Vec<_>>().join("\n"))
}

pub(super) fn entries() -> List {
    let columns = [
        custom("Action", action),
        styled("By", "actor", Style::Actor),
        styled("On", "", Style::Resource),
        plain("Time", "time"),
        custom("Details", changes),
    ];
    list(
        "",
        "ListAuditEvents",
        "Nothing has been recorded yet. An entry appears a moment after its change.",
        columns,
    )
}

/// What has happened to the page's item.
pub(super) fn history() -> List {
    let mut list = List { title: "History", ..entries().of("resource_id") };
    list.columns.retain(|column| column.label != "On");
    list
}

fn verification<'a>(visit: &'a PageContext<'a>, _: &'a Value) -> BoxFuture<'a, Result<Vec<Block>>> {
    async move {
        let found = visit.call("VerifyAuditEvents", json!({})).await?;
        let whole = "To check all of the log, and that its end was not cut off, run lanyard audit verify with an earlier checkpoint.".to_owned();
        Ok(vec![match get(&found, "intact") == true {
            true => Block::notice(Tone::Good, format!("Entries {} to {} are signed and in order", get(&found, "first_sequence"), get(&found, "last_sequence")), [whole]),
            false => Block::notice(Tone::Bad, format!("The log does not verify: {}", text(&found, "problem")), [whole]),
        }])
    }
    .boxed()
}

pub(super) fn section() -> Section {
    let filters = vec![
        input("Action", "action", "Such as user.created"),
        input("By", "actor_id", "An email or id").with(Widget::User),
        input("On", "resource_id", "An email or id").with(Widget::User),
        input("Outcome", "outcome", ""),
        input("From", "start_time", ""),
        input("Before", "end_time", ""),
        input("IP address", "ip_address", ""),
        input("Trace", "trace_id", ""),
    ];
    Section {
        slug: "audit",
        title: "Audit log",
        about: "Every change and every refused attempt, chained and signed.",
        icon: "M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12zM8 4.8V8l2.3 1.5",
        list: Some(List { filters, ..entries() }),
        above_list: Some(verification),
        ..Section::default()
    }
}
