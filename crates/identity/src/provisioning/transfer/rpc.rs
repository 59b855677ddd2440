//! `UserTransferService`.

use async_stream::try_stream;
use futures_util::stream::BoxStream;
use lanyard_proto::identity::v1::{self as pb, user_transfer_service_server::UserTransferService};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Error, Permission, Reason};
use tonic::{Code, Request, Status, Streaming};

use crate::{Identity, tenancy::workspaces::home};

#[tonic::async_trait]
impl UserTransferService for Identity {
    type ImportUsersStream = BoxStream<'static, Result<pb::ImportUsersResponse, Status>>;
    type ExportUsersStream = BoxStream<'static, Result<pb::ExportUsersResponse, Status>>;

    async fn import_users(
        &self,
        request: Request<Streaming<pb::ImportUsersRequest>>,
    ) -> Reply<Self::ImportUsersStream> {
        let headers = request.metadata().clone().into_headers();
        let (call, mut requests) = Call::split(request)?;
        home::refuse_at_home(call.workspace()?)?;
        // Checked only once, since a long import outlasts a recent sign-in.
        self.cx.peer_cache.require_recent_sign_in(&call).await?;
        let (identity, limit) = (self.clone(), self.cx.limits.request_bytes);
        let unreadable = move |status: Status| match status.code() {
            Code::OutOfRange => Error::new(
                Reason::RequestTooLarge,
                format!("each request must be at most {limit} bytes"),
            ),
            _ => status.into(),
        };
        reply(self.cx.tasks.respond_whole(try_stream! {
            while let Some(request) = requests.message().await.map_err(unreadable)? {
                let call = identity.cx.http_authenticator.admit_again(&call, &headers, false).await?;
                call.require(&Permission::named("users:create"))?;
                yield pb::ImportUsersResponse { results: identity.import(&call, request).await? };
            }
        }))
    }

    async fn export_users(
        &self,
        request: Request<pb::ExportUsersRequest>,
    ) -> Reply<Self::ExportUsersStream> {
        let headers = request.metadata().clone().into_headers();
        let (call, request) = Call::split(request)?;
        reply(self.cx.tasks.respond_whole(
            self.clone().export(call, headers, request.include_password_hashes).await?,
        ))
    }
}
