//! Conversion between a client and its protobuf message.

use chrono::TimeDelta;
use lanyard_crypto::PublicKeys;
use lanyard_proto::{convert, oauth::v1 as pb};
use lanyard_store::{Mask, etag};
use lanyard_types::{Invalid, Result, Settings, text, uri};

use super::{Client, Patch, Registration, Status, WorkloadTrust};
use crate::scopes;

fn key_set(json: String) -> Result<String, Invalid> {
    match json.len() {
        0 => Ok(json),
        1..=8192 => {
            PublicKeys::parse(&serde_json::from_str(&json).unwrap_or_default()).map(|_| json)
        }
        _ => Err(Invalid::new("must be at most 8 KiB")),
    }
}

/// A field that a mask names and the request leaves empty returns to its default.
pub(super) fn parse_patch(fields: pb::Client, mut mask: Mask) -> Result<Patch> {
    fn or_default<T>(items: Vec<T>, default: Vec<T>) -> Vec<T> {
        if items.is_empty() { default } else { items }
    }
    // Parses a lifetime, within the bounds of the named workspace setting.
    let like = |setting| {
        move |lifetime| {
            convert::whole_seconds(lifetime)
                .and_then(|seconds| Settings::default().set(setting, seconds).map(|()| seconds))
        }
    };
    let logout_uri = |url: String| {
        if url.contains('#') {
            Err(Invalid::new("must have no fragment"))
        } else {
            text::web_url(url)
        }
    };
    let default = Registration::default();
    let patch = Patch {
        name: mask.take("name", fields.name, text::required_name)?,
        description: mask.take("description", fields.description, |description| {
            text::prose(description, 1000)
        })?,
        first_party: mask.take("first_party", fields.first_party, Ok)?,
        redirect_uris: mask
            .take("redirect_uris", fields.redirect_uris, |uris| text::list(uris, uri::redirect))?,
        post_logout_redirect_uris: mask.take(
            "post_logout_redirect_uris",
            fields.post_logout_redirect_uris,
            |uris| text::list(uris, uri::redirect),
        )?,
        allowed_origins: mask.take("allowed_origins", fields.allowed_origins, |origins| {
            text::list(origins, uri::origin)
        })?,
        grant_types: mask.take("grant_types", fields.grant_types, |grants| {
            Ok(or_default(text::list(grants, |grant| grant.parse())?, default.grant_types))
        })?,
        scopes: mask.take("scopes", fields.scopes, |names| {
            Ok(or_default(text::list(names, scopes::name)?, default.scopes))
        })?,
        token_endpoint_auth_method: mask.take(
            "token_endpoint_auth_method",
            fields.token_endpoint_auth_method,
            text::optional,
        )?,
        pkce_optional: mask.take("pkce_optional", fields.pkce_optional, Ok)?,
        access_token_lifetime: mask.take(
            "access_token_lifetime",
            fields.access_token_lifetime,
            like("access_token_lifetime"),
        )?,
        id_token_lifetime: mask.take(
            "id_token_lifetime",
            fields.id_token_lifetime,
            like("access_token_lifetime"),
        )?,
        refresh_idle_timeout: mask.take(
            "refresh_idle_timeout",
            fields.refresh_idle_timeout,
            like("refresh_idle_timeout"),
        )?,
        refresh_lifetime: mask.take(
            "refresh_lifetime",
            fields.refresh_lifetime,
            like("refresh_lifetime"),
        )?,
        consent_lifetime: mask.take(
            "consent_lifetime",
            fields.consent_lifetime,
            like("refresh_lifetime"),
        )?,
        access_token_algorithm: mask.take(
            "access_token_algorithm",
            fields.access_token_algorithm,
            |name| Ok(text::optional(name)?.unwrap_or(default.access_token_algorithm)),
        )?,
        id_token_algorithm: mask.take("id_token_algorithm", fields.id_token_algorithm, |name| {
            Ok(text::optional(name)?.unwrap_or(default.id_token_algorithm))
        })?,
        minimal_id_token: mask.take("minimal_id_token", fields.minimal_id_token, Ok)?,
        backchannel_logout_uri: mask.take(
            "backchannel_logout_uri",
            fields.backchannel_logout_uri,
            logout_uri,
        )?,
        logo_uri: mask.take("logo_uri", fields.logo_uri, text::web_url)?,
        tos_uri: mask.take("tos_uri", fields.tos_uri, text::web_url)?,
        policy_uri: mask.take("policy_uri", fields.policy_uri, text::web_url)?,
        jwks: mask.take("jwks", fields.jwks, key_set)?,
        jwks_uri: mask.take("jwks_uri", fields.jwks_uri, |url| {
            if url.is_empty() { Ok(url) } else { uri::endpoint(url) }
        })?,
        workload_trust: mask
            .take("workload_trust", fields.workload_trust, Ok)?
            .map(|trust| {
                trust
                    .map(|trust| WorkloadTrust::parse(trust, &mask.field("workload_trust")))
                    .transpose()
            })
            .transpose()?,
        require_pushed_requests: mask.take(
            "require_pushed_requests",
            fields.require_pushed_requests,
            Ok,
        )?,
        require_dpop: mask.take("require_dpop", fields.require_dpop, Ok)?,
        control_plane: mask.take("control_plane", fields.control_plane, Ok)?,
        metadata: mask.take("metadata", fields.metadata, convert::parse_metadata)?,
    };
    mask.finish()?;
    Ok(patch)
}

impl From<Client> for pb::Client {
    fn from(client: Client) -> Self {
        let duration = |seconds: Option<i64>| convert::duration(TimeDelta::seconds(seconds?));
        let (public, dynamic, client_id) =
            (client.is_public(), client.is_dynamic(), client.public_id());
        let own = client.registration;
        Self {
            id: client.id.to_string(),
            client_id,
            dynamic,
            service_identity_id: text::or_empty(client.owner),
            name: own.name,
            description: own.description,
            public,
            first_party: own.first_party,
            redirect_uris: own.redirect_uris,
            post_logout_redirect_uris: own.post_logout_redirect_uris,
            allowed_origins: own.allowed_origins,
            grant_types: own.grant_types.iter().map(ToString::to_string).collect(),
            scopes: own.scopes,
            token_endpoint_auth_method: text::or_empty(own.token_endpoint_auth_method),
            pkce_optional: own.pkce_optional,
            access_token_lifetime: duration(own.access_token_lifetime),
            id_token_lifetime: duration(own.id_token_lifetime),
            refresh_idle_timeout: duration(own.refresh_idle_timeout),
            refresh_lifetime: duration(own.refresh_lifetime),
            consent_lifetime: duration(own.consent_lifetime),
            access_token_algorithm: own.access_token_algorithm.to_string(),
            id_token_algorithm: own.id_token_algorithm.to_string(),
            minimal_id_token: own.minimal_id_token,
            backchannel_logout_uri: own.backchannel_logout_uri,
            logo_uri: own.logo_uri,
            tos_uri: own.tos_uri,
            policy_uri: own.policy_uri,
            jwks: own.jwks,
            jwks_uri: own.jwks_uri,
            workload_trust: own.workload_trust.map(WorkloadTrust::show),
            require_pushed_requests: own.require_pushed_requests,
            require_dpop: own.require_dpop,
            control_plane: own.control_plane,
            metadata: convert::metadata(&client.metadata),
            disabled: client.status == Status::Disabled,
            previous_secret_expire_time: convert::time(
                client.previous_secret.map(|(_, until)| until),
            ),
            create_time: convert::time(client.created_at),
            update_time: convert::time(client.updated_at),
            etag: etag(client.version),
        }
    }
}
