//! Usage and budgets.

use futures_util::{FutureExt, future::BoxFuture};
use lanyard_proto::dynamic::{self, get, text};
use lanyard_types::Result;
use serde_json::{Value, json};

use super::{overview, record};
use crate::{
    charts::{Chart, grouped},
    spec::{
        Column, List, Placement, Section, Style, Widget, code, create, custom, delete, edit, input,
        link, list, plain, required, styled,
    },
    tables,
    view::{Block, Cell, Row, Table, Tone},
    visit::PageContext,
};

fn count(sum: &Value, field: &str) -> Cell {
    Cell::Text(grouped(get(sum, field).as_i64().unwrap_or_default()))
}

async fn this_month(
    visit: &PageContext<'_>,
    title: &'static str,
    by: &str,
    first: Column,
) -> Result<Block> {
    let columns = [
        first,
        custom("Requests", |it| count(it, "requests")),
        custom("Quantity", |it| count(it, "quantity")),
        custom("Errors", |it| count(it, "errors")),
        plain("Cost", "cost"),
    ];
    let mut sums = visit
        .fetch("QueryUsage", json!({ by: true }))
        .await?
        .as_array()
        .cloned()
        .unwrap_or_default();
    sums.sort_by_key(|sum| std::cmp::Reverse(get(sum, "requests").as_i64()));
    sums.truncate(10);
    let cells =
        tables::cells(visit, &dynamic::resource(&dynamic::method("QueryUsage")?), &columns, &sums)
            .await?;
    Ok(Block::Table(Table {
        title,
        labels: columns.map(|column| column.label).into(),
        rows: cells.into_iter().map(|cells| Row { depth: 0, cells, buttons: Vec::new() }).collect(),
        empty: "Nothing this month. Your service reports usage with RecordUsage.".to_owned(),
        ..Table::default()
    }))
}

fn sums<'a>(visit: &'a PageContext<'a>, _: &'a Value) -> BoxFuture<'a, Result<Vec<Block>>> {
    async move {
        let days = overview::daily_usage(visit).await?;
        let charts = [
            ("Requests", "accent", "requests"),
            ("Quantity", "good", "quantity"),
            ("Errors", "bad", "errors"),
        ];
        Ok(vec![
            Block::Charts(
                charts
                    .map(|(title, tone, field)| {
                        Chart::new(title, tone, &overview::by_day(visit, &days, field))
                    })
                    .into(),
            ),
            this_month(visit, "Busiest items this month", "by_item", code("Item", "item")).await?,
            this_month(
                visit,
                "Busiest keys this month",
                "by_api_key",
                link("Key", "api_key_id", "keys"),
            )
            .await?,
        ])
    }
    .boxed()
}

pub(super) fn section() -> Section {
    let item = [
        required("Name", "name", "One that exists gets a new revision."),
        required("Price of one unit", "price", "Such as 0.000015."),
        input("Unit", "unit", "Such as token."),
    ];
    let items = [
        code("Name", "name"),
        plain("Revision", "revision"),
        plain("Price", "price"),
        plain("Unit", "unit"),
    ];
    Section {
        slug: "usage",
        title: "Usage",
        about: "What your service has reported in the last 30 days, in UTC.",
        icon: "M3 13.5V9M6.3 13.5V3M9.7 13.5V6.5M13 13.5V4.5",
        needs: &["usage:read"],
        above_list: Some(sums),
        children: vec![List {
            actions: &["new"],
            ..list(
                "Metered items",
                "ListMeteredItems",
                "Nothing is metered yet. Add an item with its price.",
                items,
            )
        }],
        actions: vec![create("Add item", "CreateMeteredItem", item).at(Placement::Named)],
        ..Section::default()
    }
}

fn spent(budget: &Value) -> Cell {
    let [spent, amount] = ["spent", "amount"].map(|field| text(budget, field));
    let share = spent.parse().unwrap_or(0.0) / amount.parse().unwrap_or(1.0_f64);
    let percent =
        (0..=100_u8).rfind(|percent| f64::from(*percent) <= share * 100.0).unwrap_or_default();
    Cell::Meter { percent, note: format!("{spent} of {amount}") }
}

fn standing(budget: &Value) -> Cell {
    match (get(budget, "exceeded") == true, get(budget, "warn_only") == true) {
        (false, _) => Cell::tag(Tone::Good, "Within"),
        (true, true) => Cell::tag(Tone::Warning, "Exceeded"),
        (true, false) => Cell::tag(Tone::Bad, "Refusing"),
    }
}

pub(super) fn budgets() -> Section {
    let fields = vec![
        required("Amount", "amount", ""),
        input("Warn at these percents", "warning_percents", ""),
        input("Only warn", "warn_only", "Reaching the amount refuses nothing."),
    ];
    let scope = vec![
        input("Key", "api_key_id", "By default the whole workspace.").with(Widget::Pick("keys")),
        input("Period", "period", "A month by default."),
        input("Measure", "measure", "Cost by default."),
    ];
    let [key, period, measure] = [
        link("Only the key", "api_key_id", "keys"),
        plain("Period", "period"),
        plain("Measure", "measure"),
    ];
    Section {
        slug: "budgets",
        title: "Budgets",
        about: "Limits on usage. Once one is spent, checks of its keys are refused.",
        icon: "M2.5 4.5h11v8.5h-11zM2.5 4.5l8-2v2M10.7 8.7h.6",
        list: Some(list(
            "",
            "ListBudgets",
            "No budgets yet. Set one to be warned before usage gets costly.",
            [
                styled("Amount", "id", Style::Title("budgets")),
                key,
                period,
                measure,
                custom("Spent", spent),
                custom("Status", standing),
            ],
        )),
        get: "GetBudget",
        names: &["amount"],
        tags: vec![custom("", standing)],
        facts: [
            vec![
                custom("Spent", spent),
                key,
                period,
                measure,
                plain("Starts again", "period_end_time"),
            ],
            record(),
        ]
        .concat(),
        actions: vec![
            create("Set budget", "CreateBudget", [fields.clone(), scope].concat()),
            edit("edit", "Budget", "UpdateBudget", fields),
            delete("Delete budget", "DeleteBudget", "Usage is no longer limited by it."),
        ],
        ..Section::default()
    }
}
