//! The OpenID provider and the hosted pages.

mod apis;
mod assertions;
mod audiences;
mod authorize;
mod basic_op;
mod clients;
mod consents;
mod control_plane;
mod device;
mod dpop;
mod dynamic;
mod isolation;
mod logout;
mod outside_clients;
mod pages;
mod pushed;
mod scopes;
pub(crate) mod signer;
mod tokens;

use lanyard_testkit::{Account, App, Browser, Deployment, Landing, Tenant, jwt_part, text};
use serde_json::{Value, json};

const ANN: &str = "ann@example.com";
const ISSUER: &str = "https://id.example.com/oauth/acme";
const ALIVE: [&str; 2] = ["200", "200"];
const DEAD: [&str; 2] = ["401 invalid_token", "400 invalid_grant"];

/// A workspace with the user Ann and one client, and a browser in which nobody is signed in.
struct Scene {
    deployment: Deployment,
    acme: Tenant,
    ann: Account,
    app: App,
    browser: Browser,
}

impl Scene {
    async fn new() -> Self {
        Self::with_client(json!({})).await
    }

    async fn with_client(fields: Value) -> Self {
        let deployment =
            Deployment::start_with(&[("outbound.allowed_networks", "127.0.0.1")]).await;
        let acme = deployment.tenant("acme").await;
        let (ann, app, browser) = (
            acme.user("ann", &[]).await,
            deployment.app(&acme, fields).await,
            deployment.browser(),
        );
        Self { deployment, acme, ann, app, browser }
    }

    async fn other_app(&self, fields: Value) -> App {
        self.deployment.app(&self.acme, fields).await
    }

    /// Makes the usual request with these changes, and does nothing more.
    async fn ask(&mut self, changes: &[(&str, &str)]) -> Landing {
        self.browser.get(&self.app.request(changes)).await
    }

    /// The same, and signs in as Ann if need be.
    async fn authorize(&mut self, changes: &[(&str, &str)]) -> Landing {
        self.browser.visit(&self.app.request(changes), ANN).await
    }

    async fn tokens(&mut self, changes: &[(&str, &str)]) -> Value {
        self.app.tokens(&mut self.browser, ANN, changes).await
    }
}

/// Those of the access token.
fn claims(tokens: &Value) -> Value {
    jwt_part(text(&tokens["access_token"]), 1)
}

fn id_claims(tokens: &Value) -> Value {
    jwt_part(text(&tokens["id_token"]), 1)
}

/// Has a user consent to a new client, and returns the consent.
pub(crate) async fn give_consent(
    deployment: &Deployment,
    tenant: &Tenant,
    user: &Account,
) -> Value {
    let (app, mut browser) =
        (deployment.app(tenant, json!({ "first_party": false })).await, deployment.browser());
    let page = browser.visit(&app.request(&[]), &user.email).await;
    browser.submit(&page, &[("decision", "allow")]).await;
    user.list("ListConsents", json!({})).await.remove(0)
}
