//! Signing keys and the JWKS.

use chrono::TimeDelta;
use futures_util::future::join_all;
use lanyard_testkit::{Deployment, column, http, jwt_part, text};
use serde_json::json;

fn signer(token: &str) -> String {
    text(&jwt_part(token, 0)["kid"]).to_owned()
}

/// The keys that `Login` signs with.
async fn published(address: std::net::SocketAddr, slug: &str) -> Vec<String> {
    let response = http(address, &format!("GET /oauth/{slug}/jwks"), &[], b"").await;
    assert_eq!(
        (response.status, response.headers["content-type"].as_str()),
        (200, "application/json")
    );
    let mut keys = response.json()["keys"].take();
    assert!(keys.as_array().unwrap().iter().all(|key| key["d"].is_null()));
    keys.as_array_mut().unwrap().retain(|key| key["alg"] == "EdDSA");
    column(keys.as_array().unwrap(), "kid").into_iter().map(String::from).collect()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_workspace_gets_one_key_of_its_own_on_first_use() {
    let (deployment, acme) = Deployment::with_acme().await;
    let (_replica, address) = deployment.replica().await;
    assert!(acme.list("ListSigningKeys", json!({})).await.is_empty());
    let sets = join_all((0..10).map(|number| {
        published(if number % 2 == 0 { address } else { deployment.address }, "acme")
    }))
    .await;
    assert_eq!(sets, vec![vec![signer(&acme.user("ann", &[]).await.access_token)]; 10]);
    assert_ne!(published(address, "system").await, sets[0]);
    for slug in ["nowhere", "No%20Slug", "%00"] {
        assert_eq!(http(address, &format!("GET /oauth/{slug}/jwks"), &[], b"").await.status, 404);
    }
}

#[tokio::test]
async fn a_gateway_that_fetches_the_jwks_twice_a_day_never_misses_a_key() {
    let (deployment, acme) = Deployment::with_acme().await;
    acme.configure(json!({ "access_token_lifetime": "86400s" })).await;
    let ann = acme.user("ann", &[]).await;
    let (mut tokens, mut signers) = (
        json!({ "access_token": ann.access_token, "refresh_token": ann.refresh_token }),
        Vec::new(),
    );
    for _ in 0..130 {
        let (fetched, earlier) =
            (published(deployment.address, "acme").await, text(&tokens["access_token"]).to_owned());
        deployment.advance(TimeDelta::hours(12));
        tokens = acme.refresh(text(&tokens["refresh_token"])).await.unwrap();
        signers.push(signer(text(&tokens["access_token"])));
        assert!(fetched.contains(signers.last().unwrap()) && fetched.len() <= 2);
        assert!(published(deployment.address, "acme").await.contains(&signer(&earlier)));
        assert_eq!(acme.nobody().bearing(&earlier).me().await, "OK");
    }
    let half_days: Vec<_> = signers.chunk_by(|a, b| a == b).map(<[_]>::len).collect();
    assert!(
        half_days.len() == 3 && half_days[..2].iter().all(|length| (59..=61).contains(length)),
        "{half_days:?}"
    );
    let statuses =
        ["SIGNING_KEY_STATUS_ACTIVE", "SIGNING_KEY_STATUS_EXPIRED", "SIGNING_KEY_STATUS_EXPIRED"];
    let all = acme.list("ListSigningKeys", json!({})).await;
    for algorithm in ["EdDSA", "RS256", "ES256"] {
        let own: Vec<_> = all.iter().filter(|key| key["algorithm"] == algorithm).cloned().collect();
        assert_eq!(column(&own, "status"), statuses, "{algorithm}");
    }
}

#[tokio::test]
async fn a_rotation_on_request_gives_a_days_notice() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    let successor =
        acme.ok("RotateSigningKey", json!({ "algorithm": "EdDSA" })).await["signing_keys"][0]
            .take();
    assert_eq!(
        acme.ok("RotateSigningKey", json!({ "algorithm": "EdDSA" })).await["signing_keys"][0],
        successor
    );
    assert_eq!(
        published(deployment.address, "acme").await,
        [&signer(&ann.access_token), text(&successor["id"])]
    );
    deployment.advance(TimeDelta::hours(23));
    assert_eq!(signer(&acme.sign_in(&ann.email).await.access_token), signer(&ann.access_token));
    deployment.advance(TimeDelta::hours(1));
    assert_eq!(signer(&acme.sign_in(&ann.email).await.access_token), successor["id"]);
}

#[tokio::test]
async fn a_revoked_key_takes_its_tokens_with_it_and_is_replaced_at_once() {
    let (deployment, acme) = Deployment::with_acme().await;
    let ann = acme.user("ann", &[]).await;
    let leaked = signer(&ann.access_token);
    assert_eq!(
        acme.ok("RevokeSigningKey", json!({ "id": leaked })).await["signing_key"]["status"],
        "SIGNING_KEY_STATUS_REVOKED"
    );
    assert_eq!(ann.me().await, "CREDENTIAL_REVOKED");
    let tokens = acme.refresh(&ann.refresh_token).await.unwrap();
    let second = signer(text(&tokens["access_token"]));
    assert!(second != leaked && published(deployment.address, "acme").await == [second.as_str()]);

    // Revoking a waiting successor keeps the signer; revoking the signer promotes the successor.
    let rotate = async || {
        acme.ok("RotateSigningKey", json!({ "algorithm": "EdDSA" })).await["signing_keys"][0]["id"]
            .take()
    };
    acme.ok("RevokeSigningKey", json!({ "id": rotate().await })).await;
    deployment.advance(TimeDelta::days(3));
    assert_eq!(signer(&acme.sign_in(&ann.email).await.access_token), second);
    let waiting = rotate().await;
    acme.ok("RevokeSigningKey", json!({ "id": second })).await;
    assert_eq!(signer(&acme.sign_in(&ann.email).await.access_token), waiting);
}
