//! Importing and exporting the secrets of authenticator apps (TOTP).

use std::collections::HashMap;

use lanyard_proto::identity::v1::TotpSecret;
use lanyard_store::{Event, Tx};
use lanyard_types::{EventType, Invalid, Method, Result, UserId};
use totp_rs::Secret;

use super::{
    Factor, store,
    totp::{Shape, USUAL},
};

pub(crate) struct App {
    secret: Secret,
    shape: Shape,
}

impl App {
    pub(crate) fn parse_all(given: Vec<TotpSecret>) -> Result<Vec<Self>, Invalid> {
        if given.len() > 10 {
            return Err(Invalid::new("must have at most 10 items"));
        }
        given.into_iter().map(Self::parse).collect()
    }

    fn parse(given: TotpSecret) -> Result<Self, Invalid> {
        let secret =
            Secret::try_from_base32(given.secret.replace([' ', '-', '='], "").to_ascii_uppercase())
                .ok();
        let secret = secret
            .filter(|secret| (10..=128).contains(&secret.as_bytes().len()))
            .ok_or(Invalid::new("must be 10 to 128 bytes in base 32"))?;
        let or = |given, usual| if given == 0 { usual } else { given };
        let algorithm =
            if given.algorithm.is_empty() { Ok(USUAL.0) } else { given.algorithm.parse() };
        match (algorithm, or(given.digits, USUAL.1), or(given.period_seconds, USUAL.2)) {
            (Ok(algorithm), digits @ 6..=8, period @ 15..=120) => {
                Ok(Self { secret, shape: (algorithm, digits, period) })
            }
            _ => Err(Invalid::new(
                "must use SHA1, SHA256 or SHA512, 6 to 8 digits, and 15 to 120 seconds",
            )),
        }
    }
}

/// Stores imported authenticator apps as active factors of users who have just been created.
pub(crate) async fn insert(tx: &mut Tx, apps: Vec<(UserId, App)>) -> Result<Vec<Event>> {
    let mut factors = Vec::new();
    for (user, App { secret, shape: (totp_algorithm, totp_digits, totp_period) }) in apps {
        let usual =
            Factor::new(tx, tx.new_id(), user, Method::Totp, String::new(), secret.as_bytes())?;
        factors.push(Factor { totp_algorithm, totp_digits, totp_period, ..usual });
    }
    store::insert(tx, &factors).await?;
    Ok(factors
        .iter()
        .map(|factor| factor.event(EventType::FactorCreated).with("imported", true))
        .collect())
}

/// What an export has of one user's factors.
#[derive(Default)]
pub(crate) struct Exported {
    pub(crate) apps: Vec<TotpSecret>,
    /// The user also has a factor that is not among `apps`.
    pub(crate) has_others: bool,
}

/// The factors of each of `users` who has any. TOTP secrets are included only `with_secrets`.
pub(crate) async fn export(
    tx: &mut Tx,
    users: &[UserId],
    with_secrets: bool,
) -> Result<HashMap<UserId, Exported>> {
    let mut exported = HashMap::<_, Exported>::new();
    for factor in store::active_among(tx, users).await? {
        let own = exported.entry(factor.user_id).or_default();
        if with_secrets && factor.kind == Method::Totp {
            own.apps.push(TotpSecret {
                secret: Secret::from(factor.secret(tx)?.as_slice()).to_base32(),
                algorithm: factor.totp_algorithm.to_string(),
                digits: factor.totp_digits,
                period_seconds: factor.totp_period,
            });
        } else {
            own.has_others = true;
        }
    }
    Ok(exported)
}
