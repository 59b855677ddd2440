//! `CredentialService`: what the interceptor depends on, for one workspace, on the public API.

use std::time::{Duration, Instant};

use async_stream::try_stream;
use futures_util::{
    Stream, StreamExt,
    future::try_join_all,
    stream::{self, BoxStream},
};
use lanyard_authority::FEEDS;
use lanyard_interceptor::{Loaded, Presented, Principal, Resolution};
use lanyard_proto::{
    admin::v1::{
        self as pb, credential_service_server::CredentialService,
        resolve_credential_response::Result as Answer,
    },
    convert,
    feed::v1::Invalidations,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Error, Field, Reason, Result, text};
use tonic::{Request, Status};

use crate::Admin;

/// A heartbeat is passed on only while every feed's last one is younger than this.
const HEARTBEAT_SHELF_LIFE: Duration = Duration::from_millis(500);
/// Separates the feeds' own cursors within the one that the caller gets.
const SEPARATOR: &str = ".";

#[tonic::async_trait]
impl CredentialService for Admin {
    type WatchInvalidationsStream =
        BoxStream<'static, Result<pb::WatchInvalidationsResponse, Status>>;

    async fn resolve_credential(
        &self,
        request: Request<pb::ResolveCredentialRequest>,
    ) -> Reply<pb::ResolveCredentialResponse> {
        let (call, pb::ResolveCredentialRequest { credential, workspace, subtenant, counts_uses }) =
            Call::split(request)?;
        let presented = Presented { credential, workspace, subtenant };
        // Skip our cache: the caller keeps its own, from a stream that may be ahead of ours.
        let answer = match self
            .cx
            .peer_cache
            .fresh()
            .resolve_for_service(call.workspace()?, &presented, counts_uses)
            .await
        {
            Ok(resolution) => Answer::Resolution(show(&resolution)),
            Err(error) => Answer::Refusal(refusal(error)?),
        };
        reply(pb::ResolveCredentialResponse { result: Some(answer) })
    }

    async fn use_credential(
        &self,
        request: Request<pb::UseCredentialRequest>,
    ) -> Reply<pb::UseCredentialResponse> {
        let (call, request) = Call::split(request)?;
        let (workspace, device) = (call.workspace()?, text::name(request.device).field("device")?);
        let used = match self.presented_key(&request.credential).await {
            Ok(key) if key.workspace == workspace => self.use_key(key, &device).await,
            Err(error) if refusal_reason(&error).is_none() => Err(error),
            _ => Err(Error::invalid_credential()),
        };
        reply(pb::UseCredentialResponse { refusal: used.err().map(refusal).transpose()? })
    }

    async fn watch_invalidations(
        &self,
        request: Request<pb::WatchInvalidationsRequest>,
    ) -> Reply<Self::WatchInvalidationsStream> {
        let (call, request) = Call::split(request)?;
        let workspace = call.workspace()?;
        let cursor = text::line(request.cursor, 200).field("cursor")?;
        let mut cursors: Vec<String> = cursor.split(SEPARATOR).map(str::to_owned).collect();
        if cursors.len() != FEEDS.len() {
            cursors = vec![String::new(); FEEDS.len()];
        }
        let opened = FEEDS.iter().zip(&cursors).map(|(owner, cursor)| {
            self.cx.peer_cache.watch_feed(*owner, cursor.clone(), Some(workspace))
        });
        let feeds = try_join_all(opened).await?;
        reply(self.cx.tasks.respond_with(merge(feeds, cursors)))
    }
}

/// The reason for a refusal, or `None` for an outage or an internal error.
fn refusal_reason(error: &Error) -> Option<Reason> {
    Some(error.reason())
        .filter(|it| !matches!(it, Reason::Unavailable | Reason::Overloaded | Reason::Internal))
}

/// Turns a verdict on a credential into a `Refusal` message. An outage or an internal error stays an error.
pub(crate) fn refusal(error: Error) -> Result<pb::Refusal> {
    let Some(reason) = refusal_reason(&error) else { return Err(error) };
    Ok(pb::Refusal {
        reason: reason.as_str().into(),
        message: error.message().into(),
        retry_delay: error.delay().and_then(|delay| delay.try_into().ok()),
    })
}

/// Makes one feed of several. It ends when any of them does, and the caller resumes it.
fn merge(
    feeds: Vec<BoxStream<'static, Result<Invalidations>>>,
    mut cursors: Vec<String>,
) -> impl Stream<Item = Result<pb::WatchInvalidationsResponse>> {
    let mut heartbeats = vec![None::<Instant>; feeds.len()];
    let numbered = feeds.into_iter().enumerate().map(|(number, feed)| {
        feed.map(move |message| Some((number, message))).chain(stream::iter([None]))
    });
    let mut messages = stream::select_all(numbered);
    try_stream! {
        while let Some(Some((number, message))) = messages.next().await {
            let message = message?;
            let (cursor, heartbeat) = cursors.get_mut(number).zip(heartbeats.get_mut(number)).ok_or_else(|| Error::internal("no such feed"))?;
            *cursor = message.cursor;
            if message.caught_up {
                *heartbeat = Some(Instant::now());
            }
            let caught_up = heartbeats.iter().all(|at| at.is_some_and(|at| at.elapsed() < HEARTBEAT_SHELF_LIFE));
            if caught_up {
                heartbeats.fill(None);
            }
            if caught_up || message.reset_cache || !message.changed.is_empty() {
                let merged = Invalidations { changed: message.changed, reset_cache: message.reset_cache, caught_up, cursor: cursors.join(SEPARATOR) };
                yield pb::WatchInvalidationsResponse { invalidations: Some(merged) };
            }
        }
    }
}

pub(crate) fn show(Loaded { value, sources }: &Loaded<Resolution>) -> pb::Resolution {
    let (user, session, key, client) = match value.principal {
        Principal::Anonymous => (None, None, None, None),
        Principal::User { user, session } => (Some(user), Some(session), None, None),
        Principal::ApiKey { id, owner } => (owner, None, Some(id), None),
        Principal::Client { id, user } => (user, None, None, Some(id)),
    };
    pb::Resolution {
        workspace_id: value.workspace.to_string(),
        subtenant_id: value.subtenant.to_string(),
        user_id: text::or_empty(user.map(|user| user.id)),
        user_home_workspace_id: text::or_empty(user.map(|user| user.home)),
        session_id: text::or_empty(session),
        api_key_id: text::or_empty(key),
        client_id: text::or_empty(client),
        permissions: value.permissions.to_strings(),
        audience: value.audience.clone().unwrap_or_default(),
        subtenant_permissions: value.subtenant_permissions.to_strings(),
        service_identity_id: text::or_empty(value.service_identity),
        root_api_key_id: text::or_empty(value.key.map(|key| key.root)),
        limited: value.key.is_some_and(|key| key.limited),
        expire_time: convert::time(value.expires_at),
        sources: sources.iter().map(|source| source.resource().clone()).collect(),
    }
}
