//! The roles, users and clients that a policy names. A statement about one that does not exist would protect nothing.

use std::collections::BTreeMap;

use lanyard_authority::{ACCOUNT_PAGE, access_token::LOGIN_CLIENT};
use lanyard_proto::oauth::internal::v1::FindClientsByNameRequest;
use lanyard_types::{ClientId, Error, Field, IdOrSlug, Reason, Result, UserId, WorkspaceId, text};

use super::statements::{self, Reference};
use crate::{
    Identity,
    membership::{members, roles},
};

/// `lanyard apply` looks for these words, to ignore references to what its file is about to create.
const MISSING: &str = "does not exist";
const MOST_FAULTS: usize = 20;

/// The client that each name in a policy meant when the policy was saved. So renaming a client takes it out of no
/// policy, and giving its name to a second client brings that one into none.
pub(super) type NamedClients = BTreeMap<String, ClientId>;

/// A client that has the name of deleted ones, and takes their place in the policies that use the name.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Successor {
    id: ClientId,
    name: String,
    deleted: Vec<ClientId>,
}

impl Successor {
    pub(super) fn replace_in(&self, clients: &mut NamedClients) {
        if let Some(id) = clients.get_mut(&self.name).filter(|id| self.deleted.contains(id)) {
            *id = self.id;
        }
    }
}

/// Parses an id only in its canonical form, since policies compare ids as text.
fn as_id<Id: std::str::FromStr + ToString>(text: &str) -> Option<Id> {
    text.parse().ok().filter(|id: &Id| id.to_string() == text)
}

fn is_client_name(reference: &Reference) -> bool {
    reference.kind == "Client"
        && ![LOGIN_CLIENT, ACCOUNT_PAGE].contains(&reference.id.as_str())
        && as_id::<ClientId>(&reference.id).is_none()
}

impl Identity {
    /// Refuses a checked text that names what does not exist. It asks oauth, so call it outside a transaction.
    /// A name in `saved` stays with its client, unless that has been deleted. A text that `is_edited` must use the
    /// client's present name, so that its editor is not misled.
    pub(super) async fn resolve_references(
        &self,
        workspace: WorkspaceId,
        text: &str,
        saved: &NamedClients,
        is_edited: bool,
    ) -> Result<NamedClients> {
        let references = statements::references(text).field("text")?;
        let names = references.iter().filter(|it| is_client_name(it)).map(|it| it.id.clone());
        let found = self.clients_named(workspace, names.collect()).await?;
        let (mut clients, mut faults) = (NamedClients::new(), Vec::new());
        for reference in &references {
            let Reference { kind, id, place } = reference;
            let bound = match saved.get(id).filter(|_| is_client_name(reference)) {
                Some(client) if !self.is_deleted(workspace, *client).await? => Some(*client),
                _ => None,
            };
            if let Some(client) = bound.filter(|_| !is_edited) {
                clients.insert(id.clone(), client);
                continue;
            }
            let fault = match found.get(id).filter(|_| is_client_name(reference)).map(Vec::as_slice)
            {
                Some([client]) if bound.is_some_and(|bound| bound != *client) => format!(
                    "{id:?} has stood for the client {}, and is now the name of {client}; use the id of the one that you mean",
                    text::or_empty(bound)
                ),
                Some([client]) => {
                    clients.insert(id.clone(), *client);
                    continue;
                }
                Some(_) => format!("several clients are called {id:?}; rename one, or use its id"),
                None if self.exists(workspace, reference).await? => continue,
                // It may be an address, which no error repeats.
                None if kind == "User" => format!("a user with this id {MISSING}"),
                None => format!("{kind}::{id:?} {MISSING}"),
            };
            faults.push(format!("{place}: {fault}"));
            if faults.len() == MOST_FAULTS {
                break;
            }
        }
        if faults.is_empty() { Ok(clients) } else { Err(Error::invalid("text", faults.join("; "))) }
    }

    async fn clients_named(
        &self,
        workspace: WorkspaceId,
        names: Vec<String>,
    ) -> Result<BTreeMap<String, Vec<ClientId>>> {
        let mut by_name = BTreeMap::<String, Vec<ClientId>>::new();
        if !names.is_empty() {
            let request = FindClientsByNameRequest { workspace_id: workspace.to_string(), names };
            let found = self.cx.peers.oauth().find_clients_by_name(request).await?.into_inner();
            for (id, name) in found.names {
                by_name.entry(name).or_default().push(id.parse().trusted()?);
            }
        }
        Ok(by_name)
    }

    /// Whether the role, user or client id in a reference exists. It does not look up client names.
    async fn exists(&self, workspace: WorkspaceId, reference: &Reference) -> Result<bool> {
        let id = reference.id.as_str();
        let found = match reference.kind.as_str() {
            "Role" => {
                let Ok(slug) = id.parse() else { return Ok(false) };
                let mut tx = self.cx.store.read(workspace).await?;
                roles::get(&mut tx, &IdOrSlug::Slug(slug)).await.map(|role| role.slug == id)
            }
            "User" => {
                let Some(user) = as_id::<UserId>(id) else { return Ok(false) };
                let mut tx = self.cx.store.read(workspace).await?;
                members::with_account(&mut tx, user).await.map(|_| true)
            }
            "Client" => match as_id::<ClientId>(id) {
                // Policies know the built-in clients only as "lanyard".
                Some(client) if client.is_built_in() => Ok(false),
                Some(client) => self.is_deleted(workspace, client).await.map(|deleted| !deleted),
                None => Ok(!is_client_name(reference)),
            },
            // The schema has been checked, and lists the actions.
            _ => Ok(true),
        };
        found.or_else(
            |error| if error.reason() == Reason::NotFound { Ok(false) } else { Err(error) },
        )
    }

    async fn is_deleted(&self, workspace: WorkspaceId, client: ClientId) -> Result<bool> {
        Ok(self.cx.peer_cache.client(workspace, client).await?.is_none_or(|client| client.deleted))
    }

    /// Whether a client takes the place of deleted ones with its name. `named` is every client that the workspace's
    /// policies name. A dynamically registered client chose its own name, and so succeeds none.
    pub(super) async fn successor(
        &self,
        workspace: WorkspaceId,
        client: &str,
        named: &[(String, ClientId)],
    ) -> Result<Option<Successor>> {
        let Some(id) = as_id::<ClientId>(client).filter(|_| !named.is_empty()) else {
            return Ok(None);
        };
        let found = self.cx.peer_cache.client(workspace, id).await?;
        let Some(client) = found.filter(|client| !client.dynamic) else { return Ok(None) };
        let mut deleted = Vec::new();
        for (_, earlier) in named.iter().filter(|(name, own)| *name == client.name && *own != id) {
            if self.is_deleted(workspace, *earlier).await? {
                deleted.push(*earlier);
            }
        }
        Ok((!deleted.is_empty()).then(|| Successor { id, name: client.name.clone(), deleted }))
    }
}
