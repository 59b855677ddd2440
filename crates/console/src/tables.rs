//! Lists and single values, from the API to cells.

use std::collections::{HashMap, HashSet};

use chrono::DateTime;
use futures_util::{StreamExt, stream};
use lanyard_proto::dynamic::{self, Field, Shape, get, text};
use lanyard_types::{ClientId, Error, Reason, Result};
use lanyard_web::encode_form;
use prost_reflect::MessageDescriptor;
use serde_json::{Value, json};

use crate::{
    buttons, inputs,
    spec::{Column, List, Section, Style},
    view::{Button, Cell, Control, Row, Table, Tone, explain, words},
    visit::PageContext,
};

const OWN_PAGE: u8 = 50;
const CHILD_PAGE: u8 = 10;
const LOOKUPS_AT_ONCE: usize = 4;

/// The sections of the actors' types and of the audit log's resource types.
const SECTION_OF: [(&str, &str); 16] = [
    ("user", "users"),
    ("member", "users"),
    ("api_key", "keys"),
    ("client", "clients"),
    ("role", "roles"),
    ("team", "teams"),
    ("subtenant", "subtenants"),
    ("domain", "domains"),
    ("invitation", "invitations"),
    ("webhook", "webhooks"),
    ("sign_in_policy", "policies"),
    ("budget", "budgets"),
    ("sso_connection", "sso"),
    ("service_identity", "services"),
    ("scope", "scopes"),
    ("api", "apis"),
];

fn tone(word: &str) -> Tone {
    match word {
        "active" | "succeeded" | "success" | "accepted" | "valid" | "completed" | "redeemed" => {
            Tone::Good
        }
        "pending" | "paused" | "suspended" | "running" | "reversing" | "locked_out"
        | "exhausted" | "guest" => Tone::Warning,
        "disabled" | "deleted" | "revoked" | "refused" | "failed" | "closed" | "denied" => {
            Tone::Bad
        }
        _ if word.starts_with("wrong_") || word.ends_with("_failed") => Tone::Bad,
        _ => Tone::Neutral,
    }
}

pub(crate) fn time(value: &Value) -> Cell {
    let parsed = value.as_str().and_then(|text| DateTime::parse_from_rfc3339(text).ok());
    parsed.map_or(Cell::Empty, |time| {
        Cell::Time(
            time.to_rfc3339_opts(chrono::SecondsFormat::Secs, true),
            time.format("%-d %b %Y, %H:%M UTC").to_string(),
        )
    })
}

/// The cell that suits the field's type.
fn usual(field: &Field, value: &Value) -> Cell {
    let shown = field.show(value);
    match field.shape() {
        _ if shown.is_empty() => Cell::Empty,
        _ if value.is_array() => Cell::Chips(shown.lines().map(String::from).collect()),
        Shape::Flag => Cell::Text(if value == true { "Yes" } else { "No" }.to_owned()),
        Shape::Time => time(value),
        Shape::Choice(_) => Cell::Tag(tone(&shown), words(&shown)),
        Shape::Json | Shape::Message(_) => {
            Cell::Lines(serde_json::to_string_pretty(value).unwrap_or_default())
        }
        _ if shown.contains('\n') => Cell::Lines(shown),
        _ => Cell::Text(shown),
    }
}

/// The items of sections that a cell refers to.
fn references<'a>(column: &Column, item: &'a Value) -> Vec<(&'static str, &'a str)> {
    let of_type = |kind: &str, id| {
        let kind = kind.trim_start_matches("ACTOR_TYPE_").to_lowercase();
        vec![(
            SECTION_OF.iter().find(|(known, _)| *known == kind).map_or("", |(_, section)| section),
            id,
        )]
    };
    let value = get(item, column.path);
    let mut found = match column.style {
        Style::Link(section) => value
            .as_array()
            .into_iter()
            .flatten()
            .chain([value])
            .filter_map(Value::as_str)
            .map(|id| (section, id))
            .collect(),
        Style::Actor => of_type(text(value, "type"), text(value, "id")),
        Style::Resource => of_type(text(item, "resource_type"), text(item, "resource_id")),
        _ => Vec::new(),
    };
    found.retain(|(_, id)| !id.is_empty());
    found
}

/// An item's name and link. The URL is empty if the user cannot see the item, or it is gone.
async fn look_up(visit: &PageContext<'_>, slug: &str, id: &str) -> Button {
    let section = visit.section(slug).filter(|section| {
        !section.get.is_empty()
            && section.is_open_to(visit)
            && visit.may(section.get, section.needs.first().unwrap_or(&""))
    });
    if let Some(section) = section
        && let Ok(item) = crate::items::load(visit, section, id).await
    {
        return Button::new(section.name_of(&item), visit.url(&[slug, id]));
    }
    let name = match id.parse() {
        Ok(ClientId::CONSOLE) => "Lanyard Console".to_owned(),
        Ok(ClientId::CLI) => "Lanyard CLI".to_owned(),
        _ if id == text(&visit.caller, "workspace_id") => "This workspace".to_owned(),
        _ if id == text(&visit.caller, "actor.id") => "You".to_owned(),
        // The end of an id is its random part.
        Ok(_) => format!("…{}", id.rsplit('-').next().unwrap_or_default()),
        Err(_) => id.to_owned(),
    };
    Button::new(name, String::new())
}

/// The columns whose values the visitor may see.
pub(crate) fn visible(visit: &PageContext<'_>, columns: &[Column]) -> Vec<Column> {
    columns.iter().filter(|it| it.needs.is_empty() || visit.has(it.needs)).copied().collect()
}

/// A row of cells for each item. Each id that they refer to is looked up once.
pub(crate) async fn cells(
    visit: &PageContext<'_>,
    kind: &MessageDescriptor,
    columns: &[Column],
    items: &[Value],
) -> Result<Vec<Vec<Cell>>> {
    let wanted: HashSet<_> = items
        .iter()
        .flat_map(|item| columns.iter().flat_map(|column| references(column, item)))
        .collect();
    let lookups: Vec<_> = wanted
        .into_iter()
        .map(|key| async move { (key, look_up(visit, key.0, key.1).await) })
        .collect();
    let names: HashMap<_, _> =
        stream::iter(lookups).buffer_unordered(LOOKUPS_AT_ONCE).collect().await;
    let cell = |column: &Column, item: &Value| {
        let value = get(item, column.path);
        let shown = || Field::of(kind, column.path).map(|field| field.show(value));
        Ok(match column.style {
            Style::Custom(show) => show(item),
            Style::Plain => usual(&Field::of(kind, column.path)?, value),
            Style::Code | Style::Copy if shown()?.is_empty() => Cell::Empty,
            Style::Code => Cell::Code(shown()?),
            Style::Copy => Cell::Copy(shown()?),
            Style::Title(slug) => {
                let section = visit.section(slug).ok_or_else(|| Error::internal(slug))?;
                let (id, name) = (shown()?, section.name_of(item));
                let mut notes = section.names.iter().map(|path| text(item, path));
                let note = notes.find(|note| !note.is_empty() && *note != name).unwrap_or_default();
                Cell::Link { url: visit.url(&[slug, &id]), name, note: note.to_owned() }
            }
            Style::Link(_) | Style::Actor | Style::Resource => {
                let links: Vec<_> = references(column, item)
                    .iter()
                    .filter_map(|key| names.get(key))
                    .cloned()
                    .collect();
                if links.is_empty() { Cell::Empty } else { Cell::Links(links) }
            }
        })
    };
    items.iter().map(|item| columns.iter().map(|column| cell(column, item)).collect()).collect()
}

/// Puts each row after its parent, with its depth. A row whose parent is on another page is a root.
fn as_tree(rows: Vec<Value>, parent: &str) -> Vec<(usize, Value)> {
    let is_root = |row: &&Value| !rows.iter().any(|other| get(other, "id") == get(row, parent));
    let (mut waiting, mut ordered): (Vec<_>, _) =
        (rows.iter().rev().filter(is_root).map(|row| (0, row)).collect(), Vec::new());
    while let Some((depth, row)) = waiting.pop() {
        ordered.push((depth, row.clone()));
        waiting.extend(
            rows.iter()
                .rev()
                .filter(|child| get(child, parent) == get(row, "id"))
                .map(|child| (depth + 1, child)),
        );
    }
    ordered
}

/// One page of rows, and the value of the `page` parameter for the next. With a search there can be several
/// requests: the first page merges them, and the rest follow the one that has more.
async fn fetch(
    visit: &PageContext<'_>,
    list: &List,
    request: Value,
    page: &str,
) -> Result<(Vec<Value>, String)> {
    let method = dynamic::method(list.rpc)?;
    let (from, token) = page.split_once('.').unwrap_or_default();
    let search =
        list.search.zip(visit.query.get("q").map(str::trim).filter(|words| !words.is_empty()));
    let ways =
        search.map_or_else(|| vec![("", String::new())], |((_, search), words)| search(words));
    let (mut rows, mut next) = (Vec::new(), String::new());
    for (field, value) in ways.into_iter().filter(|(field, _)| token.is_empty() || *field == from) {
        let mut request = request.clone();
        dynamic::set(&mut request, "page_token", token.into());
        if !field.is_empty() {
            dynamic::set(&mut request, field, value.into());
        }
        let workspace = if list.within.is_empty() { &visit.entered } else { list.within };
        let response = match visit.call_in(workspace, list.rpc, request).await {
            Err(error) if !field.is_empty() && error.field() == Some(field) => continue,
            response => response?,
        };
        let found = dynamic::content(&method, &response).as_array().cloned().unwrap_or_default();
        let new: Vec<_> = found.into_iter().filter(|row| !rows.contains(row)).collect();
        rows.extend(new);
        if !text(&response, "next_page_token").is_empty() {
            next = format!("{field}.{}", text(&response, "next_page_token"));
        }
    }
    Ok((rows, next))
}

/// Whether the list of the item `id` has a row with these values.
pub(crate) async fn has_row(
    visit: &PageContext<'_>,
    list: &List,
    id: &str,
    values: &[(&str, &str)],
) -> Result<bool> {
    let (mut request, mut page) = (json!({ "page_size": 1000 }), String::new());
    if !list.of.is_empty() {
        dynamic::set(&mut request, list.of, id.into());
    }
    loop {
        let (rows, next) = fetch(visit, list, request.clone(), &page).await?;
        let is_there =
            rows.iter().any(|row| values.iter().all(|(path, value)| text(row, path) == *value));
        if is_there || next.is_empty() {
            return Ok(is_there);
        }
        page = next;
    }
}

/// Builds a list's table. `id` is that of the page's item, or empty. If the list fails, the table shows the error.
pub(crate) async fn build(
    visit: &PageContext<'_>,
    section: &Section,
    list: &List,
    id: &str,
    item: &Value,
) -> Result<Table> {
    let (method, here) = (dynamic::method(list.rpc)?, visit.url(&[section.slug, id]));
    let mut request =
        json!({ "page_size": if list.title.is_empty() { OWN_PAGE } else { CHILD_PAGE } });
    if !list.of.is_empty() {
        dynamic::set(&mut request, list.of, id.into());
    }
    let parameter = format!(
        "page{}",
        list.title.to_lowercase().replace(|letter: char| !letter.is_ascii_alphabetic(), "")
    );
    let outcome = async {
        for (path, value) in
            inputs::read(visit, &method.input(), &list.filters, visit.query).await?
        {
            dynamic::set(&mut request, path, value);
        }
        fetch(visit, list, request, visit.query.text(&parameter)).await
    };
    let ((rows, next), error) =
        outcome.await.map_or_else(|error| (Default::default(), Some(error)), |found| (found, None));

    let search = list.search.map(|(hint, _)| Control {
        name: "q",
        label: "Search",
        kind: "search",
        hint: hint.to_owned(),
        value: visit.query.text("q").to_owned(),
        ..Control::default()
    });
    let mut filters: Vec<_> = search.into_iter().collect();
    for input in list.filters.iter().filter(|input| inputs::is_asked(visit, input)) {
        filters.push(
            inputs::control(
                visit,
                &method.input(),
                input,
                inputs::Shown::Typed(visit.query),
                error.as_ref(),
            )
            .await?,
        );
    }
    let chosen = || filters.iter().map(|control| (control.name, visit.query.text(control.name)));
    let is_filtered = chosen().any(|(_, value)| !value.is_empty());
    let at_page = |label, page: &str| {
        let query: Vec<_> = chosen().collect();
        Button::new(
            label,
            format!("{here}?{}", encode_form([&query[..], &[(&*parameter, page)]].concat())),
        )
    };
    let first = visit.query.has(&parameter).then(|| at_page("First page", ""));
    let pages =
        first.into_iter().chain((!next.is_empty()).then(|| at_page("Next page", &next))).collect();

    let (depths, rows): (Vec<_>, Vec<_>) = match list.parent {
        "" => rows.into_iter().map(|row| (0, row)).unzip(),
        parent => as_tree(rows, parent).into_iter().unzip(),
    };
    let buttons = |slugs: &[&str], subject: &Value| {
        let named = section
            .actions
            .iter()
            .filter(|action| slugs.contains(&action.slug) && action.is_offered(visit, subject));
        named.map(|action| buttons::button(visit, section, action, id, subject)).collect()
    };
    let columns = visible(visit, &list.columns);
    let cells = cells(visit, &dynamic::resource(&method), &columns, &rows).await?;
    let rows = cells.into_iter().zip(depths).zip(&rows).map(|((cells, depth), row)| Row {
        depth,
        cells,
        buttons: buttons(list.row_actions, row),
    });
    Ok(Table {
        title: list.title,
        buttons: buttons(list.actions, item),
        labels: columns.iter().map(|column| column.label).collect(),
        rows: rows.collect(),
        empty: match error {
            Some(error)
                if error.reason() == Reason::InvalidArgument
                    && filters.iter().any(|it| !it.fault.is_empty()) =>
            {
                "Correct the filter.".to_owned()
            }
            Some(error) => explain(&error),
            None if is_filtered => "Nothing matches.".to_owned(),
            None => list.empty.to_owned(),
        },
        unfiltered: if is_filtered { here.clone() } else { String::new() },
        pages,
        filters,
    })
}
