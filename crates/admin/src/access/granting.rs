//! Setting and removing a grant, which takes access to the resource.

use lanyard_runtime::Call;
use lanyard_store::{ResourceVersion, Tx};
use lanyard_types::{
    AccessMask, Error, EventType, Grantee, Permission, Reason, Result, SubtenantId, WorkspaceId,
    text,
};
use uuid::Uuid;

use crate::{
    Admin, access, api_keys,
    grants::{
        Grant, SHARE, Target, WRITE, remove_all,
        store::{self, Filter},
        version_of,
    },
    key_sets,
};

pub(crate) fn no_access() -> Error {
    Error::new(Reason::GrantMissing, "this needs MANAGE_ACCESS on the resource")
}

/// The combined mask that `subjects` have on a resource, given by the id of its row.
pub(crate) async fn mask_of(
    tx: &mut Tx,
    resource: Uuid,
    subjects: &[Uuid],
    subtenant: Option<SubtenantId>,
) -> Result<AccessMask> {
    Ok(store::to_subjects(tx, resource, subjects)
        .await?
        .iter()
        .filter(|grant| grant.holds_in(subtenant))
        .map(Grant::mask)
        .collect())
}

impl Admin {
    /// The subjects whose grants limit what a call may give, or `None` if it has no such limit.
    pub(crate) async fn authority(
        &self,
        call: &Call,
        subtenant: Option<SubtenantId>,
        granter: Option<Grantee>,
        unbounded: &Permission,
    ) -> Result<Option<Vec<Uuid>>> {
        let held = call.permissions_in(subtenant);
        let granter = match granter {
            Some(granter) => held.require(unbounded).map(|()| granter)?,
            None if held.allows(unbounded) => return Ok(None),
            None => held.require(&SHARE).and_then(|()| call.grantee().ok_or_else(no_access))?,
        };
        let effective_permissions =
            self.cx.peer_cache.fresh().effective_permissions(call.workspace()?, granter).await?;
        let effective_permissions = effective_permissions
            .filter(|effective_permissions| {
                access::is_in_force(effective_permissions, subtenant, self.cx.clock.now())
            })
            .ok_or_else(no_access)?;
        Ok(Some(access::subjects(granter, &effective_permissions)))
    }

    /// Refuses a subject that does not exist. For a user, it returns their home workspace.
    async fn require_existing(
        &self,
        workspace: WorkspaceId,
        subject: Grantee,
    ) -> Result<Option<WorkspaceId>> {
        let (peer_cache, store, mut home) = (&self.cx.peer_cache, &self.cx.store, None);
        let exists = match subject {
            Grantee::User(id) => {
                home = peer_cache.member(workspace, id).await?.map(|member| member.home);
                home.is_some()
            }
            Grantee::ServiceIdentity(id) => {
                peer_cache.service_identity(workspace, id).await?.is_some()
            }
            Grantee::Team(id) => self.cx.peers.team_exists(workspace, id).await?,
            Grantee::ApiKey(id) => {
                let key = api_keys::store::get(&mut store.read(workspace).await?, id).await?;
                key.is_some_and(|key| key.status(self.cx.clock.now()) != api_keys::Status::Revoked)
            }
            Grantee::KeyGroup(id) => key_sets::store::get(&mut store.read(workspace).await?, id)
                .await?
                .is_some_and(|set| set.kind == key_sets::Kind::Group),
        };
        exists.then_some(home).ok_or_else(|| Error::not_found(&subject.kind().replace('_', " ")))
    }

    /// Sets a grant, or removes it if `mask` is empty. Returns the grant, and the resource's new version if it changed.
    pub(crate) async fn set_grant(
        &self,
        call: &Call,
        target: Target,
        mask: AccessMask,
    ) -> Result<(Option<Grant>, Option<ResourceVersion>)> {
        let (workspace, is_removal) = (call.workspace()?, mask == AccessMask::default());
        let Target { resource, subject, subtenant, granter } = target;
        let authority = self.authority(call, subtenant, granter, &WRITE).await?;
        // A missing subject is reported only after the caller's access has been checked.
        let exists =
            if is_removal { Ok(None) } else { self.require_existing(workspace, subject).await };

        let mut tx = self.cx.store.write(workspace).await?;
        let (row, version) = store::touch_resource(&mut tx, &resource).await?;
        let before = store::to_subjects(&mut tx, row, &[subject.id()])
            .await?
            .into_iter()
            .find(|grant| grant.subtenant_id == subtenant);
        let old_mask = before.as_ref().map(Grant::mask).unwrap_or_default();
        if let Some(subjects) = authority {
            let held = mask_of(&mut tx, row, &subjects, subtenant).await?;
            if !held.contains(AccessMask::MANAGE_ACCESS) {
                return Err(no_access());
            }
            if !held.contains(mask | old_mask) {
                return Err(Error::new(
                    Reason::EscalationRefused,
                    "this gives or takes a bit that you do not have on the resource",
                ));
            }
        }
        let subject_home_id = exists?;
        // An individual's grant may be from an earlier membership, and about to be removed unless it is set again.
        let is_individual = subject_home_id.is_some_and(|home| home != workspace);
        if mask == old_mask && !is_individual {
            return Ok((before, None));
        }
        let new = || Grant {
            tenant_id: workspace,
            id: tx.new_id(),
            resource_id: row,
            resource_kind: resource.kind().to_owned(),
            resource_name: resource.id().to_owned(),
            subject_kind: subject.kind().to_owned(),
            subject_id: subject.id(),
            subject_home_id,
            subtenant_id: subtenant,
            mask: 0,
            created_at: tx.now(),
            updated_at: tx.now(),
        };
        let mut grant = before.unwrap_or_else(new);
        let event = if is_removal {
            store::delete(&mut tx, row, &[grant.id]).await?;
            grant.event(EventType::GrantRemoved)
        } else {
            (grant.mask, grant.updated_at) = (mask.0.into(), tx.now());
            store::put(&mut tx, &grant).await?;
            grant.event(EventType::GrantSet)
        };
        let changed = version_of(workspace, &resource, version);
        let event = event
            .with("granter", text::or_empty(granter.map(Grantee::id)))
            .also_invalidating(changed.clone());
        tx.commit(&call.author(), [event]).await?;
        // If the individual has left meanwhile, the clean-up of their grants may have run already.
        if let (Grantee::User(user), true) = (subject, is_individual)
            && let Ok(None) = self.cx.peer_cache.fresh().member(workspace, user).await
        {
            let theirs = Filter {
                subject: Some(subject.id()),
                set_by: Some(grant.updated_at),
                ..Filter::default()
            };
            remove_all(&self.cx.store, &call.author(), workspace, theirs, true).await?;
            return Err(Error::not_found("user"));
        }
        Ok((Some(grant), Some(changed)))
    }
}
