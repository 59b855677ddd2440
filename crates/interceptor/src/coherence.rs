//! Decides whether a cached value is still valid.
//!
//! Nothing is evicted when a resource changes. Its new version is noted as the minimum version, and every read of a
//! cache compares the entry's sources with their minimum versions. So one change outdates any number of entries at
//! once, and a slow load that returns an old version is recognised as old.

use std::{collections::HashMap, mem, time::Duration};

use futures_util::{StreamExt, future::join_all};
use lanyard_proto::feed::v1::{Invalidations, ResourceVersion};
use lanyard_types::{Error, Result};
use parking_lot::RwLock;
use sha2::{Digest, Sha256};
use tokio::{
    sync::watch,
    time::{Instant, sleep, timeout},
};

use crate::{Authority, cache::MAX_AGE};

/// How long a heartbeat is believed. The rest of the promised 5 s is for the heartbeat's own age.
pub(crate) const TRUST: Duration = Duration::from_secs(4);
/// A stream that says nothing for this long is opened again.
const SILENCE: Duration = Duration::from_secs(3);
/// Minimum versions are kept in two generations. Each ends at this many entries, or at a cache entry's maximum age.
pub(crate) const GENERATION: usize = 25_000;

type ResourceKey = [u8; 16];

fn key_of(resource: &ResourceVersion) -> ResourceKey {
    let mut hash = Sha256::new();
    for part in [&resource.workspace_id, &resource.resource_type, &resource.resource_id] {
        hash.update(part);
        hash.update([0]);
    }
    let hash: [u8; 32] = hash.finalize().into();
    hash.first_chunk().copied().unwrap_or_default()
}

/// A resource that a cached value was derived from.
#[derive(Clone, Debug)]
pub struct Source {
    feed: usize,
    key: ResourceKey,
    resource: ResourceVersion,
}

impl Source {
    /// `feed` is the one that announces the resource's changes.
    pub fn new(feed: usize, resource: ResourceVersion) -> Self {
        Self { feed, key: key_of(&resource), resource }
    }

    pub fn resource(&self) -> &ResourceVersion {
        &self.resource
    }
}

/// Numbers the generations of minimum versions. A load is stamped with the generation in which it began.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Generation(u64);

/// The versions that were announced from one moment on.
struct MinVersions {
    versions: HashMap<ResourceKey, i64>,
    generation: Generation,
    began: Instant,
}

impl MinVersions {
    fn new(generation: Generation) -> Self {
        Self { versions: HashMap::new(), generation, began: Instant::now() }
    }
}

struct State {
    /// The time of each feed's last heartbeat.
    heartbeats: Vec<Option<Instant>>,
    min_versions: MinVersions,
    /// The previous generation. A load from before it began may have missed a change.
    older_min_versions: MinVersions,
}

impl State {
    fn next_generation(&mut self) {
        let next = MinVersions::new(Generation(self.min_versions.generation.0 + 1));
        self.older_min_versions = mem::replace(&mut self.min_versions, next);
    }

    /// Outdates every entry. The minimum versions go too: the feed may have restarted because its
    /// database went back in time.
    fn forget_everything(&mut self) {
        self.next_generation();
        self.older_min_versions = MinVersions::new(self.min_versions.generation);
    }

    fn raise_min_version(&mut self, resource: &ResourceVersion) {
        if self.min_versions.versions.len() >= GENERATION {
            self.next_generation();
        }
        let floor = self.min_versions.versions.entry(key_of(resource)).or_default();
        *floor = resource.version.max(*floor);
    }

    fn is_outdated(&self, source: &Source) -> bool {
        let above = |min_versions: &MinVersions| {
            min_versions
                .versions
                .get(&source.key)
                .is_some_and(|&floor| floor > source.resource.version)
        };
        above(&self.min_versions) || above(&self.older_min_versions)
    }
}

/// What one process knows about changes. All its caches share it.
pub struct Coherence {
    state: RwLock<State>,
    changes: watch::Sender<()>,
}

impl Coherence {
    /// Trusts nothing until the feeds, numbered from 0, have been heard from.
    pub fn new(feeds: usize) -> Self {
        let state = State {
            heartbeats: vec![None; feeds],
            min_versions: MinVersions::new(Generation(0)),
            older_min_versions: MinVersions::new(Generation(0)),
        };
        Self { state: RwLock::new(state), changes: watch::Sender::default() }
    }

    /// Notes changes that this process has just committed, so that its very next call sees them.
    pub fn invalidate(&self, changed: &[ResourceVersion]) {
        if !changed.is_empty() {
            let mut state = self.state.write();
            changed.iter().for_each(|resource| state.raise_min_version(resource));
            self.changes.send_replace(());
        }
    }

    /// Follows every feed of `authority`, and opens them again when they break. Never returns.
    pub async fn follow(&self, authority: &dyn Authority) {
        let feeds = self.state.read().heartbeats.len();
        join_all((0..feeds).map(|feed| self.follow_feed(authority, feed))).await;
    }

    async fn follow_feed(&self, authority: &dyn Authority, feed: usize) {
        let mut cursor = String::new();
        let mut failures = 0_u32;
        loop {
            if let Err(error) = self.read_feed(authority, feed, &mut cursor, &mut failures).await
                && failures == 5
            {
                tracing::warn!(feed, %error, "a feed of invalidations is down; checks will ask its owner");
            }
            sleep(Duration::from_millis(10 << failures.min(6))).await;
            failures = failures.saturating_add(1);
        }
    }

    async fn read_feed(
        &self,
        authority: &dyn Authority,
        feed: usize,
        cursor: &mut String,
        failures: &mut u32,
    ) -> Result<()> {
        let mut stream = timeout(SILENCE, authority.watch(feed, cursor.clone()))
            .await
            .map_err(Error::unavailable)??;
        let mut last_heard = Instant::now();
        while let Some(message) =
            timeout(SILENCE, stream.next()).await.map_err(Error::unavailable)?
        {
            // If this process was paused, the heartbeats in its socket are old however new they look.
            if mem::replace(&mut last_heard, Instant::now()).elapsed() > SILENCE {
                return Err(Error::unavailable("the stream was not read for too long"));
            }
            let message = message?;
            self.apply(feed, &message);
            *cursor = message.cursor;
            *failures = 0;
        }
        Ok(())
    }

    pub(crate) fn apply(&self, feed: usize, message: &Invalidations) {
        self.invalidate(&message.changed);
        let mut state = self.state.write();
        if message.reset_cache {
            state.forget_everything();
            self.changes.send_replace(());
        } else if state.min_versions.began.elapsed() >= MAX_AGE {
            state.next_generation();
        }
        if let Some(heartbeat) = state.heartbeats.get_mut(feed).filter(|_| message.caught_up) {
            *heartbeat = Some(Instant::now());
        }
    }

    pub(crate) fn generation(&self) -> Generation {
        self.state.read().min_versions.generation
    }

    /// Whether a newer version of one of these is known.
    pub(crate) fn is_outdated(&self, sources: &[Source]) -> bool {
        let state = self.state.read();
        sources.iter().any(|source| state.is_outdated(source))
    }

    /// Whether we would know if one of `sources` had changed since `generation`, and none has.
    pub(crate) fn vouches_for(
        &self,
        sources: &[Source],
        generation: Generation,
        now: Instant,
    ) -> bool {
        let state = self.state.read();
        let heard =
            |feed| state.heartbeats.get(feed).copied().flatten().is_some_and(|at| now < at + TRUST);
        state.older_min_versions.generation <= generation
            && sources.iter().all(|source| heard(source.feed) && !state.is_outdated(source))
    }

    /// Fires when something may have become outdated.
    pub(crate) fn changes(&self) -> watch::Receiver<()> {
        self.changes.subscribe()
    }
}
