//! The interceptor, for an HTTP route that takes the credentials of the API.

use std::sync::Arc;

use http::HeaderMap;
use lanyard_interceptor::Interceptor;
use lanyard_types::{Reason, Result};
use tonic::Code;

use crate::{Call, denials::Denials};

#[derive(Clone)]
pub struct HttpAuthenticator {
    pub(crate) interceptor: Interceptor,
    pub(crate) denials: Arc<Denials>,
}

impl HttpAuthenticator {
    /// Authenticates a request with any valid credential. The handler must then require a permission.
    pub async fn admit(&self, headers: &HeaderMap, read_only: bool) -> Result<Call> {
        self.interceptor.authenticate(headers, read_only).await.map(Call::of)
    }

    /// Authenticates `call` again, to get its caller's current permissions. It is for a stream that goes on acting.
    pub async fn admit_again(
        &self,
        call: &Call,
        headers: &HeaderMap,
        read_only: bool,
    ) -> Result<Call> {
        Ok(call.by(self.interceptor.authenticate(headers, read_only).await?))
    }

    /// Puts a failure in the audit log if it was for a lack of permission, as for an RPC.
    pub async fn note_failure(&self, call: &Call, route: &str, reason: Reason) {
        if reason.code() == Code::PermissionDenied {
            self.denials.note(call, route, reason).await;
        }
    }
}
