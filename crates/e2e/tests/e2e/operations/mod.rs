//! What running in production takes: limits on calls and connections, replicas, TLS, metrics and manifests.

mod compose;
mod manifests;
mod memory;
mod metrics;
mod tls;

use std::time::Duration;

use lanyard_testkit::{Database, Deployment, Fleet, Tenant, free_port, http, until};
use lanyard_types::Service;
use serde_json::json;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

#[tokio::test]
async fn past_the_limit_a_call_is_refused_while_the_others_still_wait_and_a_deadline_ends_those() {
    let deployment = Deployment::start_with(&[("limits.concurrent_calls", "4")]).await;
    let acme = deployment.tenant("acme").await;
    let blocker = deployment.database.connect().await;
    blocker.batch_execute("BEGIN; LOCK identity.teams").await.unwrap();
    let stuck = [(); 2].map(|()| {
        let client = acme.with("grpc-timeout", "9S");
        tokio::spawn(async move { client.outcome("ListTeams", json!({})).await })
    });
    let waiting = "SELECT count(*) FROM pg_locks WHERE NOT granted AND relation = 'identity.teams'::regclass AND database = (SELECT oid FROM pg_database WHERE datname = current_database())";
    until("both to wait", async || deployment.database.count(waiting).await == 2).await;

    let refused = acme.fail("ListRoles", json!({})).await;
    assert_eq!(
        (refused.reason.as_str(), refused.retry_after),
        ("OVERLOADED", Some(Duration::from_secs(1)))
    );
    let page = http(deployment.address, "GET /oauth/acme/jwks", &[], b"").await;
    assert_eq!((page.status, page.headers["retry-after"].as_str()), (503, "1"));
    assert_eq!(http(deployment.address, "GET /readyz", &[], b"").await.status, 200);
    blocker.batch_execute("COMMIT").await.unwrap();
    for call in stuck {
        assert_eq!(call.await.unwrap(), "OK");
    }

    blocker.batch_execute("BEGIN; LOCK identity.teams").await.unwrap();
    let authorization = format!("Bearer {}", deployment.operator_key);
    let headers = [
        ("authorization", &*authorization),
        ("content-type", "application/grpc-web"),
        ("grpc-timeout", "200m"),
    ];
    let late = http(
        deployment.address,
        "POST /lanyard.identity.v1.TeamService/ListTeams",
        &headers,
        &[0; 5],
    )
    .await;
    assert_eq!(late.headers["grpc-status"], "4");
}

#[tokio::test]
async fn an_old_connection_is_closed_and_no_call_between_services_fails_for_that() {
    let fleet = Fleet::start(
        Database::migrated().await,
        Fleet::FIVE,
        &[("server.max_connection_age", "1s")],
    )
    .await;
    let ann = Tenant::create(&fleet.operator(), "acme").await.user("ann", &[]).await;
    let mut connection = TcpStream::connect(fleet.address(Service::Auth)).await.unwrap();
    let (mut token, mut refreshes) = (ann.refresh_token.clone(), 0);
    for _ in 0..3 {
        // Its use every moment would keep it open, but for its age.
        while connection.write_all(b"GET /healthz HTTP/1.1\r\nhost: lanyard\r\n\r\n").await.is_ok()
            && connection.read(&mut [0; 1024]).await.is_ok_and(|length| length > 0)
        {
            let (body, path) = (
                json!({ "refresh_token": token }).to_string(),
                "POST /lanyard.oauth.v1.TokenService/Refresh",
            );
            let response = http(
                fleet.address(Service::Oauth),
                path,
                &[("content-type", "application/json")],
                body.as_bytes(),
            )
            .await;
            token = response.json()["tokens"]["refreshToken"]
                .as_str()
                .unwrap_or_else(|| panic!("{response:?}"))
                .to_owned();
            refreshes += 1;
        }
        connection = TcpStream::connect(fleet.address(Service::Auth)).await.unwrap();
    }
    assert!(refreshes >= 3, "the connections were closed before they were used");
}

#[tokio::test]
async fn calls_take_turns_over_the_replicas_of_a_service_and_pass_over_one_that_is_down() {
    let (second, absent) = (free_port(), free_port());
    let mut fleet = Fleet::start(Database::migrated().await, Fleet::FIVE, &[]).await;
    let acme = Tenant::create(&fleet.operator(), "acme").await;
    acme.user("ann", &[]).await;
    let (first, public) = (fleet.internal_address(Service::Session), free_port());
    let mut replica =
        lanyard_testkit::Child::spawn(&mut fleet.serve(&["session"], free_port(), second));
    replica.wait_for_output("ready").await;
    let mut auth = fleet.serve(&["auth"], public, free_port());
    let mut auth =
        lanyard_testkit::Child::spawn(auth.env(
            "LANYARD_SESSION_URL",
            format!("http://{absent}, http://{first}, http://{second}"),
        ));
    auth.wait_for_output("ready").await;

    let door = acme.door.routing(Service::Auth, public);
    let log_in = async || {
        door.ok(
            "Login",
            json!({ "identifier": "ann@example.com", "password": lanyard_testkit::PASSWORD }),
        )
        .await
    };
    until("the second replica to start a session", async || {
        log_in().await;
        http(second, "GET /metrics", &[], b"").await.body.contains("SessionService/StartSession")
    })
    .await;
    assert!(fleet.child("session").stop(rustix::process::Signal::TERM).await.success());
    for _ in 0..4 {
        log_in().await;
    }
}
