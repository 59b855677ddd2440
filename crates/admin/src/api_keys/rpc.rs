//! `ApiKeyService`.

use lanyard_crypto::SecretKind;
use lanyard_proto::{
    admin::v1::{self as pb, api_key_service_server::ApiKeyService, create_api_key_request},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{Field, Permissions, text};
use tonic::Request;

use super::{ApiKey, Expiry, NewKey, READ, Status, store};
use crate::{Admin, actor};

#[tonic::async_trait]
impl ApiKeyService for Admin {
    async fn create_api_key(
        &self,
        request: Request<pb::CreateApiKeyRequest>,
    ) -> Reply<pb::CreateApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        let new = NewKey {
            name: text::required_name(request.name).field("name")?,
            permissions: Permissions::requested(&request.permissions, call.workspace()?)
                .field("permissions")?,
            expiry: match request.expiry {
                Some(create_api_key_request::Expiry::ExpireTime(time)) => {
                    Some(Expiry::At(convert::required_time(Some(time)).field("expire_time")?))
                }
                Some(create_api_key_request::Expiry::Ttl(life)) => {
                    Some(Expiry::After(convert::parse_duration(life).field("ttl")?))
                }
                None => None,
            },
            workspace_owned: request.workspace_owned,
        };
        let (key, secret) = self.create_key(&call, new).await?;
        reply(pb::CreateApiKeyResponse {
            api_key: Some(self.show(key)),
            secret: secret.expose().to_owned(),
        })
    }

    async fn get_api_key(
        &self,
        request: Request<pb::GetApiKeyRequest>,
    ) -> Reply<pb::GetApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let key =
            Self::accessible(&mut self.cx.store.read(call.workspace()?).await?, &call, id, &READ)
                .await?;
        reply(pb::GetApiKeyResponse { api_key: Some(self.show(key)) })
    }

    async fn list_api_keys(
        &self,
        request: Request<pb::ListApiKeysRequest>,
    ) -> Reply<pb::ListApiKeysResponse> {
        let (call, request) = Call::split(request)?;
        let own = call.session().ok().filter(|_| !call.has(&READ)).map(|(me, _)| me.id);
        let owner = text::optional(&request.owner_user_id).field("owner_user_id")?.or(own);
        call.require_self_or(owner, &READ)?;
        let page = PageRequest::new(
            request.page_size,
            request.page_token,
            ("API keys", owner, request.include_revoked),
        )?;
        let page = store::list(
            &mut self.cx.store.read(call.workspace()?).await?,
            owner,
            request.include_revoked,
            &page,
        )
        .await?;
        let (api_keys, next_page_token) = page.into_parts(|key| self.show(key));
        reply(pb::ListApiKeysResponse { api_keys, next_page_token })
    }

    async fn revoke_api_key(
        &self,
        request: Request<pb::RevokeApiKeyRequest>,
    ) -> Reply<pb::RevokeApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        self.revoke_key(&call, request.id.parse().field("id")?).await?;
        reply(pb::RevokeApiKeyResponse {})
    }
}

impl Admin {
    fn show(&self, key: ApiKey) -> pb::ApiKey {
        let status = match key.status(self.cx.clock.now()) {
            Status::Active => pb::ApiKeyStatus::Active,
            Status::Expired => pb::ApiKeyStatus::Expired,
            Status::Revoked => pb::ApiKeyStatus::Revoked,
        };
        pb::ApiKey {
            id: key.id.to_string(),
            name: key.name,
            prefix: SecretKind::ApiKey.public_part(key.tenant_id, key.id),
            permissions: key.permissions,
            owner_user_id: text::or_empty(key.owner_id),
            creator: Some(actor::from_columns(
                &key.creator_type,
                key.creator_id,
                key.creator_workspace_id,
            )),
            parent_id: text::or_empty(key.parent_id),
            status: status.into(),
            create_time: convert::time(key.created_at),
            expire_time: convert::time(key.expires_at),
            last_use_time: convert::time(key.last_used_at),
            revoke_time: convert::time(key.revoked_at),
        }
    }
}
