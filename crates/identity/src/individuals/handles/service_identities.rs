//! Creating and deleting service identities, whose handle may be a global one.

use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{EventType, Field, Handle, Result, ServiceIdentityId};

use super::GlobalHandle;
use crate::{
    Identity,
    individuals::handles,
    membership::service_identities::{
        Opened, Patch, ServiceIdentity, lock_within_reach, save, store,
    },
};

/// Freezes the global handles of the service identities in a workspace that is being purged.
pub(crate) async fn freeze_handles(tx: &mut Tx) -> Result<()> {
    for id in store::with_global_handles(tx).await? {
        handles::freeze_for_service(tx, id.into()).await?;
    }
    Ok(())
}

impl Identity {
    pub(crate) async fn create_service_identity(
        &self,
        call: &Call,
        handle: Handle,
        patch: Patch,
    ) -> Result<Opened> {
        let is_global = self.config.individuals_config.is_some()
            && GlobalHandle::is_for_services(handle.as_str());
        let global: Option<GlobalHandle> =
            is_global.then(|| handle.as_str().parse()).transpose().field("handle")?;
        if is_global {
            self.individuals_config().await?;
        }
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let blank = ServiceIdentity::new(&tx, handle);
        if let Some(global) = &global {
            handles::claim_for_service(&mut tx, call, global, blank.id.into()).await?;
        }
        save(tx, call, (blank, Vec::new()), patch).await
    }

    pub(crate) async fn delete_service_identity(
        &self,
        call: &Call,
        id: ServiceIdentityId,
    ) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut service = lock_within_reach(&mut tx, call, id).await?;
        service.deleted_at = Some(tx.now());
        store::put(&mut tx, &mut service).await?;
        if GlobalHandle::is_for_services(&service.handle) {
            handles::freeze_for_service(&mut tx, id.into()).await?;
        }
        tx.commit(
            &call.author(),
            [Event::new(EventType::ServiceIdentityDeleted, id).version(service.version)],
        )
        .await
    }
}
