//! Queries of budgets.

use diesel::{prelude::*, upsert::excluded};
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{BudgetId, Result};
use uuid::Uuid;

use super::Budget;
use crate::schema::{budget_scopes as scopes, budgets};

lanyard_store::records!(Budget in budgets by BudgetId, unique &[("budgets_scope", "period")]);

pub(super) async fn of_scopes(tx: &mut Tx, scopes: Vec<Uuid>) -> Result<Vec<Budget>> {
    Ok(live(tx)
        .filter(budgets::scope_id.eq_any(scopes))
        .select(Budget::as_select())
        .load(tx.conn())
        .await?)
}

/// Writes what the budgets have spent. That is not an edit, so their etags stay.
pub(super) async fn update_spending(tx: &mut Tx, all: &[Budget]) -> Result<()> {
    // A statement can have only so many parameters.
    for some in all.chunks(1000) {
        let spending = (
            budgets::period_starts_at.eq(excluded(budgets::period_starts_at)),
            budgets::spent.eq(excluded(budgets::spent)),
            budgets::spent_ahead.eq(excluded(budgets::spent_ahead)),
            budgets::reached_percent.eq(excluded(budgets::reached_percent)),
        );
        let rows = diesel::insert_into(budgets::table).values(some);
        rows.on_conflict((budgets::tenant_id, budgets::id))
            .do_update()
            .set(spending)
            .execute(tx.conn())
            .await?;
    }
    Ok(())
}

pub(super) async fn raise_version(tx: &mut Tx, scope: Uuid) -> Result<i64> {
    Ok(diesel::insert_into(scopes::table)
        .values((scopes::tenant_id.eq(tx.tenant()), scopes::id.eq(scope), scopes::version.eq(2)))
        .on_conflict((scopes::tenant_id, scopes::id))
        .do_update()
        .set(scopes::version.eq(scopes::version + 1))
        .returning(scopes::version)
        .get_result(tx.conn())
        .await?)
}

/// The versions of those of the scopes that have ever had a budget.
pub(super) async fn versions(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<(Uuid, i64)>> {
    let named = scopes::table.filter(scopes::tenant_id.eq(tx.tenant()).and(scopes::id.eq_any(ids)));
    Ok(named.select((scopes::id, scopes::version)).load(tx.conn()).await?)
}
