//! What a client's access token depends on: the client, its access to the token's API, and the token's own id.

use lanyard_interceptor::{Loaded, Source};
use lanyard_proto::{
    convert,
    feed::v1::ResourceVersion,
    oauth::internal::v1::{ApiAccess, ClientState, LookUpApiAccessRequest},
    session::internal::v1::{LookUpAccessTokenRequest, LookUpRevocationListRequest},
};
use lanyard_types::{
    ClientId, Error, Field, Result, Service, ServiceIdentityId, Timestamp, TokenId, WorkspaceId,
    text,
};
use uuid::Uuid;

use crate::access_token::{CONTROL_PLANE, Issue};
use crate::{Cached, PeerCache, member::is_no_later, source};

/// Whether a token or a session was made after `end`, going by the time in its id.
pub fn was_issued_after(id: impl Into<Uuid>, end: Option<Timestamp>) -> bool {
    end.is_none_or(|end| !is_no_later(id, end))
}

/// The client of a token that is in force.
pub(super) struct TokenClient {
    pub(super) id: ClientId,
    pub(super) owner: Option<ServiceIdentityId>,
    state: Cached<ClientState>,
    api: Option<Cached<ApiAccess>>,
}

impl TokenClient {
    /// Whether both the client and the token's API still have `scope`.
    pub(super) fn has_scope(&self, scope: &String) -> bool {
        self.state.scopes.contains(scope)
            && self.api.as_ref().is_none_or(|api| api.scopes.contains(scope))
    }
}

impl PeerCache {
    /// Refuses a client's token if the client's epoch has changed, it has lost access to the token's API, or the
    /// token's id has been revoked.
    pub(super) async fn require_client(
        &self,
        workspace: WorkspaceId,
        issue: &Issue,
        sources: &mut Vec<Source>,
    ) -> Result<TokenClient> {
        let (id, epoch) =
            (issue.client_id.parse().map_err(|_| Error::invalid_credential())?, issue.client_epoch);
        let mut state = self.client(workspace, id).await?.ok_or_else(Error::revoked_credential)?;
        let lacks_audience =
            |state: &ClientState| issue.aud == CONTROL_PLANE && !state.control_plane();
        if state.epoch < epoch || lacks_audience(&state) {
            state =
                self.fresh().client(workspace, id).await?.ok_or_else(Error::revoked_credential)?;
        }
        if !state.active
            || state.epoch != epoch
            || lacks_audience(&state)
            || self.is_revoked(workspace, id, issue.jti).await?
        {
            return Err(Error::revoked_credential());
        }
        let api = if ["", CONTROL_PLANE, &issue.client_id].contains(&issue.aud.as_str()) {
            None
        } else {
            Some(self.require_api_access(workspace, id, issue).await?)
        };
        sources
            .extend(state.sources.iter().chain(api.iter().flat_map(|api| &api.sources)).cloned());
        sources.push(source(
            Service::Session,
            ResourceVersion::new(workspace, "access_token", issue.jti, 1),
        ));
        let owner = text::optional(&state.service_identity_id).trusted()?;
        Ok(TokenClient { id, owner, state, api })
    }

    async fn require_api_access(
        &self,
        workspace: WorkspaceId,
        client: ClientId,
        issue: &Issue,
    ) -> Result<Cached<ApiAccess>> {
        let load = || async {
            let request = LookUpApiAccessRequest {
                workspace_id: workspace.to_string(),
                client_id: client.to_string(),
                identifier: issue.aud.clone(),
            };
            let found = self.shared.peers.oauth().look_up_api_access(request).await?.into_inner();
            Ok(found.access.map(|value| {
                let api = ResourceVersion::new(workspace, "api", &value.api_id, value.version);
                Loaded { sources: vec![source(Service::Oauth, api)], value }
            }))
        };
        let key = (workspace, client, issue.aud.clone());
        let access = self.look_up(&self.shared.api_access, &key, load).await?;
        let access = access.ok_or_else(Error::revoked_credential)?;
        let removed_at = convert::parse_time(access.remove_time).trusted()?;
        if was_issued_after(issue.jti, removed_at) {
            Ok(access)
        } else {
            Err(Error::revoked_credential())
        }
    }

    /// Looks in the client's revocation list, so that a new token costs no query. If the list is too long, or changes
    /// faster than it loads, the session service is asked about the one token.
    async fn is_revoked(
        &self,
        workspace: WorkspaceId,
        client: ClientId,
        id: TokenId,
    ) -> Result<bool> {
        let load = || async {
            let request = LookUpRevocationListRequest {
                workspace_id: workspace.to_string(),
                client_id: client.to_string(),
            };
            let list =
                self.shared.peers.session().look_up_revocation_list(request).await?.into_inner();
            let ids = list.ids.iter().map(|id| id.parse()).collect::<Result<_, _>>().trusted()?;
            let version = ResourceVersion::new(workspace, "revocation_list", client, list.version);
            Ok(Some(Loaded {
                value: (!list.too_long).then_some(ids),
                sources: vec![source(Service::Session, version)],
            }))
        };
        if let Ok(Some(list)) =
            self.look_up(&self.shared.revocation_lists, &(workspace, client), load).await
            && let Some(ids) = &list.value
        {
            return Ok(ids.contains(&id));
        }
        let request =
            LookUpAccessTokenRequest { workspace_id: workspace.to_string(), id: id.to_string() };
        Ok(self.shared.peers.session().look_up_access_token(request).await?.into_inner().revoked)
    }
}
