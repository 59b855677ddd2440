//! Which resources a request wants, and which of their attributes.

use lanyard_web::Params;
use serde_json::{Value, json};

use super::{
    filter::{self, Filter},
    refusal::{Outcome, Refusal},
    schema::{self, Attribute, Document, Path, Resource},
};

pub(super) const LARGEST_PAGE: usize = 1000;
const USUAL_PAGE: usize = 100;
/// Most of a resource is encrypted, so a filter that no index serves must read every one.
pub(super) const MOST_SCANNED: usize = 10_000;

pub(super) struct Query {
    pub(super) filter: Option<Filter>,
    pub(super) skip: usize,
    pub(super) count: usize,
    wanted: Option<Vec<Path>>,
    unwanted: Vec<Path>,
}

pub(super) fn list_response(total: usize, start: usize, page: Vec<Value>) -> Value {
    json!({ "schemas": ["urn:ietf:params:scim:api:messages:2.0:ListResponse"], "totalResults": total, "startIndex": start, "itemsPerPage": page.len(), "Resources": page })
}

pub(super) fn too_many(indexed: &[&str]) -> Refusal {
    Refusal::new(
        "tooMany",
        format!(
            "with over {MOST_SCANNED} of them, a filter must use eq on one of {}",
            indexed.join(", ")
        ),
    )
}

impl Query {
    pub(super) fn from_url(resource: &'static Resource, query: &str) -> Outcome<Self> {
        let params = Params::parse(query);
        match params.fault() {
            Some(fault) => Err(Refusal::new("invalidSyntax", fault)),
            None => Self::from_body(resource, &params.pairs().collect()),
        }
    }

    pub(super) fn from_body(resource: &'static Resource, body: &Value) -> Outcome<Self> {
        let text = |name| match schema::member(body, name)? {
            Value::Null => None,
            Value::String(text) => Some(text.clone()),
            Value::Array(items) => {
                Some(items.iter().filter_map(Value::as_str).collect::<Vec<_>>().join(","))
            }
            other => Some(other.to_string()),
        };
        // A value below the minimum counts as the minimum (RFC 7644 §3.4.2.4).
        let number = |name, usual| match text(name).map(|text| text.parse::<i32>()) {
            None => Ok(usual),
            Some(Ok(number)) => Ok(usize::try_from(number).unwrap_or(0)),
            Some(Err(_)) => {
                Err(Refusal::new("invalidValue", format!("{name} must be a whole number")))
            }
        };
        let paths = |name| {
            text(name).filter(|names| !names.is_empty()).map(|names| {
                names.split(',').take(100).filter_map(|name| resource.path(name.trim())).collect()
            })
        };
        let filter = text("filter").map(|text| filter::parse(resource, &text)).transpose();
        Ok(Self {
            filter: filter.map_err(|problem| {
                Refusal::new("invalidFilter", format!("the filter {problem}"))
            })?,
            skip: number("startIndex", 1)?.saturating_sub(1),
            count: number("count", USUAL_PAGE)?.min(LARGEST_PAGE),
            wanted: paths("attributes"),
            unwanted: paths("excludedAttributes").unwrap_or_default(),
        })
    }

    pub(super) fn names_attributes(&self) -> bool {
        self.wanted.is_some()
    }

    pub(super) fn shows(&self, name: &str) -> bool {
        let is_wanted = self.wanted.as_ref().is_none_or(|paths| {
            paths.iter().any(|path| path.first().is_some_and(|first| first.name == name))
        });
        is_wanted
            && !self.unwanted.iter().any(|path| matches!(path[..], [only] if only.name == name))
    }

    pub(super) fn page<T: Clone>(&self, all: &[T]) -> Vec<T> {
        all.iter().skip(self.skip).take(self.count).cloned().collect()
    }

    pub(super) fn project(&self, mut resource: Document) -> Value {
        let always = ["schemas", "id"].map(|name| resource.remove_entry(name));
        if let Some(wanted) = &self.wanted {
            prune(&mut resource, &wanted.iter().map(Vec::as_slice).collect::<Vec<_>>(), true);
        }
        prune(&mut resource, &self.unwanted.iter().map(Vec::as_slice).collect::<Vec<_>>(), false);
        resource.extend(always.into_iter().flatten());
        resource.into()
    }
}

/// Keeps only what the paths name, or else only what they do not.
fn prune(document: &mut Document, paths: &[&[&Attribute]], keeps_named: bool) {
    document.retain(|name, value| {
        let below: Vec<_> = paths
            .iter()
            .filter_map(|path| path.split_first())
            .filter(|(first, _)| first.name == name)
            .map(|(_, rest)| rest)
            .collect();
        if below.is_empty() || below.iter().any(|rest| rest.is_empty()) {
            return below.is_empty() != keeps_named;
        }
        let is_left = |value: &mut Value| {
            value.as_object_mut().is_some_and(|inner| {
                prune(inner, &below, keeps_named);
                !inner.is_empty()
            })
        };
        match value {
            Value::Array(items) => {
                items.retain_mut(is_left);
                !items.is_empty()
            }
            one => is_left(one),
        }
    });
}
