//! What somebody may do now, from all that bears on it: roles, a key's own list, a token's scopes.

use lanyard_interceptor::{KeyFacts, Loaded, Source};
use lanyard_proto::{
    admin::internal::v1::ApiKeyState, convert, identity::internal::v1 as identity,
};
use lanyard_types::{
    ApiKeyId, Error, Field, Grantee, IdOrSlug, Permission, Permissions, Reason, Result,
    ServiceIdentityId, SubtenantId, Timestamp, UserRef, WorkspaceId, text,
};

use crate::{Cached, Member, PeerCache};

#[derive(Clone, Default)]
pub struct EffectivePermissions {
    /// The roles of the user or service identity. A workspace's own key has none.
    pub roles: Option<Cached<Member>>,
    /// A key's permissions or a token's scopes. They only narrow what `roles` allow.
    pub listed: Option<Permissions>,
    /// If set, the permissions hold only in this subtenant.
    pub only_in: Option<SubtenantId>,
    pub expires_at: Option<Timestamp>,
    /// The teams or key groups whose grants count.
    pub groups: Vec<Grantee>,
    pub user: Option<UserRef>,
    pub service_identity: Option<ServiceIdentityId>,
    pub key: Option<KeyFacts>,
}

impl EffectivePermissions {
    pub fn of_user(user: UserRef, member: Cached<Member>) -> Self {
        let groups = member.teams.iter().copied().map(Grantee::Team).collect();
        Self {
            expires_at: member.expires_at,
            groups,
            user: Some(user),
            roles: Some(member),
            ..Self::default()
        }
    }

    pub(super) fn narrow(&mut self, scopes: Permissions) {
        self.listed = Some(match &self.listed {
            Some(listed) => listed.intersection(&scopes),
            None => scopes,
        });
    }

    pub(super) fn end_by(&mut self, time: Option<Timestamp>) {
        self.expires_at = self.expires_at.into_iter().chain(time).min();
    }

    /// Whether the permissions apply in `subtenant`, or with `None` throughout the workspace.
    pub fn hold_in(&self, subtenant: Option<SubtenantId>) -> bool {
        self.only_in.is_none() || self.only_in == subtenant
    }

    pub fn permissions_in(&self, subtenant: Option<SubtenantId>) -> Permissions {
        match (self.roles.as_ref().map(|roles| roles.permissions_in(subtenant)), &self.listed) {
            _ if !self.hold_in(subtenant) => Permissions::NONE,
            (Some(held), Some(listed)) => held.intersection(listed),
            (held, listed) => held.or_else(|| listed.clone()).unwrap_or_default(),
        }
    }

    /// Whether [`Self::permissions_in`] would allow `wanted`, without building the set.
    pub fn allow(&self, subtenant: Option<SubtenantId>, wanted: &Permission) -> bool {
        let by_roles = self.roles.as_ref().map(|roles| {
            roles.holdings_in(subtenant).any(|holding| holding.permissions.allows(wanted))
        });
        let by_list = self.listed.as_ref().map(|listed| listed.allows(wanted));
        self.hold_in(subtenant)
            && by_roles.or(by_list).is_some()
            && by_roles != Some(false)
            && by_list != Some(false)
    }
}

impl PeerCache {
    /// The permissions of a subject that is named by id, and has shown no credential. `None` if it can do nothing.
    pub async fn effective_permissions(
        &self,
        workspace: WorkspaceId,
        subject: Grantee,
    ) -> Result<Option<Loaded<EffectivePermissions>>> {
        let found = match subject {
            Grantee::User(id) => {
                let member = self.member(workspace, id).await?.filter(|member| member.active);
                return Ok(member.map(|member| Loaded {
                    sources: member.sources.clone(),
                    value: EffectivePermissions::of_user(UserRef { id, home: member.home }, member),
                }));
            }
            Grantee::ApiKey(id) => match self.api_key(workspace, id).await? {
                Some(key) => self.permissions_of_key(workspace, &key, key.secret_number).await,
                None => return Ok(None),
            },
            Grantee::ServiceIdentity(id) => self.permissions_of_service(workspace, id).await,
            Grantee::Team(_) | Grantee::KeyGroup(_) => return Ok(None),
        };
        found.map(Some).or_else(|error| {
            if error.reason().code() == tonic::Code::Unauthenticated {
                Ok(None)
            } else {
                Err(error)
            }
        })
    }

    pub async fn permissions_of_service(
        &self,
        workspace: WorkspaceId,
        id: ServiceIdentityId,
    ) -> Result<Loaded<EffectivePermissions>> {
        let owner = self
            .service_identity(workspace, id)
            .await?
            .filter(|owner| owner.active)
            .ok_or_else(Error::revoked_credential)?;
        Ok(Loaded {
            sources: owner.sources.clone(),
            value: EffectivePermissions {
                roles: Some(owner),
                service_identity: Some(id),
                ..EffectivePermissions::default()
            },
        })
    }

    /// The permissions of whoever has the key's secret with this number, or a token that it was exchanged for.
    pub(super) async fn permissions_of_key(
        &self,
        workspace: WorkspaceId,
        key: &Loaded<ApiKeyState>,
        secret_number: i64,
    ) -> Result<Loaded<EffectivePermissions>> {
        let expires_at = convert::parse_time(key.expire_time).trusted()?;
        self.require_unexpired(expires_at)?;
        let overlap_ends = convert::parse_time(key.previous_secret_expire_time)
            .trusted()?
            .filter(|_| secret_number == key.secret_number - 1);
        if key.revoked || secret_number != key.secret_number && overlap_ends.is_none() {
            return Err(Error::revoked_credential());
        }
        if key.paused {
            return Err(Error::new(
                Reason::CredentialPaused,
                "the key, or one that it descends from, has been paused",
            ));
        }
        let root = key.root_id.parse::<ApiKeyId>().trusted()?;
        let owner = key.owner.as_ref().map(identity::UserRef::parse).transpose().trusted()?;
        let Loaded { value: mut effective_permissions, mut sources } =
            match (owner, text::optional(&key.service_identity_id).trusted()?) {
                (Some(owner), _) => {
                    let member = self.member(workspace, owner.id).await?;
                    let member = member
                        .filter(|member| {
                            member.active
                                && member.deletion_epoch <= key.owner_epoch
                                && !member.has_left_since(root)
                        })
                        .ok_or_else(Error::revoked_credential)?;
                    Loaded {
                        sources: member.sources.clone(),
                        value: EffectivePermissions::of_user(owner, member),
                    }
                }
                (None, Some(id)) => self.permissions_of_service(workspace, id).await?,
                (None, None) => {
                    Loaded { value: EffectivePermissions::default(), sources: Vec::new() }
                }
            };
        effective_permissions.narrow(Permissions::parse(&key.permissions).trusted()?);
        effective_permissions.end_by(expires_at.into_iter().chain(overlap_ends).min());
        self.require_unexpired(effective_permissions.expires_at)?;
        effective_permissions.groups = key
            .group_ids
            .iter()
            .map(|id| id.parse().map(Grantee::KeyGroup))
            .collect::<Result<_, _>>()
            .trusted()?;
        effective_permissions.key =
            Some(KeyFacts { root, limited: key.limited, exhausted: key.exhausted, secret_number });
        sources.extend(key.sources.iter().cloned());
        self.confine(
            workspace,
            &mut effective_permissions,
            &mut sources,
            text::optional(&key.subtenant_id).trusted()?,
        )
        .await?;
        Ok(Loaded { value: effective_permissions, sources })
    }

    /// Confines the permissions to the subtenant `to`. Once that is deleted, the credential counts as revoked.
    pub(super) async fn confine(
        &self,
        workspace: WorkspaceId,
        effective_permissions: &mut EffectivePermissions,
        sources: &mut Vec<Source>,
        to: Option<SubtenantId>,
    ) -> Result<()> {
        if let Some(id) = to.filter(|_| effective_permissions.only_in.is_none()) {
            sources.extend(
                self.subtenant(workspace, &IdOrSlug::Id(id))
                    .await?
                    .ok_or_else(Error::revoked_credential)?
                    .sources
                    .iter()
                    .cloned(),
            );
            effective_permissions.only_in = Some(id);
        }
        Ok(())
    }
}
