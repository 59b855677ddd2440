//! Filters (RFC 7644 §3.4.2.2), and which resources they match.

mod parser;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use lanyard_types::Timestamp;
pub(super) use parser::{parse, parse_target};
use serde_json::Value;

use super::schema::{Attribute, Document, Kind, Path};

lanyard_types::text_enum! {
    /// `ne` is read as `not (… eq …)`.
    pub(super) enum Operator {
        Equal = "eq",
        Contains = "co",
        StartsWith = "sw",
        EndsWith = "ew",
        Greater = "gt",
        GreaterOrEqual = "ge",
        Less = "lt",
        LessOrEqual = "le",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Filter {
    All(Vec<Filter>),
    Any(Vec<Filter>),
    Not(Box<Filter>),
    Present(Path),
    Compare(Path, Operator, Value),
    /// One value of the attribute must match the whole inner filter.
    Within(Path, Box<Filter>),
}

/// Whether any value at the end of a path passes.
fn any_at(document: &Document, path: &[&Attribute], test: &impl Fn(&Value) -> bool) -> bool {
    let Some((first, rest)) = path.split_first() else { return false };
    let values = match document.get(first.name) {
        Some(Value::Array(items)) => items.as_slice(),
        one => one.map(std::slice::from_ref).unwrap_or_default(),
    };
    values.iter().any(|value| {
        if rest.is_empty() {
            test(value)
        } else {
            value.as_object().is_some_and(|inner| any_at(inner, rest, test))
        }
    })
}

impl Operator {
    fn holds(self, attribute: &Attribute, actual: &Value, wanted: &Value) -> bool {
        let (Some(actual), Some(wanted)) = (actual.as_str(), wanted.as_str()) else {
            return actual == wanted;
        };
        let fold =
            |text: &str| if attribute.case_exact { text.to_owned() } else { text.to_lowercase() };
        let order = || match attribute.kind {
            Kind::Time => actual.parse::<Timestamp>().ok().cmp(&wanted.parse().ok()),
            _ => fold(actual).cmp(&fold(wanted)),
        };
        match self {
            Self::Contains => fold(actual).contains(&fold(wanted)),
            Self::StartsWith => fold(actual).starts_with(&fold(wanted)),
            Self::EndsWith => fold(actual).ends_with(&fold(wanted)),
            Self::Equal => order() == Ordering::Equal,
            Self::Greater => order().is_gt(),
            Self::GreaterOrEqual => order().is_ge(),
            Self::Less => order().is_lt(),
            Self::LessOrEqual => order().is_le(),
        }
    }
}

impl Filter {
    pub(super) fn matches(&self, document: &Document) -> bool {
        match self {
            Self::All(filters) => filters.iter().all(|filter| filter.matches(document)),
            Self::Any(filters) => filters.iter().any(|filter| filter.matches(document)),
            Self::Not(filter) => !filter.matches(document),
            Self::Present(path) => any_at(document, path, &|_| true),
            Self::Compare(path, operator, wanted) => path.last().is_some_and(|last| {
                any_at(document, path, &|actual| operator.holds(last, actual, wanted))
            }),
            Self::Within(path, filter) => any_at(document, path, &|value| {
                value.as_object().is_some_and(|inner| filter.matches(inner))
            }),
        }
    }

    pub(super) fn mentions(&self, name: &str) -> bool {
        match self {
            Self::All(filters) | Self::Any(filters) => {
                filters.iter().any(|filter| filter.mentions(name))
            }
            Self::Not(filter) => filter.mentions(name),
            Self::Present(path) | Self::Compare(path, ..) | Self::Within(path, _) => {
                path.first().is_some_and(|first| first.name == name)
            }
        }
    }

    /// Pairs of an `indexed` attribute and a value, such that every match has at least one of them. `None` if no index
    /// can serve the filter.
    pub(super) fn keys(&self, indexed: &[&'static str]) -> Option<Vec<(&'static str, &str)>> {
        self.keys_below("", indexed)
    }

    fn keys_below(
        &self,
        above: &str,
        indexed: &[&'static str],
    ) -> Option<Vec<(&'static str, &str)>> {
        let name = |path: &Path| {
            format!(
                "{above}{}",
                path.iter().map(|attribute| attribute.name).collect::<Vec<_>>().join(".")
            )
        };
        match self {
            Self::All(filters) => {
                filters.iter().find_map(|filter| filter.keys_below(above, indexed))
            }
            Self::Any(filters) => filters
                .iter()
                .map(|filter| filter.keys_below(above, indexed))
                .collect::<Option<Vec<_>>>()
                .map(|keys| keys.concat()),
            Self::Compare(path, Operator::Equal, Value::String(value)) => indexed
                .iter()
                .find(|index| **index == name(path))
                .map(|index| vec![(*index, value.as_str())]),
            Self::Within(path, filter) => filter.keys_below(&format!("{}.", name(path)), indexed),
            _ => None,
        }
    }

    /// The smallest document that the filter matches, if it consists only of `eq` comparisons joined by `and`.
    pub(super) fn example(&self) -> Option<Document> {
        match self {
            Self::All(filters) => filters
                .iter()
                .map(Self::example)
                .collect::<Option<Vec<_>>>()
                .map(|parts| parts.into_iter().flatten().collect()),
            Self::Compare(path, Operator::Equal, value) if let [attribute] = path[..] => {
                Some([(attribute.name.to_owned(), value.clone())].into_iter().collect())
            }
            _ => None,
        }
    }
}
