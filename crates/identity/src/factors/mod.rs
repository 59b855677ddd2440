//! Second factors. All that reads or changes a user's holds the user's lock, so a code that is sent to
//! two replicas is accepted by one.

mod challenge;
mod recovery;
mod rpc;
mod store;
mod totp;

use chrono::TimeDelta;
use diesel::prelude::*;
use lanyard_proto::identity::v1::TotpSetup;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Author, Error, FactorId, IdOrSlug, Reason, Result, Timestamp, UserId, UserRef, WorkspaceId,
};
use zeroize::Zeroizing;

use crate::{
    Identity,
    mail::About,
    schema::factors,
    users::{self, User},
    workspaces,
};

const SECRET: &str = "factors.secret";
const DEFAULT_NAME: &str = "Authenticator app";
const MOST: usize = 10;
const TIME_TO_CONFIRM: TimeDelta = TimeDelta::hours(1);

#[derive(Clone, Queryable, Insertable, AsChangeset)]
#[diesel(table_name = factors, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
struct Factor {
    tenant_id: WorkspaceId,
    id: FactorId,
    user_id: UserId,
    name: String,
    secret: Vec<u8>,
    last_step: i64,
    created_at: Timestamp,
    last_used_at: Option<Timestamp>,
    ends_at: Option<Timestamp>,
}

impl Factor {
    fn is_active(&self) -> bool {
        self.ends_at.is_none()
    }

    /// One that has been used was confirmed, so whatever the clocks say it cannot come back.
    fn is_pending(&self, now: Timestamp) -> bool {
        self.last_used_at.is_none() && self.ends_at.is_some_and(|end| now < end)
    }

    fn secret(&self, tx: &Tx) -> Result<Zeroizing<Vec<u8>>> {
        tx.keyring().cipher.open(tx.binding(SECRET, self.id), &self.secret)
    }

    /// Notes the use of a code, if it is right and newer than the last.
    fn accept(&mut self, tx: &Tx, code: &str) -> Result<bool> {
        let step = totp::step_of(&self.secret(tx)?, code, tx.now())?;
        let Some(step) = step.filter(|step| *step > self.last_step) else { return Ok(false) };
        (self.last_step, self.last_used_at) = (step, Some(tx.now()));
        Ok(true)
    }

    fn event(&self, action: &'static str) -> Event {
        Event::new(action, self.id).with("user_id", self.user_id)
    }
}

/// People type codes in groups, and in either case.
fn tidy(code: &str) -> String {
    code.split_whitespace().collect::<String>().to_lowercase()
}

/// A locked user and their factors.
struct Factors {
    tx: Tx,
    user: User,
    all: Vec<Factor>,
}

impl Factors {
    fn active(&self) -> impl Iterator<Item = &Factor> {
        self.all.iter().filter(|factor| factor.is_active())
    }

    fn get(&self, id: FactorId) -> Result<Factor> {
        self.active()
            .find(|factor| factor.id == id)
            .cloned()
            .ok_or_else(|| Error::not_found("factor"))
    }

    fn pending(&self, id: FactorId) -> Option<Factor> {
        self.all.iter().find(|factor| factor.id == id && factor.is_pending(self.tx.now())).cloned()
    }

    async fn end(&mut self, which: impl Fn(&Factor) -> bool) -> Result<()> {
        for factor in self.all.iter_mut().filter(|factor| which(factor)) {
            factor.ends_at = Some(self.tx.now());
            store::update(&mut self.tx, factor).await?;
        }
        if self.active().next().is_none() {
            recovery::clear(&mut self.tx, self.user.id).await?;
        }
        Ok(())
    }

    async fn setup(&mut self, factor: &Factor) -> Result<TotpSetup> {
        let workspace =
            workspaces::store::find(&mut self.tx, &IdOrSlug::Id(factor.tenant_id)).await?;
        let name = workspace.ok_or_else(|| Error::not_found("workspace"))?.name;
        totp::setup(&factor.secret(&self.tx)?, &name, self.user.profile.email.as_typed())
    }

    /// It takes the place of any other that is waiting to be confirmed.
    async fn begin(
        mut self,
        author: &Author,
        id: FactorId,
        name: String,
    ) -> Result<(Factor, TotpSetup)> {
        if self.active().count() >= MOST {
            return Err(Error::new(Reason::LimitReached, "a user can have 10 factors"));
        }
        let now = self.tx.now();
        self.end(|factor| factor.is_pending(now)).await?;
        let factor = Factor {
            tenant_id: self.tx.tenant(),
            id,
            user_id: self.user.id,
            name: if name.is_empty() { DEFAULT_NAME.to_owned() } else { name },
            secret: self
                .tx
                .keyring()
                .cipher
                .seal(self.tx.binding(SECRET, id), &lanyard_crypto::random::<20>()?)?,
            last_step: 0,
            created_at: now,
            last_used_at: None,
            ends_at: Some(now + TIME_TO_CONFIRM),
        };
        store::insert(&mut self.tx, &factor).await?;
        let setup = self.setup(&factor).await?;
        self.tx.commit(author, [factor.event("factor.created")]).await?;
        Ok((factor, setup))
    }
}

impl Identity {
    pub(crate) async fn has_factors(&self, user: UserRef) -> Result<bool> {
        let all = store::of_user(&mut self.cx.store.read(user.home).await?, user.id).await?;
        Ok(all.iter().any(Factor::is_active))
    }

    async fn factors_of(&self, workspace: WorkspaceId, user: UserId) -> Result<Factors> {
        let mut tx = self.cx.store.write(workspace).await?;
        let user = users::lock(&mut tx, user).await?;
        let all = store::of_user(&mut tx, user.id).await?;
        Ok(Factors { tx, user, all })
    }

    /// Commits a change that the user should hear of.
    async fn announce(
        &self,
        Factors { mut tx, user, .. }: Factors,
        author: &Author,
        event: Event,
    ) -> Result<()> {
        self.notify(&mut tx, &user.profile.email, About::FactorsChanged { user: user.id }).await?;
        tx.commit(author, [event]).await
    }

    /// Returns recovery codes with the user's first factor.
    async fn activate(
        &self,
        mut factors: Factors,
        author: &Author,
        mut factor: Factor,
        code: &str,
    ) -> Result<(Factor, Vec<String>)> {
        if !factor.accept(&factors.tx, &tidy(code))? {
            return Err(Error::invalid("code", "is not what the app should show now"));
        }
        factor.ends_at = None;
        store::update(&mut factors.tx, &factor).await?;
        let is_first = factors.active().next().is_none();
        let codes = if is_first {
            recovery::replace(&mut factors.tx, factor.user_id).await?
        } else {
            Vec::new()
        };
        self.announce(factors, author, factor.event("factor.confirmed")).await?;
        Ok((factor, codes))
    }
}
