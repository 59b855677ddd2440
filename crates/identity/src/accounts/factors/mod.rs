//! Second factors (MFA). Whatever verifies or changes a user's factors holds the user's lock, so a code that is
//! submitted to two replicas is accepted by only one.

mod challenge;
mod enrollment;
pub(crate) mod imported;
mod passkeys;
mod recovery;
mod rpc;
mod store;
mod totp;

use chrono::TimeDelta;
use diesel::prelude::*;
use lanyard_authority::{Brand, Cached, Workspace};
use lanyard_runtime::Call;
use lanyard_store::{Event, Tx};
use lanyard_types::{
    Author, Error, EventType, FactorId, Field, Method, RECENT_SIGN_IN, Reason, Result, Timestamp,
    UserId, UserRef, WorkspaceId,
};
pub(crate) use store::{has_passkey, holders_among, suspend_email_codes};
use zeroize::Zeroizing;

use crate::{
    Identity,
    accounts::users::{self, User},
    messaging::mail::MailKind,
    schema::factors,
};

const SECRET: &str = "factors.secret";
/// How old a sign-in may be to finish an enrollment. It is longer than to begin one: the user may have
/// to install an app.
const RECENT_TO_FINISH: TimeDelta = TimeDelta::minutes(30);

#[derive(Clone, Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = factors, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
struct Factor {
    tenant_id: WorkspaceId,
    id: FactorId,
    user_id: UserId,
    name: String,
    kind: Method,
    suspended: bool,
    secret: Vec<u8>,
    totp_algorithm: totp::Algorithm,
    totp_digits: i32,
    totp_period: i32,
    last_step: i64,
    created_at: Timestamp,
    last_used_at: Option<Timestamp>,
    ends_at: Option<Timestamp>,
}

impl Factor {
    /// A factor that is active at once.
    fn new(
        tx: &Tx,
        id: FactorId,
        user_id: UserId,
        kind: Method,
        name: String,
        secret: &[u8],
    ) -> Result<Self> {
        let usual = match kind {
            Method::Passkey => "Passkey",
            Method::EmailCode => "Email",
            Method::SmsCode => "Text message",
            _ => "Authenticator app",
        };
        let (totp_algorithm, totp_digits, totp_period) = totp::USUAL;
        let mut factor = Self {
            tenant_id: tx.tenant(),
            id,
            user_id,
            name: if name.trim().is_empty() { usual.to_owned() } else { name },
            kind,
            suspended: false,
            secret: Vec::new(),
            totp_algorithm,
            totp_digits,
            totp_period,
            last_step: 0,
            created_at: tx.now(),
            last_used_at: None,
            ends_at: None,
        };
        factor.set_secret(tx, secret).map(|()| factor)
    }

    fn is_active(&self) -> bool {
        self.ends_at.is_none()
    }

    /// Whether the factor awaits confirmation. A used factor was confirmed, so clock skew cannot make it pending again.
    fn is_pending(&self, now: Timestamp) -> bool {
        self.last_used_at.is_none() && self.ends_at.is_some_and(|end| now < end)
    }

    fn is_sent(&self) -> bool {
        matches!(self.kind, Method::EmailCode | Method::SmsCode)
    }

    fn secret(&self, tx: &Tx) -> Result<Zeroizing<Vec<u8>>> {
        tx.keyring().cipher.open(tx.binding(SECRET, self.id), &self.secret)
    }

    fn set_secret(&mut self, tx: &Tx, secret: &[u8]) -> Result<()> {
        self.secret = tx.keyring().cipher.seal(tx.binding(SECRET, self.id), secret)?;
        Ok(())
    }

    /// The address or number that its codes go to, if it has one.
    fn destination(&self, tx: &Tx) -> Result<String> {
        tx.open(SECRET, self.id, self.is_sent().then_some(&self.secret))
    }

    fn event(&self, action: EventType) -> Event {
        Event::new(action, self.id).with("user_id", self.user_id).with("kind", self.kind)
    }
}

/// Masks an address or number: enough for its owner to recognize it, too little for somebody who has their password.
fn hint(destination: &str) -> String {
    match destination.rsplit_once('@') {
        Some((local, domain)) => format!("{}…@{domain}", local.chars().take(1).collect::<String>()),
        None if destination.is_empty() => String::new(),
        None => format!(
            "…{}",
            destination.get(destination.len().saturating_sub(3)..).unwrap_or_default()
        ),
    }
}

/// Which factors a workspace's users can use, by its settings and by what the deployment can send.
struct Rules {
    workspace: Cached<Workspace>,
    brand: Cached<Brand>,
}

impl Rules {
    fn require(&self, kind: Method) -> Result<()> {
        let (reason, message) = match kind {
            _ if !kind.is_allowed(&self.workspace.settings) => (
                Reason::FactorNotAllowed,
                format!("the settings of this workspace do not allow the method {kind}"),
            ),
            Method::Passkey => return self.relying_party().map(drop),
            Method::EmailCode if !self.brand.sends_mail => (
                Reason::MailNotConfigured,
                "this deployment sends no mail; set mail.smtp_url".to_owned(),
            ),
            Method::SmsCode if !self.brand.sends_sms => (
                Reason::SmsNotConfigured,
                "this deployment sends no text messages; set sms.hook_url".to_owned(),
            ),
            _ => return Ok(()),
        };
        Err(Error::new(reason, message))
    }

    fn allows(&self, kind: Method) -> bool {
        self.require(kind).is_ok()
    }

    fn kinds(&self) -> impl Iterator<Item = Method> {
        Method::FACTORS.into_iter().filter(|kind| self.allows(*kind))
    }
}

/// A locked user and their factors.
struct Factors {
    tx: Tx,
    rules: Rules,
    user: User,
    all: Vec<Factor>,
}

impl Factors {
    fn active(&self) -> impl Iterator<Item = &Factor> {
        self.all.iter().filter(|factor| factor.is_active())
    }

    /// The factors that a sign-in can use now: active, not suspended, and allowed by the workspace.
    fn usable(&self) -> impl Iterator<Item = &Factor> {
        self.active().filter(|factor| !factor.suspended && self.rules.allows(factor.kind))
    }

    fn pending(&self) -> impl Iterator<Item = &Factor> {
        self.all
            .iter()
            .filter(|factor| factor.is_pending(self.tx.now()) && self.rules.allows(factor.kind))
    }

    fn get(&self, id: FactorId) -> Result<Factor> {
        self.active()
            .find(|factor| factor.id == id)
            .cloned()
            .ok_or_else(|| Error::not_found("factor"))
    }

    async fn end(&mut self, which: impl Fn(&Factor) -> bool) -> Result<()> {
        for factor in self.all.iter_mut().filter(|factor| which(factor)) {
            factor.ends_at = Some(self.tx.now());
            store::put(&mut self.tx, factor).await?;
        }
        if self.active().next().is_none() {
            recovery::store::clear(&mut self.tx, self.user.id).await?;
        }
        Ok(())
    }

    /// Returns the first of `candidates` that accepts `code`, marked as used. The caller must store it.
    async fn accept_code(&mut self, candidates: Vec<Factor>, code: &str) -> Result<Option<Factor>> {
        for mut factor in candidates {
            let accepted = match factor.kind {
                Method::Totp => {
                    let shape = (factor.totp_algorithm, factor.totp_digits, factor.totp_period);
                    let step =
                        totp::step_of(&factor.secret(&self.tx)?, shape, code, self.tx.now())?;
                    step.filter(|step| *step > factor.last_step)
                        .map(|step| factor.last_step = step)
                        .is_some()
                }
                Method::EmailCode | Method::SmsCode => {
                    let destination = &factor.destination(&self.tx)?;
                    self.user
                        .code_recipient(factor.id.into(), destination)
                        .accept(&mut self.tx, code)
                        .await?
                }
                _ => false,
            };
            if accepted {
                return Ok(Some(Factor { last_used_at: Some(self.tx.now()), ..factor }));
            }
        }
        Ok(None)
    }

    /// Commits the use of a factor in a sign-in.
    async fn used(mut self, author: &Author, factor: &Factor) -> Result<()> {
        store::put(&mut self.tx, factor).await?;
        self.tx.commit(author, [factor.event(EventType::FactorUsed)]).await
    }

    /// Commits the use of a factor after the password, and lifts the suspension of the user's other factors.
    async fn passed(mut self, author: &Author, factor: &Factor) -> Result<Method> {
        self.lift_suspensions().await?;
        self.used(author, factor).await.map(|()| factor.kind)
    }

    /// Makes suspended factors usable again, once the user has given their password and a factor that is not suspended,
    /// or a recovery code.
    async fn lift_suspensions(&mut self) -> Result<()> {
        for factor in self.all.iter_mut().filter(|factor| factor.suspended) {
            factor.suspended = false;
            store::put(&mut self.tx, factor).await?;
        }
        Ok(())
    }
}

impl Identity {
    pub(crate) async fn has_factors(&self, user: UserRef) -> Result<bool> {
        let all = store::of_user(&mut self.cx.store.read(user.home).await?, user.id).await?;
        Ok(all.iter().any(Factor::is_active))
    }

    async fn rules(&self, workspace: WorkspaceId) -> Result<Rules> {
        let peer_cache = &self.cx.peer_cache;
        Ok(Rules {
            workspace: peer_cache.workspace(workspace).await?,
            brand: peer_cache.brand(workspace).await?,
        })
    }

    async fn factors_of(&self, workspace: WorkspaceId, user: UserId) -> Result<Factors> {
        let rules = self.rules(workspace).await?;
        let mut tx = self.cx.store.write(workspace).await?;
        let user = users::lock(&mut tx, user).await?;
        let all = store::of_user(&mut tx, user.id).await?;
        Ok(Factors { tx, rules, user, all })
    }

    /// The caller's factors, if their sign-in is recent and, where they have a factor, passed MFA.
    async fn own_factors(&self, call: &Call) -> Result<Factors> {
        self.own_factors_within(call, RECENT_SIGN_IN).await
    }

    async fn own_factors_within(&self, call: &Call, recent: TimeDelta) -> Result<Factors> {
        let (me, session) = call.home_session()?;
        let (signed_in_at, sign_in) = self.cx.peer_cache.sign_in(me.home, session).await?;
        let factors = self.factors_of(me.home, me.id).await?;
        if signed_in_at + recent < factors.tx.now()
            || factors.active().next().is_some() && !sign_in.methods.passed_mfa()
        {
            return Err(Error::new(
                Reason::RecentSignInRequired,
                "sign in again to do this, with a second factor if you have one; from the console or the command line, use your account page",
            ));
        }
        Ok(factors)
    }

    /// Locks the caller's user, if their sign-in is recent and strong enough to change a factor.
    pub(crate) async fn lock_recently_proven(&self, call: &Call) -> Result<(Tx, User)> {
        self.own_factors(call).await.map(|factors| (factors.tx, factors.user))
    }

    /// Commits a change to the factors, and notifies the user by mail.
    async fn announce(
        &self,
        Factors { mut tx, user, .. }: Factors,
        author: &Author,
        events: impl IntoIterator<Item = Event>,
    ) -> Result<()> {
        self.notify(&mut tx, &user.profile.email, MailKind::FactorsChanged { user: user.id })
            .await?;
        tx.commit(author, events).await
    }

    /// Queues a code for an email or SMS factor, and returns the event.
    async fn send_code(
        &self,
        Factors { tx, user, .. }: &mut Factors,
        factor: &Factor,
    ) -> Result<Event> {
        let destination = &factor.destination(tx)?;
        let claim = user.code_recipient(factor.id.into(), destination);
        if factor.kind == Method::SmsCode {
            return self.text_code(tx, &claim, factor.is_active()).await;
        }
        let code = claim.issue(tx).await?;
        self.request_mail(tx, &destination.parse().trusted()?, MailKind::Code(code)).await
    }
}
