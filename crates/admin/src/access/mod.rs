//! Access checks: a permission from roles, and bits from grants.

mod check;
pub(crate) mod forward;
pub(crate) mod granting;
mod rpc;

use lanyard_authority::{Cached, EffectivePermissions, PeerCache};
use lanyard_interceptor::{Cache, Loaded, Resolution};
use lanyard_types::{
    AccessMask, ApiKeyId, Grantee, Permission, Resource, Result, Service, SubtenantId, Timestamp,
    WorkspaceId,
};
use uuid::Uuid;

use crate::{
    Admin,
    grants::{self, Grant},
};

/// All that a check needs to know of one subject, and of one resource if it is about one.
pub(crate) struct SubjectAccess {
    effective_permissions: EffectivePermissions,
    /// The subject's grants on the resource, in any subtenant.
    grants: Vec<Grant>,
}

pub(crate) type SubjectAccessCache = Cache<(WorkspaceId, Grantee, Option<Resource>), SubjectAccess>;

/// Whom a check is about.
enum Who<'a> {
    Named(Grantee),
    /// A subject that has shown a credential, whose scopes can narrow what it holds.
    Presented(&'a Resolution),
    Nobody,
}

impl Who<'_> {
    fn api_key(&self) -> Option<ApiKeyId> {
        let subject = match self {
            Self::Named(subject) => Some(*subject),
            Self::Presented(resolution) => resolution.grantee(),
            Self::Nobody => None,
        };
        if let Some(Grantee::ApiKey(id)) = subject { Some(id) } else { None }
    }
}

struct Question {
    workspace: WorkspaceId,
    /// `None` for the whole workspace.
    subtenant: Option<SubtenantId>,
    permission: Option<Permission>,
    resource: Option<Resource>,
    mask: AccessMask,
}

#[derive(Default)]
struct Answer {
    allowed: bool,
    has_permission: bool,
    mask: AccessMask,
    /// `None` if the subject can do nothing at all.
    standing: Option<Cached<SubjectAccess>>,
}

pub(crate) fn is_in_force(
    effective_permissions: &EffectivePermissions,
    subtenant: Option<SubtenantId>,
    now: Timestamp,
) -> bool {
    effective_permissions.hold_in(subtenant)
        && effective_permissions.expires_at.is_none_or(|end| now < end)
}

/// A subject, and the teams or groups that it is in.
pub(crate) fn subjects(
    subject: Grantee,
    effective_permissions: &EffectivePermissions,
) -> Vec<Uuid> {
    [subject].iter().chain(&effective_permissions.groups).map(|grantee| grantee.id()).collect()
}

impl Admin {
    async fn load_standing(
        &self,
        peer_cache: &PeerCache,
        workspace: WorkspaceId,
        subject: Grantee,
        resource: Option<&Resource>,
    ) -> Result<Option<Loaded<SubjectAccess>>> {
        let Some(Loaded { value: effective_permissions, mut sources }) =
            peer_cache.effective_permissions(workspace, subject).await?
        else {
            return Ok(None);
        };
        let mut grants = Vec::new();
        if let Some(resource) = resource {
            let mut tx = self.cx.store.read(workspace).await?;
            let row = grants::store::find_resource(&mut tx, resource).await?;
            if let Some((row, _)) = row {
                grants = grants::store::to_subjects(
                    &mut tx,
                    row,
                    &subjects(subject, &effective_permissions),
                )
                .await?;
            }
            sources.push(lanyard_authority::source(
                Service::Admin,
                grants::version_of(workspace, resource, row.map_or(1, |(_, version)| version)),
            ));
        }
        Ok(Some(Loaded { value: SubjectAccess { effective_permissions, grants }, sources }))
    }

    /// Answers a check from memory, unless it must be `fresh` or something that it depends on has changed.
    async fn answer(&self, who: &Who<'_>, question: &Question, fresh: bool) -> Result<Answer> {
        let (subject, presented) = match who {
            Who::Named(subject) => (Some(*subject), None),
            Who::Presented(resolution) => (
                resolution.grantee(),
                Some(
                    question
                        .subtenant
                        .map_or(&resolution.permissions, |_| &resolution.subtenant_permissions),
                ),
            ),
            Who::Nobody => return Ok(Answer::default()),
        };
        let (Question { workspace, permission, resource, .. }, subtenant) =
            (question, question.subtenant);
        let standing = match subject {
            Some(subject) => {
                let peer_cache =
                    if fresh { &self.cx.peer_cache.fresh() } else { &self.cx.peer_cache };
                let (key, load) = ((*workspace, subject, resource.clone()), || {
                    self.load_standing(peer_cache, *workspace, subject, resource.as_ref())
                });
                if fresh {
                    self.subject_access.load(&key, load).await?
                } else {
                    self.subject_access.get_or_load(&key, load).await?
                }
            }
            None => None,
        };
        let standing = standing.filter(|standing| {
            is_in_force(&standing.effective_permissions, subtenant, self.cx.clock.now())
        });
        let has_permission = match (presented, &standing, permission) {
            (Some(held), _, wanted) => wanted.as_ref().is_none_or(|wanted| held.allows(wanted)),
            (None, Some(standing), wanted) => wanted
                .as_ref()
                .is_none_or(|wanted| standing.effective_permissions.allow(subtenant, wanted)),
            (None, None, _) => false,
        };
        let counting = standing
            .iter()
            .flat_map(|standing| &standing.grants)
            .filter(|grant| grant.holds_in(subtenant));
        let mask: AccessMask = counting.map(Grant::mask).collect();
        Ok(Answer {
            allowed: has_permission && (resource.is_none() || mask.contains(question.mask)),
            has_permission,
            mask,
            standing,
        })
    }
}
