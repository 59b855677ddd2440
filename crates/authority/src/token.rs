//! What makes an access token valid. The interceptor, userinfo and introspection all ask here.

use std::mem::take;

use lanyard_crypto::{SecretHash, UnverifiedJwt};
use lanyard_interceptor::{Loaded, Principal, Source};
use lanyard_types::{
    Error, Permissions, Result, ServiceIdentityId, Timestamp, WorkspaceId, WorkspaceStatus,
};

use crate::access_token::{self, Claims, KeyClaims};
use crate::{Cached, EffectivePermissions, PeerCache, Workspace};

/// An access token that is in force.
pub struct Token {
    /// The token's claims. Here `scope` has only the scopes that hold now, and `withheld_scope` is empty.
    pub claims: Claims,
    /// The scopes that are permissions which the subject does not hold throughout the workspace.
    pub withheld_scopes: Vec<String>,
    pub principal: Principal,
    pub(super) workspace: Cached<Workspace>,
    pub(super) effective_permissions: EffectivePermissions,
}

impl PeerCache {
    /// Verifies an access token, from memory once it has been seen.
    pub async fn access_token(&self, token: &str) -> Result<Cached<Token>> {
        let load = || async { self.verify_access_token(token).await.map(Some) };
        let token = self
            .look_up(&self.shared.tokens, &SecretHash::of(token), load)
            .await?
            .ok_or_else(Error::invalid_credential)?;
        self.require_unexpired(token.effective_permissions.expires_at)?;
        Ok(token)
    }

    pub(super) async fn verify_access_token(&self, token: &str) -> Result<Loaded<Token>> {
        let jwt = UnverifiedJwt::<Claims>::parse(access_token::KIND, token)
            .ok_or_else(Error::invalid_credential)?;
        let key_id = jwt.key_id().parse().map_err(|_| Error::invalid_credential())?;
        let key = self
            .verification_key(jwt.unverified_claims().workspace_id, key_id)
            .await?
            .ok_or_else(Error::invalid_credential)?;
        let mut claims = jwt.verify(&key.key).ok_or_else(Error::invalid_credential)?;
        if key.revoked {
            return Err(Error::revoked_credential());
        }
        let expires_at =
            Timestamp::from_timestamp(claims.exp, 0).ok_or_else(Error::invalid_credential)?;
        let expires_at = key.expires_at.map_or(expires_at, |key_expiry| key_expiry.min(expires_at));
        self.require_unexpired(Some(expires_at))?;

        let mut sources = key.sources.clone();
        let client = match claims.issue() {
            Some(issue) => {
                Some(self.require_client(claims.workspace_id, &issue, &mut sources).await?)
            }
            None => None,
        };
        let [mut scopes, mut withheld_scopes] =
            [take(&mut claims.scope), take(&mut claims.withheld_scope)].map(|list| {
                let listed = list.split_whitespace().map(String::from);
                let is_kept = |scope: &String| client.as_ref().is_none_or(|it| it.has_scope(scope));
                listed.filter(is_kept).collect::<Vec<_>>()
            });
        let client = client.map(|client| (client.id, client.owner));
        if claims.act.is_some() {
            Box::pin(self.require_chain(
                &claims,
                client.and_then(|(_, owner)| owner),
                &mut sources,
            ))
            .await?;
        }
        if let (Some(_), Some((_, Some(owner)))) = (&claims.user, client) {
            sources.extend(self.permissions_of_service(claims.workspace_id, owner).await?.sources);
        }
        let workspace = self.workspace(claims.workspace_id).await?;
        let (workspace, principal, effective_permissions) =
            match (&claims.user, client, &claims.key) {
                (Some(user), _, None) => {
                    let session = self
                        .session(workspace.id, user.grant_id.unwrap_or(user.sid))
                        .await?
                        .ok_or_else(Error::revoked_credential)?;
                    let (workspace, member) = self.require_live(&session).await?;
                    if claims.sub != session.user.id.to_string()
                        || user.home_workspace_id != session.user.home
                    {
                        return Err(Error::invalid_credential());
                    }
                    let principal = match client {
                        None => Principal::User { user: session.user, session: session.id },
                        Some((id, _)) if id.is_built_in() => {
                            Principal::User { user: session.user, session: session.id }
                        }
                        Some((id, _)) => Principal::Client { id, user: Some(session.user) },
                    };
                    let sources = session.sources.iter().chain(&member.sources).cloned().collect();
                    (
                        workspace,
                        principal,
                        Loaded {
                            value: EffectivePermissions::of_user(session.user, member),
                            sources,
                        },
                    )
                }
                (None, Some((id, owner)), None) => {
                    let effective_permissions = match owner {
                        Some(owner) => self.permissions_of_service(workspace.id, owner).await?,
                        None => Loaded {
                            value: EffectivePermissions {
                                listed: Some(Permissions::NONE),
                                ..EffectivePermissions::default()
                            },
                            sources: Vec::new(),
                        },
                    };
                    (workspace, Principal::Client { id, user: None }, effective_permissions)
                }
                (None, None, Some(key)) => {
                    let effective_permissions =
                        self.permissions_of_exchanged(workspace.id, key).await?;
                    (
                        workspace,
                        Principal::ApiKey { id: key.api_key_id, owner: effective_permissions.user },
                        effective_permissions,
                    )
                }
                _ => return Err(Error::invalid_credential()),
            };
        let Loaded { value: mut effective_permissions, sources: more } = effective_permissions;
        let granted = scopes.iter().chain(&withheld_scopes).filter_map(|scope| scope.parse().ok());
        let granted: Permissions = granted.collect();
        if effective_permissions.key.is_some() {
            let holds = |scope: &String| {
                scope
                    .parse()
                    .is_ok_and(|it| effective_permissions.allow(effective_permissions.only_in, &it))
            };
            scopes.retain(holds);
        } else if effective_permissions.roles.is_some() {
            let lacking =
                self.withhold_scopes(workspace.id, &effective_permissions, &mut scopes).await?;
            withheld_scopes.extend(lacking.value);
            sources.extend(lacking.sources);
        }
        claims.scope = scopes.join(" ");
        if !matches!(principal, Principal::User { .. }) {
            effective_permissions.narrow(granted);
        }
        effective_permissions.end_by(Some(expires_at));
        if workspace.status != WorkspaceStatus::Active
            || claims.workspace_epoch.is_some_and(|epoch| epoch < workspace.epoch)
        {
            return Err(Error::revoked_credential());
        }
        if claims.iss != workspace.issuer {
            return Err(Error::invalid_credential());
        }
        sources.extend(more.into_iter().chain(workspace.sources.iter().cloned()));
        Ok(Loaded {
            value: Token { claims, withheld_scopes, principal, workspace, effective_permissions },
            sources,
        })
    }

    /// Checks an exchanged token's chain. Each earlier token's signing key and client must still be valid, and so must
    /// the service identity of each client that acts.
    async fn require_chain(
        &self,
        claims: &Claims,
        mut owner: Option<ServiceIdentityId>,
        sources: &mut Vec<Source>,
    ) -> Result<()> {
        let (workspace, mut next) = (claims.workspace_id, claims.act.as_deref());
        while let Some(delegate) = next {
            if let Some(owner) = owner {
                sources.extend(self.permissions_of_service(workspace, owner).await?.sources);
            }
            let key = self
                .verification_key(workspace, delegate.source_key)
                .await?
                .filter(|key| !key.revoked)
                .ok_or_else(Error::revoked_credential)?;
            sources.extend(key.sources.iter().cloned());
            owner = self.require_client(workspace, &delegate.source, sources).await?.owner;
            next = delegate.act.as_deref();
        }
        Ok(())
    }

    async fn permissions_of_exchanged(
        &self,
        workspace: WorkspaceId,
        claims: &KeyClaims,
    ) -> Result<Loaded<EffectivePermissions>> {
        let mut key = self
            .api_key(workspace, claims.api_key_id)
            .await?
            .ok_or_else(Error::revoked_credential)?;
        if key.secret_number < claims.secret_number {
            key = self
                .fresh()
                .api_key(workspace, claims.api_key_id)
                .await?
                .ok_or_else(Error::revoked_credential)?;
        }
        let mut effective_permissions =
            self.permissions_of_key(workspace, &key, claims.secret_number).await?;
        self.confine(
            workspace,
            &mut effective_permissions.value,
            &mut effective_permissions.sources,
            claims.subtenant_id,
        )
        .await?;
        Ok(effective_permissions)
    }
}
