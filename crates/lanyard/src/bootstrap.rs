//! `lanyard bootstrap`.

use std::time::Duration;

use anyhow::{Context, Result};
use lanyard_authority::Peers;
use lanyard_crypto::{Secret, SecretKind};
use lanyard_proto::{
    admin::internal::v1::BootstrapApiKeyRequest, identity::internal::v1::BootstrapRequest,
};
use lanyard_runtime::Config;
use lanyard_types::{ApiKeyId, Clock, Error, Reason, Service, WorkspaceId};
use tokio::time::{Instant, sleep};

/// The services may be starting at the same moment.
const PATIENCE: Duration = Duration::from_secs(60);

/// Prints the operator's API key on standard output, and nothing there on a second run.
pub async fn run(config: &Config, email: &str, password: &str) -> Result<()> {
    let clock = Clock::system();
    let (peers, key) = (
        lanyard_runtime::connect_to_peers(config, Service::Bootstrap, clock.clone())?,
        new_key(&clock)?,
    );
    let (deadline, mut said) = (Instant::now() + PATIENCE, false);
    let usable = loop {
        match ensure(&peers, email, password, &key).await {
            Err(error) if error.reason() == Reason::Unavailable && Instant::now() < deadline => {
                if !std::mem::replace(&mut said, true) {
                    eprintln!("Waiting for identity and admin: {error}");
                }
                sleep(Duration::from_millis(250)).await;
            }
            outcome => break outcome.context("cannot bootstrap")?,
        }
    };
    if usable {
        eprintln!(
            "The system workspace and its first operator exist. The operator's API key is shown only this once:"
        );
        println!("{key}");
    } else {
        eprintln!("This deployment is bootstrapped already. Nothing was changed.");
    }
    Ok(())
}

pub fn new_key(clock: &Clock) -> Result<String> {
    Ok(Secret::generate(SecretKind::ApiKey, WorkspaceId::SYSTEM, clock.new_id::<ApiKeyId>())?
        .expose()
        .to_owned())
}

/// Does whatever is still to do. Returns whether `key` is the operator's, and works.
pub async fn ensure(peers: &Peers, email: &str, password: &str, key: &str) -> Result<bool, Error> {
    let request = BootstrapRequest { email: email.to_owned(), password: password.to_owned() };
    let Some(operator) = peers.identity().bootstrap(request).await?.into_inner().operator else {
        return Ok(false);
    };
    let request = BootstrapApiKeyRequest { owner: Some(operator), secret: key.to_owned() };
    Ok(peers.admin().bootstrap_api_key(request).await?.into_inner().usable)
}
