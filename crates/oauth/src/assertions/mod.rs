//! JWTs by which a client proves who it is, or that it holds a key.

mod client;
pub(crate) mod dpop;
mod published;
mod store;

use chrono::TimeDelta;
use lanyard_types::{Result, Timestamp, WorkspaceId};
pub(crate) use published::PublishedKeys;

use crate::Oauth;

/// How far a client's clock may be from ours.
const SKEW: TimeDelta = TimeDelta::seconds(60);

impl Oauth {
    /// Consumes a `jti`. Returns false if any replica has already seen it from this signer.
    async fn consume_id(
        &self,
        workspace: WorkspaceId,
        signer: &str,
        id: &str,
        until: Timestamp,
    ) -> Result<bool> {
        let mut tx = self.cx.store.write(workspace).await?;
        let is_new = store::insert(&mut tx, signer, id, until).await?;
        tx.commit_bookkeeping().await.map(|()| is_new)
    }
}
