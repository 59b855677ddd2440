//! Scopes: the standard ones, and those that a workspace describes.

mod rpc;
pub(crate) mod store;

use diesel::prelude::*;
use lanyard_authority::access_token::CONTROL_PLANE;
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, Tx, check_etag};
use lanyard_types::{Error, EventType, Invalid, Result, ScopeId, Timestamp, WorkspaceId};

use crate::{Oauth, apis, schema::scopes};

pub(crate) const OPENID: &str = "openid";
pub(crate) const OFFLINE: &str = "offline_access";
pub(crate) const ROLES: &str = "roles";
pub(crate) const EXTERNAL_ID: &str = "external_id";

/// The scopes that are about a user: the name, what the consent page says, and the claims that it
/// releases (OpenID Connect Core §5.4).
pub(crate) const STANDARD: [(&str, &str, &[&str]); 8] = [
    (OPENID, "Know who you are", &[]),
    (
        "profile",
        "See your name, picture and language",
        &[
            "name",
            "given_name",
            "middle_name",
            "family_name",
            "preferred_username",
            "picture",
            "locale",
            "zoneinfo",
            "updated_at",
        ],
    ),
    ("email", "See your email address", &["email", "email_verified"]),
    ("address", "See your postal address", &["address"]),
    ("phone", "See your phone number", &["phone_number", "phone_number_verified"]),
    (ROLES, "See your roles", &["roles"]),
    (EXTERNAL_ID, "See the id that other systems know you by", &["external_id"]),
    (OFFLINE, "Keep this access after you sign out", &[]),
];

pub(crate) fn is_standard(scope: &str) -> bool {
    STANDARD.iter().any(|(name, ..)| *name == scope)
}

/// The scope that releases a claim.
pub(crate) fn of_claim(claim: &str) -> Option<&'static str> {
    STANDARD.iter().find(|(.., claims)| claims.contains(&claim)).map(|(name, ..)| *name)
}

/// A `scope-token` of RFC 6749 §3.3.
pub(crate) fn name(text: String) -> Result<String, Invalid> {
    if (1..=128).contains(&text.len())
        && text.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'"' && byte != b'\\')
    {
        return Ok(text);
    }
    Err(Invalid::new(
        "must be 1 to 128 printable ASCII characters, with no space, quote or backslash",
    ))
}

/// The items of a `scope` parameter, without repeats.
pub(crate) fn split(text: &str) -> Vec<String> {
    let mut seen = std::collections::HashSet::new();
    text.split(' ')
        .filter(|scope| !scope.is_empty() && seen.insert(*scope))
        .map(String::from)
        .collect()
}

/// The consent page's description of each name, which is a scope or an API's identifier.
pub(crate) async fn describe(tx: &mut Tx, names: &[String]) -> Result<Vec<String>> {
    let described = store::named(tx, names).await?;
    let apis = apis::store::identified_by(tx, names.to_vec()).await?;
    let describe = |name: &String| {
        if name == CONTROL_PLANE {
            return "Administer this workspace as you".to_owned();
        }
        if let Some(api) = apis.iter().find(|api| api.identifier == *name) {
            return format!("Use {} as you", api.name);
        }
        let own = described
            .iter()
            .find(|scope| scope.name == *name && !scope.description.is_empty())
            .map(|scope| scope.description.as_str());
        own.or(STANDARD.iter().find(|(standard, ..)| standard == name).map(|(_, text, _)| *text))
            .unwrap_or(name)
            .to_owned()
    };
    Ok(names.iter().map(describe).collect())
}

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = scopes, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Scope {
    tenant_id: WorkspaceId,
    id: ScopeId,
    pub(crate) name: String,
    description: String,
    pub(crate) is_default: bool,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
}

/// The fields that a creation or an update sets.
struct Patch {
    description: Option<String>,
    is_default: Option<bool>,
}

impl Scope {
    fn apply(&mut self, patch: Patch) -> Changes {
        let mut changes = Changes::default();
        changes.set("description", &mut self.description, patch.description);
        changes.set("is_default", &mut self.is_default, patch.is_default);
        changes
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id).version(self.version)
    }
}

fn not_found() -> Error {
    Error::not_found("scope")
}

impl Oauth {
    async fn create_scope(&self, call: &Call, name: String, patch: Patch) -> Result<Scope> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let (tenant_id, id, now) = (tx.tenant(), tx.new_id(), tx.now());
        let mut scope = Scope {
            tenant_id,
            id,
            name,
            description: String::new(),
            is_default: false,
            version: 0,
            created_at: now,
            updated_at: now,
            deleted_at: None,
        };
        scope.apply(patch);
        store::put(&mut tx, &mut scope).await?;
        tx.commit(&call.author(), [scope.event(EventType::ScopeCreated)]).await?;
        Ok(scope)
    }

    async fn update_scope(
        &self,
        call: &Call,
        id: ScopeId,
        name: &str,
        patch: Patch,
        etag: &str,
    ) -> Result<Scope> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut scope = store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        check_etag(etag, scope.version)?;
        if !name.is_empty() && name != scope.name {
            return Err(Error::invalid("scope.name", "cannot be changed"));
        }
        let changes = scope.apply(patch);
        if !changes.0.is_empty() {
            store::put(&mut tx, &mut scope).await?;
            tx.commit(&call.author(), [scope.event(EventType::ScopeUpdated).with_fields(&changes)])
                .await?;
        }
        Ok(scope)
    }

    async fn delete_scope(&self, call: &Call, id: ScopeId) -> Result<()> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        let mut scope = store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        scope.deleted_at = Some(tx.now());
        store::put(&mut tx, &mut scope).await?;
        tx.commit(&call.author(), [scope.event(EventType::ScopeDeleted)]).await
    }
}
