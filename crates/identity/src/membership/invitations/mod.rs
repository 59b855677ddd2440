//! Invitations by email. Accepting one is a sign-up that arrives with roles and teams.

mod offering;
mod rpc;
mod sender;
pub(crate) mod store;

use std::collections::HashSet;

use diesel::prelude::*;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    ApiKeyId, ClientId, Email, Error, EventType, Field, IdOrSlug, InvitationId, Reason, Result,
    RoleId, TeamId, Timestamp, UserId, UserRef, WorkspaceId,
};
pub(crate) use sender::OpenInvitation;

use crate::{
    accounts::users::User,
    membership::{
        members::{self, Kind, MembershipTerms},
        roles::{
            self,
            assignments::{self, Holder},
        },
        teams,
        user_admin::creation::NewUser,
    },
    messaging::links::InvitationRef,
    schema::invitations,
    tenancy::workspaces::home::HOME,
};

const EMAIL: &str = "invitations.email";

lanyard_types::text_enum! {
    pub(crate) enum Status {
        Pending = "pending",
        Accepted = "accepted",
        Revoked = "revoked",
        Expired = "expired",
        /// Never stored: the invitation is pending, but its sender could not send it now.
        Suspended = "suspended",
    }
}

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = invitations, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Invitation {
    tenant_id: WorkspaceId,
    id: InvitationId,
    email: Vec<u8>,
    email_hash: Vec<u8>,
    role_ids: Vec<RoleId>,
    team_ids: Vec<TeamId>,
    kind: Kind,
    member_expires_at: Option<Timestamp>,
    inviter_id: String,
    /// The sender, if that is a member. Release 0.1.0 reads this instead of the `sender_*` columns.
    sponsor_id: Option<UserId>,
    sponsor_home_id: Option<WorkspaceId>,
    status: Status,
    individual_id: Option<UserId>,
    accepted_by: Option<UserId>,
    version: i64,
    created_at: Timestamp,
    pub(crate) expires_at: Timestamp,
    sender_workspace_id: Option<WorkspaceId>,
    sender_user_id: Option<UserId>,
    sender_key_id: Option<ApiKeyId>,
    sender_client_id: Option<ClientId>,
}

struct NewInvitation {
    email: Email,
    roles: Vec<IdOrSlug<RoleId>>,
    teams: Vec<TeamId>,
    terms: MembershipTerms,
}

fn not_found() -> Error {
    Error::not_found("invitation")
}

impl Invitation {
    fn ticket(&self) -> InvitationRef {
        InvitationRef { id: self.id, version: self.version }
    }

    fn terms(&self) -> MembershipTerms {
        (self.kind, self.member_expires_at)
    }

    /// The status by the row and the clock alone, without checking the sender.
    fn stored_status(&self, now: Timestamp) -> Status {
        if self.status == Status::Pending && self.expires_at <= now {
            Status::Expired
        } else {
            self.status
        }
    }

    fn email(&self, tx: &Tx) -> Result<Email> {
        tx.open(EMAIL, self.id, Some(&self.email))?.parse().trusted()
    }

    fn event(&self, action: EventType) -> Event {
        let list = |ids: Vec<String>| ids.join(" ");
        let event = Event::new(action, self.id)
            .version(self.version)
            .without_invalidation()
            .with("kind", self.kind);
        event
            .with("role_ids", list(self.role_ids.iter().map(ToString::to_string).collect()))
            .with("team_ids", list(self.team_ids.iter().map(ToString::to_string).collect()))
    }

    async fn fulfil(
        mut self,
        tx: &mut Tx,
        user: UserRef,
        other_teams: &[TeamId],
    ) -> Result<Vec<Event>> {
        let mut events = Vec::new();
        for role in roles::store::among(tx, &self.role_ids).await? {
            events.extend(assignments::assign(tx, Holder::User(user), &role, None).await?);
        }
        teams::store::touch(tx, &[&self.team_ids, other_teams].concat()).await?;
        for team in &self.team_ids {
            if teams::store::get(tx, *team).await?.is_some() {
                events.extend(teams::join(tx, *team, user).await?);
            }
        }
        (self.status, self.accepted_by) = (Status::Accepted, Some(user.id));
        store::put(tx, &mut self).await?;
        events.push(self.event(EventType::InvitationAccepted).with("user_id", user.id));
        Ok(events)
    }
}

impl InvitationRef {
    /// Locks the invitation, if it is pending and has not been resent. Only an [`OpenInvitation`] shows
    /// that its sender has been checked.
    pub(crate) async fn redeem(self, tx: &mut Tx) -> Result<Option<Invitation>> {
        let found = store::lock(tx, self.id).await?;
        Ok(found.filter(|it| it.ticket() == self && it.stored_status(tx.now()) == Status::Pending))
    }
}

impl OpenInvitation {
    /// Makes a locked individual a member. `None` if the invitation has changed since it was checked.
    pub(crate) async fn accept_as(self, tx: &mut Tx, id: UserId) -> Result<Option<Vec<Event>>> {
        let Some(invitation) = self.ticket().redeem(tx).await? else { return Ok(None) };
        let mut events = members::visitors::admit(tx, id, invitation.terms()).await?;
        events.extend(invitation.fulfil(tx, UserRef { id, home: HOME }, &[]).await?);
        Ok(Some(events))
    }
}

/// Creates the account of somebody who is known to own their address. With an invitation, they get its membership
/// terms, and those of its roles and teams that still exist.
pub(crate) async fn admit(
    tx: &mut Tx,
    new_user: NewUser,
    invitation: Option<OpenInvitation>,
) -> Result<(User, Vec<Event>)> {
    let Some(open) = invitation else { return new_user.insert(tx).await };
    let Some(mut invitation) = open.ticket().redeem(tx).await? else {
        return new_user.insert(tx).await;
    };
    // First, because making an account revokes a pending invitation to its address.
    invitation.status = Status::Accepted;
    store::put(tx, &mut invitation).await?;
    let (user, mut events) =
        NewUser { terms: Some(invitation.terms()), ..new_user }.insert(tx).await?;
    events.extend(invitation.fulfil(tx, user.reference(), &open.other_teams).await?);
    Ok((user, events))
}

fn hash_of(tx: &Tx, email: &Email) -> Vec<u8> {
    tx.blind_index(EMAIL, email.canonical())
}

/// The `email_hash` of an invitation to an individual. It is of their id, since their address can change.
fn hash_of_individual(tx: &Tx, id: UserId) -> Vec<u8> {
    tx.blind_index(EMAIL, &id.to_string())
}

/// Revokes the pending invitation to an individual who declines it, or has been erased.
pub(crate) async fn withdraw_from(tx: &mut Tx, id: UserId) -> Result<Vec<Event>> {
    let hash = hash_of_individual(tx, id);
    Ok(revoke_pending(tx, &hash).await?.into_iter().collect())
}

/// Those of `emails` that have a pending invitation, in their canonical form.
pub(crate) async fn invited_among(tx: &mut Tx, emails: &[&Email]) -> Result<HashSet<String>> {
    let hashes: Vec<_> = emails.iter().map(|email| hash_of(tx, email)).collect();
    let pending = store::pending_among(tx, hashes.clone()).await?;
    let invited = pending.into_iter().filter(|(_, expires_at)| tx.now() < *expires_at);
    let invited: HashSet<_> = invited.map(|(hash, _)| hash).collect();
    let found = emails.iter().zip(&hashes).filter(|(_, hash)| invited.contains(*hash));
    Ok(found.map(|(email, _)| email.canonical().to_owned()).collect())
}

/// The error for creating an account that would end an invitation without accepting it.
pub(crate) fn already_invited(field: &str) -> Error {
    let problem = "has a pending invitation, whose roles this account would not get; let them accept it, or revoke it first";
    Error::new(Reason::AlreadyExists, format!("{field} {problem}")).at(field)
}

/// Revokes the pending invitations to new users' addresses, which nobody has proved to be theirs. Otherwise deleting
/// such an account would make the invitation's link work again.
pub(crate) async fn withdraw(tx: &mut Tx, users: &[User]) -> Result<Vec<Event>> {
    let hashes = users.iter().map(|user| hash_of(tx, &user.profile.email)).collect();
    let mut events = Vec::new();
    for (hash, _) in store::pending_among(tx, hashes).await? {
        events.extend(revoke_pending(tx, &hash).await?);
    }
    Ok(events)
}

async fn revoke_pending(tx: &mut Tx, hash: &[u8]) -> Result<Option<Event>> {
    let Some(mut pending) = store::lock_pending(tx, hash).await? else { return Ok(None) };
    pending.status = Status::Revoked;
    store::put(tx, &mut pending).await?;
    Ok(Some(pending.event(EventType::InvitationRevoked)))
}

/// Revokes and deletes the unaccepted invitations to the address of a user who is being deleted. Erasing the user would
/// not find them by the user's id.
pub(crate) async fn forget(tx: &mut Tx, email: &Email) -> Result<Option<Event>> {
    let hash = hash_of(tx, email);
    let revoked = revoke_pending(tx, &hash).await?;
    store::delete_unused(tx, &hash).await?;
    Ok(revoked)
}
