//! Service identities: accounts for programs.

mod rpc;

pub(crate) mod store;

use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Tx, check_etag};
use lanyard_types::{Error, EventType, Handle, Result, ServiceIdentityId, Timestamp, WorkspaceId};

use crate::{
    Identity, membership::roles::assignments, schema::service_identities, tenancy::workspaces,
};

const ATTESTATION: &str = "service_identities.attestation";

lanyard_types::text_enum! {
    pub(crate) enum TrustClass {
        System = "system",
        VerifiedOrg = "verified_org",
        ThirdParty = "third_party",
        Untrusted = "untrusted",
    }
}

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = service_identities, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct ServiceIdentity {
    tenant_id: WorkspaceId,
    pub(crate) id: ServiceIdentityId,
    pub(crate) handle: String,
    display_name: String,
    description: String,
    trust_class: TrustClass,
    /// Encrypted, since an attestation can name its signer by email address.
    attestation: Vec<u8>,
    pub(crate) disabled: bool,
    pub(crate) version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    pub(crate) deleted_at: Option<Timestamp>,
}

pub(crate) struct Patch {
    display_name: Option<String>,
    description: Option<String>,
    trust_class: Option<TrustClass>,
    attestation: Option<Vec<u8>>,
    disabled: Option<bool>,
}

/// A service identity, with its decrypted attestation.
pub(crate) type Opened = (ServiceIdentity, Vec<u8>);

impl ServiceIdentity {
    pub(crate) fn new(tx: &Tx, handle: Handle) -> Self {
        Self {
            tenant_id: tx.tenant(),
            id: tx.new_id(),
            handle: handle.into(),
            display_name: String::new(),
            description: String::new(),
            trust_class: TrustClass::ThirdParty,
            attestation: Vec::new(),
            disabled: false,
            version: 0,
            created_at: tx.now(),
            updated_at: tx.now(),
            deleted_at: None,
        }
    }

    fn open(self, tx: &Tx) -> Result<Opened> {
        let attestation =
            tx.keyring().cipher.open(tx.binding(ATTESTATION, self.id), &self.attestation)?.to_vec();
        Ok((self, attestation))
    }
}

pub(crate) fn not_found() -> Error {
    Error::not_found("service identity")
}

/// Locks a service identity that holds no more of Lanyard's own permissions than the caller does.
pub(crate) async fn lock_within_reach(
    tx: &mut Tx,
    call: &Call,
    id: ServiceIdentityId,
) -> Result<ServiceIdentity> {
    let found = store::lock(tx, id).await?.ok_or_else(not_found)?;
    call.require_may_restrict(&assignments::all_held_by(tx, vec![id.into()]).await?).map(|()| found)
}

pub(crate) async fn save(
    mut tx: Tx,
    call: &Call,
    (mut service, mut attestation): Opened,
    patch: Patch,
) -> Result<Opened> {
    let mut changes = Changes::default();
    changes.set("display_name", &mut service.display_name, patch.display_name);
    changes.set("description", &mut service.description, patch.description);
    changes.set("attestation", &mut attestation, patch.attestation);
    changes.set("disabled", &mut service.disabled, patch.disabled);
    if changes.set("trust_class", &mut service.trust_class, patch.trust_class)
        && service.trust_class == TrustClass::System
    {
        call.require(&workspaces::MANAGE)?;
    }
    let is_new = service.version == 0;
    if is_new || !changes.0.is_empty() {
        service.attestation =
            tx.keyring().cipher.seal(tx.binding(ATTESTATION, service.id), &attestation)?;
        store::put(&mut tx, &mut service).await?;
        let action = if is_new {
            EventType::ServiceIdentityCreated
        } else {
            EventType::ServiceIdentityUpdated
        };
        let event = Event::new(action, service.id).version(service.version).with_fields(&changes);
        tx.commit(
            &call.author(),
            [event.with("trust_class", service.trust_class).with("disabled", service.disabled)],
        )
        .await?;
    }
    Ok((service, attestation))
}

impl Identity {
    async fn update_service_identity(
        &self,
        call: &Call,
        id: ServiceIdentityId,
        handle: &str,
        patch: Patch,
        etag: &str,
    ) -> Result<Opened> {
        let may_enable = self.cx.peer_cache.require_may_issue(call).await;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let service = lock_within_reach(&mut tx, call, id).await?;
        if service.disabled && patch.disabled == Some(false) {
            may_enable?;
            call.require_may_give(&assignments::all_held_by(&mut tx, vec![id.into()]).await?)?;
        }
        check_etag(etag, service.version)?;
        if !handle.is_empty() && handle != service.handle {
            return Err(Error::invalid("service_identity.handle", "cannot be changed"));
        }
        let opened = service.open(&tx)?;
        save(tx, call, opened, patch).await
    }
}
