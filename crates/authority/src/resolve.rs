//! The rules by which a credential becomes a caller. This is the interceptor's [`Authority`].

use futures_util::{StreamExt, stream::BoxStream};
use lanyard_crypto::{Secret, SecretHash, SecretKind, UnverifiedJwt};
use lanyard_interceptor::{
    Authority, Loaded, Presented, Principal, Resolution, SUBTENANT_HEADER, WORKSPACE_HEADER,
};
use lanyard_proto::{
    convert,
    feed::{internal::v1::WatchInvalidationsRequest, v1::Invalidations},
    session::internal::v1::UseCookieRequest,
};
use lanyard_types::{
    ApiKeyId, Error, Field, IdOrSlug, Permission, Permissions, Reason, Result, Service, Timestamp,
    WorkspaceId, WorkspaceStatus, text,
};

use crate::access_token::{self, Claims};
use crate::{Cached, EffectivePermissions, FEEDS, PeerCache, Session, Workspace};

#[tonic::async_trait]
impl Authority for PeerCache {
    async fn resolve(&self, presented: &Presented) -> Result<Loaded<Resolution>> {
        let named = text::optional(&presented.workspace).field(WORKSPACE_HEADER);
        let (mut resolution, effective_permissions) = if presented.credential.is_empty() {
            (self.resolve_nobody(named?).await?, EffectivePermissions::default())
        } else {
            let (at_home, effective_permissions) =
                match Secret::parse(SecretKind::ApiKey, &presented.credential) {
                    Some(secret) => self.resolve_api_key(&secret).await?,
                    None => self.resolve_access_token(&presented.credential).await?,
                };
            (self.enter(at_home, named?).await?, effective_permissions)
        };
        if let Some(name) = text::optional(&presented.subtenant).field(SUBTENANT_HEADER)? {
            let found = self
                .subtenant(resolution.workspace, &name)
                .await?
                .filter(|id| effective_permissions.hold_in(Some(id.value)));
            let found = found.ok_or_else(|| Error::not_found("subtenant"))?;
            resolution.value.subtenant = found.value;
            resolution.sources.extend(found.sources.iter().cloned());
        }
        // An operator's roles in a subtenant of `system` match no subtenant of the workspace that they have entered.
        resolution.value.subtenant_permissions =
            effective_permissions.permissions_in(Some(resolution.subtenant));
        Ok(resolution)
    }

    async fn use_credential(&self, credential: &str, device: &str) -> Result<()> {
        self.count_use(credential, device).await.map(drop)
    }

    async fn watch(
        &self,
        feed: usize,
        cursor: String,
    ) -> Result<BoxStream<'static, Result<Invalidations>>> {
        self.watch_feed(
            *FEEDS.get(feed).ok_or_else(|| Error::internal("no such feed"))?,
            cursor,
            None,
        )
        .await
    }
}

/// A resolution in `workspace` that allows nothing yet.
fn placed(workspace: &Cached<Workspace>, principal: Principal) -> Loaded<Resolution> {
    let value = Resolution {
        principal,
        workspace: workspace.id,
        credential_workspace: workspace.id,
        subtenant: workspace.default_subtenant,
        read_only: false,
        permissions: Permissions::NONE,
        subtenant_permissions: Permissions::NONE,
        service_identity: None,
        key: None,
        audience: None,
        expires_at: None,
        client_session: None,
    };
    Loaded { value, sources: workspace.sources.clone() }
}

fn empowered(
    workspace: &Cached<Workspace>,
    principal: Principal,
    Loaded { value: effective_permissions, sources }: Loaded<EffectivePermissions>,
) -> (Loaded<Resolution>, EffectivePermissions) {
    let mut resolution = placed(workspace, principal);
    resolution.sources.extend(sources);
    let value = &mut resolution.value;
    (value.permissions, value.subtenant) = (
        effective_permissions.permissions_in(None),
        effective_permissions.only_in.unwrap_or(value.subtenant),
    );
    (value.expires_at, value.service_identity, value.key) = (
        effective_permissions.expires_at,
        effective_permissions.service_identity,
        effective_permissions.key,
    );
    (resolution, effective_permissions)
}

impl PeerCache {
    /// Resolves a credential for a service outside Lanyard, which may ask about one workspace only.
    pub(super) async fn resolve_within(
        &self,
        workspace: WorkspaceId,
        presented: &Presented,
    ) -> Result<Loaded<Resolution>> {
        let credential = presented.credential.as_str();
        let claimed = Secret::parse(SecretKind::ApiKey, credential)
            .map(|secret| secret.workspace())
            .or_else(|| {
                UnverifiedJwt::<Claims>::parse(access_token::KIND, credential)
                    .map(|jwt| jwt.unverified_claims().workspace_id)
            });
        if !credential.is_empty() && claimed != Some(workspace) {
            return Err(Error::invalid_credential());
        }
        let resolution = self.resolve(presented).await?;
        if resolution.workspace == workspace {
            Ok(resolution)
        } else {
            Err(Error::not_found("workspace"))
        }
    }

    /// `resolve_within` through the cache, for a credential that is not empty. It counts no use.
    pub(super) async fn recall(
        &self,
        workspace: WorkspaceId,
        subtenant: &str,
        credential: &str,
    ) -> Result<Cached<Resolution>> {
        let presented = Presented {
            credential: credential.to_owned(),
            workspace: String::new(),
            subtenant: subtenant.to_owned(),
        };
        let key =
            SecretHash::of(&format!("{workspace}\0{}\0{subtenant}{credential}", subtenant.len()));
        let load = || async { self.resolve_within(workspace, &presented).await.map(Some) };
        let resolution = self
            .look_up(&self.shared.resolutions, &key, load)
            .await?
            .ok_or_else(Error::invalid_credential)?;
        self.require_unexpired(resolution.expires_at).map(|()| resolution)
    }

    /// The invalidations of one service, for all workspaces or `only` one.
    pub async fn watch_feed(
        &self,
        owner: Service,
        cursor: String,
        only: Option<WorkspaceId>,
    ) -> Result<BoxStream<'static, Result<Invalidations>>> {
        let request = WatchInvalidationsRequest { cursor, workspace_id: text::or_empty(only) };
        let stream = self.shared.peers.feed(owner).watch_invalidations(request).await?.into_inner();
        Ok(stream.map(|message| Ok(message?.invalidations.unwrap_or_default())).boxed())
    }

    async fn resolve_nobody(
        &self,
        named: Option<IdOrSlug<WorkspaceId>>,
    ) -> Result<Loaded<Resolution>> {
        let workspace = self
            .find_workspace(&named.ok_or_else(Error::invalid_credential)?)
            .await?
            .ok_or_else(|| Error::not_found("workspace"))?;
        workspace.require_active()?;
        Ok(placed(&workspace, Principal::Anonymous))
    }

    async fn resolve_access_token(
        &self,
        token: &str,
    ) -> Result<(Loaded<Resolution>, EffectivePermissions)> {
        let Loaded { value: token, sources } = self.verify_access_token(token).await?;
        if token.claims.cnf.is_some() {
            return Err(Error::new(
                Reason::CredentialInvalid,
                "the token is bound to a DPoP key, and is no bearer token",
            ));
        }
        let (mut resolution, effective_permissions) = empowered(
            &token.workspace,
            token.principal,
            Loaded { value: token.effective_permissions, sources },
        );
        resolution.value.audience = Some(token.claims.aud);
        resolution.value.client_session = token.claims.user.and_then(|user| user.grant_id);
        Ok((resolution, effective_permissions))
    }

    /// Resolves a browser's session cookie. The page itself checks for an idle session, on every request.
    pub async fn resolve_cookie(&self, cookie: &str) -> Result<Loaded<Resolution>> {
        Secret::parse(SecretKind::Cookie, cookie).ok_or_else(Error::invalid_credential)?;
        let request = UseCookieRequest { cookie: cookie.to_owned() };
        let state = self
            .shared
            .peers
            .session()
            .use_cookie(request)
            .await?
            .into_inner()
            .session
            .ok_or_else(Error::revoked_credential)?;
        let expires_at = convert::parse_time(state.absolute_expire_time).trusted()?;
        let session = Session::load(state).trusted()?;
        let (workspace, member) = self.require_live(&session).await?;
        let mut resolution =
            placed(&workspace, Principal::User { user: session.user, session: session.id });
        resolution.value.expires_at = expires_at.into_iter().chain(member.expires_at).min();
        resolution.sources.extend(session.sources.iter().chain(&member.sources).cloned());
        Ok(resolution)
    }

    async fn resolve_api_key(
        &self,
        secret: &Secret,
    ) -> Result<(Loaded<Resolution>, EffectivePermissions)> {
        let (home, id) = (secret.workspace(), secret.record::<ApiKeyId>());
        let key = self
            .load_api_key(home, id, secret.hash().to_vec())
            .await?
            .ok_or_else(Error::invalid_credential)?;
        let effective_permissions = self
            .permissions_of_key(home, &key, key.secret_number - i64::from(key.is_previous_secret))
            .await?;
        let workspace = self.workspace(home).await?;
        if workspace.status == WorkspaceStatus::Closed {
            return Err(Error::revoked_credential());
        }
        workspace.require_active()?;
        Ok(empowered(
            &workspace,
            Principal::ApiKey { id, owner: effective_permissions.user },
            effective_permissions,
        ))
    }

    /// Refuses an expired credential. The interceptor checks this on every call; here it saves further lookups.
    pub(super) fn require_unexpired(&self, expires_at: Option<Timestamp>) -> Result<()> {
        match expires_at {
            Some(at) if at <= self.shared.clock.now() => Err(Error::expired_credential()),
            _ => Ok(()),
        }
    }

    /// Moves a call to the workspace that it names. Only an operator can name a workspace other than their own; to
    /// anybody else it does not exist.
    async fn enter(
        &self,
        mut resolution: Loaded<Resolution>,
        named: Option<IdOrSlug<WorkspaceId>>,
    ) -> Result<Loaded<Resolution>> {
        let Some(named) = named else { return Ok(resolution) };
        let is_operator = resolution.workspace == WorkspaceId::SYSTEM
            && resolution.permissions.allows(&Permission::ENTER_WORKSPACES);
        let target = self
            .find_workspace(&named)
            .await?
            .filter(|target| is_operator || target.id == resolution.workspace);
        let target = target.ok_or_else(|| Error::not_found("workspace"))?;
        if target.id != resolution.workspace {
            resolution.value.workspace = target.id;
            resolution.value.subtenant = target.default_subtenant;
            resolution.value.read_only = target.status == WorkspaceStatus::Closed;
            resolution.sources.extend(target.sources.iter().cloned());
        }
        Ok(resolution)
    }
}
