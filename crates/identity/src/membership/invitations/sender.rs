//! An invitation works only while its sender could still send it. Accepting it, mailing it and showing its status
//! all end in `SenderCheck::status`, which calls other services and so runs outside a transaction.

use std::collections::{HashMap, hash_map::Entry};

use lanyard_authority::EffectivePermissions;
use lanyard_interceptor::Principal;
use lanyard_runtime::Call;
use lanyard_store::Tx;
use lanyard_types::{
    ApiKeyId, ClientId, Email, Field, Grantee, InvitationId, Permission, Permissions, Result,
    RoleId, TeamId, UserId, WorkspaceId, parse_uuid, text,
};

use super::{Invitation, Status, hash_of, store};
use crate::{
    Identity,
    membership::{
        members::MembershipTerms,
        roles::{self, assignments},
        teams,
    },
    messaging::links::InvitationRef,
};

/// A user, an API key, or a client that acts for itself or for a user.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Sender {
    /// The workspace of the sender's credential, which for an operator is `system`.
    pub(super) workspace: WorkspaceId,
    pub(super) user: Option<UserId>,
    pub(super) key: Option<ApiKeyId>,
    pub(super) client: Option<ClientId>,
}

impl Sender {
    fn nobody(workspace: WorkspaceId) -> Self {
        Self { workspace, user: None, key: None, client: None }
    }

    pub(super) fn of(call: &Call) -> Result<Self> {
        let nobody = Self::nobody(call.credential_workspace()?);
        Ok(match call.principal() {
            Principal::Anonymous => nobody,
            Principal::User { user, .. } => Self { user: Some(user.id), ..nobody },
            Principal::ApiKey { id, .. } => Self { key: Some(id), ..nobody },
            Principal::Client { id, user } => {
                Self { client: Some(id), user: user.map(|user| user.id), ..nobody }
            }
        })
    }
}

impl Invitation {
    /// Lists of possible senders. In each list, at least one must be allowed to send the invitation.
    fn senders(&self) -> Vec<Vec<Sender>> {
        if let Some(workspace) = self.sender_workspace_id {
            let (user, key, client) =
                (self.sender_user_id, self.sender_key_id, self.sender_client_id);
            return vec![vec![Sender { workspace, user, key, client }]];
        }
        // A row from release 0.1.0 has the creator's id without its type, and the member who sent it last.
        let in_workspace = |workspace| {
            let nobody = Sender::nobody(workspace);
            parse_uuid(&self.inviter_id).into_iter().flat_map(move |id| {
                [
                    Sender { user: Some(id.into()), ..nobody },
                    Sender { key: Some(id.into()), ..nobody },
                    Sender { client: Some(id.into()), ..nobody },
                ]
            })
        };
        let creator = [self.tenant_id, WorkspaceId::SYSTEM].into_iter().flat_map(in_workspace);
        let sponsor = self
            .sponsor_id
            .map(|id| vec![Sender { user: Some(id), ..Sender::nobody(self.tenant_id) }]);
        [creator.collect()].into_iter().chain(sponsor).collect()
    }
}

/// What a sender holds now.
struct Rights {
    permissions: Permissions,
    /// A user can invite to a team of their own, whatever its grants.
    teams: Vec<Grantee>,
}

/// What an invitation would give now. Roles and teams that have been deleted are left out.
#[derive(Clone)]
pub(super) struct InvitedAccess {
    has_roles: bool,
    teams: Vec<TeamId>,
    permissions: Permissions,
}

impl InvitedAccess {
    pub(super) async fn of(tx: &mut Tx, invitation: &Invitation) -> Result<Self> {
        let roles = roles::store::among(tx, &invitation.role_ids).await?;
        let defaults = roles::store::defaults(tx).await?;
        let teams = teams::store::existing(tx, &invitation.team_ids).await?;
        let of_teams =
            assignments::all_held_by(tx, teams.iter().map(|&id| id.into()).collect()).await?;
        let of_roles = roles.iter().chain(&defaults).flat_map(|role| role.permissions.iter());
        let permissions = of_roles.chain(of_teams.iter()).cloned().collect();
        Ok(Self { has_roles: !roles.is_empty(), teams, permissions })
    }

    /// Requires `held` to be enough to send the invitation. The grants of its teams are checked separately.
    pub(super) fn require_of(&self, held: &Permissions) -> Result<()> {
        held.require(&Permission::named("invitations:create"))?;
        if self.has_roles {
            held.require(&Permission::named("roles:assign"))?;
        }
        if !self.teams.is_empty() {
            held.require(&Permission::named("teams:update"))?;
        }
        held.require_may_give(&self.permissions)
    }
}

/// An invitation that was pending a moment ago.
pub(crate) struct OpenInvitation {
    ticket: InvitationRef,
    pub(crate) terms: MembershipTerms,
    gift: InvitedAccess,
    /// Other teams that the accepting transaction joins, which it must lock together with the invitation's.
    pub(crate) other_teams: Vec<TeamId>,
}

impl OpenInvitation {
    pub(crate) fn ticket(&self) -> InvitationRef {
        self.ticket
    }

    /// Whether the caller could give the same access without the invitation.
    pub(crate) fn could_be_given_by(&self, call: &Call) -> bool {
        call.require_may_give(&self.gift.permissions).is_ok()
            && (self.gift.teams.is_empty() || call.has(&Permission::named("grants:write")))
    }
}

/// Checks the senders of one workspace's invitations, and looks each thing up only once.
struct SenderCheck<'a> {
    identity: &'a Identity,
    workspace: WorkspaceId,
    gifts: HashMap<(Vec<RoleId>, Vec<TeamId>), InvitedAccess>,
    rights: HashMap<Sender, Option<Rights>>,
    grants: HashMap<Vec<TeamId>, bool>,
}

impl<'a> SenderCheck<'a> {
    fn new(identity: &'a Identity, workspace: WorkspaceId) -> Self {
        Self {
            identity,
            workspace,
            gifts: HashMap::new(),
            rights: HashMap::new(),
            grants: HashMap::new(),
        }
    }

    async fn gift(&mut self, invitation: &Invitation) -> Result<InvitedAccess> {
        Ok(match self.gifts.entry((invitation.role_ids.clone(), invitation.team_ids.clone())) {
            Entry::Occupied(known) => known.get().clone(),
            Entry::Vacant(new) => {
                let mut tx = self.identity.cx.store.read(self.workspace).await?;
                new.insert(InvitedAccess::of(&mut tx, invitation).await?).clone()
            }
        })
    }

    async fn may_send(&mut self, sender: Sender, gift: &InvitedAccess) -> Result<bool> {
        let rights = match self.rights.entry(sender) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(self.identity.rights_of(sender).await?),
        };
        let Some(Rights { permissions, teams }) = rights else { return Ok(false) };
        let may_enter =
            sender.workspace == self.workspace || permissions.allows(&Permission::ENTER_WORKSPACES);
        if !may_enter || gift.require_of(permissions).is_err() {
            return Ok(false);
        }
        if permissions.allows(&Permission::named("grants:write")) {
            return Ok(true);
        }
        let others =
            gift.teams.iter().copied().filter(|team| !teams.contains(&Grantee::Team(*team)));
        let have_grants = match self.grants.entry(others.collect()) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(new) => {
                let found = self.identity.have_grants(self.workspace, new.key()).await?;
                *new.insert(found)
            }
        };
        Ok(!have_grants)
    }

    async fn status(&mut self, invitation: &Invitation) -> Result<Status> {
        let stored = invitation.stored_status(self.identity.cx.clock.now());
        if stored != Status::Pending {
            return Ok(stored);
        }
        let gift = self.gift(invitation).await?;
        'lists: for candidates in invitation.senders() {
            for sender in candidates {
                if self.may_send(sender, &gift).await? {
                    continue 'lists;
                }
            }
            return Ok(Status::Suspended);
        }
        Ok(Status::Pending)
    }

    async fn open(mut self, invitation: Option<Invitation>) -> Result<Option<OpenInvitation>> {
        let Some(invitation) = invitation else { return Ok(None) };
        if self.status(&invitation).await? != Status::Pending {
            return Ok(None);
        }
        let gift = self.gift(&invitation).await?;
        Ok(Some(OpenInvitation {
            ticket: invitation.ticket(),
            terms: invitation.terms(),
            gift,
            other_teams: Vec::new(),
        }))
    }
}

impl Identity {
    /// `None` for a sender who can do nothing now, or who is a guest.
    async fn rights_of(&self, sender: Sender) -> Result<Option<Rights>> {
        let (peer_cache, workspace) = (&self.cx.peer_cache, sender.workspace);
        let (mut owner, mut scopes) = (None, None);
        if let Some(id) = sender.client {
            let client = peer_cache
                .client(workspace, id)
                .await?
                .filter(|client| client.active && client.control_plane());
            let Some(client) = client else { return Ok(None) };
            owner = text::optional(&client.service_identity_id)
                .trusted()?
                .map(Grantee::ServiceIdentity);
            let named = client.scopes.iter().filter_map(|scope| scope.parse().ok());
            scopes = Some(named.collect::<Permissions>());
        }
        // A client that acts for a user also needs its own service identity to be enabled.
        let mut effective_permissions = None;
        for subject in owner
            .into_iter()
            .chain(sender.user.map(Grantee::User))
            .chain(sender.key.map(Grantee::ApiKey))
        {
            let Some(found) = peer_cache.effective_permissions(workspace, subject).await? else {
                return Ok(None);
            };
            effective_permissions = Some(found.value);
        }
        let is_guest = |effective_permissions: &EffectivePermissions| {
            effective_permissions.roles.as_ref().is_some_and(|member| member.expires_at.is_some())
        };
        Ok(effective_permissions
            .filter(|effective_permissions| !is_guest(effective_permissions))
            .map(|effective_permissions| {
                let held = effective_permissions.permissions_in(None);
                match scopes {
                    Some(scopes) => {
                        Rights { permissions: held.intersection(&scopes), teams: Vec::new() }
                    }
                    None => Rights { permissions: held, teams: effective_permissions.groups },
                }
            }))
    }

    pub(super) async fn statuses(
        &self,
        workspace: WorkspaceId,
        invitations: &[Invitation],
    ) -> Result<Vec<Status>> {
        let (mut judge, mut statuses) = (SenderCheck::new(self, workspace), Vec::new());
        for invitation in invitations {
            statuses.push(judge.status(invitation).await?);
        }
        Ok(statuses)
    }

    pub(crate) async fn open_invitation(
        &self,
        workspace: WorkspaceId,
        id: InvitationId,
    ) -> Result<Option<OpenInvitation>> {
        let found = store::get(&mut self.cx.store.read(workspace).await?, id).await?;
        SenderCheck::new(self, workspace).open(found).await
    }

    pub(crate) async fn open_invitation_to(
        &self,
        workspace: WorkspaceId,
        email: &Email,
    ) -> Result<Option<OpenInvitation>> {
        let mut tx = self.cx.store.read(workspace).await?;
        let hash = hash_of(&tx, email);
        let found = match store::pending(&mut tx, &hash).await? {
            Some(found) if found.email(&tx)?.is_same_mailbox(email) => Some(found),
            _ => None,
        };
        drop(tx);
        SenderCheck::new(self, workspace).open(found).await
    }

    /// Whether the invitation is pending, and has not been resent since `ticket` was made.
    pub(crate) async fn is_open(
        &self,
        workspace: WorkspaceId,
        ticket: InvitationRef,
    ) -> Result<bool> {
        Ok(self
            .open_invitation(workspace, ticket.id)
            .await?
            .is_some_and(|open| open.ticket == ticket))
    }
}
