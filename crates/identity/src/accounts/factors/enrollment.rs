//! Enrolling a factor. It becomes active only once the user has confirmed it by using it.

use chrono::TimeDelta;
use lanyard_proto::identity::v1::{PasskeyAnswer, TotpSetup};
use lanyard_store::Event;
use lanyard_types::{Author, Error, EventType, FactorId, Field, Invalid, Method, Reason, Result};

use super::{Factor, Factors, recovery, store, totp};
use crate::{Identity, accounts::users, messaging::codes::tidy};

const MOST: usize = 10;
const TIME_TO_CONFIRM: TimeDelta = TimeDelta::hours(1);

/// A factor that has just become active, with new recovery codes if it is the user's first.
pub(super) struct Enrolled {
    pub(super) factor: Factor,
    pub(super) hint: String,
    pub(super) recovery_codes: Vec<String>,
}

impl Factors {
    pub(super) fn require_room(&self) -> Result<()> {
        if self.active().count() >= MOST {
            return Err(Error::new(
                Reason::LimitReached,
                format!("a user can have {MOST} factors"),
            ));
        }
        Ok(())
    }

    /// Stores a pending factor, which replaces any other pending factor of its kind.
    async fn begin(
        &mut self,
        id: FactorId,
        kind: Method,
        name: String,
        secret: &[u8],
    ) -> Result<Factor> {
        self.rules.require(kind)?;
        self.require_room()?;
        let now = self.tx.now();
        self.end(|factor| factor.kind == kind && factor.is_pending(now)).await?;
        let factor = Factor {
            ends_at: Some(now + TIME_TO_CONFIRM),
            ..Factor::new(&self.tx, id, self.user.id, kind, name, secret)?
        };
        store::put(&mut self.tx, &factor).await?;
        Ok(factor)
    }

    pub(super) fn totp_setup(&self, factor: &Factor) -> Result<TotpSetup> {
        totp::setup(
            &factor.secret(&self.tx)?,
            &self.rules.brand.name,
            self.user.profile.email.as_typed(),
        )
    }

    pub(super) async fn begin_totp(
        mut self,
        author: &Author,
        id: FactorId,
        name: String,
    ) -> Result<(Factor, TotpSetup)> {
        let factor = self.begin(id, Method::Totp, name, &lanyard_crypto::random::<20>()?).await?;
        let setup = self.totp_setup(&factor)?;
        self.tx.commit(author, [factor.event(EventType::FactorCreated)]).await?;
        Ok((factor, setup))
    }
}

impl Identity {
    /// Starts enrolling an email or SMS factor, and queues its first code. Also returns the address or number.
    pub(super) async fn begin_sent_codes(
        &self,
        mut factors: Factors,
        author: &Author,
        kind: Method,
        name: String,
        phone: String,
    ) -> Result<(Factor, String)> {
        factors.rules.require(kind)?;
        let profile = &factors.user.profile;
        let destination = match kind {
            Method::EmailCode => profile.email.as_typed().to_owned(),
            _ => [phone, profile.phone.clone()]
                .into_iter()
                .find(|phone| !phone.is_empty())
                .ok_or_else(Invalid::required)
                .field("phone")?,
        };
        let factor = factors.begin(factors.tx.new_id(), kind, name, destination.as_bytes()).await?;
        let requested = self.send_code(&mut factors, &factor).await?;
        factors.tx.commit(author, [factor.event(EventType::FactorCreated), requested]).await?;
        Ok((factor, destination))
    }

    /// Activates the factor in `pending` that `code` belongs to.
    pub(super) async fn confirm(
        &self,
        mut factors: Factors,
        author: &Author,
        pending: Vec<Factor>,
        code: &str,
    ) -> Result<Enrolled> {
        match factors.accept_code(pending, &tidy(code)).await? {
            Some(factor) => self.activate(factors, author, factor).await,
            None => {
                factors.tx.commit_bookkeeping().await?;
                Err(Error::invalid("code", "is wrong, or has expired"))
            }
        }
    }

    pub(super) async fn add_passkey(
        &self,
        mut factors: Factors,
        author: &Author,
        name: String,
        answer: &PasskeyAnswer,
    ) -> Result<Enrolled> {
        let stored = factors.register_passkey(answer).await?;
        let factor = factors.begin(factors.tx.new_id(), Method::Passkey, name, &stored).await?;
        let last_used_at = Some(factors.tx.now());
        self.activate(factors, author, Factor { last_used_at, ..factor }).await
    }

    async fn activate(
        &self,
        mut factors: Factors,
        author: &Author,
        mut factor: Factor,
    ) -> Result<Enrolled> {
        factors.require_room()?;
        let is_first = factors.active().next().is_none();
        factor.ends_at = None;
        store::put(&mut factors.tx, &factor).await?;
        factors.all.retain(|other| other.id != factor.id);

        // A user has one address and one number for codes.
        let is_replaced = |other: &Factor| {
            other.is_active()
                && other.is_sent()
                && other.kind == factor.kind
                && other.id != factor.id
        };
        let mut events: Vec<_> = factors
            .all
            .iter()
            .filter(|other| is_replaced(other))
            .map(|other| other.event(EventType::FactorDeleted))
            .collect();
        events.push(factor.event(EventType::FactorConfirmed));
        factors.all.push(factor.clone());
        factors.end(is_replaced).await?;
        if std::mem::take(&mut factors.user.must_enroll_factor) {
            users::store::update(&mut factors.tx, &mut factors.user).await?;
            let updated =
                Event::new(EventType::UserUpdated, factors.user.id).version(factors.user.version);
            events.push(updated.with("must_enroll_factor", false));
        }

        let recovery_codes = if is_first {
            recovery::replace(&mut factors.tx, factor.user_id).await?
        } else {
            Vec::new()
        };
        let hint = super::hint(&factor.destination(&factors.tx)?);
        self.announce(factors, author, events).await?;
        Ok(Enrolled { factor, hint, recovery_codes })
    }
}
