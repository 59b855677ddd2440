//! A bounded cache whose entries count only while [`Coherence`] vouches for them.

use std::{hash::Hash, ops::Deref, sync::Arc, time::Duration};

use lanyard_types::{Error, Result};
use tokio::time::Instant;

use crate::{Coherence, Source, coherence::Generation};

/// Bounds the harm of a change that no feed announced, such as a row edited by hand.
pub(crate) const MAX_AGE: Duration = Duration::from_secs(300);
/// How many times to try a load whose result is already outdated when it arrives.
const ATTEMPTS: usize = 4;

/// A value, and what it was derived from.
#[derive(Debug)]
pub struct Loaded<V> {
    pub value: V,
    pub sources: Vec<Source>,
}

impl<V> Deref for Loaded<V> {
    type Target = V;

    fn deref(&self) -> &V {
        &self.value
    }
}

/// The value, and when its load began.
type Entry<V> = (Arc<Loaded<V>>, Generation, Instant);

pub struct Cache<K, V> {
    entries: quick_cache::sync::Cache<K, Entry<V>>,
    coherence: Arc<Coherence>,
}

impl<K: Eq + Hash + Clone, V> Cache<K, V> {
    pub fn new(capacity: usize, coherence: Arc<Coherence>) -> Self {
        Self { entries: quick_cache::sync::Cache::new(capacity), coherence }
    }

    /// The entry, if there is one that is still valid.
    pub fn get(&self, key: &K) -> Option<Arc<Loaded<V>>> {
        let (loaded, generation, began) = self.entries.get(key)?;
        let now = Instant::now();
        (now < began + MAX_AGE && self.coherence.vouches_for(&loaded.sources, generation, now))
            .then_some(loaded)
    }

    pub async fn get_or_load<F>(
        &self,
        key: &K,
        load: impl Fn() -> F,
    ) -> Result<Option<Arc<Loaded<V>>>>
    where
        F: Future<Output = Result<Option<Loaded<V>>>>,
    {
        match self.get(key) {
            Some(loaded) => Ok(Some(loaded)),
            None => self.load(key, load).await,
        }
    }

    /// Loads from the owner, even if there is an entry. Absence is not cached, so a new resource is
    /// found at once, with no invalidation.
    pub async fn load<F>(&self, key: &K, load: impl Fn() -> F) -> Result<Option<Arc<Loaded<V>>>>
    where
        F: Future<Output = Result<Option<Loaded<V>>>>,
    {
        for _ in 0..ATTEMPTS {
            let (generation, began) = (self.coherence.generation(), Instant::now());
            // Boxed, so that the future of a warm call does not carry room for a cold one.
            let Some(loaded) = Box::pin(load()).await? else { return Ok(None) };
            if !self.coherence.is_outdated(&loaded.sources) {
                let loaded = Arc::new(loaded);
                self.entries.insert(key.clone(), (loaded.clone(), generation, began));
                return Ok(Some(loaded));
            }
        }
        Err(Error::unavailable("every load was older than a known change"))
    }
}
