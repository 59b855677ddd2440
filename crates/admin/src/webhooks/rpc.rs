//! `WebhookService`.

use chrono::TimeDelta;
use lanyard_crypto::WebhookKey;
use lanyard_proto::{
    admin::v1::{self as pb, webhook_service_server::WebhookService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{Field, Invalid, Result, Timestamp, text};
use tonic::Request;

use super::{
    Opened, Patch, READ_LOG,
    deliveries::{Delivery, Status},
    event_types, not_found, store,
};
use crate::Admin;

const STATUSES: [(Status, pb::DeliveryStatus); 3] = [
    (Status::Pending, pb::DeliveryStatus::Pending),
    (Status::Succeeded, pb::DeliveryStatus::Succeeded),
    (Status::Failed, pb::DeliveryStatus::Failed),
];

#[tonic::async_trait]
impl WebhookService for Admin {
    async fn create_webhook_endpoint(
        &self,
        request: Request<pb::CreateWebhookEndpointRequest>,
    ) -> Reply<pb::CreateWebhookEndpointResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let client = text::optional(&request.client_id).field("client_id")?;
        let fields = pb::WebhookEndpoint {
            url: request.url,
            description: request.description,
            event_types: request.event_types,
            ..Default::default()
        };
        let patch = self.parse_patch(fields, Mask::whatever_is_set())?;
        patch.url.as_ref().ok_or_else(Invalid::required).field("url")?;
        patch.event_types.as_ref().ok_or_else(Invalid::required).field("event_types")?;
        let secret =
            text::optional::<WebhookKey>(&request.secret).field("secret")?.map(|_| request.secret);
        let (endpoint, secret) = self.create_endpoint(&call, client, patch, secret).await?;
        reply(pb::CreateWebhookEndpointResponse {
            webhook_endpoint: Some(self.show_endpoint(endpoint)),
            secret,
        })
    }

    async fn get_webhook_endpoint(
        &self,
        request: Request<pb::GetWebhookEndpointRequest>,
    ) -> Reply<pb::GetWebhookEndpointResponse> {
        let (call, request) = Call::split(request)?;
        let (id, mut tx) =
            (request.id.parse().field("id")?, self.cx.store.read(call.workspace()?).await?);
        let endpoint = store::get(&mut tx, id).await?.ok_or_else(not_found)?;
        let url = endpoint.url(&tx)?;
        reply(pb::GetWebhookEndpointResponse {
            webhook_endpoint: Some(self.show_endpoint((endpoint, url))),
        })
    }

    async fn list_webhook_endpoints(
        &self,
        request: Request<pb::ListWebhookEndpointsRequest>,
    ) -> Reply<pb::ListWebhookEndpointsResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "webhook endpoints")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let (webhook_endpoints, next_page_token) =
            store::page(store::live(&tx), &mut tx, &page).await?.try_into_parts(|endpoint| {
                endpoint.url(&tx).map(|url| self.show_endpoint((endpoint, url)))
            })?;
        reply(pb::ListWebhookEndpointsResponse { webhook_endpoints, next_page_token })
    }

    async fn update_webhook_endpoint(
        &self,
        request: Request<pb::UpdateWebhookEndpointRequest>,
    ) -> Reply<pb::UpdateWebhookEndpointResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields =
            request.webhook_endpoint.ok_or_else(Invalid::required).field("webhook_endpoint")?;
        let mask = Mask::new(request.update_mask, "webhook_endpoint");
        let (id, etag) =
            (fields.id.parse().field("webhook_endpoint.id")?, mask.etag(&fields.etag)?);
        let client = text::optional(&fields.client_id).field("webhook_endpoint.client_id")?;
        let endpoint =
            self.update_endpoint(&call, id, client, self.parse_patch(fields, mask)?, &etag).await?;
        reply(pb::UpdateWebhookEndpointResponse {
            webhook_endpoint: Some(self.show_endpoint(endpoint)),
        })
    }

    async fn delete_webhook_endpoint(
        &self,
        request: Request<pb::DeleteWebhookEndpointRequest>,
    ) -> Reply<pb::DeleteWebhookEndpointResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_endpoint(&call, request.id.parse().field("id")?).await?;
        reply(pb::DeleteWebhookEndpointResponse {})
    }

    async fn rotate_webhook_secret(
        &self,
        request: Request<pb::RotateWebhookSecretRequest>,
    ) -> Reply<pb::RotateWebhookSecretResponse> {
        let (call, request) = Call::split(request)?;
        let overlap = convert::overlap(request.overlap, TimeDelta::days(1)).field("overlap")?;
        let (endpoint, secret) =
            self.rotate_secret(&call, request.id.parse().field("id")?, overlap).await?;
        reply(pb::RotateWebhookSecretResponse {
            webhook_endpoint: Some(self.show_endpoint(endpoint)),
            secret,
        })
    }

    async fn verify_webhook_secret(
        &self,
        request: Request<pb::VerifyWebhookSecretRequest>,
    ) -> Reply<pb::VerifyWebhookSecretResponse> {
        let (call, request) = Call::split(request)?;
        let (id, mut tx) =
            (request.id.parse().field("id")?, self.cx.store.read(call.workspace()?).await?);
        let endpoint = store::get(&mut tx, id).await?.ok_or_else(not_found)?;
        let current = endpoint.has_current_secret(&tx, &request.secret)?;
        reply(pb::VerifyWebhookSecretResponse { current })
    }

    async fn test_webhook_endpoint(
        &self,
        request: Request<pb::TestWebhookEndpointRequest>,
    ) -> Reply<pb::TestWebhookEndpointResponse> {
        let (call, request) = Call::split(request)?;
        let delivery = self.test_endpoint(&call, request.id.parse().field("id")?).await?;
        reply(pb::TestWebhookEndpointResponse {
            webhook_delivery: Some(show_delivery(&call, delivery)),
        })
    }

    async fn list_webhook_deliveries(
        &self,
        request: Request<pb::ListWebhookDeliveriesRequest>,
    ) -> Reply<pb::ListWebhookDeliveriesResponse> {
        let (call, request) = Call::split(request)?;
        let endpoint = text::optional(&request.endpoint_id).field("endpoint_id")?;
        let status = convert::from_enum(&STATUSES, request.status).field("status")?;
        let page = PageRequest::new(
            request.page_size,
            request.page_token,
            ("deliveries", endpoint, status),
        )?;
        let page = store::list_deliveries(
            &mut self.cx.store.read(call.workspace()?).await?,
            endpoint,
            status,
            &page,
        )
        .await?;
        let (webhook_deliveries, next_page_token) =
            page.into_parts(|delivery| show_delivery(&call, delivery));
        reply(pb::ListWebhookDeliveriesResponse { webhook_deliveries, next_page_token })
    }

    async fn replay_webhook_deliveries(
        &self,
        request: Request<pb::ReplayWebhookDeliveriesRequest>,
    ) -> Reply<pb::ReplayWebhookDeliveriesResponse> {
        let (call, request) = Call::split(request)?;
        let ids = text::list(request.ids, |id| id.parse()).field("ids")?;
        let count =
            self.replay(&call, request.endpoint_id.parse().field("endpoint_id")?, &ids).await?;
        reply(pb::ReplayWebhookDeliveriesResponse {
            replayed_count: count.try_into().unwrap_or(i32::MAX),
        })
    }
}

impl Admin {
    fn parse_patch(&self, fields: pb::WebhookEndpoint, mut mask: Mask) -> Result<Patch> {
        let url = |url| match text::web_url(url)? {
            url if url.is_empty() => Err(Invalid::required()),
            url if self.cx.outbound.could_reach(&url) => Ok(url),
            _ => {
                Err(Invalid::new("must have a public address, or one in outbound.allowed_networks"))
            }
        };
        let patch = Patch {
            url: mask.take("url", fields.url, url)?,
            description: mask.take("description", fields.description, text::description)?,
            event_types: mask.take(
                "event_types",
                fields.event_types,
                event_types::parse_filters,
            )?,
            disabled: mask.take("disabled", fields.disabled, Ok)?,
        };
        mask.finish().map(|()| patch)
    }

    fn show_endpoint(&self, (it, url): Opened) -> pb::WebhookEndpoint {
        pb::WebhookEndpoint {
            id: it.id.to_string(),
            url,
            description: it.description,
            event_types: it.event_types,
            client_id: text::or_empty(it.client_id),
            disabled: it.disabled_reason.is_some(),
            disabled_reason: text::or_empty(it.disabled_reason),
            failure_count: it.failure_count,
            last_attempt_time: convert::time(it.last_attempt_at),
            previous_secret_expire_time: convert::time(
                it.previous_secret_expires_at.filter(|end| self.cx.clock.now() < *end),
            ),
            create_time: convert::time(it.created_at),
            update_time: convert::time(it.updated_at),
            etag: etag(it.version),
        }
    }
}

fn show_delivery(call: &Call, it: Delivery) -> pb::WebhookDelivery {
    let attempts = it.attempts().into_iter().map(|attempt| pb::DeliveryAttempt {
        time: convert::time(Timestamp::from_timestamp_micros(attempt.at_micros)),
        duration: convert::duration(TimeDelta::microseconds(attempt.micros)),
        response_status: attempt.status.into(),
        error: attempt.error,
    });
    pb::WebhookDelivery {
        id: it.id.to_string(),
        endpoint_id: it.endpoint_id.to_string(),
        event_id: it.event_id.to_string(),
        attempts: attempts.collect(),
        event_type: it.event_type,
        payload: if call.has(&READ_LOG) { it.payload } else { String::new() },
        status: convert::to_enum(&STATUSES, it.status),
        next_attempt_time: convert::time(it.due_at),
        create_time: convert::time(it.created_at),
    }
}
