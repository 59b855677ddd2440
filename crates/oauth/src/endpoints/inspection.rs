//! Token introspection (RFC 7662) and revocation (RFC 7009). A token's format tells its kind, so
//! `token_type_hint` is not needed.

use axum::{
    Extension, Json,
    extract::State,
    http::HeaderMap,
    response::{IntoResponse, Response},
};
use lanyard_authority::{
    Cached, EffectivePermissions, Token, Workspace, access_token::CONTROL_PLANE,
};
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::{convert, session::internal::v1::RevokeAccessTokenRequest};
use lanyard_types::{Reason, Result, Timestamp};
use lanyard_web::Params;
use serde::Serialize;
use serde_json::{Value, json};

use super::{ForClient, Issuer, NO_STORE, Refusal, Shared, refusal::is_verdict};
use crate::{Oauth, clients::Client};

#[derive(Serialize)]
struct Active<T> {
    active: bool,
    token_type: &'static str,
    #[serde(flatten)]
    claims: T,
}

fn token_of(form: &Params) -> Result<&str, Refusal> {
    form.get("token").ok_or_else(|| Refusal::invalid_request("token is required"))
}

/// Only the client that a refresh token was issued to can introspect it.
pub(super) async fn introspect(
    State(oauth): Shared,
    Issuer(workspace): Issuer,
    headers: HeaderMap,
    form: Params,
) -> Result<Response, Refusal> {
    let client = oauth.authenticate(&workspace, &headers, &form).await?;
    if client.is_public() {
        return Err(Refusal::invalid_client("a public client cannot introspect tokens"));
    }
    oauth.require_active_owner(&client).await?;
    let token = token_of(&form)?;
    let active = match Secret::parse(SecretKind::RefreshToken, token) {
        Some(token) => {
            let claims =
                Box::pin(oauth.describe_refresh_token(&workspace, &client, &token)).await?;
            claims.map(|claims| {
                Json(Active { active: true, token_type: "refresh_token", claims }).into_response()
            })
        }
        None => oauth.describe_access_token(&workspace, &client, token).await?.map(|token| {
            let token_type = token.claims.token_type();
            Json(Active { active: true, token_type, claims: &token.claims }).into_response()
        }),
    };
    Ok((NO_STORE, active.unwrap_or_else(|| Json(json!({ "active": false })).into_response()))
        .into_response())
}

pub(super) async fn revoke(
    State(oauth): Shared,
    Issuer(workspace): Issuer,
    headers: HeaderMap,
    form: Params,
) -> Result<Response, Refusal> {
    let client = oauth.authenticate(&workspace, &headers, &form).await?;
    let answer = oauth.revoke_token(&workspace, &client, &form).await.map(|()| NO_STORE);
    Ok((Extension(ForClient(client)), answer).into_response())
}

/// `None` if the token was rejected. An outage stays an error, and never reads as "inactive".
fn unless_refused<T>(outcome: Result<T>) -> Result<Option<T>> {
    outcome.map(Some).or_else(|error| if is_verdict(&error) { Ok(None) } else { Err(error) })
}

impl Oauth {
    pub(crate) async fn live_access_token(
        &self,
        workspace: &Workspace,
        token: &str,
    ) -> Result<Option<Cached<Token>>> {
        Ok(unless_refused(self.cx.peer_cache.access_token(token).await)?
            .filter(|token| token.claims.workspace_id == workspace.id))
    }

    /// Whether the client may introspect the token (RFC 7662 §4).
    async fn may_inspect(&self, client: &Client, token: &Token) -> Result<bool> {
        let (audience, own_id) = (&token.claims.aud, client.id.to_string());
        if client.is_dynamic() {
            return Ok(token.claims.client_id == own_id);
        }
        if *audience == own_id {
            return Ok(true);
        }
        Ok(match self.api_index(client.workspace).await?.served_by(client.id) {
            [] => audience != CONTROL_PLANE || client.registration.control_plane,
            apis => apis.iter().any(|api| api.identifier == *audience),
        })
    }

    /// For a token of an API key with limits, reporting it as active counts as one call by that key.
    async fn describe_access_token(
        &self,
        workspace: &Workspace,
        client: &Client,
        text: &str,
    ) -> Result<Option<Cached<Token>>> {
        let Some(token) = self.live_access_token(workspace, text).await? else { return Ok(None) };
        if !self.may_inspect(client, &token).await? {
            return Ok(None);
        }
        match self.cx.peer_cache.admit_token(&token, text).await {
            Err(error)
                if matches!(error.reason(), Reason::BudgetExceeded | Reason::RateLimited) =>
            {
                Ok(None)
            }
            admitted => Ok(unless_refused(admitted)?.map(|()| token)),
        }
    }

    async fn describe_refresh_token(
        &self,
        workspace: &Workspace,
        client: &Client,
        token: &Secret,
    ) -> Result<Option<Value>, Refusal> {
        let found = self.cx.peers.find_refresh_token(token).await?.filter(|found| !found.is_spent);
        let Some(found) = found.map(|found| found.details) else { return Ok(None) };
        let expires_at = found.expires_at;
        let granted = found
            .application
            .filter(|granted| client.holds(granted) && self.cx.clock.now() < expires_at);
        let live = unless_refused(self.cx.peer_cache.require_live(&found.session).await)?;
        let Some(((_, member), granted)) = live.zip(granted) else { return Ok(None) };
        let (session, resource) = (&found.session, granted.resource.as_deref());
        let mut scopes =
            match self.reach_of_grant(client, session.id, resource, None, &granted.scopes).await {
                Ok(reach) => reach.scopes,
                Err(refusal) if refusal.error.starts_with("invalid_") => return Ok(None),
                Err(trouble) => return Err(trouble),
            };
        let holder = EffectivePermissions::of_user(session.user, member);
        self.cx.peer_cache.withhold_scopes(workspace.id, &holder, &mut scopes).await?;
        Ok(Some(json!({
            "iss": workspace.issuer, "sub": session.user.id, "client_id": client.id, "scope": scopes.join(" "),
            "exp": expires_at.timestamp(), "sid": granted.parent, "workspace_id": workspace.id,
        })))
    }

    /// Revoking an invalid token succeeds. Revoking a refresh token also revokes its access tokens.
    async fn revoke_token(
        &self,
        workspace: &Workspace,
        client: &Client,
        form: &Params,
    ) -> Result<(), Refusal> {
        let (text, own_id) = (token_of(form)?, client.id.to_string());
        let not_its_own =
            || Refusal::new("invalid_grant", "the token was issued to another client");
        if let Some(token) = Secret::parse(SecretKind::RefreshToken, text)
            .filter(|token| token.workspace() == workspace.id)
        {
            let Some(found) = self.cx.peers.find_refresh_token(&token).await? else {
                return Ok(());
            };
            let found = found.details;
            found
                .application
                .filter(|granted| granted.client == client.id)
                .ok_or_else(not_its_own)?;
            return Ok(self.end_application_session(client, found.session.id, "revoked").await?);
        }
        let Some(token) = self.live_access_token(workspace, text).await? else { return Ok(()) };
        if token.claims.client_id != own_id {
            return Err(not_its_own());
        }
        let request = RevokeAccessTokenRequest {
            client_id: client.id.to_string(),
            workspace_id: workspace.id.to_string(),
            id: token.claims.jti.to_string(),
            expire_time: convert::time(Timestamp::from_timestamp(token.claims.exp, 0)),
            actor: Some(client.actor().into()),
        };
        self.cx.peers.session().revoke_access_token(request).await?;
        Ok(())
    }
}
