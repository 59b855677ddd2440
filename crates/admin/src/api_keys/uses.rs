//! When keys were last used. A warm check touches no service, so a use shows only when some cache
//! loads the key, which each does every few minutes. Those are collected here and written in batches.

use std::{collections::BTreeMap, sync::Arc};

use lanyard_store::Store;
use lanyard_types::{ApiKeyId, Result, Timestamp, WorkspaceId};
use parking_lot::Mutex;

use super::store;

#[derive(Default)]
pub(crate) struct Uses(Mutex<BTreeMap<WorkspaceId, BTreeMap<ApiKeyId, Timestamp>>>);

impl Uses {
    pub(crate) fn note(&self, workspace: WorkspaceId, key: ApiKeyId, time: Timestamp) {
        let mut uses = self.0.lock();
        let latest = uses.entry(workspace).or_default().entry(key).or_insert(time);
        *latest = time.max(*latest);
    }

    /// Writes the collected uses. What cannot be written is kept for the next time.
    pub(crate) async fn flush(self: Arc<Self>, store: Store) -> Result<()> {
        let mut outcome = Ok(());
        let due = std::mem::take(&mut *self.0.lock());
        for (workspace, keys) in due {
            if outcome.is_ok() {
                outcome = write(&store, workspace, &keys).await;
            }
            if outcome.is_err() {
                keys.into_iter().for_each(|(key, time)| self.note(workspace, key, time));
            }
        }
        outcome
    }
}

async fn write(
    store: &Store,
    workspace: WorkspaceId,
    keys: &BTreeMap<ApiKeyId, Timestamp>,
) -> Result<()> {
    let mut tx = store.write(workspace).await?;
    for (key, time) in keys {
        store::note_use(&mut tx, *key, *time).await?;
    }
    tx.commit_bookkeeping().await
}
