//! A deployment with rows in every table, all made through the API and the pages.

use lanyard_testkit::{
    Account, Authenticator, Deployment, Mailbox, PASSWORD, Passkey, Platform, Receiver, Tenant,
    text, until,
};
use lanyard_web::Params;
use serde_json::{Value, json};

use crate::{
    individuals::pages::way_home,
    oidc::signer::Signer,
    organisations::isolation::records,
    scim::Directory,
    sso::{ANN, Company, DOMAIN, merged, saml::Idp, verify_domain},
};

/// Returns the credentials that a later version must take.
pub(super) async fn make() -> (Company, Value) {
    let (mailbox, silent_hook) = (Mailbox::default(), Receiver::open().await);
    let settings =
        [&Platform::SETTINGS[..], &mailbox.settings(), &silent_hook.sms_settings()].concat();
    let deployment = Deployment::start_with(&settings).await;
    let acme = deployment.tenant("acme").await;
    let company = Company { deployment, acme, mailbox };

    let ann = company.user("ann", &["owner"]).await;
    let key = organisation(&company, &ann).await;
    usage_and_webhooks(&company, &key).await;
    let credentials = merged(factors_and_links(&company).await, applications(&company, &ann).await);
    individuals(&company).await;
    // Last, since the sign-in page then asks for the name alone.
    single_sign_on(&company).await;
    let tokens = company.refresh(&ann.refresh_token).await.unwrap();
    let gone = company.deployment.tenant("gone").await;
    gone.ok("CloseWorkspace", json!({})).await;
    company.deployment.operator.ok("PurgeWorkspace", json!({ "id": "gone" })).await;
    company.deployment.settle().await;

    // Nobody takes the text message, so its job stays queued.
    ann.ok("SendPhoneCode", json!({ "phone": "+14155550100" })).await;
    company.audit(json!({ "action": "sms.requested" }), 1).await;
    let own = json!({ "api_key": key.secret, "access_token": ann.access_token, "refresh_token": tokens["refresh_token"] });
    (company, merged(credentials, own))
}

async fn organisation(acme: &Company, ann: &Account) -> lanyard_testkit::ApiKey {
    let mut ids = Vec::new();
    for (thing, request) in records("ours") {
        ids.push(acme.create(thing, request).await);
    }
    let [team, _, _, _, group, ..] = &ids[..] else { unreachable!() };
    let key = ann.mint(json!({ "name": "main", "permissions": ["keys:issue", "users:read"], "metadata": { "plan": "pro" } })).await;
    let limited =
        key.mint(json!({ "name": "use", "kind": "API_KEY_KIND_USE", "device_limit": 1, "rate_limit_per_minute": 60 })).await;
    limited.with("lanyard-device", "laptop").ok("GetCaller", json!({})).await;
    let profile = json!({
        "email": "Zoë@example.com", "display_name": "Zoë Ångström", "handle": "zoe", "phone": "+14155550199", "external_id": "17",
        "metadata": { "desk": 4 }, "address": { "locality": "Malmö" }, "password": PASSWORD, "require_password_change": true,
    });
    for (rpc, request) in [
        ("CreateUser", profile),
        ("CreateRole", json!({ "slug": "editor", "permissions": ["ours:read"] })),
        ("AssignRole", json!({ "team_id": team, "role_id": "editor" })),
        ("AddTeamMember", json!({ "team_id": team, "user_id": ann.id })),
        ("AddKeyGroupKey", json!({ "key_group_id": group, "api_key_id": key.id })),
        (
            "SetGrant",
            json!({ "resource": { "type": "post", "id": "1" }, "subject": { "team_id": team }, "mask": 3 }),
        ),
        (
            "CreateSignInPolicy",
            json!({ "name": "All", "text": "permit (principal, action, resource);" }),
        ),
        (
            "UpdateWorkspace",
            json!({ "workspace": { "contact_email": "billing@example.com", "branding": { "color": "#336699" } } }),
        ),
    ] {
        acme.ok(rpc, request).await;
    }
    Directory::of(&acme.deployment, acme)
        .await
        .create("Users", json!({ "userName": "provisioned@example.com", "emails": [{ "value": "provisioned@example.com" }] }))
        .await;
    key
}

async fn usage_and_webhooks(acme: &Company, key: &lanyard_testkit::ApiKey) {
    let receiver = Receiver::open().await;
    acme.create(
        "WebhookEndpoint",
        json!({ "url": receiver.url, "event_types": ["metered_item.created"] }),
    )
    .await;
    acme.create("MeteredItem", json!({ "name": "model", "price": "0.25" })).await;
    receiver.take(204).await;
    let spender = key.mint(json!({ "name": "spender" })).await;
    acme.create("Budget", json!({ "amount": "1", "api_key_id": spender.id })).await;
    let event = crate::usage::event(1, acme.deployment.clock.now(), &spender.id, 8);
    acme.ok("RecordUsage", json!({ "events": [event] })).await;
}

async fn individuals(acme: &Company) {
    let operator = &acme.deployment.operator;
    let home = Tenant::of_individuals(operator).await;
    let ivy = home.individual("ivy").await;
    let invitee = home.invitee(&ivy, "max").await;
    home.job(&home.cascade(&invitee.id, "OTHER").await, "COMPLETED").await;
    home.ok("IssueBadge", json!({ "user_id": ivy.id, "kind": "verified" })).await;
    let proposal = json!({ "handle": "acme", "category": "RESERVATION_CATEGORY_BRAND" });
    let proposal = home.ok("ProposeHandleReservation", proposal).await;
    let second = Tenant::enter(operator, "system").await.user("second", &["owner"]).await;
    second
        .ok("ApproveHandleReservation", json!({ "id": proposal["handle_reservation"]["id"] }))
        .await;

    acme.admit(&ivy, &["member"]).await;
    let mut browser = acme.deployment.browser();
    let page = browser.get("/login/acme").await;
    browser.visit(&way_home(&page), "ivy").await.says("ivy@people.example");
}

async fn single_sign_on(acme: &Company) {
    verify_domain(acme, &acme.mailbox, DOMAIN).await;
    let idp = Idp::connect(acme, acme.deployment.address, json!({ "required": true })).await;
    idp.sign_in(acme, json!({})).await.says(ANN);
    assert_eq!(idp.sign_in(acme, json!({ "sign": [] })).await.0.status, 403);
    // A browser that has yet to come back.
    acme.deployment.browser().get(text(&idp.connection["sign_in_url"])).await;
}

async fn factors_and_links(acme: &Company) -> Value {
    let tom = acme.user("tom", &[]).await;
    let created = tom.ok("CreateTotpFactor", json!({})).await;
    let code = Authenticator::new(&acme.deployment, text(&created["setup"]["secret"])).code(0);
    let confirmed =
        tom.ok("ConfirmFactor", json!({ "id": created["factor"]["id"], "code": code })).await;
    Passkey::enroll(&*acme.user("pia", &[]).await).await.login(acme).await.unwrap();
    assert!(acme.login("zoe", PASSWORD).await.unwrap()["flow"].is_object());
    assert_eq!(acme.try_login("nobody", "wrong").await, "SIGN_IN_FAILED");
    let forgetful = acme.user("rob", &[]).await;
    acme.door.ok("RequestPasswordReset", json!({ "email": forgetful.email })).await;
    let mail = acme.mailbox.take(&forgetful.email, "Reset").await;
    json!({ "totp_secret": created["setup"]["secret"], "recovery_code": confirmed["recovery_codes"][0], "reset_link": mail.token() })
}

async fn applications(acme: &Company, ann: &Account) -> Value {
    let grants = [
        "authorization_code",
        "refresh_token",
        "client_credentials",
        "urn:ietf:params:oauth:grant-type:device_code",
    ];
    let fields = json!({ "first_party": false, "grant_types": grants, "backchannel_logout_uri": "https://app.example.com/logout" });
    let (app, mut browser) = (acme.deployment.app(acme, fields).await, acme.deployment.browser());
    acme.create("Scope", json!({ "name": "notes", "description": "Read your notes" })).await;
    acme.create(
        "Api",
        json!({ "identifier": "urn:notes", "name": "Notes", "client_ids": [app.id] }),
    )
    .await;
    let page = browser.visit(&app.request(&[]), &ann.email).await;
    let landing = browser.submit(&page, &[("decision", "allow")]).await;
    let tokens = app.redeem(&landing, &[]).await.json();

    let (basic, proof) =
        (lanyard_testkit::App::basic(&app.id, &app.secret), Signer::new(&acme.deployment).proof());
    let own = [("grant_type", "client_credentials")];
    let revoked = app.post("token", &own).await.json()["access_token"].take();
    let request = Params::parse(app.request(&[]).split_once('?').unwrap().1);
    for response in [
        app.send("token", &[("authorization", &basic), ("dpop", &proof)], &own).await,
        app.post("revoke", &[("token", text(&revoked))]).await,
        app.post("par", &request.pairs().collect::<Vec<_>>()).await,
        app.post("device_authorization", &[("scope", "openid")]).await,
    ] {
        assert!(response.status < 300, "{response:?}");
    }
    browser.get("/oauth/acme/device?user_code=BCDF-GHJK").await;
    until("the sign-ins to be counted", async || {
        ann.ok("GetMe", json!({})).await["user"]["sign_in_count"] == 2
    })
    .await;
    json!({ "client_id": app.id, "client_secret": app.secret, "client_tokens": tokens, "revoked_token": revoked, "cookies": browser.cookies })
}
