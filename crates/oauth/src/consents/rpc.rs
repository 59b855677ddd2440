//! `ConsentService`.

use lanyard_proto::{
    convert,
    oauth::v1::{self as pb, consent_service_server::ConsentService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{Field, Permission, text};
use tonic::Request;

use super::store;
use crate::Oauth;

#[tonic::async_trait]
impl ConsentService for Oauth {
    async fn list_consents(
        &self,
        request: Request<pb::ListConsentsRequest>,
    ) -> Reply<pb::ListConsentsResponse> {
        let (call, request) = Call::split(request)?;
        let user =
            call.whose(&request.user_id, request.all_users, &Permission::named("consents:read"))?;
        let client = text::optional(&request.client_id).field("client_id")?;
        let page =
            PageRequest::new(request.page_size, request.page_token, ("consents", user, client))?;
        let page =
            store::list(&mut self.cx.store.read(call.workspace()?).await?, user, client, &page)
                .await?;
        let (consents, next_page_token) = page.into_parts(|(consent, client_name)| pb::Consent {
            id: consent.id.to_string(),
            user_id: consent.user_id.to_string(),
            client_id: consent.client_id.to_string(),
            client_name,
            scopes: consent.scopes,
            create_time: convert::time(consent.created_at),
            update_time: convert::time(consent.updated_at),
            expire_time: convert::time(consent.expires_at),
        });
        reply(pb::ListConsentsResponse { consents, next_page_token })
    }

    async fn revoke_consent(
        &self,
        request: Request<pb::RevokeConsentRequest>,
    ) -> Reply<pb::RevokeConsentResponse> {
        let (call, request) = Call::split(request)?;
        self.revoke_consent(&call, request.id.parse().field("id")?).await?;
        reply(pb::RevokeConsentResponse {})
    }
}
