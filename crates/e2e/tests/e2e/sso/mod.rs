//! Signing in through identity providers.

mod endings;
mod linking;
mod oidc;
mod pages;
pub(crate) mod saml;

use std::{net::SocketAddr, ops::Deref};

use lanyard_testkit::{
    Browser, Child, Client, Deployment, Landing, Mailbox, Tenant, free_port, text, tools,
};
use lanyard_web::encode_form;
use serde_json::{Value, json};

use crate::organisations::domains::code_for;

pub(crate) const DOMAIN: &str = "acme.example";
pub(crate) const ANN: &str = "ann@acme.example";
const SIGNED_IN: &str = "Your account";
const REFUSED: &str = "That sign-in did not work";

pub(crate) async fn verify_domain(tenant: &Client, mailbox: &Mailbox, name: &str) {
    let id = tenant.create("Domain", json!({ "name": name })).await;
    tenant.ok("SendDomainCode", json!({ "id": id })).await;
    let code = code_for(mailbox, &format!("admin@{name}")).await;
    tenant
        .ok("VerifyDomain", json!({ "id": id, "proof": "DOMAIN_PROOF_EMAIL", "code": code }))
        .await;
}

/// The workspace `acme`, which has verified [`DOMAIN`]. As a [`Client`] it is an operator there.
pub(crate) struct Company {
    pub(crate) deployment: Deployment,
    pub(crate) acme: Tenant,
    pub(crate) mailbox: Mailbox,
}

impl Deref for Company {
    type Target = Tenant;

    fn deref(&self) -> &Tenant {
        &self.acme
    }
}

pub(crate) fn merged(mut fields: Value, more: Value) -> Value {
    fields.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    fields
}

impl Company {
    pub(crate) async fn start() -> Self {
        let mailbox = Mailbox::default();
        let deployment = Deployment::start_with(
            &[&mailbox.settings()[..], &[("outbound.allowed_networks", "127.0.0.1")]].concat(),
        )
        .await;
        let acme = deployment.tenant("acme").await;
        verify_domain(&acme, &mailbox, DOMAIN).await;
        Self { deployment, acme, mailbox }
    }

    async fn change(&self, connection: &Value, fields: Value) {
        let paths: Vec<_> =
            fields.as_object().unwrap().keys().map(|name| camel_case(name)).collect();
        let request = json!({ "sso_connection": merged(fields, json!({ "id": connection["id"] })), "update_mask": paths.join(",") });
        self.ok("UpdateSsoConnection", request).await;
    }

    /// The browser is not told the cause, and the admin finds it by the trace that the browser is shown.
    async fn assert_refused(&self, page: &Landing, cause: &str) {
        assert_eq!((page.0.status, page.heading()), (403, REFUSED), "{cause}");
        let failure = self.ok("ListSsoFailures", json!({})).await["sso_failures"][0].take();
        let by_trace =
            self.list("ListSsoFailures", json!({ "trace_id": failure["trace_id"] })).await;
        assert_eq!(by_trace, std::slice::from_ref(&failure));
        assert!(text(&failure["problem"]).contains(cause), "{cause:?} is not in {failure}");
        assert!(!page.says(text(&failure["trace_id"])).0.body.contains(text(&failure["problem"])));
    }

    async fn users(&self) -> Vec<Value> {
        self.list("ListUsers", json!({})).await
    }
}

fn camel_case(name: &str) -> String {
    let words = name.split('_').enumerate();
    words
        .map(
            |(place, word)| {
                if place == 0 { word.to_owned() } else { word[..1].to_uppercase() + &word[1..] }
            },
        )
        .collect()
}

async fn set_out(browser: &mut Browser, connection: &Value) -> Landing {
    browser.get(&format!("{}?return_to=/account/acme/", text(&connection["sign_in_url"]))).await
}

/// `scripted_provider.mjs`.
pub(crate) struct Scripted {
    address: SocketAddr,
    _process: Child,
}

impl Scripted {
    pub(crate) async fn start() -> Self {
        let address = free_port();
        let mut process = Child::spawn(
            tools::node_server("scripted_provider.mjs").await.arg(address.port().to_string()),
        );
        process.wait_for_output("listening").await;
        Self { address, _process: process }
    }

    pub(crate) fn connection(&self, more: Value) -> Value {
        let fields = json!({
            "slug": "corp", "name": "Corp", "provider": "SSO_PROVIDER_OIDC", "issuer": format!("http://{}", self.address),
            "client_id": "lanyard", "client_secret": "the client's secret", "create_users": true,
        });
        merged(fields, more)
    }

    pub(crate) async fn connect(&self, tenant: &Client, more: Value) -> Value {
        tenant.ok("CreateSsoConnection", self.connection(more)).await["sso_connection"].take()
    }

    /// The way back of a browser that has been sent to the provider.
    fn answer(away: &Landing, mut script: Value) -> String {
        script["claims"] = merged(json!({ "nonce": away.param("nonce") }), script["claims"].take());
        format!(
            "{}?{}",
            away.param("redirect_uri"),
            encode_form([("state", &*away.param("state")), ("code", &*script.to_string())])
        )
    }

    /// With an ID token that has these claims.
    pub(crate) async fn sign_in(
        browser: &mut Browser,
        connection: &Value,
        claims: Value,
    ) -> Landing {
        let away = browser.get(text(&connection["sign_in_url"])).await;
        browser.get(&Self::answer(&away, json!({ "claims": claims }))).await
    }
}
