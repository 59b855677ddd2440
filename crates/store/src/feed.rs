//! The outbox as ordered streams: every event for durable consumers, and invalidations for caches.

use std::{sync::Arc, time::Duration};

use async_stream::try_stream;
use chrono::TimeDelta;
use diesel::{
    dsl::min,
    prelude::*,
    sql_types::{BigInt, Text, Timestamptz},
    upsert::excluded,
};
use diesel_async::RunQueryDsl;
use futures_util::{Stream, StreamExt, future::join, stream::BoxStream};
use lanyard_proto::feed::{
    internal::v1::WatchEventsResponse,
    v1::{Invalidations, ResourceVersion},
};
use lanyard_types::{Error, Reason, Result, Service, Timestamp, WorkspaceId};
use prost::Message;

use crate::{
    pool::Pool,
    relay::{Lane, Relay, Row},
    schema::{feed_consumers, feed_heads, outbox},
};

/// How long invalidations are kept, well past the age of any cached entry. A cache that was away longer starts empty.
const INVALIDATIONS_KEPT: TimeDelta = TimeDelta::minutes(15);
/// A reader that was held up for longer sends no heartbeat for what it read before.
const HEARTBEAT_SHELF_LIFE: Duration = Duration::from_millis(400);

diesel::define_sql_function!(fn greatest(a: BigInt, b: BigInt) -> BigInt);

#[derive(Clone)]
pub struct Feed {
    pool: Pool,
    consumers: &'static [Service],
    events: Arc<Relay>,
    invalidations: Arc<Relay>,
}

/// One step of a reader through a lane.
struct Step {
    rows: Vec<Row>,
    cursor: i64,
    /// The rows between the previous cursor and this one are gone.
    skipped: bool,
    caught_up: bool,
}

impl Feed {
    /// The maximum number of events in a message. After a full message, more are likely to be waiting.
    pub const BATCH: usize = 500;

    pub(crate) fn new(pool: Pool, consumers: &'static [Service]) -> Self {
        let relay = |lane| Arc::new(Relay::new(lane, pool.clone()));
        Self {
            events: relay(Lane::Events),
            invalidations: relay(Lane::Invalidations),
            pool,
            consumers,
        }
    }

    /// Runs the relays, without which no stream moves. Never returns.
    pub async fn run(&self) {
        join(self.events.run(), self.invalidations.run()).await;
    }

    pub(crate) fn wake(&self, lane: Lane) {
        match lane {
            Lane::Events => self.events.wake(),
            Lane::Invalidations => self.invalidations.wake(),
        }
    }

    /// Every event that `consumer` has not acknowledged, and then each new one.
    pub async fn watch_events(
        &self,
        consumer: Service,
    ) -> Result<BoxStream<'static, Result<WatchEventsResponse>>> {
        self.require_consumer(consumer)?;
        let acknowledged = self.acknowledged(&[consumer]).await?;
        let steps = read(self.events.clone(), Some(acknowledged));
        let messages = steps.map(|step| match step? {
            // Another replica of the consumer has acknowledged the skipped events. This one resumes from there.
            Step { skipped: true, .. } => {
                Err(Error::unavailable("the events at this cursor were acknowledged and trimmed"))
            }
            Step { rows, cursor, .. } => {
                Ok(WatchEventsResponse { events: decode(rows.iter())?, cursor })
            }
        });
        Ok(messages.boxed())
    }

    /// Invalidations after `cursor`, or from now if it is empty or of no use any more.
    pub fn watch_invalidations(
        &self,
        cursor: &str,
        only: Option<WorkspaceId>,
    ) -> BoxStream<'static, Result<Invalidations>> {
        let cursor = cursor.parse().ok().filter(|cursor| *cursor >= 0);
        let messages = read(self.invalidations.clone(), cursor).map(move |step| {
            let Step { rows, cursor, skipped, caught_up } = step?;
            // A change to an individual is announced, from their home, to each workspace that they are in.
            let concerns = |row: &&Row| {
                only.is_none_or(|only| [only, WorkspaceId::INDIVIDUALS].contains(&row.tenant_id))
            };
            let mut changed: Vec<ResourceVersion> = decode(rows.iter().filter(concerns))?;
            changed.retain(|resource| {
                only.is_none_or(|only| resource.workspace_id.parse() == Ok(only))
            });
            Ok(Invalidations {
                changed,
                reset_cache: skipped,
                caught_up,
                cursor: cursor.to_string(),
            })
        });
        messages.boxed()
    }

    pub async fn acknowledge(&self, consumer: Service, cursor: i64) -> Result<()> {
        self.require_consumer(consumer)?;
        let mut lease = self.pool.begin("BEGIN").await?;
        let head: i64 = feed_heads::table
            .find(Lane::Events)
            .select(feed_heads::position)
            .first(lease.connection())
            .await?;
        if !(0..=head).contains(&cursor) {
            return Err(Error::invalid("cursor", "is not a position of this feed"));
        }
        diesel::insert_into(feed_consumers::table)
            .values((feed_consumers::consumer.eq(consumer), feed_consumers::position.eq(cursor)))
            .on_conflict(feed_consumers::consumer)
            .do_update()
            .set(
                feed_consumers::position
                    .eq(greatest(feed_consumers::position, excluded(feed_consumers::position))),
            )
            .execute(lease.connection())
            .await?;
        lease.commit().await
    }

    fn require_consumer(&self, service: Service) -> Result<()> {
        if self.consumers.contains(&service) {
            return Ok(());
        }
        Err(Error::new(
            Reason::ServiceNotAllowed,
            format!("{service} is not a durable consumer of this feed"),
        ))
    }

    /// The position that all of `consumers` have reached. A consumer that has never acknowledged is just before the
    /// oldest event: at 0, unless it became a consumer in a later release.
    async fn acknowledged(&self, consumers: &[Service]) -> Result<i64> {
        let mut lease = self.pool.begin("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY").await?;
        let conn = lease.connection();
        let positions: Vec<i64> = feed_consumers::table
            .filter(feed_consumers::consumer.eq_any(consumers))
            .select(feed_consumers::position)
            .load(conn)
            .await?;
        if let Some(slowest) = positions.iter().min().filter(|_| positions.len() == consumers.len())
        {
            return Ok(*slowest);
        }
        let oldest: Option<i64> = outbox::table
            .filter(outbox::lane.eq(Lane::Events))
            .select(min(outbox::position))
            .first(conn)
            .await?;
        match oldest {
            Some(oldest) => Ok(oldest - 1),
            None => Ok(feed_heads::table
                .find(Lane::Events)
                .select(feed_heads::position)
                .first(conn)
                .await?),
        }
    }

    /// Deletes up to `limit` rows of each lane that nobody needs any more, and returns how many.
    pub(crate) async fn trim(&self, now: Timestamp, limit: i64) -> Result<usize> {
        const TRIM: &str = "
            DELETE FROM outbox WHERE lane = $1 AND created_at <= $3 AND position <= (
                SELECT max(position)
                FROM (SELECT position FROM outbox WHERE lane = $1 AND position <= $2 ORDER BY position LIMIT $4) AS oldest)";

        let acknowledged = self.acknowledged(self.consumers).await?;
        let mut trimmed = 0;
        for (lane, until, before) in [
            (Lane::Events, acknowledged, now),
            (Lane::Invalidations, i64::MAX, now - INVALIDATIONS_KEPT),
        ] {
            let mut lease = self.pool.begin("BEGIN").await?;
            trimmed += diesel::sql_query(TRIM)
                .bind::<Text, _>(lane)
                .bind::<BigInt, _>(until)
                .bind::<Timestamptz, _>(before)
                .bind::<BigInt, _>(limit)
                .execute(lease.connection())
                .await?;
            lease.commit().await?;
        }
        Ok(trimmed)
    }
}

fn decode<'a, M: Message + Default>(rows: impl Iterator<Item = &'a Row>) -> Result<Vec<M>> {
    rows.map(|row| M::decode(row.payload.as_slice()).map_err(Error::internal)).collect()
}

/// Follows a lane from `cursor`. Positions have no gaps, so a missing row is always noticed.
fn read(relay: Arc<Relay>, mut cursor: Option<i64>) -> impl Stream<Item = Result<Step>> {
    let opened = tokio::time::Instant::now();
    let mut rounds = relay.subscribe();
    try_stream! {
        while rounds.changed().await.is_ok() {
            // An earlier round's head may be behind a cursor that another replica gave out.
            let round = rounds.borrow_and_update().clone().filter(|round| round.began >= opened);
            let Some(round) = round else { continue };
            loop {
                let known = cursor.filter(|cursor| *cursor <= round.head);
                let rows = match known {
                    Some(at) if round.tail.first().is_some_and(|row| row.position == at + 1) => round.tail.to_vec(),
                    Some(at) if at < round.head => relay.read(at, round.head).await?,
                    _ => Vec::new(),
                };
                let unbroken = |at: &i64| rows.iter().zip(at + 1..).all(|(row, expected)| row.position == expected);
                let reached = known.filter(unbroken).and_then(|at| rows.last().map(|row| row.position).or((at == round.head).then_some(at)));
                let at = reached.unwrap_or(round.head);
                cursor = Some(at);
                let caught_up = at == round.head && round.complete && round.began.elapsed() < HEARTBEAT_SHELF_LIFE;
                yield Step { rows, cursor: at, skipped: reached.is_none(), caught_up };
                if at == round.head {
                    break;
                }
            }
        }
    }
}
