//! Records the calls that were refused for a lack of permission.

use std::collections::HashMap;

use lanyard_interceptor::Caller;
use lanyard_store::{Event, Store};
use lanyard_types::{Actor, Clock, EventType, Reason, Result};
use parking_lot::Mutex;

/// The most denials to record for one actor in a minute. Otherwise anybody who can sign in could fill the audit log.
const MOST_A_MINUTE: u32 = 100;

pub(crate) struct Denials {
    store: Store,
    clock: Clock,
    /// A minute, and each actor's denials in it.
    counts: Mutex<(i64, HashMap<Actor, u32>)>,
}

impl Denials {
    pub(crate) fn new(store: Store, clock: Clock) -> Self {
        Self { store, clock, counts: Mutex::default() }
    }

    fn count(&self, actor: Actor) -> u32 {
        let (minute, mut counts) = (self.clock.now().timestamp() / 60, self.counts.lock());
        if counts.0 != minute {
            *counts = (minute, HashMap::new());
        }
        let count = counts.1.entry(actor).or_default();
        *count = count.saturating_add(1);
        *count
    }

    pub(crate) async fn note(&self, caller: &Caller, path: &str, reason: Reason) {
        if let Err(error) = Box::pin(self.record(caller, path, reason)).await {
            tracing::warn!(%error, "a refused call could not be recorded");
        }
    }

    /// Skips anonymous callers and services. A sign-in records its own refusals, and a call without
    /// a valid credential has nobody to name.
    async fn record(&self, caller: &Caller, path: &str, reason: Reason) -> Result<()> {
        let actor = caller.actor();
        if matches!(actor, Actor::Anonymous | Actor::Service(_)) {
            return Ok(());
        }
        let event = Event::new(EventType::CallRefused, "")
            .refused()
            .with("rpc", path.trim_start_matches('/'))
            .with("reason", reason.as_str());
        let event = match self.count(actor) {
            ..MOST_A_MINUTE => event,
            MOST_A_MINUTE => event.with("last_of_this_minute", true),
            _ => return Ok(()),
        };
        self.store
            .write(caller.workspace()?)
            .await?
            .commit(&lanyard_authority::request_meta().author(actor), [event])
            .await
    }
}
