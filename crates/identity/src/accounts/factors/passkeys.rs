//! Passkeys (WebAuthn). A challenge's state goes to the client encrypted, so that showing a sign-in page writes
//! nothing. Only an answered challenge gets a row, which prevents a replay.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD as BASE64};
use lanyard_crypto::Binding;
use lanyard_proto::identity::v1::{PasskeyAnswer, PasskeyChallenge};
use lanyard_store::Keyring;
use lanyard_types::{
    ChallengeId, Clock, Error, Method, Reason, RelyingParty, Result, Timestamp, UserId,
};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use webauthn_rs::prelude::{
    DiscoverableAuthentication, Passkey, PasskeyRegistration, PublicKeyCredential, Url, Uuid,
    Webauthn, WebauthnBuilder,
};

use super::{Factor, Factors, Rules};

const STATE: &str = "challenges.state";
pub(super) const UNKNOWN: &str = "it is not a passkey of an account here";

/// The `secret` of a passkey's factor.
#[derive(Serialize, Deserialize)]
struct Stored {
    rp_id: String,
    passkey: Passkey,
}

#[derive(Serialize, Deserialize)]
enum Ceremony {
    SignIn(DiscoverableAuthentication),
    Enroll { user: UserId, credential_epoch: i64, state: PasskeyRegistration },
}

#[derive(Serialize, Deserialize)]
struct Challenge {
    id: ChallengeId,
    /// Unix time, in seconds.
    expires_at: i64,
    ceremony: Ceremony,
}

fn expired() -> Error {
    Error::new(Reason::FlowInvalid, "this challenge has expired or been answered; ask for another")
}

fn to_json(value: &impl Serialize) -> Result<Value> {
    serde_json::to_value(value).map_err(Error::internal)
}

pub(super) fn credential<T: DeserializeOwned>(answer: &PasskeyAnswer) -> Result<T> {
    lanyard_types::json::parse(answer.credential.as_bytes()).map_err(|_| {
        Error::invalid(
            "passkey.credential",
            "must be the PublicKeyCredential of this challenge, as JSON",
        )
    })
}

/// The user that a passkey claims to belong to. Nothing is verified yet.
pub(super) fn claimed_user(credential: &PublicKeyCredential) -> Option<UserId> {
    Uuid::from_slice(credential.get_user_unique_id()?).ok().map(Into::into)
}

impl Rules {
    pub(super) fn relying_party(&self) -> Result<&RelyingParty> {
        self.workspace.relying_party.as_ref().ok_or_else(|| {
            Error::new(Reason::FactorNotAllowed, "passkeys are off, or have no domain to work in; see settings.allow_passkeys and passkeys.rp_id")
        })
    }

    fn webauthn(&self) -> Result<Webauthn> {
        let party = self.relying_party()?;
        let origins = party
            .origins
            .iter()
            .map(|origin| Url::parse(origin))
            .collect::<Result<Vec<_>, _>>()
            .map_err(Error::internal)?;
        let first = origins.iter().find(|origin| origin.domain().is_some()).cloned();
        let first = first
            .map_or_else(|| Url::parse(&format!("https://{}", party.id)), Ok)
            .map_err(Error::internal)?;
        let builder = WebauthnBuilder::new(&party.id, &first)
            .map_err(Error::internal)?
            .rp_name(&self.brand.name);
        let timeout =
            self.workspace.settings.sign_in_flow_lifetime().to_std().map_err(Error::internal)?;
        origins
            .iter()
            .fold(builder.timeout(timeout), WebauthnBuilder::append_allowed_origin)
            .build()
            .map_err(Error::internal)
    }

    /// A challenge's encryption is bound only to the workspace, since its id is inside the ciphertext.
    fn binding(&self) -> Binding<'static> {
        Binding { tenant: self.workspace.id, column: STATE, row: Uuid::nil() }
    }

    fn challenge(
        &self,
        keyring: &Keyring,
        clock: &Clock,
        options: &Value,
        ceremony: Ceremony,
    ) -> Result<PasskeyChallenge> {
        let expires_at =
            (clock.now() + self.workspace.settings.sign_in_flow_lifetime()).timestamp();
        let state = to_json(&Challenge { id: clock.new_id(), expires_at, ceremony })?.to_string();
        let token = BASE64.encode(keyring.cipher.seal(self.binding(), state.as_bytes())?);
        Ok(PasskeyChallenge { options: options.to_string(), token })
    }

    /// A challenge for signing in. If `passkeys` is empty, the browser offers any discoverable passkey.
    pub(super) fn sign_in_challenge(
        &self,
        keyring: &Keyring,
        clock: &Clock,
        passkeys: &[Passkey],
    ) -> Result<PasskeyChallenge> {
        let webauthn = self.webauthn()?;
        let (mut options, state) =
            webauthn.start_discoverable_authentication().map_err(Error::internal)?;
        if !passkeys.is_empty() {
            let (named, _) =
                webauthn.start_passkey_authentication(passkeys).map_err(Error::internal)?;
            options.public_key.allow_credentials = named.public_key.allow_credentials;
        }
        // A passkey can become eligible for syncing after it was made. The library allows that in its other
        // ceremony, and has no switch for it in this one.
        let mut state = to_json(&state)?;
        *state
            .pointer_mut("/ast/allow_backup_eligible_upgrade")
            .ok_or_else(|| Error::internal("the state of a challenge has changed its shape"))? =
            json!(true);
        let state = serde_json::from_value(state).map_err(Error::internal)?;
        self.challenge(keyring, clock, &to_json(&options.public_key)?, Ceremony::SignIn(state))
    }
}

impl Factors {
    /// The user's passkeys for the workspace's present domain.
    pub(super) fn passkeys(&self) -> Result<Vec<(Factor, Passkey)>> {
        let mut found = Vec::new();
        for factor in self.usable().filter(|factor| factor.kind == Method::Passkey) {
            let stored: Stored =
                serde_json::from_slice(&factor.secret(&self.tx)?).map_err(Error::internal)?;
            if stored.rp_id == self.rules.relying_party()?.id {
                found.push((factor.clone(), stored.passkey));
            }
        }
        Ok(found)
    }

    fn stored(&self, passkey: Passkey) -> Result<Vec<u8>> {
        Ok(to_json(&Stored { rp_id: self.rules.relying_party()?.id.clone(), passkey })?
            .to_string()
            .into_bytes())
    }

    pub(super) fn enrollment_challenge(&self, clock: &Clock) -> Result<PasskeyChallenge> {
        self.require_room()?;
        let known = self.passkeys()?.iter().map(|(_, passkey)| passkey.cred_id().clone()).collect();
        // Workspaces can share a domain, and a browser's list has nothing else to tell them apart by.
        let email = self.user.profile.email.as_typed();
        let label = format!("{email} ({})", self.rules.brand.name);
        let begun = self.rules.webauthn()?.start_passkey_registration(
            self.user.id.into(),
            &label,
            &label,
            Some(known),
        );
        let (options, state) = begun.map_err(Error::internal)?;
        let mut options = to_json(&options.public_key)?;
        // A security key with no room for a discoverable passkey still makes a second factor.
        if let Some(Value::Object(selection)) = options.get_mut("authenticatorSelection") {
            selection.insert("residentKey".into(), json!("preferred"));
        }
        let ceremony = Ceremony::Enroll {
            user: self.user.id,
            credential_epoch: self.user.credential_epoch,
            state,
        };
        self.rules.challenge(self.tx.keyring(), clock, &options, ceremony)
    }

    /// Decrypts the challenge that `answer` is for. It is consumed if the transaction commits.
    async fn take_challenge(&mut self, answer: &PasskeyAnswer) -> Result<Ceremony> {
        let sealed = BASE64.decode(&answer.token).map_err(|_| expired())?;
        let state =
            self.tx.keyring().cipher.open(self.rules.binding(), &sealed).map_err(|_| expired())?;
        let challenge: Challenge = serde_json::from_slice(&state).map_err(|_| expired())?;
        let expires_at = Timestamp::from_timestamp(challenge.expires_at, 0)
            .filter(|end| self.tx.now() < *end)
            .ok_or_else(expired)?;
        let is_first =
            super::store::consume_challenge(&mut self.tx, challenge.id, expires_at).await?;
        is_first.then_some(challenge.ceremony).ok_or_else(expired)
    }

    /// Returns the `secret` of the new factor.
    pub(super) async fn register_passkey(&mut self, answer: &PasskeyAnswer) -> Result<Vec<u8>> {
        let (webauthn, made) = (self.rules.webauthn()?, credential(answer)?);
        let state = match self.take_challenge(answer).await? {
            Ceremony::Enroll { user, credential_epoch, state }
                if (user, credential_epoch) == (self.user.id, self.user.credential_epoch) =>
            {
                state
            }
            _ => return Err(expired()),
        };
        let refused = |problem: &dyn std::fmt::Display| {
            Error::invalid("passkey.credential", format!("was refused: {problem}"))
        };
        let passkey = webauthn
            .finish_passkey_registration(&made, &state)
            .map_err(|problem| refused(&problem))?;
        if self.passkeys()?.iter().any(|(_, known)| known.cred_id() == passkey.cred_id()) {
            return Err(refused(&"the user has it already"));
        }
        self.stored(passkey)
    }

    /// Verifies a passkey's answer. Returns its factor, marked as used but not stored, or why it was refused.
    pub(super) async fn accept_passkey(
        &mut self,
        answer: &PasskeyAnswer,
    ) -> Result<Result<Factor, String>> {
        let (webauthn, signed): (_, PublicKeyCredential) =
            (self.rules.webauthn()?, credential(answer)?);
        let is_own = signed.get_user_unique_id().is_none_or(<[u8]>::is_empty)
            || claimed_user(&signed) == Some(self.user.id);
        let known = self
            .passkeys()?
            .into_iter()
            .find(|(_, passkey)| is_own && *passkey.cred_id() == signed.get_credential_id());
        let Some((mut factor, mut passkey)) = known else { return Ok(Err(UNKNOWN.to_owned())) };
        let Ceremony::SignIn(state) = self.take_challenge(answer).await? else {
            return Err(expired());
        };
        match webauthn.finish_discoverable_authentication_v2(&signed, state, &passkey) {
            Ok(result) => passkey.update_credential(&result),
            Err(problem) => return Ok(Err(problem.to_string())),
        };
        factor.set_secret(&self.tx, &self.stored(passkey)?)?;
        Ok(Ok(Factor { last_used_at: Some(self.tx.now()), ..factor }))
    }
}
