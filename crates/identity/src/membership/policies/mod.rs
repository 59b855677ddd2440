//! Sign-in policies, in Cedar. Each change also raises the workspace's version, so that every service knows from its
//! cache whether there are policies to evaluate.

mod compiled;
mod references;
mod rpc;
mod statements;
mod store;

use std::sync::Arc;

pub(crate) use compiled::Circumstances;
use compiled::{CompiledPolicies, Ruling, Subject};
use lanyard_authority::{SignIn, access_token::LOGIN_CLIENT};
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, ResourceVersion, Tx, check_etag};
use lanyard_types::{
    Decision, Error, EventType, Field, PolicyId, Reason, Result, Timestamp, UserId, UserRef,
    WorkspaceId,
};
use quick_cache::sync::Cache;
use references::{NamedClients, Successor};

use crate::{
    Identity,
    membership::{members, roles},
    tenancy::workspaces,
};

const MOST: usize = 50;
const CACHED_WORKSPACES: usize = 500;

struct Policy {
    id: PolicyId,
    name: String,
    text: String,
    clients: NamedClients,
    disabled: bool,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

struct Patch {
    name: Option<String>,
    text: Option<String>,
    disabled: Option<bool>,
}

impl Policy {
    fn apply(&mut self, patch: Patch) -> Changes {
        let mut changes = Changes::default();
        changes.set("name", &mut self.name, patch.name);
        changes.set("text", &mut self.text, patch.text);
        changes.set("disabled", &mut self.disabled, patch.disabled);
        changes
    }
}

/// A client that has succeeded a deleted one gets its own compiled policies.
type CacheKey = (WorkspaceId, Option<Successor>);

/// Each workspace's compiled policies, with the `policy_version` that they were compiled from.
#[derive(Clone)]
pub(crate) struct CompiledPolicyCache(Arc<Cache<CacheKey, (i64, Arc<CompiledPolicies>)>>);

impl Default for CompiledPolicyCache {
    fn default() -> Self {
        Self(Arc::new(Cache::new(CACHED_WORKSPACES)))
    }
}

fn not_found() -> Error {
    Error::not_found("sign-in policy")
}

async fn compile(policies: Vec<Policy>) -> Result<CompiledPolicies> {
    let applied = policies
        .into_iter()
        .filter(|policy| !policy.disabled)
        .map(|policy| (policy.id.to_string(), policy.text, policy.clients));
    tokio::task::spawn_blocking(|| CompiledPolicies::compile(applied))
        .await
        .map_err(Error::internal)?
}

/// A change to a workspace's policies. The workspace's lock serializes such changes.
struct Edit {
    tx: Tx,
    workspace: workspaces::Workspace,
    /// Set if the caller has signed in to this workspace.
    author: Option<(Subject, SignIn)>,
}

impl Edit {
    async fn get(&mut self, id: PolicyId) -> Result<Policy> {
        store::get(&mut self.tx, id).await?.ok_or_else(not_found)
    }

    async fn commit(self, call: &Call, mut policy: Policy, event: Event) -> Result<Policy> {
        let Self { mut tx, mut workspace, author } = self;
        store::put(&mut tx, &mut policy).await?;
        let all = store::all(&mut tx).await?;
        if all.len() > MOST {
            return Err(Error::new(
                Reason::LimitReached,
                format!("a workspace can have {MOST} sign-in policies"),
            ));
        }
        workspace.policy_version =
            if all.iter().all(|policy| policy.disabled) { 0 } else { workspace.version + 1 };
        if let Some((subject, sign_in)) = author {
            let circumstances = Circumstances {
                client: LOGIN_CLIENT.to_owned(),
                address: call.origin.address,
                methods: sign_in.methods.allowed_by(&workspace.settings),
                device_trusted: workspace
                    .settings
                    .trust_ends(sign_in.device_trusted_at, tx.now())
                    .is_some(),
            };
            if compile(all).await?.rule(&subject, &circumstances)?.decision == Decision::Deny {
                return Err(Error::new(
                    Reason::WouldLockOut,
                    "the policies would then deny your own sign-in; if you mean that, use an API key",
                ));
            }
        }
        workspaces::store::update(&mut tx, &mut workspace).await?;
        let changed =
            ResourceVersion::new(workspace.id, "workspace", workspace.id, workspace.version);
        tx.commit(
            &call.author(),
            [event.version(policy.version).without_invalidation().also_invalidating(changed)],
        )
        .await?;
        Ok(policy)
    }
}

impl Identity {
    async fn edit_policies(&self, call: &Call) -> Result<Edit> {
        let workspace = call.workspace()?;
        let author = match call.session() {
            Ok((me, session)) if call.credential_workspace()? == workspace => Some((
                self.subject(workspace, me.id).await?,
                self.cx.peer_cache.sign_in(workspace, session).await?.1,
            )),
            _ => None,
        };
        let mut tx = self.cx.store.write(workspace).await?;
        Ok(Edit { workspace: workspaces::store::lock(&mut tx).await?, tx, author })
    }

    async fn create_policy(
        &self,
        call: &Call,
        name: String,
        text: String,
        disabled: bool,
    ) -> Result<Policy> {
        let clients =
            self.resolve_references(call.workspace()?, &text, &NamedClients::new(), true).await?;
        let edit = self.edit_policies(call).await?;
        let (id, now) = (edit.tx.new_id(), edit.tx.now());
        let policy = Policy {
            id,
            name,
            text,
            clients,
            disabled,
            version: 0,
            created_at: now,
            updated_at: now,
            deleted_at: None,
        };
        edit.commit(call, policy, Event::new(EventType::SignInPolicyCreated, id)).await
    }

    async fn update_policy(
        &self,
        call: &Call,
        id: PolicyId,
        patch: Patch,
        etag: &str,
    ) -> Result<Policy> {
        let workspace = call.workspace()?;
        let seen = store::get(&mut self.cx.store.read(workspace).await?, id).await?;
        let seen = seen.ok_or_else(not_found)?;
        let text = patch.text.as_ref().unwrap_or(&seen.text);
        let (is_new, is_enabled) =
            (*text != seen.text, seen.disabled && patch.disabled == Some(false));
        let clients = match self.resolve_references(workspace, text, &seen.clients, is_new).await {
            Ok(clients) => Some(clients),
            Err(error) if is_new || is_enabled => return Err(error.within("sign_in_policy")),
            // A role, user or client that was deleted after the text was saved blocks no other change.
            Err(_) => None,
        };
        let mut edit = self.edit_policies(call).await?;
        let mut policy = edit.get(id).await?;
        check_etag(etag, policy.version)?;
        if policy.text != seen.text {
            check_etag(&lanyard_store::etag(seen.version), policy.version)?;
        }
        let mut changes = policy.apply(patch);
        changes.set("clients", &mut policy.clients, clients);
        if changes.0.is_empty() {
            return Ok(policy);
        }
        edit.commit(
            call,
            policy,
            Event::new(EventType::SignInPolicyUpdated, id).with_fields(&changes),
        )
        .await
    }

    async fn delete_policy(&self, call: &Call, id: PolicyId) -> Result<()> {
        let mut edit = self.edit_policies(call).await?;
        let policy = Policy { deleted_at: Some(edit.tx.now()), ..edit.get(id).await? };
        edit.commit(call, policy, Event::new(EventType::SignInPolicyDeleted, id)).await.map(drop)
    }

    /// The workspace's policies, as they apply to a client.
    async fn policies_for(
        &self,
        workspace: WorkspaceId,
        client: &str,
    ) -> Result<Arc<CompiledPolicies>> {
        let book = self.compiled((workspace, None)).await?;
        match self.successor(workspace, client, &book.named_clients).await? {
            None => Ok(book),
            successor => self.compiled((workspace, successor)).await,
        }
    }

    async fn compiled(&self, key: CacheKey) -> Result<Arc<CompiledPolicies>> {
        let mut tx = self.cx.store.read(key.0).await?;
        let version = workspaces::store::policy_version(&mut tx).await?;
        if let Some((_, book)) = self.compiled_policies.0.get(&key).filter(|(of, _)| *of == version)
        {
            return Ok(book);
        }
        let mut all = store::all(&mut tx).await?;
        drop(tx);
        if let Some(successor) = &key.1 {
            all.iter_mut().for_each(|policy| successor.replace_in(&mut policy.clients));
        }
        let book = Arc::new(compile(all).await?);
        self.compiled_policies.0.insert(key, (version, book.clone()));
        Ok(book)
    }

    async fn subject(&self, workspace: WorkspaceId, id: UserId) -> Result<Subject> {
        let mut tx = self.cx.store.read(workspace).await?;
        let user = self.show_user_in(workspace, members::with_account(&mut tx, id).await?.1);
        Ok(Subject {
            id: user.id,
            email: user.email.parse().trusted()?,
            email_verified: user.email_verified,
            handle: user.handle,
            roles: roles::assignments::slugs_of(&mut tx, id).await?,
        })
    }

    pub(crate) async fn evaluate_sign_in(
        &self,
        workspace: WorkspaceId,
        user: UserRef,
        circumstances: &Circumstances,
    ) -> Result<Ruling> {
        let subject = self.subject(workspace, user.id).await?;
        let ruling = self
            .policies_for(workspace, &circumstances.client)
            .await?
            .rule(&subject, circumstances)?;
        // Cedar's error message is not logged, since it can quote the user's address.
        for failed in ruling.matches.iter().filter(|found| found.error.is_some()) {
            tracing::warn!(%workspace, policy = failed.policy, statement = failed.statement, "a sign-in policy failed to evaluate, and so denied");
        }
        Ok(ruling)
    }
}
