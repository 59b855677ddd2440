//! `ServiceIdentityService`.

use lanyard_proto::{
    convert,
    identity::v1::{self as pb, service_identity_service_server::ServiceIdentityService},
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::{Mask, PageRequest, etag};
use lanyard_types::{Field, Invalid, Result, text};
use tonic::Request;

use super::{Opened, Patch, TrustClass, not_found, store};
use crate::Identity;

const TRUST_CLASSES: [(TrustClass, pb::TrustClass); 4] = [
    (TrustClass::System, pb::TrustClass::System),
    (TrustClass::VerifiedOrg, pb::TrustClass::VerifiedOrg),
    (TrustClass::ThirdParty, pb::TrustClass::ThirdParty),
    (TrustClass::Untrusted, pb::TrustClass::Untrusted),
];

#[tonic::async_trait]
impl ServiceIdentityService for Identity {
    async fn create_service_identity(
        &self,
        request: Request<pb::CreateServiceIdentityRequest>,
    ) -> Reply<pb::CreateServiceIdentityResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let pb::CreateServiceIdentityRequest {
            handle,
            display_name,
            description,
            trust_class,
            attestation,
            ..
        } = request;
        let fields = pb::ServiceIdentity {
            display_name,
            description,
            trust_class,
            attestation,
            ..Default::default()
        };
        let created = self
            .create_service_identity(
                &call,
                handle.parse().field("handle")?,
                parse_patch(fields, Mask::whatever_is_set())?,
            )
            .await?;
        reply(pb::CreateServiceIdentityResponse { service_identity: Some(show(created)) })
    }

    async fn get_service_identity(
        &self,
        request: Request<pb::GetServiceIdentityRequest>,
    ) -> Reply<pb::GetServiceIdentityResponse> {
        let (call, request) = Call::split(request)?;
        let id = request.id.parse().field("id")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let found = store::get(&mut tx, id).await?.ok_or_else(not_found)?.open(&tx)?;
        reply(pb::GetServiceIdentityResponse { service_identity: Some(show(found)) })
    }

    async fn list_service_identities(
        &self,
        request: Request<pb::ListServiceIdentitiesRequest>,
    ) -> Reply<pb::ListServiceIdentitiesResponse> {
        let (call, request) = Call::split(request)?;
        let page = PageRequest::new(request.page_size, request.page_token, "service identities")?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let (service_identities, next_page_token) = store::page(store::live(&tx), &mut tx, &page)
            .await?
            .into_parts(|service| show((service, Vec::new())));
        reply(pb::ListServiceIdentitiesResponse { service_identities, next_page_token })
    }

    async fn update_service_identity(
        &self,
        request: Request<pb::UpdateServiceIdentityRequest>,
    ) -> Reply<pb::UpdateServiceIdentityResponse> {
        let (call, request) = Call::split(request)?;
        let call = call.validating(request.validate_only);
        let fields =
            request.service_identity.ok_or_else(Invalid::required).field("service_identity")?;
        let mask =
            Mask::new(request.update_mask, "service_identity").with_fixed("handle", &fields.handle);
        let (id, etag) =
            (fields.id.parse().field("service_identity.id")?, mask.etag(&fields.etag)?);
        let updated = self
            .update_service_identity(
                &call,
                id,
                &fields.handle.clone(),
                parse_patch(fields, mask)?,
                &etag,
            )
            .await?;
        reply(pb::UpdateServiceIdentityResponse { service_identity: Some(show(updated)) })
    }

    async fn delete_service_identity(
        &self,
        request: Request<pb::DeleteServiceIdentityRequest>,
    ) -> Reply<pb::DeleteServiceIdentityResponse> {
        let (call, request) = Call::split(request)?;
        self.delete_service_identity(&call, request.id.parse().field("id")?).await?;
        reply(pb::DeleteServiceIdentityResponse {})
    }
}

fn parse_patch(fields: pb::ServiceIdentity, mut mask: Mask) -> Result<Patch> {
    let patch = Patch {
        display_name: mask.take("display_name", fields.display_name, text::name)?,
        description: mask.take("description", fields.description, text::description)?,
        trust_class: mask.take("trust_class", fields.trust_class, |class| {
            Ok(convert::from_enum(&TRUST_CLASSES, class)?.unwrap_or(TrustClass::ThirdParty))
        })?,
        attestation: mask.take("attestation", fields.attestation, |bytes| {
            (bytes.len() <= 16 * 1024)
                .then_some(bytes)
                .ok_or(Invalid::new("must be at most 16 KiB"))
        })?,
        disabled: mask.take("disabled", fields.disabled, Ok)?,
    };
    mask.finish().map(|()| patch)
}

fn show((service, attestation): Opened) -> pb::ServiceIdentity {
    pb::ServiceIdentity {
        id: service.id.to_string(),
        handle: service.handle,
        display_name: service.display_name,
        description: service.description,
        trust_class: convert::to_enum(&TRUST_CLASSES, service.trust_class),
        attestation,
        disabled: service.disabled,
        create_time: convert::time(service.created_at),
        update_time: convert::time(service.updated_at),
        etag: etag(service.version),
    }
}
