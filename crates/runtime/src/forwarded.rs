//! Public calls that a service makes for a browser, on the internal listener.
//!
//! For the account page, auth sends the browser's cookie, and the owning service takes it through an
//! interceptor like any other credential. A cookie holds no permission, so it reaches only what users may
//! do to their own account. The public listener never takes one.
//!
//! For the console, admin sends an access token, and gets what the public listener would give for it.

use std::{convert::Infallible, sync::Arc};

use axum::{Router, extract::Request, response::Response};
use futures_util::stream::BoxStream;
use lanyard_authority::PeerCache;
use lanyard_interceptor::{
    Authority, Loaded, Presented, Resolution, SERVICE_TOKEN_HEADER, ServiceAuthority,
};
use lanyard_proto::feed::v1::Invalidations;
use lanyard_types::{Result, Service};
use tower::ServiceExt;

use crate::{listener, service_token::Verifier};

pub(crate) struct Cookies(pub(crate) PeerCache);

#[tonic::async_trait]
impl Authority for Cookies {
    async fn resolve(&self, presented: &Presented) -> Result<Loaded<Resolution>> {
        self.0.resolve_cookie(&presented.credential).await
    }

    async fn use_credential(&self, credential: &str, device: &str) -> Result<()> {
        self.0.use_credential(credential, device).await
    }

    async fn watch(
        &self,
        feed: usize,
        cursor: String,
    ) -> Result<BoxStream<'static, Result<Invalidations>>> {
        self.0.watch(feed, cursor).await
    }
}

#[derive(Clone)]
pub(crate) struct Forwarded {
    pub(crate) verifier: Arc<Verifier>,
    pub(crate) from_auth: Router,
    pub(crate) from_admin: Router,
}

impl Forwarded {
    /// Routes a call that auth or admin forwards. Any other caller finds no public RPC on the internal listener.
    pub(crate) async fn dispatch(self, request: Request) -> Result<Response, Infallible> {
        let token =
            request.headers().get(SERVICE_TOKEN_HEADER).and_then(|token| token.to_str().ok());
        let has_credential = request.headers().contains_key("authorization");
        match token.map(|token| self.verifier.verify(token)) {
            Some(Ok(Service::Auth)) if has_credential => self.from_auth.oneshot(request).await,
            Some(Ok(Service::Admin))
                if has_credential || request.uri().path().starts_with("/oauth/") =>
            {
                self.from_admin.oneshot(request).await
            }
            _ => Ok(listener::not_found(request).await),
        }
    }
}
