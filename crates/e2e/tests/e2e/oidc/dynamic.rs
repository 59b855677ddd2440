//! Clients that register themselves, or are known by a URL.

use chrono::TimeDelta;
use lanyard_testkit::{App, CALLBACK, HttpResponse, column, http, jwt_part, text};
use serde_json::{Value, json};

use super::{
    ALIVE, ANN, Scene,
    signer::{Publisher, Signer},
};
use crate::sso::merged;

impl Scene {
    async fn register(&self, more: Value) -> HttpResponse {
        let metadata = merged(
            json!({ "redirect_uris": [CALLBACK], "grant_types": ["authorization_code", "refresh_token"] }),
            more,
        );
        http(self.app.oauth, "POST /oauth/acme/register", &[], metadata.to_string().as_bytes())
            .await
    }

    fn app_of(&self, registered: &Value) -> App {
        App {
            id: text(&registered["client_id"]).to_owned(),
            secret: registered["client_secret"].as_str().unwrap_or_default().to_owned(),
            ..self.app.clone()
        }
    }

    /// With the consent that such a client always needs at first.
    async fn tokens_of(&mut self, app: &App) -> Value {
        let page = self.browser.visit(&app.request(&[]), ANN).await;
        app.redeem(
            &self
                .browser
                .submit(page.says("Nobody here has checked"), &[("decision", "allow")])
                .await,
            &[],
        )
        .await
        .json()
    }

    async fn advertised(&self) -> Value {
        let found =
            http(self.app.oauth, "GET /oauth/acme/.well-known/openid-configuration", &[], b"")
                .await
                .json();
        json!([
            found.get("registration_endpoint").is_some(),
            found.get("client_id_metadata_document_supported")
        ])
    }
}

#[tokio::test]
async fn registration_is_off_until_it_is_allowed_and_gives_a_stranger_nothing() {
    let mut scene = Scene::new().await;
    assert_eq!(
        (scene.register(json!({})).await.status, scene.advertised().await),
        (404, json!([false, null]))
    );
    scene.acme.configure(json!({ "allow_client_registration": true })).await;
    assert_eq!(scene.advertised().await, json!([true, null]));
    for (bad, error) in [
        (json!({ "redirect_uris": ["http://app.example/cb"] }), "invalid_redirect_uri"),
        (json!({ "redirect_uris": ["javascript:alert(1)"] }), "invalid_redirect_uri"),
        (json!({ "redirect_uris": null }), "invalid_redirect_uri"),
        (json!({ "grant_types": ["client_credentials"] }), "invalid_client_metadata"),
        (json!({ "grant_types": ["implicit"] }), "invalid_client_metadata"),
        (json!({ "response_types": ["token"] }), "invalid_client_metadata"),
        (json!({ "token_endpoint_auth_method": "private_key_jwt" }), "invalid_client_metadata"),
        (json!({ "tos_uri": "javascript:alert(1)" }), "invalid_client_metadata"),
        (json!({ "client_name": 7 }), "invalid_client_metadata"),
        (json!({ "padding": "x".repeat(17_000) }), "invalid_client_metadata"),
    ] {
        assert_eq!(scene.register(bad).await.outcome(), format!("400 {error}"));
    }

    let registered = scene.register(json!({ "first_party": true, "client_id": scene.app.id, "scope": "openid phone users:read", "post_logout_redirect_uris": [CALLBACK] })).await.json();
    assert_eq!(registered["scope"], "openid profile email offline_access phone");
    let app = scene.app_of(&registered);
    assert_eq!(
        scene
            .acme
            .invalid("UpdateClient", json!({ "client": { "id": app.id, "first_party": true } }))
            .await,
        "client.first_party"
    );
    // A bad request is no way to send somebody to its address.
    assert_eq!(
        scene
            .browser
            .get(&app.request(&[("scope", "bad")]))
            .await
            .says("Go to app.example.com")
            .0
            .status,
        400
    );
    scene
        .browser
        .get(&format!(
            "{}/logout?client_id={}&post_logout_redirect_uri={CALLBACK}",
            app.path, app.id
        ))
        .await
        .says("signed out");
    let (own, others) =
        (scene.tokens_of(&app).await, scene.app.tokens(&mut scene.browser, ANN, &[]).await);
    assert_eq!(
        [
            &app.introspect(&own["access_token"]).await["active"],
            &app.introspect(&others["access_token"]).await["active"]
        ],
        [true, false]
    );

    let device = json!({ "redirect_uris": [], "token_endpoint_auth_method": "none", "grant_types": ["urn:ietf:params:oauth:grant-type:device_code"] });
    let earlier = scene.register(device.clone()).await.json();
    let earlier =
        App { id: text(&earlier["client_id"]).into(), secret: String::new(), ..app.clone() };
    assert_eq!(earlier.post("device_authorization", &[("scope", "openid")]).await.outcome(), "200");
    scene.acme.ok("UpdateWorkspace", json!({ "workspace": { "client_policy": { "allowed_redirect_uris": ["https://trusted.example/*"] } } })).await;
    assert_eq!(scene.register(json!({})).await.outcome(), "400 invalid_redirect_uri");
    assert_eq!(
        earlier.post("device_authorization", &[("scope", "openid")]).await.outcome(),
        "400 unauthorized_client"
    );
    assert_eq!(scene.register(device).await.outcome(), "400 invalid_client_metadata");
    scene.acme.configure(json!({ "allow_client_registration": false })).await;
    assert_eq!(app.refresh(&own).await.outcome(), "401 invalid_client");
}

#[tokio::test]
async fn a_registration_is_managed_with_its_own_token_only() {
    let mut scene = Scene::new().await;
    scene.acme.configure(json!({ "allow_client_registration": true })).await;
    let (ours, theirs) = (
        scene.register(json!({ "client_name": "One" })).await.json(),
        scene.register(json!({})).await.json(),
    );
    let (app, token) = (scene.app_of(&ours), text(&ours["registration_access_token"]));
    let tokens = scene.tokens_of(&app).await;
    let manage = async |method: &str, id: &str, token: &str, body: &Value| {
        http(
            app.oauth,
            &format!("{method} /oauth/acme/register/{id}"),
            &[("authorization", &format!("Bearer {token}"))],
            body.to_string().as_bytes(),
        )
        .await
    };
    let renamed = json!({ "client_id": app.id, "client_name": "Two", "redirect_uris": [CALLBACK], "grant_types": ours["grant_types"] });
    for (id, token) in [
        (&app.id, text(&theirs["registration_access_token"])),
        (&app.id, &app.secret),
        (&scene.app.id, token),
    ] {
        for method in ["GET", "PUT", "DELETE"] {
            assert_eq!(manage(method, id, token, &renamed).await.outcome(), "401 invalid_token");
        }
    }
    for bad in [
        json!({ "client_id": theirs["client_id"] }),
        json!({ "client_secret": "one that I like better" }),
    ] {
        assert_eq!(
            manage("PUT", &app.id, token, &merged(renamed.clone(), bad)).await.outcome(),
            "400 invalid_client_metadata"
        );
    }
    let changed = manage("PUT", &app.id, token, &renamed).await.json();
    assert!(changed["client_name"] == "Two" && changed["client_secret"].is_null());
    assert_eq!(manage("GET", &app.id, token, &Value::Null).await.json(), changed);
    assert_eq!(app.try_out(&tokens).await, ALIVE);
    assert_eq!(
        [
            manage("DELETE", &app.id, token, &Value::Null).await.status,
            manage("GET", &app.id, token, &Value::Null).await.status
        ],
        [204, 401]
    );
    assert_eq!(app.userinfo(&tokens).await.status, 401);

    let (other, token) = (scene.app_of(&theirs), text(&theirs["registration_access_token"]));
    scene.tokens_of(&other).await;
    let public = json!({ "client_id": other.id, "token_endpoint_auth_method": "none" });
    assert_eq!(manage("PUT", &other.id, token, &merged(renamed, public)).await.status, 200);
    scene.deployment.settle().await;
    let ended = scene.acme.audit(json!({ "action": "session.revoked" }), 2).await;
    let reasons: Vec<_> = ended.iter().map(|entry| text(&entry["changes"]["reason"])).collect();
    assert_eq!(reasons, ["client_deleted", "revoked"]);
}

#[tokio::test]
async fn a_client_that_gives_up_its_keys_gets_a_new_secret() {
    let mut scene = Scene::new().await;
    scene.acme.configure(json!({ "allow_client_registration": true })).await;
    let first = scene.register(json!({})).await.json();
    let (old, token) = (scene.app_of(&first), text(&first["registration_access_token"]));
    let replace = async |more| {
        let own = json!({ "client_id": old.id, "redirect_uris": [CALLBACK], "grant_types": first["grant_types"] });
        http(
            old.oauth,
            &format!("PUT /oauth/acme/register/{}", old.id),
            &[("authorization", &format!("Bearer {token}"))],
            merged(own, more).to_string().as_bytes(),
        )
        .await
    };
    let keys = Signer::new(&scene.deployment).jwks();
    let with_keys =
        replace(json!({ "token_endpoint_auth_method": "private_key_jwt", "jwks": keys })).await;
    assert!(with_keys.status == 200 && with_keys.json()["client_secret"].is_null());

    let new = scene.app_of(&replace(json!({})).await.json());
    assert!(!new.secret.is_empty());
    let tokens = scene.tokens_of(&new).await;
    assert_eq!(old.refresh(&tokens).await.outcome(), "401 invalid_client");
    assert_eq!(new.refresh(&tokens).await.status, 200);
}

#[tokio::test]
async fn dynamic_clients_are_bounded_and_those_that_are_not_used_go() {
    let mut scene = Scene::new().await;
    scene
        .acme
        .configure(json!({ "allow_client_registration": true, "max_dynamic_clients": 2 }))
        .await;
    let used = scene.app_of(&scene.register(json!({ "client_name": "Used" })).await.json());
    scene.register(json!({ "client_name": "Idle" })).await;
    let tokens = scene.tokens_of(&used).await;
    assert_eq!(scene.register(json!({})).await.outcome(), "429 temporarily_unavailable");
    let after = async |time| {
        scene.deployment.advance(time);
        scene.deployment.sweep().await;
        column(&scene.acme.list("ListClients", json!({})).await, "name").join(" ")
    };
    assert_eq!(after(TimeDelta::minutes(16)).await, "Notes Used Idle");
    assert_eq!(scene.register(json!({ "client_name": "New" })).await.status, 201);
    assert_eq!(after(TimeDelta::zero()).await, "Notes Used New");
    assert_eq!(after(TimeDelta::days(2)).await, "Notes Used");
    assert_eq!(used.refresh(&tokens).await.status, 200);
    assert_eq!(after(TimeDelta::days(89)).await, "Notes Used");
    assert_eq!(after(TimeDelta::days(3)).await, "Notes");
}

#[tokio::test]
async fn a_url_is_a_client_if_its_document_says_so_and_holds_no_secret() {
    let (mut scene, site) = (Scene::new().await, Publisher::start().await);
    let url = format!("{}/client.json", site.url);
    let publish = |more| {
        site.publish(
            "/client.json",
            merged(
                json!({ "client_id": url, "client_name": "Editor", "redirect_uris": [CALLBACK], "grant_types": ["authorization_code", "refresh_token"] }),
                more,
            ),
        )
    };
    let app = scene.app_of(&json!({ "client_id": publish(json!({})) }));
    scene.browser.get(&app.request(&[])).await.says("is not that of an active client");
    assert_eq!(site.requests(), 0);
    scene.acme.configure(json!({ "allow_client_documents": true })).await;
    assert_eq!(scene.advertised().await, json!([false, true]));
    for (bad, cause) in [
        (json!({ "client_id": "https://bank.example/client.json" }), "own URL"),
        (json!({ "client_secret": "s" }), "no client_secret"),
        (json!({ "token_endpoint_auth_method": "client_secret_basic" }), "no client_secret"),
        (json!({ "redirect_uris": ["https://other.example/*"] }), "redirect_uris"),
        (json!({ "padding": "x".repeat(17_000) }), "16 KiB"),
    ] {
        publish(bad);
        scene.browser.get(&app.request(&[])).await.says(cause);
    }
    publish(json!({}));
    scene
        .browser
        .get(&app.request(&[("client_id", &site.publish("/moved", json!(url)))]))
        .await
        .says("did not answer with 200");
    assert_eq!(scene.acme.list("ListClients", json!({})).await.len(), 1);

    let before = site.requests();
    scene.browser.visit(&app.request(&[]), ANN).await.says(site.url.trim_start_matches("http://"));
    let tokens = scene.tokens_of(&app).await;
    assert_eq!(jwt_part(text(&tokens["id_token"]), 1)["aud"], url);
    assert_eq!(site.requests(), before + 1);

    // Fetching the same document again is no change.
    let known = scene.acme.list("ListClients", json!({})).await.remove(1);
    scene.deployment.advance(TimeDelta::hours(1));
    for _ in 0..2 {
        scene.browser.get(&app.request(&[])).await;
    }
    assert_eq!(site.requests(), before + 2);
    assert_eq!(scene.acme.list("ListClients", json!({})).await[1]["etag"], known["etag"]);

    scene.deployment.advance(TimeDelta::hours(1));
    for status in [408, 429, 502] {
        site.publish("/client.json", json!(status));
        assert_eq!(app.refresh(&tokens).await.status, 503, "{status}");
    }
    site.publish("/client.json", json!({}));
    let by_row = scene.app_of(&jwt_part(text(&tokens["access_token"]), 1));
    assert_eq!(
        [app.refresh(&tokens).await.outcome(), by_row.refresh(&tokens).await.outcome()],
        ["401 invalid_client"; 2]
    );
    publish(json!({ "redirect_uris": ["https://app.example.com/new"] }));
    scene.browser.get(&app.request(&[])).await.says("is not registered");

    let client = scene.acme.list("ListClients", json!({})).await.remove(1);
    assert_eq!((&client["client_id"], &client["dynamic"]), (&json!(url), &json!(true)));
    scene.acme.ok("DisableClient", json!({ "id": client["id"] })).await;
    scene.deployment.advance(TimeDelta::days(100));
    scene.deployment.sweep().await;
    scene.browser.get(&app.request(&[])).await.says("is not that of an active client");
}

#[tokio::test]
async fn documents_and_keys_are_fetched_through_the_outbound_guard() {
    let ((deployment, acme), site) =
        (lanyard_testkit::Deployment::with_acme().await, Publisher::start().await);
    acme.configure(json!({ "allow_client_documents": true })).await;
    let app = deployment.app(&acme, json!({ "token_endpoint_auth_method": "private_key_jwt", "jwks_uri": site.publish("/keys", json!({})) })).await;
    deployment
        .browser()
        .get(&app.request(&[("client_id", &site.publish("/c", json!({})))]))
        .await
        .says("did not answer");
    let assertion = Signer::new(&deployment).sign(json!({}), json!({}));
    let form = [
        ("client_assertion", &*assertion),
        ("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"),
    ];
    assert_eq!((app.post("token", &form).await.status, site.requests()), (503, 0));
}

#[tokio::test]
async fn a_desktop_agent_gets_the_grants_that_exist_and_any_port_of_localhost() {
    let mut scene = Scene::new().await;
    scene.acme.configure(json!({ "allow_client_registration": true })).await;
    let grants = ["authorization_code", "urn:ietf:params:oauth:grant-type:jwt-bearer"];
    let uris = ["http://localhost/callback", "http://localhost:3000/fixed"];
    let registered =
        scene.register(json!({ "grant_types": grants, "redirect_uris": uris })).await.json();
    assert_eq!(registered["grant_types"], json!(["authorization_code"]));
    let app = scene.app_of(&registered);
    for (uri, status) in [
        ("http://localhost:53117/callback", 200),
        ("http://localhost:53117/fixed", 400),
        ("http://localhost.example/callback", 400),
    ] {
        assert_eq!(
            scene.browser.get(&app.request(&[("redirect_uri", uri)])).await.0.status,
            status,
            "{uri}"
        );
    }
}
