//! Sends deliveries. Work is handed out by endpoint, so a slow one keeps only its own task waiting.

use std::time::Duration;

use chrono::TimeDelta;
use futures_util::future::join_all;
use lanyard_crypto::WebhookKey;
use lanyard_store::Tx;
use lanyard_types::{
    Author, EndpointId, Error, EventType, Field, Result, Service, Timestamp, WorkspaceId,
};
use tokio::{task::JoinSet, time::sleep};

use super::{
    Disabled, Endpoint, PREVIOUS_SECRET, SECRET,
    deliveries::{Attempt, Delivery, Status},
    store,
};
use crate::Admin;

const ENDPOINTS_AT_ONCE: usize = 200;
/// Concurrent requests to an endpoint that is answering. A failing endpoint gets one at a time.
const REQUESTS_AT_ONCE: i64 = 8;
/// An endpoint's lease, well over a request's timeout. After it, another replica takes over from one that has died.
const LEASE: TimeDelta = TimeDelta::seconds(30);
const POLL: Duration = Duration::from_millis(500);
/// The pause after each failure, in seconds. Together they are 25.6 hours.
const PAUSES: [i64; 9] = [5, 60, 300, 1800, 3600, 7200, 14_400, 28_800, 36_000];
const FAILING_FOR: TimeDelta = TimeDelta::days(1);
const ATTEMPTS_KEPT: usize = 20;
const GONE: u16 = 410;

impl Attempt {
    fn succeeded(&self) -> bool {
        (200..300).contains(&self.status)
    }
}

impl Delivery {
    fn note(&mut self, attempt: Attempt, now: Timestamp) -> Result<()> {
        // Up to a tenth longer, so that those which failed together do not all return together.
        let [jitter] = lanyard_crypto::random()?;
        let pause = usize::try_from(self.failures).ok().and_then(|failures| PAUSES.get(failures));
        (self.status, self.due_at) = match pause {
            _ if attempt.succeeded() => (Status::Succeeded, None),
            Some(seconds) => (
                Status::Pending,
                Some(now + TimeDelta::seconds(*seconds) * (2550 + i32::from(jitter)) / 2550),
            ),
            None => (Status::Failed, None),
        };
        self.failures += i32::from(!attempt.succeeded());
        let mut attempts = self.attempts();
        attempts.push(attempt);
        attempts.drain(..attempts.len().saturating_sub(ATTEMPTS_KEPT));
        self.attempts = serde_json::to_value(attempts).map_err(Error::internal)?;
        Ok(())
    }
}

impl Endpoint {
    fn takes_deliveries(&self) -> bool {
        self.deleted_at.is_none() && self.disabled_reason.is_none()
    }

    fn keys(&self, tx: &Tx) -> Result<Vec<WebhookKey>> {
        let previous = self
            .previous_secret
            .as_ref()
            .filter(|_| self.previous_secret_expires_at.is_some_and(|end| tx.now() < end));
        let sealed = [(SECRET, &self.secret)]
            .into_iter()
            .chain(previous.map(|sealed| (PREVIOUS_SECRET, sealed)));
        sealed
            .map(|(column, sealed)| tx.open(column, self.id, Some(sealed))?.parse().trusted())
            .collect()
    }

    /// Records an attempt. Returns why the endpoint must be disabled, if it must.
    fn note(&mut self, attempt: &Attempt, now: Timestamp) -> Option<Disabled> {
        self.last_attempt_at = Some(now);
        if attempt.succeeded() {
            (self.failure_count, self.failing_since) = (0, None);
            return None;
        }
        self.failure_count = self.failure_count.saturating_add(1);
        let is_long = *self.failing_since.get_or_insert(now) + FAILING_FOR <= now;
        match attempt.status {
            GONE => Some(Disabled::Gone),
            _ => (is_long
                && usize::try_from(self.failure_count).is_ok_and(|count| count > PAUSES.len()))
            .then_some(Disabled::Failing),
        }
    }
}

impl Admin {
    /// Leases the endpoints that are due, and sends their deliveries. Never returns.
    pub(crate) async fn deliver_webhooks(self) {
        let (mut running, mut failing) = (JoinSet::new(), false);
        loop {
            while running.try_join_next().is_some() {}
            let taken = self
                .cx
                .store
                .lease_due("webhook_endpoints", ENDPOINTS_AT_ONCE - running.len(), LEASE)
                .await;
            if !failing && let Err(error) = &taken {
                tracing::warn!(%error, "cannot take webhook deliveries; still trying");
            }
            failing = taken.is_err();
            for (workspace, id) in taken.unwrap_or_default() {
                let admin = self.clone();
                running.spawn(async move {
                    if let Err(error) = admin.serve_endpoint(workspace, id.into()).await {
                        tracing::warn!(endpoint = %id, %error, "a round of webhook deliveries failed, and will be repeated");
                    }
                });
            }
            tokio::select! {
                Some(_) = running.join_next() => {}
                () = self.deliveries_due.notified() => {}
                () = sleep(POLL) => {}
            }
        }
    }

    /// One round for an endpoint that has been leased.
    async fn serve_endpoint(&self, workspace: WorkspaceId, id: EndpointId) -> Result<()> {
        let mut tx = self.cx.store.read(workspace).await?;
        let Some(before) = store::find(&mut tx, id).await? else { return Ok(()) };
        let most = if before.failure_count == 0 { REQUESTS_AT_ONCE } else { 1 };
        let due = if before.takes_deliveries() {
            store::due(&mut tx, id, most).await?
        } else {
            Vec::new()
        };
        let (url, keys) = (before.url(&tx)?, before.keys(&tx)?);
        drop(tx);
        let attempts =
            join_all(due.iter().map(|delivery| self.attempt(&url, &keys, delivery))).await;

        let mut tx = self.cx.store.write(workspace).await?;
        let Some(mut endpoint) = store::lock_any(&mut tx, id).await? else { return Ok(()) };
        let (now, mut verdict) = (tx.now(), None);
        for (mut delivery, attempt) in due.into_iter().zip(attempts) {
            // What an earlier URL answered says nothing about this one.
            if endpoint.url == before.url {
                verdict = endpoint.note(&attempt, now);
            }
            delivery.note(attempt, now)?;
            store::update_delivery(&mut tx, &delivery).await?;
        }
        let mut events = Vec::new();
        if let Some(reason) = verdict.filter(|_| endpoint.takes_deliveries()) {
            (endpoint.disabled_reason, endpoint.version, endpoint.updated_at) =
                (Some(reason), endpoint.version + 1, now);
            events.push(endpoint.event(EventType::WebhookDisabled).with("reason", reason));
        }
        if !endpoint.takes_deliveries() {
            store::give_up(&mut tx, id).await?;
        }
        (endpoint.due_at, endpoint.leased_until) = (store::next_due(&mut tx, id).await?, now);
        store::update(&mut tx, &endpoint).await?;
        tx.commit_any(&Author::service(Service::Admin), events).await
    }

    async fn attempt(&self, url: &str, keys: &[WebhookKey], delivery: &Delivery) -> Attempt {
        let began = self.cx.clock.now();
        let headers =
            WebhookKey::headers(keys, &delivery.event_id.to_string(), began, &delivery.payload);
        let answer = self
            .cx
            .outbound
            .post(url, "application/json", &headers, delivery.payload.clone())
            .await;
        Attempt {
            at_micros: began.timestamp_micros(),
            micros: (self.cx.clock.now() - began).num_microseconds().unwrap_or_default(),
            status: answer.as_ref().map_or(0, http::StatusCode::as_u16),
            error: answer
                .err()
                .map(|error| {
                    error.to_string().chars().filter(|c| !c.is_control()).take(300).collect()
                })
                .unwrap_or_default(),
        }
    }
}
