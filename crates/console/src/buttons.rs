//! The button that leads to the form of an action.

use lanyard_proto::dynamic::text;
use lanyard_web::encode_form;
use serde_json::Value;

use crate::{
    spec::{Action, Given, Section},
    view::Button,
    visit::PageContext,
};

/// Stands in a path for the id, when an action is about no item.
pub(crate) const NO_ITEM: &str = "-";

/// An action's button. `row` is the table row that the button is in.
pub(crate) fn button(
    visit: &PageContext<'_>,
    section: &Section,
    action: &Action,
    id: &str,
    row: &Value,
) -> Button {
    let of_row = action.given.iter().filter_map(|(field, given)| {
        if let Given::Row(path) = given { Some((*field, text(row, path))) } else { None }
    });
    let (url, query) = (
        visit.url(&[section.slug, if id.is_empty() { NO_ITEM } else { id }, action.slug]),
        encode_form(of_row),
    );
    Button {
        is_dangerous: action.is_dangerous,
        ..Button::new(action.label, if query.is_empty() { url } else { format!("{url}?{query}") })
    }
}
