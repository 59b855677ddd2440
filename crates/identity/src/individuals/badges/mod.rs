//! Badges: signed statements about individuals.

pub(crate) mod http;
mod keys;
mod rpc;
pub(crate) mod store;

use chrono::{SubsecRound, TimeDelta};
use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    BadgeId, Error, EventType, Metadata, Reason, Result, SigningKeyId, Timestamp, UserId,
    WorkspaceId,
};
use serde_json::{Map, Value, json};

use crate::{
    Identity,
    accounts::users::{self, User},
    config::IndividualsConfig,
    individuals::trust,
    membership::members::Kind,
    schema::badges,
    tenancy::workspaces::home::HOME,
};

const JWS: &str = "badges.jws";
const REVOKE_REASON: &str = "badges.revoke_reason";
/// The `typ`, so that a badge cannot pass for a token.
const TYPE: &str = "badge+jwt";
const LONGEST: TimeDelta = TimeDelta::days(730);
pub(crate) const INVITED_BY_STAFF: &str = "invited-by-staff";
/// The kinds of member of the staff workspace that have a badge, of the same name.
const AUTOMATIC: [Kind; 2] = [Kind::Staff, Kind::Alumni];

lanyard_types::text_enum! {
    pub(crate) enum Status {
        Valid = "valid",
        Expired = "expired",
        Revoked = "revoked",
        Suspended = "suspended",
    }
}

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = badges, treat_none_as_default_value = false)]
pub(crate) struct Badge {
    tenant_id: WorkspaceId,
    id: BadgeId,
    individual_id: UserId,
    kind: String,
    key_id: SigningKeyId,
    jws: Option<Vec<u8>>,
    created_at: Timestamp,
    expires_at: Timestamp,
    revoked_at: Option<Timestamp>,
    revoke_reason: Option<Vec<u8>>,
    lapses_at: Option<Timestamp>,
}

/// A badge, with its key's revocation and its holder's status, which also decide whether it is valid.
#[derive(Queryable, Selectable)]
#[diesel(table_name = badges)]
struct BadgeWithState {
    #[diesel(embed)]
    badge: Badge,
    #[diesel(select_expression = crate::schema::badge_keys::revoked_at)]
    key_revoked_at: Option<Timestamp>,
    #[diesel(select_expression = crate::schema::users::status.nullable())]
    holder: Option<users::Status>,
}

impl BadgeWithState {
    fn status(&self, now: Timestamp) -> Status {
        match self.badge.revoked_at.or(self.key_revoked_at) {
            Some(_) => Status::Revoked,
            None if self.badge.expires_at <= now => Status::Expired,
            None if self.holder != Some(users::Status::Active) => Status::Suspended,
            None => Status::Valid,
        }
    }
}

fn is_automatic(kind: &str) -> bool {
    AUTOMATIC.iter().any(|automatic| automatic.as_str() == kind)
}

impl Identity {
    pub(crate) async fn sign_badge(
        &self,
        tx: &mut Tx,
        holder: &User,
        kind: &str,
        lifetime: TimeDelta,
        claims: Option<Map<String, Value>>,
    ) -> Result<(BadgeId, Vec<Event>)> {
        let (key_id, key, created) = keys::signing(tx, kind).await?;
        let (id, now, issuer) = (tx.new_id(), tx.now(), format!("{}/badges", self.cx.public_url));
        let expires_at = (now + lifetime).trunc_subsecs(0);
        let payload = json!({
            "iss": issuer, "sub": holder.id, "jti": id, "iat": now.timestamp(), "exp": expires_at.timestamp(), "kind": kind,
            "handle": holder.handle(), "status_url": format!("{issuer}/status/{id}"), "claims": claims.unwrap_or_default(),
        });
        let badge = Badge {
            tenant_id: HOME,
            id,
            individual_id: holder.id,
            kind: kind.to_owned(),
            key_id,
            jws: tx.seal(JWS, id, &key.sign(TYPE, &key_id.to_string(), &payload)?)?,
            created_at: now,
            expires_at,
            revoked_at: None,
            revoke_reason: None,
            lapses_at: Some(expires_at),
        };
        store::insert(tx, &badge).await?;
        Ok((
            id,
            created
                .into_iter()
                .chain([Event::new(EventType::BadgeIssued, id)
                    .with("user_id", holder.id)
                    .with("kind", kind)])
                .collect(),
        ))
    }

    /// Gives locked individuals the automatic badge for their kind in the staff workspace, and revokes any other
    /// automatic one. A badge is renewed in the last tenth of its life, and at least in its last two days, so the
    /// nightly job cannot miss it.
    pub(crate) async fn follow_staff_workspace(
        &self,
        tx: &mut Tx,
        individuals_config: &IndividualsConfig,
        ids: Vec<UserId>,
    ) -> Result<Vec<Event>> {
        let mut due = trust::staff_kinds(tx, individuals_config, ids.clone()).await?;
        due.retain(|_, kind| AUTOMATIC.contains(kind));
        let (mut events, mut current) = (Vec::new(), Vec::new());
        for BadgeWithState { badge, key_revoked_at, .. } in
            store::unexpired(tx, ids, AUTOMATIC.map(Kind::as_str)).await?
        {
            if due.get(&badge.individual_id).is_none_or(|kind| kind.as_str() != badge.kind) {
                events.extend(store::revoke(tx, badge.id, "the membership has changed").await?);
            } else if key_revoked_at.is_none()
                && tx.now() + (individuals_config.badge_lifetime / 10).max(TimeDelta::days(2))
                    < badge.expires_at
            {
                current.push(badge.individual_id);
            }
        }
        for (id, kind) in due.into_iter().filter(|(id, _)| !current.contains(id)) {
            let holder = users::lock(tx, id).await?;
            events.extend(
                self.sign_badge(
                    tx,
                    &holder,
                    kind.as_str(),
                    individuals_config.badge_lifetime,
                    None,
                )
                .await?
                .1,
            );
        }
        Ok(events)
    }

    async fn issue_badge(
        &self,
        call: &Call,
        id: UserId,
        kind: &str,
        ttl: Option<TimeDelta>,
        claims: &Metadata,
    ) -> Result<BadgeId> {
        if is_automatic(kind) {
            return Err(Error::invalid("kind", "follows membership of the staff workspace"));
        }
        let (mut tx, individuals_config) = self.write_at_home().await?;
        let holder = users::lock(&mut tx, id).await?;
        let (id, events) = self
            .sign_badge(
                &mut tx,
                &holder,
                kind,
                ttl.unwrap_or(individuals_config.badge_lifetime),
                claims.to_object(),
            )
            .await?;
        tx.commit(&call.author(), events).await.map(|()| id)
    }

    async fn revoke_badge(&self, call: &Call, id: BadgeId, reason: &str) -> Result<()> {
        let (mut tx, _) = self.write_at_home().await?;
        if is_automatic(&store::get(&mut tx, id).await?.badge.kind) {
            return Err(Error::new(
                Reason::BuiltIn,
                "this badge follows membership of the staff workspace; change that instead",
            ));
        }
        let revoked = store::revoke(&mut tx, id, reason).await?;
        tx.commit_any(&call.author(), revoked.into_iter().collect()).await
    }
}
