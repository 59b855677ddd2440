//! PATCH (RFC 7644 §3.5.2). Reading its operations, and applying them to a document.

use std::{
    collections::{BTreeSet, HashSet},
    slice,
};

use lanyard_types::UserId;
use serde_json::Value;

use super::{
    filter::{self, Filter},
    refusal::{Outcome, Refusal},
    schema::{self, Attribute, Document, Kind, Path, Resource},
};

const MOST_OPERATIONS: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verb {
    Add,
    Replace,
    Remove,
}

pub(super) struct Target {
    path: Path,
    /// With `filter` or `part`, the operation applies to values within a list, and not to the list as a whole.
    filter: Option<Filter>,
    part: Option<&'static Attribute>,
}

impl Target {
    pub(super) fn new(
        mut path: Path,
        filter: Option<Filter>,
        part: Option<&'static Attribute>,
    ) -> Self {
        let is_in_list = path.iter().rev().nth(1).is_some_and(|outer| outer.many);
        let part = if is_in_list { path.pop() } else { part };
        Self { path, filter, part }
    }
}

pub(super) struct Operation {
    verb: Verb,
    target: Target,
    value: Value,
}

fn unknown(name: &str, problem: &str) -> Refusal {
    Refusal::new(
        "invalidPath",
        format!(
            "the path {:?} {problem}",
            name.split('[').next().unwrap_or_default().chars().take(100).collect::<String>()
        ),
    )
}

/// The verb of an operation, and each path that it names with its value.
fn read(operation: &Value) -> Outcome<(Verb, Vec<(&str, &Value)>)> {
    let verb = schema::member(operation, "op").and_then(Value::as_str).map(str::to_ascii_lowercase);
    let verb = match verb.as_deref() {
        Some("add") => Verb::Add,
        Some("replace") => Verb::Replace,
        Some("remove") => Verb::Remove,
        _ => return Err(Refusal::new("invalidSyntax", "op must be add, replace or remove")),
    };
    let path = schema::member(operation, "path").filter(|path| !path.is_null() && *path != "");
    let pairs = match (path, schema::member(operation, "value"), verb) {
        (None, _, Verb::Remove) => return Err(Refusal::new("noTarget", "remove needs a path")),
        (None, Some(Value::Object(members)), _) => members
            .iter()
            .map(|(path, value)| (path.as_str(), value))
            .filter(|(path, _)| !matches!(*path, "schemas" | "meta"))
            .collect(),
        (Some(Value::String(path)), Some(value), _) => vec![(path.as_str(), value)],
        (Some(Value::String(path)), None, Verb::Remove) => vec![(path.as_str(), &Value::Null)],
        _ => {
            return Err(Refusal::new(
                "invalidValue",
                "an operation needs a path and a value, or a value that is an object",
            ));
        }
    };
    Ok((verb, pairs))
}

fn listed(body: &Value) -> &[Value] {
    schema::member(body, "Operations").and_then(Value::as_array).map_or(&[], Vec::as_slice)
}

impl Operation {
    /// Parses each operation by itself. An operation without a path becomes one for each member of its value.
    pub(super) fn parse_each(
        resource: &'static Resource,
        body: &Value,
    ) -> impl Iterator<Item = Outcome<Self>> {
        listed(body).iter().flat_map(move |operation| {
            let (parts, refusal) = match read(operation) {
                Ok((verb, pairs)) => (pairs.into_iter().map(|pair| (verb, pair)).collect(), None),
                Err(refusal) => (Vec::new(), Some(Err(refusal))),
            };
            let parsed = parts.into_iter().map(move |(verb, (path, value))| {
                let target = filter::parse_target(resource, path)
                    .map_err(|problem| unknown(path, problem))?;
                Ok(Self { verb, target, value: value.clone() })
            });
            parsed.chain(refusal)
        })
    }

    pub(super) fn parse_all(resource: &'static Resource, body: &Value) -> Outcome<Vec<Self>> {
        if listed(body).is_empty() {
            return Err(Refusal::new("invalidSyntax", "Operations must be a list of at least one"));
        }
        let operations: Vec<_> =
            Self::parse_each(resource, body).take(MOST_OPERATIONS + 1).collect::<Outcome<_>>()?;
        if operations.len() > MOST_OPERATIONS {
            return Err(Refusal::new(
                "tooMany",
                format!("a request can have {MOST_OPERATIONS} operations"),
            ));
        }
        Ok(operations)
    }

    /// Applies to a group's members as much of the operation as can be read, and ignores the rest.
    pub(super) fn apply_to_members(self, members: &mut BTreeSet<UserId>) {
        let Target { path, filter, part } = self.target;
        if part.is_some() || path.first().is_none_or(|attribute| attribute.name != "members") {
            return;
        }
        match (self.verb, filter, schema::readable_members(&self.value)) {
            (Verb::Remove, Some(filter), _) => {
                if let Ok(id) = schema::member_id(filter.example().unwrap_or_default().get("value"))
                {
                    members.remove(&id);
                }
            }
            (Verb::Remove, None, _) if self.value.is_null() => members.clear(),
            (Verb::Remove, None, Some(ids)) => {
                for id in ids {
                    members.remove(&id);
                }
            }
            (Verb::Add, None, Some(ids)) => members.extend(ids),
            (Verb::Replace, None, Some(ids)) => *members = ids,
            _ => {}
        }
    }

    pub(super) fn sets_active(&self) -> bool {
        self.target.path.first().is_some_and(|attribute| attribute.name == "active")
    }

    pub(super) fn apply(self, document: &mut Document) -> Outcome<()> {
        let Self { verb, target: Target { path, filter, part }, value } = self;
        let Some((attribute, outer)) = path.split_last() else { return Ok(()) };
        if let Some(fixed) = path.iter().find(|attribute| attribute.read_only) {
            // Okta repeats the id when it renames a group.
            let is_same = verb != Verb::Remove
                && document
                    .get(fixed.name)
                    .map_or(value == Value::Array(Vec::new()), |now| *now == value);
            return if is_same {
                Ok(())
            } else {
                Err(Refusal::new("mutability", format!("{} cannot be changed", fixed.name)))
            };
        }
        let mut document = document;
        for outer in outer {
            let inner = document
                .entry(outer.name)
                .or_insert_with(|| Document::new().into())
                .as_object_mut();
            document = inner.ok_or_else(|| unknown(outer.name, "has no parts"))?;
        }
        if !attribute.many {
            return set(document, attribute, (verb != Verb::Remove).then_some(value));
        }
        let mut items = match document.remove(attribute.name) {
            Some(Value::Array(items)) => items,
            _ => Vec::new(),
        };
        // A group can be very large, so its members can be selected only by `value eq`.
        if attribute.name == "members" && (part.is_some() || filter.is_some()) {
            let example = filter.as_ref().and_then(Filter::example).unwrap_or_default();
            if part.is_some() || !example.contains_key("value") {
                return Err(Refusal::new(
                    "invalidPath",
                    "members can only be chosen by `value eq`",
                ));
            }
            schema::member_id(example.get("value"))?;
        }
        let was_primary =
            items.iter().position(is_primary).and_then(|place| items.get(place).cloned());
        match (&filter, part) {
            (None, None) => edit_list(&mut items, attribute, verb, value)?,
            _ => edit_some(&mut items, attribute, filter.as_ref(), part, verb, value)?,
        }
        attribute.check_length(items.len())?;
        // Only one value can be primary, and the newer wins.
        if items.iter().filter(|item| is_primary(item)).count() > 1
            && let Some(old) = items
                .iter_mut()
                .find(|item| Some(&**item) == was_primary.as_ref())
                .and_then(Value::as_object_mut)
        {
            old.insert("primary".to_owned(), false.into());
        }
        document.insert(attribute.name.to_owned(), items.into());
        Ok(())
    }
}

fn is_primary(item: &Value) -> bool {
    item.get("primary").is_some_and(|primary| primary == true)
}

/// Sets a single-valued attribute. A complex one keeps the parts that are not given, unless it has a `value` part.
fn set(
    document: &mut Document,
    attribute: &'static Attribute,
    value: Option<Value>,
) -> Outcome<()> {
    let merges =
        attribute.kind == Kind::Complex && schema::find(attribute.parts, "value").is_none();
    match value {
        Some(Value::Object(members)) if merges => {
            let inner = document.entry(attribute.name).or_insert_with(|| Document::new().into());
            inner.as_object_mut().map_or(Ok(()), |inner| merge(inner, attribute, members))
        }
        value => {
            match attribute.read(value.unwrap_or_default())? {
                Some(value) => drop(document.insert(attribute.name.to_owned(), value)),
                None if attribute.required => {
                    return Err(Refusal::new(
                        "mutability",
                        format!("{} is required", attribute.name),
                    ));
                }
                None => drop(document.remove(attribute.name)),
            }
            Ok(())
        }
    }
}

fn merge(inner: &mut Document, attribute: &'static Attribute, members: Document) -> Outcome<()> {
    members.into_iter().filter(|(name, _)| name != "schemas").try_for_each(|(name, value)| {
        set(
            inner,
            schema::find(attribute.parts, &name)
                .ok_or_else(|| unknown(&name, "names an attribute that /Schemas does not list"))?,
            Some(value),
        )
    })
}

fn edit_list(
    items: &mut Vec<Value>,
    attribute: &'static Attribute,
    verb: Verb,
    value: Value,
) -> Outcome<()> {
    let is_given = !value.is_null();
    let is_unknown = |item: &Document| {
        !item.is_empty() && item.keys().all(|name| schema::find(attribute.parts, name).is_none())
    };
    let listed = value.as_array().map_or(slice::from_ref(&value), Vec::as_slice);
    if listed.iter().filter_map(Value::as_object).any(is_unknown) {
        let problem = format!("a value of {} has no attribute that /Schemas lists", attribute.name);
        return Err(Refusal::new("invalidValue", problem));
    }
    let given = match attribute.read(value)? {
        Some(Value::Array(given)) => given,
        _ => Vec::new(),
    };
    match verb {
        Verb::Replace => *items = given,
        Verb::Add => {
            let mut there: HashSet<_> = items.iter().cloned().collect();
            items.extend(given.into_iter().filter(|item| there.insert(item.clone())));
        }
        // Entra lists the members to remove in the value. By the standard alone, all would be removed.
        Verb::Remove if is_given => {
            let key = |item: &Value| item.get("value").unwrap_or(item).to_string().to_lowercase();
            let leaving: HashSet<_> = given.iter().map(key).collect();
            items.retain(|item| !leaving.contains(&key(item)));
        }
        Verb::Remove => items.clear(),
    }
    Ok(())
}

fn edit_some(
    items: &mut Vec<Value>,
    attribute: &'static Attribute,
    filter: Option<&Filter>,
    part: Option<&'static Attribute>,
    verb: Verb,
    value: Value,
) -> Outcome<()> {
    let is_chosen = |item: &Value| {
        item.as_object().is_some_and(|item| filter.is_none_or(|filter| filter.matches(item)))
    };
    let value = Some(value).filter(|value| verb != Verb::Remove && !value.is_null() && value != "");
    if value.is_none() && part.is_none_or(|part| part.name == "value") {
        items.retain(|item| !is_chosen(item));
        return Ok(());
    }
    // Entra sets `phoneNumbers[type eq "work"].value` whether or not there is one yet.
    if value.is_some() && !items.iter().any(is_chosen) {
        let example = filter
            .map_or_else(|| Some(Document::new()), Filter::example)
            .filter(|example| !example.contains_key("value"));
        items.push(
            example
                .ok_or_else(|| {
                    Refusal::new(
                        "noTarget",
                        format!("no value of {} matches the path", attribute.name),
                    )
                })?
                .into(),
        );
    }
    for item in items.iter_mut().filter(|item| is_chosen(item)).filter_map(Value::as_object_mut) {
        match (part, value.clone()) {
            (Some(part), value) => set(item, part, value)?,
            (None, value) => match attribute.read(value.unwrap_or_default())? {
                Some(Value::Array(given)) if given.len() == 1 => {
                    if verb == Verb::Replace {
                        *item = filter.and_then(Filter::example).unwrap_or_default();
                    }
                    item.extend(
                        given
                            .iter()
                            .filter_map(Value::as_object)
                            .flatten()
                            .map(|(name, value)| (name.clone(), value.clone())),
                    );
                }
                _ => {
                    return Err(Refusal::new(
                        "invalidValue",
                        format!("this needs one value of {}", attribute.name),
                    ));
                }
            },
        }
    }
    Ok(())
}
