//! Making keys.

use chrono::TimeDelta;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_interceptor::Principal;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Actor, ApiKeyId, Error, EventType, Metadata, Permission, Permissions, Reason, Result,
    ServiceIdentityId, Timestamp, UserRef, WorkspaceId, text,
};

use super::{
    ApiKey, ISSUE_FOR_SERVICE, ISSUE_FOR_WORKSPACE, Kind, METADATA, Status, issuer,
    restrictions::RestrictedBy, store,
};
use crate::{Admin, actor};

const MAX_DEPTH: usize = 10;

pub(super) enum Expiry {
    At(Timestamp),
    After(TimeDelta),
}

#[derive(Default)]
pub(super) struct NewKey {
    pub(super) name: String,
    pub(super) permissions: Permissions,
    pub(super) expiry: Option<Expiry>,
    pub(super) workspace_owned: bool,
    pub(super) service_identity: Option<ServiceIdentityId>,
    pub(super) kind: Option<Kind>,
    pub(super) only_in_subtenant: bool,
    pub(super) use_limit: Option<i64>,
    pub(super) device_limit: Option<i32>,
    pub(super) rate_limit: Option<i32>,
    pub(super) metadata: Metadata,
}

/// Where a new key comes from.
enum KeySource {
    User { user: UserRef, epoch: i64 },
    Service(ServiceIdentityId),
    Workspace,
    Parent { root: ApiKeyId },
}

impl ApiKey {
    /// A primary key that belongs to its workspace and never expires.
    fn new(tx: &Tx, secret: &Secret, creator: Actor, new: &NewKey) -> Result<Self> {
        let creator =
            serde_json::to_value(actor::to_columns(creator.into())?).map_err(Error::internal)?;
        let id = secret.record();
        Ok(Self {
            tenant_id: tx.tenant(),
            id,
            name: new.name.clone(),
            secret_hash: secret.hash().to_vec(),
            permissions: new.permissions.to_strings(),
            owner_id: None,
            owner_home_id: None,
            owner_epoch: 0,
            creator,
            kind: Kind::Primary,
            parent_id: None,
            root_id: id,
            ancestors: Vec::new(),
            service_identity_id: None,
            subtenant_id: None,
            metadata: tx.seal(METADATA, id, new.metadata.as_json())?,
            secret_number: 1,
            previous_secret_hash: None,
            previous_secret_expires_at: None,
            use_limit: new.use_limit,
            use_count: 0,
            device_limit: new.device_limit,
            device_count: 0,
            rate_limit: new.rate_limit,
            version: 1,
            created_at: tx.now(),
            expires_at: None,
            last_used_at: None,
            rotated_at: None,
            hold: None,
            revoked_at: None,
            restricted_by: serde_json::json!({}),
        })
    }

    fn give_to(&mut self, owner: Option<UserRef>, epoch: i64) {
        (self.owner_id, self.owner_home_id, self.owner_epoch) =
            (owner.map(|user| user.id), owner.map(|user| user.home), epoch);
    }

    /// Sets exactly the requested expiry, or refuses it. It is never shortened to fit the parent's.
    fn expire(&mut self, expiry: Option<Expiry>) -> Result<()> {
        let (field, time) = match expiry {
            None => return Ok(()),
            Some(Expiry::At(time)) => ("expire_time", time),
            Some(Expiry::After(life)) => ("ttl", self.created_at + life),
        };
        if time <= self.created_at {
            return Err(Error::invalid(field, "must put the expiry in the future"));
        }
        if self.expires_at.replace(time).is_some_and(|inherited| inherited < time) {
            return Err(Error::invalid(field, "must not outlast the key that makes this call"));
        }
        Ok(())
    }

    fn descend_from(&mut self, parent: Self, kind: Kind) -> Result<()> {
        if parent.ancestors.len() + 1 >= MAX_DEPTH {
            return Err(Error::new(
                Reason::LimitReached,
                format!("keys nest at most {MAX_DEPTH} deep"),
            ));
        }
        self.give_to(parent.owner(), parent.owner_epoch);
        (self.kind, self.parent_id, self.root_id) = (kind, Some(parent.id), parent.root_id);
        (self.service_identity_id, self.expires_at) =
            (parent.service_identity_id, parent.expires_at);
        self.ancestors = [parent.ancestors, vec![parent.id]].concat();
        Ok(())
    }

    async fn insert(&self, mut tx: Tx, call: &Call) -> Result<()> {
        store::insert(&mut tx, self).await?;
        let owner = self
            .owner_id
            .map(|id| id.to_string())
            .or(self.service_identity_id.map(|id| id.to_string()));
        let event = Event::new(EventType::ApiKeyCreated, self.id)
            .version(1)
            .with("permissions", self.permissions.join(" "))
            .with("owner", owner.unwrap_or("workspace".to_owned()))
            .with("kind", self.kind)
            .with("parent_id", text::or_empty(self.parent_id))
            .with("subtenant_id", text::or_empty(self.subtenant_id));
        tx.commit(&call.author(), [event]).await
    }
}

impl Admin {
    /// Decides where a new key comes from. `caller` is the calling key, if the caller is one.
    async fn origin(
        &self,
        call: &Call,
        caller: Option<&ApiKey>,
        new: &NewKey,
    ) -> Result<KeySource> {
        let (workspace, peer_cache) = (call.workspace()?, self.cx.peer_cache.fresh());
        // An operator's account and keys are not in the workspace that they have entered.
        let is_at_home = call.credential_workspace()? == workspace;
        match (new.service_identity, caller.filter(|_| is_at_home), call.principal()) {
            (Some(_), ..) if new.workspace_owned => {
                Err(Error::invalid("workspace_owned", "excludes service_identity_id"))
            }
            (Some(id), ..) => {
                call.permissions_in(None).require(&ISSUE_FOR_SERVICE)?;
                peer_cache.require_no_guest(call).await?;
                peer_cache
                    .service_identity(workspace, id)
                    .await?
                    .ok_or_else(|| Error::not_found("service identity"))?;
                Ok(KeySource::Service(id))
            }
            (None, Some(parent), _)
                if new.workspace_owned
                    && (parent.owner_id.is_some() || parent.service_identity_id.is_some()) =>
            {
                Err(Error::invalid(
                    "workspace_owned",
                    "cannot be set by a key with an owner, whose children have the same",
                ))
            }
            (None, Some(parent), _) => Ok(KeySource::Parent { root: parent.root_id }),
            (None, None, Principal::User { user, .. }) if is_at_home && !new.workspace_owned => {
                let member =
                    peer_cache.member(workspace, user.id).await?.filter(|member| member.active);
                let member = member.ok_or_else(|| {
                    Error::new(Reason::CredentialRevoked, "the key's owner is not active")
                })?;
                Ok(KeySource::User { user, epoch: member.credential_epoch })
            }
            // The client would expect a key that ends with its user.
            (None, None, Principal::Client { user: Some(_), .. })
                if is_at_home && !new.workspace_owned =>
            {
                Err(Error::invalid(
                    "workspace_owned",
                    "must be set by a client, which cannot make a key of its user's",
                ))
            }
            (None, None, _) => {
                call.permissions_in(None).require(&ISSUE_FOR_WORKSPACE)?;
                peer_cache.require_no_guest(call).await.map(|()| KeySource::Workspace)
            }
        }
    }

    pub(super) async fn create_key(
        &self,
        call: &Call,
        new: NewKey,
    ) -> Result<(ApiKey, Metadata, Secret)> {
        let caller = self.require_issuer(call).await?;
        let is_confined = new.only_in_subtenant
            || caller.as_ref().is_some_and(|caller| caller.subtenant_id.is_some());
        let subtenant = is_confined.then(|| call.subtenant()).transpose()?;
        call.permissions_in(subtenant).require(&Permission::named("keys:issue"))?;
        let held = call.permissions_in(subtenant);
        held.require_may_give(&new.permissions)?;
        let origin = self.origin(call, caller.as_ref(), &new).await?;
        // A user's key or a child key inherits the caller's own permissions, so the caller must hold them all.
        if matches!(origin, KeySource::User { .. } | KeySource::Parent { .. }) {
            held.require_all(&new.permissions)?;
        }
        self.cx.peer_cache.require_recent_sign_in(call).await?;

        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let secret = Secret::generate(SecretKind::ApiKey, tx.tenant(), tx.new_id::<ApiKeyId>())?;
        let mut key =
            ApiKey { subtenant_id: subtenant, ..ApiKey::new(&tx, &secret, call.actor(), &new)? };
        match origin {
            KeySource::User { user, epoch } => key.give_to(Some(user), epoch),
            KeySource::Service(id) => key.service_identity_id = Some(id),
            KeySource::Workspace => {}
            KeySource::Parent { root } => {
                tx.lock_id(root).await?;
                let parent = issuer(&mut tx, call).await?.ok_or_else(super::not_found)?;
                key.descend_from(
                    parent,
                    new.kind.filter(|kind| *kind == Kind::Use).unwrap_or(Kind::Secondary),
                )?;
            }
        }
        if new.kind.is_some_and(|kind| kind != key.kind) {
            return Err(Error::invalid(
                "kind",
                "must be secondary or use for the child of a key, and otherwise primary",
            ));
        }
        if key.kind != Kind::Use && (new.use_limit.is_some() || new.device_limit.is_some()) {
            return Err(Error::invalid(
                if new.use_limit.is_some() { "use_limit" } else { "device_limit" },
                "is only for a use key",
            ));
        }
        key.expire(new.expiry)?;
        key.set_restricted_by(&RestrictedBy {
            rate_limit: key.rank_of(call),
            ..RestrictedBy::default()
        })?;
        if let Some(caller) = caller.filter(|_| key.kind == Kind::Primary) {
            caller.require_reach(key.expires_at)?;
        }
        key.insert(tx, call).await?;
        // If the key's owner has gone meanwhile, the clean-up of their keys may have run already.
        if let Some(owner) = key.owner_id
            && let Ok(member) = self.cx.peer_cache.fresh().member(key.tenant_id, owner).await
            && member.is_none_or(|it| {
                key.owner_epoch < it.deletion_epoch || it.has_left_since(key.root_id)
            })
        {
            self.revoke_key(call, key.id, false).await?;
            return Err(Error::new(Reason::CredentialRevoked, "the key's owner is not active"));
        }
        Ok((key, new.metadata, secret))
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
            .peer_cache
            .fresh()
            .member(workspace, owner.id)
            .await?
            .ok_or_else(|| Error::not_found("operator"))?;
        let mut tx = self.cx.store.write(workspace).await?;
        tx.lock_tenant().await?;
        if store::any(&mut tx).await? {
            let stored = store::get(&mut tx, secret.record()).await?;
            return Ok(stored.is_some_and(|key| {
                key.has_secret(&secret.hash(), tx.now()) && key.status(tx.now()) == Status::Active
            }));
        }
        let new = NewKey {
            name: "bootstrap".into(),
            permissions: member.permissions_in(None),
            ..NewKey::default()
        };
        let mut key = ApiKey::new(&tx, secret, call.actor(), &new)?;
        key.give_to(Some(owner), member.credential_epoch);
        key.insert(tx, call).await.map(|()| true)
    }
}
