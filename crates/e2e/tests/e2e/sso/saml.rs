//! Responses that pysaml2 has made, whole and tampered with.

use std::net::SocketAddr;

use base64::{Engine, prelude::BASE64_STANDARD};
use chrono::TimeDelta;
use lanyard_testkit::{Browser, Child, Client, Landing, column, free_port, http, text, tools};
use lanyard_web::encode_form;
use serde_json::{Value, json};
use tempfile::TempDir;

use super::{ANN, Company, DOMAIN, SIGNED_IN, merged, set_out};

/// `saml_idp.py`, and a connection to it.
pub(crate) struct Idp {
    pub(super) address: SocketAddr,
    pub(crate) connection: Value,
    _process: Child,
    _directory: TempDir,
}

impl Idp {
    pub(crate) async fn connect(tenant: &Client, auth: SocketAddr, more: Value) -> Self {
        let (address, directory) = (free_port(), tempfile::tempdir().unwrap());
        let mut process = Child::spawn(
            tools::outside_client("python", "saml_idp.py")
                .arg(directory.path())
                .arg(address.port().to_string()),
        );
        process.wait_for_output("listening").await;
        let fields = json!({
            "slug": "corp", "name": "Corp", "provider": "SSO_PROVIDER_SAML", "domains": [DOMAIN], "create_users": true,
            "idp_metadata_url": format!("http://{address}/metadata"), "offer_encryption": true,
        });
        let connection =
            tenant.ok("CreateSsoConnection", merged(fields, more)).await["sso_connection"].take();
        let idp = Self { address, connection, _process: process, _directory: directory };
        idp.post(
            "trust",
            json!(http(auth, "GET /login/acme/sso/corp/metadata", &[], b"").await.body),
        )
        .await;
        idp
    }

    async fn post(&self, path: &str, body: Value) -> String {
        http(self.address, &format!("POST /{path}"), &[], body.to_string().as_bytes()).await.body
    }

    /// The XML for a sign-in that the browser begins now.
    async fn respond(&self, browser: &mut Browser, options: Value) -> String {
        let away = set_out(browser, &self.connection).await;
        self.post("respond", merged(json!({ "request": away.location() }), options)).await
    }

    async fn deliver(&self, browser: &mut Browser, xml: &str) -> Landing {
        browser
            .send(
                "POST",
                text(&self.connection["redirect_uri"]),
                &encode_form([("SAMLResponse", &*BASE64_STANDARD.encode(xml))]),
            )
            .await
    }

    pub(crate) async fn sign_in(&self, company: &Company, options: Value) -> Landing {
        let mut browser = company.deployment.browser();
        let xml = self.respond(&mut browser, options).await;
        self.deliver(&mut browser, &xml).await
    }
}

async fn start(more: Value) -> (Company, Idp) {
    let company = Company::start().await;
    let idp = Idp::connect(&company, company.deployment.address, more).await;
    (company, idp)
}

/// The first element of this name, whatever its prefix.
fn element<'a>(xml: &'a str, name: &str) -> &'a str {
    let at = xml.find(&format!(":{name} ")).or_else(|| xml.find(&format!(":{name}>"))).unwrap();
    let start = xml[..at].rfind('<').unwrap();
    let end = format!("</{}:{name}>", &xml[start + 1..at]);
    &xml[start..xml.find(&end).unwrap() + end.len()]
}

#[tokio::test]
async fn a_signature_on_either_part_is_enough_and_an_assertion_can_be_encrypted() {
    let (company, idp) = start(json!({})).await;
    let both = json!(["assertion", "response"]);
    for options in [
        json!({}),
        json!({ "sign": ["response"] }),
        json!({ "sign": both }),
        json!({ "encrypt": "gcm" }),
        json!({ "encrypt": "gcm", "sign": both }),
        json!({ "encrypt": "cbc", "sign": both }),
    ] {
        let mut browser = company.deployment.browser();
        let xml = idp.respond(&mut browser, options.clone()).await;
        assert_eq!(xml.contains(ANN), options["encrypt"].is_null());
        let page = idp.deliver(&mut browser, &xml).await;
        assert_eq!(
            page.heading(),
            SIGNED_IN,
            "{options}: {}",
            company.ok("ListSsoFailures", json!({})).await
        );
    }
    assert_eq!(column(&company.users().await, "email"), [ANN]);
}

#[tokio::test]
async fn an_assertion_that_is_unsigned_signed_by_another_or_meant_for_another_is_refused() {
    let (company, idp) = start(json!({})).await;
    for (options, cause) in [
        (json!({ "sign": [] }), "is signed"),
        (json!({ "sign": [], "encrypt": "gcm" }), "is signed"),
        (json!({ "key": "stranger" }), "not in the provider's metadata"),
        (
            json!({ "key": "stranger", "sign": ["assertion", "response"] }),
            "not in the provider's metadata",
        ),
        (json!({ "sha1": true }), "SHA-256"),
        (json!({ "encrypt": "cbc" }), "must sign the response"),
        (json!({ "issuer": "https://idp.example" }), "ssuer"),
        (json!({ "sp_entity_id": "https://other.example" }), "udience"),
        (json!({ "destination": "https://other.example/acs" }), "Destination"),
        (json!({ "in_response_to": "_other" }), "no request of ours"),
        (json!({ "in_response_to": null }), "allow_idp_initiated is off"),
    ] {
        company.assert_refused(&idp.sign_in(&company, options).await, cause).await;
    }
    // The response around it is not signed, so only the assertion's own words count.
    let mut browser = company.deployment.browser();
    let xml =
        idp.respond(&mut browser, json!({ "destination": "https://other.example/acs" })).await;
    let readdressed =
        xml.replacen("https://other.example/acs", text(&idp.connection["redirect_uri"]), 1);
    company.assert_refused(&idp.deliver(&mut browser, &readdressed).await, "Recipient").await;
    assert!(company.users().await.is_empty());
}

#[tokio::test]
async fn only_what_is_signed_is_read() {
    let (company, idp) = start(json!({ "allow_idp_initiated": true })).await;
    let mut browser = company.deployment.browser();
    let xml = idp
        .respond(
            &mut browser,
            json!({ "attributes": { "mail": ["boss@acme.example.evil.example"] } }),
        )
        .await;
    let commented = xml.replace(".evil.example", "<!---->.evil.example");
    company.assert_refused(&idp.deliver(&mut browser, &commented).await, "").await;

    let xml = idp.respond(&mut browser, json!({})).await;
    let (signed, signature) = (element(&xml, "Assertion"), element(&xml, "Signature"));
    let altered = signed.replace(ANN, "boss@acme.example");
    let forged = altered.replace(signature, "");
    let renamed = |assertion: &str| assertion.replacen(" ID=\"", " ID=\"x", 1);
    let (inside, end) = signature.split_at(signature.rfind("</").unwrap());
    let in_signature = format!(
        "{inside}<Object xmlns=\"http://www.w3.org/2000/09/xmldsig#\">{}</Object>{end}",
        signed.replace(signature, "")
    );
    let in_extensions =
        format!("<Extensions xmlns=\"urn:oasis:names:tc:SAML:2.0:protocol\">{signed}</Extensions>");
    let request = xml.split("InResponseTo=").nth(1).unwrap().split(' ').next().unwrap();
    let wrapped = [
        altered.clone(),
        forged.clone(),
        format!("{forged}{signed}"),
        format!("{signed}{}", renamed(&forged)),
        format!("{in_extensions}{forged}"),
        format!("{in_extensions}{}", renamed(&forged)),
        format!("{in_extensions}{}", renamed(&altered)),
        renamed(&altered.replace(signature, signed)),
        renamed(&altered.replace(signature, &in_signature)),
    ];
    let others = [
        xml.replacen(&format!("InResponseTo={request}"), "", 1),
        format!("<!DOCTYPE a [<!ENTITY b \"c\">]>{}", element(&xml, "Response")),
        "<a>".repeat(20_000),
        String::new(),
    ];
    for tampered in wrapped.iter().map(|assertion| xml.replace(signed, assertion)).chain(others) {
        company.assert_refused(&idp.deliver(&mut browser, &tampered).await, "").await;
    }
    assert!(company.users().await.is_empty());
    idp.deliver(&mut browser, &xml).await.says(ANN);
}

#[tokio::test]
async fn what_the_libraries_would_misread_or_run_is_refused_before_they_see_it() {
    let (company, idp) = start(json!({})).await;
    let mut browser = company.deployment.browser();
    let xml = idp
        .respond(
            &mut browser,
            json!({ "attributes": { "mail": [ANN], "givenName": ["boss@acme.example"] } }),
        )
        .await;
    let (signature, status) = (element(&xml, "Signature"), element(&xml, "Status"));
    let to_a_file = signature.replace("URI=\"#", "URI=\"dev/zero#");
    for (tampered, cause) in [
        (
            xml.replace(
                " Name=\"urn:oid:2.5.4.42\"",
                " xmlns:Name=\"email\" Name=\"urn:oid:2.5.4.42\"",
            ),
            "taken for another",
        ),
        (xml.replacen(" ID=", " xmlns:ID=\"new\" ID=", 2), "taken for another"),
        (xml.replace(" URI=", " xmlns:a=\"urn:a\" a:URI=\"#a\" URI="), "taken for another"),
        (
            xml.replace("2000/09/xmldsig#enveloped-signature", "TR/1999/REC-xslt-19991116"),
            "transforms",
        ),
        (xml.replace(signature, &to_a_file), "must cover the element"),
        (xml.replace(status, &format!("<Extensions>{to_a_file}</Extensions>{status}")), "one each"),
        (xml.replacen(" ID=", &format!(" xmlns:a=\"{}\" ID=", "a".repeat(300)), 1), "too long"),
        (xml.replace(" URI=", &format!(" PrefixList=\"{}\" URI=", "a ".repeat(30))), "too many"),
        (xml.replace("X509Data", "RetrievalMethod"), "not supported"),
    ] {
        company.assert_refused(&idp.deliver(&mut browser, &tampered).await, cause).await;
    }
    let xml = idp.respond(&mut browser, json!({ "encrypt": "gcm" })).await;
    company
        .assert_refused(
            &idp.deliver(&mut browser, &xml.replace("CipherValue", "CipherReference")).await,
            "not supported",
        )
        .await;

    // The key beside the data, as Okta sends it.
    let key = element(&xml, "EncryptedKey");
    let pointing = xml.replace(key, "<RetrievalMethod URI=\"#key\"/>");
    company.assert_refused(&idp.deliver(&mut browser, &pointing).await, "must have one key").await;
    let data = element(&pointing, "EncryptedData");
    idp.deliver(&mut browser, &pointing.replace(data, &format!("{data}{key}"))).await.says(ANN);
}

#[tokio::test]
async fn an_assertion_works_once_in_time_and_in_the_browser_that_asked() {
    let (company, idp) = start(json!({ "allow_idp_initiated": true })).await;
    let mut browser = company.deployment.browser();
    let xml = idp.respond(&mut browser, json!({})).await;
    company
        .assert_refused(
            &idp.deliver(&mut company.deployment.browser(), &xml).await,
            "another browser",
        )
        .await;

    let unasked = json!({ "destination": idp.connection["redirect_uri"], "sp_entity_id": idp.connection["sp_metadata_url"] });
    let (_replica, address) = company.deployment.replica().await;
    for xml in
        [idp.respond(&mut browser, json!({})).await, idp.post("respond", unasked.clone()).await]
    {
        assert_eq!(idp.deliver(&mut browser, &xml).await.heading(), SIGNED_IN);
        company
            .assert_refused(
                &idp.deliver(&mut Browser::new(address, address), &xml).await,
                "used before",
            )
            .await;
    }
    let xml = idp.post("respond", unasked).await;
    company.deployment.advance(TimeDelta::minutes(9));
    company.assert_refused(&idp.deliver(&mut browser, &xml).await, "time").await;
}

#[tokio::test]
async fn a_transient_name_needs_a_stable_attribute_and_every_group_is_kept() {
    let (company, idp) = start(json!({})).await;
    let attributes = json!({ "mail": [ANN], "employeeNumber": ["17"], "groups": ["eng", "ops"], "givenName": ["Zoë"] });
    let visit =
        |name| json!({ "name_format": "transient", "name_id": name, "attributes": attributes });
    company
        .assert_refused(&idp.sign_in(&company, visit("a")).await, "name a stable attribute")
        .await;

    let mut groups = Vec::new();
    for name in ["eng", "ops"] {
        groups.push(json!({ "group": name, "team_id": company.create("Team", json!({ "name": name })).await }));
    }
    company
        .change(
            &idp.connection,
            json!({ "attributes": { "subject": "employeeNumber" }, "groups": groups }),
        )
        .await;
    for name in ["b", "c"] {
        assert_eq!(idp.sign_in(&company, visit(name)).await.heading(), SIGNED_IN);
    }
    assert_eq!(column(&company.list("ListLinkedIdentities", json!({})).await, "subject"), ["17"]);
    let user = company.users().await.remove(0);
    assert_eq!(user["given_name"], "Zoë");
    assert_eq!(
        column(&company.list("ListTeams", json!({ "user_id": user["id"] })).await, "name"),
        ["eng", "ops"]
    );
}

#[tokio::test]
async fn every_certificate_in_the_metadata_is_trusted_until_it_is_taken_out() {
    let (company, idp) = start(json!({})).await;
    idp.post("publish", json!(["current", "next"])).await;
    let metadata = http(idp.address, "GET /metadata", &[], b"").await.body;
    let neither = json!({ "sso_connection": { "id": idp.connection["id"] }, "update_mask": "idpMetadataUrl" });
    assert!(company.invalid("UpdateSsoConnection", neither).await.ends_with("idp_metadata"));
    company
        .change(&idp.connection, json!({ "idp_metadata": metadata, "idp_metadata_url": "" }))
        .await;
    for key in ["current", "next"] {
        assert_eq!(idp.sign_in(&company, json!({ "key": key })).await.heading(), SIGNED_IN);
    }
    idp.post("publish", json!(["next"])).await;
    company
        .change(
            &idp.connection,
            json!({ "idp_metadata_url": format!("http://{}/metadata", idp.address) }),
        )
        .await;
    company
        .assert_refused(&idp.sign_in(&company, json!({})).await, "not in the provider's metadata")
        .await;
}

#[tokio::test]
async fn entras_email_attribute_counts_only_as_the_principal_name() {
    let (company, idp) = start(json!({})).await;
    let with_principal_name = |name: &str| {
        json!({ "attributes": {
            "http://schemas.microsoft.com/identity/claims/tenantid": ["t-1"],
            "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/emailaddress": [ANN],
            "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/name": [name],
        } })
    };
    let page = idp.sign_in(&company, with_principal_name("eve@acme.example")).await;
    company.assert_refused(&page, "principal name").await;
    assert!(company.users().await.is_empty());
    idp.sign_in(&company, with_principal_name(ANN)).await.says(ANN);
}

#[tokio::test]
async fn a_provider_that_takes_only_posts_gets_a_signed_form_and_no_key_unless_asked() {
    let (company, idp) = start(json!({ "offer_encryption": false })).await;
    let offers_key = async || {
        let path = "GET /login/acme/sso/corp/metadata";
        http(company.deployment.address, path, &[], b"").await.body.contains(r#"use="encryption""#)
    };
    let theirs = http(idp.address, "GET /metadata", &[], b"").await.body;
    let only_posts = theirs.replace("HTTP-Redirect", "HTTP-POST");
    company
        .change(&idp.connection, json!({ "idp_metadata_url": "", "idp_metadata": only_posts }))
        .await;

    let mut browser = company.deployment.browser();
    let form = set_out(&mut browser, &idp.connection).await;
    assert_eq!(form.action(), format!("http://{}/sso", idp.address));
    // Like AD FS, it encrypts with CBC whenever it has a key, and signs only the assertion.
    let cipher = offers_key().await.then_some("cbc");
    let options = json!({ "posted": form.hidden()["SAMLRequest"], "encrypt": cipher });
    let xml = idp.post("respond", options).await;
    idp.deliver(&mut browser, &xml).await.says(ANN);

    company.change(&idp.connection, json!({ "offer_encryption": true })).await;
    assert!(offers_key().await);
}
