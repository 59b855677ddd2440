//! What the callers of a service outside Lanyard may do to its resources.
//!
//! The service's key needs `access:check` to ask, and `grants:write` to give. Where the RPC keeps
//! subtenants apart, all of it is about the call's subtenant.

use lanyard_proto::{
    admin::v1::{
        self as pb, access_service_client::AccessServiceClient,
        grant_service_client::GrantServiceClient,
    },
    feed::v1::ResourceVersion,
};
use lanyard_types::{AccessMask, Error, Grantee, Reason, Resource, Result, SubtenantId};
use tokio::time::timeout;
use tonic::{Request, Response, Status};

use crate::{
    Cache, Caller, Lanyard, Loaded, Resending, SUBTENANT_HEADER, Source, check::RESOLVE_TIMEOUT,
    remote::outage,
};

pub(crate) type Masks = Cache<(Option<SubtenantId>, Grantee, Resource), AccessMask>;

/// Passes on an error that is about the caller's request. Any other error is reported as an outage.
fn verdict(status: Status) -> Error {
    let error = Error::from(status.clone());
    match error.reason() {
        Reason::InvalidArgument
        | Reason::NotFound
        | Reason::GrantMissing
        | Reason::EscalationRefused => error,
        _ => outage(status),
    }
}

/// Awaits a call with a timeout, since a request's own timeout starts only once there is a connection.
async fn answer<T>(call: impl Future<Output = Result<Response<T>, Status>>) -> Result<T, Status> {
    let late = |_| Status::deadline_exceeded("no answer came in time");
    Ok(timeout(RESOLVE_TIMEOUT, call).await.map_err(late)??.into_inner())
}

fn grantee(caller: &Caller) -> Result<Grantee> {
    caller.grantee().ok_or_else(|| {
        Error::new(
            Reason::GrantMissing,
            "only a user, an API key or a service identity can have grants",
        )
    })
}

impl Lanyard {
    fn request_for<T>(&self, caller: &Caller, message: T) -> Request<T> {
        let mut request = self.remote.request(message);
        request.set_timeout(RESOLVE_TIMEOUT);
        if let Some(subtenant) =
            caller.scope().and_then(|subtenant| subtenant.to_string().parse().ok())
        {
            request.metadata_mut().insert(SUBTENANT_HEADER, subtenant);
        }
        request
    }

    fn access(&self) -> AccessServiceClient<Resending> {
        AccessServiceClient::new(self.remote.channel.clone())
    }

    fn grants(&self) -> GrantServiceClient<Resending> {
        GrantServiceClient::new(self.remote.channel.clone())
    }

    /// Invalidates a changed grant, so that this process's very next call sees the change.
    fn note(&self, changed: Option<ResourceVersion>) {
        self.coherence.invalidate(changed.as_slice());
    }

    /// The caller's access mask on a resource. Once it is known, it comes from memory until it changes.
    pub async fn mask(&self, caller: &Caller, resource: &Resource) -> Result<AccessMask> {
        let Some(grantee) = caller.grantee() else { return Ok(AccessMask::default()) };
        let load = || async {
            let check = pb::CheckRequest {
                subject: Some(grantee.into()),
                resource: Some(resource.into()),
                fresh: true,
                whole_workspace: caller.scope().is_none(),
                ..Default::default()
            };
            let held = answer(self.access().check(self.request_for(caller, check)))
                .await
                .map_err(outage)?;
            let sources: Vec<_> =
                held.sources.into_iter().map(|source| Source::new(0, source)).collect();
            Ok((!sources.is_empty()).then_some(Loaded { value: AccessMask(held.mask), sources }))
        };
        let found =
            self.masks.get_or_load(&(caller.scope(), grantee, resource.clone()), load).await?;
        Ok(found.map(|mask| mask.value).unwrap_or_default())
    }

    /// Refuses unless the caller has the `needed` bits. Without `VIEW` the error is `NOT_FOUND`, as if the resource did
    /// not exist. With `VIEW` it is `PERMISSION_DENIED`.
    pub async fn require(
        &self,
        caller: &Caller,
        resource: &Resource,
        needed: AccessMask,
    ) -> Result<()> {
        match self.mask(caller, resource).await? {
            held if !held.contains(AccessMask::VIEW) => Err(Error::not_found(resource.kind())),
            held if !held.contains(needed) => Err(Error::new(
                Reason::GrantMissing,
                format!("you may see this {}, but not do that to it", resource.kind()),
            )),
            _ => Ok(()),
        }
    }

    /// One page of the ids of what the caller can view, and the token of the next.
    pub async fn visible(
        &self,
        caller: &Caller,
        kind: &str,
        page_size: i32,
        page_token: String,
    ) -> Result<(Vec<String>, String)> {
        let Some(grantee) = caller.grantee() else { return Ok(Default::default()) };
        let request = pb::ListAccessibleResourcesRequest {
            page_size,
            page_token,
            subject: Some(grantee.into()),
            r#type: kind.to_owned(),
            whole_workspace: caller.scope().is_none(),
            ..Default::default()
        };
        let page =
            answer(self.access().list_accessible_resources(self.request_for(caller, request)))
                .await
                .map_err(verdict)?;
        Ok((page.resources.into_iter().map(|resource| resource.id).collect(), page.next_page_token))
    }

    /// Gives the caller a mask on the service's own authority, as for something that they have just made.
    pub async fn give(&self, caller: &Caller, resource: &Resource, mask: AccessMask) -> Result<()> {
        self.set(caller, resource, grantee(caller)?, mask, None).await
    }

    /// Gives `with` a mask on the caller's authority. An empty mask removes their grant. The caller needs
    /// `MANAGE_ACCESS`, and every bit that is given or taken.
    pub async fn share(
        &self,
        caller: &Caller,
        resource: &Resource,
        with: Grantee,
        mask: AccessMask,
    ) -> Result<()> {
        self.set(caller, resource, with, mask, Some(grantee(caller)?)).await
    }

    async fn set(
        &self,
        caller: &Caller,
        resource: &Resource,
        subject: Grantee,
        mask: AccessMask,
        granter: Option<Grantee>,
    ) -> Result<()> {
        let (resource, subject, granter) =
            (Some(resource.into()), Some(subject.into()), granter.map(Into::into));
        let only_in_subtenant = caller.scope().is_some();
        let changed = if mask == AccessMask::default() {
            let request = self.request_for(
                caller,
                pb::RemoveGrantRequest { resource, subject, only_in_subtenant, granter },
            );
            answer(self.grants().remove_grant(request)).await.map_err(verdict)?.changed
        } else {
            let request = self.request_for(
                caller,
                pb::SetGrantRequest { resource, subject, mask: mask.0, only_in_subtenant, granter },
            );
            answer(self.grants().set_grant(request)).await.map_err(verdict)?.changed
        };
        self.note(changed);
        Ok(())
    }

    /// Removes every grant on a resource that has been deleted.
    pub async fn forget(&self, caller: &Caller, resource: &Resource) -> Result<()> {
        let request = pb::ClearGrantsRequest {
            resource: Some(resource.into()),
            only_in_subtenant: caller.scope().is_some(),
        };
        self.note(
            answer(self.grants().clear_grants(self.request_for(caller, request)))
                .await
                .map_err(verdict)?
                .changed,
        );
        Ok(())
    }
}
