//! Responses as tables for people, or as JSON for scripts.

use anyhow::Result;
use lanyard_proto::dynamic::{self, Field, Shape, get};
use prost_reflect::{MessageDescriptor, MethodDescriptor};
use serde_json::Value;

use crate::{
    client::Pages,
    terminal::{self, say},
};

pub(super) fn json(value: &Value) -> Result<()> {
    say(serde_json::to_string_pretty(value)?)
}

fn cell(field: &Field, value: &Value) -> String {
    let shown = field.show(value);
    match field.shape() {
        Shape::Time => shown.get(..19).map(|time| time.replace('T', " ")).unwrap_or_default(),
        _ if value.is_array() => shown.replace('\n', ", "),
        _ => shown,
    }
}

/// With those of the columns that the items have.
fn rows(
    kind: &MessageDescriptor,
    columns: &[&str],
    items: &[Value],
    with_header: bool,
) -> Result<()> {
    let (names, fields): (Vec<_>, Vec<_>) =
        columns.iter().filter_map(|path| Some((*path, Field::of(kind, path).ok()?))).unzip();
    let row = |item| {
        names.iter().zip(&fields).map(|(path, field)| cell(field, get(item, path))).collect()
    };
    terminal::table(if with_header { &names } else { &[] }, items.iter().map(row))
}

/// Each page is printed as it comes, so memory does not grow with the list.
pub(super) async fn list(
    method: &MethodDescriptor,
    columns: &[&str],
    mut pages: Pages<'_>,
    limit: usize,
    as_json: bool,
) -> Result<()> {
    let mut count = 0;
    while let Some(page) = pages.next(limit - count).await? {
        if as_json {
            for (number, item) in (count..).zip(&page) {
                say(format!("{} {item}", if number == 0 { '[' } else { ',' }))?;
            }
        } else if !page.is_empty() {
            rows(&dynamic::resource(method), columns, &page, count == 0)?;
        }
        count = limit.min(count + page.len());
    }
    match (as_json, count) {
        (true, 0) => say("[]"),
        (true, _) => say("]"),
        (false, 0) => terminal::note("There are none."),
        (false, _) => Ok(()),
    }
}

/// A name and a value for each field that is set.
fn describe(kind: &MessageDescriptor, prefix: &str, value: &Value, lines: &mut Vec<Vec<String>>) {
    for field in kind.fields().map(Field) {
        let (name, value) = (format!("{prefix}{}", field.0.name()), get(value, field.0.name()));
        match field.message() {
            Some(inner) if value.is_object() => describe(&inner, &format!("{name}."), value, lines),
            _ if value.is_null() || dynamic::is_empty(value) && !field.0.supports_presence() => {}
            _ => lines.push(vec![name, cell(&field, value)]),
        }
    }
}

/// The resource that a response wraps, with its other fields among the resource's. So a field that is added
/// to the response moves none.
fn unwrapped(method: &MethodDescriptor, response: &Value) -> Value {
    let first = method.output().get_field(1);
    match dynamic::content(method, response) {
        Value::Object(resource) => {
            let others = response
                .as_object()
                .into_iter()
                .flatten()
                .filter(|(name, _)| first.as_ref().is_none_or(|first| first.name() != *name));
            others.chain(resource).map(|(name, value)| (name.clone(), value.clone())).collect()
        }
        items @ Value::Array(_) => items.clone(),
        _ => response.clone(),
    }
}

pub(super) fn response(
    method: &MethodDescriptor,
    columns: &[&str],
    response: &Value,
    as_json: bool,
) -> Result<()> {
    let (output, content) = (method.output(), dynamic::content(method, response));
    if as_json {
        return json(&unwrapped(method, response));
    }
    if let Some(items) = content.as_array() {
        return rows(&dynamic::resource(method), columns, items, true);
    }
    let mut lines = Vec::from_iter(
        get(response, "email").as_str().map(|email| vec!["email".to_owned(), email.to_owned()]),
    );
    let mut rest = response.clone();
    if let Some(first) = output.get_field(1).filter(|_| content.is_object()) {
        describe(&dynamic::resource(method), "", content, &mut lines);
        dynamic::set(&mut rest, first.name(), Value::Null);
    }
    describe(&output, "", &rest, &mut lines);
    if lines.is_empty() { terminal::note("Done.") } else { terminal::table(&[], lines.into_iter()) }
}
