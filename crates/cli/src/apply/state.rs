//! What a workspace has now, and the way between the API's ids and the file's names.

use std::collections::BTreeMap;

use anyhow::Result;
use lanyard_proto::dynamic::{self, get, text};
use serde_json::{Value, json};

use super::{
    document::Fields,
    kinds::{KINDS, Kind, Reference, SUBTENANTS},
    roles,
};
use crate::client::{Connection, Pages};

/// The resources of each kind that has been loaded. A team's or a service identity's has its `roles`, and its
/// `subtenant_roles` if the subtenants were loaded first.
#[derive(Default)]
pub(super) struct State(pub(super) BTreeMap<&'static str, Vec<Value>>);

fn key_of(kind: &str) -> &'static str {
    KINDS.iter().find(|known| known.name == kind).map_or("", |kind| kind.key)
}

/// Replaces each id or name that a reference's field holds. One that becomes `None` is left out.
fn convert(
    value: &Value,
    [from, to]: [&str; 2],
    with: &mut impl FnMut(&str) -> Option<String>,
) -> Option<Value> {
    match (value, from.split_once('.').zip(to.split_once('.'))) {
        (Value::Array(items), _) => {
            Some(items.iter().filter_map(|item| convert(item, [from, to], with)).collect())
        }
        (Value::Object(members), Some(((_, from), (_, to)))) => {
            let mut members = members.clone();
            let name = members.remove(from).unwrap_or_default();
            members.insert(to.to_owned(), with(name.as_str().unwrap_or_default())?.into());
            Some(members.into())
        }
        (Value::String(name), _) if !name.is_empty() => with(name).map(Into::into),
        _ => Some(value.clone()),
    }
}

fn reference_in(kind: &Kind, name: &str) -> Option<&'static Reference> {
    kind.references.iter().find(|it| it.name.split('.').next() == Some(name))
}

impl State {
    /// But for Lanyard's own permissions and the clients that registered themselves.
    pub(super) async fn load(&mut self, connection: &Connection, kind: &Kind) -> Result<()> {
        let mut items = Pages::new(connection, kind.list, json!({})).all().await?;
        items.retain(|item| {
            get(item, "dynamic") != true && !(kind.name == "permissions" && kind.is_built_in(item))
        });
        for item in items.iter_mut().filter(|_| !kind.holder.is_empty()) {
            let held = Pages::new(
                connection,
                "ListRoleAssignments",
                json!({ kind.holder: text(item, "id") }),
            )
            .all()
            .await?;
            if kind.name == "service_identities" {
                *item = crate::client::fetch(
                    connection,
                    "GetServiceIdentity",
                    json!({ "id": text(item, "id") }),
                )
                .await?;
            }
            roles::describe(item, &held, self.of(SUBTENANTS));
        }
        self.0.insert(kind.name, items);
        Ok(())
    }

    pub(super) fn of(&self, kind: &str) -> &[Value] {
        self.0.get(kind).map_or(&[], Vec::as_slice)
    }

    /// Clients and policies can share a name.
    pub(super) fn named(&self, kind: &str, key: &str) -> Vec<&Value> {
        self.of(kind).iter().filter(|item| text(item, key_of(kind)) == key).collect()
    }

    /// A resource in the file's terms.
    pub(super) fn describe(&self, kind: &Kind, item: &Value) -> Result<Fields> {
        let mut fields = Fields::new();
        for (name, _) in
            kind.fields()?.into_iter().filter(|(name, _)| !kind.secrets.contains(&name.as_str()))
        {
            let value = get(item, kind.path_for(&name));
            let value = reference_in(kind, &name).map_or(Some(value.clone()), |to| {
                let mut name_of = |id: &str| {
                    self.of(to.kind)
                        .iter()
                        .find(|it| text(it, "id") == id)
                        .map(|it| text(it, key_of(to.kind)).to_owned())
                };
                convert(value, [to.field, to.name], &mut name_of)
            });
            fields.insert(name, value.unwrap_or_default());
        }
        Ok(fields)
    }

    /// The fields as a message of the API. What they name and does not exist is left out, and returned
    /// with the field that names it.
    pub(super) fn message<'a>(
        &self,
        kind: &Kind,
        fields: impl Iterator<Item = (&'a String, &'a Value)>,
    ) -> (Value, Vec<(&'a str, &'static str, String)>) {
        let (mut message, mut missing) = (json!({}), Vec::new());
        for (name, value) in fields {
            let value = reference_in(kind, name).map_or(Some(value.clone()), |to| {
                let mut id_of = |key: &str| {
                    let id = <[_; 1]>::try_from(self.named(to.kind, key))
                        .ok()
                        .map(|[it]| text(it, "id").to_owned());
                    missing.extend(id.is_none().then(|| (name.as_str(), to.kind, key.to_owned())));
                    id
                };
                convert(value, [to.name, to.field], &mut id_of)
            });
            if let Some(value) = value.filter(|value| !value.is_null()) {
                dynamic::set(&mut message, kind.path_for(name), value);
            }
        }
        (message, missing)
    }
}
