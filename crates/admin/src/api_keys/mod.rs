//! API keys. Minting, pausing or revoking a key holds the lock of its whole tree, so no new child is missed.

mod counting;
mod lifecycle;
mod minting;
mod presenting;
mod rates;
mod restrictions;
mod rpc;
pub(crate) mod store;
mod uses;

pub(crate) use counting::LimitsCache;
use diesel::prelude::*;
use lanyard_crypto::SecretHash;
use lanyard_interceptor::Principal;
use lanyard_runtime::Call;
use lanyard_store::Tx;
use lanyard_types::{
    ApiKeyId, Error, Metadata, Permission, Reason, Result, ServiceIdentityId, SubtenantId,
    Timestamp, UserId, UserRef, WorkspaceId,
};
pub(crate) use lifecycle::revoke_orphans;
pub(crate) use rates::Rates;
pub(crate) use uses::Uses;

use crate::schema::api_keys;

pub(crate) const READ: Permission = Permission::named("keys:read");
pub(crate) const UPDATE: Permission = Permission::named("keys:update");
const REVOKE: Permission = Permission::named("keys:revoke");
/// These two are outside `keys:*`, because such a key outlasts the account that made it.
const ISSUE_FOR_WORKSPACE: Permission = Permission::named("workspace_keys:issue");
const ISSUE_FOR_SERVICE: Permission = Permission::named("service_identities:issue");
const METADATA: &str = "api_keys.metadata";

lanyard_types::text_enum! {
    pub(crate) enum Kind {
        Primary = "primary",
        Secondary = "secondary",
        Use = "use",
    }
}

lanyard_types::text_enum! {
    /// Why a key is refused together with all its descendants.
    pub(crate) enum Hold {
        Paused = "paused",
        Revoked = "revoked",
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Active,
    Paused,
    Expired,
    Revoked,
}

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = api_keys, treat_none_as_default_value = false)]
pub(crate) struct ApiKey {
    tenant_id: WorkspaceId,
    pub(crate) id: ApiKeyId,
    name: String,
    secret_hash: Vec<u8>,
    permissions: Vec<String>,
    owner_id: Option<UserId>,
    owner_home_id: Option<WorkspaceId>,
    /// The owner's credential epoch at creation. If they are deleted in a later epoch, the key is revoked.
    owner_epoch: i64,
    creator: serde_json::Value,
    kind: Kind,
    parent_id: Option<ApiKeyId>,
    root_id: ApiKeyId,
    ancestors: Vec<ApiKeyId>,
    service_identity_id: Option<ServiceIdentityId>,
    subtenant_id: Option<SubtenantId>,
    metadata: Option<Vec<u8>>,
    secret_number: i64,
    previous_secret_hash: Option<Vec<u8>>,
    previous_secret_expires_at: Option<Timestamp>,
    use_limit: Option<i64>,
    use_count: i64,
    device_limit: Option<i32>,
    device_count: i32,
    rate_limit: Option<i32>,
    pub(crate) version: i64,
    created_at: Timestamp,
    expires_at: Option<Timestamp>,
    last_used_at: Option<Timestamp>,
    rotated_at: Option<Timestamp>,
    hold: Option<Hold>,
    revoked_at: Option<Timestamp>,
    /// A [`restrictions::RestrictedBy`].
    restricted_by: serde_json::Value,
}

impl ApiKey {
    fn owner(&self) -> Option<UserRef> {
        self.owner_id.zip(self.owner_home_id).map(|(id, home)| UserRef { id, home })
    }

    pub(crate) fn status(&self, now: Timestamp) -> Status {
        match (self.revoked_at, self.expires_at, self.hold) {
            (Some(_), ..) => Status::Revoked,
            (None, Some(expiry), _) if expiry <= now => Status::Expired,
            (None, _, Some(_)) => Status::Paused,
            (None, _, None) => Status::Active,
        }
    }

    fn is_exhausted(&self) -> bool {
        self.use_limit.is_some_and(|limit| self.use_count >= limit)
    }

    /// The number of the secret with this hash, if it is the present one or the one before.
    pub(crate) fn number_of(&self, hash: &SecretHash) -> Option<i64> {
        let is_previous =
            self.previous_secret_hash.as_ref().is_some_and(|previous| hash.matches(previous));
        hash.matches(&self.secret_hash)
            .then_some(self.secret_number)
            .or(is_previous.then_some(self.secret_number - 1))
    }

    /// Whether the secret with this hash still works: it is the current one, or the previous one within its overlap.
    pub(crate) fn has_secret(&self, hash: &SecretHash, now: Timestamp) -> bool {
        self.number_of(hash).is_some_and(|number| {
            number == self.secret_number
                || self.previous_secret_expires_at.is_some_and(|end| now < end)
        })
    }

    fn metadata(&self, tx: &Tx) -> Result<Metadata> {
        tx.open(METADATA, self.id, self.metadata.as_deref()).map(Metadata::from_stored)
    }

    /// Guards a calling key that is to get a secret outside its own tree, which revoking it would not reach. It must be
    /// a primary key, and last at least `until`.
    fn require_reach(&self, until: Option<Timestamp>) -> Result<()> {
        let lasts = self.expires_at.is_none_or(|end| until.is_some_and(|until| until <= end));
        if self.kind == Kind::Primary && lasts {
            return Ok(());
        }
        Err(Error::new(
            Reason::EscalationRefused,
            "outside its own tree, a key gets a secret only if it is primary and lasts as long",
        ))
    }

    /// Whether this key is the caller's own. A user has the keys that they own, and a key has
    /// itself and its descendants.
    fn is_own(&self, call: &Call) -> bool {
        match call.principal() {
            Principal::ApiKey { id, .. } => id == self.id || self.ancestors.contains(&id),
            Principal::User { user, .. } => Some(user.id) == self.owner_id,
            Principal::Client { .. } | Principal::Anonymous => false,
        }
    }
}

pub(crate) fn not_found() -> Error {
    Error::not_found("API key")
}

/// Loads a key of the call's workspace. It must be the caller's own, unless the caller has `permission`.
pub(crate) async fn accessible(
    tx: &mut Tx,
    call: &Call,
    id: ApiKeyId,
    permission: &Permission,
) -> Result<ApiKey> {
    let key = store::get(tx, id).await?.ok_or_else(not_found)?;
    if !key.is_own(call) {
        call.require(permission)?;
    }
    Ok(key)
}

/// The calling key as it is now, or `None` if the caller is not a key. Refuses a key that may not
/// make secrets or resume keys.
///
/// A use key may not. Nor may a secret that has been rotated out, or its holder could keep access after it expires.
async fn issuer(tx: &mut Tx, call: &Call) -> Result<Option<ApiKey>> {
    let Principal::ApiKey { id, .. } = call.principal() else { return Ok(None) };
    let presented =
        call.resolution().and_then(|resolution| resolution.key).map(|key| key.secret_number);
    let key = store::get(tx, id).await?.filter(|key| key.status(tx.now()) == Status::Active);
    let key = key.ok_or_else(Error::revoked_credential)?;
    match key.kind {
        Kind::Use => Err(Error::new(
            Reason::EscalationRefused,
            "a use key cannot mint, rotate or resume keys",
        )),
        _ if presented != Some(key.secret_number) => Err(Error::new(
            Reason::EscalationRefused,
            "this secret has been rotated out; use the new one",
        )),
        _ => Ok(Some(key)),
    }
}

impl crate::Admin {
    /// Like [`issuer`], but it reads the key's own workspace, which for an operator's key may differ from the call's.
    async fn require_issuer(&self, call: &Call) -> Result<Option<ApiKey>> {
        issuer(&mut self.cx.store.read(call.credential_workspace()?).await?, call).await
    }
}
