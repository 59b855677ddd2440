//! Loading the record that a page is about.

use lanyard_proto::dynamic::{self, items};
use lanyard_types::{Error, Result, parse_uuid};
use serde_json::{Value, json};

use crate::{spec::Section, visit::PageContext};

/// Loads a section's item. With an empty id, it is the one item of a section that has no list.
pub(crate) async fn load(visit: &PageContext<'_>, section: &Section, id: &str) -> Result<Value> {
    if section.get.is_empty()
        || section.list.is_some() == id.is_empty()
        || !id.is_empty() && parse_uuid(id).is_err()
    {
        return Err(Error::not_found("page"));
    }
    let field = dynamic::method(section.get)?
        .input()
        .get_field(1)
        .ok_or_else(|| Error::internal(section.get))?;
    visit.fetch(section.get, json!({ field.name(): id })).await
}

/// The strings of a list.
pub(crate) fn strings(value: &Value, path: &str) -> Vec<String> {
    items(value, path).iter().filter_map(Value::as_str).map(String::from).collect()
}
