//! Dynamic clients, which register themselves or publish a metadata document, and their metadata (RFC 7591 §2).

use chrono::TimeDelta;
use lanyard_authority::Workspace;
use lanyard_crypto::{Secret, SecretHash, SecretKind};
use lanyard_proto::oauth::v1 as pb;
use lanyard_store::{Changes, Event, Mask, Tx};
use lanyard_types::{Actor, Error, EventType, Reason, Result, uri};
use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::{AuthMethod, Client, Grant, Registration, Status, fields::parse_patch, store};
use crate::{Oauth, apis, scopes, tokens::present};

const LARGEST: usize = 16 * 1024;
/// A dynamic client is kept for `GRACE` before its first token, and for `IDLE` after its last.
const GRACE: TimeDelta = TimeDelta::days(1);
const IDLE: TimeDelta = TimeDelta::days(90);
/// At the limit on dynamic clients, one that has no token can be evicted once it is this old.
const FIRST_SIGN_IN: TimeDelta = TimeDelta::minutes(15);
/// The fields that a dynamic client's own metadata sets. The workspace sets the rest.
const OWN_FIELDS: [&str; 14] = [
    "name",
    "redirect_uris",
    "post_logout_redirect_uris",
    "allowed_origins",
    "grant_types",
    "scopes",
    "token_endpoint_auth_method",
    "id_token_algorithm",
    "jwks",
    "jwks_uri",
    "logo_uri",
    "tos_uri",
    "policy_uri",
    "require_dpop",
];

/// A client's metadata (RFC 7591 §2). Members that are not listed here are ignored.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(crate) struct Description {
    pub(crate) client_id: Option<String>,
    pub(crate) client_secret: Option<String>,
    pub(super) token_endpoint_auth_method: Option<String>,
    client_name: Option<String>,
    redirect_uris: Option<Vec<String>>,
    post_logout_redirect_uris: Option<Vec<String>>,
    grant_types: Option<Vec<String>>,
    response_types: Option<Vec<String>>,
    scope: Option<String>,
    id_token_signed_response_alg: Option<String>,
    jwks: Option<Value>,
    jwks_uri: Option<String>,
    logo_uri: Option<String>,
    tos_uri: Option<String>,
    policy_uri: Option<String>,
    dpop_bound_access_tokens: bool,
    require_pushed_authorization_requests: bool,
}

impl Description {
    pub(crate) fn parse(json: &[u8]) -> Result<Self> {
        let object = (json.len() <= LARGEST)
            .then(|| serde_json::from_slice::<Map<_, _>>(json).ok())
            .flatten();
        let parsed = object.and_then(|object| serde_json::from_value(object.into()).ok());
        parsed.ok_or_else(|| {
            Error::invalid(
                "the metadata",
                "must be a JSON object of up to 16 KiB, whose members have their standard types",
            )
        })
    }
}

/// The origins of the redirect URIs, so that a page which can be sent a code can also redeem it.
fn origins_of(redirect_uris: &[String]) -> Vec<String> {
    let mut origins: Vec<_> = redirect_uris
        .iter()
        .filter_map(|address| {
            uri::origin(address.split('/').take(3).collect::<Vec<_>>().join("/")).ok()
        })
        .collect();
    origins.sort();
    origins.dedup();
    origins
}

/// Drops unsupported grant types, unless none would remain (RFC 7591 §2): a client sends every server the same list.
fn usable_grants(asked: Option<Vec<String>>) -> Vec<String> {
    let mut grants = asked.unwrap_or_else(|| vec![Grant::AuthorizationCode.to_string()]);
    let is_known = |name: &String| name.parse::<Grant>().is_ok();
    if grants.iter().any(is_known) {
        grants.retain(is_known);
    }
    grants
}

impl Client {
    /// Whether the workspace still allows clients of its kind.
    pub(crate) fn is_allowed_by(&self, workspace: &Workspace) -> bool {
        (self.management_hash.is_none() || workspace.settings.allow_client_registration())
            && (self.document.is_none() || workspace.settings.allow_client_documents())
    }

    pub(crate) fn is_managed_by(&self, token: &str) -> bool {
        self.management_hash.as_ref().is_some_and(|hash| SecretHash::of(token).matches(hash))
    }

    /// A new dynamic client, if the limit allows one, and the event of any client evicted to make room.
    pub(super) async fn dynamic(
        tx: &mut Tx,
        workspace: &Workspace,
    ) -> Result<(Self, Option<Event>)> {
        let mut evicted = None;
        if store::count_dynamic(tx).await? >= workspace.settings.max_dynamic_clients().into() {
            let full = || {
                Error::new(
                    Reason::RateLimited,
                    "this workspace has as many dynamic clients as it allows",
                )
            };
            let (id, version) =
                store::evict(tx, tx.now() - FIRST_SIGN_IN, GRACE).await?.ok_or_else(full)?;
            evicted = Some(Event::new(EventType::ClientPurged, id).version(version + 1));
        }
        Ok((Self { unused_at: Some(tx.now() + GRACE), ..Self::new(tx, None) }, evicted))
    }

    /// Applies a client's own metadata. Returns the changes, and the secret if that is new.
    pub(super) async fn describe_as(
        &mut self,
        tx: &mut Tx,
        workspace: &Workspace,
        said: Description,
    ) -> Result<(Changes, Option<String>)> {
        if said.response_types.iter().flatten().any(|kind| kind != "code") {
            return Err(Error::invalid("response_types", "can only have code"));
        }
        let method =
            said.token_endpoint_auth_method.unwrap_or_else(|| AuthMethod::Basic.to_string());
        let (is_public, mut secret) = (method == AuthMethod::None.as_str(), None);
        let drops_keys =
            self.registration.has_no_secret() && method != AuthMethod::PrivateKeyJwt.as_str();
        if is_public != self.is_public() || drops_keys {
            secret = (!is_public).then(|| self.new_secret()).transpose()?;
            (self.secret_hash, self.previous_secret) =
                (secret.as_ref().map(|secret| SecretHash::of(secret).to_vec()), None);
            // What was issued to a confidential client must not become a public one's.
            self.epoch += i64::from(is_public);
        }
        // The client can ask for the scopes of any API that is open to dynamic clients, whichever it registered with.
        let standard = scopes::split(&said.scope.unwrap_or_default())
            .into_iter()
            .filter(|scope| scopes::is_standard(scope));
        let all: Vec<_> = Registration::default()
            .scopes
            .into_iter()
            .chain(standard)
            .chain(apis::store::open_scopes(tx).await?)
            .collect();
        let redirect_uris = said.redirect_uris.unwrap_or_default();
        let fields = pb::Client {
            name: said
                .client_name
                .filter(|name| !name.is_empty())
                .unwrap_or_else(|| "An application without a name".to_owned()),
            allowed_origins: if workspace.client_policy.allowed_origins.is_empty() {
                origins_of(&redirect_uris)
            } else {
                Vec::new()
            },
            redirect_uris,
            post_logout_redirect_uris: said.post_logout_redirect_uris.unwrap_or_default(),
            grant_types: usable_grants(said.grant_types),
            scopes: scopes::split(&all.join(" ")).into_iter().take(100).collect(),
            token_endpoint_auth_method: method,
            id_token_algorithm: said.id_token_signed_response_alg.unwrap_or_default(),
            jwks: said.jwks.map(|keys| keys.to_string()).unwrap_or_default(),
            jwks_uri: said.jwks_uri.unwrap_or_default(),
            logo_uri: said.logo_uri.unwrap_or_default(),
            tos_uri: said.tos_uri.unwrap_or_default(),
            policy_uri: said.policy_uri.unwrap_or_default(),
            // A client can turn these two requirements on, but only an admin can turn them off.
            require_dpop: said.dpop_bound_access_tokens || self.registration.require_dpop,
            require_pushed_requests: said.require_pushed_authorization_requests,
            ..Default::default()
        };
        let named = OWN_FIELDS
            .into_iter()
            .chain(fields.require_pushed_requests.then_some("require_pushed_requests"));
        let mask = Mask::new(
            Some(prost_types::FieldMask { paths: named.map(String::from).collect() }),
            "",
        );
        let changes = self.change(parse_patch(fields, mask)?, workspace, "")?;
        Ok((changes, secret.filter(|_| !self.registration.has_no_secret())))
    }

    /// The client information response (RFC 7591 §3.2.1).
    pub(crate) fn description(
        &self,
        workspace: &Workspace,
        token: &str,
        secret: Option<String>,
    ) -> Map<String, Value> {
        let own = &self.registration;
        present(json!({
            "client_id": self.id, "client_id_issued_at": self.created_at.timestamp(),
            "client_secret_expires_at": (!self.is_public()).then_some(0), "client_secret": secret,
            "registration_access_token": token, "registration_client_uri": format!("{}/register/{}", workspace.issuer, self.id),
            "client_name": own.name, "redirect_uris": own.redirect_uris, "post_logout_redirect_uris": own.post_logout_redirect_uris,
            "grant_types": own.grant_types, "response_types": Vec::from_iter(own.may(Grant::AuthorizationCode).then_some("code")), "scope": own.scopes.join(" "),
            "token_endpoint_auth_method": own.token_endpoint_auth_method, "id_token_signed_response_alg": own.id_token_algorithm,
            "jwks": serde_json::from_str::<Value>(&own.jwks).ok(), "jwks_uri": own.jwks_uri,
            "logo_uri": own.logo_uri, "tos_uri": own.tos_uri, "policy_uri": own.policy_uri,
            "dpop_bound_access_tokens": own.require_dpop, "require_pushed_authorization_requests": own.require_pushed_requests,
        }))
    }
}

impl Oauth {
    pub(crate) async fn register(
        &self,
        workspace: &Workspace,
        said: Description,
    ) -> Result<Map<String, Value>> {
        let mut tx = self.cx.store.write(workspace.id).await?;
        tx.lock_tenant().await?;
        let (mut client, evicted) = Client::dynamic(&mut tx, workspace).await?;
        let (_, secret) = client.describe_as(&mut tx, workspace, said).await?;
        let token = Secret::generate(SecretKind::Registration, workspace.id, client.id)?;
        client.management_hash = Some(token.hash().to_vec());
        store::insert(&mut tx, &client).await?;
        tx.commit(
            &lanyard_authority::request_meta().author(Actor::Anonymous),
            evicted.into_iter().chain([client.event(EventType::ClientCreated)]),
        )
        .await?;
        Ok(client.description(workspace, token.expose(), secret))
    }

    /// Updates a client's registration, or deletes the client if `said` is `None` (RFC 7592 §2.2 and §2.3).
    pub(crate) async fn register_again(
        &self,
        workspace: &Workspace,
        token: &Secret,
        said: Option<Description>,
    ) -> Result<Map<String, Value>> {
        let mut tx = self.cx.store.write(workspace.id).await?;
        let mut client = Some(super::lock(&mut tx, token.record()).await?)
            .filter(Client::is_active)
            .ok_or_else(|| Error::not_found("client"))?;
        let (action, changes, secret) = match said {
            Some(said) if said.client_id != Some(client.public_id()) => {
                return Err(Error::invalid("client_id", "must be this client's"));
            }
            Some(said)
                if said
                    .client_secret
                    .as_ref()
                    .is_some_and(|secret| !client.has_secret(secret, tx.now())) =>
            {
                return Err(Error::invalid("client_secret", "cannot be chosen"));
            }
            Some(said) => client
                .describe_as(&mut tx, workspace, said)
                .await
                .map(|(changes, secret)| (EventType::ClientUpdated, changes, secret))?,
            None => {
                (client.status, client.epoch) = (Status::Deleted, client.epoch + 1);
                (EventType::ClientDeleted, Changes(vec!["status"]), None)
            }
        };
        if !changes.0.is_empty() {
            store::update(&mut tx, &mut client).await?;
            tx.commit(
                &lanyard_authority::request_meta().author(client.actor()),
                [client.event(action).with_fields(&changes)],
            )
            .await?;
        }
        Ok(client.description(workspace, token.expose(), secret))
    }

    /// Postpones the sweep of a dynamic client that is about to get a token, past the refresh token's idle timeout.
    pub(crate) async fn keep(&self, workspace: &Workspace, client: &Client) -> Result<()> {
        let needed = self.cx.clock.now()
            + IDLE.max(client.registration.lifetimes(&workspace.settings).refresh_idle);
        if client.unused_at.is_none_or(|at| at >= needed) {
            return Ok(());
        }
        let mut tx = self.cx.store.write(workspace.id).await?;
        store::keep_until(&mut tx, client.id, needed + GRACE, needed).await?;
        tx.commit_bookkeeping().await
    }
}
