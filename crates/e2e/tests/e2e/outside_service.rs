//! The interceptor in somebody else's tonic server, over the public API.

use std::{net::SocketAddr, time::Duration};

use lanyard_authority::access_token::CONTROL_PLANE;
use lanyard_interceptor::{Caller, Lanyard, Policy};
use lanyard_proto::admin::v1::{
    self as pb, AuditEvent, ListAuditEventsRequest, ListAuditEventsResponse,
    audit_service_server::{AuditService, AuditServiceServer},
};
use lanyard_testkit::{Client, Deployment, Proxy, Tenant, text, until};
use serde_json::json;
use tonic::{
    Request, Response, Status,
    transport::{Endpoint, Server, server::TcpIncoming},
};

/// Stands in for any service whose RPC declares a permission. It answers with who called.
struct Echo;

#[tonic::async_trait]
impl AuditService for Echo {
    type WatchAuditEventsStream = tonic::Streaming<pb::WatchAuditEventsResponse>;
    type ExportAuditEventsStream = tonic::Streaming<pb::ExportAuditEventsResponse>;

    async fn watch_audit_events(
        &self,
        _: Request<pb::WatchAuditEventsRequest>,
    ) -> Result<Response<Self::WatchAuditEventsStream>, Status> {
        Err(Status::unimplemented(""))
    }

    async fn export_audit_events(
        &self,
        _: Request<pb::ExportAuditEventsRequest>,
    ) -> Result<Response<Self::ExportAuditEventsStream>, Status> {
        Err(Status::unimplemented(""))
    }

    async fn get_audit_checkpoint(
        &self,
        _: Request<pb::GetAuditCheckpointRequest>,
    ) -> Result<Response<pb::GetAuditCheckpointResponse>, Status> {
        Err(Status::unimplemented(""))
    }

    async fn verify_audit_events(
        &self,
        _: Request<pb::VerifyAuditEventsRequest>,
    ) -> Result<Response<pb::VerifyAuditEventsResponse>, Status> {
        Err(Status::unimplemented(""))
    }

    async fn list_audit_events(
        &self,
        request: Request<ListAuditEventsRequest>,
    ) -> Result<Response<ListAuditEventsResponse>, Status> {
        let caller = Caller::of(&request)?;
        let (actor, workspace_id, resource_id) = (
            Some(caller.actor().into()),
            caller.workspace()?.to_string(),
            caller.subtenant()?.to_string(),
        );
        let echo = AuditEvent { actor, workspace_id, resource_id, ..AuditEvent::default() };
        Ok(Response::new(ListAuditEventsResponse {
            audit_events: vec![echo],
            next_page_token: String::new(),
        }))
    }
}

/// Returns the server's address, and the id of the key that it uses.
pub(crate) async fn serve(
    tenant: &Tenant,
    lanyard: SocketAddr,
    audience: &str,
) -> (SocketAddr, serde_json::Value) {
    let mut key = tenant
        .ok("CreateApiKey", json!({ "name": audience, "permissions": ["credentials:resolve"] }))
        .await;
    let endpoint = Endpoint::from_shared(format!("http://{lanyard}")).unwrap();
    let policy = Policy::from_descriptors(lanyard_proto::DESCRIPTORS).unwrap();
    let interceptor =
        Lanyard::new(endpoint, text(&key["secret"])).unwrap().interceptor(policy, audience);
    let incoming = TcpIncoming::bind(([127, 0, 0, 1], 0).into()).unwrap();
    let address = incoming.local_addr().unwrap();
    tokio::spawn(
        Server::builder()
            .layer(interceptor)
            .add_service(AuditServiceServer::new(Echo))
            .serve_with_incoming(incoming),
    );
    (address, key["api_key"]["id"].take())
}

pub(crate) async fn knock(caller: &Client) -> String {
    caller.outcome("ListAuditEvents", json!({})).await
}

#[tokio::test]
async fn it_knows_the_callers_of_one_workspace_and_its_own_audience() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (address, _) = serve(&acme, deployment.address, CONTROL_PLANE).await;
    let (ann, bob) = (acme.user("ann", &["viewer"]).await, acme.user("bob", &[]).await);
    let stranger = deployment.tenant("rival").await.user("stranger", &["owner"]).await;

    let echo = &ann.at(address).list("ListAuditEvents", json!({})).await[0];
    assert_eq!(
        (text(&echo["actor"]["id"]), text(&echo["workspace_id"])),
        (ann.id.as_str(), acme.id.as_str())
    );
    let subtenant = deployment
        .database
        .strings(&format!(
            "SELECT id::text FROM identity.subtenants WHERE tenant_id = '{}'",
            acme.id
        ))
        .await;
    assert_eq!(subtenant, [text(&echo["resource_id"])]);
    assert_eq!(knock(&bob.at(address)).await, "PERMISSION_MISSING");
    assert_eq!(knock(&Client::new(address)).await, "CREDENTIAL_MISSING");
    assert_eq!(knock(&stranger.at(address)).await, "CREDENTIAL_INVALID");
    assert_eq!(
        knock(&acme.at(address)).await,
        "CREDENTIAL_INVALID",
        "an operator is from another workspace"
    );

    let (elsewhere, _) = serve(&acme, deployment.address, "https://api.example.com").await;
    assert_eq!(knock(&ann.at(elsewhere)).await, "WRONG_AUDIENCE");
    assert_eq!(knock(&acme.api_key("key", &["audit:read"]).await.1.at(elsewhere)).await, "OK");
}

#[tokio::test]
async fn it_answers_from_memory_hears_of_changes_and_fails_closed() {
    let (deployment, acme) = Deployment::with_acme().await;
    let link = Proxy::start(deployment.address).await;
    let (address, own_key) = serve(&acme, link.address, CONTROL_PLANE).await;
    let (ann, bob) = (acme.user("ann", &["viewer"]).await, acme.user("bob", &["viewer"]).await);
    let (outside_ann, outside_bob) = (ann.at(address), bob.at(address));

    // Only a cached answer can come back while the link is frozen.
    let is_cached = async |caller: &Client| {
        knock(caller).await;
        link.freeze(true);
        let outcome = knock(caller).await;
        link.freeze(false);
        outcome == "OK"
    };
    until("a warm cache", async || is_cached(&outside_ann).await && is_cached(&outside_bob).await)
        .await;
    acme.ok("UnassignRole", json!({ "user_id": ann.id, "role_id": "viewer" })).await;
    until("the role to go", async || knock(&outside_ann).await == "PERMISSION_MISSING").await;
    ann.ok("SignOut", json!({})).await;
    until("the session to go", async || knock(&outside_ann).await == "CREDENTIAL_REVOKED").await;

    acme.ok("RevokeApiKey", json!({ "id": own_key })).await;
    tokio::time::sleep(Duration::from_secs(5)).await;
    assert_eq!(
        knock(&outside_bob).await,
        "UNAVAILABLE",
        "the server's own key is not the caller's fault"
    );
}

#[tokio::test]
async fn the_public_stream_carries_one_workspace_and_resumes() {
    let (deployment, acme) = Deployment::with_acme().await;
    let rival = deployment.tenant("rival").await;
    let (ann, stranger) = (acme.user("ann", &[]).await, rival.user("stranger", &[]).await);
    // Everything up to the first heartbeat.
    let catch_up = async |cursor: &str| {
        let mut stream =
            acme.open("WatchInvalidations", json!({ "cursor": cursor })).await.unwrap();
        let (mut changed, mut reset) = (Vec::new(), false);
        loop {
            let message = stream.next().await.unwrap().unwrap()["invalidations"].take();
            changed.extend(
                message["changed"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(|changed| text(&changed["resource_id"]).to_owned()),
            );
            reset |= message["reset_cache"] == true;
            if message["caught_up"] == true {
                return (changed, reset, text(&message["cursor"]).to_owned());
            }
        }
    };
    let (_, reset, cursor) = catch_up("").await;
    assert!(reset);

    stranger.ok("SignOut", json!({})).await;
    ann.ok("SignOut", json!({})).await;
    let (changed, reset, _) = catch_up(&cursor).await;
    assert_eq!((changed, reset), (vec![ann.session_id], false));
}

#[tokio::test]
async fn no_call_fails_when_its_connection_to_lanyard_grows_old() {
    let deployment = Deployment::start_with(&[("server.max_connection_age", "1s")]).await;
    let acme = deployment.tenant("acme").await;
    let mut keys = Vec::new();
    for name in ["first", "second", "third"] {
        keys.push(acme.api_key(name, &["audit:read"]).await.1);
    }
    let (address, _) = serve(&acme, deployment.address, CONTROL_PLANE).await;
    for key in keys {
        key.at(address).ok("ListAuditEvents", json!({})).await;
        tokio::time::sleep(Duration::from_millis(1300)).await;
    }
}

#[tokio::test]
async fn a_handshake_that_gets_no_answer_is_tried_again() {
    let hung = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let endpoint = Endpoint::from_shared(format!("https://{}", hung.local_addr().unwrap()));
    let _lanyard = Lanyard::new(endpoint.unwrap(), "key").unwrap();
    let _first = hung.accept().await.unwrap();
    let second = tokio::time::timeout(Duration::from_secs(30), hung.accept()).await;
    second.expect("no other connection came").unwrap();
}
