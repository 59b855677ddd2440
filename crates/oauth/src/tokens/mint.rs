//! The tokens of a token response.

use lanyard_authority::{
    Cached, EffectivePermissions, Member, SessionDetails,
    access_token::{self, Claims, Confirmation},
};
use lanyard_types::{Methods, Result, Timestamp, UserRef};
use serde_json::{Map, Value, json};

use super::{
    ACR_MFA, ACR_PASSWORD, TokenRequest,
    claims::{ID_TOKEN, Profile},
    for_session, present,
};
use crate::{Oauth, apis::GrantedAccess, keys::KeySet, scopes};

/// All that minting a user's tokens needs, gathered before a code is consumed or a refresh token is rotated.
pub(super) struct MintContext<'a> {
    token_request: TokenRequest<'a>,
    member: Cached<Member>,
    reach: GrantedAccess,
    withheld: Vec<String>,
    access_keys: Cached<KeySet>,
    id_keys: Option<Cached<KeySet>>,
    profile: Option<Profile>,
}

pub(super) fn token_response(
    keys: &KeySet,
    now: Timestamp,
    claims: &Claims,
) -> Result<Map<String, Value>> {
    let access_token = keys.sign(now, access_token::KIND, claims)?;
    let mut response = present(
        json!({ "access_token": access_token, "token_type": claims.token_type(), "expires_in": claims.exp - claims.iat, "scope": claims.scope }),
    );
    // Send `scope` even if empty, or the client would assume that it got all it asked for (RFC 6749 §5.1).
    if !claims.withheld_scope.is_empty() {
        response.insert("scope".to_owned(), claims.scope.as_str().into());
    }
    Ok(response)
}

impl Oauth {
    pub(super) fn client_claims(
        &self,
        TokenRequest { workspace, client, key, .. }: TokenRequest<'_>,
        reach: &GrantedAccess,
        withheld: &[String],
        now: Timestamp,
    ) -> Claims {
        let lifetime = client.registration.lifetimes(&workspace.settings).access_token;
        let own = self.access_claims(workspace, client.id.to_string(), now, lifetime);
        Claims {
            aud: reach.api.as_ref().map_or(own.aud, |api| api.identifier.clone()),
            scope: reach.scopes.join(" "),
            withheld_scope: withheld.join(" "),
            client_epoch: Some(client.epoch),
            cnf: key.map(|key| Confirmation { jkt: key.to_owned() }),
            ..own
        }
    }

    pub(super) async fn prepare<'a>(
        &self,
        token_request: TokenRequest<'a>,
        user: UserRef,
        member: Cached<Member>,
        mut reach: GrantedAccess,
    ) -> Result<MintContext<'a>> {
        let TokenRequest { workspace, client, .. } = token_request;
        self.keep(workspace, client).await?;
        let holder = EffectivePermissions::of_user(user, member.clone());
        let withheld = self
            .cx
            .peer_cache
            .withhold_scopes(workspace.id, &holder, &mut reach.scopes)
            .await?
            .value;
        let has = |wanted: &str| reach.scopes.iter().any(|scope| scope == wanted);
        let own = &client.registration;
        let id_keys = if has(scopes::OPENID) {
            Some(self.key_set(workspace, own.id_token_algorithm).await?)
        } else {
            None
        };
        let profile = if [scopes::OPENID, scopes::ROLES, scopes::EXTERNAL_ID].into_iter().any(has) {
            Some(self.profile(workspace.id, user).await?)
        } else {
            None
        };
        Ok(MintContext {
            token_request,
            access_keys: self.key_set(workspace, own.access_token_algorithm).await?,
            member,
            id_keys,
            profile,
            reach,
            withheld,
        })
    }

    /// Builds the token response for a user, without I/O.
    pub(super) fn user_tokens(
        &self,
        mint: &MintContext<'_>,
        details: &SessionDetails,
        refresh_token: String,
        nonce: Option<String>,
    ) -> Result<Map<String, Value>> {
        let (workspace, own, now) = (
            mint.token_request.workspace,
            &mint.token_request.client.registration,
            self.cx.clock.now(),
        );
        let scopes: Vec<_> = mint.reach.scopes.iter().map(String::as_str).collect();
        let named = |place: &str| -> Vec<&str> {
            let names = details
                .application
                .iter()
                .flat_map(|granted| &granted.claims)
                .filter_map(|claim| claim.strip_prefix(place));
            names
                .filter(|name| scopes::of_claim(name).is_some_and(|scope| own.has_scope(scope)))
                .collect()
        };
        let mut claims = self.client_claims(mint.token_request, &mint.reach, &mint.withheld, now);
        let mut user = for_session(&mut claims, details, &mint.member);
        user.userinfo = named("userinfo:").into_iter().map(String::from).collect();
        let released = |scope| mint.profile.as_ref().filter(|_| scopes.contains(&scope));
        user.roles = released(scopes::ROLES).map(|profile| profile.roles.clone());
        user.external_id = released(scopes::EXTERNAL_ID)
            .map(|profile| profile.user.external_id.clone())
            .unwrap_or_default();

        let acr = if user.amr.iter().any(|method| method == Methods::MFA) {
            ACR_MFA
        } else {
            ACR_PASSWORD
        };
        let id_token = mint.id_keys.as_ref().zip(mint.profile.as_ref()).map(|(keys, profile)| {
            let mut id_claims = profile.claims(if own.minimal_id_token { &[] } else { &scopes }, &named("id_token:"));
            id_claims.extend(present(json!({
                "iss": claims.iss, "sub": claims.sub, "aud": mint.token_request.client.public_id(), "iat": claims.iat,
                "exp": mint.member.expires_at.into_iter().fold(now + own.lifetimes(&workspace.settings).id_token, Ord::min).timestamp(),
                "nonce": nonce, "auth_time": user.auth_time, "amr": user.amr, "acr": acr, "sid": user.sid,
                "workspace_id": workspace.id, "workspace": workspace.slug,
            })));
            keys.sign(now, ID_TOKEN, &id_claims)
        });
        claims.user = Some(user);
        let mut response = token_response(&mint.access_keys, now, &claims)?;
        response.extend(present(
            json!({ "refresh_token": refresh_token, "id_token": id_token.transpose()? }),
        ));
        Ok(response)
    }
}
