//! Domains, against dnsmasq and nginx on loopback.

use std::{fs, net::SocketAddr};

use chrono::TimeDelta;
use lanyard_testkit::{
    Client, Deployment, Failure, Mailbox, Tenant, dns_server, free_port, http, jwt_part, nginx,
    text,
};
use rustix::process::Signal;
use serde_json::{Value, json};

const NAME: &str = "acme.example";

async fn claim(tenant: &Tenant, name: &str) -> Value {
    tenant.ok("CreateDomain", json!({ "name": name })).await["domain"].take()
}

async fn verify(tenant: &Tenant, domain: &Value, proof: &str) -> Result<Value, Failure> {
    let request = json!({ "id": domain["id"], "proof": format!("DOMAIN_PROOF_{proof}") });
    Ok(tenant.call("VerifyDomain", request).await?["domain"].take())
}

#[track_caller]
fn assert_unproved(outcome: Result<Value, Failure>, finding: &str) {
    let failure = outcome.unwrap_err();
    assert!(
        failure.reason == "DOMAIN_NOT_VERIFIED" && failure.message.contains(finding),
        "{failure:?}"
    );
}

/// Asks for a code, and returns it.
async fn mailed_code(caller: &Client, mailbox: &Mailbox, id: &Value) -> String {
    caller.ok("SendDomainCode", json!({ "id": id })).await;
    code_for(mailbox, &format!("admin@{NAME}")).await
}

pub(crate) async fn code_for(mailbox: &Mailbox, address: &str) -> String {
    let mail = mailbox.take(address, "Confirm your domain").await;
    mail.text
        .lines()
        .find(|line| line.len() == 24 && line.matches('-').count() == 4)
        .unwrap()
        .to_owned()
}

async fn deployment(dns: SocketAddr, more: &[(&str, &str)]) -> (Deployment, Tenant) {
    let deployment =
        Deployment::start_with(&[&[("outbound.dns_servers", &*dns.to_string())], more].concat())
            .await;
    let acme = deployment.tenant("acme").await;
    (deployment, acme)
}

#[tokio::test]
async fn a_txt_record_proves_a_domain_for_one_workspace_and_a_claim_blocks_nobody() {
    let dns = free_port();
    let (deployment, acme) = deployment(dns, &[]).await;
    let rival = deployment.tenant("rival").await;
    let (theirs, ours) = (claim(&rival, NAME).await, claim(&acme, "ACME.Example").await);
    assert_eq!(ours["txt_record_name"], "_lanyard-challenge.acme.example");
    assert_unproved(verify(&acme, &ours, "DNS").await, "gave no answer");

    let mut server = dns_server(dns, &[]).await;
    assert_unproved(verify(&acme, &ours, "DNS").await, "has no TXT record");
    // In two strings, as a provider may split it.
    let record = |domain: &Value| {
        let (start, rest) = text(&domain["token"]).split_at(30);
        format!("--txt-record={},{start},{rest}", text(&domain["txt_record_name"]))
    };
    server.stop(Signal::KILL).await;
    let mut server =
        dns_server(dns, &[record(&ours), format!("--txt-record=_lanyard-challenge.{NAME},other")])
            .await;
    assert_unproved(verify(&rival, &theirs, "DNS").await, "is this claim's token");
    assert_eq!(verify(&acme, &ours, "DNS").await.unwrap()["verified"], true);

    server.stop(Signal::KILL).await;
    let _server = dns_server(dns, &[record(&theirs)]).await;
    assert_eq!(verify(&rival, &theirs, "DNS").await.unwrap_err().reason, "ALREADY_EXISTS");
    rival.ok("DeleteDomain", json!({ "id": theirs["id"] })).await;
    assert_eq!(
        deployment
            .database
            .strings("SELECT workspace_id::text FROM identity.verified_domains")
            .await,
        [&*acme.id]
    );
}

#[tokio::test]
async fn a_file_proves_a_domain_through_redirects_but_not_at_a_private_address() {
    let (dns, web, root) = (free_port(), free_port(), tempfile::tempdir().unwrap());
    let (port, directory) = (web.port().to_string(), root.path().display());
    let _dns = dns_server(dns, &["--address=/example/127.0.0.1".into()]).await;
    let servers = format!(
        "server {{ listen {web}; root {directory}; }}
        server {{ listen {web}; server_name moved.example; return 301 http://www.moved.example:{port}$request_uri; }}
        server {{ listen {web}; server_name loop.example; return 302 http://loop.example:{port}$request_uri; }}"
    );
    let _nginx = nginx(root.path(), web, &servers).await;
    let publish = |domain: &Value| {
        fs::create_dir_all(root.path().join(".well-known")).unwrap();
        fs::write(
            root.path().join(".well-known/lanyard-challenge.txt"),
            format!("other\r\n{}\r\n", text(&domain["token"])),
        )
        .unwrap();
    };

    let (open, acme) = deployment(
        dns,
        &[("domains.http_port", &port), ("outbound.allowed_networks", "127.0.0.1")],
    )
    .await;
    let (ours, moved) = (claim(&acme, NAME).await, claim(&acme, "moved.example").await);
    assert_eq!(ours["file_url"], format!("http://{NAME}:{port}/.well-known/lanyard-challenge.txt"));
    assert_unproved(verify(&acme, &ours, "HTTP").await, "answered 404");
    publish(&moved);
    assert_unproved(verify(&acme, &ours, "HTTP").await, "no line");
    assert_eq!(verify(&acme, &moved, "HTTP").await.unwrap()["proof"], "DOMAIN_PROOF_HTTP");
    assert_unproved(
        verify(&acme, &claim(&acme, "loop.example").await, "HTTP").await,
        "loop.example",
    );
    drop(open);

    let (_guarded, acme) = deployment(dns, &[("domains.http_port", &port)]).await;
    let ours = claim(&acme, NAME).await;
    publish(&ours);
    assert_unproved(verify(&acme, &ours, "HTTP").await, "public address");
}

#[tokio::test]
async fn a_mailed_code_proves_a_domain_for_a_day_and_a_domain_given_up_is_free() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let rival = deployment.tenant("rival").await;
    let (ours, theirs) =
        (claim(&acme, NAME).await["id"].take(), claim(&rival, NAME).await["id"].take());
    assert_eq!(
        acme.invalid("SendDomainCode", json!({ "id": ours, "mailbox": "ann" })).await,
        "mailbox"
    );
    let stale = mailed_code(&acme, &mailbox, &ours).await;
    assert_eq!(
        rival.outcome("VerifyDomain", json!({ "id": theirs, "code": stale })).await,
        "DOMAIN_NOT_VERIFIED"
    );
    deployment.advance(TimeDelta::days(1));
    assert_eq!(
        acme.outcome("VerifyDomain", json!({ "id": ours, "code": stale })).await,
        "DOMAIN_NOT_VERIFIED"
    );

    acme.ok(
        "VerifyDomain",
        json!({ "id": ours, "code": mailed_code(&acme, &mailbox, &ours).await }),
    )
    .await;
    let request = json!({ "id": theirs, "code": mailed_code(&rival, &mailbox, &theirs).await });
    let to_owner =
        rival.user("owner", &["owner"]).await.fail("VerifyDomain", request.clone()).await;
    assert!(to_owner.reason == "ALREADY_EXISTS" && !to_owner.message.contains(&acme.id));
    assert!(rival.fail("VerifyDomain", request.clone()).await.message.contains(&acme.id));
    acme.ok("DeleteDomain", json!({ "id": ours })).await;
    assert_eq!(rival.ok("VerifyDomain", request).await["domain"]["verified"], true);
}

#[tokio::test]
async fn the_deployments_own_domains_and_what_is_no_domain_cannot_be_claimed() {
    let (_deployment, acme) =
        deployment(free_port(), &[("domains.reserved", "platform.example")]).await;
    for name in [
        "id.example.com",
        "ID.Example.com.",
        "a.b.id.example.com",
        "platform.example",
        "x.platform.example",
        "ｉｄ.example.com",
        "com",
        "localhost",
        "192.0.2.1",
        "*.acme.example",
        "https://acme.example",
    ] {
        assert_eq!(acme.invalid("CreateDomain", json!({ "name": name })).await, "name", "{name}");
    }
    assert_eq!(claim(&acme, "myplatform.example").await["verified"], false);
    assert_eq!(claim(&acme, "bücher.example").await["name"], "xn--bcher-kva.example");
}

#[tokio::test]
async fn moving_the_issuer_says_what_it_will_do_and_then_does_that() {
    let (deployment, acme, mailbox) = Deployment::with_mail().await;
    let (owner, admin) =
        (acme.user("owner", &["owner"]).await, acme.user("admin", &["admin"]).await);
    let id = claim(&acme, NAME).await["id"].take();
    let switch = json!({ "id": id, "confirm": true });
    assert_eq!(owner.outcome("SetIssuerDomain", switch.clone()).await, "DOMAIN_NOT_VERIFIED");
    admin
        .ok("VerifyDomain", json!({ "id": id, "code": mailed_code(&admin, &mailbox, &id).await }))
        .await;
    assert_eq!(admin.outcome("SetIssuerDomain", switch.clone()).await, "ESCALATION_REFUSED");

    let issuer = "https://acme.example/oauth/acme";
    let preview = owner.ok("SetIssuerDomain", json!({ "id": id })).await;
    assert_eq!(
        [&preview["issuer"], &preview["ends_passkeys"], &preview["changed"]],
        [&json!(issuer), &json!(true), &json!(false)]
    );
    assert!(
        ["tokens", "passkeys"]
            .iter()
            .all(|word| preview["consequences"].to_string().contains(word))
    );
    assert_eq!(admin.me().await, "OK");

    acme.configure(json!({ "allow_passwords": false })).await;
    assert_eq!(acme.outcome("SetIssuerDomain", switch.clone()).await, "WRONG_STATE");
    acme.configure(json!({ "allow_passwords": true })).await;
    deployment.advance(TimeDelta::minutes(11));
    assert_eq!(owner.outcome("SetIssuerDomain", switch.clone()).await, "RECENT_SIGN_IN_REQUIRED");
    acme.sign_in(&owner.email).await.ok("SetIssuerDomain", switch).await;
    acme.configure(json!({ "allow_passwords": false })).await;
    assert_eq!(acme.outcome("ResetIssuer", json!({})).await, "WRONG_STATE");
    acme.configure(json!({ "allow_passwords": true })).await;
    assert_eq!(admin.me().await, "CREDENTIAL_INVALID");
    assert_eq!(
        jwt_part(text(&acme.refresh(&admin.refresh_token).await.unwrap()["access_token"]), 1)["iss"],
        issuer
    );
    let discovery =
        http(deployment.address, "GET /oauth/acme/.well-known/openid-configuration", &[], b"")
            .await
            .json();
    assert_eq!(
        [&discovery["issuer"], &discovery["token_endpoint"]],
        [issuer, &format!("{issuer}/token")]
    );
    assert!(
        text(&acme.door.ok("BeginPasskeyLogin", json!({})).await["challenge"]["options"])
            .contains(r#""rpId":"acme.example""#)
    );
    let at_old_host = http(
        deployment.address,
        "GET /login/acme?x=1",
        &[("x-forwarded-host", "id.example.com")],
        b"",
    )
    .await;
    assert_eq!(at_old_host.headers["location"], "https://acme.example/login/acme?x=1");
    acme.door.ok("RequestPasswordReset", json!({ "email": admin.email })).await;
    assert!(
        mailbox
            .take(&admin.email, "Reset")
            .await
            .link()
            .starts_with("https://acme.example/login/acme/")
    );

    assert_eq!(acme.outcome("DeleteDomain", json!({ "id": id })).await, "WRONG_STATE");
    assert_eq!(
        acme.ok("SetIssuerDomain", json!({ "confirm": true })).await["issuer"],
        "https://id.example.com/oauth/acme"
    );
    acme.ok("DeleteDomain", json!({ "id": id })).await;
}
