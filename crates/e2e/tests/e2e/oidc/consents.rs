//! Consent.

use chrono::TimeDelta;
use lanyard_testkit::Landing;
use serde_json::json;

use super::{ALIVE, ANN, DEAD, Scene, give_consent};

impl Scene {
    async fn third_party(mut fields: serde_json::Value) -> Self {
        fields["first_party"] = json!(false);
        Self::with_client(fields).await
    }

    async fn allow(&mut self, changes: &[(&str, &str)]) -> Landing {
        let page = self.authorize(changes).await;
        assert!(page.heading().starts_with("Allow"), "{:?}", page.0.headers);
        self.browser.submit(&page, &[("decision", "allow")]).await
    }

    async fn silently(&mut self, scope: &str) -> String {
        self.ask(&[("prompt", "none"), ("scope", scope)]).await.param("error")
    }
}

#[tokio::test]
async fn a_user_is_asked_once_for_each_scope() {
    let mut scene = Scene::third_party(json!({})).await;
    let page = scene.authorize(&[]).await;
    let denied = scene.browser.submit(&page, &[("decision", "deny")]).await;
    assert_eq!(
        [denied.param("error"), denied.param("state"), scene.silently("openid").await],
        ["access_denied", "the state", "consent_required"]
    );

    scene.allow(&[("scope", "openid email")]).await;
    assert_eq!(
        [scene.silently("openid").await, scene.silently("openid phone").await],
        ["", "consent_required"]
    );
    let by_name = [("prompt", "none"), ("claims", r#"{"userinfo":{"phone_number":null}}"#)];
    assert_eq!(
        scene.ask(&by_name).await.param("error"),
        "consent_required",
        "naming a claim is no way round it"
    );
    scene.allow(&[("scope", "phone")]).await;
    assert_eq!(scene.silently("openid email phone").await, "");
    scene.allow(&[("prompt", "consent")]).await;

    let consents = scene.ann.list("ListConsents", json!({})).await;
    assert_eq!(
        (consents.len(), &consents[0]["client_name"], &consents[0]["scopes"]),
        (1, &json!("Notes"), &json!(["email", "phone", "openid"]))
    );
    assert!(scene.acme.user("bob", &[]).await.list("ListConsents", json!({})).await.is_empty());
}

#[tokio::test]
async fn only_our_own_form_and_only_the_user_who_saw_it_can_consent() {
    let mut scene = Scene::third_party(json!({})).await;
    let (page, bob) = (scene.authorize(&[]).await, scene.acme.user("bob", &[]).await);
    let forged =
        scene.browser.submit(&page, &[("decision", "allow"), ("form_token", "a guess")]).await;
    let mut other_site = scene.browser.clone();
    other_site.headers.push(("sec-fetch-site", "same-site"));
    let planted = other_site.submit(&page, &[("decision", "allow")]).await;
    scene.browser.visit(&scene.app.request(&[("prompt", "login")]), &bob.email).await;
    let as_bob = scene.browser.submit(&page, &[("decision", "allow")]).await;

    assert!([forged, planted, as_bob].iter().all(|answer| answer.heading().starts_with("Allow")));
    assert!(scene.acme.list("ListConsents", json!({})).await.is_empty());
}

#[tokio::test]
async fn revoking_a_consent_ends_that_clients_tokens_and_codes() {
    let mut scene = Scene::third_party(json!({})).await;
    let landing = scene.allow(&[("scope", "openid offline_access")]).await;
    let (tokens, unused) =
        (scene.app.redeem(&landing, &[]).await.json(), scene.authorize(&[]).await);
    let other = scene.other_app(json!({})).await;
    let bystander = other.tokens(&mut scene.browser, ANN, &[]).await;
    assert_eq!(scene.app.userinfo(&tokens).await.status, 200);

    let consent = json!({ "id": scene.acme.list("ListConsents", json!({ "client_id": scene.app.id })).await[0]["id"] });
    assert_eq!(
        scene.acme.user("bob", &[]).await.outcome("RevokeConsent", consent.clone()).await,
        "PERMISSION_MISSING"
    );
    scene.ann.ok("RevokeConsent", consent.clone()).await;
    assert_eq!([scene.app.try_out(&tokens).await, other.try_out(&bystander).await], [DEAD, ALIVE]);
    assert_eq!(
        [scene.app.redeem(&unused, &[]).await.outcome(), scene.silently("openid").await],
        ["400 invalid_grant", "consent_required"]
    );
    assert!(scene.ann.list("ListConsents", json!({})).await.is_empty());
    let landing = scene.allow(&[]).await;
    let newer = scene.app.redeem(&landing, &[]).await.json();
    scene.ann.ok("RevokeConsent", consent).await;
    assert_eq!(scene.app.try_out(&newer).await, ALIVE, "it rests on another consent");
}

#[tokio::test]
async fn consents_go_with_their_user_and_with_their_client() {
    let Scene { deployment, acme, ann, .. } = Scene::new().await;
    let (bob, cy) = (acme.user("bob", &[]).await, acme.user("cy", &[]).await);
    let mut given = Vec::new();
    for user in [&ann, &bob, &cy] {
        given.push(give_consent(&deployment, &acme, user).await);
    }
    acme.ok("DeleteUser", json!({ "id": ann.id })).await;
    acme.ok("DeleteClient", json!({ "id": given[1]["client_id"] })).await;
    acme.audit(json!({ "action": "consent.revoked" }), 2).await;
    assert_eq!(acme.list("ListConsents", json!({})).await, given[2..]);

    deployment.advance(TimeDelta::days(31));
    deployment.sweep().await;
    assert_eq!(deployment.database.count("SELECT count(*) FROM oauth.consents").await, 1);
}

#[tokio::test]
async fn a_consent_that_expires_takes_its_tokens_along() {
    let mut scene = Scene::third_party(json!({ "consent_lifetime": "3600s" })).await;
    let landing = scene.allow(&[("scope", "openid email offline_access")]).await;
    let tokens = scene.app.redeem(&landing, &[]).await.json();
    scene.deployment.advance(TimeDelta::minutes(55));
    let last = scene.app.refresh(&tokens).await.json();
    scene.deployment.advance(TimeDelta::seconds(270));
    let late = scene.authorize(&[("scope", "openid")]).await;
    scene.deployment.advance(TimeDelta::seconds(30));
    assert_eq!(scene.app.redeem(&late, &[]).await.outcome(), "400 invalid_grant");
    assert_eq!(scene.app.try_out(&last).await, DEAD);
    assert!(scene.acme.list("ListConsents", json!({})).await.is_empty());
    scene.allow(&[]).await;
    assert_eq!(scene.silently("openid email").await, "consent_required");
}

#[tokio::test]
async fn a_public_client_that_any_local_program_could_pose_as_is_asked_for_each_time() {
    let local =
        ["http://127.0.0.1/callback", "http://localhost/callback", "org.example.notes:/done"];
    let redirects = [&local[..], &[lanyard_testkit::CALLBACK]].concat();
    let mut scene = Scene::with_client(
        json!({ "first_party": false, "public": true, "redirect_uris": redirects }),
    )
    .await;
    let page = scene.authorize(&[]).await;
    scene.browser.submit(&page, &[("decision", "allow")]).await;
    assert_ne!(scene.ask(&[]).await.param("code"), "");
    for redirect in local {
        let asked = scene.ask(&[("redirect_uri", redirect)]).await;
        assert_eq!(asked.heading(), page.heading(), "{redirect}");
        let silent = scene.app.request(&[("redirect_uri", redirect), ("prompt", "none")]);
        let cookies: Vec<_> =
            scene.browser.cookies.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let answer = lanyard_testkit::http(
            scene.app.oauth,
            &format!("GET {silent}"),
            &[("cookie", &cookies.join("; "))],
            b"",
        )
        .await;
        assert!(answer.headers["location"].contains("error=consent_required"), "{redirect}");
    }
}
