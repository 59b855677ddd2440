//! The ids of access tokens that were revoked one by one. Other tokens have no row.

pub(crate) mod store;

use lanyard_store::{Event, ResourceVersion, Tx};
use lanyard_types::{Author, ClientId, EventType, Result, Timestamp, TokenId};

pub(crate) async fn revoke(
    mut tx: Tx,
    author: &Author,
    client: ClientId,
    id: TokenId,
    expires_at: Timestamp,
) -> Result<()> {
    let Some(version) = store::insert(&mut tx, client, id, expires_at).await? else {
        return Ok(());
    };
    let list = ResourceVersion::new(tx.tenant(), "revocation_list", client, version);
    // Caches know a token without a row as version 1.
    let event = Event::new(EventType::AccessTokenRevoked, id).version(2).with("client_id", client);
    tx.commit(author, [event.also_invalidating(list)]).await
}
