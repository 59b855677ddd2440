//! Clients whose id is the URL of their metadata (OAuth Client ID Metadata Documents). Each gets a row like
//! any other client, so that consents, tokens and admins can refer to it.

use chrono::TimeDelta;
use lanyard_authority::{Cached, Workspace};
use lanyard_types::{Actor, Error, EventType, Reason, Result, uri};

use super::{AuthMethod, Client, dynamic::Description, store};
use crate::Oauth;

const FRESH_FOR: TimeDelta = TimeDelta::hours(1);

/// Whether a client id is a metadata URL: it has a path, and nothing that could disguise it as another URL.
pub(super) fn is_url(id: &str) -> bool {
    let Some((host, path)) = id.split_once("://").and_then(|(_, rest)| rest.split_once('/')) else {
        return false;
    };
    let is_dots = |segment: &str| {
        matches!(segment.to_ascii_lowercase().replace("%2e", ".").as_str(), "." | "..")
    };
    let is_plain =
        id.len() <= 512 && id.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\');
    is_plain
        && !host.is_empty()
        && !host.contains(['@', '?', '%'])
        && !path.is_empty()
        && !path.split(['/', '?']).any(is_dots)
        && uri::endpoint(id.to_owned()).is_ok()
}

impl Client {
    /// The host of the client's metadata document, which is all that is known of who the client is.
    pub(crate) fn host(&self) -> Option<&str> {
        self.document.as_ref()?.0.split('/').nth(2)
    }
}

impl Oauth {
    /// The client that a request names, if the workspace allows it. Fetches its metadata document if new or stale.
    pub(crate) async fn arriving_client(
        &self,
        workspace: &Workspace,
        id: &str,
        suffices: impl Fn(&Client) -> bool,
    ) -> Result<Option<Cached<Client>>> {
        if workspace.settings.allow_client_documents() && is_url(id) {
            let known =
                store::find_by_document(&mut self.cx.store.read(workspace.id).await?, id).await?;
            let is_due = |client: Client| {
                client.is_active()
                    && client.document.is_some_and(|(_, fetched_at)| {
                        fetched_at + FRESH_FOR <= self.cx.clock.now()
                    })
            };
            let is_known = known.is_some();
            if known.is_none_or(is_due) {
                self.cx.rate_limit.admit(&lanyard_authority::request_meta())?;
                Box::pin(self.take_document(workspace, id, is_known)).await.map_err(|error| {
                    match error.reason() {
                        Reason::InvalidArgument => Error::invalid(
                            "client_id",
                            format!("names a document that cannot be used: {}", error.message()),
                        ),
                        _ => error,
                    }
                })?;
            }
        }
        Ok(self.active_client(workspace.id, id, suffices).await?.filter(|client| {
            client.is_allowed_by(workspace)
                && client.document.as_ref().is_none_or(|(url, _)| url == id)
        }))
    }

    async fn take_document(&self, workspace: &Workspace, url: &str, is_known: bool) -> Result<()> {
        // Drop the cause of a failed fetch, which would tell an anonymous caller about our network.
        let answer = self.cx.outbound.call(url, None, None).await.ok();
        let mut said =
            match answer.filter(|(status, _)| !matches!(status.as_u16(), 408 | 429 | 500..)) {
                Some((status, body)) if status.as_u16() == 200 => Description::parse(&body)?,
                // Report an outage, since a client that is told that it is invalid discards its tokens.
                None if is_known => return Err(Error::unavailable("a client's document is down")),
                _ => return Err(Error::invalid("its server", "did not answer with 200")),
            };
        let method = said
            .token_endpoint_auth_method
            .get_or_insert_with(|| AuthMethod::None.to_string())
            .parse();
        if said.client_id.as_deref() != Some(url) {
            return Err(Error::invalid("client_id", "must be the document's own URL"));
        }
        if said.client_secret.is_some()
            || !matches!(method, Ok(AuthMethod::None | AuthMethod::PrivateKeyJwt))
        {
            return Err(Error::invalid(
                "token_endpoint_auth_method",
                "must be none or private_key_jwt, with no client_secret",
            ));
        }

        let mut tx = self.cx.store.write(workspace.id).await?;
        tx.lock_tenant().await?;
        let known = store::find_by_document(&mut tx, url).await?;
        let (mut client, evicted) = match &known {
            Some(known) => (super::lock(&mut tx, known.id).await?, None),
            None => Client::dynamic(&mut tx, workspace).await?,
        };
        let (changes, _) = client.describe_as(&mut tx, workspace, said).await?;
        if known.is_some() && changes.0.is_empty() {
            store::note_fetch(&mut tx, client.id).await?;
            return tx.commit_bookkeeping().await;
        }
        client.document = Some((url.to_owned(), tx.now()));
        let event = if known.is_some() {
            store::update(&mut tx, &mut client).await?;
            client.event(EventType::ClientUpdated).with_fields(&changes)
        } else {
            store::insert(&mut tx, &client).await?;
            client.event(EventType::ClientCreated)
        };
        tx.commit(
            &lanyard_authority::request_meta().author(Actor::Anonymous),
            evicted.into_iter().chain([event]),
        )
        .await
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_is_a_url_only_if_it_is_plain_https_with_a_path() {
        assert!(
            is_url("https://app.example/client.json") && is_url("https://app.example:8443/a/b?v=1")
        );
        for id in [
            "http://app.example/c",
            "https://app.example",
            "https://app.example/",
            "https://app.example/a/../c",
            "https://app.example/%2E/c",
            "https://bank.example@app.example/c",
            "https://app.example/c#a",
            "https://app.example\\@a/c",
            "https:///app.example/c",
            "file:///c",
        ] {
            assert!(!is_url(id), "{id}");
        }
    }
}
