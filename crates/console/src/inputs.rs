//! One input of a form: from a value to its control, and from what was typed to a value.

use lanyard_proto::dynamic::{Field, Shape, get, text};
use lanyard_types::{Error, Field as _, Permission, Reason, Result, parse_uuid};
use lanyard_web::Params;
use prost_reflect::MessageDescriptor;
use serde_json::{Value, json};

use crate::{
    spec::{Input, Widget},
    view::{Choice, Control, words},
    visit::PageContext,
};

/// What a form is filled in with.
#[derive(Clone, Copy)]
pub(crate) enum Shown<'a> {
    Item(&'a Value),
    Typed(&'a Params),
}

pub(crate) fn is_asked(visit: &PageContext<'_>, input: &Input) -> bool {
    !input.path.is_empty() && (input.needs.is_empty() || visit.has(input.needs))
}

async fn all(visit: &PageContext<'_>, rpc: &str) -> Result<Vec<Value>> {
    if !visit.may(rpc, "") {
        return Ok(Vec::new());
    }
    Ok(visit
        .fetch(rpc, json!({ "page_size": 1000 }))
        .await?
        .as_array()
        .cloned()
        .unwrap_or_default())
}

async fn options(visit: &PageContext<'_>, input: &Input, field: &Field) -> Result<Vec<Choice>> {
    let choice =
        |value: &str, label: String| Choice { value: value.to_owned(), label, ..Choice::default() };
    Ok(match (input.widget, field.shape()) {
        (Widget::Options(options), _) => {
            options.iter().map(|(value, label)| choice(value, (*label).to_owned())).collect()
        }
        (Widget::Pick(slug), _) => {
            let section = visit.section(slug).ok_or_else(|| Error::internal(slug))?;
            let items = all(visit, section.list.as_ref().map_or("", |list| list.rpc)).await?;
            items.iter().map(|item| choice(text(item, "id"), section.name_of(item))).collect()
        }
        (Widget::Permissions, _) => {
            let is_system = visit.slug() == "system";
            let gives_any = visit.has(Permission::MANAGE_APP_PERMISSIONS.as_str());
            let entry = |item: &Value| {
                let name = text(item, "name");
                let (group, action) = name.split_once(':').filter(|(group, _)| {
                    (visit.has(name) || gives_any && get(item, "built_in") != true)
                        && (is_system || *group != "platform")
                })?;
                Some(Choice {
                    group: group.to_owned(),
                    about: text(item, "description").to_owned(),
                    ..choice(name, action.to_owned())
                })
            };
            let mut options: Vec<_> =
                all(visit, "ListPermissions").await?.iter().filter_map(entry).collect();
            options.sort_by(|a, b| {
                (&a.group, a.label != "read", &a.label).cmp(&(
                    &b.group,
                    b.label != "read",
                    &b.label,
                ))
            });
            options
        }
        (_, Shape::Choice(names)) => names.iter().map(|name| choice(name, words(name))).collect(),
        _ => Vec::new(),
    })
}

/// What was typed for an input. A list's items are its ticked boxes, which are named `path/value`, and its lines.
fn typed(input: &Input, form: &Params) -> String {
    let prefix = format!("{}/", input.path);
    let ticked = form.pairs().filter_map(|(name, _)| name.strip_prefix(&prefix));
    ticked.chain(form.get(input.path)).collect::<Vec<_>>().join("\n").replace("\r\n", "\n")
}

/// What an item has for an input, as it would be typed.
pub(crate) async fn current(
    visit: &PageContext<'_>,
    input: &Input,
    field: &Field,
    item: &Value,
) -> Result<String> {
    let value = get(item, input.path);
    Ok(match input.widget {
        Widget::Groups => {
            let teams = all(visit, "ListTeams").await?;
            let line = |pair: &Value| {
                let team = teams.iter().find(|team| get(team, "id") == get(pair, "team_id"));
                format!(
                    "{} = {}",
                    text(pair, "group"),
                    team.map_or(text(pair, "team_id"), |team| text(team, "name"))
                )
            };
            value.as_array().into_iter().flatten().map(line).collect::<Vec<_>>().join("\n")
        }
        _ if value == false || value == 0 && !field.0.supports_presence() => String::new(),
        _ => field.show(value),
    })
}

/// Whether a posted form leaves an item's field as it is.
pub(crate) async fn is_unchanged(
    visit: &PageContext<'_>,
    kind: &MessageDescriptor,
    input: &Input,
    item: &Value,
    form: &Params,
) -> Result<bool> {
    let field = Field::of(kind, input.path)?;
    let (before, after) = (current(visit, input, &field, item).await?, typed(input, form));
    let is_ticked = field.0.is_list() && input.widget != Widget::Usual;
    let (mut before, mut after): (Vec<_>, Vec<_>) =
        (before.lines().collect(), after.lines().collect());
    if is_ticked {
        before.sort_unstable();
        after.sort_unstable();
    }
    Ok(before == after)
}

/// Whether an error is about this input, in a request that may wrap it in a resource.
pub(crate) fn is_at(error: &Error, input: &Input) -> bool {
    let is_within = |field: &str| {
        field
            .strip_prefix(input.path)
            .is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
    };
    let field = error.field().unwrap_or_default();
    !input.path.is_empty()
        && (is_within(field) || field.split_once('.').is_some_and(|(_, inner)| is_within(inner)))
}

pub(crate) async fn control(
    visit: &PageContext<'_>,
    kind: &MessageDescriptor,
    input: &Input,
    shown: Shown<'_>,
    error: Option<&Error>,
) -> Result<Control> {
    let field = Field::of(kind, input.path)?;
    let mut value = match shown {
        _ if input.widget == Widget::Secret => String::new(),
        Shown::Item(item) => current(visit, input, &field, item).await?,
        Shown::Typed(form) => typed(input, form),
    };
    let mut options = options(visit, input, &field).await?;
    let kind = match (input.widget, field.shape()) {
        (Widget::Secret, _) => "password",
        (Widget::Color, _) => "color",
        (Widget::Image, _) => "image",
        (Widget::Permissions, _) => "permissions",
        (Widget::Options(_) | Widget::Pick(_), _) if field.0.is_list() => "checks",
        (Widget::Options(_) | Widget::Pick(_), _) | (_, Shape::Choice(_)) => "select",
        (Widget::Lines, _) | (_, Shape::Json) => "textarea",
        _ if field.0.is_list() => "textarea",
        (_, Shape::Flag) => "checkbox",
        _ => "text",
    };
    if ["select", "checks", "permissions"].contains(&kind) {
        let mut others = Vec::new();
        for line in value.lines() {
            match options.iter_mut().find(|option| option.value == line) {
                Some(option) => option.is_chosen = true,
                None if kind == "permissions" => others.push(line),
                // Keep a current value that the user cannot list, so that saving does not drop it.
                None => options.push(Choice {
                    value: line.to_owned(),
                    label: line.to_owned(),
                    is_chosen: true,
                    ..Choice::default()
                }),
            }
        }
        value = others.join("\n");
    }
    let format = match field.shape() {
        Shape::Duration => "Such as 15m, 12h or 30d.",
        Shape::Time => "Such as 2030-01-31 or 2030-01-31 09:00, in UTC.",
        _ if kind == "textarea" && field.0.is_list() => "One on each line.",
        _ => "",
    };
    let fault = error.filter(|error| is_at(error, input)).map(|error| {
        match error.message().strip_prefix(error.field().unwrap_or_default()) {
            Some(problem) => format!("{}{problem}.", input.label),
            None => crate::view::explain(error),
        }
    });
    Ok(Control {
        name: input.path,
        label: input.label,
        hint: format!("{} {format}", input.hint).trim().to_owned(),
        kind,
        required: input.required,
        value,
        options,
        fault: fault.unwrap_or_default(),
    })
}

/// The id of the person whose address, handle or id was typed.
async fn person(visit: &PageContext<'_>, input: &Input, name: &str) -> Result<Value> {
    if name.is_empty() || parse_uuid(name).is_ok() {
        return Ok(name.into());
    }
    let found = match input.widget {
        Widget::User => {
            let by = if name.contains('@') { "email" } else { "handle" };
            let users = visit.fetch("ListUsers", json!({ by: name })).await;
            users.map(|users| users.get(0).map(|user| get(user, "id").clone()))
        }
        _ => Ok(None),
    };
    // An individual is a member of the workspace but not one of its users, so look up their handle.
    let found = match found {
        Ok(None) if !visit.site.workspace.handle_domain.is_empty() => {
            let suffix = format!("@{}", visit.site.workspace.handle_domain);
            visit
                .fetch("LookUpHandle", json!({ "handle": name.trim_end_matches(&suffix) }))
                .await
                .map(Some)
        }
        found => found,
    };
    match found {
        Ok(Some(id)) => Ok(id),
        Err(error) if ![Reason::NotFound, Reason::InvalidArgument].contains(&error.reason()) => {
            Err(error)
        }
        _ => Err(Error::invalid(input.path, "matches nobody")),
    }
}

async fn groups(
    visit: &PageContext<'_>,
    input: &Input,
    lines: impl Iterator<Item = &str>,
) -> Result<Value> {
    let teams = all(visit, "ListTeams").await?;
    let pair = |line: &str| {
        let (group, name) = line
            .rsplit_once(" = ")
            .ok_or_else(|| Error::invalid(input.path, "must be lines of group = team"))?;
        let id = teams
            .iter()
            .find(|team| text(team, "name") == name.trim())
            .map_or(name.trim(), |team| text(team, "id"));
        parse_uuid(id)
            .map_err(|_| Error::invalid(input.path, "names a team that does not exist"))?;
        Ok(json!({ "group": group.trim(), "team_id": id }))
    };
    lines.map(pair).collect()
}

/// The value of each input, by its path. An input that was left empty is null.
pub(crate) async fn read(
    visit: &PageContext<'_>,
    kind: &MessageDescriptor,
    inputs: &[Input],
    form: &Params,
) -> Result<Vec<(&'static str, Value)>> {
    let mut values = Vec::new();
    for input in inputs.iter().filter(|input| is_asked(visit, input)) {
        let (field, typed) = (Field::of(kind, input.path)?, typed(input, form));
        if typed.lines().nth(lanyard_proto::size::MOST_ITEMS).is_some() {
            return Err(Error::invalid(input.path, "has too many lines"));
        }
        let lines: Vec<_> = typed.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        let value = match input.widget {
            _ if typed.is_empty() && input.required => {
                return Err(Error::invalid(input.path, "is required"));
            }
            Widget::User | Widget::Individual => person(visit, input, typed.trim()).await?,
            Widget::Groups => groups(visit, input, lines.into_iter()).await?,
            _ if field.shape() == Shape::Flag => (!typed.is_empty()).into(),
            _ if typed.is_empty() => Value::Null,
            _ if field.0.is_list() => lines
                .into_iter()
                .map(|line| field.parse(line))
                .collect::<Result<_, _>>()
                .field(input.path)?,
            Widget::Secret | Widget::Lines => typed.as_str().into(),
            _ => field.parse(typed.trim()).field(input.path)?,
        };
        values.push((input.path, value));
    }
    Ok(values)
}
