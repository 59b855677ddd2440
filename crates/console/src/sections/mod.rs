//! Every page of the console, in the order of the navigation.

mod access;
mod applications;
mod audit;
mod individuals;
mod keys;
mod overview;
mod people;
mod platform;
mod sign_in;
#[cfg(test)]
mod tests;
mod usage;
mod users;
mod webhooks;
mod workspace;

use std::sync::LazyLock;

use lanyard_proto::dynamic::{get, text};
use serde_json::Value;
pub(crate) use workspace::brand_preview;

use crate::{
    spec::{Column, Section, copy, custom, plain},
    view::{Cell, Tone},
};

pub(crate) static ALL: LazyLock<Vec<(&str, Vec<Section>)>> = LazyLock::new(|| {
    vec![
        ("", vec![overview::section()]),
        (
            "Platform",
            vec![
                platform::workspaces(),
                individuals::individuals(),
                individuals::cascades(),
                individuals::handles(),
                individuals::badges(),
            ],
        ),
        (
            "People",
            vec![
                users::section(),
                people::members(),
                people::invitations(),
                people::teams(),
                access::roles(),
            ],
        ),
        (
            "Applications",
            vec![
                applications::clients(),
                applications::apis(),
                applications::scopes(),
                keys::section(),
                access::services(),
                webhooks::section(),
            ],
        ),
        (
            "Sign-in",
            vec![
                sign_in::connections(),
                sign_in::policies(),
                workspace::domains(),
                workspace::branding(),
            ],
        ),
        (
            "Workspace",
            vec![
                usage::section(),
                usage::budgets(),
                audit::section(),
                access::subtenants(),
                workspace::settings(),
            ],
        ),
    ]
});

pub(crate) fn named(slug: &str) -> Option<&'static Section> {
    ALL.iter().flat_map(|(_, group)| group).find(|section| section.slug == slug)
}

/// The columns that every record has.
fn record() -> Vec<Column> {
    vec![copy("ID", "id"), plain("Created", "create_time"), plain("Changed", "update_time")]
}

/// Whether an item's `status` is one of these, without the enum's prefix.
fn is(item: &Value, statuses: &[&str]) -> bool {
    text(item, "status")
        .split_once("_STATUS_")
        .is_some_and(|(_, status)| statuses.contains(&status))
}

fn is_disabled(item: &Value) -> bool {
    get(item, "disabled") == true
}

/// The status column of an item that has a `disabled` field.
fn state() -> Column {
    custom("Status", |item| {
        if is_disabled(item) {
            Cell::tag(Tone::Bad, "Disabled")
        } else {
            Cell::tag(Tone::Good, "Active")
        }
    })
}

/// A tag if a field is true.
fn flag(item: &Value, path: &str, tone: Tone, label: &str) -> Cell {
    if get(item, path) == true { Cell::tag(tone, label) } else { Cell::Empty }
}
