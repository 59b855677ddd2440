//! Recording usage, which charges the budgets in the same transaction.

use std::collections::{HashMap, HashSet};

use lanyard_runtime::Call;
use lanyard_store::Event;
use lanyard_types::{Error, EventType, Result};
use uuid::Uuid;

use crate::{
    Admin, api_keys, budgets,
    usage::{Report, Usage, at_fault, charge, items, prices::Prices, store},
};

impl Admin {
    /// Records a batch of usage events. Returns how many were new.
    pub(crate) async fn record(&self, call: &Call, reports: Vec<Report>) -> Result<i64> {
        let workspace = call.workspace()?;
        self.make_room_for(&reports).await?;
        let names: HashSet<_> = reports.iter().map(|report| &report.item).collect();
        let keys: HashSet<_> = reports.iter().filter_map(|report| report.api_key).collect();
        let _turn = self.intake.turns.acquire().await.map_err(Error::internal)?;
        let mut tx = self.cx.store.write(workspace).await?;
        let items =
            items::store::named(&mut tx, &names.into_iter().cloned().collect::<Vec<_>>()).await?;
        let lineages: HashMap<_, _> =
            api_keys::store::lineages(&mut tx, keys.into_iter().collect())
                .await?
                .into_iter()
                .collect();

        let (mut prices, unknown) = (HashMap::<_, Prices<'_>>::new(), Prices::default());
        for item in &items {
            prices.entry(item.name.as_str()).or_default().add(item);
        }
        let price = |(number, it): (usize, Report)| {
            if it.api_key.is_some_and(|key| !lineages.contains_key(&key)) {
                return Err(at_fault(number, "api_key_id", "is no key of this workspace"));
            }
            let (item_id, cost) =
                charge(call, prices.get(it.item.as_str()).unwrap_or(&unknown), &it)
                    .map_err(|error| error.within(&format!("events[{number}]")))?;
            Ok(Usage {
                occurred_at: it.time,
                id: it.id,
                api_key_id: it.api_key.map_or(Uuid::nil(), Into::into),
                item_id,
                quantity: it.quantity,
                cost,
                latency_ms: it.latency_ms,
                status: it.status,
                error_code: it.error_code,
                region: it.region,
            })
        };
        let mut rows = reports.into_iter().enumerate().map(price).collect::<Result<Vec<_>>>()?;
        // Sorted, so that batches which share events lock them in the same order.
        rows.sort_by_key(|row| (row.occurred_at, row.id));
        let added = store::insert(&mut tx, &rows).await?;
        if added.is_empty() {
            return Ok(0);
        }

        budgets::lock_workspace(&mut tx).await?;
        store::roll_up(&mut tx, &added).await?;
        let count: i64 = added.iter().map(|sum| sum.requests).sum();
        let mut events = vec![Event::new(EventType::UsageRecorded, workspace).with("count", count)];
        events.extend(budgets::charge(&mut tx, &added, &lineages).await?);
        tx.commit(&call.author(), events).await.map(|()| count)
    }
}
