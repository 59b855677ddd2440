//! SCIM's discovery endpoints (RFC 7644 §4).

use axum::{
    http::{Method, StatusCode},
    response::Response,
};
use lanyard_types::Error;
use serde_json::{Value, json};

use super::{
    query::{LARGEST_PAGE, list_response},
    refusal::{Outcome, Refusal},
    schema::{Attribute, COMMON, GROUP, Kind, Resource, USER},
};

const CORE: &str = "urn:ietf:params:scim:schemas:core:2.0";

pub(super) fn respond(
    base: &str,
    method: &Method,
    path: &[&str],
    query: &str,
) -> Outcome<Response> {
    let not_found = || Refusal::from(Error::not_found("endpoint"));
    let (all, rest) = match path {
        ["ServiceProviderConfig"] => (vec![config(base)], None),
        ["ResourceTypes", rest @ ..] => {
            ([&USER, &GROUP].map(|resource| resource_type(base, resource)).into(), Some(rest))
        }
        ["Schemas", rest @ ..] => (schemas(base), Some(rest)),
        ["Bulk" | "Me" | ".search"] => {
            return Err(Refusal::status(
                StatusCode::NOT_IMPLEMENTED,
                "this endpoint is not supported",
            ));
        }
        _ => return Err(not_found()),
    };
    if method != Method::GET {
        return Err(Refusal::wrong_method());
    }
    if lanyard_web::Params::parse(query).has("filter") {
        return Err(Refusal::status(StatusCode::FORBIDDEN, "this endpoint takes no filter"));
    }
    let body = match rest {
        None => all.into_iter().next(),
        Some([]) => Some(list_response(all.len(), 1, all)),
        Some([id]) => all.into_iter().find(|one| one.get("id").is_some_and(|own| own == id)),
        Some(_) => None,
    };
    Ok(super::respond(StatusCode::OK, &body.ok_or_else(not_found)?))
}

fn config(base: &str) -> Value {
    json!({
        "schemas": [format!("{CORE}:ServiceProviderConfig")],
        "patch": { "supported": true },
        "bulk": { "supported": false, "maxOperations": 0, "maxPayloadSize": 0 },
        "filter": { "supported": true, "maxResults": LARGEST_PAGE },
        "changePassword": { "supported": false },
        "sort": { "supported": false },
        "etag": { "supported": true },
        "authenticationSchemes": [{ "type": "oauthbearertoken", "name": "API key", "description": "An API key of the workspace, as a bearer token", "primary": true }],
        "meta": { "resourceType": "ServiceProviderConfig", "location": format!("{base}/ServiceProviderConfig") },
    })
}

fn resource_type(base: &str, resource: &Resource) -> Value {
    let extensions: Vec<_> = resource
        .extensions()
        .map(|extension| json!({ "schema": extension.name, "required": false }))
        .collect();
    json!({
        "schemas": [format!("{CORE}:ResourceType")],
        "id": resource.name,
        "name": resource.name,
        "endpoint": resource.endpoint,
        "schema": resource.urn,
        "schemaExtensions": extensions,
        "meta": { "resourceType": "ResourceType", "location": format!("{base}/ResourceTypes/{}", resource.name) },
    })
}

fn schemas(base: &str) -> Vec<Value> {
    let schema = |urn: &str, name: &str, attributes: Vec<Value>| {
        json!({
            "schemas": [format!("{CORE}:Schema")],
            "id": urn,
            "name": name,
            "attributes": attributes,
            "meta": { "resourceType": "Schema", "location": format!("{base}/Schemas/{urn}") },
        })
    };
    let core = [&USER, &GROUP].map(|resource| {
        let own =
            resource.attributes.iter().skip(COMMON).filter(|attribute| {
                !resource.extensions().any(|extension| extension == *attribute)
            });
        schema(resource.urn, resource.name, own.map(describe).collect())
    });
    let extensions = USER.extensions().map(|extension| {
        schema(extension.name, "EnterpriseUser", extension.parts.iter().map(describe).collect())
    });
    core.into_iter().chain(extensions).collect()
}

fn describe(attribute: &Attribute) -> Value {
    let (kind, more) = match attribute.kind {
        Kind::Text => ("string", None),
        Kind::Boolean => ("boolean", None),
        Kind::Time => ("dateTime", None),
        Kind::Reference(to) => ("reference", Some(("referenceTypes", json!([to])))),
        Kind::Complex => {
            ("complex", Some(("subAttributes", attribute.parts.iter().map(describe).collect())))
        }
    };
    let members = [
        ("name", json!(attribute.name)),
        ("type", json!(kind)),
        ("multiValued", json!(attribute.many)),
        ("required", json!(attribute.required)),
        ("caseExact", json!(attribute.case_exact)),
        ("mutability", json!(if attribute.read_only { "readOnly" } else { "readWrite" })),
        ("returned", json!("default")),
        ("uniqueness", json!(if attribute.unique { "server" } else { "none" })),
    ];
    members.into_iter().chain(more).collect()
}
