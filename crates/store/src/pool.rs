//! A pool of connections as one role, whose transactions end cleanly however they are left.

use std::time::{Duration, Instant};

use deadpool::{
    Runtime,
    managed::{self, Metrics, Object, PoolError, RecycleResult},
};
use diesel::{ExpressionMethods, dsl::Eq, sql_types::Text};
use diesel_async::{AsyncPgConnection, RunQueryDsl, SimpleAsyncConnection};
use lanyard_types::{Error, Result};
use parking_lot::Mutex;
use tokio::time::timeout;

use crate::Database;

/// How long to wait for a free connection, a new one, or the answer to `BEGIN` or `ROLLBACK`.
const PATIENCE: Duration = Duration::from_secs(3);
/// A connection is closed after this long unused.
const IDLE: Duration = Duration::from_secs(60);
const QUEUE_PER_CONNECTION: usize = 50;

diesel::define_sql_function!(fn current_setting(name: Text) -> Text);

/// False on a standby, or on a primary that has been fenced off.
pub(crate) fn is_writable() -> Eq<current_setting<&'static str>, &'static str> {
    current_setting("transaction_read_only").eq("off")
}

pub(crate) fn read_only() -> Error {
    Error::unavailable("postgres is read-only")
}

struct Manager {
    database: Database,
    login: tokio_postgres::Config,
    /// When the server was last found read-only. A connection from before then reaches an old primary.
    fenced_at: Mutex<Option<Instant>>,
}

impl managed::Manager for Manager {
    type Type = AsyncPgConnection;
    type Error = Error;

    /// The future is boxed, or every future that begins a transaction would have room for a TLS handshake.
    async fn create(&self) -> Result<AsyncPgConnection> {
        Box::pin(self.database.connect(&self.login)).await
    }

    /// `BEGIN` finds a dead connection, so a ping would only add a round trip.
    async fn recycle(&self, _: &mut AsyncPgConnection, metrics: &Metrics) -> RecycleResult<Error> {
        match *self.fenced_at.lock() {
            Some(at) if metrics.created < at => Err(read_only().into()),
            _ => Ok(()),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Pool(managed::Pool<Manager>);

impl Pool {
    /// Connects on first use.
    pub(crate) fn new(
        database: &Database,
        login: tokio_postgres::Config,
        size: usize,
    ) -> Result<Self> {
        managed::Pool::builder(Manager {
            database: database.clone(),
            login,
            fenced_at: Mutex::default(),
        })
        .max_size(size)
        .queue_mode(managed::QueueMode::Lifo)
        .runtime(Runtime::Tokio1)
        .wait_timeout(Some(PATIENCE))
        .create_timeout(Some(PATIENCE))
        .build()
        .map(Self)
        .map_err(Error::internal)
    }

    /// Runs `opening`, which starts with `BEGIN`, as one message.
    pub(crate) async fn begin(&self, opening: &str) -> Result<Lease> {
        loop {
            let mut lease = self.lease(Ending::Rollback).await?;
            let reused = lease
                .connection
                .as_ref()
                .is_some_and(|connection| Object::metrics(connection).recycled.is_some());
            let begun = timeout(PATIENCE, lease.connection().batch_execute(opening)).await;
            let Ok(begun) = begun else {
                lease.ending = Ending::Close;
                return Err(Error::unavailable("postgres did not answer"));
            };
            let Err(error) = begun else { return Ok(lease) };
            lease.ending = Ending::Close;
            // Retry if the connection died in the pool, as they all do when Postgres restarts.
            if lease.recover().await || !reused {
                return Err(error.into());
            }
        }
    }

    /// Runs a whole transaction as one message. It may run twice.
    pub(crate) async fn run(&self, transaction: &str) -> Result<()> {
        self.begin(transaction).await.map(Lease::release)
    }

    /// A connection for single statements. Unless it is given back, it is taken to be broken.
    pub(crate) async fn borrow(&self) -> Result<Lease> {
        // Outside a transaction, a pooler could prepare a statement on one connection and run it on another.
        if self.0.manager().database.prepares {
            self.lease(Ending::Close).await
        } else {
            self.begin("BEGIN").await
        }
    }

    async fn lease(&self, ending: Ending) -> Result<Lease> {
        // In a longer queue, a request would only wait until it timed out.
        let status = self.0.status();
        if status.waiting > QUEUE_PER_CONNECTION * status.max_size.max(10) {
            return Err(Error::overloaded());
        }
        match self.0.get().await {
            Ok(connection) => Ok(Lease { connection: Some(connection), ending }),
            Err(PoolError::Backend(error)) => Err(error),
            Err(error) => Err(Error::unavailable(format!("no database connection: {error}"))),
        }
    }

    /// Checks that the database answers and takes writes, and closes the connections that are of no
    /// use: the idle ones, and after a failover all that reach the old primary.
    pub(crate) async fn check(&self) -> Result<()> {
        self.0.retain(|_, metrics| metrics.last_used() < IDLE);
        let mut lease = self.begin("BEGIN").await?;
        let answer =
            timeout(PATIENCE, diesel::select(is_writable()).get_result(lease.connection())).await;
        if answer.map_err(Error::unavailable)?? {
            return Ok(());
        }
        lease.ending = Ending::Close;
        *self.0.manager().fenced_at.lock() = Some(Instant::now());
        Err(read_only())
    }

    /// Every connection is open, and in use.
    pub(crate) fn is_full(&self) -> bool {
        let status = self.0.status();
        status.size == status.max_size && status.available == 0
    }

    pub(crate) fn status(&self) -> deadpool::Status {
        self.0.status()
    }

    pub(crate) fn close(&self) {
        self.0.close();
    }
}

/// What becomes of a connection when its lease is dropped.
enum Ending {
    Return,
    Rollback,
    Close,
}

/// One connection. It never goes back to the pool inside a transaction, so the next borrower cannot
/// inherit a tenant.
pub(crate) struct Lease {
    connection: Option<Object<Manager>>,
    ending: Ending,
}

impl Lease {
    #[expect(clippy::expect_used, reason = "only `drop` takes the connection")]
    pub(crate) fn connection(&mut self) -> &mut AsyncPgConnection {
        self.connection.as_mut().expect("a lease has a connection")
    }

    pub(crate) async fn commit(mut self) -> Result<()> {
        self.connection().batch_execute("COMMIT").await?;
        self.release();
        Ok(())
    }

    /// Rolls back. Unlike dropping the lease, it returns only once the locks are free.
    pub(crate) async fn roll_back(mut self) -> Result<()> {
        self.connection().batch_execute("ROLLBACK").await?;
        self.release();
        Ok(())
    }

    /// Ends a lease from `Pool::borrow`, and commits its transaction if it has one.
    pub(crate) async fn give_back(self) -> Result<()> {
        if matches!(self.ending, Ending::Rollback) {
            return self.commit().await;
        }
        self.release();
        Ok(())
    }

    /// Rolls back, and returns whether the connection is still good.
    async fn recover(mut self) -> bool {
        let answer = timeout(PATIENCE, self.connection().batch_execute("ROLLBACK")).await;
        matches!(answer, Ok(Ok(()))).then(|| self.release()).is_some()
    }

    fn release(mut self) {
        self.ending = Ending::Return;
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        let Some(connection) = self.connection.take() else { return };
        match (&self.ending, tokio::runtime::Handle::try_current()) {
            (Ending::Return, _) => drop(connection),
            (Ending::Rollback, Ok(runtime)) => {
                runtime
                    .spawn(Self { connection: Some(connection), ending: Ending::Close }.recover());
            }
            _ => drop(Object::take(connection)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Handlers nest many such futures, and an unoptimised build keeps several copies of each on the stack.
    #[test]
    fn the_future_that_begins_a_transaction_is_small() {
        let database = Database::new(tokio_postgres::Config::new(), "lanyard").unwrap();
        let pool = Pool::new(&database, database.as_administrator(), 1).unwrap();
        let size = size_of_val(&pool.begin("BEGIN"));
        assert!(size < 4096, "{size} bytes");
    }
}
