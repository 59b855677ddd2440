//! `PrivacyService`, and this service's part in an erasure.

use async_stream::try_stream;
use futures_util::stream::BoxStream;
use lanyard_proto::{
    admin::v1::{self as pb, privacy_service_server::PrivacyService},
    feed::internal::v1::ExportUserRecordsRequest,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_types::{Error, Field, Permission, Result, Service, UserId, WorkspaceId};
use tonic::{Request, Status};
use uuid::Uuid;

use crate::{
    Admin, api_keys,
    audit::store::{self as audit, Filter},
    key_sets,
};

/// The further permissions that an export needs, so that it shows nobody what they could not read piece by piece.
const ALSO_NEEDED: [&str; 9] = [
    "audit:read",
    "consents:read",
    "grants:read",
    "invitations:read",
    "keys:read",
    "roles:read",
    "sessions:read",
    "sign_ins:read",
    "sso_connections:read",
];

#[tonic::async_trait]
impl PrivacyService for Admin {
    type ExportUserDataStream = BoxStream<'static, Result<pb::ExportUserDataResponse, Status>>;

    async fn export_user_data(
        &self,
        request: Request<pb::ExportUserDataRequest>,
    ) -> Reply<Self::ExportUserDataStream> {
        let (call, request) = Call::split(request)?;
        let (workspace, user): (_, UserId) =
            (call.workspace()?, request.user_id.parse().field("user_id")?);
        let about_individuals =
            (workspace == WorkspaceId::INDIVIDUALS).then_some("platform:read_individuals");
        ALSO_NEEDED
            .into_iter()
            .chain(about_individuals)
            .try_for_each(|name| call.require(&Permission::named(name)))?;
        let (cx, request) = (
            self.cx.clone(),
            ExportUserRecordsRequest {
                workspace_id: workspace.to_string(),
                user_id: user.to_string(),
            },
        );
        let mut at_identity = cx
            .peers
            .feed(Service::Identity)
            .export_user_records(request.clone())
            .await
            .map_err(Error::from)?;
        at_identity
            .get_mut()
            .message()
            .await
            .map_err(Error::from)?
            .ok_or_else(|| Error::not_found("user"))?;

        reply(self.cx.tasks.respond_whole(try_stream! {
            for service in Service::ALL {
                let mut batches = cx.peers.feed(service).export_user_records(request.clone()).await?.into_inner();
                while let Some(batch) = batches.message().await? {
                    for json in batch.rows {
                        yield pb::ExportUserDataResponse { kind: format!("{service}.{}", batch.table), json };
                    }
                }
            }
            let by_them = Filter { actor_id: Some(request.user_id.clone()), ..Filter::default() };
            let about_them = Filter { resource_id: Some(user.into()), ..Filter::default() };
            for filter in [by_them, about_them] {
                let mut before = Some(Uuid::max().into());
                while let Some(id) = before {
                    let rows = audit::before(&mut cx.store.read(workspace).await?, filter.clone(), id, 500).await?;
                    before = rows.last().map(|(entry, _)| entry.id);
                    for mut record in rows.into_iter().map(|(entry, origin)| entry.record(origin)) {
                        if filter.actor_id.is_none() && record.actor_id == request.user_id {
                            continue;
                        }
                        // Where an admin acted from is the admin's data.
                        if record.subject() != request.user_id {
                            record.origin = None;
                        }
                        let json = serde_json::to_string(&record).map_err(Error::internal)?;
                        yield pb::ExportUserDataResponse { kind: "admin.audit_events".to_owned(), json };
                    }
                }
            }
        }))
    }
}

impl Admin {
    /// Erases a user's data here. Their keys stay, as usage and the audit log refer to them, but
    /// without what the user typed.
    pub(crate) async fn erase_user(&self, workspace: WorkspaceId, user: UserId) -> Result<()> {
        let mut subjects = vec![user.into()];
        let mut after = Some(Uuid::nil().into());
        while let Some(id) = after {
            let mut tx = self.cx.store.write(workspace).await?;
            let keys = api_keys::store::anonymise(&mut tx, user, id).await?;
            key_sets::store::anonymise(&mut tx, user).await?;
            tx.commit_bookkeeping().await?;
            after = keys.iter().map(|(id, _)| *id).max();
            // Only primary keys lose their origins. The keys below are in others' hands, so the addresses are theirs.
            subjects.extend(
                keys.into_iter()
                    .filter(|(_, is_primary)| *is_primary)
                    .map(|(id, _)| Uuid::from(id)),
            );
        }
        for subject in subjects {
            self.erase_audit_origins(workspace, subject).await?;
        }
        Ok(())
    }
}
