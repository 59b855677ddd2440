//! The counters of quotas.

use chrono::TimeDelta;
use diesel::{dsl::case_when, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::Tx;
use lanyard_types::{QuotaId, Result, Timestamp};

use crate::schema::quotas;

pub(crate) async fn count(
    tx: &mut Tx,
    subject: Vec<u8>,
    period: TimeDelta,
) -> Result<(i32, Timestamp)> {
    let (running, next) = (quotas::renews_at.gt(tx.now()), tx.now() + period);
    let first = (
        quotas::tenant_id.eq(tx.tenant()),
        quotas::id.eq(tx.new_id::<QuotaId>()),
        quotas::subject_hash.eq(subject),
        quotas::used.eq(1),
        quotas::renews_at.eq(next),
    );
    Ok(diesel::insert_into(quotas::table)
        .values(first)
        .on_conflict((quotas::tenant_id, quotas::subject_hash))
        .do_update()
        .set((
            quotas::used.eq(case_when(running, quotas::used + 1).otherwise(1)),
            quotas::renews_at.eq(case_when(running, quotas::renews_at).otherwise(next)),
        ))
        .returning((quotas::used, quotas::renews_at))
        .get_result(tx.conn())
        .await?)
}
