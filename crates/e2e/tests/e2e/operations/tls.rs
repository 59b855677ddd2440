//! TLS on the listeners, between services and to Postgres, with curl as the outside client.

use std::{fs, path::Path};

use lanyard_testkit::{
    Authority, Child, Database, Deployment, Fleet, PASSWORD, free_port, http, tools, until,
};
use lanyard_types::Service;
use tokio::process::Command;

/// The status, or `000` if there was none.
async fn curl(authority: &Authority, port: u16, path: &str, more: &[&str]) -> String {
    let mut command = Command::new(tools::system("curl"));
    command
        .args(["-s", "--noproxy", "*", "-4", "-o", "/dev/null", "-w", "%{http_code}", "--cacert"])
        .arg(authority.file());
    String::from_utf8(
        command
            .args(more)
            .arg(format!("https://localhost:{port}{path}"))
            .output()
            .await
            .unwrap()
            .stdout,
    )
    .unwrap()
}

fn text(path: &Path) -> &str {
    path.to_str().unwrap()
}

#[tokio::test]
async fn services_need_each_others_certificates_and_a_new_one_is_used_without_a_restart() {
    let (authority, next, [outer, inner]) = (
        Authority::default(),
        Authority::default(),
        [(); 2].map(|()| tempfile::tempdir().unwrap()),
    );
    let ([certificate, key], [own_certificate, own_key], ca) =
        (authority.issue(outer.path()), authority.issue(inner.path()), authority.file());
    let fleet = Fleet::plan(Database::migrated().await, Fleet::FIVE, &[]).await;
    let urls = Service::ALL.map(|service| {
        (
            tools::variable(&format!("{service}.url")),
            format!("https://localhost:{}", fleet.internal_address(service).port()),
        )
    });
    let secure = |mut command: Command| {
        let files = [
            ("tls.certificate", &certificate),
            ("tls.private_key", &key),
            ("internal_tls.certificate", &own_certificate),
            ("internal_tls.private_key", &own_key),
            ("internal_tls.ca_certificate", &ca),
        ];
        command
            .envs(files.map(|(name, file)| (tools::variable(name) + "_FILE", file)))
            .envs(urls.clone())
            .env("LANYARD_INTERNAL_TLS_MUTUAL", "true");
        command
    };
    let mut children = Service::ALL.map(|service| {
        Child::spawn(&mut secure(fleet.serve(
            &[service.as_str()],
            fleet.address(service),
            fleet.internal_address(service),
        )))
    });
    for child in &mut children {
        child.wait_for_output("ready").await;
    }
    let mut bootstrap = secure(fleet.command(&[
        "bootstrap",
        "--email",
        "operator@example.com",
        "--password-file",
        "-",
    ]));
    assert_eq!(crate::cli::run(&mut bootstrap, PASSWORD).await.0, 0);

    // A sign-in takes four services.
    let (public, internal) =
        (fleet.address(Service::Auth).port(), fleet.internal_address(Service::Auth).port());
    let body = format!(r#"{{"identifier": "operator@example.com", "password": "{PASSWORD}"}}"#);
    for version in ["--http1.1", "--http2"] {
        let login = [
            version,
            "-H",
            "content-type: application/json",
            "-H",
            "lanyard-workspace: system",
            "-d",
            &body,
        ];
        assert_eq!(
            curl(&authority, public, "/lanyard.auth.v1.AuthService/Login", &login).await,
            "200"
        );
    }
    assert_eq!(curl(&authority, internal, "/metrics", &[]).await, "000");
    assert_eq!(
        curl(
            &authority,
            internal,
            "/metrics",
            &["--cert", text(&own_certificate), "--key", text(&own_key)]
        )
        .await,
        "200"
    );
    let stranger = tempfile::tempdir().unwrap();
    let [its_certificate, its_key] = next.issue(stranger.path());
    assert_eq!(
        curl(
            &authority,
            internal,
            "/metrics",
            &["--cert", text(&its_certificate), "--key", text(&its_key)]
        )
        .await,
        "000"
    );

    let empty = tempfile::NamedTempFile::new().unwrap();
    for (name, value, words) in [
        ("LANYARD_TLS_CERTIFICATE_FILE", text(empty.path()), "the file is empty"),
        ("LANYARD_SESSION_URL", "http://localhost:1", "session.url"),
    ] {
        let (exited, _, said) = crate::cli::run(
            secure(fleet.serve(&["auth"], free_port(), free_port())).env(name, value),
            "",
        )
        .await;
        assert!(exited == 1 && said.contains(words), "{said}");
    }

    // Half of a new pair leaves the old one in use.
    fs::copy(&its_certificate, &certificate).unwrap();
    until("a warning", async || {
        assert_eq!(curl(&authority, public, "/healthz", &[]).await, "200");
        children
            .iter()
            .any(|child| child.output().contains("tls.private_key does not fit tls.certificate"))
    })
    .await;
    fs::copy(&its_key, &key).unwrap();
    until("the new certificate", async || curl(&next, public, "/healthz", &[]).await == "200")
        .await;
}

#[tokio::test]
async fn postgres_gets_tls_if_it_offers_it_and_is_verified_on_request() {
    let (authority, other, keys) =
        (Authority::default(), Authority::default(), tempfile::tempdir().unwrap());
    let (cluster, config) =
        (authority.postgres().await, lanyard::keygen::ensure(keys.path()).unwrap().0);
    let plain = Database::empty().await;
    let migrate = async |url: String, trusted: Option<&Authority>| {
        let mut command = tools::lanyard();
        command.arg("migrate").env("LANYARD_CONFIG", &config).env("LANYARD_DATABASE_URL", url);
        crate::cli::run(
            command.envs(trusted.map(|it| ("LANYARD_DATABASE_CA_CERTIFICATE_FILE", it.file()))),
            "",
        )
        .await
    };
    let at = |host: &str, query: &str| {
        format!("postgres://lanyard:owner@{host}:{}/lanyard{query}", cluster.port())
    };
    for (url, trusted, words) in [
        (at("localhost", "?sslmode=disable"), None, "no encryption"),
        (at("localhost", "?sslmode=require"), None, "certificate"),
        (at("localhost", "?sslmode=verify-full"), Some(&other), "certificate"),
        (at("127.0.0.1", ""), Some(&authority), "not valid for name"),
        (plain.url(), Some(&authority), "does not support TLS"),
        (format!("postgres://{}/lanyard?sslmode=verify-ca", free_port()), None, "sslmode of"),
    ] {
        let (exited, _, said) = migrate(url, trusted).await;
        assert!(exited == 1 && said.contains(words), "{words}: {said}");
    }
    assert_eq!(migrate(at("localhost", "?sslmode=verify-full"), Some(&authority)).await.0, 0);
    // This server takes nothing in the clear, and has a certificate of an unknown authority for another name.
    for query in ["", "?sslmode=prefer"] {
        let (exited, _, said) = migrate(at("127.0.0.1", query), None).await;
        assert_eq!(exited, 0, "{said}");
    }
}

#[tokio::test]
async fn every_http_answer_has_hsts_if_the_public_url_is_https() {
    for (url, expected) in
        [("https://id.example.com", Some("max-age=31536000")), ("http://localhost:8080", None)]
    {
        let deployment = Deployment::start_with(&[("public_url", url)]).await;
        for request in [
            "GET /login/system",
            "GET /oauth/system/jwks",
            "GET /console",
            "GET /scim/system/v2/Users",
            "GET /healthz",
            "GET /nowhere",
            "POST /lanyard.identity.v1.UserService/GetMe",
        ] {
            let answer = http(deployment.address, request, &[], b"").await;
            let policy = answer.headers.get("strict-transport-security");
            assert_eq!(policy.map(String::as_str), expected, "{request}");
        }
    }
}
