//! A channel that adds the credential and the workspace to each call.

use std::{
    sync::{Arc, PoisonError, RwLock},
    task::{Context, Poll},
};

use anyhow::{Context as _, Result};
use lanyard_interceptor::{Resending, WORKSPACE_HEADER};
use lanyard_types::Error;
use tonic::{
    Status,
    body::Body,
    codegen::{
        Service,
        http::{HeaderValue, Request, header::AUTHORIZATION},
    },
    transport::Channel,
};

use super::login;

pub(super) struct Credential {
    authorization: RwLock<HeaderValue>,
    /// The profile that it is from, if that is a user's sign-in.
    profile: Option<String>,
}

fn authorization(bearer: &str) -> Result<HeaderValue> {
    let mut value: HeaderValue =
        format!("Bearer {}", bearer.trim()).parse().context("LANYARD_API_KEY is not a key")?;
    value.set_sensitive(true);
    Ok(value)
}

impl Credential {
    pub(super) fn new(bearer: &str, profile: Option<String>) -> Result<Self> {
        Ok(Self { authorization: authorization(bearer)?.into(), profile })
    }

    async fn sign_in_again(&self, profile: &str) -> Result<()> {
        let renewed = authorization(&login::sign_in_again(profile).await?)?;
        *self.authorization.write().unwrap_or_else(PoisonError::into_inner) = renewed;
        Ok(())
    }
}

#[derive(Clone)]
pub struct Connection {
    channel: Resending,
    credential: Arc<Credential>,
    workspace: Option<HeaderValue>,
}

impl Connection {
    pub(super) fn new(
        channel: Channel,
        credential: Arc<Credential>,
        workspace: Option<HeaderValue>,
    ) -> Self {
        Self { channel: Resending(channel), credential, workspace }
    }

    /// Makes a call. If that is refused for want of a recent sign-in, has the user sign in and makes it again.
    pub(crate) async fn signing_in_if_asked<T, F>(&self, call: impl Fn() -> F) -> Result<T, Status>
    where
        F: Future<Output = Result<T, Status>>,
    {
        match (call().await, &self.credential.profile) {
            (Err(status), Some(profile)) if Error::from(status.clone()).asks_for_sign_in() => {
                let signed_in = Box::pin(self.credential.sign_in_again(profile)).await;
                signed_in.map_err(|error| {
                    error
                        .downcast()
                        .unwrap_or_else(|error| Status::unauthenticated(format!("{error:#}")))
                })?;
                call().await
            }
            (answer, _) => answer,
        }
    }
}

impl Service<Request<Body>> for Connection {
    type Response = <Resending as Service<Request<Body>>>::Response;
    type Error = <Resending as Service<Request<Body>>>::Error;
    type Future = <Resending as Service<Request<Body>>>::Future;

    fn poll_ready(&mut self, cx: &mut Context<'_>) -> Poll<Result<(), Self::Error>> {
        self.channel.poll_ready(cx)
    }

    fn call(&mut self, mut request: Request<Body>) -> Self::Future {
        let authorization = self.credential.authorization.read();
        let authorization = authorization.unwrap_or_else(PoisonError::into_inner).clone();
        request.headers_mut().insert(AUTHORIZATION, authorization);
        if let Some(workspace) = &self.workspace {
            request.headers_mut().insert(WORKSPACE_HEADER, workspace.clone());
        }
        self.channel.call(request)
    }
}
