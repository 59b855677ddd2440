//! Token exchange (RFC 8693): a client that has been sent a user's token gets a narrower one, to act for them
//! at an API. Nothing is written.

use lanyard_authority::access_token::{CONTROL_PLANE, Claims, Delegate, KIND, UserClaims};
use lanyard_crypto::UnverifiedJwt;

use super::{Answer, TokenRequest, mint::token_response};
use crate::{Oauth, endpoints::Refusal, scopes};

const ACCESS_TOKEN: &str = "urn:ietf:params:oauth:token-type:access_token";
const LONGEST_CHAIN: usize = 5;

impl Oauth {
    pub(super) async fn exchange(&self, token_request: TokenRequest<'_>) -> Answer {
        let TokenRequest { workspace, client, form, .. } = token_request;
        if token_request.required("subject_token_type")? != ACCESS_TOKEN
            || form.get("requested_token_type").is_some_and(|kind| kind != ACCESS_TOKEN)
        {
            return Err(Refusal::invalid_request(
                "only an access token is exchanged, and only for another",
            ));
        }
        self.check_actor(token_request).await?;
        let unusable = || {
            Refusal::invalid_request(
                "subject_token is not a user's valid token that is meant for this client",
            )
        };
        let text = token_request.required("subject_token")?;
        let token = self.live_access_token(workspace, text).await?.ok_or_else(unusable)?;
        let source_key = UnverifiedJwt::<Claims>::parse(KIND, text)
            .and_then(|jwt| jwt.key_id().parse().ok())
            .ok_or_else(unusable)?;
        let source = &token.claims;
        let (user, issue) = source.user.clone().zip(source.issue()).ok_or_else(unusable)?;
        if source.aud != client.id.to_string()
            && self
                .api(workspace.id, &source.aud)
                .await?
                .is_none_or(|api| api.server_client_id != Some(client.id))
        {
            return Err(unusable());
        }
        require_key(token_request, source)?;
        if source.delegates().count() >= LONGEST_CHAIN {
            return Err(Refusal::invalid_request(format!(
                "subject_token has been exchanged {LONGEST_CHAIN} times"
            )));
        }
        let resource = match (form.get("resource"), form.get("audience")) {
            (Some(resource), Some(audience)) if resource != audience => {
                return Err(Refusal::invalid_target("a token is for one resource"));
            }
            (resource, audience) => resource
                .or(audience)
                .ok_or_else(|| Refusal::invalid_request("resource is required"))?,
        };
        // A scope that the user gave for one API would become a permission of Lanyard's own.
        if resource == CONTROL_PLANE {
            return Err(Refusal::invalid_target(
                "no token is exchanged for one of the control plane",
            ));
        }
        let granted = source.scopes().chain(token.withheld_scopes.iter().map(String::as_str));
        let on_offer: Vec<_> = granted.filter(|scope| *scope != scopes::OFFLINE).collect();
        let mut reach = self.reach(client, Some(resource), form.get("scope"), &on_offer).await?;
        let withheld: Vec<_> =
            reach.scopes.extract_if(.., |scope| token.withheld_scopes.contains(scope)).collect();
        let session =
            self.cx.peers.find_session(workspace.id, user.grant_id.unwrap_or(user.sid)).await?;
        let session = session.ok_or_else(unusable)?;
        // RFC 8693 §2.2.2 has one error for a token that a policy is against.
        self.require_allowed(workspace, &session, &client.id.to_string(), session.address)
            .await
            .map_err(|error| match Refusal::from(error) {
                refusal if refusal.error == "invalid_grant" => {
                    Refusal::invalid_request(refusal.description)
                }
                trouble => trouble,
            })?;

        let (keys, now) = (
            self.key_set(workspace, client.registration.access_token_algorithm).await?,
            self.cx.clock.now(),
        );
        let (own, has) = (self.client_claims(token_request, &reach, &withheld, now), |wanted| {
            reach.scopes.iter().any(|scope| scope == wanted)
        });
        let user = UserClaims {
            userinfo: Vec::new(),
            roles: user.roles.filter(|_| has(scopes::ROLES)),
            external_id: if has(scopes::EXTERNAL_ID) { user.external_id } else { String::new() },
            ..user
        };
        let act = Delegate {
            sub: client.id.to_string(),
            source: issue,
            source_key,
            act: source.act.clone(),
        };
        let claims = Claims {
            sub: source.sub.clone(),
            exp: own.exp.min(source.exp),
            user: Some(user),
            act: Some(act.into()),
            ..own
        };
        let mut response = token_response(&keys, now, &claims)?;
        response.insert("issued_token_type".to_owned(), ACCESS_TOKEN.into());
        Ok(response)
    }

    /// Checks `actor_token`, if one is sent. The actor is always the client, so the token must be the client's own.
    async fn check_actor(&self, token_request: TokenRequest<'_>) -> Result<(), Refusal> {
        let token = match (
            token_request.form.get("actor_token"),
            token_request.form.get("actor_token_type"),
        ) {
            (None, None) => return Ok(()),
            (Some(token), Some(ACCESS_TOKEN)) => {
                self.live_access_token(token_request.workspace, token).await?
            }
            _ => None,
        };
        match token.filter(|token| token.claims.sub == token_request.client.id.to_string()) {
            Some(token) => require_key(token_request, &token.claims),
            None => Err(Refusal::invalid_request(
                "actor_token must be an access token that this client has got for itself",
            )),
        }
    }
}

fn require_key(token_request: TokenRequest<'_>, token: &Claims) -> Result<(), Refusal> {
    match &token.cnf {
        Some(own) if token_request.key != Some(&own.jkt) => Err(Refusal::invalid_request(
            "a token that is bound to a key is exchanged only with a DPoP proof by that key",
        )),
        _ => Ok(()),
    }
}
