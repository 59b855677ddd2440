//! `LinkedIdentityService`, and `FederationService` for auth.

use lanyard_proto::{
    convert,
    identity::{
        internal::v1::{self as internal, federation_service_server::FederationService},
        v1::{self as pb, linked_identity_service_server::LinkedIdentityService},
    },
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{Actor, Field, Permission, Result, Service};
use tonic::Request;

use super::{EMAIL, SUBJECT, connections::Change, store};
use crate::{Identity, membership::sso, tenancy::domains};

#[tonic::async_trait]
impl LinkedIdentityService for Identity {
    async fn list_linked_identities(
        &self,
        request: Request<pb::ListLinkedIdentitiesRequest>,
    ) -> Reply<pb::ListLinkedIdentitiesResponse> {
        let (call, request) = Call::split(request)?;
        let user =
            call.whose(&request.user_id, request.all_users, &Permission::named("users:read"))?;
        let page =
            PageRequest::new(request.page_size, request.page_token, ("linked identities", user))?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let (linked_identities, next_page_token) =
            store::list(&mut tx, user, &page).await?.try_into_parts(|link| {
                Ok(pb::LinkedIdentity {
                    id: link.id.to_string(),
                    user_id: link.user_id.to_string(),
                    connection_id: link.connection_id.to_string(),
                    subject: tx.open(SUBJECT, link.id, Some(&link.subject))?,
                    email: tx.open(EMAIL, link.id, link.email.as_deref())?,
                    create_time: convert::time(link.created_at),
                    last_use_time: convert::time(link.last_used_at),
                })
            })?;
        reply(pb::ListLinkedIdentitiesResponse { linked_identities, next_page_token })
    }

    async fn delete_linked_identity(
        &self,
        request: Request<pb::DeleteLinkedIdentityRequest>,
    ) -> Reply<pb::DeleteLinkedIdentityResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_link(&call, request.id.parse().field("id")?).await?;
        reply(pb::DeleteLinkedIdentityResponse {})
    }
}

#[tonic::async_trait]
impl FederationService for Identity {
    async fn admit_identity(
        &self,
        request: Request<internal::AdmitIdentityRequest>,
    ) -> Reply<internal::AdmitIdentityResponse> {
        let (call, request) = Call::split(request)?;
        reply(self.admit(&call, &request).await?)
    }

    async fn find_required_connections(
        &self,
        request: Request<internal::FindRequiredConnectionsRequest>,
    ) -> Reply<internal::FindRequiredConnectionsResponse> {
        let (_, request) = Call::split(request)?;
        let user = internal::UserRef::required(request.user.as_ref()).field("user")?;
        let required = request
            .connections
            .into_iter()
            .map(|rules| Ok((rules.id.parse().field("connections")?, rules.domains)))
            .collect::<Result<_>>()?;
        let mut tx = self.cx.store.read(user.home).await?;
        let ids = sso::requirements::for_sign_in(&mut tx, user.id, required).await?;
        reply(internal::FindRequiredConnectionsResponse {
            ids: ids.iter().map(ToString::to_string).collect(),
        })
    }

    async fn note_connection(
        &self,
        request: Request<internal::NoteConnectionRequest>,
    ) -> Reply<internal::NoteConnectionResponse> {
        let (call, request) = Call::split(request)?;
        let workspace = request.workspace_id.parse().field("workspace_id")?;
        let change = Change {
            id: request.id.parse().field("id")?,
            version: request.version,
            required_for: request.required_for,
            ends_sessions: request.ends_sessions,
            deleted: request.deleted,
        };
        let author = call.author_as(Actor::Service(Service::Identity));
        reply(internal::NoteConnectionResponse {
            workspace_version: self.note_change(&author, workspace, change).await?,
        })
    }

    async fn look_up_domain(
        &self,
        request: Request<internal::LookUpDomainRequest>,
    ) -> Reply<internal::LookUpDomainResponse> {
        let (_, request) = Call::split(request)?;
        let (workspace, domain) = (
            request.workspace_id.parse().field("workspace_id")?,
            request.domain.parse().field("domain")?,
        );
        let verified =
            domains::store::is_verified(&mut self.cx.store.read(workspace).await?, &domain).await?;
        reply(internal::LookUpDomainResponse { verified })
    }
}
