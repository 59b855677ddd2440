//! What clients are told of a user, and ID tokens that come back as hints.

use lanyard_authority::Workspace;
use lanyard_crypto::UnverifiedJwt;
use lanyard_proto::identity::{internal::v1::LookUpProfileRequest, v1::User};
use lanyard_types::{Error, Reason, Result, SessionId, UserRef, WorkspaceId};
use serde::Deserialize;
use serde_json::{Map, Value, json};

use crate::{Oauth, scopes};

/// The `typ` of an ID token.
pub(super) const ID_TOKEN: &str = "JWT";
/// The `acr` values. A sign-in that meets `ACR_MFA` also meets `ACR_PASSWORD`.
pub(crate) const ACR_PASSWORD: &str = "urn:lanyard:acr:password";
pub(crate) const ACR_MFA: &str = "urn:lanyard:acr:mfa";

pub(crate) struct Profile {
    pub(super) user: User,
    pub(super) roles: Vec<String>,
}

impl Profile {
    /// The claims that these scopes release, and those that were asked for by name. One without a
    /// value is left out, as OpenID Connect Core §5.3.2 asks.
    pub(crate) fn claims(&self, scopes: &[&str], named: &[&str]) -> Map<String, Value> {
        let user = &self.user;
        let join = |parts: &[&String], between| {
            parts
                .iter()
                .map(|part| part.as_str())
                .filter(|part| !part.is_empty())
                .collect::<Vec<_>>()
                .join(between)
        };
        let full_name = join(&[&user.given_name, &user.middle_name, &user.family_name], " ");
        let address = user.address.as_ref().map(|it| {
            let formatted = join(&[&it.street_address, &join(&[&it.locality, &it.region, &it.postal_code], " "), &it.country], "\n");
            present(json!({
                "formatted": formatted, "street_address": it.street_address, "locality": it.locality, "region": it.region,
                "postal_code": it.postal_code, "country": it.country,
            }))
        });
        let mut claims = present(json!({
            "name": if user.display_name.is_empty() { &full_name } else { &user.display_name },
            "given_name": user.given_name,
            "middle_name": user.middle_name,
            "family_name": user.family_name,
            "preferred_username": user.handle,
            "picture": user.avatar_url,
            "locale": user.locale,
            "zoneinfo": user.time_zone,
            "updated_at": user.update_time.map(|time| time.seconds),
            "email": user.email,
            "email_verified": user.email_verified,
            "phone_number": user.phone,
            "phone_number_verified": (!user.phone.is_empty()).then_some(user.phone_verified),
            "address": address,
            "roles": self.roles,
            "external_id": user.external_id,
        }));
        claims.retain(|name, _| {
            named.contains(&name.as_str())
                || scopes::of_claim(name).is_some_and(|scope| scopes.contains(&scope))
        });
        claims
    }
}

/// The members of an object that have a value.
pub(crate) fn present(object: Value) -> Map<String, Value> {
    let Value::Object(mut members) = object else { return Map::new() };
    members.retain(|_, value| !value.is_null() && *value != "");
    members
}

#[derive(Deserialize)]
pub(crate) struct IdTokenHint {
    iss: String,
    pub(crate) sub: String,
    pub(crate) aud: String,
    pub(crate) sid: SessionId,
}

impl Oauth {
    pub(crate) async fn profile(&self, workspace: WorkspaceId, user: UserRef) -> Result<Profile> {
        let request =
            LookUpProfileRequest { workspace_id: workspace.to_string(), user: Some(user.into()) };
        let found = self.cx.peers.identity().look_up_profile(request).await?.into_inner();
        Ok(Profile {
            user: found.user.ok_or_else(|| {
                Error::new(Reason::CredentialRevoked, "the user has been deleted")
            })?,
            roles: found.roles,
        })
    }

    /// Reads an ID token that this workspace issued. As a hint it is accepted even when it has expired.
    pub(crate) async fn read_id_token(
        &self,
        workspace: &Workspace,
        token: &str,
    ) -> Result<Option<IdTokenHint>> {
        let Some(jwt) = UnverifiedJwt::<IdTokenHint>::parse(ID_TOKEN, token) else {
            return Ok(None);
        };
        let Ok(key_id) = jwt.key_id().parse() else { return Ok(None) };
        let key = self
            .cx
            .peer_cache
            .verification_key(workspace.id, key_id)
            .await?
            .filter(|key| !key.revoked);
        Ok(key.and_then(|key| jwt.verify(&key.key)).filter(|hint| hint.iss == workspace.issuer))
    }
}
