//! SSO attempts: the redirect to a provider, the callback, and finding the user. Only the browser
//! that began an attempt can finish it, and only once.

use chrono::TimeDelta;
use lanyard_authority::Workspace;
use lanyard_crypto::{Key, Secret, SecretHash, SecretKind};
use lanyard_proto::identity::internal::v1::{
    self as identity, AdmissionRefusal, AdmitIdentityRequest, ConnectionRules, ProvenUser,
    UpstreamIdentity,
};
use lanyard_store::Tx;
use lanyard_types::{Error, Field, FlowId, Result, Timestamp, UserId, UserRef};
use lanyard_web::{Params, Site};
use serde::{Deserialize, Serialize};
use tokio::sync::Semaphore;

use super::{
    Connection, Provider, SKEW, SsoError,
    claims::Person,
    github,
    oidc::UpstreamRequest,
    saml::{
        self,
        response::{Assertion, OLDEST},
    },
    store,
};
use crate::Auth;

/// The time allowed between a posted SAML response and the redirect that follows it.
const TO_FINISH: TimeDelta = TimeDelta::seconds(60);
/// Limits concurrent SAML verifications, since anybody can post a response and checking one occupies a core.
static VERIFYING: Semaphore = Semaphore::const_new(2);

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) enum Purpose {
    #[default]
    SignIn,
    /// Links an identity to a user who has just proved that the account is theirs. Unless the user asked
    /// for the link, the identity must have their email address, and they go on to sign in with it.
    Link { user: UserId, credential_epoch: i64, passed_mfa: bool, was_asked_for: bool },
}

#[derive(Default, Serialize, Deserialize)]
struct Attempt {
    purpose: Purpose,
    /// The query that says where the user is going.
    onward: String,
    /// The hash of the browser's form cookie. `None` for an IdP-initiated sign-in.
    browser: Option<Vec<u8>>,
    verifier: String,
    /// The Unix time after which the user must have proved who they are, if that was asked for.
    fresh_after: Option<i64>,
    /// For SAML: the hash of the token that finishes the attempt, and the person whom the response named.
    answer: Option<(Vec<u8>, Person)>,
}

/// How a browser is sent to a provider.
pub(crate) enum ProviderRedirect {
    Redirect(String),
    Post { url: String, saml_request: String },
}

/// A finished attempt, and the person whom the provider named.
pub(crate) struct ProviderCallback {
    attempt: Attempt,
    person: Person,
}

/// The user that a provider's identity resolved to.
pub(crate) struct Admitted {
    pub(crate) user: UserRef,
    pub(crate) credential_epoch: i64,
    pub(crate) has_factors: bool,
    /// When the user last authenticated at the provider. `None` if that was just now, or is not known.
    pub(crate) authenticated_at: Option<Timestamp>,
}

impl ProviderCallback {
    /// The user who asked to link an identity, if this attempt is for that and not for a sign-in.
    pub(crate) fn linking_user(&self) -> Option<UserId> {
        match self.attempt.purpose {
            Purpose::Link { user, was_asked_for: true, .. } => Some(user),
            _ => None,
        }
    }
}

impl Attempt {
    async fn insert(
        &self,
        tx: &mut Tx,
        id: FlowId,
        connection: &Connection,
        lifetime: TimeDelta,
    ) -> Result<()> {
        let expires_at = tx.now() + lifetime;
        store::insert_attempt(
            tx,
            id,
            connection.id,
            &serde_json::to_string(self).map_err(Error::internal)?,
            expires_at,
        )
        .await
    }

    async fn take(
        tx: &mut Tx,
        id: Option<FlowId>,
        connection: &Connection,
    ) -> Result<Self, SsoError> {
        let state = match id {
            Some(id) => store::take_attempt(tx, id, connection.id).await?,
            None => None,
        };
        Ok(serde_json::from_str(&state.ok_or(
            "the answer is to a sign-in that has expired, has been answered, or was never begun",
        )?)
        .map_err(Error::internal)?)
    }

    fn require_browser(&self, site: &Site) -> Result<(), SsoError> {
        match &self.browser {
            Some(hash) if !SecretHash::of(site.form_token()).matches(hash) => {
                Err("the sign-in was begun in another browser, or the browser blocks cookies"
                    .into())
            }
            _ => Ok(()),
        }
    }
}

impl Auth {
    /// The response that sends the browser to the provider must set its form cookie.
    pub(crate) async fn redirect_to_provider(
        &self,
        site: &Site,
        connection: &Connection,
        purpose: Purpose,
        onward: String,
        hint: &str,
        max_age: Option<TimeDelta>,
    ) -> Result<ProviderRedirect, SsoError> {
        let (id, now, urls) = (
            self.cx.clock.new_id::<FlowId>(),
            self.cx.clock.now(),
            connection.urls(&site.workspace),
        );
        // Linking needs no fresh authentication, only that the user can choose their account.
        let (afresh, must_be_fresh) =
            (max_age.is_some(), !matches!(purpose, Purpose::Link { was_asked_for: true, .. }));
        let attempt = Attempt {
            purpose,
            onward,
            browser: Some(SecretHash::of(site.form_token()).to_vec()),
            verifier: Key::generate()?.expose(),
            fresh_after: max_age
                .filter(|_| must_be_fresh)
                .map(|age| (now - age - SKEW).timestamp()),
            answer: None,
        };
        let trip = UpstreamRequest {
            outbound: &self.cx.outbound,
            connection,
            redirect_uri: &urls.callback,
            verifier: &attempt.verifier,
        };
        let departure = match connection.provider {
            Provider::Saml => saml::request(
                &self.idp_of(connection).await?,
                &urls,
                &self.secret_of(connection).await?,
                &connection.own_certificate,
                id,
                afresh,
                now,
            )?,
            Provider::Github => {
                ProviderRedirect::Redirect(github::sign_in_url(&trip, &id.to_string(), afresh))
            }
            _ => ProviderRedirect::Redirect(self.discovery_of(connection).await?.sign_in_url(
                &trip,
                &id.to_string(),
                hint,
                afresh,
            )),
        };
        let mut tx = self.cx.store.write(connection.tenant_id).await?;
        attempt
            .insert(&mut tx, id, connection, site.workspace.settings.sign_in_flow_lifetime())
            .await?;
        tx.commit_bookkeeping().await?;
        Ok(departure)
    }

    /// Handles an OAuth callback. Sets `onward` as soon as that is known, so that a failure can lead back to it.
    pub(crate) async fn arrive_with_code(
        &self,
        site: &Site,
        connection: &Connection,
        answer: &Params,
        onward: &mut Params,
    ) -> Result<ProviderCallback, SsoError> {
        let mut tx = self.cx.store.write(connection.tenant_id).await?;
        let attempt = Attempt::take(&mut tx, answer.text("state").parse().ok(), connection).await?;
        // Consume the attempt even in the wrong browser, or whoever began it could take the code from there.
        tx.commit_bookkeeping().await?;
        attempt.require_browser(site)?;
        *onward = Params::parse(&attempt.onward);

        let (urls, secret) = (connection.urls(&site.workspace), self.secret_of(connection).await?);
        let trip = UpstreamRequest {
            outbound: &self.cx.outbound,
            connection,
            redirect_uri: &urls.callback,
            verifier: &attempt.verifier,
        };
        let claims = match connection.provider {
            Provider::Github => github::claims(&trip, answer, &secret).await?,
            _ => {
                self.discovery_of(connection)
                    .await?
                    .claims(&trip, answer, &secret, self.cx.clock.now())
                    .await?
            }
        };
        Ok(ProviderCallback { person: claims.into_person(connection)?, attempt })
    }

    /// Verifies a posted SAML response. A cross-site POST brings no cookie, so this only returns a
    /// token, for a redirect that does bring the cookie.
    pub(crate) async fn take_response(
        &self,
        workspace: &Workspace,
        connection: &Connection,
        posted: String,
    ) -> Result<Secret, SsoError> {
        let (idp, urls, key, now) = (
            self.idp_of(connection).await?,
            connection.urls(workspace),
            self.secret_of(connection).await?,
            self.cx.clock.now(),
        );
        let turn = VERIFYING.acquire().await.map_err(Error::internal)?;
        let verified = tokio::task::spawn_blocking(move || {
            let _turn = turn;
            Assertion::verify(posted, &idp, &urls, &key, now)
        });
        let assertion = verified.await.map_err(Error::internal)??;
        let person = assertion.claims.into_person(connection)?;

        let mut tx = self.cx.store.write(connection.tenant_id).await?;
        if !store::consume_assertion(&mut tx, &connection.issuer, &assertion.id, now + OLDEST * 2)
            .await?
        {
            return Err("the assertion has been used before".into());
        }
        let attempt = match assertion.attempt {
            None if connection.allow_idp_initiated => Attempt::default(),
            None => {
                return Err(
                    "the provider began this sign-in, and allow_idp_initiated is off".into()
                );
            }
            id => Attempt::take(&mut tx, id, connection).await?,
        };
        let token = Secret::generate(SecretKind::Flow, tx.tenant(), tx.new_id::<FlowId>())?;
        Attempt { answer: Some((token.hash().to_vec(), person)), ..attempt }
            .insert(&mut tx, token.record(), connection, TO_FINISH)
            .await?;
        tx.commit_bookkeeping().await?;
        Ok(token)
    }

    pub(crate) async fn arrive_with_token(
        &self,
        site: &Site,
        connection: &Connection,
        token: &str,
        onward: &mut Params,
    ) -> Result<ProviderCallback, SsoError> {
        let (token, mut tx) = (
            Secret::parse(SecretKind::Flow, token),
            self.cx.store.write(connection.tenant_id).await?,
        );
        let mut attempt =
            Attempt::take(&mut tx, token.as_ref().map(Secret::record), connection).await?;
        let answer = attempt
            .answer
            .take()
            .filter(|(hash, _)| token.is_some_and(|token| token.hash().matches(hash)));
        let (_, person) = answer.ok_or("a browser came back without a response")?;
        // Consume the attempt even in the wrong browser, or whoever began it could take the token from there.
        tx.commit_bookkeeping().await?;
        attempt.require_browser(site)?;
        *onward = Params::parse(&attempt.onward);
        Ok(ProviderCallback { attempt, person })
    }

    pub(crate) async fn admit(
        &self,
        connection: &Connection,
        arrival: ProviderCallback,
    ) -> Result<Admitted, SsoError> {
        let (link, ProviderCallback { attempt, person }) =
            (arrival.linking_user().is_some(), arrival);
        // OpenID Connect demands an `auth_time` with `max_age`. Google, GitHub and by default Entra give none.
        let must_say = matches!(connection.provider, Provider::Oidc | Provider::Okta);
        if attempt.fresh_after.is_some_and(|wanted| {
            person.authenticated_at.map_or(must_say, |proved| proved < wanted)
        }) {
            return Err("the provider was asked to have the user sign in again, and did not".into());
        }
        let authenticated_at = person
            .authenticated_at
            .and_then(|time| Timestamp::from_timestamp(time, 0))
            .filter(|time| *time < self.cx.clock.now() - SKEW);
        let others = self
            .usable_connections(connection.tenant_id)
            .await?
            .into_iter()
            .filter(|other| other.required && other.id != connection.id);
        let proven = match attempt.purpose {
            Purpose::SignIn => None,
            Purpose::Link { user, credential_epoch, passed_mfa, .. } => Some(ProvenUser {
                user: Some(UserRef { id: user, home: connection.tenant_id }.into()),
                credential_epoch,
                passed_mfa,
            }),
        };
        let Person {
            issuer,
            subject,
            email,
            email_verified,
            display_name,
            given_name,
            family_name,
            groups,
            ..
        } = person;
        let mapped = || connection.group_names.iter().zip(&connection.team_ids);
        let request = AdmitIdentityRequest {
            workspace_id: connection.tenant_id.to_string(),
            connection: Some(connection.rules()),
            identity: Some(UpstreamIdentity {
                issuer,
                subject,
                email,
                email_verified,
                display_name,
                given_name,
                family_name,
            }),
            joined_team_ids: mapped()
                .filter(|(group, _)| groups.contains(group))
                .map(|(_, team)| team.to_string())
                .collect(),
            mapped_team_ids: mapped().map(|(_, team)| team.to_string()).collect(),
            proven,
            link,
            reserved_domains: others.flat_map(|other| other.domains).collect(),
        };
        let found = self
            .cx
            .peers
            .federation()
            .admit_identity(request)
            .await
            .map_err(Error::from)?
            .into_inner();
        let user = found.user.as_ref().map(identity::UserRef::parse).transpose().trusted()?;
        let advice = match (found.refusal(), user) {
            (AdmissionRefusal::Unspecified, Some(user)) => {
                return Ok(Admitted {
                    user,
                    credential_epoch: found.credential_epoch,
                    has_factors: found.has_factors,
                    authenticated_at,
                });
            }
            (AdmissionRefusal::NotLinked, _) => {
                "That account is not linked to one here. If you have one, sign in to it as before, and link the two on your account page."
            }
            (AdmissionRefusal::NoAccount, _) => {
                "You have no account here yet. Ask this workspace's administrator for one."
            }
            (AdmissionRefusal::LinkedElsewhere, _) => {
                "That account is linked to another user here."
            }
            (AdmissionRefusal::UserDisabled, _) => {
                "Your account here has been disabled. Its administrator can tell you more."
            }
            _ => return Err(found.problem.into()),
        };
        Err(SsoError::Refused { problem: found.problem, advice, user })
    }
}

impl Connection {
    fn rules(&self) -> ConnectionRules {
        ConnectionRules {
            id: self.id.to_string(),
            domains: self.domains.clone(),
            create_users: self.create_users,
        }
    }
}
