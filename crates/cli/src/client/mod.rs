//! How the commands that are clients of the public API reach it.

mod connection;
pub mod login;
mod profiles;

use std::{env, error::Error, sync::Arc, time::Duration};

use anyhow::{Context, Result, bail};
use clap::{Args, builder::NonEmptyStringValueParser};
pub use connection::Connection;
use connection::Credential;
use lanyard_proto::dynamic;
use serde_json::{Value, json};
use tonic::{
    Code, Request, Status,
    transport::{Channel, ClientTlsConfig, Endpoint},
};

/// The server gives a call 15 s.
const PATIENCE: Duration = Duration::from_secs(30);

/// Which deployment and workspace a command is for.
#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Connection")]
pub struct Target {
    /// A slug or id. By default that of the credential
    #[arg(long, short, global = true, value_parser = NonEmptyStringValueParser::new())]
    pub workspace: Option<String>,
    /// From `lanyard login`. By default `LANYARD_URL` and `LANYARD_API_KEY` if the key is set, or else the profile in use
    #[arg(long, global = true, env = "LANYARD_PROFILE")]
    pub profile: Option<String>,
}

impl Target {
    pub async fn client(&self) -> Result<Client> {
        let variable = |name| env::var(name).ok().filter(|value| !value.is_empty());
        if let Some(key) = variable("LANYARD_API_KEY").filter(|_| self.profile.is_none()) {
            let url = variable("LANYARD_URL").context("LANYARD_URL is not set; `lanyard dev` writes it to the file env in its data directory")?;
            return Client::connect(&url, &key).await;
        }
        let (url, credential, signed_in) = login::credential(self.profile.as_deref()).await?;
        // Somebody who has set this means that deployment, and must not act on another.
        if let Some(meant) = variable("LANYARD_URL")
            .filter(|meant| self.profile.is_none() && meant.trim_end_matches('/') != url)
        {
            bail!(
                "LANYARD_API_KEY is not set, and the profile in use is not for LANYARD_URL, {meant}; name one with --profile"
            );
        }
        Client::connect_as(&url, Credential::new(&credential, signed_in)?).await
    }

    pub async fn open(&self) -> Result<Connection> {
        self.client().await?.within(self.workspace.as_deref())
    }
}

pub struct Client {
    channel: Channel,
    credential: Arc<Credential>,
}

/// With the reason at the root, which is the one that says something.
fn unreachable(url: &str, error: &(dyn Error + 'static)) -> Status {
    let root =
        std::iter::successors(Some(error), |error| (*error).source()).last().unwrap_or(error);
    Status::unavailable(format!("cannot connect to {url}: {root}"))
}

impl Client {
    pub async fn connect(url: &str, key: &str) -> Result<Self> {
        Self::connect_as(url, Credential::new(key, None)?).await
    }

    async fn connect_as(url: &str, credential: Credential) -> Result<Self> {
        let endpoint = Endpoint::from_shared(url.to_owned())
            .ok()
            .filter(|endpoint| matches!(endpoint.uri().scheme_str(), Some("http" | "https")));
        let mut endpoint = endpoint
            .context("LANYARD_URL must be an http or https URL")?
            .user_agent(concat!("lanyard/", env!("CARGO_PKG_VERSION")))?
            .connect_timeout(Duration::from_secs(10));
        if url.starts_with("https:") {
            endpoint = endpoint.tls_config(ClientTlsConfig::new().with_native_roots())?;
        }
        // tonic's own limit leaves out the TLS handshake.
        let channel = tokio::time::timeout(PATIENCE, endpoint.connect())
            .await
            .map_err(|late| unreachable(url, &late))?
            .map_err(|error| unreachable(url, &error))?;
        Ok(Self { channel, credential: Arc::new(credential) })
    }

    /// With `None`, in the key's own workspace.
    pub fn within(&self, workspace: Option<&str>) -> Result<Connection> {
        let workspace =
            workspace.map(str::parse).transpose().context("--workspace must be a slug or an id")?;
        Ok(Connection::new(self.channel.clone(), self.credential.clone(), workspace))
    }
}

/// Any unary RPC, by its short name. If it needs a more recent sign-in, the user is asked for one.
pub(crate) async fn call(
    connection: &Connection,
    rpc: &str,
    request: Value,
) -> Result<Value, Status> {
    connection.signing_in_if_asked(|| call_once(connection, rpc, request.clone())).await
}

async fn call_once(connection: &Connection, rpc: &str, request: Value) -> Result<Value, Status> {
    let method = dynamic::method(rpc)?;
    let answer = tokio::time::timeout(
        PATIENCE,
        dynamic::call(connection.clone(), &method, Request::new(request)),
    )
    .await;
    answer.unwrap_or_else(|_| Err(Status::unavailable(format!("{rpc} got no answer"))))
}

/// What its response wraps.
pub(crate) async fn fetch(
    connection: &Connection,
    rpc: &str,
    request: Value,
) -> Result<Value, Status> {
    Ok(dynamic::content(&dynamic::method(rpc)?, &call(connection, rpc, request).await?).clone())
}

/// The pages of a list, one after another.
pub(crate) struct Pages<'a> {
    connection: &'a Connection,
    rpc: &'a str,
    /// `None` after the last.
    request: Option<Value>,
}

impl<'a> Pages<'a> {
    pub(crate) fn new(connection: &'a Connection, rpc: &'a str, request: Value) -> Self {
        Self { connection, rpc, request: Some(request) }
    }

    pub(crate) async fn next(&mut self, most: usize) -> Result<Option<Vec<Value>>, Status> {
        let Some(mut request) = self.request.take().filter(|_| most > 0) else { return Ok(None) };
        dynamic::set(&mut request, "page_size", json!(most.min(1000)));
        let response = call(self.connection, self.rpc, request.clone()).await?;
        let token = dynamic::text(&response, "next_page_token");
        dynamic::set(&mut request, "page_token", token.into());
        self.request = (!token.is_empty()).then_some(request);
        Ok(dynamic::content(&dynamic::method(self.rpc)?, &response).as_array().cloned())
    }

    pub(crate) async fn all(mut self) -> Result<Vec<Value>, Status> {
        let mut items = Vec::new();
        while let Some(page) = self.next(usize::MAX).await? {
            items.extend(page);
        }
        Ok(items)
    }
}

/// `None` if what the call was to create exists already.
pub fn unless_there<T>(outcome: Result<tonic::Response<T>, Status>) -> Result<Option<T>, Status> {
    match outcome {
        Err(status) if status.code() == Code::AlreadyExists => Ok(None),
        outcome => outcome.map(|response| Some(response.into_inner())),
    }
}
