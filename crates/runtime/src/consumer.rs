//! Follows another service's events as a durable consumer.

use std::{collections::BTreeMap, str::FromStr, time::Duration};

use lanyard_proto::{
    convert,
    feed::internal::v1::{
        AcknowledgeEventsRequest, Event, EventDetails, WatchEventsRequest, WatchEventsResponse,
    },
};
use lanyard_store::Feed;
use lanyard_types::{
    Actor, Author, Error, EventType, Field, RequestMeta, Result, Service, Timestamp, UserId,
    WorkspaceId,
};
use tokio::time::{Instant, sleep, timeout};
use tonic::Streaming;

use crate::Context;

/// Acknowledging is a write, so it happens at most this often.
const ACKNOWLEDGE_EVERY: Duration = Duration::from_secs(1);
/// Heartbeats come several times a second. A stream that says nothing for this long is opened again.
const SILENCE: Duration = Duration::from_secs(5);

const MOST_AT_ONCE: usize = 2000;
/// How long to wait for more events. It is less than the time between two rounds of a relay, or a
/// steady trickle would never be handled.
const MOMENT: Duration = Duration::from_millis(3);
const LONGEST_REST: Duration = Duration::from_millis(750);

/// An event, and its position in its feed.
pub struct FeedEvent {
    pub source: Service,
    pub position: i64,
    pub workspace: WorkspaceId,
    pub event: Event,
    pub details: EventDetails,
}

/// A user or a workspace whose rows every service must delete.
pub enum Erasure {
    User(WorkspaceId, UserId),
    Workspace(WorkspaceId, Timestamp),
}

impl FeedEvent {
    /// `None` for a type that only a newer release has.
    pub fn event_type(&self) -> Option<EventType> {
        EventType::from_name(&self.event.action)
    }

    pub fn is(&self, event_type: EventType) -> bool {
        self.event.action == event_type.as_str()
    }

    pub fn end(&self) -> Result<Option<Erasure>> {
        let id = &self.event.resource_id;
        Ok(match self.event_type() {
            // Only identity's events count, or whoever could write to any service's outbox could purge a workspace.
            _ if self.source != Service::Identity => None,
            Some(EventType::UserErased | EventType::MemberErased) => {
                Some(Erasure::User(self.workspace, id.parse().trusted()?))
            }
            Some(EventType::WorkspacePurged) => {
                Some(Erasure::Workspace(id.parse().trusted()?, self.time()?))
            }
            _ => None,
        })
    }

    pub fn time(&self) -> Result<Timestamp> {
        convert::required_time(self.event.time).trusted()
    }

    /// One of the event's `changes`.
    pub fn change<T: FromStr>(&self, name: &str) -> Result<T> {
        let value = self.details.changes.get(name).and_then(|value| value.parse().ok());
        value.ok_or_else(|| {
            Error::internal(format!("the event {} has no usable {name}", self.event.id))
        })
    }

    /// Whether the event names this among the fields that changed.
    pub fn has_changed(&self, field: &str) -> bool {
        let fields = self.details.changes.get("fields");
        fields.is_some_and(|fields| fields.split(' ').any(|changed| changed == field))
    }

    /// The author of what `service` does in response to this event. It has the event's trace id.
    pub fn reaction_of(&self, service: Service) -> Author {
        Author {
            actor: Actor::Service(service),
            origin: RequestMeta { trace_id: self.event.trace_id.clone(), ..RequestMeta::default() },
        }
    }

    /// Splits a batch, so that each workspace can get one transaction. Order is kept within each.
    pub fn by_workspace(batch: impl IntoIterator<Item = Self>) -> BTreeMap<WorkspaceId, Vec<Self>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for delivered in batch {
            groups.entry(delivered.workspace).or_default().push(delivered);
        }
        groups
    }
}

impl Context {
    /// Hands every event of `source` to `handle`, in order and in batches. A batch is repeated until
    /// it succeeds, and may come again after that, or go to two replicas: `handle` must be idempotent.
    /// After it, the service's rows of each [`Erasure`] are deleted.
    pub fn consume<F>(
        &self,
        source: Service,
        handle: impl Fn(Self, Vec<FeedEvent>) -> F + Send + Sync + 'static,
    ) where
        F: Future<Output = Result<()>> + Send,
    {
        let context = self.clone();
        self.tasks.spawn(async move {
            let mut failures = 0_u32;
            loop {
                // Short breaks are routine: a restart, or the service token's expiry.
                if let Err(error) = context.read_events(source, &handle, &mut failures).await
                    && failures % 30 == 6
                {
                    tracing::warn!(consumer = %context.store.service(), %source, %error, "cannot follow a feed; still trying");
                }
                sleep(Duration::from_millis(15 << failures.min(6))).await;
                failures = failures.saturating_add(1);
            }
        });
    }

    async fn read_events<F>(
        &self,
        source: Service,
        handle: &impl Fn(Self, Vec<FeedEvent>) -> F,
        failures: &mut u32,
    ) -> Result<()>
    where
        F: Future<Output = Result<()>>,
    {
        let mut feed = self.peers.feed(source);
        let mut stream = feed.watch_events(WatchEventsRequest {}).await?.into_inner();
        let mut unacknowledged_since = None;
        while let Some(batch) = gather(&mut stream).await? {
            let (cursor, is_behind, began) =
                (batch.cursor, batch.events.len() >= MOST_AT_ONCE, Instant::now());
            if !batch.events.is_empty() {
                let delivered = deliver(source, batch)?;
                let ends = delivered
                    .iter()
                    .filter_map(|event| event.end().transpose())
                    .collect::<Result<Vec<_>>>()?;
                handle(self.clone(), delivered).await?;
                for end in ends {
                    match end {
                        Erasure::User(workspace, user) => {
                            self.store.erase_user(workspace, user).await?
                        }
                        Erasure::Workspace(workspace, time) => {
                            self.store.schedule_purge(workspace, time).await?
                        }
                    }
                }
                unacknowledged_since.get_or_insert(began);
            }
            if unacknowledged_since.take_if(|since| since.elapsed() >= ACKNOWLEDGE_EVERY).is_some()
            {
                feed.acknowledge_events(AcknowledgeEventsRequest { cursor }).await?;
            }
            *failures = 0;
            // Each workspace of a batch costs a transaction. A pause makes the next batch larger,
            // and each event cheaper.
            if !is_behind {
                sleep(LONGEST_REST.min(3 * began.elapsed())).await;
            }
        }
        Ok(())
    }
}

/// The next message, joined with those that are waiting behind it.
async fn gather(
    stream: &mut Streaming<WatchEventsResponse>,
) -> Result<Option<WatchEventsResponse>> {
    let Some(mut batch) =
        timeout(SILENCE, stream.message()).await.map_err(Error::unavailable)??
    else {
        return Ok(None);
    };
    let mut last = batch.events.len();
    while (1..MOST_AT_ONCE).contains(&batch.events.len()) {
        let patience = if last >= Feed::BATCH { LONGEST_REST } else { MOMENT };
        // After a failure the stream has ended, which the next read finds.
        let Ok(Ok(Some(more))) = timeout(patience, stream.message()).await else { break };
        (last, batch.cursor) = (more.events.len(), more.cursor);
        batch.events.extend(more.events);
    }
    Ok(Some(batch))
}

fn deliver(
    source: Service,
    WatchEventsResponse { events, cursor: last }: WatchEventsResponse,
) -> Result<Vec<FeedEvent>> {
    let first = last + 1 - i64::try_from(events.len()).map_err(Error::internal)?;
    let deliver = |(mut event, position): (Event, i64)| {
        let details = event.details.take().unwrap_or_default();
        Ok(FeedEvent {
            source,
            position,
            workspace: event.workspace_id.parse().trusted()?,
            event,
            details,
        })
    };
    events.into_iter().zip(first..).map(deliver).collect()
}
