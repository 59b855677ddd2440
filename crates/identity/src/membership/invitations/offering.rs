//! Creating, resending and revoking invitations.

use lanyard_proto::feed::v1::Actor;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Email, Error, EventType, IdOrSlug, Identifier, InvitationId, Permission, Reason, Result,
    TeamId, Timestamp, UserId, WorkspaceId,
};

use super::{
    EMAIL, Invitation, NewInvitation, Status, hash_of, hash_of_individual, not_found,
    revoke_pending,
    sender::{InvitedAccess, Sender},
    store,
};
use crate::{
    Identity,
    accounts::{affiliations, users},
    membership::{
        members::{self, Kind},
        roles::{self, OWNER},
        teams,
    },
    messaging::{links::InvitationRef, mail::MailKind},
    tenancy::workspaces::{
        self,
        home::{self, HOME},
    },
};

fn has_an_account() -> Error {
    Error::new(Reason::AlreadyExists, "this email has an account already").at("email")
}

impl Identity {
    /// The checks for [`Self::offer`] that ask another service, and so run before its transaction.
    async fn require_offerable(&self, call: &Call, teams: &[TeamId]) -> Result<()> {
        self.cx.peer_cache.require_may_issue(call).await?;
        for team in teams {
            call.require(&Permission::named("teams:update"))?;
            self.require_grants_of(call, *team).await?;
        }
        Ok(())
    }

    /// Stores and mails a new or resent invitation, if the caller could give everything that it gives.
    async fn offer(
        &self,
        mut tx: Tx,
        call: &Call,
        mut invitation: Invitation,
        lifetime: chrono::TimeDelta,
        replaced: Option<Event>,
    ) -> Result<(Invitation, Email)> {
        InvitedAccess::of(&mut tx, &invitation).await?.require_of(call.permissions_in(None))?;
        let roles = roles::store::among(&mut tx, &invitation.role_ids).await?;
        if invitation.kind == Kind::Guest && roles.iter().any(|role| role.slug == OWNER) {
            return Err(Error::invalid("role_ids", "cannot make a guest an owner"));
        }
        let email = invitation.email(&tx)?;
        let is_there = match invitation.individual_id {
            Some(id) => members::store::get(&mut tx, id).await?.is_some(),
            None => users::store::find_by_email(&mut tx, &email).await?.is_some(),
        };
        if is_there {
            return Err(has_an_account());
        }
        invitation.expires_at =
            invitation.member_expires_at.into_iter().fold(tx.now() + lifetime, Timestamp::min);
        if invitation.expires_at <= tx.now() {
            return Err(Error::invalid("member_expire_time", "must be in the future"));
        }
        let action = if invitation.version == 0 {
            EventType::InvitationCreated
        } else {
            EventType::InvitationResent
        };
        let sender = Sender::of(call)?;
        (invitation.sender_workspace_id, invitation.sender_user_id) =
            (Some(sender.workspace), sender.user);
        (invitation.sender_key_id, invitation.sender_client_id) = (sender.key, sender.client);
        let is_at_home = sender.workspace == tx.tenant();
        let sponsor = call.principal().user().filter(|_| is_at_home);
        (invitation.sponsor_id, invitation.sponsor_home_id) =
            sponsor.map(|user| (user.id, user.home)).unzip();
        invitation.status = Status::Pending;
        store::put(&mut tx, &mut invitation).await?;
        let ticket = invitation.ticket();
        let requested = match invitation.individual_id {
            Some(id) => self.tell_individual(&mut tx, id, &invitation).await.map(|()| None)?,
            None => Some(self.request_mail(&mut tx, &email, MailKind::Invitation(ticket)).await?),
        };
        tx.commit(
            &call.author(),
            replaced.into_iter().chain([invitation.event(action)]).chain(requested),
        )
        .await?;
        Ok((invitation, email))
    }

    /// Mails an invited individual from their home, so that the inviting workspace does not learn their mailbox.
    async fn tell_individual(
        &self,
        tx: &mut Tx,
        id: UserId,
        invitation: &Invitation,
    ) -> Result<()> {
        affiliations::put(tx, id, Some(invitation.id)).await?;
        // If the individual was joining at the same time, `put` has waited for that transaction.
        if members::store::get(tx, id).await?.is_some() {
            return Err(has_an_account());
        }
        let inviting = workspaces::store::find(tx, &IdOrSlug::Id(invitation.tenant_id))
            .await?
            .ok_or_else(not_found)?;
        let workspace = tx.enter(HOME).await?;
        let user = users::store::get(tx, id).await?.ok_or_else(home::not_found)?;
        let facts = format!("{} ({})", inviting.name, inviting.slug.as_str());
        self.notify(
            tx,
            &user.profile.email,
            MailKind::Membership { user: id, facts, expires_at: invitation.expires_at.timestamp() },
        )
        .await?;
        tx.enter(workspace).await.map(drop)
    }

    /// The individual whose address this is, if it is at the handle domain.
    async fn individual_at(&self, workspace: WorkspaceId, email: &Email) -> Result<Option<UserId>> {
        home::refuse_at_home(workspace)?;
        let Some(name) = Identifier::Email(email.clone()).at_handle_domain(self.handle_domain())
        else {
            return Ok(None);
        };
        if workspace == WorkspaceId::SYSTEM {
            return Err(Error::new(Reason::BuiltIn, "the system workspace holds only operators"));
        }
        let found =
            users::store::find_by_handle(&mut self.cx.store.read(HOME).await?, name.canonical())
                .await?;
        found.map(|user| Some(user.id)).ok_or_else(home::not_found)
    }

    /// The invitee's `email_hash`, and their suspended invitation, if they have one.
    async fn find_suspended(
        &self,
        workspace: WorkspaceId,
        email: &Email,
        individual: Option<UserId>,
    ) -> Result<(Vec<u8>, Option<InvitationRef>)> {
        let mut tx = self.cx.store.read(workspace).await?;
        let hash = individual.map_or_else(|| hash_of(&tx, email), |id| hash_of_individual(&tx, id));
        let earlier = store::pending(&mut tx, &hash).await?;
        drop(tx);
        let is_suspended =
            self.statuses(workspace, earlier.as_slice()).await? == [Status::Suspended];
        Ok((hash, earlier.filter(|_| is_suspended).map(|earlier| earlier.ticket())))
    }

    pub(super) async fn create_invitation(
        &self,
        call: &Call,
        offer: NewInvitation,
    ) -> Result<(Invitation, Email)> {
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        self.require_offerable(call, &offer.teams).await?;
        let individual_id = self.individual_at(workspace.id, &offer.email).await?;
        let (email_hash, suspended) =
            self.find_suspended(workspace.id, &offer.email, individual_id).await?;
        let mut tx = self.cx.store.write(workspace.id).await?;
        let replaced = match suspended {
            Some(ticket) if ticket.redeem(&mut tx).await?.is_some() => {
                revoke_pending(&mut tx, &email_hash).await?
            }
            _ => None,
        };
        let mut role_ids = Vec::new();
        for name in &offer.roles {
            role_ids.push(roles::get(&mut tx, name).await?.id);
        }
        for team in &offer.teams {
            teams::store::get(&mut tx, *team).await?.ok_or_else(teams::not_found)?;
        }
        let id = tx.new_id();
        let invitation = Invitation {
            tenant_id: workspace.id,
            id,
            email: tx.seal(EMAIL, id, offer.email.as_typed())?.unwrap_or_default(),
            email_hash,
            role_ids,
            team_ids: offer.teams,
            kind: offer.terms.0,
            member_expires_at: offer.terms.1,
            inviter_id: Actor::from(call.actor()).id,
            sponsor_id: None,
            sponsor_home_id: None,
            status: Status::Pending,
            individual_id,
            accepted_by: None,
            version: 0,
            created_at: tx.now(),
            expires_at: tx.now(),
            sender_workspace_id: None,
            sender_user_id: None,
            sender_key_id: None,
            sender_client_id: None,
        };
        self.offer(tx, call, invitation, workspace.settings.invitation_lifetime(), replaced).await
    }

    pub(super) async fn resend_invitation(
        &self,
        call: &Call,
        id: InvitationId,
    ) -> Result<(Invitation, Email)> {
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        let teams = store::get(&mut self.cx.store.read(workspace.id).await?, id)
            .await?
            .ok_or_else(not_found)?
            .team_ids;
        self.require_offerable(call, &teams).await?;
        let mut tx = self.cx.store.write(workspace.id).await?;
        let invitation = store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        if matches!(invitation.status, Status::Accepted | Status::Revoked) {
            return Err(Error::new(
                Reason::WrongState,
                format!("the invitation has been {}", invitation.status),
            ));
        }
        self.offer(tx, call, invitation, workspace.settings.invitation_lifetime(), None).await
    }

    pub(super) async fn revoke_invitation(&self, call: &Call, id: InvitationId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut invitation = store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        match invitation.status {
            Status::Revoked => return Ok(()),
            Status::Accepted => {
                return Err(Error::new(
                    Reason::WrongState,
                    "the invitation has been accepted; disable or delete its user",
                ));
            }
            Status::Pending | Status::Expired | Status::Suspended => {
                invitation.status = Status::Revoked
            }
        }
        store::put(&mut tx, &mut invitation).await?;
        tx.commit(&call.author(), [invitation.event(EventType::InvitationRevoked)]).await
    }
}
