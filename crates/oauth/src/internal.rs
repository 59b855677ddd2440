//! `OauthService`: what the other services ask of this one.

use lanyard_authority::{
    SessionDetails,
    access_token::{self, Claims, KeyClaims},
};
use lanyard_proto::{
    convert,
    oauth::internal::v1::{self as pb, ApiAccess, oauth_service_server::OauthService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Algorithm, ClientId, Error, Field, Result, WorkspaceId, text};
use tonic::Request;

use crate::{Oauth, apis::store, clients, keys, scopes};

#[tonic::async_trait]
impl OauthService for Oauth {
    async fn mint_tokens(
        &self,
        request: Request<pb::MintTokensRequest>,
    ) -> Reply<pb::MintTokensResponse> {
        let (_, request) = Call::split(request)?;
        let details = SessionDetails::parse(request.session).field("session")?;
        let (workspace, user) =
            (self.cx.peer_cache.workspace(details.session.workspace).await?, details.session.user);
        let member = self
            .cx
            .peer_cache
            .member(workspace.id, user.id)
            .await?
            .ok_or_else(|| Error::not_found("user"))?;
        let keys = self.key_set(&workspace, Algorithm::EdDsa).await?;
        reply(pb::MintTokensResponse {
            tokens: Some(self.login_tokens(
                &workspace,
                &member,
                &keys,
                &details,
                request.refresh_token,
            )?),
        })
    }

    async fn mint_key_token(
        &self,
        request: Request<pb::MintKeyTokenRequest>,
    ) -> Reply<pb::MintKeyTokenResponse> {
        let (_, request) = Call::split(request)?;
        let workspace = self
            .cx
            .peer_cache
            .workspace(request.workspace_id.parse().field("workspace_id")?)
            .await?;
        let key = KeyClaims {
            api_key_id: request.api_key_id.parse().field("api_key_id")?,
            secret_number: request.secret_number,
            subtenant_id: text::optional(&request.subtenant_id).field("subtenant_id")?,
        };
        let (keys, now) = (self.key_set(&workspace, Algorithm::EdDsa).await?, self.cx.clock.now());
        let lifetime = convert::required_time(request.expire_time).field("expire_time")? - now;
        let claims = Claims {
            aud: request.audience,
            scope: request.scope,
            workspace_epoch: Some(workspace.epoch),
            key: Some(key),
            ..self.access_claims(&workspace, request.api_key_id, now, lifetime)
        };
        reply(pb::MintKeyTokenResponse {
            access_token: keys.sign(now, access_token::KIND, &claims)?,
        })
    }

    async fn look_up_client(
        &self,
        request: Request<pb::LookUpClientRequest>,
    ) -> Reply<pb::LookUpClientResponse> {
        let (_, request) = Call::split(request)?;
        let (workspace, id) =
            (request.workspace_id.parse().field("workspace_id")?, request.id.parse().field("id")?);
        let client = clients::store::get(&mut self.cx.store.read(workspace).await?, id).await?;
        let client = client.map(|client| pb::ClientState {
            version: client.version,
            active: client.is_active(),
            deleted: client.is_deleted(),
            dynamic: client.is_dynamic(),
            epoch: client.epoch,
            service_identity_id: text::or_empty(client.owner),
            name: client.registration.name,
            scopes: client.registration.scopes,
            control_plane: Some(client.registration.control_plane),
        });
        reply(pb::LookUpClientResponse { client })
    }

    async fn find_clients_by_name(
        &self,
        request: Request<pb::FindClientsByNameRequest>,
    ) -> Reply<pb::FindClientsByNameResponse> {
        let (_, request) = Call::split(request)?;
        let mut tx =
            self.cx.store.read(request.workspace_id.parse().field("workspace_id")?).await?;
        let found = clients::store::find_by_names(&mut tx, request.names).await?;
        reply(pb::FindClientsByNameResponse {
            names: found.into_iter().map(|(id, name)| (id.to_string(), name)).collect(),
        })
    }

    async fn look_up_api_access(
        &self,
        request: Request<pb::LookUpApiAccessRequest>,
    ) -> Reply<pb::LookUpApiAccessResponse> {
        let (_, request) = Call::split(request)?;
        let workspace = request.workspace_id.parse().field("workspace_id")?;
        let client = request.client_id.parse().field("client_id")?;
        let access = self.api_access(workspace, client, request.identifier).await?;
        reply(pb::LookUpApiAccessResponse { access })
    }

    async fn look_up_verification_key(
        &self,
        request: Request<pb::LookUpVerificationKeyRequest>,
    ) -> Reply<pb::LookUpVerificationKeyResponse> {
        let (_, request) = Call::split(request)?;
        let (workspace, id) =
            (request.workspace_id.parse().field("workspace_id")?, request.id.parse().field("id")?);
        let key =
            keys::store::get(&mut self.cx.store.read(workspace).await?, id).await?.map(|key| {
                pb::VerificationKey {
                    version: key.version,
                    expire_time: convert::time(key.expires_at),
                    revoked: key.revoked_at.is_some(),
                    public_key: key.public_key,
                    algorithm: key.algorithm.to_string(),
                }
            });
        reply(pb::LookUpVerificationKeyResponse { key })
    }
}

impl Oauth {
    /// What a client may have of an API. `None` if either is unknown, or the API does not admit the client.
    pub(crate) async fn api_access(
        &self,
        workspace: WorkspaceId,
        client: ClientId,
        identifier: String,
    ) -> Result<Option<ApiAccess>> {
        let mut tx = self.cx.store.read(workspace).await?;
        let api = store::identified_by(&mut tx, vec![identifier]).await?.pop();
        let found = api.zip(clients::store::get(&mut tx, client).await?);
        let Some((api, client)) = found.filter(|(api, client)| api.admits(client)) else {
            return Ok(None);
        };
        Ok(Some(ApiAccess {
            api_id: api.id.to_string(),
            version: api.version,
            remove_time: convert::time(api.removal_of(&client)?),
            scopes: scopes::STANDARD
                .iter()
                .map(|(name, ..)| name.to_string())
                .chain(api.scopes)
                .collect(),
        }))
    }
}
