//! Queries of sign-in events.

use std::collections::HashMap;

use chrono::{NaiveTime, TimeDelta};
use diesel::{dsl::sum, prelude::*};
use diesel_async::RunQueryDsl;
use lanyard_store::{Page, PageRequest, Tx};
use lanyard_types::{Result, SignInId, Timestamp, UserId};

use super::{DailyCount, Outcome, SignIn};
use crate::schema::{sign_in_counts as counts, sign_in_events as events};

pub(super) async fn insert(tx: &mut Tx, attempt: &SignIn) -> Result<()> {
    diesel::insert_into(events::table).values(attempt).execute(tx.conn()).await?;
    Ok(())
}

pub(super) async fn list(
    tx: &mut Tx,
    user: Option<UserId>,
    result: Option<Outcome>,
    page: &PageRequest,
) -> Result<Page<SignIn>> {
    let mut query = events::table
        .filter(events::tenant_id.eq(tx.tenant()).and(events::id.lt(page.before::<SignInId>(tx)?)))
        .into_boxed();
    if let Some(user) = user {
        query = query.filter(events::user_id.eq(user));
    }
    if let Some(result) = result {
        query = query.filter(events::result.eq(result));
    }
    let rows = query
        .order(events::id.desc())
        .limit(page.limit())
        .select(SignIn::as_select())
        .load(tx.conn())
        .await?;
    Ok(page.finish(tx, rows, |attempt: &SignIn| attempt.id))
}

const SLOTS: u8 = 16;

type Sums = (Option<i64>, Option<i64>);

fn today(tx: &Tx) -> Timestamp {
    tx.now().date_naive().and_time(NaiveTime::MIN).and_utc()
}

pub(super) async fn count_attempt(tx: &mut Tx, succeeded: bool) -> Result<()> {
    let [draw] = lanyard_crypto::random()?;
    let (succeeded, failed) = (i32::from(succeeded), i32::from(!succeeded));
    let row = (
        counts::tenant_id.eq(tx.tenant()),
        counts::starts_at.eq(today(tx)),
        counts::slot.eq(i16::from(draw % SLOTS)),
        counts::succeeded.eq(succeeded),
        counts::failed.eq(failed),
    );
    diesel::insert_into(counts::table)
        .values(row)
        .on_conflict((counts::tenant_id, counts::starts_at, counts::slot))
        .do_update()
        .set((
            counts::succeeded.eq(counts::succeeded + succeeded),
            counts::failed.eq(counts::failed + failed),
        ))
        .execute(tx.conn())
        .await?;
    Ok(())
}

/// The counts for each of the last `days` days, earliest first.
pub(super) async fn daily_counts(tx: &mut Tx, days: i64) -> Result<Vec<DailyCount>> {
    let first = today(tx) - TimeDelta::days(days - 1);
    let sums: Vec<(Timestamp, Sums)> = counts::table
        .filter(counts::tenant_id.eq(tx.tenant()).and(counts::starts_at.ge(first)))
        .group_by(counts::starts_at)
        .select((counts::starts_at, (sum(counts::succeeded), sum(counts::failed))))
        .load(tx.conn())
        .await?;
    let sums = HashMap::<_, _>::from_iter(sums);
    let count = |day| {
        let (succeeded, failed) = sums.get(&day).copied().unwrap_or_default();
        DailyCount {
            day,
            succeeded: succeeded.unwrap_or_default(),
            failed: failed.unwrap_or_default(),
        }
    };
    Ok((0..days).map(|n| count(first + TimeDelta::days(n))).collect())
}
