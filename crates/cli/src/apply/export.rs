//! `lanyard export config`.

use std::{
    collections::HashSet,
    io::{self, Write},
};

use anyhow::{Result, ensure};
use lanyard_proto::dynamic::{Field, Shape, get, is_empty, text};
use saphyr::{Mapping, Yaml};
use serde_json::{Value, json};

use super::{
    kinds::{KINDS, Kind, ROLES, WORKSPACES},
    roles,
    state::State,
    yaml,
};
use crate::client::{Client, Pages, Target, call, fetch};

/// As it would be typed.
fn show(field: &Field, value: &Value) -> Value {
    match (field.shape(), value) {
        (_, Value::Array(items)) => items.iter().map(|item| show(field, item)).collect(),
        (Shape::Duration | Shape::Choice(_), _) => field.show(value).into(),
        (Shape::Message(_), Value::Object(members)) => {
            members.clone().into_iter().filter(|(_, value)| !is_empty(value)).collect()
        }
        _ => value.clone(),
    }
}

/// Where a connection's secret is to come from, since it cannot be read back.
fn placeholder(workspace: &str, item: &Value, name: &str) -> Option<Value> {
    let (slug, is_saml) = (text(item, "slug"), text(item, "provider") == "SSO_PROVIDER_SAML");
    match name {
        "client_secret" if !is_saml => Some(
            json!({ "env": format!("{workspace}_{slug}_client_secret").to_uppercase().replace('-', "_") }),
        ),
        "idp_metadata"
            if is_saml
                && text(item, "idp_metadata_url").is_empty()
                && !text(item, "issuer").is_empty() =>
        {
            Some(json!({ "file": format!("{workspace}-{slug}-metadata.xml") }))
        }
        _ => None,
    }
}

/// With the fields that are set.
fn entry(state: &State, workspace: &str, kind: &Kind, item: &Value) -> Result<Mapping<'static>> {
    let (mut described, mut entry) = (state.describe(kind, item)?, Mapping::new());
    if kind.name == ROLES && kind.is_built_in(item) {
        described.retain(|name, _| ["slug", "is_default"].contains(&name.as_str()));
    }
    if ["SSO_PROVIDER_SAML", "SSO_PROVIDER_GOOGLE"].contains(&text(item, "provider")) {
        described.remove("issuer");
    }
    for (name, field) in kind.fields()? {
        let is_set =
            |value: &&Value| !is_empty(value) || !value.is_null() && name.starts_with("settings.");
        let value = described.get(&name).filter(is_set).map(|value| show(&field, value));
        let Some(value) = value
            .or_else(|| placeholder(workspace, item, &name).filter(|_| kind.name == "connections"))
        else {
            continue;
        };
        let (place, name) = match name.split_once('.') {
            Some((group, name)) => (
                entry
                    .entry(yaml::text(group))
                    .or_insert(Yaml::Mapping(Mapping::new()))
                    .as_mapping_mut(),
                name,
            ),
            None => (Some(&mut entry), name.as_str()),
        };
        place
            .into_iter()
            .for_each(|place| drop(place.insert(yaml::text(name), yaml::from_json(&value))));
    }
    for name in roles::FIELDS.into_iter().filter(|_| !kind.holder.is_empty()) {
        if !is_empty(get(item, name)) {
            entry.insert(yaml::text(name), yaml::from_json(get(item, name)));
        }
    }
    Ok(entry)
}

async fn workspace(client: &Client, name: &str) -> Result<Yaml<'static>> {
    let (connection, mut state) = (client.within(Some(name))?, State::default());
    let found = fetch(&connection, "GetWorkspace", json!({})).await?;
    let slug = text(&found, "slug");
    let mut workspace = entry(&state, slug, &WORKSPACES, &found)?;
    for kind in KINDS {
        state.load(&connection, kind).await?;
    }
    let named_by_roles: HashSet<_> = state
        .of(ROLES)
        .iter()
        .flat_map(|role| get(role, "permissions").as_array())
        .flatten()
        .collect();
    for kind in KINDS {
        let mut items: Vec<_> = state
            .of(kind.name)
            .iter()
            .filter(|item| !kind.is_built_in(item) || get(item, "is_default") == true)
            .filter(|item| {
                get(item, "implicit") != true || !named_by_roles.contains(get(item, "name"))
            })
            .collect();
        items.sort_by_key(|item| text(item, kind.key));
        for key in items.iter().map(|item| text(item, kind.key)) {
            ensure!(
                state.named(kind.name, key).len() == 1,
                "several {} of {slug} are called {key}; rename all but one, since a file knows them by name",
                kind.name
            );
        }
        let entries = items
            .iter()
            .map(|item| entry(&state, slug, kind, item).map(Yaml::Mapping))
            .collect::<Result<_>>()?;
        workspace.insert(yaml::text(kind.name), Yaml::Sequence(entries));
    }
    Ok(Yaml::Mapping(workspace))
}

pub async fn export(target: &Target) -> Result<()> {
    let client = target.client().await?;
    let own = client.within(None)?;
    let mut names = match &target.workspace {
        Some(name) => vec![name.clone()],
        None if fetch(&own, "Check", json!({ "permission": "platform:list_workspaces" }))
            .await?
            == true =>
        {
            Pages::new(&own, WORKSPACES.list, json!({}))
                .all()
                .await?
                .iter()
                .map(|it| text(it, "slug").to_owned())
                .collect()
        }
        None => vec![text(&call(&own, "GetCaller", json!({})).await?, "workspace_slug").to_owned()],
    };
    names.sort_unstable();
    let mut workspaces = Vec::new();
    for name in names {
        workspaces.push(workspace(&client, &name).await?);
    }
    let document = yaml::write(
        [(yaml::text(WORKSPACES.name), Yaml::Sequence(workspaces))].into_iter().collect(),
    )?;
    Ok(io::stdout().write_all(document.as_bytes())?)
}
