//! API keys.

mod rpc;
pub(crate) mod store;
mod uses;

use chrono::TimeDelta;
use diesel::prelude::*;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_interceptor::Principal;
use lanyard_runtime::{Call, Delivered};
use lanyard_store::{Event, Store, Tx};
use lanyard_types::{
    Actor, ApiKeyId, Error, Field, Permission, Permissions, Reason, Result, Service, Timestamp,
    UserId, UserRef, WorkspaceId,
};
pub(crate) use uses::Uses;

use crate::{Admin, actor, schema::api_keys};

const READ: Permission = Permission::named("keys:read");
const REVOKE: Permission = Permission::named("keys:revoke");
/// Outside `keys:*`, because such a key outlasts the account that made it.
const ISSUE_FOR_WORKSPACE: Permission = Permission::named("workspace_keys:issue");
const MAX_DEPTH: i32 = 10;

#[derive(PartialEq, Eq)]
pub(crate) enum Status {
    Active,
    Expired,
    Revoked,
}

#[derive(Queryable, Insertable)]
#[diesel(table_name = api_keys, treat_none_as_default_value = false)]
pub(crate) struct ApiKey {
    tenant_id: WorkspaceId,
    id: ApiKeyId,
    name: String,
    pub(crate) secret_hash: Vec<u8>,
    pub(crate) permissions: Vec<String>,
    owner_id: Option<UserId>,
    owner_home_id: Option<WorkspaceId>,
    /// The owner's credential epoch at creation. If they are deleted in a later one, the key is dead.
    pub(crate) owner_epoch: i64,
    creator_type: String,
    creator_id: String,
    creator_workspace_id: Option<WorkspaceId>,
    parent_id: Option<ApiKeyId>,
    /// 1 for a key without a parent.
    depth: i32,
    pub(crate) version: i64,
    created_at: Timestamp,
    pub(crate) expires_at: Option<Timestamp>,
    last_used_at: Option<Timestamp>,
    pub(crate) revoked_at: Option<Timestamp>,
}

enum Expiry {
    At(Timestamp),
    After(TimeDelta),
}

struct NewKey {
    name: String,
    permissions: Permissions,
    expiry: Option<Expiry>,
    workspace_owned: bool,
}

impl ApiKey {
    /// A key that belongs to its workspace and never expires.
    fn new(
        tx: &Tx,
        secret: &Secret,
        creator: Actor,
        name: String,
        permissions: &Permissions,
    ) -> Result<Self> {
        let (creator_type, creator_id, creator_workspace_id) = actor::to_columns(creator.into())?;
        Ok(Self {
            tenant_id: tx.tenant(),
            id: secret.record(),
            name,
            secret_hash: secret.hash().to_vec(),
            permissions: permissions.to_strings(),
            owner_id: None,
            owner_home_id: None,
            owner_epoch: 0,
            creator_type,
            creator_id,
            creator_workspace_id,
            parent_id: None,
            depth: 1,
            version: 1,
            created_at: tx.now(),
            expires_at: None,
            last_used_at: None,
            revoked_at: None,
        })
    }

    pub(crate) fn owner(&self) -> Option<UserRef> {
        self.owner_id.zip(self.owner_home_id).map(|(id, home)| UserRef { id, home })
    }

    fn give_to(&mut self, owner: Option<UserRef>, epoch: i64) {
        (self.owner_id, self.owner_home_id, self.owner_epoch) =
            (owner.map(|user| user.id), owner.map(|user| user.home), epoch);
    }

    pub(crate) fn status(&self, now: Timestamp) -> Status {
        match (self.revoked_at, self.expires_at) {
            (Some(_), _) => Status::Revoked,
            (None, Some(expiry)) if expiry <= now => Status::Expired,
            (None, _) => Status::Active,
        }
    }

    /// A key that is asked for with a life gets exactly that life, or is refused.
    fn expire(&mut self, expiry: Option<Expiry>, at_latest: Option<Timestamp>) -> Result<()> {
        let (field, time) = match expiry {
            None => {
                self.expires_at = at_latest;
                return Ok(());
            }
            Some(Expiry::At(time)) => ("expire_time", time),
            Some(Expiry::After(life)) => ("ttl", self.created_at + life),
        };
        if time <= self.created_at {
            return Err(Error::invalid(field, "must put the expiry in the future"));
        }
        if at_latest.is_some_and(|latest| latest < time) {
            return Err(Error::invalid(field, "must not outlast the key that makes this call"));
        }
        self.expires_at = Some(time);
        Ok(())
    }

    fn descend_from(&mut self, parent: &Self) -> Result<()> {
        if parent.revoked_at.is_some() {
            return Err(Error::new(Reason::CredentialRevoked, "the credential has been revoked"));
        }
        if parent.depth >= MAX_DEPTH {
            return Err(Error::new(
                Reason::LimitReached,
                format!("keys nest at most {MAX_DEPTH} deep"),
            ));
        }
        (self.parent_id, self.depth) = (Some(parent.id), parent.depth + 1);
        self.give_to(parent.owner(), parent.owner_epoch);
        Ok(())
    }

    async fn insert(&self, mut tx: Tx, call: &Call) -> Result<()> {
        store::insert(&mut tx, self).await?;
        let event = Event::new("api_key.created", self.id)
            .version(1)
            .with("permissions", self.permissions.join(" "));
        let event = event
            .with("owner", self.owner_id.map_or("workspace".to_owned(), |owner| owner.to_string()));
        tx.commit(&call.author(), [event]).await
    }
}

fn revoked_event((id, version): (ApiKeyId, i64)) -> Event {
    Event::new("api_key.revoked", id).version(version)
}

impl Admin {
    async fn create_key(&self, call: &Call, new: NewKey) -> Result<(ApiKey, Secret)> {
        call.require_all(&new.permissions)?;
        let workspace = call.workspace()?;
        // An operator's account and keys are not in the workspace that they have entered.
        let (user, parent) = match call.principal() {
            _ if call.credential_workspace()? != workspace => (None, None),
            Principal::User { user, .. } if !new.workspace_owned => (Some(user), None),
            Principal::ApiKey { owner: Some(_), .. } if new.workspace_owned => {
                return Err(Error::invalid(
                    "workspace_owned",
                    "cannot be set by a user's key, whose children belong to that user",
                ));
            }
            Principal::ApiKey { id, .. } => (None, Some(id)),
            Principal::User { .. } | Principal::Client { .. } | Principal::Anonymous => {
                (None, None)
            }
        };
        if user.is_none() && parent.is_none() {
            call.require(&ISSUE_FOR_WORKSPACE)?;
        }
        let epoch = self.epoch_of(workspace, user).await?;

        let mut tx = self.cx.store.write(workspace).await?;
        let secret = Secret::generate(SecretKind::ApiKey, workspace, tx.new_id::<ApiKeyId>())?;
        let mut key = ApiKey::new(&tx, &secret, call.actor(), new.name, &new.permissions)?;
        key.give_to(user, epoch);
        let mut at_latest = None;
        if let Some(parent) = parent {
            let parent = store::hold(&mut tx, parent).await?;
            key.descend_from(&parent)?;
            at_latest = parent.expires_at;
        }
        key.expire(new.expiry, at_latest)?;
        key.insert(tx, call).await?;
        Ok((key, secret))
    }

    async fn epoch_of(&self, workspace: WorkspaceId, owner: Option<UserRef>) -> Result<i64> {
        let Some(owner) = owner else { return Ok(0) };
        let member = self
            .cx
            .directory
            .fresh()
            .member(workspace, owner)
            .await?
            .filter(|member| member.active);
        member
            .map(|member| member.credential_epoch)
            .ok_or_else(|| Error::new(Reason::CredentialRevoked, "the key's owner is not active"))
    }

    /// Only a deployment that has never had an operator's key gets one this way, so bootstrap's own
    /// key is no lasting way in. Returns whether `secret` works.
    pub(crate) async fn bootstrap_key(
        &self,
        call: &Call,
        owner: UserRef,
        secret: &Secret,
    ) -> Result<bool> {
        let workspace = WorkspaceId::SYSTEM;
        let member = self
            .cx
            .directory
            .fresh()
            .member(workspace, owner)
            .await?
            .ok_or_else(|| Error::not_found("operator"))?;
        let mut tx = self.cx.store.write(workspace).await?;
        tx.lock_tenant().await?;
        if store::any(&mut tx).await? {
            let stored = store::get(&mut tx, secret.record()).await?;
            return Ok(stored.is_some_and(|key| {
                secret.hash().matches(&key.secret_hash) && key.status(tx.now()) == Status::Active
            }));
        }
        let mut key =
            ApiKey::new(&tx, secret, call.actor(), "bootstrap".into(), &member.permissions)?;
        key.give_to(Some(owner), member.credential_epoch);
        key.insert(tx, call).await.map(|()| true)
    }

    /// A key of the call's workspace that is the caller's own, or that `permission` opens. A key's own
    /// are itself and its children.
    async fn accessible(
        tx: &mut Tx,
        call: &Call,
        id: ApiKeyId,
        permission: &Permission,
    ) -> Result<ApiKey> {
        let key = store::get(tx, id).await?.ok_or_else(|| Error::not_found("API key"))?;
        match call.principal() {
            Principal::ApiKey { id: calling, .. }
                if key.id == calling || key.parent_id == Some(calling) => {}
            _ => call.require_self_or(key.owner_id, permission)?,
        }
        Ok(key)
    }

    /// Goes down a generation at a time. Each step waits for the children that are being made from
    /// the one before, so none slips through.
    async fn revoke_key(&self, call: &Call, id: ApiKeyId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        Self::accessible(&mut tx, call, id, &REVOKE).await?;
        let (mut generation, mut events) = (store::revoke(&mut tx, id).await?, Vec::new());
        while !generation.is_empty() {
            let parents: Vec<_> = generation.iter().map(|(id, _)| *id).collect();
            events.extend(generation.into_iter().map(revoked_event));
            generation = store::revoke_children(&mut tx, &parents).await?;
        }
        if events.is_empty() { Ok(()) } else { tx.commit(&call.author(), events).await }
    }
}

/// Records the end of a deleted user's keys, which the interceptor has refused since the deletion.
pub(crate) async fn revoke_orphans(store: &Store, deletion: &Delivered) -> Result<()> {
    let (owner, epoch) =
        (deletion.event.resource_id.parse().trusted()?, deletion.change("credential_epoch")?);
    let mut tx = store.write(deletion.workspace).await?;
    let revoked = store::revoke_owned_before(&mut tx, owner, epoch).await?;
    if revoked.is_empty() {
        return Ok(());
    }
    tx.commit(
        &deletion.reaction_of(Service::Admin),
        revoked.into_iter().map(|key| revoked_event(key).without_invalidation()),
    )
    .await
}
