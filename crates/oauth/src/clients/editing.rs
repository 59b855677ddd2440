//! Creating and changing clients through the API, and who may.

use chrono::TimeDelta;
use lanyard_authority::Workspace;
use lanyard_crypto::SecretHash;
use lanyard_runtime::Call;
use lanyard_store::{Changes, check_etag};
use lanyard_types::{
    ClientId, Error, EventType, Grantee, Permission, Reason, Result, ServiceIdentityId,
};

use super::{Client, Grant, Patch, Registration, Status, get, lock, store};
use crate::Oauth;

/// Whether a new client has a secret, and where it comes from.
pub(super) enum Secrecy {
    Public,
    Generated,
    Given(String),
}

fn changed_meanwhile() -> Error {
    Error::new(Reason::EtagMismatch, "the client was changed meanwhile; try again")
}

fn require_everything(call: &Call) -> Result<()> {
    call.require_all(&[Permission::named("*")].into_iter().collect())
}

impl Client {
    /// Applies a patch from the API. Changing which workloads are trusted lets outsiders in, so it needs `*`.
    fn edit(
        &mut self,
        call: &Call,
        patch: Patch,
        workspace: &Workspace,
        prefix: &str,
    ) -> Result<Changes> {
        self.require_scopes(call)?;
        let changes = self.change(patch, workspace, prefix)?;
        self.require_scopes(call)?;
        let is_trust = |field: &&str| {
            *field == "workload_trust"
                || self.registration.workload_trust.is_some()
                    && ["jwks", "jwks_uri", "scopes", "grant_types"].contains(field)
        };
        if changes.0.iter().any(is_trust) {
            require_everything(call)?;
        }
        Ok(changes)
    }

    /// Checks that the caller may give a control-plane client its scopes, since whoever controls the client can
    /// use them. A first-party one needs `*`: it asks for no consent, so it can act as anybody who follows a link.
    fn require_scopes(&self, call: &Call) -> Result<()> {
        if self.registration.control_plane && self.registration.first_party {
            require_everything(call)?;
        }
        let scopes = self.registration.scopes.iter().filter(|_| self.registration.control_plane);
        call.require_may_give(&scopes.filter_map(|scope| scope.parse().ok()).collect())
    }

    /// Whether a patch changes how the client authenticates, or widens what it can do by itself or with Lanyard's API.
    fn gains_access_by(&self, patch: &Patch) -> bool {
        fn differs<T: PartialEq>(new: Option<&T>, old: &T) -> bool {
            new.is_some_and(|new| new != old)
        }
        let own = &self.registration;
        let acts_alone = patch
            .grant_types
            .as_ref()
            .unwrap_or(&own.grant_types)
            .contains(&Grant::ClientCredentials);
        let adds_scope = patch.scopes.iter().flatten().any(|scope| !own.has_scope(scope));
        differs(patch.jwks.as_ref(), &own.jwks)
            || differs(patch.jwks_uri.as_ref(), &own.jwks_uri)
            || differs(patch.workload_trust.as_ref(), &own.workload_trust)
            || patch.control_plane == Some(true) && !own.control_plane
            || own.control_plane
                && (adds_scope
                    || differs(patch.redirect_uris.as_ref(), &own.redirect_uris)
                    || differs(patch.first_party.as_ref(), &own.first_party))
            || acts_alone && (adds_scope || !own.may(Grant::ClientCredentials))
    }
}

impl Oauth {
    /// Whoever sets the secret or the scopes of a service identity's client can act as it.
    async fn require_owner(&self, call: &Call, owner: Option<ServiceIdentityId>) -> Result<()> {
        let Some(owner) = owner else { return Ok(()) };
        call.require(&Permission::named("service_identities:issue"))?;
        self.cx.peer_cache.require_no_guest(call).await?;
        self.cx.peer_cache.require_grants_of(call, &[Grantee::ServiceIdentity(owner)]).await?;
        let owner = self.cx.peer_cache.fresh().service_identity(call.workspace()?, owner).await?;
        owner.map_or(Ok(()), |owner| call.require_may_give(&owner.all_permissions()))
    }

    /// Refuses a guest if `gives_access`: a guest must not be left with a secret, or with a control-plane client.
    async fn require_lasting(&self, call: &Call, gives_access: bool) -> Result<()> {
        if gives_access { self.cx.peer_cache.require_no_guest(call).await } else { Ok(()) }
    }

    /// Checks a call that gives out a client's credential, or widens what one can do. A client that acts for
    /// itself with no service identity holds its scopes outright, so the caller must be able to give them.
    async fn require_may_equip(
        &self,
        call: &Call,
        owner: Option<ServiceIdentityId>,
        own: &Registration,
        patch: &Patch,
    ) -> Result<()> {
        let grants = patch.grant_types.as_ref().unwrap_or(&own.grant_types);
        if owner.is_none() && grants.contains(&Grant::ClientCredentials) {
            let scopes = patch.scopes.as_ref().unwrap_or(&own.scopes);
            call.require_may_give(
                &self.cx.peer_cache.permissions_among(call.workspace()?, scopes).await?.value,
            )?;
        }
        self.cx.peer_cache.require_recent_sign_in(call).await
    }

    /// Checks that the caller may act as the client's owner. An owner never changes, so the client need not be locked.
    pub(crate) async fn require_owner_of(&self, call: &Call, id: ClientId) -> Result<()> {
        let client = get(&mut self.cx.store.read(call.workspace()?).await?, id).await?;
        self.require_lasting(call, client.registration.control_plane || !client.is_public())
            .await?;
        self.require_owner(call, client.owner).await
    }

    /// Returns the client and its secret, which is empty for one that uses none.
    pub(super) async fn create_client(
        &self,
        call: &Call,
        patch: Patch,
        secrecy: Secrecy,
        owner: Option<ServiceIdentityId>,
    ) -> Result<(Client, String)> {
        if let Some(owner) = owner {
            self.cx
                .peer_cache
                .service_identity(call.workspace()?, owner)
                .await?
                .ok_or_else(|| Error::not_found("service identity"))?;
        }
        self.require_owner(call, owner).await?;
        let has_secret = !matches!(secrecy, Secrecy::Public);
        self.require_lasting(call, has_secret || patch.control_plane == Some(true)).await?;
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        if has_secret || patch.control_plane == Some(true) {
            self.require_may_equip(call, owner, &Registration::default(), &patch).await?;
        }
        let mut tx = self.cx.store.write(workspace.id).await?;
        let mut client = Client::new(&tx, owner);
        let secret = match secrecy {
            Secrecy::Public => None,
            Secrecy::Generated => Some(client.new_secret()?),
            Secrecy::Given(secret) => Some(secret),
        };
        client.secret_hash = secret.as_ref().map(|secret| SecretHash::of(secret).to_vec());
        client.edit(call, patch, &workspace, "")?;
        store::insert(&mut tx, &client).await?;
        tx.commit(&call.author(), [client.event(EventType::ClientCreated)]).await?;
        let secret = secret.filter(|_| !client.registration.has_no_secret());
        Ok((client, secret.unwrap_or_default()))
    }

    pub(super) async fn update_client(
        &self,
        call: &Call,
        id: ClientId,
        patch: Patch,
        (says_public, says_owner): (bool, Option<ServiceIdentityId>),
        etag: &str,
    ) -> Result<Client> {
        self.require_owner_of(call, id).await?;
        self.require_lasting(call, patch.control_plane == Some(true)).await?;
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        let before = get(&mut self.cx.store.read(workspace.id).await?, id).await?;
        if before.gains_access_by(&patch) {
            self.require_may_equip(call, before.owner, &before.registration, &patch).await?;
        }
        let mut tx = self.cx.store.write(workspace.id).await?;
        let mut client = lock(&mut tx, id).await?;
        check_etag(etag, client.version)?;
        // A concurrent change could combine with this patch to give access that neither caller could give alone.
        if client.version != before.version && client.gains_access_by(&patch) {
            return Err(changed_meanwhile());
        }
        if says_public && !client.is_public() {
            return Err(Error::invalid("client.public", "cannot be changed"));
        }
        if says_owner.is_some() && says_owner != client.owner {
            return Err(Error::invalid("client.service_identity_id", "cannot be changed"));
        }
        let changes = client.edit(call, patch, &workspace, "client.")?;
        if !changes.0.is_empty() {
            store::update(&mut tx, &mut client).await?;
            tx.commit(
                &call.author(),
                [client.event(EventType::ClientUpdated).with_fields(&changes)],
            )
            .await?;
        }
        Ok(client)
    }

    pub(super) async fn rotate_secret(
        &self,
        call: &Call,
        id: ClientId,
        overlap: TimeDelta,
    ) -> Result<(Client, String)> {
        self.require_owner_of(call, id).await?;
        let before = get(&mut self.cx.store.read(call.workspace()?).await?, id).await?;
        self.require_may_equip(call, before.owner, &before.registration, &Patch::default()).await?;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut client = lock(&mut tx, id).await?;
        if client.registration.scopes != before.registration.scopes
            || client.registration.grant_types != before.registration.grant_types
        {
            return Err(changed_meanwhile());
        }
        client.require_scopes(call)?;
        let secret = client.new_secret()?;
        let previous = client.secret_hash.replace(SecretHash::of(&secret).to_vec());
        let previous = previous.ok_or_else(|| {
            Error::invalid("id", "is that of a public client, which has no secret")
        })?;
        client.previous_secret = (!overlap.is_zero()).then(|| (previous, tx.now() + overlap));
        store::update(&mut tx, &mut client).await?;
        tx.commit(
            &call.author(),
            [client
                .event(EventType::ClientSecretRotated)
                .with("overlap_seconds", overlap.num_seconds())],
        )
        .await?;
        Ok((client, secret))
    }

    pub(super) async fn set_client_status(
        &self,
        call: &Call,
        id: ClientId,
        status: Status,
    ) -> Result<Client> {
        if status == Status::Active {
            self.require_owner_of(call, id).await?;
            self.cx.peer_cache.require_recent_sign_in(call).await?;
        }
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut client = lock(&mut tx, id).await?;
        if status == Status::Active {
            client.require_scopes(call)?;
        }
        if status == Status::Active && client.registration.workload_trust.is_some() {
            require_everything(call)?;
        }
        if client.status != status {
            (client.status, client.epoch) = (status, client.epoch + 1);
            // Keep a disabled dynamic client: if it were swept, it could come back as a new one.
            let kept_for = TimeDelta::days(if status == Status::Disabled { 36_500 } else { 90 });
            client.unused_at = client
                .unused_at
                .map(|_| if status == Status::Deleted { tx.now() } else { tx.now() + kept_for });
            store::update(&mut tx, &mut client).await?;
            let action = match status {
                Status::Active => EventType::ClientEnabled,
                Status::Disabled => EventType::ClientDisabled,
                Status::Deleted => EventType::ClientDeleted,
            };
            tx.commit(&call.author(), [client.event(action)]).await?;
        }
        Ok(client)
    }
}
