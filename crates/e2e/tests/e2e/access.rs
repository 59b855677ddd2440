//! Who can call what. These go through the descriptors, so a new RPC is covered without a new test.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD as BASE64};
use chrono::TimeDelta;
use lanyard_crypto::{Key, SigningKey};
use lanyard_interceptor::{Access, Policy};
use lanyard_testkit::{Client, Deployment, PASSWORD, Platform, Tenant, jwt_part, text};
use lanyard_types::Service;
use serde_json::{Value, json};
use tonic::Code;
use tower::ServiceExt;

/// Every RPC's full name and access.
pub(crate) fn rpcs() -> Vec<(String, Access)> {
    let policy = Policy::from_descriptors(lanyard_proto::DESCRIPTORS).unwrap();
    let mut rpcs: Vec<_> = policy
        .methods()
        .map(|(path, method)| {
            (path.trim_start_matches('/').replace('/', "."), method.access.clone())
        })
        .collect();
    rpcs.sort_by(|a, b| a.0.cmp(&b.0));
    rpcs
}

#[test]
fn only_signing_in_recovery_and_handles_are_anonymous_and_only_internal_rpcs_are_for_services() {
    let anonymous =
        rpcs().into_iter().filter(|(_, access)| *access == Access::Anonymous).map(|(name, _)| name);
    assert_eq!(
        anonymous.collect::<Vec<_>>(),
        [
            "lanyard.auth.v1.AuthService.AcceptInvitation",
            "lanyard.auth.v1.AuthService.BeginPasskeyLogin",
            "lanyard.auth.v1.AuthService.CompleteSignUp",
            "lanyard.auth.v1.AuthService.ContinueLogin",
            "lanyard.auth.v1.AuthService.Login",
            "lanyard.auth.v1.AuthService.LoginWithPasskey",
            "lanyard.auth.v1.AuthService.RedeemInvite",
            "lanyard.auth.v1.AuthService.SignUp",
            "lanyard.auth.v1.RecoveryService.ConfirmEmail",
            "lanyard.auth.v1.RecoveryService.RequestPasswordReset",
            "lanyard.auth.v1.RecoveryService.ResetPassword",
            "lanyard.identity.v1.HandleService.CheckHandle",
            "lanyard.identity.v1.HandleService.LookUpHandle",
            "lanyard.oauth.v1.TokenService.Refresh"
        ]
    );
    for (name, access) in rpcs() {
        assert_eq!(name.contains(".internal."), matches!(access, Access::Services(_)), "{name}");
    }
}

#[tokio::test]
async fn every_rpc_refuses_a_missing_forged_expired_or_revoked_credential() {
    let (deployment, acme) = Deployment::with_acme().await;
    let stale = acme.user("owner", &["owner"]).await;
    let short_lived = acme
        .ok("CreateApiKey", json!({ "name": "short", "permissions": ["*"], "ttl": "60s" }))
        .await;
    let short_lived = acme.nobody().bearing(text(&short_lived["secret"]));
    short_lived.ok("ListUsers", json!({})).await;
    deployment.advance(TimeDelta::minutes(16));
    let (live, signed_out) = (acme.sign_in(&stale.email).await, acme.sign_in(&stale.email).await);
    signed_out.ok("SignOut", json!({})).await;

    let (header, mut claims) = (jwt_part(&live.access_token, 0), jwt_part(&live.access_token, 1));
    let other_key = SigningKey::from_seed(&Key::generate().unwrap())
        .unwrap()
        .sign("at+jwt", text(&header["kid"]), &claims)
        .unwrap();
    let parts: Vec<_> = live.access_token.split('.').collect();
    let unsigned = format!(
        "{}.{}.",
        BASE64.encode(json!({ "alg": "none", "typ": "at+jwt", "kid": header["kid"] }).to_string()),
        parts[1]
    );
    claims["exp"] = json!(9_999_999_999_u64);
    let altered = format!("{}.{}.{}", parts[0], BASE64.encode(claims.to_string()), parts[2]);
    let guessed_key =
        format!("{}_{}", deployment.operator_key.rsplit_once('_').unwrap().0, "0".repeat(64));

    let nobody = acme.nobody();
    let mut callers = vec![
        (acme.door.clone(), "CREDENTIAL_MISSING"),
        (
            nobody.with("authorization", &format!("Basic {}", live.access_token)),
            "CREDENTIAL_INVALID",
        ),
        ((*stale).clone(), "CREDENTIAL_EXPIRED"),
        (short_lived, "CREDENTIAL_EXPIRED"),
        ((*signed_out).clone(), "CREDENTIAL_REVOKED"),
    ];
    callers.extend(
        [&other_key, &unsigned, &altered, &guessed_key, &live.refresh_token]
            .map(|forged| (nobody.bearing(forged), "CREDENTIAL_INVALID")),
    );
    for (name, access) in rpcs() {
        if matches!(access, Access::SignedIn | Access::Permission(_)) {
            for (caller, reason) in &callers {
                let failure = caller.fail(&name, json!({})).await;
                assert_eq!(
                    (failure.code, failure.reason.as_str()),
                    (Code::Unauthenticated, *reason),
                    "{name}"
                );
            }
        }
    }
    assert_eq!(live.me().await, "OK");
}

#[tokio::test]
async fn every_rpc_with_a_permission_needs_that_one() {
    let deployment = Platform::start(&[]).await;
    let system = Tenant::enter(&deployment.operator, "system").await;
    let newcomer = system.user("newcomer", &[]).await;
    let guarded = || {
        rpcs().into_iter().filter_map(|(name, access)| {
            if let Access::Permission(needed) = access {
                Some((name, needed.to_string()))
            } else {
                None
            }
        })
    };
    let all: Vec<_> = guarded().map(|(_, needed)| needed).collect();

    for (name, needed) in guarded() {
        let includes_it = |other: &&str| {
            *other == needed || (*other, &*needed) == ("users:read", "users:read_names")
        };
        let others: Vec<_> = all.iter().map(String::as_str).filter(|it| !includes_it(it)).collect();
        let (_, with_all_others) = system.api_key(&format!("not {name}"), &others).await;
        for caller in [&*newcomer, &with_all_others] {
            let failure = caller.fail(&name, json!({})).await;
            assert_eq!(
                (failure.code, failure.message),
                (Code::PermissionDenied, format!("this needs the permission {needed}")),
                "{name}"
            );
        }
        let (_, with_only_that) = system.api_key(&name, &[&needed]).await;
        let outcome = with_only_that.outcome(&name, json!({})).await;
        assert!(
            ["OK", "INVALID_ARGUMENT", "BUILT_IN"].contains(&outcome.as_str())
                || name.ends_with("SetIssuerDomain") && outcome == "ESCALATION_REFUSED",
            "{name}: {outcome}"
        );
    }
}

#[tokio::test]
async fn a_key_without_permissions_can_do_nothing_as_its_owner() {
    let (deployment, acme) = Deployment::with_acme().await;
    let owner = acme.user("owner", &["owner"]).await;
    let (_, key) = owner.api_key("powerless", &[]).await;
    let (other_key, _) = owner.api_key("other", &[]).await;
    let consent = crate::oidc::give_consent(&deployment, &acme, &owner).await;
    let keychain = owner.create("Keychain", json!({ "name": "Mine" })).await;
    let (post, subject) = (json!({ "type": "post", "id": "1" }), json!({ "user_id": owner.id }));
    owner.ok("SetGrant", json!({ "resource": post, "subject": subject, "mask": 0xff })).await;
    assert_eq!(key.ok("Check", json!({ "resource": post })).await["mask"], 0);
    let check = json!({ "subject": subject, "resource": post });
    for (name, _) in rpcs().into_iter().filter(|(_, access)| *access == Access::SignedIn) {
        let request = match name.rsplit('.').next().unwrap() {
            "GetSession" | "RevokeSession" => json!({ "id": owner.session_id }),
            "GetApiKey" | "RevokeApiKey" | "ListApiKeyTree" | "RotateApiKey" | "PauseApiKey"
            | "ResumeApiKey" => json!({ "id": other_key }),
            "SetApiKeyRateLimit" => json!({ "id": other_key }),
            "ExchangeApiKey" => json!({ "audience": "board", "permissions": ["users:read"] }),
            "GetKeychain" | "DeleteKeychain" => json!({ "id": keychain }),
            "UpdateKeychain" => json!({ "keychain": { "id": keychain, "name": "x" } }),
            "AddKeychainKey" | "RemoveKeychainKey" => {
                json!({ "keychain_id": keychain, "api_key_id": other_key })
            }
            "GetCaller" => {
                assert_eq!(key.ok(&name, json!({})).await["permissions"], json!([]));
                continue;
            }
            "ListKeychains" => {
                assert!(key.list(&name, json!({})).await.is_empty());
                continue;
            }
            "Check" | "RemoveGrant" => check.clone(),
            "BatchCheck" => json!({ "checks": [check] }),
            "ExplainAccess" => json!({ "check": check }),
            "ListAccessibleResources" => json!({ "subject": subject, "type": "post" }),
            "SetGrant" => json!({ "resource": post, "subject": subject, "mask": 1 }),
            "RevokeDevice" => json!({ "id": owner.list("ListDevices", json!({})).await[0]["id"] }),
            "ChangeHandle" => json!({ "handle": "ann" }),
            "JoinWorkspace" | "LeaveWorkspace" => json!({ "workspace_id": "acme" }),
            "RevokeInvite" | "DeleteLinkedIdentity" => json!({ "id": other_key }),
            "RevokeConsent" => json!({ "id": consent["id"] }),
            _ => json!({}),
        };
        assert_eq!(key.fail(&name, request).await.code, Code::PermissionDenied, "{name}");
    }
}

#[tokio::test]
async fn a_star_does_not_reach_the_platform() {
    let (deployment, acme) = Deployment::with_acme().await;
    let owner = acme.user("owner", &["owner"]).await;
    let (_, star) = deployment.operator.api_key("star", &["*"]).await;
    for caller in [&*owner, &star] {
        assert_eq!(
            caller.outcome("CreateWorkspace", json!({ "slug": "mine", "name": "Mine" })).await,
            "PERMISSION_MISSING"
        );
    }
    assert_eq!(star.naming("acme").outcome("ListUsers", json!({})).await, "NOT_FOUND");
    assert_eq!(
        acme.invalid("CreateRole", json!({ "slug": "root", "permissions": ["platform:*"] })).await,
        "permissions"
    );
    assert_eq!(
        acme.invalid("CreateApiKey", json!({ "name": "root", "permissions": ["platform:*"] }))
            .await,
        "permissions"
    );
}

#[tokio::test]
async fn what_belongs_to_another_workspace_does_not_exist() {
    let (deployment, acme) = Deployment::with_acme().await;
    let rival = deployment.tenant("rival").await;
    let (ann, intruder) = (acme.user("ann", &[]).await, rival.user("intruder", &["owner"]).await);
    let (key, _) = acme.api_key("theirs", &[]).await;
    let role = acme.ok("CreateRole", json!({ "slug": "theirs" })).await["role"]["id"].take();
    let consent = crate::oidc::give_consent(&deployment, &acme, &ann).await;
    let scope = acme.ok("CreateScope", json!({ "name": "theirs" })).await["scope"]["id"].take();
    let device = ann.list("ListDevices", json!({})).await[0]["id"].take();
    let policy = acme.policy("permit (principal, action, resource);").await;
    let signing_key = jwt_part(&ann.access_token, 0)["kid"].take();
    let api = acme.create("Api", json!({ "identifier": "urn:theirs", "name": "Theirs" })).await;
    let connection = acme
        .create(
            "SsoConnection",
            json!({ "slug": "theirs", "name": "Theirs", "provider": "SSO_PROVIDER_SAML" }),
        )
        .await;
    for (name, id) in [
        ("GetApi", &api),
        ("DeleteApi", &api),
        ("GetSsoConnection", &connection),
        ("DeleteSsoConnection", &connection),
    ] {
        assert_eq!(intruder.outcome(name, json!({ "id": id })).await, "NOT_FOUND", "{name}");
    }

    let requests = |user: &Value,
                    role: &Value,
                    session: &Value,
                    key: &Value,
                    signing_key: &Value,
                    workspace: &Value| {
        let by_id = |names: &[&'static str], id: &Value| {
            names.iter().map(|name| (*name, json!({ "id": id }))).collect::<Vec<_>>()
        };
        let mut requests = vec![
            ("UpdateUser", json!({ "user": { "id": user, "display_name": "x" } })),
            ("SetPassword", json!({ "id": user, "password": PASSWORD })),
            ("AssignRole", json!({ "user_id": user, "role_id": "owner" })),
            ("AssignRole", json!({ "user_id": intruder.id, "role_id": role })),
            ("UnassignRole", json!({ "user_id": user, "role_id": role })),
            ("UpdateRole", json!({ "role": { "id": role, "name": "x" } })),
            ("ResetFactors", json!({ "user_id": user })),
            ("GetLockout", json!({ "user_id": user })),
            ("UnlockUser", json!({ "user_id": user })),
            ("UpdateWorkspace", json!({ "workspace": { "id": workspace, "name": "x" } })),
        ];
        requests.extend(by_id(
            &["GetUser", "DisableUser", "EnableUser", "DeleteUser", "RestoreUser"],
            user,
        ));
        let [client, scope, consent, device, policy] = if user == &ann.id {
            [&consent["client_id"], &scope, &consent["id"], &device, &policy]
        } else {
            [user; 5]
        };
        requests.extend([
            ("UpdateClient", json!({ "client": { "id": client, "name": "x" } })),
            ("UpdateSignInPolicy", json!({ "sign_in_policy": { "id": policy, "name": "x" } })),
            ("TrySignInPolicies", json!({ "user_id": user })),
            ("UpdateScope", json!({ "scope": { "id": scope, "description": "x" } })),
        ]);
        requests.extend(by_id(
            &[
                "GetClient",
                "VerifyClientSecret",
                "RotateClientSecret",
                "DisableClient",
                "EnableClient",
                "DeleteClient",
            ],
            client,
        ));
        requests.extend(by_id(&["GetScope", "DeleteScope"], scope));
        requests.extend(by_id(&["RevokeConsent"], consent));
        requests.extend(by_id(&["RevokeDevice"], device));
        requests.extend(by_id(&["GetSignInPolicy", "DeleteSignInPolicy"], policy));
        requests.extend(by_id(&["GetRole", "DeleteRole"], role));
        requests.extend(by_id(&["GetSession", "RevokeSession"], session));
        requests.extend(by_id(&["GetApiKey", "RevokeApiKey"], key));
        requests.extend(by_id(&["RevokeSigningKey"], signing_key));
        requests.extend(by_id(&["GetWorkspace", "CloseWorkspace"], workspace));
        requests
    };
    let theirs = requests(
        &json!(ann.id),
        &role,
        &json!(ann.session_id),
        &json!(key),
        &signing_key,
        &json!(acme.id),
    );
    let none = &json!("01900000-0000-7000-8000-000000000000");
    for ((name, real), (_, imaginary)) in
        theirs.into_iter().zip(requests(none, none, none, none, none, none))
    {
        let failure = intruder.fail(name, real).await;
        assert_eq!(failure.code, Code::NotFound, "{name}");
        assert_eq!(failure, intruder.fail(name, imaginary).await, "{name}");
    }
    assert_eq!(
        intruder.naming("acme").fail("ListUsers", json!({})).await,
        intruder.naming("nowhere").fail("ListUsers", json!({})).await
    );
    assert_eq!(
        intruder.ok("RevokeUserSessions", json!({ "user_id": ann.id })).await["revoked_count"],
        0
    );
    assert_eq!(rival.try_login(&ann.email, PASSWORD).await, "SIGN_IN_FAILED");
    assert_eq!(
        rival.door.outcome("Refresh", json!({ "refresh_token": ann.refresh_token })).await,
        "CREDENTIAL_INVALID"
    );
    assert_eq!(ann.naming("acme").me().await, "OK");
}

#[tokio::test]
async fn internal_rpcs_are_only_on_the_internal_listener_and_only_for_their_services() {
    let deployment = Deployment::start().await;
    let inside = Client::new(deployment.internal_address);
    assert_eq!(
        deployment
            .operator
            .at(deployment.internal_address)
            .with("lanyard-callee", "identity")
            .me()
            .await,
        "UNKNOWN_METHOD"
    );

    for (name, access) in rpcs() {
        let Access::Services(allowed) = access else { continue };
        let callee: Service = name.split('.').nth(1).unwrap().parse().unwrap_or(Service::Identity);
        assert_eq!(
            deployment
                .operator
                .with("lanyard-callee", callee.as_str())
                .outcome(&name, json!({}))
                .await,
            "UNKNOWN_METHOD",
            "{name}"
        );
        let inside = inside.with("lanyard-callee", callee.as_str());
        for stranger in [
            inside.clone(),
            inside.bearing(&deployment.operator_key),
            inside.with("lanyard-service-token", &deployment.operator_key),
        ] {
            assert_eq!(stranger.outcome(&name, json!({})).await, "SERVICE_TOKEN_INVALID", "{name}");
        }

        let (service, method) = name.rsplit_once('.').unwrap();
        for caller in Service::ALL
            .into_iter()
            .chain([Service::Bootstrap])
            .filter(|caller| !allowed.contains(caller))
        {
            let request = http::Request::post(format!("/{service}/{method}"))
                .header("content-type", "application/grpc");
            let peer = deployment.process.peers(caller).unwrap().to(callee);
            let response =
                peer.oneshot(request.body(tonic::body::Body::empty()).unwrap()).await.unwrap();
            let failure = lanyard_testkit::Failure::from(
                tonic::Status::from_header_map(response.headers()).unwrap(),
            );
            assert_eq!(failure.reason, "SERVICE_NOT_ALLOWED", "{caller} calling {name}");
        }
    }
}

#[tokio::test]
async fn a_warm_check_needs_no_table() {
    let (deployment, acme) = Deployment::with_acme().await;
    let admin = acme.user("admin", &["admin"]).await;
    let ((_, warm_key), (_, cold_key)) = (
        admin.api_key("warm", &["users:read"]).await,
        admin.api_key("cold", &["users:read"]).await,
    );
    // An empty id is refused by the handler, after the check and before any query of its own.
    let passes = async |caller: &Client| caller.outcome("GetUser", json!({})).await;

    let blocker = deployment.database.connect().await;
    let tables = "identity.workspaces, identity.users, identity.members, identity.roles, session.sessions, oauth.signing_keys, admin.api_keys";
    assert_eq!(passes(&warm_key).await, "INVALID_ARGUMENT");
    blocker.batch_execute(&format!("BEGIN; LOCK {tables}")).await.unwrap();
    assert_eq!(passes(&admin).await, "INVALID_ARGUMENT");
    assert_eq!(passes(&warm_key).await, "INVALID_ARGUMENT");
    assert_eq!(passes(&cold_key).await, "UNAVAILABLE");
}
