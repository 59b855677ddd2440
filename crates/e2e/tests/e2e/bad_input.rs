//! Bad input is refused by name and changes nothing. It goes through the descriptors, so that every
//! field of every RPC is covered.

use lanyard_interceptor::Access;
use lanyard_testkit::{Database, Deployment, PASSWORD, Platform, Tenant, descriptors, http};
use prost_reflect::{Kind, MessageDescriptor};
use serde_json::{Value, json};
use tonic::Code;

use crate::{
    access::rpcs,
    individuals::is_about_them,
    organisations::isolation::{field_of, records},
};

/// Fields that a request may carry and the server does not read, or reads as a credential.
const NOT_INPUT: &[&str] = &[
    "UpdateWorkspace workspace.status",
    "UpdateWorkspace workspace.issuer",
    "UpdateWorkspace workspace.trial_status",
    "UpdateWorkspace workspace.close_time",
    "UpdateWorkspace workspace.purge_time",
    "member.user_home_workspace_id",
    "member.email",
    "member.display_name",
    "budget.spent",
    "budget.period_end_time",
    "webhook_endpoint.disabled_reason",
    "webhook_endpoint.failure_count",
    "webhook_endpoint.last_attempt_time",
    "webhook_endpoint.previous_secret_expire_time",
    "UpdateMe user.id",
    "client.client_id",
    "client.previous_secret_expire_time",
    "user.home_workspace_id",
    "user.recovery_email",
    "user.status",
    "user.disabled_reason",
    "user.last_sign_in_time",
    "user.delete_time",
    "ResolveCredential credential",
    "ResolveCredential workspace",
    "ResolveCredential subtenant",
    "UseCredential credential",
    "VerifyApiKey secret",
    "VerifyClientSecret client_secret",
    "VerifyWebhookSecret secret",
    "credential",
    "Check audience",
    "check.audience",
    "checks.audience",
    "check.credential",
    "checks.credential",
    "keychain.owner_user_id",
    "sso_connection.sign_in_url",
    "sso_connection.redirect_uri",
    "sso_connection.sp_metadata_url",
];

/// Each field's path, and the bad values that it can be given.
fn bad_values(message: &MessageDescriptor, prefix: &str, found: &mut Vec<(String, Value)>) {
    for field in message.fields() {
        let path = format!("{prefix}{}", field.name());
        let values = match field.kind() {
            Kind::String => vec![json!("a\0b"), json!("x".repeat(20_000))],
            Kind::Int32 => vec![json!(-1)],
            Kind::Enum(_) => vec![json!(99)],
            Kind::Message(inner) => match inner.full_name() {
                "google.protobuf.Struct" => {
                    vec![json!({ "a": "\0" }), json!({ "a": "x".repeat(20_000) })]
                }
                "google.protobuf.Duration" => vec![json!("-5s"), json!("315576000000s")],
                "google.protobuf.Timestamp" => vec![json!("0001-01-01T00:00:00Z")],
                "google.protobuf.FieldMask" => vec![json!("noSuchField"), json!("id")],
                _ => {
                    bad_values(&inner, &format!("{path}."), found);
                    continue;
                }
            },
            _ => continue,
        };
        found.extend(
            values
                .into_iter()
                .map(|value| (path.clone(), if field.is_list() { json!([value]) } else { value })),
        );
    }
}

async fn events_written(database: &Database) -> i64 {
    let counts = lanyard_types::Service::ALL
        .map(|service| format!("(SELECT count(*) FROM {service}.outbox)"));
    database.count(&format!("SELECT {}", counts.join(" + "))).await
}

#[tokio::test]
async fn every_field_refuses_bad_values_by_name() {
    let deployment = Platform::start(&[]).await;
    let individual = deployment.home.individual("ann").await.id;
    let system = Tenant::enter(&deployment.operator, "system").await;
    let caller = system.user("root", &["owner"]).await.naming("system");
    let user =
        system.ok("CreateUser", json!({ "email": "ann@example.com" })).await["user"]["id"].take();
    let role = system.ok("CreateRole", json!({ "slug": "custom" })).await["role"]["id"].take();
    let client = deployment.app(&system, json!({})).await.id;
    let scope = system.ok("CreateScope", json!({ "name": "custom" })).await["scope"]["id"].take();
    let text = "permit (principal, action, resource);";
    let policy = system.policy(text).await;
    let mut made = serde_json::Map::new();
    for (thing, request) in &records("custom")[..6] {
        let id = system.create(thing, request.clone()).await;
        made.extend([
            (field_of(thing), json!({ "id": id })),
            (format!("{}_id", field_of(thing)), json!(id)),
        ]);
    }
    let key = system.api_key("key", &[]).await.0;
    let (budget, endpoint) = (
        system.create("Budget", json!({ "amount": "1" })).await,
        crate::webhooks::unreachable_endpoint(&system).await,
    );
    system.create("MeteredItem", json!({ "name": "model", "price": "1" })).await;
    let api = system.create("Api", json!({ "identifier": "urn:notes", "name": "Notes" })).await;
    let saml = json!({ "slug": "corp", "name": "Corp", "provider": "SSO_PROVIDER_SAML" });
    let connection = system.create("SsoConnection", saml).await;
    deployment.settle().await;
    let before = events_written(&deployment.database).await;

    // Good values for the fields that are required, so that the bad one is the only fault.
    let (resource, subject) = (json!({ "type": "post", "id": "1" }), json!({ "user_id": user }));
    let mut good = json!({
        "id": user, "user_id": user, "role_id": role, "slug": "fresh", "name": "Fresh", "email": "new@example.com",
        "identifier": "ann", "password": PASSWORD, "current_password": PASSWORD, "new_password": PASSWORD,
        "flow_token": "token", "token": "token", "code": "123456", "user": { "id": user }, "role": { "id": role }, "workspace": {},
        "client": { "id": client }, "scope": { "id": scope },
        "text": text, "sign_in_policy": { "id": policy }, "phone": "+14155550100", "passkey": { "token": "token", "credential": "{}" }, "send_code": { "kind": "FACTOR_KIND_SMS" },
    });
    good.as_object_mut().unwrap().extend(made);
    good.as_object_mut().unwrap().extend(
        [
            ("resource", resource.clone()),
            ("subject", subject),
            ("check", json!({ "resource": resource })),
            ("checks", json!([{ "resource": resource }])),
            ("type", json!("post")),
            ("mask", json!(1)),
            ("audience", json!("board")),
            ("api_key_id", json!(key)),
            ("handle", json!("fresh")),
            ("member", json!({ "user_id": user })),
            ("budget", json!({ "id": budget })),
            ("sso_connection", json!({ "id": connection })),
            ("api", json!({ "id": api })),
            ("provider", json!("SSO_PROVIDER_SAML")),
            ("amount", json!("1")),
            ("price", json!("1")),
            ("webhook_endpoint", json!({ "id": endpoint })),
            ("endpoint_id", json!(endpoint)),
            ("url", json!("http://localhost/hook")),
            ("event_types", json!(["*"])),
            ("events", json!([crate::usage::event(1, deployment.clock.now(), "", 1)])),
        ]
        .map(|(field, value)| (field.to_owned(), value)),
    );
    let (mut checked, mut faults) = (0, Vec::new());
    for (name, _) in rpcs().into_iter().filter(|(_, access)| !matches!(access, Access::Services(_)))
    {
        let (service, method) = name.rsplit_once('.').unwrap();
        let input = descriptors()
            .get_service_by_name(service)
            .unwrap()
            .methods()
            .find(|found| found.name() == method)
            .unwrap()
            .input();
        let mut cases = Vec::new();
        bad_values(&input, "", &mut cases);
        for (path, bad) in cases {
            // An import answers for each record apart.
            if NOT_INPUT.contains(&path.as_str())
                || method == "ImportUsers"
                || path.ends_with(".create_time")
                || path.ends_with(".update_time")
                || NOT_INPUT.contains(&format!("{method} {path}").as_str())
            {
                continue;
            }
            let mut request = good.clone();
            request
                .as_object_mut()
                .unwrap()
                .retain(|field, _| input.get_field_by_name(field).is_some());
            match method {
                "ListApiKeyTree" => request["id"] = json!(key),
                "CreateIndividual" => request["recovery_email"] = json!("new@example.com"),
                "ProposeHandleReservation" => {
                    request["category"] = json!("RESERVATION_CATEGORY_BRAND")
                }
                "RevokeIndividual" => request["reason"] = json!("REVOCATION_REASON_OTHER"),
                "CreateApi" => request["identifier"] = json!("urn:fresh"),
                "IssueBadge" => request["kind"] = json!("verified"),
                _ if is_about_them(&name) && request.get("user_id").is_some() => {
                    request["user_id"] = json!(individual)
                }
                "CreatePermission" => request["name"] = json!("fresh:read"),
                "CreateDomain" => request["name"] = json!("fresh.example"),
                "Check" | "ListAccessibleResources" => request["permission"] = json!(""),
                _ => {}
            }
            // Alternatives, of which the field in question is the one to keep.
            let alternatives: &[&str] = match method {
                "ContinueLogin" => &["new_password", "code", "passkey", "send_code"],
                "TrySignInPolicies" => &["user_id", "email"],
                "AssignRole" | "UnassignRole" | "ListRoleAssignments" => {
                    &["user_id", "team_id", "service_identity_id"]
                }
                "AddKeychainKey" => &["api_key_id", "secret"],
                _ => &[],
            };
            let kept =
                alternatives.iter().find(|field| path.starts_with(*field)).or(alternatives.first());
            request.as_object_mut().unwrap().retain(|field, _| {
                !alternatives.contains(&field.as_str()) || Some(&field.as_str()) == kept
            });
            if path.starts_with("subject.") {
                request["subject"] = json!({});
            }
            let path = ["checks", "events", "groups"]
                .iter()
                .fold(path, |path, list| path.replace(&format!("{list}."), &format!("{list}[0].")));
            if let Some((outer, _)) = path.split_once("groups[0].") {
                let holder =
                    if outer.is_empty() { &mut request } else { &mut request["sso_connection"] };
                holder["groups"] = json!([{ "group": "eng", "team_id": good["team_id"] }]);
            }
            let place = path.split('.').fold(&mut request, |value, field| {
                match field.strip_suffix("[0]") {
                    Some(list) => &mut value[list][0],
                    None => &mut value[field],
                }
            });
            *place = bad;
            match caller.call(&name, request).await {
                Err(failure)
                    if (failure.code, &failure.field) == (Code::InvalidArgument, &path) =>
                {
                    assert!(
                        failure.message.len() < 1000 && !failure.message.contains("xxxx"),
                        "{name} quotes {path}"
                    );
                }
                other => faults.push(format!("{method} {path}: {:?}", other.err())),
            }
            checked += 1;
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(checked > 300, "only {checked} cases");
    assert_eq!(events_written(&deployment.database).await, before);
}

#[tokio::test]
async fn bytes_that_are_no_request_are_the_callers_fault() {
    let (deployment, acme) = Deployment::with_acme().await;
    let not_utf8 = acme.open_raw("CreateUser", vec![0x0a, 0x02, 0xff, 0xfe]).await.err().unwrap();
    assert_eq!(not_utf8.code, Code::InvalidArgument);
    assert!(not_utf8.message.contains("email"), "{not_utf8:?}");
    assert_eq!(
        acme.open_raw("CreateUser", vec![0x0a, 0x7f]).await.err().unwrap().code,
        Code::InvalidArgument
    );

    for framing in [&[][..], &[0, 0], &[0, 0, 0, 0, 9, 1], &[0; 10]] {
        let headers = [("content-type", "application/grpc-web+proto")];
        let response = http(
            deployment.address,
            "POST /lanyard.oauth.v1.TokenService/Refresh",
            &headers,
            framing,
        )
        .await;
        assert_eq!(response.headers["grpc-status"], "3", "{framing:?}");
    }

    let deep = (0..40).fold(json!(1), |inner, _| json!({ "a": inner }));
    assert_eq!(
        acme.fail("CreateUser", json!({ "email": "a@example.com", "metadata": deep })).await.code,
        Code::InvalidArgument
    );
}

#[tokio::test]
async fn every_rpc_refuses_a_request_over_the_limit() {
    let deployment = Deployment::start().await;
    for (name, _) in rpcs().into_iter().filter(|(_, access)| !matches!(access, Access::Services(_)))
    {
        let first_answer = async {
            deployment.operator.open_raw(&name, vec![0; (1 << 20) + 1]).await?.next().await
        };
        let failure = first_answer.await.unwrap_err();
        assert!(
            failure.reason == "REQUEST_TOO_LARGE" && failure.message.contains("1048576"),
            "{name}: {failure:?}"
        );
    }
}

#[tokio::test]
async fn bad_metadata_entries_are_named() {
    let (_deployment, acme) = Deployment::with_acme().await;
    let login = json!({ "identifier": "ann", "password": PASSWORD });
    assert_eq!(acme.nobody().invalid("Login", login.clone()).await, "lanyard-workspace");
    assert_eq!(
        acme.nobody().naming("Not A Slug").invalid("Login", login.clone()).await,
        "lanyard-workspace"
    );
    assert_eq!(acme.nobody().naming("nowhere").outcome("Login", login).await, "NOT_FOUND");
    assert_eq!(
        acme.with("lanyard-subtenant", "%").invalid("ListUsers", json!({})).await,
        "lanyard-subtenant"
    );
    assert_eq!(
        acme.with("lanyard-subtenant", "staging").outcome("ListUsers", json!({})).await,
        "NOT_FOUND"
    );
    assert_eq!(
        acme.with("lanyard-subtenant", "default").outcome("ListUsers", json!({})).await,
        "OK"
    );
    assert_eq!(acme.naming(&acme.id.replace('-', "")).outcome("ListUsers", json!({})).await, "OK");
}
