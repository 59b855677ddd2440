//! Makes one workspace match its entry. It runs twice: first as a rehearsal, in which the server validates
//! each change and stores none, and then for real.

use anyhow::Result;
use lanyard_proto::dynamic::{self, get, is_empty, text};
use lanyard_types::Error;
use serde_json::{Value, json};
use tonic::{Code, Status};

use super::{
    Change, Problem, Progress,
    document::{Entry, Fields},
    kinds::{KINDS, Kind, ROLES, SUBTENANTS, WORKSPACES},
    roles::{self, SUBTENANT_ROLES},
    state::State,
};
use crate::client::{Client, Connection, call, fetch};

pub(super) struct Reconciler<'a> {
    workspace: &'a Entry,
    connection: Connection,
    state: State,
    progress: &'a mut Progress,
    prune: bool,
    /// The workspace does not exist yet, so the rehearsal takes place in the caller's own.
    has_stand_in: bool,
    /// The workspace's fields that the rehearsal has left as they were.
    pending: Vec<String>,
}

fn is_same(a: &Value, b: &Value) -> bool {
    a == b || is_empty(a) && is_empty(b)
}

pub(super) async fn run(
    client: &Client,
    workspace: &Entry,
    prune: bool,
    progress: &mut Progress,
) -> Result<()> {
    let connection = client.within(None)?;
    let current = match fetch(&connection, "GetWorkspace", json!({ "id": workspace.key })).await {
        Err(status) if status.code() == Code::NotFound => None,
        found => Some(found?),
    };
    let has_stand_in = current.is_none() && progress.is_rehearsal;
    let mut reconciler = Reconciler {
        workspace,
        connection,
        state: State::default(),
        progress,
        prune,
        has_stand_in: false,
        pending: Vec::new(),
    };
    if !reconciler.entry(&WORKSPACES, workspace, current).await? {
        return Ok(());
    }
    reconciler.has_stand_in = has_stand_in;
    reconciler.connection =
        client.within(Some(workspace.key.as_str()).filter(|_| !has_stand_in))?;
    reconciler.contents().await
}

impl Reconciler<'_> {
    fn listed(&self, kind: &str) -> Option<&[Entry]> {
        self.workspace.contents.get(kind).map(Vec::as_slice)
    }

    async fn contents(&mut self) -> Result<()> {
        let workspace = self.workspace;
        let listed =
            || KINDS.iter().filter_map(|kind| Some((kind, workspace.contents.get(kind.name)?)));
        let is_needed = |needed: &&Kind| {
            listed().any(|(kind, entries)| {
                kind.name == needed.name
                    || kind.references.iter().any(|to| to.kind == needed.name)
                    || !kind.holder.is_empty() && needed.name == ROLES
                    || needed.name == SUBTENANTS
                        && entries.iter().any(|it| it.fields.contains_key(SUBTENANT_ROLES))
            })
        };
        for kind in KINDS.iter().filter(is_needed) {
            self.state.load(&self.connection, kind).await?;
            if let Some(items) = self.state.0.get_mut(kind.name).filter(|_| self.has_stand_in) {
                items.retain(|item| kind.is_built_in(item));
            }
        }
        for (kind, entries) in listed() {
            for entry in entries {
                match self.state.named(kind.name, &entry.key).as_slice() {
                    [_, _, ..] => self.progress.problem(Problem::new(
                        entry.line,
                        format!(
                            "several {} are called {}; rename all but one",
                            kind.name, entry.key
                        ),
                    ))?,
                    found => drop(self.entry(kind, entry, found.first().copied().cloned()).await?),
                }
            }
        }
        for (kind, entries) in listed().rev().filter(|_| self.prune).collect::<Vec<_>>() {
            let is_spare = |item: &&Value| {
                // Deleting an implicit permission would open its scope to everybody.
                !kind.is_built_in(item)
                    && get(item, "implicit") != true
                    && !entries.iter().any(|entry| entry.key == text(item, kind.key))
            };
            for item in self.state.of(kind.name).iter().filter(is_spare) {
                let (rpc, line) = (kind.rpc("Delete"), workspace.line_of(kind.name));
                if !self.progress.is_rehearsal {
                    call(&self.connection, &rpc, json!({ "id": text(item, "id") })).await?;
                } else if let Some(permission) = dynamic::permission(&dynamic::method(&rpc)?)
                    && fetch(
                        &self.connection,
                        "Check",
                        json!({ "permission": permission.as_str(), "whole_workspace": true }),
                    )
                    .await?
                        != true
                {
                    self.progress.problem(Problem {
                        code: Code::PermissionDenied,
                        ..Problem::new(
                            line,
                            format!("pruning {} needs the permission {permission}", kind.name),
                        )
                    })?;
                }
                self.progress.change(&workspace.key, kind, text(item, kind.key), Change::Delete)?;
            }
        }
        Ok(())
    }

    /// Whether a name will lead to exactly one thing once the file has been applied.
    fn will_exist(&self, kind: &str, key: &str) -> bool {
        let (listed, found) = (self.listed(kind), self.state.named(kind, key));
        let is_built_in =
            |item: &Value| KINDS.iter().any(|it| it.name == kind && it.is_built_in(item));
        let stays = |item: &&Value| !self.prune || listed.is_none() || is_built_in(item);
        found.len() < 2
            && (listed.is_some_and(|entries| entries.iter().any(|entry| entry.key == key))
                || found.iter().any(stays))
    }

    /// Whether a policy is refused only for naming roles and clients that the file is about to create.
    fn names_only_listed(&self, message: &str) -> bool {
        let listed =
            [("Role", ROLES), ("Client", "clients")].into_iter().flat_map(|(name, kind)| {
                let entries = self.listed(kind).unwrap_or_default().iter();
                entries.map(move |entry| format!(": {name}::{:?} does not exist", entry.key))
            });
        let awaited = listed.filter(|fault| message.contains(fault)).count();
        awaited > 0 && awaited == message.matches(", column ").count()
    }

    /// Whether a refusal in the rehearsal is only because an earlier change has not been made.
    fn is_excused(&self, status: &Status, field: &str, lacks_references: bool) -> bool {
        let waits_for = |name: &str| {
            self.has_stand_in || self.pending.iter().any(|pending| pending.starts_with(name))
        };
        self.progress.is_rehearsal
            && (self.has_stand_in
                && [Code::AlreadyExists, Code::FailedPrecondition].contains(&status.code())
                && field != "domains"
                || lacks_references && field == "workload_trust"
                || field == "text" && self.names_only_listed(status.message())
                || status.message().contains("client_policy") && waits_for("client_policy")
                || status.message().contains("catalogue")
                    && (waits_for("settings.require_known_permissions")
                        || waits_for("permissions")))
    }

    /// Returns whether it could be done. A refusal is a problem at the line of its field.
    async fn entry(&mut self, kind: &Kind, entry: &Entry, current: Option<Value>) -> Result<bool> {
        let (before, mut fields) = (self.progress.problems.len(), entry.fields.clone());
        let is_held =
            |name: &String| !kind.holder.is_empty() && roles::FIELDS.contains(&name.as_str());
        let held: Fields = fields.extract_if(.., |name, _| is_held(name)).collect();
        let named = held.iter().flat_map(|(field, value)| {
            let slugs = roles::assignments(value).into_iter().flat_map(move |(subtenant, role)| {
                [(ROLES, role)]
                    .into_iter()
                    .chain((field != ROLES).then_some((SUBTENANTS, subtenant)))
            });
            slugs.map(move |(to, slug)| (field.as_str(), to, slug.to_owned()))
        });
        let (_, missing) = State::default().message(kind, fields.iter());
        for (field, to, key) in missing
            .into_iter()
            .chain(named)
            .filter(|(_, to, key)| !self.will_exist(to, key))
            .collect::<Vec<_>>()
        {
            self.progress.problem(Problem::new(
                entry.line_of(field),
                format!("{field} names {key}, which is not exactly one of the workspace's {to}"),
            ))?;
        }
        for problem in entry
            .unresolved
            .iter()
            .filter(|_| self.progress.is_rehearsal)
            .cloned()
            .collect::<Vec<_>>()
        {
            if current.is_some() {
                self.progress.warnings.push(problem)
            } else {
                self.progress.problem(problem)?
            }
        }
        if self.progress.problems.len() > before {
            return Ok(false);
        }
        let lacks_references = !self.state.message(kind, fields.iter()).1.is_empty();
        let is_new = current.is_none();
        match self.write(kind, entry, &fields, &held, current).await {
            Ok(()) => {}
            Err(error) => {
                let status = error.downcast::<Status>()?;
                if [Code::Unavailable, Code::Unauthenticated, Code::Internal]
                    .contains(&status.code())
                {
                    return Err(status.into());
                }
                let named = Error::from(status.clone()).field().unwrap_or_default().to_owned();
                let prefix = dynamic::updated(&dynamic::method(&kind.rpc("Update"))?)
                    .map(|it| format!("{}.", it.0.name()))
                    .unwrap_or_default();
                let field = named.trim_start_matches(&prefix);
                if self.is_excused(&status, field, lacks_references) {
                    self.progress.change(
                        &self.workspace.key,
                        kind,
                        &entry.key,
                        if is_new {
                            Change::Create
                        } else {
                            Change::Update(vec![field.to_owned()])
                        },
                    )?;
                } else {
                    let message = format!(
                        "{} {}: {}",
                        kind.name,
                        entry.key,
                        status.message().trim_start_matches(&prefix)
                    );
                    self.progress.problem(Problem {
                        code: status.code(),
                        ..Problem::new(entry.line_of(kind.name_for(field)), message)
                    })?;
                }
            }
        }
        Ok(self.progress.problems.len() == before)
    }

    async fn write(
        &mut self,
        kind: &Kind,
        entry: &Entry,
        fields: &Fields,
        held: &Fields,
        current: Option<Value>,
    ) -> Result<()> {
        let is_new = current.is_none();
        let item = match current {
            Some(item) => item,
            None => self.create(kind, entry, fields).await?,
        };
        if is_new && self.progress.is_rehearsal {
            return Ok(());
        }
        if !is_new {
            self.require_current_secret(kind, fields, &item).await?;
        }
        let mut changed = self.update(kind, fields, &item, is_new).await?;
        for (name, wanted) in held {
            if self.assign(kind, &item, get(&item, name), wanted).await? {
                changed.push(name.clone());
            }
        }
        if kind.name == WORKSPACES.name {
            self.pending.clone_from(&changed);
        }
        if is_new || changed.is_empty() {
            Ok(())
        } else {
            self.progress.change(&self.workspace.key, kind, &entry.key, Change::Update(changed))
        }
    }

    async fn create(&mut self, kind: &Kind, entry: &Entry, fields: &Fields) -> Result<Value> {
        let (creation, rpc) = (kind.creation()?, kind.rpc("Create"));
        let is_taken = |(name, _): &(&String, &Value)| {
            *name != "disabled" || creation.get_field_by_name(name).is_some()
        };
        let (mut request, _) = self.state.message(kind, fields.iter().filter(is_taken));
        dynamic::set(&mut request, "validate_only", self.progress.is_rehearsal.into());
        self.pending.push(kind.name.to_owned());
        let response = call(&self.connection, &rpc, request).await?;
        let item = dynamic::content(&dynamic::method(&rpc)?, &response).clone();
        if text(&item, kind.key) != entry.key {
            return Err(Status::from(Error::invalid(
                kind.key,
                format!("must be written as it is stored: {}", text(&item, kind.key)),
            ))
            .into());
        }
        self.progress.change(&self.workspace.key, kind, &entry.key, Change::Create)?;
        if !self.progress.is_rehearsal {
            let made = kind
                .secrets
                .iter()
                .filter(|name| !fields.contains_key(**name))
                .map(|name| (*name, text(&response, name)));
            let id = (kind.name == "clients").then(|| ("client_id", text(&item, "client_id")));
            id.into_iter()
                .chain(made)
                .filter(|(_, value)| !value.is_empty())
                .try_for_each(|(name, value)| self.progress.reveal(name, value))?;
            self.state.0.entry(kind.name).or_default().push(item.clone());
        }
        Ok(item)
    }

    /// Rotating to a secret that differs would let an outdated file undo a rotation made by hand.
    async fn require_current_secret(
        &self,
        kind: &Kind,
        fields: &Fields,
        item: &Value,
    ) -> Result<()> {
        let is_fixed_secret =
            |name: &str| kind.secrets.contains(&name) && kind.fixed.contains(&name);
        let id = text(item, "id");
        for (name, secret) in
            fields.iter().filter(|(name, it)| is_fixed_secret(name) && !is_empty(it))
        {
            let request = json!({ "id": id, name: secret });
            if get(&call(&self.connection, kind.verify_secret, request).await?, "current") != true {
                let problem = format!(
                    "is not the current one, and apply does not replace it; run `lanyard {} rotate-secret {id}`, and keep the secret that it prints",
                    kind.name
                );
                return Err(Status::from(Error::invalid(name, problem)).into());
            }
        }
        Ok(())
    }

    /// Returns the fields that change. The server says which do, since it knows what is the same in other words.
    async fn update(
        &self,
        kind: &Kind,
        fields: &Fields,
        item: &Value,
        is_new: bool,
    ) -> Result<Vec<String>> {
        let now = self.state.describe(kind, item)?;
        let differs = |(name, value): &(&String, &Value)| match now.get(*name) {
            // Null is the default, which for a setting only the server knows.
            Some(current) => {
                (!is_new || *name == "disabled")
                    && (!is_same(current, value)
                        || value.is_null() && name.starts_with("settings."))
            }
            None => !is_new && !kind.fixed.contains(&name.as_str()),
        };
        let mut differing: Fields = fields
            .iter()
            .filter(differs)
            .map(|(name, value)| (name.clone(), value.clone()))
            .collect();
        if let Some(name) = differing.keys().find(|name| kind.fixed.contains(&name.as_str())) {
            return Err(Status::from(Error::invalid(
                name,
                "cannot be changed; delete it, and apply again",
            ))
            .into());
        }
        let toggle = if kind.name == "clients" { differing.remove("disabled") } else { None };
        let mut changed = Vec::new();
        // A secret cannot be read back, so it is tried alone. What that refuses may need the other changes.
        for (name, secret) in
            differing.iter().filter(|(name, _)| kind.secrets.contains(&name.as_str()))
        {
            let alone = self.send(kind, item, &[(name.clone(), secret.clone())].into(), true).await;
            if !alone.is_ok_and(|result| text(&result, "etag") == text(item, "etag")) {
                changed.push(name.clone());
            }
        }
        if !differing.is_empty() {
            let (_, missing) = self.state.message(kind, differing.iter());
            let result = self.send(kind, item, &differing, self.progress.is_rehearsal).await?;
            let after = self.state.describe(kind, &result)?;
            changed.extend(
                differing
                    .keys()
                    .filter(|name| {
                        after.get(*name) != now.get(*name)
                            || missing.iter().any(|(field, ..)| field == name)
                    })
                    .cloned(),
            );
        }
        if let Some(disabled) = toggle {
            if !self.progress.is_rehearsal {
                call(
                    &self.connection,
                    if disabled == true { "DisableClient" } else { "EnableClient" },
                    json!({ "id": text(item, "id") }),
                )
                .await?;
            }
            changed.push("disabled".to_owned());
        }
        Ok(changed)
    }

    /// Returns the resource as the update leaves it.
    async fn send(
        &self,
        kind: &Kind,
        item: &Value,
        fields: &Fields,
        validate_only: bool,
    ) -> Result<Value> {
        let (rpc, (mut message, _)) = (kind.rpc("Update"), self.state.message(kind, fields.iter()));
        dynamic::set(&mut message, "id", text(item, "id").into());
        let wrapper = dynamic::updated(&dynamic::method(&rpc)?)
            .map(|field| field.0.name().to_owned())
            .unwrap_or_default();
        let mask = dynamic::mask(fields.keys().map(|name| kind.path_for(name)));
        let request =
            json!({ wrapper: message, "update_mask": mask, "validate_only": validate_only });
        Ok(fetch(&self.connection, &rpc, request).await?)
    }

    /// Returns whether they differed.
    async fn assign(
        &self,
        kind: &Kind,
        item: &Value,
        held: &Value,
        wanted: &Value,
    ) -> Result<bool> {
        let (held, wanted) = (roles::assignments(held), roles::assignments(wanted));
        let added = wanted.iter().filter(|it| !held.contains(it)).map(|it| ("AssignRole", it));
        let removed = held.iter().filter(|it| !wanted.contains(it)).map(|it| ("UnassignRole", it));
        let steps: Vec<_> = added.chain(removed).collect();
        for (rpc, (subtenant, role)) in steps.iter().filter(|_| !self.progress.is_rehearsal) {
            let request = json!({ kind.holder: text(item, "id"), "role_id": role, "subtenant_id": subtenant });
            call(&self.connection, rpc, request).await?;
        }
        Ok(!steps.is_empty())
    }
}
