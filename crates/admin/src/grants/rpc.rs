//! `GrantService`.

use lanyard_proto::{
    admin::v1::{self as pb, grant_service_server::GrantService},
    convert,
};
use lanyard_runtime::{Call, Reply, reply};
use lanyard_store::PageRequest;
use lanyard_types::{
    AccessMask, Error, Field, Grantee, Invalid, Permission, Resource, Result, SubtenantId, text,
};
use tonic::Request;
use uuid::Uuid;

use super::{
    Grant, Target, WRITE, remove_all,
    store::{self, Filter},
};
use crate::{
    Admin,
    access::granting::{mask_of, no_access},
};

#[tonic::async_trait]
impl GrantService for Admin {
    async fn set_grant(
        &self,
        request: Request<pb::SetGrantRequest>,
    ) -> Reply<pb::SetGrantResponse> {
        let (call, request) = Call::split(request)?;
        let target = target(
            &call,
            request.resource.as_ref(),
            request.subject.as_ref(),
            request.only_in_subtenant,
            request.granter.as_ref(),
        )?;
        if request.mask == 0 {
            return Err(
                Error::invalid("mask", "is required; RemoveGrant takes a grant away").into()
            );
        }
        let (grant, changed) = self.set_grant(&call, target, AccessMask(request.mask)).await?;
        reply(pb::SetGrantResponse { grant: grant.as_ref().map(Into::into), changed })
    }

    async fn remove_grant(
        &self,
        request: Request<pb::RemoveGrantRequest>,
    ) -> Reply<pb::RemoveGrantResponse> {
        let (call, request) = Call::split(request)?;
        let target = target(
            &call,
            request.resource.as_ref(),
            request.subject.as_ref(),
            request.only_in_subtenant,
            request.granter.as_ref(),
        )?;
        reply(pb::RemoveGrantResponse {
            changed: self.set_grant(&call, target, AccessMask::default()).await?.1,
        })
    }

    async fn clear_grants(
        &self,
        request: Request<pb::ClearGrantsRequest>,
    ) -> Reply<pb::ClearGrantsResponse> {
        let (call, request) = Call::split(request)?;
        let (resource, subtenant) =
            (required(request.resource.as_ref())?, scope(&call, request.only_in_subtenant)?);
        call.permissions_in(subtenant).require(&WRITE)?;
        let found =
            store::find_resource(&mut self.cx.store.read(call.workspace()?).await?, &resource)
                .await?;
        let filter = Filter {
            resource: Some(found.map_or(Uuid::nil(), |(row, _)| row)),
            subtenant,
            ..Filter::default()
        };
        reply(pb::ClearGrantsResponse {
            changed: remove_all(&self.cx.store, &call.author(), call.workspace()?, filter, true)
                .await?,
        })
    }

    async fn list_grants(
        &self,
        request: Request<pb::ListGrantsRequest>,
    ) -> Reply<pb::ListGrantsResponse> {
        let (call, request) = Call::split(request)?;
        let (resource, subtenant) = (
            pb::Resource::parse(request.resource.as_ref())?,
            scope(&call, request.only_in_subtenant)?,
        );
        let subject = pb::Subject::parse(request.subject.as_ref(), "subject")?.map(Grantee::id);
        let page = PageRequest::new(
            request.page_size,
            request.page_token,
            ("grants", &resource, subject, subtenant),
        )?;
        let authority =
            self.authority(&call, subtenant, None, &Permission::named("grants:read")).await?;
        let mut tx = self.cx.store.read(call.workspace()?).await?;
        let row = match &resource {
            Some(resource) => Some(
                store::find_resource(&mut tx, resource).await?.map_or(Uuid::nil(), |(row, _)| row),
            ),
            None => None,
        };
        if let Some(subjects) = authority
            && !mask_of(&mut tx, row.ok_or_else(no_access)?, &subjects, subtenant)
                .await?
                .contains(AccessMask::MANAGE_ACCESS)
        {
            return Err(no_access().into());
        }
        let (grants, next_page_token) =
            store::list(&mut tx, Filter { resource: row, subject, subtenant, set_by: None }, &page)
                .await?
                .into_parts(|grant| (&grant).into());
        reply(pb::ListGrantsResponse { grants, next_page_token })
    }
}

fn required(resource: Option<&pb::Resource>) -> Result<Resource> {
    pb::Resource::parse(resource)?.ok_or_else(Invalid::required).field("resource")
}

fn scope(call: &Call, only_in_subtenant: bool) -> Result<Option<SubtenantId>> {
    only_in_subtenant.then(|| call.subtenant()).transpose()
}

fn target(
    call: &Call,
    resource: Option<&pb::Resource>,
    subject: Option<&pb::Subject>,
    only_in_subtenant: bool,
    granter: Option<&pb::Subject>,
) -> Result<Target> {
    Ok(Target {
        resource: required(resource)?,
        subject: pb::Subject::parse(subject, "subject")?
            .ok_or_else(Invalid::required)
            .field("subject")?,
        subtenant: scope(call, only_in_subtenant)?,
        granter: pb::Subject::parse(granter, "granter")?,
    })
}

impl From<&Grant> for pb::Grant {
    fn from(grant: &Grant) -> Self {
        Self {
            id: grant.id.to_string(),
            resource: Some(pb::Resource {
                r#type: grant.resource_kind.clone(),
                id: grant.resource_name.clone(),
            }),
            subject: Grantee::from_parts(&grant.subject_kind, grant.subject_id).map(Into::into),
            mask: grant.mask().0,
            subtenant_id: text::or_empty(grant.subtenant_id),
            create_time: convert::time(grant.created_at),
            update_time: convert::time(grant.updated_at),
        }
    }
}
