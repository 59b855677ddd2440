//! How a service proves who it is: a short-lived token, signed by its own key and addressed to the
//! callee.

use std::collections::HashMap;

use lanyard_crypto::{SigningKey, UnverifiedJwt, VerifyingKey};
use lanyard_interceptor::ServiceAuthority;
use lanyard_types::{Clock, Error, Reason, Result, Service};
use parking_lot::Mutex;
use serde::{Deserialize, Serialize};

const KIND: &str = "lanyard-service+jwt";
/// A token's lifetime in seconds. It is replaced when half of this is left, so clocks may differ by that much.
const LIFETIME: i64 = 300;

#[derive(Serialize, Deserialize)]
struct Claims {
    iss: String,
    aud: String,
    exp: i64,
}

pub(crate) struct Signer {
    service: Service,
    key: SigningKey,
    clock: Clock,
    /// By callee: the token, and when it expires.
    tokens: Mutex<HashMap<Service, (String, i64)>>,
}

impl Signer {
    pub(crate) fn new(service: Service, key: SigningKey, clock: Clock) -> Self {
        Self { service, key, clock, tokens: Mutex::default() }
    }

    pub(crate) fn token_for(&self, callee: Service) -> Result<String> {
        let now = self.clock.now().timestamp();
        let mut tokens = self.tokens.lock();
        if let Some((token, _)) =
            tokens.get(&callee).filter(|(_, exp)| (LIFETIME / 2..=LIFETIME).contains(&(exp - now)))
        {
            return Ok(token.clone());
        }
        let claims =
            Claims { iss: self.service.to_string(), aud: callee.to_string(), exp: now + LIFETIME };
        let token = self.key.sign(KIND, &self.key.verifying_key().encode(), &claims)?;
        tokens.insert(callee, (token.clone(), claims.exp));
        Ok(token)
    }
}

pub(crate) struct Verifier {
    callee: Service,
    keys: Vec<(Service, VerifyingKey)>,
    clock: Clock,
    /// Tokens whose signature and audience were found good: their issuer and expiry.
    verified: quick_cache::sync::Cache<String, (Service, i64)>,
}

impl Verifier {
    pub(crate) fn new(callee: Service, keys: Vec<(Service, VerifyingKey)>, clock: Clock) -> Self {
        Self { callee, keys, clock, verified: quick_cache::sync::Cache::new(512) }
    }

    fn check_signature(&self, token: &str) -> Option<(Service, i64)> {
        let jwt = UnverifiedJwt::<Claims>::parse(KIND, token)?;
        let is_named = |(service, key): &&(Service, VerifyingKey)| {
            service.as_str() == jwt.unverified_claims().iss && key.encode() == jwt.key_id()
        };
        let (service, key) = self.keys.iter().find(is_named)?;
        let claims = jwt.verify(key).filter(|claims| claims.aud == self.callee.as_str())?;
        self.verified.insert(token.to_owned(), (*service, claims.exp));
        Some((*service, claims.exp))
    }
}

impl ServiceAuthority for Verifier {
    fn verify(&self, token: &str) -> Result<Service> {
        let now = self.clock.now().timestamp();
        match self.verified.get(token).or_else(|| self.check_signature(token)) {
            Some((service, exp)) if now < exp && exp <= now + LIFETIME * 3 / 2 => Ok(service),
            _ => Err(Error::new(
                Reason::ServiceTokenInvalid,
                "the service token is not valid here; compare the public keys and clocks of both services",
            )),
        }
    }
}

#[cfg(test)]
mod tests {
    use chrono::TimeDelta;
    use lanyard_crypto::Key;

    use super::*;

    #[test]
    fn a_token_proves_one_service_to_one_callee_for_a_short_time() {
        let clock = Clock::system();
        let [auth, oauth] =
            [(); 2].map(|()| SigningKey::from_seed(&Key::generate().unwrap()).unwrap());
        let keys =
            vec![(Service::Auth, auth.verifying_key()), (Service::Oauth, oauth.verifying_key())];
        let verifier = Verifier::new(Service::Identity, keys, clock.clone());
        let signer = Signer::new(Service::Auth, auth, clock.clone());
        let token = signer.token_for(Service::Identity).unwrap();

        assert_eq!(verifier.verify(&token).unwrap(), Service::Auth);
        assert!(verifier.verify(&signer.token_for(Service::Session).unwrap()).is_err());
        let impostor = Signer::new(Service::Auth, oauth, clock.clone());
        assert!(verifier.verify(&impostor.token_for(Service::Identity).unwrap()).is_err());

        clock.advance(TimeDelta::seconds(LIFETIME));
        assert!(verifier.verify(&token).is_err());
        let renewed = signer.token_for(Service::Identity).unwrap();
        assert!(verifier.verify(&renewed).is_ok());
        clock.advance(TimeDelta::days(-1));
        assert!(verifier.verify(&renewed).is_err());
    }
}
