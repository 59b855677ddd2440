//! Invites, by which individuals let others in. Issuing and redeeming both hold the inviter's lock.

mod rpc;
pub(crate) mod store;

use diesel::prelude::*;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Actor, Email, Error, EventType, InviteId, Password, Reason, Result, Timestamp, UserId,
    WorkspaceId,
};

use crate::{
    Identity,
    accounts::users::{self, Profile, User},
    config::{IndividualsConfig, Phase},
    individuals::{self, Individual, InviteEdge, MANAGE, badges, trust},
    membership::members::Kind,
    messaging::mail::MailKind,
    schema::invites,
    tenancy::workspaces::home::HOME,
};

const NOTE: &str = "invites.note";
const EMAIL: &str = "invites.email";
/// The greatest depth of the invite chain. An individual's `path` must fit into an index entry.
const DEEPEST: usize = 100;

lanyard_types::text_enum! {
    pub(crate) enum Status {
        Open = "open",
        Redeemed = "redeemed",
        Revoked = "revoked",
        Expired = "expired",
    }
}

lanyard_types::text_enum! {
    pub(crate) enum InviteReason {
        Colleague = "colleague",
        Friend = "friend",
        Project = "project",
        Community = "community",
        Other = "other",
    }
}

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = invites, treat_none_as_default_value = false)]
struct Invite {
    tenant_id: WorkspaceId,
    id: InviteId,
    inviter_id: UserId,
    lineage_id: UserId,
    token_hash: Vec<u8>,
    reason: InviteReason,
    note: Option<Vec<u8>>,
    email: Option<Vec<u8>>,
    public_proof: bool,
    status: Status,
    invitee_id: Option<UserId>,
    created_at: Timestamp,
    ends_at: Timestamp,
}

struct InviteTerms {
    reason: InviteReason,
    note: String,
    email: Option<Email>,
    public_proof: bool,
}

impl Invite {
    fn status(&self, now: Timestamp) -> Status {
        if self.status == Status::Open && self.ends_at <= now {
            Status::Expired
        } else {
            self.status
        }
    }
}

fn require_sign_up_not_closed(individuals_config: &IndividualsConfig) -> Result<()> {
    if individuals_config.phase == Phase::Closed {
        return Err(Error::new(Reason::SignUpClosed, "nobody can join at present"));
    }
    Ok(())
}

/// Counts an invite against the quotas, by the inviter's stored trust score. Locks and returns the lineage.
async fn consume_quota(
    tx: &mut Tx,
    individuals_config: &IndividualsConfig,
    inviter: &mut Individual,
) -> Result<UserId> {
    let (score, quota) =
        (inviter.trust_score, trust::quota(individuals_config, inviter.trust_score));
    let is_staff =
        trust::staff_kinds(tx, individuals_config, vec![inviter.id]).await?.get(&inviter.id)
            == Some(&Kind::Staff);
    let lineage = if is_staff { inviter.id } else { inviter.lineage_id };
    tx.lock_id(lineage).await?;
    let refusal = if inviter.invites_issued >= quota.for_life {
        format!("a trust score of {score} allows {} invites for life", quota.for_life)
    } else if store::count_recent_of(tx, inviter.id).await? >= quota.in_30_days.into() {
        format!("a trust score of {score} allows {} invites in 30 days", quota.in_30_days)
    } else if store::count_recent_in(tx, lineage).await? >= individuals_config.lineage_cap {
        format!(
            "your lineage has issued its {} invites of the last 30 days",
            individuals_config.lineage_cap
        )
    } else if inviter.depth() >= DEEPEST {
        format!("the invite chain is at most {DEEPEST} deep")
    } else {
        inviter.invites_issued += 1;
        return individuals::store::update(tx, inviter).await.map(|()| lineage);
    };
    Err(Error::new(Reason::LimitReached, refusal))
}

/// Finds the open invite of a token, and locks its inviter, who must be active.
async fn open(
    tx: &mut Tx,
    individuals_config: &IndividualsConfig,
    token: &Secret,
) -> Result<(Invite, User)> {
    let found = store::get(tx, token.record())
        .await?
        .filter(|invite| token.hash().matches(&invite.token_hash));
    let inviter = users::store::lock(tx, found.ok_or_else(Error::invalid_link)?.inviter_id).await?;
    let invite = store::get(tx, token.record())
        .await?
        .filter(|invite| invite.status(tx.now()) == Status::Open);
    let open = invite
        .zip(inviter.filter(|inviter| inviter.status == users::Status::Active))
        .ok_or_else(Error::invalid_link)?;
    require_sign_up_not_closed(individuals_config).map(|()| open)
}

/// What the holder of an invite is shown before they redeem it.
pub(crate) struct InvitePreview {
    /// The inviter's public address.
    pub(crate) inviter: String,
    /// The address that the invite was sent to, or an empty string.
    pub(crate) email: String,
    pub(crate) public_proof: bool,
}

impl Identity {
    async fn create_invite(&self, call: &Call, terms: InviteTerms) -> Result<(Invite, Secret)> {
        let (me, (mut tx, individuals_config)) =
            (individuals::me(call)?, self.write_at_home().await?);
        require_sign_up_not_closed(individuals_config)?;
        if users::lock(&mut tx, me).await?.status != users::Status::Active {
            return Err(Error::revoked_credential());
        }
        let mut inviter = individuals::get(&mut tx, me).await?;
        let (id, lineage_id) =
            (tx.new_id(), consume_quota(&mut tx, individuals_config, &mut inviter).await?);
        let token = Secret::generate(SecretKind::Invite, HOME, id)?;
        let invite = Invite {
            tenant_id: HOME,
            id,
            inviter_id: me,
            lineage_id,
            token_hash: token.hash().to_vec(),
            reason: terms.reason,
            note: tx.seal(NOTE, id, &terms.note)?,
            email: tx.seal(EMAIL, id, terms.email.as_ref().map_or("", Email::as_typed))?,
            public_proof: terms.public_proof,
            status: Status::Open,
            invitee_id: None,
            created_at: tx.now(),
            ends_at: tx.now() + individuals_config.invite_lifetime,
        };
        store::insert(&mut tx, &invite).await?;
        tx.commit(
            &call.author(),
            [Event::new(EventType::InviteCreated, id).with("reason", invite.reason)],
        )
        .await?;
        Ok((invite, token))
    }

    async fn revoke_invite(&self, call: &Call, id: InviteId) -> Result<()> {
        let only_of = (!call.has(&MANAGE)).then(|| individuals::me(call)).transpose()?;
        let (mut tx, _) = self.write_at_home().await?;
        let found = store::get(&mut tx, id)
            .await?
            .filter(|invite| only_of.is_none_or(|me| me == invite.inviter_id));
        let inviter = found.ok_or_else(|| Error::not_found("invite"))?.inviter_id;
        users::store::lock(&mut tx, inviter).await?;
        match store::get(&mut tx, id).await?.map(|invite| invite.status(tx.now())) {
            Some(Status::Redeemed) => {
                Err(Error::new(Reason::WrongState, "the invite has been redeemed"))
            }
            Some(Status::Open) => {
                store::close(&mut tx, id, Status::Revoked, None).await?;
                tx.commit(&call.author(), [Event::new(EventType::InviteRevoked, id)]).await
            }
            _ => Ok(()),
        }
    }

    pub(crate) async fn peek_at_invite(&self, token: &Secret) -> Result<InvitePreview> {
        let (mut tx, individuals_config) = self.write_at_home().await?;
        let (invite, inviter) = open(&mut tx, individuals_config, token).await?;
        Ok(InvitePreview {
            inviter: self.address_of(inviter.handle()),
            email: tx.open(EMAIL, invite.id, invite.email.as_deref())?,
            public_proof: invite.public_proof,
        })
    }

    /// Creates an individual from an invite. The email is the last thing that can be refused, so learning that an
    /// address has no account consumes the invite.
    pub(crate) async fn redeem_invite(
        &self,
        call: &Call,
        token: &Secret,
        handle: &str,
        profile: Profile,
        password: Password,
    ) -> Result<User> {
        self.refuse_handle_address(&profile.email, "email")?;
        self.peek_at_invite(token).await?;
        let applicant = self.applicant(handle, profile, Some(password)).await?;

        let (mut tx, individuals_config) = self.write_at_home().await?;
        let (invite, _) = open(&mut tx, individuals_config, token).await?;
        let inviter = individuals::get(&mut tx, invite.inviter_id).await?;
        let by_staff = trust::staff_kinds(&mut tx, individuals_config, vec![inviter.id])
            .await?
            .get(&inviter.id)
            == Some(&Kind::Staff);
        let edge = InviteEdge {
            inviter,
            invite: invite.id,
            lineage: invite.lineage_id,
            public_proof: invite.public_proof,
        };
        let (user, mut events) =
            individuals::insert(&mut tx, individuals_config, applicant, Some(edge)).await?;
        store::close(&mut tx, invite.id, Status::Redeemed, Some(user.id)).await?;
        events.push(
            Event::new(EventType::InviteRedeemed, invite.id)
                .with("user_id", user.id)
                .with("inviter_id", invite.inviter_id),
        );
        if by_staff {
            events.extend(
                self.sign_badge(
                    &mut tx,
                    &user,
                    badges::INVITED_BY_STAFF,
                    individuals_config.badge_lifetime,
                    None,
                )
                .await?
                .1,
            );
        }
        self.notify(&mut tx, &user.profile.email, MailKind::VerifyEmail { user: user.id }).await?;
        tx.commit(&call.author_as(Actor::User(user.reference())), events).await?;
        Ok(user)
    }
}
