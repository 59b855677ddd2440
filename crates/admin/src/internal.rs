//! `AdminService`: what the other services ask of this one.

use lanyard_crypto::{Secret, SecretHash, SecretKind};
use lanyard_proto::{
    admin::internal::v1::{self as pb, admin_service_server::AdminService},
    convert,
    identity::internal::v1::UserRef,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Error, Field, WorkspaceId, parse_uuid, text};
use tonic::Request;

use crate::{Admin, grants};

#[tonic::async_trait]
impl AdminService for Admin {
    async fn look_up_api_key(
        &self,
        request: Request<pb::LookUpApiKeyRequest>,
    ) -> Reply<pb::LookUpApiKeyResponse> {
        let (_, request) = Call::split(request)?;
        let (workspace, id) =
            (request.workspace_id.parse().field("workspace_id")?, request.id.parse().field("id")?);
        let hash = Some(&request.secret_hash).filter(|hash| !hash.is_empty());
        let hash = hash
            .map(|hash| {
                SecretHash::from_bytes(hash)
                    .ok_or_else(|| Error::invalid("secret_hash", "must be 32 bytes"))
            })
            .transpose()?;
        reply(pb::LookUpApiKeyResponse { api_key: self.key_state(workspace, id, hash).await? })
    }

    async fn use_api_key(
        &self,
        request: Request<pb::UseApiKeyRequest>,
    ) -> Reply<pb::UseApiKeyResponse> {
        let (_, request) = Call::split(request)?;
        let key = self.presented_key(&request.secret).await?;
        reply(pb::UseApiKeyResponse { remaining_uses: self.use_key(key, &request.device).await? })
    }

    async fn look_up_budget(
        &self,
        request: Request<pb::LookUpBudgetRequest>,
    ) -> Reply<pb::LookUpBudgetResponse> {
        let (_, request) = Call::split(request)?;
        let workspace = request.workspace_id.parse().field("workspace_id")?;
        let key = text::optional(&request.api_key_id).field("api_key_id")?;
        let (lifts_at, sources) = self.over_budget(workspace, key).await?;
        reply(pb::LookUpBudgetResponse { lift_time: convert::time(lifts_at), sources })
    }

    async fn look_up_grantee(
        &self,
        request: Request<pb::LookUpGranteeRequest>,
    ) -> Reply<pb::LookUpGranteeResponse> {
        let (_, request) = Call::split(request)?;
        let ids = request
            .ids
            .iter()
            .map(|id| parse_uuid(id))
            .collect::<Result<Vec<_>, _>>()
            .field("ids")?;
        let mut tx =
            self.cx.store.read(request.workspace_id.parse().field("workspace_id")?).await?;
        // Whoever can sign in as a user can rotate their keys.
        let has_grants = grants::store::any_to(&mut tx, &ids).await?
            || crate::api_keys::store::owned_have_grants(&mut tx, &ids).await?;
        reply(pb::LookUpGranteeResponse { has_grants })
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
