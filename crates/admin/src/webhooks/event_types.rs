//! The filters by which an endpoint chooses its events.

use lanyard_types::{EventType, Invalid, text};

/// The type of a test event. It is sent only on request, and is never in the audit log.
pub(super) const TEST: &str = "webhook.test";

pub(super) fn matches(filter: &str, event_type: &str) -> bool {
    match filter.strip_suffix('*') {
        Some(prefix) => {
            (prefix.is_empty() || prefix.ends_with('.')) && event_type.starts_with(prefix)
        }
        None => filter == event_type,
    }
}

pub(super) fn parse_filters(filters: Vec<String>) -> Result<Vec<String>, Invalid> {
    if filters.is_empty() {
        return Err(Invalid::required());
    }
    text::list(filters, |filter| {
        match EventType::all().any(|known| matches(&filter, known.as_str())) {
            true => Ok(filter),
            false => Err(Invalid::new(
                "must each be a type that docs/events.md lists, a resource such as user.*, or *",
            )),
        }
    })
}
