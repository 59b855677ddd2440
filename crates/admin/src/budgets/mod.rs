//! Budgets: what they have spent, and whether a key or a workspace is over one.

pub(crate) mod recording;
mod rpc;
mod store;

use std::collections::HashMap;

use bigdecimal::BigDecimal;
use chrono::{Datelike, Months, NaiveDate, NaiveTime};
use diesel::prelude::*;
use lanyard_runtime::Call;
use lanyard_store::{Changes, Event, ResourceVersion, Tx, check_etag};
use lanyard_types::{
    ApiKeyId, BudgetId, Error, EventType, Reason, Result, Timestamp, WorkspaceId, text,
};
use uuid::Uuid;

use crate::{
    Admin, api_keys,
    schema::budgets,
    usage::{
        self, decimal,
        store::{Grouping, Interval, Selection, Sum},
    },
};

const ALL: i32 = 100;

lanyard_types::text_enum! {
    pub(crate) enum Period {
        Month = "month",
        Quarter = "quarter",
        Year = "year",
    }
}

lanyard_types::text_enum! {
    pub(crate) enum Measure {
        Cost = "cost",
        Quantity = "quantity",
    }
}

impl Period {
    fn months(self) -> u32 {
        match self {
            Self::Month => 1,
            Self::Quarter => 3,
            Self::Year => 12,
        }
    }

    /// The start of the period that `time` is in.
    pub(crate) fn start(self, time: Timestamp) -> Timestamp {
        let month = time.month0() / self.months() * self.months() + 1;
        NaiveDate::from_ymd_opt(time.year(), month, 1)
            .unwrap_or_default()
            .and_time(NaiveTime::MIN)
            .and_utc()
    }

    fn end(self, time: Timestamp) -> Timestamp {
        self.start(time) + Months::new(self.months())
    }
}

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = budgets, primary_key(tenant_id, id), treat_none_as_null = true, treat_none_as_default_value = false)]
pub(crate) struct Budget {
    tenant_id: WorkspaceId,
    id: BudgetId,
    scope_id: Uuid,
    period: Period,
    measure: Measure,
    amount: BigDecimal,
    warning_percents: Vec<i32>,
    warn_only: bool,
    period_starts_at: Timestamp,
    spent: BigDecimal,
    spent_ahead: BigDecimal,
    reached_percent: i32,
    version: i64,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Option<Timestamp>,
    set_by_operator: bool,
}

/// The fields of a budget that cannot change.
#[derive(Clone, Copy)]
struct BudgetDefinition {
    api_key: Option<ApiKeyId>,
    period: Option<Period>,
    measure: Option<Measure>,
}

struct Patch {
    amount: Option<BigDecimal>,
    warning_percents: Option<Vec<i32>>,
    warn_only: Option<bool>,
}

fn not_found() -> Error {
    Error::not_found("budget")
}

fn version_of(workspace: WorkspaceId, scope: Uuid, version: i64) -> ResourceVersion {
    ResourceVersion::new(workspace, "budget_scope", scope, version)
}

impl Budget {
    fn api_key(&self) -> Option<ApiKeyId> {
        (self.scope_id != Uuid::from(self.tenant_id)).then(|| self.scope_id.into())
    }

    fn period_ends_at(&self) -> Timestamp {
        self.period.end(self.period_starts_at)
    }

    fn refuses_until(&self) -> Option<Timestamp> {
        (self.reached_percent == ALL && !self.warn_only).then(|| self.period_ends_at())
    }

    /// Starts the present period, if the last has ended.
    fn catch_up(&mut self, now: Timestamp) {
        let ended_at = self.period_ends_at();
        if ended_at <= now {
            (self.period_starts_at, self.reached_percent) = (self.period.start(now), 0);
            let ahead = std::mem::take(&mut self.spent_ahead);
            self.spent =
                if ended_at == self.period_starts_at { ahead } else { BigDecimal::default() };
        }
    }

    fn count<'a>(&mut self, sums: impl IntoIterator<Item = &'a Sum>) {
        let period = self.period_starts_at..self.period_ends_at();
        for sum in sums.into_iter().filter(|sum| period.start <= sum.starts_at) {
            let total =
                if sum.starts_at < period.end { &mut self.spent } else { &mut self.spent_ahead };
            *total += if self.measure == Measure::Cost { &sum.cost } else { &sum.quantity };
        }
    }

    /// Returns an event for each threshold that it has newly reached.
    fn review(&mut self) -> Vec<Event> {
        let thresholds = self.warning_percents.iter().copied().chain([ALL]);
        let reached: Vec<_> =
            thresholds.filter(|percent| &self.spent * ALL >= &self.amount * *percent).collect();
        let before = std::mem::replace(
            &mut self.reached_percent,
            reached.last().copied().unwrap_or_default(),
        );
        let event = |percent| {
            Event::new(
                if percent == ALL {
                    EventType::BudgetExceeded
                } else {
                    EventType::BudgetThresholdReached
                },
                self.id,
            )
            .with("percent", percent)
            .with("spent", decimal::show(&self.spent))
            .with("amount", decimal::show(&self.amount))
            .with("api_key_id", text::or_empty(self.api_key()))
        };
        reached.into_iter().filter(|percent| *percent > before).map(event).collect()
    }

    fn apply(&mut self, patch: Patch) -> Changes {
        let mut changes = Changes::default();
        changes.set("amount", &mut self.amount, patch.amount);
        changes.set("warning_percents", &mut self.warning_percents, patch.warning_percents);
        changes.set("warn_only", &mut self.warn_only, patch.warn_only);
        changes
    }

    /// Refuses to let anybody but an operator raise or delete a budget that an operator has set.
    fn require_may_lift(&self, call: &Call) -> Result<()> {
        if self.set_by_operator && !call.has_entered() {
            return Err(Error::new(
                Reason::EscalationRefused,
                "an operator has set this budget, so only an operator can raise or delete it",
            ));
        }
        Ok(())
    }

    async fn invalidate(&self, tx: &mut Tx) -> Result<()> {
        let version = store::raise_version(tx, self.scope_id).await?;
        tx.also_invalidate(version_of(self.tenant_id, self.scope_id, version));
        Ok(())
    }
}

/// Locks the workspace. Every change to its rollups or budgets does this first, so a new budget misses no batch.
pub(crate) async fn lock_workspace(tx: &mut Tx) -> Result<()> {
    tx.lock_tenant().await
}

/// Charges the budgets for the sums just added to the rollups. `lineages` has the ancestors of each of their keys.
pub(crate) async fn charge(
    tx: &mut Tx,
    added: &[Sum],
    lineages: &HashMap<ApiKeyId, Vec<ApiKeyId>>,
) -> Result<Vec<Event>> {
    let mut by_scope = HashMap::<Uuid, Vec<&Sum>>::new();
    for sum in added {
        let above =
            lineages.get(&sum.api_key_id.into()).into_iter().flatten().map(|key| Uuid::from(*key));
        for scope in above.chain([sum.api_key_id, tx.tenant().into()]) {
            by_scope.entry(scope).or_default().push(sum);
        }
    }
    let (mut budgets, mut events) =
        (store::of_scopes(tx, by_scope.keys().copied().collect()).await?, Vec::new());
    for budget in &mut budgets {
        budget.catch_up(tx.now());
        let refused_until = budget.refuses_until();
        budget.count(by_scope.get(&budget.scope_id).into_iter().flatten().copied());
        events.extend(budget.review());
        if budget.refuses_until() != refused_until {
            budget.invalidate(tx).await?;
        }
    }
    store::update_spending(tx, &budgets).await.map(|()| events)
}

async fn save(
    mut tx: Tx,
    call: &Call,
    mut budget: Budget,
    action: EventType,
    changes: &Changes,
) -> Result<Budget> {
    budget.catch_up(tx.now());
    let reached = if budget.deleted_at.is_none() { budget.review() } else { Vec::new() };
    store::put(&mut tx, &mut budget).await?;
    budget.invalidate(&mut tx).await?;
    let event = Event::new(action, budget.id)
        .version(budget.version)
        .without_invalidation()
        .with_fields(changes)
        .with("amount", decimal::show(&budget.amount));
    tx.commit(&call.author(), [event].into_iter().chain(reached)).await.map(|()| budget)
}

impl Admin {
    /// When the last of the exceeded budgets starts again, if any refuses calls, and the versions that this depends on.
    pub(crate) async fn over_budget(
        &self,
        workspace: WorkspaceId,
        key: Option<ApiKeyId>,
    ) -> Result<(Option<Timestamp>, Vec<ResourceVersion>)> {
        let mut tx = self.cx.store.read(workspace).await?;
        let lineage = api_keys::store::lineages(&mut tx, key.into_iter().collect()).await?;
        let keys = lineage.into_iter().flat_map(|(_, ancestors)| ancestors).chain(key);
        let scopes: Vec<Uuid> = keys.map(Into::into).chain([workspace.into()]).collect();
        let versions: HashMap<_, _> =
            store::versions(&mut tx, &scopes).await?.into_iter().collect();
        let source =
            |scope: &Uuid| version_of(workspace, *scope, versions.get(scope).copied().unwrap_or(1));
        let sources = scopes.iter().map(source).collect();
        let budgets = if versions.is_empty() {
            Vec::new()
        } else {
            store::of_scopes(&mut tx, scopes).await?
        };
        Ok((budgets.iter().filter_map(Budget::refuses_until).max(), sources))
    }

    async fn edit_budgets(&self, call: &Call) -> Result<Tx> {
        let mut tx = self.cx.store.write(call.workspace()?).await?;
        lock_workspace(&mut tx).await.map(|()| tx)
    }

    async fn add_budget(
        &self,
        call: &Call,
        terms: BudgetDefinition,
        patch: Patch,
    ) -> Result<Budget> {
        let mut tx = self.edit_budgets(call).await?;
        if let Some(key) = terms.api_key {
            api_keys::store::get(&mut tx, key).await?.ok_or_else(api_keys::not_found)?;
        }
        let period = terms.period.unwrap_or(Period::Month);
        let mut budget = Budget {
            tenant_id: tx.tenant(),
            id: tx.new_id(),
            scope_id: terms.api_key.map_or(tx.tenant().into(), Into::into),
            period,
            measure: terms.measure.unwrap_or(Measure::Cost),
            amount: BigDecimal::default(),
            warning_percents: Vec::new(),
            warn_only: false,
            period_starts_at: period.start(tx.now()),
            spent_ahead: BigDecimal::default(),
            spent: BigDecimal::default(),
            reached_percent: 0,
            version: 0,
            created_at: tx.now(),
            updated_at: tx.now(),
            deleted_at: None,
            set_by_operator: call.has_entered(),
        };
        let so_far = Selection {
            start: budget.period_starts_at,
            api_key: terms.api_key,
            ..Selection::default()
        };
        let by_month = Grouping {
            interval: Some(Interval::Month),
            include_descendants: true,
            ..Grouping::default()
        };
        budget.count(&usage::store::sums(&mut tx, so_far, &by_month).await?);
        let changes = budget.apply(patch);
        save(tx, call, budget, EventType::BudgetCreated, &changes).await
    }

    async fn change_budget(
        &self,
        call: &Call,
        id: BudgetId,
        terms: BudgetDefinition,
        patch: Patch,
        etag: &str,
    ) -> Result<Budget> {
        let mut tx = self.edit_budgets(call).await?;
        let mut budget = store::lock(&mut tx, id).await?.ok_or_else(not_found)?;
        check_etag(etag, budget.version)?;
        let differences = [
            ("api_key_id", terms.api_key.is_some_and(|key| Some(key) != budget.api_key())),
            ("period", terms.period.is_some_and(|period| period != budget.period)),
            ("measure", terms.measure.is_some_and(|measure| measure != budget.measure)),
        ];
        if let Some((field, _)) = differences.iter().find(|(_, differs)| *differs) {
            return Err(Error::invalid(field, "cannot be changed").within("budget"));
        }
        if patch.amount.as_ref().is_some_and(|amount| budget.amount < *amount)
            || patch.warn_only == Some(true) && !budget.warn_only
        {
            budget.require_may_lift(call)?;
        }
        let claims_it = call.has_entered() && (patch.amount.is_some() || patch.warn_only.is_some());
        let mut changes = budget.apply(patch);
        changes.set("set_by_operator", &mut budget.set_by_operator, claims_it.then_some(true));
        if changes.0.is_empty() {
            Ok(budget)
        } else {
            save(tx, call, budget, EventType::BudgetUpdated, &changes).await
        }
    }

    async fn remove_budget(&self, call: &Call, id: BudgetId) -> Result<()> {
        let mut tx = self.edit_budgets(call).await?;
        let budget = Budget {
            deleted_at: Some(tx.now()),
            ..store::lock(&mut tx, id).await?.ok_or_else(not_found)?
        };
        budget.require_may_lift(call)?;
        save(tx, call, budget, EventType::BudgetDeleted, &Changes::default()).await.map(drop)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn periods_are_those_of_the_calendar() {
        let time = "2026-11-30T23:59:59Z".parse().unwrap();
        let days = |period: Period| {
            format!("{} {}", period.start(time).date_naive(), period.end(time).date_naive())
        };
        assert_eq!(
            [Period::Month, Period::Quarter, Period::Year].map(days),
            ["2026-11-01 2026-12-01", "2026-10-01 2027-01-01", "2026-01-01 2027-01-01"]
        );
    }
}
