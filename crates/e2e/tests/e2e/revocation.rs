//! The three bounds of a revocation, between real processes.

use std::time::Duration;

use futures_util::future::join_all;
use lanyard_proto::identity::v1::AssignRoleRequest;
use lanyard_testkit::{Client, Database, Deployment, Fleet, Tenant, until};
use lanyard_types::Service;
use prost::Message;
use rustix::process::Signal;
use serde_json::json;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
    time::sleep,
};

/// One harmless RPC of each service, which a viewer may call.
const PROBES: [(Service, &str); 5] = [
    (Service::Identity, "GetMe"),
    (Service::Auth, "ListSignInEvents"),
    (Service::Oauth, "ListSigningKeys"),
    (Service::Session, "ListSessions"),
    (Service::Admin, "ListApiKeys"),
];

async fn everywhere(caller: &Client) -> Vec<String> {
    join_all(PROBES.map(|(_, rpc)| caller.outcome(rpc, json!({})))).await
}

#[tokio::test(flavor = "multi_thread")]
async fn a_revocation_holds_at_once_where_it_was_made_and_within_100_ms_elsewhere() {
    let fleet = Fleet::start(Database::migrated_alone().await, Fleet::FIVE, &[]).await;
    let acme = Tenant::create(&fleet.operator(), "acme").await;
    let ann = acme.user("ann", &["owner"]).await;

    let (mut checks, mut late, database) = (0, 0, fleet.database.connect().await);
    // A round's four checks wait for one relay, so it takes a hundred rounds to tell a 99th percentile.
    for round in 0.. {
        if checks == 4 * 102 {
            break;
        }
        assert!(round < 600, "the machine stalled in most rounds");
        let session = acme.sign_in(&ann.email).await;
        let (caller, owner, rpc, request) = match round % 3 {
            0 => (
                session.clone(),
                Service::Session,
                "RevokeSession",
                json!({ "id": session.session_id }),
            ),
            1 => (
                session.clone(),
                Service::Identity,
                "SetPassword",
                json!({ "id": ann.id, "password": lanyard_testkit::PASSWORD }),
            ),
            _ => {
                let (id, key) = session.api_key("key", &["*"]).await;
                (key, Service::Admin, "RevokeApiKey", json!({ "id": id }))
            }
        };
        assert_eq!(everywhere(&caller).await, ["OK"; 5]);

        acme.ok(rpc, request).await;
        let (bound, mut has_stalled) = (sleep(Duration::from_millis(100)), false);
        let (_, probe) = PROBES.iter().find(|(service, _)| *service == owner).unwrap();
        assert_eq!(caller.outcome(probe, json!({})).await, "CREDENTIAL_REVOKED");
        // The bound is for healthy processes. A round in which a bare query stalls says nothing of Lanyard.
        let mut bound = std::pin::pin!(bound);
        while !bound.is_elapsed() {
            let asked = tokio::time::Instant::now();
            database.batch_execute("SELECT 1").await.unwrap();
            tokio::select! { () = &mut bound => {}, () = sleep(Duration::from_millis(5)) => {} }
            has_stalled |= asked.elapsed() > Duration::from_millis(40);
        }
        if has_stalled {
            continue;
        }
        checks += 4;
        late += everywhere(&caller)
            .await
            .iter()
            .filter(|outcome| *outcome != "CREDENTIAL_REVOKED")
            .count();
    }
    assert!(late * 100 <= checks, "{late} of {checks} checks still passed after 100 ms");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_process_that_is_cut_off_fails_closed_within_5_s_and_recovers() {
    let fleet = Fleet::start(Database::migrated().await, Fleet::FIVE, &[]).await;
    let acme = Tenant::create(&fleet.operator(), "acme").await;
    let (revoked, honest) = (acme.user("ann", &[]).await, acme.user("bob", &[]).await);
    assert_eq!(acme.outcome("ListUsers", json!({})).await, "OK");

    fleet.link(Service::Session).freeze(true);
    revoked.ok("SignOut", json!({})).await;
    sleep(Duration::from_secs(5)).await;
    // Identity cannot know which of the two is which, and says so of both.
    assert_eq!(
        tokio::join!(revoked.me(), honest.me()),
        ("UNAVAILABLE".into(), "UNAVAILABLE".into())
    );
    assert_eq!(
        acme.outcome("ListUsers", json!({})).await,
        "OK",
        "an API key does not depend on sessions"
    );

    fleet.link(Service::Session).freeze(false);
    until("the link to recover", async || honest.me().await == "OK").await;
    assert_eq!(revoked.me().await, "CREDENTIAL_REVOKED");
}

#[tokio::test]
async fn with_a_silent_feed_every_check_asks_the_owner() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (revoked, honest) = (acme.user("ann", &[]).await, acme.user("bob", &[]).await);
    let (_replica, address) = deployment.replica().await;

    // The streams stay open, but no relay can read, so there is nothing to base a heartbeat on.
    let blocker = deployment.database.connect().await;
    blocker.batch_execute("BEGIN; LOCK session.feed_heads").await.unwrap();
    revoked.at(address).ok("SignOut", json!({})).await;
    sleep(Duration::from_secs(5)).await;
    assert_eq!(revoked.me().await, "CREDENTIAL_REVOKED");
    assert_eq!(honest.me().await, "OK");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_outage_is_never_bad_credentials_and_signs_nobody_out() {
    let mut fleet = Fleet::start(Database::migrated().await, Fleet::FIVE, &[]).await;
    let acme = Tenant::create(&fleet.operator(), "acme").await;
    acme.configure(json!({ "refresh_grace_period": "0s", "lockout_threshold": 1 })).await;
    let ann = acme.user("ann", &[]).await;

    fleet.child("identity").stop(Signal::KILL).await;
    sleep(Duration::from_secs(5)).await;
    assert_eq!(everywhere(&ann).await[1..], ["UNAVAILABLE"; 4]);
    assert_eq!(acme.try_login(&ann.email, lanyard_testkit::PASSWORD).await, "UNAVAILABLE");
    assert_eq!(acme.refresh(&ann.refresh_token).await.unwrap_err().reason, "UNAVAILABLE");
    assert_eq!(
        lanyard_testkit::http(fleet.address(Service::Auth), "GET /readyz", &[], b"").await.status,
        200
    );

    fleet.launch("identity").await;
    until("identity to be reached", async || {
        everywhere(&ann).await.iter().all(|outcome| outcome != "UNAVAILABLE")
    })
    .await;
    acme.refresh(&ann.refresh_token).await.unwrap();
    acme.sign_in(&ann.email).await;
}

#[tokio::test]
async fn a_stream_ends_when_its_credential_is_revoked_expires_or_loses_its_permission() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (id, key) = acme.api_key("key", &["credentials:resolve"]).await;
    let (demoted, expiring) =
        (acme.user("ann", &["developer"]).await, acme.user("bob", &["developer"]).await);
    let [of_key, of_demoted, of_expiring] =
        [&key, &demoted, &expiring].map(|caller| caller.open("WatchInvalidations", json!({})));
    let (of_key, of_demoted, mut of_expiring) =
        (of_key.await.unwrap(), of_demoted.await.unwrap(), of_expiring.await.unwrap());

    acme.ok("RevokeApiKey", json!({ "id": id })).await;
    assert_eq!(of_key.end().await, "CREDENTIAL_REVOKED");
    acme.ok("UnassignRole", json!({ "user_id": demoted.id, "role_id": "developer" })).await;
    assert_eq!(of_demoted.end().await, "PERMISSION_MISSING");
    assert!(of_expiring.next().await.unwrap().is_some());

    acme.configure(json!({ "access_token_lifetime": "20s" })).await;
    let of_expiring =
        acme.sign_in(&expiring.email).await.open("WatchInvalidations", json!({})).await.unwrap();
    deployment.advance(chrono::TimeDelta::seconds(20));
    assert_eq!(of_expiring.end().await, "CREDENTIAL_EXPIRED");
}

#[tokio::test]
async fn a_call_whose_body_was_held_back_is_judged_when_the_body_arrives() {
    let (deployment, acme) = Deployment::with_acme().await;
    let admin = acme.user("admin", &["admin"]).await;
    let message = AssignRoleRequest {
        user_id: admin.id.clone(),
        role_id: "admin".into(),
        ..Default::default()
    }
    .encode_to_vec();
    let body = [&[0, 0, 0, 0, message.len().try_into().unwrap()], &message[..]].concat();
    let head = format!(
        "POST /lanyard.identity.v1.RoleService/AssignRole HTTP/1.1\r\nhost: x\r\nconnection: close\r\nexpect: 100-continue\r\n\
        content-type: application/grpc-web+proto\r\ncontent-length: {}\r\nauthorization: Bearer {}\r\n\r\n",
        body.len(),
        admin.access_token
    );
    let mut connection = TcpStream::connect(deployment.address).await.unwrap();
    connection.write_all(head.as_bytes()).await.unwrap();
    // The server asks for the body once the call has passed its first check.
    connection.read_exact(&mut [0; "HTTP/1.1 100 Continue".len()]).await.unwrap();

    acme.ok("UnassignRole", json!({ "user_id": admin.id, "role_id": "admin" })).await;
    connection.write_all(&body).await.unwrap();
    let mut response = String::new();
    connection.read_to_string(&mut response).await.unwrap();
    assert!(response.contains("grpc-status: 7"), "{response}");
    assert!(acme.list("ListRoleAssignments", json!({})).await.is_empty());
}
