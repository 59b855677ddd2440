//! The overview, which is the console's first page.

use chrono::{Days, NaiveDate, NaiveTime};
use futures_util::{FutureExt, future::BoxFuture};
use lanyard_proto::dynamic::{get, text};
use lanyard_types::Result;
use serde_json::{Value, json};

use super::audit;
use crate::{
    charts::Chart,
    spec::{List, Section},
    view::{Block, Button, Cell, Facts, Tone},
    visit::PageContext,
};

const DAYS: u64 = 30;

pub(super) fn section() -> Section {
    Section {
        title: "Overview",
        about: "The last 30 days, in UTC.",
        icon: "M2.5 2.5h4.5v6H2.5zM9 2.5h4.5V6H9zM9 8h4.5v5.5H9zM2.5 10.5h4.5v3H2.5z",
        above_list: Some(summary),
        children: vec![List { title: "Latest changes", ..audit::entries() }],
        ..Section::default()
    }
}

pub(super) fn first_day(visit: &PageContext<'_>) -> NaiveDate {
    visit.cx.clock.now().date_naive() - Days::new(DAYS - 1)
}

/// The daily totals of one field of `sums`, which each have a `start_time`.
pub(super) fn by_day(visit: &PageContext<'_>, sums: &Value, field: &str) -> Vec<(NaiveDate, i64)> {
    let of = |day: NaiveDate| {
        let own = sums
            .as_array()
            .into_iter()
            .flatten()
            .filter(|sum| text(sum, "start_time").starts_with(&day.to_string()));
        (day, own.filter_map(|sum| get(sum, field).as_i64()).sum())
    };
    (0..DAYS).map(|days| of(first_day(visit) + Days::new(days))).collect()
}

pub(super) async fn daily_usage(visit: &PageContext<'_>) -> Result<Value> {
    let start = first_day(visit).and_time(NaiveTime::MIN).and_utc().to_rfc3339();
    visit
        .fetch("QueryUsage", json!({ "start_time": start, "interval": "USAGE_INTERVAL_DAY" }))
        .await
}

fn summary<'a>(visit: &'a PageContext<'a>, _: &'a Value) -> BoxFuture<'a, Result<Vec<Block>>> {
    async move {
        let mut charts = Vec::new();
        if visit.may("CountSignIns", "") {
            let counts = visit.fetch("CountSignIns", json!({ "days": DAYS })).await?;
            charts.push(Chart::new("Sign-ins", "accent", &by_day(visit, &counts, "succeeded")));
            charts.push(Chart::new("Failed sign-ins", "bad", &by_day(visit, &counts, "failed")));
        }
        if visit.may("QueryUsage", "") {
            charts.push(Chart::new(
                "Metered requests",
                "good",
                &by_day(visit, &daily_usage(visit).await?, "requests"),
            ));
        }
        let first = match visit.may("GetWorkspace", "") || !charts.is_empty() {
            true => Block::Charts(charts),
            false => Block::notice(
                Tone::Neutral,
                "Your roles show little here",
                ["An owner of this workspace can give you more.".to_owned()],
            ),
        };
        let (issuer, base) = (text(&visit.caller, "issuer"), visit.cx.public_url.as_str());
        let rows = vec![
            ("OpenID issuer", Cell::Copy(issuer.to_owned())),
            (
                "Command line",
                Cell::Copy(format!(
                    "lanyard login {base} --workspace {}",
                    visit.site.workspace.slug
                )),
            ),
        ];
        let buttons = visit
            .may("CreateClient", "")
            .then(|| Button::new("Connect an application", visit.url(&["clients", "-", "new"])));
        Ok(vec![
            first,
            Block::Facts(Facts {
                title: "Connect".to_owned(),
                rows,
                buttons: buttons.into_iter().collect(),
            }),
        ])
    }
    .boxed()
}
