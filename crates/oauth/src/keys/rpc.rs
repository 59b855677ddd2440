//! `SigningKeyService`.

use lanyard_proto::{
    convert,
    oauth::v1::{self as pb, signing_key_service_server::SigningKeyService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{Algorithm, Field, text};
use tonic::Request;

use super::{Status, StoredKey, store};
use crate::Oauth;

#[tonic::async_trait]
impl SigningKeyService for Oauth {
    async fn list_signing_keys(
        &self,
        request: Request<pb::ListSigningKeysRequest>,
    ) -> Reply<pb::ListSigningKeysResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "signing keys")?;
        let page = store::list(&mut self.cx.store.read(call.workspace()?).await?, &page).await?;
        let (signing_keys, next_page_token) = page.into_parts(|key| self.show(key));
        reply(pb::ListSigningKeysResponse { signing_keys, next_page_token })
    }

    async fn rotate_signing_key(
        &self,
        request: Request<pb::RotateSigningKeyRequest>,
    ) -> Reply<pb::RotateSigningKeyResponse> {
        let (call, request) = Call::split(request)?;
        let only: Option<Algorithm> = text::optional(&request.algorithm).field("algorithm")?;
        let mut signing_keys = Vec::new();
        for algorithm in Algorithm::ALL
            .into_iter()
            .filter(|algorithm| only.is_none_or(|only| only == *algorithm))
        {
            signing_keys.push(self.show(self.rotate_key(&call, algorithm).await?));
        }
        reply(pb::RotateSigningKeyResponse { signing_keys })
    }

    async fn revoke_signing_key(
        &self,
        request: Request<pb::RevokeSigningKeyRequest>,
    ) -> Reply<pb::RevokeSigningKeyResponse> {
        let (call, request) = Call::split(request)?;
        let key = self.revoke_key(&call, request.id.parse().field("id")?).await?;
        reply(pb::RevokeSigningKeyResponse { signing_key: Some(self.show(key)) })
    }
}

impl Oauth {
    fn show(&self, key: StoredKey) -> pb::SigningKey {
        let status = match key.status(self.cx.clock.now()) {
            Status::Pending => pb::SigningKeyStatus::Pending,
            Status::Active => pb::SigningKeyStatus::Active,
            Status::Retired => pb::SigningKeyStatus::Retired,
            Status::Expired => pb::SigningKeyStatus::Expired,
            Status::Revoked => pb::SigningKeyStatus::Revoked,
        };
        pb::SigningKey {
            id: key.id.to_string(),
            algorithm: key.algorithm.to_string(),
            status: status.into(),
            create_time: convert::time(key.created_at),
            activate_time: convert::time(key.activates_at),
            retire_time: convert::time(key.retires_at),
            revoke_time: convert::time(key.revoked_at),
        }
    }
}
