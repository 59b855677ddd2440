//! `BudgetService`.

use bigdecimal::Zero;
use diesel::prelude::*;
use lanyard_proto::{
    admin::v1::{self as pb, budget_service_server::BudgetService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{ApiKeyId, Field, Invalid, Result, text};
use tonic::Request;

use super::{ALL, Budget, BudgetDefinition, Measure, Patch, Period, not_found, store};
use crate::{Admin, schema::budgets, usage::decimal};

const PERIODS: [(Period, pb::BudgetPeriod); 3] = [
    (Period::Month, pb::BudgetPeriod::Month),
    (Period::Quarter, pb::BudgetPeriod::Quarter),
    (Period::Year, pb::BudgetPeriod::Year),
];
const MEASURES: [(Measure, pb::BudgetMeasure); 2] =
    [(Measure::Cost, pb::BudgetMeasure::Cost), (Measure::Quantity, pb::BudgetMeasure::Quantity)];

#[tonic::async_trait]
impl BudgetService for Admin {
    async fn create_budget(
        &self,
        request: Request<pb::CreateBudgetRequest>,
    ) -> Reply<pb::CreateBudgetResponse> {
        let (call, request) = Call::split(request)?;
        let pb::CreateBudgetRequest {
            api_key_id,
            period,
            measure,
            amount,
            warning_percents,
            warn_only,
        } = request;
        let fields = pb::Budget {
            api_key_id,
            period,
            measure,
            amount,
            warning_percents,
            warn_only,
            ..Default::default()
        };
        let (terms, patch) = parse(fields, Mask::whatever_is_set())?;
        patch.amount.as_ref().ok_or_else(Invalid::required).field("amount")?;
        reply(pb::CreateBudgetResponse {
            budget: Some(self.show_budget(self.add_budget(&call, terms, patch).await?)),
        })
    }

    async fn get_budget(
        &self,
        request: Request<pb::GetBudgetRequest>,
    ) -> Reply<pb::GetBudgetResponse> {
        let (call, request) = Call::split(request)?;
        let (id, mut tx) =
            (request.id.parse().field("id")?, self.cx.store.read(call.workspace()?).await?);
        reply(pb::GetBudgetResponse {
            budget: Some(self.show_budget(store::get(&mut tx, id).await?.ok_or_else(not_found)?)),
        })
    }

    async fn list_budgets(
        &self,
        request: Request<pb::ListBudgetsRequest>,
    ) -> Reply<pb::ListBudgetsResponse> {
        let (call, request) = Call::split(request)?;
        let key: Option<ApiKeyId> = text::optional(&request.api_key_id).field("api_key_id")?;
        let page = PageRequest::new(request.page_size, request.page_token, ("budgets", key))?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let query = key
            .into_iter()
            .fold(store::live(&tx), |query, key| query.filter(budgets::scope_id.eq(key)));
        let (budgets, next_page_token) =
            store::page(query, &mut tx, &page).await?.into_parts(|budget| self.show_budget(budget));
        reply(pb::ListBudgetsResponse { budgets, next_page_token })
    }

    async fn update_budget(
        &self,
        request: Request<pb::UpdateBudgetRequest>,
    ) -> Reply<pb::UpdateBudgetResponse> {
        let (call, request) = Call::split(request)?;
        let (fields, mask) = (
            request.budget.ok_or_else(Invalid::required).field("budget")?,
            Mask::new(request.update_mask, "budget"),
        );
        let (id, etag) = (fields.id.parse().field(&mask.field("id"))?, mask.etag(&fields.etag)?);
        let (terms, patch) = parse(fields, mask)?;
        reply(pb::UpdateBudgetResponse {
            budget: Some(
                self.show_budget(self.change_budget(&call, id, terms, patch, &etag).await?),
            ),
        })
    }

    async fn delete_budget(
        &self,
        request: Request<pb::DeleteBudgetRequest>,
    ) -> Reply<pb::DeleteBudgetResponse> {
        let (call, request) = Call::split(request)?;
        self.remove_budget(&call, request.id.parse().field("id")?).await?;
        reply(pb::DeleteBudgetResponse {})
    }
}

fn parse(fields: pb::Budget, mut mask: Mask) -> Result<(BudgetDefinition, Patch)> {
    let terms = BudgetDefinition {
        api_key: text::optional(&fields.api_key_id).field(&mask.field("api_key_id"))?,
        period: convert::from_enum(&PERIODS, fields.period).field(&mask.field("period"))?,
        measure: convert::from_enum(&MEASURES, fields.measure).field(&mask.field("measure"))?,
    };
    let amount = |amount: String| {
        Some(decimal::parse(&amount)?)
            .filter(|amount| !amount.is_zero())
            .ok_or(Invalid::new("must be above 0"))
    };
    let percents = |mut percents: Vec<i32>| {
        percents.sort_unstable();
        percents.dedup();
        let is_right =
            percents.len() <= 10 && percents.iter().all(|percent| (1..ALL).contains(percent));
        is_right.then_some(percents).ok_or(Invalid::new("must be up to 10 numbers from 1 to 99"))
    };
    let patch = Patch {
        amount: mask.take("amount", fields.amount, amount)?,
        warning_percents: mask.take("warning_percents", fields.warning_percents, percents)?,
        warn_only: mask.take("warn_only", fields.warn_only, Ok)?,
    };
    mask.finish().map(|()| (terms, patch))
}

impl Admin {
    fn show_budget(&self, mut it: Budget) -> pb::Budget {
        let now = self.cx.clock.now();
        it.catch_up(now);
        pb::Budget {
            id: it.id.to_string(),
            api_key_id: text::or_empty(it.api_key()),
            period: convert::to_enum(&PERIODS, it.period),
            measure: convert::to_enum(&MEASURES, it.measure),
            amount: decimal::show(&it.amount),
            warning_percents: it.warning_percents,
            warn_only: it.warn_only,
            set_by_operator: it.set_by_operator,
            spent: decimal::show(&it.spent),
            exceeded: it.reached_percent == ALL,
            period_end_time: convert::time(it.period.end(now)),
            create_time: convert::time(it.created_at),
            update_time: convert::time(it.updated_at),
            etag: etag(it.version),
        }
    }
}
