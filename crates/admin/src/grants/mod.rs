//! Grants on applications' own resources. Whatever changes one holds its resource's lock.

mod rpc;
pub(crate) mod store;

use std::collections::BTreeMap;

use diesel::prelude::*;
use lanyard_runtime::{Call, Context, Delivered};
use lanyard_store::{Event, ResourceVersion, Store, Tx};
use lanyard_types::{
    AccessMask, Author, Error, EventType, Field, GrantId, Grantee, Permission, Reason, Resource,
    Result, Service, SubtenantId, Timestamp, WorkspaceId, parse_uuid, text,
};
use store::Filter;
use uuid::Uuid;

use crate::{Admin, access, api_keys, departures::end_of_stay, key_sets, schema::grants};

pub(crate) const WRITE: Permission = Permission::named("grants:write");
const SHARE: Permission = Permission::named("grants:share");
const BATCH: i64 = 500;

#[derive(Clone, Queryable, Insertable)]
#[diesel(table_name = grants, treat_none_as_default_value = false)]
pub(crate) struct Grant {
    tenant_id: WorkspaceId,
    id: GrantId,
    resource_id: Uuid,
    resource_kind: String,
    resource_name: String,
    subject_kind: String,
    subject_id: Uuid,
    subject_home_id: Option<WorkspaceId>,
    subtenant_id: Option<SubtenantId>,
    mask: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
}

impl Grant {
    pub(crate) fn mask(&self) -> AccessMask {
        AccessMask(self.mask.try_into().unwrap_or_default())
    }

    /// With `None`, whether it holds throughout the workspace.
    pub(crate) fn holds_in(&self, subtenant: Option<SubtenantId>) -> bool {
        self.subtenant_id.is_none() || self.subtenant_id == subtenant
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id)
            .with("resource", format!("{}/{}", self.resource_kind, self.resource_name))
            .with("subject", format!("{}/{}", self.subject_kind, self.subject_id))
            .with("mask", self.mask)
            .with("subtenant_id", text::or_empty(self.subtenant_id))
    }
}

/// How caches know the grants on a resource.
pub(crate) fn version_of(
    workspace: WorkspaceId,
    resource: &Resource,
    version: i64,
) -> ResourceVersion {
    ResourceVersion::new(workspace, "resource", resource, version)
}

/// Which grant a call is about, and on whose authority.
struct Target {
    resource: Resource,
    subject: Grantee,
    subtenant: Option<SubtenantId>,
    granter: Option<Grantee>,
}

fn no_access() -> Error {
    Error::new(Reason::GrantMissing, "this needs MANAGE_ACCESS on the resource")
}

/// What `subjects` have together on a resource's row.
async fn mask_of(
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
    /// The subjects whose grants bound what a call may give, or `None` if nothing does.
    async fn authority(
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
        let powers = self.cx.directory.fresh().powers(call.workspace()?, granter).await?;
        let powers = powers
            .filter(|powers| access::is_in_force(powers, subtenant, self.cx.clock.now()))
            .ok_or_else(no_access)?;
        Ok(Some(access::subjects(granter, &powers)))
    }

    /// Returns the home of a user.
    async fn require_existing(
        &self,
        workspace: WorkspaceId,
        subject: Grantee,
    ) -> Result<Option<WorkspaceId>> {
        let (directory, store, mut home) = (&self.cx.directory, &self.cx.store, None);
        let exists = match subject {
            Grantee::User(id) => {
                home = directory.member(workspace, id).await?.map(|member| member.home);
                home.is_some()
            }
            Grantee::ServiceIdentity(id) => {
                directory.service_identity(workspace, id).await?.is_some()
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

    /// An empty mask removes the grant. Returns it, and the resource's new version if there was a change.
    async fn set_grant(
        &self,
        call: &Call,
        target: Target,
        mask: AccessMask,
    ) -> Result<(Option<Grant>, Option<ResourceVersion>)> {
        let (workspace, is_removal) = (call.workspace()?, mask == AccessMask::default());
        let Target { resource, subject, subtenant, granter } = target;
        let authority = self.authority(call, subtenant, granter, &WRITE).await?;
        // Told only to a caller who turns out to have the right.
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
        // An individual's may be of an earlier stay, and about to be removed unless it is set anew.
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
        // If they have left meanwhile, the clean-up may have passed already.
        if let (Grantee::User(user), true) = (subject, is_individual)
            && let Ok(None) = self.cx.directory.fresh().member(workspace, user).await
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

/// Removes all that match, in batches. Caches are told only if the grants still counted. Returns the last
/// version that they were told of.
async fn remove_all(
    store: &Store,
    author: &Author,
    workspace: WorkspaceId,
    filter: Filter,
    invalidate: bool,
) -> Result<Option<ResourceVersion>> {
    let mut last = None;
    loop {
        let mut tx = store.write(workspace).await?;
        // Sorted, so that two of these lock resources in one order.
        let mut by_resource = BTreeMap::<_, Vec<_>>::new();
        for grant in store::some(&mut tx, filter, BATCH).await? {
            by_resource
                .entry((grant.resource_kind, grant.resource_name))
                .or_default()
                .push(grant.id);
        }
        if by_resource.is_empty() {
            return Ok(last);
        }
        let mut events = Vec::new();
        for ((kind, name), mut ids) in by_resource {
            let resource = Resource::new(&kind, &name)?;
            let (row, version) = store::touch_resource(&mut tx, &resource).await?;
            // One may have been set anew before the lock was had.
            if filter.set_by.is_some() {
                let still =
                    store::some(&mut tx, Filter { resource: Some(row), ..filter }, BATCH).await?;
                ids = still.iter().map(|grant| grant.id).collect();
            }
            let mut removed = store::delete(&mut tx, row, &ids)
                .await?
                .into_iter()
                .map(|grant| grant.event(EventType::GrantRemoved));
            if invalidate && let Some(first) = removed.next() {
                events.push(first.also_invalidating(
                    last.insert(version_of(workspace, &resource, version)).clone(),
                ));
            }
            events.extend(removed);
        }
        if !events.is_empty() {
            tx.commit(author, events).await?;
        }
    }
}

/// Removes the grants of whatever an event has ended for good. They have counted for nothing since.
pub(crate) async fn remove_orphans(cx: &Context, delivered: &Delivered) -> Result<()> {
    let id = || parse_uuid(&delivered.event.resource_id).trusted();
    let Some(event_type) = delivered.event_type() else { return Ok(()) };
    let filter = match event_type {
        EventType::UserErased
        | EventType::TeamDeleted
        | EventType::ServiceIdentityDeleted
        | EventType::KeyGroupDeleted
        | EventType::ApiKeyRevoked => Filter { subject: Some(id()?), ..Filter::default() },
        // One who has joined again keeps what they have been given since.
        EventType::MemberRemoved => Filter {
            subject: Some(id()?),
            set_by: Some(end_of_stay(cx, delivered).await?),
            ..Filter::default()
        },
        EventType::SubtenantDeleted => {
            Filter { subtenant: Some(id()?.into()), ..Filter::default() }
        }
        _ => return Ok(()),
    };
    // Only a member can be back already, with these grants in a cache.
    let invalidate = filter.set_by.is_some();
    remove_all(
        &cx.store,
        &delivered.reaction_of(Service::Admin),
        delivered.workspace,
        filter,
        invalidate,
    )
    .await
    .map(drop)
}
