//! `BadgeService`.

use chrono::TimeDelta;
use lanyard_proto::{
    convert,
    identity::v1::{self as pb, badge_service_server::BadgeService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{PageRequest, Tx};
use lanyard_types::{Error, Field, Result, Slug, text};
use tonic::Request;

use super::{
    BadgeWithState, JWS, LONGEST, REVOKE_REASON, Status,
    keys::{self, IssuerKey},
    store,
};
use crate::{Identity, individuals::whom};

const STATUSES: [(Status, pb::BadgeStatus); 4] = [
    (Status::Valid, pb::BadgeStatus::Valid),
    (Status::Expired, pb::BadgeStatus::Expired),
    (Status::Revoked, pb::BadgeStatus::Revoked),
    (Status::Suspended, pb::BadgeStatus::Suspended),
];

#[tonic::async_trait]
impl BadgeService for Identity {
    async fn issue_badge(
        &self,
        request: Request<pb::IssueBadgeRequest>,
    ) -> Reply<pb::IssueBadgeResponse> {
        let (call, request) = Call::split(request)?;
        let (user, kind) = (
            request.user_id.parse().field("user_id")?,
            request.kind.parse::<Slug>().field("kind")?,
        );
        let ttl = request.ttl.map(convert::parse_duration).transpose().field("ttl")?;
        if ttl.is_some_and(|ttl| !(TimeDelta::seconds(1)..=LONGEST).contains(&ttl)) {
            return Err(Error::invalid("ttl", "must be from 1s to 730 days").into());
        }
        let id = self
            .issue_badge(
                &call,
                user,
                kind.as_str(),
                ttl,
                &convert::parse_metadata(request.claims).field("claims")?,
            )
            .await?;
        let mut tx = self.read_at_home().await?;
        let issued = store::get(&mut tx, id).await?;
        reply(pb::IssueBadgeResponse { badge: Some(show(&tx, issued)?) })
    }

    async fn list_badges(
        &self,
        request: Request<pb::ListBadgesRequest>,
    ) -> Reply<pb::ListBadgesResponse> {
        let (call, request) = Call::split(request)?;
        let id = whom(&call, &request.user_id)?;
        let page = PageRequest::new(request.page_size, request.page_token, ("badges", id))?;
        let mut tx = self.read_at_home().await?;
        let (badges, next_page_token) =
            store::list(&mut tx, id, &page).await?.try_into_parts(|badge| show(&tx, badge))?;
        reply(pb::ListBadgesResponse { badges, next_page_token })
    }

    async fn revoke_badge(
        &self,
        request: Request<pb::RevokeBadgeRequest>,
    ) -> Reply<pb::RevokeBadgeResponse> {
        let (call, request) = Call::split(request)?;
        self.revoke_badge(
            &call,
            request.id.parse().field("id")?,
            &text::prose(request.reason, 500).field("reason")?,
        )
        .await?;
        reply(pb::RevokeBadgeResponse {})
    }

    async fn list_badge_keys(
        &self,
        request: Request<pb::ListBadgeKeysRequest>,
    ) -> Reply<pb::ListBadgeKeysResponse> {
        let (_, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "badge keys")?;
        let (badge_keys, next_page_token) =
            keys::store::list(&mut self.read_at_home().await?, &page).await?.into_parts(Into::into);
        reply(pb::ListBadgeKeysResponse { badge_keys, next_page_token })
    }

    async fn rotate_badge_key(
        &self,
        request: Request<pb::RotateBadgeKeyRequest>,
    ) -> Reply<pb::RotateBadgeKeyResponse> {
        let (call, request) = Call::split(request)?;
        let key = self
            .rotate_badge_key(&call, request.kind.parse::<Slug>().field("kind")?.as_str())
            .await?;
        reply(pb::RotateBadgeKeyResponse { badge_key: Some(key.into()) })
    }

    async fn revoke_badge_key(
        &self,
        request: Request<pb::RevokeBadgeKeyRequest>,
    ) -> Reply<pb::RevokeBadgeKeyResponse> {
        let (call, request) = Call::split(request)?;
        self.revoke_badge_key(&call, request.id.parse().field("id")?).await?;
        reply(pb::RevokeBadgeKeyResponse {})
    }
}

fn show(tx: &Tx, standing: BadgeWithState) -> Result<pb::Badge> {
    let (status, badge) = (standing.status(tx.now()), standing.badge);
    Ok(pb::Badge {
        id: badge.id.to_string(),
        user_id: badge.individual_id.to_string(),
        jws: tx.open(JWS, badge.id, badge.jws.as_deref())?,
        status: convert::to_enum(&STATUSES, status),
        revoke_reason: tx.open(REVOKE_REASON, badge.id, badge.revoke_reason.as_deref())?,
        create_time: convert::time(badge.created_at),
        expire_time: convert::time(badge.expires_at),
        kind: badge.kind,
    })
}

impl From<IssuerKey> for pb::BadgeKey {
    fn from(key: IssuerKey) -> Self {
        Self {
            id: key.id.to_string(),
            kind: key.kind,
            create_time: convert::time(key.created_at),
            retire_time: convert::time(key.retired_at),
            revoke_time: convert::time(key.revoked_at),
        }
    }
}
