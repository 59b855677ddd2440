//! `ApiKeyService`.

use chrono::TimeDelta;
use lanyard_authority::access_token::CONTROL_PLANE;
use lanyard_crypto::SecretKind;
use lanyard_proto::{
    admin::v1::{self as pb, api_key_service_server::ApiKeyService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{Error, Field, Invalid, Metadata, Permissions, Result, text};
use tonic::Request;

use super::{
    ApiKey, Kind, READ, Status, accessible,
    minting::{Expiry, NewKey},
    store,
};
use crate::{Admin, actor, credentials::refusal, key_sets};

const KINDS: [(Kind, pb::ApiKeyKind); 3] = [
    (Kind::Primary, pb::ApiKeyKind::Primary),
    (Kind::Secondary, pb::ApiKeyKind::Secondary),
    (Kind::Use, pb::ApiKeyKind::Use),
];
const STATUSES: [(Status, pb::ApiKeyStatus); 4] = [
    (Status::Active, pb::ApiKeyStatus::Active),
    (Status::Paused, pb::ApiKeyStatus::Paused),
    (Status::Expired, pb::ApiKeyStatus::Expired),
    (Status::Revoked, pb::ApiKeyStatus::Revoked),
];
const HIGHEST_RATE: i32 = 60_000_000;

#[tonic::async_trait]
impl ApiKeyService for Admin {
    async fn create_api_key(
        &self,
        request: Request<pb::CreateApiKeyRequest>,
    ) -> Reply<pb::CreateApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        let (key, metadata, secret) = self.create_key(&call, parse_new(&call, request)?).await?;
        reply(pb::CreateApiKeyResponse {
            api_key: Some(self.show(key, &metadata)),
            secret: secret.expose().to_owned(),
        })
    }

    async fn get_api_key(
        &self,
        request: Request<pb::GetApiKeyRequest>,
    ) -> Reply<pb::GetApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let key = accessible(&mut tx, &call, id, &READ).await?;
        let metadata = key.metadata(&tx)?;
        reply(pb::GetApiKeyResponse { api_key: Some(self.show(key, &metadata)) })
    }

    async fn list_api_keys(
        &self,
        request: Request<pb::ListApiKeysRequest>,
    ) -> Reply<pb::ListApiKeysResponse> {
        let (call, request) = Call::split(request)?;
        let group = text::optional(&request.key_group_id).field("key_group_id")?;
        let keychain = text::optional(&request.keychain_id).field("keychain_id")?;
        let own = call
            .session()
            .ok()
            .filter(|_| !call.has(&READ) && keychain.is_none())
            .map(|(me, _)| me.id);
        let filter = store::Filter {
            owner: text::optional(&request.owner_user_id).field("owner_user_id")?.or(own),
            service_identity: text::optional(&request.service_identity_id)
                .field("service_identity_id")?,
            sets: group.into_iter().chain(keychain).collect(),
            include_revoked: request.include_revoked,
        };
        let page = PageRequest::new(request.page_size, request.page_token, ("API keys", &filter))?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        match keychain {
            Some(id) => drop(key_sets::get(&mut tx, &call, key_sets::Kind::Keychain, id).await?),
            None => call.require_self_or(filter.owner, &READ)?,
        }
        if let Some(id) = group {
            key_sets::get(&mut tx, &call, key_sets::Kind::Group, id).await?;
        }
        let page = store::list(&mut tx, &filter, &page).await?;
        let (api_keys, next_page_token) = self.show_page(&tx, page)?;
        reply(pb::ListApiKeysResponse { api_keys, next_page_token })
    }

    async fn list_api_key_tree(
        &self,
        request: Request<pb::ListApiKeyTreeRequest>,
    ) -> Reply<pb::ListApiKeyTreeResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let page = PageRequest::new(request.page_size, request.page_token, ("API key tree", id))?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let top = accessible(&mut tx, &call, id, &READ).await?;
        let page = store::list_tree(&mut tx, &top, &page).await?;
        let (api_keys, next_page_token) = self.show_page(&tx, page)?;
        reply(pb::ListApiKeyTreeResponse { api_keys, next_page_token })
    }

    async fn revoke_api_key(
        &self,
        request: Request<pb::RevokeApiKeyRequest>,
    ) -> Reply<pb::RevokeApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        self.revoke_key(&call, request.id.parse().field("id")?, request.keep_descendants).await?;
        reply(pb::RevokeApiKeyResponse {})
    }

    async fn rotate_api_key(
        &self,
        request: Request<pb::RotateApiKeyRequest>,
    ) -> Reply<pb::RotateApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        let overlap = convert::overlap(request.overlap, TimeDelta::zero()).field("overlap")?;
        let (key, metadata, secret) =
            self.rotate_key(&call, request.id.parse().field("id")?, overlap).await?;
        reply(pb::RotateApiKeyResponse {
            api_key: Some(self.show(key, &metadata)),
            secret: secret.expose().to_owned(),
        })
    }

    async fn pause_api_key(
        &self,
        request: Request<pb::PauseApiKeyRequest>,
    ) -> Reply<pb::PauseApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        let (key, metadata) = self.set_paused(&call, request.id.parse().field("id")?, true).await?;
        reply(pb::PauseApiKeyResponse { api_key: Some(self.show(key, &metadata)) })
    }

    async fn resume_api_key(
        &self,
        request: Request<pb::ResumeApiKeyRequest>,
    ) -> Reply<pb::ResumeApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        let (key, metadata) =
            self.set_paused(&call, request.id.parse().field("id")?, false).await?;
        reply(pb::ResumeApiKeyResponse { api_key: Some(self.show(key, &metadata)) })
    }

    async fn set_api_key_rate_limit(
        &self,
        request: Request<pb::SetApiKeyRateLimitRequest>,
    ) -> Reply<pb::SetApiKeyRateLimitResponse> {
        let (call, request) = Call::split(request)?;
        let (id, rate) = (
            request.id.parse().field("id")?,
            limit(request.rate_limit_per_minute, HIGHEST_RATE).field("rate_limit_per_minute")?,
        );
        let (key, metadata) = self.set_rate_limit(&call, id, rate).await?;
        reply(pb::SetApiKeyRateLimitResponse { api_key: Some(self.show(key, &metadata)) })
    }

    async fn verify_api_key(
        &self,
        request: Request<pb::VerifyApiKeyRequest>,
    ) -> Reply<pb::VerifyApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        let wanted =
            Permissions::requested(&request.permissions, call.workspace()?).field("permissions")?;
        let device = text::name(request.device).field("device")?;
        match self.verify_key(&call, &request.secret, &wanted, &device).await {
            Ok(verified) => reply(verified),
            Err(error) => {
                let pb::Refusal { reason, retry_delay, .. } = refusal(error)?;
                reply(pb::VerifyApiKeyResponse { reason, retry_delay, ..Default::default() })
            }
        }
    }

    async fn exchange_api_key(
        &self,
        request: Request<pb::ExchangeApiKeyRequest>,
    ) -> Reply<pb::ExchangeApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        let audience = text::required_name(request.audience).field("audience")?;
        if audience == CONTROL_PLANE {
            return Err(Error::invalid(
                "audience",
                "cannot be Lanyard's own API, which takes the key itself",
            )
            .into());
        }
        let wanted =
            Permissions::requested(&request.permissions, call.workspace()?).field("permissions")?;
        let ttl = request.ttl.map(convert::parse_duration).transpose().field("ttl")?;
        if ttl.is_some_and(|ttl| ttl < TimeDelta::seconds(1)) {
            return Err(Error::invalid("ttl", "must be at least 1s").into());
        }
        reply(self.exchange_key(&call, audience, wanted, ttl).await?)
    }
}

/// Checks a limit, where 0 means no limit.
fn limit<T: PartialOrd + Default + std::fmt::Display>(
    value: T,
    most: T,
) -> Result<Option<T>, Invalid> {
    if value < T::default() || most < value {
        return Err(Invalid::new(format!("must be from 0 to {most}")));
    }
    Ok((value != T::default()).then_some(value))
}

fn parse_new(call: &Call, request: pb::CreateApiKeyRequest) -> Result<NewKey> {
    use pb::create_api_key_request::Expiry::{ExpireTime, Ttl};
    Ok(NewKey {
        name: text::required_name(request.name).field("name")?,
        permissions: Permissions::requested(&request.permissions, call.workspace()?)
            .field("permissions")?,
        expiry: match request.expiry {
            Some(ExpireTime(time)) => {
                Some(Expiry::At(convert::required_time(Some(time)).field("expire_time")?))
            }
            Some(Ttl(life)) => Some(Expiry::After(convert::parse_duration(life).field("ttl")?)),
            None => None,
        },
        workspace_owned: request.workspace_owned,
        service_identity: text::optional(&request.service_identity_id)
            .field("service_identity_id")?,
        kind: convert::from_enum(&KINDS, request.kind).field("kind")?,
        only_in_subtenant: request.only_in_subtenant,
        use_limit: limit(request.use_limit, i64::MAX).field("use_limit")?,
        device_limit: limit(request.device_limit, 1000).field("device_limit")?,
        rate_limit: limit(request.rate_limit_per_minute, HIGHEST_RATE)
            .field("rate_limit_per_minute")?,
        metadata: convert::parse_metadata(request.metadata).field("metadata")?,
    })
}

impl Admin {
    fn show_page(&self, tx: &Tx, page: Page<ApiKey>) -> Result<(Vec<pb::ApiKey>, String)> {
        page.try_into_parts(|key| key.metadata(tx).map(|metadata| self.show(key, &metadata)))
    }

    fn show(&self, key: ApiKey, metadata: &Metadata) -> pb::ApiKey {
        let now = self.cx.clock.now();
        pb::ApiKey {
            id: key.id.to_string(),
            prefix: SecretKind::ApiKey.public_part(key.tenant_id, key.id),
            status: match key.status(now) {
                Status::Active if key.is_exhausted() => pb::ApiKeyStatus::Exhausted.into(),
                status => convert::to_enum(&STATUSES, status),
            },
            kind: convert::to_enum(&KINDS, key.kind),
            name: key.name,
            permissions: key.permissions,
            owner_user_id: text::or_empty(key.owner_id),
            service_identity_id: text::or_empty(key.service_identity_id),
            subtenant_id: text::or_empty(key.subtenant_id),
            creator: serde_json::from_value::<(String, _, _)>(key.creator)
                .ok()
                .map(|(kind, id, workspace)| actor::from_columns(&kind, id, workspace)),
            rate_limit_per_minute: key.rate_limit.unwrap_or_default(),
            parent_id: text::or_empty(key.parent_id),
            root_id: key.root_id.to_string(),
            depth: i32::try_from(key.ancestors.len() + 1).unwrap_or_default(),
            use_limit: key.use_limit.unwrap_or_default(),
            use_count: key.use_count,
            device_limit: key.device_limit.unwrap_or_default(),
            device_count: key.device_count,
            metadata: convert::metadata(metadata),
            create_time: convert::time(key.created_at),
            expire_time: convert::time(key.expires_at),
            last_use_time: convert::time(key.last_used_at),
            rotate_time: convert::time(key.rotated_at),
            previous_secret_expire_time: convert::time(
                key.previous_secret_expires_at.filter(|end| now < *end),
            ),
            revoke_time: convert::time(key.revoked_at),
        }
    }
}
