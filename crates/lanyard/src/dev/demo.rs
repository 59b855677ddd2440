//! The workspace `demo`, with a user and a client, made through the public API on the first run.

use std::{fs, net::SocketAddr, path::Path};

use anyhow::Result;
use lanyard_cli::{
    client::{Client, unless_there},
    private_file,
};
use lanyard_proto::{
    identity::v1::{
        CreateUserRequest, CreateWorkspaceRequest, ResetIssuerRequest, WorkspaceSettings,
        user_service_client::UserServiceClient, workspace_service_client::WorkspaceServiceClient,
    },
    oauth::v1::{CreateClientRequest, client_service_client::ClientServiceClient},
};

use super::greeting;
use crate::keygen;

const USER: &str = "demo@example.com";
/// Any port of 127.0.0.1 will do, and the port that web frameworks like.
pub(super) const REDIRECT_URIS: [&str; 2] =
    ["http://127.0.0.1/callback", "http://localhost:3000/callback"];

/// Returns the `NAME=value` lines of `demo.env`. Each step can be repeated after an interruption.
pub(super) async fn ensure(
    directory: &Path,
    address: SocketAddr,
    operator_key: &str,
) -> Result<String> {
    let file = directory.join("demo.env");
    let client = Client::connect(&format!("http://{address}"), operator_key).await?;
    let demo = client.within(Some("demo"))?;
    if file.exists() {
        // The port may have changed.
        WorkspaceServiceClient::new(demo).reset_issuer(ResetIssuerRequest::default()).await?;
        return Ok(fs::read_to_string(file)?);
    }
    let password =
        private_file::read_or_create(&directory.join("demo_password"), keygen::random_text)?;

    let request = CreateWorkspaceRequest {
        slug: "demo".into(),
        name: "Demo".into(),
        settings: Some(WorkspaceSettings { allow_sign_up: Some(true), ..Default::default() }),
        ..Default::default()
    };
    unless_there(
        WorkspaceServiceClient::new(client.within(None)?).create_workspace(request).await,
    )?;
    let request = CreateUserRequest {
        email: USER.into(),
        password: Some(password.clone()),
        display_name: "Demo User".into(),
        ..Default::default()
    };
    unless_there(UserServiceClient::new(demo.clone()).create_user(request).await)?;
    let request = CreateClientRequest {
        name: "Demo App".into(),
        redirect_uris: REDIRECT_URIS.map(String::from).into(),
        post_logout_redirect_uris: REDIRECT_URIS.map(|uri| uri.replace("callback", "")).into(),
        ..Default::default()
    };
    let created = ClientServiceClient::new(demo).create_client(request).await?.into_inner();

    let client_id = created.client.unwrap_or_default().client_id;
    let lines = greeting::env_file(&[
        ("DEMO_USER", USER.into()),
        ("DEMO_PASSWORD", password),
        ("DEMO_CLIENT_ID", client_id),
        ("DEMO_CLIENT_SECRET", created.client_secret),
    ]);
    private_file::write(&file, &lines)?;
    Ok(lines)
}
