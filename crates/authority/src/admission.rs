//! The decision about a credential that somebody has presented to a workspace's own services. `Check`,
//! `VerifyApiKey`, forward auth, `ResolveCredential` and introspection all make it here.
//!
//! It has two steps, and each entry point checks its own permission between them. [`PeerCache::authenticate`] decides
//! whether the credential is valid, and [`PeerCache::admit`] whether a call is within its budgets and limits.

use lanyard_interceptor::{KeyFacts, Loaded, Presented, Principal, Resolution};
use lanyard_proto::{
    admin::internal::v1::{LookUpBudgetRequest, UseApiKeyRequest},
    convert,
};
use lanyard_types::{
    ApiKeyId, Error, Field, Reason, Result, Service, Timestamp, WorkspaceId, text,
};

use crate::{Cached, PeerCache, Token, source};

fn require_uses_left(key: Option<KeyFacts>) -> Result<()> {
    if key.is_some_and(|key| key.exhausted) { Err(Error::exhausted_credential()) } else { Ok(()) }
}

fn key_of(principal: Principal) -> Option<ApiKeyId> {
    if let Principal::ApiKey { id, .. } = principal { Some(id) } else { None }
}

impl PeerCache {
    /// Refuses a credential that is unknown, expired, revoked, paused, used up or for another audience.
    /// With no `audience`, only API keys pass. It answers from memory, and counts no use.
    pub async fn authenticate(
        &self,
        workspace: WorkspaceId,
        subtenant: &str,
        credential: &str,
        audience: Option<&str>,
    ) -> Result<Cached<Resolution>> {
        let resolution =
            self.authenticate_again(workspace, subtenant, credential, audience).await?;
        require_uses_left(resolution.key).map(|()| resolution)
    }

    /// [`Self::authenticate`] within a call that has been admitted, and may have taken the key's last use.
    pub async fn authenticate_again(
        &self,
        workspace: WorkspaceId,
        subtenant: &str,
        credential: &str,
        audience: Option<&str>,
    ) -> Result<Cached<Resolution>> {
        let resolution = self.recall(workspace, subtenant, credential).await?;
        if resolution.audience.is_some() && resolution.audience.as_deref() != audience {
            return Err(Error::new(
                Reason::WrongAudience,
                "the token is meant for another service",
            ));
        }
        Ok(resolution)
    }

    /// Admits one call, within the budgets and the key's limits. Returns how many uses the key has left.
    pub async fn admit(
        &self,
        resolution: &Resolution,
        credential: &str,
        device: &str,
    ) -> Result<Option<i64>> {
        let Resolution { workspace, principal, key, .. } = *resolution;
        self.admit_call(workspace, principal, key, credential, device).await
    }

    /// [`Self::admit`] for an access token that is being introspected.
    pub async fn admit_token(&self, token: &Token, credential: &str) -> Result<()> {
        let admitted = self.admit_call(
            token.workspace.id,
            token.principal,
            token.effective_permissions.key,
            credential,
            "",
        );
        admitted.await.map(drop)
    }

    async fn admit_call(
        &self,
        workspace: WorkspaceId,
        principal: Principal,
        key: Option<KeyFacts>,
        credential: &str,
        device: &str,
    ) -> Result<Option<i64>> {
        self.require_budget(workspace, key_of(principal)).await?;
        if key.is_some_and(|key| key.limited) {
            Box::pin(self.count_use(credential, device)).await
        } else {
            Ok(None)
        }
    }

    /// Authenticates and checks budgets for an interceptor outside Lanyard, which caches the answer and checks the
    /// audience. If it `counts_uses`, a key with no uses left is refused by [`Self::count_use`] and not here.
    pub async fn resolve_for_service(
        &self,
        workspace: WorkspaceId,
        presented: &Presented,
        counts_uses: bool,
    ) -> Result<Loaded<Resolution>> {
        let mut resolution = self.resolve_within(workspace, presented).await?;
        require_uses_left(resolution.key.filter(|_| !counts_uses))?;
        if resolution.principal != Principal::Anonymous {
            let budgets = self.require_budget(workspace, key_of(resolution.principal)).await?;
            resolution.sources.extend(budgets.sources.iter().cloned());
        }
        Ok(resolution)
    }

    /// Counts one call of a limited key, given as its secret or as a token that it was exchanged for.
    pub async fn count_use(&self, credential: &str, device: &str) -> Result<Option<i64>> {
        let request = UseApiKeyRequest { secret: credential.to_owned(), device: device.to_owned() };
        Ok(self.shared.peers.admin().use_api_key(request).await?.into_inner().remaining_uses)
    }

    /// Refuses while a budget of the workspace, of the key or of one of its ancestors is spent.
    pub async fn require_budget(
        &self,
        workspace: WorkspaceId,
        key: Option<ApiKeyId>,
    ) -> Result<Cached<Option<Timestamp>>> {
        let load = || async {
            let request = LookUpBudgetRequest {
                workspace_id: workspace.to_string(),
                api_key_id: text::or_empty(key),
            };
            let found = self.shared.peers.admin().look_up_budget(request).await?.into_inner();
            Ok(Some(Loaded {
                value: convert::parse_time(found.lift_time).trusted()?,
                sources: found.sources.into_iter().map(|it| source(Service::Admin, it)).collect(),
            }))
        };
        let lifts_at = self.look_up(&self.shared.budgets, &(workspace, key), load).await?;
        let lifts_at = lifts_at.ok_or_else(|| Error::internal("a budget went missing"))?;
        match lifts_at.value.and_then(|time| (time - self.shared.clock.now()).to_std().ok()) {
            Some(wait) => Err(Error::new(
                Reason::BudgetExceeded,
                "a budget of the key or the workspace has been spent",
            )
            .retry_after(wait)),
            None => Ok(lifts_at),
        }
    }
}
