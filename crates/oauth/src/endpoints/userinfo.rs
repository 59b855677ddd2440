//! The userinfo endpoint (OpenID Connect Core §5.3).

use axum::{
    Extension, Json,
    extract::State,
    http::{HeaderMap, Method, StatusCode},
    response::{IntoResponse, Response},
};
use lanyard_authority::{Token, Workspace};
use lanyard_interceptor::Principal;
use lanyard_web::Params;
use serde_json::{Map, Value};

use super::{ForClient, Issuer, NO_STORE, Refusal, Shared, client_auth::authorization};
use crate::{Oauth, assertions::dpop::Purpose, scopes};

pub(super) async fn userinfo(
    State(oauth): Shared,
    Issuer(workspace): Issuer,
    method: Method,
    headers: HeaderMap,
    form: Params,
) -> Result<Response, Refusal> {
    // The access token is never read from the query, which ends up in logs.
    let bound = authorization(&headers, "DPoP");
    let text = match (
        authorization(&headers, "Bearer").or(bound),
        form.get("access_token").filter(|_| method == Method::POST),
    ) {
        (Some(token), None) | (None, Some(token)) => token,
        (None, None) => {
            return Err(Refusal::of_bearer(
                StatusCode::UNAUTHORIZED,
                "",
                "an access token is required",
            ));
        }
        (Some(_), Some(_)) => {
            return Err(Refusal::of_bearer(
                StatusCode::BAD_REQUEST,
                "invalid_request",
                "send the access token in one way only",
            ));
        }
    };
    let token = oauth.live_access_token(&workspace, text).await?;
    let token = token.ok_or_else(|| {
        Refusal::of_bearer(
            StatusCode::UNAUTHORIZED,
            "invalid_token",
            "the access token is not valid, has expired or was revoked",
        )
    })?;
    let purpose = Purpose { method, endpoint: "userinfo", access_token: bound };
    match (&token.claims.cnf, bound) {
        (None, None) => {}
        (Some(own), Some(_)) if oauth.proven_key(&workspace, &headers, purpose).await.map_err(Refusal::of_dpop)?.as_ref() == Some(&own.jkt) => {}
        _ => return Err(Refusal::new("invalid_token", "a token that is bound to a key needs the scheme DPoP and a proof by that key, and any other the scheme Bearer").of_dpop()),
    }
    let client = oauth.active_client(workspace.id, &token.claims.client_id, |_| true).await?;
    let answer = oauth.user_claims(&workspace, &token).await.map(|claims| (NO_STORE, Json(claims)));
    Ok((client.map(|client| Extension(ForClient(client))), answer).into_response())
}

impl Oauth {
    async fn user_claims(
        &self,
        workspace: &Workspace,
        token: &Token,
    ) -> Result<Map<String, Value>, Refusal> {
        let granted: Vec<_> = token.claims.scopes().collect();
        let (Principal::Client { user: Some(user), .. }, true) =
            (token.principal, granted.contains(&scopes::OPENID))
        else {
            return Err(Refusal::of_bearer(
                StatusCode::FORBIDDEN,
                "insufficient_scope",
                "this needs a user's token with the scope openid",
            ));
        };
        let named: Vec<_> =
            token.claims.user.iter().flat_map(|user| &user.userinfo).map(String::as_str).collect();
        let mut claims = self.profile(workspace.id, user).await?.claims(&granted, &named);
        for (name, value) in [
            ("sub", user.id.to_string()),
            ("workspace_id", workspace.id.to_string()),
            ("workspace", workspace.slug.clone()),
        ] {
            claims.insert(name.to_owned(), value.into());
        }
        Ok(claims)
    }
}
