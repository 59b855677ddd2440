//! Serves a service's events, invalidations and exports of user records to the other services.

use futures_util::{TryStreamExt, stream::BoxStream};
use lanyard_proto::feed::internal::v1::{feed_service_server::FeedService, *};
use lanyard_types::{Error, Field, Service, text};
use tonic::{Request, Status};

use crate::{Call, Context, Reply, reply};

fn consumer(call: &Call) -> Result<Service, Error> {
    call.service()
        .ok_or_else(|| Error::internal("the feed was reached by somebody who is no service"))
}

#[tonic::async_trait]
impl FeedService for Context {
    type WatchEventsStream = BoxStream<'static, Result<WatchEventsResponse, Status>>;
    type WatchInvalidationsStream = BoxStream<'static, Result<WatchInvalidationsResponse, Status>>;
    type ExportUserRecordsStream = BoxStream<'static, Result<ExportUserRecordsResponse, Status>>;

    async fn export_user_records(
        &self,
        request: Request<ExportUserRecordsRequest>,
    ) -> Reply<Self::ExportUserRecordsStream> {
        let (_, request) = Call::split(request)?;
        let (workspace, user) = (
            request.workspace_id.parse().field("workspace_id")?,
            request.user_id.parse().field("user_id")?,
        );
        let batches = self.store.clone().export_user(workspace, user).map_ok(|(table, rows)| {
            ExportUserRecordsResponse {
                table: table.to_owned(),
                rows: rows.iter().map(ToString::to_string).collect(),
            }
        });
        reply(self.tasks.respond_whole(batches))
    }

    async fn watch_events(
        &self,
        request: Request<WatchEventsRequest>,
    ) -> Reply<Self::WatchEventsStream> {
        let (call, _) = Call::split(request)?;
        self.store.keyring().await?;
        reply(self.tasks.respond_with(self.store.feed().watch_events(consumer(&call)?).await?))
    }

    async fn acknowledge_events(
        &self,
        request: Request<AcknowledgeEventsRequest>,
    ) -> Reply<AcknowledgeEventsResponse> {
        let (call, request) = Call::split(request)?;
        self.store.feed().acknowledge(consumer(&call)?, request.cursor).await?;
        reply(AcknowledgeEventsResponse {})
    }

    async fn watch_invalidations(
        &self,
        request: Request<WatchInvalidationsRequest>,
    ) -> Reply<Self::WatchInvalidationsStream> {
        let (_, request) = Call::split(request)?;
        let only = text::optional(&request.workspace_id).field("workspace_id")?;
        let stream = self.store.feed().watch_invalidations(&request.cursor, only);
        reply(self.tasks.respond_with(
            stream.map_ok(|message| WatchInvalidationsResponse { invalidations: Some(message) }),
        ))
    }
}
