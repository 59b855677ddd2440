//! Gives committed outbox rows their positions, and tells the readers in this process.
//!
//! A number drawn before commit cannot be a cursor, since transactions commit out of order. So the
//! relay numbers rows once it can see them, under the lock of the lane's head. Positions are then
//! in commit order and have no gaps. No transaction id is involved: a long transaction holds up
//! only its own rows, and a cursor survives dump and restore.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use diesel::{dsl::exists, prelude::*};
use diesel_async::{AsyncPgConnection, RunQueryDsl};
use futures_util::future::try_join;
use lanyard_types::{Error, Result, WorkspaceId};
use tokio::{
    sync::{Notify, watch},
    time::{Instant, sleep, timeout},
};

use crate::{
    pool::{Pool, is_writable, read_only},
    schema::{feed_heads, outbox},
};

/// Rows numbered, read or sent at a time.
#[expect(clippy::cast_possible_wrap, reason = "it is small")]
const BATCH: i64 = crate::Feed::BATCH as i64;
/// With nothing new, readers hear this often that they have everything.
const HEARTBEAT: Duration = Duration::from_millis(250);
/// A round that takes longer is abandoned, with its connection.
const PATIENCE: Duration = Duration::from_secs(3);

lanyard_types::text_enum! {
    /// Each lane has its own positions and relay, so that bulk events never delay a revocation.
    pub(crate) enum Lane {
        Events = "events",
        Invalidations = "invalidations",
    }
}

impl Lane {
    /// How soon another replica's commit is noticed. This process's own commits wake the relay.
    fn poll_interval(self) -> Duration {
        Duration::from_millis(match self {
            Self::Events => 250,
            Self::Invalidations => 25,
        })
    }

    /// A pause after each round, so that under load one round serves many commits.
    fn pause(self) -> Duration {
        Duration::from_millis(match self {
            Self::Events => 10,
            Self::Invalidations => 1,
        })
    }
}

#[derive(Clone, Queryable, Selectable)]
#[diesel(table_name = outbox)]
pub(crate) struct Row {
    #[diesel(select_expression = outbox::position.assume_not_null())]
    pub(crate) position: i64,
    pub(crate) tenant_id: WorkspaceId,
    pub(crate) payload: Vec<u8>,
}

/// What one round read from the database.
#[derive(Clone)]
pub(crate) struct Round {
    pub(crate) began: Instant,
    /// The last position given out.
    pub(crate) head: i64,
    /// Everything that had committed when the round began is at or before `head`.
    pub(crate) complete: bool,
    /// The rows since the previous round. They save a query for each reader that keeps up.
    pub(crate) tail: Arc<[Row]>,
}

pub(crate) struct Relay {
    lane: Lane,
    pool: Pool,
    wake: Notify,
    /// A new reader is waiting for its first round.
    joined: AtomicBool,
    rounds: watch::Sender<Option<Round>>,
}

impl Relay {
    pub(crate) fn new(lane: Lane, pool: Pool) -> Self {
        Self {
            lane,
            pool,
            wake: Notify::new(),
            joined: AtomicBool::new(false),
            rounds: watch::Sender::new(None),
        }
    }

    pub(crate) fn wake(&self) {
        self.wake.notify_one();
    }

    /// The receiver sees only rounds that end after this call.
    pub(crate) fn subscribe(&self) -> watch::Receiver<Option<Round>> {
        let rounds = self.rounds.subscribe();
        self.joined.store(true, Ordering::SeqCst);
        self.wake();
        rounds
    }

    /// Never returns. It leaves the database alone while this process has no reader.
    pub(crate) async fn run(&self) {
        let mut last = None::<Round>;
        loop {
            if self.rounds.is_closed() {
                last = None;
                self.wake.notified().await;
                continue;
            }
            let joined = self.joined.swap(false, Ordering::SeqCst);
            let round = timeout(PATIENCE, self.round(last.as_ref().map(|last| last.head))).await;
            match round.unwrap_or_else(|elapsed| Err(Error::unavailable(elapsed))) {
                Ok(round) => {
                    let backlog = !round.complete;
                    if joined || last.as_ref().is_none_or(|last| round.is_news_after(last)) {
                        self.rounds.send_replace(Some(round.clone()));
                        last = Some(round);
                    }
                    if backlog {
                        continue;
                    }
                }
                // Readers learn of the failure from the missing heartbeat.
                Err(error) => {
                    tracing::debug!(lane = %self.lane, %error, "the relay cannot read the outbox");
                    sleep(Duration::from_millis(100)).await;
                }
            }
            sleep(self.lane.pause()).await;
            let _due = timeout(self.lane.poll_interval(), self.wake.notified()).await;
        }
    }

    /// Numbers the waiting rows and reads the new ones. It takes three round trips at most, since on busy cores each
    /// trip waits twice to be scheduled.
    async fn round(&self, previous_head: Option<i64>) -> Result<Round> {
        let began = Instant::now();
        let mut lease = self.pool.borrow().await?;
        let (before, waiting) = self.head(lease.connection()).await?;
        lease.give_back().await?;
        if waiting {
            self.place().await?;
        }
        let previous = previous_head.unwrap_or(before);
        if !waiting && previous >= before {
            return Ok(Round { began, head: before, complete: true, tail: Arc::default() });
        }

        let mut lease = self.pool.borrow().await?;
        let conn = &*lease.connection();
        let ((head, _), mut tail) =
            try_join(self.head(conn), self.rows(conn, previous, i64::MAX)).await?;
        lease.give_back().await?;
        tail.retain(|row| row.position <= head);
        // Another replica's rows count here too, which at worst costs a round.
        Ok(Round { began, head, complete: !waiting || head - before < BATCH, tail: tail.into() })
    }

    /// The last position given out, and whether any row waits for one.
    async fn head(&self, mut conn: &AsyncPgConnection) -> Result<(i64, bool)> {
        let waiting =
            outbox::table.filter(outbox::lane.eq(self.lane).and(outbox::position.is_null()));
        let (head, waiting, writable) = feed_heads::table
            .find(self.lane)
            .select((feed_heads::position, exists(waiting), is_writable()))
            .first(&mut conn)
            .await?;
        // An old primary has nothing new to tell, which must not pass for "nothing has changed".
        if writable { Ok((head, waiting)) } else { Err(read_only()) }
    }

    /// Numbers a batch of waiting rows. It is one message, so a replica that stalls cannot keep the lock. The lock is
    /// taken in a statement of its own, so that the next statement sees what the last holder numbered.
    ///
    /// An outbox is often analyzed while it is empty, and a join would then be planned as quadratic. So
    /// `width_bucket` finds a row's rank in the batch.
    async fn place(&self) -> Result<()> {
        let lane = self.lane;
        let place = format!(
            "BEGIN ISOLATION LEVEL READ COMMITTED;
            SELECT FROM feed_heads WHERE lane = '{lane}' FOR UPDATE;
            WITH batch AS MATERIALIZED (
                SELECT array_agg(id ORDER BY id) AS ids, max(id) AS last
                FROM (SELECT id FROM outbox WHERE lane = '{lane}' AND position IS NULL ORDER BY id LIMIT {BATCH}) AS oldest
            ), placed AS (
                UPDATE outbox
                SET position = (SELECT position FROM feed_heads WHERE lane = '{lane}') + width_bucket(id, (SELECT ids FROM batch))
                WHERE lane = '{lane}' AND position IS NULL AND id <= (SELECT last FROM batch)
                RETURNING 1)
            UPDATE feed_heads SET position = position + (SELECT count(*) FROM placed) WHERE lane = '{lane}';
            COMMIT"
        );
        self.pool.run(&place).await
    }

    /// Up to a batch of the rows after one position and up to another.
    pub(crate) async fn read(&self, after: i64, until: i64) -> Result<Vec<Row>> {
        let mut lease = self.pool.borrow().await?;
        let rows = self.rows(lease.connection(), after, until).await?;
        lease.give_back().await.map(|()| rows)
    }

    async fn rows(&self, mut conn: &AsyncPgConnection, after: i64, until: i64) -> Result<Vec<Row>> {
        Ok(outbox::table
            .filter(outbox::lane.eq(self.lane))
            .filter(outbox::position.gt(after).and(outbox::position.le(until.min(after + BATCH))))
            .order(outbox::position)
            .select(Row::as_select())
            .load(&mut conn)
            .await?)
    }
}

impl Round {
    fn is_news_after(&self, last: &Self) -> bool {
        self.head != last.head
            || self.complete != last.complete
            || self.began >= last.began + HEARTBEAT
    }
}
