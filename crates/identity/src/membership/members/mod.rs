//! Members: a user's membership of a workspace, and the checks on who may change it.

mod rpc;
mod standing;
pub(crate) mod store;
pub(crate) mod visitors;

use std::{collections::BTreeSet, slice};

use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx, check_etag};
use lanyard_types::{
    Error, EventType, Field, Reason, Result, Timestamp, UserId, UserRef, WorkspaceId, text,
};
pub(crate) use rpc::{KINDS, parse_terms};

use crate::{
    Identity,
    accounts::users::{self, Status, User},
    membership::roles::{
        self,
        assignments::{self, Holder},
        built_in::ADMIN,
    },
    schema::members,
};

lanyard_types::text_enum! {
    pub(crate) enum Kind {
        Staff = "staff",
        Contractor = "contractor",
        Alumni = "alumni",
        Intern = "intern",
        Board = "board",
        External = "external",
        Guest = "guest",
    }
}

/// A member's kind, and for a guest the end of their access.
pub(crate) type MembershipTerms = (Kind, Option<Timestamp>);

/// Requires an expiry for a guest, and for nobody else. `field` is the request's name for the expiry.
fn check_terms((kind, expiry): MembershipTerms, field: &str) -> Result<()> {
    match (kind == Kind::Guest) == expiry.is_some() {
        true => Ok(()),
        false => Err(Error::invalid(field, "is required for a guest, and only for one")),
    }
}

struct Patch {
    kind: Option<Kind>,
    expires_at: Option<Option<Timestamp>>,
}

#[derive(Queryable, Selectable)]
#[diesel(table_name = members)]
pub(crate) struct Member {
    user_id: UserId,
    user_home_id: WorkspaceId,
    pub(crate) kind: Kind,
    pub(crate) expires_at: Option<Timestamp>,
    left_at: Option<Timestamp>,
    version: i64,
    created_at: Timestamp,
}

pub(crate) async fn get(tx: &mut Tx, user: UserId) -> Result<Member> {
    store::get(tx, user).await?.ok_or_else(users::not_found)
}

impl Member {
    pub(crate) fn user(&self) -> UserRef {
        UserRef { id: self.user_id, home: self.user_home_id }
    }

    /// When a rejoined member's previous membership ended. An API key made while their removal was committing is dated
    /// just after it, so the end counts as a minute later, or as when they rejoined if that is sooner.
    fn last_stay_ended(&self) -> Option<Timestamp> {
        self.left_at.map(|left| self.created_at.clamp(left, left + chrono::TimeDelta::minutes(1)))
    }
}

/// Locks a member, as any change to their roles or teams does first. In their home workspace it is the user's lock.
pub(crate) async fn lock(tx: &mut Tx, id: UserId) -> Result<UserRef> {
    let user = get(tx, id).await?.user();
    if user.home == tx.tenant() {
        return users::lock(tx, id).await.map(|_| user);
    }
    store::lock(tx, id).await?.then_some(user).ok_or_else(users::not_found)
}

pub(crate) async fn is_active(tx: &mut Tx, id: UserId) -> Result<bool> {
    Ok(store::standing(tx, id).await?.is_some_and(|(_, account)| account.status == Status::Active))
}

/// The accounts of members, wherever their homes are. Those that have been deleted are left out.
pub(crate) async fn accounts(tx: &mut Tx, members: &[Member]) -> Result<Vec<User>> {
    let (workspace, mut found) = (tx.tenant(), Vec::new());
    for home in members.iter().map(|member| member.user_home_id).collect::<BTreeSet<_>>() {
        tx.enter(home).await?;
        found.extend(
            users::store::among(
                tx,
                &members.iter().map(|member| member.user_id).collect::<Vec<_>>(),
            )
            .await?,
        );
    }
    found.retain(|user| user.status != Status::Deleted);
    tx.enter(workspace).await.map(|_| found)
}

pub(crate) async fn with_account(tx: &mut Tx, id: UserId) -> Result<(Member, User)> {
    let member = get(tx, id).await?;
    let user = accounts(tx, slice::from_ref(&member)).await?.pop().ok_or_else(users::not_found)?;
    Ok((member, user))
}

/// Makes users members, with the workspace's default roles. Returns the events of the role assignments.
pub(crate) async fn admit(
    tx: &mut Tx,
    places: &[(UserRef, MembershipTerms)],
) -> Result<Vec<Event>> {
    store::insert(tx, places).await?;
    let mut events = Vec::new();
    for role in roles::store::defaults(tx).await? {
        events.extend(assignments::assign_to_newcomers(tx, places, &role).await?);
    }
    Ok(events)
}

/// Raises a member's version, and returns the event for that.
pub(crate) async fn changed(tx: &mut Tx, action: EventType, user: UserId) -> Result<Event> {
    Ok(Event::new(action, user).version(store::next_version(tx, user).await?))
}

/// Authorizes a change that gives an account access back, or after which the caller could sign in to it. The caller
/// must be able to give every permission that the account holds.
pub(crate) async fn require_may_take_over(tx: &mut Tx, call: &Call, user: UserId) -> Result<()> {
    let holders = assignments::with_teams(tx, user).await?;
    call.require_may_give(&assignments::all_held_by(tx, holders).await?)
}

/// Authorizes a change that gives the caller no way into an account, such as taking access away. The caller must hold
/// the account's Lanyard permissions. Its application permissions do not count.
pub(crate) async fn require_may_restrict(tx: &mut Tx, call: &Call, user: UserId) -> Result<()> {
    let holders = assignments::with_teams(tx, user).await?;
    call.require_may_restrict(&assignments::all_held_by(tx, holders).await?)
}

impl Identity {
    async fn update_member(
        &self,
        call: &Call,
        id: UserId,
        patch: Patch,
        etag: &str,
    ) -> Result<(Member, User)> {
        self.cx.peer_cache.require_no_guest(call).await?;
        let may_extend = self.cx.peer_cache.require_recent_sign_in(call).await;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        lock(&mut tx, id).await?;
        require_may_restrict(&mut tx, call, id).await?;
        let (mut member, user) = with_account(&mut tx, id).await?;
        check_etag(etag, member.version)?;
        let kind = patch.kind.unwrap_or(member.kind);
        let kept = member.expires_at.filter(|_| kind == Kind::Guest);
        let terms = (kind, patch.expires_at.unwrap_or(kept));
        check_terms(terms, "member.expire_time")?;
        if terms == (member.kind, member.expires_at) {
            return Ok((member, user));
        }
        if member.expires_at.is_some_and(|old| terms.1.is_none_or(|new| new > old)) {
            require_may_take_over(&mut tx, call, id).await?;
            may_extend?;
        }
        if terms.1.is_some() && assignments::ownership_of(&mut tx, id).await?.is_some() {
            return Err(Error::new(
                Reason::WrongState,
                "an owner cannot be a guest; take the role away first",
            ));
        }
        store::set_terms(&mut tx, id, terms).await?;
        let event = changed(&mut tx, EventType::MemberUpdated, id).await?;
        member = get(&mut tx, id).await?;
        let event = event
            .with("kind", member.kind)
            .with("expire_time", text::or_empty(member.expires_at.map(|end| end.to_rfc3339())));
        tx.commit(&call.author(), [event]).await?;
        Ok((member, user))
    }

    async fn transfer_ownership(&self, call: &Call, from: UserId, to: UserId) -> Result<()> {
        if from == to {
            return Err(Error::invalid("user_id", "must be another than the owner who steps down"));
        }
        let may_issue = self.cx.peer_cache.require_may_issue(call).await;
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        // In one order, so that two transfers cannot deadlock.
        lock(&mut tx, from.min(to)).await?;
        let (giver, heir) = (lock(&mut tx, from).await?, lock(&mut tx, to).await?);
        let owner = assignments::ownership_of(&mut tx, from)
            .await?
            .ok_or_else(|| Error::invalid("from_user_id", "is not an owner"))?;
        roles::require_may_give(call, &owner.permissions, may_issue)?;
        if !is_active(&mut tx, to).await? {
            return Err(Error::new(Reason::WrongState, "the new owner is disabled"));
        }
        let (giver, admin) =
            (Holder::User(giver), roles::get(&mut tx, &ADMIN.parse().trusted()?).await?);
        let events = [
            assignments::assign(&mut tx, Holder::User(heir), &owner, None).await?,
            assignments::unassign(&mut tx, giver, &owner, None).await?,
            assignments::assign(&mut tx, giver, &admin, None).await?,
            Some(
                Event::new(EventType::WorkspaceOwnershipTransferred, tx.tenant())
                    .with("from", from)
                    .with("to", to),
            ),
        ];
        tx.commit(&call.author(), events.into_iter().flatten()).await
    }
}
