//! The metrics of a service's pools and queues.

use diesel::{
    dsl::{count_star, min},
    prelude::*,
};
use diesel_async::RunQueryDsl;
use lanyard_types::{Result, Timestamp};
use opentelemetry::{KeyValue, global};

use crate::{
    Store,
    relay::Lane,
    schema::{feed_consumers, jobs, outbox},
};

fn record(
    name: &'static str,
    unit: &'static str,
    about: &'static str,
    value: f64,
    attributes: &[KeyValue],
) {
    global::meter("lanyard")
        .f64_gauge(name)
        .with_unit(unit)
        .with_description(about)
        .build()
        .record(value, attributes);
}

fn count(number: impl TryInto<u32>) -> f64 {
    number.try_into().unwrap_or(u32::MAX).into()
}

impl Store {
    /// Records the gauges. The pools come first, since they matter most when the database does not answer.
    pub async fn measure(&self) -> Result<()> {
        let service = self.service();
        for (name, pool) in
            [(service.to_string(), &self.0.pool), (format!("{service}_worker"), &self.0.worker)]
        {
            let (status, name) =
                (pool.status(), KeyValue::new("db.client.connection.pool.name", name));
            for (state, number) in
                [("idle", status.available), ("used", status.size.saturating_sub(status.available))]
            {
                let attributes = [name.clone(), KeyValue::new("db.client.connection.state", state)];
                record(
                    "db.client.connection.count",
                    "{connection}",
                    "Open connections",
                    count(number),
                    &attributes,
                );
            }
            let name = [name];
            record(
                "db.client.connection.max",
                "{connection}",
                "The most that can be open",
                count(status.max_size),
                &name,
            );
            record(
                "db.client.connection.pending_requests",
                "{request}",
                "Those that wait for one",
                count(status.waiting),
                &name,
            );
        }

        let (now, own, mut lease) = (
            self.0.clock.now(),
            KeyValue::new("lanyard.service", service.as_str()),
            self.0.worker.borrow().await?,
        );
        let age = |since: Option<Timestamp>| {
            since.map_or(0.0, |since| (now - since).as_seconds_f64().max(0.0))
        };
        let due =
            jobs::table.filter(jobs::run_at.le(now)).select((count_star(), min(jobs::run_at)));
        let (due, since): (i64, _) = due.first(lease.connection()).await?;
        record(
            "lanyard.jobs.due",
            "{job}",
            "Jobs that wait for a worker",
            count(due),
            std::slice::from_ref(&own),
        );
        record(
            "lanyard.jobs.wait",
            "s",
            "How long the oldest has",
            age(since),
            std::slice::from_ref(&own),
        );

        let events = outbox::table.filter(outbox::lane.eq(Lane::Events)).select(outbox::created_at);
        let unplaced = events
            .filter(outbox::position.is_null())
            .order(outbox::id)
            .first(lease.connection())
            .await
            .optional()?;
        for consumer in self.0.definition.consumers {
            let position =
                feed_consumers::table.find(consumer.as_str()).select(feed_consumers::position);
            let position: i64 =
                position.first(lease.connection()).await.optional()?.unwrap_or_default();
            let next = events
                .filter(outbox::position.gt(position))
                .order(outbox::position)
                .first(lease.connection())
                .await
                .optional()?;
            let attributes = [own.clone(), KeyValue::new("lanyard.consumer", consumer.as_str())];
            record(
                "lanyard.feed.lag",
                "s",
                "The age of the oldest event that a consumer has not acknowledged",
                age(next.or(unplaced)),
                &attributes,
            );
        }
        lease.give_back().await
    }
}
