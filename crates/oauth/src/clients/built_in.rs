//! The console and the command line, which are public clients of every workspace.
//!
//! What they may do is fixed here. Their rows exist only for codes and consents to refer to.

use lanyard_types::{ClientId, Result, WorkspaceId};
use lanyard_web::CONSOLE_IDLE;

use super::{Client, Grant, Registration, store};
use crate::{Oauth, scopes};

/// Short, since a refresh is what shows that the console is in use.
const CONSOLE_TOKEN_SECONDS: i64 = 120;

pub(super) fn registration(id: ClientId) -> Option<Registration> {
    let both = Registration { control_plane: true, ..Registration::default() };
    match id {
        ClientId::CONSOLE => Some(Registration {
            name: "Lanyard Console".into(),
            first_party: true,
            scopes: Vec::new(),
            access_token_lifetime: Some(CONSOLE_TOKEN_SECONDS),
            refresh_idle_timeout: Some(CONSOLE_IDLE),
            ..both
        }),
        ClientId::CLI => Some(Registration {
            name: "Lanyard CLI".into(),
            grant_types: vec![Grant::DeviceCode, Grant::RefreshToken],
            scopes: vec![scopes::OFFLINE.into()],
            ..both
        }),
        _ => None,
    }
}

impl Oauth {
    /// Loads a client, even a deleted one. A built-in client gets its row on first use.
    pub(super) async fn load_client(
        &self,
        workspace: WorkspaceId,
        id: ClientId,
    ) -> Result<Option<Client>> {
        let found = store::get(&mut self.cx.store.read(workspace).await?, id).await?;
        let (None, Some(registration)) = (&found, registration(id)) else { return Ok(found) };
        let mut tx = self.cx.store.write(workspace).await?;
        let client = Client { id, registration, ..Client::new(&tx, None) };
        store::insert_unless_there(&mut tx, &client).await?;
        tx.commit_bookkeeping().await.map(|()| Some(client))
    }
}
