//! `/badges`: the public keys and status that anybody needs to verify a badge.

use axum::{
    Json, Router,
    extract::{Path, State},
    http::{StatusCode, header},
    response::{IntoResponse, Response},
    routing::get,
};
use lanyard_types::{Field, Reason, Result, Slug};
use serde_json::{Value, json};

use super::{keys, store};
use crate::Identity;

pub(crate) fn routes() -> Router<Identity> {
    Router::new()
        .route("/badges/keys/{kind}", get(key_set))
        .route("/badges/status/{id}", get(status))
}

async fn key_set(State(identity): State<Identity>, Path(kind): Path<String>) -> Response {
    let find = async {
        identity.cx.rate_limit.admit_lookup(&lanyard_authority::request_meta())?;
        let kind: Slug = kind.parse().field("kind")?;
        Ok(
            json!({ "keys": keys::store::published(&mut identity.read_at_home().await?, kind.as_str()).await? }),
        )
    };
    respond(find.await, "public, max-age=60")
}

async fn status(State(identity): State<Identity>, Path(id): Path<String>) -> Response {
    let find = async {
        identity.cx.rate_limit.admit_lookup(&lanyard_authority::request_meta())?;
        let (id, mut tx) = (id.parse().field("id")?, identity.read_at_home().await?);
        Ok(json!({ "id": id, "status": store::get(&mut tx, id).await?.status(tx.now()) }))
    };
    respond(find.await, "no-store")
}

fn respond(outcome: Result<Value>, caching: &'static str) -> Response {
    let (status, caching, body) = match outcome.inspect_err(lanyard_types::Error::log) {
        Ok(body) => (StatusCode::OK, caching, body),
        Err(error) => {
            let status = match error.reason() {
                Reason::NotFound | Reason::InvalidArgument | Reason::IndividualsOff => {
                    StatusCode::NOT_FOUND
                }
                Reason::RateLimited => StatusCode::TOO_MANY_REQUESTS,
                _ => StatusCode::SERVICE_UNAVAILABLE,
            };
            (status, "no-store", json!({ "error": error.message() }))
        }
    };
    (
        status,
        [(header::CACHE_CONTROL, caching), (header::ACCESS_CONTROL_ALLOW_ORIGIN, "*")],
        Json(body),
    )
        .into_response()
}
