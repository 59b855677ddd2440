//! `AdminService`: what the other services ask of this one.

use lanyard_crypto::{Secret, SecretHash, SecretKind};
use lanyard_proto::{
    admin::internal::v1::{self as pb, admin_service_server::AdminService},
    convert,
    identity::internal::v1::UserRef,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Error, Field, WorkspaceId};
use tonic::Request;

use crate::{
    Admin,
    api_keys::{self, Status},
};

#[tonic::async_trait]
impl AdminService for Admin {
    async fn look_up_api_key(
        &self,
        request: Request<pb::LookUpApiKeyRequest>,
    ) -> Reply<pb::LookUpApiKeyResponse> {
        let (_, request) = Call::split(request)?;
        let (workspace, id) =
            (request.workspace_id.parse().field("workspace_id")?, request.id.parse().field("id")?);
        let hash = SecretHash::from_bytes(&request.secret_hash)
            .ok_or_else(|| Error::invalid("secret_hash", "must be 32 bytes"))?;
        let key = api_keys::store::get(&mut self.cx.store.read(workspace).await?, id)
            .await?
            .filter(|key| hash.matches(&key.secret_hash));
        let now = self.cx.clock.now();
        if key.as_ref().is_some_and(|key| key.status(now) == Status::Active) {
            self.uses.note(workspace, id, now);
        }
        let api_key = key.map(|key| pb::ApiKeyState {
            version: key.version,
            revoked: key.revoked_at.is_some(),
            expire_time: convert::time(key.expires_at),
            owner: key.owner().map(Into::into),
            owner_epoch: key.owner_epoch,
            permissions: key.permissions,
        });
        reply(pb::LookUpApiKeyResponse { api_key })
    }

    async fn bootstrap_api_key(
        &self,
        request: Request<pb::BootstrapApiKeyRequest>,
    ) -> Reply<pb::BootstrapApiKeyResponse> {
        let (call, request) = Call::split(request)?;
        let owner = UserRef::required(request.owner.as_ref()).field("owner")?;
        let secret = Secret::parse(SecretKind::ApiKey, &request.secret)
            .filter(|secret| secret.workspace() == WorkspaceId::SYSTEM);
        let secret = secret.ok_or_else(|| {
            Error::invalid("secret", "must be an API key of the system workspace")
        })?;
        reply(pb::BootstrapApiKeyResponse {
            usable: self.bootstrap_key(&call, owner, &secret).await?,
        })
    }
}
