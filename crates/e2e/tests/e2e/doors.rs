//! Every door gives the same answer about a credential.

use std::net::SocketAddr;

use chrono::TimeDelta;
use lanyard_testkit::{ApiKey, App, Deployment, Tenant, http, text, until};
use serde_json::{Value, json};

use crate::outside_service::{knock, serve};

const READ: &str = "audit:read";

/// A workspace with a service of its own, whose audience is `board`.
struct Doors {
    deployment: Deployment,
    acme: Tenant,
    service: SocketAddr,
    inspector: App,
}

impl Doors {
    async fn open() -> Self {
        let (deployment, acme) = Deployment::with_acme().await;
        let (service, _) = serve(&acme, deployment.address, "board").await;
        let inspector = deployment.app(&acme, json!({})).await;
        Self { deployment, acme, service, inspector }
    }

    async fn key(&self, name: &str) -> ApiKey {
        self.acme.mint(json!({ "name": name, "permissions": [READ, "keys:issue"] })).await
    }

    async fn check(&self, credential: &str) -> String {
        let request = json!({ "credential": credential, "permission": READ, "audience": "board" });
        let answer = self.acme.ok("Check", request).await;
        assert_eq!(answer["allowed"] == true, answer["reason"] == "");
        text(&answer["reason"]).to_owned()
    }

    async fn forward(&self, credential: &str) -> String {
        let (rule, bearer) =
            (format!("GET /access/acme/default/board/{READ}/-"), format!("Bearer {credential}"));
        let mut answer =
            http(self.deployment.address, &rule, &[("authorization", &bearer)], b"").await;
        answer.headers.remove("lanyard-reason").unwrap_or_default()
    }

    async fn resolve(&self, credential: &str) -> String {
        let answer = self.acme.ok("ResolveCredential", json!({ "credential": credential })).await;
        answer["refusal"]["reason"].as_str().unwrap_or_default().to_owned()
    }

    async fn intercept(&self, credential: &str) -> String {
        let outcome = knock(&self.acme.nobody().bearing(credential).at(self.service)).await;
        if outcome == "OK" { String::new() } else { outcome }
    }

    async fn verify(&self, secret: &str) -> String {
        text(&self.acme.ok("VerifyApiKey", json!({ "secret": secret })).await["reason"]).to_owned()
    }

    /// The service outside hears of a change a moment later.
    async fn expect(&self, credential: &str, reason: &str) {
        let answers = [
            self.check(credential).await,
            self.forward(credential).await,
            self.resolve(credential).await,
        ];
        assert_eq!(answers, [reason; 3]);
        until("the interceptor", async || self.intercept(credential).await == reason).await;
        if credential.starts_with("lyk_") {
            assert_eq!(self.verify(credential).await, reason);
        } else {
            assert_eq!(
                self.inspector.introspect(&json!(credential)).await["active"],
                reason.is_empty()
            );
        }
    }
}

async fn exchange(key: &ApiKey) -> String {
    text(&key.ok("ExchangeApiKey", json!({ "audience": "board" })).await["access_token"]).to_owned()
}

#[tokio::test]
async fn a_spent_budget_a_pause_and_a_revocation_close_every_door_to_a_key_and_its_token() {
    let doors = Doors::open().await;
    let (acme, key) = (&doors.acme, doors.key("customer").await);
    let token = exchange(&key).await;
    acme.create("MeteredItem", json!({ "name": "model", "price": "1" })).await;
    let budget = acme.create("Budget", json!({ "api_key_id": key.id, "amount": "5" })).await;
    let usage =
        json!({ "events": [crate::usage::event(1, doors.deployment.clock.now(), &key.id, 5)] });
    for (rpc, request, reason) in [
        ("GetBudget", json!({ "id": budget }), ""),
        ("RecordUsage", usage, "BUDGET_EXCEEDED"),
        ("DeleteBudget", json!({ "id": budget }), ""),
        ("PauseApiKey", json!({ "id": key.id }), "CREDENTIAL_PAUSED"),
        ("RevokeApiKey", json!({ "id": key.id }), "CREDENTIAL_REVOKED"),
    ] {
        acme.ok(rpc, request).await;
        doors.expect(&key.secret, reason).await;
        doors.expect(&token, reason).await;
    }
}

#[tokio::test]
async fn check_counts_one_use_for_each_request_and_every_door_refuses_a_key_that_is_used_up() {
    let doors = Doors::open().await;
    let request = json!({ "name": "thrice", "kind": "API_KEY_KIND_USE", "use_limit": 3, "permissions": [READ] });
    let (acme, key) = (&doors.acme, doors.key("parent").await.mint(request).await);
    let uses =
        async || acme.ok("GetApiKey", json!({ "id": key.id })).await["api_key"]["use_count"].take();
    let about = |permission| json!({ "credential": key.secret, "permission": permission });
    assert_eq!(acme.ok("Check", about("users:read")).await["reason"], "PERMISSION_MISSING");
    assert_eq!(
        acme.ok("ExplainAccess", json!({ "check": about(READ) })).await["result"]["allowed"],
        true
    );
    assert_eq!(uses().await, 0);
    assert_eq!([doors.check(&key.secret).await, doors.intercept(&key.secret).await], ["", ""]);
    assert_eq!(uses().await, 2);

    let batch = acme.ok("BatchCheck", json!({ "checks": [about(READ), about(READ)] })).await;
    assert_eq!([&batch["results"][0]["allowed"], &batch["results"][1]["allowed"]], [true; 2]);
    doors.expect(&key.secret, "CREDENTIAL_EXHAUSTED").await;
    let named = json!({ "subject": { "api_key_id": key.id }, "permission": READ });
    assert_eq!(acme.ok("Check", named).await["reason"], "CREDENTIAL_EXHAUSTED");
    assert_eq!(uses().await, 3);
}

#[tokio::test]
async fn check_tells_a_bad_credential_from_a_missing_permission_and_takes_no_other_audiences_token()
{
    let doors = Doors::open().await;
    let (acme, ann) = (&doors.acme, doors.acme.user("ann", &["viewer"]).await);
    let token = exchange(&doors.key("customer").await).await;
    let reason = async |credential: &str, permission: &str| -> Value {
        acme.ok("Check", json!({ "credential": credential, "permission": permission })).await["reason"].take()
    };
    assert_eq!(reason(&token, READ).await, "WRONG_AUDIENCE");
    assert_eq!(doors.check(&ann.access_token).await, "WRONG_AUDIENCE");
    assert_eq!(reason(&ann.access_token, READ).await, "");
    assert_eq!(reason(&ann.access_token, "users:delete").await, "PERMISSION_MISSING");
    assert_eq!(reason("nonsense", READ).await, "CREDENTIAL_INVALID");
    acme.ok("DisableUser", json!({ "id": ann.id })).await;
    assert_eq!(reason(&ann.access_token, READ).await, "CREDENTIAL_REVOKED");
}

#[tokio::test]
async fn a_token_from_before_a_rate_limit_shares_it_at_every_door() {
    let doors = Doors::open().await;
    let key = doors.key("customer").await;
    let token = exchange(&key).await;
    doors.acme.ok("SetApiKeyRateLimit", json!({ "id": key.id, "rate_limit_per_minute": 4 })).await;
    let through_each = async || {
        let is_active = doors.inspector.introspect(&json!(token)).await["active"] == true;
        (
            is_active,
            [doors.check(&token).await, doors.forward(&token).await, doors.intercept(&token).await],
        )
    };
    assert_eq!(through_each().await, (true, ["", "", ""].map(String::from)));
    assert_eq!(through_each().await, (false, ["RATE_LIMITED"; 3].map(String::from)));
    assert_eq!(doors.verify(&key.secret).await, "RATE_LIMITED");
    doors.deployment.advance(TimeDelta::minutes(1));
    assert_eq!(doors.check(&token).await, "");
}

#[tokio::test]
async fn two_replicas_share_a_rate_limit_with_a_write_for_many_calls() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (_replica, address) = deployment.replica().await;
    let key = acme.mint(json!({ "name": "customer", "rate_limit_per_minute": 100 })).await;
    let counter = "
        CREATE TABLE public.writes (); GRANT INSERT ON public.writes TO PUBLIC; GRANT USAGE ON SCHEMA public TO PUBLIC;
        CREATE FUNCTION public.note() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO public.writes DEFAULT VALUES; RETURN NULL; END';
        CREATE TRIGGER note AFTER INSERT OR UPDATE ON admin.rate_leases FOR EACH ROW EXECUTE FUNCTION public.note()";
    deployment.database.connect().await.batch_execute(counter).await.unwrap();
    let (began, replicas, mut admitted) =
        (deployment.clock.now(), [(*acme).clone(), acme.at(address)], 0);
    for replica in replicas.iter().cycle().take(220) {
        let answer = replica.ok("VerifyApiKey", json!({ "secret": key.secret })).await;
        admitted += i64::from(answer["valid"] == true);
    }
    let earned = (deployment.clock.now() - began).num_milliseconds() / 600;
    assert!(
        (90..=100 + earned).contains(&admitted),
        "{admitted} calls, of which {earned} were earned meanwhile"
    );
    let writes = deployment.database.count("SELECT count(*) FROM public.writes").await;
    assert!((2..admitted / 4).contains(&writes), "{writes} writes");
}
