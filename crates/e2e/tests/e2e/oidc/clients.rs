//! Managing clients.

use chrono::TimeDelta;
use lanyard_testkit::{App, CALLBACK, Deployment, column, jwt_part, text, until};
use serde_json::json;

use super::{ALIVE, DEAD, Scene, id_claims};

#[tokio::test]
async fn a_client_keeps_what_it_was_registered_with() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let request = json!({
        "name": "<b>Notes</b>", "description": "Two\nlines", "first_party": true, "redirect_uris": [CALLBACK, "org.acme.notes:/done"],
        "post_logout_redirect_uris": ["https://app.example.com/"], "allowed_origins": ["https://app.example.com"],
        "grant_types": ["authorization_code", "client_credentials"], "scopes": ["openid", "https://api.example.com/read"],
        "token_endpoint_auth_method": "client_secret_basic", "pkce_optional": true, "access_token_lifetime": "60s",
        "id_token_lifetime": "61s", "refresh_idle_timeout": "62s", "refresh_lifetime": "63s", "consent_lifetime": "64s",
        "access_token_algorithm": "ES256", "id_token_algorithm": "EdDSA", "minimal_id_token": true, "metadata": { "team": "notes" },
        "backchannel_logout_uri": "https://app.example.com/logout", "logo_uri": "https://app.example.com/logo.png",
        "tos_uri": "https://app.example.com/terms", "policy_uri": "https://app.example.com/privacy",
    });
    let client = acme.ok("CreateClient", request.clone()).await["client"].take();
    for (field, value) in request.as_object().unwrap() {
        assert_eq!(&client[field], value, "{field}");
    }
    assert_eq!(acme.ok("UpdateClient", json!({ "client": client })).await["client"], client);
    let reset = acme.ok("UpdateClient", json!({ "client": { "id": client["id"] }, "update_mask": "grantTypes,idTokenAlgorithm,accessTokenLifetime" })).await["client"].take();
    assert_eq!(
        [&reset["grant_types"], &reset["id_token_algorithm"], &reset["access_token_lifetime"]],
        [&json!(["authorization_code", "refresh_token"]), &json!("RS256"), &json!(null)]
    );
    assert_eq!(acme.list("ListClients", json!({})).await, [reset]);
}

#[tokio::test]
async fn a_registration_that_cannot_work_or_is_unsafe_is_refused() {
    let (_deployment, acme) = Deployment::with_acme().await;
    for (mut request, field) in [
        (json!({ "redirect_uris": [] }), "redirect_uris"),
        (json!({ "redirect_uris": ["http://app.example.com/"] }), "redirect_uris"),
        (json!({ "redirect_uris": ["javascript:alert(1)"] }), "redirect_uris"),
        (json!({ "allowed_origins": ["*"] }), "allowed_origins"),
        (json!({ "grant_types": ["implicit"] }), "grant_types"),
        (json!({ "grant_types": ["password"] }), "grant_types"),
        (json!({ "grant_types": ["refresh_token"] }), "grant_types"),
        (json!({ "public": true, "grant_types": ["client_credentials"] }), "grant_types"),
        (json!({ "public": true, "pkce_optional": true }), "pkce_optional"),
        (json!({ "public": true, "client_secret": "x".repeat(40) }), "client_secret"),
        (json!({ "token_endpoint_auth_method": "none" }), "token_endpoint_auth_method"),
        (json!({ "scopes": ["two words"] }), "scopes"),
        (json!({ "tos_uri": "javascript:alert(1)" }), "tos_uri"),
    ] {
        request["name"] = json!("Notes");
        request.as_object_mut().unwrap().entry("redirect_uris").or_insert(json!([CALLBACK]));
        assert_eq!(acme.invalid("CreateClient", request).await, field);
    }
}

#[tokio::test]
async fn a_workspace_can_restrict_what_its_clients_register() {
    let Scene { acme, app, .. } = &Scene::new().await;
    let policy = json!({ "allowed_redirect_uris": ["https://acme.example/apps/*", "http://127.0.0.1/cb"], "allowed_origins": ["https://acme.example"] });
    acme.ok("UpdateWorkspace", json!({ "workspace": { "client_policy": policy } })).await;
    assert_eq!(
        acme.invalid("CreateClient", json!({ "name": "Out", "redirect_uris": [CALLBACK] })).await,
        "redirect_uris"
    );
    let update = |field: &str, item: &str| json!({ "client": { "id": app.id, field: [item] } });
    for (field, outside, inside) in [
        ("allowed_origins", "https://acme.example.org", "https://acme.example"),
        ("post_logout_redirect_uris", "https://acme.example/apps/../x", "http://127.0.0.1:9/cb"),
        ("redirect_uris", "https://acme.example/other", "https://acme.example/apps/notes"),
    ] {
        assert_eq!(
            acme.invalid("UpdateClient", update(field, outside)).await,
            format!("client.{field}")
        );
        acme.ok("UpdateClient", update(field, inside)).await;
    }
}

#[tokio::test]
async fn a_tighter_policy_stops_addresses_that_were_registered_before() {
    let (bye, origin) = ("https://app.example.com/bye", "https://app.example.com");
    let fields = json!({ "post_logout_redirect_uris": [bye], "allowed_origins": [origin] });
    let Scene { deployment, acme, app, .. } = &Scene::with_client(fields).await;
    let logout = format!("/oauth/acme/logout?client_id={}&post_logout_redirect_uri={bye}", app.id);
    let works = async || {
        let preflight = lanyard_testkit::http(
            deployment.address,
            "OPTIONS /oauth/acme/token",
            &[("origin", origin)],
            b"",
        )
        .await;
        [
            deployment.browser().get(&app.request(&[])).await.0.status != 400,
            deployment.browser().get(&logout).await.0.status != 400,
            preflight.headers.contains_key("access-control-allow-origin"),
        ]
    };
    for (allowed, expected) in [(origin, true), ("https://other.example", false)] {
        let policy = json!({ "allowed_redirect_uris": [format!("{allowed}/*")], "allowed_origins": [allowed] });
        acme.ok("UpdateWorkspace", json!({ "workspace": { "client_policy": policy } })).await;
        assert_eq!(works().await, [expected; 3]);
    }
}

#[tokio::test]
async fn turning_a_field_off_without_a_mask_is_refused() {
    let Scene { acme, app, .. } = &Scene::with_client(json!({ "first_party": true })).await;
    let mut request = json!({ "client": { "id": app.id, "first_party": false } });
    assert_eq!(acme.invalid("UpdateClient", request.clone()).await, "update_mask");
    request["update_mask"] = json!("firstParty");
    assert_ne!(acme.ok("UpdateClient", request).await["client"]["first_party"], true);
}

#[tokio::test]
async fn the_old_secret_works_for_the_overlap_and_no_longer() {
    let Scene { deployment, acme, app, .. } =
        Scene::with_client(json!({ "grant_types": ["client_credentials"] })).await;
    let works = async |app: &App| {
        app.post("token", &[("grant_type", "client_credentials")]).await.status == 200
    };
    let rotate =
        async |overlap| App {
            secret:
                text(
                    &acme
                        .ok("RotateClientSecret", json!({ "id": app.id, "overlap": overlap }))
                        .await["client_secret"],
                )
                .into(),
            ..app.clone()
        };
    let second = rotate(None).await;
    deployment.advance(TimeDelta::hours(23));
    assert_eq!([works(&app).await, works(&second).await], [true, true]);
    deployment.advance(TimeDelta::hours(1));
    assert_eq!([works(&app).await, works(&second).await], [false, true]);
    let third = rotate(Some("0s")).await;
    assert_eq!([works(&second).await, works(&third).await], [false, true]);
}

#[tokio::test]
async fn disabling_or_deleting_a_client_kills_its_tokens_for_good() {
    let mut scene = Scene::with_client(
        json!({ "grant_types": ["authorization_code", "refresh_token", "client_credentials"] }),
    )
    .await;
    let (api, id) = (scene.other_app(json!({})).await, json!({ "id": scene.app.id }));
    let bystander = api.tokens(&mut scene.browser, super::ANN, &[]).await;
    for end in ["DisableClient", "DeleteClient"] {
        let (tokens, code) =
            (scene.tokens(&[("scope", "openid offline_access")]).await, scene.authorize(&[]).await);
        let own = scene.app.post("token", &[("grant_type", "client_credentials")]).await.json();
        let active = async || {
            [
                api.introspect(&tokens["access_token"]).await["active"].take(),
                api.introspect(&own["access_token"]).await["active"].take(),
            ]
        };
        assert_eq!(active().await, [true; 2]);

        scene.acme.ok(end, id.clone()).await;
        assert_eq!(active().await, [false; 2]);
        assert_eq!(scene.app.try_out(&tokens).await, ["401 invalid_token", "401 invalid_client"]);
        assert_eq!(scene.ask(&[]).await.0.status, 400);
        if scene.acme.outcome("EnableClient", id.clone()).await == "OK" {
            assert_eq!(
                (active().await, scene.app.try_out(&tokens).await),
                ([json!(false), json!(false)], DEAD.map(String::from))
            );
            assert_eq!(scene.app.redeem(&code, &[]).await.outcome(), "400 invalid_grant");
        }
    }
    assert_eq!(
        (api.try_out(&bystander).await, scene.acme.outcome("GetClient", id).await),
        (ALIVE.map(String::from), "NOT_FOUND".into())
    );
    let ended = async || scene.ann.list("ListSessions", json!({ "include_ended": true })).await;
    until("the record", async || {
        column(&ended().await, "revoke_reason")[..2] == ["client_deleted", "client_disabled"]
    })
    .await;
}

#[tokio::test]
async fn a_client_chooses_its_lifetimes_and_algorithms() {
    let fields = json!({
        "access_token_lifetime": "100s", "id_token_lifetime": "200s", "refresh_idle_timeout": "300s", "refresh_lifetime": "500s",
        "access_token_algorithm": "ES256", "id_token_algorithm": "EdDSA",
    });
    let mut scene = Scene::with_client(fields).await;
    let (busy, idle) = (scene.tokens(&[]).await, scene.tokens(&[]).await);
    let claims = id_claims(&busy);
    assert_eq!(
        (busy["expires_in"].as_i64(), claims["exp"].as_i64()),
        (Some(100), Some(claims["iat"].as_i64().unwrap() + 200))
    );
    assert_eq!(
        ["access_token", "id_token"].map(|token| jwt_part(text(&busy[token]), 0)["alg"].take()),
        ["ES256", "EdDSA"]
    );
    assert_eq!(scene.app.userinfo(&busy).await.status, 200);

    scene.deployment.advance(TimeDelta::seconds(250));
    let busy = scene.app.refresh(&busy).await.json();
    scene.deployment.advance(TimeDelta::seconds(150));
    let (busy, idle) = (scene.app.refresh(&busy).await, scene.app.refresh(&idle).await);
    assert_eq!([busy.status, idle.status], [200, 400]);
    scene.deployment.advance(TimeDelta::seconds(100));
    assert_eq!(scene.app.try_out(&busy.json()).await, DEAD);
}
