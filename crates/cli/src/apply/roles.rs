//! The roles that a team or a service identity holds: `roles` in the whole workspace, and `subtenant_roles` in
//! single subtenants. A file that has one of the two leaves the other alone.

use lanyard_proto::dynamic::{self, text};
use serde_json::{Map, Value};

use super::kinds::ROLES;

pub(super) const SUBTENANT_ROLES: &str = "subtenant_roles";
pub(super) const FIELDS: [&str; 2] = [ROLES, SUBTENANT_ROLES];

/// The slugs of a subtenant and a role. The subtenant's is empty for the whole workspace.
pub(super) type Assignment<'a> = (&'a str, &'a str);

/// What the value of either field says: a list of roles, or such lists by subtenant.
pub(super) fn assignments(value: &Value) -> Vec<Assignment<'_>> {
    let lists: Vec<_> = match value {
        Value::Object(lists) => lists.iter().map(|(slug, list)| (slug.as_str(), list)).collect(),
        list => vec![("", list)],
    };
    let mut found = Vec::new();
    for (subtenant, list) in lists {
        let roles = list.as_array().into_iter().flatten().filter_map(Value::as_str);
        found.extend(roles.map(|role| (subtenant, role)));
    }
    found.sort_unstable();
    found.dedup();
    found
}

/// Sets both fields of a holder, from its `RoleAssignment`s and the workspace's subtenants.
pub(super) fn describe(holder: &mut Value, held: &[Value], subtenants: &[Value]) {
    let roles_in = |subtenant_id: &str| {
        let there = held.iter().filter(|it| text(it, "subtenant_id") == subtenant_id);
        let mut slugs: Vec<_> = there.map(|it| text(it, "role_slug")).collect();
        slugs.sort_unstable();
        slugs
    };
    let by_subtenant: Map<_, _> = subtenants
        .iter()
        .map(|subtenant| (text(subtenant, "slug"), roles_in(text(subtenant, "id"))))
        .filter(|(_, roles)| !roles.is_empty())
        .map(|(slug, roles)| (slug.to_owned(), roles.into()))
        .collect();
    dynamic::set(holder, ROLES, roles_in("").into());
    dynamic::set(holder, SUBTENANT_ROLES, by_subtenant.into());
}
