//! The grants of the token endpoint.

use lanyard_authority::{SessionDetails, Workspace, access_token::Claims, was_issued_after};
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::{
    convert,
    session::internal::v1::{
        Application, EndApplicationSessionsRequest, StartApplicationSessionRequest,
    },
};
use lanyard_types::{Field, Result, SessionId, Timestamp, text};
use lanyard_web::Params;
use serde_json::{Map, Value};

use super::mint::token_response;
use crate::{
    Oauth,
    apis::GrantedAccess,
    assertions::dpop,
    clients::{Client, Grant},
    codes::{self, Code},
    endpoints::Refusal,
    scopes,
};

pub(crate) type Answer = Result<Map<String, Value>, Refusal>;

/// A token request from a client that has proved who it is.
#[derive(Clone, Copy)]
pub(crate) struct TokenRequest<'a> {
    pub(crate) workspace: &'a Workspace,
    pub(crate) client: &'a Client,
    pub(crate) form: &'a Params,
    /// The thumbprint of the DPoP key that the client has proved to hold.
    pub(crate) key: Option<&'a str>,
}

impl<'a> TokenRequest<'a> {
    pub(super) fn required(self, name: &str) -> Result<&'a str, Refusal> {
        self.form.get(name).ok_or_else(|| Refusal::invalid_request(format!("{name} is required")))
    }

    /// The parameter, if it is a secret of this kind and workspace.
    fn secret(self, name: &str, kind: SecretKind) -> Result<Option<Secret>, Refusal> {
        Ok(Secret::parse(kind, self.required(name)?)
            .filter(|secret| secret.workspace() == self.workspace.id))
    }

    /// Refuses a `resource` other than the API that the user consented to.
    fn same_resource(self, granted: Option<&'a str>) -> Result<Option<&'a str>, Refusal> {
        match self.form.get("resource") {
            Some(asked) if Some(asked) != granted => {
                Err(Refusal::invalid_target("resource is not that of the authorization request"))
            }
            _ => Ok(granted),
        }
    }
}

fn invalid_grant(description: &'static str) -> Refusal {
    Refusal::new("invalid_grant", description)
}

impl Oauth {
    pub(crate) async fn grant(&self, token_request: TokenRequest<'_>) -> Answer {
        let grant = token_request.required("grant_type")?.parse();
        let grant = grant.map_err(|problem| {
            Refusal::new("unsupported_grant_type", format!("grant_type {problem}"))
        })?;
        token_request.client.require(grant)?;
        self.require_active_owner(token_request.client).await?;
        if token_request.client.registration.require_dpop && token_request.key.is_none() {
            return Err(dpop::invalid("this client must send a DPoP proof"));
        }
        match grant {
            Grant::ClientCredentials => self.client_credentials(token_request).await,
            Grant::AuthorizationCode => {
                Box::pin(
                    self.redeem_code(
                        token_request,
                        token_request.secret("code", SecretKind::Code)?,
                    ),
                )
                .await
            }
            Grant::RefreshToken => Box::pin(self.refresh_for_client(token_request)).await,
            Grant::TokenExchange => Box::pin(self.exchange(token_request)).await,
            Grant::DeviceCode => {
                let code = token_request.secret("device_code", SecretKind::DeviceCode)?;
                if let Some(code) = &code {
                    Box::pin(self.refuse_while_waiting(token_request.client, code)).await?;
                }
                Box::pin(self.redeem_code(token_request, code)).await
            }
        }
    }

    /// The API and scopes of a token. The scopes are those `asked` for, or else all of `on_offer`
    /// that the client and the API still have.
    pub(super) async fn reach(
        &self,
        client: &Client,
        resource: Option<&str>,
        asked: Option<&str>,
        on_offer: &[&str],
    ) -> Result<GrantedAccess, Refusal> {
        let allowed =
            |scope: &&str| on_offer.contains(scope) && client.registration.has_scope(scope);
        let scopes = asked.map_or_else(
            || on_offer.iter().copied().filter(allowed).map(String::from).collect(),
            scopes::split,
        );
        let beyond = scopes.iter().find(|scope| !allowed(&scope.as_str())).cloned();
        let reach = self.select_api(client, resource, scopes, asked.is_some()).await?;
        beyond.map_or(Ok(reach), |scope| Err(Refusal::scope_not_allowed(&scope)))
    }

    /// [`Self::reach`] for a code or a refresh token, which stops working when its client is removed from the API.
    pub(crate) async fn reach_of_grant(
        &self,
        client: &Client,
        grant: SessionId,
        resource: Option<&str>,
        asked: Option<&str>,
        granted: &[String],
    ) -> Result<GrantedAccess, Refusal> {
        let granted: Vec<_> = granted.iter().map(String::as_str).collect();
        let reach = self.reach(client, resource, asked, &granted).await?;
        let removed_at = reach.api.as_ref().map(|api| api.removal_of(client)).transpose()?;
        if was_issued_after(grant, removed_at.flatten()) {
            Ok(reach)
        } else {
            Err(invalid_grant("the client has been taken off the API since the user allowed it"))
        }
    }

    pub(crate) async fn require_active_owner(&self, client: &Client) -> Result<(), Refusal> {
        if let Some(owner) = client.owner
            && !self
                .cx
                .peer_cache
                .service_identity(client.workspace, owner)
                .await?
                .is_some_and(|owner| owner.active)
        {
            return Err(Refusal::new(
                "unauthorized_client",
                "the service identity that owns this client is disabled or deleted",
            ));
        }
        Ok(())
    }

    /// The client credentials grant. It is served from the cache, and writes nothing.
    async fn client_credentials(&self, token_request: TokenRequest<'_>) -> Answer {
        let TokenRequest { workspace, client, form, .. } = token_request;
        let own = &client.registration;
        let on_offer: Vec<_> = own
            .scopes
            .iter()
            .map(String::as_str)
            .filter(|scope| !scopes::is_standard(scope))
            .collect();
        let mut reach =
            self.reach(client, form.get("resource"), form.get("scope"), &on_offer).await?;
        let (peer_cache, mut withheld) = (&self.cx.peer_cache, Vec::new());
        if let Some(owner) = client.owner {
            let holder = peer_cache.permissions_of_service(workspace.id, owner).await?;
            withheld =
                peer_cache.withhold_scopes(workspace.id, &holder, &mut reach.scopes).await?.value;
        }
        let (keys, now) =
            (self.key_set(workspace, own.access_token_algorithm).await?, self.cx.clock.now());
        let claims = Claims {
            workspace_epoch: Some(workspace.epoch),
            ..self.client_claims(token_request, &reach, &withheld, now)
        };
        Ok(token_response(&keys, now, &claims)?)
    }

    async fn redeem_code(&self, token_request: TokenRequest<'_>, secret: Option<Secret>) -> Answer {
        let TokenRequest { workspace, client, .. } = token_request;
        let unknown = || invalid_grant("the code is not one that was issued to this client");
        let secret = secret.ok_or_else(unknown)?;
        let find = async || {
            codes::store::find(&mut self.cx.store.read(workspace.id).await?, &secret).await
        };
        let code = find()
            .await?
            .filter(|code| {
                code.client == client.id && code.authorization.client_epoch == client.epoch
            })
            .ok_or_else(unknown)?;
        // Check the proof first, so that somebody who only saw a code cannot revoke its session by replaying it.
        check_proof(&code, token_request)?;
        if code.expires_at <= self.cx.clock.now() {
            self.end_application_session(client, secret.record(), "code_reused").await?;
            return Err(invalid_grant("the code has expired"));
        }
        if code.authorization.consent_ends.is_some_and(|end| end <= self.cx.clock.now().timestamp())
        {
            return Err(invalid_grant("the user's consent has expired"));
        }
        let (_, member) = self.cx.peer_cache.require_live(&code.session()).await?;
        let resource = token_request.same_resource(code.authorization.resource.as_deref())?;
        let granted = &code.authorization.scopes;
        let reach = self.reach_of_grant(client, secret.record(), resource, None, granted).await?;
        let mint = self.prepare(token_request, code.user, member, reach).await?;

        let request = self.session_for(token_request, secret.record(), &code);
        if granted.iter().any(|scope| scope == "offline_access") {
            let expires_at = convert::required_time(request.expire_time).trusted()?;
            self.subscribe_offline(client, secret.record(), code.user, expires_at).await?;
        }
        let started =
            self.cx.peers.session().start_application_session(request).await?.into_inner();
        // Revoking a consent deletes its codes and then ends its sessions. This redemption may have escaped both.
        if code.authorization.consent.is_some() && find().await?.is_none() {
            self.end_application_session(client, secret.record(), "consent_revoked").await?;
            return Err(invalid_grant("the user has withdrawn their consent"));
        }
        let session = SessionDetails::parse(started.session).trusted()?;
        // Refuse a code from before the latest sign-in, or whoever kept it would gain the strength of a step-up.
        let signed_in_at = session.session.authenticated_at;
        if signed_in_at.timestamp_micros() != code.authorization.authenticated_at {
            self.end_application_session(client, secret.record(), "revoked").await?;
            return Err(invalid_grant("the user has signed in again since the code was issued"));
        }
        if let Err(error) = self
            .require_allowed(
                workspace,
                &session,
                &client.id.to_string(),
                code.authorization.address,
            )
            .await
        {
            self.end_application_session(client, secret.record(), "revoked").await?;
            return Err(error.into());
        }
        Ok(self.user_tokens(&mint, &session, started.refresh_token, code.authorization.nonce)?)
    }

    fn session_for(
        &self,
        TokenRequest { workspace, client, key, .. }: TokenRequest<'_>,
        id: SessionId,
        code: &Code,
    ) -> StartApplicationSessionRequest {
        let (lifetimes, granted) =
            (client.registration.lifetimes(&workspace.settings), &code.authorization);
        let refreshable = client.registration.may(Grant::RefreshToken);
        let (idle_timeout, lifetime) = if refreshable {
            (lifetimes.refresh_idle, lifetimes.refresh)
        } else {
            (lifetimes.access_token, lifetimes.access_token)
        };
        let consent_ends =
            granted.consent_ends.and_then(|seconds| Timestamp::from_timestamp(seconds, 0));
        StartApplicationSessionRequest {
            workspace_id: workspace.id.to_string(),
            id: id.to_string(),
            application: Some(Application {
                client_id: client.id.to_string(),
                client_epoch: client.epoch,
                parent_id: granted.session.to_string(),
                scopes: granted.scopes.clone(),
                claims: granted.claims.clone(),
                resource: granted.resource.clone().unwrap_or_default(),
                // A confidential client's refresh tokens are bound to its credentials, so it may change its DPoP key.
                key_thumbprint: text::or_empty(key.filter(|_| client.is_public())),
                consent_id: text::or_empty(granted.consent),
            }),
            address: text::or_empty(granted.address),
            refreshable,
            idle_timeout: convert::duration(idle_timeout),
            expire_time: convert::time(
                consent_ends.into_iter().chain([self.cx.clock.now() + lifetime]).min(),
            ),
        }
    }

    async fn refresh_for_client(&self, token_request: TokenRequest<'_>) -> Answer {
        let TokenRequest { workspace, client, form, key } = token_request;
        let unknown =
            || invalid_grant("the refresh token is not one that was issued to this client");
        let token =
            token_request.secret("refresh_token", SecretKind::RefreshToken)?.ok_or_else(unknown)?;
        let found = self.cx.peers.find_refresh_token(&token).await?.ok_or_else(unknown)?.details;
        let granted = found
            .application
            .as_ref()
            .filter(|granted| client.holds(granted))
            .ok_or_else(unknown)?;
        // An unbound refresh token accepts no DPoP key either, since a thief's key would be as good as the client's.
        if client.is_public() && key != granted.key_thumbprint.as_deref() {
            return Err(invalid_grant(
                "the request's DPoP key is not the one that the refresh token was issued for",
            ));
        }
        let (_, member) = self.cx.peer_cache.require_live(&found.session).await?;
        // A confidential client calls from its own server, which says nothing of where the user is.
        let address = if client.is_public() {
            lanyard_authority::request_meta().address
        } else {
            found.address
        };
        self.require_allowed(workspace, &found, &client.id.to_string(), address).await?;

        let resource = token_request.same_resource(granted.resource.as_deref())?;
        let reach = self
            .reach_of_grant(client, found.session.id, resource, form.get("scope"), &granted.scopes)
            .await?;
        let mint = self.prepare(token_request, found.session.user, member, reach).await?;
        let idle_timeout = client.registration.lifetimes(&workspace.settings).refresh_idle;
        let (details, successor) = self.cx.peers.rotate_refresh_token(&token, idle_timeout).await?;
        Ok(self.user_tokens(&mint, &details, successor, None)?)
    }

    pub(crate) async fn end_application_session(
        &self,
        client: &Client,
        id: SessionId,
        reason: &str,
    ) -> Result<()> {
        let request = EndApplicationSessionsRequest {
            workspace_id: client.workspace.to_string(),
            client_id: client.id.to_string(),
            id: id.to_string(),
            reason: reason.to_owned(),
            actor: Some(client.actor().into()),
            ..Default::default()
        };
        self.cx.peers.session().end_application_sessions(request).await?;
        Ok(())
    }
}

/// Whether the redemption comes from whoever made the authorization request.
fn check_proof(
    code: &Code,
    TokenRequest { form, key, .. }: TokenRequest<'_>,
) -> Result<(), Refusal> {
    let granted = &code.authorization;
    if form
        .get("redirect_uri")
        .map_or(granted.redirect_uri_sent, |sent| sent != granted.redirect_uri)
    {
        return Err(invalid_grant("redirect_uri is not that of the authorization request"));
    }
    if !code.accepts_verifier(form.get("code_verifier")) {
        return Err(invalid_grant(
            "code_verifier does not match the code_challenge of the authorization request",
        ));
    }
    if granted.key.is_some() && granted.key.as_deref() != key {
        return Err(invalid_grant(
            "the code needs a DPoP proof by the key of the authorization request",
        ));
    }
    Ok(())
}
