//! What happens when a key is presented: finding it, and verifying and exchanging it.

use chrono::TimeDelta;
use lanyard_crypto::{Secret, SecretHash, SecretKind};
use lanyard_interceptor::Principal;
use lanyard_proto::{
    admin::{internal::v1::ApiKeyState, v1 as pb},
    convert,
    oauth::internal::v1::MintKeyTokenRequest,
};
use lanyard_runtime::Call;
use lanyard_store::ResourceVersion;
use lanyard_types::{ApiKeyId, Error, Field, Permissions, Reason, Result, WorkspaceId, text};

use super::{Hold, Status, store};
use crate::Admin;

impl Admin {
    /// A key's state, for caches. `None` if there is no such key, or `hash` matches neither of its last two secrets.
    pub(crate) async fn key_state(
        &self,
        workspace: WorkspaceId,
        id: ApiKeyId,
        hash: Option<SecretHash>,
    ) -> Result<Option<ApiKeyState>> {
        let mut tx = self.cx.store.read(workspace).await?;
        let Some(key) = store::get(&mut tx, id).await? else { return Ok(None) };
        let Some(presented) =
            hash.as_ref().map_or(Some(key.secret_number), |hash| key.number_of(hash))
        else {
            return Ok(None);
        };
        if hash.is_some_and(|hash| key.has_secret(&hash, tx.now()))
            && key.status(tx.now()) == Status::Active
        {
            self.uses.note(workspace, id, tx.now());
        }
        let (ancestors, groups) =
            (store::ancestors(&mut tx, &key).await?, store::groups_of(&mut tx, id).await?);
        let lineage =
            ancestors.iter().map(|above| (above.id, above.version)).chain([(id, key.version)]);
        let sources =
            lineage.map(|(id, version)| ResourceVersion::new(workspace, "api_key", id, version));
        let is_held =
            |hold| key.hold == Some(hold) || ancestors.iter().any(|above| above.hold == Some(hold));
        Ok(Some(ApiKeyState {
            sources: sources
                .chain(groups.iter().map(|(id, version)| {
                    ResourceVersion::new(workspace, "key_group", id, *version)
                }))
                .collect(),
            revoked: key.revoked_at.is_some() || is_held(Hold::Revoked),
            expire_time: convert::time(key.expires_at),
            owner: key.owner().map(Into::into),
            owner_epoch: key.owner_epoch,
            paused: is_held(Hold::Paused),
            service_identity_id: text::or_empty(key.service_identity_id),
            subtenant_id: text::or_empty(key.subtenant_id),
            root_id: key.root_id.to_string(),
            limited: key.use_limit.is_some()
                || key.device_limit.is_some()
                || key.rate_limit.is_some()
                || ancestors.iter().any(|above| above.rate_limit.is_some()),
            exhausted: key.is_exhausted(),
            secret_number: key.secret_number,
            previous_secret_expire_time: convert::time(key.previous_secret_expires_at),
            is_previous_secret: presented != key.secret_number,
            group_ids: groups.iter().map(|(id, _)| id.to_string()).collect(),
            metadata: convert::metadata(&key.metadata(&tx)?),
            permissions: key.permissions,
            name: key.name,
        }))
    }

    /// Verifies a customer's key, from memory unless its uses or devices are counted.
    pub(super) async fn verify_key(
        &self,
        call: &Call,
        secret: &str,
        wanted: &Permissions,
        device: &str,
    ) -> Result<pb::VerifyApiKeyResponse> {
        let (workspace, peer_cache) = (call.workspace()?, &self.cx.peer_cache);
        let id: ApiKeyId = Secret::parse(SecretKind::ApiKey, secret)
            .ok_or_else(Error::invalid_credential)?
            .record();
        let resolution = peer_cache
            .authenticate(workspace, &call.subtenant()?.to_string(), secret, None)
            .await?;
        wanted.iter().try_for_each(|wanted| resolution.subtenant_permissions.require(wanted))?;
        let key = peer_cache.api_key(workspace, id).await?.ok_or_else(Error::invalid_credential)?;
        let remaining_uses = peer_cache.admit(&resolution, secret, device).await?;
        Ok(pb::VerifyApiKeyResponse {
            valid: true,
            retry_delay: None,
            reason: String::new(),
            api_key_id: id.to_string(),
            name: key.name.clone(),
            root_api_key_id: key.root_id.clone(),
            permissions: resolution.subtenant_permissions.to_strings(),
            metadata: key.metadata.clone(),
            expire_time: convert::time(resolution.expires_at),
            remaining_uses,
        })
    }

    pub(super) async fn exchange_key(
        &self,
        call: &Call,
        audience: String,
        wanted: Permissions,
        ttl: Option<TimeDelta>,
    ) -> Result<pb::ExchangeApiKeyResponse> {
        let workspace = self.cx.peer_cache.workspace(call.workspace()?).await?;
        let resolution =
            call.resolution().filter(|resolution| resolution.credential_workspace == workspace.id);
        let Some((resolution, key, Principal::ApiKey { id, .. })) =
            resolution.and_then(|found| Some((found, found.key?, found.principal)))
        else {
            return Err(Error::new(
                Reason::WrongState,
                "only an API key of this workspace can be exchanged",
            ));
        };
        if key.limited {
            return Err(Error::new(
                Reason::WrongState,
                "a limited key cannot be exchanged, since the token's uses would not be counted",
            ));
        }
        self.cx.peer_cache.require_budget(workspace.id, Some(id)).await?;
        let longest = workspace.settings.access_token_lifetime();
        if ttl.is_some_and(|ttl| longest < ttl) {
            return Err(Error::invalid(
                "ttl",
                format!("must be at most {}s", longest.num_seconds()),
            ));
        }
        call.require_all(&wanted)?;
        let scope =
            if wanted == Permissions::NONE { &resolution.subtenant_permissions } else { &wanted };
        // A verifier that goes by the token alone must be able to see where its scope holds.
        let is_confined = resolution.permissions.require_all(scope).is_err()
            || self
                .cx
                .peer_cache
                .api_key(workspace.id, id)
                .await?
                .is_some_and(|key| !key.subtenant_id.is_empty());
        let expires_at = resolution
            .expires_at
            .into_iter()
            .fold(self.cx.clock.now() + ttl.unwrap_or(longest), Ord::min);
        let expire_time =
            convert::time(lanyard_types::Timestamp::from_timestamp(expires_at.timestamp(), 0));
        let request = MintKeyTokenRequest {
            workspace_id: workspace.id.to_string(),
            api_key_id: id.to_string(),
            secret_number: key.secret_number,
            audience,
            scope: text::line(scope.to_string(), 4000).field("permissions")?,
            subtenant_id: text::or_empty(is_confined.then_some(resolution.subtenant)),
            expire_time,
        };
        let access_token =
            self.cx.peers.oauth().mint_key_token(request).await?.into_inner().access_token;
        Ok(pb::ExchangeApiKeyResponse { access_token, expire_time })
    }
}
