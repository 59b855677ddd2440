//! A SCIM 2.0 server (RFC 7643 and RFC 7644) under `/scim/{slug}/v2`. Its Users are the workspace's own
//! users and its Groups the teams, and it changes them by the same rules as the RPCs.

pub(crate) mod adoption;
mod discovery;
mod filter;
mod groups;
mod patch;
mod profile;
mod query;
mod refusal;
mod removal;
mod schema;
mod store;
mod users;

use axum::{
    Router,
    body::Bytes,
    extract::{
        Path, State,
        rejection::{BytesRejection, PathRejection},
    },
    http::{HeaderMap, Method, StatusCode, Uri, header},
    response::{IntoResponse, Response},
    routing::any,
};
use lanyard_interceptor::Principal;
use lanyard_runtime::Call;
use lanyard_types::{Error, Permission, Timestamp, parse_uuid};
use patch::Operation;
use query::Query;
use refusal::{Outcome, Refusal};
use removal::Update;
use schema::{Document, GROUP, Resource, USER};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};
pub(crate) use users::attributes_of;
use uuid::Uuid;

use crate::{Identity, tenancy::workspaces::home};

pub(crate) fn routes() -> Router<Identity> {
    Router::new().route("/scim/{slug}/v2/{*rest}", any(serve))
}

/// One authenticated SCIM request.
struct Scim<'a> {
    identity: &'a Identity,
    call: &'a Call,
    headers: &'a HeaderMap,
    /// The base URL, up to and including `/v2`.
    base: String,
}

/// What a PUT, PATCH or DELETE asks for.
enum Edit {
    Replace(Document),
    Patch(Vec<Operation>),
    Delete,
}

impl Edit {
    /// The document that replaces `now`, or `None` for a deletion.
    fn apply(self, resource: &'static Resource, mut now: Document) -> Outcome<Option<Document>> {
        match self {
            Self::Replace(document) => Ok(Some(document)),
            Self::Patch(operations) => {
                operations.into_iter().try_for_each(|operation| operation.apply(&mut now))?;
                resource.read(now.into()).map(Some)
            }
            Self::Delete => Ok(None),
        }
    }
}

async fn serve(
    State(identity): State<Identity>,
    path: Result<Path<(String, String)>, PathRejection>,
    (method, uri, headers): (Method, Uri, HeaderMap),
    body: Result<Bytes, BytesRejection>,
) -> Outcome<Response> {
    let (slug, rest) = path.map(|path| path.0).unwrap_or_default();
    let path: Vec<_> = rest.split('/').filter(|part| !part.is_empty()).collect();
    let call = identity
        .cx
        .http_authenticator
        .admit(&headers, method == Method::GET || path.last() == Some(&".search"))
        .await?;
    let workspace = identity.cx.peer_cache.workspace(call.credential_workspace()?).await?;
    if workspace.slug != slug || workspace.id != call.workspace()? {
        return Err(Error::not_found("workspace").into());
    }
    if !matches!(call.principal(), Principal::ApiKey { .. }) {
        return Err(Refusal::status(
            StatusCode::FORBIDDEN,
            "SCIM takes an API key of the workspace",
        ));
    }
    home::refuse_at_home(workspace.id)?;
    let body = body.map_err(|rejection| {
        Refusal::status(
            rejection.status(),
            format!(
                "the body must arrive whole, and be at most {} bytes",
                identity.cx.limits.request_bytes
            ),
        )
    })?;
    let base = format!("{}/scim/{slug}/v2", identity.cx.public_url);
    let scim = Scim { identity: &identity, call: &call, headers: &headers, base };
    let outcome =
        Box::pin(scim.route(&method, &path, uri.query().unwrap_or_default(), &body)).await;
    if let Some(reason) = outcome.as_ref().err().and_then(|refusal| refusal.reason) {
        identity.cx.http_authenticator.note_failure(&call, "scim", reason).await;
    }
    outcome
}

fn respond(status: StatusCode, body: &Value) -> Response {
    (
        status,
        [(header::CONTENT_TYPE, "application/scim+json"), (header::CACHE_CONTROL, "no-store")],
        body.to_string(),
    )
        .into_response()
}

fn parse(body: &[u8]) -> Outcome<Value> {
    match lanyard_types::json::parse(body.strip_prefix(b"\xef\xbb\xbf").unwrap_or(body)) {
        Ok(object @ Value::Object(_)) => Ok(object),
        Ok(_) => Err(Refusal::new("invalidSyntax", "the body must be a JSON object")),
        Err(problem) => Err(Refusal::new("invalidSyntax", format!("the body {problem}"))),
    }
}

fn id_if_matching<Id: From<Uuid>>(filter: &filter::Filter, resource: &Document) -> Option<Id> {
    parse_uuid(resource.get("id")?.as_str()?)
        .ok()
        .filter(|_| filter.matches(resource))
        .map(Into::into)
}

fn version_of(resource: &Document) -> &str {
    resource.get("meta").and_then(|meta| meta.get("version")?.as_str()).unwrap_or_default()
}

impl Scim<'_> {
    async fn route(
        &self,
        method: &Method,
        path: &[&str],
        query: &str,
        body: &[u8],
    ) -> Outcome<Response> {
        let (resource, permissions, rest) = match path {
            ["Users", rest @ ..] => {
                (&USER, ["users:read", "users:create", "users:update", "users:delete"], rest)
            }
            ["Groups", rest @ ..] => {
                (&GROUP, ["teams:read", "teams:create", "teams:update", "teams:delete"], rest)
            }
            _ => return discovery::respond(&self.base, method, path, query),
        };
        // Every response shows the resource, so every method needs the read permission.
        let [read, create, update, delete] =
            permissions.map(|name| move || self.call.require(&Permission::named(name)));
        read()?;
        let id = |text: &str| parse_uuid(text).map_err(|_| Error::not_found(resource.name));
        let query = match rest {
            [".search"] if method == Method::POST => Query::from_body(resource, &parse(body)?)?,
            _ => Query::from_url(resource, query)?,
        };
        let (status, found) = match (method.as_str(), rest) {
            ("GET", []) | ("POST", [".search"]) => {
                return Ok(respond(StatusCode::OK, &self.list(resource, &query).await?));
            }
            ("POST", []) => {
                create()?;
                (StatusCode::CREATED, self.create(resource, resource.read(parse(body)?)?).await?)
            }
            ("GET", [text]) => {
                let found = self.get(resource, id(text)?).await?;
                (
                    if self.lists(header::IF_NONE_MATCH, &found) == Some(true) {
                        StatusCode::NOT_MODIFIED
                    } else {
                        StatusCode::OK
                    },
                    found,
                )
            }
            ("PUT", [text]) => {
                update()?;
                (
                    StatusCode::OK,
                    self.update(resource, id(text)?, Update::Replace, parse(body)?).await?,
                )
            }
            ("PATCH", [text]) => {
                update()?;
                let edited = self.update(resource, id(text)?, Update::Patch, parse(body)?).await?;
                // A group can have very many members, so it is returned only if the request names attributes.
                (
                    if resource == &GROUP && !query.names_attributes() {
                        StatusCode::NO_CONTENT
                    } else {
                        StatusCode::OK
                    },
                    edited,
                )
            }
            ("DELETE", [text]) => {
                delete()?;
                self.edit(resource, id(text)?, Edit::Delete).await?;
                return Ok(StatusCode::NO_CONTENT.into_response());
            }
            (_, [] | [_]) => return Err(Refusal::wrong_method()),
            _ => return Err(Error::not_found("endpoint").into()),
        };
        let location = found
            .get("meta")
            .and_then(|meta| meta.get("location")?.as_str())
            .unwrap_or_default()
            .to_owned();
        let place =
            if status == StatusCode::CREATED { header::LOCATION } else { header::CONTENT_LOCATION };
        let headers = [(header::ETAG, version_of(&found).to_owned()), (place, location)];
        Ok(match status {
            StatusCode::NO_CONTENT | StatusCode::NOT_MODIFIED => (status, headers).into_response(),
            _ => (headers, respond(status, &query.project(found))).into_response(),
        })
    }

    async fn list(&self, resource: &Resource, query: &Query) -> Outcome<Value> {
        if query.filter.as_ref().is_some_and(|filter| filter.mentions("emails")) {
            self.index_emails().await?;
        }
        let mut tx = self.identity.cx.store.read(self.call.workspace()?).await?;
        let (total, page) = if resource == &USER {
            self.list_users(&mut tx, query).await?
        } else {
            self.list_groups(&mut tx, query).await?
        };
        Ok(query::list_response(
            total,
            query.skip + 1,
            page.into_iter().map(|found| query.project(found)).collect(),
        ))
    }

    async fn get(&self, resource: &Resource, id: Uuid) -> Outcome<Document> {
        let mut tx = self.identity.cx.store.read(self.call.workspace()?).await?;
        let mut found = if resource == &USER {
            self.users(&mut tx, &[id.into()]).await?
        } else {
            self.groups(&mut tx, &[id.into()], true).await?
        };
        Ok(found.pop().ok_or_else(|| Error::not_found(resource.name))?)
    }

    async fn create(&self, resource: &Resource, document: Document) -> Outcome<Document> {
        if resource == &USER {
            self.create_user(document).await
        } else {
            self.create_group(document).await
        }
    }

    async fn edit(&self, resource: &Resource, id: Uuid, edit: Edit) -> Outcome<Document> {
        if resource == &USER {
            self.edit_user(id.into(), edit).await
        } else {
            self.edit_group(id.into(), edit).await
        }
    }

    /// Whether a conditional header has the resource's version, if it was sent.
    fn lists(&self, name: header::HeaderName, resource: &Document) -> Option<bool> {
        let bare = |tag: &str| tag.trim().trim_start_matches("W/").to_owned();
        let sent = self.headers.get(name)?.to_str().unwrap_or_default();
        Some(
            sent.trim() == "*"
                || sent.split(',').any(|tag| bare(tag) == bare(version_of(resource))),
        )
    }

    fn check_version(&self, resource: &Document) -> Outcome<()> {
        match self.lists(header::IF_MATCH, resource) {
            Some(false) => Err(Refusal::status(
                StatusCode::PRECONDITION_FAILED,
                "it has changed since it was read",
            )),
            _ => Ok(()),
        }
    }

    fn url(&self, resource: &Resource, id: impl Into<Uuid>) -> String {
        format!("{}{}/{}", self.base, resource.endpoint, id.into())
    }

    /// Adds what the server says of a resource. Its version is a digest, since who is in a team is part of
    /// neither the team's own version nor the user's.
    fn present(
        &self,
        resource: &Resource,
        id: Uuid,
        [created, modified]: [Timestamp; 2],
        mut document: Document,
    ) -> Document {
        let digest = Sha256::digest(format!("{modified} {}", Value::from(document.clone())));
        let extensions = resource
            .extensions()
            .map(|extension| extension.name)
            .filter(|urn| document.contains_key(*urn));
        let schemas: Vec<_> = [resource.urn].into_iter().chain(extensions).collect();
        let meta = json!({
            "resourceType": resource.name,
            "created": created.to_rfc3339(),
            "lastModified": modified.to_rfc3339(),
            "location": self.url(resource, id),
            "version": format!("W/\"{}\"", hex::encode(digest.get(..12).unwrap_or_default())),
        });
        document.extend(
            [("schemas", json!(schemas)), ("id", json!(id)), ("meta", meta)]
                .map(|(name, value)| (name.to_owned(), value)),
        );
        document
    }
}
