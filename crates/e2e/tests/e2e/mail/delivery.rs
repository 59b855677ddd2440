//! Delivery to a real SMTP server, and what arrives.

use std::net::SocketAddr;

use base64::{Engine, prelude::BASE64_STANDARD};
use lanyard_testkit::{
    Child, Database, Deployment, Fleet, Mailbox, Tenant, free_port, tools, until,
};
use lanyard_types::Service;
use serde_json::json;

use super::ANN;

/// The server's mailbox, which also holds its certificate.
struct Server {
    mailbox: Mailbox,
    address: SocketAddr,
}

impl Server {
    async fn prepare() -> Self {
        let mailbox = Mailbox::default();
        tools::succeed(tools::outside_client("python", "smtp_server.py").arg(mailbox.path())).await;
        Self { mailbox, address: free_port() }
    }

    async fn start(&self, mode: &str) -> Child {
        let mut command = tools::outside_client("python", "smtp_server.py");
        let mut child = Child::spawn(
            command.arg(self.mailbox.path()).args([&self.address.port().to_string(), mode]),
        );
        child.wait_for_output("listening").await;
        child
    }

    /// Lanyard, with Ann's reset mail queued for this server. It trusts the certificate of `trusted`.
    async fn sender(&self, scheme: &str, query: &str, trusted: &Self) -> (Fleet, Tenant) {
        let url =
            format!("{scheme}://lanyard:p%40ss%2Fword@localhost:{}{query}", self.address.port());
        let certificate = std::fs::read_to_string(trusted.mailbox.path().join("cert.pem")).unwrap();
        let settings = [
            ("mail.smtp_url", url.as_str()),
            ("mail.from", "no-reply@id.example.com"),
            ("mail.ca_certificate", &certificate),
        ];
        let fleet = Fleet::start(Database::migrated().await, Fleet::ONE, &settings).await;
        let acme = Tenant::create(&fleet.operator(), "acme").await;
        request_reset(&acme, ANN).await;
        (fleet, acme)
    }
}

async fn request_reset(acme: &Tenant, email: &str) {
    acme.ok("CreateUser", json!({ "email": email })).await;
    acme.door.ok("RequestPasswordReset", json!({ "email": email })).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn mail_waits_for_a_server_that_is_down_and_no_address_reaches_the_log() {
    let server = Server::prepare().await;
    let (mut fleet, acme) = server.sender("smtp", "", &server).await;
    fleet.child("all").wait_for_output("a job failed").await;
    fleet.restart().await;
    let _running = server.start("starttls").await;
    let mail = server.mailbox.take(ANN, "Reset your password").await;
    let acme = Tenant::enter(&acme.at(fleet.address(Service::Identity)), "acme").await;
    assert_ne!(
        acme.audit(json!({ "action": "mail.sent" }), 1).await[0]["changes"]["attempts"],
        "1"
    );

    request_reset(&acme, "José@Bücher.example").await;
    server.mailbox.take("José@xn--bcher-kva.example", "Reset").await;
    request_reset(&acme, "gone@example.com").await;
    assert_eq!(
        acme.audit(json!({ "action": "mail.failed" }), 1).await[0]["changes"]["attempts"],
        "1"
    );
    fleet.child("all").wait_for_output("550").await;
    let log = fleet.child("all").output();
    assert!(
        !log.contains("@example.com") && !log.contains(mail.token()) && !log.contains("ss/word"),
        "{log}"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn tls_is_required_and_checked_unless_it_is_turned_off() {
    let stranger = Server::prepare().await;
    for (mode, scheme, query, is_trusted, arrives) in [
        ("smtps", "smtps", "", true, true),
        ("plain", "smtp", "?tls=none", true, true),
        ("plain", "smtp", "", true, false),
        ("starttls", "smtp", "", false, false),
    ] {
        let server = Server::prepare().await;
        let _running = server.start(mode).await;
        let (mut fleet, _) =
            server.sender(scheme, query, if is_trusted { &server } else { &stranger }).await;
        let mut arrived = false;
        until("an attempt", async || {
            arrived = server.mailbox.find(ANN, "Reset").is_some();
            arrived || fleet.child("all").output().contains("a job failed")
        })
        .await;
        assert_eq!(arrived, arrives, "{mode} by {scheme}{query}: {}", fleet.child("all").output());
    }
}

#[tokio::test]
async fn a_mail_has_the_workspaces_look_and_its_name_stays_text() {
    let (_deployment, acme, mailbox) = Deployment::with_mail().await;
    let logo = b"\x89PNG\r\n\x1a\n\xff\xfe";
    let branding = json!({ "color": "#0f766e", "logo": format!("data:image/png;base64,{}", BASE64_STANDARD.encode(logo)) });
    for (number, name) in [r#"Acme, "Inc" <b> \ x@evil.example"#, "Äcme <b>, Bcc: x@evil.example"]
        .into_iter()
        .enumerate()
    {
        acme.ok("UpdateWorkspace", json!({ "workspace": { "name": name, "branding": branding } }))
            .await;
        let email = format!("user{number}@example.com");
        request_reset(&acme, &email).await;
        let mail = mailbox.take(&email, "Reset").await;
        assert_eq!(
            [&mail.sender_name, &mail.subject],
            [name, &format!("Reset your password ({name})")]
        );
        assert!(mail.text.contains(name) && mail.text.contains("within 60 minutes"));
        assert!(
            mail.html.contains(&format!(r#"href="{}""#, mail.link()))
                && mail.html.contains("background:#0f766e")
                && !mail.html.contains("<b>")
        );
        assert_eq!(mail.images, [("logo".to_owned(), logo.to_vec())]);
    }
}

#[tokio::test]
async fn only_an_owner_sends_links_to_a_page_of_their_own() {
    let (_deployment, acme, mailbox) = Deployment::with_mail().await;
    let change = |url| json!({ "workspace": { "branding": { "link_url": url } } });
    let (admin, owner) =
        (acme.user("admin", &["admin"]).await, acme.user("owner", &["owner"]).await);
    assert_eq!(
        admin.outcome("UpdateWorkspace", change("https://app.example.com/link")).await,
        "ESCALATION_REFUSED"
    );
    assert_eq!(
        owner.invalid("UpdateWorkspace", change("http://app.example.com/link")).await,
        "workspace.branding.link_url"
    );
    owner.ok("UpdateWorkspace", change("https://app.example.com/link?v=1")).await;
    request_reset(&acme, ANN).await;
    assert!(
        mailbox
            .take(ANN, "Reset")
            .await
            .link()
            .starts_with("https://app.example.com/link?v=1&purpose=reset_password&token=lyl_")
    );
}

#[tokio::test]
async fn without_a_server_nothing_is_offered_or_queued() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    assert_eq!(
        acme.door.outcome("RequestPasswordReset", json!({ "email": ANN })).await,
        "MAIL_NOT_CONFIGURED"
    );
    assert!(!deployment.browser().get("/login/acme").await.0.body.contains("/forgot"));
    acme.ok("SetPassword", json!({ "id": ann.id, "password": super::NEW })).await;
    assert_eq!(deployment.database.count("SELECT count(*) FROM identity.jobs").await, 0);
}
