//! What an OpenID provider or GitHub must say, and how a connection is set up.

use chrono::TimeDelta;
use lanyard_testkit::{column, free_port, text};
use serde_json::json;

use super::{ANN, Company, DOMAIN, SIGNED_IN, Scripted, merged, set_out};

#[tokio::test]
async fn an_id_token_counts_only_if_the_provider_signed_it_for_this_trip() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let connection = provider.connect(&company, json!({})).await;
    let (ann, mut browser) = (
        json!({ "sub": "u-1", "email": ANN, "email_verified": true }),
        company.deployment.browser(),
    );
    for (claims, script, cause) in [
        (json!({}), json!({ "signer": "nobody" }), "not a signed JWT"),
        (json!({}), json!({ "signer": "stranger" }), "no public key"),
        (json!({}), json!({ "signer": "secret" }), "no public key"),
        (json!({}), json!({ "/userinfo_endpoint": { "sub": "u-2" } }), "another subject"),
        (json!({ "iss": "https://idp.example" }), json!({}), "another issuer"),
        (json!({ "aud": "other" }), json!({}), "another client"),
        (json!({ "aud": ["lanyard", "other"], "azp": "other" }), json!({}), "another client"),
        (json!({ "exp": 1_700_000_000 }), json!({}), "has expired"),
        (json!({ "nonce": "old" }), json!({}), "nonce"),
        (json!({ "sub": "" }), json!({}), "no lasting subject"),
        (json!({ "email": null }), json!({}), "sent no email"),
        (json!({ "email_verified": false }), json!({}), "does not say that it has verified"),
        (json!({ "email_verified": null }), json!({}), "does not say that it has verified"),
    ] {
        let away = set_out(&mut browser, &connection).await;
        let script = merged(script, json!({ "claims": merged(ann.clone(), claims) }));
        company.assert_refused(&browser.get(&Scripted::answer(&away, script)).await, cause).await;
    }

    let way_back = async |browser: &mut _| {
        Scripted::answer(&set_out(browser, &connection).await, json!({ "claims": ann }))
    };
    let url = way_back(&mut browser).await;
    company
        .assert_refused(&browser.get(&format!("{url}&iss=https://idp.example")).await, "iss")
        .await;
    let url = way_back(&mut browser).await;
    company
        .assert_refused(&browser.get(&format!("{url}&error=access_denied")).await, "access_denied")
        .await;
    let url = way_back(&mut browser).await;
    company.deployment.advance(TimeDelta::minutes(20));
    company.assert_refused(&browser.get(&url).await, "has expired").await;
    let url = way_back(&mut browser).await;
    company.assert_refused(&company.deployment.browser().get(&url).await, "another browser").await;
    company.assert_refused(&browser.get(&url).await, "has been answered").await;
    let url = way_back(&mut browser).await;
    provider.connect(&company, json!({ "slug": "other" })).await;
    company
        .assert_refused(&browser.get(&url.replace("/corp/", "/other/")).await, "never begun")
        .await;
    assert!(company.users().await.is_empty());

    assert_eq!(browser.get(&url).await.heading(), SIGNED_IN);
    company.assert_refused(&browser.get(&url).await, "has been answered").await;
    let users = company.users().await;
    assert_eq!((column(&users, "email"), &users[0]["email_verified"]), (vec![ANN], &json!(true)));
    assert_eq!(
        company.audit(json!({ "action": "user.created" }), 1).await[0]["resource_id"],
        users[0]["id"]
    );
}

#[tokio::test]
async fn mapped_claims_fill_the_profile_and_mapped_groups_decide_only_their_own_teams() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let mut teams = Vec::new();
    for name in ["Eng", "Ops", "Chess"] {
        teams.push(company.create("Team", json!({ "name": name })).await);
    }
    let connection = provider.connect(&company, json!({
        "domains": [DOMAIN], "attributes": { "email": "upn", "groups": "realm.roles" },
        "groups": [{ "group": "eng", "team_id": teams[0] }, { "group": "ops", "team_id": teams[1] }],
    })).await;
    let sign_in = async |name: &str, roles: &[&str]| {
        let claims = json!({ "sub": "u-1", "upn": ANN, "email": "x@example.com", "name": name, "realm": { "roles": roles } });
        assert_eq!(
            Scripted::sign_in(&mut company.deployment.browser(), &connection, claims)
                .await
                .heading(),
            SIGNED_IN
        );
        let user = company.users().await.remove(0);
        let teams = company.list("ListTeams", json!({ "user_id": user["id"] })).await;
        (user, column(&teams, "name").join(" "))
    };
    let (user, joined) = sign_in("Ann", &["eng", "unmapped"]).await;
    assert_eq!(
        (text(&user["email"]), &user["email_verified"], &*joined),
        (ANN, &json!(true), "Eng")
    );
    company.ok("AddTeamMember", json!({ "team_id": teams[2], "user_id": user["id"] })).await;
    let (user, joined) = sign_in("Ann Lee", &["ops"]).await;
    assert_eq!((text(&user["display_name"]), &*joined), ("Ann Lee", "Ops Chess"));

    let too_many = json!({ "sub": "u-1", "upn": ANN, "_claim_names": { "groups": "src1" } });
    company
        .assert_refused(
            &Scripted::sign_in(&mut company.deployment.browser(), &connection, too_many).await,
            "more groups",
        )
        .await;
    let outsider = json!({ "sub": "u-2", "upn": "eve@example.com" });
    let page = Scripted::sign_in(&mut company.deployment.browser(), &connection, outsider).await;
    company.assert_refused(&page, "one of the connection's domains").await;
}

#[tokio::test]
async fn github_gives_a_verified_address_and_teams_through_its_api() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let team = company.create("Team", json!({ "name": "Eng" })).await;
    let fields = json!({ "provider": "SSO_PROVIDER_GITHUB", "groups": [{ "group": "acme/eng", "team_id": team }] });
    let (connection, mut browser) =
        (provider.connect(&company, fields).await, company.deployment.browser());
    let script = |verified| {
        json!({
            "claims": {},
            "/api/v3/user": { "id": 583_231, "login": "ann", "name": null, "email": "typed@example.com" },
            "/api/v3/user/emails": [{ "email": ANN, "primary": false, "verified": verified }, { "email": "boss@acme.example", "primary": true, "verified": false }],
            "/api/v3/user/teams": [{ "slug": "eng", "organization": { "login": "acme" } }],
        })
    };
    let away = set_out(&mut browser, &connection).await;
    assert_eq!(away.param("scope"), "user:email read:org");
    company
        .assert_refused(&browser.get(&Scripted::answer(&away, script(false))).await, "does not say")
        .await;
    let away = set_out(&mut browser, &connection).await;
    assert_eq!(browser.get(&Scripted::answer(&away, script(true))).await.heading(), SIGNED_IN);
    let user = company.users().await.remove(0);
    assert_eq!([&user["email"], &user["display_name"]], [ANN, "ann"]);
    assert_eq!(company.list("ListLinkedIdentities", json!({})).await[0]["subject"], "583231");
    assert_eq!(company.list("ListTeams", json!({ "user_id": user["id"] })).await.len(), 1);
}

#[tokio::test]
async fn a_connection_that_cannot_work_is_refused_with_the_cause() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let connection = provider.connect(&company, json!({ "domains": [DOMAIN] })).await;
    assert_eq!(connection["client_secret"], "");
    for (fields, field, cause) in [
        (json!({ "issuer": format!("http://{}", free_port()) }), "issuer", "could not be reached"),
        (
            json!({ "issuer": format!("{}/", text(&connection["issuer"])) }),
            "issuer",
            "gives the issuer as",
        ),
        (
            json!({ "provider": "SSO_PROVIDER_ENTRA", "issuer": "common" }),
            "issuer",
            "one Entra tenant",
        ),
        (json!({ "client_secret": "" }), "client_secret", "required"),
        (json!({ "required": true }), "domains", "required"),
        (json!({ "domains": ["rival.example"] }), "domains", "has not verified"),
        (json!({ "domains": [DOMAIN] }), "domains", "another connection's"),
        (json!({ "allow_idp_initiated": true }), "allow_idp_initiated", "only for SAML"),
        (
            json!({ "groups": [{ "group": "a", "team_id": connection["id"] }] }),
            "groups",
            "does not exist",
        ),
        (json!({ "slug": "corp" }), "slug", ""),
    ] {
        let failure = company
            .fail(
                "CreateSsoConnection",
                provider.connection(merged(json!({ "slug": "other" }), fields)),
            )
            .await;
        assert!(failure.field == field && failure.message.contains(cause), "{failure:?}");
    }
    // The secret does not follow the connection to another provider.
    let moved = json!({ "sso_connection": { "id": connection["id"], "issuer": format!("http://{}", free_port()) } });
    assert_eq!(company.invalid("UpdateSsoConnection", moved).await, "sso_connection.client_secret");

    let (_, key) = company.api_key("sso", &["sso_connections:*"]).await;
    assert_eq!(
        key.outcome("CreateSsoConnection", provider.connection(json!({ "slug": "mine" }))).await,
        "ESCALATION_REFUSED"
    );
    company.change(&connection, json!({ "disabled": true })).await;
    assert_eq!(set_out(&mut company.deployment.browser(), &connection).await.0.status, 404);
}

#[tokio::test]
async fn a_sign_in_is_as_old_as_the_one_at_the_provider() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let connection = provider.connect(&company, json!({ "domains": [DOMAIN] })).await;
    let (mut browser, now) =
        (company.deployment.browser(), company.deployment.clock.now().timestamp());
    let since = |time| json!({ "sub": "u-1", "email": ANN, "auth_time": time });
    Scripted::sign_in(&mut browser, &connection, since(Some(now - 3600))).await.says(ANN);
    let page = browser.get("/account/acme/security").await;
    assert_eq!(browser.act(&page, "link", &[]).await.heading(), "Sign in");

    for time in [Some(now - 3600), None] {
        company
            .assert_refused(
                &Scripted::sign_in(&mut browser, &connection, since(time)).await,
                "sign in again",
            )
            .await;
    }
    Scripted::sign_in(&mut browser, &connection, since(Some(now))).await.says(ANN);
    let away = browser.act(&page, "link", &[]).await;
    assert_eq!(away.param("prompt"), "login");

    // Whoever sits down next cannot finish it.
    company.ok("RevokeUserSessions", json!({ "user_id": company.users().await[0]["id"] })).await;
    let theirs =
        Scripted::answer(&away, json!({ "claims": { "sub": "u-2", "email": "eve@acme.example" } }));
    company.assert_refused(&browser.get(&theirs).await, "has signed out").await;
}

#[tokio::test]
async fn a_provider_that_promises_iss_must_send_it_with_every_code() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let issuer = format!("http://{}/strict", provider.address);
    let connection = provider.connect(&company, json!({ "issuer": issuer })).await;
    let mut browser = company.deployment.browser();
    for more in ["", "&error=a&error=b"] {
        let away = set_out(&mut browser, &connection).await;
        let url = Scripted::answer(&away, json!({ "claims": { "iss": issuer, "sub": "u-1" } }));
        company.assert_refused(&browser.get(&(url + more)).await, "iss is missing").await;
    }
}

#[tokio::test]
async fn entras_email_opens_an_account_only_with_xms_edov_or_as_the_principal_name() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    company.create("User", json!({ "email": ANN, "email_verified": true })).await;
    for (kind, proof) in [
        ("SSO_PROVIDER_ENTRA", json!({ "xms_edov": true })),
        ("SSO_PROVIDER_OIDC", json!({ "preferred_username": ANN })),
    ] {
        let connection =
            provider.connect(&company, json!({ "provider": kind, "domains": [DOMAIN] })).await;
        let claims = json!({
            "sub": "u-1", "oid": "o-1", "tid": "t-1", "email": ANN, "preferred_username": "eve@acme.example",
        });
        let mut browser = company.deployment.browser();
        let page = Scripted::sign_in(&mut browser, &connection, claims.clone()).await;
        company.assert_refused(&page, "xms_edov").await;
        Scripted::sign_in(&mut browser, &connection, merged(claims, proof)).await.says(ANN);
        company.ok("DeleteSsoConnection", json!({ "id": connection["id"] })).await;
    }
}

#[tokio::test]
async fn okta_is_asked_for_groups_if_they_are_mapped_and_it_has_that_scope() {
    let (company, provider) = (Company::start().await, Scripted::start().await);
    let team = company.create("Team", json!({ "name": "Leads" })).await;
    let mapped = json!([{ "group": "leads", "team_id": team }]);
    for (slug, path, groups, expected) in [
        ("org", "/okta", &mapped, "openid email profile groups"),
        ("unmapped", "/okta", &json!([]), "openid email profile"),
        ("custom", "", &mapped, "openid email profile"),
    ] {
        let issuer = format!("http://{}{path}", provider.address);
        let fields = json!({ "slug": slug, "provider": "SSO_PROVIDER_OKTA", "issuer": issuer, "groups": groups });
        let connection = provider.connect(&company, fields).await;
        let away = company.deployment.browser().get(text(&connection["sign_in_url"])).await;
        assert_eq!(away.param("scope"), expected);
    }
}
