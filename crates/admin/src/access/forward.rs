//! Forward auth: a proxy asks whether to let a request through to a service in any language.
//!
//! The rule is in the path, which only the proxy's config sets. Envoy appends the client's own path and
//! query to it, so neither of those is read.

use std::{collections::HashMap, mem::take, sync::Arc};

use axum::{
    Router,
    extract::{Path, State},
    response::{IntoResponse, Response},
    routing::any,
};
use http::{HeaderMap, StatusCode, header};
use lanyard_interceptor::{DEVICE_HEADER, bearer};
use lanyard_types::{AccessMask, Error, Field, Reason, Resource, Result, text};

use super::{Question, Who};
use crate::{Admin, credentials};

const RULE: &str = "/access/{workspace}/{subtenant}/{audience}/{permission}/{resource}";
const RESOURCE_HEADER: &str = "lanyard-resource-id";
/// As the audience, it lets only API keys pass. As the permission or the resource, it means that none is needed.
const NONE: &str = "-";

pub(crate) fn routes() -> Router<Arc<Admin>> {
    ["", "/", "/{*rest}"]
        .into_iter()
        .fold(Router::new(), |router, rest| router.route(&format!("{RULE}{rest}"), any(decide)))
}

/// A refusal is 401 or 403, since nginx passes those on and treats any other as a fault. An outage is 503.
async fn decide(
    State(admin): State<Arc<Admin>>,
    Path(rule): Path<HashMap<String, String>>,
    headers: HeaderMap,
) -> Response {
    let error = match admin.admit(&rule, &headers).await {
        Ok(identity) => return ([(header::CACHE_CONTROL, "no-store")], identity).into_response(),
        Err(error) => error,
    };
    error.log();
    let status = match error.reason() {
        Reason::Unavailable | Reason::Overloaded | Reason::Internal => {
            StatusCode::SERVICE_UNAVAILABLE
        }
        reason if reason.code() == tonic::Code::Unauthenticated => StatusCode::UNAUTHORIZED,
        _ => StatusCode::FORBIDDEN,
    };
    let challenge = (status == StatusCode::UNAUTHORIZED)
        .then_some([(header::WWW_AUTHENTICATE, r#"Bearer realm="lanyard""#)]);
    let headers = [
        ("lanyard-reason", error.reason().as_str()),
        ("cache-control", "no-store"),
        ("x-content-type-options", "nosniff"),
    ];
    let delay = error.delay().map(|delay| [(header::RETRY_AFTER, delay.as_secs() + 1)]);
    (status, challenge, delay, headers, format!("{}\n", error.message())).into_response()
}

/// `rule` is a type and a mask, such as `post:1`.
fn resource(rule: &str, headers: &HeaderMap) -> Result<Option<(AccessMask, Resource)>> {
    if rule == NONE {
        return Ok(None);
    }
    let parsed = rule.split_once(':').and_then(|(kind, mask)| Some((kind, mask.parse().ok()?)));
    let (kind, mask) = parsed.ok_or_else(|| {
        Error::invalid(
            "resource",
            "must be a type and a mask in decimal, such as post:1, or else -",
        )
    })?;
    Ok(Some((
        AccessMask(mask).or_view(),
        Resource::new(kind, lanyard_interceptor::header(headers, RESOURCE_HEADER)?)?,
    )))
}

impl Admin {
    /// Returns the headers that identify the caller. All are always set, so that a proxy which copies them leaves none
    /// of the client's own.
    async fn admit(
        &self,
        rule: &HashMap<String, String>,
        headers: &HeaderMap,
    ) -> Result<[(&'static str, String); 9]> {
        let part = |name: &str| rule.get(name).map_or("", String::as_str);
        let permission = Some(part("permission"))
            .filter(|name| *name != NONE)
            .map(str::parse)
            .transpose()
            .field("permission")?;
        let workspace = self
            .cx
            .peer_cache
            .find_workspace(&part("workspace").parse().field("workspace")?)
            .await?;
        let workspace = workspace.ok_or_else(|| Error::not_found("workspace"))?.id;
        let credential = bearer(headers)?;
        let (peer_cache, audience) =
            (&self.cx.peer_cache, Some(part("audience")).filter(|it| *it != NONE));
        let resolution =
            peer_cache.authenticate(workspace, part("subtenant"), credential, audience).await?;
        permission
            .iter()
            .try_for_each(|needed| resolution.subtenant_permissions.require(needed))?;
        let mut held = None;
        if let Some((mask, resource)) = resource(part("resource"), headers)? {
            let question = Question {
                workspace,
                subtenant: Some(resolution.subtenant),
                permission,
                resource: Some(resource),
                mask,
            };
            let answer = self.answer(&Who::Presented(&resolution), &question, false).await?;
            if !answer.allowed {
                return Err(Error::new(Reason::GrantMissing, "no grant allows this"));
            }
            held = Some(answer.mask.0);
        }
        let device = lanyard_interceptor::header(headers, DEVICE_HEADER)?;
        peer_cache.admit(&resolution, credential, device).await?;
        let mut who = credentials::show(&resolution);
        // A key is never its owner: a service that went by the user's id would let it do all that they can.
        let owner = match resolution.key {
            Some(_) => take(&mut who.user_id) + &take(&mut who.service_identity_id),
            None => String::new(),
        };
        Ok([
            ("lanyard-workspace-id", who.workspace_id),
            ("lanyard-subtenant-id", who.subtenant_id),
            ("lanyard-user-id", who.user_id),
            ("lanyard-api-key-id", who.api_key_id),
            ("lanyard-root-api-key-id", who.root_api_key_id),
            ("lanyard-api-key-owner-id", owner),
            ("lanyard-client-id", who.client_id),
            ("lanyard-service-identity-id", who.service_identity_id),
            ("lanyard-mask", text::or_empty(held)),
        ])
    }
}
